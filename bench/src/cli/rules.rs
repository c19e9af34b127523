//! `pzs-bench rules`

use crate::record::SiteInfo;
use crate::report::rulebook;
use crate::run::default_site;
use crate::site;
use pzs_locales::Lang;

/// List the rules that a crossing is held to at every instant, with their origins and limits
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  pzs-bench rules --site P4676
  pzs-bench rules --site site.yaml --lang cs
  pzs-bench rules --json")]
pub struct Args {
    /// A site file, or the id of a built-in site [default: P5082]
    #[arg(long, value_name = "FILE|ID")]
    site: Option<String>,
    /// The language of the rules
    #[arg(long, value_enum, default_value_t, ignore_case = true)]
    lang: Lang,
    /// Print JSON
    #[arg(long)]
    json: bool,
    /// Print every rule, whatever the site, as the manual's tables
    #[arg(long, conflicts_with_all = ["json", "site"])]
    markdown: bool,
}

pub fn run(Args { site, lang, json, markdown }: Args) -> anyhow::Result<u8> {
    let site = SiteInfo::of(&site::load(site.as_deref().unwrap_or_else(|| default_site()), None)?);
    super::print(&if json {
        let rules: Vec<_> =
            site.rules.iter().map(|rule| rulebook::json(rule, &site, lang)).collect();
        format!("{:#}", serde_json::json!({ "site": site.id, "rules": rules }))
    } else if markdown {
        rulebook::markdown(&site, lang)
    } else {
        rulebook::page(&site, lang)
    });
    Ok(0)
}
