//! The track as trains meet it: counting points by position, and places to stop.

use super::Refusal;
use pzs_locales::text;
use pzs_model::signal::{Facts, PointPorts, SectionPorts, SignalId, Signals};
use pzs_model::site::{Both, Direction, Site};
use pzs_model::units::Km;

/// A train that stops before something leaves this many metres to it.
const MARGIN: f64 = 2.0;
/// The nearest that a standing wheel comes to a sensor's middle.
pub const WHEEL_CLEARANCE: f64 = 0.5;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Place {
    /// The front half-way from the start of the approach to the overlap.
    Approach,
    /// The rear just past the start of the approach.
    Entered,
    Road,
    /// The rear just clear of the overlap.
    Departure,
    /// The front just short of the end of the departure.
    Leaving,
    /// The first axle just past the counting point before the road.
    Overlap,
    /// The front at this km.
    Km(Km),
    BeforeSignal(usize),
    BeforePoints(usize),
    /// On the line, with the whole train on the near side of the siding's points.
    PastPoints(usize),
    InSiding(usize),
    /// Clear of the section in which the siding crosses the road.
    AcrossRoad(usize),
}

pub struct Point {
    pub metres: f64,
    pub siding: Option<usize>,
    pub ports: PointPorts,
    /// The sections that it bounds, and the direction that enters each here.
    pub bounds: Vec<(usize, Direction)>,
}

pub struct Crossing {
    pub edges: [f64; 2],
    pub facts: Facts,
    /// The sections of each direction's approach, and those over the road on sidings.
    pub sides: Both<Vec<usize>>,
    pub road_sections: Vec<usize>,
    /// The sidings on which a train can reach the road.
    pub sidings_over_road: Vec<usize>,
}

/// The site's points and sections keep their indices; the neighbour's follow.
pub struct Layout {
    pub points: Vec<Point>,
    pub sections: Vec<SectionPorts>,
    pub crossings: Vec<Crossing>,
}

impl Layout {
    /// The track of the first `crossings` of the site and its neighbour.
    pub fn of(site: &Site, signals: &Signals, crossings: usize) -> Self {
        let mut layout = Self { points: Vec::new(), sections: Vec::new(), crossings: Vec::new() };
        for (index, site) in site.with_neighbour().enumerate().take(crossings) {
            layout.add(site, signals, index);
        }
        layout
    }

    fn add(&mut self, site: &Site, signals: &Signals, crossing: usize) {
        let ports = &signals.crossings[crossing];
        let point_of = |points: &[Point], system: SignalId| {
            points.iter().position(|point| point.ports.systems[0] == system)
        };
        for (point, ports) in site.points.iter().zip(&ports.points) {
            // A train keeps to the line at the neighbour.
            let off_route = crossing > 0 && point.siding.is_some();
            if !off_route && point_of(&self.points, ports.systems[0]).is_none() {
                let (metres, siding) = (point.km.metres(), point.siding);
                self.points.push(Point { metres, siding, ports: *ports, bounds: Vec::new() });
            }
        }
        let mut indices = Vec::new();
        for (section, own) in site.sections.iter().zip(&ports.sections) {
            let shared = self.sections.iter().position(|known| known.train == own.train);
            indices.push(shared.unwrap_or(self.sections.len()));
            if shared.is_none() {
                for bound in &section.bounds {
                    if let Some(point) =
                        point_of(&self.points, ports.points[bound.point].systems[0])
                    {
                        self.points[point].bounds.push((self.sections.len(), bound.enters));
                    }
                }
                self.sections.push(*own);
            }
        }
        let over_road = || {
            let sidings = site.sidings.iter().enumerate().filter(|_| crossing == 0);
            sidings.filter_map(|(index, siding)| Some((index, siding.road_section?)))
        };
        self.crossings.push(Crossing {
            edges: site.edges.map(Km::metres),
            facts: ports.facts,
            sides: Both::from_fn(|way| {
                site.first_track().approaches[way]
                    .sections
                    .iter()
                    .map(|&section| indices[section])
                    .collect()
            }),
            road_sections: over_road().map(|(_, section)| section).collect(),
            sidings_over_road: over_road().map(|(siding, _)| siding).collect(),
        });
    }

    /// The indices of the points that a train meets on the line, or when routed over a siding.
    pub fn route(&self, site: &Site, siding: Option<usize>) -> Vec<usize> {
        let on_route = |point: &Point| match (point.siding, siding) {
            (None, Some(siding)) => on_trunk(site, siding, point.metres),
            (own, routed) => own == routed,
        };
        (0..self.points.len()).filter(|&index| on_route(&self.points[index])).collect()
    }

    /// The last of `points` in a direction.
    pub fn farthest(&self, points: &[usize], way: Direction) -> f64 {
        let along = points.iter().map(|&point| self.points[point].metres * way.sign());
        along.fold(f64::MIN, f64::max) * way.sign()
    }
}

/// Whether a position lies before the siding's points, where line and siding are one track.
pub fn on_trunk(site: &Site, siding: usize, metres: f64) -> bool {
    let siding = &site.sidings[siding];
    (siding.points_at.metres() - metres) * siding.leads.sign() >= 0.0
}

/// A train that runs one way, with every position counted along that way.
pub struct Run<'a> {
    pub site: &'a Site,
    pub way: Direction,
    pub length: f64,
    /// From the front buffer to the first axle, and from the last axle to the rear buffer.
    pub overhangs: [f64; 2],
}

impl Run<'_> {
    fn along(&self, km: Km) -> f64 {
        km.metres() * self.way.sign()
    }

    fn point(&self, point: usize) -> f64 {
        self.along(self.site.points[point].km)
    }

    /// The two ends of the section in which a siding crosses the road, in the order met.
    fn road_section(&self, siding: usize) -> Option<[f64; 2]> {
        let section = &self.site.sections[self.site.sidings[siding].road_section?];
        let ends = section.bounds.iter().map(|bound| self.point(bound.point));
        Some([ends.clone().fold(f64::MAX, f64::min), ends.fold(f64::MIN, f64::max)])
    }

    /// Where the train's front stands at `place`.
    pub fn front_at(&self, place: Place) -> Result<f64, Refusal> {
        let (site, length) = (self.site, self.length);
        let (own, other) = (
            &site.first_track().approaches[self.way],
            &site.first_track().approaches[self.way.opposite()],
        );
        let (start, overlap) = (self.point(own.start), self.point(other.end));
        let edges = site.edges.map(|edge| self.along(edge));
        let near_edge = edges[0].min(edges[1]);
        let points = |siding: usize| self.along(site.sidings[siding].points_at);
        let [front_overhang, rear_overhang] = self.overhangs;
        let (front, fits) = match place {
            Place::Km(km) => (self.along(km), true),
            Place::Road => (f64::midpoint(edges[0], edges[1]) + length / 2.0, true),
            Place::Approach => {
                let front = f64::midpoint(start, overlap);
                (front, front - front_overhang > start + WHEEL_CLEARANCE)
            }
            Place::Entered => {
                let front = start + MARGIN + length;
                (front, front < overlap)
            }
            Place::Leaving => {
                let front = self.point(other.start) - MARGIN;
                (front, front - length > self.point(own.end) + MARGIN)
            }
            Place::Overlap => {
                let front = overlap + WHEEL_CLEARANCE + front_overhang;
                (front, front < near_edge)
            }
            Place::Departure => {
                let rear = self.point(own.end) + MARGIN;
                (rear + length, rear + rear_overhang + MARGIN < self.point(other.start))
            }
            Place::BeforeSignal(signal) => {
                let front = self.along(site.crossing_signals[signal].km).min(overlap) - MARGIN;
                (front, front - front_overhang > start + WHEEL_CLEARANCE)
            }
            Place::BeforePoints(siding) => {
                let front = points(siding) - MARGIN;
                (front, front - front_overhang > start + WHEEL_CLEARANCE)
            }
            Place::PastPoints(siding) => {
                let rear = points(siding) + MARGIN;
                (rear + length, rear + rear_overhang + MARGIN < self.point(other.start))
            }
            Place::InSiding(siding) => {
                let front = self.point(site.sidings[siding].branch_point) + MARGIN + length;
                (front, self.road_section(siding).is_none_or(|[near, _]| front < near))
            }
            Place::AcrossRoad(siding) => {
                let far = self.road_section(siding).map_or(f64::NAN, |[_, far]| far);
                let front = far + MARGIN + length;
                let branch = self.point(site.sidings[siding].branch_point);
                (front, far > branch || front < branch)
            }
        };
        let no_room = || Refusal::Lacks(text!("site-has-no-room-for-this"));
        fits.then_some(front).ok_or_else(no_room)
    }
}
