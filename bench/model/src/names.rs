//! How names that people type are compared.

use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};

pub const DOUBLE_QUOTES: &str = "„“”‟«»";
pub const SINGLE_QUOTES: &str = "‚‘’‛";
pub const DASHES: &str = "‐‑‒–—―−";

/// The form in which names and steps are compared: lower case, no accents, single spaces, and
/// the keyboard's quotes and dashes.
pub fn fold(words: &str) -> String {
    let plain = |c| if DASHES.contains(c) { '-' } else { typed(c) };
    let plain: String = if words.is_ascii() {
        words.to_owned()
    } else {
        words.nfd().filter(|c| !is_combining_mark(*c)).map(plain).collect()
    };
    plain.to_lowercase().split_whitespace().collect::<Vec<_>>().join(" ")
}

/// A typographic quote as the keyboard's, and a tab as a space.
pub fn typed(c: char) -> char {
    match c {
        '\t' => ' ',
        _ if c.is_ascii() => c,
        _ if DOUBLE_QUOTES.contains(c) => '"',
        _ if SINGLE_QUOTES.contains(c) => '\'',
        _ => c,
    }
}
