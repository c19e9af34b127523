//! What `pzs-bench rules` prints.

use super::{figures, plain, rules};
use crate::record::SiteInfo;
use pzs_judge::RuleInfo;
use pzs_locales::{Lang, Text, message, text};
use serde_json::{Value, json};
use std::fmt::Write;

fn chapters<'a>(all: &'a [&'a RuleInfo]) -> impl Iterator<Item = &'a [&'a RuleInfo]> {
    all.chunk_by(|a, b| a.chapter == b.chapter)
}

/// A site's rules, and then those that are not for it.
pub fn page(site: &SiteInfo, lang: Lang) -> String {
    let (own, others): (Vec<_>, Vec<_>) =
        site.rules.iter().partition(|rule| rule.inapplicable.is_none());
    let mut lines = vec![text!("rules-of-site", site = site.id), text!("rules-excuses")];
    for chapter in chapters(&own) {
        lines.extend([Text::default(), chapter[0].chapter.clone()]);
        for rule in chapter {
            let mut basis = vec![figures::origin(rule.origin, lang).to_owned()];
            basis.extend(rules::limits(rule, &site.limits, lang));
            lines.push(Text::same(format!(
                "{:>4}  {}  ({})",
                rule.number,
                rule.id,
                basis.join("; ")
            )));
            let but = rule.but.as_ref().map(|but| text!("rule-does-not-apply", but));
            let off =
                rule.switched_off.as_ref().map(|reason| text!("rule-switched-off-because", reason));
            let words = [Some(rule.says.clone()), but, off].into_iter().flatten();
            lines.extend(words.map(|words| Text::same(format!("      {}", words.get(lang)))));
        }
    }
    lines.extend(
        [Text::default(), text!("rules-not-for-site")].into_iter().filter(|_| !others.is_empty()),
    );
    for (rule, why) in others.iter().filter_map(|rule| Some((rule, rule.inapplicable.as_ref()?))) {
        lines.push(Text::same(format!("{:>4}  {}: {}", rule.number, rule.id, why.get(lang))));
    }
    lines.iter().map(|line| plain(line.get(lang)) + "\n").collect()
}

/// Every rule, whatever the site, as the manual has them.
pub fn markdown(site: &SiteInfo, lang: Lang) -> String {
    let (all, mut page) = (Vec::from_iter(&site.rules), String::new());
    let heads = message!("rules-table-heads").get(lang);
    for chapter in chapters(&all) {
        let _ = writeln!(
            page,
            "### {}\n\n| | {heads} |\n|---|---|---|---|---|",
            chapter[0].chapter.get(lang)
        );
        for rule in chapter {
            let limits = pzs_judge::rulebook::rules()
                .find(|it| it.number == rule.number)
                .map_or(&[][..], |it| it.limits);
            let _ = writeln!(
                page,
                "| {} | `{}`: {} | {} | {} | {} |",
                rule.number,
                rule.id,
                rule.says.get(lang),
                rule.but.as_ref().map_or("", |but| but.get(lang)),
                figures::origin(rule.origin, lang),
                Vec::from_iter(limits.iter().map(|name| format!("`{name}`"))).join(", ")
            );
        }
        page.push('\n');
    }
    page
}

/// One rule, for `rules --json` and `results.json`.
pub fn json(rule: &RuleInfo, site: &SiteInfo, lang: Lang) -> Value {
    let limits = site.limits.iter().filter(|limit| rule.limits.contains(&limit.name));
    let limits = limits.map(|it| json!({ "name": it.name, "min": it.min, "max": it.max, "unit": it.unit, "origin": it.origin }));
    let reason =
        rule.inapplicable.as_ref().map(|why| why.get(lang)).or(rule.switched_off.as_deref());
    json!({
        "number": rule.number,
        "id": rule.id,
        "text": rule.says.get(lang),
        "except": rule.but.as_ref().map(|but| but.get(lang)),
        "origin": rule.origin,
        "requirement": rule.requirement,
        "limits": limits.collect::<Value>(),
        "applies": rule.inapplicable.is_none() && rule.switched_off.is_none(),
        "reason": reason,
    })
}
