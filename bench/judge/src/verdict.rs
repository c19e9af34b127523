//! Verdicts, the rule that decides them, and the exit status that follows.

use pzs_locales::{Lang, Text, ToText, message};
use serde::{Deserialize, Serialize};

/// Ordered by weight: the verdict of a whole is the greatest verdict of its parts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Verdict {
    /// The site lacks the equipment.
    NotApplicable,
    Pass,
    /// Signals are not wired, nobody was there to ask, or the run stopped first.
    NotRun,
    Inconclusive,
    /// A fault of the rig or an abort, never of the controller.
    Error,
    Fail,
}

impl ToText for Verdict {
    fn to_text(&self) -> Text {
        Text::from_fn(|lang| self.word(lang).to_owned())
    }
}

impl Verdict {
    /// The decision rule: a verdict must hold for every value from `low` to `high`.
    pub fn decide(low: f64, high: f64, min: Option<f64>, max: Option<f64>) -> Self {
        if min.is_some_and(|min| high < min) || max.is_some_and(|max| low > max) {
            Self::Fail
        } else if low <= high
            && min.is_none_or(|min| low >= min)
            && max.is_none_or(|max| high <= max)
        {
            Self::Pass
        } else {
            Self::Inconclusive
        }
    }

    /// The verdict of a scenario or a run. One that checked nothing never passes.
    pub fn of_all(parts: impl IntoIterator<Item = Self>) -> Self {
        match parts.into_iter().max() {
            None | Some(Self::NotApplicable | Self::NotRun) => Self::Inconclusive,
            Some(worst) => worst,
        }
    }

    pub fn exit_status(self) -> u8 {
        match self {
            Self::Pass => 0,
            Self::Fail => 1,
            Self::Inconclusive | Self::NotRun | Self::NotApplicable => 3,
            Self::Error => 4,
        }
    }

    pub fn word(self, lang: Lang) -> &'static str {
        match self {
            Self::NotApplicable => message!("verdict-not-applicable").get(lang),
            Self::Pass => message!("verdict-pass").get(lang),
            Self::NotRun => message!("verdict-not-run").get(lang),
            Self::Inconclusive => message!("verdict-inconclusive").get(lang),
            Self::Error => message!("verdict-error").get(lang),
            Self::Fail => message!("verdict-fail").get(lang),
        }
    }
}
