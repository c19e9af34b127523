//! Hunts for faults that no procedure was written for: random traffic under the safety rules.
//!
//! The traffic comes in episodes, each from the state of rest, so that one can be played again.

mod shrink;
mod traffic;

pub use shrink::shrink;

use crate::engine::{Halt, Stage};
use crate::procedure::VirtualRig;
use crate::procedure::steps::{Does, Parsed};
use crate::reference::{Latency, Reference};
use crate::rig::Wiring;
use pzs_judge::Verdict;
use pzs_judge::{Check, ScenarioInfo};
use pzs_judge::{Findings, Installation};
use pzs_locales::{Lang, Text, message, text};
use traffic::Traffic;

const MOVES: std::ops::RangeInclusive<usize> = 8..=24;
pub const LAST_STEP: &str = "the safety rules hold";

/// What the controller did wrong.
#[derive(Clone, Debug)]
pub struct Violation {
    /// Nothing if it was not at rest, or did not give up a key.
    pub rule: Option<u8>,
    pub what: Text,
}

impl Violation {
    /// The earliest failure among the checks.
    fn first(checks: &[Check]) -> Option<Self> {
        let failed = checks.iter().filter(|check| check.verdict == Verdict::Fail);
        let check = failed.min_by(|a, b| a.from.total_cmp(&b.from))?;
        let seen = check.seen.clone().unwrap_or_default();
        Some(Self {
            rule: check.rule,
            what: text!("expected-seen", expected = check.expected, seen),
        })
    }
}

#[derive(Clone, Debug, Default)]
pub struct Episode {
    /// In English, without keywords.
    pub steps: Vec<String>,
    pub seconds: f64,
    pub violation: Option<Violation>,
    /// The rig could not tell whether a rule held.
    pub undecided: bool,
}

/// Where the traffic is played.
pub enum Venue<'s, 'a> {
    /// A fresh reference controller each time, with this fault.
    Virtual {
        setting: Installation<'a>,
        wiring: &'a Wiring,
        fault: Option<&'a str>,
    },
    Real {
        stage: &'s mut Stage<'a>,
        wiring: &'a Wiring,
    },
}

impl<'a> Venue<'_, 'a> {
    fn parts(&self) -> (Installation<'a>, &'a Wiring) {
        match self {
            Self::Virtual { setting, wiring, .. } => (*setting, wiring),
            Self::Real { stage, wiring } => (stage.setting(), wiring),
        }
    }

    /// Gives `act` a stage at rest. The error says why the hunt cannot go on.
    fn stage<T>(&mut self, act: impl FnOnce(&mut Stage) -> Result<T, Halt>) -> Result<T, Text> {
        let done = match self {
            Self::Virtual { setting, wiring, fault } => {
                let twin = Reference::new(setting.site, setting.signals, wiring, *fault)
                    .map_err(|problem| Text::same(problem.to_string()))?;
                VirtualRig { setting: *setting, wiring, latency: Latency::default() }
                    .stage(twin, act)
            }
            Self::Real { stage, .. } => {
                stage.restore(true).map_err(|halt| halt.reason())??;
                act(stage)
            }
        };
        done.map_err(|halt| halt.reason())
    }

    /// The same seed gives the same traffic, as far as the controller lets it.
    pub fn episode(&mut self, seed: u64) -> Result<Episode, Text> {
        let (setting, wiring) = self.parts();
        self.stage(|stage| {
            stage.begin_scenario(&ScenarioInfo::default(), 1)?;
            let episode = play(stage, Traffic::new(setting, wiring, seed));
            stage.end_scenario();
            episode
        })
    }
}

fn play(stage: &mut Stage, mut traffic: Traffic) -> Result<Episode, Halt> {
    let mut episode = Episode::default();
    let mut findings = vec![stage.watch(0, &|judge| judge.is_at_rest())?];
    stage.begin_block();
    let mut moves = traffic.random.usize(MOVES);
    while moves > 0 && findings.iter().all(|found| found.verdict() != Verdict::Fail) {
        let before = traffic.state.clone();
        let steps = traffic.next_move();
        let mut made = 0;
        for words in &steps {
            match perform(stage, words) {
                Err(Halt::Refused(_)) => break,
                done => findings.extend(done?),
            }
            made += 1;
        }
        // Only a move's first step changes anything, and that is the one that can be refused.
        if made == 0 {
            traffic.state = before;
        }
        episode.steps.extend(steps.into_iter().take(made));
        // On a real rig, each move after a violation would only waste minutes.
        let broken = stage.safety_rules().iter().any(|found| found.verdict() == Verdict::Fail);
        moves = if broken { 0 } else { moves - 1 };
    }
    findings.push(stage.watch(0, &|judge| judge.rules_hold())?);
    stage.run_out()?;
    findings.extend(stage.safety_rules());
    episode.seconds = stage.elapsed();
    episode.undecided = findings.iter().any(|found| found.verdict() == Verdict::Inconclusive);
    episode.violation = findings.iter().find_map(|found| Violation::first(&found.checks));
    Ok(episode)
}

/// Also gives what a step that waits has found.
fn perform(stage: &mut Stage, words: &str) -> Result<Option<Findings>, Halt> {
    let step = Parsed::new(words).and_then(|step| step.on(stage.setting().site).ok());
    let Some(step) = step else {
        return Err(crate::plant::impossible(format!("`{words}` is no step"), "").into());
    };
    match step.does {
        Does::Act(act) => act(stage, &step.args).map(|()| None),
        Does::Await(check, act) => {
            let findings = stage.watch(0, &|judge| check(judge, &step.args))?;
            if findings.verdict() != Verdict::Fail {
                act(stage, &step.args)?;
            }
            Ok(Some(findings))
        }
        Does::Rest(_) | Does::Check(_) => Ok(None),
    }
}

/// A feature that plays the steps under the safety rules. Each of `remarks` becomes a comment.
pub fn feature(steps: &[String], remarks: &[String], lang: Lang) -> String {
    let worded = |words: &str| {
        Parsed::new(words).map_or(words.to_owned(), |step| step.text().get(lang).to_owned())
    };
    let mut lines = vec![format!("# language: {}", lang.code())];
    lines.extend(remarks.iter().map(|remark| format!("# {}", crate::report::plain(remark))));
    lines.push(message!("feature-found-by-random-traffic").get(lang).to_owned());
    lines.push(format!("\n  @id:explore\n  {}", message!("scenario-safety-rules-hold").get(lang)));
    lines.push(format!(
        "    {} {}",
        message!("keyword-given").get(lang),
        Parsed::at_rest().text().get(lang)
    ));
    for (index, words) in steps.iter().enumerate() {
        let keyword = if index == 0 {
            message!("keyword-when").get(lang)
        } else {
            message!("keyword-and").get(lang)
        };
        lines.push(format!("    {keyword} {}", worded(words)));
    }
    lines.push(format!("    {} {}\n", message!("keyword-then").get(lang), worded(LAST_STEP)));
    lines.join("\n")
}
