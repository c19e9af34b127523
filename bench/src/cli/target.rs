//! The `--site` and `--rig` arguments that several commands share.

use crate::input::{Problem, Problems, Source};
use crate::rig::{Parsed, Rig};
use crate::site;
use pzs_model::signal::Signals;
use std::path::PathBuf;

#[derive(Clone, Debug, Default, clap::Args)]
pub struct TargetArgs {
    /// A site file, or a built-in crossing [default: the rig's site, else P5082]
    #[arg(long, value_name = "FILE|ID")]
    pub site: Option<String>,
    /// A rig file [default: the virtual rig]
    #[arg(long, value_name = "FILE")]
    pub rig: Option<PathBuf>,
}

#[derive(Clone, Debug)]
pub struct Target {
    pub loaded: site::Loaded,
    pub signals: Signals,
    /// Nothing for the virtual rig.
    pub rig: Option<Rig>,
}

impl TargetArgs {
    pub fn load(&self) -> Result<Target, Problems> {
        let mut problems = Problems::default();
        let source = self.rig.as_ref().and_then(|path| problems.keep(Source::read(path)));
        let parsed = source.and_then(|source| Parsed::new(source, &mut problems));
        let named = parsed.as_ref().and_then(|rig| Some((rig.site()?, rig.source())));
        let loaded = problems.keep(match (&self.site, named) {
            (Some(site), _) => site::load(site, None),
            (None, Some((site, rig))) => {
                site::load(site.as_str(), Some(rig)).map_err(|problems| problems.at(rig, site))
            }
            (None, None) => site::load(super::table::default_site(), None),
        });
        let Some(loaded) = loaded else {
            let given = self.site.as_deref().map(|site| (site, None));
            let place = given.or(named.map(|(site, rig)| (site.as_str(), Some(rig))));
            if let Some((parsed, (site, beside))) = parsed.as_ref().zip(place)
                && let Some(site) = site::sketch(site, beside)
            {
                problems.keep(parsed.wire(&site, &Signals::of(&site)));
            }
            return Err(problems);
        };
        let signals = Signals::of(&loaded.site);
        let rig = parsed.and_then(|parsed| problems.keep(parsed.wire(&loaded.site, &signals)));
        for warning in rig.iter().flat_map(|rig| &rig.warnings) {
            super::complain(&format!("warning: {}", warning.get(pzs_locales::Lang::En)));
        }
        problems.or(Target { loaded, signals, rig })
    }
}

impl Target {
    /// For a command that has no use for the virtual rig.
    pub fn real_rig(&self, command: &str) -> Result<&Rig, Problem> {
        self.rig.as_ref().ok_or_else(|| {
            Problem::new(
                format!("`{command}` works on the links of a rig"),
                "name a rig file with `--rig`",
            )
        })
    }
}
