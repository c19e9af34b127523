//! The written faults against the scenarios: a scenario that catches each fault, and a fault for
//! which each scenario fails.

use super::Subject;
use super::trials::Trials;
use crate::reference::Fault;
use crate::report::figures;
use pzs_judge::{ScenarioResult, Verdict};
use pzs_locales::{Text, text};
use rayon::prelude::*;

/// The symptom of a fault that only a person sees. An inspection is the one check that can fail
/// with no signal.
const INSPECTION: &str = "inspection";

pub struct Matrix {
    pub site: String,
    pub scenarios: Vec<String>,
    /// Those that the sound controller does not pass.
    pub unsound: Vec<String>,
    pub rows: Vec<Row>,
    /// By scenario: a fault for which it fails. Empty if that was not asked.
    pub fails_for: Vec<Option<&'static Fault>>,
}

pub struct Row {
    pub fault: &'static Fault,
    /// Of the scenarios that were played against it.
    pub catches: Vec<Catch>,
}

/// A scenario that failed.
pub struct Catch {
    pub scenario: usize,
    /// Its finding that names the faulty limit or signal, if one does.
    pub message: Option<Text>,
}

impl Row {
    /// Plays scenarios until one points at the fault.
    fn of(trials: &Trials, fault: &'static Fault) -> Self {
        let mut row = Self { fault, catches: Vec::new() };
        for (scenario, result) in trials.against(fault) {
            if result.verdict == Verdict::Fail {
                row.catches.push(Catch { scenario, message: pointing(&result, fault) });
            }
            if row.shown().is_some() {
                break;
            }
        }
        row
    }

    fn has(&self, scenario: usize) -> bool {
        self.catches.iter().any(|catch| catch.scenario == scenario)
    }

    /// The first catch whose message points at the fault.
    pub fn shown(&self) -> Option<(usize, &Text)> {
        self.catches.iter().find_map(|catch| Some((catch.scenario, catch.message.as_ref()?)))
    }
}

impl Matrix {
    pub fn of(trials: &Trials, faults: &[&'static Fault], progress: &(dyn Fn() + Sync)) -> Self {
        let Subject { installation, plan, .. } = trials.subject;
        let rows = faults.par_iter().map(|fault| Row::of(trials, fault)).inspect(|_| progress());
        Self {
            site: installation.site.id.clone(),
            scenarios: plan.scenarios.iter().map(|scenario| scenario.info.id.clone()).collect(),
            unsound: plan.doubtful.clone(),
            rows: rows.collect(),
            fails_for: Vec::new(),
        }
    }

    /// Finds a fault for each scenario. One that shows at rest would fail them all, so it counts
    /// only for a scenario in which nothing is done, and only if no other is found.
    pub fn fail_each_scenario(&mut self, trials: &Trials, progress: &(dyn Fn() + Sync)) {
        let (at_rest, hidden): (Vec<_>, Vec<_>) =
            (0..self.rows.len()).partition(|&row| trials.shows_at_rest(self.rows[row].fault));
        let find = |scenario: usize| {
            let rows = hidden.iter().chain(at_rest.iter().filter(|_| trials.is_still(scenario)));
            let known = |row: &&usize| self.rows[**row].has(scenario);
            rows.clone().find(known).map(|&row| (row, None)).or_else(|| {
                rows.copied().find_map(|row| {
                    let fault = self.rows[row].fault;
                    let result = trials.play(scenario, fault)?;
                    let message = pointing(&result, fault);
                    (result.verdict == Verdict::Fail)
                        .then_some((row, Some(Catch { scenario, message })))
                })
            })
        };
        let all = (0..self.scenarios.len()).into_par_iter();
        let found: Vec<_> = all.map(find).inspect(|_| progress()).collect();
        for found in found {
            self.fails_for.push(found.map(|(row, catch)| {
                self.rows[row].catches.extend(catch);
                self.rows[row].fault
            }));
        }
    }

    pub fn shortcomings(&self) -> Vec<Text> {
        let site = &self.site;
        let unsound = self.unsound.iter().map(|scenario| text!("selftest-unsound", site, scenario));
        let survivors = self.rows.iter().filter(|row| row.shown().is_none()).map(|row| {
            match row.catches.len() {
                0 => text!("selftest-survives", site, fault = row.fault.name),
                _ => text!("selftest-not-pointed-at", site, fault = row.fault.name),
            }
        });
        let idle = self.scenarios.iter().zip(&self.fails_for).filter(|(_, fault)| fault.is_none());
        unsound
            .chain(survivors)
            .chain(idle.map(|(scenario, _)| text!("selftest-idle", site, scenario)))
            .collect()
    }
}

fn pointing(result: &ScenarioResult, fault: &Fault) -> Option<Text> {
    let is_symptom = |name: &str| fault.symptom.split('|').any(|symptom| name.contains(symptom));
    let mut measured = result.measurements.iter().filter(|found| found.verdict == Verdict::Fail);
    let found =
        measured.find(|it| is_symptom(&it.limit) || it.signal.as_deref().is_some_and(is_symptom));
    if let Some(found) = found {
        return Some(text!(
            "selftest-measured",
            quantity = found.limit,
            subject = found.subject,
            value = Text::from_fn(|lang| figures::value(found, lang)),
            limit = Text::from_fn(|lang| figures::limit(found, lang)),
        ));
    }
    result.checks.iter().filter(|check| check.verdict == Verdict::Fail).find_map(|check| {
        let seen = check.seen.as_ref()?;
        is_symptom(check.signal.as_deref().unwrap_or(INSPECTION))
            .then(|| text!("selftest-checked", expected = check.expected, seen))
    })
}
