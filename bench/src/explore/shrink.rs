//! Cuts an episode down to the shortest one that still breaks the same rule.

use super::{Venue, Violation, feature};
use crate::input::Source;
use crate::procedure::{Catalogue, Filter, Plan, play};
use pzs_locales::{Lang, Text};

/// Each replaces something particular with the plainest of its kind.
const PLAINER: [(&str, &str); 5] = [
    ("the longest train|a locomotive", "a railcar"),
    (r"the slowest speed|\d+ km/h", "line speed"),
    (" and stops .*", ""),
    (r"\.\d+ s pass", " s pass"),
    ("the (first|second|third) train", "the train"),
];

struct Shrinker<'v, 's, 'a> {
    venue: &'v mut Venue<'s, 'a>,
    steps: Vec<String>,
    violation: Violation,
    tries: usize,
    /// Called with each shorter episode.
    keep: &'v mut dyn FnMut(&[String], &Violation),
}

/// Gives each better episode to `keep`, and says whether the first could be played again at all.
/// The error says why it had to stop.
pub fn shrink<'s, 'a>(
    venue: &mut Venue<'s, 'a>,
    steps: &[String],
    violation: &Violation,
    tries: usize,
    keep: &mut dyn FnMut(&[String], &Violation),
) -> Result<bool, Text> {
    let mut shrinker =
        Shrinker { venue, steps: steps.to_vec(), violation: violation.clone(), tries, keep };
    if !shrinker.attempt(steps.to_vec())? {
        return Ok(false);
    }
    while shrinker.drop_runs()? | shrinker.simplify()? || shrinker.drop_pairs()? {}
    Ok(true)
}

impl Shrinker<'_, '_, '_> {
    /// Takes the steps if they break the rule as `run` would play them. They must be possible, and
    /// harmless to the reference controller, or the fault would be the traffic's.
    fn attempt(&mut self, steps: Vec<String>) -> Result<bool, Text> {
        let (setting, wiring) = self.venue.parts();
        let source = Source::built_in("explore.feature", &feature(&steps, &[], Lang::En));
        let plan = Catalogue::of(vec![source])
            .and_then(|it| Plan::new(&it, setting, Some(wiring), &Filter::default()));
        let playable = |plan: &Plan| {
            self.tries > 0 && plan.doubtful.is_empty() && plan.scenarios[0].obstacle.is_none()
        };
        let Some(plan) = plan.ok().filter(playable) else { return Ok(false) };
        self.tries -= 1;
        let result = self.venue.stage(|stage| {
            let played = play(stage, &plan.scenarios[0]);
            played
                .halt
                .filter(|(halt, _)| halt.ends_the_run())
                .map_or(Ok(played.result), |(halt, _)| Err(halt))
        })?;
        let found = Violation::first(&result.checks);
        let Some(violation) =
            found.filter(|found| found.rule == self.violation.rule || steps == self.steps)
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
        for (pattern, plain) in PLAINER
            .iter()
            .filter_map(|(pattern, plain)| Some((regex::Regex::new(pattern).ok()?, *plain)))
        {
            for index in 0..self.steps.len() {
                let mut steps = self.steps.clone();
                steps[index] = pattern.replace(&steps[index], plain).into_owned();
                simpler |= steps != self.steps && self.attempt(steps)?;
            }
        }
        Ok(simpler)
    }
}
