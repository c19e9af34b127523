//! The stage on which steps act: it plays the plant into a rig, keeps the trace, and lets the judge
//! watch. It is the same for a virtual rig and a real one.

mod acts;
mod flight;
mod operator;
mod pump;
mod restore;

pub use acts::Which;
pub use operator::{Answer, Expects, Hands, Operator, Prompt};

use crate::plant::{Drive, Plant, Refusal};
use crate::record::{Entry, Sink};
use crate::rig::{LeftDriven, Links, Wiring};
use crate::stop::Stop;
use flight::{Flight, Lag};
use pzs_judge::trace::Trace;
use pzs_judge::{Block, Cause, CauseKind, Findings, Installation, Judge};
use pzs_judge::{ManualAct, ScenarioInfo};
use pzs_locales::{Text, text};
use pzs_model::signal::{BarrierPorts, SignalId, Value};
use pzs_time::{Interval, Time};
use std::collections::BTreeSet;

const MARGIN: Time = Time::from_millis(600_000);

/// Why a scenario cannot go on.
#[derive(Debug)]
pub enum Halt {
    Refused(Refusal),
    /// The step needs a signal that the rig lacks; it is among the log's `needs`.
    Unwired,
    /// Nobody is there to ask, or the person cannot do it.
    Unanswered(Text),
    /// The crossing went on while a person was at work, so this is no longer the scenario as written.
    Overtaken(Text),
    /// The rig spoiled this scenario. The next one may still run.
    RigFault(Text),
    /// The rest end the run.
    Lost(Text),
    Stopped,
    Unrecorded(std::io::Error),
}

impl Halt {
    pub fn ends_the_run(&self) -> bool {
        matches!(self, Self::Lost(_) | Self::Stopped | Self::Unrecorded(_))
    }

    pub fn reason(&self) -> Text {
        match self {
            Self::Refused(Refusal::Impossible { cause, .. }) => Text::same(cause),
            Self::Refused(Refusal::Lacks(why))
            | Self::Unanswered(why)
            | Self::Overtaken(why)
            | Self::RigFault(why)
            | Self::Lost(why) => why.clone(),
            Self::Unwired => {
                text!("rig-lacks-signals-that-it-needs")
            }
            Self::Stopped => {
                text!("run-was-stopped-on-request")
            }
            Self::Unrecorded(error) => {
                text!("record-cannot-be-written", error = error.to_string())
            }
        }
    }
}

impl From<Refusal> for Halt {
    fn from(refusal: Refusal) -> Self {
        Self::Refused(refusal)
    }
}

/// What a scenario leaves behind, apart from its findings.
#[derive(Debug, Default)]
pub struct Log {
    pub notes: Vec<Text>,
    pub manual: Vec<ManualAct>,
    /// Every signal that was driven, or that a check could not do without.
    pub needs: BTreeSet<SignalId>,
}

/// A barrier drive that the bench plays.
struct Emulated {
    ports: BarrierPorts,
    drive: Drive,
    /// The end positions as last written.
    ends: [bool; 2],
}

/// Everything that a stage works with.
pub struct Cast<'a> {
    pub setting: Installation<'a>,
    pub wiring: &'a Wiring,
    pub links: &'a mut dyn Links,
    pub sink: &'a mut dyn Sink,
    pub hands: Hands<'a>,
    pub stop: Stop,
}

pub struct Stage<'a> {
    cast: Cast<'a>,
    /// Trains are played as wheels; otherwise as contacts.
    axles: bool,
    values: Vec<Value>,
    trace: Trace,
    plant: Plant<'a>,
    drives: Vec<Emulated>,
    flight: Flight,
    /// How far each device with observations has been observed.
    through: Vec<(usize, Time)>,
    /// Edges that a waiting judge may want to see.
    news: Vec<(SignalId, Time)>,
    block: Block,
    /// The step that is being played; nothing between scenarios, when no edge is recorded.
    step: Option<usize>,
    crossings: usize,
    /// No check waits beyond this, so that a controller that never settles cannot hold up the run.
    deadline: Time,
    /// A stimulus that a person was asked to work, and has not confirmed.
    in_hand: Option<SignalId>,
    pub log: Log,
}

impl<'a> Stage<'a> {
    /// Drives nothing yet.
    pub fn new(cast: Cast<'a>) -> Self {
        let (Installation { site, signals, .. }, wiring) = (cast.setting, cast.wiring);
        let now = cast.links.now();
        let values: Vec<_> = signals.iter().map(|(_, signal)| signal.rest).collect();
        let axles = !signals.own().sections.iter().any(|section| wiring.drives(section.contact));
        let drives = site.with_neighbour().zip(&signals.crossings).flat_map(|(site, ports)| {
            let emulated = ports.barriers.iter().filter(|ports| wiring.drives(ports.down));
            emulated.map(|&ports| Emulated {
                ports,
                drive: Drive::new(site.times.barrier_travel),
                ends: [true, false],
            })
        });
        let watched = wiring.iter().filter(|(id, wire)| !wire.stimulus && !wiring.is_manual(*id));
        let devices: BTreeSet<_> = watched.map(|(_, wire)| wire.device).collect();
        Self {
            axles,
            trace: Trace::new(site, signals, &wiring.sights(signals), &values, now),
            values,
            plant: Plant::new(site, signals, wiring, axles, 1),
            drives: drives.collect(),
            flight: Flight::default(),
            through: devices.into_iter().map(|device| (device, -Time::NEVER)).collect(),
            news: Vec::new(),
            block: idle_block(now),
            step: None,
            crossings: 1,
            deadline: Time::NEVER,
            in_hand: None,
            log: Log::default(),
            cast,
        }
    }

    pub fn setting(&self) -> Installation<'a> {
        self.cast.setting
    }

    pub fn now(&self) -> Time {
        self.cast.links.now()
    }

    /// Seconds since the scenario began.
    pub fn elapsed(&self) -> f64 {
        (self.now() - self.trace.start).secs()
    }

    /// The same for the instant up to which everything has been seen.
    pub fn known(&self) -> f64 {
        (self.trace.known - self.trace.start).secs()
    }

    pub fn longest_gap(&self) -> Time {
        self.trace.longest_gap
    }

    pub fn record(&mut self, entry: Entry) -> Result<(), Halt> {
        self.cast.sink.record(entry).map_err(Halt::Unrecorded)
    }

    fn fresh_trace(&mut self) {
        let Installation { site, signals, .. } = self.cast.setting;
        self.trace =
            Trace::new(site, signals, &self.cast.wiring.sights(signals), &self.values, self.now());
        self.block = idle_block(self.trace.start);
    }

    /// Trains run through the neighbour too if `crossings` is 2.
    pub fn begin_scenario(&mut self, info: &ScenarioInfo, crossings: usize) -> Result<(), Halt> {
        let (Installation { site, signals, .. }, wiring) = (self.cast.setting, self.cast.wiring);
        self.plant = Plant::new(site, signals, wiring, self.axles, crossings);
        (self.crossings, self.log, self.step) = (crossings, Log::default(), Some(0));
        self.flight.lag = Lag::default();
        self.fresh_trace();
        let initial: Vec<_> = (signals.iter().map(|(id, _)| (id, self.values[id.0])))
            .filter(|(id, _)| self.is_recorded(*id))
            .collect();
        self.record(Entry::ScenarioStarted { info, initial: &initial })
    }

    /// Nobody knows a manual observation between two looks, and most scenarios leave out the neighbour.
    fn is_recorded(&self, signal: SignalId) -> bool {
        let wiring = self.cast.wiring;
        match wiring.wire(signal) {
            _ if self.crossings == 1 && signal.0 >= self.cast.setting.signals.own_count() => false,
            Some(wire) => wire.stimulus || !wiring.is_manual(signal),
            None => self.cast.setting.signals[signal].role == pzs_model::signal::Role::Fact,
        }
    }

    /// Gives the scenario this long, and a margin, apart from the time that people take.
    pub fn allow(&mut self, time: Time) {
        self.deadline = self.now() + time + MARGIN;
    }

    /// Where there is no estimate: the longest that any check has cause to wait from here.
    pub fn allow_any_check(&mut self) {
        let site = self.cast.setting.site;
        let tm2 = site.crossing_signals.iter().map(|signal| signal.tm2).max().unwrap_or_default();
        let longest =
            site.limits.battery_endurance.longest().max(site.limits.annulment.longest()).max(tm2);
        self.allow((self.plant.still_at - self.now()).max(Time::ZERO) + longest * 2);
    }

    /// Changes whenever the stage has been played on.
    pub fn progress(&self) -> (Time, usize) {
        (self.trace.known, self.block.answers.len())
    }

    pub fn make_safe(&mut self) -> Result<(), Vec<LeftDriven>> {
        let mut left = self.cast.links.make_safe().err().unwrap_or_default();
        left.extend(self.left_by_hand());
        if left.is_empty() { Ok(()) } else { Err(left) }
    }

    pub fn begin_step(&mut self, index: usize) -> Result<(), Halt> {
        self.step = Some(index);
        self.record(Entry::StepStarted { index, at: self.now() - self.trace.start })
    }

    /// What follows is judged from here on.
    pub fn begin_block(&mut self) {
        self.block.since = self.trace.known;
        self.block.answers.clear();
    }

    pub fn end_scenario(&mut self) -> Log {
        (self.step, self.deadline) = (None, Time::NEVER);
        if let Some((phase, to)) = self.plant.widened() {
            self.log.notes.push(text!("wheel-phases-widened", phase, min_pulse = to));
        }
        std::mem::take(&mut self.log)
    }

    /// What a check finds in the trace so far.
    pub fn look(&mut self, crossing: usize, check: &dyn Fn(&Judge)) -> Findings {
        self.block.still_at = self.plant.still_at;
        let findings = Judge::ask(self.cast.setting, crossing, &self.trace, &self.block, check);
        self.log.needs.extend(&findings.needs);
        findings
    }

    /// Plays on, and asks people, until the check is complete.
    pub fn watch(&mut self, crossing: usize, check: &dyn Fn(&Judge)) -> Result<Findings, Halt> {
        loop {
            let findings = self.look(crossing, check);
            match (&findings.ask, findings.wait) {
                (Some(question), _) => self.ask(question.clone())?,
                (None, Some(wake)) if self.trace.known <= self.deadline => {
                    self.play_past(wake, &findings.reads)?
                }
                (None, _) => return Ok(findings),
            }
        }
    }

    /// The safety rules over the whole scenario so far, for each crossing that its trains work.
    pub fn safety_rules(&mut self) -> Vec<Findings> {
        let whole = Block {
            still_at: self.plant.still_at,
            by_hand: self.block.by_hand.clone(),
            ..idle_block(self.trace.start)
        };
        let rules = |judge: &Judge| judge.safety_rules();
        (0..self.crossings)
            .map(|crossing| Judge::ask(self.cast.setting, crossing, &self.trace, &whole, rules))
            .collect()
    }
}

fn idle_block(now: Time) -> Block {
    let cause =
        Cause { kind: CauseKind::Stimulus, at: Interval::exactly(now), side: None, manual: false };
    Block {
        since: now,
        cause,
        still_at: Time::ZERO,
        heading: None,
        answers: Vec::new(),
        waits: Vec::new(),
        by_hand: Vec::new(),
        seen_changing: Vec::new(),
    }
}
