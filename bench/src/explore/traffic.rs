//! Random moves that physics and the operating rules allow.
//!
//! No controller can protect a train that comes sooner than its table allows, so trains keep to the
//! line speed, never meet head on, and wait for the crossing to close when they turn back to it.

use crate::rig::Wiring;
use pzs_judge::Installation;
use pzs_model::signal::SignalId;
use pzs_model::site::{Command, Direction, PostEffect, Site};

/// Steps can name this many trains; any others are left to run through.
const ORDINALS: [&str; 3] = ["the first train", "the second train", "the third train"];
const SWITCHES: [(Command, &str); 3] = [
    (Command::EmergencyOpen, "emergency opening"),
    (Command::TrafficSilence, "traffic silence"),
    (Command::Exclusion, "the exclusion"),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Stop {
    Approach,
    Overlap,
    Road,
    Departure,
    Gone,
}

impl Stop {
    fn words(self) -> &'static str {
        match self {
            Self::Approach => " and stops in the approach",
            Self::Overlap => " and stops in the overlap",
            Self::Road => " and stops on the road",
            Self::Departure => " and stops in the departure section",
            Self::Gone => "",
        }
    }
}

/// What the moves so far have left behind.
#[derive(Clone, Default)]
pub struct State {
    /// Where each train will stand.
    trains: Vec<Stop>,
    /// The first so many are known to have left.
    left: usize,
    /// The way that the trains on the line are heading, until all are known to have left.
    way: Option<Direction>,
    switches: [bool; 3],
    mains_lost: bool,
    /// By post: 0 at rest, 1 with the service key in, 2 with the dependent key out too.
    keys: Vec<u8>,
}

pub struct Traffic<'a> {
    installation: &'a Installation,
    wiring: &'a Wiring,
    pub random: fastrand::Rng,
    pub state: State,
    /// How much of this episode is the staff's doing. An override excuses the crossing from most
    /// rules, so many episodes have none.
    staff: f64,
}

type Move = Option<Vec<String>>;

impl<'a> Traffic<'a> {
    pub fn new(installation: &'a Installation, wiring: &'a Wiring, seed: u64) -> Self {
        let mut random = fastrand::Rng::with_seed(seed);
        let state = State { keys: vec![0; installation.site.posts.len()], ..State::default() };
        Self { installation, wiring, staff: [0.0, 0.15, 0.5][random.usize(..3)], random, state }
    }

    fn site(&self) -> &'a Site {
        &self.installation.site
    }

    pub fn next_move(&mut self) -> Vec<String> {
        let by_trains: &[fn(&mut Self) -> Move] = &[
            Self::new_train,
            Self::new_train,
            Self::run_on,
            Self::run_on,
            Self::reverse,
            Self::let_leave,
            Self::wait,
        ];
        let by_staff: &[fn(&mut Self) -> Move] =
            &[Self::switch, Self::button, Self::button, Self::key, Self::key, Self::mains];
        loop {
            let moves = if self.random.f64() < self.staff { by_staff } else { by_trains };
            if let Some(steps) = moves[self.random.usize(..moves.len())](self) {
                return steps;
            }
        }
    }

    fn speed(&mut self) -> String {
        let line = self.site().line;
        match self.random.u8(..4) {
            0 => "the slowest speed".to_owned(),
            1 if line.slowest.kmh.ceil() <= line.speed.kmh => format!(
                "{} km/h",
                self.random.u32(line.slowest.kmh.ceil() as u32..=line.speed.kmh as u32)
            ),
            _ => "line speed".to_owned(),
        }
    }

    fn stop_after(&mut self, last: Option<Stop>) -> Stop {
        let ahead =
            [Stop::Approach, Stop::Road, Stop::Departure, Stop::Departure, Stop::Gone, Stop::Gone];
        let ahead: Vec<_> = ahead.into_iter().filter(|stop| Some(*stop) > last).collect();
        self.random.choice(ahead).unwrap_or(Stop::Gone)
    }

    fn name(&self, train: usize) -> Option<&'static str> {
        (train + 1 == self.state.trains.len())
            .then_some("the train")
            .or(ORDINALS.get(train).copied())
    }

    fn standing(&self) -> Vec<usize> {
        (0..self.state.trains.len())
            .filter(|&train| self.state.trains[train] != Stop::Gone)
            .collect()
    }

    fn new_train(&mut self) -> Move {
        if self.standing().iter().any(|&train| train >= ORDINALS.len()) {
            return None;
        }
        let way = *self.state.way.get_or_insert(Direction::BOTH[self.random.usize(..2)]);
        let train =
            self.random.choice(["a railcar", "a railcar", "a locomotive", "the longest train"])?;
        let stop = self.stop_after(None);
        self.state.trains.push(stop);
        Some(vec![format!("{train} runs {} at {}{}", way.name(), self.speed(), stop.words())])
    }

    fn run_on(&mut self) -> Move {
        let train = self.random.choice(self.standing())?;
        let stop = self.stop_after(Some(self.state.trains[train]));
        self.state.trains[train] = stop;
        Some(vec![format!("{} runs on at {}{}", self.name(train)?, self.speed(), stop.words())])
    }

    /// Only a train that has the line to itself turns back.
    fn reverse(&mut self) -> Move {
        let train =
            self.state.trains.len().checked_sub(1).filter(|last| self.standing() == [*last])?;
        if self.state.left < train {
            let step = format!("{} has left", self.name(train - 1)?);
            self.state.left = train;
            return Some(vec![step]);
        }
        let from = self.state.trains[train];
        let stop = if from == Stop::Departure { Stop::Overlap } else { Stop::Gone };
        self.state.trains[train] = stop;
        self.state.way = self.state.way.map(Direction::opposite);
        let mut steps = vec![format!("the train reverses at {}{}", self.speed(), stop.words())];
        if stop == Stop::Gone {
            steps.extend(self.let_leave()?);
        } else {
            steps.extend([
                "the train has stopped".to_owned(),
                format!("{} s pass", self.closing_time()),
            ]);
        }
        Some(steps)
    }

    fn closing_time(&self) -> f64 {
        let limits = &self.site().limits;
        let booms = limits.pre_ring.longest().max(limits.exit_pre_ring.longest())
            + limits.lowering.longest();
        (limits.reaction.longest() + booms).max(self.site().times.approach).secs().ceil()
    }

    /// Trains keep their order, so the line is free once the last has left.
    fn let_leave(&mut self) -> Move {
        let free = self.standing().is_empty() && self.state.way.is_some();
        free.then(|| {
            (self.state.way, self.state.left) = (None, self.state.trains.len());
            vec!["the train has left".to_owned()]
        })
    }

    /// From a moment to somewhat more than tA.
    fn wait(&mut self) -> Move {
        let longest = self.site().limits.annulment.longest().secs() * 1.2;
        let seconds = match self.random.bool() {
            true => self.random.f64() * self.closing_time() * 2.0,
            false => longest.powf(self.random.f64()),
        };
        Some(vec![format!("{} s pass", (seconds * 10.0).ceil() / 10.0)])
    }

    fn wired(&self, signal: Option<SignalId>) -> Option<()> {
        signal
            .filter(|signal| self.wiring.wire(*signal).is_some() && !self.wiring.is_manual(*signal))
            .map(drop)
    }

    /// No person undoes an act before the controller has had time to notice it.
    fn and_pause(&self, step: String) -> Move {
        let limits = &self.site().limits;
        let pause = limits.release.longest().max(limits.reaction.longest()).secs().ceil();
        Some(vec![step, format!("{pause} s pass")])
    }

    fn switch(&mut self) -> Move {
        let on = self.state.switches.iter().position(|on| *on).filter(|_| self.random.u8(..4) > 0);
        let index = on.unwrap_or_else(|| self.random.usize(..SWITCHES.len()));
        let (command, name) = SWITCHES[index];
        self.wired(self.installation.signals.own().command(command))?;
        self.state.switches[index] ^= true;
        self.and_pause(format!(
            "{name} is switched {}",
            if self.state.switches[index] { "on" } else { "off" }
        ))
    }

    fn button(&mut self) -> Move {
        let ports = self.installation.signals.own();
        self.wired(ports.command(Command::LocalClose))
            .and(self.wired(ports.command(Command::LocalOpen)))?;
        let name = if self.random.u8(..3) == 0 { "closing" } else { "opening" };
        self.and_pause(format!("local {name} is pressed"))
    }

    fn mains(&mut self) -> Move {
        self.wired(self.installation.signals.own().mains)?;
        self.state.mains_lost ^= true;
        self.and_pause(
            if self.state.mains_lost { "the mains is lost" } else { "the mains returns" }
                .to_owned(),
        )
    }

    fn key(&mut self) -> Move {
        let index = self.random.choice(0..self.site().posts.len())?;
        let (post, ports) =
            (&self.site().posts[index], self.installation.signals.own().posts[index]);
        for lock in [ports.service, ports.dependent] {
            self.wired(Some(lock.inserted)).and(self.wired(Some(lock.released)))?;
        }
        // Under emergency opening there is no warning to free the key.
        let will_release = post.effect == PostEffect::Excludes || !self.state.switches[0];
        let (next, step) = match self.state.keys[index] {
            0 => (1, format!("put into lock \"{}\"", post.service_lock)),
            1 if will_release && self.random.bool() => {
                (2, format!("taken out of lock \"{}\"", post.dependent_lock))
            }
            1 => (0, format!("taken out of lock \"{}\"", post.service_lock)),
            _ => (1, format!("put into lock \"{}\"", post.dependent_lock)),
        };
        self.state.keys[index] = next;
        self.and_pause(format!("the key is {step}"))
    }
}
