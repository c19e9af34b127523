//! `pzs-bench compare`

use crate::record::Record;
use crate::report::compare::Comparison;
use pzs_locales::Lang;
use std::path::PathBuf;

/// List changed verdicts and drifted measurements between two runs
#[derive(clap::Args)]
#[command(after_help = "\
Example:
  pzs-bench compare reports/firmware-1.4 reports/firmware-1.5

Exits 1 on a regression: a pass that is lost, a new failure, or a new run that was interrupted.")]
pub struct Args {
    /// The folder of the earlier run
    old: PathBuf,
    /// The folder of the later run
    new: PathBuf,
    /// Also exit 1 if a measurement drifted, though it still passes
    #[arg(long)]
    fail_on_drift: bool,
    /// The language [default: the later run's]
    #[arg(long)]
    lang: Option<Lang>,
}

pub fn run(args: Args) -> anyhow::Result<u8> {
    let (old, new) = (Record::read_intact(&args.old)?, Record::read_intact(&args.new)?);
    let comparison = Comparison::of(&old, &new, args.lang.unwrap_or(new.header().lang))?;
    super::print(&comparison.text());
    Ok(u8::from(comparison.regressed() || (args.fail_on_drift && comparison.drifted())))
}
