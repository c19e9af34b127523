//! The "never" table of `docs/architecture.md`, as far as imports can show it.

use crate::support::checkout;
use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

/// The product's code in a folder, without its tests.
fn code(path: &Path) -> String {
    let is_test = path.file_stem().is_some_and(|name| name == "tests" || name == "sample");
    match std::fs::read_dir(path) {
        _ if is_test => String::new(),
        Ok(entries) => entries.map(|entry| code(&entry.unwrap().path())).collect(),
        Err(_) if path.extension().is_some_and(|ending| ending == "rs") => {
            let text = std::fs::read_to_string(path).unwrap();
            text.split("#[cfg(test)]\nmod tests {").next().unwrap().to_owned()
        }
        Err(_) => String::new(),
    }
}

#[test]
fn no_part_names_what_it_must_never_know() {
    let outside = [
        "std::fs",
        "std::io",
        "std::net",
        "std::process",
        "std::thread",
        "Instant::",
        "SystemTime",
    ];
    let never: [(&str, &[&str]); 8] = [
        ("model/src", &outside),
        ("judge/src", &outside),
        ("src/plant", &["Verdict"]),
        ("src/engine", &["Verdict::Fail", "Verdict::Inconclusive", "Assessment"]),
        ("src/record", &["crate::rig", "pzs_drivers"]),
        (
            "src/report",
            &[
                "crate::rig",
                "crate::site",
                "crate::engine",
                "crate::procedure",
                "crate::run",
                "pzs_drivers",
            ],
        ),
        ("src/cli", &["crate::engine", "Recorder"]),
        ("src/console", &["Engine", "Recorder"]),
    ];
    for (part, names) in never {
        let code = code(&checkout("bench").join(part));
        assert!(!code.is_empty(), "{part}");
        assert_eq!(names.iter().find(|name| code.contains(**name)), None, "{part}");
    }
}

#[test]
fn the_judge_and_the_model_link_no_driver_simulator_or_tokio() {
    let lock = std::fs::read_to_string(checkout("Cargo.lock")).unwrap();
    let needs = |name: &str| {
        let packages =
            lock.split("[[package]]").filter(|it| it.contains(&format!("name = \"{name}\"")));
        let listed = packages.flat_map(str::lines).filter_map(|line| line.strip_prefix(" \""));
        listed.map(|line| line.split([' ', '"']).next().unwrap().to_owned()).collect()
    };
    let linked = reached("pzs-judge", &needs);
    assert!(linked.contains("pzs-model") && !reached("pzs-model", &needs).contains("pzs-judge"));
    assert_eq!(
        ["pzs-drivers", "pzs-simulator", "tokio"].iter().find(|it| linked.contains(**it)),
        None
    );
}

#[test]
fn no_module_of_the_bench_imports_in_a_circle() {
    let used = regex::Regex::new(r"\bcrate::(\w+)").unwrap();
    let modules = std::fs::read_dir(checkout("bench/src")).unwrap().map(|entry| {
        let path = entry.unwrap().path();
        let name = path.file_stem().unwrap().to_str().unwrap().to_owned();
        let imports = used
            .captures_iter(&code(&path))
            .map(|found| found[1].to_owned())
            .filter(|it| *it != name)
            .collect();
        (name, imports)
    });
    let modules: BTreeMap<String, Vec<String>> = modules.collect();
    let imports = |name: &str| modules.get(name).cloned().unwrap_or_default();
    assert!(reached("cli", &imports).contains("plant"));
    assert_eq!(modules.keys().find(|name| reached(name, &imports).contains(*name)), None);
}

/// All that `start` leads to, in one step or more.
fn reached(start: &str, next: &dyn Fn(&str) -> Vec<String>) -> BTreeSet<String> {
    let (mut reached, mut open) = (BTreeSet::new(), next(start));
    while let Some(name) = open.pop() {
        if reached.insert(name.clone()) {
            open.extend(next(&name));
        }
    }
    reached
}
