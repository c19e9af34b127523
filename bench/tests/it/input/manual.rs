//! Checks the examples in the README and in docs/. The labels on a fence say how:
//!
//! | labels | the block is |
//! |---|---|
//! | `yaml site`, `yaml rig` | a whole file, which must load |
//! | `yaml site-keys` | top-level keys, laid over the core site or over `site=FILE` |
//! | `yaml rig-keys` | top-level keys of a rig, which must be known and have the right shape |
//! | `yaml` | anything that parses |
//! | `gherkin` | a feature, a scenario or steps, which `check` must take for `site=ID` |
//! | `sh` | commands whose arguments must parse |
//! | `sh run` | commands that are run, in one folder a page, and exit with 0 or with `# exit N` |
//!
//! `file=NAME` saves a block in the page's folder.

use super::markdown::{Example, Page, pages};
use crate::support::{Finished, Scratch, checkout};
use std::path::Path;

type Checked = Result<(), String>;

const CORE: &str = include_str!("../../../src/site/tests/core.yaml");
const BARE_RIG: &str = "format: 1\nname: example\nuse: simulation\ndevices: {}\n";

#[test]
fn the_examples_in_the_manual_work() {
    let (mut faults, mut count) = (Vec::new(), 0);
    for page in pages() {
        let scratch = Scratch::new();
        for folder in ["rigs", "features"] {
            copy(&checkout(folder), &scratch.path(folder));
        }
        for example in &page.examples {
            count += 1;
            if let Err(fault) = check(&scratch, example) {
                faults.push(format!("{}:{}: {fault}", page.name(), example.line));
            }
        }
    }
    assert!(count > 20, "only {count} examples were found");
    assert!(faults.is_empty(), "{}", faults.join("\n\n"));
}

#[test]
fn a_wrong_example_of_each_kind_is_caught() {
    for (labels, text) in [
        ("yaml", "a: [\n"),
        ("yaml site-keys", "heads: []\n"),
        ("yaml rig-keys", "devises: {}\n"),
        ("yaml rig", "format: 1\n"),
        ("gherkin", "Then pigs fly\n"),
        ("sh", "cargo run -- table --colour\n"),
        ("sh", "pzs-bench table --lang de | less\n"),
        ("sh run", "pzs-bench table  # exit 1\n"),
    ] {
        let labels = labels.split(' ').map(str::to_owned).collect();
        let example = Example { line: 1, labels, text: text.to_owned() };
        assert!(check(&Scratch::new(), &example).is_err(), "{text}");
    }
}

#[test]
fn the_links_in_the_manual_lead_somewhere() {
    let mut broken = Vec::new();
    for page in pages() {
        for link in page.links() {
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let path =
                if file.is_empty() { page.path.clone() } else { page.path.with_file_name(file) };
            if !(path.exists() && (anchor.is_empty() || Page::read(path).has_anchor(anchor))) {
                broken.push(format!("{}: {link}", page.name()));
            }
        }
    }
    assert_eq!(broken, [""; 0]);
}

fn copy(from: &Path, to: &Path) {
    if from.is_dir() {
        std::fs::create_dir_all(to).unwrap();
        for entry in from.read_dir().unwrap().map(Result::unwrap) {
            copy(&entry.path(), &to.join(entry.file_name()));
        }
    } else {
        std::fs::copy(from, to).unwrap();
    }
}

fn check(scratch: &Scratch, example: &Example) -> Checked {
    let labels: Vec<_> =
        example.labels.iter().map(String::as_str).filter(|label| !label.contains('=')).collect();
    let site = example.setting("site");
    let (name, text) = match labels[..] {
        ["yaml", "site-keys"] => (
            "example.yaml",
            laid_over(&site.map_or(CORE.to_owned(), |file| scratch.read(file)), &example.text),
        ),
        ["yaml", "rig-keys"] => ("example.yaml", laid_over(BARE_RIG, &example.text)),
        ["gherkin"] => ("example.feature", whole_feature(&example.text)),
        _ => ("example.yaml", example.text.clone()),
    };
    let name = example.setting("file").unwrap_or(name);
    scratch.write(name, &text);
    let taken = |arguments: &[&str]| {
        let site =
            site.filter(|_| arguments[0] == "check").into_iter().flat_map(|site| ["--site", site]);
        let finished = scratch.run(&arguments.iter().copied().chain(site).collect::<Vec<_>>());
        if matches!(finished.status, Some(0 | 3)) { Ok(()) } else { Err(said(&finished)) }
    };
    let commands = text.replace("\\\n", " ");
    match labels[..] {
        ["yaml", "site" | "site-keys"] => taken(&["table", "--site", name]),
        ["yaml", "rig"] => taken(&["check", "--rig", name, "--tags", "not @long"]),
        // A part of a rig may name devices that it does not show.
        ["yaml", "rig-keys"] => {
            taken(&["check", "--rig", name, "--tags", "not @long"]).or_else(|said| {
                let misread = [
                    "there is no key",
                    "not valid YAML",
                    "is here twice",
                    "` needs ",
                    "is missing",
                ];
                if misread.iter().any(|words| said.contains(words)) { Err(said) } else { Ok(()) }
            })
        }
        ["yaml", ..] => serde_saphyr::from_str::<serde_json::Value>(&text)
            .map(drop)
            .map_err(|error| error.to_string()),
        ["gherkin"] => taken(&["check", name]),
        ["sh"] => commands.lines().try_for_each(|line| parses(scratch, line)),
        ["sh", "run"] => commands.lines().try_for_each(|line| runs(scratch, line)),
        ["sh" | "gherkin", ..] => Err(format!("unknown labels {labels:?}")),
        _ => Ok(()),
    }
}

fn said(finished: &Finished) -> String {
    let tail: Vec<_> = finished.stdout.lines().rev().take(10).collect();
    let tail: Vec<_> = tail.into_iter().rev().collect();
    format!("exit {:?}\n{}\n{}", finished.status, tail.join("\n"), finished.stderr)
}

/// `base`, with each top-level key that `keys` has replaced.
fn laid_over(base: &str, keys: &str) -> String {
    let mut replaced = false;
    let kept = base.split_inclusive('\n').filter(|line| {
        if let Some((key, _)) = line.split_once(':').filter(|_| !line.starts_with([' ', '#'])) {
            replaced = keys.lines().any(|line| line.starts_with(&format!("{key}:")));
        }
        !replaced
    });
    kept.collect::<String>() + keys
}

fn whole_feature(text: &str) -> String {
    let has = |words: &[&str]| {
        text.lines().any(|line| words.iter().any(|word| line.trim().starts_with(word)))
    };
    let czech = has(&["Pokud ", "Když ", "Pak ", "Scénář"]);
    let (feature, scenario) = if czech {
        ("# language: cs\nPožadavek: Příklad\n", "Scénář: Příklad\n")
    } else {
        ("Feature: Example\n", "Scenario: Example\n")
    };
    if has(&["Feature:", "Požadavek:", "Funkce:"]) {
        text.to_owned()
    } else if has(&["Scenario", "Scénář", "Osnova scénáře", "Náčrt Scénáře"]) {
        format!("{feature}{text}")
    } else {
        format!("{feature}{scenario}{text}")
    }
}

/// The words of a command, up to a pipe, a redirection or a comment.
fn words(line: &str) -> Vec<String> {
    let word = regex::Regex::new(r#"(?:"[^"]*"|'[^']*'|[^\s"')])+"#).unwrap();
    let words = word.find_iter(line).map(|word| word.as_str());
    let words = words
        .take_while(|word| !word.starts_with(['|', '>', '#', '&', ';']) && !word.starts_with("2>"));
    words.map(|word| word.replace(['"', '\''], "")).collect()
}

/// The bench's arguments, if the line starts the bench.
fn arguments(line: &str) -> Option<Vec<String>> {
    let words = words(line);
    let is_setting = |word: &&String| word.contains('=') || *word == "$" || *word == "sudo";
    let words: Vec<_> = words.iter().skip_while(is_setting).cloned().collect();
    match &words[..] {
        [program, rest @ ..] if program.ends_with("pzs-bench") => Some(rest.to_vec()),
        [cargo, run, rest @ ..] if cargo == "cargo" && run == "run" => {
            Some(rest[rest.iter().position(|word| word == "--")? + 1..].to_vec())
        }
        _ => None,
    }
}

/// The parser takes the arguments in order, so it gets to a last `--help` only if they are right.
pub fn parses(scratch: &Scratch, line: &str) -> Checked {
    let Some(arguments) = arguments(line) else { return Ok(()) };
    let finished: Finished =
        scratch.command(&[]).args(arguments).arg("--help").output().unwrap().into();
    if finished.status == Some(0) { Ok(()) } else { Err(format!("{line}\n{}", finished.stderr)) }
}

fn runs(scratch: &Scratch, line: &str) -> Checked {
    let status = line.split_once("# exit ").map_or(0, |(_, status)| status[..1].parse().unwrap());
    match (arguments(line), &words(line)[..]) {
        (Some(arguments), _) => {
            let finished: Finished = scratch.command(&[]).args(arguments).output().unwrap().into();
            if finished.status == Some(status) {
                Ok(())
            } else {
                Err(format!("{line}\n{}", said(&finished)))
            }
        }
        (None, []) => Ok(()),
        (None, [rm, file]) if rm == "rm" => {
            std::fs::remove_file(scratch.path(file)).map_err(|error| error.to_string())
        }
        (None, _) => Err(format!("only the bench and `rm` can be run, not `{line}`")),
    }
}
