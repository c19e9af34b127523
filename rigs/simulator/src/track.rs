//! Which side of the road calls for a warning, and which holds only a departing train.

use crate::clock::{Clock, Relay, Since};
use crate::counter::Counter;
use crate::design::{DOWN, Design, UP};

#[derive(Default)]
pub struct Track {
    /// By the direction of a train that approaches through it.
    pub sides: [Side; 2],
}

#[derive(Clone, Copy, Default)]
pub struct Side {
    pub occupied: Since,
    /// Occupied, leaving out excluded sections.
    pub counted: Since,
    /// The last move at the point beyond the road led out of this side.
    pub left_over_road: bool,
    /// Since when it has held nothing but a train that has crossed the road.
    pub departing: Since,
    pub annulled: bool,
    pub wants_warning: bool,
    pub call: Relay,
}

impl Track {
    pub fn scan(
        &mut self,
        design: &Design,
        counter: &Counter,
        excluded: &[bool],
        clock: &mut Clock,
    ) {
        let before = self.sides;
        for way in [UP, DOWN] {
            self.read_side(way, design, counter, excluded, clock);
        }
        for way in [UP, DOWN] {
            let (side, beyond) = (before[way], self.sides[1 - way]);
            let crossed = if design.knows_direction {
                self.sides[way].left_over_road
            } else {
                !side.departing.on()
                    && (beyond.departing.on() || beyond.occupied.0 > side.occupied.0)
            };
            if side.occupied.on()
                && !self.sides[way].occupied.on()
                && beyond.counted.on()
                && crossed
            {
                self.sides[1 - way].departing = Since(Some(clock.now()));
            }
        }
        for way in [UP, DOWN] {
            self.decide_side(way, design, clock);
        }
    }

    fn read_side(
        &mut self,
        way: usize,
        design: &Design,
        counter: &Counter,
        excluded: &[bool],
        clock: &Clock,
    ) {
        let (side, approach) = (&mut self.sides[way], &design.approaches[way]);
        let occupied =
            || approach.sections.iter().filter(|&&section| counter.sections[section].occupied);
        if !side.occupied.on() {
            side.left_over_road = false;
        }
        if let Some(moved) = counter.moves[approach.end] {
            side.left_over_road = moved == way;
        }
        side.occupied.watch(occupied().next().is_some(), clock);
        side.counted.watch(occupied().any(|&section| !excluded[section]), clock);
        let towards_road = |point: usize| counter.moves[point] == Some(way);
        if !side.counted.on()
            || towards_road(approach.start)
            || towards_road(design.approaches[1 - way].end)
        {
            side.departing = Since(None);
        }
    }

    fn decide_side(&mut self, way: usize, design: &Design, clock: &mut Clock) {
        let other_side_occupied = self.sides[1 - way].occupied.on();
        let (side, times) = (&mut self.sides[way], &design.times);
        // The relay's own pick-up time is part of tA.
        let annulment = times.annulment.value.saturating_sub(times.reaction.value);
        let ran_out =
            design.options.warning_returns_after_annulment && side.departing.held(annulment, clock);
        side.annulled = side.departing.on() && !ran_out;

        let delay = design.approaches[way].delay.value;
        let signals = design.signals.iter().filter(|signal| signal.direction == way);
        let tm2 = signals
            .map(|signal| signal.tm2.value)
            .max()
            .filter(|_| design.options.warning_ends_at_tm2);
        let given_up =
            !side.departing.on() && tm2.is_some_and(|tm2| side.counted.held(delay + tm2, clock));
        let due = other_side_occupied || (side.counted.held(delay, clock) && !given_up);
        side.wants_warning = side.counted.on() && !side.annulled && due;

        // A side that is occupied only where it is excluded lets go at once, however it came to be so.
        let excluded = side.occupied.on() && !side.counted.on();
        let drop = if excluded || given_up { Default::default() } else { times.release.value };
        side.call.follow(side.wants_warning, times.reaction.value, drop, clock);
    }
}
