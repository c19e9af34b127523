//! What staff and pedestrians get from the crossing: indications, messages, keys, and the signal
//! for the blind.

use super::measure::{Claim, Subject};
use super::{Aspect, Judge};
use crate::Verdict;
use crate::trace::Cond;
use crate::words::state_name;
use pzs_locales::text;
use pzs_model::signal::{Lock, SignalId};
use pzs_model::site::{Limit, PostEffect, State};
use pzs_time::{Interval, Time};

fn signal_of(list: &[(State, SignalId)], state: State) -> Option<SignalId> {
    list.iter().find(|(has, _)| *has == state).map(|(_, signal)| *signal)
}

impl Judge<'_> {
    /// When a state began that the procedure should have brought about.
    fn state_begins(&self, state: State) -> Option<Interval> {
        match state {
            State::Warning => return self.first_red(),
            State::Closed => return self.last_boom(|boom| self.comes_down(boom)),
            _ => {}
        }
        let found = self.state(state).current_or_next(self.anchor());
        let latest = self.acted().high + self.time_to_close() + self.site.behaviour.boom_timeout;
        if found.is_none() && self.passed(latest) {
            let expected = text!("state-arises", state = state_name(state));
            let seen = text!("procedure-does-not-bring-it-about");
            self.note(
                Verdict::Inconclusive,
                None,
                self.until_now(self.anchor()),
                expected,
                Some(seen),
            );
        }
        found
    }

    /// Measures how long after `cause` a signal comes on, and gives that instant.
    pub(super) fn answers(
        &self,
        subject: Subject,
        cause: Interval,
        limit: &Limit,
    ) -> Option<Interval> {
        let claim = self.claim(subject.1, Aspect::On);
        let shown = self.event(&claim, || Some((cause, limit.longest())))?;
        // The controller knows its state a little before its lamps and booms show it.
        self.not_before(&claim, shown, cause.low - self.limits.reaction.longest());
        self.span(limit, subject, cause, shown);
        Some(shown).filter(|_| self.asked_about(&claim).is_none())
    }

    pub fn indicated(&self, state: State) {
        let Some(signal) = signal_of(&self.ports.indications, state) else { return };
        let Some(begins) = self.state_begins(state) else { return };
        if let Some(shown) =
            self.answers(Subject(state.name(), signal), begins, &self.limits.indication)
        {
            let claim = self.claim(signal, Aspect::On);
            self.passed(shown.high + self.limits.reaction.longest());
            let lasts = Cond::after(shown).and(&self.state(state));
            self.while_(&lasts, &claim, text!("while-state-lasts", statement = claim.so));
        }
    }

    pub fn not_indicated(&self, state: State) {
        if let Some(signal) = signal_of(&self.ports.indications, state) {
            let ends = if matches!(state, State::Warning | State::Closed) {
                self.time_to_open()
            } else {
                Time::ZERO
            };
            self.holds_after(
                &self.claim(signal, Aspect::Off),
                ends + self.limits.indication.longest(),
            );
        }
    }

    pub fn message_sent(&self, state: State) {
        let Some(signal) = signal_of(&self.ports.messages, state) else { return };
        if let Some(begins) = self.state_begins(state) {
            self.answers(Subject(state.name(), signal), begins, &self.limits.message);
        }
    }

    pub fn state_indications_follow(&self) {
        for &(state, signal) in &self.ports.indications {
            self.follows(Subject(state.name(), signal), &self.state(state));
        }
    }

    pub fn section_indications_follow(&self) {
        for (shown, signal) in
            self.site.section_indications.iter().zip(&self.ports.section_indications)
        {
            let own = shown.sections.iter().map(|&section| self.ports.sections[section]);
            let next_door = self.installation.signals.crossings.get(1).filter(|_| !self.next_door);
            let others = shown
                .neighbour_sections
                .iter()
                .filter_map(|&section| Some(next_door?.sections[section]));
            let occupied = Cond::any(own.chain(others).map(|section| self.on(section.train)));
            self.follows(Subject(&shown.name, *signal), &occupied);
        }
    }

    /// Measures each change of an indication, and checks it in between.
    fn follows(&self, subject: Subject, state: &Cond) {
        let (limit, window) = (&self.limits.indication, self.until_now(self.block.since));
        self.passed(self.acted().high + limit.longest());
        for (state, aspect) in [(state.clone(), Aspect::On), (state.not(), Aspect::Off)] {
            let claim = self.claim(subject.1, aspect);
            for change in state.rises(window) {
                self.passed(change.high + limit.longest());
                let shown = claim.cond.first(change.low);
                if let Some(shown) =
                    shown.filter(|shown| state.holds_over(Interval::new(change.high, shown.high)))
                {
                    self.span(limit, subject, change, shown);
                }
            }
            let expected = text!("after-its-state", time = limit.longest(), statement = claim.so);
            self.while_(&state.held_for(limit.longest()), &claim, expected);
        }
    }

    /// What must be so for a lock to give up its key.
    pub(super) fn lock_conditions(&self, lock: Lock) -> Cond {
        let ports = self.ports.posts[lock.post];
        if !lock.dependent {
            return self.on(ports.dependent.inserted);
        }
        let service = self.on(ports.service.inserted);
        match self.site.posts[lock.post].effect {
            PostEffect::Excludes => service,
            PostEffect::Warns { after } => {
                service.and(&self.warning().held_for(after)).and(&self.booms_down())
            }
        }
    }

    /// The limit for a lock's release, and how long its conditions may take to come about.
    fn lock_times(&self, lock: Lock) -> (&Limit, Time) {
        match self.site.posts[lock.post].effect {
            PostEffect::Warns { after } if lock.dependent => {
                (&self.limits.key_release, self.time_to_close().max(self.time_to_warn() + after))
            }
            _ => (&self.limits.reaction, Time::ZERO),
        }
    }

    pub fn lock_releases_in_time(&self, lock: Lock) {
        let (post, released) = (&self.site.posts[lock.post], lock.ports(self.ports).released);
        let name = if lock.dependent { &post.dependent_lock } else { &post.service_lock };
        let conditions = Claim {
            signal: released,
            aspect: None,
            cond: self.lock_conditions(lock),
            so: text!("lock-conditions-met", lock = name),
            not_so: text!("they-are-not-met"),
        };
        let (limit, takes) = self.lock_times(lock);
        if let Some(met) = self.event(&conditions, || Some((self.acted(), takes))) {
            self.answers(Subject(name, released), met, limit);
        }
    }

    /// Before a key is taken.
    pub fn lock_has_released(&self, lock: Lock) {
        let (limit, takes) = self.lock_times(lock);
        let claim = self.claim(lock.ports(self.ports).released, Aspect::On);
        let now = Interval::exactly(self.trace.known.min(self.acted().high));
        if claim.cond.first(self.trace.known - Time::from_nanos(1)).is_none() {
            self.await_(&claim, self.block.since, (now, takes + limit.longest()));
        }
    }

    pub fn lock_holds(&self, lock: Lock) {
        let claim = self.claim(lock.ports(self.ports).released, Aspect::Off);
        self.holds_after(&claim, self.limits.reaction.longest());
    }

    /// The signal for the blind says "stop", or else "clear".
    pub fn blind_signal_sounds(&self, stop: bool) {
        let Some(signal) = self.ports.blind_signal else { return };
        let limit = if stop { &self.limits.blind_stop_rate } else { &self.limits.blind_clear_rate };
        let takes = if stop { self.time_to_warn() } else { self.time_to_notice() };
        let from =
            (self.acted().high + takes + self.limits.reaction.longest()).max(self.block.since);
        self.passed(from + self.dwell());
        if let Some(series) = self.cycles(signal, from, &Cond::constant(true), from) {
            self.rate(limit, 1.0, Subject(&self.site.id, signal), &series);
            self.throughout(&self.claim(signal, Aspect::Flashing), self.until_now(from));
        }
    }

    pub fn blind_signal_silent(&self) {
        if let Some(signal) =
            self.ports.blind_signal.filter(|_| self.site.behaviour.blind_on_request)
        {
            self.holds_after(&self.claim(signal, Aspect::Off), self.limits.reaction.longest());
        }
    }
}
