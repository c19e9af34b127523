//! Joining the shards of a run into one run folder.

use super::folder;
use super::run::Record;
use super::shard::{one_run, place};
use crate::input::{Problem, Problems};
use pzs_locales::text;
use std::path::{Path, PathBuf};

/// Copies the journals and inputs of all the shards of one run into a new run folder.
pub fn merge(shards: &[PathBuf], out: Option<&Path>) -> Result<PathBuf, Problems> {
    let (mut problems, mut journals, mut locks) = (Problems::default(), Vec::new(), Vec::new());
    for shard in shards {
        locks.push(folder::Lock::take(shard)?);
        journals.extend(
            problems.keep(Record::read_intact(shard)).into_iter().flat_map(|it| it.journals),
        );
    }
    let journals = one_run(problems.or(journals)?)?;
    let merged = folder::create(out, &journals[0].header.site.id)?;
    for (journal, index) in journals.iter().zip(1..) {
        let inputs = journal.header.inputs.iter().map(|input| input.path.as_str());
        for file in inputs.chain([folder::JOURNAL]) {
            let copy = |to: &mut _| {
                std::io::copy(&mut std::fs::File::open(journal.folder.join(file))?, to).map(drop)
            };
            folder::write(&place(&merged, index).join(file), copy)
                .map_err(|error| Problem::new(error, text!("merge-no-room-help")))?;
        }
    }
    Ok(merged)
}
