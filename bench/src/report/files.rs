//! The reports of a run folder, as files.

use super::{csv, cucumber, junit, protocol, results, vcd};
use crate::record::{Record, folder, sums};
use pzs_locales::Lang;
use std::io::{self, Write};
use std::path::Path;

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

/// Those that a CI server reads.
pub fn write_results(record: &Record, lang: Lang, into: &Path) -> io::Result<()> {
    folder::write(&into.join(folder::JUNIT), |file| junit::write(record, lang, file))?;
    folder::write(&into.join(folder::CUCUMBER), |file| cucumber::write(record, lang, file))?;
    folder::write(&into.join(folder::RESULTS), |file| results::write(record, lang, file))
}
