//! Gherkin's keywords, as each language spells them.

use super::step::Kind;
use crate::input::fold;
use gherkin::StepType;
use pzs_locales::{Lang, Text, ToText};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Keyword {
    Feature,
    Rule,
    Background,
    Outline,
    Scenario,
    Examples,
    Given,
    When,
    Then,
    And,
    But,
    Any,
}

/// English and Czech spellings; the first of each is the one that the bench writes.
#[rustfmt::skip]
const SPELLINGS: [(Keyword, &[&str], &[&str]); 12] = [
    (Keyword::Feature, &["Feature", "Business Need", "Ability"], &["Požadavek"]),
    (Keyword::Rule, &["Rule"], &["Pravidlo"]),
    (Keyword::Background, &["Background"], &["Pozadí", "Kontext"]),
    (Keyword::Outline, &["Scenario Outline", "Scenario Template"], &["Osnova scénáře", "Náčrt Scénáře"]),
    (Keyword::Scenario, &["Scenario", "Example"], &["Scénář", "Příklad"]),
    (Keyword::Examples, &["Examples", "Scenarios"], &["Příklady"]),
    (Keyword::Given, &["Given"], &["Pokud", "Za předpokladu"]),
    (Keyword::When, &["When"], &["Když"]),
    (Keyword::Then, &["Then"], &["Pak"]),
    (Keyword::And, &["And"], &["A", "A také"]),
    (Keyword::But, &["But"], &["Ale"]),
    (Keyword::Any, &["*"], &["*"]),
];

impl Keyword {
    pub fn word(self, lang: Lang) -> &'static str {
        let (_, en, cs) = SPELLINGS[self as usize];
        lang.pick(en, cs)[0]
    }

    pub(super) fn spelt(typed: &str, lang: Lang, heading: bool) -> Option<Self> {
        let typed = fold(typed);
        let mut as_long = spellings(lang, heading)
            .filter(|(_, word)| word.chars().count() == typed.chars().count());
        as_long.find(|(_, word)| fold(word) == typed).map(|(keyword, _)| keyword)
    }

    fn is_heading(self) -> bool {
        (self as usize) < Self::Given as usize
    }
}

pub(super) fn spellings(
    lang: Lang,
    headings: bool,
) -> impl Iterator<Item = (Keyword, &'static str)> {
    (SPELLINGS.into_iter().filter(move |(keyword, ..)| keyword.is_heading() == headings)).flat_map(
        move |(keyword, en, cs)| lang.pick(en, cs).iter().map(move |word| (keyword, *word)),
    )
}

impl ToText for Keyword {
    fn to_text(&self) -> Text {
        Text::from_fn(|lang| self.word(lang).to_owned())
    }
}

impl From<StepType> for Keyword {
    fn from(keyword: StepType) -> Self {
        match keyword {
            StepType::Given => Self::Given,
            StepType::When => Self::When,
            StepType::Then => Self::Then,
        }
    }
}

/// The keyword of each step, by what it does.
pub fn keywords(steps: impl Iterator<Item = Kind>) -> impl Iterator<Item = Keyword> {
    steps.scan(None, |before, kind| {
        let keyword = match kind {
            Kind::Rest(_) if before.is_some() => Keyword::Then,
            kind => kind.keyword().into(),
        };
        Some(if before.replace(keyword) == Some(keyword) { Keyword::And } else { keyword })
    })
}
