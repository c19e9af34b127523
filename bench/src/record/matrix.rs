//! Which states the procedures try against which events, whether or not this run selected them.

use pzs_locales::Text;
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Matrix {
    pub states: Vec<Text>,
    pub columns: Vec<Column>,
    pub scenarios: Vec<Covered>,
}

/// Something that happens under a state, or a phase in which one begins or ends.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Column {
    pub group: Text,
    pub label: Text,
}

/// What one scenario covers, by places in the lists of states and columns.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Covered {
    pub id: String,
    /// A state and a column.
    pub cells: BTreeSet<[usize; 2]>,
    /// Two states that hold together, of which the first ends first.
    pub pairs: BTreeSet<[usize; 2]>,
}

impl Matrix {
    pub fn is_empty(&self) -> bool {
        self.states.is_empty()
    }
}
