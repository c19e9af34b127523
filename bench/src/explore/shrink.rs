//! Cuts an episode down to the shortest one that still breaks the same rule.

use super::episode::{Violation, feature};
use crate::engine::{Engine, Halt};
use crate::input::Source;
use crate::procedure::steps::Parsed;
use crate::procedure::{Catalogue, Filter, Plan, Scenario, play};
use crate::rig::Wiring;
use pzs_judge::{Installation, ScenarioResult};
use pzs_locales::{Lang, Text};
use std::sync::Arc;

/// Each replaces something particular with the plainest of its kind.
const PLAINER: [fn(&Parsed) -> Parsed; 5] = [
    |step| step.with_plainest("train"),
    |step| step.with_plainest("speed"),
    Parsed::without_stop,
    Parsed::with_whole_seconds,
    |step| step.with_plainest("which"),
];

/// The rig and the controller on which the violation was found.
pub struct Replay<'a> {
    pub installation: &'a Arc<Installation>,
    pub wiring: &'a Wiring,
    /// Plays a scenario from the state of rest. The error says why no more can be played.
    pub play: &'a mut dyn FnMut(&Scenario) -> Result<ScenarioResult, Text>,
}

pub fn replay(engine: &mut Engine, scenario: &Scenario) -> Result<ScenarioResult, Halt> {
    let played = play(engine, scenario);
    played
        .halt
        .filter(|(halt, _)| halt.ends_the_run())
        .map_or(Ok(played.result), |(halt, _)| Err(halt))
}

struct Shrinker<'v, 'a> {
    rig: Replay<'a>,
    steps: Vec<Parsed>,
    violation: Violation,
    tries: usize,
    /// Called with each shorter episode.
    keep: &'v mut dyn FnMut(&[Parsed], &Violation),
}

/// Gives each better episode to `keep`, and says whether the first could be played again at all.
/// The error says why it had to stop.
pub fn shrink(
    rig: Replay,
    steps: &[Parsed],
    violation: &Violation,
    tries: usize,
    keep: &mut dyn FnMut(&[Parsed], &Violation),
) -> Result<bool, Text> {
    let mut shrinker =
        Shrinker { rig, steps: steps.to_vec(), violation: violation.clone(), tries, keep };
    if !shrinker.attempt(steps.to_vec())? {
        return Ok(false);
    }
    while shrinker.drop_runs()? | shrinker.simplify()? || shrinker.drop_pairs()? {}
    Ok(true)
}

fn same(one: &[Parsed], other: &[Parsed]) -> bool {
    one.iter().map(Parsed::text).eq(other.iter().map(Parsed::text))
}

impl Shrinker<'_, '_> {
    /// Takes the steps if they break the rule as `run` would play them. They must be possible, and
    /// harmless to the reference controller, or the fault would be the traffic's.
    fn attempt(&mut self, steps: Vec<Parsed>) -> Result<bool, Text> {
        let Replay { installation, wiring, .. } = self.rig;
        let source = Source::built_in("explore.feature", &feature(&steps, &[], Lang::En));
        let plan = Catalogue::of(vec![source])
            .and_then(|it| Plan::new(&it, installation, Some(wiring), &Filter::default()));
        let playable = |plan: &Plan| {
            self.tries > 0 && plan.doubtful.is_empty() && plan.scenarios[0].obstacle.is_none()
        };
        let Some(plan) = plan.ok().filter(playable) else { return Ok(false) };
        self.tries -= 1;
        let result = (self.rig.play)(&plan.scenarios[0])?;
        let found = Violation::first(&result.checks, &result.measurements);
        let Some(violation) =
            found.filter(|found| found.rule == self.violation.rule || same(&steps, &self.steps))
        else {
            return Ok(false);
        };
        (self.keep)(&steps, &violation);
        (self.steps, self.violation) = (steps, violation);
        Ok(true)
    }

    fn without(&mut self, dropped: impl Fn(usize) -> bool) -> Result<bool, Text> {
        let kept = self.steps.iter().enumerate().filter(|(index, _)| !dropped(*index));
        self.attempt(kept.map(|(_, step)| step.clone()).collect())
    }

    /// Long runs of steps first, and from the end, where the violation has already happened.
    fn drop_runs(&mut self) -> Result<bool, Text> {
        let before = self.steps.len();
        for length in std::iter::successors(Some(before.div_ceil(2).max(1)), |length| {
            (*length > 1).then_some(length.div_ceil(2))
        }) {
            let mut end = self.steps.len();
            while let Some(start) = end.checked_sub(length) {
                end = if self.without(|index| (start..end).contains(&index))? {
                    start
                } else {
                    end - length.div_ceil(2)
                };
            }
        }
        Ok(self.steps.len() < before)
    }

    /// Such as a switch's going on and off, or a train's coming and leaving.
    fn drop_pairs(&mut self) -> Result<bool, Text> {
        for second in 0..self.steps.len() {
            for first in 0..second {
                if self.without(|index| index == first || index == second)? {
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }

    fn simplify(&mut self) -> Result<bool, Text> {
        let mut simpler = false;
        for plainer in PLAINER {
            for index in 0..self.steps.len() {
                let mut steps = self.steps.clone();
                steps[index] = plainer(&steps[index]);
                simpler |= !same(&steps, &self.steps) && self.attempt(steps)?;
            }
        }
        Ok(simpler)
    }
}
