//! `pzs-bench table`

use crate::run::default_site;
use crate::site;
use pzs_locales::Lang;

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
    super::print(&if args.json {
        site::table_json(&loaded)?
    } else {
        site::table_page(&loaded, args.lang)
    });
    Ok(u8::from(!loaded.table.findings.is_empty()))
}
