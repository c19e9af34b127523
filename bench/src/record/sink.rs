//! What the engine tells the record, the terminal and the console while it runs.

use super::{ScenarioInfo, ScenarioResult};
use pzs_locales::Text;
use pzs_model::signal::{SignalId, Value};
use pzs_model::units::{Km, Metres};
use pzs_time::{Interval, Time};

/// Times count from the start of the current scenario.
#[derive(Clone, Copy, Debug)]
pub enum Entry<'a> {
    /// `initial` has the value of every wired signal and every fact.
    ScenarioStarted { info: &'a ScenarioInfo, initial: &'a [(SignalId, Value)] },
    /// `index` is into the scenario's steps.
    StepStarted { index: usize, at: Time },
    /// In order for each signal, but not across signals.
    Edge { signal: SignalId, value: Value, at: Interval },
    /// A train starts, or is going to start, a move. For pictures: the facts are among the edges.
    Move(&'a TrainMove),
    /// A device went unobserved for longer than `observation_gap`.
    Gap { device: &'a str, span: Interval },
    /// Also sent, with no start before it, for a scenario that is not applicable or not run.
    ScenarioFinished(&'a ScenarioResult),
    /// Something between scenarios: the rig was restored, or may have been left driven.
    Note(&'a Text),
}

/// One move at a steady speed. The train then stands where it ended, unless it `leaves`.
#[derive(Clone, Debug, PartialEq)]
pub struct TrainMove {
    /// Counted from 0 in each scenario.
    pub train: usize,
    pub length: Metres,
    /// The siding that it is routed over; otherwise it keeps to the line.
    pub siding: Option<usize>,
    /// Where the train's lower-km end is at `start` and at `end`.
    pub from: Km,
    pub to: Km,
    pub start: Time,
    pub end: Time,
    pub leaves: bool,
}

pub trait Sink: Send {
    /// An error stops the run: what cannot be recorded is not tested.
    fn record(&mut self, entry: Entry<'_>) -> std::io::Result<()>;
}

/// Both, in this order. The second is not told what the first could not keep.
impl<A: Sink, B: Sink> Sink for (A, B) {
    fn record(&mut self, entry: Entry<'_>) -> std::io::Result<()> {
        self.0.record(entry)?;
        self.1.record(entry)
    }
}

impl<S: Sink + ?Sized> Sink for &mut S {
    fn record(&mut self, entry: Entry<'_>) -> std::io::Result<()> {
        (**self).record(entry)
    }
}

/// For rehearsals and experiments, which leave no record.
pub struct Discard;

impl Sink for Discard {
    fn record(&mut self, _: Entry<'_>) -> std::io::Result<()> {
        Ok(())
    }
}
