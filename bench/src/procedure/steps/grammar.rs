//! Wordings with typed parameters, and the values that stand for those in a step.

use crate::input::Mistake;
use pzs_locales::{Lang, Message, Text, text};
use pzs_model::site::Site;

/// A type that a step can take.
pub trait Parameter: Sized + 'static {
    const FORM: Form<Self>;
}

pub enum Form<T: 'static> {
    Choice(&'static [Phrase<T>]),
    /// Of something that the site has.
    Name(About, fn(&str, &Site) -> Result<T, Mistake>),
    Words(About, fn(&str) -> T),
    Quantity(About, fn(&str) -> Result<T, Mistake>),
}

/// What `steps` says of a parameter, and a value that could stand there.
#[derive(Clone, Copy)]
pub struct About(pub Message, pub &'static str);

/// A wording, and what it means on a site.
pub struct Phrase<T> {
    pub wording: Wording,
    /// Takes a value for each of the wording's slots, in their order.
    pub read: fn(&[Value], &Site) -> Result<T, Mistake>,
}

/// `phrase!("id", |site, boom: Boom| …)`. The message must have exactly those variables.
macro_rules! phrase {
    ($id:literal, |$site:pat_param $(, $name:ident: $type:ty)*| $means:expr) => {{
        use $crate::procedure::steps::grammar;
        grammar::Phrase {
            wording: grammar::Wording {
                message: pzs_locales::message!($id $(, $name)*),
                slots: &[$(grammar::Slot::of::<$type>(stringify!($name))),*],
            },
            read: |_values, site| {
                let mut _values = _values.iter();
                $(let $name: $type = grammar::read(_values.next(), site)?;)*
                let $site = site;
                Ok($means)
            },
        }
    }};
}
pub(super) use phrase;

#[derive(Clone, Copy)]
pub struct Wording {
    pub message: Message,
    pub slots: &'static [Slot],
}

/// A variable of a wording.
#[derive(Clone, Copy)]
pub struct Slot {
    pub name: &'static str,
    pub syntax: fn() -> Syntax,
}

/// A [`Form`] without its meaning.
pub enum Syntax {
    Choice(Vec<Wording>),
    /// One word, or several in quotes.
    Quoted(About),
    Quantity(About),
}

impl Slot {
    pub const fn of<T: Parameter>(name: &'static str) -> Self {
        let syntax = || match T::FORM {
            Form::Choice(phrases) => Syntax::Choice(phrases.iter().map(|it| it.wording).collect()),
            Form::Name(about, _) | Form::Words(about, _) => Syntax::Quoted(about),
            Form::Quantity(about, _) => Syntax::Quantity(about),
        };
        Self { name, syntax }
    }

    /// The first value that it can take.
    pub fn sample(self) -> Value {
        let given = match (self.syntax)() {
            Syntax::Choice(phrases) => Given::Phrase(phrases[0], phrases[0].samples()),
            Syntax::Quoted(About(_, typed)) | Syntax::Quantity(About(_, typed)) => {
                Given::Typed(typed.to_owned())
            }
        };
        Value { slot: self, given }
    }
}

/// What stood for one parameter.
#[derive(Clone)]
pub struct Value {
    pub slot: Slot,
    pub given: Given,
}

#[derive(Clone)]
pub enum Given {
    Phrase(Wording, Vec<Value>),
    Typed(String),
    /// `<head>`, in a scenario that has not been expanded.
    Placeholder(String),
}

pub fn read<T: Parameter>(value: Option<&Value>, site: &Site) -> Result<T, Mistake> {
    let unfilled =
        |name: &str| Mistake::new(text!("placeholder-unfilled", name), text!("fill-placeholder"));
    match (value.map(|value| &value.given), T::FORM) {
        (Some(Given::Phrase(wording, values)), Form::Choice(phrases)) => {
            let phrase = phrases.iter().find(|phrase| phrase.wording.message == wording.message);
            (phrase.ok_or_else(|| unfilled(wording.message.id()))?.read)(values, site)
        }
        (Some(Given::Typed(name)), Form::Name(_, read)) => read(name, site),
        (Some(Given::Typed(words)), Form::Words(_, read)) => Ok(read(words)),
        (Some(Given::Typed(number)), Form::Quantity(_, read)) => read(number),
        // A site may give a thing a name that looks like a placeholder.
        (Some(Given::Placeholder(name)), Form::Name(_, read)) => {
            read(name, site).map_err(|_| unfilled(name))
        }
        (Some(Given::Typed(name) | Given::Placeholder(name)), _) => Err(unfilled(name)),
        _ => Err(unfilled("")),
    }
}

impl Wording {
    /// With each parameter as `{name}`.
    pub fn template(self, lang: Lang) -> String {
        let braced =
            self.slots.iter().map(|slot| (slot.name, Text::same(format!("{{{}}}", slot.name))));
        Text::of(self.message, braced.collect()).get(lang).to_owned()
    }

    pub fn with(self, values: &[Value]) -> Text {
        Text::of(self.message, values.iter().map(|value| (value.slot.name, value.text())).collect())
    }

    pub fn samples(self) -> Vec<Value> {
        self.slots.iter().map(|slot| slot.sample()).collect()
    }
}

impl Value {
    pub fn text(&self) -> Text {
        match &self.given {
            Given::Phrase(wording, values) => wording.with(values),
            Given::Typed(name) | Given::Placeholder(name)
                if matches!((self.slot.syntax)(), Syntax::Quoted(_)) =>
            {
                text!("quoted", name)
            }
            Given::Typed(number) => Text::from_fn(|lang| lang.decimals(number.replace(',', "."))),
            Given::Placeholder(name) => Text::same(name),
        }
    }
}
