//! Between scenarios: clears the track, puts every stimulus back, and proves the state of rest.

use super::flight::Pending;
use super::{Halt, Stage, idle_block};
use crate::plant::Order;
use crate::record::Entry;
use pzs_judge::Verdict;
use pzs_locales::{Text, text};
use pzs_model::signal::Lock;
use pzs_model::signal::{Role, SignalId, Value};
use pzs_model::site::Command;
use pzs_time::{Interval, Time};

/// A write that fails between scenarios is tried this often.
const TRIES: usize = 3;

impl Stage<'_> {
    /// Drives every stimulus to its rest value, and waits for the first look at every device.
    pub fn start(&mut self) -> Result<(), Halt> {
        self.write_rest(|_, _| true)?;
        self.wait_until(self.now())?;
        self.fresh_trace();
        Ok(())
    }

    /// Brings the crossing to rest, or says what is not at rest. With `spoiled`, what the last
    /// scenario left in the controller and on the outputs is not known.
    pub fn restore(&mut self, spoiled: bool) -> Result<Result<(), Text>, Halt> {
        let can_reset = self.axles && self.can_press(Command::Reset);
        let mut miscounted = self.values[self.ports().facts.miscount.0].is_on();
        let abandoned = self.plant.next_due().is_some() || !self.plant.standing().is_empty();
        if abandoned && self.axles && !can_reset {
            self.run_trains_out()?;
        }
        miscounted |= abandoned && can_reset;
        self.plant.clear();
        self.run_out()?;
        self.forget_facts()?;
        let changed = self.return_keys()?
            | self.write_rest(|stage, (signal, rest)| spoiled || stage.values[signal.0] != rest)?;
        if changed || abandoned {
            self.block = idle_block(self.now());
        }
        let closed_locally = self
            .ports()
            .command(Command::LocalClose)
            .is_some_and(|it| self.trace.edges(it).next().is_some());
        if miscounted && can_reset && !self.quiet() {
            self.remedy(Command::Reset)?;
        }
        if closed_locally && !self.quiet() {
            self.remedy(Command::LocalOpen)?;
        }
        if self.await_rest()?.is_ok() {
            return Ok(Ok(()));
        }
        // A controller that has just been switched on, or was misled by the rig, needs a reset.
        let remedied =
            (can_reset && self.remedy(Command::Reset)?) | self.remedy(Command::LocalOpen)?;
        if remedied { self.await_rest() } else { Ok(self.unrest()) }
    }

    fn can_press(&self, command: Command) -> bool {
        let wiring = self.cast.wiring;
        self.ports()
            .command(command)
            .is_some_and(|it| wiring.drives(it) && (self.has_hands() || !wiring.is_manual(it)))
    }

    fn remedy(&mut self, command: Command) -> Result<bool, Halt> {
        if !self.can_press(command) {
            return Ok(false);
        }
        self.press(command)?;
        let name = self
            .ports()
            .command(command)
            .map(|signal| self.cast.setting.words.noun(signal).clone())
            .unwrap_or_default();
        let note = text!("rest-restored-by", command = name);
        self.record(Entry::Note(&note)).map(|()| true)
    }

    /// With no reset, the counters clear only if every axle is counted out.
    fn run_trains_out(&mut self) -> Result<(), Halt> {
        self.run_out()?;
        let speed = self.cast.setting.site.line.slowest;
        // A train may have to wait for the one in front of it, or go back.
        for _ in 0..self.plant.trains() {
            for train in self.plant.standing() {
                let (way, _) = self.plant.heading(train)?;
                for way in [way, way.opposite()] {
                    match self.order(Order { train, way, speed, stop: None }, None) {
                        Err(Halt::Refused(_)) => {}
                        ordered => {
                            ordered?;
                            self.run_out()?;
                            break;
                        }
                    }
                }
            }
        }
        Ok(())
    }

    fn forget_facts(&mut self) -> Result<(), Halt> {
        let now = self.now();
        let facts =
            self.cast.setting.signals.iter().filter(|(_, signal)| signal.role == Role::Fact);
        let jams: Vec<_> = self.drives.iter().map(|emulated| emulated.ports.jam).collect();
        self.drives.iter_mut().for_each(|emulated| emulated.drive.jam(false, now));
        (facts.map(|(id, _)| id).chain(jams))
            .try_for_each(|id| self.edge(id, Value::Bit(false), Interval::exactly(now)))
    }

    /// A service key comes out only after its dependent key is back.
    fn return_keys(&mut self) -> Result<bool, Halt> {
        let mut moved = false;
        for post in 0..self.ports().posts.len() {
            for lock in [true, false].map(|dependent| Lock { post, dependent }) {
                if self.holds_key(lock) != lock.dependent {
                    self.key(lock, lock.dependent)?;
                    self.wait_until(self.now() + self.cast.setting.site.limits.reaction.longest())?;
                    moved = true;
                }
            }
        }
        Ok(moved)
    }

    /// Writes the rest value of each `chosen` stimulus, and says whether any changed.
    fn write_rest(
        &mut self,
        chosen: impl Fn(&Self, (SignalId, Value)) -> bool,
    ) -> Result<bool, Halt> {
        let wiring = self.cast.wiring;
        let stimuli =
            wiring.iter().filter(|(_, wire)| wire.stimulus).map(|(id, wire)| (id, wire.rest));
        let (mut changed, mut wired) = (false, Vec::new());
        for (signal, rest) in stimuli {
            // An emulated boom is where its drive has taken it.
            let ends = self.drives.iter().find_map(|it| {
                [it.ports.up, it.ports.down]
                    .iter()
                    .position(|end| *end == signal)
                    .map(|end| it.ends[end])
            });
            let rest = ends.map_or(rest, Value::Bit);
            let differs = self.values[signal.0] != rest;
            changed |= differs && ends.is_none();
            if wiring.is_manual(signal) && differs {
                self.have_done(signal, rest, false)?;
            } else if !wiring.is_manual(signal) && chosen(self, (signal, rest)) {
                wired.push((signal, rest));
            }
        }
        for _ in 0..TRIES {
            self.flight.spoiled = false;
            let due = self.now();
            for &(signal, value) in &wired {
                self.send(
                    Pending { signal, value, due, told: None, punctual: false, cue: None },
                    None,
                );
            }
            while !self.flight.is_empty() {
                self.turn(Time::NEVER)?;
            }
            if !self.flight.spoiled {
                return Ok(changed);
            }
        }
        let devices: std::collections::BTreeSet<_> =
            wired.iter().filter_map(|(signal, _)| Some(&wiring.device_of(*signal)?.name)).collect();
        let devices = crate::input::list(devices);
        Err(Halt::Lost(text!("rest-values-cannot-be-written", devices)))
    }

    fn quiet(&mut self) -> bool {
        let findings = self.look(0, &|judge| judge.comes_to_rest());
        findings.complete() && findings.verdict() <= Verdict::Pass
    }

    fn unrest(&mut self) -> Result<(), Text> {
        let checks = self.look(0, &|judge| judge.comes_to_rest()).checks;
        let Some(check) = checks
            .into_iter()
            .filter(|check| check.verdict > Verdict::Pass)
            .max_by_key(|check| check.verdict)
        else {
            return Ok(());
        };
        let (signal, seen) = (check.signal.unwrap_or_default(), check.seen.unwrap_or_default());
        Err(text!("crossing-cannot-be-brought-to-rest", signal, seen))
    }

    fn await_rest(&mut self) -> Result<Result<(), Text>, Halt> {
        self.watch(0, &|judge| judge.comes_to_rest())?;
        Ok(self.unrest())
    }
}
