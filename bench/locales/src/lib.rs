//! Every text that a user reads. The words are in the Fluent files of `en/` and `cs/`.
//!
//! [`text!`] makes a [`Text`]: a message with its arguments, which is worded only where it is shown
//! or stored. A message that does not exist, or that takes other arguments, does not compile.
//!
//! ```
//! # use pzs_locales::{Lang, text};
//! assert_eq!(text!("seconds", value = 1.5).get(Lang::Cs), "1,5 s");
//! ```
//!
//! ```compile_fail,E0080
//! pzs_locales::text!("secnods", value = 1.5);
//! ```
//!
//! ```compile_fail,E0080
//! pzs_locales::text!("seconds", amount = 1.5);
//! ```

mod lang;
mod message;
mod text;

pub use lang::Lang;
pub use message::Message;
pub use text::{Text, ToText};

/// `message!("boom", name)`: the message of that id, which must have exactly those variables.
#[macro_export]
macro_rules! message {
    ($id:literal $(, $name:ident)* $(,)?) => {{
        const MESSAGE: $crate::Message = match $crate::Message::find($id) {
            Some(message) if message.takes(&[$(stringify!($name)),*]) => message,
            Some(_) => panic!(concat!("the message `", $id, "` has other variables")),
            None => panic!(concat!("bench/locales/en has no message `", $id, "`")),
        };
        MESSAGE
    }};
}

/// `text!("boom", name = barrier.name)`. An argument with no value is the variable of its name.
#[macro_export]
macro_rules! text {
    ($id:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        $crate::Text::of(
            $crate::message!($id $(, $name)*),
            vec![$((stringify!($name), $crate::text!(@value $name $($value)?))),*],
        )
    };
    (@value $name:ident) => { $crate::ToText::to_text(&$name) };
    (@value $name:ident $value:expr) => { $crate::ToText::to_text(&$value) };
}

/// `joined!("{} ({})", title, label)`: texts put together with nothing but punctuation.
#[macro_export]
macro_rules! joined {
    ($layout:literal $(, $part:expr)* $(,)?) => {
        $crate::Text::from_fn(|lang| format!($layout $(, $crate::ToText::to_text(&$part).get(lang))*))
    };
}
