//! Watches a sound controller, and notes which constructed faults could have acted. A fault acts
//! first on a controller that is still sound, so one that is not noted would have changed nothing.

use super::conditions::Condition;
use super::inputs::Input;
use super::outputs::Group;
use super::{Flaw, Recipe, When};
use crate::clock::{Relay, Since};
use crate::design::Design;
use crate::faults::{Fault, Scene, Stage, minutes};
use std::time::Duration;

/// A bit for each [`Condition`].
type Conditions = u64;

pub struct Survey {
    conditions: Vec<(Condition, Relay)>,
    met: Conditions,
    groups: Vec<(Group, Part)>,
    inputs: Vec<(&'static Input, Part)>,
}

/// What a group of outputs or an input did, and under which conditions.
#[derive(Default)]
struct Part {
    active: Conditions,
    /// Of a group: not wholly on.
    idle: Conditions,
    /// A group changed, or a wire of an input came to rest.
    changed: Conditions,
    before: u64,
    since: Since,
    longest: Duration,
}

impl Part {
    fn watch(&mut self, active: bool, changed: bool, now: Conditions, scene: &Scene) {
        self.active |= if active { now } else { 0 };
        self.changed |= if changed { now } else { 0 };
        let lasted = self.since.0.map_or(Duration::ZERO, |since| scene.clock.now() - since);
        self.longest = self.longest.max(lasted);
        self.since.watch(active && scene.controller.running(), scene.clock);
    }
}

impl Survey {
    pub(crate) fn new(design: &Design) -> Self {
        let conditions = Condition::all().filter(|it| it.applies_to(design));
        let groups = Group::all().filter(|group| group.applies_to(design));
        let inputs = Input::all().filter(|input| (input.applies)(design));
        Self {
            conditions: conditions.map(|it| (it, Relay::default())).collect(),
            met: 0,
            groups: groups.map(|group| (group, Part::default())).collect(),
            inputs: inputs.map(|input| (input, Part::default())).collect(),
        }
    }

    pub(crate) fn watch(&mut self, scene: &mut Scene) {
        let stage = scene.stage;
        let now = self.conditions.iter_mut().fold(0, |now, (condition, relay)| {
            now | u64::from(condition.in_force(scene, relay)) << condition.0
        });
        self.met |= now;
        for (input, part) in &mut self.inputs {
            if input.stage == stage {
                let active = input.read(scene);
                let ended = std::mem::replace(&mut part.before, active) & !active != 0;
                part.watch(active != 0, ended, now, scene);
            } else if stage == Stage::Outputs && part.before != 0 {
                // A phase that has just begun finds the input as it was last read.
                part.active |= now;
            }
        }
        for (group, part) in self.groups.iter_mut().filter(|_| stage == Stage::Outputs) {
            let mut state = 0_u64;
            match group.flasher(scene) {
                Some(Since(start)) => state = start.map_or(0, |it| it.as_nanos() as u64 + 1),
                None => group.each_wire(scene.outputs, |wire| {
                    state = state.rotate_left(1) ^ u64::from(*wire);
                }),
            }
            let changed = std::mem::replace(&mut part.before, state) != state;
            part.idle |= if group.is_wholly_on(scene) { 0 } else { now };
            part.watch(group.is_active(scene), changed, now, scene);
        }
    }

    /// False only for a constructed fault that would have left everything as it was.
    pub fn may_change(&self, fault: &Fault) -> bool {
        fault.recipe().is_none_or(|recipe| self.acts(recipe))
    }

    /// Whether the fault was put to the test: its condition came about and, if it is one of an
    /// input, met that input. An output is there to be seen at any time.
    pub fn gave_occasion(&self, fault: &Fault) -> bool {
        match fault.recipe() {
            Some(Recipe {
                flaw: Flaw::On(_) | Flaw::Off(_) | Flaw::Late(_),
                when: When::Under(it),
            }) => self.met & 1 << it.0 != 0,
            _ => self.may_change(fault),
        }
    }

    fn acts(&self, Recipe { flaw, when }: Recipe) -> bool {
        let part = match flaw {
            Flaw::On(group) | Flaw::Off(group) | Flaw::Late(group) => {
                self.groups.iter().find(|it| it.0 == group).map(|it| &it.1)
            }
            Flaw::Ignored(input) | Flaw::Latched(input) => {
                self.inputs.iter().find(|it| it.0.name == input.name).map(|it| &it.1)
            }
        };
        part.is_some_and(|part| {
            let under = match flaw {
                Flaw::On(_) => part.idle,
                Flaw::Off(_) | Flaw::Ignored(_) => part.active,
                Flaw::Late(_) | Flaw::Latched(_) => part.changed,
            };
            match when {
                When::Under(condition) => under & 1 << condition.0 != 0,
                When::After(time) => part.longest >= minutes(time),
            }
        })
    }
}
