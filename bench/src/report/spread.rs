//! How a measurement varied over the repeats of its scenario.

use super::figures;
use super::tally::grouped;
use crate::record::Standing;
use pzs_judge::{Measurement, ScenarioResult};
use pzs_locales::Lang;

pub struct Spread<'a> {
    pub first: &'a Measurement,
    /// Of the intervals; at least two.
    middles: Vec<f64>,
}

/// Limit, subject, and how many such came before it in the scenario.
pub type Key<'a> = (&'a str, &'a str, usize);

/// Each measurement with what identifies it in another attempt or another run.
pub fn keyed(result: &ScenarioResult) -> impl Iterator<Item = (Key<'_>, &Measurement)> {
    result.measurements.iter().enumerate().map(|(index, found)| {
        let alike = |it: &&Measurement| it.limit == found.limit && it.subject == found.subject;
        let before = result.measurements[..index].iter().filter(alike).count();
        ((found.limit.as_str(), found.subject.as_str(), before), found)
    })
}

/// Over the round that gave the verdict. Empty unless the scenario was repeated.
pub fn of<'a>(standing: &Standing<'a>) -> Vec<Spread<'a>> {
    let round = standing.decisive.map(|index| standing.attempts[index].round);
    let repeats = standing.attempts.iter().filter(|it| Some(it.round) == round && it.settled());
    let all = repeats.filter_map(|attempt| attempt.result.as_ref()).flat_map(keyed);
    let trusted = all.filter(|(_, found)| found.doubt.is_none() && figures::bounded(found));
    let spread = |(_, group): (_, Vec<(_, &'a Measurement)>)| Spread {
        first: group[0].1,
        middles: group.iter().map(|(_, found)| (found.low + found.high) / 2.0).collect(),
    };
    grouped(trusted, |(key, _)| *key).into_iter().map(spread).filter(|it| it.count() > 1).collect()
}

impl Spread<'_> {
    pub fn count(&self) -> usize {
        self.middles.len()
    }

    pub fn least(&self) -> f64 {
        self.middles.iter().copied().fold(f64::INFINITY, f64::min)
    }

    pub fn greatest(&self) -> f64 {
        self.middles.iter().copied().fold(f64::NEG_INFINITY, f64::max)
    }

    pub fn width(&self) -> f64 {
        self.greatest() - self.least()
    }

    pub fn mean(&self) -> f64 {
        let least = self.least();
        least + self.middles.iter().map(|value| value - least).sum::<f64>() / self.count() as f64
    }

    /// The sample standard deviation.
    pub fn deviation(&self) -> f64 {
        let mean = self.mean();
        let squares: f64 = self.middles.iter().map(|value| (value - mean).powi(2)).sum();
        (squares / (self.count() - 1) as f64).sqrt()
    }

    /// The least to the greatest, their difference, and the deviation.
    pub fn figures(&self, lang: Lang) -> [String; 3] {
        let unit = &self.first.unit;
        let show = |value| figures::fixed(value, figures::usual_decimals(unit) + 1, lang);
        [
            format!("{} … {} {unit}", show(self.least()), show(self.greatest())),
            format!("{} {unit}", show(self.width())),
            format!("{} {unit}", show(self.deviation())),
        ]
    }
}
