//! The constructed faults against the scenarios, and what becomes of those that none fails.

use super::Scope;
use super::scope::possible;
use super::traffic::Traffic;
use super::trials::Trials;
use crate::explore::feature;
use crate::reference::Fault;
use pzs_judge::Verdict;
use pzs_locales::{Lang, Text, text};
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
    accusations: Vec<Text>,
}

pub struct Outcome {
    pub fault: &'static Fault,
    pub fate: Fate,
}

pub enum Fate {
    Caught {
        scenario: String,
    },
    /// No scenario fails it, but it breaks a rule in the traffic that `feature` plays.
    Survives {
        violation: Text,
        feature: String,
    },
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
    pub occasions: u32,
    /// Episodes in which its outputs differed, and every rule held.
    pub judged: u32,
}

impl Fate {
    fn of(fault: &Fault, trials: &Trials, traffic: &Traffic) -> Self {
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
    fn in_traffic(fault: &Fault, traffic: &Traffic, mut differs: bool) -> Self {
        let (mut seen, mut alike) = (Seen::default(), 0);
        for sound in traffic.episodes() {
            let replay = sound.tape.replay(fault);
            seen.occasions += replay.occasions;
            alike += u32::from(replay.occasions > 0);
            differs |= replay.differs;
            if let Some(episode) = replay.differs.then(|| sound.play(fault)).flatten() {
                if let Some(violation) = episode.violation {
                    let feature = feature(&episode.steps, &[], Lang::En);
                    return Self::Survives { violation: violation.what, feature };
                }
                seen.judged += u32::from(!episode.undecided);
            }
            if seen.judged >= ENOUGH_JUDGED || (!differs && alike >= ENOUGH_ALIKE) {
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
            Self::Survives { .. } => 1,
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
        let installation = &trials.subject.installation;
        let (site, traffic) = (&installation.site, Traffic::new(installation, scope));
        let outcome = |fault| Outcome { fault, fate: Fate::of(fault, trials, &traffic) };
        let faults = scope.constructed(site).into_par_iter().with_max_len(1);
        Self {
            site: site.id.clone(),
            possible: possible(pzs_simulator::constructed(), site).len(),
            outcomes: faults.map(outcome).inspect(|_| progress()).collect(),
            accusations: traffic.accusations().collect(),
        }
    }

    pub fn shortcomings(&self) -> Vec<Text> {
        let site = &self.site;
        let survivors = self.outcomes.iter().filter_map(|Outcome { fault, fate }| match fate {
            Fate::Survives { violation, .. } => {
                Some(text!("selftest-constructed-survives", site, fault = fault.name, violation))
            }
            _ => None,
        });
        self.accusations.iter().cloned().chain(survivors).collect()
    }
}
