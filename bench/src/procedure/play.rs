//! Plays one scenario step by step, and gathers its result.
//!
//! A run of `When` steps and the `Then` steps after it are a block. Each `Then` waits as long as it
//! must, but all are judged together when the block closes, so their order changes nothing.

use super::plan::Scenario;
use super::steps::{Does, Step};
use crate::engine::{Halt, Stage};
use pzs_judge::Verdict;
use pzs_judge::{Check, ScenarioResult, StepResult};
use pzs_judge::{Findings, Judge};
use pzs_locales::{Text, text};
use pzs_model::signal::SignalId;
use pzs_time::Time;
use std::collections::BTreeSet;

/// For this many seconds before a fault of the rig was noticed, it may already have been at work.
const RIG_FAULT_REACH: f64 = 5.0;

pub struct Played {
    pub result: ScenarioResult,
    /// What cut it short, and in which step.
    pub halt: Option<(Halt, usize)>,
    pub needs: BTreeSet<SignalId>,
}

pub struct Player<'s, 'a> {
    stage: &'s mut Stage<'a>,
    scenario: &'s Scenario,
    result: ScenarioResult,
    /// The `Then` steps of the open block.
    open: Vec<usize>,
    current: usize,
    halt: Option<Halt>,
    /// A rehearsal goes on after a failure, to learn all that the scenario needs.
    rehearsing: bool,
}

pub fn play(stage: &mut Stage, scenario: &Scenario) -> Played {
    Player::begin(stage, scenario, false).play_all()
}

/// What a step asks of each crossing that it is about.
fn questions(step: &Step, first: bool) -> Vec<(usize, impl Fn(&Judge) + '_)> {
    let ask = move |judge: &Judge| match step.does {
        Does::Rest(1) if first => judge.is_at_rest(),
        // Other scenarios leave the neighbour to itself, so it may still be opening.
        Does::Rest(_) => judge.returns_to_rest(),
        Does::Check(check) | Does::Await(check, _) => check(judge, &step.args),
        Does::Act(_) => {}
    };
    let crossings =
        if let Does::Rest(count) = step.does { 0..count } else { step.crossing..step.crossing + 1 };
    crossings.map(|crossing| (crossing, ask)).collect()
}

impl<'s, 'a> Player<'s, 'a> {
    pub fn begin(stage: &'s mut Stage<'a>, scenario: &'s Scenario, rehearsing: bool) -> Self {
        let mut result = ScenarioResult::unplayed(scenario.info.clone(), Verdict::NotRun, None);
        result.step_results =
            vec![StepResult { at: None, verdict: Verdict::NotRun }; scenario.steps.len()];
        let halt = stage.begin_scenario(&scenario.info, scenario.crossings).err();
        if !rehearsing {
            stage.allow(Time::from_secs(scenario.info.estimate * 2.0));
        }
        Self { stage, scenario, result, open: Vec::new(), current: 0, halt, rehearsing }
    }

    pub fn play_all(mut self) -> Played {
        (0..self.scenario.steps.len()).for_each(|index| self.step(index));
        self.finish()
    }

    fn failed(&self) -> bool {
        !self.rehearsing
            && self.result.step_results.iter().any(|step| step.verdict == Verdict::Fail)
    }

    /// Does nothing once the scenario has ended.
    pub fn step(&mut self, index: usize) {
        if self.halt.is_none() {
            self.halt = self.try_step(index).err();
        }
    }

    fn try_step(&mut self, index: usize) -> Result<(), Halt> {
        let step = &self.scenario.steps[index];
        let act = match step.does {
            Does::Act(act) | Does::Await(_, act) => Some(act),
            Does::Rest(_) | Does::Check(_) => None,
        };
        if !self.open.is_empty() && (act.is_some() || self.open == [0]) {
            self.close_block()?;
            if act.is_some() {
                self.stage.begin_block();
            }
        }
        if self.failed() {
            return Ok(());
        }
        if self.rehearsing {
            self.stage.allow_any_check();
        }
        self.current = index;
        self.stage.begin_step(index)?;
        self.result.step_results[index].at = Some(self.stage.elapsed());
        self.open.push(index);
        for (crossing, question) in questions(step, index == 0) {
            self.stage.watch(crossing, &question)?;
        }
        let Some(act) = act else { return Ok(()) };
        self.judge_block(None);
        if !self.failed() {
            act(self.stage, &step.args)?;
        }
        Ok(())
    }

    fn close_block(&mut self) -> Result<(), Halt> {
        if self.rehearsing {
            self.stage.allow_any_check();
        }
        // The time that one check waits for can give another more to wait for.
        loop {
            let before = self.stage.progress();
            for &index in &self.open {
                for (crossing, question) in questions(&self.scenario.steps[index], index == 0) {
                    self.stage.watch(crossing, &question)?;
                }
            }
            if self.stage.progress() == before {
                self.judge_block(None);
                return Ok(());
            }
        }
    }

    /// `cut` is the verdict of a step that was still watching when the scenario was cut short.
    fn judge_block(&mut self, cut: Option<Verdict>) {
        for index in std::mem::take(&mut self.open) {
            let step = &self.scenario.steps[index];
            let mut all = Findings::default();
            for (crossing, question) in questions(step, index == 0) {
                let findings = self.stage.look(crossing, &question);
                all.wait = all.wait.or((!findings.complete()).then_some(Time::NEVER));
                all.measurements.extend(findings.measurements);
                all.checks.extend(findings.checks);
            }
            self.distrust(&mut all);
            let is_check = step.does.judges();
            let verdict = match all.verdict() {
                verdict if !all.complete() => {
                    all.checks.retain(|check| check.verdict != Verdict::Pass);
                    // Asked before its turn, a check may take the wrong event for its own.
                    if self.result.step_results[index].at.is_none() {
                        all.measurements.clear();
                    }
                    if cut.is_none() {
                        all.checks.push(self.unjudged(step, text!("crossing-did-not-settle")));
                    }
                    verdict.max(cut.unwrap_or(Verdict::Inconclusive))
                }
                Verdict::NotApplicable if !is_check => Verdict::Pass,
                Verdict::NotApplicable if self.scenario.applies[index] && !self.rehearsing => {
                    let seen = text!("what-it-measures-did-not-happen");
                    all.checks.push(self.unjudged(step, seen));
                    Verdict::Inconclusive
                }
                verdict => verdict,
            };
            self.result.step_results[index].verdict = verdict;
            self.keep(all, Some(index));
        }
    }

    fn unjudged(&self, step: &Step, seen: Text) -> Check {
        let (now, expected) = (self.stage.known(), step.text.clone());
        Check {
            expected,
            seen: Some(seen),
            verdict: Verdict::Inconclusive,
            signal: None,
            from: now,
            to: now,
            step: None,
            rule: None,
        }
    }

    /// A fault of the rig is never a fail of the controller.
    fn distrust(&self, findings: &mut Findings) {
        if !matches!(self.halt, Some(Halt::RigFault(_) | Halt::Lost(_))) {
            return;
        }
        let trusted = self.stage.known() - RIG_FAULT_REACH;
        for found in findings
            .measurements
            .iter_mut()
            .filter(|it| it.verdict == Verdict::Fail && it.to > trusted)
        {
            found.doubt = Some(text!("rig-failed-soon-after"));
            found.verdict = found.decide();
        }
        for check in
            findings.checks.iter_mut().filter(|it| it.verdict == Verdict::Fail && it.from > trusted)
        {
            check.verdict = Verdict::Inconclusive;
        }
    }

    /// Keeps one passing check for a step, and each other finding once.
    fn keep(&mut self, findings: Findings, step: Option<usize>) {
        let result = &mut self.result;
        result.unwatched.extend(findings.unwatched);
        for found in findings.measurements {
            let same = |known: &pzs_judge::Measurement| {
                (&known.limit, &known.subject, known.low)
                    == (&found.limit, &found.subject, found.low)
            };
            if step.is_some() || !result.measurements.iter().any(same) {
                result.measurements.push(pzs_judge::Measurement { step, ..found });
            }
        }
        let (mut passed, others): (Vec<_>, Vec<_>) =
            findings.checks.into_iter().partition(|check| check.verdict == Verdict::Pass);
        if let Some(index) = step.filter(|_| !passed.is_empty()) {
            let from = passed.iter().map(|check| check.from).fold(f64::MAX, f64::min);
            let to = passed.iter().map(|check| check.to).fold(from, f64::max);
            let whole = Check {
                expected: self.scenario.steps[index].text.clone(),
                signal: None,
                from,
                to,
                ..passed[0].clone()
            };
            passed = (result.step_results[index].verdict == Verdict::Pass)
                .then_some(whole)
                .into_iter()
                .collect();
        }
        for check in passed.into_iter().chain(others) {
            // Every step that counts from a missing event finds it missing.
            let repeats = |known: &Check| {
                (&known.expected, &known.signal, known.verdict)
                    == (&check.expected, &check.signal, check.verdict)
            };
            if check.verdict == Verdict::Pass || !result.checks.iter().any(repeats) {
                result.checks.push(Check { step, ..check });
            }
        }
    }

    pub fn finish(mut self) -> Played {
        if self.halt.is_none() && !self.failed() {
            self.halt = self.stage.run_out().and_then(|()| self.close_block()).err();
        }
        if let Some(halt) = &self.halt {
            let verdict = match halt {
                Halt::Refused(_) | Halt::Overtaken(_) => Verdict::Inconclusive,
                Halt::Unwired | Halt::Unanswered(_) => Verdict::NotRun,
                Halt::RigFault(_) | Halt::Lost(_) | Halt::Stopped | Halt::Unrecorded(_) => {
                    Verdict::Error
                }
            };
            (self.result.reason, self.result.rig_error) =
                (Some(halt.reason()), verdict == Verdict::Error);
            // The checks that had not had their turn still say what was measured.
            let is_check =
                |index: &usize| matches!(self.scenario.steps[*index].does, Does::Check(_));
            if verdict == Verdict::Error && self.open.contains(&self.current) {
                let checks = (self.current..self.scenario.steps.len()).take_while(is_check);
                self.open.extend(checks.skip(1));
            }
            self.judge_block(Some(verdict));
            let current = &mut self.result.step_results[self.current].verdict;
            *current = verdict.max(*current);
        }
        // Nothing has been played to a crossing that was not at rest.
        if self.result.step_results[0].verdict != Verdict::Fail {
            for mut findings in self.stage.safety_rules() {
                self.distrust(&mut findings);
                self.keep(findings, None);
            }
        }
        let mut result = self.result;
        (result.duration, result.longest_gap) =
            (self.stage.elapsed(), self.stage.longest_gap().secs());
        let log = self.stage.end_scenario();
        (result.notes, result.manual) = (log.notes, log.manual);
        result.verdict = match (result.decide(), &self.halt) {
            (Verdict::Inconclusive, Some(Halt::Unwired | Halt::Unanswered(_))) => Verdict::NotRun,
            (verdict, _) => verdict,
        };
        Played { result, halt: self.halt.map(|halt| (halt, self.current)), needs: log.needs }
    }
}
