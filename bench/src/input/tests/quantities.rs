use super::{assert_says, seeded};
use crate::input::quantity::*;
use proptest::prelude::*;
use pzs_time::Time;

#[test]
fn a_position_takes_a_comma_and_km_on_either_side() {
    for words in ["33.342", "33,342", "km 33,342", "KM33.342", "33,342 km", "km\u{A0}33,342"] {
        assert_eq!(km(words).unwrap().metres(), 33342.0, "{words}");
    }
    assert_eq!(km("–0,150").unwrap().metres(), -150.0);
}

#[test]
fn a_position_in_metres_is_refused() {
    for words in ["33342", "33 342", "1 342"] {
        assert_says(&km(words).unwrap_err().to_string(), "looks like metres");
    }
}

#[test]
fn times_and_lengths_are_read_as_engineers_type_them() {
    for (words, millis) in [
        ("44,26s", 44_260),
        ("7 min", 420_000),
        ("7 minut", 420_000),
        ("8 hod", 28_800_000),
        ("2MS", 2),
        ("0", 0),
    ] {
        assert_eq!(time(words), Ok(Time::from_millis(millis)), "{words}");
    }
    for (words, metres) in
        [("550m", 550.0), ("1 107 m", 1107.0), ("1\u{202F}107,5 m", 1107.5), ("1,5 km", 1500.0)]
    {
        assert_eq!(length(words).unwrap().0, metres, "{words}");
    }
    assert_eq!(speed("90 km/hod").unwrap().kmh, 90.0);
    assert_eq!(speed("10 m/s").unwrap().kmh, 36.0);
    assert_eq!(per_minute("1 Hz"), Ok(60.0));
    assert_eq!(ohms("15 \u{2126}"), Ok(15.0));
}

#[test]
fn a_doubtful_quantity_is_refused_with_its_cause() {
    for (words, cause) in [
        ("25", "has no unit"),
        ("7 m", "is not a time"),
        ("-3 s", "negative"),
        ("1.107,5 s", "more than one decimal mark"),
        ("2 5 s", "not a number"),
        ("24-26 s", "not a number"),
        ("1e3 s", "is not a time"),
        ("inf s", "is not a time"),
        ("1 min 30 s", "is not a time"),
        ("1001 h", "the limit is 1000 h"),
    ] {
        assert_says(&time(words).unwrap_err().to_string(), cause);
    }
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn every_spelling_of_a_length_reads_the_same(
        whole in 0u32..99_999, hundredths in 0u32..100, comma: bool, grouped: bool, spaced: bool,
    ) {
        let digits = if grouped && whole > 999 {
            format!("{} {:03}", whole / 1000, whole % 1000)
        } else {
            whole.to_string()
        };
        let (mark, space) = (if comma { ',' } else { '.' }, if spaced { " " } else { "" });
        let read = length(&format!("{digits}{mark}{hundredths:02}{space}m")).unwrap();
        prop_assert!((read.0 - f64::from(whole * 100 + hundredths) / 100.0).abs() < 1e-9);
    }

    #[test]
    fn no_words_give_a_panic_or_an_impossible_value(words in "[0-9 ,.+–kmsh/\u{A0}µé-]{0,12}") {
        prop_assert!(number(&words).map_or(true, f64::is_finite));
        prop_assert!(time(&words).map_or(true, |time| time >= Time::ZERO));
        prop_assert!(km(&words).map_or(true, |km| km.km().abs() <= 2000.0));
    }
}
