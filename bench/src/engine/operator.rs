//! Asking a person, while the rig goes on being played and watched.

use super::Halt;
use super::pending::PendingWrite;
use super::playback::Playback;
use crate::rig::{LeftDriven, Wire};
use pzs_judge::trace::Cond;
use pzs_judge::{Act, Answered, Aspect, Inquiry, ManualAct, Question, Reply, Topic, steps};
use pzs_locales::{Text, joined, text};
use pzs_model::signal::{SignalId, Value};
use pzs_time::{Interval, Time};

/// How often the engine looks for an answer.
const ATTENTION: Time = Time::from_millis(20);
/// How long the simulator takes in a person's place.
const SIMULATED_PAUSE: Time = Time::from_millis(2000);

#[derive(Clone, Debug, PartialEq)]
pub struct Prompt {
    pub text: Text,
    pub expects: Expects,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Expects {
    /// [`Reply::Yes`], once it is done.
    Done,
    YesOrNo,
    /// In this unit.
    Number(String),
}

#[derive(Clone, Debug)]
pub struct Answer {
    pub reply: Reply,
    pub remark: String,
}

/// At a terminal or at the console. No call may block.
pub trait Person {
    /// Anything that was entered before this is no answer to it.
    fn show(&mut self, prompt: &Prompt);
    fn answer(&mut self) -> Option<Answer>;
    /// The prompt has been answered, or the scenario has ended.
    fn withdraw(&mut self);
}

/// Gives a reading by the name of its limit. With no name, it gives something unless an inspection
/// would find damage.
pub type Meter = Box<dyn Fn(Option<&str>) -> Option<f64>>;

/// Who works the manual signals and reads the meters.
pub enum Operator {
    Nobody,
    Person(Box<dyn Person>),
    /// On the virtual rig.
    Simulator(Meter),
}

/// Where the engine puts its prompts to the operator.
pub(super) struct Desk {
    operator: Operator,
    /// From each prompt to its answer.
    pub time_taken: Time,
    /// A stimulus that a person was asked to work, and has not confirmed.
    in_hand: Option<SignalId>,
}

impl Desk {
    pub fn new(operator: Operator) -> Self {
        Self { operator, time_taken: Time::ZERO, in_hand: None }
    }

    pub fn is_staffed(&self) -> bool {
        !matches!(self.operator, Operator::Nobody)
    }

    /// Keeps the answer for the protocol, and gives the span on the rig's clock from the prompt to it.
    fn converse(
        &mut self,
        playback: &mut Playback,
        prompt: Prompt,
        simulate: impl FnOnce(&mut Playback, &Meter) -> Result<Reply, Halt>,
    ) -> Result<(Reply, Interval), Halt> {
        let asked = playback.now();
        let Answer { reply, remark } = match &mut self.operator {
            Operator::Nobody => return Err(Halt::Unanswered(text!("it-needs-person-and-nobody"))),
            Operator::Person(person) => put_to(&mut **person, playback, &prompt)?,
            Operator::Simulator(meter) => {
                Answer { reply: simulate(playback, meter)?, remark: String::new() }
            }
        };
        let at = Interval::new(asked, playback.now());
        self.time_taken += at.width();
        let answer = match (reply, &prompt.expects) {
            (Reply::Number(low, high), Expects::Number(unit)) => {
                Some(joined!("{} ± {} {}", f64::midpoint(low, high), (high - low) / 2.0, unit))
            }
            (Reply::Yes, Expects::Done) => Some(text!("done")),
            (Reply::Yes, Expects::YesOrNo) => Some(text!("yes")),
            (Reply::No, Expects::YesOrNo) => Some(text!("no")),
            _ => None,
        };
        let (log, unable) = (&mut playback.log, answer.is_none());
        let why = text!("operator-could-not-do", prompt = prompt.text);
        log.act(Act::Prompt(ManualAct {
            prompt: prompt.text,
            answer: answer.unwrap_or(text!("cannot-be-done")),
            remark,
            from: (at.low - log.began).secs(),
            to: (at.high - log.began).secs(),
            step: log.step,
            simulated: matches!(self.operator, Operator::Simulator(_)),
        }))?;
        if unable { Err(Halt::Unanswered(why)) } else { Ok((reply, at)) }
    }

    /// Has the operator give a stimulus its value; a `button` springs back.
    pub fn have_done(
        &mut self,
        playback: &mut Playback,
        signal: SignalId,
        value: Value,
        button: bool,
    ) -> Result<Interval, Halt> {
        let text = playback.installation.words.instruction(signal, value);
        let overtaken = text!("crossing-moved-on-before-confirmation", prompt = text);
        self.in_hand = Some(signal);
        let values = std::iter::once(value).chain(button.then_some(Value::Bit(false)));
        let done =
            self.converse(playback, Prompt { text, expects: Expects::Done }, |playback, _| {
                simulate_hand(playback, signal, values)
            });
        if matches!(done, Ok(_) | Err(Halt::Unanswered(_))) {
            self.in_hand = None;
        }
        let (_, at) = done?;
        let in_scenario = at - playback.log.began;
        playback.log.act(Act::ByHand(in_scenario))?;
        playback.log.edge(signal, value, at)?;
        if button {
            playback.log.edge(signal, Value::Bit(false), Interval::exactly(at.high))?;
        }
        playback.wait_until(at.high)?;
        let mut overtook = false;
        let ask = |step: &mut Inquiry| overtook = steps::overtook(step, in_scenario);
        Inquiry::make(&playback.installation, 0, &playback.log.recording, ask);
        if overtook && playback.log.step.is_some() {
            Err(Halt::Overtaken(overtaken))
        } else {
            Ok(at)
        }
    }

    pub fn ask(
        &mut self,
        playback: &mut Playback,
        Question { text, topic }: Question,
    ) -> Result<(), Halt> {
        let expects = match &topic {
            Topic::Reading { unit, .. } => Expects::Number(unit.clone()),
            _ => Expects::YesOrNo,
        };
        let simulate =
            |playback: &mut Playback, meter: &Meter| simulate_eye(playback, meter, &topic);
        let (reply, at) = self.converse(playback, Prompt { text, expects }, simulate)?;
        playback.log.act(Act::Answer(Answered { topic, reply, at: at - playback.log.began }))?;
        playback.wait_until(at.high)
    }

    /// What the bench cannot put back by itself, each with what a person must do about it.
    pub fn left_by_hand(
        &self,
        Playback { installation, wiring, log, .. }: &Playback,
    ) -> Vec<LeftDriven> {
        let by_person = matches!(self.operator, Operator::Person(_));
        let worked = wiring.iter().filter(|(id, wire)| wire.stimulus && wiring.is_manual(*id));
        let away = |(id, wire): &(SignalId, Wire)| {
            by_person && (log.value(*id) != wire.rest || self.in_hand == Some(*id))
        };
        let left = worked.filter(away).map(|(id, wire)| LeftDriven {
            device: wiring.devices[wire.device].name.clone(),
            signals: vec![installation.signals.name(id).to_owned()],
            cause: installation.words.instruction(id, wire.rest),
        });
        left.collect()
    }
}

fn put_to(
    person: &mut dyn Person,
    playback: &mut Playback,
    prompt: &Prompt,
) -> Result<Answer, Halt> {
    person.show(prompt);
    loop {
        let turn = playback.turn(playback.now() + ATTENTION);
        if let Some(answer) = turn.map(|()| person.answer()).transpose() {
            person.withdraw();
            return answer;
        }
    }
}

fn simulate_hand(
    playback: &mut Playback,
    signal: SignalId,
    values: impl Iterator<Item = Value>,
) -> Result<Reply, Halt> {
    let pause = SIMULATED_PAUSE / 4;
    for value in values {
        playback.wait(pause)?;
        // The bench does not learn of this write: it knows only the prompt and the answer.
        let id = playback.send(PendingWrite::plain(signal, value, playback.now()), None);
        playback.pending.settle(id, Interval::default());
    }
    playback.wait(pause * 2).map(|()| Reply::Yes)
}

/// The virtual rig shows the simulator a manual signal, though the judge may not look at it.
fn in_view(playback: &Playback, signal: SignalId, aspect: Aspect) -> Cond {
    let trace = playback.log.in_view.as_ref().unwrap_or(&playback.log.recording.trace);
    match aspect {
        Aspect::On => trace.on(signal),
        Aspect::Off => trace.on(signal).not(),
        Aspect::Flashing => trace.flashing(signal),
    }
}

fn simulate_eye(playback: &mut Playback, meter: &Meter, topic: &Topic) -> Result<Reply, Halt> {
    let asked = playback.elapsed();
    playback.wait(SIMULATED_PAUSE)?;
    let so = match *topic {
        Topic::Reading { ref limit, .. } => {
            let reading = meter(Some(limit));
            return Ok(
                reading.map_or(Reply::Unable, |value| Reply::Number(value - 0.05, value + 0.05))
            );
        }
        Topic::Inspection(_) => meter(None).is_some(),
        Topic::State(signal, aspect) => {
            in_view(playback, signal, aspect).holds_at(asked + SIMULATED_PAUSE / 4)
        }
        Topic::Change(signal, aspect, due) => {
            // A message stays on the telephone.
            let crossings = playback.installation.signals.crossings.iter();
            let kept = crossings.flat_map(|ports| &ports.messages).any(|(_, id)| *id == signal);
            let since = if kept { playback.log.recording.block_began() } else { asked };
            let has_come =
                |playback: &Playback| in_view(playback, signal, aspect).first(since).is_some();
            let due = playback.log.began + due;
            while !has_come(playback) && playback.log.known() <= due {
                playback.play_past(due, &[signal])?;
            }
            has_come(playback)
        }
    };
    Ok(if so { Reply::Yes } else { Reply::No })
}
