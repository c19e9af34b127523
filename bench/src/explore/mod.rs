//! Hunts for faults that no procedure was written for: random traffic under the safety rules.
//!
//! The traffic comes in episodes, each from the state of rest, so that one can be played again.

mod coverage;
mod episode;
mod hunt;
mod repertoire;
mod shrink;
#[cfg(test)]
mod tests;
mod traffic;

pub use episode::{Episode, episode, feature};
pub use hunt::Hunt;
pub use repertoire::Repertoire;
pub use shrink::{Replay, replay, shrink};
pub use traffic::Traffic;
