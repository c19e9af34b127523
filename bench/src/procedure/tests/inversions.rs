//! Sound recordings with one output inverted for a moment, judged by the rules alone.

use super::*;
use pzs_judge::rulebook::{Cover, Judgement, cover};
use pzs_judge::trace::Cond;
use pzs_judge::{Act, Recording};
use pzs_model::signal::{Role, SignalId, Value};
use rayon::prelude::*;

const CASES: usize = 10_000;
const INVERTED: Time = Time::from_millis(400);

/// One scenario, as the journal would keep it.
#[derive(Default)]
struct Tape {
    initial: Vec<(SignalId, Value)>,
    edges: Vec<(SignalId, Value, Interval)>,
    acts: Vec<Act>,
}

impl Sink for Tape {
    fn record(&mut self, entry: Entry<'_>) -> std::io::Result<()> {
        match entry {
            Entry::ScenarioStarted { initial, .. } => self.initial = initial.to_vec(),
            Entry::Edge { signal, value, at } => self.edges.push((signal, value, at)),
            Entry::Act(act) => self.acts.push(act.clone()),
            _ => {}
        }
        Ok(())
    }
}

struct Sound<'a> {
    bench: &'a Bench,
    id: &'a str,
    tape: Tape,
    known: Time,
    /// Each output, with its crossing.
    covers: Vec<(usize, Cover)>,
}

impl<'a> Sound<'a> {
    fn play(bench: &'a Bench, scenario: &'a Scenario) -> Self {
        let tape = Rc::new(RefCell::new(Tape::default()));
        let links = VirtualLinks::new(bench.reference(None), &bench.wiring, Latency::default());
        let engine = &mut bench.engine(links, tape.clone());
        crate::engine::start(engine)
            .and_then(|()| crate::engine::restore(engine, false))
            .unwrap()
            .unwrap();
        let (id, installation) = (&scenario.info.id, &bench.installation);
        assert_eq!(play(engine, scenario).result.verdict, Verdict::Pass, "{id}");
        let of = |crossing| {
            cover(installation, crossing, engine.recording())
                .into_iter()
                .map(move |it| (crossing, it))
        };
        let covers: Vec<_> = (0..scenario.crossings).flat_map(of).collect();
        let signals = &installation.signals;
        let recorded = if scenario.crossings == 1 { signals.own_count() } else { signals.count() };
        for (signal, it) in signals
            .iter()
            .take(recorded)
            .filter(|(_, it)| matches!(it.role, Role::Observation | Role::Either))
        {
            assert!(
                covers.iter().any(|(_, cover)| cover.signal == signal),
                "no rule is about {}",
                it.name
            );
        }
        Self { bench, id, tape: tape.take(), known: engine.recording().trace.known, covers }
    }

    fn inverted(&self, signal: SignalId, span: Interval) -> Recording {
        let (installation, tape) = (&self.bench.installation, &self.tape);
        let mut recording = Recording::new(
            installation,
            &self.bench.wiring.sights(&installation.signals),
            &tape.initial,
        );
        let mut real = tape.initial.iter().any(|(id, value)| *id == signal && value.is_on());
        let mut flips = vec![span.high, span.low];
        let end = [(signal, None, Interval::exactly(Time::NEVER))];
        for (id, value, at) in
            tape.edges.iter().map(|&(id, value, at)| (id, Some(value), at)).chain(end)
        {
            while let Some(flip) =
                flips.pop_if(|flip| *flip <= at.low || (id == signal && *flip <= at.high))
            {
                recording.edge(
                    signal,
                    Value::Bit(real != (flips.len() == 1)),
                    Interval::exactly(flip),
                );
            }
            match value {
                Some(value) if id == signal => {
                    real = value.is_on();
                    recording.edge(id, Value::Bit(real != (flips.len() == 1)), at);
                }
                Some(value) => _ = recording.edge(id, value, at),
                None => {}
            }
        }
        tape.acts.iter().for_each(|act| recording.add(act));
        recording
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Instant {
    Held,
    /// It has been told to change; or it is a lamp, near its first or last flash.
    Changing,
    Free,
}

/// What the rules say of the instant, whether they fail the inversion, and where it was.
fn case(sound: &Sound, seed: u64) -> (Instant, bool, String) {
    let mut random = fastrand::Rng::with_seed(seed);
    let (crossing, cover) = &sound.covers[random.usize(..sound.covers.len())];
    let start = Time::from_nanos(random.i64(0..(sound.known - INVERTED).nanos()));
    let span = Interval::new(start, start + INVERTED);
    let recording = sound.inverted(cover.signal, span);
    let found =
        Judgement::so_far(&sound.bench.installation, *crossing..crossing + 1, &recording).findings;
    let flashes = recording.trace.pause(cover.signal);
    let around = Interval::new(span.low - flashes, span.high + flashes);
    let inside = around.low >= Time::ZERO && around.high <= sound.known;
    let instant = match cover.held_or_changing.spans(span).next() {
        _ if inside && cover.held.holds_over(around) => Instant::Held,
        Some(_) => Instant::Changing,
        None => Instant::Free,
    };
    let (installation, failed) =
        (&sound.bench.installation, found.verdict() == Some(Verdict::Fail));
    let name = installation.signals.name(cover.signal);
    (instant, failed, format!("{} {name} in {} at {start}", installation.site.id, sound.id))
}

/// Of all outputs' time, away from changes that are under way.
fn free_share(sounds: &[&Sound]) -> f64 {
    let (mut free, mut held) = (0.0, 0.0);
    for sound in sounds {
        let whole = Interval::new(Time::ZERO, sound.known);
        let seconds = |cond: &Cond| cond.spans(whole).map(|span| span.width().secs()).sum::<f64>();
        for (_, cover) in &sound.covers {
            free += sound.known.secs() - seconds(&cover.held_or_changing);
            held += seconds(&cover.held);
        }
    }
    free / (free + held)
}

#[test]
fn an_inverted_output_fails_wherever_no_rule_leaves_it_free() {
    let benches: Vec<_> =
        crate::site::built_in_ids().iter().map(|id| Bench::new(id, Level::Axles)).collect();
    let plans: Vec<_> =
        benches.iter().map(|bench| bench.plan("not @long and not @manual")).collect();
    let playable = benches.iter().zip(&plans).flat_map(|(bench, plan)| {
        plan.scenarios.iter().filter(|it| it.obstacle.is_none()).map(move |it| (bench, it))
    });
    let sounds: Vec<_> = playable
        .collect::<Vec<_>>()
        .into_par_iter()
        .map(|(bench, it)| Sound::play(bench, it))
        .collect();
    // Each instant of the recordings is as likely as any other.
    let ends: Vec<_> = (sounds.iter())
        .scan(0, |sum, sound| {
            *sum += sound.known.nanos();
            Some(*sum)
        })
        .collect();
    let mut random = fastrand::Rng::with_seed(2650);
    let mut draw = |_| (random.i64(0..ends[ends.len() - 1]), random.u64(..));
    let drawn: Vec<_> = (0..CASES).map(&mut draw).collect();
    let cases: Vec<_> = drawn
        .par_iter()
        .map(|(at, seed)| case(&sounds[ends.partition_point(|end| end <= at)], *seed))
        .collect();

    let count = |kind, failed: Option<bool>| {
        cases.iter().filter(|it| it.0 == kind && failed.is_none_or(|failed| it.1 == failed)).count()
    };
    for kind in [Instant::Held, Instant::Changing, Instant::Free] {
        println!("{kind:?}: {}, of which {} fail", count(kind, None), count(kind, Some(true)));
    }
    let missed = cases.iter().filter(|it| it.0 == Instant::Held && !it.1).map(|it| it.2.as_str());
    assert_eq!(Vec::from_iter(missed), [""; 0]);
    assert!(count(Instant::Held, None) * 10 > CASES * 9);

    let (ordinary, matrix): (Vec<_>, Vec<_>) =
        sounds.iter().partition(|it| !it.id.starts_with("states/"));
    let [ordinary, matrix, all] =
        [ordinary, matrix, sounds.iter().collect()].map(|it| free_share(&it));
    println!(
        "free: {ordinary:.4} outside the matrix of states, {matrix:.4} in it, {all:.4} in all"
    );
    assert!(ordinary < 0.02, "{ordinary}");
}
