//! States, demands and phases: the dimensions whose placeholders stand for steps.

mod kinds;
mod state;

pub use state::State;
