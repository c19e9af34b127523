//! Real links under many signals, and over a long time.

use super::child::Sample;
use super::figure::{Figure, amount, quantile};
use super::stand::{SITE, Stand};
use super::stimulus::{FREIGHT, between, edges};
use crate::stop::Stop;
use pzs_time::Time;

const DEVICES: usize = 16;
const POLL: Time = Time::from_millis(5);

pub fn large_rig(stop: &Stop) -> anyhow::Result<Vec<Figure>> {
    let hundred: Vec<_> = (1..=100).map(|number| format!("N{number}")).collect();
    let hundred = format!("[{}]", hundred.join(", "));
    let stand = Stand::new(
        &SITE.replace("[A, B1, B2]", &hundred).replace("[A, B]", &hundred),
        DEVICES,
        POLL,
    )?;
    let run = stand.run(&["--tags", "@smoke"], stop)?;
    let requests = stand.requests();
    let traffic = requests.traffic()?;
    let periods = requests.polls.values().flat_map(|polls| polls.windows(2));
    let periods = periods.filter(|ends| traffic.contains(&ends[0]));
    let periods: Vec<_> =
        periods.map(|ends| between(ends[0], ends[1]).as_secs_f64() * 1e3).collect();
    let (poll, mean) = (POLL.secs() * 1e3, periods.iter().sum::<f64>() / periods.len() as f64);
    Ok(vec![
        Figure::new(
            "signals",
            format!("{} on {} devices", stand.signal_count(), requests.polls.len()),
        ),
        run.verdict(),
        Figure::at_most("time between two polls of a device, mean", mean, poll * 1.01, "ms"),
        Figure::new("99th percentile", amount(quantile(&periods, 0.99), "ms")),
        Figure::new("longest", amount(quantile(&periods, 1.0), "ms")),
        Figure::new("processor over the passage", amount(run.process.load(&traffic), "%")),
    ])
}

pub fn soak(span: Time, stop: &Stop) -> anyhow::Result<Vec<Figure>> {
    let stand = Stand::new(SITE, 1, Time::from_millis(1))?;
    let each = stand.run(&[&FREIGHT[..], &["--virtual"]].concat(), stop)?.estimate();
    let trains = (span.secs() / each).ceil().max(1.0) as usize;
    let run = stand.run(&[&FREIGHT[..], &["--repeat", &trains.to_string()]].concat(), stop)?;
    let requests = stand.requests();
    let samples = run.process.within(&requests.traffic()?);
    // By the second quarter every buffer has had its first use.
    let quarters: Vec<_> = samples.chunks(samples.len().div_ceil(4).max(1)).collect();
    let grown = |of: fn(&Sample) -> f64| {
        let median = |quarter: usize| {
            let samples = quarters.get(quarter).copied().unwrap_or_default();
            quantile(&samples.iter().map(of).collect::<Vec<_>>(), 0.5)
        };
        median(3) - median(1)
    };
    Ok(vec![
        Figure::new("duration", amount(run.process.seconds / 60.0, "min")),
        run.verdict(),
        edges("edges that arrive", &requests, stand.freight_train()?.len() * trains),
        Figure::at_most(
            "memory gained, second quarter to last",
            grown(|it| it.resident),
            1.0,
            "MB",
        ),
        Figure::at_most("descriptors gained", grown(|it| it.descriptors as f64), 0.0, ""),
    ])
}
