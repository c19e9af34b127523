//! `cucumber.json`, in the legacy format that Cucumber-JVM writes.
//!
//! The format has no verdict for a scenario: each reader works one out from the steps, and only
//! `passed` and `failed` mean the same to them all. Jenkins takes a skipped step for a pass or for a
//! failure, by its version and settings, and Allure ignores hooks. So whatever did not pass has a
//! failed step, and what is not applicable is left out.

use super::cases::{self, Case};
use super::escape::plain;
use super::findings::{self, Finding};
use super::tally::grouped;
use crate::record::{Record, SiteInfo, Standing};
use pzs_judge::Verdict;
use pzs_locales::{Lang, Text, message, text};
use serde_json::{Value, json};
use std::io::{self, Write};

struct Step {
    /// With its keyword.
    words: String,
    outcome: Outcome,
    seconds: f64,
}

enum Outcome {
    Passed,
    Skipped,
    Failed(String),
}

pub fn write(record: &Record, lang: Lang, out: &mut impl Write) -> io::Result<()> {
    let mut cases = cases::of(record, lang);
    cases.retain(|case| case.verdict != Verdict::NotApplicable);
    let mut features = grouped(cases, |case| case.scenario.as_ref().map(|it| &it.info.feature));
    // Allure 3.18 reads only the first feature, so it must not be one that hides a failure.
    features.sort_by_key(|(_, cases)| cases.iter().all(|case| case.verdict == Verdict::Pass));
    let feature = |(title, cases): &(Option<&Text>, Vec<Case>)| {
        let title = title.map_or(message!("case-run").get(lang), |title| title.get(lang));
        feature(record, title, cases, lang)
    };
    serde_json::to_writer_pretty(&mut *out, &features.iter().map(feature).collect::<Value>())?;
    out.write_all(b"\n")
}

/// The record does not know the lines of the feature files, so each `line` only counts up.
fn feature(record: &Record, title: &str, cases: &[Case], lang: Lang) -> Value {
    let site = &record.header().site;
    let mut lines = 2_usize..;
    let scenario = |case: &Case| {
        let info = case.scenario.as_ref().map(|it| it.info);
        let tags = info.iter().flat_map(|info| &info.tags).map(String::as_str);
        let tags = tags.chain(record.simulated().then_some("simulated"));
        // Allure takes scenarios of one name for retries, of which a pass could hide a failure.
        let name = format!("{} [{}]", info.map_or(title, |info| info.title.get(lang)), case.id);
        json!({
            "id": plain(case.id),
            "type": "scenario",
            "keyword": "Scenario",
            "line": lines.next(),
            "name": plain(&name),
            "description": case.description(),
            "tags": tags.map(|tag| json!({ "name": format!("@{}", plain(tag)) })).collect::<Value>(),
            "steps": steps(case, site, lang).iter().map(|it| step(it, lines.next())).collect::<Value>(),
        })
    };
    let name = plain(&format!("{}: {title}", site.id));
    json!({
        "uri": name,
        "id": name,
        // Allure knows the format by this word, in English.
        "keyword": "Feature",
        "line": 1,
        "name": name,
        "description": "",
        "elements": cases.iter().map(scenario).collect::<Value>(),
    })
}

/// The scenario's steps, and one more for a verdict that those do not wholly explain.
fn steps(case: &Case, site: &SiteInfo, lang: Lang) -> Vec<Step> {
    let result = case.scenario.as_ref().and_then(Standing::result);
    let found = result.map_or(Vec::new(), |result| findings::of(result, site, lang));
    let failure = |step: Option<usize>, verdict: Verdict| {
        let line = |it: &Finding| plain(&format!("{}: {}", it.context, it.line(lang)));
        let lines: Vec<_> = found.iter().filter(|it| it.step == step).map(line).collect();
        let why = if lines.is_empty() { plain(&case.cause) } else { lines.join("\n") };
        Outcome::Failed(format!("{}: {why}", verdict.word(lang)))
    };
    let played = result.map_or(&[][..], |result| &result.step_results);
    let mut steps = Vec::new();
    for (index, words) in case.scenario.iter().flat_map(|it| &it.info.steps).enumerate() {
        let outcome = match played.get(index).map_or(Verdict::NotRun, |step| step.verdict) {
            Verdict::NotApplicable => continue,
            Verdict::Pass => Outcome::Passed,
            Verdict::NotRun => Outcome::Skipped,
            verdict => failure(Some(index), verdict),
        };
        let next = played.iter().skip(index + 1).find_map(|step| step.at).unwrap_or(case.seconds);
        let seconds = played.get(index).and_then(|step| step.at).map_or(0.0, |at| next - at);
        steps.push(Step { words: plain(words.get(lang)), outcome, seconds });
    }
    let explained = steps.iter().any(|step| matches!(step.outcome, Outcome::Failed(_)))
        && found.iter().all(|it| it.step.is_some());
    if case.verdict != Verdict::Pass && !explained {
        let words = text!("case-verdict", verdict = case.verdict.word(lang));
        let (words, outcome) = (format!("* {}", words.get(lang)), failure(None, case.verdict));
        steps.push(Step { words, outcome, seconds: 0.0 });
    }
    steps
}

fn step(step: &Step, line: Option<usize>) -> Value {
    let mut result = match &step.outcome {
        Outcome::Passed => json!({ "status": "passed" }),
        Outcome::Skipped => json!({ "status": "skipped" }),
        Outcome::Failed(why) => json!({ "status": "failed", "error_message": why }),
    };
    result["duration"] = json!((step.seconds * 1e9).round() as u64);
    let (keyword, name) = step.words.split_at(step.words.find(' ').map_or(0, |space| space + 1));
    json!({ "keyword": keyword, "name": name, "line": line, "match": {}, "result": result })
}
