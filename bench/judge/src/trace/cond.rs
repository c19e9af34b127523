//! Conditions over time with three values: proven true, proven false, and undecided.
//!
//! A condition is undecided around each edge, in each gap of observation, and in the future.
//! Every operation here keeps that, so nothing built from them can claim more than was seen.

use pzs_time::{Interval, Time};

const ALL_TIME: Interval = Interval::new(Time::from_nanos(-Time::NEVER.nanos()), Time::NEVER);

#[derive(Clone, Debug, Default)]
pub struct Cond {
    yes: Proof,
    no: Proof,
}

#[derive(Clone, Debug, Default)]
struct Proof {
    /// It was so throughout each of these. Sorted and apart; the end is not included.
    spans: Vec<Interval>,
    /// It was so at some instant in each of these: a pulse that one poll saw.
    glimpses: Vec<Interval>,
}

/// A time in which a condition was not proven false.
#[derive(Clone, Copy, Debug)]
pub struct Stretch {
    pub span: Interval,
    /// For how long it was proven true, which is zero for a glimpse. Nothing if it was not seen.
    pub seen: Option<Time>,
}

impl Proof {
    fn new(mut spans: Vec<Interval>, glimpses: Vec<Interval>) -> Self {
        spans.retain(|span| span.low < span.high);
        spans.sort_by_key(|span| span.low);
        spans.dedup_by(|next, kept| {
            let joins = next.low <= kept.high;
            if joins {
                kept.high = kept.high.max(next.high);
            }
            joins
        });
        Self { spans, glimpses }
    }

    /// The spans that end after `instant`.
    fn after(&self, instant: Time) -> &[Interval] {
        &self.spans[self.spans.partition_point(|span| span.high <= instant)..]
    }

    fn covers(&self, part: Interval) -> bool {
        self.after(part.low).first().is_some_and(|span| within(part, *span))
    }

    /// By when it was surely so, from `from` on.
    fn first(&self, from: Time) -> Option<Time> {
        let glimpses = self.glimpses.iter().filter(|glimpse| glimpse.low >= from);
        let span = self.after(from).first().map(|span| span.low.max(from));
        glimpses.map(|glimpse| glimpse.high).chain(span).min()
    }

    fn both(&self, other: &Self) -> Self {
        let mut spans = Vec::new();
        for span in &self.spans {
            let overlapping = other.after(span.low).iter().take_while(|it| it.low < span.high);
            spans.extend(overlapping.map(|it| common(*it, *span)));
        }
        let inside = |glimpses: &[Interval], spans: &Self| -> Vec<Interval> {
            glimpses.iter().copied().filter(|glimpse| spans.covers(*glimpse)).collect()
        };
        Self {
            spans,
            glimpses: [inside(&self.glimpses, other), inside(&other.glimpses, self)].concat(),
        }
    }

    fn either(&self, other: &Self) -> Self {
        Self::new(
            [&self.spans[..], &other.spans].concat(),
            [&self.glimpses[..], &other.glimpses].concat(),
        )
    }

    /// The parts of `window` that no span covers.
    fn holes(&self, window: Interval) -> Vec<Interval> {
        let (mut holes, mut from) = (Vec::new(), window.low);
        for span in self.after(window.low).iter().take_while(|span| span.low < window.high) {
            holes.push(Interval::new(from, span.low));
            from = span.high;
        }
        holes.push(Interval::new(from, window.high));
        holes.retain(|hole| hole.low < hole.high);
        holes
    }

    /// From each time that this is so, for as long as `keep` is.
    fn carried_by(&self, keep: &Self) -> Self {
        let carried = |span: &Interval| Some(Interval::new(self.first(span.low)?, span.high));
        Self::new(keep.spans.iter().filter_map(carried).collect(), Vec::new())
    }
}

fn within(part: Interval, whole: Interval) -> bool {
    whole.low <= part.low && part.high <= whole.high
}

fn common(a: Interval, b: Interval) -> Interval {
    Interval::new(a.low.max(b.low), a.high.min(b.high))
}

impl Cond {
    pub fn constant(value: bool) -> Self {
        let always = Proof { spans: vec![ALL_TIME], glimpses: Vec::new() };
        let (yes, no) = if value { (always, Proof::default()) } else { (Proof::default(), always) };
        Self { yes, no }
    }

    /// It takes each value somewhere in the interval beside it, and is undecided past `known`.
    pub fn from_edges(
        initial: bool,
        edges: impl IntoIterator<Item = (Interval, bool)>,
        known: Time,
    ) -> Self {
        let mut spans = [Vec::new(), Vec::new()];
        let mut glimpses = [Vec::new(), Vec::new()];
        let mut keep = |(edge, value): (Interval, bool), until: Time| {
            let side = usize::from(value);
            spans[side].push(Interval::new(edge.high, until.min(known)));
            // With wide edges, a gap may yet take the whole span away.
            if until.min(known) - edge.high <= edge.width() && edge.high <= known {
                glimpses[side].push(edge);
            }
        };
        let mut current = (Interval::exactly(ALL_TIME.low), initial);
        for edge in edges {
            if edge.1 != current.1 {
                keep(std::mem::replace(&mut current, edge), edge.0.low);
            }
        }
        keep(current, known);
        let ([no, yes], [seen_no, seen_yes]) = (spans, glimpses);
        Self { yes: Proof::new(yes, seen_yes), no: Proof::new(no, seen_no) }
    }

    pub fn between(start: Interval, end: Interval) -> Self {
        Self::after(start).and(&Self::after(end).not())
    }

    pub fn after(start: Interval) -> Self {
        let (before, since) =
            (Interval { high: start.low, ..ALL_TIME }, Interval { low: start.high, ..ALL_TIME });
        Self { yes: Proof::new(vec![since], Vec::new()), no: Proof::new(vec![before], Vec::new()) }
    }

    /// Makes it undecided in `gaps`. What was seen at their ends stays seen.
    pub fn unobserved(mut self, gaps: impl IntoIterator<Item = Interval>) -> Self {
        let gaps = Proof::new(gaps.into_iter().collect(), Vec::new());
        if !gaps.spans.is_empty() {
            let watched = Proof::new(gaps.holes(ALL_TIME), Vec::new());
            for proof in [&mut self.yes, &mut self.no] {
                proof.spans = proof.both(&watched).spans;
            }
        }
        self
    }

    /// False wherever it is not proven true.
    pub fn surely(&self) -> Self {
        let no = Proof::new(self.yes.holes(ALL_TIME), Vec::new());
        Self { yes: Proof::new(self.yes.spans.clone(), Vec::new()), no }
    }

    pub fn not(&self) -> Self {
        Self { yes: self.no.clone(), no: self.yes.clone() }
    }

    pub fn and(&self, other: &Self) -> Self {
        if self.is_never() || other.is_never() {
            return Self::constant(false);
        }
        Self { yes: self.yes.both(&other.yes), no: self.no.either(&other.no) }
    }

    pub fn or(&self, other: &Self) -> Self {
        if self.is_never() || other.is_never() {
            return if self.is_never() { other } else { self }.clone();
        }
        Self { yes: self.yes.either(&other.yes), no: self.no.both(&other.no) }
    }

    pub fn unless(&self, other: &Self) -> Self {
        if self.is_never() || other.is_never() {
            return self.clone();
        }
        Self { yes: self.yes.both(&other.no), no: self.no.either(&other.yes) }
    }

    pub fn any(conditions: impl IntoIterator<Item = Self>) -> Self {
        conditions.into_iter().reduce(|a, b| a.or(&b)).unwrap_or_else(|| Self::constant(false))
    }

    pub fn all(conditions: impl IntoIterator<Item = Self>) -> Self {
        conditions.into_iter().reduce(|a, b| a.and(&b)).unwrap_or_else(|| Self::constant(true))
    }

    /// True once it has been true for `time` without a break.
    pub fn held_for(&self, time: Time) -> Self {
        if time <= Time::ZERO || self.is_never() {
            return self.clone();
        }
        // What has always been so has been so for long enough.
        let later = |low: Time| if low == ALL_TIME.low { low } else { low + time };
        let yes = self.yes.spans.iter().map(|span| Interval { low: later(span.low), ..*span });
        let no = self.no.spans.iter().map(|span| Interval { high: span.high + time, ..*span });
        let after_glimpses =
            self.no.glimpses.iter().map(|at| Interval::new(at.high, at.low + time));
        Self {
            yes: Proof::new(yes.collect(), Vec::new()),
            no: Proof::new(no.chain(after_glimpses).collect(), self.no.glimpses.clone()),
        }
    }

    /// True while it is, and for `time` after.
    pub fn lingering(&self, time: Time) -> Self {
        self.not().held_for(time).not()
    }

    /// True from when it is until `reset` is.
    pub fn latched_until(&self, reset: &Self) -> Self {
        let set = self.unless(reset);
        let at_start = Proof::new(Vec::new(), vec![Interval::exactly(ALL_TIME.low)]);
        let cleared = reset.yes.either(&at_start).carried_by(&set.no);
        Self { yes: set.yes.carried_by(&reset.no), no: cleared }
    }

    /// True for `time` from each time that it comes back after a break of less than `gap`.
    pub fn resuming(&self, gap: Time, time: Time) -> Self {
        let in_break = self.lingering(gap).unless(self).surely();
        in_break.lingering(time).and(self)
    }

    /// Whether it is proven false at all times.
    pub fn is_never(&self) -> bool {
        self.no.covers(ALL_TIME)
    }

    /// The parts of `window` in which it is proven true.
    pub fn spans(&self, window: Interval) -> impl Iterator<Item = Interval> + '_ {
        let reaching = self.yes.after(window.low).iter().take_while(move |it| it.low < window.high);
        reaching.map(move |span| common(*span, window))
    }

    pub fn holds_at(&self, instant: Time) -> bool {
        self.yes.after(instant).first().is_some_and(|span| span.low <= instant)
    }

    pub fn holds_over(&self, span: Interval) -> bool {
        self.yes.covers(span)
    }

    /// The first instant from `from` on at which it is not proven false.
    pub fn earliest(&self, from: Time) -> Time {
        self.no.after(from).first().filter(|span| span.low <= from).map_or(from, |span| span.high)
    }

    /// When it first is true from `from` on, if that has been seen.
    pub fn first(&self, from: Time) -> Option<Interval> {
        let high = self.yes.first(from)?;
        Some(Interval::new(self.earliest(from).min(high), high))
    }

    /// When it became true, if it is not proven false at `instant`; otherwise when it next does.
    pub fn current_or_next(&self, instant: Time) -> Option<Interval> {
        let past = &self.no.spans[..self.no.spans.partition_point(|span| span.low <= instant)];
        let glimpsed = self.no.glimpses.iter().map(|at| at.high).filter(|end| *end <= instant);
        let last_false = glimpsed.chain(past.last().map(|span| span.high.min(instant))).max();
        self.first(last_false.unwrap_or(ALL_TIME.low)).filter(|_| self.yes.first(instant).is_some())
    }

    /// Each time in `window` at which it went from proven false to proven true.
    pub fn rises(&self, window: Interval) -> Vec<Interval> {
        let holes = self.no.holes(Interval { low: ALL_TIME.low, ..window });
        let rise = |hole: Interval| self.first(hole.low).filter(|at| at.high <= hole.high);
        holes.into_iter().filter_map(rise).filter(|at| at.high > window.low).collect()
    }

    pub fn stretches(&self, window: Interval) -> Vec<Stretch> {
        let stretch = |span: Interval| {
            let proven = self.yes.after(span.low).iter().take_while(|it| it.low < span.high);
            let glimpsed = self.yes.glimpses.iter().any(|glimpse| within(*glimpse, span));
            let longest = proven.map(|it| common(*it, span).width()).max();
            Stretch { span, seen: longest.or(glimpsed.then_some(Time::ZERO)) }
        };
        self.no.holes(window).into_iter().map(stretch).collect()
    }
}
