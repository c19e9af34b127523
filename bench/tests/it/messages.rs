//! The Fluent files against their uses. The compiler checks those in Rust, but not those in
//! templates and scripts, nor that a message is used at all.

use crate::support::{checkout, files_below};
use pzs_locales::Message;
use regex::Regex;
use std::collections::BTreeSet;

/// The name and the text of each of the product's files with one of these endings.
fn sources(endings: &[&str]) -> Vec<(String, String)> {
    let crates =
        ["bench", "bench/judge", "bench/model", "bench/locales", "drivers", "rigs/simulator"];
    let files = crates.iter().flat_map(|name| files_below(&checkout(name).join("src")));
    let wanted =
        files.filter(|file| endings.iter().any(|it| file.extension() == Some(it.as_ref())));
    wanted
        .map(|file| (file.display().to_string(), std::fs::read_to_string(file).unwrap()))
        .collect()
}

/// The arguments of a call, from just after its opening bracket.
fn arguments(call: &str) -> Vec<&str> {
    let (mut found, mut start, mut depth, mut quoted) = (Vec::new(), 0, 0, false);
    for (at, sign) in call.char_indices() {
        match sign {
            '"' => quoted = !quoted,
            _ if quoted => {}
            '(' | '[' => depth += 1,
            ')' | ']' if depth > 0 => depth -= 1,
            ',' | ')' if depth == 0 => {
                found.push(call[start..at].trim());
                start = at + 1;
                if sign == ')' {
                    break;
                }
            }
            _ => {}
        }
    }
    found
}

#[test]
fn each_message_of_a_template_or_script_exists_with_exactly_those_variables() {
    // A template writes `t("id", a=1, b=2)`, and a script `t("id", { a, b: 2 })`.
    let (call, name) = (Regex::new(r"\bt\(").unwrap(), Regex::new(r"\w+").unwrap());
    let mut calls = 0;
    for (file, text) in sources(&["html", "js"]) {
        for found in call.find_iter(&text) {
            let arguments = arguments(&text[found.end()..]);
            let id = arguments[0].strip_prefix('"').and_then(|id| id.strip_suffix('"'));
            let message = id.and_then(Message::find);
            let message = message.unwrap_or_else(|| panic!("{file}: no message {}", arguments[0]));
            let mut given: Vec<_> =
                arguments[1..].iter().map(|it| name.find(it).unwrap().as_str()).collect();
            given.sort_unstable();
            assert_eq!(given, message.variables(), "{file}: {}", message.id());
            calls += 1;
        }
    }
    assert!(calls > 200, "only {calls} calls were found");
}

#[test]
fn no_message_is_unused() {
    let named =
        Regex::new(r#"\b(?:text!|message!|phrase!|action!|event!|check!|t)\(\s*"([\w-]+)""#)
            .unwrap();
    let sources = sources(&["rs", "html", "js"]);
    let uses = sources.iter().flat_map(|(_, text)| named.captures_iter(text));
    let used: BTreeSet<_> = uses.map(|found| found.extract::<1>().1[0]).collect();
    let unused: Vec<_> = Message::all().map(Message::id).filter(|id| !used.contains(id)).collect();
    assert!(unused.is_empty(), "{unused:?}");
}

#[test]
fn no_message_of_the_console_page_chooses_a_variant_which_its_script_could_not() {
    for lang in ["en", "cs"] {
        let file = checkout(&format!("bench/locales/{lang}/page.ftl"));
        assert!(!std::fs::read_to_string(file).unwrap().contains("->"), "{lang}");
    }
}
