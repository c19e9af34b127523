//! Features and tag expressions as text.

use super::*;

#[test]
fn the_catalogue_is_the_same_procedures_in_either_language() {
    let bench = Bench::new("P4582", Level::Axles);
    let infos = |catalogue: Catalogue| {
        let scenarios = expand::scenarios(&catalogue, &bench.installation.site).unwrap();
        scenarios.into_iter().map(|scenario| scenario.info).collect::<Vec<_>>()
    };
    let built_in = infos(Catalogue::load(&[]).unwrap());
    assert!(built_in.iter().all(|info| info.title.get(Lang::En) != info.title.get(Lang::Cs)
        && info.feature.get(Lang::En) != info.feature.get(Lang::Cs)
        && !info.id.contains("-2/")));
    for lang in [Lang::En, Lang::Cs] {
        let files = catalogue::render(lang);
        let foreign = lang.pick("Když ", "When ");
        assert!(files.iter().all(|(_, text)| !text.contains(foreign)));
        assert_eq!(
            infos(
                Catalogue::of(
                    files.iter().map(|(name, text)| Source::built_in(name, text)).collect()
                )
                .unwrap()
            ),
            built_in
        );
    }
}

proptest::proptest! {
    #![proptest_config(crate::input::tests::seeded(400))]

    /// No slip of the pen may lose a step or a scenario in silence.
    #[test]
    fn a_damaged_feature_is_refused_or_keeps_every_step(at: proptest::sample::Index, junk in "[ a-zA-Zá:|@\"<\n-]{0,2}", cut in 0..3_usize, czech: bool) {
        let whole = if czech {
            "Požadavek: f\nScénář: a\nKdyž uplyne 1 s\nPak bílé světlo kmitá\nScénář: b\nPokud přejezd je v základním stavu\nKdyž síť vypadne\nPak přejezd zůstane otevřen\nA bílé světlo kmitá\n"
        } else {
            "Feature: f\nScenario: a\nWhen 1 s pass\nThen the white flashes\nScenario: b\nGiven the crossing is at rest\nWhen the mains is lost\nThen the crossing stays open\nAnd the white flashes\n"
        };
        let mut letters: Vec<_> = whole.chars().collect();
        let at = at.index(letters.len() - cut);
        // A step that has become the tail of a title is no longer a line.
        proptest::prop_assume!(!letters[at..at + cut].contains(&'\n'));
        letters.splice(at..at + cut, junk.chars());
        let text: String = letters.into_iter().collect();
        if let Ok(feature) = feature::Feature::read(&Source::built_in("f.feature", &text)) {
            let steps: Vec<_> = feature.outlines.iter().map(|outline| outline.steps.len()).collect();
            proptest::prop_assert_eq!(steps, [3, 4], "{}", text);
        }
    }

    #[test]
    fn no_tag_expression_panics(typed in "(@a|@b|not|and|or|[ ()\\\\@])*") {
        let info = pzs_judge::ScenarioInfo { tags: vec!["a".to_owned()], ..Default::default() };
        if let Ok(taken) = (Filter { tags: Some(typed), ids: Vec::new() }).apply(&[&info]) {
            proptest::prop_assert_eq!(taken, [true]);
        }
    }
}
