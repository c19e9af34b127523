//! Runs on virtual time.

use super::child::Run;
use super::figure::{Figure, amount};
use crate::stop::Stop;

const LONG_WARNING: &str = "Feature: A long warning
  Scenario: A train stands on the road
    Given the crossing is at rest
    When a railcar runs up at line speed and stops on the road
    Then the crossing closes
    When HOURS h pass
    Then the crossing stays closed
    And each red flashes at the red rate
    When the train runs on at line speed
    Then the crossing returns to rest
";

pub fn catalogue(stop: &Stop) -> anyhow::Result<Vec<Figure>> {
    let folder = tempfile::tempdir()?;
    let run = || Run::start_in(folder.path(), &["--site", "P5082"], stop);
    let (first, second) = (run()?, run()?);
    let measured = |run: &Run| {
        let measurements = run.results().into_iter().flat_map(|result| &result.measurements);
        measurements.map(|found| (found.low, found.high, found.from, found.to)).collect::<Vec<_>>()
    };
    let is_same = measured(&first) == measured(&second);
    let seconds = f64::midpoint(first.process.seconds, second.process.seconds);
    let pace = first.played() / seconds;
    let sameness = format!(
        "{} of {}",
        if is_same { "the same, all" } else { "not the same," },
        measured(&first).len()
    );
    Ok(vec![
        first.verdict(),
        Figure::new("time that they would take on a rig", amount(first.played() / 3600.0, "h")),
        Figure::at_most("time, with the reports", seconds, 20.0, "s"),
        Figure::new("times real time", amount(pace, "")).target("≥ 10000", pace >= 10_000.0),
        Figure::new("measurements of a second run", sameness).target("the same", is_same),
    ])
}

pub fn program(stop: &Stop) -> anyhow::Result<Vec<Figure>> {
    let (folder, bench) = (tempfile::tempdir()?, std::env::current_exe()?);
    let command = format!("{} lockstep --site P5082", shlex::try_quote(&bench.to_string_lossy())?);
    let run = Run::start_in(folder.path(), &["--site", "P5082", "--controller", &command], stop)?;
    let pace = run.played() / run.process.seconds;
    Ok(vec![
        run.verdict(),
        Figure::new("time that they would take on a rig", amount(run.played() / 3600.0, "h")),
        Figure::new("time, with the reports", amount(run.process.seconds, "s")),
        Figure::new("times real time", amount(pace, "")).target("≥ 5000", pace >= 5000.0),
    ])
}

pub fn long_warning(stop: &Stop) -> anyhow::Result<Vec<Figure>> {
    let folder = tempfile::tempdir()?;
    let warn_for = |hours: &str| {
        std::fs::write(folder.path().join("long.feature"), LONG_WARNING.replace("HOURS", hours))?;
        let run = Run::start_in(folder.path(), &["long.feature", "--site", "P5082"], stop)?;
        anyhow::ensure!(run.process.status.success(), "{hours} hours of warning do not pass");
        anyhow::Ok((run.process.seconds, run.process.peak_megabytes()))
    };
    let ((time, memory), (longer_time, longer_memory)) = (warn_for("8")?, warn_for("80")?);
    Ok(vec![
        Figure::new("8 hours: time", amount(time, "s")),
        Figure::at_most("8 hours: peak memory", memory, 100.0, "MB"),
        Figure::at_most("80 hours: time, to 11 times that", longer_time, time * 11.0, "s"),
        Figure::at_most(
            "80 hours: peak memory, to 1.2 times that",
            longer_memory,
            memory * 1.2,
            "MB",
        ),
    ])
}
