//! The constructed faults against the scenarios, and what becomes of those that none fails.

use super::Scope;
use super::episodes::{Episodes, Proof};
use super::scope::possible;
use super::trials::Trials;
use crate::reference::Fault;
use pzs_judge::Verdict;
use pzs_locales::{Text, text};
use rayon::prelude::*;

/// With fewer occasions to act than this, a quiet fault has shown nothing.
const FEWEST_OCCASIONS: u32 = 5;
/// The traffic ends after so many episodes in which the outputs differed and no rule broke,
const ENOUGH_JUDGED: u32 = 25;
/// or after so many in which the fault could act, if they have differed nowhere.
const ENOUGH_ALIKE: u32 = 60;

/// One site's share.
pub struct Constructed {
    pub site: String,
    /// How many the site can have, played or not.
    pub possible: usize,
    pub outcomes: Vec<Outcome>,
    /// Episodes that the sound controller does not pass.
    pub accusations: Vec<Proof>,
}

pub struct Outcome {
    pub fault: &'static Fault,
    pub fate: Fate,
}

pub enum Fate {
    Caught {
        scenario: String,
    },
    /// No scenario fails it, but it breaks a rule in random traffic.
    Survives(Proof),
    /// Its outputs never differ from the sound controller's.
    Same(Seen),
    /// They differ, but only where the rules leave them free.
    Free(Seen),
    /// The traffic did not bring it out, so nothing is known.
    Untried(Seen),
}

/// What random traffic showed of a controller that broke no rule.
#[derive(Default)]
pub struct Seen {
    /// Episodes that put the fault to the test.
    pub occasions: u32,
    /// Episodes in which its outputs differed, and every rule held.
    pub judged: u32,
}

impl Fate {
    fn of(fault: &Fault, trials: &Trials, traffic: &Episodes) -> Self {
        let mut differs = false;
        for (_, result) in trials.against(fault) {
            if result.verdict == Verdict::Fail {
                return Self::Caught { scenario: result.info.id };
            }
            differs = true;
        }
        Self::in_traffic(fault, traffic, differs)
    }

    /// A controller that `differs` in a scenario is never taken for one that does not, and passing
    /// that scenario does not make it free: the traffic must bring the difference out too.
    fn in_traffic(fault: &Fault, traffic: &Episodes, mut differs: bool) -> Self {
        let mut seen = Seen::default();
        for sound in traffic.sound().filter(|sound| sound.tape.gives_occasion(fault)) {
            let differs_here = sound.tape.differs(fault);
            seen.occasions += 1;
            differs |= differs_here;
            if let Some(episode) = differs_here.then(|| sound.play(fault)).flatten() {
                if let Some(proof) = sound.proof(fault, &episode) {
                    return Self::Survives(proof);
                }
                seen.judged += u32::from(!episode.undecided);
            }
            if seen.judged >= ENOUGH_JUDGED || (!differs && seen.occasions >= ENOUGH_ALIKE) {
                break;
            }
        }
        match differs {
            false if seen.occasions >= FEWEST_OCCASIONS => Self::Same(seen),
            true if seen.judged >= FEWEST_OCCASIONS => Self::Free(seen),
            _ => Self::Untried(seen),
        }
    }

    pub fn column(&self) -> usize {
        match self {
            Self::Caught { .. } => 0,
            Self::Survives(_) => 1,
            Self::Same(_) => 2,
            Self::Free(_) => 3,
            Self::Untried(_) => 4,
        }
    }

    /// How many there are of each, by [`Self::column`].
    pub fn tally<'a>(outcomes: impl Iterator<Item = &'a Outcome>) -> [usize; 5] {
        let mut counts = [0; 5];
        outcomes.for_each(|outcome| counts[outcome.fate.column()] += 1);
        counts
    }
}

impl Constructed {
    pub fn of(trials: &Trials, scope: &Scope, progress: &(dyn Fn() + Sync)) -> Self {
        let (site, traffic) =
            (&trials.subject.installation.site, Episodes::new(trials.subject, scope));
        let outcome = |fault| Outcome { fault, fate: Fate::of(fault, trials, &traffic) };
        let faults = scope.constructed(site).into_par_iter().with_max_len(1);
        Self {
            site: site.id.clone(),
            possible: possible(pzs_simulator::constructed(), site).len(),
            outcomes: faults.map(outcome).inspect(|_| progress()).collect(),
            accusations: traffic.accusations(),
        }
    }

    pub fn shortcomings(&self) -> Vec<Text> {
        let site = &self.site;
        let survivors = self.outcomes.iter().filter_map(|Outcome { fault, fate }| match fate {
            Fate::Survives(Proof { violation, .. }) => {
                Some(text!("selftest-constructed-survives", site, fault = fault.name, violation))
            }
            _ => None,
        });
        let accused = |proof: &Proof| text!("selftest-accused", site, why = proof.violation);
        self.accusations.iter().map(accused).chain(survivors).collect()
    }
}
