//! States of the crossing as a whole: reached in time, and kept.

use super::measure::Claim;
use super::{Aspect, CauseKind, Colour, Judge};
use crate::Verdict;
use pzs_locales::text;
use pzs_model::signal::SignalId;
use pzs_time::{Interval, Time};

type Aspects = Vec<(SignalId, Aspect)>;

impl Judge<'_> {
    /// How long a state is watched: long enough for a whole cycle of the slowest lamp.
    pub(super) fn dwell(&self) -> Time {
        let lamps = self.ports.reds().chain(self.ports.whites());
        let slowest = lamps.map(|lamp| self.pause(lamp.lit)).max().unwrap_or(Time::ZERO);
        let white_return =
            if self.site.has_white { self.limits.white_return.longest() } else { Time::ZERO };
        (slowest * 21 / 10).max(white_return)
    }

    pub(super) fn time_to_rest(&self) -> Time {
        self.time_to_open()
            + self.limits.white_return.longest().max(self.limits.indication.longest())
    }

    fn settles(&self, claim: &Claim, allowed: Time) {
        self.settles_after(claim, self.acted(), allowed);
    }

    /// The claim is true within `allowed` of `acted`, and from then on.
    fn settles_after(&self, claim: &Claim, acted: Interval, allowed: Time) {
        let since = self.block.since;
        let due = (acted.high + allowed).max(since);
        if let Some(asked) = self.asked_about(claim) {
            return self.spot_check(claim, asked, self.until_now(due), true);
        }
        // Until the controller has noticed, it may still be moving the other way.
        let from = (acted.high + self.time_to_notice()).clamp(since, due);
        if !self.passed(from) {
            return;
        }
        let found = claim.cond.current_or_next(from);
        let Some(reached) =
            found.or_else(|| self.event_from(claim, from, || Some((acted, due - acted.high))))
        else {
            return;
        };
        // A lamp counts as flashing from the dark phase before its first flash.
        let lead = if claim.aspect == Some(Aspect::Flashing) {
            self.pause(claim.signal) / 2
        } else {
            Time::ZERO
        };
        // Each dark phase of a lamp that goes on flashing looks like its end, so a late one is not waited out.
        if !self.optional.get() && reached.low <= due {
            self.passed(reached.high.max(acted.low) + lead + self.dwell());
        }
        if reached.high <= due {
            return self.throughout(claim, self.until_now(reached.high.max(since)));
        }
        let expected = text!("by-instant", instant = self.clock(due), statement = claim.so);
        let (verdict, seen) = match reached.low > due {
            true => (
                Verdict::Fail,
                text!("still-at", instant = self.clock(reached.low), statement = claim.not_so),
            ),
            false => (Verdict::Inconclusive, self.undecided(reached)),
        };
        self.note(
            verdict,
            Some(claim.signal),
            Interval::new(due, reached.high),
            expected,
            Some(seen),
        );
    }

    /// The claim is true from `allowed` after the last act, whatever it was before.
    pub(super) fn holds_after(&self, claim: &Claim, allowed: Time) {
        let due = (self.acted().high + allowed).max(self.block.since);
        if let Some(asked) = self.asked_about(claim) {
            return self.spot_check(claim, asked, self.until_now(due), true);
        }
        self.passed(due + self.limits.reaction.longest() + self.pause(claim.signal));
        self.throughout(claim, self.until_now(due));
    }

    /// The claim is true in the whole block, which lasts until the last act must have had its effect.
    pub(super) fn stays(&self, claim: &Claim) {
        if self.passed(self.acted().high + self.delay() + self.time_to_notice() + self.dwell() / 2)
        {
            self.throughout(claim, self.until_now(self.block.since));
        } else if self.asked_about(claim).is_none() {
            // What has been seen so far counts if the run is cut short.
            self.throughout(claim, self.until_now(self.block.since));
        }
    }

    fn each(&self, aspects: Aspects, check: impl Fn(&Claim)) {
        for (signal, aspect) in aspects.into_iter().filter(|(signal, _)| self.counts(*signal)) {
            check(&self.claim(signal, aspect));
        }
    }

    fn lit(&self, colour: Colour, aspect: Aspect) -> Aspects {
        self.lamps(colour).into_iter().map(|(_, _, lamp)| (lamp.lit, aspect)).collect()
    }

    fn open(&self) -> Aspects {
        let mut aspects: Aspects = self.ports.reds().map(|red| (red.lit, Aspect::Off)).collect();
        aspects.extend(self.ports.bells.iter().map(|bell| (*bell, Aspect::Off)));
        aspects.extend(
            self.ports
                .barriers
                .iter()
                .flat_map(|boom| [(boom.up, Aspect::On), (boom.down, Aspect::Off)]),
        );
        aspects
    }

    fn closed(&self) -> Aspects {
        let booms = self.ports.barriers.iter().filter(|boom| !self.is_out(boom.jam));
        let mut aspects = self.lit(Colour::Red, Aspect::Flashing);
        aspects.extend(booms.flat_map(|boom| [(boom.down, Aspect::On), (boom.up, Aspect::Off)]));
        aspects
    }

    /// Lamps, bells and booms, and whatever else the rig happens to watch.
    fn at_rest(&self, check: impl Fn(&Claim)) {
        let whites = self.ports.whites().map(|white| (white.lit, Aspect::Flashing));
        self.each(self.open(), &check);
        self.each(whites.collect(), &check);
        self.where_wired(|| self.each(self.others_at_rest(), &check));
    }

    fn others_at_rest(&self) -> Aspects {
        let (ports, off) = (self.ports, Aspect::Off);
        let mut others: Vec<_> = ports
            .barriers
            .iter()
            .flat_map(|boom| [Some(boom.lower), boom.lamp])
            .flatten()
            .collect();
        others.extend(ports.indications.iter().map(|(_, signal)| *signal));
        others.extend(ports.section_indications.iter().chain(&ports.crossing_signals));
        others.extend(ports.posts.iter().map(|post| post.dependent.released));
        others.extend(ports.blind_signal.filter(|_| self.site.behaviour.blind_on_request));
        let mut others: Aspects = others.into_iter().map(|signal| (signal, off)).collect();
        others.extend(ports.covering_signals.iter().map(|signal| (*signal, Aspect::On)));
        others
    }

    pub fn is_at_rest(&self) {
        let since = self.block.since;
        self.passed(since + self.dwell());
        self.at_rest(|claim| match self.asked_about(claim) {
            Some(asked) => self.spot_check(claim, asked, self.until_now(since), true),
            None => self.throughout(claim, self.until_now(since)),
        });
    }

    pub fn returns_to_rest(&self) {
        let over = self.acted().later(self.trains_still());
        let settles = |claim: &Claim| self.settles_after(claim, over, self.time_to_rest());
        self.at_rest(settles);
        // What a person has seen come on may have been stuck so.
        let mut seen = self.others_at_rest();
        seen.retain(|(signal, _)| self.block.seen_changing.contains(signal));
        self.each(seen, settles);
    }

    /// Between scenarios: waits until everything that the rig watches has been at rest for a moment.
    pub fn comes_to_rest(&self) {
        let (known, pause) = (self.trace.known, self.pause(self.ports.heads[0].reds[0].lit));
        let (from, due) = (known - pause, self.acted().high + self.time_to_rest() + self.dwell());
        if !self.passed(self.acted().high.max(Time::ZERO) + pause) {
            return;
        }
        self.where_wired(|| {
            self.at_rest(|claim| {
                let lit = claim.aspect != Some(Aspect::Flashing)
                    || self.on(claim.signal).first(known - self.pause(claim.signal)).is_some();
                if lit && claim.cond.holds_over(Interval::new(from, known)) {
                    return;
                }
                if known > due {
                    self.throughout(claim, self.until_now(from));
                } else {
                    self.passed(known + pause / 8);
                }
            });
        });
    }

    pub fn is_open(&self) {
        self.each(self.open(), |claim| self.settles(claim, self.time_to_open()));
    }

    pub fn stays_open(&self) {
        self.each(self.open(), |claim| self.stays(claim));
    }

    /// Like `settles`, but only until a train that passes through has cleared.
    fn settles_for_the_train(&self, claim: &Claim, allowed: Time) {
        let approaching = self.on(self.ports.facts.approaching);
        let by_train = self.block.cause.kind == CauseKind::Train;
        let entered = approaching.current_or_next(self.anchor()).filter(|_| by_train);
        if let Some((asked, enters)) = self.asked_about(claim).zip(entered) {
            // A person must look while the train is still there.
            let at_road = self.on(self.ports.facts.on_road).first(enters.high);
            let due = (enters.high + allowed).min(at_road.map_or(Time::NEVER, |at| at.low));
            return self.spot_check(claim, asked, self.until_now(due.max(self.anchor())), true);
        }
        if by_train && !self.passed(self.trains_still().high) {
            return;
        }
        match entered.and_then(|enters| Some((enters, approaching.not().first(enters.high)?))) {
            Some((enters, clears)) if !approaching.holds_at(self.trains_still().high) => {
                let at_road =
                    self.on(self.ports.facts.on_road).first(enters.high).unwrap_or(clears);
                let due = (enters.high + allowed).min(at_road.low).max(self.block.since);
                self.throughout(
                    claim,
                    Interval::new(due.min(clears.low - self.limits.handover.longest()), clears.low),
                );
            }
            _ => self.settles(claim, allowed),
        }
    }

    pub fn closes(&self) {
        self.each(self.closed(), |claim| self.settles_for_the_train(claim, self.time_to_close()));
    }

    pub fn stays_closed(&self) {
        self.each(self.closed(), |claim| self.stays(claim));
    }

    pub fn warning_runs(&self) {
        self.each(self.lit(Colour::Red, Aspect::Flashing), |claim| {
            self.settles_for_the_train(claim, self.time_to_warn())
        });
    }

    pub fn warning_goes_on(&self) {
        self.each(self.lit(Colour::Red, Aspect::Flashing), |claim| self.stays(claim));
    }

    pub fn white_is_dark(&self) {
        self.each(self.lit(Colour::White, Aspect::Off), |claim| {
            self.settles(claim, self.time_to_warn())
        });
    }

    pub fn white_flashes(&self) {
        self.each(self.lit(Colour::White, Aspect::Flashing), |claim| {
            self.settles(claim, self.time_to_rest())
        });
    }
}
