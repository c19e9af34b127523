//! Procedures on virtual rigs that the command line has no file for.

mod glitches;
mod rigs;
mod texts;

use super::*;
use crate::engine::{Cast, Hands};
use crate::input::Source;
use crate::record::{Discard, Ending, Entry, Sink};
use crate::reference::{Latency, Level, Reference, VirtualLinks, wire_everything};
use crate::rig::{Event, LeftDriven, Links, Wire, Wiring, Write};
use crate::stop::Stop;
use pzs_judge::ScenarioResult;
use pzs_judge::Verdict;
use pzs_judge::{Installation, Words};
use pzs_model::signal::Signals;
use pzs_model::site::Site;
use pzs_time::{Interval, Time};

struct Bench {
    site: Site,
    signals: Signals,
    words: Words,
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
    made_safe: bool,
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
        self.made_safe = true;
        self.links.make_safe()
    }
}

impl Bench {
    fn new(site: &str, level: Level) -> Self {
        let site = crate::site::load(site, None).unwrap().site;
        let signals = Signals::of(&site);
        Self {
            words: Words::of(&site, &signals),
            wiring: wire_everything(&signals, level),
            site,
            signals,
        }
    }

    fn setting(&self) -> Installation<'_> {
        Installation { site: &self.site, signals: &self.signals, words: &self.words }
    }

    fn plan(&self, tags: &str) -> Plan {
        let filter = Filter { tags: Some(tags.to_owned()), ids: Vec::new() };
        Plan::new(&Catalogue::load(&[]).unwrap(), self.setting(), Some(&self.wiring), &filter)
            .unwrap()
    }

    fn plan_of(&self, steps: &[&str]) -> Plan {
        let text = format!("Feature: f\nScenario: s\n{}", steps.join("\n"));
        let catalogue = Catalogue::of(vec![Source::built_in("f.feature", &text)]).unwrap();
        Plan::new(&catalogue, self.setting(), Some(&self.wiring), &Filter::default()).unwrap()
    }

    fn twin(&self, fault: Option<&str>) -> Reference {
        Reference::new(&self.site, &self.signals, &self.wiring, fault).unwrap()
    }

    fn once(&self, plan: &Plan, fault: Option<&str>, latency: Latency) -> ScenarioResult {
        let rig = VirtualRig { setting: self.setting(), wiring: &self.wiring, latency };
        rig.stage(self.twin(fault), |stage| play(stage, &plan.scenarios[0]).result)
    }

    fn run(
        &self,
        plan: &Plan,
        fault: Option<&str>,
        tamper: impl FnMut(Time, Event) -> Option<Event> + Send,
    ) -> (Vec<ScenarioResult>, Ending) {
        let links = VirtualLinks::new(self.twin(fault), &self.wiring, Latency::default());
        let (mut links, mut results) =
            (Tampered { links, tamper, made_safe: false }, Results::default());
        let (setting, wiring) = (self.setting(), &self.wiring);
        let cast = Cast {
            setting,
            wiring,
            links: &mut links,
            sink: &mut results,
            hands: Hands::Nobody,
            stop: Stop::default(),
        };
        let ending = run(cast, &plan.scenarios.iter().collect::<Vec<_>>(), &|| false, false);
        assert!(links.made_safe);
        (results.0, ending)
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
