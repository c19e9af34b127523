//! The messages of the Fluent files.

use crate::Lang;
use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource};
use std::cmp::Ordering;
use std::sync::{LazyLock, OnceLock};

// For each language, its Fluent text, and its ids in order, each with its variables.
include!(concat!(env!("OUT_DIR"), "/catalogues.rs"));

static BUNDLES: [LazyLock<FluentBundle<FluentResource>>; 2] = [
    LazyLock::new(|| bundle(Lang::En, ENGLISH_FLUENT)),
    LazyLock::new(|| bundle(Lang::Cs, CZECH_FLUENT)),
];

fn bundle(lang: Lang, fluent: &str) -> FluentBundle<FluentResource> {
    let mut bundle = FluentBundle::new_concurrent(lang.code().parse().into_iter().collect());
    // The marks are for right-to-left scripts, and would end up in terminals and spreadsheets.
    bundle.set_use_isolating(false);
    // The build has already refused a file that does not parse.
    let resource = FluentResource::try_new(fluent.to_owned()).unwrap_or_else(|(parsed, _)| parsed);
    bundle.add_resource_overriding(resource);
    bundle
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Message(usize);

impl Message {
    /// Code uses [`message!`](crate::message); this is for ids that come from a template or a record.
    pub const fn find(id: &str) -> Option<Self> {
        let (mut low, mut high) = (0, ENGLISH.len());
        while low < high {
            let middle = (low + high) / 2;
            match compare(ENGLISH[middle].0, id) {
                Ordering::Less => low = middle + 1,
                Ordering::Greater => high = middle,
                Ordering::Equal => return Some(Self(middle)),
            }
        }
        None
    }

    pub fn all() -> impl Iterator<Item = Self> {
        (0..ENGLISH.len()).map(Self)
    }

    pub const fn id(self) -> &'static str {
        ENGLISH[self.0].0
    }

    pub const fn variables(self) -> &'static [&'static str] {
        ENGLISH[self.0].1
    }

    /// Whether its variables are exactly `names`, in any order.
    pub const fn takes(self, names: &[&str]) -> bool {
        let (variables, mut found, mut pair) = (self.variables(), 0_u64, 0);
        while pair < variables.len() * names.len() {
            let variable = pair / names.len();
            if compare(variables[variable], names[pair % names.len()]).is_eq() {
                found |= 1 << variable;
            }
            pair += 1;
        }
        variables.len() == names.len() && found.count_ones() as usize == names.len()
    }

    /// The words of a message that has no variables.
    pub fn get(self, lang: Lang) -> &'static str {
        static WORDS: [[OnceLock<String>; 2]; ENGLISH.len()] =
            [const { [const { OnceLock::new() }; 2] }; ENGLISH.len()];
        WORDS[self.0][lang as usize].get_or_init(|| self.format(lang, None))
    }

    pub(crate) fn format(self, lang: Lang, arguments: Option<&FluentArgs>) -> String {
        let worded = |lang: Lang| {
            let bundle = &BUNDLES[lang as usize];
            let pattern = bundle.get_message(self.id())?.value()?;
            Some(bundle.format_pattern(pattern, arguments, &mut Vec::new()).into_owned())
        };
        worded(lang).or_else(|| worded(Lang::En)).unwrap_or_default()
    }
}

/// `Ord::cmp`, which cannot be called while compiling.
const fn compare(a: &str, b: &str) -> Ordering {
    let (mut a, mut b) = (a.as_bytes(), b.as_bytes());
    loop {
        match (a, b) {
            ([x, a_rest @ ..], [y, b_rest @ ..]) if *x == *y => (a, b) = (a_rest, b_rest),
            ([], []) => return Ordering::Equal,
            ([x, ..], [y, ..]) if *x > *y => return Ordering::Greater,
            (_, []) => return Ordering::Greater,
            _ => return Ordering::Less,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_languages_have_every_message_with_the_same_variables() {
        let only_in = |one: &'static [(&str, &[&str])], other: &[(&str, &[&str])]| {
            one.iter().filter(|message| !other.contains(message)).collect::<Vec<_>>()
        };
        assert_eq!((only_in(&ENGLISH, &CZECH), only_in(&CZECH, &ENGLISH)), (vec![], vec![]));
    }

    #[test]
    fn every_message_is_found_by_its_id_and_refers_to_nothing_that_is_missing() {
        for message in Message::all() {
            assert_eq!(Message::find(message.id()), Some(message));
            let arguments: FluentArgs = message.variables().iter().map(|name| (*name, 2)).collect();
            for bundle in &BUNDLES {
                let pattern = bundle.get_message(message.id()).unwrap().value().unwrap();
                let mut errors = Vec::new();
                bundle.format_pattern(pattern, Some(&arguments), &mut errors);
                assert_eq!(errors, [], "{}", message.id());
            }
        }
    }
}
