//! The step table: each step's English and Czech wording, and what it does.

mod grammar;
mod parameters;
mod reference;
mod then;
mod when;

pub use parameters::{Args, Mistake};
pub use reference::{reference, suggestions};

use crate::engine::{Halt, Stage};
use grammar::{Value, Wording};
use pzs_judge::Judge;
use pzs_locales::{Lang, Text};
use pzs_model::site::Site;

pub struct Definition {
    wording: Wording,
    pub does: Does,
}

#[derive(Clone, Copy)]
pub enum Does {
    /// Proves the state of rest of this many crossings. Every scenario begins with one.
    Rest(usize),
    /// Starts something, and returns.
    Act(fn(&mut Stage, &Args) -> Result<(), Halt>),
    /// Waits for something, and ends the scenario if it does not come. Then it may act.
    Await(fn(&Judge, &Args), fn(&mut Stage, &Args) -> Result<(), Halt>),
    Check(fn(&Judge, &Args)),
}

impl Does {
    /// Whether the step is there to judge, and not to act.
    pub fn judges(self) -> bool {
        matches!(self, Self::Check(_) | Self::Rest(_))
    }
}

/// Steps under one heading of the reference.
pub struct Group {
    title: [&'static str; 2],
    steps: &'static [Definition],
}

const fn define(en: &'static str, cs: &'static str, does: Does) -> Definition {
    Definition { wording: Wording::new(en, cs), does }
}

/// Put before a check, it makes that a check of the neighbouring crossing.
const NEXT_DOOR: [&str; 2] = ["at the neighbour,", "u sousedního přejezdu"];

fn groups() -> impl Iterator<Item = &'static Group> {
    when::GROUPS.iter().chain(&then::GROUPS)
}

fn definitions() -> impl Iterator<Item = &'static Definition> {
    groups().flat_map(|group| group.steps)
}

/// A step's words, matched to the table but not yet to a site.
#[derive(Clone)]
pub struct Parsed {
    pub definition: &'static Definition,
    values: Vec<Value>,
    pub next_door: bool,
}

impl Parsed {
    /// The wording may be in either language, and Czech may put the verb first.
    pub fn new(step: &str) -> Option<Self> {
        let mut words = grammar::words(step);
        Self::read(&words, Lang::En).or_else(|| Self::read(&words, Lang::Cs)).or_else(|| {
            words.get_mut(..2)?.reverse();
            Self::read(&words, Lang::Cs)
        })
    }

    fn read(words: &[grammar::Word], lang: Lang) -> Option<Self> {
        static PREFIX: Wording = Wording::new(NEXT_DOOR[0], NEXT_DOOR[1]);
        let length = PREFIX.get(lang).split(' ').count();
        let next_door =
            words.get(..length).is_some_and(|start| PREFIX.matches(lang, start).is_some());
        let words = &words[if next_door { length } else { 0 }..];
        let mut candidates =
            definitions().filter(|it| !next_door || matches!(it.does, Does::Check(_)));
        candidates.find_map(|definition| {
            Some(Self { definition, values: definition.wording.matches(lang, words)?, next_door })
        })
    }

    pub fn at_rest() -> Self {
        Self { definition: &when::REST[0], values: Vec::new(), next_door: false }
    }

    /// With each `<placeholder>` replaced for which `value` has a name or an English phrase.
    pub fn filled(&self, value: &dyn Fn(&str) -> Option<String>) -> Self {
        Self { values: self.values.iter().map(|it| it.filled(value)).collect(), ..*self }
    }

    pub fn text(&self) -> Text {
        let worded = self.definition.wording.with(&self.values);
        if self.next_door {
            pzs_locales::joined!("{} {}", Text::translated(NEXT_DOOR[0], NEXT_DOOR[1]), worded)
        } else {
            worded
        }
    }

    /// A check of the neighbour takes its names from there.
    pub fn on(&self, site: &Site) -> Result<Step, Mistake> {
        let named = site.neighbour.as_deref().filter(|_| self.next_door).unwrap_or(site);
        let args = Args::of(&self.values, named)?;
        Ok(Step {
            does: self.definition.does,
            args,
            crossing: usize::from(self.next_door),
            text: self.text(),
        })
    }
}

/// A step that is ready to be played.
#[derive(Clone)]
pub struct Step {
    pub does: Does,
    pub args: Args,
    pub crossing: usize,
    pub text: Text,
}
