//! The evidence as one HTML page.

use super::summary::{FATE_KEYS, LANG, conclusion, constructed, fates, scenarios};
use super::{Evidence, Matrix};
use crate::record::Bench;
use crate::report::add_messages;
use minijinja::value::Serde;
use serde_json::{Value, json};

pub fn page(evidence: &Evidence) -> Result<String, minijinja::Error> {
    let played = evidence.constructed.iter().filter(|site| !site.outcomes.is_empty());
    let context = json!({
        "bench": Bench::this().to_string(),
        "conclusion": conclusion(evidence).get(LANG),
        "lang": LANG,
        "shortcomings": evidence.shortcomings(),
        "seed": evidence.seed,
        "sweeps": evidence.sweeps,
        "fates": fates().into_iter().zip(FATE_KEYS).collect::<Vec<_>>(),
        "constructed": played.map(constructed).collect::<Vec<_>>(),
        "sites": evidence.matrices.iter().map(site).collect::<Vec<_>>(),
    });
    let mut templates = minijinja::Environment::new();
    add_messages(&mut templates, LANG);
    // The name's ending turns escaping on.
    templates.render_named_str("selftest.html", include_str!("page.html"), Serde(context))
}

fn site(matrix: &Matrix) -> Value {
    let rows = matrix.rows.iter().map(|row| {
        let shown = row.shown().map(|(index, it)| (&matrix.scenarios[index], it.get(LANG)));
        let (fault, (scenario, message)) = (row.fault, shown.unzip());
        json!({ "name": fault.name, "what": fault.what, "scenario": scenario, "message": message })
    });
    json!({
        "id": matrix.site,
        "rows": rows.collect::<Vec<_>>(),
        "played": matrix.scenarios.len(),
        "scenarios": scenarios(matrix).collect::<Vec<_>>(),
    })
}
