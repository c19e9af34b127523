//! The command that starts a program, and the files that it names.

use crate::input::{Problem, quantity};
use crate::record::{ProgramFile, ProgramInfo, folder};
use pzs_locales::text;
use pzs_time::Time;
use std::path::{Path, PathBuf};

const DEFAULT_TIMEOUT: Time = Time::from_millis(10_000);

#[derive(Clone, Debug, Default, clap::Args)]
pub struct ProgramArgs {
    /// Test this program on virtual time, in lock-step over its standard input and output
    #[arg(long, value_name = "COMMAND", conflicts_with = "fault")]
    pub controller: Option<String>,
    /// How long the program may take to answer a line, or to end [default: 10s]
    #[arg(long, value_name = "TIME", requires = "controller", value_parser = timeout)]
    pub controller_timeout: Option<Time>,
}

fn timeout(typed: &str) -> Result<Time, String> {
    let time = quantity::time(typed).map_err(|mistake| mistake.to_string())?;
    if time > Time::ZERO { Ok(time) } else { Err("it must be more than 0 s".to_owned()) }
}

/// A program that has been found, and not started.
#[derive(Clone, Debug)]
pub struct Program {
    pub info: ProgramInfo,
    /// The very file whose sum is on record, so that no second search can find another.
    pub(super) executable: PathBuf,
    pub(super) arguments: Vec<String>,
    pub(super) timeout: Time,
}

impl ProgramArgs {
    /// Nothing if no program is named.
    pub fn find(&self) -> Result<Option<Program>, Problem> {
        let timeout = self.controller_timeout.unwrap_or(DEFAULT_TIMEOUT);
        self.controller.as_deref().map(|command| Program::find(command, timeout)).transpose()
    }
}

impl Program {
    fn find(command: &str, timeout: Time) -> Result<Self, Problem> {
        let example = || text!("program-command-help");
        let words = split(command)
            .ok_or_else(|| Problem::new(text!("program-command-unclosed", command), example()))?;
        let (name, arguments) = (words.split_first())
            .ok_or_else(|| Problem::new(text!("program-command-empty"), example()))?;
        let executable = locate(name).ok_or_else(|| {
            Problem::new(text!("program-not-found", name), text!("program-not-found-help"))
        })?;
        let mut files: Vec<ProgramFile> = Vec::new();
        let named = arguments.iter().filter_map(|word| file_in(word));
        for path in std::iter::once(executable.as_path()).chain(named) {
            let sha256 = folder::digest_of_file(path).map_err(|error| {
                let cause = text!("program-file-unreadable", path, error);
                Problem::new(cause, text!("program-file-unreadable-help"))
            })?;
            let file = ProgramFile { path: path.display().to_string(), sha256 };
            if !files.contains(&file) {
                files.push(file);
            }
        }
        let info = ProgramInfo { command: command.to_owned(), files };
        Ok(Self { info, executable, arguments: arguments.to_vec(), timeout })
    }
}

/// On Windows a backslash is part of a path, and escapes nothing.
fn split(command: &str) -> Option<Vec<String>> {
    if cfg!(windows) { shlex::split(&command.replace('\\', r"\\")) } else { shlex::split(command) }
}

/// The file that an argument names, as `logic.py` and `--table=logic.csv` do.
fn file_in(word: &str) -> Option<&Path> {
    let value = word.split_once('=').map(|(_, value)| value);
    std::iter::once(word).chain(value).map(Path::new).find(|path| path.is_file())
}

/// As a shell finds it: a path as it is, and a bare name in `PATH`.
fn locate(name: &str) -> Option<PathBuf> {
    let places: Vec<_> = if name.contains(std::path::is_separator) {
        vec![PathBuf::new()]
    } else {
        let listed = std::env::var_os("PATH").unwrap_or_default();
        let here = cfg!(windows).then(PathBuf::new);
        // Joined to `.`, even an empty entry gives a path, for which the system searches no more.
        let places = here.into_iter().chain(std::env::split_paths(&listed));
        places.map(|place| Path::new(".").join(place)).collect()
    };
    let names = [name.to_owned(), format!("{name}{}", std::env::consts::EXE_SUFFIX)];
    let mut paths = places.iter().flat_map(|place| names.iter().map(|name| place.join(name)));
    paths.find(|path| is_executable(path))
}

fn is_executable(path: &Path) -> bool {
    let Ok(file) = path.metadata() else { return false };
    #[cfg(unix)]
    if std::os::unix::fs::MetadataExt::mode(&file) & 0o111 == 0 {
        return false;
    }
    file.is_file()
}
