//! A CiA 401 node with eight bytes each way.

use super::Machine;
use crate::Time;
use crate::can::canopen::{self, Object};
use crate::can::{DigitalPin, Frame, Id, Node};
use std::collections::HashMap;

const STOPPED: u8 = 4;
const PRE_OPERATIONAL: u8 = 127;
/// Profile 401, with digital inputs and outputs.
const DEVICE_TYPE: u32 = 0x0003_0191;
const NO_SUCH_OBJECT: u32 = 0x0602_0000;

pub(super) struct ServedNode {
    node: Node,
    state: u8,
    settings: HashMap<Object, u32>,
    heartbeat_at: Time,
    /// When the heartbeat that it watches last came.
    fed: Option<Time>,
    sent: Option<[u8; 8]>,
}

/// The size of an object that the bench may set.
fn setting_bytes(object: Object) -> Option<usize> {
    match object {
        (canopen::PRODUCER_HEARTBEAT, 0) => Some(2),
        (canopen::CONSUMER_HEARTBEAT, 1) => Some(4),
        (canopen::ERROR_MODE | canopen::ERROR_VALUE, 1..=8) => Some(1),
        _ => None,
    }
}

impl ServedNode {
    pub fn new(node: Node) -> Self {
        let settings = HashMap::new();
        Self {
            node,
            state: PRE_OPERATIONAL,
            settings,
            heartbeat_at: Time::ZERO,
            fed: None,
            sent: None,
        }
    }

    fn frame(&self, kind: u16, data: &[u8]) -> Frame {
        Frame { id: canopen::id(kind, self.node.number), data: data.to_vec() }
    }

    fn setting(&self, object: Object) -> u32 {
        self.settings.get(&object).copied().unwrap_or(0)
    }

    /// The node that it watches, and for how long that may be silent.
    fn watchdog(&self) -> Option<(u8, Time)> {
        let entry = self.setting((canopen::CONSUMER_HEARTBEAT, 1));
        (entry as u16 > 0).then(|| ((entry >> 16) as u8, Time::from_millis((entry as u16).into())))
    }

    fn image(&self, index: u16, machine: &dyn Machine) -> [u8; 8] {
        let channels = || self.node.channels.all().filter(|has| has.address.byte().0 == index);
        let ids: Vec<_> = channels().map(|channel| channel.id).collect();
        let mut image = [0; 8];
        for (channel, value) in channels().zip(machine.get(&ids)) {
            channel.address.insert(&mut image, value);
        }
        image
    }

    fn set_outputs(&self, machine: &dyn Machine, byte_for: impl Fn(DigitalPin) -> Option<u8>) {
        for output in &self.node.channels.outputs {
            if let Some(byte) = byte_for(output.address) {
                machine.set(output.id, output.address.extract(byte));
            }
        }
    }

    pub fn hear(&mut self, frame: &Frame, now: Time, machine: &dyn Machine) -> Option<Frame> {
        let is = |kind| frame.id == canopen::id(kind, self.node.number);
        if self
            .watchdog()
            .is_some_and(|(node, _)| frame.id == canopen::id(canopen::HEARTBEAT, node))
        {
            self.fed = Some(now);
        } else if is(canopen::RPDO) && self.state == canopen::OPERATIONAL {
            self.set_outputs(machine, |line| frame.data.get(usize::from(line.byte().1)).copied());
        } else if is(canopen::SDO_REQUEST) && self.state != STOPPED {
            return self.serve_sdo(&frame.data, machine);
        } else if let (Id::Standard(0), &[command, node]) = (frame.id, &frame.data[..])
            && [0, self.node.number].contains(&node)
        {
            match command {
                canopen::START => (self.state, self.sent) = (canopen::OPERATIONAL, None),
                2 => self.state = STOPPED,
                0x80 => self.state = PRE_OPERATIONAL,
                0x81 | 0x82 => {
                    *self = Self::new(self.node.clone());
                    return Some(self.frame(canopen::HEARTBEAT, &[canopen::BOOT_UP]));
                }
                _ => {}
            }
        }
        None
    }

    fn serve_sdo(&mut self, request: &[u8], machine: &dyn Machine) -> Option<Frame> {
        let (command, object, value) = canopen::parse_sdo(request)?;
        let id = canopen::id(canopen::SDO_REPLY, self.node.number);
        let reply = |command, data: &[u8]| Some(canopen::sdo(id, command, object, data));
        let is_download = command & 0xE2 == 0x22;
        match (command, object, setting_bytes(object)) {
            (canopen::UPLOAD, (canopen::DEVICE_TYPE, 0), _) => {
                reply(canopen::UPLOADED, &DEVICE_TYPE.to_le_bytes())
            }
            (canopen::UPLOAD, (index @ (canopen::INPUTS | canopen::OUTPUTS), sub @ ..=8), _) => {
                let bytes = [&[8], &self.image(index, machine)[..]].concat();
                reply(canopen::UPLOADED, &[bytes[usize::from(sub)]])
            }
            (canopen::UPLOAD, _, Some(size)) => {
                reply(canopen::UPLOADED, &self.setting(object).to_le_bytes()[..size])
            }
            (_, (canopen::OUTPUTS, sub @ 1..=8), _) if is_download => {
                self.set_outputs(machine, |line| (line.byte().1 == sub - 1).then_some(value as u8));
                reply(canopen::DOWNLOADED, &[])
            }
            (_, _, Some(size)) if is_download => {
                self.settings.insert(object, value & u32::MAX >> (32 - 8 * size));
                (self.fed, self.heartbeat_at) = (None, Time::ZERO);
                reply(canopen::DOWNLOADED, &[])
            }
            (canopen::ABORT, ..) => None,
            _ => reply(canopen::ABORT, &NO_SUCH_OBJECT.to_le_bytes()),
        }
    }

    pub fn scan(&mut self, now: Time, machine: &dyn Machine, out: &mut Vec<Frame>) {
        if let Some((_, patience)) = self.watchdog()
            && self.fed.take_if(|fed| now - *fed > patience).is_some()
        {
            self.state = PRE_OPERATIONAL;
            self.set_outputs(machine, |line| {
                let setting = |index| self.setting((index, line.byte().1 + 1)) as u8;
                (setting(canopen::ERROR_MODE) & line.mask() != 0)
                    .then(|| setting(canopen::ERROR_VALUE))
            });
        }
        if self.state == canopen::OPERATIONAL {
            let image = self.image(canopen::INPUTS, machine);
            if self.sent.replace(image) != Some(image) {
                out.push(self.frame(canopen::TPDO, &image));
            }
        }
        let period = self.setting((canopen::PRODUCER_HEARTBEAT, 0));
        if period > 0 && now >= self.heartbeat_at {
            self.heartbeat_at = now + Time::from_millis(period.into());
            out.push(self.frame(canopen::HEARTBEAT, &[self.state]));
        }
    }
}
