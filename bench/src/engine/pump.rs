//! Lets time pass: cues go out to the links, and their events come into the trace.

use super::flight::Pending;
use super::{Halt, Stage};
use crate::record::Entry;
use crate::rig::{Event, Write};
use pzs_locales::{Text, text};
use pzs_model::signal::{SignalId, Value};
use pzs_time::{Interval, Time};

/// Writes are queued this far ahead, so that neither the judge nor the disk can hold one up.
pub(super) const LOOKAHEAD: Time = Time::from_millis(1000);
/// How long a request to stop may go unnoticed.
const LONGEST_TURN: Time = Time::from_millis(100);
/// How long to wait for the poll that will carry the trace past an instant.
const POLL_WAIT: Time = Time::from_millis(1);
const MOST_NOTES: usize = 20;

impl Stage<'_> {
    /// Plays until the trace has passed `wake`, or an edge of one of the signals.
    pub(super) fn play_past(&mut self, mut wake: Time, signals: &[SignalId]) -> Result<(), Halt> {
        while self.trace.known <= wake {
            self.turn(wake.max(self.now()) + POLL_WAIT)?;
            for (_, at) in self.news.iter().filter(|(signal, _)| signals.contains(signal)) {
                wake = wake.min(*at);
            }
        }
        Ok(())
    }

    pub fn wait_until(&mut self, instant: Time) -> Result<(), Halt> {
        self.play_past(instant, &[])
    }

    /// Plays until every train has stopped or left.
    pub fn run_out(&mut self) -> Result<(), Halt> {
        self.wait_until(self.plant.still_at)?;
        while !self.flight.is_empty() || self.plant.next_due().is_some() {
            self.turn(self.now() + POLL_WAIT)?;
        }
        Ok(())
    }

    /// Takes in one event, or waits for one until `until` at most.
    pub(super) fn turn(&mut self, until: Time) -> Result<(), Halt> {
        if self.cast.stop.requested() {
            return Err(Halt::Stopped);
        }
        self.news.clear();
        let now = self.now();
        self.send_cues(now + LOOKAHEAD);
        let mut until = until.min(now + LONGEST_TURN).min(self.flight.next_close());
        for index in 0..self.drives.len() {
            self.move_boom(index, now, None);
            until = until.min(self.drives[index].drive.arrival(now).unwrap_or(Time::NEVER));
        }
        match self.cast.links.next(until) {
            Some(Event::Changed { signal, value, at }) => return self.observed(signal, value, at),
            Some(event) => self.take_in(event)?,
            None => {}
        }
        while let Some((facts, at)) = self.flight.close_cue(self.now()) {
            facts.into_iter().try_for_each(|(fact, on)| self.edge(fact, Value::Bit(on), at))?;
        }
        let observed = self.through.iter().map(|(_, through)| *through);
        let known = observed.fold(self.now().min(self.flight.horizon()), Time::min);
        self.trace.known = self.trace.known.max(known);
        Ok(())
    }

    fn send_cues(&mut self, until: Time) {
        while let Some((mut cue, facts)) = self.plant.take(until) {
            // Direction contacts are played where they are wired; nothing else can be left out.
            let points = self.cast.setting.signals.crossings.iter().flat_map(|ports| &ports.points);
            let optional = |signal| {
                points.clone().any(|it| it.direction.up == signal || it.direction.down == signal)
            };
            self.log.needs.extend(
                cue.writes
                    .iter()
                    .map(|pulse| pulse.signal)
                    .filter(|it| self.axles || !optional(*it)),
            );
            cue.writes.retain(|pulse| self.cast.wiring.drives(pulse.signal));
            let number = self.flight.open_cue(cue.due, cue.writes.len(), facts);
            for pulse in cue.writes {
                let value = Value::Bit(pulse.on);
                let write = Pending {
                    signal: pulse.signal,
                    value,
                    due: pulse.due,
                    told: None,
                    punctual: true,
                    cue: Some(number),
                };
                self.send(write, Some(pulse.group));
            }
        }
    }

    pub(super) fn send(&mut self, pending: Pending, group: Option<usize>) -> u64 {
        let (id, Pending { signal, value, due, .. }) = (self.flight.add(pending), pending);
        self.cast.links.write(Write { id, signal, value, due, group });
        id
    }

    /// Writes the end positions of an emulated drive where they have changed.
    pub(super) fn move_boom(&mut self, index: usize, now: Time, told: Option<Time>) {
        let emulated = &mut self.drives[index];
        let (ends, signals) = (emulated.drive.ends(now), [emulated.ports.up, emulated.ports.down]);
        let before = std::mem::replace(&mut emulated.ends, ends);
        for end in (0..2).filter(|&end| ends[end] != before[end]) {
            let (signal, value) = (signals[end], Value::Bit(ends[end]));
            let told = told.filter(|_| !ends[end]);
            self.send(Pending { signal, value, due: now, told, punctual: true, cue: None }, None);
        }
    }

    fn observed(&mut self, signal: SignalId, value: bool, at: Interval) -> Result<(), Halt> {
        if let Some(index) = self.drives.iter().position(|emulated| emulated.ports.lower == signal)
        {
            let now = self.now();
            self.drives[index].drive.command(value, now);
            self.move_boom(index, now, Some(at.low));
        }
        self.edge(signal, Value::Bit(value), at)
    }

    pub(super) fn edge(
        &mut self,
        signal: SignalId,
        value: Value,
        at: Interval,
    ) -> Result<(), Halt> {
        if std::mem::replace(&mut self.values[signal.0], value) == value {
            return Ok(());
        }
        if self.trace.record(signal, value, at) {
            self.news.push((signal, at.high));
        }
        if self.step.is_some() && self.is_recorded(signal) {
            self.record(Entry::Edge { signal, value, at: at - self.trace.start })?;
        }
        Ok(())
    }

    fn device(&self, device: usize) -> &str {
        self.cast.wiring.devices.get(device).map_or("?", |device| &device.name)
    }

    fn take_in(&mut self, event: Event) -> Result<(), Halt> {
        match event {
            Event::Changed { signal, value, at } => self.observed(signal, value, at),
            Event::Observed { device, through, blind } => self.looked(device, through, blind),
            Event::Written { id, sent, at } => self.written(id, sent, at),
            Event::WriteFailed { id, device, cause } => {
                let Some(write) = self.flight.land(id, Interval::exactly(self.now())) else {
                    return Ok(());
                };
                let signal = self.cast.setting.signals.name(write.signal);
                self.spoiled(text!(
                    "device-writing-failed",
                    device = self.device(device),
                    signal,
                    cause
                ))
            }
            Event::Trouble { device, cause } => {
                let note = text!("device-trouble", device = self.device(device), cause);
                if self.log.notes.len() < MOST_NOTES && !self.log.notes.contains(&note) {
                    self.log.notes.push(note);
                }
                Ok(())
            }
            Event::Lost { device, cause } => {
                Err(Halt::Lost(text!("device-is-lost", device = self.device(device), cause)))
            }
        }
    }

    fn looked(&mut self, device: usize, through: Time, blind: Interval) -> Result<(), Halt> {
        let Some((_, observed)) = self.through.iter_mut().find(|(has, _)| *has == device) else {
            return Ok(());
        };
        *observed = through;
        self.trace.observe(device, blind);
        if self.step.is_some()
            && blind.width() > self.cast.setting.site.limits.observation_gap.longest()
        {
            let device = &self.cast.wiring.devices[device].name;
            self.record(Entry::Gap { device, span: blind - self.trace.start })?;
        }
        Ok(())
    }

    fn written(&mut self, id: u64, sent: Time, at: Interval) -> Result<(), Halt> {
        let Some(write) = self.flight.land(id, at) else { return Ok(()) };
        self.edge(
            write.signal,
            write.value,
            Interval { low: write.told.map_or(at.low, |told| told.min(at.low)), ..at },
        )?;
        let (late, allowed) =
            (sent - write.due, self.cast.setting.site.limits.stimulus_lateness.longest());
        if !write.punctual || late <= allowed {
            return Ok(());
        }
        let device = self.cast.wiring.device_of(write.signal).map_or("?", |device| &device.name);
        self.spoiled(text!(
            "stimulus-late",
            device,
            signal = self.cast.setting.signals.name(write.signal),
            late,
            allowed
        ))
    }

    /// Between scenarios there is nothing to spoil: the state of rest is proven afterwards.
    fn spoiled(&mut self, why: Text) -> Result<(), Halt> {
        match self.step {
            Some(_) => Err(Halt::RigFault(why)),
            None => {
                self.flight.spoiled = true;
                Ok(())
            }
        }
    }
}
