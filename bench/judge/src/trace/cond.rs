//! Conditions over time with three values: proven true, proven false, and undecided.
//!
//! A condition is undecided around each edge, in each gap of observation, and in the future.
//! Every operation here keeps that, so nothing built from them can claim more than was seen.

use super::proof::{Proof, Spans, common, within};
use pzs_time::{Interval, Time};
use std::sync::{Arc, LazyLock};

const ALL_TIME: Interval = Interval::new(Time::from_nanos(-Time::NEVER.nanos()), Time::NEVER);

/// Rules copy and negate conditions freely, so both cost next to nothing. The default is undecided
/// at all times.
#[derive(Clone, Debug, Default)]
pub struct Cond(Form);

#[derive(Clone, Debug, Default)]
enum Form {
    #[default]
    Undecided,
    Constant(bool),
    /// The proofs of both values, and which of them stands for true.
    Timed(Arc<[Proof; 2]>, usize),
}

/// Of nothing, and of all time.
static PLAIN: LazyLock<[Proof; 2]> =
    LazyLock::new(|| [Proof::default(), Proof::new(Spans::from_slice(&[ALL_TIME]), Vec::new())]);

/// A time in which a condition was not proven false.
#[derive(Clone, Copy, Debug)]
pub struct Stretch {
    pub span: Interval,
    /// For how long it was proven true, which is zero for a glimpse. Nothing if it was not seen.
    pub seen: Option<Time>,
}

impl Cond {
    pub fn constant(value: bool) -> Self {
        Self(Form::Constant(value))
    }

    fn new(yes: Proof, no: Proof) -> Self {
        match (yes.covers(ALL_TIME), no.covers(ALL_TIME)) {
            (false, false) => Self(Form::Timed(Arc::new([yes, no]), 0)),
            (always, _) => Self::constant(always),
        }
    }

    fn proof(&self, value: bool) -> &Proof {
        match &self.0 {
            Form::Undecided => &PLAIN[0],
            Form::Constant(own) => &PLAIN[usize::from(*own == value)],
            Form::Timed(proofs, yes) => &proofs[yes ^ usize::from(!value)],
        }
    }

    fn yes(&self) -> &Proof {
        self.proof(true)
    }

    fn no(&self) -> &Proof {
        self.proof(false)
    }

    /// It takes each value somewhere in the interval beside it, and is undecided past `known`.
    pub fn from_edges(
        initial: bool,
        edges: impl IntoIterator<Item = (Interval, bool)>,
        known: Time,
    ) -> Self {
        let mut spans = [Spans::new(), Spans::new()];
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
        Self::new(Proof::new(yes, seen_yes), Proof::new(no, seen_no))
    }

    pub fn between(start: Interval, end: Interval) -> Self {
        Self::after(start).and(&Self::after(end).not())
    }

    pub fn after(start: Interval) -> Self {
        let (before, since) =
            (Interval { high: start.low, ..ALL_TIME }, Interval { low: start.high, ..ALL_TIME });
        let [yes, no] =
            [since, before].map(|span| Proof::new(Spans::from_slice(&[span]), Vec::new()));
        Self::new(yes, no)
    }

    /// Makes it undecided in `gaps`. What was seen at their ends stays seen.
    pub fn unobserved(self, gaps: impl IntoIterator<Item = Interval>) -> Self {
        let gaps = Proof::new(gaps.into_iter().collect(), Vec::new());
        if gaps.spans.is_empty() {
            return self;
        }
        let watched = Proof::new(gaps.holes(ALL_TIME), Vec::new());
        let rest = |proof: &Proof| Proof {
            spans: proof.both(&watched).spans,
            glimpses: proof.glimpses.clone(),
        };
        Self::new(rest(self.yes()), rest(self.no()))
    }

    /// False wherever it is not proven true.
    pub fn surely(&self) -> Self {
        if let Form::Constant(_) = self.0 {
            return self.clone();
        }
        let no = Proof::new(self.yes().holes(ALL_TIME), Vec::new());
        Self::new(Proof::new(self.yes().spans.clone(), Vec::new()), no)
    }

    pub fn not(&self) -> Self {
        Self(match &self.0 {
            Form::Undecided => Form::Undecided,
            Form::Constant(value) => Form::Constant(!value),
            Form::Timed(proofs, yes) => Form::Timed(proofs.clone(), yes ^ 1),
        })
    }

    pub fn and(&self, other: &Self) -> Self {
        match (&self.0, &other.0) {
            (Form::Constant(false), _) | (_, Form::Constant(true)) => self.clone(),
            (Form::Constant(true), _) | (_, Form::Constant(false)) => other.clone(),
            _ => Self::new(self.yes().both(other.yes()), self.no().either(other.no())),
        }
    }

    pub fn or(&self, other: &Self) -> Self {
        self.not().and(&other.not()).not()
    }

    pub fn unless(&self, other: &Self) -> Self {
        self.and(&other.not())
    }

    pub fn any(conditions: impl IntoIterator<Item = Self>) -> Self {
        conditions.into_iter().reduce(|a, b| a.or(&b)).unwrap_or_else(|| Self::constant(false))
    }

    pub fn all(conditions: impl IntoIterator<Item = Self>) -> Self {
        conditions.into_iter().reduce(|a, b| a.and(&b)).unwrap_or_else(|| Self::constant(true))
    }

    /// True once it has been true for `time` without a break.
    pub fn held_for(&self, time: Time) -> Self {
        if time <= Time::ZERO || matches!(self.0, Form::Constant(_)) {
            return self.clone();
        }
        // What has always been so has been so for long enough.
        let later = |low: Time| if low == ALL_TIME.low { low } else { low + time };
        let yes = self.yes().spans.iter().map(|span| Interval { low: later(span.low), ..*span });
        let no = self.no().spans.iter().map(|span| Interval { high: span.high + time, ..*span });
        let after_glimpses =
            self.no().glimpses.iter().map(|at| Interval::new(at.high, at.low + time));
        Self::new(
            Proof::new(yes.collect(), Vec::new()),
            Proof::new(no.chain(after_glimpses).collect(), self.no().glimpses.clone()),
        )
    }

    /// True while it is, and for `time` after.
    pub fn lingering(&self, time: Time) -> Self {
        self.not().held_for(time).not()
    }

    /// True from when it is until `reset` is.
    pub fn latched_until(&self, reset: &Self) -> Self {
        let set = self.unless(reset);
        if set.is_never() {
            return set;
        }
        let at_start = Proof::new(Spans::new(), vec![Interval::exactly(ALL_TIME.low)]);
        let cleared = reset.yes().either(&at_start).carried_by(set.no());
        Self::new(set.yes().carried_by(reset.no()), cleared)
    }

    /// True for `time` from each time that it comes back after a break of less than `gap`.
    pub fn resuming(&self, gap: Time, time: Time) -> Self {
        let in_break = self.lingering(gap).unless(self).surely();
        in_break.lingering(time).and(self)
    }

    /// Whether it is proven false at all times.
    pub fn is_never(&self) -> bool {
        matches!(self.0, Form::Constant(false))
    }

    /// The parts of `window` in which it is proven true.
    pub fn spans(&self, window: Interval) -> impl Iterator<Item = Interval> + '_ {
        let reaching =
            self.yes().after(window.low).iter().take_while(move |it| it.low < window.high);
        reaching.map(move |span| common(*span, window))
    }

    pub fn holds_at(&self, instant: Time) -> bool {
        self.yes().after(instant).first().is_some_and(|span| span.low <= instant)
    }

    pub fn holds_over(&self, span: Interval) -> bool {
        self.yes().covers(span)
    }

    /// The first instant from `from` on at which it is not proven false.
    pub fn earliest(&self, from: Time) -> Time {
        self.no().after(from).first().filter(|span| span.low <= from).map_or(from, |span| span.high)
    }

    /// When it first is true from `from` on, if that has been seen.
    pub fn first(&self, from: Time) -> Option<Interval> {
        let high = self.yes().first(from)?;
        Some(Interval::new(self.earliest(from).min(high), high))
    }

    /// When it became true, if it is not proven false at `instant`; otherwise when it next does.
    pub fn current_or_next(&self, instant: Time) -> Option<Interval> {
        let past = &self.no().spans[..self.no().spans.partition_point(|span| span.low <= instant)];
        let glimpsed = self.no().glimpses.iter().map(|at| at.high).filter(|end| *end <= instant);
        let last_false = glimpsed.chain(past.last().map(|span| span.high.min(instant))).max();
        self.first(last_false.unwrap_or(ALL_TIME.low))
            .filter(|_| self.yes().first(instant).is_some())
    }

    /// Each time in `window` at which it went from proven false to proven true.
    pub fn rises(&self, window: Interval) -> Vec<Interval> {
        let holes = self.no().holes(Interval { low: ALL_TIME.low, ..window });
        let rise = |hole: Interval| self.first(hole.low).filter(|at| at.high <= hole.high);
        holes.into_iter().filter_map(rise).filter(|at| at.high > window.low).collect()
    }

    pub fn stretches(&self, window: Interval) -> Vec<Stretch> {
        let stretch = |span: Interval| {
            let proven = self.yes().after(span.low).iter().take_while(|it| it.low < span.high);
            let glimpsed = self.yes().glimpses.iter().any(|glimpse| within(*glimpse, span));
            let longest = proven.map(|it| common(*it, span).width()).max();
            Stretch { span, seen: longest.or(glimpsed.then_some(Time::ZERO)) }
        };
        self.no().holes(window).into_iter().map(stretch).collect()
    }
}
