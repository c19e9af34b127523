//! Checks a run folder against its sums, its seals and the decision rule.

use super::{figures, results, write_reports};
use crate::record::{Attempt, Bench, Record, folder, sums};
use pzs_judge::Verdict;
use pzs_locales::Lang;
use serde_json::Value;
use std::path::Path;

#[derive(Default)]
pub struct Audit {
    pub faults: Vec<String>,
    /// Files in the folder that are no part of the record.
    pub strangers: Vec<String>,
    pub files: usize,
    pub measurements: usize,
    pub record: Option<Record>,
}

pub fn audit(path: &Path) -> std::io::Result<Audit> {
    let mut audit = Audit::default();
    let listed = audit.check_sums(path)?;
    match Record::read(path) {
        Err(problems) => {
            let said = problems.to_string();
            audit
                .faults
                .extend(said.lines().filter_map(|it| it.strip_prefix("error: ")).map(String::from));
        }
        Ok(record) => {
            audit.check_record(&record, listed.as_ref());
            if audit.faults.is_empty() {
                audit.check_reports(&record)?;
            }
            audit.record = Some(record);
        }
    }
    Ok(audit)
}

impl Audit {
    fn check_sums(&mut self, path: &Path) -> std::io::Result<Option<sums::Sums>> {
        let Ok((listed, unreadable)) = sums::read(path) else {
            self.faults.push(format!(
                "{} is missing; if the run was cut off, `pzs-bench report` writes it",
                folder::SUMS
            ));
            return Ok(None);
        };
        let unreadable =
            unreadable.iter().map(|line| format!("{}: line {line} is no sum", folder::SUMS));
        self.faults.extend(unreadable);
        for (file, sum) in &listed {
            match folder::digest_of_file(&path.join(file)) {
                Ok(found) if found == *sum => self.files += 1,
                Ok(_) => self.faults.push(format!("{file} has changed")),
                Err(_) if !path.join(file).exists() => {
                    self.faults.push(format!("{file} is missing"))
                }
                Err(error) => self.faults.push(format!("{file} cannot be read: {error}")),
            }
        }
        for file in folder::files(path)?.into_iter().filter(|file| !listed.contains_key(file)) {
            let ours = [folder::INPUTS, folder::SHARDS, folder::JOURNAL, folder::PDF];
            if folder::is_report(&file)
                || ours.contains(&file.split('/').next().unwrap_or_default())
            {
                self.faults.push(format!("{file} is not in {}", folder::SUMS));
            } else if file != folder::SUMS {
                self.strangers.push(file);
            }
        }
        Ok(Some(listed))
    }

    fn check_record(&mut self, record: &Record, listed: Option<&sums::Sums>) {
        for (file, sum) in record.own_sums() {
            let reported = self.faults.iter().any(|fault| fault.starts_with(&file));
            if !reported && listed.is_some_and(|listed| listed.get(&file) != Some(&sum)) {
                self.faults.push(format!("{file} is not the file that the journal names"));
            }
        }
        for journal in &record.journals {
            let name = journal.path_in(record, folder::JOURNAL);
            let damage = journal.damage.iter();
            self.faults
                .extend(damage.map(|line| format!("{name}: the seal on line {line} is broken")));
            journal.attempts.iter().for_each(|attempt| self.check_verdicts(attempt));
        }
    }

    fn check_verdicts(&mut self, attempt: &Attempt) {
        let Some(result) = &attempt.result else { return };
        let mut differs = |what: String, said: Verdict, is: Verdict| {
            if said != is {
                let (said, is) = (said.word(Lang::En), is.word(Lang::En));
                self.faults
                    .push(format!("{}: {what} is recorded as {said}, but is {is}", attempt.id));
            }
        };
        for found in &result.measurements {
            let (value, limit) = (figures::value(found, Lang::En), figures::limit(found, Lang::En));
            let what = format!("{} {} of {value} against {limit}", found.limit, found.subject);
            differs(what, found.verdict, found.decide());
        }
        // These two say that the scenario was not played through, which excuses no fail.
        let excused = matches!(result.verdict, Verdict::NotApplicable | Verdict::NotRun);
        let unplayed_error = result.verdict == Verdict::Error && attempt.trace.is_none();
        if result.decide() == Verdict::Fail || !(excused || unplayed_error) {
            differs("the scenario".to_owned(), result.verdict, result.decide());
        }
        self.measurements += result.measurements.len();
    }

    /// Catches a report that was edited along with its sum. Another version of the bench words
    /// its reports differently, so then only the results are compared.
    fn check_reports(&mut self, record: &Record) -> std::io::Result<()> {
        let said = std::fs::read(record.folder.join(folder::RESULTS)).unwrap_or_default();
        let said: Value = serde_json::from_slice(&said).unwrap_or_default();
        let lang = serde_json::from_value(said["lang"].clone()).unwrap_or_default();
        let mut differing = Vec::new();
        if core(&said) != core(&results::document(record, lang)) {
            differing.push(folder::RESULTS.to_owned());
        } else if said["reported_by"] == serde_json::json!(Bench::this()) {
            let fresh = tempfile::tempdir()?;
            write_reports(record, lang, fresh.path())?;
            let sum = |place: &Path, file: &str| folder::digest_of_file(&place.join(file)).ok();
            differing = folder::files(fresh.path())?;
            differing.retain(|file| sum(fresh.path(), file) != sum(&record.folder, file));
        }
        self.faults.extend(
            differing.iter().map(|file| format!("{file} does not follow from the journal")),
        );
        Ok(())
    }
}

/// The fields that every `results.json` of this format has.
fn core(results: &Value) -> Vec<&Value> {
    fn items(list: &Value) -> impl Iterator<Item = &Value> {
        list.as_array().into_iter().flatten()
    }
    let mut fields =
        ["format", "verdict", "complete", "simulated"].map(|key| &results[key]).to_vec();
    for scenario in items(&results["scenarios"]) {
        fields.extend([&scenario["id"], &scenario["verdict"]]);
        for found in items(&scenario["measurements"]) {
            let keys =
                ["limit", "subject", "unit", "low", "high", "min", "max", "origin", "verdict"];
            fields.extend(keys.map(|key| &found[key]));
        }
    }
    fields
}
