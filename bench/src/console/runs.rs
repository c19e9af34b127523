//! Earlier runs: the run folders under `reports`, and nothing else on the disk.

use crate::record::folder;
use pzs_judge::Verdict;
use serde::Deserialize;
use serde_json::{Value, json};
use std::collections::BTreeMap;
use std::path::{Component, Path, PathBuf};

const MOST_LISTED: usize = 100;

/// As much of `results.json` as the list shows.
#[derive(Deserialize)]
struct Results {
    verdict: Verdict,
    complete: bool,
    simulated: bool,
    site: String,
    started: String,
    scenarios: Vec<Scenario>,
}

#[derive(Deserialize)]
struct Scenario {
    verdict: Verdict,
}

/// A file of a run folder. Neither `..` nor a link leads out of one.
pub fn file(run: &str, file: &str) -> Option<PathBuf> {
    let (root, asked) =
        (Path::new(folder::REPORTS).canonicalize().ok()?, Path::new(run).join(file));
    let plain = asked.components().all(|part| matches!(part, Component::Normal(_)));
    let run = Some(root.join(run)).filter(|run| plain && run.parent() == Some(&root))?;
    let file = root.join(asked).canonicalize().ok()?;
    (file.starts_with(&run) && file.is_file() && run.join(folder::JOURNAL).is_file())
        .then_some(file)
}

pub fn media_type(file: &Path) -> &'static str {
    match file.extension().and_then(|extension| extension.to_str()) {
        Some("html") => "text/html; charset=utf-8",
        Some("pdf") => "application/pdf",
        Some("json") => "application/json",
        Some("csv") => "text/csv; charset=utf-8",
        _ => "application/octet-stream",
    }
}

/// The latest first.
pub fn list() -> Value {
    let entries = std::fs::read_dir(folder::REPORTS).into_iter().flatten().flatten();
    let dated = entries.filter_map(|entry| {
        let name = entry.file_name().into_string().ok()?;
        Some((file(&name, folder::JOURNAL)?.metadata().ok()?.modified().ok()?, name))
    });
    let mut runs: Vec<_> = dated.collect();
    runs.sort();
    runs.iter().rev().take(MOST_LISTED).map(|(_, name)| summary(name)).collect()
}

/// A run that is going on, or was cut off, has only its name.
fn summary(name: &str) -> Value {
    let files = [
        folder::PROTOCOL,
        folder::PDF,
        folder::CSV,
        folder::RESULTS,
        folder::JUNIT,
        folder::CUCUMBER,
    ];
    let files: Vec<_> = files.into_iter().filter(|it| file(name, it).is_some()).collect();
    let bytes = file(name, folder::RESULTS).and_then(|path| std::fs::read(path).ok());
    let results = bytes.and_then(|bytes| serde_json::from_slice::<Results>(&bytes).ok());
    let results = results.map(|it| {
        let mut counts = BTreeMap::<_, usize>::new();
        it.scenarios.iter().for_each(|scenario| *counts.entry(scenario.verdict).or_default() += 1);
        json!({
            "verdict": it.verdict,
            "complete": it.complete,
            "simulated": it.simulated,
            "site": it.site,
            "started": it.started,
            "counts": counts,
        })
    });
    json!({ "folder": name, "files": files, "results": results })
}
