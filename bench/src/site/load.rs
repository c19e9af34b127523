//! Finds a site file, and its neighbour's.

use super::file::SiteFile;
use super::read::{self, read};
use crate::input::{Problem, Problems, Source, Word, fold};
use include_dir::{Dir, include_dir};
use pzs_locales::{Text, text};
use pzs_model::site::Site;
use pzs_model::table::Table;
use std::path::PathBuf;

static BUILT_IN: Dir = include_dir!("$CARGO_MANIFEST_DIR/../rigs/sites");

#[derive(Clone, Debug)]
pub struct Loaded {
    pub site: Site,
    /// The site's file, then its neighbour's.
    pub sources: Vec<Source>,
    pub table: Table,
}

/// The real crossings that are built into the binary. Their ids are `P` and a number.
pub fn built_in_ids() -> Vec<String> {
    let stems = BUILT_IN.files().filter_map(|file| file.path().file_stem()?.to_str());
    let is_crossing =
        |stem: &&str| stem.strip_prefix('p').is_some_and(|n| n.parse::<u32>().is_ok());
    let mut ids: Vec<_> = stems.filter(is_crossing).map(str::to_uppercase).collect();
    ids.sort();
    ids
}

/// Loads a file or a built-in site. A file named in another one is looked for `beside` that one.
pub fn load(file_or_id: &str, beside: Option<&Source>) -> Result<Loaded, Problems> {
    from_source(&find(file_or_id, beside)?)
}

pub fn from_source(source: &Source) -> Result<Loaded, Problems> {
    from_copies(source, None)
}

/// The neighbour's file is looked for only if it is not given.
pub fn from_copies(source: &Source, next_door: Option<&Source>) -> Result<Loaded, Problems> {
    let mut problems = Problems::default();
    let Some(file) = source.yaml_noting::<SiteFile>(&mut problems) else { return Err(problems) };
    let neighbour = file
        .neighbour
        .as_ref()
        .and_then(|name| problems.keep(next_door.map_or_else(|| neighbour(name, source), alone)));
    let (neighbour, its_source) = neighbour.unzip();
    match problems.keep(read(source, &file, neighbour)) {
        Some((site, table)) => {
            let sources = [source.clone()].into_iter().chain(its_source).collect();
            problems.or(Loaded { site, sources, table })
        }
        None => Err(problems),
    }
}

/// A site that [`load`] refuses, with the right names and stand-ins for what is wrong. It is good
/// for nothing but finding a rig's faults in the same go, and must never be played.
pub fn sketch(file_or_id: &str, beside: Option<&Source>) -> Option<Site> {
    let source = find(file_or_id, beside).ok()?;
    let file: SiteFile = source.yaml_noting(&mut Problems::default())?;
    let neighbour =
        file.neighbour.as_ref().map(|name| neighbour(name, &source)).transpose().ok()?;
    Some(read::sketch(&source, &file, neighbour.map(|(site, _)| site)))
}

fn neighbour(name: &Word, beside: &Source) -> Result<(Site, Source), Problems> {
    alone(&find(name.as_str(), Some(beside)).map_err(|problem| problem.at(beside, name))?)
}

fn alone(source: &Source) -> Result<(Site, Source), Problems> {
    let (site, _) = read(source, &source.yaml()?, None)?;
    Ok((site, source.clone()))
}

fn find(file_or_id: &str, beside: Option<&Source>) -> Result<Source, Problem> {
    let path = beside.map_or_else(|| PathBuf::from(file_or_id), |file| file.beside(file_or_id));
    let name = format!("{}.yaml", fold(file_or_id).replace(' ', ""));
    let built_in = BUILT_IN.get_file(&name).and_then(|file| file.contents_utf8());
    // What a built-in file names is built in too, whatever lies in the working folder.
    let may_be_file = beside.is_none_or(|file| file.path().is_some());
    match built_in {
        Some(text) if !(may_be_file && path.is_file()) => Ok(Source::built_in(&name, text)),
        _ if path.exists() => Source::read(&path),
        _ => Err(Problem::new(
            text!("site-not-found", path),
            text!("site-not-found-help", ids = Text::list(built_in_ids())),
        )),
    }
}
