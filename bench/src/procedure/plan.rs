//! What a run will do. Each scenario is rehearsed on the reference controller, which tells whether
//! it applies, what it needs and how long it takes, before anything is driven.

use super::catalogue::Catalogue;
use super::expand;
use super::play::{Played, Player};
use super::select::Filter;
use super::steps::Step;
use crate::engine::{Cast, Halt, Hands, Stage};
use crate::input::{Problem, Problems, Source};
use crate::plant::Refusal;
use crate::record::{Discard, Requirement};
use crate::reference::{Latency, Level, Reference, VirtualLinks, wire_everything};
use crate::rig::{Wire, Wiring};
use crate::stop::Stop;
use pzs_judge::Installation;
use pzs_judge::Verdict;
use pzs_judge::{ScenarioInfo, ScenarioResult};
use pzs_locales::{Text, text};

#[derive(Clone)]
pub struct Scenario {
    pub info: ScenarioInfo,
    pub obstacle: Option<Obstacle>,
    pub needs_person: bool,
    pub(super) steps: Vec<Step>,
    /// Whether the site has what each step checks.
    pub(super) applies: Vec<bool>,
    /// 2 if its trains work the neighbour too.
    pub(super) crossings: usize,
    pub(super) source: Source,
    pub(super) lines: Vec<usize>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Obstacle {
    NotApplicable(Text),
    /// The signals that the rig lacks.
    Unwired(Vec<String>),
}

impl Scenario {
    /// Its result, if it cannot be played.
    pub fn unplayable(&self, has_hands: bool) -> Option<ScenarioResult> {
        let unplayed =
            |verdict, reason| ScenarioResult::unplayed(self.info.clone(), verdict, reason);
        match &self.obstacle {
            Some(Obstacle::NotApplicable(why)) => {
                Some(unplayed(Verdict::NotApplicable, Some(why.clone())))
            }
            Some(Obstacle::Unwired(needs)) => {
                Some(ScenarioResult { needs: needs.clone(), ..unplayed(Verdict::NotRun, None) })
            }
            None if self.needs_person && !has_hands => {
                let why = text!("it-needs-person-and-nobody");
                Some(unplayed(Verdict::NotRun, Some(why)))
            }
            None => None,
        }
    }

    /// The virtual rig for this scenario alone, which has no use for a neighbour that it leaves out.
    pub fn virtual_wiring(&self, setting: Installation) -> Wiring {
        let mut wiring = wire_everything(setting.signals, Level::Axles);
        if self.crossings == 1 {
            wiring.wires[setting.signals.own_count()..].fill(None);
        }
        wiring
    }
}

/// A reference controller on virtual links.
pub struct VirtualRig<'a> {
    pub setting: Installation<'a>,
    pub wiring: &'a Wiring,
    pub latency: Latency,
}

impl VirtualRig<'_> {
    /// Gives `act` a stage on which the controller has come to rest, as far as it will.
    pub fn stage<T>(&self, twin: Reference, act: impl FnOnce(&mut Stage) -> T) -> T {
        let (setting, wiring, meter) = (self.setting, self.wiring, twin.meter());
        let mut links = VirtualLinks::new(twin, wiring, self.latency);
        let mut sink = Discard;
        let cast = Cast {
            setting,
            wiring,
            links: &mut links,
            sink: &mut sink,
            hands: Hands::Simulator(&meter),
            stop: Stop::default(),
        };
        let mut stage = Stage::new(cast);
        // Virtual links cannot fail, and the first step says if the crossing is not at rest.
        let _ = stage.start().and_then(|()| stage.restore(false));
        act(&mut stage)
    }
}

pub struct Plan {
    pub scenarios: Vec<Scenario>,
    pub requirements: Vec<Requirement>,
    /// The ids of the scenarios that the reference controller does not pass.
    pub doubtful: Vec<String>,
}

impl Plan {
    /// `wiring` is a rig's; with none, the plan is for the virtual rig.
    pub fn new(
        catalogue: &Catalogue,
        setting: Installation,
        wiring: Option<&Wiring>,
        filter: &Filter,
    ) -> Result<Self, Problems> {
        let all = expand::scenarios(catalogue, setting.site)?;
        let named =
            |id: &String| all.iter().any(|scenario| scenario.info.requirements.contains(id));
        let listed = catalogue.requirements.iter().filter(|it| {
            it.applies_to(setting.site) && (!it.on_demand || named(&it.requirement.id))
        });
        let requirements = listed.map(|listed| listed.requirement.clone()).collect();
        let taken = filter.apply(&all.iter().map(|scenario| &scenario.info).collect::<Vec<_>>())?;
        let selected: Vec<_> = all
            .into_iter()
            .zip(taken)
            .filter_map(|(scenario, taken)| taken.then_some(scenario))
            .collect();
        let rehearsed =
            crate::parallel::map(&selected, |scenario| rehearse(scenario.clone(), setting, wiring));
        let mut problems = Problems::default();
        let (scenarios, doubtful): (_, Vec<_>) =
            rehearsed.into_iter().filter_map(|it| problems.keep(it)).unzip();
        problems.or(Self {
            scenarios,
            requirements,
            doubtful: doubtful.into_iter().flatten().collect(),
        })
    }

    pub fn infos(&self) -> Vec<ScenarioInfo> {
        self.scenarios.iter().map(|scenario| scenario.info.clone()).collect()
    }
}

fn rehearse(
    mut scenario: Scenario,
    setting: Installation,
    rig: Option<&Wiring>,
) -> Result<(Scenario, Option<String>), Problem> {
    if scenario.obstacle.is_some() {
        return Ok((scenario, None));
    }
    // The estimate must not depend on the rig, or shards on different rigs would not add up.
    let wiring = scenario.virtual_wiring(setting);
    let (played, estimate) = dry_run(&scenario, setting, &wiring)?;
    learn(&mut scenario, &played, &wiring, setting)?;
    if scenario.obstacle.is_some() {
        return Ok((scenario, None));
    }
    scenario.info.estimate = estimate;
    if let Some(rig) = rig {
        let (played, _) = dry_run(&scenario, setting, &completed(rig, setting))?;
        learn(&mut scenario, &played, rig, setting)?;
    }
    Ok((scenario, (played.result.verdict != Verdict::Pass).then_some(played.result.info.id)))
}

/// Also gives the seconds that it takes, with the return to rest after it.
fn dry_run(
    scenario: &Scenario,
    setting: Installation,
    wiring: &Wiring,
) -> Result<(Played, f64), Problem> {
    let twin = Reference::new(setting.site, setting.signals, wiring, None)?;
    Ok(VirtualRig { setting, wiring, latency: Latency::default() }.stage(twin, |stage| {
        let start = stage.now();
        let played = Player::begin(stage, scenario, true).play_all();
        let _ = stage.restore(false);
        (played, (stage.now() - start).secs())
    }))
}

/// The rig's wiring, with whatever it lacks on one more device.
fn completed(rig: &Wiring, setting: Installation) -> Wiring {
    let spare = wire_everything(setting.signals, Level::of(setting.signals, rig));
    let wires = setting.signals.iter().map(|(id, _)| {
        rig.wire(id).or(spare.wire(id).map(|wire| Wire { device: rig.devices.len(), ..wire }))
    });
    Wiring { wires: wires.collect(), devices: [&rig.devices[..], &spare.devices].concat() }
}

fn learn(
    scenario: &mut Scenario,
    played: &Played,
    wiring: &Wiring,
    setting: Installation,
) -> Result<(), Problem> {
    scenario.applies = played
        .result
        .step_results
        .iter()
        .map(|step| step.verdict != Verdict::NotApplicable)
        .collect();
    scenario.needs_person = !played.result.manual.is_empty();
    let unwired = played.needs.iter().filter(|signal| wiring.wire(**signal).is_none());
    let unwired: Vec<_> = unwired.map(|signal| setting.signals.name(*signal).to_owned()).collect();
    let mut checks = scenario.steps.iter().zip(&scenario.applies).skip(1);
    let checks_something = checks.any(|(step, applies)| *applies && step.does.judges());
    scenario.obstacle = match &played.halt {
        Some((Halt::Refused(Refusal::Impossible { cause, remedy }), step)) => {
            return Err(scenario.source.problem_on_line(scenario.lines[*step], cause, remedy));
        }
        Some((Halt::Refused(Refusal::Lacks(why)), _)) => Some(Obstacle::NotApplicable(why.clone())),
        _ if !checks_something => {
            Some(Obstacle::NotApplicable(text!("site-has-nothing-that-it-checks")))
        }
        _ => (!unwired.is_empty()).then_some(Obstacle::Unwired(unwired)),
    };
    Ok(())
}
