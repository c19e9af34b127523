//! Which scenarios a run takes.

use crate::input::{Problem, closest, fold};
use gherkin::tagexpr::TagOperation;
use pzs_judge::ScenarioInfo;
use pzs_locales::{Text, text};

/// Far above real use, and far below what would overflow the parser's stack.
const LONGEST_EXPRESSION: usize = 500;
const DEEPEST_BRACKETS: usize = 8;

#[derive(Clone, Debug, Default)]
pub struct Filter {
    /// A Cucumber tag expression.
    pub tags: Option<String>,
    /// Each is a scenario's id, or its beginning up to a `/`. With none, any scenario will do.
    pub ids: Vec<String>,
}

fn holds(expression: &TagOperation, tags: &[String]) -> bool {
    match expression {
        TagOperation::And(a, b) => holds(a, tags) && holds(b, tags),
        TagOperation::Or(a, b) => holds(a, tags) || holds(b, tags),
        TagOperation::Not(inner) => !holds(inner, tags),
        TagOperation::Tag(wanted) => tags.iter().any(|tag| fold(tag) == fold(wanted)),
    }
}

/// The tags that the expression asks for, as against those that it rules out.
fn wanted(expression: &TagOperation, positive: bool) -> Vec<&str> {
    match expression {
        TagOperation::And(a, b) | TagOperation::Or(a, b) => {
            [wanted(a, positive), wanted(b, positive)].concat()
        }
        TagOperation::Not(inner) => wanted(inner, !positive),
        TagOperation::Tag(tag) => positive.then_some(tag.as_str()).into_iter().collect(),
    }
}

fn is_under(id: &str, start: &str) -> bool {
    let (id, start) = (id.to_lowercase(), start.trim_end_matches('/').to_lowercase());
    id.strip_prefix(&start).is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
}

fn parse(typed: &str) -> Result<TagOperation, Problem> {
    let depths = typed.chars().scan(0_usize, |depth, c| {
        *depth = (*depth + usize::from(c == '(')).saturating_sub(usize::from(c == ')'));
        Some(*depth)
    });
    let bounded = typed.len() <= LONGEST_EXPRESSION && depths.max() <= Some(DEEPEST_BRACKETS);
    bounded.then(|| typed.trim().parse().ok()).flatten().ok_or_else(|| {
        Problem::new(text!("not-a-tag-expression", typed), text!("write-tag-expression"))
    })
}

impl Filter {
    /// Whether each scenario is taken. A mistyped tag or id must not shrink a run in silence.
    pub(super) fn apply(&self, all: &[&ScenarioInfo]) -> Result<Vec<bool>, Problem> {
        let expression = self.tags.as_deref().map(parse).transpose()?;
        let remedy = |typed: &str, mark: &str, known: Vec<&str>| {
            let meant = closest(typed, known)
                .map(|meant| text!("was-it-meant", meant = format!("`{mark}{meant}`")));
            Text::join(meant.into_iter().chain([text!("scenarios-are-listed")]), " ")
        };
        let tags = || all.iter().flat_map(|info| &info.tags).map(String::as_str);
        let mut asked = expression.iter().flat_map(|expression| wanted(expression, true));
        if let Some(tag) = asked.find(|tag| !tags().any(|has| fold(has) == fold(tag))) {
            return Err(Problem::new(
                text!("no-scenario-has-tag", tag),
                remedy(tag, "@", tags().collect()),
            ));
        }
        if let Some(id) = self.ids.iter().find(|id| !all.iter().any(|info| is_under(&info.id, id)))
        {
            let known = all.iter().map(|info| info.id.as_str()).collect();
            return Err(Problem::new(text!("no-such-scenario", id), remedy(id, "", known)));
        }
        let takes = |info: &&ScenarioInfo| {
            expression.as_ref().is_none_or(|expression| holds(expression, &info.tags))
                && (self.ids.is_empty() || self.ids.iter().any(|id| is_under(&info.id, id)))
        };
        let taken: Vec<_> = all.iter().map(takes).collect();
        if !taken.contains(&true) {
            return Err(Problem::new(text!("nothing-selected"), text!("widen-selection")));
        }
        Ok(taken)
    }
}
