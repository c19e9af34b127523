//! `pzs-bench simulate`

use super::target::TargetArgs;
use crate::input::Problem;
use crate::reference::{Reference, Wired};
use crate::rig::Usage;
use crate::stop::Stop;
use pzs_drivers::{Machine, Server};
use std::sync::Arc;
use std::time::Duration;

/// Serve the reference controller over the links of a rig file
///
/// It stands in for every device of the rig until Ctrl-C. It listens on each TCP address, and
/// makes a pseudo-terminal for each serial port that does not exist.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  pzs-bench simulate --rig rigs/p5082-modbus.yaml
  pzs-bench run --rig rigs/p5082-modbus.yaml --tags @smoke     in a second terminal")]
pub struct Args {
    #[command(flatten)]
    target: TargetArgs,
    /// Give the controller this fault
    #[arg(long, value_name = "NAME")]
    fault: Option<String>,
}

pub fn run(args: Args) -> anyhow::Result<u8> {
    let target = args.target.load()?;
    let rig = target.real_rig("simulate")?;
    if rig.usage == Usage::Site {
        let cause = format!(
            "rig `{}` is on site, where a simulated device could be taken for a real one",
            rig.name
        );
        return Err(Problem::new(cause, "simulate a copy of it with `use: simulation`").into());
    }
    let site = &target.loaded.site;
    let twin = Reference::new(site, &target.signals, &rig.wiring, args.fault.as_deref())?;
    let stop = Stop::on_signals()?;
    let machine: Arc<dyn Machine> = Arc::new(Wired::new(rig, twin));
    let server = Server::start(rig.links(), &machine).map_err(|error| rig.unreachable(&error))?;
    for link in rig.links() {
        super::print(&format!(
            "{}: {}",
            rig.wiring.devices[link.id].name,
            rig.descriptions[link.id].get(pzs_locales::Lang::En)
        ));
    }
    let fault = args.fault.map(|fault| format!(" with the fault `{fault}`")).unwrap_or_default();
    super::print(&format!("serving {}{fault}; Ctrl-C stops it", site.id));
    while !stop.requested() {
        anyhow::ensure!(server.is_serving(), "a link can no longer be served");
        std::thread::sleep(Duration::from_millis(50));
    }
    Ok(0)
}
