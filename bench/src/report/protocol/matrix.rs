//! The matrix of states, with what this run found in each cell and which it left out.

use super::badge::badge;
use crate::record::{Covered, Matrix, Standing};
use pzs_judge::Verdict;
use pzs_locales::Lang;
use serde_json::{Value, json};
use std::collections::{BTreeMap, BTreeSet, HashMap};

/// The verdict of each cell that has a scenario, and the number of the one that it rests on.
type Cells = BTreeMap<[usize; 2], (Verdict, Option<usize>)>;

/// A scenario that was played outweighs any that was left out, and the worst played one decides.
fn weight(verdict: Verdict) -> (u8, Verdict) {
    match verdict {
        Verdict::NotApplicable => (0, verdict),
        Verdict::NotRun => (1, verdict),
        _ => (2, verdict),
    }
}

fn judged(
    matrix: &Matrix,
    standings: &[Standing],
    of: fn(&Covered) -> &BTreeSet<[usize; 2]>,
) -> Cells {
    let found: HashMap<_, _> = (standings.iter().zip(1..))
        .map(|(standing, number)| (&standing.info.id, (standing.verdict, Some(number))))
        .collect();
    let mut cells = Cells::new();
    for scenario in &matrix.scenarios {
        let own = found.get(&scenario.id).copied().unwrap_or((Verdict::NotRun, None));
        for cell in of(scenario) {
            let known = cells.entry(*cell).or_insert(own);
            if weight(own.0) > weight(known.0) {
                *known = own;
            }
        }
    }
    cells.retain(|_, (verdict, _)| *verdict != Verdict::NotApplicable);
    cells
}

pub fn tables(matrix: &Matrix, standings: &[Standing], lang: Lang) -> Value {
    if matrix.is_empty() {
        return Value::Null;
    }
    let events = judged(matrix, standings, |scenario| &scenario.cells);
    let pairs = judged(matrix, standings, |scenario| &scenario.pairs);
    let rows = |cells: &Cells, columns: usize| -> Value {
        let cell = |place| {
            let (verdict, number) = cells.get(&place).unwrap_or(&(Verdict::NotApplicable, None));
            json!({ "verdict": badge(*verdict, lang), "scenario": number })
        };
        let rows = matrix.states.iter().enumerate().map(|(row, state)| {
            let cells: Value = (0..columns).map(|column| cell([row, column])).collect();
            json!({ "state": state.get(lang), "cells": cells })
        });
        rows.collect()
    };
    let groups = (matrix.columns.chunk_by(|a, b| a.group == b.group))
        .map(|columns| json!({ "title": columns[0].group.get(lang), "width": columns.len() }));
    let all = || events.values().chain(pairs.values());
    json!({
        "groups": groups.collect::<Value>(),
        "columns": matrix.columns.iter().map(|column| column.label.get(lang)).collect::<Value>(),
        "events": rows(&events, matrix.columns.len()),
        "pairs": (!pairs.is_empty()).then(|| rows(&pairs, matrix.states.len())),
        "cells": all().count(),
        "left_out": all().filter(|(verdict, _)| *verdict == Verdict::NotRun).count(),
    })
}

/// The hundreds of long scenarios that fill the matrix are only listed, if they passed at once.
pub fn is_only_listed(matrix: &Matrix, standing: &Standing) -> bool {
    standing.verdict == Verdict::Pass
        && standing.attempts.iter().all(|attempt| attempt.verdict() == Verdict::Pass)
        && standing.info.tags.iter().any(|tag| tag == "long")
        && matrix.scenarios.iter().any(|scenario| scenario.id == standing.info.id)
}
