//! Asking a person, while the rig goes on being played and watched.

use super::flight::Pending;
use super::{Halt, Stage};
use crate::rig::{LeftDriven, Wire};
use pzs_judge::ManualAct;
use pzs_judge::trace::Cond;
use pzs_judge::{Answered, Aspect, Judge, Question, Reply, Topic};
use pzs_locales::{Text, joined, text};
use pzs_model::signal::{SignalId, Value};
use pzs_time::{Interval, Time};
use std::cell::Cell;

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

/// A person at a terminal or at the console. No call may block.
pub trait Operator: Send {
    /// Anything that was entered before this is no answer to it.
    fn show(&mut self, prompt: &Prompt);
    fn answer(&mut self) -> Option<Answer>;
    /// The prompt has been answered, or the scenario has ended.
    fn withdraw(&mut self);
}

/// Who works the manual signals and reads the meters.
pub enum Hands<'a> {
    Nobody,
    Person(&'a mut dyn Operator),
    /// On the virtual rig. It gives a meter's reading by the name of its limit, and nothing for
    /// an inspection that finds damage.
    Simulator(&'a (dyn Fn(Option<&str>) -> Option<f64> + Sync)),
}

impl Stage<'_> {
    pub fn has_hands(&self) -> bool {
        !matches!(self.cast.hands, Hands::Nobody)
    }

    fn put_to_person(&mut self, prompt: &Prompt) -> Result<Answer, Halt> {
        let nobody = || Halt::Unanswered(text!("it-needs-person-and-nobody"));
        let Hands::Person(person) = &mut self.cast.hands else { return Err(nobody()) };
        person.show(prompt);
        loop {
            let turn = self.turn(self.now() + ATTENTION);
            let Hands::Person(person) = &mut self.cast.hands else { return Err(nobody()) };
            if let Some(answer) = turn.map(|()| person.answer()).transpose() {
                person.withdraw();
                return answer;
            }
        }
    }

    /// Keeps a person's answer for the protocol, and gives the time from the prompt to it.
    fn converse(
        &mut self,
        prompt: Prompt,
        simulate: impl FnOnce(&mut Self) -> Result<Reply, Halt>,
    ) -> Result<(Reply, Interval), Halt> {
        let (asked, simulated) = (self.now(), matches!(self.cast.hands, Hands::Simulator(_)));
        let Answer { reply, remark } = match simulated {
            true => Answer { reply: simulate(self)?, remark: String::new() },
            false => self.put_to_person(&prompt)?,
        };
        let at = Interval::new(asked, self.now());
        self.deadline += at.width();
        let answer = match (reply, &prompt.expects) {
            (Reply::Number(low, high), Expects::Number(unit)) => {
                joined!("{} ± {} {}", f64::midpoint(low, high), (high - low) / 2.0, unit)
            }
            (Reply::Yes, Expects::Done) => text!("done"),
            (Reply::Yes, Expects::YesOrNo) => text!("yes"),
            (Reply::No, Expects::YesOrNo) => text!("no"),
            _ => Text::default(),
        };
        let unable = answer == Text::default();
        let answer = if unable { text!("cannot-be-done") } else { answer };
        let (from, to) = ((at.low - self.trace.start).secs(), (at.high - self.trace.start).secs());
        let why = text!("operator-could-not-do", prompt = prompt.text);
        self.log.manual.push(ManualAct {
            prompt: prompt.text,
            answer,
            remark,
            from,
            to,
            step: self.step,
            simulated,
        });
        if unable { Err(Halt::Unanswered(why)) } else { Ok((reply, at)) }
    }

    /// Has a person give a stimulus its value; a `button` springs back.
    pub(super) fn have_done(
        &mut self,
        signal: SignalId,
        value: Value,
        button: bool,
    ) -> Result<Interval, Halt> {
        let prompt = Prompt {
            text: self.cast.setting.words.instruction(signal, value),
            expects: Expects::Done,
        };
        let overtaken = text!("crossing-moved-on-before-confirmation", prompt = prompt.text);
        self.in_hand = Some(signal);
        let done = self.converse(prompt, |stage| {
            let pause = SIMULATED_PAUSE / 4;
            for value in std::iter::once(value).chain(button.then_some(Value::Bit(false))) {
                stage.wait_until(stage.now() + pause)?;
                // The bench does not learn of this write: it knows only the prompt and the answer.
                let write = Pending {
                    signal,
                    value,
                    due: stage.now(),
                    told: None,
                    punctual: false,
                    cue: None,
                };
                let id = stage.send(write, None);
                stage.flight.land(id, Interval::default());
            }
            stage.wait_until(stage.now() + pause * 2).map(|()| Reply::Yes)
        });
        if matches!(done, Ok(_) | Err(Halt::Unanswered(_))) {
            self.in_hand = None;
        }
        let (_, at) = done?;
        if self.block.by_hand.is_empty() {
            self.log.notes.push(text!("safety-rules-cannot-be-judged"));
        }
        self.block.by_hand.push(at);
        self.edge(signal, value, at)?;
        if button {
            self.edge(signal, Value::Bit(false), Interval::exactly(at.high))?;
        }
        self.wait_until(at.high)?;
        let overtook = Cell::new(false);
        let ask = |judge: &Judge| overtook.set(judge.overtook(at));
        Judge::ask(self.cast.setting, 0, &self.trace, &self.block, ask);
        if overtook.get() && self.step.is_some() { Err(Halt::Overtaken(overtaken)) } else { Ok(at) }
    }

    /// What the bench cannot put back by itself, each with what a person must do about it.
    pub(super) fn left_by_hand(&self) -> Vec<LeftDriven> {
        let (wiring, setting) = (self.cast.wiring, self.cast.setting);
        let by_person = matches!(self.cast.hands, Hands::Person(_));
        let worked = wiring.iter().filter(|(id, wire)| wire.stimulus && wiring.is_manual(*id));
        let away = |(id, wire): &(SignalId, Wire)| {
            by_person && (self.values[id.0] != wire.rest || self.in_hand == Some(*id))
        };
        let left = worked.filter(away).map(|(id, wire)| LeftDriven {
            device: wiring.devices[wire.device].name.clone(),
            signals: vec![setting.signals.name(id).to_owned()],
            cause: setting.words.instruction(id, wire.rest),
        });
        left.collect()
    }

    pub(super) fn ask(&mut self, question: Question) -> Result<(), Halt> {
        let expects = match &question.topic {
            Topic::Reading(_, unit) => Expects::Number(unit.clone()),
            _ => Expects::YesOrNo,
        };
        let prompt = Prompt { text: question.text.clone(), expects };
        let (reply, at) = self.converse(prompt, |stage| stage.simulated_reply(&question.topic))?;
        self.block.waits.push(at);
        if let Topic::Change(signal, ..) = question.topic {
            self.block.seen_changing.push(signal);
        }
        self.block.answers.push(Answered { question, reply, at });
        self.wait_until(at.high)
    }

    /// The virtual rig shows the simulator a manual signal, though the judge may not look at it.
    fn really(&self, signal: SignalId, aspect: Aspect) -> Cond {
        match aspect {
            Aspect::On => self.trace.on(signal),
            Aspect::Off => self.trace.on(signal).not(),
            Aspect::Flashing => self.trace.flashing(signal),
        }
    }

    fn simulated_reply(&mut self, topic: &Topic) -> Result<Reply, Halt> {
        let asked = self.now();
        self.wait_until(asked + SIMULATED_PAUSE)?;
        let Hands::Simulator(meter) = self.cast.hands else { return Ok(Reply::Unable) };
        let so = match *topic {
            Topic::Reading(ref limit, _) => {
                return Ok(meter(Some(limit))
                    .map_or(Reply::Unable, |value| Reply::Number(value - 0.05, value + 0.05)));
            }
            Topic::Inspection => meter(None).is_some(),
            Topic::State(signal, aspect) => {
                self.really(signal, aspect).holds_at(asked + SIMULATED_PAUSE / 4)
            }
            Topic::Change(signal, aspect, due) => {
                // A message stays on the telephone.
                let crossings = self.cast.setting.signals.crossings.iter();
                let kept = crossings.flat_map(|ports| &ports.messages).any(|(_, id)| *id == signal);
                let asked = if kept { self.block.since } else { asked };
                while self.really(signal, aspect).first(asked).is_none() && self.trace.known <= due
                {
                    self.play_past(due, &[signal])?;
                }
                self.really(signal, aspect).first(asked).is_some()
            }
        };
        Ok(if so { Reply::Yes } else { Reply::No })
    }
}
