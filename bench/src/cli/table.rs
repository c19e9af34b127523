//! `pzs-bench table`

use crate::site::{self, Loaded};
use crate::starter::SITE;
use anstyle::{AnsiColor, Style};
use pzs_locales::{Lang, Text, message};
use pzs_model::table::Row;
use std::path::Path;

/// Compute a crossing's table from its geometry, and audit the stated values
///
/// Shows formula, inputs and result of each quantity. Exits with 1 if the audit finds something.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  pzs-bench table --site P4676
  pzs-bench table --site site.yaml --lang cs
  pzs-bench table --json")]
pub struct Args {
    /// A site file, or the id of a built-in site [default: P5082]
    #[arg(long, value_name = "FILE|ID")]
    site: Option<String>,
    /// The language of the table
    #[arg(long, value_enum, default_value_t, ignore_case = true)]
    lang: Lang,
    /// Print JSON, with the words in both languages
    #[arg(long)]
    json: bool,
}

pub fn run(args: Args) -> anyhow::Result<u8> {
    let loaded = site::load(args.site.as_deref().unwrap_or_else(|| default_site()), None)?;
    let Loaded { site, table, .. } = &loaded;
    super::print(&if args.json {
        serde_json::to_string_pretty(&serde_json::json!({
            "format": 1,
            "site": site.id,
            "rows": table.rows,
            "findings": table.findings,
            "assumed": table.assumed,
            "limits": site.limits.all(),
        }))?
    } else {
        page(&loaded, args.lang)
    });
    Ok(u8::from(!table.findings.is_empty()))
}

/// The site for a command that names none. In a starter folder that is seldom what was meant.
pub(super) fn default_site() -> &'static str {
    const DEFAULT: &str = "P5082";
    if Path::new(SITE).is_file() {
        super::complain(&format!(
            "warning: this is the built-in {DEFAULT}; for the crossing in this folder, add `--site {SITE}`"
        ));
    }
    DEFAULT
}

const BOLD: Style = Style::new().bold();
const RED: Style = AnsiColor::Red.on_default().bold();

fn page(Loaded { site, table, .. }: &Loaded, lang: Lang) -> String {
    let title = message!("crossing-table").get(lang);
    let km = lang.decimals(format!("{:.3}", site.km.km()));
    let place = site.place.as_ref().map_or(String::new(), |place| format!(", {}", place.trim()));
    let mut lines =
        vec![format!("{BOLD}{title} {}{BOLD:#}: PZS {}, km {km}{place}\n", site.id, site.category)];
    lines.extend(table.rows.iter().map(|row| entry(row, lang)));
    lines.push(String::new());
    if table.rows.iter().any(|row| row.assumed) {
        lines.push(message!("rests-on-assumption").get(lang).to_owned());
    }
    if table.rows.iter().any(|row| row.formula.get(pzs_locales::Lang::En).contains('⌈')) {
        lines.push(message!("rounded-up").get(lang).to_owned());
    }
    if table.findings.is_empty() {
        lines.push(message!("audit-found-nothing").get(lang).to_owned());
    }
    let label = message!("finding").get(lang);
    let findings = table.findings.iter().map(|finding| finding.message.get(lang));
    lines.extend(findings.map(|message| format!("{RED}{label}:{RED:#} {message}")));
    lines.join("\n")
}

/// The quantity and its result on one line, and how it came about on the next.
fn entry(row: &Row, lang: Lang) -> String {
    let amount =
        |value: f64| format!("{} {}", lang.number((value * 100.0).round() / 100.0), row.unit);
    let stated = row.stated.filter(|_| !row.inputs.is_empty()).map_or(String::new(), |stated| {
        format!("{} {} {}", message!("stated").get(lang), lang.number(stated), row.unit)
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
