//! Short names of limits and signals in both languages. What is not known here keeps its own name.

use super::summary::grouped;
use crate::record::SiteInfo;
use pzs_locales::{Lang, message};

#[rustfmt::skip]
const LIMITS: &[(&str, &str, &str)] = &[
    ("reaction", "reaction", "reakční doba"),
    ("warning_delay", "warning delay", "odklad výstrahy"),
    ("pre_ring", "pre-ring", "předzváněcí doba"),
    ("exit_pre_ring", "pre-ring of exit booms", "předzvánění výjezdových břeven"),
    ("lowering", "lowering", "sklápění"),
    ("raising", "raising", "zvedání"),
    ("warning_time", "warning time", "doba výstrahy před vlakem"),
    ("closed_before_train", "closed before the train", "uzavření před vlakem"),
    ("red_rate", "red flash rate", "kmitočet červených"),
    ("white_rate", "white flash rate", "kmitočet bílé"),
    ("duty", "duty", "střída"),
    ("bell_stop", "bell stop", "vypnutí zvonce"),
    ("release", "release", "uvolnění"),
    ("warning_end", "end of warning", "konec výstrahy"),
    ("white_return", "return of white", "návrat bílé"),
    ("annulment", "annulment time", "mezní doba anulace"),
    ("signal_reaction", "signal reaction", "reakce přejezdníku"),
    ("signal_limit", "signal limit time", "mezní doba přejezdníku"),
    ("key_release", "key release", "uvolnění klíče"),
    ("blind_stop_rate", "blind signal, stop", "signál pro nevidomé, stůj"),
    ("blind_clear_rate", "blind signal, clear", "signál pro nevidomé, volno"),
    ("indication", "indication", "indikace"),
    ("message", "message", "hlášení"),
    ("restart", "restart", "náběh po výpadku"),
    ("sound_level", "sound level", "hladina zvuku"),
    ("earthing", "earthing", "zemní odpor"),
    ("battery_endurance", "battery endurance", "výdrž baterie"),
    ("handover", "handover", "překryv při přepnutí"),
    ("observation_gap", "observation gap", "mezera v pozorování"),
    ("stimulus_lateness", "stimulus lateness", "zpoždění podnětu"),
];

/// The parts of signals' names.
#[rustfmt::skip]
const WORDS: &[(&str, &str, &str)] = &[
    ("red1", "red 1", "červená 1"), ("red2", "red 2", "červená 2"), ("white", "white", "bílá"),
    ("lamp", "lamp", "světlo"), ("bell", "bell", "zvonec"), ("barrier", "boom", "břevno"),
    ("boom_lamp", "boom lamp", "břevnová svítilna"),
    ("blind_signal", "signal for the blind", "signál pro nevidomé"),
    ("blind_request", "request of the blind", "výzva nevidomého"),
    ("sensor", "sensor", "snímač"), ("section", "section", "úsek"), ("occupied", "occupied", "obsazen"),
    ("direction", "direction", "směr"), ("key", "key", "klíč"), ("inserted", "inserted", "vložen"),
    ("lock", "lock", "zámek"), ("released", "released", "uvolněn"), ("command", "command", "povel"),
    ("fault", "fault", "závada"), ("jammed", "jammed", "zaseknuté"), ("broken", "broken", "zlomené"),
    ("supply", "supply", "napájení"), ("mains", "mains", "síť"), ("battery", "battery", "baterie"),
    ("door", "door", "dveře"), ("open", "open", "otevřeny"),
    ("crossing_signal", "crossing signal", "přejezdník"), ("release", "release of", "uvolnění návěstidla"),
    ("indication", "indication", "indikace"), ("message", "message", "hlášení"),
    ("train", "train", "vlak"), ("in", "in", "v úseku"), ("approaching", "approaching", "se blíží"),
    ("on_road", "on the road", "na přejezdu"), ("departing", "departing", "se vzdaluje"),
    ("miscounted", "miscounted", "chybně spočítán"), ("lower", "command to lower", "povel ke sklopení"),
    ("local_close", "local closing", "místní uzavření"), ("local_open", "local opening", "místní otevření"),
    ("emergency_open", "emergency opening", "nouzové otevření"),
    ("traffic_silence", "traffic silence", "dopravní klid"), ("exclusion", "exclusion", "výluka"),
    ("reset", "reset", "reset"), ("warning", "warning", "výstraha"), ("closed", "closed", "uzavřeno"),
    ("annulment", "annulment", "anulace"), ("degraded", "degraded", "nouzový stav"),
    ("failed", "failed", "poruchový stav"), ("mains_lost", "mains lost", "výpadek sítě"),
    ("door_open", "door open", "otevřené dveře"),
];

fn look_up(
    table: &[(&str, &'static str, &'static str)],
    key: &str,
    lang: Lang,
) -> Option<&'static str> {
    table.iter().find(|entry| entry.0 == key).map(|entry| lang.pick(entry.1, entry.2))
}

pub fn limit(name: &str, lang: Lang) -> &str {
    look_up(LIMITS, name, lang).unwrap_or(name)
}

/// From what to what a limit is measured.
pub fn meaning<'a>(limit: &str, site: &'a SiteInfo, lang: Lang) -> Option<&'a str> {
    let what = site.limits.iter().find(|has| has.name == limit)?.what.get(lang);
    let after_name = what.strip_prefix(self::limit(limit, lang));
    match after_name {
        Some("") => None,
        _ => after_name.and_then(|rest| rest.strip_prefix(": ")).or(Some(what)),
    }
}

/// A signal, or a measurement's subject: `barrier.A.up` is "boom A up".
pub fn signal(name: &str, lang: Lang) -> String {
    let of_direction = name.starts_with("direction.");
    let word = |part| match part {
        "up" if of_direction => Some(message!("contact-up").get(lang)),
        "down" if of_direction => Some(message!("contact-down").get(lang)),
        "up" => Some(message!("boom-position-up").get(lang)),
        "down" => Some(message!("boom-position-down").get(lang)),
        _ => look_up(WORDS, part, lang),
    };
    let parts: Vec<_> = name.strip_prefix("lamp.").unwrap_or(name).split('.').collect();
    // A user's name may have dots of its own.
    let words = parts.chunk_by(|a, b| word(a).is_none() && word(b).is_none());
    let words = words.map(|parts| word(parts[0]).map_or_else(|| parts.join("."), str::to_owned));
    words.collect::<Vec<_>>().join(" ")
}

/// Several subjects in few words: `A, B red 1, red 2` or `bell A, B`.
pub fn subjects<'a>(all: impl Iterator<Item = &'a str>, lang: Lang) -> String {
    let known = |part| look_up(WORDS, part, lang);
    let split = |subject: &'a str| {
        let after = subject.rsplit_once('.').and_then(|(own, it)| Some(("", own, known(it)?)));
        let before = subject.split_once('.').and_then(|(it, own)| Some((known(it)?, own, "")));
        after.or(before).unwrap_or(("", subject, ""))
    };
    let kinds = grouped(all.map(split), |&(before, _, after)| (before, after));
    let kinds = kinds.into_iter().map(|((before, after), members)| {
        let members = grouped(members, |member| member.1);
        let names: Vec<_> = members.iter().map(|(own, _)| signal(own, lang)).collect();
        (before, names.join(", "), after)
    });
    let key =
        |(before, names, after): &(_, String, &str)| (*before, names.clone(), after.is_empty());
    let phrases = grouped(kinds, key);
    let phrases = phrases.into_iter().map(|((before, names, _), kinds)| {
        let after: Vec<_> = kinds.iter().map(|kind| kind.2).filter(|it| !it.is_empty()).collect();
        format!("{before} {names} {}", after.join(", ")).trim().to_owned()
    });
    phrases.collect::<Vec<_>>().join("; ")
}

pub fn usage(usage: &str, lang: Lang) -> &str {
    let uses = [
        ("simulation", "simulation", "simulace"),
        ("lab", "laboratory", "laboratoř"),
        ("factory", "factory acceptance", "přejímka u výrobce"),
        ("site", "on site", "na přejezdu"),
    ];
    look_up(&uses, usage, lang).unwrap_or(usage)
}
