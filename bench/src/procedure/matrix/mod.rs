//! States, demands and phases: the dimensions whose placeholders stand for steps, and the matrix of
//! what a catalogue brings together.

mod cells;
mod demands;
pub mod dimensions;
mod kinds;
mod phases;
mod script;
mod state;
#[cfg(test)]
mod tests;

pub use cells::{Cell, tabulate};
pub use script::{Filling, Script};
pub use state::State;
