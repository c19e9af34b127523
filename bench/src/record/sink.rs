//! What the engine tells the record, the terminal and the console while it runs.

use super::{ScenarioInfo, ScenarioResult};
use pzs_judge::Act;
use pzs_locales::Text;
use pzs_model::signal::{SignalId, Value};

use pzs_time::{Interval, Time};
use std::cell::RefCell;
use std::rc::Rc;

/// Times count from the start of the current scenario.
#[derive(Clone, Copy, Debug)]
pub enum Entry<'a> {
    /// `initial` has the value of every wired signal and every fact.
    ScenarioStarted {
        info: &'a ScenarioInfo,
        initial: &'a [(SignalId, Value)],
    },
    /// `index` is into the scenario's steps.
    StepStarted {
        index: usize,
        at: Time,
    },
    /// In order for each signal, but not across signals.
    Edge {
        signal: SignalId,
        value: Value,
        at: Interval,
    },
    Act(&'a Act),
    /// A device went unobserved for long enough to spoil a signal.
    Gap {
        device: &'a str,
        span: Interval,
    },
    /// Also sent, with no start before it, for a scenario that is not applicable or not run.
    ScenarioFinished(&'a ScenarioResult),
    /// Something between scenarios: the rig was restored, or may have been left driven.
    Note(&'a Text),
}

pub trait Sink {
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

/// For a sink that is needed again when the engine has done with it.
impl<S: Sink> Sink for Rc<RefCell<S>> {
    fn record(&mut self, entry: Entry<'_>) -> std::io::Result<()> {
        self.borrow_mut().record(entry)
    }
}

impl<S: Sink + ?Sized> Sink for Box<S> {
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
