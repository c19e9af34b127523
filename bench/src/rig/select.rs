//! The signals and values that a user names on the command line.

use super::Rig;
use crate::input::{Problem, Problems, fold, quantity};
use pzs_locales::text;
use pzs_model::signal::{SignalId, Signals, Value};

pub struct Selector<'a> {
    pub rig: &'a Rig,
    pub signals: &'a Signals,
}

impl Selector<'_> {
    fn one(&self, name: &str) -> Result<SignalId, Problem> {
        let signal = super::find_signal(self.signals, name)?;
        self.rig.terminal(signal).map(|_| signal).ok_or_else(|| {
            let cause = text!("io-not-linked", name, rig = self.rig.name);
            Problem::new(cause, text!("io-not-linked-help"))
        })
    }

    /// The signals whose names are, or begin with, `names`; all of them if none is given.
    pub fn select(&self, names: &[String]) -> Result<Vec<SignalId>, Problems> {
        let (mut selected, mut problems) = (Vec::new(), Problems::default());
        for name in names {
            let stem = format!("{}.", fold(name).trim_end_matches(['.', '*']));
            let before = selected.len();
            selected.extend(
                self.rig
                    .linked()
                    .filter(|signal| fold(self.signals.name(*signal)).starts_with(&stem)),
            );
            if selected.len() == before {
                selected.extend(problems.keep(self.one(name)));
            }
        }
        problems.or(if names.is_empty() { self.rig.linked().collect() } else { selected })
    }

    /// From `SIGNAL VALUE` or `SIGNAL=VALUE`.
    pub fn settings(&self, words: &[String]) -> Result<Vec<(SignalId, Value)>, Problems> {
        let words: Vec<_> = words
            .iter()
            .flat_map(|word| word.rsplit_once('=').map_or(vec![&word[..]], |(a, b)| vec![a, b]))
            .collect();
        let mut problems = Problems::default();
        let settings = words
            .chunks(2)
            .filter_map(|pair| problems.keep(self.setting(pair[0], pair.get(1).unwrap_or(&""))))
            .collect();
        problems.or(settings)
    }

    fn setting(&self, name: &str, value: &str) -> Result<(SignalId, Value), Problem> {
        let signal = self.one(name)?;
        if !self.rig.wiring.drives(signal) {
            return Err(Problem::new(
                text!("io-not-stimulus", name),
                text!("io-not-stimulus-help"),
            ));
        }
        let wrong = |remedy| Problem::new(text!("io-wrong-value", name, value), remedy);
        let value = match (self.signals[signal].rest, fold(value).as_str()) {
            (Value::Bit(_), "on" | "true" | "1") => Value::Bit(true),
            (Value::Bit(_), "off" | "false" | "0") => Value::Bit(false),
            (Value::Bit(_), _) => return Err(wrong(text!("io-wrong-bit-help"))),
            (Value::Number(_), _) => Value::Number(
                quantity::volts(value).map_err(|_| wrong(text!("io-wrong-voltage-help")))?,
            ),
        };
        Ok((signal, value))
    }
}
