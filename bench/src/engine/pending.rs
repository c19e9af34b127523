//! Writes that are on their way, and the facts that wait for them.

use pzs_model::signal::{SignalId, Value};
use pzs_time::{Interval, Time};
use std::collections::{BTreeMap, VecDeque};

#[derive(Clone, Copy, Debug)]
pub struct PendingWrite {
    pub signal: SignalId,
    pub value: Value,
    pub due: Time,
    /// Its edge is recorded from here on: an emulated boom moves as soon as it is told to.
    pub told: Option<Time>,
    /// It spoils the scenario if it is late.
    pub punctual: bool,
    pub cue: Option<u64>,
}

impl PendingWrite {
    /// One that belongs to no wheel, and may be late.
    pub fn plain(signal: SignalId, value: Value, due: Time) -> Self {
        Self { signal, value, due, told: None, punctual: false, cue: None }
    }
}

/// A wheel or a contact, and the facts that change somewhere among its writes.
struct OpenCue {
    due: Time,
    unwritten: usize,
    at: Option<Interval>,
    lag: Time,
    facts: Vec<(SignalId, bool)>,
}

/// How far the train of this scenario may be behind its schedule.
#[derive(Default)]
pub struct Lag {
    /// The most of any wheel.
    any: Time,
    /// The most of those that entered or cleared a section.
    telling: Time,
    latest: Time,
}

#[derive(Default)]
pub struct PendingWrites {
    writes: BTreeMap<u64, PendingWrite>,
    last_id: u64,
    cues: VecDeque<OpenCue>,
    cues_closed: u64,
    pub lag: Lag,
    /// A write between scenarios was late or failed.
    pub spoiled: bool,
}

impl PendingWrites {
    pub fn add(&mut self, write: PendingWrite) -> u64 {
        self.last_id += 1;
        self.writes.insert(self.last_id, write);
        self.last_id
    }

    pub fn open_cue(&mut self, due: Time, writes: usize, facts: Vec<(SignalId, bool)>) -> u64 {
        self.cues.push_back(OpenCue { due, unwritten: writes, at: None, lag: Time::ZERO, facts });
        self.cues_closed + self.cues.len() as u64 - 1
    }

    pub fn has(&self, id: u64) -> bool {
        self.writes.contains_key(&id)
    }

    pub fn is_empty(&self) -> bool {
        self.writes.is_empty() && self.cues.is_empty()
    }

    pub fn settle(&mut self, id: u64, at: Interval) -> Option<PendingWrite> {
        let write = self.writes.remove(&id)?;
        let place = write.cue.and_then(|cue| usize::try_from(cue - self.cues_closed).ok());
        if let Some(cue) = place.and_then(|place| self.cues.get_mut(place)) {
            cue.unwritten -= 1;
            cue.at = Some(cue.at.map_or(at, |others| others.hull(at)));
            cue.lag = cue.lag.max(at.high - write.due);
        }
        Some(write)
    }

    /// The facts of the oldest cue, once it is over, and when they changed.
    pub fn close_cue(&mut self, now: Time) -> Option<(Vec<(SignalId, bool)>, Interval)> {
        let cue = self.cues.pop_front_if(|cue| cue.unwritten == 0 && cue.due <= now)?;
        self.cues_closed += 1;
        let Lag { any, telling, latest } = &mut self.lag;
        if let Some(at) = cue.at {
            (*any, *latest) = (cue.lag.max(*any), cue.lag);
            if !cue.facts.is_empty() {
                *telling = cue.lag.max(*telling);
            }
            return Some((cue.facts, at));
        }
        // No sensor marks the road. Its clearing carries the lag of every wheel, as a controller
        // that opens too soon may have acted on any of them.
        let arrives = cue.facts.iter().all(|(_, on)| *on);
        let lag = if arrives { *telling.max(latest) } else { *any };
        Some((cue.facts, Interval::new(cue.due, cue.due + lag)))
    }

    /// No edge of the bench's own that is still to be recorded lies before this.
    pub fn horizon(&self) -> Time {
        let writes = self.writes.values().map(|write| write.told.unwrap_or(write.due));
        writes.chain(self.cues.iter().map(|cue| cue.due)).min().unwrap_or(Time::NEVER)
    }

    /// When a cue with no writes is over.
    pub fn next_close(&self) -> Time {
        self.cues.front().filter(|cue| cue.unwritten == 0).map_or(Time::NEVER, |cue| cue.due)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Wheels with their lag in ms and whether they change a fact; then the road's fact changes.
    fn width_at_the_road(wheels: &[(i64, bool)], arrives: bool) -> Time {
        let (mut pending, signal, due) = (PendingWrites::default(), SignalId(0), Time::ZERO);
        for &(lag, tells) in wheels {
            let cue =
                Some(pending.open_cue(due, 1, Vec::from_iter(tells.then_some((signal, true)))));
            let value = Value::Bit(true);
            let id =
                pending.add(PendingWrite { signal, value, due, told: None, punctual: true, cue });
            pending.settle(id, Interval::exactly(Time::from_millis(lag)));
            pending.close_cue(due).unwrap();
        }
        pending.open_cue(due, 0, vec![(signal, arrives)]);
        pending.close_cue(due).unwrap().1.width()
    }

    #[test]
    fn a_late_wheel_in_mid_train_blurs_the_clearing_of_the_road_but_not_the_arrival() {
        for (wheels, arrival) in [
            ([(1, true), (9, false), (2, false)], 2),
            ([(9, true), (1, false), (2, false)], 9),
            ([(1, true), (2, false), (9, false)], 9),
        ] {
            assert_eq!(width_at_the_road(&wheels, true), Time::from_millis(arrival));
            assert_eq!(width_at_the_road(&wheels, false), Time::from_millis(9));
        }
    }
}
