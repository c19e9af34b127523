//! `--controller` and `--fail-fast`.

mod example;
#[cfg(target_os = "linux")]
mod misbehaving;
#[cfg(unix)]
mod records;
mod verdicts;

use crate::support::{Finished, Scratch, program};
use serde_json::Value;

/// Plays the feature of [`scratch`], which is read much sooner than the catalogue.
const RUN: &str = "run two.feature --site SHORT";

fn scratch() -> Scratch {
    let scenario = |way| {
        format!(
            "Scenario: {way}\nGiven the crossing is at rest\n\
             When a railcar runs {way} at line speed\nThen the crossing returns to rest\n"
        )
    };
    let scratch = Scratch::new();
    scratch.write("two.feature", format!("Feature: Two\n{}{}", scenario("up"), scenario("down")));
    scratch
}

/// The command of the reference controller as a program.
fn reference(arguments: &str) -> String {
    format!("'{}' lockstep {arguments}", program())
}

/// No other argument than the `controller` has a space.
fn bench(scratch: &Scratch, line: &str, controller: &str) -> Finished {
    scratch.run(&line.split(' ').chain(["--controller", controller]).collect::<Vec<_>>())
}

fn scenarios(scratch: &Scratch, folder: &str) -> Vec<Value> {
    scratch.json(&format!("{folder}/results.json"))["scenarios"].as_array().unwrap().clone()
}

fn verdicts(scratch: &Scratch, folder: &str) -> Vec<String> {
    scenarios(scratch, folder).iter().map(|it| it["verdict"].as_str().unwrap().to_owned()).collect()
}
