//! Makes users' words safe to show.

/// Users' words without the control characters that would steer a terminal or break XML.
pub fn plain(words: &str) -> String {
    let unfit = |c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}');
    words.chars().map(|c| if unfit(c) { ' ' } else { c }).collect()
}

/// The same for XML and HTML, in text and in quoted attributes.
pub fn escape(words: &str) -> String {
    let plain = plain(words);
    plain.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}
