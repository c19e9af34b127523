//! Hands the page's steps to free play, one at a time.

use super::board::{Act, Board};
use super::follow::frontend;
use crate::engine::Halt;
use crate::rig::LeftDriven;
use crate::run::{FreePlay, Offer};
use crate::stop::Stop;
use pzs_locales::text;

pub fn play(offer: &Offer, board: &Board, fault: Option<&str>, stop: Stop) -> anyhow::Result<()> {
    let prepared = &offer.all.prepared;
    let mut play =
        FreePlay::new(prepared.open(fault, offer.arm(), frontend(prepared, board, None, stop))?);
    let Err(halt) = serve(&mut play, board);
    let left = play.close();
    left.iter().for_each(|left| tracing::error!("{}", left.warning()));
    let mut state = board.lock();
    state.left_driven = left.iter().map(LeftDriven::line).collect();
    if !matches!(halt, Halt::Stopped) {
        state.tell(halt.reason());
    }
    Ok(())
}

fn serve(play: &mut FreePlay, board: &Board) -> Result<std::convert::Infallible, Halt> {
    play.start()?;
    loop {
        let act = board.lock().acts.pop_front();
        let refusal = match act {
            Some(Act::Step(words)) => {
                play.step(&words, |step| board.lock().acting = Some(step.clone()))?
            }
            Some(Act::Rest) => {
                board.lock().acting = Some(text!("back-to-rest"));
                play.rest()?
            }
            None => play.idle(|| board.lock().live.track_is_clear())?,
        };
        let mut state = board.lock();
        state.acting = None;
        refusal.into_iter().for_each(|refusal| state.tell(refusal));
    }
}
