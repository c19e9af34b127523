//! `pzs-bench console`

use super::job::JobArgs;
use super::launch::RunArgs;
use super::procedures::ProcedureArgs;
use crate::console::{self, Access, Bench, Order};
use crate::input::Problem;
use crate::procedure::Attendance;
use crate::record::Header;
use crate::report;
use crate::rig::Arm;
use crate::stop::Stop;
use pzs_locales::{Lang, message, text};

/// Serve the operator's page: a live picture, runs, prompts and free play
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  pzs-bench console                                     P5082 on the virtual rig
  pzs-bench console --site P4582 --lang cs
  pzs-bench console --rig site.yaml --arm --listen 0.0.0.0:8750     also for a phone")]
pub struct Args {
    #[command(flatten)]
    procedures: ProcedureArgs,
    /// Where to listen. Any address but loopback needs a token, which is made and printed
    #[arg(long, value_name = "ADDRESS", default_value = "127.0.0.1:8750")]
    listen: String,
    /// Ask every visitor for this token, of 16 characters or more
    #[arg(long)]
    token: Option<String>,
    /// The language that the page opens in
    #[arg(long, value_enum, default_value_t, ignore_case = true)]
    lang: Lang,
    /// Rehearse with the rig's wiring against the reference controller
    #[arg(long = "virtual")]
    rehearse: bool,
    /// A fault of the reference controller to begin with
    #[arg(long, value_name = "NAME")]
    fault: Option<String>,
    #[command(flatten)]
    arm: Arm,
    #[command(flatten)]
    job: JobArgs,
}

pub fn run(args: Args) -> anyhow::Result<u8> {
    let Args { procedures, listen, token, lang, rehearse, fault, arm, job } = args;
    let all =
        RunArgs { procedures, lang: Some(lang), rehearse, fault, arm, job, ..RunArgs::default() };
    let offered = all.clone().prepare()?;
    let (prepared, header) = (&offered.prepared, &offered.header);
    let rig = prepared.target.rig.as_ref().filter(|_| !header.rig.is_virtual);
    rig.map_or(Ok(()), |rig| rig.check_armed(arm))?;
    let access = Access::open(&listen, token)?;
    let quit = Stop::on_signals()?;
    super::print(&invitation(&access, lang));

    let run = |order: &Order, attendance: Attendance| {
        let mut chosen =
            RunArgs { lang: Some(order.lang), fault: order.fault.clone(), ..all.clone() };
        // A run of everything on offer is no picked one.
        if header.plan.iter().any(|info| !order.scenarios.contains(&info.id)) {
            chosen.procedures.scenarios.clone_from(&order.scenarios);
        }
        let launch = chosen.prepare()?;
        unchanged(header, &launch.header)?;
        if let Some(more) = launch.header.plan.iter().find(|it| !order.scenarios.contains(&it.id)) {
            let cause = format!("the id of a chosen scenario also selects `{}`", more.id);
            return Err(Problem::new(cause, "choose that one too").into());
        }
        anyhow::ensure!(
            !attendance.stop.requested(),
            message!("stopped-before-it-began").get(order.lang)
        );
        let done = launch.play(attendance)?;
        super::print(&report::summary(&done.record, order.lang));
        Ok(done)
    };
    let (setting, wiring, plan) = (prepared.setting(), &prepared.wiring, &prepared.plan);
    let bench = Bench { setting, wiring, plan, header, rig, arm, run: &run };
    let left_driven = console::serve(&bench, access, &quit)?;
    Ok(if left_driven.is_empty() { 0 } else { super::RIG_ERROR })
}

fn invitation(access: &Access, lang: Lang) -> String {
    let mut lines = vec![text!("console-link", link = access.link())];
    lines.extend(access.is_open_to_others().then(|| text!("on-another-device-use-this-computer")));
    lines.push(text!("ctrl-c-makes-rig-safe"));
    lines.iter().map(|line| line.get(lang)).collect::<Vec<_>>().join("\n")
}

/// The page shows the site, the rig and the scenarios as they were when the console started.
fn unchanged(then: &Header, now: &Header) -> Result<(), Problem> {
    let sums =
        |header: &Header| header.inputs.iter().map(|it| it.sha256.clone()).collect::<Vec<_>>();
    if sums(then) == sums(now) {
        return Ok(());
    }
    Err(Problem::new(
        "the site, the rig or a procedure has changed since the console started",
        "start the console again",
    ))
}
