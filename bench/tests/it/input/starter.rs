//! `init`, and its files as they come back from Notepad and Excel.

use crate::support::{Finished, Scratch, checkout};
use std::path::Path;

/// From a file's extension and text to its bytes.
type Save<'a> = &'a dyn Fn(&str, &str) -> Vec<u8>;

/// `init` into a folder that has a procedure already, which spares it writing the catalogue.
fn init(scratch: &Scratch, folder: &str, flags: &[&str]) -> Finished {
    let (name, features) = ("15-passage.feature", scratch.path(folder).join("features"));
    std::fs::create_dir_all(&features).unwrap();
    std::fs::copy(checkout("features").join(name), features.join(name)).unwrap();
    scratch.run(&[&["init", folder], flags].concat()).exits(0)
}

/// What a virtual run of the smoke scenario measured.
fn smoke(scratch: &Scratch, folder: &str, out: &str) -> serde_json::Value {
    let [rig, features] = ["rig.yaml", "features"].map(|name| format!("{folder}/{name}"));
    scratch
        .run(&["run", "--rig", &rig, "--virtual", "--tags", "@smoke", "--out", out, &features])
        .exits(0);
    let scenario = &scratch.json(&format!("{out}/results.json"))["scenarios"][0];
    let measurements = scenario["measurements"].as_array().unwrap();
    assert!(measurements.len() > 10);
    let figures = |measurement: &serde_json::Value| {
        ["limit", "subject", "low", "high"].map(|key| measurement[key].clone())
    };
    serde_json::json!([scenario["id"], measurements.iter().map(figures).collect::<Vec<_>>()])
}

#[test]
fn a_starter_folder_runs_as_it_is_and_alike_in_both_languages() {
    let scratch = Scratch::new();
    scratch.run(&["init", "new"]).exits(0).says("pzs-bench table --site new/site.yaml");
    scratch
        .run(&["init", "nový přejezd", "--lang", "cs"])
        .exits(0)
        .says("'nový přejezd/site.yaml'");
    assert_eq!(smoke(&scratch, "new", "en"), smoke(&scratch, "nový přejezd", "cs"));
}

#[test]
fn the_sheet_wires_all_that_the_procedures_need_at_each_site() {
    let scratch = Scratch::new();
    for id in ["P4582", "P4676", "P5082", "P5083", "P7412"] {
        init(&scratch, id, &["--site", id]);
        // The long scenarios combine the same stimuli, but for those of each counting point.
        let (rig, tags) = (format!("{id}/rig.yaml"), "not @long or @wheels");
        let finished = scratch.run(&["check", "--rig", &rig, "--tags", tags]).exits(0);
        assert!(finished.stdout.contains("not wired: 0;"), "{}", finished.stdout);
    }
}

#[test]
fn trains_can_be_wired_as_section_contacts() {
    let scratch = Scratch::new();
    init(&scratch, "new", &["--level", "sections"]).says("init --level sections new");
    let sheet = scratch.read("new/wiring.csv");
    assert!(
        sheet.contains("section.T1.occupied;stimulus;io;0;")
            && sheet.contains("sensor.PB1.a;stimulus;;;")
    );
    smoke(&scratch, "new", "run");
}

#[test]
fn a_second_init_keeps_every_file_and_follows_the_edited_site() {
    let scratch = Scratch::new();
    init(&scratch, ".", &[]);
    let site = scratch.read("site.yaml").replace("heads: [A, B]", "heads: [A, \"Z;1\"]");
    scratch.write("site.yaml", &site);
    scratch.run(&["init", "--lang", "cs"]).exits(2).says("už má všechny své soubory");
    scratch.run(&["init", "--site", "P5082"]).exits(2).says("is there already");
    std::fs::remove_file(scratch.path("wiring.csv")).unwrap();
    scratch.run(&["init"]).exits(0).says(": wiring.csv\n");
    assert_eq!(scratch.read("site.yaml"), site);
    assert!(smoke(&scratch, ".", "run").to_string().contains("Z;1.red1"));
}

#[test]
fn a_site_file_stays_where_it_is() {
    let scratch = Scratch::new();
    init(&scratch, "first", &[]);
    init(&scratch, "second", &["--site", "first/site.yaml"]);
    scratch.write(
        "first/site.yaml",
        scratch.read("first/site.yaml").replace("heads: [A, B]", "heads: [A, Q]"),
    );
    std::fs::remove_file(scratch.path("second/wiring.csv")).unwrap();
    scratch.run(&["init", "second"]).exits(0);
    assert!(!scratch.path("second/site.yaml").exists());
    assert!(smoke(&scratch, "second", "run").to_string().contains("Q.red1"));
}

#[test]
fn the_job_file_is_read_with_only_some_keys_filled_in() {
    let scratch = Scratch::new();
    for lang in ["en", "cs"] {
        let [job, out] = ["job.yaml", "run"].map(|name| format!("{lang}/{name}"));
        init(&scratch, lang, &["--lang", lang]);
        scratch.write(&job, scratch.read(&job).replace("serial:", "serial: 00412"));
        scratch.run(&["run", "--tags", "@smoke", "--job", &job, "--out", &out]).exits(0);
        let job = &scratch.json(&format!("{out}/results.json"))["job"];
        assert!(job["serial"] == "00412" && job["tester"].is_null(), "{job}");
    }
}

/// Saves every text file of a folder again, into another.
fn save_again(folder: &Path, into: &Path, save: Save) {
    std::fs::create_dir(into).unwrap();
    for path in folder.read_dir().unwrap().map(|entry| entry.unwrap().path()) {
        let copy = into.join(path.file_name().unwrap());
        match path.extension().and_then(|end| end.to_str()) {
            Some(end) => {
                let text = std::fs::read_to_string(&path).unwrap();
                std::fs::write(&copy, save(end, text.trim_start_matches('\u{FEFF}'))).unwrap();
            }
            None => save_again(&path, &copy, save),
        }
    }
}

#[test]
fn site_rig_sheet_and_features_give_the_same_run_however_they_are_saved() {
    use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};
    let scratch = Scratch::new();
    scratch.run(&["init", "written", "--lang", "cs"]).exits(0);
    let saved = |name: &str, save: Save| {
        save_again(&scratch.path("written"), &scratch.path(name), save);
        smoke(&scratch, name, &format!("{name}-run"))
    };
    let steps_only = |end: &str, text: &str, change: fn(&str) -> String| {
        let is_step = |line: &str| {
            ["Pokud ", "Když ", "Pak ", "A "].iter().any(|word| line.trim().starts_with(word))
        };
        let line = |line: &str| {
            if end == "feature" && is_step(line) { change(line) } else { line.to_owned() }
        };
        text.split_inclusive('\n').map(line).collect::<String>().into_bytes()
    };
    let clean = saved("clean", &|_, text| text.into());
    let forms: [(&str, Save); 7] = [
        ("notepad", &|_, text| {
            format!("\u{FEFF}{}", text.replace("\r\n", "\n").replace('\n', " \r\n")).into()
        }),
        ("utf16", &|_, text| {
            format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect()
        }),
        ("windows", &|_, text| encoding_rs::WINDOWS_1250.encode(text).0.into()),
        ("pdf", &|_, text| text.replace(' ', "\u{A0}").nfd().collect::<String>().into()),
        ("tabs", &|end, text| steps_only(end, text, |line| line.replace(' ', "\t"))),
        ("word", &|end, text| {
            steps_only(end, text, |line| line.replace(" \"", " „").replace('"', "“"))
        }),
        ("no-accents", &|end, text| {
            steps_only(end, text, |line| line.nfd().filter(|c| !is_combining_mark(*c)).collect())
        }),
    ];
    for (name, save) in forms {
        assert_eq!(saved(name, save), clean, "{name}");
    }
}

#[test]
fn check_reports_the_faults_of_site_and_sheet_at_once() {
    let scratch = Scratch::new();
    init(&scratch, ".", &[]);
    let site = scratch.read("site.yaml").replace("[PB1, PB3]", "[PB1, PB2]");
    scratch.write("site.yaml", site + "limits: { release: { min: 3 s, max: 1 s } }\n");
    let sheet = scratch.read("wiring.csv").replace("bell.B", "bell.Q");
    scratch.write("wiring.csv", sheet.replace("PB1.b;stimulus;io;1;", "PB1.b;stimulus;io;0;"));
    let finished = scratch.run(&["check", "--rig", "rig.yaml"]).exits(2);
    assert_eq!(finished.stderr.matches("error:").count(), 4, "{}", finished.stderr);
    finished
        .says("misses the road")
        .says("above its maximum")
        .says("bell `Q`")
        .says("sensor.PB1.b");
}

#[test]
fn a_register_written_as_40001_is_not_misread() {
    let scratch = Scratch::new();
    init(&scratch, ".", &[]);
    let sheet = scratch
        .read("wiring.csv")
        .replace("battery;stimulus;io;;;0;", "battery;stimulus;io;;;40001;");
    scratch.write("wiring.csv", sheet);
    scratch.run(&["check", "--rig", "rig.yaml"]).exits(2).says("40001").says("wiring.csv:");
}
