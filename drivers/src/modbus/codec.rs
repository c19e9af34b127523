//! All use of tokio-modbus. Its client talks to a pipe in memory and the caller moves the bytes,
//! so that the stamps are taken at the socket and no runtime's timer is in the way.

use super::{Framing, Table, stray_reply};
use crate::Fault;
use pzs_locales::text;
use std::borrow::Cow;
use std::pin::{Pin, pin};
use std::task::{Context, Poll, Waker};
use tokio::io::{AsyncRead, AsyncWrite, DuplexStream, ReadBuf};
use tokio_modbus::client::{self, Client};
use tokio_modbus::prelude::SlaveContext;
use tokio_modbus::{Request, Response, Slave};

/// Above the longest frame of either framing.
const PIPE: usize = 512;

#[derive(Clone, Copy, Debug)]
pub(super) enum Call<'a> {
    Read {
        table: Table,
        start: u16,
        count: u16,
    },
    /// Without `multiple`, exactly one word.
    Write {
        table: Table,
        index: u16,
        words: &'a [u16],
        multiple: bool,
    },
}

pub(super) struct Codec {
    framing: Framing,
    client: client::Context,
    pipe: DuplexStream,
}

impl Codec {
    pub fn new(framing: Framing) -> Self {
        let (near, pipe) = tokio::io::duplex(PIPE);
        let client = match framing {
            Framing::Tcp => client::tcp::attach(near),
            Framing::Rtu => client::rtu::attach(near),
        };
        Self { framing, client, pipe }
    }

    /// `exchange` sends a frame and returns the whole reply. A read gives one word for each bit
    /// or register.
    pub fn call(
        &mut self,
        unit: u8,
        call: Call,
        exchange: impl FnOnce(&[u8]) -> Result<Vec<u8>, Fault>,
    ) -> Result<Vec<u16>, Fault> {
        let outcome = self.run(unit, call, exchange).and_then(|reply| check(call, reply));
        // A client that has seen an error keeps half-read bytes and fails from then on.
        if outcome.as_ref().is_err_and(|fault| !matches!(fault, Fault::Exception(_))) {
            *self = Self::new(self.framing);
        }
        outcome
    }

    fn run(
        &mut self,
        unit: u8,
        call: Call,
        exchange: impl FnOnce(&[u8]) -> Result<Vec<u8>, Fault>,
    ) -> Result<Response, Fault> {
        let mut context = Context::from_waker(Waker::noop());
        self.client.set_slave(Slave(unit));
        let mut reply = pin!(self.client.call(request(call)));
        let mut outcome = reply.as_mut().poll(&mut context);
        if outcome.is_pending() {
            let mut frame = [0; PIPE];
            let mut frame = ReadBuf::new(&mut frame);
            // The pipe holds a whole frame, so neither of these has to wait.
            let _ = Pin::new(&mut self.pipe).poll_read(&mut context, &mut frame);
            let answer = exchange(frame.filled())?;
            let _ = Pin::new(&mut self.pipe).poll_write(&mut context, &answer);
            outcome = reply.poll(&mut context);
        }
        match outcome {
            Poll::Ready(Ok(Ok(response))) => Ok(response),
            Poll::Ready(Ok(Err(code))) => Err(Fault::Exception(code.into())),
            Poll::Ready(Err(tokio_modbus::Error::Protocol(_))) => Err(stray_reply()),
            Poll::Ready(Err(_)) | Poll::Pending => Err(Fault::BadReply(text!("modbus-malformed"))),
        }
    }
}

fn request(call: Call) -> Request<'static> {
    match call {
        Call::Read { table, start, count } => match table {
            Table::Coil => Request::ReadCoils(start, count),
            Table::DiscreteInput => Request::ReadDiscreteInputs(start, count),
            Table::HoldingRegister => Request::ReadHoldingRegisters(start, count),
            Table::InputRegister => Request::ReadInputRegisters(start, count),
        },
        Call::Write { table, index, words, multiple } => match (table.holds_bits(), multiple) {
            (true, false) => Request::WriteSingleCoil(index, words[0] != 0),
            (true, true) => {
                Request::WriteMultipleCoils(index, words.iter().map(|word| *word != 0).collect())
            }
            (false, false) => Request::WriteSingleRegister(index, words[0]),
            (false, true) => Request::WriteMultipleRegisters(index, Cow::Owned(words.to_vec())),
        },
    }
}

/// The library checks neither the length of a read nor the echo of a write.
fn check(call: Call, reply: Response) -> Result<Vec<u16>, Fault> {
    match call {
        Call::Read { table, count, .. } => {
            let (bytes, mut words) = match reply {
                Response::ReadCoils(bits) | Response::ReadDiscreteInputs(bits) => {
                    let bytes = bits.len() / 8;
                    (bytes, bits.into_iter().map(u16::from).collect())
                }
                Response::ReadHoldingRegisters(words) | Response::ReadInputRegisters(words) => {
                    (words.len() * 2, words)
                }
                _ => (0, Vec::new()),
            };
            let wanted = table.bytes(count);
            if bytes != wanted {
                return Err(Fault::BadReply(text!("modbus-wrong-length", bytes, wanted)));
            }
            words.truncate(count.into());
            Ok(words)
        }
        Call::Write { index, words, .. } => {
            let echoed = match reply {
                Response::WriteSingleCoil(at, on) => (at, u16::from(on)) == (index, words[0]),
                Response::WriteSingleRegister(at, value) => (at, value) == (index, words[0]),
                Response::WriteMultipleCoils(at, count)
                | Response::WriteMultipleRegisters(at, count) => {
                    (at, usize::from(count)) == (index, words.len())
                }
                _ => false,
            };
            let wrong = || Fault::BadReply(text!("modbus-wrong-echo"));
            echoed.then(Vec::new).ok_or_else(wrong)
        }
    }
}
