//! The matrix of states against what happens under them, and against each other.

use super::phases::PHASES;
use super::state::State;
use crate::record::{Column, Covered, Matrix};
use pzs_locales::{Text, text};
use pzs_model::site::{Direction, Site};
use std::collections::BTreeSet;

const ANNULMENT: &str = "annulment";

/// A state.
#[derive(Clone)]
pub struct Row {
    key: String,
    label: Text,
}

impl Row {
    pub fn of(state: &State) -> Self {
        Self { key: state.key.clone(), label: state.label.clone() }
    }

    /// A train brings it, and no placeholder.
    pub fn annulment() -> Self {
        Self { key: ANNULMENT.to_owned(), label: text!("phase-annulment") }
    }
}

/// In the order of the columns. A number is a post's, or a phase's.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Event {
    Train(Direction),
    FollowingTrain,
    LocalClosing,
    BlindRequest,
    KeyMove(usize),
    LongWait,
    Begins(usize),
    Ends(usize),
}

impl Event {
    pub fn label(self, site: &Site) -> Text {
        match self {
            Self::Train(Direction::Up) => text!("event-train-up"),
            Self::Train(Direction::Down) => text!("event-train-down"),
            Self::FollowingTrain => text!("event-following-train"),
            Self::LocalClosing => text!("case-local-closing"),
            Self::BlindRequest => text!("case-blind-request"),
            Self::KeyMove(post) => text!("event-key-move", post = site.posts[post].name),
            Self::LongWait => text!("event-long-wait"),
            Self::Begins(phase) | Self::Ends(phase) => PHASES[phase].label.into(),
        }
    }

    fn group(self) -> Text {
        match self {
            Self::Begins(_) => text!("events-it-begins"),
            Self::Ends(_) => text!("events-it-ends"),
            _ => text!("events-under-it"),
        }
    }
}

#[derive(Clone)]
pub enum Cell {
    Meets(Row, Event),
    /// Both hold, and the first ends first.
    EndsBefore(Row, Row),
}

/// Of each scenario's id and cells. It is empty unless one of them puts in a state.
pub fn tabulate<'a>(
    scenarios: impl Iterator<Item = (&'a str, &'a [Cell])> + Clone,
    site: &Site,
) -> Matrix {
    let (mut rows, mut events) = (Vec::<&Row>::new(), BTreeSet::new());
    for cell in scenarios.clone().flat_map(|(_, cells)| cells) {
        let named = match cell {
            Cell::Meets(row, event) => {
                events.insert(*event);
                [row, row]
            }
            Cell::EndsBefore(first, second) => [first, second],
        };
        for row in named {
            if !rows.iter().any(|known| known.key == row.key) {
                rows.push(row);
            }
        }
    }
    if rows.iter().all(|row| row.key == ANNULMENT) {
        return Matrix::default();
    }
    let row_of = |row: &Row| rows.iter().take_while(|known| known.key != row.key).count();
    let covered = |(id, cells): (&str, &[Cell])| {
        let mut covered = Covered { id: id.to_owned(), ..Covered::default() };
        for cell in cells {
            match cell {
                Cell::Meets(row, event) => {
                    covered.cells.insert([row_of(row), events.range(..event).count()])
                }
                Cell::EndsBefore(first, second) => {
                    covered.pairs.insert([row_of(first), row_of(second)])
                }
            };
        }
        covered
    };
    let column = |event: &Event| Column { group: event.group(), label: event.label(site) };
    Matrix {
        states: rows.iter().map(|row| row.label.clone()).collect(),
        columns: events.iter().map(column).collect(),
        scenarios: scenarios.filter(|(_, cells)| !cells.is_empty()).map(covered).collect(),
    }
}
