//! What is kept of one scenario. Times are seconds from its start.

use crate::Verdict;
use pzs_locales::Text;
use pzs_model::site::Origin;
use serde::{Deserialize, Serialize};

/// A scenario as planned, whether it runs or not.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ScenarioInfo {
    /// The same from run to run and in both languages: `passage/line-speed/up`.
    pub id: String,
    pub feature: Text,
    pub title: Text,
    pub tags: Vec<String>,
    /// Ids of the requirements that it tests.
    pub requirements: Vec<String>,
    /// Each with its keyword.
    pub steps: Vec<Text>,
    /// How long it takes on a sound controller.
    pub estimate: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ScenarioResult {
    #[serde(flatten)]
    pub info: ScenarioInfo,
    pub verdict: Verdict,
    /// Why it is not applicable or was not run, or what went wrong with the rig.
    pub reason: Option<Text>,
    /// The signals that it needs and the rig lacks.
    pub needs: Vec<String>,
    /// The rig failed or the run was stopped during it, so it is an error unless it failed before.
    pub rig_error: bool,
    pub duration: f64,
    /// The longest span in which a glitch could have gone unseen.
    pub longest_gap: f64,
    /// One for each of `info.steps`; empty if the scenario did not start.
    pub step_results: Vec<StepResult>,
    pub measurements: Vec<Measurement>,
    pub checks: Vec<Check>,
    /// What a person did or observed.
    pub manual: Vec<ManualAct>,
    /// Widened pulses, link trouble, a person at work.
    pub notes: Vec<Text>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub unwatched: Vec<Unwatched>,
}

impl ScenarioResult {
    /// A scenario that has not started.
    pub fn unplayed(info: ScenarioInfo, verdict: Verdict, reason: Option<Text>) -> Self {
        Self {
            info,
            verdict,
            reason,
            needs: Vec::new(),
            rig_error: false,
            duration: 0.0,
            longest_gap: 0.0,
            step_results: Vec::new(),
            measurements: Vec::new(),
            checks: Vec::new(),
            manual: Vec::new(),
            notes: Vec::new(),
            unwatched: Vec::new(),
        }
    }

    /// The verdict that follows from what a played scenario found.
    pub fn decide(&self) -> Verdict {
        let measured = self.measurements.iter().map(Measurement::decide);
        let checked = self.checks.iter().map(|check| check.verdict);
        let steps = self.step_results.iter().map(|step| step.verdict);
        Verdict::of_all(
            measured.chain(checked).chain(steps).chain(self.rig_error.then_some(Verdict::Error)),
        )
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct StepResult {
    /// When it began; nothing if the scenario ended before it.
    pub at: Option<f64>,
    /// `NotApplicable` for a check of equipment that the site lacks.
    pub verdict: Verdict,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Measurement {
    pub limit: String,
    /// The head, lamp, bell, boom or signal that was measured.
    pub subject: String,
    pub unit: String,
    /// The true value lies from `low` to `high`. For a rate or a duty that is every cycle's, or
    /// one failing cycle's.
    pub low: f64,
    pub high: f64,
    pub min: Option<f64>,
    pub max: Option<f64>,
    pub origin: Origin,
    pub verdict: Verdict,
    /// Why the interval cannot be trusted, such as a gap in observation at one of its ends.
    pub doubt: Option<Text>,
    /// The signal on whose line a diagram draws it, and the span that was measured.
    pub signal: Option<String>,
    pub from: f64,
    pub to: f64,
    /// The index of its step; nothing for a safety rule.
    pub step: Option<usize>,
    /// A person read it, or did something that it counts from.
    pub manual: bool,
}

impl Measurement {
    pub fn decide(&self) -> Verdict {
        match self.doubt {
            Some(_) => Verdict::Inconclusive,
            None => Verdict::decide(self.low, self.high, self.min, self.max),
        }
    }
}

/// A statement about the trace that has no number, such as "never" or "throughout".
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Check {
    pub expected: Text,
    /// What was seen instead, and when. Nothing if it passed.
    pub seen: Option<Text>,
    pub verdict: Verdict,
    /// The signal that broke it, and the span in which it did.
    pub signal: Option<String>,
    pub from: f64,
    pub to: f64,
    pub step: Option<usize>,
    /// The number of the safety rule, if it belongs to no step.
    pub rule: Option<u8>,
}

/// What a safety rule is about and the bench could not watch: not wired, or seen only by a person.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Unwatched {
    pub rule: u8,
    pub wording: Text,
    pub signals: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ManualAct {
    pub prompt: Text,
    pub answer: Text,
    pub remark: String,
    /// From the prompt to the confirmation.
    pub from: f64,
    pub to: f64,
    pub step: Option<usize>,
    /// The simulator answered in place of a person.
    pub simulated: bool,
}
