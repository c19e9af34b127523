//! Flashing: rate, duty and alternation of every cycle, and when each colour shows.

use super::measure::{Claim, Subject};
use super::{Aspect, Judge};
use crate::Verdict;
use crate::trace::{Cond, Sample, Series, Sight, Spread};
use pzs_locales::text;
use pzs_model::signal::{Lamp, SignalId};
use pzs_model::site::Limit;
use pzs_time::{Interval, Time};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Colour {
    Red,
    White,
}

/// A series needs three flashes to have a cycle that cannot have been cut short.
const PERIODS_FOR_A_CYCLE: i64 = 3;

impl Judge<'_> {
    /// A dark phase longer than this ends a series of the lamp's flashes.
    pub(super) fn pause(&self, lamp: SignalId) -> Time {
        self.trace.rhythm(lamp).map_or(Time::ZERO, |rhythm| rhythm.longest_period)
    }

    /// The lamps that the bench has not put out, each with its head and its name.
    pub(super) fn lamps(&self, colour: Colour) -> Vec<(usize, String, Lamp)> {
        let mut lamps = Vec::new();
        for (index, (head, ports)) in self.site.heads.iter().zip(&self.ports.heads).enumerate() {
            let named = match colour {
                Colour::Red => [("red1", Some(ports.reds[0])), ("red2", Some(ports.reds[1]))],
                Colour::White => [("white", ports.white), ("", None)],
            };
            lamps.extend(
                named
                    .into_iter()
                    .filter_map(|(name, lamp)| Some((index, format!("{head}.{name}"), lamp?))),
            );
        }
        lamps.retain(|(_, _, lamp)| !self.is_out(lamp.fault));
        lamps
    }

    /// The series of a signal from `from` on, once they hold a cycle. It should have one after
    /// `expected` has been true for a few periods.
    pub(super) fn cycles(
        &self,
        signal: SignalId,
        from: Time,
        expected: &Cond,
        due: Time,
    ) -> Option<Vec<Series>> {
        let claim = self.claim(signal, Aspect::Flashing);
        let series = self.trace.flashes(signal, from).series;
        let watched = self.watched(signal);
        // A cycle from before `from` proves nothing about what the bench has done since.
        let fresh =
            |period: Spread| period.all.span.high - Time::from_secs(period.all.high) >= from;
        if watched && series.iter().any(|series| series.period.is_some_and(fresh)) {
            return Some(series);
        }
        let needed = self.pause(signal) * PERIODS_FOR_A_CYCLE;
        let chance = expected.held_for(needed).first(from + needed);
        let window = self.until_now(from);
        if chance.is_none()
            && self.trace.known <= due + needed
            && self.trace.sight(signal) != Sight::Asked
        {
            // No edge wakes a waiting judge within a series.
            self.passed(self.trace.known + needed / 12);
        } else if chance.is_some()
            && watched
            && self.trace.gaps(signal, true).all(|gap| !gap.overlaps(window))
        {
            self.note(
                Verdict::Fail,
                Some(signal),
                window,
                claim.so,
                Some(self.during(window, &claim.not_so)),
            );
        } else {
            let seen = match self.asked_about(&claim) {
                Some(_) => self.unseen(&claim, window),
                None => text!("no-whole-cycle-was-seen"),
            };
            self.note(Verdict::Inconclusive, Some(signal), window, claim.so, Some(seen));
        }
        None
    }

    /// Reports one cycle that surely breaks the limit, or else the range that holds them all.
    pub(super) fn spread(
        &self,
        limit: &Limit,
        subject: Subject,
        spreads: impl Iterator<Item = Spread>,
        scale: impl Fn(Sample) -> [f64; 2],
    ) {
        let Some(spread) = spreads.reduce(Spread::join) else { return };
        let unseen =
            |span: Interval| self.trace.gaps(subject.1, true).find(|gap| gap.overlaps(span));
        let fails = |sample: &Sample| {
            let [low, high] = scale(*sample);
            Verdict::decide(low, high, limit.min, limit.max) == Verdict::Fail
                && unseen(sample.span).is_none()
        };
        let sample = [spread.lowest, spread.highest].into_iter().find(fails).unwrap_or(spread.all);
        self.value(
            limit,
            subject,
            scale(sample),
            sample.span,
            unseen(sample.span).map(|gap| self.undecided(gap)),
        );
    }

    /// `limit` counts cycles in `seconds`.
    pub(super) fn rate(&self, limit: &Limit, seconds: f64, subject: Subject, series: &[Series]) {
        let rate = |period: f64| seconds / period.max(1e-3);
        let periods = series.iter().filter_map(|series| series.period);
        self.spread(limit, subject, periods, |period| [rate(period.high), rate(period.low)]);
    }

    pub(super) fn each_flashing(&self, colour: Colour, check: impl Fn(Subject, &[Series])) {
        self.passed(self.acted().high);
        let (expected, takes) = match colour {
            Colour::Red => (self.warning(), self.time_to_warn()),
            Colour::White => (
                self.white_barred().not().held_for(self.limits.white_return.longest()),
                self.time_to_rest(),
            ),
        };
        for (_, name, lamp) in self.lamps(colour) {
            if let Some(series) = self.cycles(
                lamp.lit,
                self.block.since,
                &expected,
                self.acted().high.max(self.block.since) + takes,
            ) {
                check(Subject(&name, lamp.lit), &series);
            }
        }
    }

    pub fn flash_rate(&self, colour: Colour) {
        let limit =
            if colour == Colour::Red { &self.limits.red_rate } else { &self.limits.white_rate };
        self.each_flashing(colour, |lamp, series| self.rate(limit, 60.0, lamp, series));
    }

    pub fn duty(&self, colour: Colour) {
        let limit = &self.limits.duty;
        self.each_flashing(colour, |lamp, series| {
            let duties = series.iter().filter_map(|series| series.duty);
            self.spread(limit, lamp, duties, |duty| [duty.low * 100.0, duty.high * 100.0]);
            // A short flash is a last one only if no other follows it.
            if let Some((last, rhythm)) =
                series.last().and_then(|series| series.last).zip(self.trace.rhythm(lamp.1))
                && (last.off - last.on).high < rhythm.shortest_phase
            {
                self.passed(last.off.high + rhythm.longest_period);
            }
            // The first and last flash may be short, but no longer than any other.
            let longest =
                Time::from_secs(self.pause(lamp.1).secs() * limit.max.unwrap_or(100.0) / 100.0);
            for flash in series.iter().flat_map(|series| [series.first, series.last]).flatten() {
                let span = flash.on.hull(flash.off);
                if (flash.off - flash.on).low > longest
                    && self.trace.gaps(lamp.1, true).all(|gap| !gap.overlaps(span))
                {
                    let expected = text!("no-flash-lasts-longer-than", longest);
                    let seen = self.during(span, &self.claim(lamp.1, Aspect::On).so);
                    self.note(Verdict::Fail, Some(lamp.1), span, expected, Some(seen));
                }
            }
        });
    }

    pub fn reds_flash_throughout(&self) {
        for (head, _, lamp) in self.lamps(Colour::Red) {
            if let Some((start, end)) = self.head_starts(head).zip(self.reds_may_end()) {
                let claim = self.claim(lamp.lit, Aspect::Flashing);
                self.passed(end.high + self.pause(lamp.lit));
                self.while_(
                    &Cond::between(start, end),
                    &claim,
                    self.during(start.hull(end), &claim.so),
                );
            }
        }
    }

    pub fn reds_stay_dark(&self) {
        self.passed(self.acted().high);
        for (head, _, lamp) in self.lamps(Colour::Red) {
            if let Some(dark) = self.reds_end(head) {
                self.throughout(&self.claim(lamp.lit, Aspect::Off), self.until_now(dark.high));
            }
        }
    }

    pub fn white_flashes_until_the_call(&self) {
        for (_, _, lamp) in self.lamps(Colour::White) {
            let Some(call) = self.call() else { return };
            let (claim, pause) = (self.claim(lamp.lit, Aspect::Flashing), self.pause(lamp.lit));
            self.passed(call.high + pause);
            // The block before could not yet tell its last dark phase from a lamp that had stopped.
            self.throughout(
                &claim,
                Interval::new(
                    (self.block.since - pause).max(Time::ZERO),
                    call.low - self.limits.handover.longest(),
                ),
            );
        }
    }

    pub fn white_dark_in_annulment(&self) {
        for (_, _, lamp) in self
            .lamps(Colour::White)
            .into_iter()
            .filter(|_| !self.site.behaviour.white_during_annulment)
        {
            self.passed(self.acted().high);
            let claim = self.claim(lamp.lit, Aspect::Off);
            if self.annulment_begins().is_none() {
                return;
            }
            self.while_(
                &self.sure_annulment(),
                &claim,
                text!("during-annulment", statement = claim.so),
            );
        }
    }

    pub fn white_returns(&self) {
        for (head, _, lamp) in self.lamps(Colour::White) {
            let barred = self.white_barred();
            let free = Claim {
                signal: lamp.lit,
                aspect: None,
                cond: barred.not(),
                so: text!("nothing-keeps-white-dark"),
                not_so: text!("warning-train-or-command-keeps"),
            };
            let from = barred
                .current_or_next(self.block.since)
                .map_or(self.block.since, |at| at.high.max(self.block.since));
            let Some(free) = self.event_from(&free, from.max(self.anchor()), || {
                Some((self.acted(), self.time_to_open()))
            }) else {
                return;
            };
            let (shows, limit) = (self.claim(lamp.lit, Aspect::On), &self.limits.white_return);
            // A red that is between two flashes looks like the end of the warning.
            self.passed(free.high + self.pause(self.ports.heads[head].reds[0].lit));
            if let Some(back) = self.event_from(&shows, free.low, || Some((free, limit.longest())))
            {
                self.span(limit, Subject(&self.site.heads[head], lamp.lit), free, back);
                self.passed(back.high + self.dwell());
                self.throughout(&self.claim(lamp.lit, Aspect::Flashing), self.until_now(back.high));
            }
        }
    }

    pub fn boom_lamps_flash(&self) {
        for ports in &self.ports.barriers {
            let Some(lamp) = ports.lamp else { return };
            self.passed(self.acted().high + self.dwell());
            let claim = self.claim(lamp, Aspect::Flashing);
            let moving = match self.site.behaviour.reds_until_booms_up {
                true => self.on(ports.up).not(),
                false => self.on(ports.down),
            };
            if moving.first(self.block.since).is_none() {
                let seen = text!("boom-never-came-down");
                self.note(
                    Verdict::Inconclusive,
                    Some(lamp),
                    self.until_now(self.block.since),
                    claim.so.clone(),
                    Some(seen),
                );
            }
            self.while_(&moving, &claim, text!("with-boom-in-way", statement = claim.so));
        }
    }
}
