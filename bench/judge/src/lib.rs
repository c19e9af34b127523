mod checks;
mod result;
pub mod trace;
mod verdict;
mod words;
pub use checks::*;
pub use result::*;
pub use verdict::Verdict;
pub use words::{Aspect, Words};
