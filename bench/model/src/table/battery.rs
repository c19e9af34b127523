//! The battery's capacity, from currents or from charges.

use super::sheet::{Sheet, Step, Term, round_up};
use crate::site::Site;
use pzs_locales::{Text, text};

pub fn compute(sheet: &mut Sheet, site: &Site) {
    let Some(battery) = &sheet.design.battery else { return };
    let (symbol, part, unit) =
        if battery.in_amperes { ("I", "Ii", "A") } else { ("Q", "Qi", "Ah") };
    let loads: Vec<_> =
        battery.loads.iter().map(|&load| sheet.term(part, load, unit, "battery.loads")).collect();
    let step = Step {
        symbol,
        unit,
        what: text!("load-on-battery"),
        formula: &vec!["{}"; loads.len()].join(" + "),
        inputs: &loads,
        value: battery.loads.iter().sum(),
    };
    let load = sheet.row(step, None);
    if let Some(row) = sheet.table.rows.last_mut() {
        row.formula = Text::same(format!("Σ {part}"));
    }

    let (mut inputs, mut formula, mut value) = (vec![load], "{}".to_owned(), load.value);
    if battery.in_amperes {
        let hours = site.limits.battery_endurance.shortest().secs() / 3600.0;
        inputs.push(Term { symbol: "t", value: hours, unit: "h", assumed: false });
        formula += " · {}";
        value *= hours;
    }
    for &factor in &battery.reserve {
        inputs.push(sheet.term("k", factor, "", "battery.reserve"));
        formula += " / {}";
        value /= factor;
        if let Some(step) = battery.round_up_to {
            formula = format!("⌈{formula}⌉");
            value = round_up(value, step);
        }
    }
    let what = text!("battery-capacity-needed");
    let step = Step { symbol: "C", unit: "Ah", what, formula: &formula, inputs: &inputs, value };
    let needed = sheet.row(step, sheet.given("C", "Ah", "battery.needed")).value.max(value);
    let fitted = sheet.term("C", battery.fitted, "Ah", "battery.fitted");
    let name = text!("battery-is-too-small");
    sheet.demand("battery_too_small", name, fitted, needed);
}
