//! What the driver is shown: crossing signals and covering signals.

use super::measure::Subject;
use super::{Aspect, Colour, Judge};
use crate::trace::Cond;
use pzs_locales::text;
use pzs_time::Interval;

/// Which covering signals are held.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Covering {
    All,
    /// Those that need the crossing free of all faults.
    Strict,
    None,
}

impl Judge<'_> {
    fn crossing_signal(&self, signal: usize) -> Subject<'_> {
        Subject(&self.site.crossing_signals[signal].name, self.ports.crossing_signals[signal])
    }

    /// When the signal turned white, after measuring how long it took.
    fn turns_white(&self, signal: usize) -> Option<(Interval, Interval)> {
        let first_red = self.first_red()?;
        let met = first_red + self.site.crossing_signals[signal].delay;
        Some((
            first_red,
            self.answers(self.crossing_signal(signal), met, &self.limits.signal_reaction)?,
        ))
    }

    /// It shows "closed" in time, and then until the train has cleared or tm1 may run out.
    pub fn signal_shows_closed(&self, signal: usize, aspect: Aspect) {
        if self.asked_about(&self.claim(self.crossing_signal(signal).1, aspect)).is_some() {
            return self.person_sees_closed(signal, aspect);
        }
        let Some((first_red, white)) = self.turns_white(signal) else { return };
        let tm1 = self.limits.signal_limit.of(self.site.crossing_signals[signal].tm1).shortest();
        self.passed(white.high + self.dwell());
        let claim = self.claim(self.crossing_signal(signal).1, aspect);
        let lasts = (Cond::between(white, first_red + tm1 - self.limits.reaction.longest()))
            .and(&self.on(self.ports.facts.approaching));
        self.while_(&lasts, &claim, text!("while-train-approaches", statement = claim.so));
    }

    /// A person watches from the first red, so that they see a white that comes too soon.
    fn person_sees_closed(&self, signal: usize, aspect: Aspect) {
        let Some(first_red) = self.first_red() else { return };
        let (subject, limit) = (self.crossing_signal(signal), &self.limits.signal_reaction);
        let (delay, white) =
            (self.site.crossing_signals[signal].delay, self.claim(subject.1, Aspect::On));
        let Some(shown) = self.event(&white, || Some((first_red, delay + limit.longest()))) else {
            return;
        };
        self.not_before(&white, shown, first_red.low + delay - self.limits.reaction.longest());
        self.span(limit, subject, first_red + delay, shown);
        if aspect == Aspect::Flashing {
            // A first flash looks like a steady light.
            let window = self.until_now(shown.high + self.dwell());
            self.spot_check(&self.claim(subject.1, aspect), aspect, window, true);
        }
    }

    /// Those that face a train in the approach.
    pub fn facing_signals_show_closed(&self) {
        let way = self.block.cause.side.or(self.block.heading);
        if way.is_none() && !self.site.crossing_signals.is_empty() {
            self.train_enters();
        }
        for (index, signal) in self.site.crossing_signals.iter().enumerate() {
            if way == Some(signal.direction) {
                self.signal_shows_closed(index, Aspect::On);
            }
        }
    }

    pub fn signal_opens_at_tm1(&self, signal: usize) {
        let subject = self.crossing_signal(signal);
        let limit = self.limits.signal_limit.of(self.site.crossing_signals[signal].tm1);
        let Some(first_red) = self.first_red() else { return };
        let delay =
            self.site.crossing_signals[signal].delay + self.limits.signal_reaction.longest();
        let Some(white) =
            self.event(&self.claim(subject.1, Aspect::On), || Some((first_red, delay)))
        else {
            return;
        };
        let open = self.claim(subject.1, Aspect::Off);
        if let Some(dark) =
            self.event_from(&open, white.high, || Some((first_red, limit.longest())))
        {
            self.span(&limit, subject, first_red, dark);
            self.passed(dark.high + self.dwell());
            self.throughout(&open, self.until_now(dark.high));
        }
    }

    /// The road stays closed for as long as a train may still come past the signal.
    pub fn warning_lasts_for_tm2(&self, signal: usize) {
        let signals = &self.site.crossing_signals;
        let same_way = signals.iter().filter(|other| other.direction == signals[signal].direction);
        let limit =
            self.limits.signal_limit.of(same_way.map(|other| other.tm2).max().unwrap_or_default());
        let Some(first_red) = self.first_red() else { return };
        let ends = self.site.behaviour.warning_ends_at_tm2;
        let until = first_red + if ends { limit.shortest() } else { limit.longest() };
        self.passed(until.high + self.time_to_open());
        for (_, _, lamp) in self.lamps(Colour::Red) {
            let window =
                Interval::new(first_red.high + self.limits.reaction.longest(), self.trace.known);
            let window =
                if ends { Interval { high: until.low.min(window.high), ..window } } else { window };
            self.throughout(&self.claim(lamp.lit, Aspect::Flashing), window);
        }
        for boom in (0..self.ports.barriers.len()).filter(|_| ends) {
            if let Some(left) = self.leaves_bottom(boom, || Some((first_red, limit.longest()))) {
                self.span(&limit, self.boom(boom), first_red, left);
            }
        }
    }

    pub fn signals_show_open(&self) {
        for signal in &self.ports.crossing_signals {
            self.holds_after(&self.claim(*signal, Aspect::Off), self.time_to_notice());
        }
    }

    pub fn signals_stay_open(&self) {
        for (signal, id) in self.site.crossing_signals.iter().zip(&self.ports.crossing_signals) {
            self.passed(
                self.acted().high
                    + self.time_to_warn()
                    + signal.delay
                    + self.limits.signal_reaction.longest(),
            );
            self.stays(&self.claim(*id, Aspect::Off));
        }
    }

    pub fn covering_signals(&self, held: Covering) {
        for (signal, id) in self.site.covering_signals.iter().zip(&self.ports.covering_signals) {
            let held =
                held == Covering::All || (held == Covering::Strict && signal.held_when_degraded);
            let claim = self.claim(*id, if held { Aspect::Off } else { Aspect::On });
            self.holds_after(&claim, self.time_to_notice().max(self.limits.indication.longest()));
        }
    }
}
