//! `pzs-bench report`

use super::print;
use crate::report::{Reported, pdf};
use pzs_locales::{Lang, text};
use std::path::PathBuf;

/// Rebuild a run's reports from its journal, print its PDF, or merge shards
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  pzs-bench report reports/night                       rebuild, also after a power cut
  pzs-bench report reports/night --lang cs --pdf       the protocol in Czech, and as a PDF
  pzs-bench report --merge shard-1 shard-2 --out all   one record from the shards of a run

Exits 0 once the reports are written, whatever they say. With --merge it exits as the whole run would.")]
pub struct Args {
    /// The run folder; with --merge, the folder of each shard
    #[arg(required = true, value_name = "DIR")]
    folders: Vec<PathBuf>,
    /// The language of the reports [default: the run's]
    #[arg(long)]
    lang: Option<Lang>,
    /// Also print the protocol to A4, through Chromium, Chrome or Edge
    #[arg(long)]
    pdf: bool,
    /// The browser that prints [default: the first one found]
    #[arg(long, value_name = "PATH", requires = "pdf")]
    browser: Option<PathBuf>,
    /// Join the shards of one run into a new run folder
    #[arg(long)]
    merge: bool,
    /// A new folder to write into, leaving the named ones as they are
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
}

pub fn run(args: Args) -> anyhow::Result<u8> {
    let browser = args.pdf.then(|| pdf::browser(args.browser.as_deref())).transpose()?;
    let report = if args.merge { Reported::shards } else { Reported::run };
    let reported = report(&args.folders, args.out.as_deref(), args.lang)?;
    print(reported.summary().trim_start());
    if let Some(browser) = browser {
        print(text!("pdf-at", path = pdf::print(&browser, &reported.place)?).get(Lang::En));
    }
    Ok(if args.merge { reported.record.verdict().exit_status() } else { 0 })
}
