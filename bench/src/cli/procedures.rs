//! The arguments that say what to run and on what, which `run`, `check` and `console` share.

use super::target::{Target, TargetArgs};
use crate::input::{Problem, Problems};
use crate::procedure::{Catalogue, Filter, Plan};
use crate::record::{Header, InputKind, RigInfo, Selection, SignalInfo, SiteInfo};
use crate::reference::{Level, wire_everything};
use crate::report::plain;
use crate::rig::{Rig, Wiring};
use pzs_judge::{Installation, Words};
use pzs_locales::{Lang, message};
use std::path::PathBuf;

#[derive(Clone, Debug, Default, clap::Args)]
pub struct ProcedureArgs {
    /// Feature files, or folders of them [default: the built-in procedures]
    #[arg(value_name = "FEATURE|FOLDER")]
    pub features: Vec<PathBuf>,
    #[command(flatten)]
    pub target: TargetArgs,
    /// Only scenarios whose tags match, such as "@lamps and not @long"
    #[arg(long, value_name = "EXPRESSION")]
    pub tags: Option<String>,
    /// Only the scenario with this id, or those under it, such as "passage/line-speed"
    #[arg(long = "scenario", value_name = "ID")]
    pub scenarios: Vec<String>,
}

/// Everything has been read and checked, and nothing has been driven.
pub struct Prepared {
    pub target: Target,
    pub plan: Plan,
    /// The rig's, or the virtual rig's.
    pub wiring: Wiring,
    catalogue: Catalogue,
    words: Words,
    selection: Selection,
}

impl ProcedureArgs {
    pub fn prepare(&self) -> Result<Prepared, Problems> {
        let mut problems = Problems::default();
        let target = problems.keep(self.target.load());
        let Some((target, catalogue)) = target.zip(problems.keep(Catalogue::load(&self.features)))
        else {
            return Err(problems);
        };
        let (site, signals) = (&target.loaded.site, &target.signals);
        let words = Words::of(site, signals);
        let wiring = target.rig.as_ref().map(|rig| &rig.wiring);
        let filter = Filter { tags: self.tags.clone(), ids: self.scenarios.clone() };
        let plan =
            Plan::new(&catalogue, Installation { site, signals, words: &words }, wiring, &filter)?;
        let wiring = wiring.cloned().unwrap_or_else(|| wire_everything(signals, Level::Axles));
        let selection = Selection {
            site: self.target.site.clone(),
            rig: self.target.rig.clone(),
            features: self.features.clone(),
            tags: self.tags.clone(),
            scenarios: self.scenarios.clone(),
        };
        Ok(Prepared { target, plan, wiring, catalogue, words, selection })
    }
}

impl Prepared {
    pub fn setting(&self) -> Installation<'_> {
        Installation {
            site: &self.target.loaded.site,
            signals: &self.target.signals,
            words: &self.words,
        }
    }

    /// The rig to drive; nothing for the virtual one, which alone can have a `fault`.
    pub fn rig(&self, rehearse: bool, fault: Option<&str>) -> Result<Option<&Rig>, Problem> {
        let rig = self.target.rig.as_ref().filter(|_| !rehearse);
        if rig.is_some() && fault.is_some() {
            let remedy = "give it to `simulate` at the other end, or add `--virtual`";
            return Err(Problem::new("`--fault` is for the virtual rig", remedy));
        }
        Ok(rig)
    }

    pub fn header(&self, rig: RigInfo, lang: Lang) -> Header {
        let Target { loaded, signals, .. } = &self.target;
        let requirements = self.plan.requirements.clone();
        let mut header = Header::new(
            SiteInfo::of(loaded),
            rig,
            SignalInfo::all(signals),
            self.plan.infos(),
            requirements,
        );
        (header.lang, header.selection) = (lang, self.selection.clone());
        header.add_inputs(InputKind::Site, &loaded.sources);
        header.add_inputs(InputKind::Rig, self.target.rig.as_ref().map_or(&[], |rig| &rig.sources));
        header.add_inputs(InputKind::Features, &self.catalogue.sources);
        header
    }

    /// The audit's findings and, before a real controller is blamed, the scenarios that even the
    /// reference controller does not pass.
    pub fn warn(&self, lang: Lang, on_virtual_rig: bool) {
        let warning = message!("warning").get(lang);
        for finding in &self.target.loaded.table.findings {
            super::complain(&format!("{warning}: {}", plain(finding.message.get(lang))));
        }
        for id in self.plan.doubtful.iter().filter(|_| !on_virtual_rig) {
            let id = plain(id);
            super::complain(&match lang {
                Lang::En => format!(
                    "{warning}: the reference controller does not pass {id}; `run --virtual` shows why"
                ),
                Lang::Cs => format!(
                    "{warning}: scénáři {id} nevyhoví ani referenční model; důvod ukáže `run --virtual`"
                ),
            });
        }
    }
}
