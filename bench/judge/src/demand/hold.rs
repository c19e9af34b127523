//! An output that must be on, off or flashing for as long as its cause lasts.

use super::Judged;
use crate::Aspect;
use crate::crossing::Crossing;
use crate::findings::{Breach, during};
use crate::trace::{Cond, Stretch};
use pzs_locales::Text;
use pzs_model::signal::SignalId;
use pzs_time::{Interval, Time};

const INSTANT: Time = Time::from_nanos(1);

#[derive(Clone)]
pub struct Hold {
    pub signal: SignalId,
    pub aspect: Aspect,
    cause: Cond,
    within: Time,
    only: Option<Cond>,
    strict: bool,
    excusable: bool,
    may_change_twice: bool,
}

impl Hold {
    pub fn new(signal: SignalId, aspect: Aspect, cause: Cond) -> Self {
        Self {
            signal,
            aspect,
            cause,
            within: Time::ZERO,
            only: None,
            strict: false,
            excusable: true,
            may_change_twice: false,
        }
    }

    /// It has this long to get there, and must stay once it has.
    pub fn within(&mut self, time: Time) -> &mut Self {
        self.within = time;
        self
    }

    /// The rule takes this part of the cause, and leaves the rest to others.
    pub fn only(&mut self, part: &Cond) -> &mut Self {
        self.only = Some(part.clone());
        self
    }

    /// For what protects a train: no handover is allowed, and an undecided instant spoils it.
    pub fn strictly(&mut self) -> &mut Self {
        self.strict = true;
        self
    }

    /// Also without supply, while the controller starts, and with a fault of the output itself.
    pub fn with_no_excuse(&mut self) -> &mut Self {
        self.excusable = false;
        self
    }

    /// For an output that pulses, and so may come and go before it stays.
    pub fn after_any_pulses(&mut self) -> &mut Self {
        self.may_change_twice = true;
        self
    }

    fn cause(&self, crossing: &Crossing) -> Cond {
        match self.excusable && !self.cause.is_never() {
            true => crossing.unexcused(&self.cause, self.signal, self.aspect),
            false => self.cause.clone(),
        }
    }

    fn is_excused(&self, crossing: &Crossing, instant: Time) -> bool {
        let unexcused = crossing.unexcused(&Cond::constant(true), self.signal, self.aspect);
        self.excusable && unexcused.not().holds_at(instant)
    }

    fn part_of(&self, cond: Cond) -> Cond {
        self.only.as_ref().map_or_else(|| cond.clone(), |only| cond.and(only))
    }

    /// When its cause is there, and when its time is up too.
    pub fn reach(&self, crossing: &Crossing) -> [Cond; 2] {
        let cause = self.cause(crossing);
        let due = cause.held_for(self.within);
        [cause, due].map(|cond| self.part_of(cond))
    }

    /// Until when it must be watched for a change that is owed now, or will be by `horizon`.
    pub fn owed(&self, crossing: &Crossing, horizon: Time) -> Option<Time> {
        let (now, pause) = (crossing.trace.known - INSTANT, crossing.trace.pause(self.signal));
        if self.cause.is_never() || self.only.as_ref().is_some_and(Cond::is_never) {
            return None;
        }
        let cause = self.cause(crossing);
        let since = cause.current_or_next(now).filter(|at| at.high <= horizon.max(now))?;
        let due = since.high + self.within;
        // A lamp shows what it does only over a whole cycle after its first.
        let shown = due + pause * 2;
        let is_so =
            || pause == Time::ZERO && crossing.shows(self.signal, self.aspect).holds_at(now);
        let applies = self.only.as_ref().is_none_or(|only| only.holds_at(due));
        (shown > now && applies && cause.holds_at(due.min(now).max(since.high)) && !is_so())
            .then_some(shown)
    }

    pub fn judge(&self, crossing: &Crossing, window: Interval, expected: &Text) -> Judged {
        let mut judged = Judged::default();
        if self.cause.is_never() || self.only.as_ref().is_some_and(Cond::is_never) {
            return judged;
        }
        let cause = self.cause(crossing);
        let shows = crossing.shows(self.signal, self.aspect);
        let (arrived, on_the_limit) = self.arrivals(crossing, &cause, &shows, window);
        let due = self.part_of(cause.held_for(self.within).or(&arrived)).surely();
        judged.occasions = due.spans(window).count();
        let mut breaches = due.unless(&shows).stretches(window);
        breaches.retain_mut(|breach| match self.strict {
            // A lamp goes dark in the instant that the bench puts it out, or cuts the supply.
            true => {
                breach.seen.is_some()
                    || !self.is_excused(crossing, breach.span.high)
                    || breach.span.width() > crossing.limits.observation_gap.longest()
            }
            false => self.counts(crossing, breach, &due, &shows, window),
        });
        let breach = match breaches.iter().find(|breach| breach.seen.is_some()) {
            Some(Stretch { span, .. }) => {
                let not_so = crossing.installation.words.statement(self.signal, self.aspect, false);
                Some(Breach::fail(*span, during(*span, &not_so)))
            }
            None => (breaches.first().map(|it| it.span).or(on_the_limit))
                .map(|span| crossing.unseen(self.signal, span)),
        };
        judged
            .checks
            .extend(breach.map(|it| crossing.check(Some(self.signal), expected.clone(), it)));
        judged
    }

    /// From each change that came early to its deadline; and a change that may have been late.
    fn arrivals(
        &self,
        crossing: &Crossing,
        cause: &Cond,
        shows: &Cond,
        window: Interval,
    ) -> (Cond, Option<Interval>) {
        let (mut arrived, mut on_the_limit) = (Cond::constant(false), None);
        let rises = if self.within > Time::ZERO { cause.rises(window) } else { Vec::new() };
        if rises.is_empty() {
            return (arrived, None);
        }
        let flashing = self.aspect == Aspect::Flashing;
        let onset = if flashing { crossing.shows(self.signal, Aspect::On) } else { shows.clone() };
        let (before, idle) = (onset.not(), cause.not());
        for rise in rises.into_iter().filter(|rise| before.holds_at(rise.low - INSTANT)) {
            let Some(came) = onset.first(rise.low) else { continue };
            let deadline = rise + self.within;
            let end = idle.first(rise.high).map_or(Time::NEVER, |end| end.low);
            if end < came.high {
                continue;
            }
            // After a short break in the cause, it may still be answering the one before.
            let fresh = idle.holds_over(Interval::new(rise.low - self.within, rise.low));
            if came.high <= deadline.low && fresh && !self.may_change_twice {
                let [from, to] = [came.high, deadline.high.min(end)].map(Interval::exactly);
                arrived = arrived.or(&Cond::between(from, to));
            }
            let straddles = came.high > deadline.low && came.low < deadline.high;
            let applies = self.only.as_ref().is_none_or(|only| only.holds_at(deadline.high));
            if straddles && applies && !flashing && !crossing.by_hand(rise) {
                on_the_limit = on_the_limit.or(Some(came.hull(deadline)));
            }
        }
        (arrived, on_the_limit)
    }

    /// Whether a breach is more than a handover, where one output takes over from another.
    fn counts(
        &self,
        crossing: &Crossing,
        breach: &mut Stretch,
        due: &Cond,
        shows: &Cond,
        window: Interval,
    ) -> bool {
        let (limits, Stretch { span, seen }) = (crossing.limits, breach);
        let Some(length) = *seen else {
            // What no poll saw is as good as any glitch shorter than a poll.
            return span.width() > limits.observation_gap.longest();
        };
        let (before, after, handover) = (span.low - INSTANT, span.high, limits.handover.longest());
        let (begins, ends) = (!due.holds_at(before), !due.holds_at(after));
        // A lamp may have been dark for all of a demand that is as short as one of its pauses.
        if begins && ends && self.aspect == Aspect::Off && crossing.trace.is_folded(self.signal) {
            return length > crossing.trace.pause(self.signal);
        }
        let takes_over =
            begins && self.within == Time::ZERO && (shows.holds_at(after) || after >= window.high);
        if (takes_over || (ends && shows.holds_at(before))) && length <= handover {
            *seen = None;
            return span.width() > handover;
        }
        true
    }
}
