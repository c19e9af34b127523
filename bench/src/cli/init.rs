//! `pzs-bench init`

use crate::input::{Problem, Source, Word};
use crate::reference::Level;
use crate::site::{self, Loaded};
use crate::starter::{self, FEATURES, JOB, RIG, SITE, WIRING};
use pzs_locales::{Lang, message};
use std::io::Write;
use std::path::{Path, PathBuf};

/// Write a starter folder for a new crossing
///
/// It holds a commented site file, a wiring sheet with every signal of that site, a rig file, a job
/// file, the procedures and the JSON Schemas. No file is ever overwritten: to get one afresh, such
/// as the wiring sheet after a change to the site, delete it and run `init` again.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  pzs-bench init my-crossing
  pzs-bench init prejezd --lang cs
  pzs-bench init sobotka --site P4676 --level sections")]
pub struct Args {
    /// The folder to write into
    #[arg(value_name = "DIR", default_value = ".")]
    folder: PathBuf,
    /// A built-in site to copy, or a site file to use where it is [default: the site of the
    /// folder's rig.yaml, its site.yaml, or else an example]
    #[arg(long, value_name = "FILE|ID")]
    site: Option<String>,
    /// Where the wiring sheet plays the trains
    #[arg(long, value_enum, default_value = "sensors")]
    level: TrainLevel,
    /// The language of the comments, the sheet and the procedures
    #[arg(long, value_enum, default_value_t, ignore_case = true)]
    lang: Lang,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum TrainLevel {
    /// As pulses of the wheel sensors
    Sensors,
    /// As contacts behind the axle counter
    Sections,
}

pub fn run(args: Args) -> anyhow::Result<u8> {
    let Args { folder, lang, .. } = &args;
    let loaded = site(&args)?;
    let source = &loaded.sources[0];
    let level = match args.level {
        TrainLevel::Sensors => Level::Axles,
        TrainLevel::Sections => Level::Sections,
    };
    let site_path = source.path().map_or(SITE.to_owned(), |path| seen_from(folder, path));
    let mut files = starter::files(&loaded.site, source, &site_path, level, *lang);
    files.retain(|(name, _)| !folder.join(name).exists());
    // Procedures in the other language beside those that are there would run twice.
    if !folder.join(FEATURES).read_dir().is_ok_and(|mut files| files.next().is_some()) {
        files.extend(starter::features(*lang));
    }
    if files.is_empty() {
        let cause = format!("{} has all its files already", folder.display());
        let remedy = format!("delete a file, such as {WIRING}, to have it written afresh");
        return Err(Problem::new(cause, remedy).into());
    }
    for (name, text) in &files {
        write_new(&folder.join(name), text)?;
    }
    let mut written: Vec<_> =
        files.iter().filter_map(|(name, _)| name.split_inclusive('/').next()).collect();
    written.dedup();
    let site_file = source.path().map_or(folder.join(SITE), Path::to_owned);
    super::print(&format!(
        "{} {}: {}\n\n{}",
        message!("wrote-into").get(*lang),
        folder.display(),
        written.join(", "),
        next_steps(&args, &site_file)
    ));
    Ok(0)
}

fn site(Args { folder, site, lang, .. }: &Args) -> anyhow::Result<Loaded> {
    let own = folder.join(SITE);
    Ok(match site {
        Some(_) if own.exists() => {
            let cause = format!("{} is there already", own.display());
            return Err(Problem::new(
                cause,
                "leave out `--site` to use it, or name another folder",
            )
            .into());
        }
        Some(file_or_id) => site::load(file_or_id, None)?,
        None if let Some((named, rig)) = site_elsewhere(folder) => {
            site::load(named.as_str(), Some(&rig)).map_err(|problems| problems.at(&rig, &named))?
        }
        None if own.exists() => site::from_source(&Source::read(&own)?)?,
        None => site::from_source(&starter::example_site(*lang))?,
    })
}

/// The site that the folder's rig file names, if that is not the folder's own.
fn site_elsewhere(folder: &Path) -> Option<(Word, Source)> {
    #[derive(serde::Deserialize)]
    struct Rig {
        site: Word,
    }
    let rig = Source::read(&folder.join(RIG)).ok()?;
    let Rig { site } = rig.yaml().ok()?;
    (site.as_str() != SITE).then_some((site, rig))
}

/// The path of `file` for a file in `folder`: relative if it is inside, and otherwise absolute.
fn seen_from(folder: &Path, file: &Path) -> String {
    let whole = |path: &Path| std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
    let file = whole(file);
    file.strip_prefix(whole(folder)).unwrap_or(&file).display().to_string()
}

fn write_new(path: &Path, text: &str) -> Result<(), Problem> {
    let write = || {
        std::fs::create_dir_all(path.parent().unwrap_or(path))?;
        let mut file = std::fs::File::create_new(path)?;
        // Half a file would be kept by the next `init`.
        file.write_all(text.as_bytes()).inspect_err(|_| drop(std::fs::remove_file(path)))
    };
    write().map_err(|error| {
        Problem::new(
            format!("cannot write {}: {error}", path.display()),
            "name a folder that you can write into",
        )
    })
}

fn next_steps(Args { folder, level, lang, .. }: &Args, site: &Path) -> String {
    let [wiring, rig, job, features] =
        [WIRING, RIG, JOB, FEATURES].map(|name| for_shell(&folder.join(name)));
    let [site, folder] = [site, folder].map(for_shell);
    let level = match level {
        TrainLevel::Sensors => "",
        TrainLevel::Sections => " --level sections",
    };
    match lang {
        Lang::En => format!(
            "1. Put your crossing into {site}, and audit it:
     pzs-bench table --site {site}
2. If its names or equipment changed, delete {wiring} and have it written afresh:
     pzs-bench init{level} {folder}
3. Try the procedures on the reference controller:
     pzs-bench run --rig {rig} --virtual {features}
4. Put your I/O modules into {rig} and {wiring}, and check them:
     pzs-bench check --rig {rig}
5. Say in {job} who tests what, and test:
     pzs-bench run --rig {rig} --job {job} {features}"
        ),
        Lang::Cs => format!(
            "1. Zapište svůj přejezd do {site} a zkontrolujte tabulku:
     pzs-bench table --lang cs --site {site}
2. Změní-li se názvy nebo výstroj, smažte {wiring} a nechte jej vytvořit znovu:
     pzs-bench init --lang cs{level} {folder}
3. Vyzkoušejte postupy na referenčním modelu:
     pzs-bench run --lang cs --rig {rig} --virtual {features}
4. Zapište své I/O moduly do {rig} a {wiring} a zkontrolujte je:
     pzs-bench check --lang cs --rig {rig}
5. Do {job} zapište, kdo a co zkouší, a spusťte zkoušku:
     pzs-bench run --lang cs --rig {rig} --job {job} {features}"
        ),
    }
}

/// A path that can be pasted into a shell as one word.
fn for_shell(path: &Path) -> String {
    let path = path.display().to_string();
    let plain =
        |c: char| c.is_alphanumeric() || "._-/:".contains(c) || c == std::path::MAIN_SEPARATOR;
    if path.chars().all(plain) { path } else { format!("'{}'", path.replace('\'', "'\\''")) }
}
