//! What people ask of a crossing, each from start to finish.

use super::cells::Event;
use super::kinds::{DEPENDENT_IN, DEPENDENT_OUT, SERVICE_IN, SERVICE_OUT, takes_blind_requests};
use super::state::Asset::{self, *};
use super::state::{Claim, claims, steps};
use crate::procedure::conditions::has_local_closing;
use crate::procedure::each::{self, Variant};
use crate::procedure::steps::Parsed;
use pzs_locales::Text;
use pzs_model::site::{Post, Site};

const RULES: &str = "the safety rules hold";
const CLOSES: &str = "the crossing has had time to close";
const OPENS: &str = "the crossing has had time to open";
const STOPPED: &str = "the train has stopped";
const STABLED: &str = "a locomotive stands in siding <siding>";

type Way = (&'static [Asset], &'static [&'static str]);

#[rustfmt::skip]
const LOCAL_CLOSING: &[Way] = &[
    (&[LocalClosing], &["local closing is pressed", CLOSES, RULES, "local opening is pressed", OPENS]),
];

#[rustfmt::skip]
const BLIND_REQUEST: &[Way] = &[
    (&[BlindRequest], &["the signal for the blind is requested", "5 s pass", RULES,
        "the request for the signal for the blind ends"]),
];

#[rustfmt::skip]
const OUT_OF_SIDING: &[Way] = &[
    (&[Keys, Locks, Line], &[STABLED, SERVICE_IN, DEPENDENT_OUT,
        "the train leaves the siding and stops on the line", STOPPED, RULES, DEPENDENT_IN, SERVICE_OUT,
        CLOSES, "the train runs on at line speed", "the train has left"]),
    // With a train on the line, only the keys.
    (&[Keys, Locks], &[SERVICE_IN, DEPENDENT_OUT, OPENS, RULES, DEPENDENT_IN, SERVICE_OUT, CLOSES]),
];

#[rustfmt::skip]
const OVER_ROAD: &[Way] = &[
    (&[Keys, Locks, Closing], &[STABLED, SERVICE_IN, DEPENDENT_OUT,
        "the train crosses the road on the siding", STOPPED, RULES, DEPENDENT_IN, SERVICE_OUT, OPENS]),
    // Where the crossing may not close, the shunter waits for the key in vain.
    (&[Keys, Locks], &[SERVICE_IN, "lock <dependent> has had time to release its key", RULES,
        SERVICE_OUT, OPENS]),
];

pub struct Demand {
    pub key: String,
    pub label: Text,
    pub event: Event,
    /// What each way of making it needs, and its steps. The first that is possible is taken.
    pub ways: Vec<(Vec<Claim>, Vec<Parsed>)>,
}

impl Demand {
    fn new(key: String, label: Text, event: Event, ways: &[Way], part: &Variant) -> Self {
        let ways = ways.iter().map(|(needs, words)| (claims(needs, part), steps(words, part)));
        Self { key, label, event, ways: ways.collect() }
    }

    pub fn all(site: &Site) -> Vec<Self> {
        let plain = |key: &str, event: Event, ways| {
            Self::new(key.to_owned(), event.label(site), event, ways, &Variant::default())
        };
        let local = has_local_closing(site)
            .then(|| plain("local-closing", Event::LocalClosing, LOCAL_CLOSING));
        let blind = takes_blind_requests(site)
            .then(|| plain("blind-request", Event::BlindRequest, BLIND_REQUEST));
        let moves = each::posts(site, |_| true).into_iter().enumerate().map(|(post, part)| {
            let event = Event::KeyMove(post);
            let key = format!("key-move-{}", part.key);
            Self::new(key, event.label(site), event, key_move(&site.posts[post]), &part)
        });
        local.into_iter().chain(blind).chain(moves).collect()
    }
}

fn key_move(post: &Post) -> &'static [Way] {
    if each::excludes(post) { OUT_OF_SIDING } else { OVER_ROAD }
}

/// The move that takes a train over a point on a siding, if a post works one.
pub fn move_over(site: &Site, siding: usize, point: usize) -> Option<Vec<Parsed>> {
    let on_branch = site.sidings[siding].branch_point == point;
    let works = |post: &Post| post.siding == siding && each::excludes(post) == on_branch;
    let post = site.posts.iter().find(|post| works(post))?;
    Some(steps(key_move(post)[0].1, each::posts(site, works).first()?))
}
