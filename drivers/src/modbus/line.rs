//! One request and its reply, on a connection or a serial line.

use super::codec::{Call, Codec};
use super::{Framing, rtu, stray_reply};
use crate::port::Port;
use crate::{Endpoint, Fault, Interval, Time};
use pzs_locales::text;

const TCP_HEADER: usize = 6;
const LONGEST_FRAME: usize = 260;
/// Longer than a USB adapter holds bytes back.
const QUIET: Time = Time::from_millis(20);

pub(super) struct Connection {
    codec: Codec,
    wire: Wire,
}

struct Wire {
    port: Port,
    framing: Framing,
    /// RTU frames are 3.5 characters apart.
    free_at: Time,
}

/// A unit on a line.
#[derive(Clone, Copy)]
pub(super) struct Peer {
    pub number: u8,
    pub timeout: Time,
}

impl Connection {
    pub fn new(port: Port, framing: Framing) -> Self {
        Self { codec: Codec::new(framing), wire: Wire { port, framing, free_at: Time::ZERO } }
    }

    pub fn was_reopened(&self) -> bool {
        self.wire.port.reopenings > 0
    }

    pub fn now(&self) -> Time {
        self.wire.port.clock.now()
    }

    pub fn free_at(&self) -> Time {
        self.wire.free_at
    }

    /// Returns the words read, and the span from sending to the arrival of the reply.
    pub fn call(
        &mut self,
        peer: Peer,
        call: Call,
        due: Time,
    ) -> Result<(Vec<u16>, Interval), Fault> {
        let mut span = Interval::default();
        let words = self.codec.call(peer.number, call, |request| {
            let (reply, stamps) = self.wire.exchange(request, call, peer.timeout, due)?;
            span = stamps;
            Ok(reply)
        });
        // On a new connection no late reply can be taken for the next.
        let broken = words.as_ref().is_err_and(|fault| !matches!(fault, Fault::Exception(_)));
        if broken && matches!(self.wire.port.endpoint, Endpoint::Tcp(_)) {
            self.wire.port.close();
        }
        Ok((words?, span))
    }
}

impl Wire {
    fn exchange(
        &mut self,
        request: &[u8],
        call: Call,
        timeout: Time,
        due: Time,
    ) -> Result<(Vec<u8>, Interval), Fault> {
        let clock = self.port.clock;
        self.clear(timeout)?;
        if self.free_at > due {
            clock.sleep_until(self.free_at);
        }
        let sent = self.port.send_at(request, due)?;
        let data = match call {
            Call::Read { table, count, .. } => table.bytes(count),
            Call::Write { .. } => 3,
        };
        let deadline =
            clock.now() + timeout + self.port.endpoint.transmission(request.len() + data + 5);
        let reply = match self.framing {
            Framing::Tcp => self.tcp_reply(deadline, timeout),
            Framing::Rtu => self.rtu_reply(request, deadline, timeout),
        };
        let arrived = clock.now();
        if matches!(self.port.endpoint, Endpoint::Serial(_)) {
            let gap = self.port.endpoint.transmission(7) / 2;
            self.free_at = arrived + gap.max(Time::from_micros(1750));
        }
        Ok((reply?, Interval::new(sent, arrived)))
    }

    /// Bytes that are there before a request do not answer it, and a connection that the device
    /// has closed in the meantime is no fault.
    fn clear(&mut self, timeout: Time) -> Result<(), Fault> {
        match (self.port.receive(&mut Vec::new(), Time::ZERO), self.framing) {
            (Ok(false), _) => {}
            (Ok(true), Framing::Rtu) => self.wait_for_quiet(timeout)?,
            (Ok(true), Framing::Tcp) | (Err(Fault::Cut(_)), _) => self.port.close(),
            (Err(fault), _) => return Err(fault),
        }
        Ok(())
    }

    fn wait_for_quiet(&mut self, timeout: Time) -> Result<(), Fault> {
        let clock = self.port.clock;
        let quiet = QUIET + self.port.endpoint.transmission(4);
        let deadline = clock.now() + timeout + self.port.endpoint.transmission(LONGEST_FRAME);
        while self.port.receive(&mut Vec::new(), clock.now() + quiet)? {
            if clock.now() > deadline {
                let cause = text!("modbus-never-quiet");
                return Err(Fault::BadReply(cause));
            }
        }
        Ok(())
    }

    fn tcp_reply(&mut self, deadline: Time, timeout: Time) -> Result<Vec<u8>, Fault> {
        let mut reply = Vec::new();
        loop {
            if let Some(&[_, _, _, _, high, low]) = reply.first_chunk::<TCP_HEADER>() {
                let length = TCP_HEADER + usize::from(u16::from_be_bytes([high, low]));
                if !(TCP_HEADER + 3..=LONGEST_FRAME).contains(&length) || reply.len() > length {
                    let cause = text!("modbus-not-tcp");
                    return Err(Fault::BadReply(cause));
                }
                if reply.len() == length {
                    return Ok(reply);
                }
            }
            if !self.port.receive(&mut reply, deadline)? {
                return Err(silence(&reply, timeout));
            }
        }
    }

    /// Passes over intact frames that answer something else: those are late replies.
    fn rtu_reply(
        &mut self,
        request: &[u8],
        deadline: Time,
        timeout: Time,
    ) -> Result<Vec<u8>, Fault> {
        let mut bytes = Vec::new();
        let mut stray = None;
        loop {
            let Some(length) = rtu::reply_length(&bytes).filter(|length| *length <= bytes.len())
            else {
                let flooded = stray.is_some() && self.port.clock.now() > deadline;
                if flooded || !self.port.receive(&mut bytes, deadline)? {
                    return Err(stray.unwrap_or_else(|| silence(&bytes, timeout)));
                }
                continue;
            };
            let frame: Vec<u8> = bytes.drain(..length).collect();
            if !rtu::is_intact(&frame) {
                self.wait_for_quiet(timeout)?;
                let cause = text!("modbus-wrong-crc");
                return Err(Fault::BadReply(cause));
            }
            if rtu::answers(&frame, request) {
                return Ok(frame);
            }
            stray = Some(stray_reply());
        }
    }
}

fn silence(received: &[u8], timeout: Time) -> Fault {
    match received.len() {
        0 => Fault::Timeout(timeout),
        count => Fault::BadReply(text!("modbus-broke-off", count)),
    }
}
