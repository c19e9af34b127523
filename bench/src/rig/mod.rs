//! The wiring of signals to channels; opening, locking and the safe state.

mod cell;
mod dbc;
mod device;
mod file;
mod link;
mod links;
mod live;
mod load;
mod lock;
mod lookup;
mod meaning;
mod model;
mod place;
mod profile;
mod read_back;
mod rules;
mod sheet;
mod survey;
mod wire;
mod wiring;

pub use file::{profile_schema, schema};
pub use links::{Event, LeftDriven, Links, Write};
pub use live::{Arm, Live};
pub use load::Parsed;
pub use lookup::find_signal;
pub use model::{Rig, Usage};
pub use survey::Survey;
pub use wiring::{Device, Wire, Wiring};
