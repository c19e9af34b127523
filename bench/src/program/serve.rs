//! The program's side of the lock-step protocol, for the reference controller.

use super::protocol::{FORMAT, quote};
use crate::input::Problem;
use crate::reference::Reference;
use pzs_locales::text;
use pzs_model::signal::{SignalId, Signals, Value};
use pzs_time::Time;
use std::collections::BTreeMap;
use std::io::{BufRead, Write};

#[derive(serde::Deserialize)]
struct Line {
    format: Option<u32>,
    at: Time,
    #[serde(default)]
    set: BTreeMap<String, Setting>,
    #[serde(default)]
    observations: Vec<String>,
}

#[derive(serde::Deserialize)]
#[serde(untagged)]
enum Setting {
    Bit(bool),
    Number(f64),
}

#[derive(serde::Serialize)]
struct Answer<'a> {
    changed: BTreeMap<&'a str, bool>,
    next: Option<Time>,
}

/// Answers each line of `input`, until it ends.
pub fn serve(
    mut reference: Reference,
    signals: &Signals,
    input: impl BufRead,
    mut output: impl Write,
) -> anyhow::Result<()> {
    let ids: BTreeMap<_, _> = signals.iter().map(|(id, it)| (it.name.as_str(), id)).collect();
    let id = |name: &str| {
        ids.get(name).copied().ok_or_else(|| {
            let cause = text!("lockstep-signal-unknown", name = quote(name.as_bytes()));
            Problem::new(cause, text!("lockstep-signal-unknown-help"))
        })
    };
    // Each observation, and the value that was last given for it.
    let mut shown: Vec<(SignalId, Option<bool>)> = Vec::new();
    let mut now = Time::ZERO;
    for bytes in input.split(b'\n') {
        let bytes = bytes?;
        let fits = |line: &Line| {
            line.format.is_none_or(|it| it == FORMAT) && (now..Time::NEVER).contains(&line.at)
        };
        let line = serde_json::from_slice(&bytes).ok().filter(fits).ok_or_else(|| {
            let cause = text!("lockstep-line-unreadable", line = quote(&bytes));
            Problem::new(cause, text!("lockstep-line-unreadable-help"))
        })?;
        now = line.at;
        reference.advance(now);
        for name in &line.observations {
            shown.push((id(name)?, None));
        }
        for (name, setting) in line.set {
            let value = match setting {
                Setting::Bit(on) => Value::Bit(on),
                Setting::Number(number) => Value::Number(number),
            };
            reference.set(id(&name)?, value, now);
        }
        let changed = shown.iter_mut().filter_map(|(signal, before)| {
            let on = reference.get(*signal);
            (before.replace(on) != Some(on)).then(|| (signals.name(*signal), on))
        });
        let next = Some(reference.next_change()).filter(|next| *next < Time::NEVER);
        let answer = serde_json::to_string(&Answer { changed: changed.collect(), next })? + "\n";
        output.write_all(answer.as_bytes())?;
        output.flush()?;
    }
    Ok(())
}
