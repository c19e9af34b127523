//! What only a person can tell: signals on a manual device, meter readings and inspections.

use super::measure::{Claim, Subject};
use super::{Aspect, CauseKind, Judge};
use crate::trace::Sight;
use crate::{Inspection, Question, Reply, Topic, Verdict};
use pzs_locales::{Text, text};
use pzs_model::signal::{BarrierPorts, SignalId};
use pzs_model::site::Limit;
use pzs_time::{Interval, Time};

fn too_late() -> Text {
    text!("crossing-had-moved-on-before-person")
}

impl Judge<'_> {
    pub(super) fn asked_about(&self, claim: &Claim) -> Option<Aspect> {
        claim.aspect.filter(|_| self.trace.sight(claim.signal) == Sight::Asked)
    }

    /// An answer from before `since` is about another moment, so the question is put again.
    fn answer(&self, text: Text, topic: Topic, since: Time) -> Option<(Reply, Interval)> {
        let answered = self.block.answers.iter().find(|it| it.topic == topic && it.at.low >= since);
        if answered.is_none() {
            self.found.borrow_mut().ask.get_or_insert(Question { text, topic });
        }
        answered.map(|answered| (answered.reply, answered.at))
    }

    /// The edges of a signal that may lie inside `span`.
    fn edges_in(&self, signal: SignalId, span: Interval) -> impl Iterator<Item = bool> {
        let inside = move |at: &Interval| at.low > span.low && at.low < span.high;
        self.trace.edges(signal).filter(move |(at, _)| inside(at)).map(|(_, on)| on)
    }

    /// Whether a sound controller may have changed `signal` within `span` with no new act of the
    /// bench: a train ran on, or a time ran out.
    fn moved_on(&self, signal: SignalId, span: Interval) -> bool {
        let facts = self.ports.facts;
        let runs_out = |fact: SignalId, limit: &Limit| {
            let last = self.trace.edges(fact).filter(|(at, _)| at.low <= span.low).last();
            last.filter(|(_, on)| *on).is_some_and(|(at, _)| {
                at.low + limit.shortest() < span.high
                    && at.high + self.delay() + limit.longest() > span.low
            })
        };
        let mut signals = self.site.crossing_signals.iter().zip(&self.ports.crossing_signals);
        let limit_time = |time| runs_out(facts.approaching, &self.limits.signal_limit.of(time));
        [facts.approaching, facts.departing].iter().any(|it| self.edges_in(*it, span).count() > 0)
            || runs_out(facts.departing, &self.limits.annulment)
            || signals.any(|(times, id)| {
                (*id == signal && limit_time(times.tm1))
                    || (self.site.behaviour.warning_ends_at_tm2 && limit_time(times.tm2))
            })
    }

    /// Asks once, as `window` begins. One look `proves` a state, but never a "throughout".
    pub(super) fn spot_check(&self, claim: &Claim, aspect: Aspect, window: Interval, proves: bool) {
        if !self.passed(window.low) {
            return;
        }
        let question = text!("is-it-true", statement = claim.so);
        let Some((reply, at)) =
            self.answer(question, Topic::State(claim.signal, aspect), window.low)
        else {
            return;
        };
        // Earlier questions have held this one up.
        let held_up = self.block.answers.first().map_or(at.low, |first| first.at.low);
        let delay = Interval::new(window.low.max(held_up).min(at.high), at.high);
        let (verdict, seen) = match reply {
            _ if at.high > window.high || self.moved_on(claim.signal, delay) => {
                (Verdict::Inconclusive, Some(too_late()))
            }
            Reply::Yes if proves => (Verdict::Pass, None),
            Reply::Yes => {
                let seen = text!("person-looked-once-which-cannot-prove");
                (Verdict::Inconclusive, Some(seen))
            }
            _ => (Verdict::Fail, Some(self.during(at, &claim.not_so))),
        };
        self.note(verdict, Some(claim.signal), at, claim.so.clone(), seen);
    }

    /// A change that a person confirms happened no later than that. Nobody was looking before its
    /// cause, so it may be as early as `from`.
    pub(super) fn confirmed_change(
        &self,
        claim: &Claim,
        aspect: Aspect,
        from: Time,
        cause: Interval,
        due: Time,
    ) -> Option<Interval> {
        if !self.passed(cause.low) {
            return None;
        }
        let question =
            text!("answer-yes-as-soon-as", statement = claim.so, time = due - cause.high);
        let (reply, at) =
            self.answer(question, Topic::Change(claim.signal, aspect, due), cause.low)?;
        if reply == Reply::Yes {
            return Some(Interval::new(from.min(cause.low), at.high));
        }
        // It may have come and gone before the prompt: a bell stops by itself.
        let missed = self.moved_on(claim.signal, Interval::new(cause.low, at.low))
            || cause.low < self.anchor() - self.limits.reaction.longest()
            || (at.low > due && self.ports.bells.contains(&claim.signal));
        let (verdict, seen) = if missed {
            (Verdict::Inconclusive, too_late())
        } else if at.high <= due {
            let seen = text!("person-said-no-before-time");
            (Verdict::Inconclusive, seen)
        } else {
            (Verdict::Fail, self.during(at, &claim.not_so))
        };
        let expected = text!("by-instant", instant = self.clock(due), statement = claim.so);
        self.note(verdict, Some(claim.signal), at, expected, Some(seen));
        None
    }

    /// Questions use up the annulment time, so the warning may return sooner in the procedure
    /// than its author meant.
    pub(super) fn excuse_waiting(&self) {
        let limit = &self.limits.annulment;
        for (start, _) in self.trace.edges(self.ports.facts.departing).filter(|(_, on)| *on) {
            let (end, latest) = (start.low + limit.shortest(), start.high + limit.longest());
            let waits =
                || self.block.waits.iter().filter(|it| it.high > start.low && it.low < latest);
            let awaited = self.block.cause.kind == CauseKind::Annulment;
            let Some(waited) = waits().copied().reduce(Interval::hull) else { continue };
            if awaited && waited.high < end {
                continue;
            }
            let [from, to] = [end, latest + waited.width()].map(Time::secs);
            for check in &mut self.found.borrow_mut().checks {
                if check.verdict == Verdict::Fail && (from..=to).contains(&check.from) {
                    (check.verdict, check.seen) = (Verdict::Inconclusive, Some(too_late()));
                }
            }
        }
    }

    /// Whether a train or the booms went on while a person was at work, so that the act may not
    /// have met the state that the procedure wrote it for.
    pub fn overtook(&self, act: Interval) -> bool {
        let facts = self.ports.facts;
        let turned = |signal, on| self.edges_in(signal, act).any(|value| value == on);
        let last_change = |signal| {
            self.trace.edges(signal).map(|(at, _)| at.low).filter(|at| *at <= act.low).last()
        };
        let warned = self.where_wired(|| self.warning()).holds_at(act.low);
        let before = act.low - Time::from_nanos(1);
        let free = |boom: &&BarrierPorts| !self.trace.on(boom.jam).holds_at(before);
        let mut booms = self.ports.barriers.iter().filter(|it| self.watched(it.down)).filter(free);
        ([facts.approaching, facts.on_road, facts.departing].iter())
            .any(|fact| self.edges_in(*fact, act).count() > 0)
            || booms.any(|boom| {
                let rising = last_change(boom.down) > last_change(boom.up)
                    && !self.trace.on(boom.down).holds_at(act.low);
                let lowered = turned(boom.up, false) || turned(boom.down, true);
                if rising { turned(boom.up, true) } else { warned && lowered }
            })
    }

    fn reading(&self, limit: &Limit, subject: Subject, question: Text) {
        let topic = Topic::Reading {
            limit: limit.name.clone(),
            unit: limit.unit.clone(),
            subject: subject.1,
        };
        match self.answer(question.clone(), topic, self.block.since) {
            Some((Reply::Number(low, high), at)) => {
                self.value(limit, subject, [low, high], at, None);
                if let Some(read) = self.found.borrow_mut().measurements.last_mut() {
                    (read.manual, read.signal) = (true, None);
                }
            }
            Some((_, at)) => {
                let seen = text!("no-number-was-given");
                self.note(Verdict::Inconclusive, None, at, question, Some(seen));
            }
            None => {}
        }
    }

    pub fn sound_level(&self, bell: usize) {
        let name = &self.site.bells[bell];
        let question = text!("measure-sound-level", bell = name);
        self.reading(&self.limits.sound_level, Subject(name, self.ports.bells[bell]), question);
    }

    pub fn earthing(&self) {
        let question = text!("measure-earthing-resistance");
        self.reading(
            &self.limits.earthing,
            Subject(&self.site.id, self.ports.facts.on_road),
            question,
        );
    }

    pub fn inspected(&self, what: &Inspection) {
        let statement = match what {
            Inspection::Head(head) => text!("head-is-undamaged", head = self.site.heads[*head]),
            Inspection::Boom(boom) => {
                text!("boom-is-undamaged", boom = self.site.barriers[*boom].name)
            }
            Inspection::Signs => text!("signs-are-in-place"),
            Inspection::Other(words) => Text::same(words),
        };
        let topic = Topic::Inspection(what.clone());
        let question = text!("is-it-true", statement);
        if let Some((reply, at)) = self.answer(question, topic, self.block.since) {
            let seen = (reply != Reply::Yes).then(|| text!("inspection-found-otherwise"));
            let verdict = if seen.is_some() { Verdict::Fail } else { Verdict::Pass };
            self.note(verdict, None, at, statement, seen);
        }
    }
}
