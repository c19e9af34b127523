//! What the sound controller was given in one play, and what it showed.
//!
//! The bench acts only on what it sees. So a faulty controller that shows the same when it is
//! given the same would get the same verdict, and need not be played. Finding that out takes the
//! simulator alone, which is many times cheaper.

use crate::engine::Engine;
use crate::procedure::virtual_rig;
use crate::reference::{Fault, Latency, Reference, Stimulus};
use crate::rig::Wiring;
use pzs_judge::Installation;
use pzs_model::signal::SignalId;
use pzs_simulator::Survey;
use pzs_time::Time;
use std::sync::{Arc, mpsc};

pub struct Tape {
    pub installation: Arc<Installation>,
    pub wiring: Wiring,
    stimuli: Vec<Stimulus>,
    pub length: Time,
    observed: Vec<SignalId>,
    /// Each change of the outputs, with a hash of them all.
    shown: Vec<(Time, u64)>,
    survey: Option<Survey>,
}

impl Tape {
    /// Has `play` work a sound controller on the virtual rig.
    pub fn record<T>(
        installation: &Arc<Installation>,
        wiring: Wiring,
        play: impl FnOnce(&mut Engine) -> T,
    ) -> (Self, T) {
        let Installation { site, signals, .. } = &**installation;
        let sound = || Reference::adjusted(site, signals, &wiring, |_| {});
        let (listener, heard) = mpsc::channel();
        let overheard = sound().overheard_by(listener);
        let engine = &mut virtual_rig(installation, &wiring, overheard, Latency::default());
        let played = play(engine);
        let mut tape = Self {
            installation: installation.clone(),
            stimuli: heard.try_iter().collect(),
            length: engine.playback.now(),
            observed: wiring.iter().filter(|(_, wire)| !wire.stimulus).map(|it| it.0).collect(),
            shown: Vec::new(),
            survey: None,
            wiring: wiring.clone(),
        };
        let mut shown = Vec::new();
        tape.run(&mut sound(), |change| {
            shown.push(change);
            true
        });
        // Apart from the run above, as a survey makes the controller scan more often.
        let mut surveyed = sound();
        surveyed.own().begin_survey();
        tape.stimuli.iter().for_each(|&(signal, value, at)| surveyed.set(signal, value, at));
        surveyed.advance(tape.length);
        (tape.shown, tape.survey) = (shown, surveyed.own().end_survey(tape.length.duration()));
        (tape, played)
    }

    /// Whether nothing was done once the rig was at rest.
    pub fn is_still(&self) -> bool {
        let at_rest = |signal, value| self.wiring.wire(signal).is_some_and(|it| it.rest == value);
        self.stimuli.iter().all(|&(signal, value, _)| at_rest(signal, value))
    }

    /// Nothing if a controller that is wired in this way cannot have the fault.
    fn controller(&self, fault: &Fault) -> Option<Reference> {
        let Installation { site, signals, .. } = &*self.installation;
        Reference::new(site, signals, &self.wiring, Some(fault.name)).ok()
    }

    /// The rig that the tape was made on, with a fresh faulty controller.
    pub fn rig(&self, fault: &Fault) -> Option<Engine> {
        let controller = self.controller(fault)?;
        Some(virtual_rig(&self.installation, &self.wiring, controller, Latency::default()))
    }

    pub fn gives_occasion(&self, fault: &Fault) -> bool {
        self.survey.as_ref().is_some_and(|survey| survey.gave_occasion(fault))
    }

    /// Whether a controller with the fault shows anything else than the sound one did.
    pub fn differs(&self, fault: &Fault) -> bool {
        self.survey.as_ref().is_none_or(|survey| survey.may_change(fault)) && self.replay(fault)
    }

    fn replay(&self, fault: &Fault) -> bool {
        self.controller(fault).is_some_and(|mut controller| {
            let mut expected = self.shown.iter();
            !self.run(&mut controller, |change| expected.next() == Some(&change))
                || expected.next().is_some()
        })
    }

    /// Tells `see` of each change of the outputs, and gives false as soon as that does.
    fn run(&self, controller: &mut Reference, mut see: impl FnMut((Time, u64)) -> bool) -> bool {
        let (mut stimuli, mut now, mut before) = (self.stimuli.iter().peekable(), Time::ZERO, None);
        while now <= self.length {
            controller.advance(now);
            while let Some(&(signal, value, at)) = stimuli.next_if(|(.., at)| *at <= now) {
                controller.set(signal, value, at);
            }
            let outputs = self.observed.iter().fold(0_u64, |hash, &signal| {
                // Exact up to 64 wires. Beyond that, any one wire still changes it.
                hash.rotate_left(1) ^ u64::from(controller.get(signal))
            });
            if before.replace(outputs) != Some(outputs) && !see((now, outputs)) {
                return false;
            }
            now = controller.next_change().min(stimuli.peek().map_or(Time::NEVER, |it| it.2));
        }
        true
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::explore::{Repertoire, Traffic, episode};
    use crate::reference::{faults, wire_crossings};

    #[test]
    fn the_survey_rules_out_no_fault_that_would_have_shown() {
        let (mut ruled_out, mut shown) = (0, 0);
        for (id, crossings) in [("P5082", 2), ("P4582", 1)] {
            let site = crate::site::load(id, None).unwrap().site;
            let installation = Arc::new(Installation::new(site));
            let Installation { site, signals, .. } = &*installation;
            let wiring = wire_crossings(signals, crossings);
            let repertoire = Repertoire::of(&installation, &wiring, crossings).unwrap();
            let all = faults(pzs_simulator::constructed(), site, signals, &wiring);
            for seed in 0..5 {
                let traffic = &mut Traffic::new(site, &repertoire, seed).steered();
                let (tape, _) =
                    Tape::record(&installation, wiring.clone(), |it| episode(it, traffic));
                let survey = tape.survey.as_ref().unwrap();
                for fault in all.iter().skip(seed as usize).step_by(23) {
                    let (may_change, differs) = (survey.may_change(fault), tape.replay(fault));
                    assert!(may_change || !differs, "{id}, seed {seed}: {}", fault.name);
                    ruled_out += usize::from(!may_change);
                    shown += usize::from(differs);
                }
            }
        }
        assert!(ruled_out > 300 && shown > 50, "{ruled_out} ruled out, {shown} shown");
    }
}
