//! Profiles: the named channels and the habits of one type of device.

use super::cell::{Cell, CellReader};
use super::file::{ProfileFile, RegisterWrite, WatchdogFile};
use super::place::{self, Channel, Nth};
use crate::input::{Source, fold};
use include_dir::{Dir, include_dir};
use pzs_drivers::modbus::{Address, Table, Watchdog};
use pzs_locales::{Text, text};

static BUILT_IN: Dir = include_dir!("$CARGO_MANIFEST_DIR/../rigs/devices");

const LONGEST_ROW: u16 = 2048;

pub struct Profile {
    pub source: Source,
    pub file: ProfileFile,
    pub family: &'static str,
    pub watchdog: Option<Watchdog>,
    pub channels: Vec<(String, Channel)>,
}

pub fn built_in_names() -> Vec<&'static str> {
    let mut names: Vec<_> =
        (BUILT_IN.files()).filter_map(|file| file.path().to_str()?.strip_suffix(".yaml")).collect();
    names.sort_unstable();
    names
}

/// A file beside the rig, or else a built-in profile.
pub fn load(rig: &mut CellReader, name: &Cell) -> Option<Profile> {
    let file_name = format!("{}.yaml", fold(name.as_str()).replace(' ', "-"));
    let source = match BUILT_IN.get_file(&file_name).and_then(|file| file.contents_utf8()) {
        _ if rig.source.beside(name.as_str()).is_file() => rig.file(name)?,
        Some(text) => Source::built_in(&file_name, text),
        None => {
            let remedy = text!("rig-no-profile-help", names = Text::list(built_in_names()));
            return rig.refuse(name, text!("rig-no-profile", name), remedy);
        }
    };
    let file: ProfileFile = source.yaml_noting(rig.problems)?;
    let read = &mut CellReader { source: &source, problems: rig.problems };
    read.format(&file.format);
    let families = ["modbus", "canopen", "can_frames", "lines"].map(|family| (family, family));
    let family = read.choice(&file.speaks, &families)?;
    let watchdog = file.watchdog.as_ref().and_then(|dog| watchdog(read, family, dog));
    let channels = channels(read, family, &file);
    Some(Profile { source, file, family, watchdog, channels })
}

fn channels(read: &mut CellReader, family: &str, file: &ProfileFile) -> Vec<(String, Channel)> {
    let mut channels: Vec<(String, Channel)> = Vec::new();
    for (name, entry) in file.channels.iter() {
        let cell = Cell::from(name.clone());
        for (key, value) in entry.given() {
            if !place::keys(family).contains(&key) && !matches!(key, "scale" | "offset") {
                let remedy =
                    text!("rig-unknown-channel-key-help", keys = place::keys(family).join(", "));
                read.note(value, text!("rig-unknown-channel-key", key), remedy);
            }
        }
        for (name, nth) in row(read, &cell).unwrap_or_default() {
            let Some(channel) = Channel::read(read, family, &cell, entry, nth) else { break };
            if channels.iter().any(|(has, _)| has.eq_ignore_ascii_case(&name)) {
                read.note(&cell, text!("rig-channel-twice", name), text!("rig-channel-twice-help"));
                break;
            }
            channels.push((name, channel));
        }
    }
    channels
}

/// `DO0..7` stands for `DO0` to `DO7`.
fn row(read: &mut CellReader, name: &Cell) -> Option<Vec<(String, Nth)>> {
    let Some((head, last)) = name.as_str().split_once("..") else {
        return Some(vec![(name.to_string(), Nth::default())]);
    };
    let stem = head.trim_end_matches(|c: char| c.is_ascii_digit());
    match (head[stem.len()..].parse::<u16>(), last.parse::<u16>()) {
        (Ok(first), Ok(last)) if first <= last && last - first < LONGEST_ROW => {
            let nth =
                |number| (format!("{stem}{number}"), Nth { number, after_first: number - first });
            Some((first..=last).map(nth).collect())
        }
        _ => {
            let cause = text!("rig-not-channel-row", name, most = usize::from(LONGEST_ROW));
            read.refuse(name, cause, text!("rig-not-channel-row-help"))
        }
    }
}

fn watchdog(read: &mut CellReader, family: &str, file: &WatchdogFile) -> Option<Watchdog> {
    if family != "modbus" {
        let remedy = text!("rig-watchdog-not-modbus-help");
        return read.refuse(&file.feed_every, text!("rig-watchdog-not-modbus"), remedy);
    }
    let feed_every = read.time(&file.feed_every, 10.0..=60e3);
    let mut writes = |writes: &[RegisterWrite]| -> Vec<_> {
        let write = |write: &RegisterWrite| {
            let index = place::wire_address(read, &write.holding_register, Table::HoldingRegister)?;
            Some((
                Address::new(Table::HoldingRegister, index),
                read.whole(&write.value, 0..=u16::MAX)?,
            ))
        };
        writes.iter().filter_map(write).collect()
    };
    let (arm, feed, disarm) = (writes(&file.arm), writes(&file.feed), writes(&file.disarm));
    Some(Watchdog { arm, feed, feed_every: feed_every?, disarm })
}
