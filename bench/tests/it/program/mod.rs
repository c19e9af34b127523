//! `--controller` and `--fail-fast`.

mod example;
#[cfg(target_os = "linux")]
mod misbehaving;
#[cfg(unix)]
mod records;
mod verdicts;

use crate::support::{Finished, Scratch, program};
use serde_json::Value;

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
