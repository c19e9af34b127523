//! Steps that hold their block to a rule.

use super::Inquiry;
use super::measuring::{measure_each, never_arose};
use crate::demand::{Cycles, Demands};
use crate::findings::{Breach, during};
use crate::rulebook::{self, Judgement, Rule, rules};
use crate::trace::{Cond, Sight};
use crate::{Aspect, Verdict};
use pzs_locales::{Text, text};
use pzs_model::signal::SignalId;
use pzs_time::{Interval, Time};

/// A series needs three flashes to have a cycle that cannot have been cut short.
const PERIODS_FOR_A_CYCLE: i64 = 3;

/// Measures the rule's times in this block, and waits for them.
pub fn measure(step: &mut Inquiry, rule: &Rule) {
    measure_each(step, rule, None);
}

pub(super) fn in_force<'r>(step: &mut Inquiry, rules: &[&'r Rule]) -> Vec<(&'r Rule, Demands)> {
    let crossing = step.crossing;
    let rules = rules.iter().filter(|rule| !crossing.site.has_switched_off(rule.id));
    step.about(
        rules.map(|rule| (*rule, rule.demands_of(crossing))).filter(|(_, it)| !it.is_empty()),
    )
}

/// The block keeps the rules, and exercises one of them. `narrow` picks from their demands.
pub(super) fn keeps(step: &mut Inquiry, rules: &[&Rule], narrow: impl Fn(&Inquiry, &mut Demands)) {
    let (crossing, window) = (step.crossing, step.until_now(step.block.since));
    let (mut exercised, mut wording) = (false, None);
    for (rule, mut demands) in in_force(step, rules) {
        narrow(step, &mut demands);
        let says = wording.get_or_insert(Text::from(rule.says)).clone();
        step.need(
            demands.holds.iter().map(|hold| hold.signal).chain(demands.rests_on.iter().copied()),
        );
        let owed =
            demands.holds.iter().filter(|hold| crossing.trace.pause(hold.signal) == Time::ZERO);
        owed.filter_map(|hold| hold.owed(crossing, window.high))
            .for_each(|due| _ = step.passed(due));
        let (judged, unwatched) = rulebook::judge(&demands, crossing, window, &rule.says.into());
        for signal in unwatched {
            step.need([signal]);
            step.note(Some(signal), says.clone(), crossing.unseen(signal, window));
        }
        exercised |= judged.occasions > 0;
        step.found.measurements.extend(judged.measurements);
        step.found.checks.extend(judged.checks);
    }
    match wording {
        Some(says) if exercised => step.pass(None, window, says),
        Some(says) if step.found.complete() && step.found.verdict().is_none() => {
            never_arose(step, says)
        }
        _ => {}
    }
}

/// The same for all that the rules demand, once the last act has had `time` to take effect.
pub(super) fn keeps_after(step: &mut Inquiry, rules: &[&Rule], time: Time) {
    if !in_force(step, rules).is_empty() && step.passed(step.acted().high + time) {
        keeps(step, rules, |_, _| {});
    }
}

/// The whole rulebook, watched until nothing is owed any more.
pub fn rules_hold(step: &mut Inquiry) {
    let (crossing, trace) = (step.crossing, step.crossing.trace);
    step.found.needs.extend(crossing.reds());
    if !step.passed(step.acted().high.max(step.block.still_at) + step.allowed.notice) {
        return;
    }
    // A timer such as tA is not waited for.
    let horizon = step.known() + step.allowed.delay + step.allowed.opening;
    let in_force = rules().filter(|rule| !crossing.site.has_switched_off(rule.id));
    let holds = in_force
        .flat_map(|rule| rule.demands_of(crossing).holds)
        .filter(|it| trace.is_watched(it.signal));
    let last = holds.filter_map(|hold| Some((hold.owed(crossing, horizon)?, hold.signal))).max();
    // It may come sooner than it must.
    step.found.reads.extend(last.map(|(_, signal)| signal));
    // A controller that never settles breaks a rule by then.
    let limits = crossing.limits;
    let longest = step.time_to_close()
        + crossing.site.behaviour.boom_timeout
        + limits.restart.longest()
        + limits.message.longest()
        + step.time_to_rest();
    if step.known() <= step.acted().later(step.trains_still()).high + longest
        && last.is_some_and(|(due, _)| !step.passed(due))
    {
        return;
    }
    if !step.wants_verdict {
        return;
    }
    let window = step.until_now(step.block.since);
    let found = Judgement::of(crossing, window).findings;
    step.found
        .measurements
        .extend(found.measurements.into_iter().filter(|it| it.verdict != Verdict::Pass));
    step.found.checks.extend(found.checks.into_iter().filter(|it| it.verdict != Verdict::Pass));
    step.pass(None, window, text!("safety-rules-were-watched"));
}

/// Whether the signal has shown a whole cycle since `from`. It should have, after `expected` has
/// been true for a few periods; by `due` it is no longer waited for.
pub(super) fn has_a_cycle(
    step: &mut Inquiry,
    signal: SignalId,
    from: Time,
    expected: &Cond,
    due: Time,
) -> bool {
    let (crossing, trace, window) = (step.crossing, step.crossing.trace, step.until_now(from));
    step.need([signal]);
    let series = trace.flashes(signal, from).series;
    if trace.is_watched(signal)
        && series.iter().flat_map(|it| &it.runs).any(|run| run.has_cycle_in(window))
    {
        return true;
    }
    let needed = trace.pause(signal) * PERIODS_FOR_A_CYCLE;
    let chance = expected.held_for(needed).first(from + needed).filter(|at| at.high <= window.high);
    let asked = trace.sight(signal) == Sight::Asked;
    if chance.is_none() && window.high <= due + needed && !asked {
        step.look_again();
        return false;
    }
    let [so, not_so] =
        [true, false].map(|so| crossing.installation.words.statement(signal, Aspect::Flashing, so));
    let seen_whole =
        trace.is_watched(signal) && trace.gaps(signal, true).all(|gap| !gap.overlaps(window));
    let breach = match chance {
        Some(_) if seen_whole => Breach::fail(window, during(window, &not_so)),
        _ if asked => crossing.unseen(signal, window),
        _ => Breach::undecided(window, text!("no-whole-cycle-was-seen")),
    };
    step.note(Some(signal), so, breach);
    false
}

pub(super) fn judge_cycles(step: &mut Inquiry, cycles: &Cycles, window: Interval) {
    let judged = cycles.judge(step.crossing, window);
    step.found.measurements.extend(judged.measurements);
    step.found.checks.extend(judged.checks);
}

/// Whether a lamp has flashed in this block, once its colour has had the time to.
fn lamp_has_a_cycle(step: &mut Inquiry, lamp: SignalId) -> bool {
    let c = step.crossing;
    let (expected, takes) = match c.whites().any(|white| white == lamp) {
        true => (
            rulebook::white_is_barred(c).possibly.not().held_for(c.limits.white_return.longest()),
            step.time_to_rest(),
        ),
        false => (c.first_red().cond, step.time_to_warn()),
    };
    has_a_cycle(
        step,
        lamp,
        step.block.since,
        &expected,
        step.acted().high.max(step.block.since) + takes,
    )
}

/// Each lamp keeps the rule's rate or duty in this block, and shows a whole cycle.
pub fn lamps_keep(step: &mut Inquiry, rule: &Rule) {
    let (trace, over) = (step.crossing.trace, step.passed(step.acted().high));
    let all = in_force(step, &[rule]).into_iter().flat_map(|(_, demands)| demands.cycles);
    for cycles in all.filter(|cycles| !step.is_dead(cycles.subject.signal)).collect::<Vec<_>>() {
        let lamp = cycles.subject.signal;
        if over && !lamp_has_a_cycle(step, lamp) {
            continue;
        }
        judge_cycles(step, &cycles, step.until_now(step.block.since));
        // A short flash is a last one only if no other follows it.
        let last = trace.flashes(lamp, step.block.since).last_flash().zip(trace.rhythm(lamp));
        if let Some((last, rhythm)) = last.filter(|_| cycles.is_duty())
            && (last.off - last.on).high < rhythm.shortest_phase
        {
            step.passed(last.off.high + rhythm.longest_period);
        }
    }
}

pub fn reds_alternate(step: &mut Inquiry) {
    let (c, window) = (step.crossing, step.until_now(step.block.since));
    let over = step.passed(step.acted().high);
    for alternation in
        in_force(step, &[&rulebook::REDS_ALTERNATE]).into_iter().flat_map(|(_, it)| it.alternations)
    {
        let lit: Vec<_> = alternation
            .reds
            .iter()
            .map(|red| red.signal)
            .filter(|red| !step.is_dead(*red))
            .collect();
        if lit.iter().filter(|red| over && !lamp_has_a_cycle(step, **red)).count() == 0 {
            let judged = alternation.judge(c, window);
            step.found.measurements.extend(judged.measurements);
            step.found.checks.extend(judged.checks);
            step.pass(None, window, text!("reds-alternate"));
        }
    }
}
