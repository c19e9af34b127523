//! One feature file, parsed and linted, but not yet fitted to a site.

use super::keyword::Keyword;
use super::lines::{self, FeatureLine};
use super::step::Kind;
use super::steps::{Parsed, suggestions};
use super::written::Written;
use crate::input::{Problem, Problems, Source, bounds, fold};
use gherkin::{GherkinEnv, StepType};
use pzs_locales::{Lang, Text, ToText, joined, text};

pub struct Feature {
    pub source: Source,
    pub title: Text,
    pub outlines: Vec<Outline>,
}

/// A scenario, or one row of its examples.
pub struct Outline {
    pub line: usize,
    pub title: Text,
    /// Its own and inherited, without `@`, each with the line of its heading.
    pub tags: Vec<(String, usize)>,
    /// What tells it from others, if it has no `@id:`; and the cells of its row.
    pub name: String,
    pub row: Option<String>,
    /// Each with its line. The first proves the state of rest.
    pub steps: Vec<(Written, usize)>,
}

/// Lower-case letters and digits, with a dash for whatever else was between them.
pub fn slug(words: &str) -> String {
    fold(words)
        .split(|c: char| !c.is_alphanumeric())
        .filter(|it| !it.is_empty())
        .collect::<Vec<_>>()
        .join("-")
}

struct Linter<'a> {
    source: &'a Source,
    lang: Lang,
    lines: Vec<FeatureLine<'a>>,
    problems: Problems,
    outlines: Vec<Outline>,
}

/// What a scenario takes from the feature and the rule round it.
#[derive(Clone, Default)]
struct Inherited<'a> {
    tags: Vec<(String, usize)>,
    steps: Vec<&'a gherkin::Step>,
}

impl<'a> Inherited<'a> {
    fn with(
        &self,
        tags: &[String],
        line: usize,
        steps: impl IntoIterator<Item = &'a gherkin::Step>,
    ) -> Self {
        let mut more = self.clone();
        more.tags.extend(tags.iter().map(|tag| (tag.clone(), line)));
        more.steps.extend(steps);
        more
    }
}

impl Feature {
    pub fn read(source: &Source) -> Result<Self, Problems> {
        within_bounds(source)?;
        let (lang, lines) = lines::read(source)?;
        let mut linter =
            Linter { source, lang, lines, problems: Problems::default(), outlines: Vec::new() };
        let feature = linter.parse()?;
        let background = |background: &'_ Option<gherkin::Background>| {
            background.iter().flat_map(|it| it.steps.clone()).collect::<Vec<_>>()
        };
        let common = background(&feature.background);
        let inherited = Inherited::default().with(&feature.tags, feature.position.line, &common);
        feature.scenarios.iter().for_each(|scenario| linter.scenario(scenario, &inherited));
        for rule in &feature.rules {
            let common = background(&rule.background);
            let inherited = inherited.with(&rule.tags, rule.position.line, &common);
            rule.scenarios.iter().for_each(|scenario| linter.scenario(scenario, &inherited));
            if rule.scenarios.is_empty() {
                linter.refuse(
                    rule.position.line,
                    text!("rule-has-no-scenario"),
                    text!("add-scenario-to-rule"),
                );
            }
        }
        if feature.scenarios.is_empty() && feature.rules.is_empty() {
            let remedy = text!("add-scenario", keyword = Keyword::Scenario.word(lang));
            linter.refuse(feature.position.line, text!("feature-has-no-scenario"), remedy);
        }
        let title = linter.title(&feature.name, feature.position.line);
        linter.problems.or(Self { source: source.clone(), title, outlines: linter.outlines })
    }
}

fn within_bounds(source: &Source) -> Result<(), Problem> {
    let long = source
        .text()
        .lines()
        .position(|line| line.chars().count() > bounds::MAX_FEATURE_LINE_LENGTH);
    if let Some(index) = long {
        let remedy = text!("line-length-limit", most = bounds::MAX_FEATURE_LINE_LENGTH);
        return Err(source.problem_on_line(index + 1, text!("line-too-long"), remedy));
    }
    if source.text().lines().count() > bounds::MAX_FEATURE_LINES {
        let remedy = text!("feature-length-limit", most = bounds::MAX_FEATURE_LINES);
        return Err(source.problem_on_line(
            bounds::MAX_FEATURE_LINES + 1,
            text!("feature-too-long"),
            remedy,
        ));
    }
    Ok(())
}

impl Linter<'_> {
    fn refuse(&mut self, line: usize, cause: impl ToText, remedy: impl ToText) {
        self.problems.push(self.source.problem_on_line(line, cause, remedy));
    }

    fn parse(&self) -> Result<gherkin::Feature, Problem> {
        let feature = Keyword::Feature.word(self.lang);
        if !self.lines.iter().any(|line| matches!(line, FeatureLine::Heading(Keyword::Feature, _)))
        {
            return Err(self.source.problem_on_line(
                1,
                text!("file-has-no-feature"),
                text!("begin-with-feature", keyword = feature),
            ));
        }
        self.even_rows()?;
        let text: String = self.lines.iter().map(|line| line.for_gherkin() + "\n").collect();
        gherkin::Feature::parse(text, GherkinEnv::default()).map_err(|error| {
            // The error keeps its position to itself, but for its message.
            let message = error.to_string();
            let line =
                message.split(|c: char| !c.is_ascii_digit()).find_map(|digits| digits.parse().ok());
            let [background, scenario, examples] =
                [Keyword::Background, Keyword::Scenario, Keyword::Examples]
                    .map(|it| it.word(self.lang));
            let remedy = text!("order-of-feature-file", feature, background, scenario, examples);
            self.source.problem_on_line(line.unwrap_or(1), text!("line-out-of-place"), remedy)
        })
    }

    /// Gherkin drops a cell too many.
    fn even_rows(&self) -> Result<(), Problem> {
        let mut columns = None;
        for (index, line) in self.lines.iter().enumerate() {
            match line {
                FeatureLine::Heading(..) => columns = None,
                FeatureLine::Row(row) => {
                    let bars = row.replace("\\\\", "").replace("\\|", "").matches('|').count();
                    let expected = *columns.get_or_insert(bars);
                    if bars != expected || !row.ends_with('|') {
                        let remedy = text!("even-out-rows");
                        return Err(self.source.problem_on_line(
                            index + 1,
                            text!("row-does-not-fit"),
                            remedy,
                        ));
                    }
                }
                _ => {}
            }
        }
        Ok(())
    }

    fn title(&self, typed: &str, line: usize) -> Text {
        let above = self.lines[..line - 1].iter().rev();
        let mut above = above.take_while(|line| {
            matches!(
                line,
                FeatureLine::Tags(_) | FeatureLine::Comment(_) | FeatureLine::Translation(..)
            )
        });
        match above.find(|line| matches!(line, FeatureLine::Translation(..))) {
            Some(FeatureLine::Translation(Lang::En, en)) => Text::translated(*en, typed),
            Some(FeatureLine::Translation(Lang::Cs, cs)) => Text::translated(typed, *cs),
            _ => Text::same(typed),
        }
    }

    fn scenario(&mut self, scenario: &gherkin::Scenario, inherited: &Inherited) {
        let line = scenario.position.line;
        let whole = inherited.with(&scenario.tags, line, &scenario.steps);
        if scenario.steps.is_empty() {
            return self.refuse(line, text!("scenario-has-no-steps"), text!("add-steps"));
        }
        if scenario.examples.is_empty() {
            return self.outline(scenario, &whole, &[], &[]);
        }
        for examples in &scenario.examples {
            let (line, rows) = (
                examples.position.line,
                examples.table.as_ref().map_or(&[][..], |table| &table.rows),
            );
            let Some((header, rows)) = rows.split_first().filter(|(_, rows)| !rows.is_empty())
            else {
                self.refuse(line, text!("examples-have-no-rows"), text!("add-examples-row"));
                continue;
            };
            if let Some((_, twice)) =
                header.iter().enumerate().find(|(index, name)| header[..*index].contains(name))
            {
                self.refuse(
                    line,
                    text!("examples-column-twice", name = twice),
                    text!("name-each-examples-column"),
                );
            }
            let whole = whole.with(&examples.tags, line, []);
            rows.iter().for_each(|row| self.outline(scenario, &whole, header, row));
        }
    }

    fn outline(
        &mut self,
        scenario: &gherkin::Scenario,
        whole: &Inherited,
        header: &[String],
        row: &[String],
    ) {
        let fill = |words: &str| {
            header.iter().zip(row).fold(words.to_owned(), |words, (name, cell)| {
                words.replace(&format!("<{name}>"), cell)
            })
        };
        let line = scenario.position.line;
        let parsed: Vec<_> =
            whole.steps.iter().map(|step| self.step(step, &fill(&step.value))).collect();
        let Some(mut steps) = parsed.into_iter().collect::<Option<Vec<_>>>() else { return };
        if !matches!(steps[0].0.kind(), Kind::Rest(_)) || whole.steps[0].ty == StepType::Then {
            steps.insert(0, (Written::Step(Parsed::at_rest()), line));
        }
        if !steps[1..].iter().any(|(step, _)| step.kind().judges()) {
            let remedy = text!("add-check", keyword = Keyword::Then.word(self.lang));
            return self.refuse(line, text!("scenario-checks-nothing"), remedy);
        }
        let plain = self.title(&scenario.name, line);
        let mut title = Text::translated(fill(plain.get(Lang::En)), fill(plain.get(Lang::Cs)));
        if title == plain && !row.is_empty() {
            title = joined!("{} ({})", plain, row.join(", "));
        }
        let row = (!row.is_empty()).then(|| slug(&row.join(" ")));
        self.outlines.push(Outline {
            line,
            title,
            tags: whole.tags.clone(),
            name: slug(plain.get(Lang::En)),
            row,
            steps,
        });
    }

    fn step(&mut self, step: &gherkin::Step, words: &str) -> Option<(Written, usize)> {
        let line = step.position.line;
        let Some(parsed) = Written::of(words) else {
            let checks = (step.ty != StepType::Given).then_some(step.ty == StepType::Then);
            let likely = suggestions(words, self.lang, checks)
                .into_iter()
                .filter(|(likeness, _)| *likeness > 0.2);
            let likely = likely
                .map(|(_, step)| Text::same(step))
                .reduce(|one, other| text!("one-or-other", one, other));
            let listed =
                self.lang.pick(text!("steps-are-listed"), text!("steps-in-czech-are-listed"));
            let remedy =
                likely.map(|meant| text!("was-it-meant", meant)).into_iter().chain([listed]);
            self.refuse(line, text!("no-such-step", words), Text::join(remedy, " "));
            return None;
        };
        let starred = matches!(self.lines[line - 1], FeatureLine::Step(Keyword::Any, _));
        let (cause, belongs) = match (parsed.kind(), step.ty) {
            (Kind::Check, StepType::When) if !starred => {
                (text!("check-among-actions"), Keyword::Then)
            }
            (Kind::Action, StepType::Then) if !starred => {
                (text!("action-among-checks"), Keyword::When)
            }
            _ => return Some((parsed, line)),
        };
        self.refuse(line, cause, text!("begin-step-with", keyword = belongs.word(self.lang)));
        None
    }
}
