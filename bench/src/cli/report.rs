//! `pzs-bench report`

use super::print;
use crate::input::Problem;
use crate::record::{Record, folder, shard, sums};
use crate::report::{self, pdf};
use pzs_locales::Lang;
use std::path::{Path, PathBuf};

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
    let (source, elsewhere) = match args.folders.as_slice() {
        shards if args.merge => (shard::merge(shards, args.out.as_deref())?, None),
        [one] => (one.clone(), args.out.as_deref()),
        _ => Err(Problem::new("more than one folder is named", "add `--merge` to join shards"))?,
    };
    let _lock = folder::Lock::take(&source)?;
    let record = Record::read_intact(&source)?;
    let lang = args.lang.unwrap_or(record.header().lang);
    match elsewhere {
        Some(out) => report::write_reports(&record, lang, &folder::create(Some(out), "")?)?,
        None => report::rebuild(&record, lang)?,
    }
    let place = elsewhere.unwrap_or(&source);
    print(report::summary_in(&record, lang, place).trim_start());
    if let Some(browser) = browser {
        print_pdf(&browser, place)?;
    }
    Ok(if args.merge { record.verdict().exit_status() } else { 0 })
}

fn print_pdf(browser: &Path, place: &Path) -> anyhow::Result<()> {
    let (path, listed) = (place.join(folder::PDF), sums::read(place).ok().map(|(sums, _)| sums));
    let printed = listed.as_ref().and_then(|sums| sums.get(folder::PDF));
    if folder::digest_of_file(&path).is_ok_and(|found| Some(&found) != printed) {
        Err(Problem::new(
            format!("{} is not as the bench printed it; it may have been signed", path.display()),
            "give it another name, and print again",
        ))?;
    }
    pdf::print(browser, place)?;
    if let Some(mut sums) = listed {
        sums.insert(folder::PDF.to_owned(), folder::digest_of_file(&path)?);
        sums::write(place, &sums)?;
    }
    print(&format!("PDF: {}", path.display()));
    Ok(())
}
