//! A running program, as the controller behind the virtual links.

use super::command::Program;
use super::process::Process;
use super::protocol::{Answer, Protocol};
use crate::reference::Controller;
use crate::rig::{RigError, Wiring};
use crate::stop::Stop;
use pzs_locales::{Text, text};
use pzs_model::signal::{SignalId, Signals, Value};
use pzs_time::Time;

/// A program that asks to be woken more often than this within `PACE_SPAN` would never get through
/// a run. It leaves room for a scan every 100 µs.
const MOST_WAKES: usize = 5000;
const PACE_SPAN: Time = Time::from_millis(250);

pub struct Lockstep {
    /// Or why it runs no more.
    process: Result<Process, Text>,
    protocol: Protocol,
    /// By signal: a stimulus as it was last set, an observation as it was last given.
    values: Vec<Value>,
    /// By signal: when it last changed, if that was in the answer to a stimulus.
    reacted_at: Vec<Option<Time>>,
    /// Of the last line.
    at: Time,
    next: Time,
    /// Since when its wakes are counted, and how many there were.
    wakes: (Time, usize),
}

impl Lockstep {
    /// A program that starts and then goes wrong is no error here, so that the run records it.
    pub fn start(
        program: &Program,
        signals: &Signals,
        wiring: &Wiring,
        stop: Stop,
    ) -> Result<Self, RigError> {
        let process = Process::start(program, stop).map_err(|error| {
            RigError(text!("program-cannot-start", path = program.executable, error))
        })?;
        let rest = |(id, _)| wiring.wire(id).map_or(Value::Bit(false), |wire| wire.rest);
        let mut started = Self {
            process: Ok(process),
            protocol: Protocol::new(signals, wiring),
            values: signals.iter().map(rest).collect(),
            reacted_at: vec![None; signals.count()],
            at: Time::ZERO,
            next: Time::NEVER,
            wakes: (Time::ZERO, 0),
        };
        let first = started.exchange(&started.protocol.first_line(wiring), false);
        if let Some(Err(cause)) = first.map(|answer| started.protocol.check_first(&answer)) {
            started.give_up(cause);
        }
        Ok(started)
    }

    fn ask(&mut self, at: Time, set: Option<(SignalId, Value)>) {
        self.at = at;
        self.exchange(&self.protocol.line(at, set), set.is_some());
    }

    fn exchange(&mut self, line: &str, has_stimulus: bool) -> Option<Answer> {
        let said = self.process.as_mut().ok()?.exchange(line.as_bytes());
        let answer = said.and_then(|said| self.protocol.answer(&said, self.at));
        let answer = answer.map_err(|cause| self.give_up(cause)).ok()?;
        for &(signal, on) in &answer.changed {
            if std::mem::replace(&mut self.values[signal.0], Value::Bit(on)).is_on() != on {
                self.reacted_at[signal.0] = has_stimulus.then_some(self.at);
            }
        }
        self.next = answer.next;
        Some(answer)
    }

    /// Ends the program, and keeps the reason.
    fn give_up(&mut self, cause: Text) {
        if let Ok(process) = &mut self.process {
            (self.process, self.next) = (Err(process.abandon(cause, self.at)), Time::NEVER);
        }
    }
}

impl Controller for Lockstep {
    fn set(&mut self, signal: SignalId, value: Value, now: Time) {
        // As on a wire, a value that is written again is no news.
        if std::mem::replace(&mut self.values[signal.0], value) != value {
            self.ask(now, Some((signal, value)));
        }
    }

    fn advance(&mut self, now: Time) {
        let (since, count) = self.wakes;
        self.wakes = if now - since < PACE_SPAN { (since, count + 1) } else { (now, 1) };
        if self.wakes.1 > MOST_WAKES {
            self.give_up(text!("program-stalls", count = MOST_WAKES, span = PACE_SPAN));
        }
        self.ask(now, None);
    }

    fn get(&self, signal: SignalId) -> bool {
        self.values[signal.0].is_on()
    }

    fn reacted_at(&self, signal: SignalId) -> Option<Time> {
        self.reacted_at[signal.0]
    }

    fn next_change(&self) -> Time {
        self.next
    }

    fn failure(&self) -> Option<&Text> {
        self.process.as_ref().err()
    }

    fn close(&mut self, now: Time) -> Result<(), Text> {
        // One that waited for a stimulus may have died long ago, and nothing has shown it.
        self.ask(now, None);
        if let Ok(Err(cause)) = self.process.as_mut().map(Process::finish) {
            self.give_up(cause);
        }
        std::mem::replace(&mut self.process, Err(text!("program-has-ended"))).map(drop)
    }
}
