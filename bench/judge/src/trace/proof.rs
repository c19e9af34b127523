//! The times at which something is known to have been so.

use pzs_time::{Interval, Time};

/// Most conditions change only a few times in a scenario.
pub type Spans = smallvec::SmallVec<[Interval; 4]>;

#[derive(Clone, Debug, Default)]
pub struct Proof {
    /// It was so throughout each of these. Sorted and apart; the end is not included.
    pub spans: Spans,
    /// It was so at some instant in each of these: a pulse that one poll saw.
    pub glimpses: Vec<Interval>,
}

impl Proof {
    pub fn new(mut spans: Spans, glimpses: Vec<Interval>) -> Self {
        spans.retain(|span| span.low < span.high);
        spans.sort_unstable_by_key(|span| span.low);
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
    pub fn after(&self, instant: Time) -> &[Interval] {
        &self.spans[self.spans.partition_point(|span| span.high <= instant)..]
    }

    pub fn covers(&self, part: Interval) -> bool {
        self.after(part.low).first().is_some_and(|span| within(part, *span))
    }

    /// By when it was surely so, from `from` on.
    pub fn first(&self, from: Time) -> Option<Time> {
        let glimpses = self.glimpses.iter().filter(|glimpse| glimpse.low >= from);
        let span = self.after(from).first().map(|span| span.low.max(from));
        glimpses.map(|glimpse| glimpse.high).chain(span).min()
    }

    pub fn both(&self, other: &Self) -> Self {
        let mut spans = Spans::new();
        for span in &self.spans {
            let overlapping = other.after(span.low).iter().take_while(|it| it.low < span.high);
            spans.extend(overlapping.map(|it| common(*it, *span)));
        }
        let mine = self.glimpses.iter().filter(|glimpse| other.covers(**glimpse));
        let others = other.glimpses.iter().filter(|glimpse| self.covers(**glimpse));
        Self { spans, glimpses: mine.chain(others).copied().collect() }
    }

    pub fn either(&self, other: &Self) -> Self {
        let mut spans = Spans::new();
        let (mut mine, mut others) = (self.spans.as_slice(), other.spans.as_slice());
        // Both are sorted, so they need only be merged.
        loop {
            if mine.first().is_none_or(|own| others.first().is_some_and(|it| it.low < own.low)) {
                std::mem::swap(&mut mine, &mut others);
            }
            let Some(&next) = mine.split_off_first() else { break };
            match spans.last_mut() {
                Some(last) if next.low <= last.high => last.high = last.high.max(next.high),
                _ => spans.push(next),
            }
        }
        Self { spans, glimpses: [&self.glimpses[..], &other.glimpses].concat() }
    }

    /// The parts of `window` that no span covers.
    pub fn holes(&self, window: Interval) -> Spans {
        let (mut holes, mut from) = (Spans::new(), window.low);
        for span in self.after(window.low).iter().take_while(|span| span.low < window.high) {
            holes.push(Interval::new(from, span.low));
            from = span.high;
        }
        holes.push(Interval::new(from, window.high));
        holes.retain(|hole| hole.low < hole.high);
        holes
    }

    /// From each time that this is so, for as long as `keep` is.
    pub fn carried_by(&self, keep: &Self) -> Self {
        let carried = |span: &Interval| Some(Interval::new(self.first(span.low)?, span.high));
        Self::new(keep.spans.iter().filter_map(carried).collect(), Vec::new())
    }
}

pub fn within(part: Interval, whole: Interval) -> bool {
    whole.low <= part.low && part.high <= whole.high
}

pub fn common(a: Interval, b: Interval) -> Interval {
    Interval::new(a.low.max(b.low), a.high.min(b.high))
}
