//! `pzs-bench judge`

use pzs_locales::Lang;
use std::path::PathBuf;

/// Give a run's verdicts again from its folder, also by a corrected site; drives nothing
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  pzs-bench judge day-1 --out day-1-again
  pzs-bench judge day-1 --site corrected.yaml --out day-1-corrected

It writes a new run folder, leaves the named one as it is, and exits as `run` does.")]
pub struct Args {
    /// The run folder
    source: PathBuf,
    /// The site file to judge by [default: the one in the run folder]
    #[arg(long, value_name = "FILE|ID")]
    site: Option<String>,
    /// The new run folder [default: a new one under reports/]
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// The language of the output and the protocol [default: the run's]
    #[arg(long, value_enum, ignore_case = true)]
    lang: Option<Lang>,
}

pub fn run(Args { source, site, out, lang }: Args) -> anyhow::Result<u8> {
    let done = crate::run::judge_again(&source, site.as_deref(), out.as_deref(), lang)?;
    Ok(super::run::conclude(&done, done.record.header().lang))
}
