//! `judge`: the verdicts again, from the run folder alone.

use super::*;
use crate::support::checkout;

fn site(name: &str) -> String {
    std::fs::read_to_string(checkout(&format!("rigs/sites/{name}.yaml"))).unwrap()
}

/// Runs with these arguments into `first`, and judges that into `again`.
#[track_caller]
fn judged_alike(scratch: &Scratch, arguments: &str) {
    let status = bench(scratch, &format!("run --out first {arguments}")).status;
    for input in ["rig.yaml", "site.yaml", "my tests.feature"] {
        let _ = std::fs::remove_file(scratch.path(input));
    }
    assert_eq!(bench(scratch, "judge first --out again").says("no verdict differs").status, status);
    let [first, again] = ["first", "again"].map(|folder| results(scratch, folder));
    assert!(items(&first["scenarios"]).iter().any(|it| it["duration"].as_f64() > Some(0.0)));
    for (first, again) in items(&first["scenarios"]).iter().zip(items(&again["scenarios"])) {
        assert_eq!(first, again, "{arguments}");
    }
    assert_eq!(
        (each(&first, "id"), &first["requirements"]),
        (each(&again, "id"), &again["requirements"])
    );
    bench(scratch, "verify again").exits(0);
}

#[test]
fn each_site_gets_the_same_results_again() {
    for site in ["P5082", "P5083", "P4676", "P7412", "P4582"] {
        judged_alike(&Scratch::new(), &format!("--site {site} --tags not(@long)"));
    }
}

#[test]
fn wrong_controllers_get_the_same_results_again() {
    for fault in
        ["pre-ring-short", "boom-stays-down", "reversal-unnoticed", "red-glitch-after-train"]
    {
        judged_alike(
            &Scratch::new(),
            &format!("--tags (@stops)or(@smoke) --fault {fault} --repeat 2"),
        );
    }
}

#[test]
fn what_a_person_answered_is_judged_again_too() {
    let scratch = Scratch::new();
    write_poor_rig(&scratch);
    judged_alike(&scratch, "--rig rig.yaml --virtual");
}

#[test]
fn own_procedures_and_a_neighbour_are_taken_from_the_folder() {
    let scratch = Scratch::new();
    scratch.write("site.yaml", site("p5082").replace("neighbour: P5083", "neighbour: next.yaml"));
    scratch.write("next.yaml", site("p5083"));
    let steps = "Given both crossings are at rest\nWhen a railcar runs up at line speed\n\
                 Then at the neighbour, the warning runs\n";
    scratch.write("own/my tests.feature", format!("Feature: f\nScenario: s\n{steps}"));
    bench(&scratch, "run own --site site.yaml --out first").exits(0);
    for input in ["site.yaml", "next.yaml", "own/my tests.feature"] {
        std::fs::remove_file(scratch.path(input)).unwrap();
    }
    bench(&scratch, "judge first --out again").exits(0);
    assert_eq!(results(&scratch, "again")["scenarios"], results(&scratch, "first")["scenarios"]);
}

/// The smoke test on `SHORT`, whose pre-ring lasts 1.2 s, with one change to its site.
fn smoke(from: &str, to: &str) -> Scratch {
    let scratch = Scratch::new();
    assert!(site("short").contains(from), "{from}");
    scratch.write("changed.yaml", site("short").replace(from, to));
    bench(&scratch, "run --site SHORT --tags @smoke --out first").exits(0);
    scratch
}

#[test]
fn a_stricter_limit_fails_the_same_measurement_and_the_protocol_says_what_differs() {
    let scratch = smoke("pre_ring: { min: 0.8 s", "pre_ring: { min: 1.5 s");
    let journal = scratch.read("first/journal.jsonl");
    bench(&scratch, "judge first --site changed.yaml --out again").exits(1).says("limits.pre_ring");
    assert_eq!(scratch.read("first/journal.jsonl"), journal);

    let [first, again] = ["first", "again"].map(|folder| results(&scratch, folder));
    let pre_ring = |results: &Value| {
        let mut all = items(&results["scenarios"][0]["measurements"]).iter();
        let found = all.find(|it| it["limit"] == "pre_ring").unwrap();
        ["low", "high", "verdict"].map(|key| found[key].clone())
    };
    assert_eq!(pre_ring(&first)[..2], pre_ring(&again)[..2]);
    assert_eq!(pre_ring(&again)[2], "fail");
    let sum = first["journals"][0]["sha256"].as_str().unwrap();
    assert_eq!(again["journals"][0]["judged_again"][0]["journal"], sum);
    let protocol = scratch.read("again/protocol.html");
    for words in ["Judged again", sum, "limits.pre_ring was 0.8", "was pass, is fail"] {
        assert!(protocol.contains(words), "{words}");
    }
    bench(&scratch, "verify again").exits(0);

    // The way back clears the fail, and the protocol keeps both steps.
    bench(&scratch, "judge again --site SHORT --lang cs --out third").exits(0);
    let protocol = scratch.read("third/protocol.html");
    assert!(protocol.contains("Znovu vyhodnoceno") && protocol.contains(sum));
}

#[test]
fn a_corrected_table_or_behaviour_is_named_too() {
    let scratch = Scratch::new();
    bench(&scratch, "run --tags @smoke --out first").exits(0);
    let corrected = site("p5082").replace("Lp: 1107 m", "Lp: 1108 m")
        + "behaviour: { mains_loss_fails: true }\n";
    scratch.write("site.yaml", corrected);
    let judged = bench(&scratch, "judge first --site site.yaml --out again").exits(0);
    judged
        .says("behaviour.mains_loss_fails was no and is yes")
        .says("table.Lp")
        .says("stated 1108 m");
}

#[test]
fn no_edit_of_the_site_goes_unmentioned() {
    let scratch = Scratch::new();
    bench(&scratch, "run --tags @smoke --out first").exits(0);
    for (number, (from, to, named)) in [
        ("fitted: 140 Ah", "fitted: 40 Ah", "audit was none and is"),
        ("  - edges\n", "", "assumed was edges"),
        ("# its exit signals", "# a remark", "is site.yaml (SHA-256"),
    ]
    .into_iter()
    .enumerate()
    {
        scratch.write("site.yaml", site("p5082").replace(from, to));
        let judged =
            bench(&scratch, &format!("judge first --site site.yaml --out {number}")).exits(0);
        assert!(!judged.says(named).stdout.contains("the site is the same"));
    }
    bench(&scratch, "judge first --site P5082 --out same").says("the site is the same");
}

#[test]
fn a_shard_keeps_its_share_when_it_goes_on_by_a_corrected_site() {
    let scratch = Scratch::new();
    scratch.write("site.yaml", site("short").replace("min: 0 s, max: 1 s", "min: 0 s, max: 9 s"));
    bench(&scratch, "run --site SHORT --shard 2/3 --out first").exits(0);
    bench(&scratch, "judge first --site site.yaml --out again").exits(3);
    bench(&scratch, "check --rerun-failed again").exits(0);
}

#[cfg(unix)]
#[test]
fn a_full_disk_is_an_error_that_leaves_no_half_of_a_record() {
    let scratch = smoke("SHORT", "SHORT");
    let script = "trap '' XFSZ; ulimit -f 40; exec \"$0\" judge first --out again";
    let mut shell = std::process::Command::new("sh");
    shell.args(["-c", script, &crate::support::program()]).current_dir(scratch.path(""));
    Finished::from(shell.output().unwrap()).exits(4).says("cannot keep a record");
    assert!(!scratch.path("again").exists());
}

#[test]
fn a_corrected_limit_clears_a_fail_but_passes_nothing_that_was_not_played() {
    let scratch = Scratch::new();
    scratch.write(
        "site.yaml",
        site("short").replace("min: 0.8 s, max: 1.8 s", "min: 0.5 s, max: 1.8 s"),
    );
    let stops = "When a railcar runs up at line speed and stops in the approach\nThen each boom waits for its pre-ring\n";
    let goes_on = "When the train runs on at line speed\nThen the crossing returns to rest\n";
    scratch.write(
        "f.feature",
        format!("Feature: f\nScenario: whole\n{stops}Scenario: cut\n{stops}{goes_on}"),
    );
    bench(&scratch, "run f.feature --site SHORT --fault pre-ring-short --out first").exits(1);
    bench(&scratch, "judge first --site site.yaml --out again").exits(3).says("played no further");
    assert_eq!(each(&results(&scratch, "again"), "verdict"), ["pass", "not_run"]);
    bench(&scratch, "verify again").exits(0);
    bench(&scratch, "check --rerun-failed again").exits(0).says("Would run: 1,");
}

#[test]
fn a_limit_that_needs_a_longer_watch_than_the_record_has_gives_no_pass() {
    let scratch = smoke("reaction: { max: 0.8 s }", "reaction: { max: 60 s }");
    bench(&scratch, "judge first --site changed.yaml --out again").exits(3).says("did not watch");
    bench(&scratch, "judge again --out third").exits(3);
    assert_eq!(results(&scratch, "third")["scenarios"], results(&scratch, "again")["scenarios"]);
}

#[test]
fn a_site_that_would_have_changed_what_was_played_is_refused() {
    for (from, to, named) in [
        ("PB1: 0.962", "PB1: 0.950", "`counting_points`"),
        ("speed: 36 km/h", "speed: 30 km/h", "`line`"),
        ("heads: [A, B]", "heads: [A]", "`heads`"),
        ("bells: [A]", "bells: [A]\ncommands: [reset]", "`commands`"),
        ("lateness: { max: 400 ms }", "lateness: { max: 40 ms }", "stimulus_lateness"),
        (
            "observation_gap: { max: 500 ms }",
            "observation_gap: { max: 0.5 ms }",
            "gaps in observation",
        ),
    ] {
        let scratch = smoke(from, to);
        bench(&scratch, "judge first --site changed.yaml --out again").exits(2).says(named);
        assert!(!scratch.path("again").exists());
    }
}

#[test]
fn a_limit_that_timed_an_act_or_chose_a_scenario_cannot_be_corrected() {
    let scratch = Scratch::new();
    bench(&scratch, "run --site SHORT --scenario annulment --out first").exits(0);
    let other_behaviour = "behaviour: { warning_returns_after_annulment: false }\nlimits:";
    for (from, to) in [("min: 19 s", "min: 15 s"), ("limits:", other_behaviour)] {
        scratch.write("changed.yaml", site("short").replace(from, to));
        bench(&scratch, "judge first --site changed.yaml --out again")
            .exits(2)
            .says("scenario `annulment/");
    }
    scratch.write("changed.yaml", site("short").replace("max: 21 s", "max: 19.5 s"));
    bench(&scratch, "judge first --site changed.yaml --out again").exits(1);
}

#[test]
fn a_released_folder_has_no_acts_and_says_so() {
    let scratch = Scratch::new();
    let released = checkout("bench/tests/released/format-1/runs/example");
    scratch
        .run(&["judge", released.to_str().unwrap(), "--out", "again"])
        .exits(2)
        .says("not what the bench did");
    assert!(!scratch.path("again").exists());
}

#[test]
fn a_changed_journal_is_not_judged() {
    let scratch = smoke("SHORT", "SHORT");
    scratch.write(
        "first/journal.jsonl",
        scratch.read("first/journal.jsonl").replacen("\"up\"", "\"down\"", 1),
    );
    bench(&scratch, "judge first --out again").exits(2).says("was changed");
}

#[test]
fn merged_shards_and_a_run_that_was_cut_off_keep_their_state() {
    let scratch = Scratch::new();
    for shard in [1, 2] {
        bench(
            &scratch,
            &format!("run --site SHORT --tags @stops --shard {shard}/2 --out s{shard}"),
        )
        .exits(0);
    }
    bench(&scratch, "report --merge s1 s2 --out all").exits(0);
    bench(&scratch, "judge all --out again").exits(0);
    assert_eq!(results(&scratch, "again")["scenarios"], results(&scratch, "all")["scenarios"]);
    bench(&scratch, "verify again").exits(0);

    let journal = scratch.read("s1/journal.jsonl");
    scratch.write("s1/journal.jsonl", &journal[..journal.rfind("{\"result\"").unwrap() - 5]);
    std::fs::remove_file(scratch.path("s1/SHA256SUMS")).unwrap();
    bench(&scratch, "judge s1 --out cut").exits(4);
    let verdicts = each(&results(&scratch, "cut"), "verdict");
    assert_eq!([verdicts.first().unwrap(), verdicts.last().unwrap()], ["pass", "error"]);
    bench(&scratch, "run --resume cut").exits(0);
}
