//! Where a controller may stop a warning and begin it anew, so soon that the lamps seem never to
//! have stopped. Every rule that counts from a warning's start, or measures its rhythm, asks here.

use crate::crossing::Crossing;
use crate::situation::Bounds;
use crate::trace::Cond;
use pzs_time::Time;

/// The longest that the reds are dark within one warning, and may take to notice its end.
fn between_flashes(c: &Crossing) -> Time {
    c.warning_end() + c.trace.pause(c.ports.heads[0].reds[0].lit)
}

/// The first moments of a warning that follows another within the time between two flashes.
pub(super) fn follows_another(c: &Crossing) -> Cond {
    c.warning_is_due().surely.resuming(between_flashes(c), c.reaction()).surely()
}

/// The call has had no break that would let the controller start afresh.
pub(super) fn call_is_unbroken(c: &Crossing) -> Cond {
    c.is().call.on.possibly.unless(&c.is().call.broken_off)
}

/// The same, and nor could the controller have taken it to come and go.
pub(super) fn call_is_steady(c: &Crossing) -> Cond {
    call_is_unbroken(c).unless(&c.is().call.wavering)
}

/// A flasher whose cause comes back within `gap`, or is in doubt, may start anew, out of step with
/// its last flash.
pub(super) fn in_step(c: &Crossing, cause: &Bounds, gap: Time) -> Cond {
    let resumes = |cond: &Cond| cond.resuming(gap, c.reaction());
    let in_doubt = c.is().call.in_doubt.unless(&cause.surely).lingering(c.reaction());
    resumes(&cause.surely).or(&resumes(&cause.possibly)).or(&in_doubt).surely().not()
}

/// The reds may also stop where the booms come up before a new call has been noticed, and where
/// the call wavers.
pub(super) fn reds_in_step(c: &Crossing) -> Cond {
    let work_out = || {
        let (call, boom) = (&c.is().call, &c.boom_in_the_way().surely);
        let unnoticed = call.on.surely.unless(&call.on.surely.held_for(c.reaction()));
        let just_up = boom.lingering(c.warning_end()).unless(boom);
        let may_stop = unnoticed.and(&just_up).or(&call.wavering.unless(boom));
        in_step(c, &c.warning_is_due(), c.is().allowed.notice + between_flashes(c))
            .unless(&may_stop.surely().lingering(c.reaction()))
    };
    c.kept.reds_in_step.get_or_init(work_out).clone()
}
