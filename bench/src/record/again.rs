//! What a record says of itself when its verdicts were given again, from another record.

use super::bench::Bench;
use pzs_judge::Verdict;
use pzs_locales::Text;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct JudgedAgain {
    pub time: String,
    /// The folder that was judged, as it was named, and the SHA-256 of its journal.
    pub folder: String,
    pub journal: String,
    /// The bench that wrote that journal.
    pub bench: Bench,
    pub site_changes: Vec<SiteChange>,
    pub verdict_changes: Vec<VerdictChange>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SiteChange {
    /// As in the site file: `limits.pre_ring`.
    pub key: String,
    pub was: Text,
    pub now: Text,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct VerdictChange {
    pub id: String,
    pub was: Verdict,
    pub now: Verdict,
}
