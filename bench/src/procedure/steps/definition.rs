//! One row of the step table.

use super::grammar::Phrase;
use crate::engine::{Engine, Halt};
use crate::procedure::step::{Action, Kind};
use pzs_judge::{CheckFn, Inquiry};
use pzs_locales::Message;
use pzs_model::site::Site;
use pzs_time::Time;
use std::sync::Arc;

/// Steps under one heading of the reference.
pub struct Group {
    pub title: Message,
    pub steps: &'static [Definition],
}

pub struct Definition {
    pub kind: Kind,
    pub phrase: Phrase<Does>,
    /// For a step that waits by a limit of the site, and so sets when the next act comes.
    pub lets_pass: fn(&Site) -> Time,
}

impl Definition {
    pub const fn new(kind: Kind, phrase: Phrase<Does>) -> Self {
        Self { kind, phrase, lets_pass: |_| Time::ZERO }
    }
}

/// A step with its parameters read. It watches first, and then acts.
#[derive(Default)]
pub struct Does {
    pub watches: Option<CheckFn>,
    pub action: Option<Action>,
}

impl Does {
    pub fn acting(
        action: impl Fn(&mut Engine) -> Result<(), Halt> + Send + Sync + 'static,
    ) -> Self {
        Self { watches: None, action: Some(Arc::new(action)) }
    }

    pub fn after(self, check: impl Fn(&mut Inquiry) + Send + Sync + 'static) -> Self {
        Self { watches: Some(Arc::new(check)), ..self }
    }
}

macro_rules! define {
    ($kind:ident, $id:literal, [$($name:ident: $type:ty),*], $means:expr) => {
        Definition::new(
            $crate::procedure::step::Kind::$kind,
            super::grammar::phrase!($id, |_ $(, $name: $type)*| $means),
        )
    };
}

/// `action!("id", |engine, boom: Boom| …)`: starts something, and returns.
macro_rules! action {
    ($id:literal, |$engine:ident $(, $name:ident: $type:ty)*| $action:expr) => {
        super::definition::define!(Action, $id, [$($name: $type),*], Does::acting(move |$engine| $action))
    };
}

/// `event!("id", |step| …)`: waits for something, and ends the scenario if it does not come.
macro_rules! event {
    ($id:literal, |$step:ident| $check:expr) => {
        super::definition::define!(Action, $id, [], Does::default().after(|$step| _ = $check))
    };
}

/// `check!("id", |step, boom: Boom| …)`
macro_rules! check {
    ($id:literal, |$step:ident $(, $name:ident: $type:ty)*| $check:expr) => {
        super::definition::define!(Check, $id, [$($name: $type),*], Does::default().after(move |$step| $check))
    };
}

pub(super) use {action, check, define, event};
