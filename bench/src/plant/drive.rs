//! An emulated barrier drive: it takes the controller's command and gives back end positions.

use pzs_time::Time;

#[derive(Clone, Debug)]
pub struct Drive {
    travel: Time,
    /// How much of the travel down it had made at `since`.
    made: Time,
    since: Time,
    lower: bool,
    jammed: bool,
}

impl Drive {
    pub fn new(travel: Time) -> Self {
        Self { travel, made: Time::ZERO, since: Time::ZERO, lower: false, jammed: false }
    }

    pub fn command(&mut self, lower: bool, now: Time) {
        *self = Self { made: self.made_by(now), since: now, lower, ..*self };
    }

    pub fn jam(&mut self, jammed: bool, now: Time) {
        *self = Self { made: self.made_by(now), since: now, jammed, ..*self };
    }

    fn made_by(&self, now: Time) -> Time {
        let moved = if self.jammed { Time::ZERO } else { now - self.since };
        (self.made + if self.lower { moved } else { -moved }).clamp(Time::ZERO, self.travel)
    }

    /// Up and down.
    pub fn ends(&self, now: Time) -> [bool; 2] {
        let made = self.made_by(now);
        [
            made == Time::ZERO && (self.jammed || !self.lower),
            made == self.travel && (self.jammed || self.lower),
        ]
    }

    /// When it will reach an end position.
    pub fn arrival(&self, now: Time) -> Option<Time> {
        let arrival = self.since + if self.lower { self.travel - self.made } else { self.made };
        (!self.jammed && arrival > now).then_some(arrival)
    }
}
