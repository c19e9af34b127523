//! Evidence that the bench would have noticed: wrong controllers against the procedures, and
//! times just inside and outside their limits over links of every quality.

mod matrix;
mod page;
mod summary;
mod sweep;

pub use matrix::Matrix;
pub use page::page;
pub use summary::{json, text};
pub use sweep::Sweep;

use crate::input::Problems;
use crate::procedure::{Catalogue, Filter, Plan, Scenario};
use crate::reference::{self, Fault, Level};
use pzs_judge::{Installation, Words};
use pzs_model::signal::Signals;
use pzs_model::site::Site;

/// A site, with the scenarios that apply to it.
pub struct Subject {
    site: Site,
    signals: Signals,
    words: Words,
    plan: Plan,
}

impl Subject {
    pub fn new(site: Site, catalogue: &Catalogue) -> Result<Self, Problems> {
        let signals = Signals::of(&site);
        let words = Words::of(&site, &signals);
        let setting = Installation { site: &site, signals: &signals, words: &words };
        let mut plan = Plan::new(catalogue, setting, None, &Filter::default())?;
        plan.scenarios.retain(|scenario| scenario.obstacle.is_none());
        Ok(Self { site, signals, words, plan })
    }

    fn setting(&self) -> Installation<'_> {
        Installation { site: &self.site, signals: &self.signals, words: &self.words }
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
    /// Every way in which the bench fell short.
    pub fn shortcomings(&self) -> Vec<String> {
        let of_sweeps = self.sweeps.iter().flat_map(|sweep| sweep.wrong.iter().cloned());
        self.matrices.iter().flat_map(Matrix::shortcomings).chain(of_sweeps).collect()
    }
}
