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
pub use people::{Answered, Question, Reply, Topic};
pub use signals::Covering;

use crate::words::{Aspect, Words};

use crate::Verdict;
use crate::trace::{Cond, Sight, Trace};
use crate::{Check, Measurement, Unwatched};
use pzs_model::signal::{Ports, SignalId, Signals};
use pzs_model::site::{Direction, Limits, Site};
use pzs_time::{Interval, Time};
use std::cell::{Cell, RefCell};
use std::collections::BTreeSet;

/// The last thing that the bench did to the crossing. Reaction times count from it.
#[derive(Clone, Copy, Debug)]
pub struct Cause {
    pub kind: CauseKind,
    /// For a train, when its move was ordered: the trace tells when it arrived anywhere.
    pub at: Interval,
    /// The approach whose warning delay applies.
    pub side: Option<Direction>,
    pub manual: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CauseKind {
    Train,
    Stimulus,
    Reset,
    /// The supply is back after a total loss.
    Restart,
    /// Nothing but tA running out.
    Annulment,
}

/// The `When` steps that a run of `Then` steps follows.
#[derive(Clone, Debug)]
pub struct Block {
    /// Where the block before it ended.
    pub since: Time,
    pub cause: Cause,
    /// When the trains have made every move that was ordered.
    pub still_at: Time,
    /// The way of the last move.
    pub heading: Option<Direction>,
    pub answers: Vec<Answered>,
    /// When the scenario has waited for an answer, in earlier blocks too.
    pub waits: Vec<Interval>,
    /// Those of the whole scenario in which a person was working a stimulus.
    pub by_hand: Vec<Interval>,
    /// The signals whose change a person has been asked about in the scenario.
    pub seen_changing: Vec<SignalId>,
}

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

/// What stays the same through a run.
#[derive(Clone, Copy)]
pub struct Installation<'a> {
    pub site: &'a Site,
    pub signals: &'a Signals,
    pub words: &'a Words,
}

pub struct Judge<'a> {
    site: &'a Site,
    limits: &'a Limits,
    ports: &'a Ports,
    /// Whether this is the site's neighbour.
    next_door: bool,
    setting: Installation<'a>,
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
        setting: Installation<'a>,
        crossing: usize,
        trace: &'a Trace,
        block: &'a Block,
        check: impl FnOnce(&Self),
    ) -> Findings {
        let Some(site) = setting.site.with_neighbour().nth(crossing) else {
            return Findings::default();
        };
        let judge = Self {
            site,
            limits: &site.limits,
            ports: &setting.signals.crossings[crossing],
            next_door: crossing > 0,
            setting,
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

    pub fn site(&self) -> &Site {
        self.site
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
