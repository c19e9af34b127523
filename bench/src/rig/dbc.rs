//! The signals of a DBC file, as channels named `Message.Signal`.

use super::place::{Channel, Place};
use crate::input::{Problem, Source};
use can_dbc::{
    ByteOrder, Dbc, Message, MessageId, MultiplexIndicator, Signal, SignalExtendedValueType,
    ValueType,
};
use pzs_drivers::can::{Field, Id};
use pzs_locales::{Text, text};

/// A signal that the bench cannot use comes with the reason.
pub type Channels = Vec<(String, Result<Channel, Text>)>;

pub fn channels(source: &Source) -> Result<Channels, Problem> {
    let dbc = Dbc::try_from(source.text()).map_err(|error| {
        // The library gives the place only in its message, as `--> line:column`.
        let words = error.to_string();
        let line =
            words.split_once("--> ").and_then(|(_, rest)| rest.split(':').next()?.parse().ok());
        let remedy = text!("rig-dbc-invalid-help");
        source.problem_on_line(line.unwrap_or(1), text!("rig-dbc-invalid"), remedy)
    })?;
    let signals = (dbc.messages.iter())
        .flat_map(|message| message.signals.iter().map(move |signal| (message, signal)));
    let named = |(message, signal): (&Message, &Signal)| {
        (format!("{}.{}", message.name, signal.name), channel(&dbc, message, signal))
    };
    Ok(signals.map(named).collect())
}

fn channel(dbc: &Dbc, message: &Message, signal: &Signal) -> Result<Channel, Text> {
    let id = match message.id {
        MessageId::Standard(id @ ..0x800) => Id::Standard(id),
        MessageId::Standard(_) => return Err(text!("rig-dbc-id-too-high")),
        MessageId::Extended(id) => Id::Extended(id),
    };
    if signal.multiplexer_indicator != MultiplexIndicator::Plain {
        return Err(text!("rig-dbc-multiplexed"));
    }
    let kind = dbc.extended_value_type_for_signal(message.id, &signal.name);
    if kind.is_some_and(|kind| *kind != SignalExtendedValueType::SignedOrUnsignedInteger) {
        return Err(text!("rig-dbc-float"));
    }
    let (1..=8, 0..64, 1..=32) = (message.size, signal.start_bit, signal.size) else {
        return Err(text!("rig-dbc-too-long"));
    };
    let field = Field {
        id,
        frame_bytes: message.size as u8,
        start: signal.start_bit as u8,
        bits: signal.size as u8,
        big_endian: signal.byte_order == ByteOrder::BigEndian,
        // Editors make every new signal a signed one, also a flag.
        signed: signal.value_type == ValueType::Signed && signal.size > 1,
    };
    if field.positions().iter().any(|bit| bit / 8 >= usize::from(field.frame_bytes)) {
        return Err(text!("rig-dbc-beyond-frame"));
    }
    if !signal.factor.is_normal() {
        return Err(text!("rig-dbc-zero-factor"));
    }
    Ok(Channel { place: Place::Field(field), scale: signal.factor, offset: signal.offset })
}
