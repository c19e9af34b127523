//! The few ways in which anything is measured or checked.

use super::{Aspect, Judge};
use crate::Verdict;
use crate::trace::{Cond, Sight, Stretch};
use crate::{Check, Measurement};
use pzs_locales::{Text, text};
use pzs_model::signal::SignalId;
use pzs_model::site::Limit;
use pzs_time::{Interval, Time};

/// Something that may be so or not, with its words.
pub(super) struct Claim {
    pub signal: SignalId,
    /// Nothing if it is about more than that one signal.
    pub aspect: Option<Aspect>,
    pub cond: Cond,
    pub so: Text,
    pub not_so: Text,
}

/// What a measurement is of: a head, a boom or a lock, and the signal that it is drawn on.
#[derive(Clone, Copy)]
pub(super) struct Subject<'a>(pub &'a str, pub SignalId);

impl Judge<'_> {
    pub(super) fn claim(&self, signal: SignalId, aspect: Aspect) -> Claim {
        let words = &self.installation.words;
        Claim {
            signal,
            aspect: Some(aspect),
            cond: match aspect {
                Aspect::On => self.on(signal),
                Aspect::Off => self.on(signal).not(),
                Aspect::Flashing => self.flashing(signal),
            },
            so: words.statement(signal, aspect, true),
            not_so: words.statement(signal, aspect, false),
        }
    }

    /// Seconds from the start of the scenario.
    fn seconds(&self, instant: Time) -> f64 {
        instant.max(Time::ZERO).secs()
    }

    pub(super) fn clock(&self, instant: Time) -> Text {
        text!("seconds", value = self.seconds(instant))
    }

    pub(super) fn note(
        &self,
        verdict: Verdict,
        signal: Option<SignalId>,
        span: Interval,
        expected: Text,
        seen: Option<Text>,
    ) {
        let check = Check {
            expected,
            seen,
            verdict,
            signal: signal.map(|signal| self.installation.signals.name(signal).to_owned()),
            from: self.seconds(span.low),
            to: self.seconds(span.high),
            step: None,
            rule: None,
        };
        let checks = &mut self.found.borrow_mut().checks;
        if verdict == Verdict::Pass || !checks.contains(&check) {
            checks.push(check);
        }
    }

    pub(super) fn value(
        &self,
        limit: &Limit,
        subject: Subject,
        [low, high]: [f64; 2],
        span: Interval,
        doubt: Option<Text>,
    ) {
        let Subject(name, signal) = subject;
        let mut measurement = Measurement {
            limit: limit.name.clone(),
            subject: if self.next_door {
                format!("{}.{name}", self.site.id)
            } else {
                name.to_owned()
            },
            unit: limit.unit.clone(),
            low,
            high,
            min: limit.min,
            max: limit.max,
            origin: limit.origin,
            verdict: Verdict::Inconclusive,
            doubt,
            signal: Some(self.installation.signals.name(signal).to_owned()),
            from: self.seconds(span.low),
            to: self.seconds(span.high),
            step: None,
            manual: self.trace.sight(signal) == Sight::Asked
                || (self.block.cause.manual && span.overlaps(self.block.cause.at)),
        };
        measurement.verdict = measurement.decide();
        self.found.borrow_mut().measurements.push(measurement);
    }

    /// Measures the time from one event to another.
    pub(super) fn span(&self, limit: &Limit, subject: Subject, start: Interval, end: Interval) {
        let time = end - start;
        self.value(limit, subject, [time.low.secs(), time.high.secs()], start.hull(end), None);
    }

    /// When a claim becomes true: the time it is so at the anchor, or else the next one. `after`
    /// gives what it follows, and how long it may take.
    pub(super) fn event(
        &self,
        claim: &Claim,
        after: impl FnOnce() -> Option<(Interval, Time)>,
    ) -> Option<Interval> {
        let start = Interval::exactly(Time::ZERO);
        let found = claim.cond.current_or_next(self.anchor()).map(|at| at.later(start));
        found.or_else(|| self.await_(claim, self.anchor(), after()?))
    }

    /// The first time from `from` on.
    pub(super) fn event_from(
        &self,
        claim: &Claim,
        from: Time,
        after: impl FnOnce() -> Option<(Interval, Time)>,
    ) -> Option<Interval> {
        claim.cond.first(from).or_else(|| self.await_(claim, from, after()?))
    }

    /// Waits a little past the limit, so that a slow controller gets a figure and not a blank.
    pub(super) fn await_(
        &self,
        claim: &Claim,
        from: Time,
        (cause, allowed): (Interval, Time),
    ) -> Option<Interval> {
        let due = cause.high + allowed;
        if let Some(asked) = self.asked_about(claim) {
            return self.confirmed_change(claim, asked, from, cause, due);
        }
        let patience = (allowed / 4).clamp(Time::from_secs(1.0), Time::from_secs(30.0));
        if self.passed(due.max(from) + patience) {
            let expected = text!("by-instant", instant = self.clock(due), statement = claim.so);
            let watched = claim.cond.earliest(from).min(self.trace.known);
            let (verdict, seen) = match watched > due {
                true => (
                    Verdict::Fail,
                    text!("still-at", instant = self.clock(watched), statement = claim.not_so),
                ),
                false => (Verdict::Inconclusive, self.unseen(claim, self.until_now(watched))),
            };
            self.note(
                verdict,
                Some(claim.signal),
                Interval::new(due, watched.max(due)),
                expected,
                Some(seen),
            );
        }
        None
    }

    pub(super) fn undecided(&self, span: Interval) -> Text {
        let (from, to) = (self.clock(span.low), self.clock(span.high));
        text!("rig-could-not-tell", from, to)
    }

    pub(super) fn unseen(&self, claim: &Claim, span: Interval) -> Text {
        match self.trace.sight(claim.signal) {
            Sight::Asked => text!("only-person-sees-this-signal"),
            _ => self.undecided(span),
        }
    }

    pub(super) fn during(&self, span: Interval, what: &Text) -> Text {
        text!("from-to", from = self.clock(span.low), to = self.clock(span.high), statement = what)
    }

    /// Fails an event that surely came before its cause.
    pub(super) fn not_before(&self, claim: &Claim, at: Interval, cause: Time) {
        if at.high < cause {
            let expected =
                text!("until-instant", instant = self.clock(cause), statement = claim.not_so);
            let seen = text!("already-at", instant = self.clock(at.high), statement = claim.so);
            self.note(Verdict::Fail, Some(claim.signal), at, expected, Some(seen));
        }
    }

    /// The claim is true in all of `window`.
    pub(super) fn throughout(&self, claim: &Claim, window: Interval) {
        if let Some(asked) = self.asked_about(claim) {
            return self.spot_check(claim, asked, window, false);
        }
        let expected =
            self.during(Interval { high: window.high.max(window.low), ..window }, &claim.so);
        self.report(claim, expected, window, claim.cond.not().stretches(window));
    }

    /// The claim is true wherever `when` is. An undecided instant spoils it, so this is for
    /// what protects a train, where no handover is allowed.
    pub(super) fn whenever(&self, when: &Cond, claim: &Claim, expected: Text) {
        let window = self.until_now(self.block.since);
        self.report(claim, expected, window, when.unless(&claim.cond).stretches(window));
    }

    /// The same, but where the condition begins or ends, the claim may be out by `handover`.
    pub(super) fn while_(&self, when: &Cond, claim: &Claim, expected: Text) {
        let window = self.until_now(self.block.since);
        let (handover, nano) = (self.limits.handover.longest(), Time::from_nanos(1));
        let idle = when.not();
        let mut breaches = when.unless(&claim.cond).stretches(window);
        breaches.retain_mut(|Stretch { span, seen }| {
            let Some(length) = *seen else {
                // What no poll saw is as good as any glitch shorter than a poll.
                return span.width() > self.limits.observation_gap.longest();
            };
            let (before, after) = (span.low - nano, span.high);
            let changeover = (idle.holds_at(before)
                && (claim.cond.holds_at(after) || after >= window.high))
                || (idle.holds_at(after) && claim.cond.holds_at(before));
            if changeover && length <= handover {
                *seen = None;
                return span.width() > handover;
            }
            true
        });
        self.report(claim, expected, window, breaches);
    }

    fn report(&self, claim: &Claim, expected: Text, window: Interval, breaches: Vec<Stretch>) {
        let signal = Some(claim.signal);
        match breaches.iter().find(|breach| breach.seen.is_some()).or(breaches.first()) {
            None => self.note(Verdict::Pass, signal, window, expected, None),
            Some(Stretch { span, seen: Some(_) }) => {
                self.note(
                    Verdict::Fail,
                    signal,
                    *span,
                    expected,
                    Some(self.during(*span, &claim.not_so)),
                );
            }
            Some(Stretch { span, seen: None }) => {
                self.note(
                    Verdict::Inconclusive,
                    signal,
                    *span,
                    expected,
                    Some(self.unseen(claim, *span)),
                );
            }
        }
    }
}
