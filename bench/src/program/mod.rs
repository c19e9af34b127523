//! A controller that is a program: it runs on virtual time, in lock-step with the bench, over its
//! standard input and output.

mod command;
mod lockstep;
mod pipes;
mod process;
mod protocol;
mod serve;
mod stderr;

pub use command::{Program, ProgramArgs};
pub use lockstep::Lockstep;
pub use serve::serve;
