//! A controller that shares nothing with the simulator, on a site with only the core keys.
//!
//! Its limits are those of [`super::patient`], and leave the same room for the host's scheduling.

use super::passage::Passage;
use super::patient::LIMITS;
use super::relay::Relay;
use super::stand::{Running, each, free_port, side_by_side};
use crate::support::Scratch;
use std::time::Duration;

const SITE: &str = "format: 1
id: P9001
category: 3ZBI
km: 12.503
edges: [12.500, 12.506]
line: { speed: 54 km/h, slowest: 20 km/h, longest_train: 60 m }
counting_points: { Západ: 12.430, L: 12.494, P: 12.512, Východ: 12.576 }
sections:
  1K: [Západ, P]
  2K: [L, Východ]
approaches: { up: [1K], down: [2K] }
heads: [sever, jih]
bells: [Z1, Z2]
barriers: [levá, pravá]
behaviour: { white_during_annulment: false }
";

const SENSORS: &str = "Západ.a Západ.b L.a L.b P.a P.b Východ.a Východ.b";
const OUTPUTS: &str = "lamp.sever.red1 lamp.sever.red2 lamp.sever.white lamp.jih.red1 \
    lamp.jih.red2 lamp.jih.white bell.Z1 bell.Z2 barrier.levá.up barrier.levá.down \
    barrier.pravá.up barrier.pravá.down";

/// What the controller is set to.
const TRUTHS: [(&str, f64); 11] = [
    ("reaction", 0.2),
    ("pre_ring", 1.5),
    ("lowering", 1.4),
    ("bell_stop", 0.6),
    ("release", 0.7),
    ("raising", 1.45),
    ("warning_end", 0.55),
    ("white_return", 0.8),
    ("red_rate", 28.0),
    ("white_rate", 26.0),
    ("duty", 50.0),
];

fn controller(scratch: &Scratch, options: &str) -> Running {
    let port = free_port().to_string();
    let mut rig = format!(
        "format: 1\nname: foreign\nuse: lab\nsite: site.yaml\ndevices:\n  plc:\n    \
         modbus_tcp: {{ address: \"127.0.0.1:{port}\", unit: 1, poll: 25 ms, timeout: 500 ms }}\n\
         stimuli:\n"
    );
    for (coil, sensor) in SENSORS.split(' ').enumerate() {
        rig += &format!("  sensor.{sensor}: {{ device: plc, coil: {coil} }}\n");
    }
    rig += "observations:\n";
    for (input, signal) in OUTPUTS.split(' ').enumerate() {
        rig += &format!("  {signal}: {{ device: plc, discrete_input: {input} }}\n");
    }
    scratch.write("rig.yaml", rig);
    scratch.write("site.yaml", format!("{SITE}{LIMITS}"));
    let arguments: Vec<_> = [&port[..]].into_iter().chain(options.split_whitespace()).collect();
    Running::peer(scratch, "crossing_controller", &arguments)
}

fn passage(options: &str) -> Passage {
    let scratch = Scratch::new();
    let _controller = controller(&scratch, options);
    Passage::run(&scratch)
}

#[test]
#[ignore = "needs pymodbus"]
fn its_times_are_measured_truly() {
    side_by_side![
        a_sound_controller_passes_and_each_interval_holds_the_true_value,
        each_wrong_time_fails_its_own_limit,
        a_pre_ring_10_ms_short_never_passes_over_a_round_trip_of_25_ms,
    ];
}

#[test]
#[ignore = "needs pymodbus"]
fn its_wrong_outputs_are_found() {
    side_by_side![
        a_glitch_of_a_few_polls_fails_wherever_it_falls,
        lamps_bells_and_booms_that_are_plainly_wrong_fail,
    ];
}

fn a_sound_controller_passes_and_each_interval_holds_the_true_value() {
    let sound = passage("");
    for (limit, truth) in TRUTHS {
        assert!(sound.measurements(limit).len() >= 2, "no {limit} in {sound:#?}");
        sound.holds(limit, truth);
    }
    assert_eq!(sound.results["simulated"], false);
    sound.finished.exits(0);
}

fn each_wrong_time_fails_its_own_limit() {
    let cases = [
        ("reaction", 1.8),
        ("pre_ring", 0.3),
        ("pre_ring", 2.9),
        ("lowering", 0.35),
        ("lowering", 2.6),
        ("bell_stop", 2.6),
        ("release", 3.1),
        ("raising", 2.6),
        ("warning_end", 3.0),
        ("white_return", 3.1),
        ("red_rate", 50.0),
        ("white_rate", 50.0),
        ("duty", 18.0),
    ];
    each(cases, |(limit, value)| {
        let wrong = passage(&format!("--{limit} {value}"));
        assert!(wrong.fails(limit), "{:#?}", wrong.finished);
        wrong.holds(limit, value);
        wrong.finished.exits(1);
    });
}

fn a_glitch_of_a_few_polls_fails_wherever_it_falls() {
    // After the train enters: red at 0.2 s, booms down from 3.1 s, and the road clear at 6 s.
    // A glitch of a flashing lamp starts early in a phase, so that a late one is still inside it.
    let cases = [
        "north.red1 enters 2.6",
        "south.red2 enters 4.75",
        "south.red1 clears 4.8",
        "north.red2 leaves 3.0",
        "south.white enters 3.0",
        "north.white clears 3.3",
        "south.white leaves 3.4",
        "bell1 enters 2.0",
        "bell2 clears 1.0",
        "bell2 leaves 2.5",
        "left.up enters 0.8",
        "right.up enters 5.0",
        "right.up leaves 2.0",
        "left.down enters 2.2",
        "right.down enters 5.0",
        "left.down clears 1.2",
        "right.down leaves 2.5",
    ];
    each(cases, |case| _ = passage(&format!("--glitch {case}")).finished.exits(1));
}

fn lamps_bells_and_booms_that_are_plainly_wrong_fail() {
    let cases = [
        "--red_shift 0",
        "--red_shift 0.1",
        "--bell_stop -1.1",
        "--warning_end -1.2",
        "--flip bell2 enters 0.2 3.5",
        "--flip right.down clears 0 0.5",
    ];
    each(cases, |case| _ = passage(case).finished.exits(1));
}

fn a_pre_ring_10_ms_short_never_passes_over_a_round_trip_of_25_ms() {
    // Each reaction time puts the edges elsewhere between the polls.
    each(0..12, |step| {
        let scratch = Scratch::new();
        let reaction = 0.2 + f64::from(step) * 0.0021;
        let _controller = controller(&scratch, &format!("--pre_ring 0.89 --reaction {reaction}"));
        let _relay = Relay::insert(&scratch, Duration::from_micros(12_500), |_| {});
        let short = Passage::run(&scratch);
        assert!(short.measurements("pre_ring").iter().all(|found| found["verdict"] != "pass"));
        short.holds("pre_ring", 0.89);
        assert_ne!(short.finished.status, Some(0));
    });
}
