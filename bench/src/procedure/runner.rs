//! Runs a plan: cucumber calls each step in turn, and the stage plays it.
//!
//! Cucumber gets the scenarios already expanded and linted, and has no say in a verdict. The rig is
//! worked outside it, so that neither its hooks nor its handling of panics stand before the safe state.

use super::plan::Scenario;
use super::play::Player;
use crate::engine::{Cast, Halt, Stage};
use crate::record::{Ending, Entry};
use crate::rig::LeftDriven;
use cucumber::{Runner, runner, step};
use futures::channel::{mpsc, oneshot};
use futures::future::{Either, LocalBoxFuture};
use futures::{FutureExt, StreamExt};
use gherkin::{LineCol, StepType};
use pzs_judge::Verdict;
use pzs_locales::{Text, text};
use pzs_time::Time;
use std::panic::AssertUnwindSafe;

const PAUSE_TURN: Time = Time::from_millis(100);

/// Cucumber's call for a step: the scenario's place in the run, the step's in the scenario, and
/// where to say that it is done.
type Call = (usize, usize, oneshot::Sender<()>);

#[derive(Default)]
struct World(Option<mpsc::UnboundedSender<Call>>);

impl cucumber::World for World {
    type Error = std::convert::Infallible;

    async fn new() -> Result<Self, Self::Error> {
        Ok(Self::default())
    }
}

/// Plays the scenarios, and leaves the rig in its safe state however they end. Between two of
/// them it waits for as long as `paused` says so. If an earlier run was `interrupted`, a crossing
/// that is not at rest may be the bench's own doing, and is not held against the controller.
pub fn run(
    cast: Cast,
    scenarios: &[&Scenario],
    paused: &dyn Fn() -> bool,
    interrupted: bool,
) -> Ending {
    let mut stage = Stage::new(cast);
    let played = std::panic::catch_unwind(AssertUnwindSafe(|| {
        let (calls, called) = mpsc::unbounded();
        let dispatch = std::pin::pin!(dispatch(feature(scenarios, stage.has_hands()), calls));
        let serve = std::pin::pin!(serve(&mut stage, scenarios, called, paused, interrupted));
        match futures::executor::block_on(futures::future::select(serve, dispatch)) {
            Either::Left((played, _)) => played,
            Either::Right(((), serve)) => futures::executor::block_on(serve),
        }
    }));
    let played = played.unwrap_or_else(|_| Err(text!("bench-had-internal-error")));
    match (played, stage.make_safe()) {
        (Ok(()), Ok(())) => Ending::Finished,
        (played, left) => Ending::Stopped {
            reason: played.err().unwrap_or_else(|| text!("safe-state-could-not-be-set")),
            left_driven: left.err().unwrap_or_default().iter().map(LeftDriven::line).collect(),
        },
    }
}

fn feature(scenarios: &[&Scenario], has_hands: bool) -> gherkin::Feature {
    let playable = scenarios
        .iter()
        .enumerate()
        .filter(|(_, scenario)| scenario.unplayable(has_hands).is_none());
    let scenario = |(line, scenario): (usize, &&Scenario)| {
        let steps = scenario.steps.iter().enumerate().map(|(col, step)| {
            let step = gherkin::Step::builder()
                .ty(StepType::Given)
                .keyword("*".to_owned())
                .value(step.text.get(pzs_locales::Lang::En).to_owned());
            step.position(LineCol { line, col }).build()
        });
        gherkin::Scenario::builder()
            .keyword("Scenario".to_owned())
            .name(scenario.info.id.clone())
            .steps(steps.collect())
            .build()
    };
    gherkin::Feature::builder()
        .keyword("Feature".to_owned())
        .name(String::new())
        .scenarios(playable.map(scenario).collect())
        .build()
}

fn call(world: &mut World, context: step::Context) -> LocalBoxFuture<'_, ()> {
    let (done, finished) = oneshot::channel();
    let LineCol { line, col } = context.step.position;
    // If nobody takes the call, the run has ended.
    let _ = world.0.as_ref().map(|calls| calls.unbounded_send((line, col, done)));
    finished.map(drop).boxed_local()
}

async fn dispatch(feature: gherkin::Feature, calls: mpsc::UnboundedSender<Call>) {
    let Ok(any_step) = regex::Regex::new("") else { return };
    let runner = runner::Basic::<World>::default()
        .max_concurrent_scenarios(1)
        .given(any_step, call)
        .before(move |_, _, _, world| {
            world.0 = Some(calls.clone());
            async {}.boxed_local()
        });
    runner
        .run(futures::stream::iter([Ok(feature)]), runner::basic::Cli::default())
        .for_each(|_| async {})
        .await;
}

/// The error says why the run ended early.
async fn serve(
    stage: &mut Stage<'_>,
    scenarios: &[&Scenario],
    mut called: mpsc::UnboundedReceiver<Call>,
    paused: &dyn Fn() -> bool,
    interrupted: bool,
) -> Result<(), Text> {
    let why = |halt: Halt| halt.reason();
    let (mut started, mut at_rest) = (false, Ok(()));
    for (number, scenario) in scenarios.iter().enumerate() {
        if let Some(result) = scenario.unplayable(stage.has_hands()) {
            stage.record(Entry::ScenarioFinished(&result)).map_err(why)?;
            continue;
        }
        let mut next = called.next().await;
        // Cucumber has silenced the panic hook by now, and a dying driver must be heard.
        drop(std::panic::take_hook());
        if !std::mem::replace(&mut started, true) {
            // If the crossing will not come to rest, the first step says what is wrong with it.
            let found = stage.start().and_then(|()| stage.restore(false)).map_err(why)?;
            at_rest = if interrupted { found } else { Ok(()) };
        }
        at_rest?;
        while paused() {
            stage.wait_until(stage.now() + PAUSE_TURN).map_err(why)?;
        }
        let mut player = Player::begin(stage, scenario, false);
        for index in 0..scenario.steps.len() {
            let call = if index == 0 { next.take() } else { called.next().await };
            let Some((.., done)) = call.filter(|call| (call.0, call.1) == (number, index)) else {
                return Err(text!("cucumber-left-out-step", scenario = scenario.info.id));
            };
            player.step(index);
            let _ = done.send(());
        }
        let played = player.finish();
        stage.record(Entry::ScenarioFinished(&played.result)).map_err(why)?;
        if let Some((halt, _)) = played.halt.filter(|(halt, _)| halt.ends_the_run()) {
            return Err(halt.reason());
        }
        at_rest = stage.restore(played.result.verdict != Verdict::Pass).map_err(why)?;
    }
    at_rest.or_else(|unrest| stage.record(Entry::Note(&unrest)).map_err(why))
}
