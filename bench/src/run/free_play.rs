//! Free play: the steps of a procedure, given one at a time, on the engine that a run uses.
//! Nothing is judged or recorded.

use crate::engine::{self, Engine, Halt, Setup, trains};
use crate::plant::Refusal;
use crate::procedure::steps::parse;
use crate::rig::LeftDriven;
use pzs_judge::{ScenarioInfo, Verdict};
use pzs_locales::{Text, ToText, text};
use pzs_time::Time;

const TURN: Time = Time::from_millis(50);
/// An open crossing with no train forgets its recording after this long, so that it can be left on
/// for days.
const MEMORY: Time = Time::from_millis(3_600_000);

/// A method's error ends the play. Its text says why something was not done.
pub struct FreePlay(Engine);

type Done = Result<Option<Text>, Halt>;

impl FreePlay {
    pub fn new(setup: Setup) -> Self {
        Self(Engine::new(setup))
    }

    pub fn start(&mut self) -> Result<(), Halt> {
        engine::start(&mut self.0).and_then(|()| self.begin())
    }

    fn begin(&mut self) -> Result<(), Halt> {
        self.0.begin_scenario(&ScenarioInfo::default(), 1)
    }

    /// Lets a moment pass.
    pub fn idle(&mut self, track_is_clear: impl FnOnce() -> bool) -> Done {
        let can_forget = self.0.playback.elapsed() > MEMORY
            && !trains::is_miscounted(&self.0)
            && track_is_clear();
        survived(if can_forget { self.begin() } else { self.0.playback.wait(TURN) }.map(|()| None))
    }

    pub fn rest(&mut self) -> Done {
        // Still within the scenario, so that the sink sees what is put back.
        let restored = engine::restore(&mut self.0, false);
        self.begin()?;
        survived(restored.map(Result::err))
    }

    /// `begins` is told of a step that was understood, before it is played.
    pub fn step(&mut self, words: &str, begins: impl FnOnce(&Text)) -> Done {
        let step = match parse(words).map(|parsed| parsed.on(&self.0.installation().site)) {
            None => return Ok(Some(text!("free-play-no-such-step", words))),
            Some(Err(mistake)) => return Ok(Some(mistake.to_text())),
            Some(Ok(step)) if step.expectation.judges() => {
                return Ok(Some(text!("free-play-judges-nothing")));
            }
            Some(Ok(step)) => step,
        };
        begins(&step.expectation.text);
        self.0.begin_block()?;
        survived(step.perform(&mut self.0, Verdict::Pass).map(|found| {
            (found.verdict() > Some(Verdict::Pass)).then(|| {
                let seen =
                    found.checks.into_iter().find_map(|check| check.seen).unwrap_or_default();
                text!("step-not-done", step = step.expectation.text, seen)
            })
        }))
    }

    /// Makes the rig safe, and gives the outputs that may still be on.
    pub fn close(mut self) -> Vec<LeftDriven> {
        self.0.make_safe().err().unwrap_or_default()
    }
}

fn survived(done: Done) -> Done {
    done.or_else(|halt| match halt {
        _ if halt.ends_the_run() => Err(halt),
        Halt::Overtaken(_) => Ok(None),
        Halt::Refused(Refusal::Impossible(mistake)) => Ok(Some(mistake.to_text())),
        _ => Ok(Some(halt.reason())),
    })
}
