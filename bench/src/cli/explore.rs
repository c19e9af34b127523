//! `pzs-bench explore`

use super::procedures::{Prepared, ProcedureArgs};
use super::target::TargetArgs;
use crate::engine::{Cast, Hands, Stage};
use crate::explore::{Episode, Venue, Violation, feature, shrink};
use crate::input::{Problem, quantity};
use crate::procedure::Obstacle;
use crate::record::{Discard, folder};
use crate::reference::Reference;
use crate::report::{figures::duration, plain};
use crate::rig::Arm;
use crate::stop::Stop;
use anyhow::Context;
use pzs_judge::Verdict;
use pzs_locales::{Lang, Text, message, text};
use pzs_time::Time;
use std::path::{Path, PathBuf};

const FILE: &str = "violation.feature";
const DEFAULT_TIME: Time = Time::from_millis(3_600_000);
/// Episodes that the virtual rig plays side by side.
const BATCH: u64 = 32;
/// Replays for shrinking; on a real rig each takes minutes.
const TRIES: [usize; 2] = [5000, 40];

/// Play random traffic under the safety rules, and shrink a violation to a short procedure
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  pzs-bench explore --site P4582 --time 100h
  pzs-bench explore --fault second-train-forgotten --count 200 --out found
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
    /// The folder for violation.feature [default: a new one under reports/]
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
    arm: Arm,
}

pub fn run(args: Args) -> anyhow::Result<u8> {
    let smoke = ProcedureArgs {
        target: args.target.clone(),
        tags: Some("@smoke".to_owned()),
        ..ProcedureArgs::default()
    };
    let prepared = smoke.prepare()?;
    let (setting, fault) = (prepared.setting(), args.fault.as_deref());
    let rig = prepared.rig(args.rehearse, fault)?;
    refuse_unfit(&prepared)?;
    args.out.as_deref().map_or(Ok(()), folder::vacant)?;
    let wiring = &if prepared.target.rig.is_some() {
        prepared.wiring.clone()
    } else {
        prepared.plan.scenarios[0].virtual_wiring(setting)
    };
    Reference::new(setting.site, setting.signals, wiring, fault)?;
    let stop = Stop::on_signals()?;
    let Some(rig) = rig else {
        return hunt(&mut Venue::Virtual { setting, wiring, fault }, &args, &stop);
    };

    let mut links = rig.open(args.arm)?;
    let mut sink = Discard;
    let mut stage = Stage::new(Cast {
        setting,
        wiring,
        links: &mut *links,
        sink: &mut sink,
        hands: Hands::Nobody,
        stop: stop.clone(),
    });
    let started = stage.start().map_err(|halt| anyhow::anyhow!("{}", halt.reason().get(args.lang)));
    let status =
        started.and_then(|()| hunt(&mut Venue::Real { stage: &mut stage, wiring }, &args, &stop));
    if let Ok(Err(unrest)) = stage.restore(true) {
        super::complain(&plain(unrest.get(args.lang)));
    }
    let left = stage.make_safe().err().unwrap_or_default();
    left.iter().for_each(|left| super::complain(&left.warning()));
    status.map(
        |status| if left.is_empty() || status == 1 { status } else { Verdict::Error.exit_status() },
    )
}

fn refuse_unfit(prepared: &Prepared) -> Result<(), Problem> {
    let smoke = &prepared.plan.scenarios[0];
    if let Some(Obstacle::Unwired(needs)) = &smoke.obstacle {
        return Err(Problem::new(
            format!("the rig lacks {}", needs.join(", ")),
            "wire at least what `@smoke` needs",
        ));
    }
    if smoke.needs_person {
        return Err(Problem::new(
            "a person cannot watch random traffic",
            "wire the lamps, bells and end positions",
        ));
    }
    Ok(())
}

fn episodes(venue: &mut Venue, seed: u64, first: u64) -> Vec<Result<Episode, Text>> {
    // Scattered, so that neighbouring seeds share no episodes.
    let seed_of = |number: u64| {
        fastrand::Rng::with_seed(seed).u64(..) ^ number.wrapping_mul(0xD6E8_FEB8_6659_FD93)
    };
    match *venue {
        Venue::Virtual { setting, wiring, fault } => {
            let numbers: Vec<_> = (first..first + BATCH).collect();
            crate::parallel::map(&numbers, |number| {
                Venue::Virtual { setting, wiring, fault }.episode(seed_of(*number))
            })
        }
        Venue::Real { .. } => vec![venue.episode(seed_of(first))],
    }
}

fn hunt(venue: &mut Venue, args: &Args, stop: &Stop) -> anyhow::Result<u8> {
    let lang = args.lang;
    let time =
        args.time.or(args.count.is_none().then_some(DEFAULT_TIME)).map_or(f64::MAX, Time::secs);
    let (mut count, mut seconds, mut undecided) = (0, 0.0, 0_usize);
    let (bar, mut waiting) = (indicatif::ProgressBar::new_spinner(), Vec::new());
    let (verdict, outcome) = loop {
        if stop.requested() {
            break (Verdict::Error, text!("stopped-on-request"));
        }
        if waiting.is_empty() {
            waiting = episodes(venue, args.seed, count);
        }
        let episode = match waiting.remove(0) {
            Ok(episode) => episode,
            Err(why) => break (Verdict::Error, why),
        };
        (count, seconds, undecided) =
            (count + 1, seconds + episode.seconds, undecided + usize::from(episode.undecided));
        bar.set_message(duration(seconds, lang));
        if episode.undecided {
            tracing::info!("undecided:\n{}", feature(&episode.steps, &[], lang));
        }
        if let Some(violation) = &episode.violation {
            bar.finish_and_clear();
            let path = write_shrunk(venue, &episode.steps, violation, args)?;
            break (Verdict::Fail, text!("violation-found", path = path.display().to_string()));
        }
        match undecided {
            _ if seconds < time && args.count != Some(count) => {}
            0 => break (Verdict::Pass, text!("no-violation")),
            _ => {
                break (Verdict::Inconclusive, text!("episodes-undecided", count = undecided));
            }
        }
    };
    bar.finish_and_clear();
    let traffic = text!(
        "traffic-total",
        duration = duration(seconds, lang),
        episodes = count.to_string(),
        seed = args.seed.to_string()
    );
    super::print(&format!(
        "{}  {} ({})",
        verdict.word(lang).to_uppercase(),
        plain(outcome.get(lang)),
        traffic.get(lang)
    ));
    Ok(verdict.exit_status())
}

/// The file is written first and after each improvement, so that a stop loses nothing.
fn write_shrunk(
    venue: &mut Venue,
    steps: &[String],
    violation: &Violation,
    args: &Args,
) -> anyhow::Result<PathBuf> {
    let lang = args.lang;
    let page = |steps: &[String], violation: &Violation| {
        let rule =
            violation.rule.map(|rule| text!("safety-rule-numbered", rule = usize::from(rule)));
        feature(
            steps,
            &rule
                .iter()
                .chain([&violation.what])
                .map(|it| it.get(lang).to_owned())
                .collect::<Vec<_>>(),
            lang,
        )
    };
    let mut best = page(steps, violation);
    let path = folder::create(args.out.as_deref(), "explore")
        .inspect_err(|_| super::print(&best))?
        .join(FILE);
    save(&path, &best).inspect_err(|_| super::print(&best))?;
    let real = matches!(venue, Venue::Real { .. });
    let mut keep = |steps: &[String], violation: &Violation| {
        best = page(steps, violation);
        if real {
            let _ = save(&path, &best);
        }
    };
    let tries = args.replays.unwrap_or(TRIES[usize::from(real)]);
    let caution = match shrink(venue, steps, violation, tries, &mut keep) {
        Ok(false) if tries > 0 => Some(text!("it-did-not-show-again")),
        Ok(_) => None,
        Err(why) => Some(text!("shrinking-ended-early", why)),
    };
    super::print(&best);
    if let Some(caution) = caution {
        super::complain(&format!(
            "{}: {}",
            message!("warning").get(lang),
            plain(caution.get(lang))
        ));
    }
    save(&path, &best).map(|()| path)
}

fn save(path: &Path, text: &str) -> anyhow::Result<()> {
    folder::write(path, |file| std::io::Write::write_all(file, text.as_bytes()))
        .with_context(|| format!("cannot write {}", path.display()))
}
