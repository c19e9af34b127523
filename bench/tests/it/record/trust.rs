//! `verify` and `compare`, and the example that every later version must still open.

use super::{bench, each, results};
use crate::support::{Scratch, checkout};

#[test]
fn verify_finds_each_file_that_was_changed_or_removed() {
    let scratch = Scratch::new();
    bench(&scratch, "run --site SHORT --scenario rest --out a").exits(0);
    let sums = scratch.read("a/SHA256SUMS");
    let files: Vec<_> = sums.lines().map(|line| &line[66..]).collect();
    assert!(files.contains(&"journal.jsonl") && files.contains(&"traces/rest.vcd"));
    for file in files.iter().filter(|file| !file.ends_with(".feature")) {
        let (name, bytes) = (format!("a/{file}"), scratch.read(&format!("a/{file}")));
        scratch.write(&name, format!("{bytes} "));
        bench(&scratch, "verify a").exits(1).says(&format!("{file} has changed"));
        std::fs::remove_file(scratch.path(&name)).unwrap();
        bench(&scratch, "verify a").exits(1).says(&format!("{file} is missing"));
        scratch.write(&name, bytes);
    }
    bench(&scratch, "verify a").exits(0);
}

#[test]
fn new_sums_do_not_vouch_for_an_edited_journal() {
    let scratch = Scratch::new();
    bench(&scratch, "run --tags @smoke --fault pre-ring-short --out a").exits(1);
    let edited = scratch.read("a/journal.jsonl").replace("\"min\":24.26", "\"min\":20.00");
    scratch.write("a/journal.jsonl", edited);
    std::fs::remove_file(scratch.path("a/SHA256SUMS")).unwrap();
    bench(&scratch, "report a").exits(2).says("was changed after it was written");
    bench(&scratch, "verify a").exits(1);
}

#[test]
fn compare_fails_on_a_regression_and_not_on_its_repair() {
    let scratch = Scratch::new();
    bench(&scratch, "run --tags @smoke --out good").exits(0);
    bench(&scratch, "run --tags @smoke --fault pre-ring-short --out bad").exits(1);
    bench(&scratch, "compare good bad").exits(1).says("pass → fail").says("closed_before_train");
    bench(&scratch, "compare bad good").exits(0).says("fail → pass");
    bench(&scratch, "compare good good").exits(0).says("drifted: 0 of");
}

#[test]
fn the_example_is_intact_and_gives_its_results_again() {
    let (scratch, example) = (Scratch::new(), checkout("reports/example"));
    let example = example.to_str().unwrap();
    scratch.run(&["verify", example]).exits(0);
    scratch.run(&["report", example, "--lang", "cs", "--out", "again"]).exits(0);
    let (kept, again) = (results(&scratch, example), results(&scratch, "again"));
    assert_eq!((&kept["format"], &again["verdict"]), (&1.into(), &"pass".into()));
    assert_eq!(each(&again, "id"), ["passage/line-speed/up"]);
    assert!(scratch.read("again/protocol.html").contains("předzváněcí doba"));
    scratch.run(&["judge", example, "--out", "judged"]).exits(0);
    assert_eq!(results(&scratch, "judged")["scenarios"], kept["scenarios"]);
}
