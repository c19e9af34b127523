//! Links that fail in mid-run.

use crate::stand::*;
use pzs_drivers::{Event, Machine};
use pzs_locales::Lang;
use std::thread::sleep;

/// Lets `harm` strike while the inputs change. The driver must recover and tell the truth, or,
/// where `may_lose` allows, give the device up.
fn survives(link: Link, may_lose: bool, harm: impl Fn(&Stand)) {
    let stand = Stand::with(link, |device| {
        device.timing.lost_after = ms(if may_lose { 1500 } else { 6000 })
    });
    // A reply for one input that is taken for the other's would show as a change.
    stand.terminals.set(INPUTS[1], 1.0);
    let mut stand = stand.open();
    stand.catch_up();
    harm(&stand);
    for value in [1.0, 0.0, 1.0, 0.0] {
        sleep(ms(120).duration());
        stand.terminals.set(INPUTS[0], value);
    }
    let now = stand.now();
    let ending = stand.until(|event| match event {
        Event::Observed { through, .. } => *through > now,
        Event::Lost { .. } => may_lose,
        _ => false,
    });
    stand.assert_truthful();
    if matches!(ending, Event::Observed { .. }) {
        assert_eq!(stand.reported(), [0.0, 1.0], "{link:?}");
    }
}

#[test]
fn a_late_reply_is_not_taken_for_the_next() {
    let cases = WIRED.into_iter().flat_map(|link| [(link, 700), (link, 1300)]);
    each(cases, |(link, late)| {
        survives(link, false, |stand| {
            stand.cable.on_next_reply(move |_| sleep(ms(late).duration()))
        });
    });
}

#[test]
fn a_damaged_reply_gives_no_value() {
    let harms: [fn(&mut Vec<u8>); 4] = [
        |bytes| bytes.clear(),
        |bytes| bytes.truncate(bytes.len() / 2),
        |bytes| bytes[0] ^= 0x55,
        |bytes| _ = bytes.splice(..0, [0xFE, 0x00, 0x9C, 0x07, 0xFF]),
    ];
    let cases = WIRED.into_iter().flat_map(|link| harms.map(|harm| (link, harm)));
    // With no question to find its step by, a text device that skips a reply cannot be trusted.
    each(cases, |(link, harm)| {
        survives(link, link == Link::SerialLines, |stand| stand.cable.on_next_reply(harm))
    });
}

#[test]
fn a_flipped_data_bit_fails_the_crc() {
    each([Link::ModbusRtu, Link::RtuOverTcp], |link| {
        let mut stand = Stand::new(link).open();
        stand.cable.on_next_reply(|bytes| bytes[3] ^= 1);
        stand.until(
            |event| matches!(event, Event::Trouble { cause, .. } if cause.get(Lang::En).contains("wrong CRC")),
        );
        stand.catch_up();
        stand.assert_truthful();
    });
}

#[test]
fn a_dropped_connection_is_made_again() {
    each([Link::ModbusTcp, Link::RtuOverTcp, Link::TcpLines], |link| {
        survives(link, false, |stand| stand.cable.drop_connections());
    });
}

#[test]
fn endless_noise_loses_the_device_without_a_panic() {
    each(WIRED, |link| {
        let mut stand = Stand::with(link, |device| device.timing.lost_after = ms(1000)).open();
        let mut seed = 5082_u32;
        stand.cable.on_replies(move |bytes| {
            for byte in bytes {
                seed = seed.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
                *byte = (seed >> 24) as u8;
            }
        });
        assert!(!stand.lost().contains("internal error"), "{link:?}");
        stand.assert_truthful();
    });
}

#[test]
fn a_pulled_cable_loses_the_device_and_names_what_may_be_on() {
    each(WIRED, |link| {
        let mut stand = Stand::with(link, |device| device.timing.lost_after = ms(1000)).open();
        stand.write(OUTPUTS[0], 1.0).unwrap();
        stand.cable.pull();
        stand.lost();
        assert!(stand.write(OUTPUTS[1], 1.0).is_err(), "{link:?}");
        let left = stand.hub().make_safe().unwrap_err();
        assert_eq!(left[0].channels, OUTPUTS, "{link:?}");
    });
}

#[test]
fn outputs_that_fall_off_by_themselves_lose_the_device() {
    each(WIRED.into_iter().filter(|link| *link != Link::CanFrames), |link| {
        let mut stand = Stand::new(link).open();
        stand.write(OUTPUTS[0], 1.0).unwrap();
        stand.terminals.set(OUTPUTS[0], 0.0);
        assert!(stand.lost().contains("no longer as written"), "{link:?}");
    });
}
