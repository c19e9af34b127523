//! `Then` steps.

use super::Does::Check;
use super::{Definition, Group, define};
use pzs_judge::Colour::{Red, White};
use pzs_judge::{Aspect, Covering};
use pzs_locales::{Text, text};

pub static GROUPS: [Group; 8] = [
    Group { title: ["The crossing as a whole", "Přejezd jako celek"], steps: &STATES },
    Group { title: ["The warning", "Výstraha"], steps: &WARNING },
    Group { title: ["Lamps", "Světla"], steps: &LAMPS },
    Group { title: ["Bells", "Zvonce"], steps: &BELLS },
    Group { title: ["Booms", "Břevna"], steps: &BOOMS },
    Group { title: ["Signals for the driver", "Návěstidla"], steps: &SIGNALS },
    Group {
        title: ["Indications, messages and locks", "Indikace, zprávy a zámky"], steps: &STAFF
    },
    Group { title: ["What a person checks", "Co ověřuje obsluha"], steps: &BY_HAND },
];

#[rustfmt::skip]
static STATES: [Definition; 8] = [
    define("the crossing returns to rest", "přejezd se vrátí do základního stavu", Check(|j, _| j.returns_to_rest())),
    define("the crossing closes", "přejezd se uzavře", Check(|j, _| j.closes())),
    define("the crossing stays closed", "přejezd zůstane uzavřen", Check(|j, _| j.stays_closed())),
    define("the crossing opens within the release limit", "přejezd se začne otevírat v limitu pro uvolnění", Check(|j, _| j.opens_after_train())),
    define("the crossing opens within the reaction limit", "přejezd se začne otevírat v reakční době", Check(|j, _| j.opens_on_command())),
    define("the crossing is open", "přejezd je otevřen", Check(|j, _| j.is_open())),
    define("the crossing stays open", "přejezd zůstane otevřen", Check(|j, _| j.stays_open())),
    define("the safety rules hold", "bezpečnostní pravidla jsou dodržena", Check(|j, _| j.rules_hold())),
];

#[rustfmt::skip]
static WARNING: [Definition; 9] = [
    define("the warning starts within the reaction limit", "výstraha začne v reakční době", Check(|j, _| j.warning_reacts())),
    define("the warning starts within the restart limit", "výstraha začne v limitu pro restart", Check(|j, _| j.warning_restarts())),
    define("the warning waits for its delay", "výstraha začne až po odkladu", Check(|j, _| j.warning_waits_for_its_delay())),
    define("the warning comes long enough before the train", "výstraha předchází vlak o předepsanou dobu", Check(|j, _| j.warning_time())),
    define("the warning runs", "výstraha je dávána", Check(|j, _| j.warning_runs())),
    define("the warning goes on", "výstraha trvá", Check(|j, _| j.warning_goes_on())),
    define("the warning returns within the annulment limit", "výstraha se obnoví v limitu anulace", Check(|j, _| j.warning_returns_after_annulment())),
    define("the warning lasts for tm2 of crossing signal {signal}", "výstraha trvá po dobu tm2 přejezdníku {signal}", Check(|j, a| j.warning_lasts_for_tm2(a.item))),
    define("the warning lasts for the battery's required time", "výstraha trvá po předepsanou dobu provozu na baterii", Check(|j, _| j.warning_outlasts_battery_time())),
];

#[rustfmt::skip]
static LAMPS: [Definition; 16] = [
    define("each red flashes at the red rate", "každé červené světlo kmitá předepsaným kmitočtem", Check(|j, _| j.flash_rate(Red))),
    define("each red keeps its duty", "každé červené světlo dodržuje střídu", Check(|j, _| j.duty(Red))),
    define("the reds of each head alternate", "červená světla každého výstražníku se střídají", Check(|j, _| j.reds_alternate())),
    define("the reds flash throughout the warning", "červená světla kmitají po celou dobu výstrahy", Check(|j, _| j.reds_flash_throughout())),
    define("the reds go dark once the booms are up", "červená světla po zvednutí břeven zhasnou", Check(|j, _| j.reds_end_in_time())),
    define("the reds then stay dark", "červená světla pak zůstanou zhasnutá", Check(|j, _| j.reds_stay_dark())),
    define("each white flashes at the white rate", "každé bílé světlo kmitá předepsaným kmitočtem", Check(|j, _| j.flash_rate(White))),
    define("each white keeps its duty", "každé bílé světlo dodržuje střídu", Check(|j, _| j.duty(White))),
    define("the white flashes until the train enters", "bílé světlo kmitá až do vjezdu vlaku", Check(|j, _| j.white_flashes_until_the_call())),
    define("the white stays dark during annulment", "bílé světlo během anulace nesvítí", Check(|j, _| j.white_dark_in_annulment())),
    define("the white returns in time", "bílé světlo se včas znovu rozkmitá", Check(|j, _| j.white_returns())),
    define("the white flashes", "bílé světlo kmitá", Check(|j, _| j.white_flashes())),
    define("the white is dark", "bílé světlo nesvítí", Check(|j, _| j.white_is_dark())),
    define("the signal for the blind says stop", "signál pro nevidomé návěstí stůj", Check(|j, _| j.blind_signal_sounds(true))),
    define("the signal for the blind says clear", "signál pro nevidomé návěstí volno", Check(|j, _| j.blind_signal_sounds(false))),
    define("the signal for the blind is silent", "signál pro nevidomé nezní", Check(|j, _| j.blind_signal_silent())),
];

#[rustfmt::skip]
static BELLS: [Definition; 4] = [
    define("the bells start within the reaction limit", "zvonce zazní v reakční době", Check(|j, _| j.bells_react())),
    define("the bells sound for as long as they must", "zvonce zní po celou předepsanou dobu", Check(|j, _| j.bells_sound_throughout())),
    define("the bells stop in time", "zvonce včas utichnou", Check(|j, _| j.bells_stop_in_time())),
    define("the bells then stay silent", "zvonce pak zůstanou tiché", Check(|j, _| j.bells_stay_silent())),
];

#[rustfmt::skip]
static BOOMS: [Definition; 6] = [
    define("each boom waits for its pre-ring", "každé břevno vyčká předzváněcí dobu", Check(|j, _| j.pre_ring())),
    define("each boom comes down in its travel time", "každé břevno se sklopí v předepsané době", Check(|j, _| j.lowering())),
    define("each boom is down long enough before the train", "každé břevno je sklopeno včas před vlakem", Check(|j, _| j.closed_before_train())),
    define("each boom rises in its travel time", "každé břevno se zvedne v předepsané době", Check(|j, _| j.raising())),
    define("each boom moves down once and up once", "každé břevno se sklopí a zvedne právě jednou", Check(|j, _| j.booms_move_once())),
    define("each boom's lamp flashes while it is in the way", "svítilna každého břevna kmitá, dokud není zvednuto", Check(|j, _| j.boom_lamps_flash())),
];

#[rustfmt::skip]
static SIGNALS: [Definition; 9] = [
    define("crossing signal {signal} shows closed in time", "přejezdník {signal} včas návěstí uzavřený přejezd", Check(|j, a| j.signal_shows_closed(a.item, Aspect::On))),
    define("crossing signal {signal} shows closed with a flashing white", "přejezdník {signal} návěstí uzavřený přejezd kmitavým bílým světlem",
        Check(|j, a| j.signal_shows_closed(a.item, Aspect::Flashing))),
    define("the crossing signals that face the train show closed in time", "přejezdníky před vlakem včas návěstí uzavřený přejezd", Check(|j, _| j.facing_signals_show_closed())),
    define("crossing signal {signal} returns to open when tm1 runs out", "přejezdník {signal} po uplynutí tm1 návěstí otevřený přejezd", Check(|j, a| j.signal_opens_at_tm1(a.item))),
    define("the crossing signals show open", "přejezdníky návěstí otevřený přejezd", Check(|j, _| j.signals_show_open())),
    define("the crossing signals never show closed", "přejezdníky vůbec nenávěstí uzavřený přejezd", Check(|j, _| j.signals_stay_open())),
    define("the covering signals are held", "krycí návěstidla jsou blokována", Check(|j, _| j.covering_signals(Covering::All))),
    define("only the covering signals that need a faultless crossing are held", "blokována jsou jen krycí návěstidla vyžadující bezporuchový přejezd",
        Check(|j, _| j.covering_signals(Covering::Strict))),
    define("the covering signals are released", "krycí návěstidla jsou uvolněna", Check(|j, _| j.covering_signals(Covering::None))),
];

#[rustfmt::skip]
static STAFF: [Definition; 7] = [
    define("{state} is indicated in time", "indikace včas hlásí {state}", Check(|j, a| j.indicated(a.state))),
    define("{state} is not indicated", "indikace nehlásí {state}", Check(|j, a| j.not_indicated(a.state))),
    define("each indication follows its state", "každá indikace sleduje svůj stav", Check(|j, _| j.state_indications_follow())),
    define("each section's indication follows the train", "indikace každého úseku sleduje vlak", Check(|j, _| j.section_indications_follow())),
    define("a message reports {state} in time", "zpráva včas ohlásí {state}", Check(|j, a| j.message_sent(a.state))),
    define("lock {lock} releases its key in time", "zámek {lock} včas uvolní klíč", Check(|j, a| j.lock_releases_in_time(a.lock))),
    define("lock {lock} holds its key", "zámek {lock} klíč neuvolní", Check(|j, a| j.lock_holds(a.lock))),
];

#[rustfmt::skip]
static BY_HAND: [Definition; 6] = [
    define("the sound level of bell {bell} is within its limit", "hladina zvuku zvonce {bell} je v limitu", Check(|j, a| j.sound_level(a.item))),
    define("the earthing resistance is within its limit", "odpor uzemnění je v limitu", Check(|j, _| j.earthing())),
    define("head {head} is undamaged and faces the road", "výstražník {head} je nepoškozený a směřuje na komunikaci", Check(|j, a| {
        j.inspected(&text!("head-is-undamaged", head = j.site().heads[a.item]));
    })),
    define("boom {boom} is undamaged and its markings are clear", "břevno {boom} je nepoškozené a jeho značení je zřetelné", Check(|j, a| {
        j.inspected(&text!("boom-is-undamaged", boom = j.site().barriers[a.item].name));
    })),
    define("the signs and the crossing's number are in place", "značky a číslo přejezdu jsou na místě", Check(|j, _| {
        j.inspected(&Text::translated("the signs and the crossing's number are in place", "značky a číslo přejezdu jsou na místě"));
    })),
    define("the operator confirms that {words}", "obsluha potvrdí, že {words}", Check(|j, a| j.inspected(&Text::same(&a.words)))),
];
