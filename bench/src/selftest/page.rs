//! The evidence as one HTML page.

use super::summary::{LANG, conclusion};
use super::{Evidence, Matrix};
use crate::record::Bench;
use crate::report::add_messages;
use minijinja::value::Serde;
use serde_json::{Value, json};

pub fn page(evidence: &Evidence) -> Result<String, minijinja::Error> {
    let context = json!({
           "bench": Bench::this().to_string(),
           "conclusion": conclusion(evidence).get(LANG),
    "lang": LANG,
           "shortcomings": evidence.shortcomings(),
           "seed": evidence.seed,
           "sweeps": evidence.sweeps,
           "sites": evidence.matrices.iter().map(site).collect::<Vec<_>>(),
       });
    let mut templates = minijinja::Environment::new();
    add_messages(&mut templates, LANG);
    // The name's ending turns escaping on.
    templates.render_named_str("selftest.html", include_str!("page.html"), Serde(context))
}

fn site(matrix: &Matrix) -> Value {
    let rows = matrix.rows.iter().map(|row| {
        let mut marks = vec!['·'; matrix.scenarios.len()];
        row.catches.iter().for_each(|catch| marks[catch.scenario] = if catch.message.is_some() { '#' } else { 'o' });
        let (scenario, message) = row.shown().map(|(scenario, message)| (&matrix.scenarios[scenario], message.get(LANG))).unzip();
        json!({ "name": row.fault.name, "what": row.fault.what, "marks": String::from_iter(marks), "scenario": scenario, "message": message })
    });
    let scenarios = matrix
        .scenarios
        .iter()
        .enumerate()
        .map(|(index, id)| json!({ "id": id, "faults": matrix.faults_caught_by(index) }));
    json!({ "id": matrix.site, "rows": rows.collect::<Vec<_>>(), "scenarios": scenarios.collect::<Vec<_>>() })
}
