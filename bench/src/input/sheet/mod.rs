//! A list kept in a spreadsheet: CSV or xlsx, with its header anywhere near the top.

mod csv;
mod xlsx;

use super::bounds::MAX_ROWS;
use super::source::read_bytes;
use super::{Mistake, Problem, Problems, Source, fold};
use pzs_locales::{Text, ToText, text};
use pzs_model::names::{DOUBLE_QUOTES, SINGLE_QUOTES};
use std::path::Path;

/// How alike a header must be to a known one to be taken for a slip, not for a column of notes.
const SLIP: f64 = 0.8;
/// So is one that begins with as many of its letters, as `negovat` does with `negováno`.
const STEM: usize = 6;

pub struct Column {
    /// How the caller asks for it.
    pub key: &'static str,
    /// Its other headers. Letter case, accents and `_` for a space make no difference.
    pub headers: &'static [&'static str],
    pub required: bool,
}

pub struct Sheet {
    pub source: Source,
    /// Those below the header that have something in a known column.
    pub rows: Vec<Row>,
}

#[derive(Clone, Debug)]
pub struct Row {
    source: Source,
    line: usize,
    cells: Vec<(&'static str, String)>,
}

/// One worksheet, or a CSV file split at one separator.
struct Grid {
    source: Source,
    lines: Vec<GridRow>,
}

struct GridRow {
    /// Counted from 1.
    number: usize,
    cells: Vec<Cell>,
    /// A quote opens here that never closes.
    unclosed: bool,
}

#[derive(Clone, Default)]
struct Cell {
    text: String,
    is_date: bool,
}

impl Cell {
    fn new(text: &str) -> Self {
        let quote = |c| DOUBLE_QUOTES.contains(c) || SINGLE_QUOTES.contains(c);
        let text = text.trim();
        let text =
            text.strip_prefix(quote).and_then(|text| text.strip_suffix(quote)).unwrap_or(text);
        Self { text: text.split_whitespace().collect::<Vec<_>>().join(" "), is_date: false }
    }
}

impl Row {
    /// The cell's text, unless it is empty or the sheet lacks the column.
    pub fn get(&self, key: &str) -> Option<&str> {
        self.cells.iter().find(|(has, _)| *has == key).map(|(_, text)| text.as_str())
    }

    /// A problem that underlines a cell, or the row if that cell is empty.
    pub fn problem(&self, key: &str, cause: impl ToText, remedy: impl ToText) -> Problem {
        let line = self.source.text().lines().nth(self.line - 1).unwrap_or("");
        let whole = |&(at, found): &(usize, &str)| {
            let inside = |c: char| c.is_alphanumeric() || c == '.';
            !line[..at].ends_with(inside) && !line[at + found.len()..].starts_with(inside)
        };
        let found = self.get(key).and_then(|text| line.match_indices(text).find(whole));
        let (column, length) =
            found.map_or((0, 0), |(at, text)| (line[..at].chars().count(), text.chars().count()));
        self.source.underline(Problem::new(cause, remedy), self.line, column, length)
    }
}

/// Reads every visible worksheet that has the required columns. Other columns are left to the user.
pub fn read(path: &Path, columns: &[Column]) -> Result<Sheet, Problems> {
    let bytes = read_bytes(path)?;
    let (source, grids) = if bytes.starts_with(b"PK") {
        xlsx::grids(path, bytes)?
    } else if bytes.starts_with(b"\xD0\xCF\x11\xE0") {
        let cause = text!("sheet-old-excel", name = path);
        return Err(Problem::new(cause, text!("sheet-old-excel-help")).into());
    } else {
        let source = Source::decoded(path, bytes)?;
        let known =
            |grid: &Grid| grid.header(columns).map(|(_, keys)| keys.iter().flatten().count());
        (source.clone(), csv::grids(&source)?.into_iter().max_by_key(known).into_iter().collect())
    };
    let mut problems = Problems::default();
    let tables: Vec<_> =
        grids.iter().filter_map(|grid| grid.rows(columns, &mut problems)).collect();
    if tables.is_empty() {
        let required = columns.iter().filter(|column| column.required);
        let names = Text::list(required.map(|column| format!("`{}`", column.key)));
        let remedy = text!("sheet-no-header-help", names);
        problems.push(source.problem_on_line(1, text!("sheet-no-header"), remedy));
    }
    problems.or(Sheet { source, rows: tables.into_iter().flatten().collect() })
}

fn too_long(path: &str) -> Problem {
    Problem::new(text!("sheet-too-long", path), text!("sheet-too-long-help", most = MAX_ROWS))
}

fn spelling(header: &str) -> String {
    fold(&header.replace('_', " ")).trim_end_matches([':', '?', '*']).trim().to_owned()
}

fn resembles(typed: &str, known: &str) -> bool {
    let without_unit = typed.split(['[', '(']).next().unwrap_or(typed).trim();
    let common = typed.chars().zip(known.chars()).take_while(|(a, b)| a == b).count();
    common >= STEM || strsim::normalized_damerau_levenshtein(without_unit, known) >= SLIP
}

impl Column {
    fn spellings(&self) -> impl Iterator<Item = String> {
        self.headers.iter().chain([&self.key]).map(|header| spelling(header))
    }
}

impl GridRow {
    /// An empty cell too many is harmless, unless a decimal comma may have pushed it there.
    fn overflows(&self, width: usize) -> bool {
        let whole = |cell: &Cell| cell.text.parse::<i64>().is_ok();
        let split =
            |[a, b]: &[Cell; 2]| whole(a) && b.text.starts_with(|c: char| c.is_ascii_digit());
        self.cells.iter().skip(width).any(|cell| !cell.text.is_empty())
            || (self.cells.len() > width && self.cells.array_windows().any(split))
    }

    /// The key that each cell would stand for, if this were the header.
    fn keys(&self, known: &[(String, &'static str)]) -> Vec<Option<&'static str>> {
        let key = |cell: &Cell| {
            let header = spelling(&cell.text);
            known.iter().find(|(spelt, _)| *spelt == header).map(|(_, key)| *key)
        };
        self.cells.iter().map(key).collect()
    }
}

fn spellings(columns: &[Column]) -> Vec<(String, &'static str)> {
    columns.iter().flat_map(|column| column.spellings().map(|spelt| (spelt, column.key))).collect()
}

impl Grid {
    /// The header's index among the lines, and its keys.
    fn header(&self, columns: &[Column]) -> Option<(usize, Vec<Option<&'static str>>)> {
        let known = spellings(columns);
        self.lines.iter().map(|line| line.keys(&known)).enumerate().find(|(_, keys)| {
            keys.iter().flatten().count() >= columns.len().min(2)
                && columns.iter().all(|column| !column.required || keys.contains(&Some(column.key)))
        })
    }

    fn rows(&self, columns: &[Column], problems: &mut Problems) -> Option<Vec<Row>> {
        let (first, keys) = self.header(columns)?;
        let header = &self.lines[first];
        self.check_header(header, &keys, columns, problems);
        let mut rows = Vec::new();
        for line in &self.lines[first + 1..] {
            let mut refuse = |cause: Text, remedy: Text| {
                problems.push(self.source.problem_on_line(line.number, cause, remedy));
            };
            let known =
                || keys.iter().zip(&line.cells).filter_map(|(key, cell)| Some(((*key)?, cell)));
            let repeats_header =
                || line.cells.iter().zip(&header.cells).all(|(a, b)| a.text == b.text);
            if line.unclosed {
                refuse(text!("sheet-open-quote"), text!("sheet-open-quote-help"));
            } else if line.cells.first().is_some_and(|cell| cell.text.starts_with("# "))
                || repeats_header()
            {
                continue;
            } else if line.overflows(keys.len()) {
                refuse(text!("sheet-extra-cells"), text!("sheet-extra-cells-help"));
            } else if known().any(|(_, cell)| cell.is_date) {
                refuse(text!("sheet-date"), text!("sheet-date-help"));
            }
            let cells: Vec<_> = known()
                .filter(|(_, cell)| !cell.text.is_empty())
                .map(|(key, cell)| (key, cell.text.clone()))
                .collect();
            if !cells.is_empty() {
                rows.push(Row { source: self.source.clone(), line: line.number, cells });
            }
        }
        Some(rows)
    }

    /// A column that is misspelt would be ignored, and its values with it.
    fn check_header(
        &self,
        header: &GridRow,
        keys: &[Option<&str>],
        columns: &[Column],
        problems: &mut Problems,
    ) {
        let known = spellings(columns);
        for (index, cell) in header.cells.iter().enumerate() {
            let typed = spelling(&cell.text);
            let slip = known
                .iter()
                .find(|(spelt, key)| !keys.contains(&Some(key)) && resembles(&typed, spelt));
            let Mistake { cause, remedy } = match (keys[index], slip) {
                (Some(key), _) if keys[..index].contains(&Some(key)) => {
                    Mistake::new(text!("sheet-column-twice", key), text!("sheet-column-twice-help"))
                }
                (None, Some((meant, _))) => Mistake::new(
                    text!("sheet-unknown-column", name = cell.text),
                    text!("sheet-unknown-column-help", meant),
                ),
                _ => continue,
            };
            problems.push(self.source.problem_on_line(header.number, cause, remedy));
        }
    }
}
