//! Which scenario catches which fault.

use super::Subject;
use crate::procedure::{Scenario, VirtualRig, play};
use crate::reference::{Fault, Latency, Reference};
use crate::report::figures;
use pzs_judge::ScenarioResult;
use pzs_judge::Verdict;
use pzs_locales::Lang;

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
    pub message: Option<String>,
}

impl Row {
    /// The first catch whose message points at the fault.
    pub fn shown(&self) -> Option<(usize, &str)> {
        self.catches.iter().find_map(|catch| Some((catch.scenario, catch.message.as_deref()?)))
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
            site: subject.site.id.clone(),
            scenarios: subject
                .scenarios()
                .iter()
                .map(|scenario| scenario.info.id.clone())
                .collect(),
            unsound: subject.plan.doubtful.clone(),
            rows: crate::parallel::map(faults, row),
        }
    }

    pub fn faults_caught_by(&self, scenario: usize) -> usize {
        self.rows
            .iter()
            .filter(|row| row.catches.iter().any(|catch| catch.scenario == scenario))
            .count()
    }

    pub fn shortcomings(&self) -> Vec<String> {
        let site = &self.site;
        let unsound = self
            .unsound
            .iter()
            .map(|id| format!("{site}: the sound controller does not pass {id}"));
        let survivors = self.rows.iter().filter(|row| row.shown().is_none()).map(|row| {
            match row.catches.len() {
                0 => format!("{site}: fault {} survives", row.fault.name),
                _ => format!(
                    "{site}: fault {} is caught, but no message points at it",
                    row.fault.name
                ),
            }
        });
        let idle = self
            .scenarios
            .iter()
            .enumerate()
            .filter(|(index, _)| self.faults_caught_by(*index) == 0);
        unsound
            .chain(survivors)
            .chain(idle.map(|(_, id)| format!("{site}: scenario {id} fails for no fault")))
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

/// Each scenario gets a fresh controller, so that none owes a catch to the one before it.
fn against(subject: &Subject, scenario: &Scenario, fault: &Fault) -> Option<ScenarioResult> {
    let setting = subject.setting();
    let wiring = scenario.virtual_wiring(setting);
    let twin = Reference::new(setting.site, setting.signals, &wiring, Some(fault.name)).ok()?;
    let rig = VirtualRig { setting, wiring: &wiring, latency: Latency::default() };
    Some(rig.stage(twin, |stage| play(stage, scenario).result))
}

fn pointing(result: &ScenarioResult, fault: &Fault) -> Option<String> {
    let names = |words: &str| fault.symptom.split('|').any(|symptom| words.contains(symptom));
    let signal = |signal: &Option<String>| signal.as_deref().is_some_and(names);
    let mut measured = result.measurements.iter().filter(|found| found.verdict == Verdict::Fail);
    if let Some(found) = measured.find(|found| names(&found.limit) || signal(&found.signal)) {
        let (value, limit) = (figures::value(found, Lang::En), figures::limit(found, Lang::En));
        return Some(format!(
            "{} of {} is {value}; the limit is {limit}",
            found.limit, found.subject
        ));
    }
    result.checks.iter().filter(|check| check.verdict == Verdict::Fail).find_map(|check| {
        let seen = &check.seen.as_ref()?.get(pzs_locales::Lang::En);
        (signal(&check.signal) || check.signal.is_none() && names(seen))
            .then(|| format!("expected {}; seen {seen}", check.expected.get(pzs_locales::Lang::En)))
    })
}
