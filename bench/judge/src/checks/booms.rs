//! A boom's way down and up again. Each event is the first of its kind after the one before, so a
//! stray contact spoils a measurement or the check that follows them.

use super::measure::Subject;
use super::{Aspect, Judge};
use crate::trace::Sight;
use pzs_time::{Interval, Time};

impl Judge<'_> {
    fn booms(&self) -> std::ops::Range<usize> {
        0..self.ports.barriers.len()
    }

    /// The bench does not measure a travel time that it plays itself.
    fn real_booms(&self) -> impl Iterator<Item = usize> + '_ {
        self.booms()
            .filter(|&boom| self.trace.sight(self.ports.barriers[boom].down) != Sight::Played)
    }

    pub(super) fn boom(&self, boom: usize) -> Subject<'_> {
        Subject(&self.site.barriers[boom].name, self.ports.barriers[boom].down)
    }

    fn each_boom_at(&self, event: impl Fn(usize) -> Option<Interval>) -> Option<Vec<Interval>> {
        self.booms().map(event).collect::<Vec<_>>().into_iter().collect()
    }

    pub(super) fn last_boom(&self, event: impl Fn(usize) -> Option<Interval>) -> Option<Interval> {
        self.each_boom_at(event)?.into_iter().reduce(Interval::later)
    }

    pub(super) fn first_boom(&self, event: impl Fn(usize) -> Option<Interval>) -> Option<Interval> {
        self.each_boom_at(event)?.into_iter().reduce(Interval::earlier)
    }

    fn leaves_top(&self, boom: usize) -> Option<Interval> {
        let claim = self.claim(self.ports.barriers[boom].up, Aspect::Off);
        self.event(&claim, || Some((self.first_red()?, self.pre_ring_of(boom).longest())))
    }

    pub(super) fn comes_down(&self, boom: usize) -> Option<Interval> {
        let claim = self.claim(self.ports.barriers[boom].down, Aspect::On);
        self.event(&claim, || Some((self.leaves_top(boom)?, self.limits.lowering.longest())))
    }

    pub(super) fn leaves_bottom(
        &self,
        boom: usize,
        after: impl FnOnce() -> Option<(Interval, Time)>,
    ) -> Option<Interval> {
        let claim = self.claim(self.ports.barriers[boom].down, Aspect::Off);
        self.event_from(&claim, self.comes_down(boom)?.high, after)
    }

    pub(super) fn rises(&self, boom: usize) -> Option<Interval> {
        let approaching = self.on(self.ports.facts.approaching);
        // Under a train that stands still, only the last command can open the crossing.
        let by_train = self.block.still_at > self.block.since
            && approaching.current_or_next(self.anchor()).is_some();
        let cause = || if by_train { self.freed() } else { Some(self.acted()) };
        self.leaves_bottom(boom, || Some((cause()?, self.time_to_notice())))
    }

    pub(super) fn back_up(&self, boom: usize) -> Option<Interval> {
        let claim = self.claim(self.ports.barriers[boom].up, Aspect::On);
        let after = || Some((self.rises(boom)?, self.limits.raising.longest()));
        self.event_from(&claim, self.leaves_top(boom)?.high, after)
    }

    pub fn pre_ring(&self) {
        for boom in self.booms() {
            if let Some((red, left)) = self.first_red().zip(self.leaves_top(boom)) {
                let subject = Subject(self.boom(boom).0, self.ports.barriers[boom].up);
                self.span(self.pre_ring_of(boom), subject, red, left);
            }
        }
    }

    pub fn lowering(&self) {
        for boom in self.real_booms() {
            if let Some((left, down)) = self.leaves_top(boom).zip(self.comes_down(boom)) {
                self.span(&self.limits.lowering, self.boom(boom), left, down);
            }
        }
    }

    pub fn closed_before_train(&self) {
        for boom in self.booms() {
            let Some(train) = self.train_at_road() else { return };
            let claim = self.claim(self.ports.barriers[boom].down, Aspect::On);
            if let Some(down) = self.event(&claim, || Some((train, Time::ZERO))) {
                self.span(&self.limits.closed_before_train, self.boom(boom), down, train);
            }
        }
    }

    pub fn raising(&self) {
        for boom in self.real_booms() {
            if let Some((left, up)) = self.rises(boom).zip(self.back_up(boom)) {
                self.span(&self.limits.raising, self.boom(boom), left, up);
            }
        }
    }

    pub fn booms_move_once(&self) {
        self.passed(self.acted().high);
        for (boom, ports) in self.ports.barriers.iter().enumerate() {
            let stays = |signal, aspect, since: Option<Interval>| {
                if let Some(since) = since {
                    self.throughout(&self.claim(signal, aspect), self.until_now(since.high));
                }
            };
            stays(ports.down, Aspect::Off, self.rises(boom));
            stays(ports.up, Aspect::On, self.back_up(boom));
            if self.watched(ports.lower) {
                self.where_wired(|| {
                    let driven = self.claim(ports.lower, Aspect::On);
                    let start = self.event(&driven, || Some((self.leaves_top(boom)?, Time::ZERO)));
                    let released = self.claim(ports.lower, Aspect::Off);
                    let after = || Some((self.back_up(boom)?, Time::ZERO));
                    stays(
                        ports.lower,
                        Aspect::Off,
                        start.and_then(|start| self.event_from(&released, start.high, after)),
                    );
                });
            }
        }
    }

    pub fn booms_have_come_down(&self) {
        self.last_boom(|boom| self.comes_down(boom));
    }

    pub fn booms_have_started_down(&self) {
        self.first_boom(|boom| self.leaves_top(boom));
    }

    pub fn booms_have_started_up(&self) {
        self.last_boom(|boom| self.rises(boom));
    }
}
