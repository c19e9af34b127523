//! The phases of a passage. Trains and set times bring them about, so a phase is where a sound
//! crossing with no fault or command would be.

use pzs_locales::{Message, message};

pub struct Phase {
    pub key: &'static str,
    pub label: Message,
    pub needs_barriers: bool,
    pub brought_by: &'static [&'static str],
    /// Until the line is clear.
    pub left_by: &'static [&'static str],
}

const TO_APPROACH: &str = "a railcar runs <direction> at line speed and stops in the approach";
const TO_ROAD: &str = "a railcar runs <direction> at line speed and stops on the road";
const TO_DEPARTURE: &str =
    "a railcar runs <direction> at line speed and stops in the departure section";
const STOPPED: &str = "the train has stopped";
const CLOSES: &str = "the crossing has had time to close";
const OPENS: &str = "the crossing has had time to open";
const RUNS_ON: &str = "<which> runs on at line speed";
const LEFT: &str = "<which> has left";
/// An override may just have ended, and no train may go on before the crossing could close for it.
const GOES_THROUGH: &[&str] = &[CLOSES, RUNS_ON, LEFT];

pub const AT_REST: usize = 0;

#[rustfmt::skip]
pub static PHASES: [Phase; 7] = [
    Phase { key: "rest", label: message!("phase-rest"), needs_barriers: false,
        brought_by: &[], left_by: &[] },
    Phase { key: "pre-ring", label: message!("phase-pre-ring"), needs_barriers: false,
        brought_by: &[TO_APPROACH, "it is time for the pre-ring"], left_by: GOES_THROUGH },
    Phase { key: "lowering", label: message!("phase-lowering"), needs_barriers: true,
        brought_by: &[TO_APPROACH, "it is time for the booms to come down"], left_by: GOES_THROUGH },
    Phase { key: "closed", label: message!("phase-closed"), needs_barriers: false,
        brought_by: &[TO_APPROACH, STOPPED, CLOSES], left_by: GOES_THROUGH },
    Phase { key: "road", label: message!("phase-road"), needs_barriers: false,
        brought_by: &[TO_ROAD, STOPPED], left_by: GOES_THROUGH },
    Phase { key: "rising", label: message!("phase-rising"), needs_barriers: true,
        brought_by: &[TO_DEPARTURE, "it is time for the booms to rise"], left_by: &[OPENS, RUNS_ON, LEFT] },
    Phase { key: "annulment", label: message!("phase-annulment"), needs_barriers: false,
        brought_by: &[TO_DEPARTURE, STOPPED, OPENS], left_by: &[OPENS, RUNS_ON, LEFT] },
];
