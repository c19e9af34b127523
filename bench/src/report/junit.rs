//! `junit.xml`. CI servers show a skipped test as harmless, so only what is not applicable is
//! skipped; whatever else did not pass is a failure or an error.

use super::figures;
use super::findings::{self, escape};
use crate::record::{Record, Standing};
use pzs_judge::Verdict;
use pzs_locales::{Lang, message};
use std::io::{self, Write};

struct Case {
    suite: String,
    name: String,
    seconds: f64,
    verdict: Verdict,
    message: String,
    details: Vec<String>,
}

pub fn write(record: &Record, lang: Lang, out: &mut impl Write) -> io::Result<()> {
    let standings = record.standings();
    let mut cases: Vec<_> = standings.iter().map(|it| case(record, it, lang)).collect();
    cases.extend(run_case(record, &cases, lang));
    let mut suites: Vec<&str> = Vec::new();
    for case in &cases {
        if !suites.contains(&case.suite.as_str()) {
            suites.push(&case.suite);
        }
    }
    writeln!(out, r#"<?xml version="1.0" encoding="UTF-8"?>"#)?;
    let (site, all) = (escape(&record.header().site.id), cases.iter().collect::<Vec<_>>());
    writeln!(out, r#"<testsuites name="pzs-bench {site}" {}>"#, totals(&all))?;
    let started = escape(record.started().get(..19).unwrap_or_default());
    for suite in suites {
        let own: Vec<_> = cases.iter().filter(|case| case.suite == suite).collect();
        let (suite, totals) = (escape(suite), totals(&own));
        writeln!(out, r#"  <testsuite name="{suite}" {totals} timestamp="{started}">"#)?;
        writeln!(out, "    <properties>")?;
        for (name, value) in [("simulated", record.simulated()), ("complete", record.complete())] {
            writeln!(out, r#"      <property name="{name}" value="{value}"/>"#)?;
        }
        writeln!(out, "    </properties>")?;
        own.iter().try_for_each(|case| write_case(case, out))?;
        writeln!(out, "  </testsuite>")?;
    }
    writeln!(out, "</testsuites>")
}

fn case(record: &Record, standing: &Standing, lang: Lang) -> Case {
    let (site, info) = (&record.header().site, standing.info);
    let mut details = vec![info.title.get(lang).to_owned()];
    if let Some(result) = standing.result() {
        let found = findings::of(result, site, lang);
        details.extend(found.iter().map(|it| format!("{}: {}", it.context, it.line(lang))));
        details.extend(result.measurements.iter().map(|it| {
            let (value, limit) = (figures::value(it, lang), figures::limit(it, lang));
            format!("{} {}: {value} [{limit}] {}", it.limit, it.subject, it.verdict.word(lang))
        }));
    }
    if standing.attempts.len() > 1 {
        let verdicts: Vec<_> = standing.attempts.iter().map(|it| it.verdict().word(lang)).collect();
        details.push(format!("{}: {}", message!("attempts").get(lang), verdicts.join(", ")));
    }
    Case {
        suite: format!("{}.{}", site.id, info.id.split('/').next().unwrap_or_default()),
        name: info.id.clone(),
        seconds: standing.result().map_or(0.0, |result| result.duration),
        verdict: standing.verdict,
        message: findings::cause(standing, site, lang),
        details,
    }
}

/// A test for the run itself, where it did not pass for a reason that is no scenario's.
fn run_case(record: &Record, cases: &[Case], lang: Lang) -> Option<Case> {
    let (verdict, message) = match record.interruption() {
        Some(reason) => (Verdict::Error, reason.get(lang).to_owned()),
        None if cases.iter().all(|case| case.verdict == Verdict::NotApplicable) => {
            (Verdict::Inconclusive, message!("nothing-was-tested").get(lang).to_owned())
        }
        None => return None,
    };
    let suite = format!("{}.run", record.header().site.id);
    let details = findings::cautions(record, lang);
    Some(Case { suite, name: "run".to_owned(), seconds: 0.0, verdict, message, details })
}

fn element(verdict: Verdict) -> Option<&'static str> {
    match verdict {
        Verdict::Pass => None,
        Verdict::NotApplicable => Some("skipped"),
        Verdict::Fail => Some("failure"),
        Verdict::NotRun | Verdict::Inconclusive | Verdict::Error => Some("error"),
    }
}

fn totals(cases: &[&Case]) -> String {
    let count = |name| cases.iter().filter(|case| element(case.verdict) == Some(name)).count();
    format!(
        r#"tests="{}" failures="{}" errors="{}" skipped="{}" time="{:.3}""#,
        cases.len(),
        count("failure"),
        count("error"),
        count("skipped"),
        cases.iter().map(|case| case.seconds).sum::<f64>() + 0.0,
    )
}

fn write_case(case: &Case, out: &mut impl Write) -> io::Result<()> {
    let (suite, name, seconds) = (escape(&case.suite), escape(&case.name), case.seconds);
    writeln!(out, r#"    <testcase classname="{suite}" name="{name}" time="{seconds:.3}">"#)?;
    let details = case.details.iter().map(|line| escape(line)).collect::<Vec<_>>().join("\n");
    match element(case.verdict) {
        Some(tag) => {
            let (kind, message) = (case.verdict.word(Lang::En), escape(&case.message));
            writeln!(out, r#"      <{tag} type="{kind}" message="{message}">{details}</{tag}>"#)?;
        }
        None => writeln!(out, "      <system-out>{details}</system-out>")?,
    }
    writeln!(out, "    </testcase>")
}
