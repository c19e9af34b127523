//! Standard output and standard error.

use std::io::Write;

/// Writes a result to standard output, in colour only where that is wanted. A reader that has
/// closed the pipe changes neither the run nor its exit status.
pub fn print(text: &str) {
    let _ = writeln!(anstream::stdout(), "{}", text.trim_end_matches('\n'));
}

/// The same for standard error.
pub fn complain(text: &str) {
    let _ = writeln!(anstream::stderr(), "{}", text.trim_end_matches('\n'));
}
