//! Measurements, safety rules and verdicts, as pure functions of the trace and the site.
//!
//! A check may be asked at any time. It gives what it can prove so far and says how long it must
//! still watch, so the order in which checks are asked changes nothing.

mod alternation;
mod bells;
mod booms;
mod lamps;
mod measure;
mod people;
mod rules;
mod signals;
mod staff;
mod standing;
mod states;
mod warning;

pub use lamps::Colour;

pub use signals::Covering;

use crate::recording::Block;
use crate::trace::{Cond, Sight, Trace};
use crate::{Aspect, CauseKind, Installation, Question, Recording, Verdict};
use crate::{Check, Measurement, Unwatched};
use pzs_model::signal::{Ports, SignalId};
use pzs_model::site::{Limits, Site};
use pzs_time::{Interval, Time};
use std::cell::{Cell, RefCell};
use std::collections::BTreeSet;

#[derive(Clone, Debug, Default)]
pub struct Findings {
    pub measurements: Vec<Measurement>,
    pub checks: Vec<Check>,
    pub unwatched: Vec<Unwatched>,
    /// The check is not complete before the trace has passed this instant.
    pub wait: Option<Time>,
    pub ask: Option<Question>,
    /// The signals that it cannot do without, and all those whose edges may change it.
    pub needs: Vec<SignalId>,
    pub reads: Vec<SignalId>,
}

impl Findings {
    pub fn complete(&self) -> bool {
        self.wait.is_none() && self.ask.is_none()
    }

    /// With no finding, the site lacks what the check is about.
    pub fn verdict(&self) -> Verdict {
        let measured = self.measurements.iter().map(|found| found.verdict);
        let checked = self.checks.iter().map(|found| found.verdict);
        measured.chain(checked).max().unwrap_or(Verdict::NotApplicable)
    }
}

pub struct Judge<'a> {
    site: &'a Site,
    limits: &'a Limits,
    ports: &'a Ports,
    /// Whether this is the site's neighbour.
    next_door: bool,
    installation: &'a Installation,
    trace: &'a Trace,
    block: &'a Block,
    found: RefCell<Findings>,
    /// Signals that are not wired are passed over, not needed.
    optional: Cell<bool>,
    passed_over: RefCell<BTreeSet<SignalId>>,
}

impl<'a> Judge<'a> {
    /// `crossing` is 1 for the neighbour.
    pub fn ask(
        installation: &'a Installation,
        crossing: usize,
        recording: &'a Recording,
        check: impl FnOnce(&Self),
    ) -> Findings {
        Self::ask_in(&recording.block, installation, crossing, &recording.trace, check)
    }

    /// The safety rules over the whole scenario so far.
    pub fn rules(installation: &Installation, crossing: usize, recording: &Recording) -> Findings {
        let whole = recording.block.whole();
        Judge::ask_in(&whole, installation, crossing, &recording.trace, Judge::safety_rules)
    }

    fn ask_in(
        block: &'a Block,
        installation: &'a Installation,
        crossing: usize,
        trace: &'a Trace,
        check: impl FnOnce(&Self),
    ) -> Findings {
        let Some(site) = installation.site.with_neighbour().nth(crossing) else {
            return Findings::default();
        };
        let judge = Self {
            site,
            limits: &site.limits,
            ports: &installation.signals.crossings[crossing],
            next_door: crossing > 0,
            installation,
            trace,
            block,
            found: RefCell::default(),
            optional: Cell::new(false),
            passed_over: RefCell::default(),
        };
        check(&judge);
        judge.excuse_waiting();
        judge.found.into_inner()
    }

    /// Whether the trace has passed `instant`. If not, the check asks to be called again.
    fn passed(&self, instant: Time) -> bool {
        let passed = self.trace.known > instant;
        if !passed {
            let wait = &mut self.found.borrow_mut().wait;
            *wait = Some(wait.map_or(instant, |wait| wait.min(instant)));
        }
        passed
    }

    fn watched(&self, signal: SignalId) -> bool {
        matches!(self.trace.sight(signal), Sight::Played | Sight::Watched(_))
    }

    /// Runs checks that make do with whatever the rig watches.
    fn where_wired<T>(&self, checks: impl FnOnce() -> T) -> T {
        let before = self.optional.replace(true);
        let result = checks();
        self.optional.set(before);
        result
    }

    /// Whether a check should look at the signal.
    fn counts(&self, signal: SignalId) -> bool {
        let counts = !self.optional.get() || self.watched(signal);
        self.passed_over.borrow_mut().extend((!counts).then_some(signal));
        counts
    }

    /// Notes that the signal is read, and gives `read` if it can be.
    fn read(&self, signal: SignalId, read: impl FnOnce(&Trace) -> Cond) -> Cond {
        let mut found = self.found.borrow_mut();
        found.reads.push(signal);
        if !self.optional.get() && self.trace.sight(signal) != Sight::Played {
            found.needs.push(signal);
        }
        if self.watched(signal) { read(self.trace) } else { Cond::default() }
    }

    fn on(&self, signal: SignalId) -> Cond {
        self.read(signal, |trace| trace.on(signal))
    }

    /// False for equipment that the site lacks.
    fn on_if(&self, signal: Option<SignalId>) -> Cond {
        signal.map_or_else(|| Cond::constant(false), |signal| self.on(signal))
    }

    fn flashing(&self, signal: SignalId) -> Cond {
        self.read(signal, |trace| trace.flashing(signal))
    }

    /// Events are looked for from here: what is under way then, or else comes next.
    fn anchor(&self) -> Time {
        self.block.since.max(self.block.cause.at.low)
    }

    /// From an instant to as far as the trace goes.
    fn until_now(&self, from: Time) -> Interval {
        Interval::new(from, self.trace.known)
    }

    /// When the last thing that the bench did was over.
    fn acted(&self) -> Interval {
        let cause = self.block.cause;
        match cause.kind {
            CauseKind::Train => self.trains_still(),
            CauseKind::Annulment => self.annulment_end().unwrap_or(cause.at),
            CauseKind::Stimulus | CauseKind::Reset | CauseKind::Restart => cause.at,
        }
    }

    fn trains_still(&self) -> Interval {
        let still_at = self.block.still_at;
        Interval::new(still_at, still_at + self.limits.stimulus_lateness.longest())
    }

    fn delay(&self) -> Time {
        self.block
            .cause
            .side
            .map_or(Time::ZERO, |side| self.site.first_track().approaches[side].delay)
    }
}
