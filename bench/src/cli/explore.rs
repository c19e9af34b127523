//! `pzs-bench explore`

use super::target::TargetArgs;
use crate::explore::Hunt;
use crate::input::quantity;
use crate::program::ProgramArgs;
use crate::rig::Arm;
use pzs_locales::Lang;
use pzs_time::Time;
use std::path::PathBuf;

/// Play random traffic under the safety rules, and shrink a violation to a short procedure
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  pzs-bench explore --site P4582 --time 100h
  pzs-bench explore --fault second-train-forgotten --count 200 --out found
  pzs-bench explore --site site.yaml --controller ./crossing --time 100h
  pzs-bench explore --rig lab.yaml --time 12h --seed 7")]
pub struct Args {
    #[command(flatten)]
    target: TargetArgs,
    /// The same seed gives the same traffic
    #[arg(long, default_value_t = 1)]
    seed: u64,
    /// Stop after this much traffic, such as 30min or 1000h [default: 1h, unless --count is given]
    #[arg(long, value_parser = quantity::time)]
    time: Option<Time>,
    /// Stop after this many episodes, each from the state of rest
    #[arg(long, value_parser = clap::value_parser!(u64).range(1..))]
    count: Option<u64>,
    /// Replay a violation at most this often to shrink it [default: 40 on a real rig]
    #[arg(long, value_name = "N")]
    replays: Option<usize>,
    /// The folder for violation.feature or undecided.feature [default: a new one under reports/]
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// The language of the output and the procedure
    #[arg(long, value_enum, default_value_t, ignore_case = true)]
    lang: Lang,
    /// A fault of the reference controller; `selftest --list` names them
    #[arg(long, value_name = "NAME")]
    fault: Option<String>,
    /// Use the rig's wiring, but the reference controller and virtual time
    #[arg(long = "virtual")]
    rehearse: bool,
    #[command(flatten)]
    program: ProgramArgs,
    #[command(flatten)]
    arm: Arm,
}

pub fn run(args: Args) -> anyhow::Result<u8> {
    let Args { target, seed, time, count, replays, out, lang, fault, rehearse, program, arm } =
        args;
    let hunt = Hunt { seed, time, count, replays, out, lang, fault, program, arm };
    Ok(hunt.run(target.selection(), rehearse)?.exit_status())
}
