//! `selftest` and `explore`. The whole of each is too slow for a debug build, and runs in CI.

use crate::support::Scratch;

const ONE_TRAIN: &str = "\
Feature: Weak
  Scenario: One train
    When a railcar runs up at line speed
    Then the warning starts within the reaction limit
";

#[test]
fn weak_procedures_leave_survivors_and_fail_the_selftest() {
    let scratch = Scratch::new();
    scratch.write("weak.feature", ONE_TRAIN);
    let done = scratch
        .run(&[
            "selftest",
            "weak.feature",
            "--site",
            "SHORT",
            "--share",
            "0",
            "--json",
            "--out",
            "evidence",
        ])
        .exits(1);
    let evidence: serde_json::Value = serde_json::from_str(&done.stdout).unwrap();
    let caught_by = |name: &str| {
        &evidence["faults"].as_array().unwrap().iter().find(|fault| fault["name"] == name).unwrap()
            ["caught_by"]
    };
    assert_eq!(caught_by("reaction-slow"), &serde_json::json!(["weak/one-train"]));
    assert_eq!(caught_by("down-trains-ignored"), &serde_json::json!([]));
    assert!(scratch.read("evidence/selftest.html").contains("fault down-trains-ignored survives"));
}

/// What `selftest` says of these constructed faults on P5082, with only one train to catch them.
fn fates(scratch: &Scratch, faults: &[&str], episodes: &str, status: i32) -> serde_json::Value {
    scratch.write("weak.feature", ONE_TRAIN);
    let mut words = vec!["selftest", "weak.feature", "--site", "P5082", "--json"];
    words.extend(["--episodes", episodes]);
    words.extend(faults.iter().flat_map(|fault| ["--fault", fault]));
    let done = scratch.run(&words).exits(status);
    serde_json::from_str::<serde_json::Value>(&done.stdout).unwrap()["constructed"][0].take()
}

fn names(list: &serde_json::Value) -> Vec<&str> {
    list.as_array().unwrap().iter().map(|it| it["name"].as_str().unwrap()).collect()
}

#[test]
fn a_constructed_fault_that_passes_the_procedures_survives_if_random_traffic_fails_it() {
    let (scratch, missed) = (Scratch::new(), "down-trains-ignored-under-pre-ring");
    let fates =
        fates(&scratch, &["reds-off-under-closed", "bells-off-under-rest", missed], "12", 1);
    assert_eq!(names(&fates["caught"]), ["reds-off-under-closed"]);
    assert_eq!(names(&fates["never_differ"]), ["bells-off-under-rest"]);
    assert_eq!(names(&fates["survivors"]), [missed]);
    let proof = fates["survivors"][0]["feature"].as_str().unwrap();
    assert!(proof.lines().filter(|line| line.starts_with("    ")).count() <= 6, "{proof}");
    scratch.write("proof.feature", proof);
    scratch.run(&["run", "proof.feature", "--site", "P5082", "--fault", missed]).exits(1);
    scratch.run(&["run", "proof.feature", "--site", "P5082"]).exits(0);
}

#[test]
fn passing_the_procedures_puts_no_fault_apart() {
    let faults = ["bells-off-under-rest", "bells-off-under-open-door"];
    assert_eq!(names(&fates(&Scratch::new(), &faults, "0", 0)["no_evidence"]), faults);
}

#[test]
fn a_share_of_the_constructed_faults_follows_its_seed() {
    let list = |share, seed| {
        let words = ["selftest", "--site", "P4676", "--list", "--share", share, "--seed", seed];
        Scratch::new().run(&words).exits(0).stdout
    };
    assert!(list("5", "1") == list("5", "1") && list("5", "1") != list("5", "2"));
    let [written, some, all] = ["0", "5", "100"].map(|share| list(share, "1").lines().count());
    assert_eq!(some - written, (all - written).div_ceil(20));
}

#[test]
fn a_fault_that_the_selftest_cannot_try_is_refused() {
    let refusal = |fault| Scratch::new().run(&["selftest", "--site", "P5083", "--fault", fault]);
    refusal("bells-of-under-rest").exits(2).says("bells-off-under-rest");
    refusal("booms-off-under-closed").exits(2).says("none of these sites");
}

#[test]
fn a_short_sweep_finds_every_true_value_in_its_interval() {
    let scratch = Scratch::new();
    scratch.write(
        "passage.feature",
        std::fs::read(crate::support::checkout("features/15-passage.feature")).unwrap(),
    );
    let text = scratch
        .read("passage.feature")
        .replace("@each:run @each:direction", "")
        .replace("@id:passage ", "@id:passage/line-speed/up ");
    scratch.write(
        "passage.feature",
        text.replace("<train> runs <direction> at <speed>", "a railcar runs up at line speed"),
    );
    scratch.run(&[
        "selftest",
        "passage.feature",
        "--site",
        "P5082",
        "--cases",
        "120",
        "--share",
        "0",
        "--out",
        "evidence",
    ]);
    let evidence = scratch.json("evidence/selftest.json");
    let sum = |key: &str| {
        evidence["sweeps"]
            .as_array()
            .unwrap()
            .iter()
            .map(|sweep| sweep[key].as_u64().unwrap())
            .sum::<u64>()
    };
    assert!(
        sum("cases") >= 120 && sum("passed") > 10 && sum("failed") > 10 && sum("undecided") > 10
    );
    assert_eq!(["false_passes", "false_fails", "missed"].map(sum), [0; 3]);
}

#[test]
fn explore_finds_nothing_in_a_sound_controller() {
    for site in ["P5082", "P5083", "P4676", "P7412", "P4582"] {
        Scratch::new()
            .run(&["explore", "--site", site, "--count", "12"])
            .exits(0)
            .says("no violation");
    }
}

#[test]
fn explore_writes_out_an_episode_that_the_rig_could_not_decide() {
    let scratch = Scratch::new();
    let site = std::fs::read_to_string(crate::support::checkout("rigs/sites/p5083.yaml")).unwrap();
    // Finer than the virtual rig's poll.
    scratch
        .write("site.yaml", format!("{site}\nlimits: {{ observation_gap: {{ max: 0.5 ms }} }}\n"));
    let explore = ["explore", "--site", "site.yaml", "--count", "1", "--out", "found"];
    scratch.run(&explore).exits(3).says("undecided.feature");
    scratch.run(&["run", "found", "--site", "site.yaml"]).exits(3);
}

#[test]
fn explore_says_what_it_put_in_and_what_the_rig_has_no_wire_for() {
    let scratch = Scratch::new();
    let done = scratch.run(&["explore", "--site", "P4582", "--count", "160"]).exits(0);
    let done = done.says("; a restart, until the reset ").says("; a broken boom ");
    assert!(!done.stdout.contains("Not reached") && !done.stdout.contains("wire"), "{done:?}");
    let rig = crate::support::checkout("rigs/modbus-tcp.yaml");
    scratch
        .run(&["explore", "--rig", rig.to_str().unwrap(), "--virtual", "--count", "8"])
        .exits(0)
        .says("Put in: a rocking wheel")
        .says("for want of a wire: a white out; one red out; both reds out; a jammed boom")
        .says("lacked a wire: barrier.A.lower");
}

#[test]
fn explore_shrinks_order_dependent_faults_to_features_that_run_reproduces() {
    let faults = [
        "second-train-forgotten",
        "opposing-train-annulled",
        "third-train-ignored",
        "pre-ring-skipped-second-time",
        "local-open-beats-train",
    ];
    for (fault, lang) in faults.into_iter().zip(["en", "cs"].into_iter().cycle()) {
        let scratch = Scratch::new();
        scratch
            .run(&[
                "explore", "--site", "P4676", "--fault", fault, "--count", "200", "--out", "found",
                "--lang", lang,
            ])
            .exits(1);
        let feature = scratch.read("found/violation.feature");
        let steps = feature.lines().filter(|line| line.starts_with("    ")).count();
        assert!((4..=10).contains(&steps), "{feature}");
        scratch.run(&["run", "found", "--site", "P4676", "--fault", fault]).exits(1);
        scratch.run(&["run", "found", "--site", "P4676"]).exits(0);
    }
}
