//! CANopen nodes that fall silent, restart, or outlive the bench.

use crate::stand::*;
use pzs_drivers::{Event, Hub, Machine, Protocol};
use pzs_locales::Lang;
use std::thread::sleep;

fn drop_lines(bytes: &mut Vec<u8>, start: &str) {
    let text = String::from_utf8_lossy(bytes).into_owned();
    *bytes = text
        .split_inclusive('\r')
        .filter(|line| !line.starts_with(start))
        .collect::<String>()
        .into();
}

#[test]
fn a_lost_heartbeat_loses_the_node() {
    let mut stand = Stand::new(Link::CanOpen).open();
    stand.cable.on_replies(|bytes| drop_lines(bytes, "t707"));
    assert!(stand.lost().contains("the heartbeat of node 7 is missing"));
}

#[test]
fn an_input_that_changes_with_no_pdo_loses_the_node() {
    let mut stand = Stand::new(Link::CanOpen).open();
    stand.catch_up();
    stand.cable.on_replies(|bytes| drop_lines(bytes, "t187"));
    stand.terminals.set(INPUTS[0], 1.0);
    assert!(stand.lost().contains("changed with no PDO"));
}

#[test]
fn a_node_that_restarts_is_lost_and_still_made_safe() {
    let mut stand = Stand::new(Link::CanOpen).open();
    stand.write(OUTPUTS[0], 1.0).unwrap();
    let mut reset = b"t00028107\r".to_vec();
    stand.cable.on_requests(move |bytes| bytes.append(&mut reset));
    assert_eq!(stand.lost(), "node 7 restarted");
    stand.hub().make_safe().unwrap();
    assert_eq!(stand.outputs(), SAFE);
}

#[test]
fn the_watchdog_makes_the_outputs_safe_when_the_bench_is_gone() {
    let stand = Stand::with(Link::CanOpen, |device| {
        let Protocol::CanOpen(node) = &mut device.protocol else { unreachable!() };
        node.watchdog = Some(ms(700));
    });
    let mut stand = stand.open();
    stand.write(OUTPUTS[0], 1.0).unwrap();
    sleep(ms(1000).duration());
    assert_eq!(stand.outputs(), [1.0, 0.0, 0.0]);
    stand.cable.on_requests(Vec::clear);
    assert!((0..100).any(|_| {
        sleep(ms(100).duration());
        stand.outputs() == SAFE
    }));
}

#[test]
fn a_node_that_is_only_watched_is_sent_nothing_but_reads() {
    let mut stand = Stand::new(Link::CanOpen).open_by(Hub::watch);
    stand.terminals.set(INPUTS[1], 1.0);
    stand.until(|event| matches!(event, Event::Changed { value: 1.0, .. }));
    let sent = String::from_utf8(stand.cable.sent.lock().unwrap().concat()).unwrap();
    assert!(
        sent.split('\r')
            .filter(|line| line.starts_with('t'))
            .all(|frame| frame.starts_with("t607840"))
    );
}

#[test]
#[ignore = "needs vcan0, or .ci/with-vcan"]
fn faults_of_the_interface_are_named_on_vcan() {
    use socketcan::{CanErrorFrame, CanSocket, Socket};
    on_vcan(|| {
        let mut stand = Stand::new(Link::CanOpenOnSocket).open();
        let bus = CanSocket::open("vcan0").unwrap();
        for (class, words) in
            [(0x20, "no node acknowledges"), (0x40, "bus-off"), (0x08, "error frames")]
        {
            bus.write_frame(&CanErrorFrame::new_error(class, &[0; 8]).unwrap()).unwrap();
            stand.until(
                |event| matches!(event, Event::Trouble { cause, .. } if cause.get(Lang::En).contains(words)),
            );
        }
        stand.terminals.set(INPUTS[0], 1.0);
        stand.catch_up();
        assert_eq!(stand.reported(), [1.0, 0.0]);
        stand.assert_truthful();
    });
}
