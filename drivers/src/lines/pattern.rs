//! The form of a line. Unlike a regular expression it can also be filled in, which lets one
//! description serve both ends.

use pzs_locales::{Text, text};
use regex::{Regex, RegexBuilder};

const VALUE: &str = "{value}";
const HEX: &str = "{hex}";

/// Text in which `*` stands for anything, `{value}` for a decimal number, `on` or `off`, and
/// `{hex}` for a hexadecimal number. It must match a whole line; letter case does not matter.
#[derive(Clone, Debug)]
pub struct Pattern {
    text: String,
    regex: Regex,
}

impl PartialEq for Pattern {
    fn eq(&self, other: &Self) -> bool {
        self.text == other.text
    }
}

impl Pattern {
    /// # Errors
    /// Says what is wrong with `text`.
    pub fn new(text: &str) -> Result<Self, Text> {
        let text = text.trim();
        if text.matches(VALUE).count() + text.matches(HEX).count() > 1 {
            return Err(text!("lines-two-values", pattern = text));
        }
        if text.trim_matches('*').is_empty() {
            return Err(text!("lines-matches-anything", pattern = text));
        }
        if text.contains("*{value}") || text.contains("*{hex}") {
            return Err(text!("lines-swallows-digits", pattern = text));
        }
        let expression = regex::escape(text)
            .replace(r"\*", ".*?")
            .replace(&regex::escape(VALUE), r"([+-]?[0-9]+(?:\.[0-9]+)?(?:e[+-]?[0-9]+)?|on|off)")
            .replace(&regex::escape(HEX), "([0-9a-f]{1,13})");
        let regex = RegexBuilder::new(&format!("^{expression}$")).case_insensitive(true).build();
        let regex = regex.map_err(|_| text!("lines-pattern-too-long"))?;
        Ok(Self { text: text.to_owned(), regex })
    }

    pub fn has_value(&self) -> bool {
        self.regex.captures_len() > 1
    }

    /// The value in a line that matches; 1 where the pattern has no place for one.
    pub(crate) fn read(&self, line: &str) -> Option<f64> {
        let Some(value) = self.regex.captures(line.trim())?.get(1) else { return Some(1.0) };
        match value.as_str().to_ascii_lowercase().as_str() {
            digits if self.text.contains(HEX) => Some(u64::from_str_radix(digits, 16).ok()? as f64),
            "on" => Some(1.0),
            "off" => Some(0.0),
            digits => digits.parse().ok().filter(|value: &f64| value.is_finite()),
        }
    }

    /// The shortest line that matches and holds `value`.
    pub(crate) fn line(&self, value: f64) -> String {
        Self::fill(&self.text.replace('*', ""), value)
    }

    pub(crate) fn fill(template: &str, value: f64) -> String {
        // Adding zero turns "-0" into "0".
        let decimal = ((value * 1e3).round() / 1e3 + 0.0).to_string();
        template.replace(VALUE, &decimal).replace(HEX, &format!("{:02X}", value as u64))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    #[test]
    fn a_value_is_read_only_from_a_line_of_the_whole_form() {
        let read = |pattern, line| Pattern::new(pattern).unwrap().read(line);
        assert_eq!(read("{value}", " +2.40E+01 "), Some(24.0));
        assert_eq!(read("*red=(a) {value}*", "x RED=(A) off, y"), Some(0.0));
        assert_eq!(read("*u={value}*", "u=23.75V"), Some(23.75));
        assert_eq!(read("{hex}", "A5"), Some(165.0));
        assert_eq!(read("{value}", "gpio read 1"), None);
        assert!(Pattern::new("*{value}").is_err() && Pattern::new("**").is_err());
    }

    proptest! {
        #![proptest_config(crate::seeded())]

        #[test]
        fn a_pattern_reads_what_it_writes(
            before in r"[a-z(\[\\^$|?ž]{0,5}=", after in r"(;[a-z*.+]{0,4})?", thousandths in -99_999..99_999,
        ) {
            let pattern = Pattern::new(&format!("{before}{{value}}{after}")).unwrap();
            let value = f64::from(thousandths) / 1e3;
            prop_assert_eq!(pattern.read(&pattern.line(value)), Some(value));
        }
    }
}
