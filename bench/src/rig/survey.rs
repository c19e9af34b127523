//! Measuring a rig's links by reading from them.

use super::Rig;
use crate::stop::Stop;
use pzs_drivers::{Device, Endpoint, Event, Hub, Protocol};
use pzs_time::Time;
use std::collections::BTreeMap;

/// What was seen of one device.
#[derive(Default)]
pub struct Survey {
    /// Sorted, as are the next.
    pub round_trips: Vec<Time>,
    /// The width of the interval that an edge would have had, for each look at the inputs.
    pub edges: Vec<Time>,
    pub faults: BTreeMap<String, usize>,
    pub is_open: bool,
    /// Likely causes, and settings that cost precision.
    pub advice: Vec<String>,
}

impl Survey {
    /// The value that this share of `sorted` does not exceed.
    pub fn quantile(sorted: &[Time], share: f64) -> Option<Time> {
        sorted.get((sorted.len().checked_sub(1)? as f64 * share).round() as usize).copied()
    }

    fn conclude(&mut self, link: &Device) {
        self.round_trips.sort_unstable();
        self.edges.sort_unstable();
        if let Protocol::CanOpen(_) = link.protocol {
            // It was polled here. In a run it sends each change by itself.
            self.edges.truncate(1);
            self.edges.fill(link.timing.input_delay + link.timing.poll);
        }
        let has_answered = !self.round_trips.is_empty() || !self.edges.is_empty();
        if self.is_open && !has_answered && !link.inputs().is_empty() && self.faults.is_empty() {
            self.faults.insert("its inputs were never read".to_owned(), 1);
        }
        let is_silent = self.faults.keys().all(|fault| !fault.contains("exception"));
        if self.is_open && !has_answered && !self.faults.is_empty() && is_silent {
            self.advice.push(why_silent(link));
        }
        if let Endpoint::Serial(serial) = &link.endpoint {
            self.advice.extend(latency_timer(&serial.path, "/sys/class/tty".as_ref()));
        }
    }
}

fn why_silent(link: &Device) -> String {
    let line = match &link.endpoint {
        Endpoint::Serial(serial) => {
            format!("its baud rate ({} here), parity and wiring", serial.baud)
        }
        Endpoint::Tcp(_) | Endpoint::SocketCan(_) => "that it is the right kind of link".to_owned(),
    };
    match &link.protocol {
        Protocol::Modbus(unit) => format!("check that it is unit {}, and {line}", unit.number),
        Protocol::CanOpen(node) => {
            format!(
                "check that it is node {}, the bus's bit rate, and the terminators",
                node.number
            )
        }
        Protocol::CanFrames(_) => {
            "check the frames' ids and `cycle`, the bus's bit rate, and the terminators".to_owned()
        }
        Protocol::Lines(_) => format!("check `line_end`, and {line}"),
    }
}

/// FTDI adapters hold what they receive until this timer runs out.
fn latency_timer(port: &std::path::Path, ttys: &std::path::Path) -> Option<String> {
    let file = ttys.join(port.canonicalize().ok()?.file_name()?).join("device/latency_timer");
    let millis: u32 = std::fs::read_to_string(&file).ok()?.trim().parse().ok()?;
    (millis > 1).then(|| {
        format!("its USB adapter holds data back for {millis} ms; lower that with `echo 1 | sudo tee {}`", file.display())
    })
}

impl Rig {
    /// Watches all links at once, as a run would. The result is by device.
    pub fn survey(&self, span: Time, stop: &Stop) -> anyhow::Result<BTreeMap<usize, Survey>> {
        let _lock = self.lock()?;
        let mut surveys: BTreeMap<_, _> =
            self.links.iter().map(|link| (link.id, Survey::default())).collect();
        let mut links = self.links.clone();
        let mut hub = loop {
            match Hub::watch(&links) {
                Ok(hub) => break hub,
                Err(error) => {
                    surveys.entry(error.device).or_default().faults.insert(error.to_string(), 1);
                    links.retain(|link| link.id != error.device);
                }
            }
        };
        // Long enough for every device on a shared line to time out.
        let timeouts = links.iter().map(|link| link.timing.timeout).max().unwrap_or_default() * 2;
        let end =
            hub.clock().now() + if links.is_empty() { Time::ZERO } else { span.max(timeouts) };
        while hub.clock().now() < end && !stop.requested() {
            match hub.next(end.min(hub.clock().now() + Time::from_millis(50))) {
                Some(Event::Answered { device, round_trip }) => {
                    surveys.entry(device).or_default().round_trips.push(round_trip)
                }
                Some(Event::Observed { device, blind, .. }) => {
                    surveys.entry(device).or_default().edges.push(blind.width())
                }
                Some(Event::Trouble { device, cause }) => {
                    *surveys.entry(device).or_default().faults.entry(cause.en).or_default() += 1
                }
                _ => {}
            }
        }
        for link in &self.links {
            let survey = surveys.entry(link.id).or_default();
            survey.is_open = links.iter().any(|open| open.id == link.id);
            survey.conclude(link);
        }
        Ok(surveys)
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_slow_usb_latency_timer_is_named_with_its_remedy() {
        let folder = tempfile::tempdir().unwrap();
        let (port, ttys) = (folder.path().join("ttyUSB0"), folder.path().join("tty"));
        std::fs::write(&port, "").unwrap();
        std::fs::create_dir_all(ttys.join("ttyUSB0/device")).unwrap();
        let advice = |millis: &str| {
            std::fs::write(ttys.join("ttyUSB0/device/latency_timer"), millis).unwrap();
            super::latency_timer(&port, &ttys)
        };
        assert!(advice("16\n").unwrap().contains("for 16 ms; lower that with `echo 1"));
        assert_eq!(advice("1\n"), None);
    }
}
