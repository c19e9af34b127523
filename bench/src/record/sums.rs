//! `SHA256SUMS`, in the form that `sha256sum --check` reads.

use super::{Record, folder};
use crate::input::{Problem, Problems};
use pzs_locales::text;
use std::collections::BTreeMap;
use std::io::{self, Write};
use std::path::{Component, Path};

/// The SHA-256 of each file, by its path in the run folder.
pub type Sums = BTreeMap<String, String>;

/// The sums, and the numbers of the lines that are not sums of files in the folder.
pub fn read(folder: &Path) -> io::Result<(Sums, Vec<usize>)> {
    Ok(parse(&String::from_utf8_lossy(&std::fs::read(folder.join(folder::SUMS))?)))
}

fn parse(text: &str) -> (Sums, Vec<usize>) {
    let (mut sums, mut unreadable) = (Sums::new(), Vec::new());
    for (line, number) in text.lines().zip(1..) {
        let entry = line.split_once("  ").filter(|(sum, path)| {
            sum.len() == 64 && sum.bytes().all(|digit| digit.is_ascii_hexdigit()) && inside(path)
        });
        match entry {
            Some((sum, path)) if !sums.contains_key(path) => {
                sums.insert(path.to_owned(), sum.to_ascii_lowercase());
            }
            _ => unreadable.push(number),
        }
    }
    (sums, unreadable)
}

/// Whether a path that a record names stays inside its folder.
pub(super) fn inside(path: &str) -> bool {
    !path.is_empty()
        && Path::new(path).components().all(|part| matches!(part, Component::Normal(_)))
}

pub fn write(folder: &Path, sums: &Sums) -> io::Result<()> {
    folder::write(&folder.join(folder::SUMS), |file| {
        sums.iter().try_for_each(|(path, sum)| writeln!(file, "{sum}  {path}"))
    })
}

impl Record {
    /// The journals as they were read, and the inputs as the journals say they were.
    pub fn own_sums(&self) -> Sums {
        let mut sums = Sums::new();
        for journal in &self.journals {
            sums.insert(journal.path_in(self, folder::JOURNAL), journal.sha256.clone());
            let inputs = journal.header.inputs.iter();
            sums.extend(inputs.map(|it| (journal.path_in(self, &it.path), it.sha256.clone())));
        }
        sums
    }

    /// Reads a record in order to build on it. New sums must never vouch for a changed file.
    pub fn read_intact(path: &Path) -> Result<Self, Problems> {
        let record = Self::read(path)?;
        let listed = read(path).map(|(sums, _)| sums).unwrap_or_default();
        let mut problems = Problems::default();
        for (file, sum) in record.own_sums() {
            let is_journal = file.rsplit('/').next() == Some(folder::JOURNAL);
            let as_listed = listed.get(&file).is_none_or(|listed| *listed == sum);
            let as_recorded =
                || folder::digest_of_file(&path.join(&file)).is_ok_and(|found| found == sum);
            if !(if is_journal { as_listed } else { as_recorded() }) {
                let cause = text!("sums-file-changed", path = path.join(&file));
                problems.push(Problem::new(cause, text!("sums-file-changed-help")));
            }
        }
        problems.or(record)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(crate::input::tests::seeded(256))]

        #[test]
        fn every_line_is_a_sum_inside_the_folder_or_is_reported(
            lines in prop::collection::vec(r"([0-9a-f]{63,65} {1,2}(/|\.\./)?[a-c]{0,2})|\PC{0,9}", 0..6),
        ) {
            let text: String = lines.iter().map(|line| format!("{line}\n")).collect();
            let (sums, unreadable) = parse(&text);
            prop_assert_eq!(sums.len() + unreadable.len(), lines.len());
            for (path, sum) in sums {
                prop_assert!(sum.len() == 64 && !path.starts_with(['/', '.']));
            }
        }
    }
}
