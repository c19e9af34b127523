//! Fits the procedures to a site: one scenario for each variant, with its id and its steps.

use super::catalogue::Catalogue;
use super::conditions::{Condition, choose_from};
use super::each::{Dimension, Variant};
use super::feature::{Feature, Outline, slug};
use super::keyword::{Keyword, keywords};
use super::scenario::{Obstacle, Scenario};
use super::step::Step;
use super::steps::Parsed;
use crate::input::{Mistake, Problem, Problems, bounds, fold};
use pzs_judge::ScenarioInfo;
use pzs_locales::{Text, joined, text};
use pzs_model::site::Site;
use std::collections::HashSet;

/// Of a scenario's variants, only the first has this tag.
const SMOKE: &str = "smoke";

/// What an outline's tags say.
#[derive(Default)]
struct Tags {
    id: Option<String>,
    dimensions: Vec<&'static Dimension>,
    requirements: Vec<String>,
    /// Those that a run can select by.
    plain: Vec<String>,
    not_applicable: Option<Text>,
}

impl Tags {
    fn add(&mut self, tag: &str, catalogue: &Catalogue, site: &Site) -> Result<(), Mistake> {
        let (key, value) = tag.split_once(':').unwrap_or((tag, ""));
        match fold(key).as_str() {
            "id" if value.is_empty() => {
                return Err(Mistake::new(text!("id-is-empty"), text!("write-id")));
            }
            "id" => {
                self.id = Some(
                    self.id.take().map_or(value.to_owned(), |outer| format!("{outer}/{value}")),
                )
            }
            "each" => self.dimensions.push(Dimension::named(value)?),
            key @ ("with" | "without") => {
                let against = Condition::named(value)?.against(site, key == "with");
                self.not_applicable = self.not_applicable.take().or(against);
            }
            "site" if fold(value) == fold(&site.id).replace(' ', "") => {}
            "site" => self.not_applicable = Some(text!("written-for-site", site = value)),
            "req" => {
                let listed = catalogue
                    .requirements
                    .iter()
                    .find(|listed| listed.requirement.id == value)
                    .ok_or_else(|| {
                        let known = catalogue
                            .requirements
                            .iter()
                            .map(|listed| listed.requirement.id.as_str());
                        Mistake::new(
                            text!("requirement-unlisted", id = value),
                            choose_from(value, known),
                        )
                    })?;
                self.requirements.extend(listed.applies_to(site).then(|| value.to_owned()));
                self.plain.push(tag.to_owned());
            }
            key if matches!(key, "allow.skipped" | "serial" | "retry")
                || key.starts_with("retry(")
                || key.starts_with("retry.") =>
            {
                return Err(Mistake::new(text!("tag-not-honoured", tag), text!("remove-tag")));
            }
            _ => self.plain.push(tag.to_owned()),
        }
        Ok(())
    }

    /// Every combination of the dimensions' variants.
    fn variants(&mut self, site: &Site) -> Vec<Vec<Variant>> {
        let mut all = vec![Vec::new()];
        for dimension in &self.dimensions {
            let variants = (dimension.variants)(site);
            if variants.is_empty() {
                self.not_applicable.get_or_insert_with(|| dimension.lacking());
            }
            let longer = |known: &Vec<Variant>| {
                variants
                    .iter()
                    .map(|variant| [&known[..], std::slice::from_ref(variant)].concat())
                    .collect::<Vec<_>>()
            };
            all = all.iter().flat_map(longer).take(bounds::MAX_SCENARIOS + 1).collect();
        }
        if self.not_applicable.is_some() { vec![Vec::new()] } else { all }
    }
}

pub fn scenarios(catalogue: &Catalogue, site: &Site) -> Result<Vec<Scenario>, Problems> {
    let (mut problems, mut scenarios, mut ids) = (Problems::default(), Vec::new(), HashSet::new());
    for feature in &catalogue.features {
        for outline in &feature.outlines {
            let at = |line: usize| {
                move |Mistake { cause, remedy }| feature.source.problem_on_line(line, cause, remedy)
            };
            let mut tags = Tags::default();
            for (tag, line) in &outline.tags {
                problems
                    .keep(tags.add(tag, catalogue, site).map_err(at(line_of(tag, feature, *line))));
            }
            for variants in tags.variants(site) {
                let Some(mut scenario) =
                    problems.keep(variant(feature, outline, &tags, &variants, site))
                else {
                    break;
                };
                let id = scenario.info.id.clone();
                if tags.id.is_some() && outline.row.is_none() && ids.contains(&id) {
                    problems.push(at(outline.line)(Mistake::new(
                        text!("id-is-taken", id),
                        text!("give-own-id"),
                    )));
                }
                let mut others = std::iter::once(id.clone())
                    .chain((2..).map(|number: usize| format!("{id}-{number}")));
                scenario.info.id = others.find(|id| !ids.contains(id)).unwrap_or_default();
                ids.insert(scenario.info.id.clone());
                scenarios.push(scenario);
                tags.plain.retain(|tag| tag != SMOKE);
            }
            if scenarios.len() > bounds::MAX_SCENARIOS {
                let remedy = text!("scenario-limit", most = bounds::MAX_SCENARIOS);
                return Err(
                    at(outline.line)(Mistake::new(text!("too-many-scenarios"), remedy)).into()
                );
            }
        }
    }
    problems.or(scenarios)
}

/// The nearest line above its heading that has the tag.
fn line_of(tag: &str, feature: &Feature, heading: usize) -> usize {
    let above: Vec<_> = feature.source.text().lines().take(heading).collect();
    above
        .iter()
        .rposition(|line| line.contains(&format!("@{tag}")))
        .map_or(heading, |index| index + 1)
}

fn variant(
    feature: &Feature,
    outline: &Outline,
    tags: &Tags,
    variants: &[Variant],
    site: &Site,
) -> Result<Scenario, Problem> {
    let value = |name: &str| {
        let mut values = variants.iter().flat_map(|variant| &variant.values);
        values.find(|(has, _)| *has == name).map(|(_, value)| value.clone())
    };
    let parsed: Vec<_> = outline.steps.iter().map(|(step, _)| step.filled(&value)).collect();
    let both = parsed.iter().any(Parsed::needs_neighbour);
    let alone = (both && site.neighbour.is_none()).then(|| text!("site-has-no-neighbour"));
    let not_applicable = tags.not_applicable.clone().or(alone);
    let fitted = parsed.iter().zip(&outline.steps).filter(|_| not_applicable.is_none()).map(
        |(step, (_, line))| {
            step.on(site).map_err(|Mistake { cause, remedy }| {
                feature.source.problem_on_line(*line, cause, remedy)
            })
        },
    );
    let steps: Vec<Step> = fitted.collect::<Result<_, _>>()?;

    let stem = std::path::Path::new(feature.source.name())
        .file_stem()
        .unwrap_or_default()
        .to_string_lossy();
    let name = if outline.name.is_empty() { "scenario" } else { &outline.name };
    let own = tags.id.clone().unwrap_or_else(|| format!("{}/{name}", slug(&stem)));
    let id: Vec<_> = std::iter::once(own)
        .chain(outline.row.clone())
        .chain(variants.iter().map(|it| it.key.clone()))
        .collect();
    let labels =
        variants.iter().map(|variant| variant.label.clone()).reduce(|a, b| joined!("{}, {}", a, b));
    let keywords = keywords(parsed.iter().map(Parsed::kind));
    let worded = |(step, keyword): (&Parsed, Keyword)| joined!("{} {}", keyword, step.text());
    let gherkin = parsed.iter().zip(&outline.steps).map(|(step, &(_, line))| gherkin::Step {
        position: gherkin::LineCol { line, col: 1 },
        ..step.for_cucumber()
    });
    Ok(Scenario {
        info: ScenarioInfo {
            id: id.join("/"),
            feature: feature.title.clone(),
            title: labels
                .map_or(outline.title.clone(), |labels| joined!("{} ({})", outline.title, labels)),
            tags: tags.plain.clone(),
            requirements: tags.requirements.clone(),
            steps: parsed.iter().zip(keywords).map(worded).collect(),
            estimate: 0.0,
        },
        paced: parsed.iter().map(|step| step.lets_pass(site)).collect(),
        steps,
        crossings: 1 + usize::from(both),
        obstacle: not_applicable.map(Obstacle::NotApplicable),
        needs_person: false,
        needs_hardware: false,
        source: feature.source.clone(),
        gherkin: gherkin.collect(),
    })
}
