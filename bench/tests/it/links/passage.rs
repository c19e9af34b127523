//! `run --tags @smoke` in real time.

use super::stand::Running;
use crate::support::{Finished, Scratch};
use serde_json::Value;

pub const SMOKE: [&str; 7] = ["run", "--rig", "rig.yaml", "--tags", "@smoke", "--out", "out"];

#[derive(Debug)]
pub struct Passage {
    pub finished: Finished,
    pub results: Value,
}

impl Passage {
    pub fn run(scratch: &Scratch) -> Self {
        Self::of(scratch, Running::start(scratch.command(&SMOKE)).finish())
    }

    pub fn of(scratch: &Scratch, finished: Finished) -> Self {
        assert!(!finished.stderr.contains("panicked"), "{}", finished.stderr);
        if !scratch.path("out/results.json").exists() {
            return Self { finished, results: Value::Null };
        }
        // Whatever the link did, the record alone gives the same results.
        let (results, again) = (scratch.json("out/results.json"), Scratch::new());
        again
            .run(&["judge", scratch.path("out").to_str().unwrap(), "--out", "again"])
            .says("no verdict differs");
        assert_eq!(again.json("again/results.json")["scenarios"], results["scenarios"]);
        Self { finished, results }
    }

    #[track_caller]
    pub fn measurements(&self, limit: &str) -> Vec<&Value> {
        let all = self.results["scenarios"][0]["measurements"].as_array().into_iter().flatten();
        all.filter(|found| found["limit"] == limit).collect()
    }

    pub fn fails(&self, limit: &str) -> bool {
        self.measurements(limit).iter().any(|found| found["verdict"] == "fail")
    }

    /// This limit was measured, and each measurement has the true value in its interval.
    #[track_caller]
    pub fn holds(&self, limit: &str, truth: f64) {
        self.holds_within(limit, truth, 0.0);
    }

    /// The same, of a controller that may have shown the value wrong by `doubt`.
    #[track_caller]
    pub fn holds_within(&self, limit: &str, truth: f64, doubt: f64) {
        let measurements = self.measurements(limit);
        assert!(!measurements.is_empty(), "no {limit} in {:#?}", self.finished);
        for found in measurements {
            let [low, high] = ["low", "high"].map(|end| found[end].as_f64().unwrap());
            assert!((low - doubt..=high + doubt).contains(&truth), "{truth} is not in {found}");
        }
    }
}
