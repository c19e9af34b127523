//! `pzs-bench doctor`

use super::target::{Target, TargetArgs};
use crate::input::quantity;
use crate::rig::{Rig, Survey};
use crate::stop::Stop;
use pzs_locales::Lang;
use pzs_model::signal::SignalId;
use pzs_model::site::Limit;
use pzs_time::Time;
use std::collections::BTreeMap;

const CANNOT_RESOLVE: u8 = 3;

/// Measure a rig's links, and say what it can resolve and play
///
/// It only reads, and drives nothing. It exits with 4 if a link has a fault, and with 3 if the
/// links are too slow for this site.
#[derive(clap::Args)]
#[command(after_help = "Example:\n  pzs-bench doctor --rig lab.yaml --for 30s")]
pub struct Args {
    #[command(flatten)]
    target: TargetArgs,
    /// How long to measure
    #[arg(long = "for", value_name = "TIME", default_value = "2 s", value_parser = quantity::time)]
    span: Time,
}

pub fn run(args: Args) -> anyhow::Result<u8> {
    let target = args.target.load()?;
    let rig = target.real_rig("doctor")?;
    let surveys = rig.survey(args.span.min(Time::from_secs(3600.0)), &Stop::on_signals()?)?;
    for (id, device) in rig.wiring.devices.iter().enumerate() {
        super::print(&format!(
            "{}: {}",
            device.name,
            rig.descriptions[id].get(pzs_locales::Lang::En)
        ));
        match surveys.get(&id) {
            Some(survey) => {
                describe(survey).iter().for_each(|line| super::print(&format!("  {line}")))
            }
            None if device.manual => {}
            None => super::print("  no signal is wired to it"),
        }
    }
    let faulty = surveys.iter().filter(|(_, survey)| !survey.faults.is_empty());
    let faulty: Vec<_> =
        faulty.map(|(id, _)| format!("`{}`", rig.wiring.devices[*id].name)).collect();
    anyhow::ensure!(
        faulty.is_empty(),
        "there are faults on the link to {}",
        crate::input::list(faulty)
    );
    let judgement = Judgement { target: &target, rig, surveys: &surveys };
    let is_fit = judgement.limits() & judgement.gap() & judgement.speed();
    Ok(if is_fit { 0 } else { CANNOT_RESOLVE })
}

/// To a hundredth of a millisecond, which is finer than any link here.
fn rounded(time: Time) -> Time {
    Time::from_micros((time.nanos() + 5_000) / 10_000 * 10)
}

fn describe(survey: &Survey) -> Vec<String> {
    let at = |sorted: &[Time], share| Survey::quantile(sorted, share).map(rounded);
    let mut lines = Vec::new();
    if let [Some(low), Some(median), Some(high), Some(worst)] =
        [0.05, 0.5, 0.95, 1.0].map(|share| at(&survey.round_trips, share))
    {
        let count = survey.round_trips.len();
        lines.push(format!(
            "round trip {median}, jitter {}, at worst {worst} ({count} replies)",
            high - low
        ));
    }
    if let [Some(median), Some(worst)] = [0.5, 1.0].map(|share| at(&survey.edges, share)) {
        lines.push(format!("an edge is placed within {median}, at worst {worst}"));
    }
    if lines.is_empty() && survey.faults.is_empty() {
        lines.push("open; it has nothing that can be read".to_owned());
    }
    for (fault, count) in &survey.faults {
        lines.push(format!(
            "FAULT: {fault}{}",
            if *count > 1 { format!(" ({count} times)") } else { String::new() }
        ));
    }
    lines.extend(survey.advice.iter().map(|advice| format!("advice: {advice}")));
    lines
}

struct Judgement<'a> {
    target: &'a Target,
    rig: &'a Rig,
    surveys: &'a BTreeMap<usize, Survey>,
}

impl Judgement<'_> {
    /// The widest interval that nineteen in twenty edges of these signals stay within.
    fn width(&self, signals: &[SignalId]) -> Option<Time> {
        let width = |signal: &SignalId| {
            let wire = self.rig.wiring.wire(*signal)?;
            let survey = self.surveys.get(&wire.device)?;
            if !wire.stimulus {
                return Survey::quantile(&survey.edges, 0.95);
            }
            let link = self.rig.links().iter().find(|link| link.id == wire.device)?;
            let exchange = Survey::quantile(&survey.round_trips, 0.95).unwrap_or_default();
            Some(exchange.max(link.write_takes()) + link.timing.output_delay)
        };
        signals.iter().filter_map(width).max()
    }

    /// Each limit with the width of a measurement of it, in its unit.
    fn widths(&self) -> Vec<(&Limit, f64)> {
        let (limits, own) = (&self.target.loaded.site.limits, self.target.signals.own());
        let width = |signals: Vec<SignalId>| self.width(&signals).map(Time::secs);
        let sensors = own.points.iter().flat_map(|point| point.systems);
        let train =
            width(sensors.chain(own.sections.iter().map(|section| section.contact)).collect());
        let reds = width(own.reds().map(|lamp| lamp.lit).collect());
        let whites = width(own.whites().map(|lamp| lamp.lit).collect());
        let booms =
            width(own.barriers.iter().flat_map(|barrier| [barrier.up, barrier.down]).collect());
        let span = |from: Option<f64>, to: Option<f64>| Some(from? + to?);
        // Over one flash at the highest rate that is allowed.
        let share = |edge, rate: &Limit| Some(span(edge, edge)? * rate.max? / 60.0);
        let rate = |edge, rate: &Limit| Some(share(edge, rate)? * rate.max?);
        let all = [
            (&limits.reaction, span(train, reds)),
            (&limits.pre_ring, span(reds, booms)),
            (&limits.lowering, span(booms, booms)),
            (&limits.raising, span(booms, booms)),
            (&limits.bell_stop, span(booms, width(own.bells.clone()))),
            (&limits.release, span(train, booms.or(reds))),
            (&limits.red_rate, rate(reds, &limits.red_rate)),
            (&limits.white_rate, rate(whites, &limits.white_rate)),
            (&limits.duty, share(reds, &limits.red_rate).map(|share| share * 100.0)),
            (&limits.handover, span(reds, reds)),
        ];
        all.into_iter().filter_map(|(limit, width)| Some((limit, width?))).collect()
    }

    fn limits(&self) -> bool {
        let widths = self.widths();
        if !widths.is_empty() {
            super::print(&format!(
                "\n{:<12}{:<18}{:<18}resolved",
                "limit", "allowed", "uncertainty"
            ));
        }
        let mut all_resolved = true;
        for (limit, width) in widths {
            let Some(max) = limit.max else { continue };
            let (min, unit) = (limit.min.unwrap_or(0.0), &limit.unit);
            let verdict = match width / (max - min) {
                ..0.25 => "yes",
                ..1.0 => "only near its middle",
                _ => "NO",
            };
            all_resolved &= width < max - min;
            let number = |value| Lang::En.number(value);
            let allowed = format!("{}–{} {unit}", number(min), number(max));
            let uncertainty = format!("± {} {unit}", number((width * 500.0).ceil() / 1e3));
            super::print(&format!("{:<12}{allowed:<18}{uncertainty:<18}{verdict}", limit.name));
        }
        all_resolved
    }

    fn gap(&self) -> bool {
        let allowed = self.target.loaded.site.limits.observation_gap.longest();
        let edges = || self.surveys.values().map(|survey| &survey.edges);
        let Some(longest) = edges().filter_map(|edges| edges.last()).max() else { return true };
        super::print(&format!(
            "\nlongest gap in observation: {} ({allowed} is allowed)",
            rounded(*longest)
        ));
        // One stall of the computer is no property of the rig.
        edges().filter_map(|edges| Survey::quantile(edges, 0.95)).all(|gap| gap <= allowed)
    }

    fn speed(&self) -> bool {
        let (site, wiring) = (&self.target.loaded.site, &self.rig.wiring);
        let phase = |signal: SignalId| {
            let wire = wiring.wire(signal)?;
            let link = self.rig.links().iter().find(|link| link.id == wire.device)?;
            let exchange = Survey::quantile(&self.surveys.get(&wire.device)?.round_trips, 0.5);
            let beyond_the_line =
                (exchange.unwrap_or_default() - link.write_takes()).max(Time::ZERO);
            Some(wiring.devices[wire.device].min_pulse + beyond_the_line)
        };
        let sensors = self.target.signals.own().points.iter().flat_map(|point| point.systems);
        let Some(phase) = sensors.filter_map(phase).max() else {
            super::print("no wheel sensor is wired, so the rig sets no top speed");
            return true;
        };
        let (top, line) = (crate::plant::top_speed(site, phase).kmh, site.line.speed.kmh);
        super::print(&format!(
            "top speed of a freight train: {top} km/h, with phases of at least {} (line speed is {line} km/h)",
            rounded(phase)
        ));
        top >= line
    }
}
