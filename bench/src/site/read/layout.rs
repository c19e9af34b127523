//! The track: the road's edges, counting points, sections, approaches and sidings.

use super::reader::{SiteReader, every};
use crate::input::{Mistake, Word, quantity, unrounded};
use crate::site::file::{SidingFile, SiteFile};
use pzs_locales::{Text, message, text};
use pzs_model::site::{Approach, Both, Bound, CountingPoint, Direction, Section, Siding};
use pzs_model::units::Km;

/// Wider than this, the edges are a slip of the pen.
const WIDEST_ROAD: f64 = 200.0;
/// The farthest that a counting point may lie from the road, in metres.
const FARTHEST_POINT: f64 = 50_000.0;

pub struct Layout {
    pub km: Km,
    pub edges: [Km; 2],
    pub points: Vec<CountingPoint>,
    pub sections: Vec<Section>,
    pub approaches: Both<Approach>,
    pub sidings: Vec<Siding>,
}

/// What is known so far. An entry is `None` where its problem has been noted, so that the rest
/// can still be checked.
struct Track<'a> {
    file: &'a SiteFile,
    edges: Option<[Km; 2]>,
    point_names: Vec<String>,
    kms: Vec<Option<Km>>,
    section_names: Vec<String>,
    members: Vec<Option<Vec<usize>>>,
}

/// A section's two points on the line, the lower km first.
type Ends = [usize; 2];

pub fn layout(reader: &mut SiteReader, file: &SiteFile) -> Option<Layout> {
    let km = reader.value(&file.km, quantity::km);
    let track = Track::read(reader, file);
    if let (Some(km), Some([low, high])) = (km, track.edges)
        && !(low <= km && km <= high)
    {
        let remedy = text!("site-outside-edges-help", low = shown(low), high = shown(high));
        reader.note(&file.km, text!("site-outside-edges"), remedy);
    }
    reader.names(message!("kind-siding"), file.sidings.names());
    let sidings =
        every(file.sidings.iter().map(|(name, siding)| track.siding(reader, name, siding)))?;
    let points_on = track.points_on_sidings(reader, &sidings);
    let ends: Vec<_> = (0..track.members.len())
        .map(|section| track.ends(reader, section, &sidings, &points_on))
        .collect();
    let [up, down] = Direction::BOTH.map(|way| track.approach(reader, way, &ends, &sidings));
    let approaches = Both { up: up?, down: down? };
    track.check_overlap(reader, &approaches);
    for ((name, _), siding) in file.sidings.iter().zip(&sidings) {
        track.check_siding(reader, name, siding, &ends, &approaches);
    }
    let sections = every(ends.iter().enumerate().map(|(index, ends)| {
        let [low, high] = (*ends)?;
        let branches = sidings.iter().filter(|siding| siding.section == index);
        let bounds = [(low, Direction::Up), (high, Direction::Down)]
            .into_iter()
            .chain(branches.map(|siding| (siding.branch_point, siding.leads.opposite())))
            .map(|(point, enters)| Bound { point, enters });
        Some(Section { name: track.section_names[index].clone(), bounds: bounds.collect() })
    }))?;
    let points = (track.point_names.into_iter().zip(track.kms).zip(points_on))
        .map(|((name, km), siding)| Some(CountingPoint { name, km: km?, siding }));
    Some(Layout {
        km: km?,
        edges: track.edges?,
        points: every(points)?,
        sections,
        approaches,
        sidings,
    })
}

pub fn shown(km: Km) -> Text {
    unrounded(format_args!("{:.3}", km.km()))
}

fn edges(reader: &mut SiteReader, words: &[Word]) -> Option<[Km; 2]> {
    let remedy = text!("site-edges-help");
    let [first, second] = words else {
        let cause = text!("site-not-two-edges", count = words.len());
        return reader.refuse_key("edges", cause, remedy);
    };
    let (a, b) = (reader.value(first, quantity::km), reader.value(second, quantity::km));
    let (a, b) = (a?, b?);
    let width = (a - b).0.abs();
    if width == 0.0 || width > WIDEST_ROAD {
        return reader.refuse(
            first,
            text!("site-road-width", width = format!("{width:.0}")),
            remedy,
        );
    }
    Some(if a < b { [a, b] } else { [b, a] })
}

impl<'a> Track<'a> {
    fn read(reader: &mut SiteReader, file: &'a SiteFile) -> Self {
        let edges = edges(reader, &file.edges);
        let point_names =
            reader.names(message!("kind-counting-point"), file.counting_points.names());
        let kms = (file.counting_points.iter().take(point_names.len()))
            .map(|(name, word)| match (reader.value(word, quantity::km)?, edges) {
                (km, Some([edge, _])) if (km - edge).0.abs() > FARTHEST_POINT => reader.refuse(
                    word,
                    text!(
                        "site-point-too-far",
                        name,
                        km = format!("{:.0}", (km - edge).0.abs() / 1e3)
                    ),
                    text!("site-point-too-far-help", most = FARTHEST_POINT / 1e3),
                ),
                (km, _) => Some(km),
            })
            .collect();
        let section_names = reader.names(message!("kind-section"), file.sections.names());
        let members = (file.sections.iter().take(section_names.len()))
            .map(|(_, points)| {
                reader.find_all(points, message!("kind-counting-point"), &point_names)
            })
            .collect();
        Self { file, edges, point_names, kms, section_names, members }
    }

    fn siding(&self, reader: &mut SiteReader, name: &Word, file: &SidingFile) -> Option<Siding> {
        let points_at = reader.value(&file.points_at, quantity::km);
        let leads = reader.direction(&file.leads);
        let speed = reader.speed(&file.speed);
        let road_section = file
            .road_section
            .as_ref()
            .map(|word| reader.find(word, message!("kind-section"), &self.section_names));
        let branch_point =
            reader.find(&file.branch_point, message!("kind-counting-point"), &self.point_names)?;
        let members = every(self.members.iter().map(Option::as_ref))?;
        let holds = |points: &&Vec<usize>| points.len() > 2 && points.contains(&branch_point);
        let Some(section) = members.iter().position(holds) else {
            return reader.refuse(
                &file.branch_point,
                text!("site-no-branch", point = file.branch_point),
                text!("site-no-branch-help"),
            );
        };
        Some(Siding {
            name: name.to_string(),
            points_at: points_at?,
            leads: leads?,
            speed: speed?,
            section,
            branch_point,
            road_section: match road_section {
                Some(found) => Some(found?),
                None => None,
            },
        })
    }

    /// The siding that each counting point lies on.
    fn points_on_sidings(&self, reader: &mut SiteReader, sidings: &[Siding]) -> Vec<Option<usize>> {
        let mut on = vec![None; self.kms.len()];
        for (index, siding) in sidings.iter().enumerate() {
            let at_road = siding.road_section.and_then(|section| self.members[section].clone());
            for point in at_road.unwrap_or_default().into_iter().chain([siding.branch_point]) {
                if on[point].replace(index).is_some_and(|other| other != index) {
                    let cause = text!("site-point-on-two-sidings", point = self.point_names[point]);
                    reader.note(
                        &self.file.sidings[index].0,
                        cause,
                        text!("site-point-on-two-sidings-help"),
                    );
                }
            }
        }
        on
    }

    fn ends(
        &self,
        reader: &mut SiteReader,
        section: usize,
        sidings: &[Siding],
        points_on: &[Option<usize>],
    ) -> Option<Ends> {
        let name = &self.file.sections[section].0;
        let is_branch = |point: &usize| {
            sidings.iter().any(|siding| siding.section == section && siding.branch_point == *point)
        };
        let ends: Vec<_> =
            self.members[section].as_ref()?.iter().copied().filter(|p| !is_branch(p)).collect();
        let [a, b] = ends[..] else {
            return reader.refuse(
                name,
                text!("site-section-ends", name, count = ends.len()),
                text!("site-section-ends-help"),
            );
        };
        let track = sidings.iter().position(|siding| siding.road_section == Some(section));
        if let Some(stray) = [a, b].into_iter().find(|&point| points_on[point] != track) {
            return reader.refuse(
                name,
                text!("site-section-on-two-tracks", name, point = self.point_names[stray]),
                text!("site-section-on-two-tracks-help"),
            );
        }
        match (self.kms[a]?, self.kms[b]?) {
            (at_a, at_b) if at_a < at_b => Some([a, b]),
            (at_a, at_b) if at_a > at_b => Some([b, a]),
            _ => reader.refuse(
                name,
                text!("site-section-no-length", name),
                text!("site-section-no-length-help"),
            ),
        }
    }

    fn spans_road(&self, reader: &mut SiteReader, section: usize, [a, b]: Ends) -> Option<()> {
        let ([low, high], from, to) = (self.edges?, self.kms[a]?, self.kms[b]?);
        if from <= low && high <= to {
            return Some(());
        }
        let name = &self.file.sections[section].0;
        let [low, high, from, to] = [low, high, from, to].map(shown);
        reader.refuse(
            name,
            text!("site-section-misses-road", name, from, to),
            text!("site-section-misses-road-help", low, high),
        )
    }

    fn approach(
        &self,
        reader: &mut SiteReader,
        way: Direction,
        ends: &[Option<Ends>],
        sidings: &[Siding],
    ) -> Option<Approach> {
        let (approaches, delays) = (&self.file.approaches, &self.file.warning_delay);
        let (words, delay, entry) = match way {
            Direction::Up => (&approaches.up, &delays.up, 0),
            Direction::Down => (&approaches.down, &delays.down, 1),
        };
        let delay = reader.optional(delay, quantity::time).unwrap_or_default();
        let sections = reader.find_all(words, message!("kind-section"), &self.section_names)?;
        let Some(&last) = sections.last() else {
            let cause = text!("site-approach-empty", way = way.name());
            return reader.refuse_key("approaches", cause, text!("site-approach-empty-help"));
        };
        let chain = every(sections.iter().map(|&section| ends[section]))?;
        for (index, (word, &section)) in words.iter().zip(&sections).enumerate() {
            if sidings.iter().any(|siding| siding.road_section == Some(section)) {
                return reader.refuse(
                    word,
                    text!("site-approach-on-siding", word),
                    text!("site-approach-on-siding-help"),
                );
            }
            if index > 0 && chain[index - 1][1 - entry] != chain[index][entry] {
                return reader.refuse(
                    word,
                    text!("site-approach-broken", word, before = words[index - 1]),
                    text!("site-approach-broken-help", way = way.name()),
                );
            }
        }
        let at_road = chain[chain.len() - 1];
        self.spans_road(reader, last, at_road)?;
        Some(Approach { sections, start: chain[0][entry], end: at_road[1 - entry], delay })
    }

    /// Each approach must begin before the overlap, or the direction of a train cannot be told.
    fn check_overlap(&self, reader: &mut SiteReader, approaches: &Both<Approach>) {
        let Both { up, down } = approaches;
        let shared = up.sections.iter().any(|section| down.sections.contains(section));
        if shared
            || self.kms[up.start] >= self.kms[down.end]
            || self.kms[down.start] <= self.kms[up.end]
        {
            reader.note(
                &self.file.approaches.up[0],
                text!("site-approaches-same-side"),
                text!("site-approaches-same-side-help"),
            );
        }
    }

    fn check_siding(
        &self,
        reader: &mut SiteReader,
        name: &Word,
        siding: &Siding,
        ends: &[Option<Ends>],
        approaches: &Both<Approach>,
    ) -> Option<()> {
        let [from, to] = ends[siding.section]?.map(|point| self.kms[point]);
        let beyond = |a: Km, b: Km| (b - a).0 * siding.leads.sign() > 0.0;
        let branch = self.kms[siding.branch_point]?;
        let section = &self.section_names[siding.section];
        let in_approach = |way: &Direction| approaches[*way].sections.contains(&siding.section);
        let overlap = [self.kms[approaches.down.end]?, self.kms[approaches.up.end]?];
        let Mistake { cause, remedy } = if !Direction::BOTH.iter().any(in_approach) {
            Mistake::new(text!("site-siding-unseen", section), text!("site-siding-unseen-help"))
        } else if !(from? < siding.points_at && siding.points_at < to?) {
            Mistake::new(
                text!("site-siding-points-outside", section),
                text!("site-siding-points-outside-help"),
            )
        } else if !beyond(siding.points_at, branch) {
            Mistake::new(
                text!("site-siding-branch-behind"),
                text!("site-siding-branch-behind-help"),
            )
        } else if overlap.iter().any(|&end| beyond(siding.points_at, end) != beyond(branch, end))
            || (overlap[0] <= branch && branch <= overlap[1])
        {
            Mistake::new(text!("site-siding-at-road"), text!("site-siding-at-road-help"))
        } else if let Some(road) = siding.road_section {
            let at_road = ends[road]?;
            self.spans_road(reader, road, at_road)?;
            if !at_road.iter().any(|&point| self.kms[point].is_some_and(|km| beyond(km, branch))) {
                return Some(());
            }
            Mistake::new(text!("site-siding-leads-away"), text!("site-siding-leads-away-help"))
        } else {
            return Some(());
        };
        reader.refuse(name, text!("site-siding-unplayable", name, cause), remedy)
    }
}
