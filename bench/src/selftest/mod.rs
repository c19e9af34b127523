//! Evidence that the bench would have noticed: wrong controllers against the procedures, and
//! times just inside and outside their limits over links of every quality.

mod matrix;
mod page;
mod summary;
mod sweep;

use matrix::Matrix;
pub use page::page;
pub use summary::{json, text};
use sweep::Sweep;

use crate::input::Problems;
use crate::procedure::{Catalogue, Filter, Plan, Scenario, play, virtual_rig};
use crate::reference::{self, Fault, Latency, Level, Reference};
use crate::rig::Wiring;
use pzs_judge::{Installation, ScenarioResult};
use pzs_locales::Lang;
use pzs_model::signal::Signals;
use pzs_model::site::Site;
use std::sync::Arc;

/// A site, with the scenarios that apply to it.
pub struct Subject {
    installation: Arc<Installation>,
    plan: Plan,
}

impl Subject {
    pub fn new(site: Site, catalogue: &Catalogue) -> Result<Self, Problems> {
        let installation = Arc::new(Installation::new(site));
        let mut plan = Plan::new(catalogue, &installation, None, &Filter::default())?;
        plan.scenarios.retain(|scenario| scenario.obstacle.is_none());
        Ok(Self { installation, plan })
    }

    /// Each scenario gets a fresh controller, so that none owes a catch to the one before it.
    fn play(
        &self,
        scenario: &Scenario,
        wiring: &Wiring,
        controller: Reference,
        latency: Latency,
    ) -> ScenarioResult {
        play(&mut virtual_rig(&self.installation, wiring, controller, latency), scenario).result
    }

    fn scenarios(&self) -> &[Scenario] {
        &self.plan.scenarios
    }
}

/// The faults that the site's controller can have on the virtual rig.
pub fn faults(site: &Site) -> Vec<&'static Fault> {
    let signals = Signals::of(site);
    reference::faults(site, &signals, &reference::wire_everything(&signals, Level::Axles))
}

pub struct Evidence {
    pub matrices: Vec<Matrix>,
    pub sweeps: Vec<Sweep>,
    pub seed: u64,
}

impl Evidence {
    /// Plays every fault on every subject, and so many `cases` at the limits.
    pub fn gather(subjects: &[Subject], cases: usize, seed: u64) -> Self {
        let faults: Vec<_> = subjects.iter().map(|it| faults(&it.installation.site)).collect();
        let bar =
            indicatif::ProgressBar::new(faults.iter().map(|faults| faults.len() as u64).sum());
        let matrices = subjects
            .iter()
            .zip(&faults)
            .map(|(subject, faults)| Matrix::of(subject, faults, &|| bar.inc(1)));
        let evidence =
            Self { matrices: matrices.collect(), sweeps: Sweep::all(subjects, cases, seed), seed };
        bar.finish_and_clear();
        evidence
    }

    /// Every way in which the bench fell short.
    pub fn shortcomings(&self) -> Vec<String> {
        let of_sweeps = self.sweeps.iter().flat_map(|sweep| sweep.wrong.iter().cloned());
        self.matrices
            .iter()
            .flat_map(Matrix::shortcomings)
            .map(|it| it.get(Lang::En).to_owned())
            .chain(of_sweeps)
            .collect()
    }
}
