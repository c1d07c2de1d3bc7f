//! The output of `droidlint rule`. docs/rules.md and docs/facts.md are two of these.

use std::io::{self, Write};

use serde_json::json;

use super::Style;
use crate::facts::{FACTS, Kind};
use crate::rules::{Repair, Rule};
use crate::support::words::printable;

pub(crate) fn write_list(rules: &[&Rule], style: Style, out: &mut dyn Write) -> io::Result<()> {
    let width = rules.iter().map(|rule| rule.id.len()).max().unwrap_or(0);
    rules.iter().try_for_each(|rule| {
        let severity = style.severity(rule.file.severity, format_args!("{:7}", rule.file.severity));
        writeln!(out, "{:width$}  {severity}  {}", rule.id, printable(&rule.file.summary))
    })
}

/// One rule as Markdown, with its title at heading `level`.
pub(crate) fn write_explanation(rule: &Rule, level: usize, out: &mut dyn Write) -> io::Result<()> {
    let file = &rule.file;
    let fix = match file.fix {
        None | Some(Repair::LeaveOut) => "",
        Some(Repair::Widen) => " Fixed by `droidlint fix --unsafe-fixes`.",
        Some(_) => " Fixed by `droidlint fix`.",
    };
    writeln!(out, "{} {}\n", "#".repeat(level), rule.id)?;
    writeln!(
        out,
        "{}. Severity: {}. Scope: {}.{fix}",
        printable(file.summary.trim_end_matches('.')),
        file.severity,
        file.scope.name()
    )?;
    for line in std::iter::once("").chain(file.doc.trim().lines()).filter(|_| !file.doc.is_empty())
    {
        writeln!(
            out,
            "{}{}",
            "#".repeat(if line.starts_with("## ") { level - 1 } else { 0 }),
            printable(line)
        )?;
    }
    let condition: Vec<_> = file.when.get_ref().trim().lines().map(printable).collect();
    writeln!(out, "\n{} Condition\n\n```\n{}\n```", "#".repeat(level + 1), condition.join("\n"))
}

pub(crate) fn write_manual(rules: &[&Rule], out: &mut dyn Write) -> io::Result<()> {
    writeln!(
        out,
        "# Rules\n\nThis page is the output of `droidlint rule --all`.\n\n| Rule | Severity | Summary |\n|---|---|---|"
    )?;
    for rule in rules {
        writeln!(
            out,
            "| [`{0}`](#{0}) | {1} | {2} |",
            rule.id,
            rule.file.severity,
            printable(&rule.file.summary)
        )?;
    }
    rules.iter().try_for_each(|rule| writeln!(out).and_then(|()| write_explanation(rule, 2, out)))
}

pub(crate) fn write_json(rules: &[&Rule], out: &mut dyn Write) -> io::Result<()> {
    let describe = |rule: &&Rule| {
        let file = &rule.file;
        json!({
            "id": rule.id,
            "severity": file.severity,
            "scope": file.scope.name(),
            "summary": file.summary,
            "when": file.when.get_ref(),
            "doc": file.doc,
        })
    };
    super::json(&rules.iter().map(describe).collect::<Vec<_>>(), out)
}

const FACTS_INTRODUCTION: &str = "\
# Facts

This page is the output of `droidlint rule --facts`.

Numbers are floats, in font units unless the name ends in `_em` or `_px`. A reach is a distance from the baseline
outwards, so it is positive at both edges. A fact that does not apply to a font is 0, false or empty.

Five bodies of text have the same facts:

- `text`: the checked text.
- `own`: the part of it whose outermost ink the font itself draws.
- `fallback`: the part whose outermost ink a `--fallback` font draws.
- `other`: the samples of languages that are covered but not checked.
- `latin`: Roboto's ASCII letters and digits, when no font of the stack has Latin.";

pub(crate) fn write_facts(out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "{FACTS_INTRODUCTION}")?;
    let mut sections: indexmap::IndexMap<&str, Vec<_>> = indexmap::IndexMap::new();
    FACTS.iter().for_each(|fact| sections.entry(fact.needs.in_words()).or_default().push(fact));
    for (users, facts) in sections {
        writeln!(out, "\n## For {users}\n\n| Fact | Type | Meaning |\n|---|---|---|")?;
        for fact in facts {
            let kind = match fact.kind {
                Kind::Flag(_) => "flag",
                Kind::Number(_) => "number",
                Kind::Text(_) => "text",
            };
            writeln!(out, "| `{}` | {kind} | {} |", fact.name, fact.doc)?;
        }
    }
    Ok(())
}
