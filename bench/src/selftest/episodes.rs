//! Random traffic for the controllers that no scenario fails. It owes nothing to the scenarios,
//! so it can tell whether they missed something.

use super::tape::Tape;
use super::{Scope, Subject};
use crate::engine::Engine;
use crate::explore::{Episode, Repertoire, Replay, Traffic, episode, feature, replay, shrink};
use crate::procedure::Scenario;
use crate::reference::Fault;
use crate::rig::Wiring;
use pzs_locales::{Lang, Text};
use std::sync::OnceLock;

/// One episode in so many works the neighbour too, if there is one.
const WITH_NEIGHBOUR: usize = 4;
/// Replays for shrinking the proof against one survivor.
const REPLAYS: usize = 500;

/// They are the same for every controller, and each is recorded when it is first needed.
pub struct Episodes<'a> {
    subject: &'a Subject,
    all: Vec<(Script<'a>, OnceLock<Result<Tape, Proof>>)>,
}

struct Script<'a> {
    seed: u64,
    wiring: &'a Wiring,
    repertoire: &'a Repertoire,
}

/// An episode that the sound controller passes.
pub struct Sound<'a> {
    script: &'a Script<'a>,
    pub tape: &'a Tape,
}

impl<'a> Episodes<'a> {
    pub fn new(subject: &'a Subject, scope: &Scope) -> Self {
        let mut random = fastrand::Rng::with_seed(scope.seed);
        let script = |number: usize| {
            let last = subject.repertoires.len() - 1;
            let (wiring, repertoire) =
                &subject.repertoires[if number.is_multiple_of(WITH_NEIGHBOUR) { last } else { 0 }];
            (Script { seed: random.u64(..), wiring, repertoire }, OnceLock::new())
        };
        Self { subject, all: (0..scope.episodes).map(script).collect() }
    }

    pub fn sound(&self) -> impl Iterator<Item = Sound<'_>> {
        self.all.iter().filter_map(|(script, tape)| {
            Some(Sound { script, tape: tape.get_or_init(|| self.record(script)).as_ref().ok()? })
        })
    }

    fn record(&self, script: &Script) -> Result<Tape, Proof> {
        let wiring = script.wiring.clone();
        let (tape, played) = Tape::record(&self.subject.installation, wiring, |it| script.play(it));
        let played = played.map_err(|violation| Proof { violation, feature: String::new() })?;
        Proof::of(&played).map_or(Ok(tape), Err)
    }

    /// What was found against the sound controller, in the episodes that were needed.
    pub fn accusations(self) -> Vec<Proof> {
        self.all.into_iter().filter_map(|(_, tape)| tape.into_inner()?.err()).collect()
    }
}

/// What a controller did wrong, and a feature that makes it do so.
pub struct Proof {
    pub violation: Text,
    pub feature: String,
}

impl Proof {
    pub fn of(episode: &Episode) -> Option<Self> {
        let violation = episode.violation.as_ref()?.what.clone();
        Some(Self { violation, feature: feature(&episode.steps, &[], Lang::En) })
    }
}

impl Script<'_> {
    fn play(&self, engine: &mut Engine) -> Result<Episode, Text> {
        let installation = engine.installation();
        let mut traffic = Traffic::new(&installation.site, self.repertoire, self.seed).steered();
        episode(engine, &mut traffic).map_err(|halt| halt.reason())
    }
}

impl Sound<'_> {
    /// Nothing if it could not be played to its end.
    pub fn play(&self, fault: &Fault) -> Option<Episode> {
        self.script.play(&mut self.tape.rig(fault)?).ok()
    }

    /// The fewest of the episode's steps that still break its rule, if it broke one.
    pub fn proof(&self, fault: &Fault, episode: &Episode) -> Option<Proof> {
        let (violation, mut best) = (episode.violation.as_ref()?, Proof::of(episode)?);
        let Tape { installation, wiring, .. } = self.tape;
        let play = &mut |scenario: &Scenario| {
            let engine = &mut self.tape.rig(fault).ok_or_else(Text::default)?;
            replay(engine, scenario).map_err(|halt| halt.reason())
        };
        // If it cannot go on, the best so far is still a proof.
        let _ = shrink(
            Replay { installation, wiring, play },
            &episode.steps,
            violation,
            REPLAYS,
            &mut |steps, found| {
                best =
                    Proof { violation: found.what.clone(), feature: feature(steps, &[], Lang::En) };
            },
        );
        Some(best)
    }
}
