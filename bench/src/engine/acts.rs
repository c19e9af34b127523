//! What `When` steps do: move trains, work keys and commands, put faults in.

use super::flight::Pending;
use super::pump::LOOKAHEAD;
use super::{Halt, Stage};
use crate::plant::{Consist, Order, Place, Refusal, Wheel, impossible};
use crate::record::{Entry, TrainMove};
use pzs_judge::{Cause, CauseKind};
use pzs_locales::{Text, text};
use pzs_model::signal::Lock;
use pzs_model::signal::{Ports, SignalId, Value};
use pzs_model::site::{Command, Direction, Supply};
use pzs_model::units::Speed;
use pzs_time::{Interval, Time};

/// Time for a move's first writes to reach the links before they are due.
const HEAD_START: Time = Time::from_millis(20);

/// A train of the scenario.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Which {
    #[default]
    Last,
    /// Counted from 0, in the order of their coming.
    Numbered(usize),
}

fn lacks(what: &Text) -> Halt {
    Refusal::Lacks(text!("site-has-no", what)).into()
}

impl<'a> Stage<'a> {
    pub fn ports(&self) -> &'a Ports {
        self.cast.setting.signals.own()
    }

    fn caused(&mut self, kind: CauseKind, at: Interval, side: Option<Direction>, manual: bool) {
        self.block.cause = Cause { kind, at, side, manual };
    }

    fn train(&self, which: Which) -> usize {
        match which {
            Which::Last => self.plant.trains().saturating_sub(1),
            Which::Numbered(train) => train,
        }
    }

    fn announce(&mut self, made: TrainMove) -> Result<(), Halt> {
        let (start, end) = (made.start - self.trace.start, made.end - self.trace.start);
        match self.step {
            Some(_) => self.record(Entry::Move(&TrainMove { start, end, ..made })),
            None => Ok(()),
        }
    }

    pub(super) fn order(&mut self, order: Order, side: Option<Direction>) -> Result<(), Halt> {
        let now = self.now();
        // Another train's cues are with the links already, and facts must be counted in order.
        let other_moves =
            self.plant.still_at > now.max(self.plant.free_at(order.train).unwrap_or(now));
        let made =
            self.plant.order(order, now + if other_moves { LOOKAHEAD } else { HEAD_START })?;
        self.caused(CauseKind::Train, Interval::exactly(now), side, false);
        self.block.heading = Some(order.way);
        self.announce(made)
    }

    pub fn run_in(
        &mut self,
        consist: Consist,
        way: Direction,
        speed: Speed,
        stop: Option<Place>,
    ) -> Result<(), Halt> {
        let train = self.plant.bring(consist, way);
        self.order(Order { train, way, speed, stop }, Some(way))
            .inspect_err(|_| self.plant.withdraw())
    }

    pub fn run_on(
        &mut self,
        which: Which,
        reverse: bool,
        speed: Speed,
        stop: Option<Place>,
    ) -> Result<(), Halt> {
        let train = self.train(which);
        let (way, _) = self.plant.heading(train)?;
        if reverse && !self.axles && self.plant.in_overlap(train) {
            let (site, points) = (self.cast.setting.site, &self.ports().points);
            let contacts =
                Direction::BOTH.map(|way| points[site.first_track().approaches[way].end].direction);
            self.log.needs.extend(contacts.into_iter().flat_map(|both| [both.up, both.down]));
        }
        self.order(
            Order { train, way: if reverse { way.opposite() } else { way }, speed, stop },
            None,
        )
    }

    pub fn stable(&mut self, consist: Consist, place: Place) -> Result<(), Halt> {
        let stays = self.plant.stable(consist, place, self.now())?;
        self.announce(stays)
    }

    pub fn enter_siding(&mut self, which: Which, siding: usize) -> Result<(), Halt> {
        let (train, track) = (self.train(which), &self.cast.setting.site.sidings[siding]);
        self.order(
            Order {
                train,
                way: track.leads,
                speed: track.speed,
                stop: Some(Place::InSiding(siding)),
            },
            None,
        )
    }

    fn siding_of(&self, train: usize) -> Result<usize, Refusal> {
        (self.plant.heading(train)?.1).ok_or_else(|| {
            impossible("that train is not in a siding", "first let it enter one, or stand in one")
        })
    }

    pub fn leave_siding(&mut self, which: Which) -> Result<(), Halt> {
        let train = self.train(which);
        let siding = self.siding_of(train)?;
        let track = &self.cast.setting.site.sidings[siding];
        let stop = Some(Place::PastPoints(siding));
        self.order(Order { train, way: track.leads.opposite(), speed: track.speed, stop }, None)
    }

    /// On its siding, to a stop on the road or else clear beyond it.
    pub fn cross_on_siding(&mut self, which: Which, stops_on_road: bool) -> Result<(), Halt> {
        let train = self.train(which);
        let siding = self.siding_of(train)?;
        let track = &self.cast.setting.site.sidings[siding];
        if track.road_section.is_none() {
            return Err(lacks(&text!("siding-over-road")));
        }
        let stop = Some(if stops_on_road { Place::Road } else { Place::AcrossRoad(siding) });
        self.order(
            Order { train, way: self.plant.way_over_road(train)?, speed: track.speed, stop },
            None,
        )
    }

    pub fn wait_for_train(&mut self, which: Which, leaves: bool) -> Result<(), Halt> {
        let train = self.train(which);
        let free = self
            .plant
            .free_at(train)
            .ok_or_else(|| impossible("no such train has run", "first let a train run in"))?;
        match (leaves, self.plant.heading(train).is_ok()) {
            (true, true) => Err(impossible(
                "that train stops, and does not leave",
                "wait until it has stopped, or let it run on",
            )
            .into()),
            (false, false) => Err(impossible(
                "that train leaves, and does not stop",
                "wait until it has left, or give it a place to stop",
            )
            .into()),
            _ => self.wait_until(free),
        }
    }

    pub fn annulment_runs_out(&mut self) {
        self.caused(CauseKind::Annulment, Interval::exactly(self.block.since), None, false);
    }

    /// Notes that the axle counter no longer knows where the trains are, or knows again.
    pub(super) fn miscounted(&mut self, on: bool) -> Result<(), Halt> {
        self.edge(
            self.ports().facts.miscount,
            Value::Bit(on && self.axles),
            Interval::exactly(self.now()),
        )
    }

    pub fn is_misleading(&self) -> bool {
        self.values[self.ports().facts.miscount.0].is_on()
    }

    fn mislead(&mut self, point: usize) -> Result<(), Halt> {
        let systems = self.ports().points[point].systems;
        self.log.needs.extend(systems);
        if !systems.iter().all(|system| self.cast.wiring.drives(*system)) {
            return Err(Halt::Unwired);
        }
        self.miscounted(true)
    }

    /// The approach with the longer warning delay, for a cause that may act through either.
    fn slowest_side(&self) -> Option<Direction> {
        Direction::BOTH
            .into_iter()
            .max_by_key(|&way| self.cast.setting.site.first_track().approaches[way].delay)
    }

    pub fn wheel(&mut self, point: usize, wheel: Wheel) -> Result<(), Halt> {
        if self.plant.still_at > self.now() {
            return Err(impossible(
                "a train is still moving over the sensors",
                "first wait until it has stopped or left",
            )
            .into());
        }
        self.mislead(point)?;
        let due = self.now() + HEAD_START;
        let over = self.plant.wheel(point, wheel, due);
        self.wait_until(over)?;
        self.run_out()?;
        self.caused(
            CauseKind::Stimulus,
            Interval::new(due, self.now()),
            self.slowest_side(),
            false,
        );
        Ok(())
    }

    pub fn miss_next_axle(&mut self, point: usize) -> Result<(), Halt> {
        self.mislead(point)?;
        self.plant.miss_next_axle(point);
        Ok(())
    }

    pub fn kill_system(&mut self, point: usize, system: usize, dead: bool) -> Result<(), Halt> {
        self.mislead(point)?;
        self.plant.kill_system(point, system, dead);
        Ok(())
    }

    /// Gives a stimulus a value now, by wire or by hand, and says when it took it.
    pub(super) fn put(&mut self, signal: SignalId, value: Value) -> Result<Interval, Halt> {
        self.log.needs.insert(signal);
        if !self.cast.wiring.drives(signal) {
            return Err(Halt::Unwired);
        }
        if self.cast.wiring.is_manual(signal) {
            return self.have_done(signal, value, false);
        }
        let due = self.now();
        let id =
            self.send(Pending { signal, value, due, told: None, punctual: false, cue: None }, None);
        while self.flight.has(id) {
            self.turn(Time::NEVER)?;
        }
        let recorded =
            self.trace.edges(signal).last().map(|(at, _)| at).filter(|at| at.high >= due);
        Ok(recorded.unwrap_or(Interval::new(due, self.now())))
    }

    /// Sets a stimulus that the site may lack, as the cause of what follows.
    pub fn set(&mut self, signal: Option<SignalId>, what: Text, value: Value) -> Result<(), Halt> {
        let signal = signal.ok_or_else(|| lacks(&what))?;
        let at = self.put(signal, value)?;
        self.caused(CauseKind::Stimulus, at, None, self.cast.wiring.is_manual(signal));
        self.wait_until(at.high)
    }

    fn command_signal(&self, command: Command) -> Result<SignalId, Halt> {
        self.ports()
            .command(command)
            .ok_or_else(|| lacks(&text!("lacking-command", name = command.name())))
    }

    pub fn switch(&mut self, command: Command, on: bool) -> Result<(), Halt> {
        self.set(Some(self.command_signal(command)?), Text::default(), Value::Bit(on))?;
        // A train that an exclusion has hidden enters its approach only now.
        self.block.cause.side =
            self.plant.occupied_side().filter(|_| command == Command::Exclusion && !on);
        Ok(())
    }

    pub fn press(&mut self, command: Command) -> Result<(), Halt> {
        let signal = self.command_signal(command)?;
        let manual = self.cast.wiring.is_manual(signal);
        self.log.needs.insert(signal);
        let at = if manual {
            self.have_done(signal, Value::Bit(true), true)?
        } else {
            self.put(signal, Value::Bit(true))?
        };
        if !manual {
            self.wait_until(at.high + self.cast.setting.site.behaviour.button_press)?;
            self.put(signal, Value::Bit(false))?;
        }
        let kind = if command == Command::Reset { CauseKind::Reset } else { CauseKind::Stimulus };
        self.caused(kind, at, None, manual);
        if command == Command::Reset {
            let ports = self.ports();
            let wheels = ports.points.iter().flat_map(|point| point.systems);
            let mut present = wheels.chain(ports.sections.iter().map(|section| section.train));
            let under_a_train = present.any(|signal| self.values[signal.0].is_on());
            self.miscounted(under_a_train)?;
        }
        self.wait_until(at.high)
    }

    pub fn jam(&mut self, boom: usize, jammed: bool) -> Result<(), Halt> {
        let ports = self.ports().barriers[boom];
        let Some(index) = self.drives.iter().position(|emulated| emulated.ports.down == ports.down)
        else {
            return self.set(Some(ports.jam), Text::default(), Value::Bit(jammed));
        };
        let now = self.now();
        self.drives[index].drive.jam(jammed, now);
        self.edge(ports.jam, Value::Bit(jammed), Interval::exactly(now))?;
        self.caused(CauseKind::Stimulus, Interval::exactly(now), None, false);
        self.wait_until(now)
    }

    pub fn holds_key(&self, lock: Lock) -> bool {
        self.values[lock.ports(self.ports()).inserted.0].is_on()
    }

    pub fn key(&mut self, lock: Lock, inserted: bool) -> Result<(), Halt> {
        if self.holds_key(lock) == inserted {
            let cause = if inserted {
                "that lock has its key already"
            } else {
                "that lock has no key in it"
            };
            return Err(impossible(
                cause,
                "at rest, a service lock is empty and a dependent lock holds its key",
            )
            .into());
        }
        self.set(Some(lock.ports(self.ports()).inserted), Text::default(), Value::Bit(inserted))?;
        self.block.cause.side = self.plant.occupied_side().filter(|_| !inserted && !lock.dependent);
        Ok(())
    }

    pub fn mains(&mut self, on: bool) -> Result<(), Halt> {
        self.set(self.ports().mains, text!("supply-in-its-file"), Value::Bit(on))
    }

    pub fn battery(&mut self, volts: impl FnOnce(Supply) -> f64) -> Result<(), Halt> {
        let volts = self.cast.setting.site.supply.map_or(0.0, volts);
        self.set(self.ports().battery, text!("supply-in-its-file"), Value::Number(volts))
    }

    pub fn lose_all_supply(&mut self) -> Result<(), Halt> {
        self.battery(|_| 0.0)?;
        self.mains(false)?;
        self.miscounted(true)
    }

    pub fn restore_supply(&mut self) -> Result<(), Halt> {
        self.mains(true)?;
        let cause = self.block.cause;
        self.battery(|supply| supply.nominal_volts)?;
        self.block.cause =
            Cause { kind: CauseKind::Restart, side: self.plant.occupied_side(), ..cause };
        Ok(())
    }
}
