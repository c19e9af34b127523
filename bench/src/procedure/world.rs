//! Cucumber's World: the scenario that is being played.

use super::play::{Played, Player};
use super::scenario::Scenario;
use super::step::Step;
use crate::engine::Engine;
use pzs_model::site::Site;
use std::cell::RefCell;
use std::rc::Rc;

/// Empty for a scenario that is not played. The engine outlives it, as the rig does.
#[derive(Default)]
pub struct World(Option<(Rc<RefCell<Engine>>, Player)>);

impl cucumber::World for World {
    type Error = std::convert::Infallible;

    async fn new() -> Result<Self, Self::Error> {
        Ok(Self::default())
    }
}

impl World {
    pub fn begin(&mut self, engine: &Rc<RefCell<Engine>>, scenario: &Scenario) {
        self.0 = Some((engine.clone(), Player::begin(&mut engine.borrow_mut(), scenario, false)));
    }

    pub fn play(&mut self, step: impl FnOnce(&Site) -> Option<Step>) {
        let Some((engine, player)) = &mut self.0 else { return };
        let engine = &mut engine.borrow_mut();
        if let Some(step) = step(&engine.installation().site) {
            player.step(engine, &step);
        }
    }

    /// Nothing unless every step was played: a step that was left out must not leave a result.
    pub fn finish(&mut self) -> Option<Played> {
        let (engine, player) = self.0.take().filter(|(_, player)| player.has_had_every_step())?;
        Some(player.finish(&mut engine.borrow_mut()))
    }
}
