//! Trains as vehicles with real axle positions.

use pzs_model::site::Site;
use pzs_model::units::Metres;

struct Vehicle {
    length: f64,
    /// From the front buffer.
    axles: &'static [f64],
}

const RAILCAR_810: Vehicle = Vehicle { length: 13.97, axles: &[2.985, 10.985] };
const LOCOMOTIVE_742: Vehicle = Vehicle { length: 13.58, axles: &[2.24, 4.64, 8.94, 11.34] };
const WAGON_EAOS: Vehicle = Vehicle { length: 14.04, axles: &[1.62, 3.42, 10.62, 12.42] };

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Consist {
    Railcar,
    Locomotive,
    /// A locomotive and as many wagons as fit into this length.
    Freight(Metres),
    /// The same, to the line's longest train.
    Longest,
}

impl Consist {
    /// Its length, and its axles from the front buffer.
    pub(super) fn assemble(self, site: &Site) -> (f64, Vec<f64>) {
        let (first, goal) = match self {
            Self::Railcar => (&RAILCAR_810, 0.0),
            Self::Locomotive => (&LOCOMOTIVE_742, 0.0),
            Self::Freight(length) => (&LOCOMOTIVE_742, length.0),
            Self::Longest => (&LOCOMOTIVE_742, site.line.longest_train.0),
        };
        let (mut length, mut axles) = (first.length, first.axles.to_vec());
        while length + WAGON_EAOS.length <= goal {
            axles.extend(WAGON_EAOS.axles.iter().map(|axle| length + axle));
            length += WAGON_EAOS.length;
        }
        (length, axles)
    }
}
