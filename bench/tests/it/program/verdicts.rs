//! A program that keeps to the protocol is judged as any controller is.

use super::{bench, reference, scenarios, verdicts};
use crate::support::{Scratch, checkout};

#[test]
fn a_program_gets_the_very_results_of_the_same_controller_in_memory() {
    let scratch = Scratch::new();
    let run = "run --site P5082 --scenario passage/line-speed --scenario supply/restart \
               --scenario neighbour --scenario barriers/jammed-up";
    scratch.run(&format!("{run} --out memory").split(' ').collect::<Vec<_>>()).exits(0);
    bench(&scratch, &format!("{run} --out program"), &reference("--site P5082")).exits(0);
    assert!(scenarios(&scratch, "program").len() > 5);
    assert_eq!(verdicts(&scratch, "program"), verdicts(&scratch, "memory"));
    // The neighbour reacts to some wheels at once, which only a program's lines date exactly.
    let own = |folder| {
        let all = scenarios(&scratch, folder).into_iter();
        all.filter(|it| !it["id"].as_str().unwrap().starts_with("neighbour")).collect::<Vec<_>>()
    };
    assert_eq!(own("program"), own("memory"));
}

#[test]
fn a_rig_gives_its_signals_with_an_emulated_drive_and_a_manual_one() {
    let scratch = Scratch::new();
    let rig = std::fs::read_to_string(checkout("rigs/modbus-tcp.yaml")).unwrap();
    let kept = rig.lines().filter(|line| !line.contains("barrier.") && !line.contains("bell.A:"));
    let rig = (kept.map(|line| format!("{line}\n")).collect::<String>())
        .replace("sites/short.yaml", "SHORT")
        .replace("\ndevices:", "\ndevices:\n  person: { manual: {} }\n  drive: { modbus_tcp: { address: \"127.0.0.1:15099\" } }")
        .replace(
            "\nstimuli:",
            "\nstimuli:\n  barrier.A.up: { device: drive, coil: 0 }\n  barrier.A.down: { device: drive, coil: 1 }\
             \n  barrier.B.up: { device: drive, coil: 2 }\n  barrier.B.down: { device: drive, coil: 3 }",
        )
        .replace(
            "\nobservations:",
            "\nobservations:\n  bell.A: { device: person }\n  barrier.A.lower: { device: drive, discrete_input: 0 }\
             \n  barrier.B.lower: { device: drive, discrete_input: 1 }",
        );
    scratch.write("rig.yaml", rig);
    let run = "run --rig rig.yaml --scenario stops/road --scenario indications --scenario passage/line-speed";
    let in_memory = format!("{run} --virtual --out memory");
    let status = scratch.run(&in_memory.split(' ').collect::<Vec<_>>()).status.unwrap();
    bench(&scratch, &format!("{run} --out program"), &reference("--rig rig.yaml")).exits(status);
    let played = scenarios(&scratch, "program");
    assert!(played.iter().any(|it| it["verdict"] == "pass"));
    assert!(played.iter().any(|it| it["manual"][0]["simulated"] == true));
    assert_eq!(played, scenarios(&scratch, "memory"));
}

#[test]
fn no_reading_or_inspection_passes_on_a_program() {
    let (scratch, sound) = (Scratch::new(), reference("--site SHORT"));
    bench(&scratch, "run --site SHORT --scenario by-hand --scenario rest --out all", &sound)
        .exits(0);
    let by_hand = scenarios(&scratch, "all").into_iter().filter(|it| it["id"] != "rest");
    assert!(by_hand.inspect(|it| assert_eq!(it["verdict"], "not_applicable")).count() >= 5);
    scratch.run(&["judge", "all", "--out", "again"]).exits(0);
    assert_eq!(verdicts(&scratch, "again"), verdicts(&scratch, "all"));

    // Its other checks must not vanish with the reading.
    let mixed = "Feature: Mixed\nScenario: Mixed\nGiven the crossing is at rest\n\
                 When a railcar runs up at line speed\nThen the crossing closes\n\
                 And the earthing resistance is within its limit\n";
    scratch.write("mixed.feature", mixed);
    bench(&scratch, "run mixed.feature --site SHORT --out mixed", &sound).exits(3).says("has none");
    assert_eq!(verdicts(&scratch, "mixed"), ["not_run"]);
}

#[test]
fn fail_fast_stops_after_the_first_fail_and_resume_plays_the_rest() {
    let (scratch, wrong) = (Scratch::new(), reference("--site SHORT --fault pre-ring-short"));
    let run = "run --site SHORT --scenario rest --scenario stops/road --fail-fast";
    let in_memory = format!("{run} --fault pre-ring-short --out memory");
    scratch.run(&in_memory.split(' ').collect::<Vec<_>>()).exits(1).says("`--fail-fast` stopped");
    bench(&scratch, &format!("{run} --out program"), &wrong).exits(1);
    for folder in ["memory", "program"] {
        assert_eq!(verdicts(&scratch, folder), ["pass", "fail", "not_run"]);
        assert_eq!(scratch.json(&format!("{folder}/results.json"))["complete"], false);
        scratch.run(&["verify", folder]).exits(0);
    }
    // A fail in the last scenario cuts nothing short.
    bench(&scratch, "run --resume program --fail-fast", &wrong).exits(1);
    assert_eq!(verdicts(&scratch, "program"), ["pass", "fail", "fail"]);
    assert_eq!(scratch.json("program/results.json")["complete"], true);
    bench(&scratch, &format!("{run} --out sound"), &reference("--site SHORT")).exits(0);
}

#[test]
fn explore_finds_and_shrinks_a_fault_of_a_program() {
    let (scratch, wrong) = (Scratch::new(), reference("--site SHORT --fault pre-ring-short"));
    let explore = "explore --site SHORT --count 3 --replays 10 --out found";
    bench(&scratch, explore, &reference("--site SHORT")).exits(0).says("and no hardware");
    bench(&scratch, explore, &wrong).exits(1);
    bench(&scratch, "run found --site SHORT", &wrong).exits(1);
}

#[test]
fn a_command_that_cannot_be_run_is_bad_input() {
    let scratch = Scratch::new();
    bench(&scratch, "check --scenario rest", " ").exits(2).says("names no program");
    bench(&scratch, "check --scenario rest", "./crossing 'a").exits(2).says("not closed");
    for command in ["run --scenario rest", "explore"] {
        bench(&scratch, command, "./crossing").exits(2).says("no program `./crossing`");
        let faulty = format!("{command} --fault pre-ring-short");
        bench(&scratch, &faulty, &reference("")).exits(2).says("cannot be used with");
    }
    bench(&scratch, "selftest", &reference("")).exits(2);
    assert_eq!(scratch.path("").read_dir().unwrap().count(), 0);
}
