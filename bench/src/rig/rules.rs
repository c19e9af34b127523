//! What a rig's devices and wires must not do to each other.

use super::cell::Reader;
use super::device::Draft;
use super::link::Kind;
use super::place::Place;
use super::wire::Wired;
use crate::input::Problems;
use pzs_drivers::{Device, Protocol};
use pzs_locales::{Text, text};
use pzs_model::signal::{BarrierPorts, Ports, SignalId, Signals};
use pzs_model::site::Site;

/// The unit or node number; nothing for a link that has none.
fn number(link: &Device) -> Option<u8> {
    match &link.protocol {
        Protocol::Modbus(unit) => Some(unit.number),
        Protocol::CanOpen(node) => Some(node.number),
        Protocol::CanFrames(_) | Protocol::Lines(_) => None,
    }
}

fn bitrate(link: &Device) -> Option<u32> {
    match &link.protocol {
        Protocol::CanOpen(node) => Some(node.bitrate),
        Protocol::CanFrames(frames) => Some(frames.bitrate),
        Protocol::Modbus(_) | Protocol::Lines(_) => None,
    }
}

pub fn devices(read: &mut Reader, drafts: &[Option<Draft>]) {
    let linked: Vec<_> =
        drafts.iter().flatten().filter_map(|draft| Some((draft, draft.link.as_ref()?))).collect();
    for (index, (draft, link)) in linked.iter().enumerate() {
        let at = link.endpoint.to_string();
        let neighbours = || linked.iter().filter(|(_, other)| other.endpoint.to_string() == at);
        if let Protocol::CanOpen(node) = &link.protocol
            && node.watchdog.is_some()
            && neighbours().any(|(_, other)| number(other) == Some(node.bench_number))
        {
            let cause = format!(
                "the bench's own heartbeat would pass for that of node {}",
                node.bench_number
            );
            read.note(&draft.name, cause, "give `bench_node` a number that is free on this bus");
        }
        for (first, other) in
            linked[..index].iter().filter(|(_, other)| other.endpoint.to_string() == at)
        {
            let both = format!("`{}` and `{}`", first.name, draft.name);
            let both_can = bitrate(link).is_some() && bitrate(other).is_some();
            let (cause, remedy) =
                if !both_can && (first.kind != draft.kind || draft.kind == Kind::Lines) {
                    (
                        format!("{both} cannot share {at}"),
                        "give each its own port, or make them one device",
                    )
                } else if link.endpoint != other.endpoint || bitrate(link) != bitrate(other) {
                    (
                        format!("{both} share {at} with different settings"),
                        "give both the same speed, parity and stop bits",
                    )
                } else if draft.kind != Kind::ModbusTcp
                    && number(link).is_some()
                    && number(link) == number(other)
                {
                    (
                        format!("{both} have the same number on {at}"),
                        "give each its own `unit` or `node`",
                    )
                } else {
                    continue;
                };
            read.note(&draft.name, cause, remedy);
        }
    }
}

/// Returns warnings: two observations may share an input, but seldom on purpose.
pub fn channels(wires: &[Wired], drafts: &[Option<Draft>], problems: &mut Problems) -> Vec<Text> {
    let unit = |draft: &Option<Draft>| {
        draft.as_ref()?.link.as_ref().map(|link| (link.endpoint.to_string(), number(link)))
    };
    let units: Vec<_> = drafts.iter().map(unit).collect();
    let mut warnings = Vec::new();
    for (index, wire) in wires.iter().enumerate() {
        for first in wires[..index].iter().filter(|first| units[first.device] == units[wire.device])
        {
            let (Some(place), Some(other)) = (&wire.place, &first.place) else { continue };
            let both = || format!("`{}` and `{}`", first.entry.name, wire.entry.name);
            let drives = wire.stimulus || first.stimulus;
            let (cause, remedy) = match (place, other) {
                _ if place.overlaps(other) && !drives => {
                    warnings.push(text!(
                        "read-from-same-input",
                        first = first.entry.name.as_str(),
                        second = wire.entry.name.as_str()
                    ));
                    break;
                }
                _ if place.overlaps(other) => {
                    (format!("{} are both on {place}", both()), "give each a channel of its own")
                }
                (Place::Field(a), Place::Field(b))
                    if a.id == b.id
                        && drives
                        && (wire.stimulus, wire.device, a.frame_bytes)
                            != (first.stimulus, first.device, b.frame_bytes) =>
                {
                    (
                        format!("{} disagree about frame {}", both(), a.id),
                        "a frame has one sender, one device and one length",
                    )
                }
                (Place::Modbus(a), Place::Modbus(b))
                    if (a.table, a.index) == (b.table, b.index)
                        && drives
                        && (wire.stimulus, wire.device) != (first.stimulus, first.device) =>
                {
                    (
                        format!("{} share a register that is written as a whole", both()),
                        "keep one device's stimuli in registers of their own",
                    )
                }
                _ => continue,
            };
            wire.refuse(problems, cause, remedy);
            break;
        }
    }
    warnings
}

/// The wires by signal.
struct Railway<'a> {
    wires: Vec<Option<&'a Wired<'a>>>,
    signals: &'a Signals,
    problems: &'a mut Problems,
}

pub fn railway(wires: &[Wired], site: &Site, signals: &Signals, problems: &mut Problems) {
    let mut by_signal = vec![None; signals.count()];
    for wire in wires {
        if by_signal[wire.signal.0].replace(wire).is_some() {
            wire.refuse(
                problems,
                format!("`{}` is wired twice", signals.name(wire.signal)),
                "keep one entry",
            );
        }
    }
    let mut railway = Railway { wires: by_signal, signals, problems };
    for (site, ports) in [site].into_iter().chain(site.neighbour.as_deref()).zip(&signals.crossings)
    {
        railway.trains(site, ports);
        ports.barriers.iter().for_each(|barrier| railway.barrier(barrier));
    }
}

impl<'a> Railway<'a> {
    fn wire(&self, signal: SignalId) -> Option<&'a Wired<'a>> {
        self.wires[signal.0]
    }

    fn not_by_hand(&mut self, signal: SignalId) {
        if let Some(wire) = self.wire(signal).filter(|wire| wire.place.is_none()) {
            let cause = format!("`{}` changes too fast for a person", wire.entry.name);
            wire.refuse(self.problems, cause, "wire it to an I/O module");
        }
    }

    fn trains(&mut self, site: &Site, ports: &Ports) {
        for point in &ports.points {
            let fast = point.systems.into_iter().chain([point.direction.up, point.direction.down]);
            fast.for_each(|signal| self.not_by_hand(signal));
            if let [Some(a), Some(b)] = point.systems.map(|system| self.wire(system))
                && a.device != b.device
            {
                let cause = format!("`{}` and `{}` are on two devices", a.entry.name, b.entry.name);
                b.refuse(
                    self.problems,
                    cause,
                    "put both on one, which keeps the order of their phases",
                );
            }
        }
        for (section, its) in site.sections.iter().zip(&ports.sections) {
            self.not_by_hand(its.contact);
            let mut sensors =
                section.bounds.iter().flat_map(|bound| ports.points[bound.point].systems);
            if let Some((contact, sensor)) =
                self.wire(its.contact).zip(sensors.find_map(|system| self.wire(system)))
            {
                let cause = format!(
                    "section `{}` is played both by its contact and by `{}`",
                    section.name, sensor.entry.name
                );
                contact.refuse(
                    self.problems,
                    cause,
                    "wire either the wheel sensors or the section contacts",
                );
            }
        }
    }

    fn barrier(&mut self, barrier: &BarrierPorts) {
        let ends = [barrier.up, barrier.down].map(|end| self.wire(end));
        let Some(played) = ends.into_iter().flatten().find(|end| end.stimulus) else { return };
        let name = &played.entry.name;
        [barrier.up, barrier.down, barrier.lower]
            .into_iter()
            .for_each(|signal| self.not_by_hand(signal));
        if !ends.iter().all(|end| end.is_some_and(|end| end.stimulus)) {
            let cause =
                format!("`{name}` makes the drive an emulated one, which has two end positions");
            played.refuse(
                self.problems,
                cause,
                "list both `.up` and `.down` among the stimuli, or both among the observations",
            );
        }
        if self.wire(barrier.lower).is_none() {
            let cause = format!(
                "`{name}` makes the drive an emulated one, which needs the controller's command"
            );
            let remedy = format!("add `{}` to the observations", self.signals.name(barrier.lower));
            played.refuse(self.problems, cause, remedy);
        }
    }
}
