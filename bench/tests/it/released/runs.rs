//! Run folders.

use super::{Released, assert_keeps};
use serde_json::{Value, json};

const RUNS: [&str; 2] = ["runs/example", "runs/failed"];

/// `results.json` without its sentences, which a later bench may word otherwise.
fn figures(results: &Value) -> Value {
    match results {
        Value::Object(fields) => {
            let kept =
                fields.iter().filter(|(key, _)| !["reported_by", "reason"].contains(&key.as_str()));
            kept.map(|(key, value)| (key.clone(), figures(value))).collect()
        }
        Value::Array(items) => items.iter().map(figures).collect(),
        other => other.clone(),
    }
}

#[test]
fn each_run_is_intact_until_a_file_is_changed() {
    let released = Released::new();
    for (run, verdict) in RUNS.into_iter().zip(["pass", "fail"]) {
        let verify = format!("verify {run}");
        released.bench(&verify).exits(0).says(&format!("The run: {verdict}, simulated"));
        released.0.write(&format!("{run}/junit.xml"), "");
        released.bench(&verify).exits(1).says("junit.xml has changed");
    }
}

#[test]
fn each_run_gives_its_results_again_and_stays_intact() {
    let released = Released::new();
    for run in RUNS {
        let sheet = || released.0.read(&format!("{run}/measurements.csv"));
        let (then, rows) = (released.results(run), sheet());
        released.bench(&format!("report {run}")).exits(0);
        assert_keeps(&figures(&then), &released.results(run), run);
        assert_eq!(sheet(), rows);
        assert!(released.0.read(&format!("{run}/SHA256SUMS")).contains("  cucumber.json"));
        released.bench(&format!("verify {run}")).exits(0);
    }
    assert!(released.0.read("runs/failed/protocol.html").contains("předzváněcí doba (A, B)"));
}

#[test]
fn a_sound_controller_is_measured_today_as_it_was_then() {
    let released = Released::new();
    let run = "run features --site rigs/sites/p5082.yaml --scenario passage/line-speed/up";
    released.bench(&format!("{run} --out today")).exits(0);
    assert!(released.inputs("today").contains(&"P5083".to_owned()));
    let compared = released.bench("compare runs/example today --fail-on-drift --lang en").exits(0);
    compared.says("regressions: 0, other changed verdicts: 0, drifted: 0 of 44 measurements");
}

#[test]
fn a_wrong_controller_fails_today_as_it_did_then() {
    let released = Released::new();
    let run = "run features/15-passage.feature --rig rigs/mixed.yaml --virtual --job job.yaml \
               --scenario passage/line-speed";
    released.bench(&format!("{run} --fault pre-ring-short --lang cs --out today")).exits(1);
    let compared = released.bench("compare runs/failed today --fail-on-drift --lang en").exits(0);
    compared.says("regressions: 0, other changed verdicts: 0, drifted: 0 of 56 measurements");
    let requirements = |run| released.results(run)["requirements"].take();
    assert_keeps(&requirements("runs/failed"), &requirements("today"), "requirements");
    let job = json!({ "protocol": "2026/017", "serial": "00412", "firmware": "1.20" });
    assert_keeps(&job, &released.results("today")["job"], "job");

    released.bench(&format!("{run} --out mended")).exits(0);
    let compared = released.bench("compare mended runs/failed --lang en").exits(1);
    compared.says("passage/line-speed/down: pass → fail").says("regressions: 2,");
}
