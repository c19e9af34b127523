//! The booms, their commands and their lamps.

use super::anew::{call_is_steady, call_is_unbroken, reds_in_step};
use super::safety::may_go_down;
use super::warning::train_at_road;
use super::{Chapter, RULE, Rule};
use crate::Aspect::{Flashing, Off, On};
use crate::crossing::Crossing;
use crate::findings::Subject;
use crate::trace::Sight;
use pzs_locales::message;
use pzs_model::signal::BarrierPorts;
use pzs_model::site::Origin::Design;

pub(super) static CHAPTER: Chapter = Chapter {
    title: message!("rules-booms"),
    rules: &[
        &PRE_RING,
        &BOOMS_CLOSE,
        &LOWERING,
        &CLOSED_BEFORE_TRAIN,
        &BOOMS_OPEN,
        &RAISING,
        &END_POSITIONS,
        &BOOM_LAMPS,
        &BOOM_LAMPS_WITH_REDS,
    ],
};

fn booms<'a>(
    c: &Crossing<'a>,
) -> impl Iterator<Item = (usize, &'a str, &'a BarrierPorts)> + use<'a> {
    let named = c.site.barriers.iter().zip(&c.ports.barriers).enumerate();
    named.map(|(index, (boom, ports))| (index, boom.name.as_str(), ports))
}

/// The bench does not measure a travel that it plays itself.
fn real_booms<'a>(
    c: &Crossing<'a>,
) -> impl Iterator<Item = (usize, &'a str, &'a BarrierPorts)> + use<'a> {
    let trace = c.trace;
    booms(c).filter(move |(.., ports)| trace.sight(ports.down) != Sight::Played)
}

pub static PRE_RING: Rule = Rule {
    number: 38,
    id: "pre-ring",
    origin: Design,
    requirement: "pre-ring",
    limits: &["pre_ring", "exit_pre_ring"],
    says: message!("rule-pre-ring"),
    but: Some(message!("rule-pre-ring-but")),
    needs: message!("has-barriers"),
    demands: |c, must| {
        let is = c.is();
        let first_red = c.first_red();
        let began_off_top =
            is.off_top.possibly.unless(&first_red.cond).surely().lingering(c.reaction());
        for (boom, name, ports) in booms(c) {
            must.time(
                Subject::new(name, ports.up),
                &first_red,
                c.turns(ports.up, Off),
                c.site.pre_ring_of(boom),
            )
            .while_starting_too()
            .only_while(&call_is_steady(c))
            .unless(&is.supply.out.or(&began_off_top).or(&c.warning_is_hidden()))
            .unless(&c.excuse(ports.up, Off));
        }
    },
};

static BOOMS_CLOSE: Rule = Rule {
    number: 39,
    id: "booms-close",
    origin: Design,
    requirement: "boom-travel",
    limits: &["reaction", "pre_ring", "exit_pre_ring", "lowering"],
    says: message!("rule-booms-close"),
    needs: message!("has-barriers"),
    demands: |c, must| {
        let called = &c.is().call.on.surely;
        for (boom, _, ports) in booms(c) {
            let pre_ring_over = c.reaction() + c.site.pre_ring_of(boom).longest();
            must.hold(ports.lower, On, called).within(pre_ring_over);
            must.hold(ports.up, Off, called).within(pre_ring_over);
            must.hold(ports.down, On, called).within(pre_ring_over + c.limits.lowering.longest());
        }
    },
    ..RULE
};

pub static LOWERING: Rule = Rule {
    number: 40,
    id: "lowering",
    origin: Design,
    requirement: "boom-travel",
    limits: &["lowering"],
    says: message!("rule-lowering"),
    but: Some(message!("rule-but-travel")),
    needs: message!("has-real-drives"),
    demands: |c, must| {
        for (_, name, ports) in real_booms(c) {
            must.time(
                Subject::new(name, ports.down),
                &c.turns(ports.up, Off),
                c.turns(ports.down, On),
                &c.limits.lowering,
            )
            .only_while(&call_is_unbroken(c));
        }
    },
};

pub static CLOSED_BEFORE_TRAIN: Rule = Rule {
    number: 41,
    id: "closed-before-train",
    requirement: "closed-before-train",
    limits: &["closed_before_train"],
    says: message!("rule-closed-before-train"),
    but: Some(message!("rule-but-hurried")),
    needs: message!("has-barriers"),
    demands: |c, must| {
        for (_, name, ports) in booms(c) {
            must.time(
                Subject::new(name, ports.down),
                &c.turns(ports.down, On),
                train_at_road(c),
                &c.limits.closed_before_train,
            )
            .unless(&c.is().call.hurried);
        }
    },
    ..RULE
};

static BOOMS_OPEN: Rule = Rule {
    number: 42,
    id: "booms-open",
    requirement: "rest",
    limits: &["release", "reaction", "raising"],
    says: message!("rule-booms-open"),
    needs: message!("has-barriers"),
    demands: |c, must| {
        let (call, notice) = (&c.is().call.on, c.is().allowed.notice);
        let (uncalled, warning) = (call.possibly.not(), c.warning().possibly);
        for (boom, _, ports) in booms(c) {
            // The command comes before the boom moves.
            let in_pre_ring = call.possibly.unless(&may_go_down(c, boom, &warning, c.reaction()));
            must.hold(ports.lower, Off, &in_pre_ring);
            must.hold(ports.lower, Off, &uncalled).within(notice);
            must.hold(ports.down, Off, &uncalled).within(notice).after_any_pulses();
            must.hold(ports.up, On, &uncalled)
                .within(notice + c.limits.raising.longest())
                .after_any_pulses();
        }
    },
    ..RULE
};

pub static RAISING: Rule = Rule {
    number: 43,
    id: "raising",
    origin: Design,
    requirement: "boom-travel",
    limits: &["raising"],
    says: message!("rule-raising"),
    but: Some(message!("rule-but-travel")),
    needs: message!("has-real-drives"),
    demands: |c, must| {
        for (_, name, ports) in real_booms(c) {
            let [leaves, back] = [c.turns(ports.down, On).ends(), c.turns(ports.up, Off).ends()];
            must.time(Subject::new(name, ports.down), &leaves, back, &c.limits.raising)
                .unless(&c.is().call.on.possibly);
        }
    },
};

static END_POSITIONS: Rule = Rule {
    number: 44,
    id: "end-positions",
    requirement: "boom-travel",
    limits: &["lowering", "raising"],
    says: message!("rule-end-positions"),
    needs: message!("has-barriers"),
    demands: |c, must| {
        for ((_, _, ports), boom) in booms(c).zip(&c.is().booms) {
            must.hold(ports.down, Off, &boom.up.surely.lingering(c.limits.lowering.shortest()));
            must.hold(ports.up, Off, &boom.down.surely.lingering(c.limits.raising.shortest()));
        }
    },
    ..RULE
};

pub static BOOM_LAMPS: Rule = Rule {
    number: 45,
    id: "boom-lamps",
    origin: Design,
    requirement: "boom-lamps",
    limits: &["handover"],
    says: message!("rule-boom-lamps"),
    needs: message!("has-boom-lamps"),
    demands: |c, must| {
        for (ports, boom) in c.ports.barriers.iter().zip(&c.is().booms) {
            let Some(lamp) = ports.lamp else { continue };
            let in_the_way = match c.site.behaviour.reds_until_booms_up {
                true => boom.up.possibly.not(),
                false => boom.down.surely.and(&c.warning_is_due().surely),
            };
            must.hold(lamp, Flashing, &in_the_way);
            must.rests_on.push(if c.site.behaviour.reds_until_booms_up {
                ports.up
            } else {
                ports.down
            });
        }
    },
    ..RULE
};

static BOOM_LAMPS_WITH_REDS: Rule = Rule {
    number: 46,
    id: "boom-lamps-with-reds",
    requirement: "boom-lamps",
    limits: &["reaction", "warning_end", "red_rate", "duty"],
    says: message!("rule-boom-lamps-with-reds"),
    needs: message!("has-boom-lamps"),
    demands: |c, must| {
        for (name, lamp) in booms(c).filter_map(|(_, name, ports)| Some((name, ports.lamp?))) {
            must.hold(lamp, Flashing, &c.is().call.on.surely).within(c.reaction());
            must.hold(lamp, Off, &c.warning_is_over()).within(c.warning_end());
            for limit in [&c.limits.red_rate, &c.limits.duty] {
                must.keep(Subject::new(format!("boom_lamp.{name}"), lamp), limit, &reds_in_step(c));
            }
        }
    },
    ..RULE
};
