//! A wiring sheet with every signal of a site, as Czech Excel opens it.

use crate::reference::{Level, wire_everything};
use pzs_locales::{Lang, message};
use pzs_model::signal::{Role, Signals, Value};
use pzs_model::site::Site;

/// How a signal's name begins and ends, and what it means when it is true. The first match counts.
#[rustfmt::skip]
const MEANINGS: &[(&str, &str, &str, &str)] = &[
    ("sensor.", ".a", "a wheel is on the system at the lower km", "kolo ovlivňuje systém snímače na nižším km"),
    ("sensor.", ".b", "a wheel is on the system at the higher km", "kolo ovlivňuje systém snímače na vyšším km"),
    ("section.", "", "the section is occupied", "úsek je obsazen"),
    ("direction.", ".up", "axles pass towards rising km", "směrový výstup, jízda po směru km"),
    ("direction.", ".down", "axles pass towards falling km", "směrový výstup, jízda proti směru km"),
    ("lamp.", ".white", "the white is lit", "svítí bílé světlo (pozitivní signál)"),
    ("lamp.", "", "the red is lit", "svítí červené světlo"),
    ("bell.", "", "the bell sounds", "zvonec zní"),
    ("barrier.", ".lower", "the command to lower the boom", "povel ke sklopení břevna"),
    ("barrier.", ".up", "the boom is at the top (a stimulus if the drive is emulated)", "břevno je v horní poloze (u emulovaného pohonu podnět)"),
    ("barrier.", ".down", "the boom is at the bottom (a stimulus if the drive is emulated)", "břevno je v dolní poloze (u emulovaného pohonu podnět)"),
    ("boom_lamp.", "", "the boom's lamps are lit", "svítí břevnové svítilny"),
    ("fault.lamp.", "", "the lamp is cut off", "přerušení obvodu světla"),
    ("fault.", ".jammed", "a real drive is held still", "zablokování skutečného pohonu"),
    ("fault.", ".broken", "the boom's proving circuit is open", "přerušení kontroly celistvosti břevna"),
    ("command.local_close", "", "the button for local closing is pressed", "tlačítko místního uzavření je stisknuto"),
    ("command.local_open", "", "the button for local opening is pressed", "tlačítko místního otevření je stisknuto"),
    ("command.emergency_open", "", "emergency opening is switched on", "nouzové otevření je zapnuto"),
    ("command.traffic_silence", "", "traffic silence is switched on", "dopravní klid je zaveden"),
    ("command.exclusion", "", "exclusion is switched on", "výluka je zavedena"),
    ("command.reset", "", "the axle counters' reset is pressed", "tlačítko resetu počítačů náprav je stisknuto"),
    ("command.blind_request", "", "the signal for the blind is asked for", "signál pro nevidomé je vyžádán"),
    ("indication.", "", "the indication is lit", "indikace svítí"),
    ("message.", "", "the message is sent", "zpráva je odeslána"),
    ("crossing_signal.", "", "the crossing signal's white is lit", "svítí bílé světlo přejezdníku"),
    ("release.", "", "the covering signal may clear", "krycí návěstidlo smí dovolit jízdu"),
    ("key.", "", "the key is in the lock", "klíč je v zámku"),
    ("lock.", "", "the lock frees its key", "zámek uvolňuje klíč"),
    ("blind_signal", "", "the signal for the blind sounds", "zní signál pro nevidomé"),
    ("door.", "", "the door is open", "dveře jsou otevřeny"),
    ("supply.mains", "", "the mains are on", "síťové napájení je zapnuto"),
    ("supply.battery", "", "the battery's voltage, in volts", "napětí baterie ve voltech"),
];

fn meaning(name: &str, site: &Site, lang: Lang) -> &'static str {
    let neighbours =
        site.neighbour.as_ref().and_then(|other| name.strip_prefix(&other.id)?.strip_prefix('.'));
    let name = neighbours.unwrap_or(name);
    let found =
        MEANINGS.iter().find(|(start, end, ..)| name.starts_with(start) && name.ends_with(end));
    found.map_or("", |&(_, _, en, cs)| lang.pick(en, cs))
}

/// Addresses count up from 0 on one Modbus device. The other level's rows have none.
pub fn sheet(site: &Site, level: Level, lang: Lang) -> String {
    let signals = Signals::of(site);
    let wiring = wire_everything(&signals, level);
    let [signal, role, device, what] = lang.pick(
        ["signal", "direction", "device", "meaning"],
        ["signál", "směr", "zařízení", "význam"],
    );
    let header = [
        signal,
        role,
        device,
        "coil",
        "discrete_input",
        "holding_register",
        "scale",
        "invert",
        what,
    ];
    let mut rows = Vec::new();
    let mut next = [0; 3];
    for (id, signal) in signals.iter().filter(|(_, signal)| signal.role != Role::Fact) {
        let (stimulus, is_number) =
            (signal.role == Role::Stimulus, matches!(signal.rest, Value::Number(_)));
        let wired = wiring.wires[id.0].is_some();
        let mut row = header.map(|_| String::new());
        row[0].clone_from(&signal.name);
        row[1] += if stimulus {
            message!("stimulus").get(lang)
        } else {
            message!("observation").get(lang)
        };
        row[8] += meaning(&signal.name, site, lang);
        if wired {
            let table = if is_number { 2 } else { usize::from(!stimulus) };
            row[2] += "io";
            row[3 + table] = next[table].to_string();
            next[table] += 1;
            row[6] = if is_number { lang.number(0.01) } else { String::new() };
        }
        rows.push((!wired, !stimulus, row));
    }
    rows.sort_by_key(|&(unwired, observed, _)| (unwired, observed));
    let title = lang.pick(
        format!("Wiring of {}. Addresses count from 0. A row without a device and an address is not wired.", site.id),
        format!("Zapojení přejezdu {}. Adresy se číslují od 0. Řádek bez zařízení a adresy není zapojen.", site.id),
    );
    let lines = [line(&[title]), String::new(), line(&header.map(str::to_owned))];
    let lines = lines.into_iter().chain(rows.iter().map(|(_, _, row)| line(row)));
    // Without the byte-order mark, Excel takes the file for Windows-1250.
    lines.fold("\u{FEFF}".to_owned(), |sheet, line| sheet + &line + "\r\n")
}

fn line(cells: &[String]) -> String {
    let cell = |text: &String| {
        // A neighbour's signals begin with its id, which must not be taken for a formula.
        let guard = if text.starts_with(['=', '+', '-', '@']) { " " } else { "" };
        if text.contains([';', ',', '"']) || !guard.is_empty() {
            format!("\"{guard}{}\"", text.replace('"', "\"\""))
        } else {
            text.clone()
        }
    };
    cells.iter().map(cell).collect::<Vec<_>>().join(";")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::site::{built_in_ids, load};

    #[test]
    fn every_signal_has_a_row_and_a_meaning() {
        for id in built_in_ids() {
            let site = load(&id, None).unwrap().site;
            let sheet = sheet(&site, Level::Axles, Lang::Cs);
            for (_, signal) in
                Signals::of(&site).iter().filter(|(_, signal)| signal.role != Role::Fact)
            {
                assert!(sheet.contains(&format!("\n{};", signal.name)), "{}", signal.name);
                assert_ne!(meaning(&signal.name, &site, Lang::Cs), "", "{}", signal.name);
            }
        }
    }

    #[test]
    fn a_name_stays_text_in_a_spreadsheet() {
        let cells = ["=1+1.bell.A", "a;\"b\"", "c"].map(str::to_owned);
        assert_eq!(line(&cells), "\" =1+1.bell.A\";\"a;\"\"b\"\"\";c");
    }
}
