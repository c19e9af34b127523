//! The bells: from the start of the warning until they may stop, and silence from then on.

use super::measure::Subject;
use super::{Aspect, Judge};
use crate::trace::Cond;
use pzs_locales::text;
use pzs_model::site::Limit;
use pzs_time::Interval;

impl Judge<'_> {
    fn bells(&self) -> impl Iterator<Item = Subject<'_>> {
        self.site.bells.iter().zip(&self.ports.bells).map(|(name, signal)| Subject(name, *signal))
    }

    fn bell_starts(&self, bell: Subject) -> Option<Interval> {
        self.event(&self.claim(bell.1, Aspect::On), || Some((self.call()?, self.time_to_warn())))
    }

    fn rings_while_rising(&self) -> bool {
        self.site.behaviour.bell_while_rising && !self.ports.barriers.is_empty()
    }

    /// When the bells may first stop, and the limit for that.
    fn bells_may_stop(&self) -> Option<(Interval, &Limit)> {
        Some(if self.site.bell_stops() {
            (self.last_boom(|boom| self.comes_down(boom))?, &self.limits.bell_stop)
        } else if self.rings_while_rising() {
            (self.last_boom(|boom| self.back_up(boom))?, &self.limits.warning_end)
        } else {
            (self.freed()?, &self.limits.release)
        })
    }

    fn bell_stops(&self, bell: Subject) -> Option<Interval> {
        let after = || self.bells_may_stop().map(|(cause, limit)| (cause, limit.longest()));
        self.event_from(&self.claim(bell.1, Aspect::Off), self.bell_starts(bell)?.high, after)
    }

    pub fn bells_react(&self) {
        for bell in self.bells() {
            let Some((call, start)) = self.call().zip(self.bell_starts(bell)) else { continue };
            if !(self.rings_while_rising() && self.booms_up().not().holds_at(self.anchor())) {
                self.not_before(&self.claim(bell.1, Aspect::On), start, call.low);
            }
            // A head of the same name is measured against the same limit.
            let subject = Subject(&format!("bell.{}", bell.0), bell.1);
            self.span(&self.limits.reaction, subject, call + self.delay(), start);
        }
    }

    pub fn bells_sound_throughout(&self) {
        for bell in self.bells() {
            if let Some((start, (end, _))) = self.bell_starts(bell).zip(self.bells_may_stop()) {
                let claim = self.claim(bell.1, Aspect::On);
                self.passed(end.high + self.limits.handover.longest());
                self.while_(
                    &Cond::between(start, end),
                    &claim,
                    self.during(start.hull(end), &claim.so),
                );
            }
        }
    }

    pub fn bells_stop_in_time(&self) {
        for bell in self.bells() {
            if let Some(((cause, limit), stop)) = self.bells_may_stop().zip(self.bell_stops(bell)) {
                self.span(limit, bell, cause, stop);
            }
        }
    }

    pub fn bells_stay_silent(&self) {
        self.passed(self.acted().high);
        for bell in self.bells() {
            let Some(stop) = self.bell_stops(bell) else { continue };
            let silent = self.claim(bell.1, Aspect::Off);
            if !(self.site.bell_stops() && self.rings_while_rising()) {
                self.throughout(&silent, self.until_now(stop.high));
                continue;
            }
            let rising = self.first_boom(|boom| self.rises(boom));
            let up = self.last_boom(|boom| self.back_up(boom));
            let (Some(freed), Some(rising), Some(up)) = (self.freed(), rising, up) else {
                continue;
            };
            let sounds = self.claim(bell.1, Aspect::On);
            let expected = text!("while-booms-rise", statement = sounds.so);
            self.throughout(&silent, Interval::new(stop.high, freed.low));
            self.while_(
                &Cond::between(rising + self.limits.bell_stop.longest(), up),
                &sounds,
                expected,
            );
            self.throughout(&silent, self.until_now(up.high + self.limits.warning_end.longest()));
        }
    }
}
