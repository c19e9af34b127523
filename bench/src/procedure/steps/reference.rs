//! The step table for people: the reference, and "did you mean".

use super::grammar::{Given, Value};
use super::parameters::{self, PARAMETERS, Parameter};
use super::{Definition, Does, NEXT_DOOR, definitions, groups};
use crate::input::fold;
use pzs_locales::Lang;
use std::fmt::Write;
use std::sync::LazyLock;

const MOST_SUGGESTIONS: usize = 3;

fn keyword(does: Does, lang: Lang) -> &'static str {
    match does {
        Does::Rest(_) => lang.pick("Given", "Pokud"),
        Does::Act(_) | Does::Await(..) => lang.pick("When", "Když"),
        Does::Check(_) => lang.pick("Then", "Pak"),
    }
}

/// Every step whose wording in either language contains `filter`, then the parameters they use.
pub fn reference(lang: Lang, filter: &str) -> Option<String> {
    let wanted = |step: &&Definition| {
        [step.wording.en, step.wording.cs].iter().any(|it| fold(it).contains(&fold(filter)))
    };
    let mut page = String::new();
    for group in groups().filter(|group| group.steps.iter().any(|step| wanted(&step))) {
        let _ = writeln!(page, "{}", lang.pick(group.title[0], group.title[1]));
        for step in group.steps.iter().filter(wanted) {
            let _ = writeln!(page, "  {} {}", keyword(step.does, lang), step.wording.get(lang));
        }
        page.push('\n');
    }
    if page.is_empty() {
        return None;
    }
    if filter.is_empty() {
        let (title, then) =
            (lang.pick("The neighbour", "Sousední přejezd"), lang.pick("Then", "Pak"));
        let (prefix, any) =
            (lang.pick(NEXT_DOOR[0], NEXT_DOOR[1]), lang.pick("any check", "libovolná kontrola"));
        let _ = writeln!(page, "{title}\n  {then} {prefix} … ({any})\n");
    }
    page += lang.pick("Parameters\n", "Parametry\n");
    for parameter in &PARAMETERS {
        let name = format!("{{{}}}", parameter.name);
        if page.contains(&name) {
            let _ = writeln!(page, "  {name:<12} {}", choices(parameter, lang));
        }
    }
    Some(page)
}

fn choices(parameter: &'static Parameter, lang: Lang) -> String {
    let [en, cs, _] = parameter.about;
    let mut phrases: Vec<_> =
        parameter.phrases.iter().map(|phrase| phrase.wording.get(lang)).collect();
    phrases.dedup();
    if phrases.is_empty() {
        format!("{}: {}", lang.pick(en, cs), sample(parameter).word(lang))
    } else {
        phrases.join(" | ")
    }
}

/// The first value that a parameter can take.
fn sample(parameter: &'static Parameter) -> Value {
    let given = match parameter.phrases.first() {
        Some(phrase) => Given::Phrase(0, samples(phrase.wording.en)),
        None => Given::Typed(parameter.about[2].to_owned()),
    };
    Value { parameter, given }
}

fn samples(wording: &str) -> Vec<Value> {
    wording.split(['{', '}']).skip(1).step_by(2).filter_map(parameters::named).map(sample).collect()
}

pub(super) fn example(step: &Definition, lang: Lang) -> String {
    step.wording.with(&samples(step.wording.en)).get(lang).to_owned()
}

/// The steps that were most likely meant, the likeliest first, each with how like it the words are,
/// from 0 to 1. `checks` keeps to the checks, or to the actions.
pub fn suggestions(typed: &str, lang: Lang, checks: Option<bool>) -> Vec<(f64, String)> {
    /// As it is shown, and as it is compared.
    type Example = [String; 2];
    static EXAMPLES: LazyLock<Vec<(&Definition, [Example; 2])>> = LazyLock::new(|| {
        let worded = |step, lang| [example(step, lang), fold(&example(step, lang))];
        definitions()
            .map(|step| (step, [Lang::En, Lang::Cs].map(|lang| worded(step, lang))))
            .collect()
    });
    let typed = fold(typed);
    let fitting = EXAMPLES
        .iter()
        .filter(|(step, _)| checks.is_none_or(|checks| checks == step.does.judges()));
    let rated = fitting.map(|(_, [en, cs])| {
        let [example, folded] = lang.pick(en, cs);
        (strsim::sorensen_dice(&typed, folded), example)
    });
    let mut rated: Vec<_> = rated.collect();
    rated.sort_by(|a, b| b.0.total_cmp(&a.0));
    rated
        .into_iter()
        .take(MOST_SUGGESTIONS)
        .map(|(likeness, example)| (likeness, format!("`{example}`")))
        .collect()
}

#[cfg(test)]
mod tests {
    use super::super::Parsed;
    use super::*;
    use proptest::prelude::*;

    #[test]
    fn each_wording_is_its_own_step_in_both_languages_and_without_accents() {
        for step in definitions() {
            let names = |wording: &str| {
                let mut names: Vec<_> =
                    samples(wording).iter().map(|value| value.parameter.name).collect();
                names.sort_unstable();
                (names, wording.matches('{').count())
            };
            assert_eq!(names(step.wording.en), names(step.wording.cs), "{}", step.wording.en);
            for lang in [Lang::En, Lang::Cs] {
                let example = example(step, lang);
                assert_eq!(Parsed::new(&example).unwrap().text().get(lang), example);
                assert!(
                    std::ptr::eq(Parsed::new(&fold(&example)).unwrap().definition, step),
                    "{example}"
                );
            }
        }
    }

    #[test]
    fn a_slip_of_the_pen_gets_the_step_that_was_meant() {
        let (_, meant) =
            suggestions("the warnig starts in the reaction limit", Lang::En, None).remove(0);
        assert_eq!(meant, "`the warning starts within the reaction limit`");
    }

    #[test]
    fn czech_word_order_is_free_at_the_start_of_a_step() {
        for (typed, meant) in [
            ("je přejezd v základním stavu", "the crossing is at rest"),
            ("že přejezd je v základním stavu", "the crossing is at rest"),
            ("se přejezd uzavře", "the crossing closes"),
            ("začne výstraha v reakční době", "the warning starts within the reaction limit"),
            ("jede lokomotiva po směru km rychlostí 60 km/h", "a locomotive runs up at 60 km/h"),
        ] {
            assert_eq!(Parsed::new(typed).unwrap().text().get(Lang::En), meant);
        }
    }

    proptest! {
        #![proptest_config(crate::input::tests::seeded(300))]

        #[test]
        fn a_damaged_step_is_refused_or_reads_back_the_same(pick in any::<prop::sample::Index>(), at in any::<prop::sample::Index>(), junk in "[\"<>{},. 0-9a-zř-]{0,6}") {
            let steps: Vec<_> = definitions().collect();
            let mut letters: Vec<_> = example(steps[pick.index(steps.len())], Lang::Cs).chars().collect();
            let at = at.index(letters.len());
            letters.splice(at..=at, junk.chars());
            let site = crate::site::load("P4582", None).unwrap().site;
            if let Some(parsed) = Parsed::new(&letters.into_iter().collect::<String>()).filter(|parsed| parsed.on(&site).is_ok()) {
                prop_assert!(std::ptr::eq(Parsed::new(&parsed.text().get(Lang::En)).unwrap().definition, parsed.definition));
            }
        }
    }
}
