//! Two crossings on one rig must describe the track that they share alike.

use super::layout::shown;
use super::reader::SiteReader;
use crate::input::{Word, fold};
use pzs_locales::{Text, text};
use pzs_model::site::{Section, Site};

/// Checks the neighbour against `site`, and gives what they share one spelling.
pub fn join(reader: &mut SiteReader, word: &Word, site: &Site, neighbour: &mut Site) {
    let id = neighbour.id.clone();
    if fold(&id) == fold(&site.id) {
        return reader.note(word, text!("site-own-neighbour"), text!("site-own-neighbour-help"));
    }
    let remedy = text!("site-neighbour-help");
    for theirs in &mut neighbour.points {
        let Some(ours) = site.points.iter().find(|ours| fold(&ours.name) == fold(&theirs.name))
        else {
            continue;
        };
        theirs.name.clone_from(&ours.name);
        if theirs.km != ours.km {
            let (here, there) = (shown(ours.km), shown(theirs.km));
            let cause = text!("site-neighbour-km-differs", point = ours.name, here, there, id);
            reader.note(word, cause, &remedy);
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
            let cause = text!("site-neighbour-points-differ", section = ours.name, here, there, id);
            reader.note(word, cause, &remedy);
        }
    }
    if !shared {
        reader.note(word, text!("site-neighbour-shares-nothing", id), &remedy);
    }
}

fn points(site: &Site, section: &Section) -> Text {
    let mut names: Vec<_> =
        section.bounds.iter().map(|bound| &site.points[bound.point].name).collect();
    names.sort();
    Text::list(names)
}
