//! A level crossing as designed: its layout, table, limits and signals.
//!
//! It does no I/O, and knows no rig, step or verdict.

pub mod names;
pub mod signal;
pub mod site;
pub mod table;
pub mod units;
