//! The operator's web page. The server only reads the board and leaves orders on it; one thread
//! works the rig, and goes on whatever becomes of a browser.

mod board;
mod commands;
mod controls;
mod describe;
mod follow;
mod free_play;
mod guard;
mod live;
mod runs;
mod server;
mod tap;

pub use board::Order;
pub use guard::Access;

use crate::engine::Hands;
use crate::procedure::{Attendance, Plan};
use crate::record::{Header, SiteInfo};
use crate::report::Conclusion;
use crate::rig::{Arm, Rig, Wiring};
use crate::stop::Stop;
use board::{Board, Job};
use follow::{Follower, Person};
use pzs_judge::Installation;
use pzs_locales::{Text, text};
use std::time::Duration;
use tap::Tap;

/// How soon an order or a signal is noticed.
const TICK: Duration = Duration::from_millis(20);

/// What the console works with.
pub struct Bench<'a> {
    pub setting: Installation<'a>,
    pub wiring: &'a Wiring,
    pub plan: &'a Plan,
    /// Of a run of the whole plan.
    pub header: &'a Header,
    /// Nothing for the virtual rig.
    pub rig: Option<&'a Rig>,
    pub arm: Arm,
    /// Does what `run` does.
    pub run: &'a dyn Fn(&Order, Attendance) -> anyhow::Result<Conclusion>,
}

/// Serves until `quit`, and gives the outputs that the last use of the rig may have left on.
pub fn serve(bench: &Bench, access: Access, quit: &Stop) -> anyhow::Result<Vec<Text>> {
    let board = Board::new(bench);
    let server = server::start(access, board.clone(), describe::bench(bench), quit.clone())?;
    while !quit.requested() {
        match board.take_job() {
            Some((job, stop)) => {
                let done = match job {
                    Job::Run(order) => run(bench, &board, &order, stop),
                    Job::Play(fault) => free_play::play(bench, &board, fault.as_deref(), stop),
                };
                board.lock().end_job(done.err().map(|error| Text::same(format!("{error:#}"))));
            }
            None => std::thread::sleep(TICK),
        }
    }
    server.close()?;
    Ok(board.lock().left_driven.clone())
}

fn run(bench: &Bench, board: &Board, order: &Order, stop: Stop) -> anyhow::Result<()> {
    let site: &SiteInfo = &bench.header.site;
    let done = (bench.run)(
        order,
        Attendance {
            sink: &mut Follower::of_run(board, bench.setting.signals, site),
            hands: Hands::Person(&mut Person(board)),
            links: &|links| Tap::on(links, board, bench.rig.is_none()),
            stop,
            paused: &|| board.lock().hold(),
            verbose: false,
        },
    )?;
    let mut state = board.lock();
    state.left_driven = done.record.left_driven().into_iter().cloned().collect();
    state.run.conclusion = Some(describe::conclusion(&done.record));
    if let Some(error) = done.unwritten {
        let cause = error.to_string();
        state.tell(text!("record-could-not-be-written", cause));
    }
    Ok(())
}
