//! The six safety rules, watched in every scenario on whatever signals the rig has.

use super::measure::{Claim, Subject};
use super::{Aspect, Judge};
use crate::Verdict;
use crate::trace::Cond;
use crate::{Check, Unwatched};
use pzs_locales::{Text, text};
use pzs_model::signal::{Lock, SignalId};
use pzs_model::site::Limit;
use pzs_time::{Interval, Time};

fn wording(rule: u8) -> Text {
    match rule {
        1 => text!("train-on-road-finds-every-red"),
        2 => text!("white-never-shows-in-warning"),
        3 => text!("no-boom-starts-down-before"),
        4 => text!("no-boom-rises-before-train-has"),
        5 => text!("no-crossing-signal-shows-closed"),
        _ => text!("no-key-is-released-without"),
    }
}

/// One rule, and the spans in which a person was at work, where no rule can be decided.
struct Rule<'a> {
    judge: &'a Judge<'a>,
    number: u8,
    busy: &'a Cond,
}

impl Rule<'_> {
    fn claim(&self, signal: SignalId, aspect: Aspect) -> Option<Claim> {
        self.judge.counts(signal).then(|| self.judge.claim(signal, aspect))
    }

    fn whenever(&self, when: &Cond, signal: SignalId, aspect: Aspect) {
        if let Some(claim) = self.claim(signal, aspect) {
            self.judge.whenever(&when.unless(self.busy), &claim, wording(self.number));
        }
    }

    fn while_(&self, when: &Cond, signal: SignalId, aspect: Aspect) {
        if let Some(claim) = self.claim(signal, aspect) {
            self.judge.while_(&when.unless(self.busy), &claim, wording(self.number));
        }
    }
}

impl Judge<'_> {
    /// Gives one passing check for each rule that was watched and held, every breach, and what
    /// could not be watched.
    pub fn safety_rules(&self) {
        let at_work = |span: &Interval| {
            Cond::between(Interval::exactly(span.low), Interval::exactly(span.high))
        };
        let busy =
            Cond::any(self.block.by_hand.iter().map(at_work)).lingering(self.time_to_notice());
        let rules = [
            Self::road_is_protected,
            Self::white_is_barred,
            Self::booms_are_announced,
            Self::booms_wait_for_the_train,
            Self::signals_tell_the_truth,
            Self::keys_are_held,
        ];
        for (number, check) in (1..).zip(rules) {
            let (before, measured) =
                (self.found.borrow().checks.len(), self.found.borrow().measurements.len());
            self.passed_over.take();
            self.where_wired(|| check(self, &Rule { judge: self, number, busy: &busy }));
            self.restate(measured, number);
            self.note_unwatched(number);
            let mut checks = self.found.borrow_mut().checks.split_off(before);
            if checks.iter().any(|check| check.verdict != Verdict::Pass) {
                checks.retain(|check| check.verdict != Verdict::Pass);
            } else {
                checks.truncate(1);
                checks.iter_mut().for_each(|check| check.signal = None);
            }
            checks.iter_mut().for_each(|check| check.rule = Some(number));
            self.found.borrow_mut().checks.extend(checks);
        }
    }

    fn note_unwatched(&self, rule: u8) {
        let name = |signal| self.installation.signals.name(signal).to_owned();
        let signals: Vec<_> = self.passed_over.take().into_iter().map(name).collect();
        if !signals.is_empty() {
            let unwatched = Unwatched { rule, wording: wording(rule), signals };
            self.found.borrow_mut().unwatched.push(unwatched);
        }
    }

    /// A rule is broken by what it measured too, from the measurement at `first` on.
    fn restate(&self, first: usize, rule: u8) {
        let worst = self.found.borrow().measurements[first..]
            .iter()
            .max_by_key(|found| found.verdict)
            .cloned();
        if let Some(found) = worst.filter(|found| found.verdict != Verdict::Pass) {
            let seen = text!(
                "boom-left-top-after",
                boom = found.subject,
                seconds = f64::midpoint(found.low, found.high)
            );
            let (verdict, from, to) = (found.verdict, found.from, found.to);
            let check = Check {
                expected: wording(rule),
                seen: Some(seen),
                verdict,
                signal: found.signal,
                from,
                to,
                step: None,
                rule: None,
            };
            self.found.borrow_mut().checks.push(check);
        }
    }

    /// The step that a hunt for faults ends with.
    pub fn rules_hold(&self) {
        let over = self.passed(self.acted().high.max(self.block.still_at) + self.time_to_notice());
        self.warning();
        let expected = text!("safety-rules-were-watched");
        self.note(Verdict::Pass, None, self.until_now(self.block.since), expected, None);
        if over {
            self.safety_rules();
        }
    }

    fn longest_delay(&self) -> Time {
        self.site.approaches().map(|approach| approach.delay).max().unwrap_or_default()
    }

    /// The scenario itself keeps the crossing from closing, or did until too recently.
    fn excused(&self) -> Cond {
        let again = self.longest_delay() + self.limits.restart.longest() + self.time_to_close();
        let signals =
            self.site.crossing_signals.iter().filter(|_| self.site.behaviour.warning_ends_at_tm2);
        let tm2 = signals.map(|signal| self.limits.signal_limit.of(signal.tm2).shortest()).min();
        let given_up = tm2.map(|tm2| self.on(self.ports.facts.approaching).held_for(tm2));
        Cond::any([self.overridden(), self.misled()].into_iter().chain(given_up)).lingering(again)
    }

    /// A lamp that was mended needs a moment to flash again.
    fn lamp_out(&self, lamp: pzs_model::signal::Lamp) -> Cond {
        self.on(lamp.fault).lingering(self.pause(lamp.lit) + self.limits.reaction.longest())
    }

    /// A jammed boom may fail the crossing anywhere within the pre-ring's tolerance.
    fn surely_failed(&self) -> Cond {
        self.failed().surely()
    }

    fn road_is_protected(&self, rule: &Rule) {
        let train = self.on(self.ports.facts.on_road).unless(&self.excused());
        for red in self.ports.reds() {
            rule.whenever(&train.unless(&self.lamp_out(red)), red.lit, Aspect::Flashing);
        }
        for boom in &self.ports.barriers {
            let faulty =
                self.on(boom.jam).or(&self.on_if(boom.broken)).lingering(self.time_to_close());
            rule.whenever(&train.unless(&faulty), boom.down, Aspect::On);
        }
    }

    fn white_is_barred(&self, rule: &Rule) {
        if !self.site.has_white {
            return;
        }
        let closing = self.warning().or(&self.booms_up().not());
        let barred = self
            .failed()
            .or(&self.overridden())
            .or(&self.key_away())
            .held_for(self.limits.reaction.longest());
        for white in self.ports.whites() {
            rule.while_(&closing, white.lit, Aspect::Off);
            rule.while_(&barred, white.lit, Aspect::Off);
        }
    }

    fn booms_are_announced(&self, rule: &Rule) {
        if self.ports.barriers.is_empty() {
            return;
        }
        let restarting =
            self.unpowered().lingering(self.limits.restart.longest() + self.time_to_notice());
        let in_the_way = match self.site.behaviour.reds_until_booms_up {
            true => self.booms_up().not(),
            false => self.booms_down().and(&self.booms_up().not()),
        };
        for red in self.ports.reds() {
            rule.while_(
                &in_the_way.unless(&restarting).unless(&self.lamp_out(red)),
                red.lit,
                Aspect::Flashing,
            );
        }
        // With a red out on every head, the warning may have begun before any lamp showed it.
        let heads =
            self.ports.heads.iter().map(|head| Cond::any(head.reds.map(|red| self.lamp_out(red))));
        let unseen = Cond::all(heads).or(&restarting).lingering(self.time_to_close());
        let (warning, window) = (self.warning(), self.until_now(self.block.since));
        for (boom, ports) in
            self.ports.barriers.iter().enumerate().filter(|(_, ports)| self.counts(ports.up))
        {
            let limit = Limit { max: None, ..self.pre_ring_of(boom).clone() };
            for left in self
                .on(ports.up)
                .not()
                .rises(window)
                .into_iter()
                .filter(|left| !unseen.holds_at(left.high))
            {
                let early = warning
                    .current_or_next(left.low)
                    .filter(|red| (left - *red).low < limit.shortest());
                if let Some(red) = early.filter(|red| red.low <= left.high + self.time_to_notice())
                {
                    self.span(&limit, Subject(self.boom(boom).0, ports.up), red, left);
                }
            }
        }
    }

    fn booms_wait_for_the_train(&self, rule: &Rule) {
        let facts = self.ports.facts;
        let coming = self
            .on(facts.approaching)
            .held_for(self.longest_delay() + self.limits.reaction.longest());
        let guarded = coming.or(&self.on(facts.on_road)).unless(&self.excused());
        for boom in self.ports.barriers.iter().filter(|boom| self.counts(boom.down)) {
            let has_come_down = self.on(boom.down).latched_until(&guarded.not()).surely();
            rule.whenever(&has_come_down.and(&guarded), boom.down, Aspect::On);
        }
    }

    fn signals_tell_the_truth(&self, rule: &Rule) {
        if self.ports.crossing_signals.is_empty() && self.ports.covering_signals.is_empty() {
            return;
        }
        let reaction = self.limits.reaction.longest();
        let annulment = self.sure_annulment().held_for(self.time_to_notice());
        let unfit = self.surely_failed().or(&self.exclusion()).held_for(reaction).or(&annulment);
        // A warning whose every red is out cannot be seen, but then the crossing has failed.
        for (signal, id) in self.site.crossing_signals.iter().zip(&self.ports.crossing_signals) {
            let waited =
                self.warning().held_for(self.limits.warning_delay.of(signal.delay).shortest());
            rule.while_(&unfit, *id, Aspect::Off);
            rule.while_(&waited.lingering(reaction).not(), *id, Aspect::Off);
        }
        for (signal, id) in self.site.covering_signals.iter().zip(&self.ports.covering_signals) {
            let degraded = self.degraded().and(&Cond::constant(signal.held_when_degraded));
            rule.while_(&unfit.or(&degraded.held_for(reaction)), *id, Aspect::Off);
        }
    }

    fn keys_are_held(&self, rule: &Rule) {
        for post in 0..self.ports.posts.len() {
            for lock in [false, true].map(|dependent| Lock { post, dependent }) {
                let unmet =
                    self.lock_conditions(lock).lingering(self.limits.reaction.longest()).not();
                rule.while_(&unmet, lock.ports(self.ports).released, Aspect::Off);
            }
        }
    }
}
