//! Positions, lengths and speeds.

use pzs_time::Time;
use serde::{Deserialize, Serialize};
use std::ops::{Add, Sub};

/// A position on the line.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd, Serialize, Deserialize)]
pub struct Km {
    metres: f64,
}

impl Km {
    pub fn new(km: f64) -> Self {
        Self { metres: (km * 1e6).round() / 1e3 }
    }

    pub fn km(self) -> f64 {
        self.metres / 1e3
    }

    pub fn metres(self) -> f64 {
        self.metres
    }
}

/// A distance; signed when it is the difference of two positions.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd, Serialize, Deserialize)]
pub struct Metres(pub f64);

impl Sub for Km {
    type Output = Metres;
    fn sub(self, other: Self) -> Metres {
        Metres(self.metres - other.metres)
    }
}

impl Add<Metres> for Km {
    type Output = Self;
    fn add(self, distance: Metres) -> Self {
        Self { metres: self.metres + distance.0 }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub struct Speed {
    pub kmh: f64,
}

impl Speed {
    pub fn metres_per_second(self) -> f64 {
        self.kmh / 3.6
    }

    pub fn time_for(self, distance: Metres) -> Time {
        Time::from_secs(distance.0.abs() / self.metres_per_second())
    }
}
