//! What stands after a step's keyword in a feature file.

use super::step::Kind;
use super::steps::{Parsed, parse};

pub enum Written {
    Step(Parsed),
    /// `<the state begins>`, without its brackets: `@each:` gives the actions that it stands for.
    Placeholder(String),
}

impl Written {
    pub fn of(words: &str) -> Option<Self> {
        let name = words.strip_prefix('<').and_then(|rest| rest.strip_suffix('>'));
        let whole = name.filter(|name| !name.contains(['<', '>']));
        whole
            .map(|name| Self::Placeholder(name.to_owned()))
            .or_else(|| parse(words).map(Self::Step))
    }

    pub fn kind(&self) -> Kind {
        match self {
            Self::Step(step) => step.kind(),
            Self::Placeholder(_) => Kind::Action,
        }
    }
}
