//! A crossing's table, for a terminal and for scripts.

use super::Loaded;
use anstyle::{AnsiColor, Style};
use pzs_locales::{Lang, Text, message, text};
use pzs_model::table::Row;

const BOLD: Style = Style::new().bold();
const RED: Style = AnsiColor::Red.on_default().bold();

pub fn table_json(Loaded { site, table, .. }: &Loaded) -> serde_json::Result<String> {
    serde_json::to_string_pretty(&serde_json::json!({
        "format": 1,
        "site": site.id,
        "rows": table.rows,
        "findings": table.findings,
        "assumed": table.assumed,
        "limits": site.limits.all(),
    }))
}

pub fn table_page(Loaded { site, table, .. }: &Loaded, lang: Lang) -> String {
    let title = text!("table-title", site = site.id);
    let km = lang.decimals(format!("{:.3}", site.km.km()));
    let place = site.place.as_ref().map_or(String::new(), |place| format!(", {}", place.trim()));
    let mut lines =
        vec![format!("{BOLD}{}{BOLD:#}: PZS {}, km {km}{place}\n", title.get(lang), site.category)];
    lines.extend(table.rows.iter().map(|row| entry(row, lang)));
    lines.push(String::new());
    if table.rows.iter().any(|row| row.assumed) {
        lines.push(message!("table-assumed").get(lang).to_owned());
    }
    if table.rows.iter().any(|row| row.rounds_up) {
        lines.push(message!("table-rounded-up").get(lang).to_owned());
    }
    if table.findings.is_empty() {
        lines.push(message!("table-no-findings").get(lang).to_owned());
    }
    let label = message!("table-finding").get(lang);
    let findings = table.findings.iter().map(|finding| finding.message.get(lang));
    lines.extend(findings.map(|message| format!("{RED}{label}:{RED:#} {message}")));
    lines.join("\n")
}

/// The quantity and its result on one line, and how it came about on the next.
fn entry(row: &Row, lang: Lang) -> String {
    let amount =
        |value: f64| format!("{} {}", lang.number((value * 100.0).round() / 100.0), row.unit);
    let stated = row.stated.filter(|_| !row.inputs.is_empty()).map_or(String::new(), |stated| {
        text!("table-stated", stated, unit = row.unit).get(lang).to_owned()
    });
    let head = format!(
        "{BOLD}{:<4}{BOLD:#}{:<48}{BOLD}{:>11}{BOLD:#} {} {stated}",
        row.symbol,
        row.what.get(lang),
        amount(row.value),
        if row.assumed { '*' } else { ' ' }
    );
    let steps = [&row.formula, &row.worked].map(|step: &Text| step.get(lang));
    let steps: Vec<_> = steps.into_iter().filter(|step| !step.is_empty()).collect();
    format!("{}\n      {}", head.trim_end(), steps.join(" = "))
}
