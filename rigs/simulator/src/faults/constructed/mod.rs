//! Wrong controllers that nobody picked: every part, wrong in every way, under every condition.
//!
//! Many of them are not wrong at all, such as bells that are off at rest. Telling which is the
//! selftest's work.

mod conditions;
mod inputs;
mod outputs;
mod survey;

pub(super) use outputs::DelayLine;
pub use survey::Survey;

use super::{Effect, Fault, Scene, Stage, always, fault, minutes};
use crate::design::Design;
use conditions::Condition;
use inputs::Input;
use outputs::Group;
use std::sync::LazyLock;
use std::time::Duration;

const TIMEOUT_MINUTES: [u64; 3] = [5, 15, 25];
/// A controller sees its own change of phase in its next scan.
const SCAN: Duration = Duration::from_millis(1);

#[derive(Clone, Copy)]
pub(super) struct Recipe {
    flaw: Flaw,
    when: When,
}

#[derive(Clone, Copy)]
enum Flaw {
    On(Group),
    Off(Group),
    Late(Group),
    Ignored(&'static Input),
    Latched(&'static Input),
}

#[derive(Clone, Copy)]
enum When {
    Under(Condition),
    /// The group or input itself has been active for so many minutes.
    After(u64),
}

/// Each is named `PART-FLAW-under-CONDITION` or `PART-times-out-after-N-min`.
pub fn constructed() -> impl Iterator<Item = &'static Fault> {
    static ALL: LazyLock<Vec<Fault>> = LazyLock::new(|| recipes().map(Recipe::fault).collect());
    ALL.iter()
}

fn recipes() -> impl Iterator<Item = Recipe> {
    let of_outputs = Group::all().flat_map(|it| [Flaw::On(it), Flaw::Off(it), Flaw::Late(it)]);
    let flaws = of_outputs
        .chain(Input::all().map(Flaw::Ignored))
        .chain(Input::all().filter(|input| input.is_wire()).map(Flaw::Latched));
    let lasting = (Group::all().filter(|group| group.lasts()).map(Flaw::Off))
        .chain(Input::all().filter(|input| input.lasts()).map(Flaw::Ignored));
    flaws
        .flat_map(|flaw| Condition::all().map(move |it| Recipe { flaw, when: When::Under(it) }))
        .chain(
            lasting
                .flat_map(|flaw| TIMEOUT_MINUTES.map(|it| Recipe { flaw, when: When::After(it) })),
        )
}

impl Recipe {
    fn fault(self) -> Fault {
        let (kind, part, how) = match self.flaw {
            Flaw::On(group) => ("Output", group.name(), "on"),
            Flaw::Off(group) => ("Output", group.name(), "off"),
            Flaw::Late(group) => ("Output", group.name(), "late"),
            Flaw::Ignored(input) => ("Input", input.name.to_owned(), "ignored"),
            Flaw::Latched(input) => ("Input", input.name.to_owned(), "latched"),
        };
        let (name, what) = match self.when {
            When::Under(it) => (
                format!("{part}-{how}-under-{}", it.name()),
                format!("{kind} `{part}` is {how} while {}.", it.words()),
            ),
            When::After(time) => (
                format!("{part}-times-out-after-{time}-min"),
                format!("{kind} `{part}` is {how} once it has been active for {time} minutes."),
            ),
        };
        // They are made once, and last as long as the written ones.
        fault(name.leak(), what.leak(), "", always, Effect::Constructed(self))
    }

    fn condition(self) -> Option<Condition> {
        if let When::Under(condition) = self.when { Some(condition) } else { None }
    }

    pub fn applies_to(self, design: &Design) -> bool {
        let has_part = match self.flaw {
            Flaw::On(group) | Flaw::Off(group) | Flaw::Late(group) => group.applies_to(design),
            Flaw::Ignored(input) | Flaw::Latched(input) => (input.applies)(design),
        };
        has_part && self.condition().is_none_or(|it| it.applies_to(design))
    }

    pub fn reads_neighbour(self) -> bool {
        self.condition().is_some_and(Condition::is_neighbours)
    }

    pub fn act(self, scene: &mut Scene) {
        match self.flaw {
            Flaw::On(group) | Flaw::Off(group) | Flaw::Late(group) => {
                if scene.stage == Stage::Outputs {
                    self.spoil_outputs(group, scene);
                }
            }
            Flaw::Ignored(input) | Flaw::Latched(input) => {
                if scene.stage == input.stage {
                    self.spoil_input(input, scene);
                } else if scene.stage == Stage::Outputs && self.is_stale(scene) {
                    scene.clock.reached(scene.clock.now() + SCAN);
                }
            }
        }
    }

    /// Whether the flaw is in force, for a part that is `active` or not.
    fn in_force(self, scene: &mut Scene, active: bool) -> bool {
        match self.when {
            When::Under(condition) => {
                let mut relay = scene.memory.relay;
                let in_force = condition.in_force(scene, &mut relay);
                scene.memory.relay = relay;
                in_force
            }
            When::After(time) => scene.held(active && scene.controller.running(), minutes(time)),
        }
    }

    fn spoil_outputs(self, group: Group, scene: &mut Scene) {
        let active = group.is_active(scene);
        let in_force = self.in_force(scene, active);
        match self.flaw {
            Flaw::Late(_) => group.delay(scene, in_force),
            Flaw::On(_) => group.turn_on(scene, in_force),
            _ if in_force => group.turn_off(scene),
            _ => {}
        }
    }

    fn spoil_input(self, input: &Input, scene: &mut Scene) {
        let active = input.read(scene);
        let in_force = self.in_force(scene, active != 0);
        let read = match self.flaw {
            _ if !in_force => active,
            Flaw::Latched(_) => active | scene.memory.wires,
            _ => 0,
        };
        (scene.memory.wires, scene.memory.latch) = (read, in_force);
        scene.memory.before = read != active;
        if read != active {
            input.write(scene, read);
        }
    }

    /// Whether this scan has ended a phase under which an input was misread, or begun one.
    fn is_stale(self, scene: &Scene) -> bool {
        let matters = scene.memory.before || scene.memory.wires != 0;
        let phase = self.condition().filter(|it| !it.is_slow());
        matters && phase.is_some_and(|it| it.holds_in(scene) != scene.memory.latch)
    }
}
