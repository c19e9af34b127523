//! How the protocol shows a verdict.

use pzs_judge::Verdict;
use pzs_locales::Lang;
use serde_json::{Value, json};

/// A verdict's class, word and sign: none is shown by colour alone.
pub fn badge(verdict: Verdict, lang: Lang) -> Value {
    let sign = match verdict {
        Verdict::Pass => "✓",
        Verdict::Fail => "✗",
        Verdict::Inconclusive => "?",
        Verdict::Error => "!",
        Verdict::NotRun => "○",
        Verdict::NotApplicable => "–",
    };
    json!({ "class": verdict, "word": verdict.word(lang), "sign": sign })
}
