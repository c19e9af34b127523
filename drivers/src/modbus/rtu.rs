//! RTU frames: their checksum, and where one ends.

use crc::{CRC_16_MODBUS, Crc};

static CHECKSUM: Crc<u16> = Crc::<u16>::new(&CRC_16_MODBUS);

pub(crate) fn crc(bytes: &[u8]) -> [u8; 2] {
    CHECKSUM.checksum(bytes).to_le_bytes()
}

pub(crate) fn is_intact(frame: &[u8]) -> bool {
    frame.split_last_chunk().is_some_and(|(body, sum)| body.len() >= 2 && crc(body) == *sum)
}

/// The length of the reply that starts with these bytes, once they tell.
pub(super) fn reply_length(start: &[u8]) -> Option<usize> {
    match start.get(1)? {
        1..=4 => Some(5 + usize::from(*start.get(2)?)),
        5 | 6 | 15 | 16 => Some(8),
        _ => Some(5),
    }
}

/// Whether an intact frame has the unit, function and size or address that `request` calls for.
pub(super) fn answers(reply: &[u8], request: &[u8]) -> bool {
    let &[unit, function, high, low, count_high, count_low, ..] = request else { return false };
    let count = usize::from(u16::from_be_bytes([count_high, count_low]));
    reply.starts_with(&[unit, function | 0x80])
        || match function {
            1 | 2 => reply.starts_with(&[unit, function, count.div_ceil(8) as u8]),
            3 | 4 => reply.starts_with(&[unit, function, (count * 2) as u8]),
            _ => reply.starts_with(&[unit, function, high, low, count_high, count_low]),
        }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_checksum_has_its_catalogued_check_value() {
        assert_eq!(super::crc(b"123456789"), 0x4B37_u16.to_le_bytes());
    }
}
