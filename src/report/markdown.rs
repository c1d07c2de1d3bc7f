//! Markdown for a pull request or a job summary.

use std::io::{self, Write};

use super::grouping::{Family, families};
use super::{Style, summary};
use crate::rules::{Finding, Severity};
use crate::scan::Report;
use crate::support::words::{count, printable};

/// GitHub refuses a comment of over 65,536 characters.
pub(super) const MOST_BYTES: usize = 60_000;

/// Text that no Markdown renderer takes for markup, HTML, a link or a table's edge.
pub(super) fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for c in printable(text).chars() {
        match c {
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '&' => escaped += "&amp;",
            '\\' | '`' | '*' | '_' | '[' | ']' | '|' | '~' | '#' | '!' | '$' | '@' => {
                escaped.extend(['\\', c])
            }
            _ => escaped.push(c),
        }
    }
    escaped.replace("://", "\\://").replace("www.", "www\\.")
}

/// Writes a table of as many `rows` as `budget` allows, and says how many are left out.
pub(super) fn table(
    header: &[&str],
    rows: &[Vec<String>],
    budget: &mut usize,
    out: &mut dyn Write,
) -> io::Result<()> {
    if rows.is_empty() {
        return Ok(());
    }
    writeln!(out, "\n| {} |\n|{}", header.join(" | "), "---|".repeat(header.len()))?;
    for (index, row) in rows.iter().enumerate() {
        let line = format!("| {} |", row.join(" | "));
        let Some(left) = budget.checked_sub(line.len()) else {
            return writeln!(
                out,
                "\n{} left out for length; the HTML and JSON reports have everything.",
                count(rows.len() - index, "more row")
            );
        };
        *budget = left;
        writeln!(out, "{line}")?;
    }
    Ok(())
}

/// A row for a family that has findings.
fn answer(family: &Family) -> Option<Vec<String>> {
    let verdict = family.judged.filter(|_| !family.faults.is_empty())?.stacks.in_words();
    let plan = family.plan().into_iter().flat_map(|plan| {
        let price = [plan.price_in_words()].into_iter();
        price.chain(plan.changes_in_words()).chain(plan.caveats_in_words())
    });
    let plan = plan.chain(family.lack_of_plan());
    let plan: Vec<String> = plan.map(|line| escape(&line.replace('`', "")) + ".").collect();
    let limits = family.limits().unwrap_or_default();
    Some(vec![escape(family.name), escape(&verdict), escape(&limits), plan.join("<br>")])
}

fn site_row(report: &Report, finding: &Finding) -> Vec<String> {
    let lines =
        [&*finding.message].into_iter().chain(finding.help.iter().flat_map(|it| it.lines()));
    let text: Vec<String> = lines.map(|line| escape(&line.replace('`', ""))).collect();
    vec![
        finding.severity.to_string(),
        format!("`{}`", finding.rule),
        escape(&report.place_of(finding)),
        text.join("<br>"),
    ]
}

pub(super) fn write(report: &Report, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "## droidlint\n\n{}", summary(report, Style::default()))?;
    for app in &report.apps {
        writeln!(
            out,
            "\n**App {}:** {}. {}",
            escape(&app.path),
            escape(&app.facts_in_words()),
            app.sites_in_words()
        )?;
    }
    let mut budget = MOST_BYTES;
    let in_app: Vec<Vec<String>> =
        super::app::findings(report).into_iter().map(|it| site_row(report, it)).collect();
    table(&["Severity", "Rule", "Place", "Finding"], &in_app, &mut budget, out)?;
    let families = families(report);
    let rows = |severity: Severity| {
        let faults = families
            .iter()
            .flat_map(|family| family.faults.iter().map(move |fault| (family, fault)));
        let rows = faults.filter(move |(_, fault)| fault.severity() == severity).map(
            move |(family, fault)| {
                let finding = fault.worst;
                let more = match fault.style_count(report) {
                    ..=1 => String::new(),
                    styles => format!(" and {}", count(styles - 1, "more style")),
                };
                let name = if family.name.is_empty() {
                    String::new()
                } else {
                    format!("**{}**<br>", escape(family.name))
                };
                let help = family.help(finding).into_iter().filter(|_| severity > Severity::Note);
                let text: Vec<String> = std::iter::once(escape(&finding.message))
                    .chain(help.map(|line| escape(&line.replace('`', ""))))
                    .collect();
                let font =
                    format!("{name}{}{more}", escape(&report.place(&finding.path, finding.face)));
                vec![severity.to_string(), format!("`{}`", finding.rule), font, text.join("<br>")]
            },
        );
        rows.collect::<Vec<_>>()
    };
    let header = ["Severity", "Rule", "Font", "Finding"];
    table(&header, &[rows(Severity::Error), rows(Severity::Warning)].concat(), &mut budget, out)?;
    let answers: Vec<Vec<String>> = families.iter().filter_map(answer).collect();
    table(&["Family", "Verdict", "Limits", "Plan"], &answers, &mut budget, out)?;
    if report.summary.notes > 0 {
        writeln!(out, "\n<details><summary>{}</summary>", count(report.summary.notes, "note"))?;
        table(&header, &rows(Severity::Note), &mut budget, out)?;
        writeln!(out, "\n</details>")?;
    }
    Ok(())
}
