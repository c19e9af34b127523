//! Plays faulty controllers against a site's scenarios, leaving out what could not fail.

use super::Subject;
use super::tape::Tape;
use crate::procedure::{Scenario, play};
use crate::reference::{Fault, Level, wire_everything};
use pzs_judge::ScenarioResult;
use pzs_time::Time;
use rayon::prelude::*;

/// Longer than any lamp's cycle, and than the white takes to start.
const A_WHILE: Time = Time::from_millis(20_000);

pub struct Trials<'a> {
    pub subject: &'a Subject,
    /// By scenario.
    tapes: Vec<Tape>,
    shortest_first: Vec<usize>,
    at_rest: Tape,
}

impl<'a> Trials<'a> {
    pub fn new(subject: &'a Subject) -> Self {
        let (installation, signals) = (&subject.installation, &subject.installation.signals);
        let record = |scenario: &Scenario| {
            Tape::record(installation, scenario.virtual_wiring(signals), |it| play(it, scenario)).0
        };
        let tapes: Vec<_> = subject.scenarios().par_iter().map(record).collect();
        let mut shortest_first = Vec::from_iter(0..tapes.len());
        shortest_first.sort_by_key(|&scenario| tapes[scenario].length);
        let wiring = wire_everything(signals, Level::Axles);
        let (at_rest, _) = Tape::record(installation, wiring, |it| it.playback.wait(A_WHILE));
        Self { subject, tapes, shortest_first, at_rest }
    }

    pub fn shows_at_rest(&self, fault: &Fault) -> bool {
        self.at_rest.differs(fault)
    }

    /// Whether the scenario only looks.
    pub fn is_still(&self, scenario: usize) -> bool {
        self.tapes[scenario].is_still()
    }

    /// Nothing if the controller does in this scenario just what the sound one does. Each play gets
    /// a fresh controller, so that none owes a catch to the one before it.
    pub fn play(&self, scenario: usize, fault: &Fault) -> Option<ScenarioResult> {
        let (tape, scenario) = (&self.tapes[scenario], &self.subject.scenarios()[scenario]);
        // What a person finds is on no wire, and so on no tape.
        let may_fail = (scenario.needs_person && fault.is_setting()) || tape.differs(fault);
        Some(play(&mut may_fail.then(|| tape.rig(fault))??, scenario).result)
    }

    /// Each scenario in which the controller differs, played as it is asked for. One that the sound
    /// controller does not pass could catch nothing.
    pub fn against(&self, fault: &Fault) -> impl Iterator<Item = (usize, ScenarioResult)> {
        let plan = &self.subject.plan;
        (self.shortest_first.iter())
            .filter(|&&scenario| !plan.doubtful.contains(&plan.scenarios[scenario].info.id))
            .filter_map(move |&scenario| Some((scenario, self.play(scenario, fault)?)))
    }
}
