//! The states that the crossing should be in, worked out from what the bench played.

use super::{CauseKind, Judge};
use crate::trace::{Cond, Sight};
use pzs_model::signal::{HeadPorts, SignalId};
use pzs_model::site::{Command, Limit, PostEffect, State};
use pzs_time::{Interval, Time};

impl Judge<'_> {
    /// Some red shows. Those that only a person sees count only where the rig watches none.
    pub(super) fn warning(&self) -> Cond {
        let some_watched = self.ports.reds().any(|red| self.watched(red.lit));
        let left_out = |red: SignalId| some_watched && self.trace.sight(red) == Sight::Asked;
        let reds = self.ports.reds().filter(|red| self.counts(red.lit) && !left_out(red.lit));
        Cond::any(reds.map(|red| self.on(red.lit)))
    }

    fn each_boom(&self, end: impl Fn(usize) -> SignalId) -> Cond {
        let ends = (0..self.ports.barriers.len()).map(end).filter(|end| self.counts(*end));
        Cond::all(ends.map(|end| self.on(end)))
    }

    /// True without barriers, as is the next.
    pub(super) fn booms_down(&self) -> Cond {
        self.each_boom(|boom| self.ports.barriers[boom].down)
    }

    pub(super) fn booms_up(&self) -> Cond {
        self.each_boom(|boom| self.ports.barriers[boom].up)
    }

    pub(super) fn commanded(&self, command: Command) -> Cond {
        self.on_if(self.ports.command(command))
    }

    pub(super) fn exclusion(&self) -> Cond {
        let posts = self.site.posts.iter().zip(&self.ports.posts);
        let by_key = (posts.filter(|(post, _)| post.effect == PostEffect::Excludes))
            .map(|(_, ports)| self.on(ports.service.inserted));
        Cond::any(by_key).or(&self.commanded(Command::Exclusion))
    }

    /// Staff have taken the crossing out of its normal working.
    pub(super) fn overridden(&self) -> Cond {
        (self.exclusion().or(&self.commanded(Command::TrafficSilence)))
            .or(&self.commanded(Command::EmergencyOpen))
    }

    pub(super) fn mains_lost(&self) -> Cond {
        self.ports.mains.map_or(Cond::constant(false), |mains| self.on(mains).not())
    }

    fn battery_below(&self, level: impl Fn(pzs_model::site::Supply) -> f64) -> Cond {
        let Some((battery, supply)) = self.ports.battery.zip(self.site.supply) else {
            return Cond::constant(false);
        };
        self.read(battery, |trace| trace.level(battery, |volts| volts < level(supply)))
    }

    /// Nothing can be asked of a controller with no mains and a battery below its low level.
    pub(super) fn unpowered(&self) -> Cond {
        self.mains_lost().and(&self.battery_below(|supply| supply.low_volts))
    }

    /// The controller cannot know where the trains are.
    pub(super) fn misled(&self) -> Cond {
        self.on(self.ports.facts.miscount).or(&self.unpowered())
    }

    pub(super) fn reds_out(&self, head: &HeadPorts) -> [Cond; 2] {
        head.reds.map(|red| self.on(red.fault))
    }

    fn one_red_out(&self) -> Cond {
        let outs = self.ports.heads.iter().map(|head| self.reds_out(head));
        Cond::any(outs.map(|[first, second]| first.unless(&second).or(&second.unless(&first))))
    }

    pub(super) fn degraded(&self) -> Cond {
        let white_out = Cond::any(self.ports.whites().map(|white| self.on(white.fault)));
        self.mains_lost().or(&self.one_red_out()).or(&white_out)
    }

    pub(super) fn failed(&self) -> Cond {
        let behaviour = &self.site.behaviour;
        let mut faults = vec![self.battery_below(|supply| supply.low_volts)];
        faults.extend(self.ports.heads.iter().map(|head| Cond::all(self.reds_out(head))));
        faults.extend(self.ports.barriers.iter().map(|boom| self.on_if(boom.broken)));
        faults.extend((0..self.ports.barriers.len()).map(|boom| self.overdue(boom)));
        faults.extend(behaviour.one_red_out_fails.then(|| self.one_red_out()));
        faults.extend(behaviour.mains_loss_fails.then(|| self.mains_lost()));
        Cond::any(faults)
    }

    /// A boom that the bench has jammed is not down in time.
    fn overdue(&self, boom: usize) -> Cond {
        let ports = &self.ports.barriers[boom];
        if self.trace.edges(ports.jam).next().is_none() {
            return self.on(ports.jam);
        }
        if !self.counts(ports.down) {
            return Cond::bounded(&Cond::constant(false), &self.on(ports.jam));
        }
        if self.watched(ports.lower) {
            let driven = self.where_wired(|| self.on(ports.lower));
            return driven
                .and(&self.on(ports.jam))
                .unless(&self.on(ports.down))
                .held_for(self.site.behaviour.boom_timeout);
        }
        // Without the command, the pre-ring may have ended anywhere within its limit.
        let called =
            self.warning().and(&self.on(self.ports.facts.approaching)).unless(&self.overridden());
        let stuck = called.and(&self.on(ports.jam)).unless(&self.on(ports.down));
        let (pre_ring, timeout) = (self.pre_ring_of(boom), self.site.behaviour.boom_timeout);
        Cond::bounded(
            &stuck.held_for(pre_ring.longest() + timeout),
            &stuck.held_for(pre_ring.shortest() + timeout),
        )
    }

    pub(super) fn pre_ring_of(&self, boom: usize) -> &Limit {
        if self.site.barriers[boom].exit {
            &self.limits.exit_pre_ring
        } else {
            &self.limits.pre_ring
        }
    }

    /// A departing train holds no warning, however long it has been there.
    fn annulled(&self) -> Cond {
        let facts = self.ports.facts;
        let departing = self.on(facts.departing);
        let gone = departing.not();
        let cancelled = self.exclusion().or(&self.misled()).latched_until(&gone);
        departing.unless(&self.on(facts.approaching)).latched_until(&gone.or(&cancelled))
    }

    /// With a second train about, a controller may as well give up the annulment as keep it.
    fn surely_annulled(&self) -> Cond {
        let (departing, approaching) =
            (self.on(self.ports.facts.departing), self.on(self.ports.facts.approaching));
        self.annulled()
            .unless(&departing.and(&approaching).surely().latched_until(&departing.not()))
    }

    /// Undecided while tA may or may not have run out.
    pub(super) fn annulment(&self) -> Cond {
        let (limit, ends) =
            (&self.limits.annulment, self.site.behaviour.warning_returns_after_annulment);
        let until = |annulled: Cond, time: Time| {
            if ends { annulled.unless(&annulled.held_for(time)) } else { annulled }
        };
        Cond::bounded(
            &until(self.surely_annulled(), limit.shortest()),
            &until(self.annulled(), limit.longest()),
        )
    }

    /// Annulment for as long as it surely lasts, and false after.
    pub(super) fn sure_annulment(&self) -> Cond {
        let (annulled, limit) = (self.surely_annulled(), &self.limits.annulment);
        annulled.unless(&annulled.held_for(limit.shortest() - self.limits.reaction.longest()))
    }

    /// When the annulment that is under way began.
    pub(super) fn annulment_start(&self) -> Option<Interval> {
        self.annulled().current_or_next(self.anchor())
    }

    pub(super) fn annulment_end(&self) -> Option<Interval> {
        let (start, limit) = (self.annulment_start()?, &self.limits.annulment);
        Some(Interval::new(start.low + limit.shortest(), start.high + limit.longest()))
    }

    pub(super) fn state(&self, state: State) -> Cond {
        match state {
            State::Warning => self.warning(),
            State::Closed if self.ports.barriers.is_empty() => Cond::constant(false),
            State::Closed => self.booms_down(),
            State::Annulment => self.annulment(),
            State::Degraded => self.degraded(),
            State::Failed => self.failed(),
            State::Exclusion => self.exclusion(),
            State::TrafficSilence => self.commanded(Command::TrafficSilence),
            State::EmergencyOpen => self.commanded(Command::EmergencyOpen),
            State::MainsLost => self.mains_lost(),
            State::DoorOpen => self.on_if(self.ports.door),
        }
    }

    /// A key that the white depends on is out of its lock.
    pub(super) fn key_away(&self) -> Cond {
        let posts = self.site.posts.iter().zip(&self.ports.posts);
        Cond::any(
            posts
                .filter(|(post, _)| post.white_needs_key)
                .map(|(_, ports)| self.on(ports.dependent.inserted).not()),
        )
    }

    /// Something keeps the white dark.
    pub(super) fn white_barred(&self) -> Cond {
        // Sections overlap, so unlike the other facts they leave no seam during a passage.
        let train = match self.site.behaviour.white_during_annulment {
            true => self.on(self.ports.facts.approaching),
            false => Cond::any(self.ports.sections.iter().map(|section| self.on(section.train))),
        };
        Cond::any([
            train,
            self.warning(),
            self.booms_up().not(),
            self.failed(),
            self.overridden(),
            self.key_away(),
        ])
    }

    /// The longest that a sound controller takes to start the warning, to close, and to open.
    pub(super) fn time_to_warn(&self) -> Time {
        let restarts = self.block.cause.kind == CauseKind::Restart;
        self.delay() + if restarts { &self.limits.restart } else { &self.limits.reaction }.longest()
    }

    pub(super) fn time_to_close(&self) -> Time {
        let booms = (0..self.ports.barriers.len()).map(|boom| self.pre_ring_of(boom).longest());
        self.time_to_warn()
            + booms.max().map_or(Time::ZERO, |pre_ring| pre_ring + self.limits.lowering.longest())
    }

    pub(super) fn time_to_open(&self) -> Time {
        let raising = self.limits.raising.longest() + self.limits.warning_end.longest();
        self.time_to_notice() + if self.ports.barriers.is_empty() { Time::ZERO } else { raising }
    }

    /// The longest that a controller takes to notice a train's clearing, a key or a command.
    pub(super) fn time_to_notice(&self) -> Time {
        self.limits.release.longest().max(self.limits.reaction.longest())
    }
}
