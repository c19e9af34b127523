//! The assumed rules that a site switches off.

use super::reader::SiteReader;
use crate::input::{Entries, Word};
use pzs_judge::rulebook::{Rule, rules};
use pzs_locales::{message, text};
use pzs_model::site::SwitchedOff;

pub fn read(reader: &mut SiteReader, entries: &Entries<Option<Word>>) -> Vec<SwitchedOff> {
    let mut all: Vec<SwitchedOff> = Vec::new();
    for (name, reason) in entries.iter() {
        let Some(rule) = named(reader, name) else { continue };
        let reason = reason.as_ref().map_or("", |reason| reason.as_str().trim());
        if !rule.can_be_switched_off() {
            let origin = rule.origin;
            reader.note(
                name,
                text!("site-rule-not-assumed", rule = rule.id, origin),
                text!("site-rule-not-assumed-help"),
            );
        } else if !reason.chars().any(char::is_alphanumeric) {
            reader.note(
                name,
                text!("site-rule-lacks-reason", rule = rule.id),
                text!("site-rule-lacks-reason-help"),
            );
        } else if all.iter().any(|off| off.rule == rule.id) {
            reader.note(
                name,
                text!("site-rule-twice", rule = rule.id),
                text!("site-rule-twice-help"),
            );
        } else {
            all.push(SwitchedOff { rule: rule.id.to_owned(), reason: reason.to_owned() });
        }
    }
    all
}

/// By its number or its id.
fn named(reader: &mut SiteReader, name: &Word) -> Option<&'static Rule> {
    let ids: Vec<_> = rules().map(|rule| rule.id).collect();
    let numbered = rules().find(|rule| name.as_str().parse() == Ok(rule.number));
    numbered.or_else(|| rules().nth(reader.keyword(name, message!("kind-rule"), &ids)?))
}
