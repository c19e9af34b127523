//! Time on the run's one monotonic clock, and the intervals that bound an unknown instant.

use serde::{Deserialize, Serialize};
use std::fmt;
use std::ops::{Add, AddAssign, Div, Mul, Neg, Sub};
use std::time::Duration;

/// Signed nanoseconds: an instant counted from the clock's origin, or the span between two.
/// Arithmetic saturates.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize,
)]
pub struct Time(i64);

impl Time {
    pub const ZERO: Self = Self(0);
    /// Later than any instant of a run, with room to add to it.
    pub const NEVER: Self = Self(i64::MAX / 4);

    pub const fn from_nanos(nanos: i64) -> Self {
        Self(nanos)
    }

    pub const fn from_micros(micros: i64) -> Self {
        Self(micros.saturating_mul(1_000))
    }

    pub const fn from_millis(millis: i64) -> Self {
        Self(millis.saturating_mul(1_000_000))
    }

    pub fn from_secs(secs: f64) -> Self {
        Self((secs * 1e9).round() as i64)
    }

    pub const fn nanos(self) -> i64 {
        self.0
    }

    pub fn secs(self) -> f64 {
        self.0 as f64 / 1e9
    }

    /// A negative span becomes zero.
    pub fn duration(self) -> Duration {
        Duration::from_nanos(self.0.max(0).unsigned_abs())
    }
}

impl From<Duration> for Time {
    fn from(duration: Duration) -> Self {
        Self(i64::try_from(duration.as_nanos()).unwrap_or(i64::MAX))
    }
}

impl Add for Time {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self(self.0.saturating_add(other.0))
    }
}

impl AddAssign for Time {
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl Sub for Time {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self(self.0.saturating_sub(other.0))
    }
}

impl Neg for Time {
    type Output = Self;
    fn neg(self) -> Self {
        Self(self.0.saturating_neg())
    }
}

impl Mul<i64> for Time {
    type Output = Self;
    fn mul(self, factor: i64) -> Self {
        Self(self.0.saturating_mul(factor))
    }
}

impl Div<i64> for Time {
    type Output = Self;
    fn div(self, divisor: i64) -> Self {
        Self(self.0 / divisor)
    }
}

/// `4 ms` below a second and `24.26 s` from there on, with at most three decimals.
impl fmt::Display for Time {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let secs = self.secs();
        let (value, unit) = if secs.abs() < 1.0 { (secs * 1e3, "ms") } else { (secs, "s") };
        write!(f, "{} {unit}", (value * 1e3).round() / 1e3)
    }
}

/// An instant or a span that is known only to lie between two bounds, both included.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Interval {
    pub low: Time,
    pub high: Time,
}

impl Interval {
    pub const fn new(low: Time, high: Time) -> Self {
        Self { low, high }
    }

    pub const fn exactly(time: Time) -> Self {
        Self::new(time, time)
    }

    pub fn width(self) -> Time {
        self.high - self.low
    }

    pub fn contains(self, time: Time) -> bool {
        self.low <= time && time <= self.high
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.low <= other.high && other.low <= self.high
    }

    /// The smallest interval that holds both.
    pub fn hull(self, other: Self) -> Self {
        Self::new(self.low.min(other.low), self.high.max(other.high))
    }

    /// Where the first of two instants lies.
    pub fn earlier(self, other: Self) -> Self {
        Self::new(self.low.min(other.low), self.high.min(other.high))
    }

    /// Where the last of two instants lies.
    pub fn later(self, other: Self) -> Self {
        Self::new(self.low.max(other.low), self.high.max(other.high))
    }
}

impl Add<Time> for Interval {
    type Output = Self;
    fn add(self, shift: Time) -> Self {
        Self::new(self.low + shift, self.high + shift)
    }
}

impl Sub<Time> for Interval {
    type Output = Self;
    fn sub(self, shift: Time) -> Self {
        self + -shift
    }
}

/// The span from `start` to `self`.
impl Sub for Interval {
    type Output = Self;
    fn sub(self, start: Self) -> Self {
        Self::new(self.low - start.high, self.high - start.low)
    }
}
