//! One CAN bus. Whoever waits on it also hands every frame to the devices' listeners, and keeps
//! the repeated frames going.

use super::canopen::{self, Object};
use super::frames::FrameInputs;
use super::node_inputs::NodeInputs;
use super::{Adapter, Frame, Heard, Id};
use crate::driver::next_tick;
use crate::{Clock, Fault, Interval, Time};
use pzs_locales::{Text, ToText, text};
use std::collections::BTreeMap;

pub(super) struct Bus {
    pub adapter: Box<dyn Adapter>,
    pub clock: Clock,
    pub nodes: Vec<NodeInputs>,
    pub plain: Vec<FrameInputs>,
    pub repeats: BTreeMap<Id, Repeat>,
}

pub(super) struct Repeat {
    pub frame: Frame,
    pub every: Time,
    pub at: Time,
}

impl Bus {
    pub fn repeat(&mut self, frame: Frame, every: Time) {
        self.repeats.insert(frame.id, Repeat { frame, every, at: self.clock.now() + every });
    }

    /// Returns the frames that the listeners have just heard.
    pub fn listen(&mut self, deadline: Time) -> Result<Vec<(Frame, Interval)>, Fault> {
        if let Err(fault) = self.send_repeats() {
            self.trouble(&fault.to_text());
        }
        let heard =
            self.adapter.receive(deadline).inspect_err(|fault| self.gap(&fault.to_text()))?;
        let mut frames = Vec::new();
        for heard in heard {
            match heard {
                Heard::Frame(frame, came) => {
                    self.nodes.iter_mut().for_each(|node| node.hear(&frame, came));
                    self.plain.iter_mut().for_each(|plain| plain.hear(&frame, came));
                    frames.push((frame, came));
                }
                Heard::Error(cause) => self.trouble(&cause),
                Heard::Gap(cause) => self.gap(&cause),
            }
        }
        Ok(frames)
    }

    fn send_repeats(&mut self) -> Result<(), Fault> {
        let now = self.clock.now();
        for repeat in self.repeats.values_mut().filter(|repeat| repeat.at <= now) {
            repeat.at = next_tick(repeat.at, repeat.every, now + repeat.every / 2);
            self.adapter.send(&repeat.frame, Time::ZERO)?;
        }
        Ok(())
    }

    fn trouble(&mut self, cause: &Text) {
        let nodes = self.nodes.iter_mut().map(|node| &mut node.health);
        for health in nodes.chain(self.plain.iter_mut().map(|plain| &mut plain.health)) {
            health.trouble(cause.clone());
        }
    }

    fn gap(&mut self, cause: &Text) {
        self.trouble(cause);
        self.nodes.iter_mut().for_each(|node| node.doubt(cause));
        self.plain.iter_mut().for_each(|plain| plain.doubt(cause));
    }

    /// Sends `request`, and returns the first later frame that is `wanted`, with the span from
    /// sending to its arrival.
    pub fn exchange(
        &mut self,
        request: &Frame,
        due: Time,
        timeout: Time,
        wanted: impl Fn(&Frame) -> bool,
    ) -> Result<(Frame, Interval), Fault> {
        self.listen(Time::ZERO)?;
        let sent = self.adapter.send(request, due)?;
        let deadline = self.clock.now() + timeout;
        loop {
            // One more look after the deadline: the bench may have stalled, not the device.
            let is_last = self.clock.now() >= deadline;
            let frames = self.listen(deadline)?;
            if let Some((frame, came)) = frames.into_iter().find(|(frame, _)| wanted(frame)) {
                return Ok((frame, Interval::new(sent, came.high.max(sent))));
            }
            if is_last {
                return Err(Fault::Timeout(timeout));
            }
        }
    }

    /// Returns the span from sending until the frame was on the bus.
    pub fn deliver(&mut self, frame: &Frame, due: Time, timeout: Time) -> Result<Interval, Fault> {
        if let Some(takes) = self.adapter.blind_delivery() {
            let sent = self.adapter.send(frame, due)?;
            return Ok(Interval::new(sent, self.clock.now() + takes));
        }
        match self.exchange(frame, due, timeout, |echo| echo == frame) {
            Err(Fault::Timeout(_)) => {
                Err(Fault::Refused(text!("can-frame-untaken", id = frame.id, timeout)))
            }
            outcome => Ok(outcome?.1),
        }
    }

    /// Reads an object of the node at this index in `nodes`.
    pub fn upload(&mut self, node: usize, object: Object) -> Result<(u32, Interval), Fault> {
        self.sdo(node, object, &[])
    }

    pub fn download(
        &mut self,
        node: usize,
        object: Object,
        value: &[u8],
    ) -> Result<Interval, Fault> {
        Ok(self.sdo(node, object, value)?.1)
    }

    /// A late reply looks like the answer to the next request for that object. So after a failure
    /// the node must first answer for an object that is read nowhere else.
    fn sdo(&mut self, node: usize, object: Object, value: &[u8]) -> Result<(u32, Interval), Fault> {
        if !self.nodes[node].in_step {
            match self.transfer(node, (canopen::DEVICE_TYPE, 0), &[]) {
                Ok(_) | Err(Fault::Refused(_)) if self.nodes[node].in_step => {}
                outcome => return outcome,
            }
        }
        self.transfer(node, object, value)
    }

    fn transfer(
        &mut self,
        node: usize,
        object: Object,
        value: &[u8],
    ) -> Result<(u32, Interval), Fault> {
        let (number, timeout) = (self.nodes[node].number, self.nodes[node].timing.timeout);
        let command = if value.is_empty() { canopen::UPLOAD } else { canopen::DOWNLOAD };
        let request =
            canopen::sdo(canopen::id(canopen::SDO_REQUEST, number), command, object, value);
        let reply = |frame: &Frame| {
            canopen::parse_sdo(&frame.data).filter(|(_, about, _)| {
                frame.id == canopen::id(canopen::SDO_REPLY, number) && *about == object
            })
        };
        let outcome = self.exchange(&request, Time::ZERO, timeout, |frame| reply(frame).is_some());
        self.nodes[node].in_step = outcome.is_ok();
        let (frame, span) = outcome?;
        let object = || format!("{:04X}h:{}", object.0, object.1);
        match reply(&frame) {
            Some((canopen::DOWNLOADED, ..)) if !value.is_empty() => Ok((0, span)),
            Some((command, _, data)) if value.is_empty() && command & 0xE2 == 0x42 => {
                Ok((data, span))
            }
            Some((canopen::ABORT, _, code)) => Err(Fault::Refused(text!(
                "canopen-abort",
                object = object(),
                code = format!("{code:08X}")
            ))),
            _ => Err(Fault::BadReply(text!("canopen-not-expedited", object = object()))),
        }
    }
}
