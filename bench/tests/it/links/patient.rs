//! A site for tests in real time, whose verdicts do not depend on the host's scheduling.
//!
//! The host may hold up the bench or the controller for 300 ms at any moment. So each time of a
//! sound controller lies further than that inside its limit, and each wrong one further outside.

use super::stand::{Running, example};
use crate::support::Scratch;

/// The lamps flash slowly, as a gap that could hide one of their phases decides nothing.
pub const LIMITS: &str = "\
times: { pre_ring: 1.5 s, barrier_travel: 1.4 s, approach: 4.5 s, annulment: 20 s }
limits:
  reaction: { max: 1.2 s }
  pre_ring: { min: 0.9 s, max: 2.3 s }
  lowering: { min: 0.8 s, max: 2 s }
  raising: { min: 0.8 s, max: 2 s }
  warning_time: { min: 2.5 s }
  closed_before_train: { min: 0.2 s }
  red_rate: { min: 20 /min, max: 36 /min }
  white_rate: { min: 20 /min, max: 36 /min }
  duty: { min: 25 %, max: 75 % }
  bell_stop: { max: 2 s }
  release: { min: 0 s, max: 2.5 s }
  warning_end: { max: 2 s }
  white_return: { max: 2.5 s }
  handover: { max: 500 ms }
  observation_gap: { max: 600 ms }
  stimulus_lateness: { max: 1 s }
";

/// In seconds, as in [`LIMITS`].
pub const PRE_RING: f64 = 1.5;

/// The names are those of the example rigs. A train is at `PB2` 4.5 s after its first wheel.
const LAYOUT: &str = "\
format: 1
id: PATIENT
category: 3ZBI
km: 1.002
edges: [1.000, 1.004]
line: { speed: 36 km/h, slowest: 18 km/h, longest_train: 45 m }
counting_points: { PB1: 0.950, PB2: 0.995, PB3: 1.009, PB4: 1.054 }
sections:
  T1: [PB1, PB3]
  T2: [PB2, PB4]
approaches: { up: [T1], down: [T2] }
heads: [A, B]
bells: [A]
barriers: [A, B]
";

/// Copies an example to `rig.yaml`, at this site. It polls gently, as many tests share the host.
pub fn rig(scratch: &Scratch, name: &str) -> String {
    scratch.write("site.yaml", format!("{LAYOUT}{LIMITS}"));
    let rig = example(scratch, name).replace("SHORT", "site.yaml");
    let rig = regex::Regex::new(r"poll: \d+ ms").unwrap().replace_all(&rig, "poll: 20 ms");
    scratch.write("rig.yaml", &*rig);
    rig.into_owned()
}

/// Serves `rig.yaml`. The simulator puts a wrong time only just outside its limit, so it is shown
/// wider limits than the bench.
pub fn simulate(scratch: &Scratch, fault: Option<&str>) -> Running {
    let site = scratch.read("site.yaml");
    let wider = site.replace("min: 0.9 s", "min: 0.3 s").replace("s, max: 2 s", "s, max: 2.8 s");
    scratch.write("site.yaml", wider);
    let mut command = scratch.command(&["simulate", "--rig", "rig.yaml"]);
    command.args(fault.into_iter().flat_map(|fault| ["--fault", fault]));
    command.env("RUST_LOG", "pzs_drivers::serve::can=debug");
    let simulator = Running::start(command).once_it_says("serving");
    scratch.write("site.yaml", site);
    simulator
}

/// Ends the simulator, and gives the most that it has sent a CAN frame too late, in seconds.
pub fn overrun(simulator: Running) -> f64 {
    let log = simulator.signal("TERM").stderr;
    let amounts = log.split("overran its input_delay by ").skip(1);
    amounts.map(|rest| rest.split(' ').next().unwrap().parse().unwrap()).fold(0.0, f64::max)
}
