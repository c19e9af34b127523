//! What a report says of a record whose verdicts were given again.

use super::figures;
use super::tally::grouped;
use crate::record::{JudgedAgain, Record, SiteChange, VerdictChange};

use pzs_locales::{Text, text};

/// More would push the signatures off page one; the chapter on the crossing has them all.
const MOST_IN_BRIEF: usize = 3;

fn all(record: &Record) -> impl Iterator<Item = &JudgedAgain> {
    record.journals.iter().flat_map(|journal| &journal.header.judged_again)
}

fn site_change(SiteChange { key, was, now }: &SiteChange) -> Text {
    text!("again-site-change", key, was, now)
}

fn verdict_change(VerdictChange { id, was, now }: &VerdictChange) -> Text {
    text!("again-verdict-change", id, was, now)
}

/// From which record, and all that differs. Empty if the record was judged only once.
pub fn in_full(record: &Record) -> Vec<Text> {
    let mut lines = Vec::new();
    for again in all(record) {
        let time = Text::from_fn(|lang| figures::date_and_time(&again.time, lang));
        let (folder, sum, bench) = (&again.folder, &again.journal, again.bench.to_string());
        lines.push(text!("again-source", time, folder, sum, bench));
        lines.extend(again.site_changes.is_empty().then(|| text!("again-same-site")));
        lines.extend(again.site_changes.iter().map(site_change));
        lines.extend(again.verdict_changes.is_empty().then(|| text!("again-same-verdicts")));
        lines.extend(again.verdict_changes.iter().map(verdict_change));
    }
    lines
}

/// The same in one line.
pub fn in_brief(record: &Record) -> Option<Text> {
    all(record).next()?;
    let sources = all(record).map(|again| format!("{} ({:.12})", again.folder, again.journal));
    let changes = all(record).flat_map(|again| &again.site_changes).map(site_change);
    let mut changes: Vec<_> =
        grouped(changes, Text::clone).into_iter().map(|(change, _)| change).collect();
    if changes.len() > MOST_IN_BRIEF {
        let count = changes.split_off(MOST_IN_BRIEF).len();
        changes.push(text!("again-more-changes", count));
    }
    changes.extend(changes.is_empty().then(|| text!("again-same-site")));
    let verdicts: usize = all(record).map(|again| again.verdict_changes.len()).sum();
    Some(text!(
        "again-in-brief",
        sources = Text::list(sources),
        changes = Text::join(changes, "; "),
        verdicts
    ))
}
