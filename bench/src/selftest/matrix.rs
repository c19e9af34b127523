//! Which scenario catches which fault.

use super::Subject;
use crate::procedure::Scenario;
use crate::reference::{Fault, Latency, Reference};
use crate::report::figures;
use pzs_judge::ScenarioResult;
use pzs_judge::{Installation, Verdict};
use pzs_locales::{Text, text};
use rayon::prelude::*;

/// The symptom of a fault that only a person sees. An inspection is the one check that can fail
/// with no signal.
const INSPECTION: &str = "inspection";
/// Such scenarios are played only against faults that the others miss.
const LONG: &str = "long";

pub struct Matrix {
    pub site: String,
    pub scenarios: Vec<String>,
    /// Those that the sound controller does not pass.
    pub unsound: Vec<String>,
    pub rows: Vec<Row>,
}

pub struct Row {
    pub fault: &'static Fault,
    pub catches: Vec<Catch>,
}

/// A scenario that failed.
pub struct Catch {
    pub scenario: usize,
    /// Its finding that names the faulty limit or signal, if one does.
    pub message: Option<Text>,
}

impl Row {
    /// The first catch whose message points at the fault.
    pub fn shown(&self) -> Option<(usize, &Text)> {
        self.catches.iter().find_map(|catch| Some((catch.scenario, catch.message.as_ref()?)))
    }
}

impl Matrix {
    pub fn of(subject: &Subject, faults: &[&'static Fault], progress: &(dyn Fn() + Sync)) -> Self {
        let row = |fault: &&'static Fault| {
            let row = row(subject, fault);
            progress();
            row
        };
        Self {
            site: subject.installation.site.id.clone(),
            scenarios: subject
                .scenarios()
                .iter()
                .map(|scenario| scenario.info.id.clone())
                .collect(),
            unsound: subject.plan.doubtful.clone(),
            rows: faults.par_iter().map(row).collect(),
        }
    }

    pub fn faults_caught_by(&self, scenario: usize) -> usize {
        self.rows
            .iter()
            .filter(|row| row.catches.iter().any(|catch| catch.scenario == scenario))
            .count()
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
        let idle = self
            .scenarios
            .iter()
            .enumerate()
            .filter(|(index, _)| self.faults_caught_by(*index) == 0);
        unsound
            .chain(survivors)
            .chain(idle.map(|(_, scenario)| text!("selftest-idle", site, scenario)))
            .collect()
    }
}

fn row(subject: &Subject, fault: &'static Fault) -> Row {
    let mut row = Row { fault, catches: Vec::new() };
    let is_long = |scenario: &Scenario| scenario.info.tags.iter().any(|tag| tag == LONG);
    let (long, short): (Vec<_>, Vec<_>) =
        subject.scenarios().iter().enumerate().partition(|(_, scenario)| is_long(scenario));
    for (index, scenario) in short.into_iter().chain(long) {
        if is_long(scenario) && row.shown().is_some() {
            break;
        }
        let Some(result) =
            against(subject, scenario, fault).filter(|result| result.verdict == Verdict::Fail)
        else {
            continue;
        };
        row.catches.push(Catch { scenario: index, message: pointing(&result, fault) });
        // A fault that shows at rest would fail every first step, which says nothing for the rest.
        if result.step_results[0].verdict == Verdict::Fail {
            break;
        }
    }
    row
}

fn against(subject: &Subject, scenario: &Scenario, fault: &Fault) -> Option<ScenarioResult> {
    let Installation { site, signals, .. } = &*subject.installation;
    let wiring = scenario.virtual_wiring(signals);
    let controller = Reference::new(site, signals, &wiring, Some(fault.name)).ok()?;
    Some(subject.play(scenario, &wiring, controller, Latency::default()))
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
