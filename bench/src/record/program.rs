//! What a record says of a controller that was a program.

use pzs_locales::{Text, text};
use serde::{Deserialize, Serialize};

/// It only describes: no command is ever started from a record.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ProgramInfo {
    pub command: String,
    /// Those that the command names, the program itself first.
    pub files: Vec<ProgramFile>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ProgramFile {
    pub path: String,
    pub sha256: String,
}

impl ProgramInfo {
    /// The command, and a line for each file.
    pub fn lines(&self) -> Vec<Text> {
        let files =
            self.files.iter().map(|it| text!("program-file", path = it.path, sum = it.sha256));
        std::iter::once(text!("program-command", command = self.command)).chain(files).collect()
    }

    /// How the controllers of two runs differ, where either is a program.
    pub fn difference(one: Option<&Self>, other: Option<&Self>) -> Option<Text> {
        let (Some(one), Some(other)) = (one, other) else {
            return one.or(other).map(|it| text!("only-one-tests-program", command = it.command));
        };
        if one.command != other.command {
            return Some(text!("program-command-differs", was = one.command, now = other.command));
        }
        // By their contents, since `PATH` may lead to the same program in another place.
        let lacks =
            |it: &Self, file: &ProgramFile| it.files.iter().all(|has| has.sha256 != file.sha256);
        let same =
            one.files.iter().map(|it| &it.sha256).eq(other.files.iter().map(|it| &it.sha256));
        let changed = (other.files.iter().find(|file| lacks(one, file)))
            .or(one.files.iter().find(|file| lacks(other, file)));
        let path = changed.map_or(&one.command, |file| &file.path);
        (!same).then(|| text!("program-file-differs", path))
    }
}
