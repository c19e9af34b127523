//! All that is known of one scenario: its edges, its gaps and its acts.

use crate::trace::{Sight, Trace};
use crate::{Act, Answered, Cause, CauseKind, Installation, ManualAct};
use pzs_locales::Text;
use pzs_model::signal::{SignalId, Value};
use pzs_model::site::Direction;
use pzs_time::{Interval, Time};

#[derive(Clone, Debug)]
pub struct Recording {
    pub trace: Trace,
    pub(crate) block: Block,
    pub(crate) notes: Vec<Text>,
    pub(crate) manual: Vec<ManualAct>,
    /// The approach with the longer warning delay.
    slowest_side: Option<Direction>,
}

/// The `When` steps that a run of `Then` steps follows.
#[derive(Clone, Debug)]
pub(crate) struct Block {
    /// Where the block before it ended.
    pub since: Time,
    pub cause: Cause,
    /// When the trains have made every move that was ordered.
    pub still_at: Time,
    /// The way of the last move.
    pub heading: Option<Direction>,
    pub answers: Vec<Answered>,
    /// When the scenario has waited for an answer, in earlier blocks too.
    pub waits: Vec<Interval>,
    /// Those of the whole scenario in which a person was working a stimulus.
    pub by_hand: Vec<Interval>,
    /// The signals whose change a person has been asked about in the scenario.
    pub seen_changing: Vec<SignalId>,
}

impl Block {
    fn idle(since: Time, still_at: Time) -> Self {
        Self {
            since,
            cause: Cause::new(CauseKind::Stimulus, Interval::exactly(since)),
            still_at,
            heading: None,
            answers: Vec::new(),
            waits: Vec::new(),
            by_hand: Vec::new(),
            seen_changing: Vec::new(),
        }
    }

    /// The whole scenario as one block, which is how the safety rules see it.
    pub fn whole(&self) -> Self {
        Self { by_hand: self.by_hand.clone(), ..Self::idle(Time::ZERO, self.still_at) }
    }
}

impl Recording {
    /// `sights` is by signal. A signal that is not among `initial` begins at rest.
    pub fn new(
        installation: &Installation,
        sights: &[Sight],
        initial: &[(SignalId, Value)],
    ) -> Self {
        let Installation { site, signals, .. } = installation;
        let mut values: Vec<_> = signals.iter().map(|(_, signal)| signal.rest).collect();
        initial.iter().for_each(|&(signal, value)| values[signal.0] = value);
        let delay = |way: &Direction| site.first_track().approaches[*way].delay;
        Self {
            trace: Trace::new(site, signals, sights, &values),
            block: Block::idle(Time::ZERO, Time::ZERO),
            notes: Vec::new(),
            manual: Vec::new(),
            slowest_side: Direction::BOTH.into_iter().max_by_key(delay),
        }
    }

    pub fn add(&mut self, act: &Act) {
        let block = &mut self.block;
        match act {
            Act::Block(since) => {
                block.since = *since;
                block.answers.clear();
            }
            Act::Cause(cause) => block.cause = *cause,
            Act::StrayWheel(at) => {
                block.cause =
                    Cause { side: self.slowest_side, ..Cause::new(CauseKind::Stimulus, *at) };
            }
            Act::Move(made) => block.heading = Some(made.way),
            Act::Stabled(_) => {}
            Act::StillAt(instant) => block.still_at = *instant,
            Act::ByHand(at) => {
                if block.by_hand.is_empty() {
                    self.notes.push(pzs_locales::text!("safety-rules-cannot-be-judged"));
                }
                block.by_hand.push(*at);
            }
            Act::Answer(answered) => {
                block.waits.push(answered.at);
                if let crate::Topic::Change(signal, ..) = answered.topic {
                    block.seen_changing.push(signal);
                }
                block.answers.push(answered.clone());
            }
            Act::Prompt(prompt) => self.manual.push(prompt.clone()),
            Act::Note(note) => self.notes.push(note.clone()),
            Act::Judged(known) => self.trace.known = *known,
            Act::End(end) => {
                (self.trace.known, self.trace.longest_gap) = (end.known, end.longest_gap)
            }
        }
    }

    /// Forgets what was done before `now`, for a look at the crossing after its scenario.
    pub fn forget_acts(&mut self, now: Time) {
        self.block = Block::idle(now, self.block.still_at);
    }

    /// Where the open block began.
    pub fn block_began(&self) -> Time {
        self.block.since
    }

    pub fn notes(&self) -> &[Text] {
        &self.notes
    }

    /// Changes whenever a check may have more to say.
    pub fn progress(&self) -> (Time, usize) {
        (self.trace.known, self.block.answers.len())
    }
}
