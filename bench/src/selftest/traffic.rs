//! Random traffic for the controllers that no scenario fails. It owes nothing to the procedures,
//! so it can tell whether they missed something.

use super::Scope;
use super::tape::Tape;
use crate::engine::Engine;
use crate::explore::{Episode, episode};
use crate::reference::{Fault, Level, wire_everything};
use crate::rig::Wiring;
use pzs_judge::Installation;
use pzs_locales::{Text, text};
use std::sync::{Arc, OnceLock};

/// The episodes are the same for every controller, and each is recorded when it is first needed.
pub struct Traffic<'a> {
    installation: &'a Arc<Installation>,
    episodes: Vec<(u64, OnceLock<Result<Tape, Text>>)>,
}

/// An episode that the sound controller passes.
pub struct Sound<'a> {
    seed: u64,
    pub tape: &'a Tape,
}

impl<'a> Traffic<'a> {
    pub fn new(installation: &'a Arc<Installation>, scope: &Scope) -> Self {
        let mut random = fastrand::Rng::with_seed(scope.seed);
        let episodes = (0..scope.episodes).map(|_| (random.u64(..), OnceLock::new()));
        Self { installation, episodes: episodes.collect() }
    }

    pub fn episodes(&self) -> impl Iterator<Item = Sound<'_>> {
        self.episodes.iter().filter_map(|&(seed, ref tape)| {
            Some(Sound { seed, tape: tape.get_or_init(|| self.record(seed)).as_ref().ok()? })
        })
    }

    fn record(&self, seed: u64) -> Result<Tape, Text> {
        let signals = &self.installation.signals;
        let mut wiring = wire_everything(signals, Level::Axles);
        wiring.wires[signals.own_count()..].fill(None);
        let (tape, played) =
            Tape::record(self.installation, wiring.clone(), |it| play(it, &wiring, seed));
        played?.violation.map_or(Ok(tape), |violation| Err(violation.what))
    }

    /// What was found against the sound controller, in the episodes that were needed.
    pub fn accusations(&self) -> impl Iterator<Item = Text> {
        let site = &self.installation.site.id;
        let found = self.episodes.iter().filter_map(|(_, tape)| tape.get()?.as_ref().err());
        found.map(move |why| text!("selftest-accused", site, why))
    }
}

impl Sound<'_> {
    /// Nothing if it could not be played to its end.
    pub fn play(&self, fault: &Fault) -> Option<Episode> {
        play(&mut self.tape.rig(fault)?, &self.tape.wiring, self.seed).ok()
    }
}

fn play(engine: &mut Engine, wiring: &Wiring, seed: u64) -> Result<Episode, Text> {
    episode(engine, wiring, seed).map_err(|halt| halt.reason())
}
