//! `pzs-bench io`

use super::target::{Target, TargetArgs};
use crate::input::{Problem, Problems, fold, quantity};
use crate::rig::{Arm, Event, Links, Live, Rig, Write};
use crate::stop::Stop;
use anyhow::bail;
use pzs_locales::Lang;
use pzs_model::signal::{SignalId, Value};
use pzs_time::Time;
use std::collections::BTreeSet;

const TICK: Time = Time::from_millis(50);

/// Read, set and watch single signals, to ring out the wiring
#[derive(clap::Args)]
#[command(mut_arg("rig", |arg| arg.global(true)), mut_arg("site", |arg| arg.global(true)))]
#[command(after_help = "\
Examples:
  pzs-bench io get --rig lab.yaml                       every wired signal
  pzs-bench io watch --rig lab.yaml lamp.A bell         changes of head A and of the bells
  pzs-bench io set --rig lab.yaml sensor.PB1.a on       until Enter or Ctrl-C
  pzs-bench io set --rig lab.yaml supply.battery=22V --for 10s")]
pub struct Args {
    #[command(flatten)]
    target: TargetArgs,
    #[command(subcommand)]
    action: Action,
}

#[derive(clap::Subcommand)]
enum Action {
    /// Print the present value of signals. It drives nothing
    Get {
        /// Names, or their first parts such as `lamp.A` [default: all]
        signals: Vec<String>,
    },
    /// Print each change of observations until Ctrl-C. It drives nothing
    Watch {
        /// Names, or their first parts such as `lamp.A` [default: all]
        signals: Vec<String>,
        /// Stop after this long
        #[arg(long = "for", value_name = "TIME", value_parser = quantity::time)]
        span: Option<Time>,
    },
    /// Hold stimuli at values and show what changes, then return to the safe state
    Set {
        /// `SIGNAL VALUE` or `SIGNAL=VALUE`, where a value is `on`, `off` or a voltage
        #[arg(required = true, value_name = "SIGNAL VALUE")]
        settings: Vec<String>,
        /// Hold them this long [default: until Enter, Ctrl-C or the end of standard input]
        #[arg(long = "for", value_name = "TIME", value_parser = quantity::time)]
        span: Option<Time>,
        /// End at once and leave them set
        #[arg(long, conflicts_with = "span")]
        keep: bool,
        #[command(flatten)]
        arm: Arm,
    },
}

pub fn run(args: Args) -> anyhow::Result<u8> {
    let target = args.target.load()?;
    let io = Io { rig: target.real_rig("io")?, target: &target };
    match args.action {
        Action::Get { signals } => io.get(&io.select(&signals)?),
        Action::Watch { signals, span } => io.watch(&io.select(&signals)?, span),
        Action::Set { settings, span, keep, arm } => {
            io.set(&io.settings(&settings)?, span, keep, arm)
        }
    }?;
    Ok(0)
}

fn shown(value: Value) -> String {
    match value {
        Value::Bit(on) => if on { "on" } else { "off" }.to_owned(),
        Value::Number(volts) => format!("{} V", Lang::En.number(volts)),
    }
}

struct Io<'a> {
    target: &'a Target,
    rig: &'a Rig,
}

impl Io<'_> {
    fn name(&self, signal: SignalId) -> &str {
        self.target.signals.name(signal)
    }

    fn linked(&self) -> impl Iterator<Item = SignalId> {
        self.rig
            .wiring
            .iter()
            .map(|(signal, _)| signal)
            .filter(|signal| self.rig.terminal(*signal).is_some())
    }

    fn one(&self, name: &str) -> Result<SignalId, Problem> {
        let signal = crate::rig::find_signal(&self.target.signals, name)
            .map_err(|(cause, remedy)| Problem::new(cause, remedy))?;
        self.rig.terminal(signal).map(|_| signal).ok_or_else(|| {
            let cause = format!("`{name}` is not wired to a link of rig `{}`", self.rig.name);
            Problem::new(cause, "`pzs-bench io get` lists the signals that are")
        })
    }

    fn select(&self, names: &[String]) -> Result<Vec<SignalId>, Problems> {
        let (mut selected, mut problems) = (Vec::new(), Problems::default());
        for name in names {
            let stem = format!("{}.", fold(name).trim_end_matches(['.', '*']));
            let before = selected.len();
            selected
                .extend(self.linked().filter(|signal| fold(self.name(*signal)).starts_with(&stem)));
            if selected.len() == before {
                selected.extend(problems.keep(self.one(name)));
            }
        }
        problems.or(if names.is_empty() { self.linked().collect() } else { selected })
    }

    fn settings(&self, words: &[String]) -> Result<Vec<(SignalId, Value)>, Problems> {
        let words: Vec<_> = words
            .iter()
            .flat_map(|word| word.rsplit_once('=').map_or(vec![&word[..]], |(a, b)| vec![a, b]))
            .collect();
        let mut problems = Problems::default();
        let settings = words
            .chunks(2)
            .filter_map(|pair| problems.keep(self.setting(pair[0], pair.get(1).unwrap_or(&""))))
            .collect();
        problems.or(settings)
    }

    fn setting(&self, name: &str, value: &str) -> Result<(SignalId, Value), Problem> {
        let signal = self.one(name)?;
        if !self.rig.wiring.drives(signal) {
            return Err(Problem::new(
                format!("`{name}` is an observation"),
                "only stimuli can be set",
            ));
        }
        let wrong = |remedy| Problem::new(format!("`{name}` cannot be set to `{value}`"), remedy);
        let value = match (self.target.signals[signal].rest, fold(value).as_str()) {
            (Value::Bit(_), "on" | "true" | "1") => Value::Bit(true),
            (Value::Bit(_), "off" | "false" | "0") => Value::Bit(false),
            (Value::Bit(_), _) => return Err(wrong("follow it with `on` or `off`")),
            (Value::Number(_), _) => Value::Number(
                quantity::volts(value)
                    .map_err(|_| wrong("follow it with a voltage, such as `24V`"))?,
            ),
        };
        Ok((signal, value))
    }

    fn get(&self, signals: &[SignalId]) -> anyhow::Result<()> {
        let values = self.rig.read(signals)?;
        let width =
            signals.iter().map(|signal| self.name(*signal).chars().count()).max().unwrap_or(0);
        for &signal in signals {
            let value = values.get(&signal).copied().map_or("unknown".to_owned(), shown);
            let device = self.rig.wiring.device_of(signal).map_or("", |device| &device.name);
            let label = self.rig.terminal(signal).map_or("", |terminal| &terminal.label);
            super::print(&format!("{:<width$}  {value:<7}  {device}, {label}", self.name(signal)));
        }
        Ok(())
    }

    fn watch(&self, signals: &[SignalId], span: Option<Time>) -> anyhow::Result<()> {
        if signals.iter().all(|signal| self.rig.wiring.drives(*signal)) {
            return Err(Problem::new(
                "none of these signals is an observation",
                "read stimuli with `io get`",
            )
            .into());
        }
        let stop = Stop::on_signals()?;
        let mut live = self.rig.watch()?;
        let end = span.map_or(Time::NEVER, |span| live.now() + span);
        while live.now() < end && !stop.requested() {
            self.follow(&mut live, |signal| signals.contains(&signal))?;
        }
        Ok(())
    }

    fn set(
        &self,
        settings: &[(SignalId, Value)],
        span: Option<Time>,
        keep: bool,
        arm: Arm,
    ) -> anyhow::Result<()> {
        let stop = Stop::on_signals()?;
        let mut live = self.rig.open_live(arm)?;
        // What the settings change can be told only once every input has been read.
        let mut unread: BTreeSet<_> =
            self.linked().filter(|signal| !self.rig.wiring.drives(*signal)).collect();
        while !unread.is_empty() && !stop.requested() {
            self.follow(&mut live, |signal| !unread.remove(&signal))?;
        }
        let due = live.now();
        for (id, &(signal, value)) in (0..).zip(settings).filter(|_| !stop.requested()) {
            live.write(Write { id, signal, value, due, group: None });
        }
        let mut unwritten = settings.len();
        while unwritten > 0 && !stop.requested() {
            if let Some(id) = self.follow(&mut live, |_| true)? {
                let (signal, value) = settings[id as usize];
                self.print(live.now(), signal, value, " (set)");
                unwritten -= 1;
            }
        }
        if keep && !stop.requested() {
            live.leave_driven();
            super::complain("the outputs stay as set, unless a device's watchdog resets them");
            return Ok(());
        }
        if span.is_none() {
            super::complain("holding; Enter or Ctrl-C returns to the safe state");
            let stop = stop.clone();
            std::thread::spawn(move || {
                // A line, its end or an error: each lets go.
                let _ = std::io::stdin().read_line(&mut String::new());
                stop.request();
            });
        }
        let end = span.map_or(Time::NEVER, |span| live.now() + span);
        while live.now() < end && !stop.requested() {
            self.follow(&mut live, |_| true)?;
        }
        if let Err(left) = live.make_safe() {
            left.iter().for_each(|left| super::complain(&left.warning()));
            bail!("the rig is not known to be safe");
        }
        super::complain("the rig is in its safe state");
        Ok(())
    }

    /// Shows the next event. Returns the id of a write that has taken effect.
    fn follow(
        &self,
        live: &mut Live,
        mut shows: impl FnMut(SignalId) -> bool,
    ) -> anyhow::Result<Option<u64>> {
        let named = |device: usize, cause| {
            format!("device `{}`: {cause}", self.rig.wiring.devices[device].name)
        };
        match live.next(live.now() + TICK) {
            Some(Event::Changed { signal, value, at }) if shows(signal) => {
                self.print(at.high, signal, Value::Bit(value), "")
            }
            Some(Event::Written { id, .. }) => return Ok(Some(id)),
            Some(Event::Trouble { device, cause }) => super::complain(&format!(
                "warning: {}",
                named(device, cause.get(pzs_locales::Lang::En).to_owned())
            )),
            Some(Event::WriteFailed { device, cause, .. } | Event::Lost { device, cause }) => {
                bail!(named(device, cause.get(pzs_locales::Lang::En).to_owned()))
            }
            _ => {}
        }
        Ok(None)
    }

    fn print(&self, at: Time, signal: SignalId, value: Value, note: &str) {
        super::print(&format!("{:9.3} s  {} {}{note}", at.secs(), self.name(signal), shown(value)));
    }
}
