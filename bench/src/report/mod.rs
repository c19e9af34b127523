//! Outputs. Each reads only the record.

pub mod compare;
mod csv;
mod diagram;
pub mod figures;
pub mod findings;
mod junit;
pub mod names;
pub mod pdf;
mod protocol;
mod results;
mod rules;
mod spread;
mod summary;
pub mod terminal;
mod troubles;
mod vcd;
pub mod verify;

pub use findings::plain;
pub use summary::{summary, summary_in};

use crate::record::{Ending, Record, Recorder, folder, sums};
use pzs_judge::Verdict;
use pzs_locales::{Lang, text};
use std::io::{self, Write};
use std::path::Path;

/// How a run came out.
pub struct Conclusion {
    pub record: Record,
    /// The journal or a report could not be written.
    pub unwritten: Option<io::Error>,
}

impl Conclusion {
    pub fn exit_status(&self) -> u8 {
        let unwritten = self.unwritten.as_ref().map(|_| Verdict::Error);
        Verdict::of_all(unwritten.into_iter().chain([self.record.verdict()])).exit_status()
    }
}

/// Ends the record and writes every report from it.
pub fn conclude(mut recorder: Recorder, ending: Ending, lang: Lang) -> anyhow::Result<Conclusion> {
    let finished = recorder.finish(&ending);
    let mut record = Record::read(recorder.folder())
        .map_err(|problems| anyhow::anyhow!("the record cannot be read back\n{problems}"))?;
    if let Err(error) = &finished {
        // The journal could not say how the run ended, but the operator must still be told.
        let ending = match ending {
            Ending::Finished => {
                let reason = text!("record-cannot-be-written", error);
                Ending::Stopped { reason, left_driven: Vec::new() }
            }
            stopped => stopped,
        };
        let time = record.ended().to_owned();
        if let Some(session) = record.journals[0].sessions.last_mut() {
            session.end = Some((time, ending));
        }
        let _ = write_results(&record, lang, &record.folder);
    }
    let unwritten = finished.and_then(|()| rebuild(&record, lang)).err();
    Ok(Conclusion { record, unwritten })
}

/// Writes every report into the record's own folder, and then the sums.
pub fn rebuild(record: &Record, lang: Lang) -> io::Result<()> {
    let mut sums = record.own_sums();
    let (mut before, _) = sums::read(&record.folder).unwrap_or_default();
    sums.extend(
        before.remove_entry(folder::PDF).filter(|_| record.folder.join(folder::PDF).exists()),
    );
    folder::remove_reports(&record.folder)?;
    write_reports(record, lang, &record.folder)?;
    for file in folder::files(&record.folder)?.into_iter().filter(|file| folder::is_report(file)) {
        let sum = folder::digest_of_file(&record.folder.join(&file))?;
        sums.insert(file, sum);
    }
    sums::write(&record.folder, &sums)
}

/// The same record and language always give the same bytes.
pub fn write_reports(record: &Record, lang: Lang, into: &Path) -> io::Result<()> {
    let traces = || vcd::write_all(record, into);
    let (page, traces) = std::thread::scope(|scope| {
        let traces = scope.spawn(traces);
        (protocol::render(record, lang), traces.join())
    });
    traces.unwrap_or_else(|panic| std::panic::resume_unwind(panic))?;
    folder::write(&into.join(folder::PROTOCOL), |file| file.write_all(page?.as_bytes()))?;
    folder::write(&into.join(folder::CSV), |file| csv::write(record, lang, file))?;
    // Last, so that whoever finds these finds the rest.
    write_results(record, lang, into)
}

fn write_results(record: &Record, lang: Lang, into: &Path) -> io::Result<()> {
    folder::write(&into.join(folder::JUNIT), |file| junit::write(record, lang, file))?;
    folder::write(&into.join(folder::RESULTS), |file| results::write(record, lang, file))
}

#[cfg(test)]
mod tests;
