//! Which signals a timing diagram shows, in what order, and the outline of each.

use super::axis::Axis;
use super::lanes::Lane;
use crate::record::SignalInfo;
use crate::report::names;
use crate::report::tally::grouped;
use pzs_locales::Lang;
use std::ops::Range;

/// A pulse is never drawn thinner than this, so that a glitch shows.
const THINNEST: f64 = 0.6;
/// Edges closer together than this are drawn as a band.
const FINEST: f64 = 0.75;

/// Signals of one kind that look the same share a row.
pub struct Row<'a> {
    pub label: String,
    pub class: &'static str,
    pub signals: Vec<&'a str>,
    pub outline: Outline,
    pub levels: &'a [(f64, f64)],
}

/// Stretches of x.
#[derive(Clone, Default)]
pub struct Outline {
    pub on: Vec<Range<f64>>,
    pub pulsing: Vec<Range<f64>>,
}

/// By a part of the name: the style of the row, and whether it is shown even if it never changes.
/// The first match counts, and rows come in this order.
const KINDS: [(&str, &str, bool); 14] = [
    ("train.", "train", false),
    ("section.", "input", false),
    ("sensor.", "input", false),
    ("direction.", "input", false),
    ("fault.", "input", false),
    ("command.", "input", false),
    ("key.", "input", false),
    ("supply.", "input", false),
    ("door.", "input", false),
    ("boom_lamp.", "red", false),
    (".red", "red", true),
    ("lamp.", "white", true),
    ("bell.", "bell", true),
    ("barrier.", "boom", true),
];

fn kind(name: &str) -> (usize, &'static str, bool) {
    let found = KINDS.iter().enumerate().find(|(_, kind)| name.contains(kind.0));
    found.map_or((KINDS.len(), "output", false), |(rank, kind)| (rank, kind.1, kind.2))
}

/// The name around its head, bell, boom or sensor system, and that part itself.
fn family(name: &str) -> Option<((&str, &str), &str)> {
    let (before, rest) = match name.strip_prefix("sensor.") {
        Some(_) => name.split_at(name.rfind('.')? + 1),
        None => {
            let kind =
                ["lamp.", "bell.", "barrier."].into_iter().find(|kind| name.contains(kind))?;
            name.split_at(name.find(kind)? + kind.len())
        }
    };
    let (member, after) = rest.split_at(rest.rfind('.').unwrap_or(rest.len()));
    Some(((before, after), member))
}

/// `marked` signals are shown whatever they did, each in a row of its own.
pub fn of<'a>(
    lanes: &'a [Lane],
    signals: &'a [SignalInfo],
    marked: &[&str],
    axis: &Axis,
    lang: Lang,
) -> Vec<Row<'a>> {
    let named =
        lanes.iter().filter_map(|lane| Some((signals.get(lane.signal)?.name.as_str(), lane)));
    // A neighbour's signals start with its id, and matter only when they do something.
    let own = |name: &str| ["lamp.", "bell.", "barrier."].iter().any(|kind| name.starts_with(kind));
    let shown = named.filter(|(name, lane)| {
        lane.changes() || marked.contains(name) || (kind(name).2 && own(name))
    });
    let mut rows = Vec::new();
    let key = |(name, _): &(&'a str, _)| family(name).map_or((*name, ""), |(around, _)| around);
    for (_, members) in grouped(shown, key) {
        let first = rows.len();
        for (name, lane) in members {
            let outline = Outline::of(lane, axis);
            let twin = rows[first..].iter_mut().find(|row: &&mut Row| {
                !marked.contains(&name)
                    && !marked.contains(&row.signals[0])
                    && row.outline.like(&outline)
            });
            match twin {
                Some(row) => row.signals.push(name),
                None => rows.push(Row {
                    label: String::new(),
                    class: kind(name).1,
                    signals: vec![name],
                    outline,
                    levels: &lane.levels,
                }),
            }
        }
    }
    rows.iter_mut().for_each(|row| row.label = label(&row.signals, lang));
    // What only a person watched has no trace, but its findings need a place.
    for signal in signals.iter().map(|signal| signal.name.as_str()) {
        if marked.contains(&signal) && !rows.iter().any(|row| row.signals.contains(&signal)) {
            rows.push(Row {
                label: format!("{} ✎", names::signal(signal, lang)),
                class: kind(signal).1,
                signals: vec![signal],
                outline: Outline::default(),
                levels: &[],
            });
        }
    }
    rows.sort_by_key(|row| kind(row.signals[0]).0);
    rows
}

fn label(signals: &[&str], lang: Lang) -> String {
    let members: Vec<_> = signals.iter().filter_map(|name| Some(family(name)?.1)).collect();
    match family(signals[0]) {
        Some(((before, after), _)) => {
            names::signal(&format!("{before}{}{after}", members.join(", ")), lang)
        }
        None => names::signal(signals[0], lang),
    }
}

impl Outline {
    fn of(lane: &Lane, axis: &Axis) -> Self {
        let mut outline = Self::default();
        let mut since = lane.initially_on.then(|| axis.x(f64::NEG_INFINITY));
        let mut toggle = |since: &mut Option<f64>, x: f64| match since.take() {
            Some(start) if x > start => outline.on.push(start..x.max(start + THINNEST)),
            Some(_) => {}
            None => *since = Some(x),
        };
        for burst in &lane.bursts {
            let (from, to) = (axis.x(burst.from), axis.x(burst.to));
            let spacing = (burst.to - burst.from) * axis.scale / burst.edges.len() as f64;
            if !burst.edges.is_empty() && (spacing >= FINEST || burst.edges.len() <= 4) {
                burst.edges.iter().for_each(|&at| toggle(&mut since, axis.x(at)));
                continue;
            }
            if since.is_some() {
                toggle(&mut since, from);
            }
            outline.pulsing.push(from..to.max(from + THINNEST));
            since = burst.on_after.then_some(to);
        }
        toggle(&mut since, axis.x(f64::INFINITY));
        outline
    }

    fn like(&self, other: &Self) -> bool {
        let near = |a: &Range<f64>, b: &Range<f64>| {
            (a.start - b.start).abs() < THINNEST && (a.end - b.end).abs() < THINNEST
        };
        let same =
            |a: &[_], b: &[_]| a.len() == b.len() && a.iter().zip(b).all(|(a, b)| near(a, b));
        same(&self.on, &other.on) && same(&self.pulsing, &other.pulsing)
    }
}
