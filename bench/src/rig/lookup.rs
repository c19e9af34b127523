//! Finds the signal that a rig or a user names.

use crate::input::{closest, fold, list};
use pzs_model::signal::{Role, SignalId, Signals};

/// The error is a cause and a remedy.
pub fn find_signal(signals: &Signals, name: &str) -> Result<SignalId, (String, String)> {
    let on_wires = || signals.iter().filter(|(_, signal)| signal.role != Role::Fact);
    let folded = fold(name);
    let exact = on_wires().find(|(_, signal)| signal.name == name);
    if let Some((id, _)) =
        exact.or_else(|| on_wires().find(|(_, signal)| fold(&signal.name) == folded))
    {
        return Ok(id);
    }
    let part = |name: &str, index| name.split('.').nth(index).unwrap_or("").to_owned();
    let kind = part(&folded, 0);
    let mut known: Vec<_> = on_wires()
        .filter(|(_, signal)| part(&signal.name, 0) == kind)
        .map(|(_, signal)| part(&signal.name, 1))
        .collect();
    known.dedup();
    let noun = match kind.as_str() {
        "sensor" | "direction" => Some("counting point"),
        "lamp" => Some("head"),
        "section" | "bell" | "barrier" | "command" | "indication" => Some(kind.as_str()),
        _ => None,
    };
    if let Some(noun) = noun.filter(|_| !known.iter().any(|has| fold(has) == part(&folded, 1))) {
        return Err((
            format!("{noun} `{}` is not in this site", part(name, 1)),
            format!("the site has {}", list(known)),
        ));
    }
    let remedy = match closest(name, on_wires().map(|(_, signal)| signal.name.as_str())) {
        Some(meant) => format!("did you mean `{meant}`?"),
        None => "`pzs-bench init` writes a wiring sheet with every signal of a site".to_owned(),
    };
    Err((format!("this site has no signal `{name}`"), remedy))
}
