//! Runs scenarios through cucumber's runner, which matches each step and calls it in its World.
//!
//! Cucumber gets them already expanded and linted, and has no say in a verdict. The safe state is
//! set outside it, so that neither its hooks nor its handling of panics stand in the way.

use super::scenario::Scenario;
use super::steps::collection;
use super::world::World;
use crate::engine::{self, Engine, Halt};
use crate::record::{Ending, Entry};
use crate::rig::LeftDriven;
use cucumber::event::ScenarioFinished;
use cucumber::{Runner, runner};
use futures::{FutureExt, StreamExt};
use gherkin::LineCol;
use pzs_judge::Verdict;
use pzs_locales::{Text, text};
use pzs_time::Time;
use std::cell::RefCell;
use std::panic::AssertUnwindSafe;
use std::rc::Rc;

const PAUSE_TURN: Time = Time::from_millis(100);

/// How a run goes from one scenario to the next.
pub struct Conduct {
    /// It waits between two scenarios for as long as this says so.
    pub paused: Box<dyn Fn() -> bool>,
    /// An earlier run was, so a crossing that is not at rest may be the bench's own doing, and is
    /// not held against the controller.
    pub interrupted: bool,
    /// It ends after the first scenario that fails.
    pub fail_fast: bool,
}

/// What the hooks before and after each scenario share.
struct Progress {
    engine: Rc<RefCell<Engine>>,
    scenarios: Vec<Rc<Scenario>>,
    conduct: Conduct,
    /// How many scenarios have their result on record, and the rig restored after them.
    done: usize,
    /// Nothing before the first scenario is played. The error says what is not at rest.
    at_rest: Option<Result<(), Text>>,
    /// Why the run has ended early.
    ended: Option<Text>,
}

/// Plays the scenarios, and leaves the rig in its safe state however they end.
pub fn run(engine: Engine, scenarios: Vec<Rc<Scenario>>, conduct: Conduct) -> Ending {
    let feature = feature(&scenarios, engine.has_operator());
    let engine = Rc::new(RefCell::new(engine));
    let progress = Progress {
        engine: engine.clone(),
        scenarios,
        conduct,
        done: 0,
        at_rest: None,
        ended: None,
    };
    let progress = Rc::new(RefCell::new(progress));
    let played = std::panic::catch_unwind(AssertUnwindSafe(|| {
        futures::executor::block_on(run_feature(feature, progress.clone()));
        progress.borrow_mut().close()
    }));
    let played = played.unwrap_or_else(|_| Err(text!("bench-had-internal-error")));
    let left = engine.borrow_mut().make_safe();
    let played = played.and_then(|()| engine.borrow_mut().playback.close());
    match (played, left) {
        (Ok(()), Ok(())) => Ending::Finished,
        (played, left) => Ending::Stopped {
            reason: played.err().unwrap_or_else(|| text!("safe-state-could-not-be-set")),
            left_driven: left.err().unwrap_or_default().iter().map(LeftDriven::line).collect(),
        },
    }
}

/// A scenario's line is its place in the run.
fn feature(scenarios: &[Rc<Scenario>], has_operator: bool) -> gherkin::Feature {
    let scenario = |(line, scenario): (usize, &Rc<Scenario>)| {
        let playable = scenario.unplayable(has_operator).is_none();
        gherkin::Scenario::builder()
            .keyword("Scenario".to_owned())
            .name(scenario.info.id.clone())
            .position(LineCol { line, col: 0 })
            .steps(if playable { scenario.gherkin() } else { Vec::new() })
            .build()
    };
    gherkin::Feature::builder()
        .keyword("Feature".to_owned())
        .name(String::new())
        .scenarios(scenarios.iter().enumerate().map(scenario).collect())
        .build()
}

async fn run_feature(feature: gherkin::Feature, progress: Rc<RefCell<Progress>>) {
    let before = progress.clone();
    let runner = runner::Basic::<World>::default()
        .max_concurrent_scenarios(1)
        .steps(collection().clone())
        .before(move |_, _, scenario, world| {
            // Cucumber has silenced the panic hook by now, and a dying driver must be heard.
            drop(std::panic::take_hook());
            before.borrow_mut().at(scenario, |progress| progress.begin(world));
            async {}.boxed_local()
        })
        .after(move |_, _, scenario, finished, world| {
            let world = world.filter(|_| matches!(finished, ScenarioFinished::StepPassed));
            progress.borrow_mut().at(scenario, |progress| progress.finish(world));
            async {}.boxed_local()
        });
    let events = runner.run(futures::stream::iter([Ok(feature)]), runner::basic::Cli::default());
    events.for_each(|_| async {}).await;
}

fn why(halt: Halt) -> Text {
    halt.reason()
}

impl Progress {
    /// Cucumber catches a panic and goes on, but that scenario is never done, so no later one has its turn.
    fn at(
        &mut self,
        scenario: &gherkin::Scenario,
        hook: impl FnOnce(&mut Self) -> Result<(), Text>,
    ) {
        if self.ended.is_none() && scenario.position.line == self.done {
            self.ended = hook(self).err();
        }
    }

    fn begin(&mut self, world: &mut World) -> Result<(), Text> {
        let (scenario, mut engine) = (&self.scenarios[self.done], self.engine.borrow_mut());
        if scenario.unplayable(engine.has_operator()).is_some() {
            return Ok(());
        }
        if self.at_rest.is_none() {
            // If the crossing will not come to rest, the first step says what is wrong with it.
            engine::start(&mut engine).map_err(why)?;
            let found = engine::restore(&mut engine, false).map_err(why)?;
            self.at_rest = Some(if self.conduct.interrupted { found } else { Ok(()) });
        }
        self.at_rest.clone().transpose()?;
        while (self.conduct.paused)() {
            engine.playback.wait(PAUSE_TURN).map_err(why)?;
        }
        drop(engine);
        world.begin(&self.engine, scenario);
        Ok(())
    }

    fn finish(&mut self, world: Option<&mut World>) -> Result<(), Text> {
        let (played, mut engine) = (world.and_then(World::finish), self.engine.borrow_mut());
        if let Some(result) = self.scenarios[self.done].unplayable(engine.has_operator()) {
            engine.tell(Entry::ScenarioFinished(&result)).map_err(why)?;
        } else {
            let played = played.ok_or_else(|| text!("bench-had-internal-error"))?;
            engine.tell(Entry::ScenarioFinished(&played.result)).map_err(why)?;
            if let Some((halt, _)) = played.halt.filter(|(halt, _)| halt.ends_the_run()) {
                return Err(halt.reason());
            }
            let spoiled = played.result.verdict != Verdict::Pass;
            self.at_rest = Some(engine::restore(&mut engine, spoiled).map_err(why)?);
            let is_last = self.done + 1 == self.scenarios.len();
            if self.conduct.fail_fast && played.result.verdict == Verdict::Fail && !is_last {
                return Err(text!("stopped-at-first-fail", id = played.result.info.id));
            }
        }
        self.done += 1;
        Ok(())
    }

    /// The error says why the run ended early.
    fn close(&mut self) -> Result<(), Text> {
        match (self.ended.take(), self.at_rest.take()) {
            (Some(why), _) => Err(why),
            _ if self.done < self.scenarios.len() => Err(text!("bench-had-internal-error")),
            (None, Some(Err(unrest))) => {
                self.engine.borrow_mut().tell(Entry::Note(&unrest)).map_err(why)
            }
            (None, _) => Ok(()),
        }
    }
}
