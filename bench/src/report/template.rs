//! What the HTML templates word their messages with.

use super::escape::escape;
use minijinja::value::{Kwargs, Value};
use minijinja::{Environment, Error, ErrorKind};
use pzs_locales::{Lang, Message, Text, ToText};

/// Gives the templates the function `t`, which takes a message's id and its variables by name.
pub fn add_messages(templates: &mut Environment, lang: Lang) {
    templates.add_function("t", move |id: &str, arguments: Kwargs| word(id, &arguments, lang));
}

/// An argument may be markup from a macro. The others are then escaped here, since the whole no
/// longer will be.
fn word(id: &str, arguments: &Kwargs, lang: Lang) -> Result<Value, Error> {
    let message = Message::find(id)
        .ok_or_else(|| Error::new(ErrorKind::InvalidOperation, format!("no message `{id}`")))?;
    let values = message.variables().iter().map(|&name| Ok((name, arguments.get::<Value>(name)?)));
    let values = values.collect::<Result<Vec<_>, Error>>()?;
    let markup = values.iter().any(|(_, value)| value.is_safe());
    let text = |value: &Value| match value.as_usize() {
        Some(count) => count.to_text(),
        None if value.is_none() => Text::default(),
        None if markup && !value.is_safe() => Text::same(escape(&value.to_string())),
        None => Text::same(value.to_string()),
    };
    let texts = values.iter().map(|(name, value)| (*name, text(value))).collect();
    let words = Text::of(message, texts).get(lang).to_owned();
    Ok(if markup { Value::from_safe_string(words) } else { words.into() })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_argument_is_escaped_once_whether_or_not_another_is_markup() {
        let mut templates = Environment::new();
        add_messages(&mut templates, Lang::En);
        let render = |source| templates.render_named_str("page.html", source, ()).unwrap();
        assert_eq!(
            render(r#"{{ t("list", others="<b>", last="<i>") }}"#),
            "&lt;b&gt; and &lt;i&gt;"
        );
        assert_eq!(
            render(r#"{{ t("list", others="<b>"|safe, last="<i>") }}"#),
            "<b> and &lt;i&gt;"
        );
    }
}
