//! Reads a site file into the model.

mod file;
mod load;
mod read;
mod table_file;
#[cfg(test)]
mod tests;

pub use file::schema;
pub use load::{Loaded, built_in_ids, from_source, load, sketch};
