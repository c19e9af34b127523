//! A scenario's timing diagram, with the measured spans and any violation drawn in.

use super::axis::{Axis, CUT_WIDTH};
use super::lanes::{self, Lane};
use super::rows::{self, Row};
use super::svg::{self, Rows, Svg};
use crate::record::{Header, Trace};
use crate::report::tally::grouped;
use crate::report::{figures, names};
use pzs_judge::Verdict;
use pzs_judge::{Measurement, ScenarioResult};
use pzs_locales::{Lang, message};
use std::io;
use std::ops::Range;

const WIDTH: f64 = 720.0;
const PLOT: Range<f64> = 166.0..706.0;
const TOP: f64 = 16.0;
const ROW: f64 = 11.0;
const SPAN_ROW: f64 = 18.0;
const MOST_SPANS: usize = 14;
const MOST_MARKS: usize = 40;
/// The close-up shows this many seconds on each side of a violation.
const AROUND: f64 = 2.5;

pub struct Diagrams {
    pub whole: String,
    /// Of the first violation, where that is too brief to make out in the whole.
    pub close_up: Option<String>,
}

/// Something that did not pass.
struct Mark<'a> {
    signal: Option<&'a str>,
    span: Range<f64>,
    verdict: Verdict,
}

struct Picture<'a> {
    header: &'a Header,
    trace: &'a Trace,
    result: Option<&'a ScenarioResult>,
    marks: Vec<Mark<'a>>,
    lang: Lang,
}

pub fn diagrams(
    header: &Header,
    trace: &Trace,
    result: Option<&ScenarioResult>,
    lang: Lang,
) -> io::Result<Diagrams> {
    let end = trace.end.secs().max(result.map_or(0.0, |result| result.duration)).max(1.0);
    let picture = Picture { header, trace, result, marks: result.map_or(Vec::new(), marks), lang };
    let brief =
        |mark: &&Mark| mark.span.end - mark.span.start < 2.0 * AROUND && mark.span.start <= end;
    let first = picture.marks.first().filter(|_| end > 10.0 * AROUND).filter(brief);
    let close_up =
        first.map(|it| (it.span.start - AROUND).max(0.0)..(it.span.end + AROUND).min(end));
    let windows: Vec<_> = std::iter::once(0.0..end).chain(close_up).collect();
    let lanes = lanes::read(trace, &windows)?;
    let mut drawn = lanes.iter().zip(windows).map(|(lanes, window)| picture.draw(lanes, window));
    Ok(Diagrams { whole: drawn.next().unwrap_or_default(), close_up: drawn.next() })
}

/// The worst first, and those in the order that they happened.
fn marks(result: &ScenarioResult) -> Vec<Mark<'_>> {
    let measured = result.measurements.iter().map(|it| (&it.signal, it.from, it.to, it.verdict));
    let checked = result.checks.iter().map(|it| (&it.signal, it.from, it.to, it.verdict));
    let mut marks: Vec<_> = (measured.chain(checked))
        .filter(|(_, _, _, verdict)| *verdict > Verdict::Pass)
        .map(|(signal, from, to, verdict)| Mark {
            signal: signal.as_deref(),
            span: from.min(to)..from.max(to),
            verdict,
        })
        .collect();
    marks.sort_by(|a, b| b.verdict.cmp(&a.verdict).then(a.span.end.total_cmp(&b.span.end)));
    marks.truncate(MOST_MARKS);
    marks
}

fn tone(verdict: Verdict) -> &'static str {
    match verdict {
        Verdict::Pass | Verdict::NotApplicable => "good",
        Verdict::Fail => "bad",
        _ => "unsure",
    }
}

impl Picture<'_> {
    fn draw(&self, lanes: &[Lane], window: Range<f64>) -> String {
        let spans = self.spans(&window);
        let bursts = lanes.iter().flat_map(|lane| &lane.bursts).flat_map(|it| [it.from, it.to]);
        let events = (bursts
            .chain(lanes.iter().flat_map(|lane| &lane.levels).map(|level| level.0)))
        .chain(spans.iter().flat_map(|found| [found.from, found.to]))
        .chain(self.marks.iter().flat_map(|mark| [mark.span.start, mark.span.end]));
        let axis = Axis::new(window.clone(), events.collect(), PLOT);
        let marked: Vec<_> = self.marks.iter().filter_map(|mark| mark.signal).collect();
        let rows = rows::of(lanes, &self.header.signals, &marked, &axis, self.lang);
        let bottom = TOP + ROW * rows.len() as f64;

        let mut svg = Svg::default();
        self.draw_axis(&mut svg, &axis, bottom);
        for gap in &self.trace.gaps {
            let span = gap.from as f64 / 1e9..gap.to as f64 / 1e9;
            shown(&span, &window, &axis).into_iter().for_each(|x| svg.rect("gap", x, TOP..bottom));
        }
        for (row, index) in rows.iter().zip(0..) {
            svg.lowered(middle(index), |svg| self.draw_row(svg, row, &axis));
        }
        for x in axis.cuts() {
            svg.rect("cut", x..x + CUT_WIDTH, TOP - 2.0..bottom + 2.0);
            svg.text("mid", x + CUT_WIDTH / 2.0, bottom + 9.0, "…");
        }
        self.draw_marks(&mut svg, &rows, &window, &axis);
        let height = self.draw_spans(&mut svg, &spans, &axis, bottom);
        svg.finish(WIDTH, height, message!("timing-diagram").get(self.lang))
    }

    fn draw_axis(&self, svg: &mut Svg, axis: &Axis, bottom: f64) {
        svg.text("end dim", PLOT.start - 14.0, TOP - 6.0, message!("time-s").get(self.lang));
        let mut grid = String::new();
        for tick in axis.ticks() {
            grid += &format!("M{:.1} {}V{bottom}", axis.x(tick), TOP - 3.0);
            svg.text("mid dim", axis.x(tick), TOP - 6.0, &self.lang.number(tick));
        }
        svg.path("grid", &grid);
    }

    fn draw_row(&self, svg: &mut Svg, row: &Row, axis: &Axis) {
        let strokes = |stretches: &[Range<f64>]| -> String {
            stretches.iter().map(|x| format!("M{:.1} 0H{:.1}", x.start, x.end)).collect()
        };
        svg.text("end", PLOT.start - 5.0, 3.0, &svg::shortened(&row.label, 35));
        svg.path("base", &format!("M{} 3.5H{}", PLOT.start, PLOT.end));
        let faint = if row.levels.is_empty() { "" } else { " faint" };
        svg.path(&format!("on {}{faint}", row.class), &strokes(&row.outline.on));
        svg.path(&format!("on {} faint", row.class), &strokes(&row.outline.pulsing));
        let mut free = PLOT.start;
        for &(at, volts) in row.levels {
            let (x, words) = (axis.x(at), format!("{} V", self.lang.number(volts)));
            svg.line("dimension good", (x, -4.0), (x, 4.0));
            if x >= free && x + svg::width(&words) < WIDTH {
                svg.text("start", x + 2.0, 3.0, &words);
                free = x + svg::width(&words);
            }
        }
    }

    fn draw_marks(&self, svg: &mut Svg, rows: &[Row], window: &Range<f64>, axis: &Axis) {
        for mark in self.marks.iter().rev() {
            let Some(x) = shown(&mark.span, window, axis) else { continue };
            let row =
                rows.iter().position(|row| mark.signal.is_some_and(|it| row.signals.contains(&it)));
            let y = match row {
                Some(row) => middle(row) - ROW / 2.0..middle(row) + ROW / 2.0,
                None => TOP..TOP + ROW * rows.len() as f64,
            };
            let (tone, sign) =
                (tone(mark.verdict), if mark.verdict == Verdict::Fail { "✗" } else { "?" });
            svg.rect(&format!("mark {tone}"), x.start - 1.5..x.end + 1.5, y.clone());
            svg.text(&format!("start sign {tone}"), PLOT.end + 3.0, y.start + 9.0, sign);
        }
    }

    /// For each limit on a time, the measurement nearest to it.
    fn spans(&self, window: &Range<f64>) -> Vec<&Measurement> {
        let all = self.result.into_iter().flat_map(|result| &result.measurements);
        let inside = |at: f64| window.start <= at && at <= window.end + 1e-6;
        let times = all.filter(|it| it.unit == "s" && inside(it.from) && inside(it.to));
        let groups = grouped(times, |found| (found.limit.clone(), found.step));
        let spans = groups.into_iter().filter_map(|it| figures::tightest(it.1));
        let drawn = |it: &&Measurement| {
            (it.limit.clone(), figures::value(it, self.lang), figures::instant(it.to, self.lang))
        };
        let mut spans: Vec<_> = grouped(spans, drawn).into_iter().map(|it| it.1[0]).collect();
        spans.sort_by_key(|found| std::cmp::Reverse(found.verdict));
        spans.truncate(MOST_SPANS);
        spans.sort_by(|a, b| a.from.total_cmp(&b.from));
        spans
    }

    /// Returns the height of the whole picture.
    fn draw_spans(&self, svg: &mut Svg, spans: &[&Measurement], axis: &Axis, bottom: f64) -> f64 {
        let mut rows = Rows::default();
        for found in spans {
            let (from, to) = (axis.x(found.from.min(found.to)), axis.x(found.from.max(found.to)));
            let sign = match found.verdict {
                Verdict::Pass => "",
                Verdict::Fail => "✗ ",
                _ => "? ",
            };
            let (name, value) =
                (names::limit(&found.limit, self.lang), figures::value(found, self.lang));
            let words = format!("{sign}{name} {value}");
            let half = svg::width(&words) / 2.0;
            let centre = ((from + to) / 2.0).min(WIDTH - half).max(half);
            let row = rows.place(from.min(centre - half) - 2.0..to.max(centre + half) + 2.0);
            let (y, tone) = (bottom + 10.0 + SPAN_ROW * row as f64, tone(found.verdict));
            svg.lowered(y, |svg| {
                let line = format!("M{from:.1} -3v6m0 -3H{to:.1}m0 -3v6");
                svg.path(&format!("dimension {tone}"), &line);
                svg.text(&format!("mid {tone}"), centre, 11.5, &words);
            });
        }
        bottom + 12.0 + SPAN_ROW * rows.count() as f64
    }
}

fn middle(row: usize) -> f64 {
    TOP + ROW * (row as f64 + 0.5)
}

/// Where a span lies in the picture, if any of it is in the window.
fn shown(span: &Range<f64>, window: &Range<f64>, axis: &Axis) -> Option<Range<f64>> {
    (span.start <= window.end && span.end >= window.start)
        .then(|| axis.x(span.start)..axis.x(span.end))
}
