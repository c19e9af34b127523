//! A state that the documents fix only in part.

use crate::trace::Cond;

/// Between the two, a sound controller may take the state to hold or not, so no rule that rests on
/// it demands anything. That differs from an undecided [`Cond`], where the rig could not tell.
#[derive(Clone, Debug)]
pub struct Bounds {
    pub surely: Cond,
    pub possibly: Cond,
}

impl Bounds {
    pub fn exactly(cond: Cond) -> Self {
        Self { surely: cond.clone(), possibly: cond }
    }

    pub fn never() -> Self {
        Self::exactly(Cond::constant(false))
    }

    pub fn not(&self) -> Self {
        Self { surely: self.possibly.not(), possibly: self.surely.not() }
    }

    pub fn and(&self, other: &Self) -> Self {
        Self {
            surely: self.surely.and(&other.surely),
            possibly: self.possibly.and(&other.possibly),
        }
    }

    pub fn or(&self, other: &Self) -> Self {
        Self { surely: self.surely.or(&other.surely), possibly: self.possibly.or(&other.possibly) }
    }

    pub fn unless(&self, other: &Self) -> Self {
        Self {
            surely: self.surely.unless(&other.possibly),
            possibly: self.possibly.unless(&other.surely),
        }
    }

    pub fn any(all: impl IntoIterator<Item = Self>) -> Self {
        all.into_iter().reduce(|a, b| a.or(&b)).unwrap_or_else(Self::never)
    }
}
