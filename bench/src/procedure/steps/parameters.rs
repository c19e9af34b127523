//! What can stand for each `{parameter}` of a step, and what it means on a site.

use super::grammar::{Given, Value, Wording};
use crate::engine::Which;
use crate::input::{bounds, fold, list, quantity};
use crate::plant::{Consist, Place};
use pzs_model::signal::Lock;
use pzs_model::site::{Command, Direction, Site, State};
use pzs_model::units::{Km, Metres, Speed};
use pzs_time::Time;

/// A step's parameters, as indices into its site. A step reads only those that it names.
#[derive(Clone, Debug)]
pub struct Args {
    pub consist: Consist,
    pub which: Which,
    pub way: Direction,
    pub speed: Speed,
    pub stop: Option<Place>,
    pub time: Time,
    pub volts: f64,
    pub state: State,
    pub command: Command,
    pub lock: Lock,
    /// Red 1, red 2 or the white; or system `a` or `b`.
    pub part: usize,
    /// The head, bell, boom, counting point, siding or crossing signal.
    pub item: usize,
    pub words: String,
    length: Metres,
    km: Km,
}

impl Args {
    pub fn of(values: &[Value], site: &Site) -> Result<Self, Mistake> {
        let mut args = Self {
            consist: Consist::Railcar,
            which: Which::Last,
            way: Direction::Up,
            speed: site.line.speed,
            stop: None,
            time: Time::ZERO,
            volts: 0.0,
            state: State::Warning,
            command: Command::Reset,
            lock: Lock::default(),
            part: 0,
            item: 0,
            words: String::new(),
            length: Metres(0.0),
            km: site.km,
        };
        args.fill(values, site)?;
        Ok(args)
    }

    fn fill(&mut self, values: &[Value], site: &Site) -> Result<(), Mistake> {
        for Value { parameter, given } in values {
            match (given, &parameter.leaf) {
                (Given::Phrase(index, values), _) => {
                    self.fill(values, site)?;
                    (parameter.phrases[*index].means)(self, site);
                }
                (Given::Typed(name), Leaf::Name(read)) => read(self, site, name)?,
                (Given::Typed(number), Leaf::Quantity(read)) => {
                    read(self, number).map_err(|error| {
                        let (cause, remedy) =
                            error.split_once("; ").unwrap_or((&error, "correct the number"));
                        (cause.to_owned(), remedy.to_owned())
                    })?
                }
                // A site may give a thing a name that looks like a placeholder.
                (Given::Placeholder(name), Leaf::Name(read))
                    if parameter.name != "words" && read(self, site, name).is_ok() => {}
                (Given::Typed(name) | Given::Placeholder(name), _) => {
                    let remedy =
                        "add a column of that name to Examples, or the `@each:` tag that gives it";
                    return Err((format!("nothing gives `{name}` a value"), remedy.to_owned()));
                }
            }
        }
        Ok(())
    }
}

/// A cause and a remedy.
pub type Mistake = (String, String);

pub struct Parameter {
    pub name: &'static str,
    pub phrases: &'static [Phrase],
    pub leaf: Leaf,
    /// For a leaf, what `steps` says of it and a value that could stand there.
    pub about: [&'static str; 3],
}

pub enum Leaf {
    None,
    Name(fn(&mut Args, &Site, &str) -> Result<(), Mistake>),
    Quantity(fn(&mut Args, &str) -> Result<(), String>),
}

pub struct Phrase {
    pub wording: Wording,
    means: fn(&mut Args, &Site),
}

const fn phrase(en: &'static str, cs: &'static str, means: fn(&mut Args, &Site)) -> Phrase {
    Phrase { wording: Wording::new(en, cs), means }
}

const fn choice(name: &'static str, phrases: &'static [Phrase]) -> Parameter {
    Parameter { name, phrases, leaf: Leaf::None, about: [""; 3] }
}

const fn leaf(name: &'static str, about: [&'static str; 3], leaf: Leaf) -> Parameter {
    Parameter { name, phrases: &[], leaf, about }
}

pub fn named(name: &str) -> Option<&'static Parameter> {
    PARAMETERS.iter().find(|parameter| parameter.name == name)
}

fn find<'a>(
    noun: &str,
    name: &str,
    site: &Site,
    names: impl Iterator<Item = &'a String> + Clone,
) -> Result<usize, Mistake> {
    let exact = names.clone().position(|has| has == name);
    exact.or_else(|| names.clone().position(|has| fold(has) == fold(name))).ok_or_else(|| {
        (format!("{noun} `{name}` is not in this site"), format!("{} has {}", site.id, list(names)))
    })
}

fn freight_length(args: &mut Args, typed: &str) -> Result<(), String> {
    args.length = quantity::length(typed).map_err(|it| it.to_string())?;
    match args.length.0 {
        metres if metres > bounds::MAX_TRAIN_METRES => Err(format!(
            "a train of {typed} is too long; the bench plays up to {} m",
            bounds::MAX_TRAIN_METRES
        )),
        metres if metres < 13.58 => {
            Err(format!("a train of {typed} is shorter than its locomotive; give at least 14 m"))
        }
        _ => Ok(()),
    }
}

fn train_speed(args: &mut Args, typed: &str) -> Result<(), String> {
    args.speed = quantity::speed(typed).map_err(|it| it.to_string())?;
    let slow =
        || format!("{typed} is too slow for a move; give at least 1 km/h, or let the train stop");
    if args.speed.kmh >= 1.0 { Ok(()) } else { Err(slow()) }
}

#[rustfmt::skip]
static TRAINS: [Phrase; 5] = [
    phrase("a railcar", "motorový vůz", |a, _| a.consist = Consist::Railcar),
    phrase("a locomotive", "lokomotiva", |a, _| a.consist = Consist::Locomotive),
    phrase("the longest train", "nejdelší vlak", |a, _| a.consist = Consist::Longest),
    phrase("a {length} freight train", "nákladní vlak délky {length}", |a, _| a.consist = Consist::Freight(a.length)),
    phrase("an {length} freight train", "nákladní vlak dlouhý {length}", |a, _| a.consist = Consist::Freight(a.length)),
];

#[rustfmt::skip]
static WHICH: [Phrase; 4] = [
    phrase("the train", "vlak", |a, _| a.which = Which::Last),
    phrase("the first train", "první vlak", |a, _| a.which = Which::Numbered(0)),
    phrase("the second train", "druhý vlak", |a, _| a.which = Which::Numbered(1)),
    phrase("the third train", "třetí vlak", |a, _| a.which = Which::Numbered(2)),
];

static DIRECTIONS: [Phrase; 4] = [
    phrase("up", "ve směru kilometráže", |a, _| a.way = Direction::Up),
    phrase("up", "po směru km", |a, _| a.way = Direction::Up),
    phrase("down", "proti směru kilometráže", |a, _| a.way = Direction::Down),
    phrase("down", "proti směru km", |a, _| a.way = Direction::Down),
];

static SPEEDS: [Phrase; 3] = [
    phrase("line speed", "traťovou rychlostí", |a, site| a.speed = site.line.speed),
    phrase("the slowest speed", "nejnižší rychlostí", |a, site| a.speed = site.line.slowest),
    phrase("{km/h}", "rychlostí {km/h}", |_, _| {}),
];

#[rustfmt::skip]
static PLACES: [Phrase; 6] = [
    phrase("in the approach", "v přibližovacím úseku", |a, _| a.stop = Some(Place::Approach)),
    phrase("before crossing signal {signal}", "před přejezdníkem {signal}", |a, _| a.stop = Some(Place::BeforeSignal(a.item))),
    phrase("in the overlap", "v překryvu úseků", |a, _| a.stop = Some(Place::Overlap)),
    phrase("on the road", "na přejezdu", |a, _| a.stop = Some(Place::Road)),
    phrase("in the departure section", "ve vzdalovacím úseku", |a, _| a.stop = Some(Place::Departure)),
    phrase("at km {km}", "v km {km}", |a, _| a.stop = Some(Place::Km(a.km))),
];

static LAMPS: [Phrase; 3] = [
    phrase("the first red", "první červené světlo", |a, _| a.part = 0),
    phrase("the second red", "druhé červené světlo", |a, _| a.part = 1),
    phrase("the white", "bílé světlo", |a, _| a.part = 2),
];

static SYSTEMS: [Phrase; 2] =
    [phrase("a", "a", |a, _| a.part = 0), phrase("b", "b", |a, _| a.part = 1)];

#[rustfmt::skip]
static SWITCHES: [Phrase; 3] = [
    phrase("emergency opening", "nouzové otevření", |a, _| a.command = Command::EmergencyOpen),
    phrase("traffic silence", "dopravní klid", |a, _| a.command = Command::TrafficSilence),
    phrase("the exclusion", "výluku", |a, _| a.command = Command::Exclusion),
];

#[rustfmt::skip]
static STATES: [Phrase; 10] = [
    phrase("the warning", "výstrahu", |a, _| a.state = State::Warning),
    phrase("the closed state", "uzavřený přejezd", |a, _| a.state = State::Closed),
    phrase("annulment", "anulaci", |a, _| a.state = State::Annulment),
    phrase("the degraded state", "nouzový stav", |a, _| a.state = State::Degraded),
    phrase("the failed state", "poruchový stav", |a, _| a.state = State::Failed),
    phrase("the exclusion", "výluku", |a, _| a.state = State::Exclusion),
    phrase("traffic silence", "dopravní klid", |a, _| a.state = State::TrafficSilence),
    phrase("emergency opening", "nouzové otevření", |a, _| a.state = State::EmergencyOpen),
    phrase("the loss of mains", "výpadek sítě", |a, _| a.state = State::MainsLost),
    phrase("the open door", "otevřené dveře", |a, _| a.state = State::DoorOpen),
];

#[rustfmt::skip]
pub static PARAMETERS: [Parameter; 22] = [
    choice("train", &TRAINS),
    choice("which", &WHICH),
    choice("direction", &DIRECTIONS),
    choice("speed", &SPEEDS),
    choice("place", &PLACES),
    choice("lamp", &LAMPS),
    choice("system", &SYSTEMS),
    choice("switch", &SWITCHES),
    choice("state", &STATES),
    leaf("length", ["a length", "délka", "550 m"], Leaf::Quantity(freight_length)),
    leaf("km/h", ["a speed", "rychlost", "90 km/h"], Leaf::Quantity(train_speed)),
    leaf("km", ["a position", "kilometrická poloha", "33.342"], Leaf::Quantity(|a, typed| quantity::km(typed).map_err(|it| it.to_string()).map(|km| a.km = km))),
    leaf("time", ["a time", "doba", "60 s"], Leaf::Quantity(|a, typed| quantity::time(typed).map_err(|it| it.to_string()).map(|time| a.time = time))),
    leaf("volts", ["a voltage", "napětí", "21.5 V"], Leaf::Quantity(|a, typed| quantity::volts(typed).map_err(|it| it.to_string()).map(|volts| a.volts = volts))),
    leaf("head", ["a head's name", "název výstražníku", "A"],
        Leaf::Name(|a, site, name| find("head", name, site, site.heads.iter()).map(|item| a.item = item))),
    leaf("bell", ["a bell's name", "název zvonce", "A"],
        Leaf::Name(|a, site, name| find("bell", name, site, site.bells.iter()).map(|item| a.item = item))),
    leaf("boom", ["a barrier's name", "název závory", "A"],
        Leaf::Name(|a, site, name| find("boom", name, site, site.barriers.iter().map(|it| &it.name)).map(|item| a.item = item))),
    leaf("point", ["a counting point's name", "název počítacího bodu", "PB1"],
        Leaf::Name(|a, site, name| find("counting point", name, site, site.points.iter().map(|it| &it.name)).map(|item| a.item = item))),
    leaf("siding", ["a siding's name", "název vlečky", "1168"],
        Leaf::Name(|a, site, name| find("siding", name, site, site.sidings.iter().map(|it| &it.name)).map(|item| a.item = item))),
    leaf("signal", ["a crossing signal's name", "název přejezdníku", "X409"],
        Leaf::Name(|a, site, name| find("crossing signal", name, site, site.crossing_signals.iter().map(|it| &it.name)).map(|item| a.item = item))),
    leaf("lock", ["a key lock's name", "název zámku", "Vk1/1t/1"],
        Leaf::Name(|a, site, name| {
            let locks = site.posts.iter().flat_map(|post| [&post.service_lock, &post.dependent_lock]);
            find("lock", name, site, locks).map(|lock| a.lock = Lock { post: lock / 2, dependent: lock % 2 == 1 })
        })),
    leaf("words", ["your own words", "vlastní slova", "…"],
        Leaf::Name(|a, _, words| {
            words.clone_into(&mut a.words);
            Ok(())
        })),
];
