//! The languages, and how each writes a number.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
pub enum Lang {
    /// English
    #[default]
    En,
    /// Czech
    #[cfg_attr(feature = "clap", value(alias = "cz"))]
    Cs,
}

impl Lang {
    pub const BOTH: [Self; 2] = [Self::En, Self::Cs];

    /// For what is no message, such as a whole file in each language.
    pub fn pick<T>(self, en: T, cs: T) -> T {
        match self {
            Self::En => en,
            Self::Cs => cs,
        }
    }

    pub fn code(self) -> &'static str {
        self.pick("en", "cs")
    }

    /// A number with at most three decimals.
    pub fn number(self, value: f64) -> String {
        // Adding zero turns "-0" into "0".
        self.decimals(((value * 1e3).round() / 1e3 + 0.0).to_string())
    }

    /// Digits with a decimal point, as this language writes them.
    pub fn decimals(self, digits: String) -> String {
        match self {
            Self::En => digits,
            Self::Cs => digits.replace('.', ","),
        }
    }
}
