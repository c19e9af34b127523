//! The safety rules over a whole run, and what they could not watch.

use crate::record::Standing;
use pzs_locales::{Text, text};
use std::collections::{BTreeMap, BTreeSet};

/// More would push the signatures off page one.
const MOST_NAMES: usize = 4;

pub struct Rule<'a> {
    pub wording: &'a Text,
    pub unwatched: BTreeSet<&'a str>,
}

/// By number: those that the crossing has the equipment for.
pub fn of<'a>(standings: &[Standing<'a>]) -> BTreeMap<u8, Rule<'a>> {
    let mut rules = BTreeMap::new();
    for result in standings.iter().filter_map(Standing::result) {
        let judged = result.checks.iter().filter_map(|it| Some((it.rule?, &it.expected, &[][..])));
        let unwatched = result.unwatched.iter().map(|it| (it.rule, &it.wording, &it.signals[..]));
        for (number, wording, signals) in judged.chain(unwatched) {
            let rule = rules.entry(number).or_insert(Rule { wording, unwatched: BTreeSet::new() });
            rule.unwatched.extend(signals.iter().map(String::as_str));
        }
    }
    rules
}

/// One line for "not tested", if there is anything to say.
pub fn unwatched(standings: &[Standing]) -> Option<Text> {
    let mut rules = of(standings);
    rules.retain(|_, rule| !rule.unwatched.is_empty());
    let numbers: Vec<_> = rules.keys().map(u8::to_string).collect();
    let signals: BTreeSet<_> = rules.values().flat_map(|rule| &rule.unwatched).collect();
    let names = signals.iter().take(MOST_NAMES).map(|name| **name).collect::<Vec<_>>().join(", ");
    let names = match signals.len() {
        0 => return None,
        1..=MOST_NAMES => Text::same(names),
        all => text!("and-more", names, count = all - MOST_NAMES),
    };
    Some(text!("safety-rules-were-not-watched", numbers = numbers.join(", "), names))
}
