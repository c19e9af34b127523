//! The regular expression of a wording, and the way back from its groups to values.
//!
//! A step is matched in a normal form: its words folded and joined by single spaces, with a name
//! in quotes as one word. A group's name is its path, such as `s3.en.train.4.length`.

use super::grammar::{Given, Slot, Syntax, Value, Wording};
use crate::input::fold;
use pzs_locales::Lang;

/// Czech puts these wherever the sentence needs them, and no two steps differ by one.
const CLITICS: [&str; 4] = ["se", "je", "že", "ze"];
/// Stands for a space inside a word.
const GLUE: &str = "\u{1f}";
const PLACEHOLDER: &str = "<[^ ]*>";
/// Up to three words: `1 107 m`.
const QUANTITY: &str = "[-0-9][^ ]*(?: [^ ]+){0,2}?";

/// As typed.
pub fn words(step: &str) -> Vec<&str> {
    let parts = step.trim().trim_end_matches('.').split(['"', '„', '“', '”']).enumerate();
    let mut words = Vec::new();
    for (index, part) in parts {
        if index % 2 == 1 {
            words.push(part.trim());
        } else {
            let bare = part.split_whitespace().map(|word| word.trim_end_matches(','));
            words.extend(bare.filter(|word| !word.is_empty() && !CLITICS.contains(word)));
        }
    }
    words
}

pub fn normal_form(words: &[&str]) -> String {
    Vec::from_iter(words.iter().map(|word| fold(word).replace(' ', GLUE))).join(" ")
}

/// The words of a wording, each given by `literal` or, for a parameter, by `parameter`.
fn spelt(
    wording: Wording,
    lang: Lang,
    literal: fn(&str) -> String,
    parameter: impl Fn(usize) -> String,
) -> String {
    let template = wording.template(lang);
    let word = |word: &str| {
        let name = word.strip_prefix('{').and_then(|word| word.strip_suffix('}'));
        let slot = wording.slots.iter().position(|slot| Some(slot.name) == name);
        slot.map_or_else(|| literal(&fold(word)), &parameter)
    };
    Vec::from_iter(words(&template).into_iter().map(word)).join(" ")
}

pub fn regex(wording: Wording, lang: Lang, path: &str) -> String {
    spelt(wording, lang, regex::escape, |index| {
        let Slot { name, syntax } = wording.slots[index];
        let path = format!("{path}.{name}");
        let value = match syntax() {
            Syntax::Quoted(_) => "[^ ]*".to_owned(),
            Syntax::Quantity(_) => format!("{PLACEHOLDER}|{QUANTITY}"),
            Syntax::Choice(phrases) => (phrases.into_iter().enumerate()).fold(
                PLACEHOLDER.to_owned(),
                |others, (index, phrase)| {
                    let path = format!("{path}.{index}");
                    format!("{others}|(?<{path}>{})", regex(phrase, lang, &path))
                },
            ),
        };
        format!("(?<{path}>{value})")
    })
}

/// The English normal form, but with names and numbers as typed, so that its groups give `values` back.
pub fn lossless_form(wording: Wording, values: &[Value]) -> String {
    spelt(wording, Lang::En, str::to_owned, |index| {
        match (&values[index].given, (values[index].slot.syntax)()) {
            (Given::Phrase(wording, values), _) => lossless_form(*wording, values),
            // The space keeps it from being taken for a placeholder.
            (Given::Typed(name), Syntax::Quoted(_)) => format!(" {name}").replace(' ', GLUE),
            (Given::Typed(typed) | Given::Placeholder(typed), _) => typed.replace(' ', GLUE),
        }
    })
}

pub fn unglued(group: &str) -> String {
    group.replace(GLUE, " ")
}

/// `group` gives the typed words of each group that took part in the match.
pub fn values(
    wording: Wording,
    path: &str,
    group: &dyn Fn(&str) -> Option<String>,
) -> Option<Vec<Value>> {
    let value = |&slot: &Slot| {
        let path = format!("{path}.{}", slot.name);
        let typed = group(&path)?;
        let given = match (slot.syntax)() {
            _ if typed.starts_with('<') && typed.ends_with('>') => Given::Placeholder(typed),
            Syntax::Choice(phrases) => {
                phrases.into_iter().enumerate().find_map(|(index, phrase)| {
                    let path = format!("{path}.{index}");
                    Some(Given::Phrase(
                        phrase,
                        group(&path).and_then(|_| values(phrase, &path, group))?,
                    ))
                })?
            }
            _ => given(slot, typed.trim())?,
        };
        Some(Value { slot, given })
    };
    wording.slots.iter().map(value).collect()
}

/// A name, a number, or an English phrase with no parameters of its own.
pub fn given(slot: Slot, typed: &str) -> Option<Given> {
    match (slot.syntax)() {
        Syntax::Quantity(_) if !typed.starts_with(|c: char| c.is_ascii_digit() || c == '-') => None,
        Syntax::Quantity(_) | Syntax::Quoted(_) => Some(Given::Typed(typed.to_owned())),
        Syntax::Choice(phrases) => {
            let mut fixed = phrases.into_iter().filter(|phrase| phrase.slots.is_empty());
            let phrase = fixed.find(|phrase| fold(phrase.message.get(Lang::En)) == fold(typed))?;
            Some(Given::Phrase(phrase, Vec::new()))
        }
    }
}
