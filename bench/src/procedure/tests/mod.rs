//! Procedures on virtual rigs that the command line has no file for.

mod glitches;
mod inversions;
mod rigs;
mod rules;
mod texts;

use super::*;
use crate::engine::{Engine, Operator, Setup};
use crate::input::Source;
use crate::record::{Discard, Ending, Entry, Sink};
use crate::reference::{Latency, Level, Reference, VirtualLinks, wire_everything};
use crate::rig::{Event, LeftDriven, Links, Wire, Wiring, Write};
use crate::stop::Stop;
use pzs_judge::Installation;
use pzs_judge::ScenarioResult;
use pzs_judge::Verdict;
use pzs_locales::{Lang, Text};
use pzs_time::{Interval, Time};
use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

struct Bench {
    installation: Arc<Installation>,
    wiring: Wiring,
}

#[derive(Default)]
struct Results(Vec<ScenarioResult>);

impl Sink for Results {
    fn record(&mut self, entry: Entry<'_>) -> std::io::Result<()> {
        if let Entry::ScenarioFinished(result) = entry {
            self.0.push(result.clone());
        }
        Ok(())
    }
}

/// Virtual links whose events a test may change or drop.
struct Tampered<F> {
    links: VirtualLinks,
    tamper: F,
    made_safe: Arc<AtomicBool>,
}

impl<F: FnMut(Time, Event) -> Option<Event> + Send> Links for Tampered<F> {
    fn now(&self) -> Time {
        self.links.now()
    }

    fn write(&mut self, write: Write) {
        self.links.write(write);
    }

    fn next(&mut self, until: Time) -> Option<Event> {
        let event = self.links.next(until)?;
        (self.tamper)(self.links.now(), event)
    }

    fn make_safe(&mut self) -> Result<(), Vec<LeftDriven>> {
        self.made_safe.store(true, Ordering::Relaxed);
        self.links.make_safe()
    }
}

impl Bench {
    fn new(site: &str, level: Level) -> Self {
        let installation = Arc::new(Installation::new(crate::site::load(site, None).unwrap().site));
        Self { wiring: wire_everything(&installation.signals, level), installation }
    }

    fn engine(&self, links: impl Links + 'static, sink: impl Sink + 'static) -> Engine {
        Engine::new(Setup {
            installation: self.installation.clone(),
            wiring: self.wiring.clone(),
            links: Box::new(links),
            sink: Box::new(sink),
            operator: Operator::Nobody,
            stop: Stop::default(),
        })
    }

    fn plan(&self, tags: &str) -> Plan {
        let filter = Filter { tags: Some(tags.to_owned()), ids: Vec::new() };
        Plan::new(&Catalogue::load(&[]).unwrap(), &self.installation, Some(&self.wiring), &filter)
            .unwrap()
    }

    fn plan_of(&self, steps: &[&str]) -> Plan {
        let text = format!("Feature: f\nScenario: s\n{}", steps.join("\n"));
        let catalogue = Catalogue::of(vec![Source::built_in("f.feature", &text)]).unwrap();
        Plan::new(&catalogue, &self.installation, Some(&self.wiring), &Filter::default()).unwrap()
    }

    fn reference(&self, fault: Option<&str>) -> Reference {
        Reference::new(&self.installation.site, &self.installation.signals, &self.wiring, fault)
            .unwrap()
    }

    fn once(&self, plan: &Plan, fault: Option<&str>, latency: Latency) -> ScenarioResult {
        let mut engine =
            virtual_rig(&self.installation, &self.wiring, self.reference(fault), latency);
        play(&mut engine, &plan.scenarios[0]).result
    }

    fn run(
        &self,
        plan: &Plan,
        fault: Option<&str>,
        tamper: impl FnMut(Time, Event) -> Option<Event> + Send + 'static,
    ) -> (Vec<ScenarioResult>, Ending) {
        let links = VirtualLinks::new(self.reference(fault), &self.wiring, Latency::default());
        let (made_safe, results) =
            (Arc::new(AtomicBool::new(false)), Rc::new(RefCell::new(Results::default())));
        let engine =
            self.engine(Tampered { links, tamper, made_safe: made_safe.clone() }, results.clone());
        let ending = run(
            engine,
            plan.scenarios.iter().cloned().map(Rc::new).collect(),
            Conduct { paused: Box::new(|| false), interrupted: false, fail_fast: false },
        );
        assert!(made_safe.load(Ordering::Relaxed));
        (results.take().0, ending)
    }
}

fn untouched(_: Time, event: Event) -> Option<Event> {
    Some(event)
}

fn seconds(value: f64) -> Time {
    Time::from_secs(value)
}

fn with_verdict(results: &[ScenarioResult], verdict: Verdict) -> Vec<&str> {
    results
        .iter()
        .filter(|result| result.verdict == verdict)
        .map(|result| result.info.id.as_str())
        .collect()
}

fn worst(results: &[ScenarioResult]) -> Option<(&str, Verdict)> {
    results
        .iter()
        .map(|result| (result.info.id.as_str(), result.verdict))
        .max_by_key(|(_, verdict)| *verdict)
}
