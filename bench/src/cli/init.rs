//! `pzs-bench init`

use crate::reference::Level;
use crate::starter::Folder;
use pzs_locales::{Lang, text};
use std::path::PathBuf;

/// Write a starter folder for a new crossing
///
/// It holds a commented site file, a wiring sheet with every signal of that site, a rig file, a job
/// file, the procedures and the JSON Schemas. No file is ever overwritten: to get one afresh, such
/// as the wiring sheet after a change to the site, delete it and run `init` again.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  pzs-bench init my-crossing
  pzs-bench init prejezd --lang cs
  pzs-bench init sobotka --site P4676 --level sections")]
pub struct Args {
    /// The folder to write into
    #[arg(value_name = "DIR", default_value = ".")]
    folder: PathBuf,
    /// A built-in site to copy, or a site file to use where it is [default: the site of the
    /// folder's rig.yaml, its site.yaml, or else an example]
    #[arg(long, value_name = "FILE|ID")]
    site: Option<String>,
    /// Where the wiring sheet plays the trains
    #[arg(long, value_enum, default_value = "sensors")]
    level: TrainLevel,
    /// The language of the comments, the sheet and the procedures
    #[arg(long, value_enum, default_value_t, ignore_case = true)]
    lang: Lang,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum TrainLevel {
    /// As pulses of the wheel sensors
    Sensors,
    /// As contacts behind the axle counter
    Sections,
}

pub fn run(Args { folder, site, level, lang }: Args) -> anyhow::Result<u8> {
    let level = match level {
        TrainLevel::Sensors => Level::Axles,
        TrainLevel::Sections => Level::Sections,
    };
    let starter = Folder { path: &folder, level, lang };
    let written = starter.fill(site.as_deref())?;
    let wrote = text!("init-wrote", folder, files = written.names.join(", "));
    super::print(&format!(
        "{}\n\n{}",
        wrote.get(lang),
        starter.next_steps(&written.site).get(lang)
    ));
    Ok(0)
}
