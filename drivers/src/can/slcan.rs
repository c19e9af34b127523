//! CAN frames as lines of text, for USB adapters. Some firmware acknowledges nothing, so no
//! acknowledgement is awaited.

use super::{Adapter, BITRATES, Frame, Heard, Id};
use crate::port::Port;
use crate::reader::TextLineReader;
use crate::{Fault, Time};
use pzs_locales::text;

/// An adapter's answer to a command that it refuses.
const BELL: char = '\x07';
const START_UP: Time = Time::from_millis(50);
const LONGEST_LINE: usize = 27;
/// With an extended id and the worst stuffing.
const LONGEST_FRAME_BITS: f64 = 160.0;

pub(crate) fn encode(frame: &Frame) -> String {
    let data: String = frame.data.iter().map(|byte| format!("{byte:02X}")).collect();
    match frame.id {
        Id::Standard(id) => format!("t{id:03X}{}{data}\r", frame.data.len()),
        Id::Extended(id) => format!("T{id:08X}{}{data}\r", frame.data.len()),
    }
}

pub(crate) fn decode(line: &str) -> Option<Frame> {
    let (kind, digits) = line.split_at_checked(1)?;
    digits.bytes().all(|digit| digit.is_ascii_hexdigit()).then_some(())?;
    let (id, rest) = digits.split_at_checked(if kind == "t" { 3 } else { 8 })?;
    let id = match (kind, u32::from_str_radix(id, 16).ok()?) {
        ("t", id @ ..0x800) => Id::Standard(id as u16),
        ("T", id @ ..0x2000_0000) => Id::Extended(id),
        _ => return None,
    };
    let (length, rest) = rest.split_at_checked(1)?;
    let length = length.parse::<usize>().ok().filter(|length| *length <= 8)?;
    // Four more digits are the adapter's own time stamp.
    [2 * length, 2 * length + 4].contains(&rest.len()).then_some(())?;
    let byte = |at: usize| u8::from_str_radix(&rest[2 * at..2 * at + 2], 16).ok();
    Some(Frame { id, data: (0..length).map(byte).collect::<Option<_>>()? })
}

/// Acknowledgements, echoed commands, and remote frames.
fn carries_no_data(line: &str) -> bool {
    match line.as_bytes() {
        [] | [b'z' | b'Z' | b'C' | b'O'] | [b'S', b'0'..=b'8'] => true,
        [b'r' | b'R', digits @ ..] => digits.len() >= 4 && digits.iter().all(u8::is_ascii_hexdigit),
        _ => false,
    }
}

pub(super) struct Slcan {
    reader: TextLineReader,
    bitrate: u32,
    /// The channel is closed again once the adapter has been pulled.
    is_open: bool,
}

impl Slcan {
    pub fn open(port: Port, bitrate: u32) -> Result<Self, Fault> {
        let mut adapter = Self { reader: TextLineReader::new(port), bitrate, is_open: false };
        adapter.open_channel()?;
        Ok(adapter)
    }

    fn open_channel(&mut self) -> Result<(), Fault> {
        if self.is_open {
            return Ok(());
        }
        let code = BITRATES.iter().position(|rate| *rate == self.bitrate).ok_or_else(|| {
            Fault::CannotOpen(text!("can-no-such-bitrate", rate = self.bitrate.to_string()))
        })?;
        let commands = format!("\rC\rS{code}\rO\r");
        let sent = self.reader.port.send_at(commands.as_bytes(), Time::ZERO)?;
        // Closing a closed channel is refused, and frames from before are stale.
        while self.reader.port.clock.now() < sent + START_UP {
            self.reader.lines(sent + START_UP)?;
        }
        self.is_open = true;
        Ok(())
    }
}

impl Adapter for Slcan {
    fn send(&mut self, frame: &Frame, due: Time) -> Result<Time, Fault> {
        self.open_channel()?;
        self.reader
            .port
            .send_at(encode(frame).as_bytes(), due)
            .inspect_err(|_| self.is_open = false)
    }

    fn receive(&mut self, deadline: Time) -> Result<Vec<Heard>, Fault> {
        self.open_channel()?;
        let mut heard = Vec::new();
        for (line, came) in self.reader.lines(deadline).inspect_err(|_| self.is_open = false)? {
            if line.starts_with(BELL) {
                heard.push(Heard::Error(text!("can-adapter-refused")));
            }
            let line = line.trim_start_matches(BELL);
            let on_the_line = self.reader.port.endpoint.transmission(line.len() + 1);
            match decode(line) {
                Some(frame) => heard.push(Heard::Frame(frame, came.hull(came - on_the_line))),
                None if carries_no_data(line) => {}
                None => heard.push(Heard::Gap(text!("can-damaged-line"))),
            }
        }
        Ok(heard)
    }

    fn blind_delivery(&self) -> Option<Time> {
        let on_the_bus = Time::from_secs(LONGEST_FRAME_BITS / f64::from(self.bitrate));
        Some(self.reader.port.endpoint.transmission(LONGEST_LINE) + on_the_bus)
    }
}

impl Drop for Slcan {
    fn drop(&mut self) {
        if self.is_open {
            // An adapter that is gone needs no closing.
            let _ = self.reader.port.send_at(b"C\r", Time::ZERO);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    #[test]
    fn a_line_of_the_wrong_length_is_no_frame() {
        let frame = Frame { id: Id::Standard(0x181), data: vec![1, 0xAB] };
        assert_eq!(decode("t181201AB"), Some(frame.clone()));
        assert_eq!(decode("t181201AB1234"), Some(frame));
        assert_eq!(
            [decode("t181201A"), decode("t181201ABC"), decode("t1811+1")],
            [None, None, None]
        );
    }

    proptest! {
        #![proptest_config(crate::seeded())]

        #[test]
        fn a_frame_survives_its_text(id in 0..0x2000_0000_u32, data in prop::collection::vec(any::<u8>(), 0..=8)) {
            let id = if id % 2 == 0 { Id::Extended(id) } else { Id::Standard(id as u16 & 0x7FF) };
            let frame = Frame { id, data };
            prop_assert_eq!(decode(encode(&frame).trim_end()), Some(frame));
        }

        #[test]
        fn what_decodes_is_what_was_on_the_line(line in "[tTř][0-2Fž]{0,16}") {
            if let Some(frame) = decode(&line) {
                prop_assert!(line.starts_with(encode(&frame).trim_end()));
            }
        }
    }
}
