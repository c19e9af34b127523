//! The start and the end of a warning, and the trains that cause them.

use super::measure::{Claim, Subject};
use super::{Aspect, CauseKind, Judge};
use crate::Verdict;
use crate::trace::Cond;
use pzs_locales::{Text, text};
use pzs_model::signal::SignalId;
use pzs_model::site::Limit;
use pzs_time::{Interval, Time};

impl Judge<'_> {
    /// A move of the bench's own trains that the step counts on.
    fn train_event(
        &self,
        found: Option<Interval>,
        fact: SignalId,
        expected: Text,
    ) -> Option<Interval> {
        let over = self.block.still_at.max(self.anchor()) + self.limits.stimulus_lateness.longest();
        if found.is_none() && self.passed(over) {
            let seen = text!("procedure-plays-no-such-move");
            self.note(
                Verdict::Inconclusive,
                Some(fact),
                self.until_now(self.anchor()),
                expected,
                Some(seen),
            );
        }
        found
    }

    pub(super) fn train_enters(&self) -> Option<Interval> {
        let fact = self.ports.facts.approaching;
        let found = self.on(fact).current_or_next(self.anchor());
        self.train_event(found, fact, text!("train-enters-approach"))
    }

    pub(super) fn train_at_road(&self) -> Option<Interval> {
        let fact = self.ports.facts.on_road;
        let found = self.on(fact).current_or_next(self.anchor());
        self.train_event(found, fact, text!("train-reaches-road"))
    }

    /// The last axle is clear of the overlap, or back out of the approach.
    pub(super) fn train_clears(&self) -> Option<Interval> {
        let fact = self.ports.facts.approaching;
        let found = self.on(fact).not().first(self.train_enters()?.high);
        self.train_event(found, fact, text!("train-clears-crossing"))
    }

    /// What calls for the warning, before any warning delay.
    pub(super) fn call(&self) -> Option<Interval> {
        match self.block.cause.kind {
            CauseKind::Train => self.train_enters(),
            _ => Some(self.acted()),
        }
    }

    /// The heads that have a red left to show.
    pub(super) fn working_heads(&self) -> impl Iterator<Item = usize> + '_ {
        let dark =
            |head: usize| self.ports.heads[head].reds.iter().all(|red| self.is_out(red.fault));
        (0..self.ports.heads.len()).filter(move |&head| !dark(head))
    }

    /// Whether the bench has had this fault in since its last act.
    pub(super) fn is_out(&self, fault: SignalId) -> bool {
        let from = self.block.since.max(self.block.cause.at.high);
        self.on(fault).first(from.min(self.trace.known - Time::from_nanos(1))).is_some()
    }

    pub(super) fn head(&self, head: usize) -> Subject<'_> {
        Subject(&self.site.heads[head], self.ports.heads[head].reds[0].lit)
    }

    fn head_warns(&self, head: usize, warns: bool) -> Claim {
        let (name, reds) = (&self.site.heads[head], self.ports.heads[head].reds);
        let cond = Cond::any(reds.map(|red| self.on(red.lit)));
        let red = text!("head-shows-red", head = name);
        let dark = text!("head-shows-no-red", head = name);
        let (cond, so, not_so) = if warns { (cond, red, dark) } else { (cond.not(), dark, red) };
        Claim { signal: reds[0].lit, aspect: None, cond, so, not_so }
    }

    pub(super) fn warning_claim(&self) -> Claim {
        Claim {
            signal: self.ports.heads[0].reds[0].lit,
            aspect: None,
            cond: self.warning(),
            so: text!("warning-runs"),
            not_so: text!("there-is-no-warning"),
        }
    }

    pub(super) fn first_red(&self) -> Option<Interval> {
        self.event(&self.warning_claim(), || Some((self.call()?, self.time_to_warn())))
    }

    pub(super) fn head_starts(&self, head: usize) -> Option<Interval> {
        self.event(&self.head_warns(head, true), || Some((self.call()?, self.time_to_warn())))
    }

    /// The end of the head's last flash, once no other can follow it.
    pub(super) fn head_ends(
        &self,
        head: usize,
        after: impl FnOnce() -> Option<(Interval, Time)>,
    ) -> Option<Interval> {
        let (start, claim) = (self.head_starts(head)?, self.head_warns(head, false));
        let pause = self.pause(claim.signal);
        let dark = claim.cond.first(start.high);
        if dark.is_some_and(|dark| self.trace.known > dark.high + pause) {
            return dark;
        }
        // Between two flashes a head is dark too, so only what came before that counts.
        let (cause, allowed) = after()?;
        if self.trace.known <= cause.high + allowed * 2 + pause * 3 {
            self.passed(dark.map_or(self.trace.known, |dark| dark.high) + pause);
            return None;
        }
        let so_far = Cond::after(Interval::exactly(self.trace.known - pause));
        self.event_from(&Claim { cond: claim.cond.unless(&so_far), ..claim }, start.high, || {
            Some((cause, allowed))
        })
    }

    fn warning_starts(&self, limit: &Limit) {
        let Some(call) = self.call() else { return };
        for head in self.working_heads() {
            let claim = self.head_warns(head, true);
            if let Some(start) = self.event(&claim, || Some((call, self.delay() + limit.longest())))
            {
                self.not_before(&claim, start, call.low);
                self.span(limit, self.head(head), call + self.delay(), start);
            }
        }
    }

    pub fn warning_reacts(&self) {
        self.warning_starts(&self.limits.reaction);
    }

    pub fn warning_restarts(&self) {
        self.warning_starts(&self.limits.restart);
    }

    pub fn warning_waits_for_its_delay(&self) {
        let mut limit = self.limits.warning_delay.of(self.delay());
        limit.max = limit.max.map(|max| max + self.limits.reaction.longest().secs());
        for head in self.working_heads().filter(|_| self.delay() > Time::ZERO) {
            if let Some((call, start)) = self.call().zip(self.head_starts(head)) {
                self.span(&limit, self.head(head), call, start);
            }
        }
    }

    pub fn warning_time(&self) {
        for head in self.working_heads() {
            if let Some((start, train)) = self.head_starts(head).zip(self.train_at_road()) {
                self.span(&self.limits.warning_time, self.head(head), start, train);
            }
        }
    }

    pub(super) fn annulment_begins(&self) -> Option<Interval> {
        let expected = text!("train-departs-under-annulment");
        self.train_event(self.annulment_start(), self.ports.facts.departing, expected)
    }

    /// Waits until the warning could first return. One that returns sooner is measured.
    pub fn annulment_almost_over(&self) {
        if let Some(start) = self.annulment_begins() {
            // The block after this one must begin before the limit does.
            let margin = self.limits.observation_gap.longest() * 2;
            let until = start.low + self.limits.annulment.shortest() - margin;
            let dark = self.warning().not().held_for(self.pause(self.head(0).1)).first(start.high);
            match dark.and_then(|dark| self.warning().first(dark.high)) {
                Some(back) if back.high < until => self.warning_returns_after_annulment(),
                _ => _ = self.passed(until),
            }
        }
    }

    pub fn warning_returns_after_annulment(&self) {
        let limit = &self.limits.annulment;
        let Some(start) = self.annulment_begins() else { return };
        for head in self.working_heads() {
            let (claim, allowed) = (self.head_warns(head, true), limit.longest());
            let Some(from) = claim.cond.not().held_for(self.pause(claim.signal)).first(start.high)
            else {
                self.head_ends(head, || Some((start, self.time_to_open())));
                continue;
            };
            if let Some(back) = self.event_from(&claim, from.high, || Some((start, allowed))) {
                self.span(limit, self.head(head), start, back);
            }
        }
    }

    /// What frees the crossing: a reset, or else the train.
    pub(super) fn freed(&self) -> Option<Interval> {
        match self.block.cause.kind {
            CauseKind::Reset => Some(self.block.cause.at),
            _ => self.train_clears(),
        }
    }

    pub fn opens_after_train(&self) {
        if let Some(freed) = self.freed() {
            self.opens(freed, &self.limits.release);
        }
    }

    pub fn opens_on_command(&self) {
        self.opens(self.block.cause.at, &self.limits.reaction);
    }

    fn opens(&self, cause: Interval, limit: &Limit) {
        let after = || Some((cause, limit.longest()));
        for boom in 0..self.ports.barriers.len() {
            if let Some(left) = self.leaves_bottom(boom, after) {
                self.not_before(
                    &self.claim(self.ports.barriers[boom].down, Aspect::Off),
                    left,
                    cause.low,
                );
                self.span(limit, self.boom(boom), cause, left);
            }
        }
        for head in self.working_heads().filter(|_| self.ports.barriers.is_empty()) {
            let Some(dark) = self.head_ends(head, after) else { continue };
            let mut reds = self.ports.heads[head].reds.iter().filter(|red| !self.is_out(red.fault));
            // A warning that ends between two flashes was dark a little before it ended.
            let between_flashes = reds.all(|red| self.flashing(red.lit).holds_over(cause));
            let (time, span) = (dark - cause, cause.hull(dark));
            let time = if between_flashes { time.later(Interval::default()) } else { time };
            if !between_flashes {
                self.not_before(&self.head_warns(head, false), dark, cause.low);
            }
            self.value(limit, self.head(head), [time.low.secs(), time.high.secs()], span, None);
        }
    }

    /// When the reds may stop: the booms are up, or have started to rise, or the train has cleared.
    pub(super) fn reds_may_end(&self) -> Option<Interval> {
        match self.site.behaviour.reds_until_booms_up {
            _ if self.ports.barriers.is_empty() => self.freed(),
            true => self.last_boom(|boom| self.back_up(boom)),
            false => self.first_boom(|boom| self.rises(boom)),
        }
    }

    pub(super) fn reds_end(&self, head: usize) -> Option<Interval> {
        let limit = if self.ports.barriers.is_empty() {
            &self.limits.release
        } else {
            &self.limits.warning_end
        };
        self.head_ends(head, || Some((self.reds_may_end()?, limit.longest())))
    }

    pub fn reds_end_in_time(&self) {
        for head in self.working_heads().filter(|_| !self.ports.barriers.is_empty()) {
            if let Some((up, dark)) = self.reds_may_end().zip(self.reds_end(head)) {
                self.span(&self.limits.warning_end, self.head(head), up, dark);
            }
        }
    }

    pub fn warning_outlasts_battery_time(&self) {
        let limit = &self.limits.battery_endurance;
        let (Some(mains), Some(first_red)) = (self.ports.mains, self.first_red()) else { return };
        let expected = text!("mains-is-lost");
        let lost =
            self.train_event(self.mains_lost().current_or_next(self.anchor()), mains, expected);
        let Some(start) = lost.map(|lost| lost.later(first_red)) else { return };
        let pause = self.pause(self.head(0).1);
        let dark = self.warning().not().held_for(pause);
        let end = match dark.first(start.high) {
            Some(dark) => dark - pause,
            None if self.passed(start.high + limit.shortest() + pause * 2) => Interval::new(
                dark.earliest(start.high).min(self.trace.known) - pause,
                self.trace.known,
            ),
            None => return,
        };
        self.span(limit, Subject(&self.site.id, mains), start, end);
    }

    pub fn warning_has_started(&self) {
        self.first_red();
    }

    pub fn train_has_cleared(&self) {
        self.train_clears();
    }
}
