//! From the arguments of a run to its reports: the one path that `run`, `check` and `console` share.

use super::job::JobArgs;
use super::procedures::{Prepared, ProcedureArgs};
use crate::engine::{Cast, Hands};
use crate::input::{Problem, Problems};
use crate::procedure::{Attendance, Scenario};
use crate::record::{Continuation, Header, Purpose, Recorder, RigInfo, Shard, folder, shard};
use crate::reference::{Latency, Reference, VirtualLinks};
use crate::report::{self, Conclusion, terminal::Terminal};
use crate::rig::{Arm, Links};
use pzs_locales::{Lang, message};
use std::collections::BTreeSet;
use std::path::PathBuf;

const MOST_REPEATS: i64 = 1000;

#[derive(Clone, Debug, Default, clap::Args)]
pub struct RunArgs {
    #[command(flatten)]
    pub procedures: ProcedureArgs,
    /// The run folder [default: a new one under reports/]
    #[arg(long, value_name = "DIR")]
    pub out: Option<PathBuf>,
    /// The language of the output and the protocol [default: en]
    #[arg(long, value_enum, ignore_case = true)]
    pub lang: Option<Lang>,
    /// Rehearse with the rig's wiring against the reference controller, on virtual time
    #[arg(long = "virtual")]
    pub rehearse: bool,
    /// A fault of the reference controller; `selftest --list` names them
    #[arg(long, value_name = "NAME")]
    pub fault: Option<String>,
    #[command(flatten)]
    pub arm: Arm,
    /// Play the selection N times over, and give the spread of each measurement
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=MOST_REPEATS))]
    pub repeat: Option<u16>,
    /// Play share K of N, balanced by duration; `report --merge` joins the shares
    #[arg(long, value_name = "K/N", value_parser = share)]
    pub shard: Option<(usize, usize)>,
    /// Go on with the run in this folder, after its last finished scenario
    #[arg(long, value_name = "DIR", conflicts_with_all = ["out", "rerun_failed"])]
    pub resume: Option<PathBuf>,
    /// Play again what did not pass in this folder; every attempt stays in the protocol
    #[arg(long, value_name = "DIR", conflicts_with = "out")]
    pub rerun_failed: Option<PathBuf>,
    #[command(flatten)]
    pub job: JobArgs,
}

fn share(typed: &str) -> Result<(usize, usize), String> {
    let numbers = typed.split_once('/').and_then(|(k, n)| k.parse().ok().zip(n.parse().ok()));
    let valid = numbers.filter(|&(k, n)| (1..=n).contains(&k) && n <= shard::MOST);
    valid.ok_or(format!("write it like 2/3, with K from 1 to N, and N at most {}", shard::MOST))
}

/// A run whose input has been read and checked. Nothing has been driven or written.
pub struct Launch {
    pub prepared: Prepared,
    pub header: Header,
    /// The ids to play, pass by pass.
    queue: Vec<String>,
    /// The record that it adds to.
    earlier: Option<Continuation>,
    out: Option<PathBuf>,
    arm: Arm,
}

impl RunArgs {
    pub fn prepare(mut self) -> Result<Launch, Problems> {
        let earlier = match (&self.resume, &self.rerun_failed) {
            (Some(folder), _) => Some(Continuation::open(folder, Purpose::Resume)?),
            (_, Some(folder)) => Some(Continuation::open(folder, Purpose::Rerun)?),
            _ => None,
        };
        earlier.iter().for_each(|earlier| self.take_over(earlier.record.header()));
        let mut problems = Problems::default();
        let (prepared, job) =
            (problems.keep(self.procedures.prepare()), problems.keep(self.job.load()));
        if let Some(earlier) = earlier.as_ref().filter(|_| prepared.is_none()) {
            problems.push(Problem::new(
                format!("the inputs of {} cannot be read again", earlier.record.folder.display()),
                "go on from the folder where it was started, or name the files in their new place",
            ));
        }
        problems.keep(self.out.as_deref().map_or(Ok(()), folder::vacant));
        let Some((prepared, job)) = prepared.zip(job) else { return Err(problems) };

        let rig = match prepared.rig(self.rehearse, self.fault.as_deref())? {
            Some(rig) => RigInfo::of(rig),
            None => RigInfo::virtual_rig(self.fault.into_iter().collect()),
        };
        let mut header = prepared.header(rig, self.lang.unwrap_or_default());
        problems.keep(twin(&prepared, &header));
        header.repeat = self.repeat.map_or(1, usize::from);
        header.shard = self.shard.map(|(index, count)| Shard::of(&header.plan, index, count));
        header.job = job;
        let queue = match &earlier {
            Some(earlier) => {
                header.job = earlier.job(header.job);
                earlier.check(&header)?;
                earlier.scenarios()
            }
            None => {
                (0..header.repeat).flat_map(|_| header.own_plan()).map(|it| it.id.clone()).collect()
            }
        };
        problems.or(Launch { prepared, header, queue, earlier, out: self.out, arm: self.arm })
    }

    /// Fills in what was not given from the run that it goes on with. `--arm` is never inherited.
    fn take_over(&mut self, then: &Header) {
        let (now, chosen) = (&mut self.procedures, then.selection.clone());
        now.target.site = now.target.site.take().or(chosen.site);
        now.target.rig = now.target.rig.take().or(chosen.rig);
        now.tags = now.tags.take().or(chosen.tags);
        if now.features.is_empty() {
            now.features = chosen.features;
        }
        if now.scenarios.is_empty() {
            now.scenarios = chosen.scenarios;
        }
        self.lang = self.lang.or(Some(then.lang));
        self.rehearse |= then.rig.is_virtual;
        self.fault = self.fault.take().or(then.rig.faults.first().cloned());
        self.repeat = self.repeat.or(then.repeat.try_into().ok());
        self.shard = self.shard.or(then.shard.as_ref().map(|shard| (shard.index, shard.count)));
    }
}

fn twin(prepared: &Prepared, header: &Header) -> Result<Reference, Problem> {
    let (setting, fault) = (prepared.setting(), header.rig.faults.first());
    Reference::new(setting.site, setting.signals, &prepared.wiring, fault.map(String::as_str))
}

/// In the order of `queue`. One that cannot be played is there once, however many the repeats.
fn lined_up<'a>(prepared: &'a Prepared, queue: &[String], has_hands: bool) -> Vec<&'a Scenario> {
    let find = |id: &String| prepared.plan.scenarios.iter().find(|it| it.info.id == *id);
    let mut seen = BTreeSet::new();
    let wanted = |it: &&'a Scenario| seen.insert(&it.info.id) || it.unplayable(has_hands).is_none();
    queue.iter().filter_map(find).filter(wanted).collect()
}

impl Launch {
    /// The sink hears of the end of each of these, in this order, unless the run is stopped.
    pub fn scenarios(&self, has_person: bool) -> Vec<&Scenario> {
        lined_up(&self.prepared, &self.queue, has_person || self.header.rig.is_virtual)
    }

    /// Opens the rig, plays into the record, leaves the rig safe and writes the reports.
    pub fn play(self, attendance: Attendance) -> anyhow::Result<Conclusion> {
        let Self { prepared, header, queue, earlier, out, arm } = self;
        let Attendance { sink, hands, links: wrap, stop, paused, verbose } = attendance;
        if let Some(done) = earlier.as_ref().filter(|earlier| earlier.has_nothing_to_do()) {
            let note = message!("nothing-is-left-to-play").get(header.lang);
            super::complain(note);
            let unwritten = report::rebuild(&done.record, header.lang).err();
            return Ok(Conclusion { record: done.record.clone(), unwritten });
        }
        let rig = prepared.target.rig.as_ref().filter(|_| !header.rig.is_virtual);
        prepared.warn(header.lang, rig.is_none());
        let twin = twin(&prepared, &header)?;
        let (meter, setting, wiring) = (twin.meter(), prepared.setting(), &prepared.wiring);
        let open = || match rig {
            Some(rig) => rig.open(arm),
            None => Ok(Box::new(VirtualLinks::new(twin, wiring, Latency::default())) as _),
        };
        let interrupted = earlier.as_ref().is_some_and(|it| it.record.interruption().is_some());
        let (links, mut recorder): (Box<dyn Links>, _) = match earlier {
            Some(earlier) => (open()?, earlier.begin(&header)?),
            None => folder::fill_new(out.as_deref(), &header.site.id, |folder| {
                Ok((open()?, Recorder::create(Some(folder), &header)?))
            })?,
        };
        let mut links = wrap(links);
        let hands = match hands {
            _ if rig.is_none() => Hands::Simulator(&meter),
            Hands::Person(person) => Hands::Person(person),
            _ => Hands::Nobody,
        };
        let has_hands = !matches!(hands, Hands::Nobody);
        let scenarios = lined_up(&prepared, &queue, has_hands);
        let takes = |it: &&Scenario| it.unplayable(has_hands).is_none().then_some(it.info.estimate);
        let terminal = Terminal::new(&header, scenarios.iter().map(takes).collect(), verbose);
        let mut sink = ((&mut recorder, terminal), sink);
        let cast = Cast { setting, wiring, links: &mut *links, sink: &mut sink, hands, stop };
        let ending = crate::procedure::run(cast, &scenarios, paused, interrupted);
        drop(links);
        drop(sink);
        report::conclude(recorder, ending, header.lang)
    }
}
