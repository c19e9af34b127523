//! The two reds of a head: never lit together, and one unbroken rhythm from start to end.

use super::{Aspect, Colour, Judge};
use crate::Verdict;
use crate::trace::{Flash, Series};
use pzs_locales::{Text, text};
use pzs_model::signal::{HeadPorts, SignalId};
use pzs_time::{Interval, Time};

/// A red's flash at one end of a warning, and the shortest of its other flashes.
#[derive(Clone, Copy)]
struct End {
    lamp: SignalId,
    flash: Flash,
    usual: Time,
}

impl Judge<'_> {
    pub fn reds_alternate(&self) {
        if !self.site.behaviour.reds_alternate {
            return;
        }
        self.each_flashing(Colour::Red, |lamp, series| {
            let overlaps = || series.iter().filter_map(|series| series.overlap);
            self.spread(&self.limits.handover, lamp, overlaps(), |overlap| {
                [overlap.low, overlap.high]
            });
            if overlaps().next().is_none() {
                let window = self.until_now(self.block.since);
                let gap = self.trace.gaps(lamp.1, true).find(|gap| gap.overlaps(window));
                let verdict = if gap.is_some() { Verdict::Inconclusive } else { Verdict::Pass };
                self.note(
                    verdict,
                    Some(lamp.1),
                    gap.unwrap_or(window),
                    alternate(),
                    gap.map(|gap| self.undecided(gap)),
                );
            }
        });
        let whole = |head: &&HeadPorts| {
            head.reds.iter().all(|red| self.trace.edges(red.fault).next().is_none())
        };
        for head in self.ports.heads.iter().filter(whole) {
            let lamps = head.reds.map(|red| red.lit);
            let [first, second] =
                lamps.map(|lamp| self.trace.flashes(lamp, self.block.since).series);
            for one in &first {
                let together = |other: &&Series| {
                    one.period
                        .zip(other.period)
                        .is_some_and(|(a, b)| a.all.span.overlaps(b.all.span))
                };
                if let Some(other) = second.iter().find(together) {
                    self.ends_keep_the_rhythm(lamps, [one, other]);
                }
            }
        }
    }

    /// A head has one first flash and one last, so only one red may be cut short at each end. Without
    /// this, a stray pulse of the other red would pass for the start of the warning.
    fn ends_keep_the_rhythm(&self, lamps: [SignalId; 2], series: [&Series; 2]) -> Option<()> {
        let usual = |side: usize| Some(Time::from_secs(series[side].lit_time?.all.low));
        let end = |side: usize, flash: Option<Flash>| {
            Some(End { lamp: lamps[side], flash: flash?, usual: usual(side)? })
        };
        // The most that a cycle leaves for both its changeovers.
        let dark =
            (Time::from_secs(series[0].period?.all.high) - usual(0)? - usual(1)?).max(Time::ZERO);

        let mut firsts = [end(0, series[0].first)?, end(1, series[1].first)?];
        firsts.sort_by_key(|end| end.flash.on.high);
        self.changeover(firsts, firsts[1], dark);
        if series.iter().all(|series| series.lit.is_none()) {
            let mut lasts = [end(0, series[0].last)?, end(1, series[1].last)?];
            lasts.sort_by_key(|end| end.flash.off.high);
            self.changeover(lasts, lasts[0], dark);
        }
        Some(())
    }

    /// `inner` is the one of the two that has more flashes beyond it.
    fn changeover(&self, [before, after]: [End; 2], inner: End, dark: Time) {
        let handover = self.limits.handover.longest();
        let fail = |lamp: SignalId, span: Interval, what: Text| {
            if self.trace.gaps(lamp, true).all(|gap| !gap.overlaps(span)) {
                self.note(
                    Verdict::Fail,
                    Some(lamp),
                    span,
                    alternate(),
                    Some(self.during(span, &what)),
                );
            }
        };
        let Flash { on, off } = inner.flash;
        if (off - on).high + handover < inner.usual {
            let what =
                text!("too-briefly-for-flash", statement = self.claim(inner.lamp, Aspect::On).so);
            fail(inner.lamp, on.hull(off), what);
        }
        if (after.flash.on - before.flash.off).low > dark + handover {
            let what = text!(
                "and-so-is-other-red",
                statement = self.installation.words.statement(after.lamp, Aspect::Off, true)
            );
            fail(after.lamp, before.flash.off.hull(after.flash.on), what);
        }
    }
}

fn alternate() -> Text {
    text!("reds-alternate")
}
