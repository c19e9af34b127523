//! Scenarios on offer, from which one run after another is ordered.

use super::launch::{Launch, Request};
use crate::input::{Problem, Problems};
use crate::record::Header;
use crate::rig::Arm;
use pzs_locales::{Lang, text};

/// A run as the console's page asks for it.
#[derive(Clone, Debug, serde::Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Order {
    pub scenarios: Vec<String>,
    pub lang: Lang,
    /// Of the reference controller.
    pub fault: Option<String>,
}

pub struct Offer {
    /// A run of all of them.
    pub all: Launch,
    request: Request,
}

impl Offer {
    pub fn new(request: Request) -> anyhow::Result<Self> {
        let all = request.clone().prepare()?;
        all.prepared.real_rig().map_or(Ok(()), |rig| rig.check_armed(request.arm))?;
        Ok(Self { all, request })
    }

    pub fn arm(&self) -> Arm {
        self.request.arm
    }

    pub fn order(&self, order: &Order) -> Result<Launch, Problems> {
        let mut request =
            Request { lang: Some(order.lang), fault: order.fault.clone(), ..self.request.clone() };
        let unchosen = |header: &Header| {
            header
                .plan
                .iter()
                .find(|info| !order.scenarios.contains(&info.id))
                .map(|info| info.id.clone())
        };
        // A run of everything on offer is no picked one.
        if unchosen(&self.all.header).is_some() {
            request.selection.scenarios.clone_from(&order.scenarios);
        }
        let launch = request.prepare()?;
        // The page shows the site, the rig and the scenarios as they were when it was offered them.
        let sums =
            |header: &Header| Vec::from_iter(header.inputs.iter().map(|it| it.sha256.clone()));
        if sums(&self.all.header) != sums(&launch.header) {
            return Err(Problem::new(
                text!("inputs-changed-since-start"),
                text!("start-console-again"),
            )
            .into());
        }
        match unchosen(&launch.header) {
            Some(id) => {
                Err(Problem::new(text!("id-selects-more", id), text!("choose-that-too")).into())
            }
            None => Ok(launch),
        }
    }
}
