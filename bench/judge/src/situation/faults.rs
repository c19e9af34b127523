//! The supply, the booms, and the states that faults bring.

use super::{Allowed, Bounds, Call, Inputs};
use crate::trace::Cond;
use pzs_model::signal::HeadPorts;

#[derive(Clone, Debug)]
pub struct Supply {
    pub mains_lost: Cond,
    pub battery_low: Cond,
    /// No mains, and a battery too flat to count on.
    pub out: Cond,
    /// It has a supply, and has had its time to start.
    pub working: Cond,
}

impl Supply {
    pub(super) fn of(inputs: &Inputs) -> Self {
        let Inputs { site, ports, trace, .. } = *inputs;
        let [battery_low, flat] = match ports.battery.zip(site.supply) {
            Some((battery, supply)) => [supply.low_volts, supply.lowest_volts]
                .map(|level| trace.course(battery, |volts| volts < level)),
            None => [false; 2].map(Cond::constant),
        };
        let mains_lost = ports.mains.map_or(Cond::constant(false), |mains| inputs.on(mains).not());
        let out = mains_lost.and(&flat);
        Self {
            mains_lost,
            battery_low,
            working: out.lingering(site.limits.restart.longest()).not(),
            out,
        }
    }
}

#[derive(Clone, Debug)]
pub struct Boom {
    /// From its end positions. Where the rig watches none, from the times that it is allowed.
    pub up: Bounds,
    pub down: Bounds,
    pub jammed: Cond,
    pub broken: Cond,
    /// Jammed, and not where it should be in time.
    pub overdue: Bounds,
}

impl Boom {
    pub(super) fn of(index: usize, inputs: &Inputs, allowed: &Allowed, call: &Call) -> Self {
        let Inputs { site, trace, .. } = *inputs;
        let (ports, call) = (inputs.ports.barriers[index], &call.on);
        let (jammed, broken) = (inputs.on(ports.jam), inputs.on_if(ports.broken));
        let (pre_ring, timeout) = (site.pre_ring_of(index), site.behaviour.boom_timeout);
        let moving_freely = || call.surely.unless(&jammed).unless(&broken);
        let perhaps_off_top = || call.possibly.or(&jammed).or(&broken).lingering(allowed.opening);
        let up = inputs.watched(ports.up).unwrap_or_else(|| Bounds {
            surely: perhaps_off_top().not(),
            possibly: moving_freely().held_for(allowed.reaction + pre_ring.longest()).not(),
        });
        let down = inputs.watched(ports.down).unwrap_or_else(|| Bounds {
            surely: moving_freely().held_for(allowed.closing),
            possibly: perhaps_off_top(),
        });
        if jammed.is_never() {
            return Self { up, down, jammed, broken, overdue: Bounds::never() };
        }

        // Without the command, the pre-ring may have ended anywhere within its limit.
        let driven = match trace.is_watched(ports.lower) {
            true => {
                let driven = inputs.on(ports.lower);
                let still_driven = driven.latched_until(&call.surely.not());
                // Just after a break in the call, the command may be the last one's, about to drop.
                let for_this_call = driven.and(&call.surely.held_for(allowed.notice));
                let surely = for_this_call
                    .latched_until(&call.surely.not())
                    .and(&call.surely.held_for(pre_ring.shortest()));
                Bounds { surely, possibly: driven.or(&still_driven) }
            }
            false => Bounds {
                surely: call.surely.held_for(allowed.reaction + pre_ring.longest()),
                possibly: call.possibly.held_for(pre_ring.shortest()),
            },
        };
        let late = driven.unless(&down);
        let held_back = jammed.lingering(allowed.closing);
        // A controller may also fail a boom that does not rise, and keep either fault until the
        // boom is free and in its place.
        // Its time counts from the command, wherever on its way the boom jams.
        let timed_out = |on_its_way: &Cond| on_its_way.held_for(timeout - allowed.reaction);
        let not_rising =
            timed_out(&up.surely.or(&call.surely).not()).and(&jammed.lingering(allowed.opening));
        let noticed = timed_out(&late.possibly).and(&held_back).or(&not_rising);
        let in_place = down.surely.and(&call.surely).or(&up.surely.unless(&call.possibly));
        let surely = late.surely.held_for(timeout).and(&held_back);
        let possibly = noticed.or(&surely).latched_until(&in_place.unless(&jammed));
        Self { up, down, jammed, broken, overdue: Bounds { surely, possibly } }
    }
}

/// The degraded state, and the failed one.
pub(super) fn states(inputs: &Inputs, supply: &Supply, booms: &[Boom]) -> (Bounds, Bounds) {
    let Inputs { site, ports, .. } = *inputs;
    let reds_out = |head: &HeadPorts| head.reds.map(|red| inputs.on(red.fault));
    let a_red_out = Cond::any(ports.heads.iter().flat_map(reds_out));
    let dark_head = Cond::any(ports.heads.iter().map(|head| Cond::all(reds_out(head))));
    let one_red_out = ports.heads.iter().map(reds_out).map(|[a, b]| a.or(&b).unless(&a.and(&b)));
    let white_out = Cond::any(ports.whites().map(|white| inputs.on(white.fault)));

    let (mut degraded, mut failed) = (white_out.clone(), dark_head.or(&supply.battery_low));
    for (fault, fails) in [
        (&Cond::any(one_red_out), site.behaviour.one_red_out_fails),
        (&supply.mains_lost, site.behaviour.mains_loss_fails),
    ] {
        let state = if fails { &mut failed } else { &mut degraded };
        *state = state.or(fault);
    }
    let of_booms = booms.iter().map(|boom| boom.overdue.or(&Bounds::exactly(boom.broken.clone())));
    // A controller may show the lesser state beside the greater.
    let degraded =
        Bounds { surely: degraded, possibly: white_out.or(&a_red_out).or(&supply.mains_lost) };
    (degraded, Bounds::any(of_booms).or(&Bounds::exactly(failed)))
}
