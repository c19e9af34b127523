//! CSV with semicolons, as Czech Excel saves it, or with commas or tabs.

use super::{Cell, Grid, GridRow, too_long};
use crate::input::bounds::MAX_ROWS;
use crate::input::{Problem, Source};

/// The file split at each separator; the header tells which one is right.
pub fn grids(source: &Source) -> Result<Vec<Grid>, Problem> {
    let is_empty = |line: &&str| line.trim_matches([',', ';', '\t', ' ']).is_empty();
    if source.verbatim().lines().filter(|line| !is_empty(line)).count() > MAX_ROWS {
        return Err(too_long(source.name()));
    }
    Ok(b"\t,;"
        .map(|separator| Grid {
            source: source.clone(),
            lines: lines(source.verbatim(), separator),
        })
        .into())
}

fn lines(text: &str, separator: u8) -> Vec<GridRow> {
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(separator)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let (mut record, mut lines) = (csv::StringRecord::new(), Vec::new());
    let (mut start, mut number) = (0, 1);
    // Text in memory with rows of any length cannot fail to be read.
    while reader.read_record(&mut record).unwrap_or(false) {
        let end = reader.position().byte() as usize;
        let raw = text.get(start..end).unwrap_or("");
        let blank_lines = raw.len() - raw.trim_start_matches('\n').len();
        if record.iter().any(|cell| !cell.trim().is_empty()) {
            lines.push(GridRow {
                number: number + blank_lines,
                cells: record.iter().map(Cell::new).collect(),
                unclosed: raw.trim().contains('\n') && raw.matches('"').count() % 2 == 1,
            });
        }
        (start, number) = (end, number + raw.matches('\n').count());
    }
    lines
}
