//! One attempt's recording. It stays on the disk, and is read from there in a stream.

use super::Gap;
use super::line::{JournalLine, read_edge};
use pzs_judge::Act;
use pzs_time::{Interval, Time};
use std::fs::File;
use std::io::{self, BufRead, BufReader, Read, Seek, SeekFrom};
use std::ops::Range;
use std::path::PathBuf;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Edge {
    /// An index into the header's signals.
    pub signal: usize,
    pub value: f64,
    pub at: Interval,
}

/// One line of a recording.
pub enum Stored {
    Edge(Edge),
    Step(usize, Time),
    Gap(Gap),
    Act(Act),
}

#[derive(Clone, Debug, Default)]
pub struct Trace {
    pub(super) journal: PathBuf,
    pub(super) bytes: Range<u64>,
    /// Every wired signal and every fact.
    pub initial: Vec<(usize, f64)>,
    /// Those beyond `observation_gap`.
    pub gaps: Vec<Gap>,
    /// The latest instant in it.
    pub end: Time,
    /// No edge comes more than this before one that was written ahead of it.
    pub disorder: Time,
    /// The values other than 0 and 1 that a signal took, in the order that they first came.
    pub levels: Vec<(usize, f64)>,
    pub(super) cursor: Time,
}

impl Edge {
    /// The instant at which pictures draw it.
    pub fn middle(&self) -> Time {
        self.at.low + self.at.width() / 2
    }

    /// `cursor` is where the previous edge's interval began.
    pub(super) fn read(line: &[u8], cursor: &mut Time) -> Option<Self> {
        let (signal, value, step, width) = read_edge(line)?;
        *cursor += Time::from_nanos(step);
        Some(Self { signal, value, at: Interval::new(*cursor, *cursor + Time::from_nanos(width)) })
    }
}

impl Trace {
    const MOST_LEVELS: usize = 64;
    const MOST_GAPS: usize = 200;

    /// Past the most that are kept, the last one grows to cover the rest.
    pub(super) fn note_gap(&mut self, gap: Gap) {
        match self.gaps.get_mut(Self::MOST_GAPS - 1) {
            Some(last) => (last.from, last.to) = (last.from.min(gap.from), last.to.max(gap.to)),
            None => self.gaps.push(gap),
        }
    }

    pub(super) fn note_level(&mut self, signal: usize, value: f64) {
        let is_bit = value == 0.0 || value == 1.0;
        if !is_bit
            && self.levels.len() < Self::MOST_LEVELS
            && !self.levels.contains(&(signal, value))
        {
            self.levels.push((signal, value));
        }
    }

    pub(super) fn note(&mut self, edge: Edge) {
        let at = edge.middle();
        if at > self.end {
            self.end = at;
        } else {
            self.disorder = self.disorder.max(self.end - at);
        }
        self.note_level(edge.signal, edge.value);
    }

    pub(in crate::record) fn lines(
        &self,
        mut each: impl FnMut(&[u8]) -> io::Result<()>,
    ) -> io::Result<()> {
        let mut file = File::open(&self.journal)?;
        file.seek(SeekFrom::Start(self.bytes.start))?;
        let mut lines =
            BufReader::with_capacity(1 << 16, file.take(self.bytes.end - self.bytes.start));
        let mut line = Vec::new();
        while lines.read_until(b'\n', &mut line)? > 0 {
            each(&line)?;
            line.clear();
        }
        Ok(())
    }

    /// Calls `each` for every line, in the order of the journal.
    pub fn replay(&self, mut each: impl FnMut(Stored) -> io::Result<()>) -> io::Result<()> {
        let mut cursor = Time::ZERO;
        self.lines(|line| {
            let stored = match line[0] {
                b'[' => Edge::read(line, &mut cursor).map(Stored::Edge),
                _ => match serde_json::from_slice(line)? {
                    JournalLine::Step { index, at } => {
                        Some(Stored::Step(index, Time::from_nanos(at)))
                    }
                    JournalLine::Gap(gap) => Some(Stored::Gap(gap)),
                    JournalLine::Act(act) => Some(Stored::Act(act)),
                    _ => None,
                },
            };
            stored.map_or(Ok(()), &mut each)
        })
    }

    /// The edges alone, with no other line parsed.
    pub fn edges(&self, mut each: impl FnMut(Edge) -> io::Result<()>) -> io::Result<()> {
        let mut cursor = Time::ZERO;
        self.lines(|line| {
            let edge = (line[0] == b'[').then(|| Edge::read(line, &mut cursor));
            edge.flatten().map_or(Ok(()), &mut each)
        })
    }
}
