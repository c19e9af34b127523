use super::{assert_says, saved, seeded};
use crate::input::{Entries, Word};
use proptest::prelude::*;
use serde_json::{Value, json};

fn read(text: &str) -> Value {
    saved(text).unwrap().yaml().unwrap_or_else(|problem| panic!("{problem}"))
}

#[derive(Debug, Default, PartialEq, serde::Deserialize)]
#[serde(deny_unknown_fields, default)]
struct Channel {
    device: String,
    discrete_input: u16,
    invert: bool,
    threshold: f64,
    tags: Vec<String>,
}

fn refusal(text: &str) -> String {
    saved(text).unwrap().yaml::<Entries<Channel>>().unwrap_err().to_string()
}

#[test]
fn a_decimal_comma_in_braces_is_one_number() {
    assert_eq!(
        read("{ PB1: 32,225, PB2: km 33,332,PB3: 1 }"),
        json!({"PB1": 32.225, "PB2": "km 33.332", "PB3": 1})
    );
    assert_eq!(read("{ a: 44,26s, b: 1 107,5 m }"), json!({"a": "44.26s", "b": "1 107.5 m"}));
}

#[test]
fn decimal_commas_in_brackets_are_joined_where_spaces_or_units_tell_them_apart() {
    assert_eq!(read("[33,338, 33,346]"), json!([33.338, 33.346]));
    assert_eq!(read("[5 Ah, 12,5 Ah]"), json!(["5 Ah", "12.5 Ah"]));
}

#[test]
fn a_comma_that_separates_is_left_alone() {
    assert_eq!(read("[1,2]"), json!([1, 2]));
    assert_eq!(read("[1,2, 3]"), json!([1, 2, 3]));
    assert_eq!(read("[33.338,33.346]"), json!([33.338, 33.346]));
    assert_eq!(read("{ a: 1,2: b }"), json!({"a": 1, "2": "b"}));
    assert_eq!(read("{ a: \"1,2\" }"), json!({"a": "1,2"}));
}

#[test]
fn a_list_parted_by_semicolons_is_not_one_value() {
    for list in ["[A; B]", "[A;B]", "[33,338; 33,346]"] {
        let said = refusal(&format!("č:\n  tags: {list}"));
        assert_says(&said, "a semicolon does not part");
        assert_says(&said, "file.yaml:2:");
    }
    assert_eq!(read("{ a: ['A; B'], b: A; B }"), json!({"a": ["A; B"], "b": "A; B"}));
}

#[test]
fn typographic_quotes_delimit_a_value_but_stay_in_prose() {
    assert_eq!(read("„a: b“: [‘c, d’, “e\"]"), json!({"a: b": ["c, d", "e"]}));
    assert_eq!(read("a: „Zavřeno“ svítí – nebo „ne“"), json!({"a": "„Zavřeno“ svítí – nebo „ne“"}));
    assert_eq!(read("a: \"stav: „b“, c\""), json!({"a": "stav: „b“, c"}));
}

#[test]
fn tabs_indent_a_file_unless_spaces_do_too() {
    assert_eq!(read("a:\n\tb:\t1\n\tc:\n\t\td: 2"), json!({"a": {"b": 1, "c": {"d": 2}}}));
    assert_says(&refusal("a:\n  device: x\n\tinvert: true"), "indent with spaces only");
}

#[test]
fn a_key_may_have_another_letter_case() {
    let channel: Channel =
        saved("Device: io\nDISCRETE-INPUT: 3\ninvert: TRUE").unwrap().yaml().unwrap();
    assert_eq!(
        channel,
        Channel { device: "io".into(), discrete_input: 3, invert: true, ..Channel::default() }
    );
}

#[test]
fn a_key_in_two_letter_cases_is_a_repeated_key() {
    assert_says(&refusal("a: { device: x, Device: y }"), "is here twice");
}

#[test]
fn no_is_not_false_and_leading_zeros_stay() {
    assert_says(&refusal("a: { invert: NO }"), "normally open");
    assert_eq!(read("a: 00017"), json!({"a": "00017"}));
}

#[test]
fn all_unknown_and_repeated_keys_are_reported_at_once() {
    let said = refusal(
        "č: { devise: x, invert: true }\nb:\n  colour:\n    - red\n  invert: false\nb: {}\nc: { coil }",
    );
    for words in [
        "file.yaml:1:6",
        "did you mean `device`",
        ":3:3",
        "`colour`",
        ":6:1",
        "`b` is here twice",
        "`coil`",
    ] {
        assert_says(&said, words);
    }
    assert_eq!(said.matches("error:").count(), 4, "{said}");
}

#[test]
fn a_value_of_the_wrong_shape_is_explained() {
    for (text, cause) in [
        ("", "this file is empty"),
        ("# only a comment", "this file is empty"),
        ("a: { tags: x }", "`tags` needs a list"),
        ("a: 3", "`a` needs keys with values"),
        ("a: { device: [x] }", "`device` needs a single value"),
        ("a:\n  device:\n  invert: true", "`device` has no value"),
        ("a: { device:x }", "put a space after the colon"),
        (
            "a: { discrete_input: 70000 }",
            "`70000` is not a whole number that fits `discrete_input`",
        ),
        ("a: { threshold: 0, 5 }", "a comma has split a value"),
        ("a: { device: x", "not valid YAML"),
        ("```yaml\na: {}\n```", "a Markdown fence"),
        ("a: {}\n---\nb: {}", "a second document"),
    ] {
        assert_says(&refusal(text), cause);
    }
}

#[test]
fn deep_nesting_and_an_alias_bomb_are_refused() {
    assert_says(&refusal(&"[".repeat(100_000)), "nested too deeply");
    assert_says(&refusal(&format!("{}x", "- ".repeat(33))), "the limit is 32 levels");
    let levels = (1..30).map(|n| format!("a{n}: &a{n} [{}]\n", format!("*a{}, ", n - 1).repeat(9)));
    let bomb = format!("a0: &a0 [x]\n{}", String::from_iter(levels));
    let said = saved(bomb).unwrap().yaml::<Value>().unwrap_err().to_string();
    assert_says(&said, "more values or aliases than the bench takes");
}

#[test]
fn a_problem_underlines_its_word() {
    let source = saved("a: { žluť: kůň, b: c }").unwrap();
    let file: Entries<Entries<Word>> = source.yaml().unwrap();
    let said = source.problem_at(&file[0].1[0].1, "cause", "remedy").to_string();
    assert_says(&said, "1 | a: { žluť: kůň, b: c }\n  |            ^^^\n");
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn no_text_panics(pieces in prop::collection::vec(prop::sample::select(vec![
        "a", "Device", "invert", "č", ": ", ":", ",", ", ", "{", "}", "[", "]", "\n", "\n  ", "\t", "- ", "1", "5 m",
        "„", "“", "\"", "'", "#", "&x ", "*x", "? ", "|", "!t ", "~", "---",
    ]), 0..16)) {
        if let Err(problem) = saved(pieces.concat()).unwrap().yaml::<Entries<Channel>>() {
            prop_assert!(problem.to_string().contains("file.yaml"));
        }
    }
}

#[test]
fn problems_are_worded_in_czech_with_their_labels_and_lists() {
    #[derive(Debug, serde::Deserialize)]
    #[serde(deny_unknown_fields)]
    struct Switch {
        #[serde(rename = "on")]
        _on: Option<bool>,
        #[serde(rename = "off")]
        _off: Option<bool>,
    }
    let source = super::saved("colour: red\nsize: 2\n").unwrap();
    let said = source.yaml::<Switch>().unwrap_err().worded(pzs_locales::Lang::Cs);
    for words in ["chyba: klíč `colour`", "chyba: klíč `size`", "náprava: na výběr je: on a off"]
    {
        super::assert_says(&said, words);
    }
}
