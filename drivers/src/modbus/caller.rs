//! Calls to one unit, each matched with its own reply.

use super::Table;
use super::blocks::Block;
use super::codec::Call;
use super::line::{Connection, Peer};
use crate::{Fault, Interval, Time};

/// RTU frames carry no number, so a late reply looks like the answer to the next read. After any
/// failure the unit must first answer `marker`, a read whose reply looks like no other. It answers
/// in order, so nothing older can then be on its way.
pub(super) struct Turn {
    pub peer: Peer,
    pub marker: Option<Call<'static>>,
    pub in_step: bool,
}

/// One unit's use of the line.
pub(super) struct Caller<'a> {
    pub line: &'a mut Connection,
    pub turn: &'a mut Turn,
}

impl Caller<'_> {
    pub fn now(&self) -> Time {
        self.line.now()
    }

    pub fn call(&mut self, call: Call, due: Time) -> Result<(Vec<u16>, Interval), Fault> {
        let Turn { peer, marker, in_step } = self.turn;
        if let (Call::Read { .. }, Some(marker), false) = (call, *marker, *in_step) {
            match self.line.call(*peer, marker, Time::ZERO) {
                Ok(_) | Err(Fault::Exception(_)) => *in_step = true,
                Err(fault) => return Err(fault),
            }
        }
        let outcome = self.line.call(*peer, call, due);
        *in_step &= outcome.is_ok();
        outcome
    }
}

/// A read of a size that none of `blocks` has, nor the read of a single register.
pub(super) fn marker<'a>(blocks: impl Iterator<Item = &'a Block> + Clone) -> Option<Call<'static>> {
    let Block { table, start, .. } = *blocks.clone().next()?;
    let taken = |count: u16| {
        (table == Table::HoldingRegister && count == 1)
            || (blocks.clone().flat_map(|block| block.without_gaps()).flatten())
                .chain(blocks.clone().cloned())
                .any(|block| block.table == table && table.bytes(block.count) == table.bytes(count))
    };
    let count = (1..=table.max_read()).find(|count| !taken(*count))?;
    Some(Call::Read { table, start, count })
}
