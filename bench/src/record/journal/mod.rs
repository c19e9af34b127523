//! The journal: one JSON value a line, only ever appended to. `docs/records.md` has the format.

mod line;
mod reader;
mod trace;
mod writer;

pub use line::{Ending, Gap, Purpose, Session, now};
pub(super) use line::{JournalLine, write_edge};
pub use reader::{Attempt, Journal};
pub use trace::{Edge, Stored, Trace};
pub(super) use writer::Writer;
