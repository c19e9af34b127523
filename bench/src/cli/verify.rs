//! `pzs-bench verify`

use super::print;
use crate::input::Problem;
use crate::record::folder;
use crate::report::{plain, verify};
use pzs_locales::Lang;
use std::path::PathBuf;

/// Find changed or missing files in a run folder, and recompute its verdicts
#[derive(clap::Args)]
#[command(after_help = "\
Example:
  pzs-bench verify reports/night

Exits 0 if the record is intact, whatever its verdict, and 1 if it is not.")]
pub struct Args {
    /// The run folder
    #[arg(value_name = "DIR")]
    folder: PathBuf,
}

pub fn run(args: Args) -> anyhow::Result<u8> {
    let signs = [folder::JOURNAL, folder::SHARDS, folder::SUMS, folder::RESULTS];
    if !signs.iter().any(|name| args.folder.join(name).exists()) {
        Err(Problem::new(
            format!("{} is not a run folder", args.folder.display()),
            "name the folder of a run, such as one under `reports`",
        ))?;
    }
    let audit = verify::audit(&args.folder)?;
    audit
        .strangers
        .iter()
        .for_each(|file| print(&plain(&format!("note: {file} is no part of the record"))));
    audit.faults.iter().for_each(|fault| print(&plain(fault)));
    let Some(record) = audit.record.filter(|_| audit.faults.is_empty()) else {
        print(&format!("NOT INTACT  {}", args.folder.display()));
        return Ok(1);
    };
    print(&format!(
        "INTACT  {}: {} files match their sums, and {} measurements their verdicts",
        args.folder.display(),
        audit.files,
        audit.measurements
    ));
    let marks = [(!record.complete(), ", incomplete"), (record.simulated(), ", simulated")];
    let marks: String = marks.iter().filter(|mark| mark.0).map(|mark| mark.1).collect();
    print(&format!("The run: {}{marks}", record.verdict().word(Lang::En)));
    for journal in &record.journals {
        print(&format!(
            "SHA-256 of {}: {}",
            journal.path_in(&record, folder::JOURNAL),
            journal.sha256
        ));
    }
    Ok(0)
}
