//! `Then` steps. Their words are in `locales/*/steps.ftl`.

use super::definition::{Definition, Does, Group, check};
use super::parameters::{Bell, Boom, CrossingSignal, Head};
use pzs_judge::Colour::{Red, White};
use pzs_judge::{Aspect, Covering, Inspection};
use pzs_locales::message;
use pzs_model::signal::Lock;
use pzs_model::site::State;

pub static GROUPS: [Group; 8] = [
    Group { title: message!("steps-crossing-as-whole"), steps: STATES },
    Group { title: message!("steps-warning"), steps: WARNING },
    Group { title: message!("steps-lamps"), steps: LAMPS },
    Group { title: message!("steps-bells"), steps: BELLS },
    Group { title: message!("steps-booms"), steps: BOOMS },
    Group { title: message!("steps-signals-for-driver"), steps: SIGNALS },
    Group { title: message!("steps-indications-messages-and-locks"), steps: STAFF },
    Group { title: message!("steps-what-person-checks"), steps: BY_HAND },
];

#[rustfmt::skip]
const STATES: &[Definition] = &[
    check!("step-crossing-returns-to-rest", |judge| judge.returns_to_rest()),
    check!("step-crossing-closes", |judge| judge.closes()),
    check!("step-crossing-stays-closed", |judge| judge.stays_closed()),
    check!("step-crossing-opens-within-release-limit", |judge| judge.opens_after_train()),
    check!("step-crossing-opens-within-reaction-limit", |judge| judge.opens_on_command()),
    check!("step-crossing-open", |judge| judge.is_open()),
    check!("step-crossing-stays-open", |judge| judge.stays_open()),
    check!("step-safety-rules-hold", |judge| judge.rules_hold()),
];

#[rustfmt::skip]
const WARNING: &[Definition] = &[
    check!("step-warning-starts-within-reaction-limit", |judge| judge.warning_reacts()),
    check!("step-warning-starts-within-restart-limit", |judge| judge.warning_restarts()),
    check!("step-warning-waits-for-delay", |judge| judge.warning_waits_for_its_delay()),
    check!("step-warning-comes-long-enough-before-train", |judge| judge.warning_time()),
    check!("step-warning-runs", |judge| judge.warning_runs()),
    check!("step-warning-goes-on", |judge| judge.warning_goes_on()),
    check!("step-warning-returns-within-annulment-limit", |judge| judge.warning_returns_after_annulment()),
    check!("step-warning-lasts-for-tm2-crossing-signal", |judge, signal: CrossingSignal|
        judge.warning_lasts_for_tm2(signal.0)),
    check!("step-warning-lasts-for-battery-required-time", |judge| judge.warning_outlasts_battery_time()),
];

#[rustfmt::skip]
const LAMPS: &[Definition] = &[
    check!("step-each-red-flashes-at-red-rate", |judge| judge.flash_rate(Red)),
    check!("step-each-red-keeps-duty", |judge| judge.duty(Red)),
    check!("step-reds-each-head-alternate", |judge| judge.reds_alternate()),
    check!("step-reds-flash-throughout-warning", |judge| judge.reds_flash_throughout()),
    check!("step-reds-go-dark-once-booms-up", |judge| judge.reds_end_in_time()),
    check!("step-reds-then-stay-dark", |judge| judge.reds_stay_dark()),
    check!("step-each-white-flashes-at-white-rate", |judge| judge.flash_rate(White)),
    check!("step-each-white-keeps-duty", |judge| judge.duty(White)),
    check!("step-white-flashes-until-train-enters", |judge| judge.white_flashes_until_the_call()),
    check!("step-white-stays-dark-during-annulment", |judge| judge.white_dark_in_annulment()),
    check!("step-white-returns-in-time", |judge| judge.white_returns()),
    check!("step-white-flashes", |judge| judge.white_flashes()),
    check!("step-white-dark", |judge| judge.white_is_dark()),
    check!("step-signal-for-blind-says-stop", |judge| judge.blind_signal_sounds(true)),
    check!("step-signal-for-blind-says-clear", |judge| judge.blind_signal_sounds(false)),
    check!("step-signal-for-blind-silent", |judge| judge.blind_signal_silent()),
];

#[rustfmt::skip]
const BELLS: &[Definition] = &[
    check!("step-bells-start-within-reaction-limit", |judge| judge.bells_react()),
    check!("step-bells-sound-for-as-long-as-they-must", |judge| judge.bells_sound_throughout()),
    check!("step-bells-stop-in-time", |judge| judge.bells_stop_in_time()),
    check!("step-bells-then-stay-silent", |judge| judge.bells_stay_silent()),
];

#[rustfmt::skip]
const BOOMS: &[Definition] = &[
    check!("step-each-boom-waits-for-pre-ring", |judge| judge.pre_ring()),
    check!("step-each-boom-comes-down-in-travel-time", |judge| judge.lowering()),
    check!("step-each-boom-down-long-enough-before-train", |judge| judge.closed_before_train()),
    check!("step-each-boom-rises-in-travel-time", |judge| judge.raising()),
    check!("step-each-boom-moves-down-once-and-up-once", |judge| judge.booms_move_once()),
    check!("step-each-boom-lamp-flashes-while-it-in-way", |judge| judge.boom_lamps_flash()),
];

#[rustfmt::skip]
const SIGNALS: &[Definition] = &[
    check!("step-crossing-signal-shows-closed-in-time", |judge, signal: CrossingSignal|
        judge.signal_shows_closed(signal.0, Aspect::On)),
    check!("step-crossing-signal-shows-closed-with-flashing-white", |judge, signal: CrossingSignal|
        judge.signal_shows_closed(signal.0, Aspect::Flashing)),
    check!("step-facing-signals-show-closed", |judge| judge.facing_signals_show_closed()),
    check!("step-crossing-signal-returns-to-open-when-tm1-runs-out", |judge, signal: CrossingSignal|
        judge.signal_opens_at_tm1(signal.0)),
    check!("step-crossing-signals-show-open", |judge| judge.signals_show_open()),
    check!("step-crossing-signals-never-show-closed", |judge| judge.signals_stay_open()),
    check!("step-covering-signals-held", |judge| judge.covering_signals(Covering::All)),
    check!("step-strict-covering-signals-held", |judge| judge.covering_signals(Covering::Strict)),
    check!("step-covering-signals-released", |judge| judge.covering_signals(Covering::None)),
];

#[rustfmt::skip]
const STAFF: &[Definition] = &[
    check!("step-state-indicated-in-time", |judge, state: State| judge.indicated(state)),
    check!("step-state-not-indicated", |judge, state: State| judge.not_indicated(state)),
    check!("step-each-indication-follows-state", |judge| judge.state_indications_follow()),
    check!("step-each-section-indication-follows-train", |judge| judge.section_indications_follow()),
    check!("step-message-reports-state-in-time", |judge, state: State| judge.message_sent(state)),
    check!("step-lock-releases-key-in-time", |judge, lock: Lock| judge.lock_releases_in_time(lock)),
    check!("step-lock-holds-key", |judge, lock: Lock| judge.lock_holds(lock)),
];

#[rustfmt::skip]
const BY_HAND: &[Definition] = &[
    check!("step-sound-level-bell-within-limit", |judge, bell: Bell| judge.sound_level(bell.0)),
    check!("step-earthing-resistance-within-limit", |judge| judge.earthing()),
    check!("step-head-undamaged-and-faces-road", |judge, head: Head| judge.inspected(&Inspection::Head(head.0))),
    check!("step-boom-undamaged-and-markings-clear", |judge, boom: Boom|
        judge.inspected(&Inspection::Boom(boom.0))),
    check!("step-signs-and-crossing-number-in-place", |judge| judge.inspected(&Inspection::Signs)),
    check!("step-operator-confirms-that-words", |judge, words: String|
        judge.inspected(&Inspection::Other(words.clone()))),
];
