//! `requirements.yaml`: what the procedures are there to prove.

use super::conditions::Condition;
use crate::input::{Entries, Mistake, Problems, Source, Word};
use crate::record::Requirement;
use pzs_locales::{Text, text};
use pzs_model::site::{Origin, Site};

pub const FILE: &str = "requirements.yaml";

#[derive(serde::Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    format: Word,
    requirements: Entries<Entry>,
}

#[derive(serde::Deserialize)]
#[serde(deny_unknown_fields)]
struct Entry {
    en: Option<Word>,
    cs: Option<Word>,
    origin: Origin,
    clause: Option<Word>,
    with: Option<Word>,
}

pub struct Listed {
    pub requirement: Requirement,
    with: Option<&'static Condition>,
    /// It counts only where a scenario names it: its list is not among the run's files.
    pub on_demand: bool,
}

impl Listed {
    pub fn applies_to(&self, site: &Site) -> bool {
        self.with.is_none_or(|condition| (condition.holds)(site))
    }
}

pub fn read(source: &Source, on_demand: bool) -> Result<Vec<Listed>, Problems> {
    let file: File = source.yaml()?;
    let mut problems = Problems::default();
    problems.keep(source.check_format(&file.format));
    let listed = file.requirements.0.iter().map(|(id, entry)| {
        let with = entry.with.as_ref().and_then(|name| {
            problems.keep(
                Condition::named(name.as_str())
                    .map_err(|Mistake { cause, remedy }| source.problem_at(name, cause, remedy)),
            )
        });
        let [en, cs] = [(&entry.en, &entry.cs), (&entry.cs, &entry.en)]
            .map(|(own, other)| own.as_ref().or(other.as_ref()).map_or("", Word::as_str));
        if en.is_empty() {
            problems.push(source.problem_at(
                id,
                text!("requirement-has-no-words"),
                text!("give-requirement-words"),
            ));
        }
        let requirement = Requirement {
            id: id.as_str().to_owned(),
            text: Text::translated(en, cs),
            origin: entry.origin,
            clause: entry.clause.as_ref().map_or("", Word::as_str).to_owned(),
        };
        Listed { requirement, with, on_demand }
    });
    let listed = listed.collect();
    problems.or(listed)
}
