//! The engine's two ways to the page: what it reports, and what it asks.

use super::board::Board;
use super::describe;
use super::live::Move;
use crate::engine::{Answer, Operator, Prompt};
use crate::record::{Entry, Sink, SiteInfo};
use pzs_model::signal::{Role, SignalId, Signals, Value};
use std::sync::Arc;

pub struct Follower<'a> {
    board: &'a Board,
    signals: &'a Signals,
    /// Nothing in free play, which has no results.
    site: Option<&'a SiteInfo>,
    /// When the scenario began, on the rig's clock.
    began: f64,
}

impl<'a> Follower<'a> {
    pub fn of_run(board: &'a Board, signals: &'a Signals, site: &'a SiteInfo) -> Self {
        Self { board, signals, site: Some(site), began: 0.0 }
    }

    pub fn of_free_play(board: &'a Board, signals: &'a Signals) -> Self {
        Self { board, signals, site: None, began: 0.0 }
    }

    fn is_drawn(&self, signal: SignalId) -> bool {
        let mut points = self.signals.crossings.iter().flat_map(|ports| &ports.points);
        !points.any(|point| point.systems.contains(&signal))
    }
}

impl Sink for Follower<'_> {
    fn record(&mut self, entry: Entry<'_>) -> std::io::Result<()> {
        match entry {
            Entry::ScenarioStarted { info, initial } => {
                let mut state = self.board.lock();
                self.began = state.live.now;
                state.live.clear_track();
                initial.iter().for_each(|&(signal, value)| state.live.set(signal, value));
                state.run.current = self.site.map(|_| (info.id.clone(), self.began, 0));
            }
            Entry::StepStarted { index, .. } => {
                self.board.lock().run.current.iter_mut().for_each(|current| current.2 = index);
            }
            Entry::Edge { signal, value, .. } if self.is_drawn(signal) => {
                self.board.lock().live.set(signal, value);
            }
            Entry::Move(made) => self.board.lock().live.add_move(Move {
                train: made.train,
                length: made.length.0,
                siding: made.siding,
                from: made.from.metres(),
                to: made.to.metres(),
                start: self.began + made.start.secs(),
                end: self.began + made.end.secs(),
                leaves: made.leaves,
            }),
            Entry::ScenarioFinished(result) => {
                let result = self.site.map(|site| Arc::new(describe::result(result, site)));
                let mut state = self.board.lock();
                state.run.results.extend(result);
                state.run.current = None;
                // The engine clears the track without a word.
                state.live.clear_track();
                let facts = self.signals.iter().filter(|(_, signal)| signal.role == Role::Fact);
                facts.for_each(|(fact, _)| state.live.set(fact, Value::Bit(false)));
            }
            Entry::Edge { .. } | Entry::Gap { .. } | Entry::Note(_) => {}
        }
        Ok(())
    }
}

/// Whoever has the page open.
pub struct Person<'a>(pub &'a Board);

impl Operator for Person<'_> {
    fn show(&mut self, prompt: &Prompt) {
        let mut state = self.0.lock();
        state.prompts += 1;
        (state.prompt, state.answer) = (Some(prompt.clone()), None);
    }

    fn answer(&mut self) -> Option<Answer> {
        self.0.lock().answer.take()
    }

    fn withdraw(&mut self) {
        self.0.lock().prompt = None;
    }
}
