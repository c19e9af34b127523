//! A small crossing served over Modbus, whose door only a person can open.

use crate::links::stand::{Running, example, free_port};
use crate::support::{Scratch, checkout};

const FEATURE: &str = "\
Feature: The house

  @id:door
  Scenario: The door <b>opens</b>
    Given the crossing is at rest
    When the door is opened
    Then the open door is indicated in time

  @id:earthing
  Scenario: Earthing
    Given the crossing is at rest
    Then the earthing resistance is within its limit

  @id:signs
  Scenario: Signs
    Given the crossing is at rest
    Then the signs and the crossing's number are in place

  @id:silence
  Scenario: A long silence
    Given the crossing is at rest
    When traffic silence is switched on
    And 600 s pass
    Then the crossing stays open
";

/// The host may stall for 300 ms, which must decide nothing. No train comes and there is no white,
/// so no lamp flashes, and the reds' narrow limits only say that such a gap can hide no flash.
const HOUSE: &str = "\
equipment: [door_contact]
indications: [door_open]
commands: [traffic_silence]
limits:
  indication: { max: 8 s }
  closed_before_train: { min: 0.3 s }
  red_rate: { min: 58 /min, max: 62 /min }
  duty: { min: 48 %, max: 52 % }
  observation_gap: { max: 600 ms }
  stimulus_lateness: { max: 1 s }
";

/// The arguments that run the house's procedures on its rig.
pub const YARD: [&str; 3] = ["--rig", "by-hand.yaml", "house.feature"];

pub struct Yard {
    pub scratch: Scratch,
    _controller: Running,
}

impl Yard {
    /// `rig.yaml` has the door on a module of its own, which `hand.yaml` has alone.
    pub fn new() -> Self {
        let scratch = Scratch::new();
        let site = std::fs::read_to_string(checkout("rigs/sites/short.yaml")).unwrap();
        let (layout, _) = site.split_once("limits:\n").unwrap();
        scratch.write("yard.yaml", layout.replace("3ZBI", "3ZNI") + HOUSE);
        scratch.write("house.feature", FEATURE);
        let wired = example(&scratch, "modbus-tcp").replace("SHORT", "yard.yaml").replace(
            "observations:\n",
            "  command.traffic_silence: { device: io, coil: 8 }\nobservations:\n  \
             indication.door_open: { device: io, discrete_input: 4 }\n",
        );
        let lines = wired.split_inclusive('\n');
        let wired: String = lines.filter(|line| !line.contains(".white:")).collect();
        let module = format!("{{ modbus_tcp: {{ address: \"127.0.0.1:{}\" }} }}", free_port());
        let with_door = |rig: &str, device: &str, address: &str| {
            let door = format!("stimuli:\n  door.open: {{ device: person{address} }}\n");
            rig.replace("stimuli:\n", &format!("  person: {device}\n{door}"))
        };
        let bare = "format: 1\nname: hand\nuse: simulation\nsite: yard.yaml\ndevices:\nstimuli:\n";
        scratch.write("rig.yaml", with_door(&wired, &module, ", coil: 0"));
        scratch.write("hand.yaml", with_door(bare, &module, ", coil: 0"));
        scratch.write("by-hand.yaml", with_door(&wired, "{ manual: {} }", ""));
        Self { _controller: Running::simulate(&scratch, &[]), scratch }
    }

    /// As the person would, behind the bench's back.
    pub fn set_door(&self, to: &str) {
        self.scratch.run(&["io", "set", "--rig", "hand.yaml", "door.open", to, "--keep"]).exits(0);
    }
}
