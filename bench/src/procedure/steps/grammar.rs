//! Matches a step against wordings with `{parameters}`, and words it again in either language.

use super::parameters::{self, Leaf, Parameter};
use crate::input::fold;
use pzs_locales::{Lang, Text};

/// The most words that a quantity has: `1 107 m`.
const LONGEST_QUANTITY: usize = 3;

/// Czech puts these wherever the sentence needs them, and no two steps differ by one.
const CLITICS: [&str; 4] = ["se", "je", "že", "ze"];

/// A word as typed, and as compared. A name in quotes is one word.
#[derive(Clone)]
pub struct Word {
    typed: String,
    folded: String,
    quoted: bool,
    /// In a wording, what it stands for.
    parameter: Option<&'static Parameter>,
}

pub fn words(step: &str) -> Vec<Word> {
    let mut words = Vec::new();
    for (index, part) in step.trim().trim_end_matches('.').split(['"', '„', '“', '”']).enumerate()
    {
        let word = |typed: &str, quoted| Word {
            typed: typed.to_owned(),
            folded: fold(typed),
            quoted,
            parameter: None,
        };
        if index % 2 == 1 {
            words.push(word(part.trim(), true));
        } else {
            let bare = part.split_whitespace().map(|typed| typed.trim_end_matches(','));
            words.extend(
                bare.filter(|typed| !typed.is_empty() && !CLITICS.contains(typed))
                    .map(|typed| word(typed, false)),
            );
        }
    }
    words
}

impl Word {
    fn is_placeholder(&self) -> bool {
        self.typed.starts_with('<') && self.typed.ends_with('>')
    }

    fn in_wording(self) -> Self {
        let name = self.typed.strip_prefix('{').and_then(|name| name.strip_suffix('}'));
        Self { parameter: name.and_then(parameters::named), ..self }
    }
}

/// One step or phrase in both languages.
pub struct Wording {
    pub en: &'static str,
    pub cs: &'static str,
    split: std::sync::OnceLock<[Vec<Word>; 2]>,
}

/// What stood for one parameter.
#[derive(Clone)]
pub struct Value {
    pub parameter: &'static Parameter,
    pub given: Given,
}

#[derive(Clone)]
pub enum Given {
    /// The index of a phrase, and its own parameters.
    Phrase(usize, Vec<Value>),
    Typed(String),
    /// `<head>`, in a scenario that has not been expanded.
    Placeholder(String),
}

impl Wording {
    pub const fn new(en: &'static str, cs: &'static str) -> Self {
        Self { en, cs, split: std::sync::OnceLock::new() }
    }

    pub fn get(&self, lang: Lang) -> &'static str {
        lang.pick(self.en, self.cs)
    }

    /// The values of its parameters, if `step` is this wording and no more.
    pub fn matches(&self, lang: Lang, step: &[Word]) -> Option<Vec<Value>> {
        let [en, cs] = self.split.get_or_init(|| {
            [self.en, self.cs].map(|it| words(it).into_iter().map(Word::in_wording).collect())
        });
        let pattern = lang.pick(en, cs);
        // Trying every split of the parameters is slow, and most wordings have a word that the step lacks.
        let has = |word: &Word| {
            word.parameter.is_some() || step.iter().any(|typed| typed.folded == word.folded)
        };
        pattern.iter().all(has).then(|| sequence(pattern, lang, step))?
    }

    pub fn with(&self, values: &[Value]) -> Text {
        let [en, cs] = [Lang::En, Lang::Cs].map(|lang| {
            let mut parts = self.get(lang).split(['{', '}']);
            let mut worded = parts.next().unwrap_or("").to_owned();
            while let (Some(name), Some(after)) = (parts.next(), parts.next()) {
                let value = values.iter().find(|value| value.parameter.name == name);
                worded += &value.map_or_else(|| format!("{{{name}}}"), |value| value.word(lang));
                worded += after;
            }
            worded
        });
        Text::translated(en, cs)
    }
}

impl Value {
    pub fn filled(&self, value: &dyn Fn(&str) -> Option<String>) -> Self {
        let given = match &self.given {
            Given::Phrase(index, values) => {
                Some(Given::Phrase(*index, values.iter().map(|it| it.filled(value)).collect()))
            }
            Given::Placeholder(name) => {
                value(&name[1..name.len() - 1]).and_then(|value| match self.parameter.leaf {
                    Leaf::Name(_) => Some(Given::Typed(value)),
                    _ => given(self.parameter, Lang::En, &words(&value)),
                })
            }
            Given::Typed(_) => None,
        };
        Self { parameter: self.parameter, given: given.unwrap_or_else(|| self.given.clone()) }
    }

    pub fn word(&self, lang: Lang) -> String {
        match (&self.given, &self.parameter.leaf) {
            (Given::Phrase(index, values), _) => {
                self.parameter.phrases[*index].wording.with(values).get(lang).to_owned()
            }
            (Given::Typed(name) | Given::Placeholder(name), Leaf::Name(_)) => {
                lang.pick(format!("\"{name}\""), format!("„{name}“"))
            }
            (Given::Typed(number), _) => {
                lang.pick(number.replace(',', "."), number.replace('.', ","))
            }
            (Given::Placeholder(name), _) => name.clone(),
        }
    }
}

fn sequence(pattern: &[Word], lang: Lang, step: &[Word]) -> Option<Vec<Value>> {
    let Some((expected, later)) = pattern.split_first() else {
        return step.is_empty().then(Vec::new);
    };
    let Some(parameter) = expected.parameter else {
        let (word, rest) = step.split_first()?;
        return (word.folded == expected.folded).then(|| sequence(later, lang, rest))?;
    };
    (1..=step.len().saturating_sub(later.len())).find_map(|length| {
        let given = given(parameter, lang, &step[..length])?;
        let mut values = sequence(later, lang, &step[length..])?;
        values.insert(0, Value { parameter, given });
        Some(values)
    })
}

fn given(parameter: &'static Parameter, lang: Lang, words: &[Word]) -> Option<Given> {
    let typed = || words.iter().map(|word| word.typed.as_str()).collect::<Vec<_>>().join(" ");
    let numeric = |word: &Word| {
        !word.quoted && word.typed.starts_with(|c: char| c.is_ascii_digit() || c == '-')
    };
    match (words, &parameter.leaf) {
        ([word], _) if word.is_placeholder() => Some(Given::Placeholder(typed())),
        ([_], Leaf::Name(_)) => Some(Given::Typed(typed())),
        ([first, ..], Leaf::Quantity(_)) if numeric(first) && words.len() <= LONGEST_QUANTITY => {
            Some(Given::Typed(typed()))
        }
        _ => (parameter.phrases.iter().enumerate()).find_map(|(index, phrase)| {
            Some(Given::Phrase(index, phrase.wording.matches(lang, words)?))
        }),
    }
}
