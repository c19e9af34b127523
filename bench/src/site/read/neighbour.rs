//! Two crossings on one rig must describe the track that they share alike.

use super::layout::shown;
use super::reader::SiteReader;
use crate::input::{Word, fold, list};
use pzs_model::site::{Section, Site};

/// Checks the neighbour against `site`, and gives what they share one spelling.
pub fn join(reader: &mut SiteReader, word: &Word, site: &Site, neighbour: &mut Site) {
    let id = neighbour.id.clone();
    if fold(&id) == fold(&site.id) {
        return reader.note(
            word,
            "a crossing cannot be its own neighbour",
            "give each its own `id`",
        );
    }
    let remedy = "a name means the same in both files: correct one, or remove `neighbour`";
    for theirs in &mut neighbour.points {
        let Some(ours) = site.points.iter().find(|ours| fold(&ours.name) == fold(&theirs.name))
        else {
            continue;
        };
        theirs.name.clone_from(&ours.name);
        if theirs.km != ours.km {
            let (here, there) = (shown(ours.km), shown(theirs.km));
            let cause = format!("`{}` is at km {here} here, but at km {there} in {id}", ours.name);
            reader.note(word, cause, remedy);
        }
    }
    let mut shared = false;
    for index in 0..neighbour.sections.len() {
        let name = fold(&neighbour.sections[index].name);
        let Some(ours) = site.sections.iter().find(|ours| fold(&ours.name) == name) else {
            continue;
        };
        shared = true;
        neighbour.sections[index].name.clone_from(&ours.name);
        let (here, there) = (points(site, ours), points(neighbour, &neighbour.sections[index]));
        if here != there {
            let cause = format!("`{}` has the points {here} here, but {there} in {id}", ours.name);
            reader.note(word, cause, remedy);
        }
    }
    if !shared {
        reader.note(word, format!("{id} shares no section with this crossing"), remedy);
    }
}

fn points(site: &Site, section: &Section) -> String {
    let mut names: Vec<_> =
        section.bounds.iter().map(|bound| &site.points[bound.point].name).collect();
    names.sort();
    list(names)
}
