//! The rulebook as a user meets it: listed, counted in the reports, and switched off.

use crate::support::{Scratch, checkout};
use serde_json::{Value, json};

const SILENCE: &str = "Feature: F\n  @id:silence\n  Scenario: S\n    Given the crossing is at rest\n    \
                       When traffic silence is switched on\n    And 9 s pass\n    Then the safety rules hold\n";

fn rule<'a>(document: &'a Value, id: &str) -> &'a Value {
    document["rules"].as_array().unwrap().iter().find(|rule| rule["id"] == id).unwrap()
}

fn with_rules_off(scratch: &Scratch, entries: &str) {
    let site = std::fs::read_to_string(checkout("rigs/sites/p7412.yaml")).unwrap();
    scratch.write("site.yaml", format!("{site}rules_off:\n  {entries}\n"));
}

#[test]
fn the_manual_has_every_rule_as_it_is() {
    let page = std::fs::read_to_string(checkout("docs/rules.md")).unwrap();
    let printed = Scratch::new().run(&["rules", "--markdown"]).exits(0).stdout;
    assert!(printed.len() > 5000 && page.contains(printed.trim_end()));
}

#[test]
fn a_site_lists_its_own_rules_with_origin_and_limit() {
    let scratch = Scratch::new();
    scratch.run(&["rules"]).exits(0).says("38  pre-ring  (design; pre_ring 24.26 … 28 s)");
    scratch.run(&["rules", "--site", "P5083"]).says("38  pre-ring: the site has no barriers");
    scratch.run(&["rules", "--lang", "cs"]).says("všechny zvonce znějí").says("24,26 … 28 s");
}

#[test]
fn the_reports_count_each_rule_and_name_those_never_exercised() {
    let scratch = Scratch::new();
    let run = scratch.run(&["run", "--scenario", "traffic/three-trains", "--out", "run"]).exits(0);
    run.says("never exercised: 8–9");
    let results = scratch.json("run/results.json");
    let of = |id| json!([rule(&results, id)["outcome"], rule(&results, id)["exercised"]]);
    assert_eq!(of("bells-sound"), json!(["held", 3]));
    assert_eq!(of("warning-for-local-closing"), json!(["never_exercised", 0]));
    assert_eq!(of("keys-held"), json!(["not_applicable", 0]));
    let protocol = scratch.read("run/protocol.html");
    assert!(protocol.contains("never exercised: 8–9") && protocol.contains(">3×<"));
}

#[test]
fn a_broken_rule_fails_its_requirement_in_a_scenario_that_is_about_another() {
    let scratch = Scratch::new();
    let arguments = ["run", "--scenario", "stops/road/up", "--fault", "bell-dead", "--out", "run"];
    scratch.run(&arguments).exits(1).says("Rule 33");
    let results = scratch.json("run/results.json");
    let bell = results["requirements"].as_array().unwrap().iter().find(|it| it["id"] == "bell");
    assert_eq!(bell.unwrap()["verdict"], "fail");
}

#[test]
fn an_assumed_rule_is_switched_off_with_its_reason_on_page_one() {
    let scratch = Scratch::new();
    scratch.write("silence.feature", SILENCE);
    let fault = "covering-signals-on-under-traffic-silence";
    let run = |site, out| {
        scratch.run(&["run", "silence.feature", "--site", site, "--fault", fault, "--out", out])
    };
    run("P7412", "on").exits(1);
    with_rules_off(&scratch, "covering-held-under-override: The <b>station</b> holds them.");
    run("site.yaml", "off").exits(0).says("The <b>station</b> holds them.");
    let results = scratch.json("off/results.json");
    assert_eq!(rule(&results, "covering-held-under-override")["outcome"], "switched_off");
    let protocol = scratch.read("off/protocol.html");
    let page_one = protocol.split("<section id=\"results\">").next().unwrap();
    assert!(page_one.contains("The &lt;b&gt;station&lt;/b&gt; holds them."));
}

#[test]
fn no_other_rule_can_be_and_none_without_a_reason() {
    let scratch = Scratch::new();
    for (entries, cause) in [
        ("bells-sound: quiet village", "as its origin is: law"),
        ("1: no trains", "as its origin is: design"),
        ("bells-silent:", "with no reason"),
        ("bells-silent: \" \"", "with no reason"),
        ("bells-silent: one\n  37: two", "switched off twice"),
        ("bels-silent: typed", "bells-silent"),
    ] {
        with_rules_off(&scratch, entries);
        scratch.run(&["rules", "--site", "site.yaml"]).exits(2).says(cause).says("site.yaml:");
    }
}
