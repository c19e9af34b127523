//! Every step, in the order of the reference.

use super::definition::{Definition, Group};
use super::{then, when};

pub fn groups() -> impl Iterator<Item = &'static Group> {
    when::GROUPS.iter().chain(&then::GROUPS)
}

pub fn definitions() -> impl Iterator<Item = &'static Definition> {
    groups().flat_map(|group| group.steps)
}
