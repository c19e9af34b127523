//! What the bench's own faults excuse. Each covers one output, and ends once that has had its time
//! to recover.

use crate::Aspect;
use crate::crossing::Crossing;
use crate::trace::Cond;
use pzs_model::signal::SignalId;

impl Crossing<'_> {
    /// When the output cannot be held to the aspect, whatever the rule.
    pub fn excuse(&self, signal: SignalId, aspect: Aspect) -> Cond {
        // No fault excuses a lamp for being lit, or a boom for being driven.
        let lit = aspect != Aspect::Off;
        if let Some(lamp) = self.ports.reds().chain(self.ports.whites()).find(|it| it.lit == signal)
        {
            return if lit { self.lamp_out(lamp) } else { Cond::constant(false) };
        }
        for (ports, boom) in self.ports.barriers.iter().zip(&self.is().booms) {
            let fault = match signal {
                _ if signal == ports.up || signal == ports.down => boom.jammed.or(&boom.broken),
                _ if signal == ports.lower && lit => boom.overdue.possibly.or(&boom.broken),
                _ if Some(signal) == ports.lamp && lit => boom.broken.clone(),
                _ => continue,
            };
            return fault.lingering(self.is().allowed.closing);
        }
        Cond::constant(false)
    }

    /// `when`, less the output's own faults and any time without supply.
    pub(super) fn unexcused(&self, when: &Cond, signal: SignalId, aspect: Aspect) -> Cond {
        when.unless(&self.is().supply.working.not()).unless(&self.excuse(signal, aspect))
    }
}
