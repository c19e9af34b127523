//! What a hunt has put the controller through, and what it could not.

use super::episode::Episode;
use super::repertoire::Repertoire;
use crate::procedure::State;
use pzs_judge::{Outcome, RuleResult, rulebook};
use pzs_locales::{Text, ToText, joined, text};
use std::collections::BTreeMap;

pub struct Coverage<'a> {
    repertoire: &'a Repertoire,
    trains: usize,
    /// How often each playable state was begun.
    begun: Vec<usize>,
    rules: BTreeMap<u8, RuleResult>,
}

impl<'a> Coverage<'a> {
    pub fn new(repertoire: &'a Repertoire) -> Self {
        Self {
            repertoire,
            trains: 0,
            begun: vec![0; repertoire.playable.len()],
            rules: BTreeMap::new(),
        }
    }

    pub fn add(&mut self, episode: &Episode, begun: &[usize]) {
        self.trains += episode.steps.iter().filter(|step| step.brings_train()).count();
        begun.iter().for_each(|&state| self.begun[state] += 1);
        for rule in &episode.rules {
            self.rules.entry(rule.number).and_modify(|sum| sum.add(rule)).or_insert(rule.clone());
        }
    }

    pub fn lines(&self) -> Vec<Text> {
        let counted: Vec<_> = self.repertoire.playable.iter().zip(&self.begun).collect();
        let (mut put_in, mut missed) = (Vec::new(), Vec::new());
        for kind in counted.chunk_by(|a, b| a.0.kind.key == b.0.kind.key) {
            match (kind[0].0.kind.label, kind.iter().map(|(_, count)| **count).sum::<usize>()) {
                (label, 0) => missed.push(label.to_text()),
                (label, count) => put_in.push(joined!("{} {}×", label, count)),
            }
        }
        let listed = |items: Vec<Text>| (!items.is_empty()).then(|| Text::join(items, "; "));
        let lines = [
            Some(text!("covered-trains", count = self.trains)),
            listed(put_in).map(|states| text!("covered-states", states)),
            listed(missed).map(|states| text!("covered-not-yet", states)),
            listed(self.left_out()).map(|states| text!("covered-left-out", states)),
            listed(self.rules_with(Outcome::NeverExercised))
                .map(|rules| text!("covered-rules-idle", rules)),
            listed(self.rules_with(Outcome::SwitchedOff))
                .map(|rules| text!("covered-rules-off", rules)),
        ];
        let unwired = self.rules.values().filter(|rule| !rule.unwired.is_empty()).map(|rule| {
            text!("covered-rule-unwired", rule = named(rule), signals = rule.unwired.join(", "))
        });
        lines.into_iter().flatten().chain(unwired).collect()
    }

    fn rules_with(&self, outcome: Outcome) -> Vec<Text> {
        self.rules.values().filter(|rule| rule.outcome == outcome).map(named).collect()
    }

    /// A kind that the rig lacks on every part is named once.
    fn left_out(&self) -> Vec<Text> {
        let Repertoire { playable, left_out, .. } = self.repertoire;
        let name = |state: &State| {
            let elsewhere = playable.iter().any(|other| other.kind.key == state.kind.key);
            if elsewhere { state.label.clone() } else { state.kind.label.to_text() }
        };
        let mut names: Vec<_> = left_out.iter().map(name).collect();
        names.dedup();
        names
    }
}

/// As `pzs-bench rules` lists it.
fn named(result: &RuleResult) -> Text {
    let rule = rulebook::rules().find(|rule| rule.number == result.number);
    Text::same(format!("{} {}", result.number, rule.map_or("", |rule| rule.id)))
}
