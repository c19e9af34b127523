//! Where on a device a signal is wired, and how its raw number is scaled.

use super::cell::{Cell, CellReader, set, whole, without_point};
use super::file::WireFile;
use super::link::{commands, pattern};
use pzs_drivers::can::{DigitalPin, Field, Id};
use pzs_drivers::lines::{Pattern, Query};
use pzs_drivers::modbus::{Address, Part, Table};
use pzs_locales::{Text, ToText, joined, text};

#[derive(Clone, Debug)]
pub struct Channel {
    pub place: Place,
    pub scale: f64,
    pub offset: f64,
}

#[derive(Clone, Debug)]
pub enum Place {
    Modbus(Address),
    Node(DigitalPin),
    Field(Field),
    Lines(Box<Phrases>),
}

#[derive(Clone, Debug, Default)]
pub struct Phrases {
    pub query: Option<Query>,
    pub announces: Option<Pattern>,
    pub on: Vec<String>,
    pub off: Vec<String>,
    pub tolerance: f64,
}

/// Each Modbus table with the key that names it.
pub const TABLES: [(&str, Table); 4] = [
    ("coil", Table::Coil),
    ("discrete_input", Table::DiscreteInput),
    ("holding_register", Table::HoldingRegister),
    ("input_register", Table::InputRegister),
];

/// The keys that say where a channel is, for one family of links.
pub fn keys(family: &str) -> &'static [&'static str] {
    match family {
        "modbus" => {
            &["coil", "discrete_input", "holding_register", "input_register", "bit", "signed"]
        }
        "canopen" => &["input", "output"],
        "can_frames" => &["frame", "bit", "bits", "signed", "frame_bytes"],
        "lines" => &["ask", "reply", "bit", "announces", "set", "set_on", "set_off", "tolerance"],
        _ => &[],
    }
}

/// One of a profile's row of channels, such as `DO3` of `DO0..7`.
#[derive(Clone, Copy, Default)]
pub struct Nth {
    pub number: u16,
    pub after_first: u16,
}

impl Channel {
    pub fn read(
        read: &mut CellReader,
        family: &str,
        name: &Cell,
        file: &WireFile,
        nth: Nth,
    ) -> Option<Self> {
        let mut reading = Reading { read, name, file, nth };
        let place = match family {
            "modbus" => Place::Modbus(reading.modbus()?),
            "canopen" => Place::Node(reading.node()?),
            "can_frames" => Place::Field(reading.field()?),
            _ => Place::Lines(Box::new(reading.lines()?)),
        };
        Some(Self { place, scale: 1.0, offset: 0.0 }.scaled(read, file))
    }

    pub fn scaled(mut self, read: &mut CellReader, file: &WireFile) -> Self {
        set(&mut self.offset, &file.offset, |cell| read.number(cell));
        set(&mut self.scale, &file.scale, |cell| match read.number(cell)? {
            0.0 => read.refuse(cell, text!("rig-zero-scale"), text!("rig-zero-scale-help")),
            scale => Some(scale),
        });
        self
    }
}

struct Reading<'a, 'b> {
    read: &'a mut CellReader<'b>,
    name: &'a Cell,
    file: &'a WireFile,
    nth: Nth,
}

impl<'a> Reading<'a, '_> {
    fn the_one(&mut self, keys: &[&str]) -> Option<(&'static str, &'a Cell)> {
        let given: Vec<_> =
            self.file.given().into_iter().filter(|(key, _)| keys.contains(key)).collect();
        let cause = match given[..] {
            [only] => return Some(only),
            [] => text!("rig-no-address", name = self.name),
            _ => text!("rig-two-addresses", name = self.name),
        };
        self.read.refuse(self.name, cause, text!("rig-one-address-help", keys = keys.join("`, `")))
    }

    /// The cell's number, moved on to this channel of a row.
    fn counted(&mut self, cell: &Cell, most: u16) -> Option<u16> {
        let number = self.read.whole(cell, 0..=most)?.checked_add(self.nth.after_first);
        number.filter(|number| *number <= most).or_else(|| {
            self.read.refuse(
                cell,
                text!("rig-row-too-long", name = self.name, most = usize::from(most)),
                text!("rig-row-too-long-help"),
            )
        })
    }

    fn is_signed(&mut self) -> Option<bool> {
        self.file.signed.as_ref().map_or(Some(false), |cell| self.read.flag(cell))
    }

    fn modbus(&mut self) -> Option<Address> {
        let (key, cell) = self.the_one(&TABLES.map(|(key, _)| key))?;
        let (_, table) = TABLES.into_iter().find(|(name, _)| *name == key)?;
        let first = wire_address(self.read, cell, table)?;
        if let Some(cell) =
            self.file.bit.as_ref().or(self.file.signed.as_ref()).filter(|_| table.holds_bits())
        {
            return self.read.refuse(
                cell,
                text!("rig-table-of-bits", table),
                text!("rig-table-of-bits-help"),
            );
        }
        let (index, part) = match &self.file.bit {
            Some(bit) => (first, Part::Bit(self.counted(bit, 15)? as u8)),
            None if self.is_signed()? => (self.counted(cell, u16::MAX)?, Part::Signed),
            None => (self.counted(cell, u16::MAX)?, Part::Whole),
        };
        Some(Address { table, index, part })
    }

    fn node(&mut self) -> Option<DigitalPin> {
        let (key, cell) = self.the_one(keys("canopen"))?;
        let line = self.counted(cell, 63)? as u8;
        Some(if key == "input" { DigitalPin::Input(line) } else { DigitalPin::Output(line) })
    }

    fn field(&mut self) -> Option<Field> {
        let (_, cell) = self.the_one(&["frame"])?;
        let text = cell.as_str().to_ascii_lowercase();
        let id = match (text.strip_prefix("0x").map(str::len), whole(&text)) {
            (Some(..8), Some(id @ ..0x800)) => Id::Standard(id as u16),
            (Some(_), Some(id @ ..0x2000_0000)) => Id::Extended(id as u32),
            _ => {
                let cause = text!("rig-not-can-id", cell);
                return self.read.refuse(cell, cause, text!("rig-not-can-id-help"));
            }
        };
        let Some(bit) = &self.file.bit else {
            return self.read.refuse(cell, text!("rig-no-bit"), text!("rig-no-bit-help"));
        };
        let (start, signed) = (self.counted(bit, 63)? as u8, self.is_signed()?);
        let mut field = Field { id, frame_bytes: 8, start, bits: 1, big_endian: false, signed };
        set(&mut field.bits, &self.file.bits, |cell| self.read.whole(cell, 1..=32));
        set(&mut field.frame_bytes, &self.file.frame_bytes, |cell| self.read.whole(cell, 1..=8));
        if field.start + field.bits > field.frame_bytes * 8 {
            let cause = text!("rig-beyond-frame", name = self.name);
            return self.read.refuse(bit, cause, text!("rig-beyond-frame-help"));
        }
        Some(field)
    }

    fn lines(&mut self) -> Option<Phrases> {
        let (file, number) = (self.file, self.nth.number.to_string());
        let text = |cell: &Cell| cell.as_str().replace("{n}", &number);
        let mut phrases = Phrases::default();
        set(&mut phrases.tolerance, &file.tolerance, |cell| self.read.number(cell).map(f64::abs));
        if let Some(cell) = &file.announces {
            phrases.announces = Some(pattern(self.read, cell, &text(cell))?);
        }
        match (&file.ask, &file.reply) {
            (Some(ask), Some(cell)) => {
                let reply = pattern(self.read, cell, &text(cell))?;
                if !reply.has_value() {
                    return self.read.refuse(
                        cell,
                        text!("rig-reply-without-value"),
                        text!("rig-reply-without-value-help"),
                    );
                }
                let bit = match &file.bit {
                    Some(bit) => Some(self.counted(bit, 51)? as u8),
                    None => None,
                };
                phrases.query = Some(Query { ask: text(ask), reply, bit });
            }
            (Some(cell), None) | (None, Some(cell)) => {
                return self.read.refuse(
                    cell,
                    text!("rig-half-query"),
                    text!("rig-give-both-help"),
                );
            }
            (None, None) => {}
        }
        (phrases.on, phrases.off) = match (&file.set, &file.set_on, &file.set_off) {
            (Some(cell), None, None) if cell.as_str().contains("{value}") => {
                (commands(&text(cell)), commands(&text(cell)))
            }
            (None, Some(on), Some(off)) => (commands(&text(on)), commands(&text(off))),
            (None, None, None) => Default::default(),
            _ => {
                let cause = text!("rig-one-way-only", name = self.name);
                return self.read.refuse(self.name, cause, text!("rig-one-way-only-help"));
            }
        };
        Some(phrases)
    }
}

/// Manuals number addresses from 1, behind a digit for the table. Taking such a number as it
/// stands would reach the wrong terminal.
pub fn wire_address(read: &mut CellReader, cell: &Cell, table: Table) -> Option<u16> {
    let text = without_point(cell.as_str()).to_ascii_lowercase();
    let is_decimal = text.bytes().all(|byte| byte.is_ascii_digit());
    let named = match (text.as_bytes(), text.len()) {
        ([b'0', ..], 2..) if is_decimal => Some(table),
        ([b'1', ..], 5 | 6) if is_decimal && table.holds_bits() => Some(Table::DiscreteInput),
        ([b'3', ..], 5 | 6) if is_decimal => Some(Table::InputRegister),
        ([b'4', ..], 5 | 6) if is_decimal => Some(Table::HoldingRegister),
        // As in `0x00017`, where some manuals mean "table 0, number 17".
        ([b'0', b'x', b'0', ..], 7..) => Some(table),
        _ => None,
    };
    let Some(named) = named else { return read.whole(cell, 0..=u16::MAX) };
    let number: u32 = text[1..].trim_start_matches('x').parse().unwrap_or(0);
    let (key, _) = TABLES.into_iter().find(|(_, table)| *table == named)?;
    let mut remedy =
        text!("rig-manual-number-help", key, address = number.saturating_sub(1).to_string());
    if let Some(literal) = text.parse::<u16>().ok().filter(|_| !text.starts_with('0')) {
        let other = text!(
            "rig-literal-address-help",
            address = usize::from(literal),
            hex = format!("0x{literal:04X}")
        );
        remedy = joined!("{}; {}", remedy, other);
    }
    read.refuse(cell, text!("rig-manual-number", cell), remedy)
}

impl Place {
    /// It holds a number, not one bit. Text can be either.
    pub fn is_number(&self) -> Option<bool> {
        match self {
            Self::Modbus(at) => Some(!at.table.holds_bits() && !matches!(at.part, Part::Bit(_))),
            Self::Node(_) => Some(false),
            Self::Field(field) => Some(field.bits > 1),
            Self::Lines(phrases) if phrases.announces.is_some() => Some(false),
            Self::Lines(_) => None,
        }
    }

    pub fn can_be(&self, stimulus: bool) -> bool {
        match self {
            Self::Modbus(address) => !stimulus || address.table.is_writable(),
            Self::Node(line) => stimulus == matches!(line, DigitalPin::Output(_)),
            Self::Field(_) => true,
            Self::Lines(phrases) if stimulus => !phrases.on.is_empty() && !phrases.off.is_empty(),
            Self::Lines(phrases) => phrases.query.is_some() != phrases.announces.is_some(),
        }
    }

    pub fn holds(&self, raw: f64) -> bool {
        match self {
            Self::Modbus(address) => address.insert(0, raw).is_some(),
            Self::Field(field) => field.insert(&mut [0; 8], raw).is_some(),
            Self::Node(_) | Self::Lines(_) => true,
        }
    }

    /// Whether both take the same bits of one device.
    pub fn overlaps(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Modbus(a), Self::Modbus(b)) => {
                let apart = matches!((a.part, b.part), (Part::Bit(a), Part::Bit(b)) if a != b);
                (a.table, a.index) == (b.table, b.index) && !apart
            }
            (Self::Node(a), Self::Node(b)) => a == b,
            (Self::Field(a), Self::Field(b)) => {
                a.id == b.id && a.positions().iter().any(|bit| b.positions().contains(bit))
            }
            (Self::Lines(a), Self::Lines(b)) => {
                (a.query.is_some() && a.query == b.query)
                    || (a.announces.is_some() && a.announces == b.announces)
                    || (!a.on.is_empty() && a.on == b.on)
            }
            _ => false,
        }
    }
}

impl ToText for Place {
    fn to_text(&self) -> Text {
        match self {
            Self::Modbus(address) => address.to_text(),
            Self::Node(DigitalPin::Input(pin)) => text!("rig-place-input", pin = usize::from(*pin)),
            Self::Node(DigitalPin::Output(pin)) => {
                text!("rig-place-output", pin = usize::from(*pin))
            }
            Self::Field(field) => {
                text!("rig-place-frame", id = field.id, bit = usize::from(field.start))
            }
            Self::Lines(phrases) => {
                match phrases.on.first().or(phrases.query.as_ref().map(|query| &query.ask)) {
                    Some(command) => joined!("`{}`", command),
                    None => text!("rig-place-announcement"),
                }
            }
        }
    }
}
