//! The devices on one CAN bus, and what each needs next.

use super::bus::Bus;
use super::canopen;
use super::frame_outputs::FrameOutputs;
use super::frames::FrameInputs;
use super::node_inputs::NodeInputs;
use super::node_outputs::{NodeOutputs, milliseconds};
use super::slcan::Slcan;
use super::{Adapter, DigitalPin, Frame, socket};
use crate::driver::{AUDIT, Driver, Look, Mode, next_tick, no_such_output};
use crate::event::Events;
use crate::port::Port;
use crate::{Device, Endpoint, Fault, Interval, Protocol, Time};
use pzs_locales::text;

/// The pause before a node that did not answer is asked again.
const RETRY: Time = Time::from_millis(20);

pub(crate) fn open(
    devices: &[Device],
    mode: Mode,
    events: &Events,
) -> Result<Box<dyn Driver>, Fault> {
    let clock = events.clock;
    let adapter = adapter(&devices[0], events)?;
    let bus =
        Bus { adapter, clock, nodes: Vec::new(), plain: Vec::new(), repeats: Default::default() };
    let mut network = Network {
        bus,
        mode,
        nodes: Vec::new(),
        plain: Vec::new(),
        poll: devices.iter().map(|device| device.timing.poll).min().unwrap_or(RETRY),
        listen_at: Time::ZERO,
        visit_takes: Time::ZERO,
    };
    for device in devices {
        match &device.protocol {
            Protocol::CanOpen(node) => {
                let outputs = NodeOutputs::new(network.nodes.len(), device, node);
                network.nodes.push(Station {
                    id: device.id,
                    outputs,
                    visit_at: Time::ZERO,
                    audit_at: Time::ZERO,
                });
                network.bus.nodes.push(NodeInputs::new(device, node, events));
            }
            Protocol::CanFrames(frames) => {
                network.plain.push(FrameOutputs::new(device, frames));
                network.bus.plain.push(FrameInputs::new(device, frames, events));
            }
            Protocol::Modbus(_) | Protocol::Lines(_) => {}
        }
    }
    Ok(Box::new(network))
}

fn adapter(device: &Device, events: &Events) -> Result<Box<dyn Adapter>, Fault> {
    let bitrate = match &device.protocol {
        Protocol::CanOpen(node) => node.bitrate,
        Protocol::CanFrames(frames) => frames.bitrate,
        Protocol::Modbus(_) | Protocol::Lines(_) => 0,
    };
    let timeout = device.timing.timeout;
    match &device.endpoint {
        Endpoint::SocketCan(name) => socket::open(name, timeout, events.clock),
        stream => Ok(Box::new(Slcan::open(Port::open(stream, timeout, events.clock)?, bitrate)?)),
    }
}

struct Network {
    bus: Bus,
    mode: Mode,
    /// In the order of [`Bus::nodes`].
    nodes: Vec<Station>,
    plain: Vec<FrameOutputs>,
    /// How often the adapter is emptied.
    poll: Time,
    listen_at: Time,
    /// A running mean.
    visit_takes: Time,
}

struct Station {
    id: usize,
    outputs: NodeOutputs,
    /// No SDO is read before this, and without cause none before `audit_at`.
    visit_at: Time,
    audit_at: Time,
}

impl Network {
    /// The node whose objects are to be read next, and when.
    fn next_visit(&self) -> Option<(Time, usize)> {
        let due = |(index, (station, inputs)): (usize, (&Station, &NodeInputs))| {
            let urgent =
                self.mode == Mode::Watch || inputs.started.is_none() || inputs.is_in_doubt();
            (if urgent { station.visit_at } else { station.visit_at.max(station.audit_at) }, index)
        };
        self.nodes.iter().zip(&self.bus.nodes).enumerate().map(due).min()
    }

    fn start(&mut self, index: usize) -> Result<(), Fault> {
        if self.mode == Mode::Watch || self.bus.nodes[index].started.is_some() {
            return Ok(());
        }
        let node = &self.nodes[index].outputs.node;
        let period = milliseconds(node.heartbeat).to_le_bytes();
        self.bus.download(index, (canopen::PRODUCER_HEARTBEAT, 0), &period)?;
        let start = Frame { id: canopen::NMT, data: vec![canopen::START, node.number] };
        let sent = self.bus.adapter.send(&start, Time::ZERO)?;
        self.bus.nodes[index].start(sent);
        Ok(())
    }

    fn visit(&mut self, index: usize) -> Result<(), Fault> {
        self.start(index)?;
        let objects = self.bus.nodes[index].objects();
        if self.mode == Mode::Watch {
            // A node that the bench has not started sends no PDOs, so it is polled.
            self.bus.nodes[index].forget();
            if objects.is_empty() {
                let (_, exchange) = self.bus.upload(index, (canopen::OUTPUTS, 0))?;
                self.bus.nodes[index].health.answered(exchange);
            }
        }
        for object in objects {
            let (value, exchange) = self.bus.upload(index, object)?;
            self.bus.nodes[index].read(object, value as u8, exchange);
            self.bus.nodes[index].health.answered(exchange);
        }
        let outputs = &self.nodes[index].outputs;
        if outputs.has_written()
            && let Some(id) = outputs.astray(&mut self.bus)?.first()
            && let Some(DigitalPin::Output(line)) = outputs.node.channels.output(*id)
        {
            self.bus.nodes[index]
                .health
                .lose(text!("canopen-not-as-written", output = line.to_string()));
        }
        Ok(())
    }

    fn look_at_node(&mut self, index: usize) {
        let started = self.bus.clock.now();
        let outcome = self.visit(index);
        let now = self.bus.clock.now();
        let (station, inputs) = (&mut self.nodes[index], &mut self.bus.nodes[index]);
        station.audit_at = now + AUDIT;
        station.visit_at = now + if outcome.is_ok() { inputs.timing.poll } else { RETRY };
        match outcome {
            Ok(()) => {
                self.visit_takes = (self.visit_takes * 3 + (now - started)) / 4;
                inputs.answers();
            }
            Err(fault) => inputs.fails(&fault),
        }
    }
}

impl Driver for Network {
    fn next_look(&self) -> Look {
        match self.next_visit() {
            Some((at, _)) if at < self.listen_at => Look { at, takes: self.visit_takes * 2 },
            _ => Look { at: self.listen_at, takes: Time::ZERO },
        }
    }

    fn look(&mut self) {
        if let Some((_, index)) = self.next_visit().filter(|(at, _)| *at < self.listen_at) {
            return self.look_at_node(index);
        }
        let now = self.bus.clock.now();
        let outcome = self.bus.listen(Time::ZERO).map(drop);
        let pause = if outcome.is_ok() { self.poll } else { RETRY };
        self.listen_at = next_tick(self.listen_at, pause, self.bus.clock.now());
        self.bus.nodes.iter_mut().for_each(|node| node.check(now));
        self.bus.plain.iter_mut().for_each(|plain| plain.check(now, outcome.as_ref().copied()));
    }

    fn joins(&self, channels: &[usize]) -> usize {
        let plain = self.plain.iter().map(|plain| plain.joins(channels)).max();
        plain.filter(|count| *count > 0).unwrap_or(channels.len())
    }

    fn write(&mut self, values: &[(usize, f64)], due: Time) -> Result<Interval, Fault> {
        let &(id, _) = values.first().ok_or_else(no_such_output)?;
        let has = |station: &Station| station.outputs.node.channels.output(id).is_some();
        if let Some(index) = self.nodes.iter().position(has) {
            self.start(index)?;
            return self.nodes[index].outputs.write(&mut self.bus, values, due);
        }
        let plain = self.plain.iter_mut().find(|plain| plain.frames.channels.output(id).is_some());
        plain.ok_or_else(no_such_output)?.write(&mut self.bus, values, due)
    }

    fn astray(&mut self, device: usize) -> Result<Vec<usize>, Fault> {
        let station = self.nodes.iter().find(|station| station.id == device);
        station.map_or(Ok(Vec::new()), |station| station.outputs.astray(&mut self.bus))
    }

    fn release(&mut self, device: usize) -> Result<(), Fault> {
        let station = self.nodes.iter_mut().find(|station| station.id == device);
        station.map_or(Ok(()), |station| station.outputs.release(&mut self.bus))
    }
}
