//! Free play: the steps of a procedure, given one at a time, on the stage that a run uses.
//! Nothing is judged or recorded.

use super::Bench;
use super::board::{Act, Board};
use super::follow::{Follower, Person};
use super::tap::Tap;
use crate::engine::{Cast, Halt, Hands, Stage};
use crate::plant::Refusal;
use crate::procedure::steps::{Does, Parsed};
use crate::reference::{Latency, Reference, VirtualLinks};
use crate::rig::LeftDriven;
use crate::stop::Stop;
use pzs_judge::ScenarioInfo;
use pzs_judge::Verdict;
use pzs_locales::{Text, text};
use pzs_time::Time;

const TURN: Time = Time::from_millis(50);
/// An open crossing with no train forgets its trace after this many seconds, so that it can be
/// left on for days.
const MEMORY: f64 = 3600.0;

pub fn play(bench: &Bench, board: &Board, fault: Option<&str>, stop: Stop) -> anyhow::Result<()> {
    let (setting, wiring) = (bench.setting, bench.wiring);
    let twin = Reference::new(setting.site, setting.signals, wiring, fault)?;
    let (meter, mut person) = (twin.meter(), Person(board));
    let (links, hands) = match bench.rig {
        Some(rig) => (rig.open(bench.arm)?, Hands::Person(&mut person)),
        None => {
            let links = VirtualLinks::new(twin, wiring, Latency::default());
            (Box::new(links) as _, Hands::Simulator(&meter))
        }
    };
    let mut links = Tap::on(links, board, bench.rig.is_none());
    let sink = &mut Follower::of_free_play(board, setting.signals);
    let mut stage = Stage::new(Cast { setting, wiring, links: &mut *links, sink, hands, stop });
    let Err(halt) = serve(&mut stage, board);
    let left = stage.make_safe().err().unwrap_or_default();
    left.iter().for_each(|left| tracing::error!("{}", left.warning()));
    let mut state = board.lock();
    state.left_driven = left.iter().map(LeftDriven::line).collect();
    if !matches!(halt, Halt::Stopped) {
        state.tell(halt.reason());
    }
    Ok(())
}

fn serve(stage: &mut Stage, board: &Board) -> Result<std::convert::Infallible, Halt> {
    stage.start()?;
    begin(stage)?;
    loop {
        let act = board.lock().acts.pop_front();
        let done = match act {
            Some(Act::Step(words)) => step(stage, board, &words),
            Some(Act::Rest) => rest(stage, board),
            None if stage.elapsed() > MEMORY && can_forget(stage, board) => begin(stage).map(Ok),
            None => stage.wait_until(stage.now() + TURN).map(Ok),
        };
        let refusal = match done {
            Ok(done) => done.err(),
            Err(halt) if halt.ends_the_run() => return Err(halt),
            Err(Halt::Overtaken(_)) => None,
            Err(Halt::Refused(Refusal::Impossible { cause, remedy })) => {
                Some(Text::same(format!("{cause}; {remedy}")))
            }
            Err(halt) => Some(halt.reason()),
        };
        let mut state = board.lock();
        state.acting = None;
        refusal.into_iter().for_each(|refusal| state.tell(refusal));
    }
}

fn begin(stage: &mut Stage) -> Result<(), Halt> {
    stage.begin_scenario(&ScenarioInfo::default(), 1)
}

fn can_forget(stage: &Stage, board: &Board) -> bool {
    board.lock().live.track_is_clear() && !stage.is_misleading()
}

fn rest(stage: &mut Stage, board: &Board) -> Result<Result<(), Text>, Halt> {
    board.lock().acting = Some(text!("back-to-rest"));
    // Still within the scenario, so that the page sees what is put back.
    let restored = stage.restore(false);
    begin(stage)?;
    restored
}

fn step(stage: &mut Stage, board: &Board, words: &str) -> Result<Result<(), Text>, Halt> {
    let Some(parsed) = Parsed::new(words) else {
        return Ok(Err(text!("free-play-no-such-step", words)));
    };
    let step = match parsed.on(stage.setting().site) {
        Ok(step) => step,
        Err((cause, remedy)) => return Ok(Err(Text::same(format!("{cause}; {remedy}")))),
    };
    board.lock().acting = Some(step.text.clone());
    stage.begin_block();
    match step.does {
        Does::Act(act) => act(stage, &step.args).map(Ok),
        Does::Await(check, act) => {
            let found = stage.watch(0, &|judge| check(judge, &step.args))?;
            if found.verdict() <= Verdict::Pass {
                return act(stage, &step.args).map(Ok);
            }
            let seen = found.checks.into_iter().find_map(|check| check.seen).unwrap_or_default();
            Ok(Err(text!("step-not-done", step = step.text, seen)))
        }
        Does::Rest(_) | Does::Check(_) => Ok(Err(text!("free-play-judges-nothing"))),
    }
}
