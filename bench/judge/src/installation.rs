//! What stays the same through a run.

use crate::Words;
use pzs_model::signal::Signals;
use pzs_model::site::Site;

/// A site with its signals, and the words for them.
pub struct Installation {
    pub site: Site,
    pub signals: Signals,
    pub words: Words,
}

impl Installation {
    pub fn new(site: Site) -> Self {
        let signals = Signals::of(&site);
        Self { words: Words::of(&site, &signals), site, signals }
    }
}
