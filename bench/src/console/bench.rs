//! What the console shows of the bench.

use crate::procedure::Plan;
use crate::record::Header;
use crate::rig::{Rig, Wiring};
use crate::run::Launch;
use pzs_judge::Installation;

pub struct Bench<'a> {
    pub installation: &'a Installation,
    pub wiring: &'a Wiring,
    pub plan: &'a Plan,
    /// Of a run of the whole plan.
    pub header: &'a Header,
    /// Nothing for the virtual rig.
    pub rig: Option<&'a Rig>,
}

impl<'a> Bench<'a> {
    pub fn of(Launch { prepared, header, .. }: &'a Launch) -> Self {
        Self {
            installation: &prepared.installation,
            wiring: &prepared.wiring,
            plan: &prepared.plan,
            header,
            rig: prepared.real_rig(),
        }
    }
}
