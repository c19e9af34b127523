//! Whatever the bench claims to have proven must be true of the real signals.

use super::{Cond, Flashes, Rhythm};
use proptest::prelude::*;
use pzs_time::{Interval, Time};

const END: i64 = 400;

fn ms(millis: i64) -> Time {
    Time::from_millis(millis)
}

/// A signal's true value in each millisecond, and the condition that an honest link makes of it.
fn signal() -> impl Strategy<Value = (Vec<bool>, Cond)> {
    let edge = (1..60_i64, 0..8_i64, 0..8_i64);
    let gaps = prop::collection::vec((0..END, 1..30_i64), 0..2);
    (any::<bool>(), prop::collection::vec(edge, 0..12), gaps).prop_map(|(initial, steps, gaps)| {
        let (mut truth, mut edges) = (vec![initial; END as usize], Vec::new());
        let (mut at, mut value, mut last) = (20, initial, Interval::default());
        for (after, early, late) in steps {
            (at, value) = (at + after, !value);
            truth.iter_mut().skip(at as usize).for_each(|sample| *sample = value);
            last = Interval::new(ms(at - early), ms(at + late)).later(last);
            edges.push((last, value));
        }
        let gaps = gaps.into_iter().map(|(from, width)| Interval::new(ms(from), ms(from + width)));
        (truth, Cond::from_edges(initial, edges, ms(END - 1)).unobserved(gaps))
    })
}

#[track_caller]
fn assert_sound(cond: &Cond, truth: impl Fn(usize) -> bool) {
    let window = Interval::new(Time::ZERO, ms(END - 1));
    for (cond, wanted) in [(cond.clone(), true), (cond.not(), false)] {
        let real = |span: Interval| {
            let millis = |time: Time| (time.nanos() / 1_000_000).clamp(0, END - 1) as usize;
            (millis(span.low)..=millis(span.high)).find(|&at| truth(at) == wanted)
        };
        for at in 0..END - 1 {
            assert!(!cond.holds_at(ms(at)) || truth(at as usize) == wanted, "at {at} ms");
        }
        for stretch in cond.stretches(window).iter().filter(|stretch| stretch.seen.is_some()) {
            assert!(real(stretch.span).is_some(), "{stretch:?}");
        }
        if let Some(first) = cond.first(Time::ZERO).filter(|first| first.high < window.high) {
            assert!(real(window).is_some_and(|at| first.contains(ms(at as i64))), "{first:?}");
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: proptest::test_runner::RngSeed::Fixed(2650),
        failure_persistence: None,
        cases: 400,
        ..ProptestConfig::default()
    })]

    #[test]
    fn logic_claims_only_what_is_true((a, x) in signal(), (b, y) in signal()) {
        assert_sound(&x, |at| a[at]);
        assert_sound(&x.and(&y), |at| a[at] && b[at]);
        assert_sound(&x.or(&y), |at| a[at] || b[at]);
        assert_sound(&x.unless(&y), |at| a[at] && !b[at]);
    }

    #[test]
    fn timers_claim_only_what_is_true((a, x) in signal(), time in 0..50_usize) {
        let recent = |at: usize| &a[at.saturating_sub(time)..=at];
        assert_sound(&x.held_for(ms(time as i64)), |at| !recent(at).contains(&false));
        assert_sound(&x.lingering(ms(time as i64)), |at| recent(at).contains(&true));
    }

    #[test]
    fn a_latch_claims_only_what_is_true((set, x) in signal(), (reset, y) in signal()) {
        let latched = |at: usize| (0..=at).fold(false, |on, at| (on || set[at]) && !reset[at]);
        assert_sound(&x.latched_until(&y), latched);
    }

    #[test]
    fn a_difference_of_intervals_holds_the_true_span(
        start in -999..999_i64, end in -999..999_i64, slack in prop::array::uniform4(0..50_i64),
    ) {
        let a = Interval::new(ms(start - slack[0]), ms(start + slack[1]));
        let b = Interval::new(ms(end - slack[2]), ms(end + slack[3]));
        prop_assert!((b - a).contains(ms(end - start)));
        prop_assert!(a.earlier(b).contains(ms(start.min(end))));
        prop_assert!(a.later(b).contains(ms(start.max(end))));
    }

    #[test]
    fn each_cycle_holds_the_true_period_and_duty(
        lit in 100..600_i64, dark in 100..600_i64, slack in prop::collection::vec((0..40_i64, 0..40_i64), 12),
    ) {
        let mut flashes = Flashes::new(RHYTHM);
        for (index, (early, late)) in (0_i64..).zip(slack) {
            let at = index / 2 * (lit + dark) + index % 2 * lit;
            let at = Interval::new(ms(at - early), ms(at + late));
            if index % 2 == 0 { flashes.light(at); } else { flashes.darken(at, None); }
        }
        let (period, duty) = (flashes.series[0].period.unwrap(), flashes.series[0].runs[0].duty);
        let truth = (lit + dark) as f64;
        for (spread, truth) in [(period, truth / 1e3), (duty, lit as f64 / truth)] {
            prop_assert!(spread.highest.low <= truth + 1e-9 && truth - 1e-9 <= spread.lowest.high);
        }
    }
}

const RHYTHM: Rhythm = Rhythm {
    longest_period: Time::from_millis(1200),
    longest_dark: Time::from_millis(720),
    shortest_phase: Time::from_millis(340),
    periods: [[0.0, 9.0]; 2],
    duty: [0.0, 1.0],
};

fn flashed(flashes: &[(i64, i64)]) -> Flashes {
    let mut lamp = Flashes::new(RHYTHM);
    for &(on, off) in flashes {
        lamp.light(Interval::exactly(ms(on)));
        lamp.darken(Interval::exactly(ms(off)), None);
    }
    lamp
}

#[test]
fn the_first_and_last_flash_may_be_cut_short() {
    let lamp = flashed(&[(400, 500), (1000, 1500), (2000, 2500), (3000, 3100)]);
    let duty = lamp.series[0].runs[0].duty.all;
    assert_eq!((duty.low, duty.high), (0.5, 0.5));
    let flashing = lamp.flashing(ms(9000), ms(50));
    assert!(flashing.holds_at(ms(3099)) && flashing.not().holds_at(ms(3101)));
}

#[test]
fn a_steady_light_and_a_missed_flash_are_not_flashing() {
    let lamp = flashed(&[(0, 500), (1000, 1500), (2000, 2500), (4000, 4500), (5000, 8000)]);
    let stopped = lamp.flashing(ms(9000), ms(50)).not();
    assert!(
        stopped.holds_at(ms(3100)) && stopped.holds_at(ms(7000)) && !stopped.holds_at(ms(2900))
    );
}

#[test]
fn a_pulse_that_one_poll_saw_is_seen() {
    let edges = [(Interval::new(ms(10), ms(12)), true), (Interval::new(ms(11), ms(13)), false)];
    let stretches = Cond::from_edges(false, edges, ms(99)).stretches(Interval::new(ms(0), ms(99)));
    assert_eq!(stretches[0].seen, Some(Time::ZERO));
}
