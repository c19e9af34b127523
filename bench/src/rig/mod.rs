//! The wiring of signals to channels; opening, locking and the safe state.

mod cell;
mod dbc;
mod device;
mod error;
mod file;
mod fitness;
mod link;
mod links;
mod live;
mod load;
mod lock;
mod lookup;
mod meaning;
mod model;
mod place;
mod probe;
mod profile;
mod read_back;
mod rules;
mod select;
mod sheet;
mod survey;
mod wire;
mod wiring;

pub use error::RigError;
pub use file::{profile_schema, schema};
pub use fitness::{Fitness, Gap, Pace, Resolution, Resolved, Surveyed};
pub use links::{Event, LeftDriven, Links, Write};
pub use live::{Arm, Live};
pub use load::Parsed;
pub use lookup::find_signal;
pub use model::{Rig, Usage};
pub use probe::{Notice, Probe};
pub use select::Selector;
pub use survey::Survey;
pub use wiring::{Device, Wire, Wiring};
