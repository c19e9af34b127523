//! Answers as people type them, in either language. What is not plainly an answer is refused.

use crate::engine::{Answer, Expects};
use crate::input::{fold, quantity};
use pzs_judge::Reply;
use pzs_locales::{Text, text};

const YES: [&str; 4] = ["y", "yes", "a", "ano"];
const DONE: [&str; 6] = ["d", "done", "ok", "h", "hotovo", "provedeno"];
const NO: [&str; 3] = ["n", "no", "ne"];
const UNABLE: [&str; 5] = ["x", "cannot", "cannot do", "can't", "nelze"];
const PLUS_MINUS: [&str; 3] = ["±", "+/-", "+-"];
const LONGEST_REMARK: usize = 1000;

/// The error says how to answer.
pub fn answer(expects: &Expects, reply: &str, remark: &str) -> Result<Answer, Text> {
    if remark.chars().count() > LONGEST_REMARK {
        return Err(text!("remark-too-long", most = LONGEST_REMARK));
    }
    let word = fold(reply);
    let is = |words: &[&str]| words.contains(&word.as_str());
    let reply = match expects {
        _ if is(&UNABLE) => Reply::Unable,
        Expects::Done if is(&DONE) || is(&YES) => Reply::Yes,
        Expects::YesOrNo if is(&YES) => Reply::Yes,
        Expects::YesOrNo if is(&NO) => Reply::No,
        Expects::Number(unit) => {
            reading(reply, unit).ok_or_else(|| text!("give-a-number", unit))?
        }
        Expects::Done | Expects::YesOrNo => {
            return Err(text!("that-is-none-of-answers"));
        }
    };
    Ok(Answer { reply, remark: remark.trim().to_owned() })
}

/// A reading is never surer than half of its last digit.
fn reading(typed: &str, unit: &str) -> Option<Reply> {
    let (value, doubt) = match PLUS_MINUS.iter().find_map(|mark| typed.split_once(mark)) {
        Some((value, doubt)) => (value, figure(doubt, unit)?.0),
        None => (typed, 0.0),
    };
    let (value, last_digit) = figure(value, unit)?;
    let doubt = doubt.max(last_digit / 2.0);
    // 4.9 ± 0.1 must end at 5, not a hair above it.
    let tidy = |end: f64| (end * 1e9).round() / 1e9;
    let (low, high) = (tidy(value - doubt), tidy(value + doubt));
    high.is_finite().then_some(Reply::Number(low, high))
}

/// A number with or without its unit, and the worth of its last digit.
fn figure(typed: &str, unit: &str) -> Option<(f64, f64)> {
    let (digits, given) = typed.split_at(typed.find(char::is_alphabetic).unwrap_or(typed.len()));
    let spelt = |unit: &str| fold(unit).replace("ohms", "ω").replace("ohm", "ω");
    let value = quantity::number(digits).ok().filter(|value| *value >= 0.0)?;
    let decimals = digits.trim().split_once([',', '.']).map_or(0, |(_, decimals)| decimals.len());
    (given.is_empty() || spelt(given) == spelt(unit))
        .then_some((value, 0.1_f64.powi(i32::try_from(decimals).ok()?)))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn reply(expects: &Expects, typed: &str) -> Option<Reply> {
        answer(expects, typed, "").ok().map(|answer| answer.reply)
    }

    #[test]
    fn a_reading_is_an_interval() {
        for (typed, low, high) in [
            ("4,2", 4.15, 4.25),
            (" 5 ", 4.5, 5.5),
            ("4.20 Ω", 4.195, 4.205),
            ("4,9 ± 0,1", 4.8, 5.0),
            ("4.9ohm +- 0.3 Ohm", 4.6, 5.2),
            ("5 +/- 0", 4.5, 5.5),
        ] {
            let read = reply(&Expects::Number("Ω".into()), typed);
            assert_eq!(read, Some(Reply::Number(low, high)), "{typed}");
        }
    }

    #[test]
    fn what_could_be_misread_is_no_reading() {
        let huge = "9".repeat(305);
        for typed in
            ["", "yes", "-3", "4 kΩ", "4 dB", "4 ±", "4 ± -1", "4,2,1", "4 2", "1e1", "nan", &huge]
        {
            assert_eq!(reply(&Expects::Number("Ω".into()), typed), None, "{typed}");
        }
    }

    #[test]
    fn only_a_plain_word_confirms() {
        assert_eq!(reply(&Expects::Done, "Hotovo"), Some(Reply::Yes));
        assert_eq!(reply(&Expects::YesOrNo, "ANO"), Some(Reply::Yes));
        assert_eq!(reply(&Expects::YesOrNo, "no"), Some(Reply::No));
        assert_eq!(reply(&Expects::Done, "nelze"), Some(Reply::Unable));
        for typed in ["", "ok", "done", "yes and no"] {
            assert_eq!(reply(&Expects::YesOrNo, typed), None, "{typed}");
        }
        assert_eq!(reply(&Expects::Done, ""), None);
        assert_eq!(reply(&Expects::Done, "no"), None);
    }
}
