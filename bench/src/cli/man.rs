//! `pzs-bench man`

use crate::input::Problem;
use clap::CommandFactory;
use pzs_locales::text;
use std::path::PathBuf;

/// Print the man page, or write one for each command
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  pzs-bench man | man -l -
  pzs-bench man --out ~/.local/share/man/man1")]
pub struct Args {
    /// Write all the pages into this folder
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
}

pub fn run(args: Args) -> anyhow::Result<u8> {
    let command = super::Cli::command().disable_help_subcommand(true);
    if let Some(folder) = args.out {
        let written = std::fs::create_dir_all(&folder)
            .and_then(|()| clap_mangen::generate_to(command, &folder));
        written.map_err(|error| {
            Problem::new(text!("man-cannot-write", folder, error), text!("man-cannot-write-help"))
        })?;
    } else {
        let mut page = Vec::new();
        clap_mangen::Man::new(command).render(&mut page)?;
        super::print(&String::from_utf8(page)?);
    }
    Ok(0)
}
