//! The number of findings of each rule, most first.

use std::collections::BTreeMap;
use std::io::{self, Write};

use serde::Serialize;

use super::{Run, Style, json};
use crate::rules::Severity;
use crate::support::words::printable;

#[derive(Serialize)]
struct Row<'a> {
    rule: &'a str,
    severity: Severity,
    count: usize,
    fonts: usize,
    summary: &'a str,
}

fn rows<'a>(run: Run<'a>) -> Vec<Row<'a>> {
    let mut places: BTreeMap<(&str, Severity), Vec<(&str, u32)>> = BTreeMap::new();
    for finding in &run.report.findings {
        places
            .entry((&finding.rule, finding.severity))
            .or_default()
            .push((&finding.path, finding.face));
    }
    let row = |((rule, severity), places): ((&'a str, Severity), Vec<_>)| Row {
        rule,
        severity,
        count: places.len(),
        fonts: places.chunk_by(|a, b| a == b).count(),
        summary: run
            .rules
            .iter()
            .find(|known| &*known.id == rule)
            .map_or("", |known| &known.file.summary),
    };
    let mut rows: Vec<Row> = places.into_iter().map(row).collect();
    rows.sort_by_key(|row| std::cmp::Reverse(row.count));
    rows
}

pub(crate) fn write_json(run: Run, out: &mut dyn Write) -> io::Result<()> {
    json(&rows(run), out)
}

pub(crate) fn write(run: Run, style: Style, out: &mut dyn Write) -> io::Result<()> {
    let rows = rows(run);
    let digits = rows.first().map_or(0, |row| row.count.to_string().len());
    let width = rows.iter().map(|row| row.rule.len()).max().unwrap_or(0);
    rows.iter().try_for_each(|Row { rule, severity, count, summary, .. }| {
        writeln!(
            out,
            "{count:>digits$}  {}  {rule:width$}  {}",
            style.severity(*severity, format_args!("{severity:7}")),
            style.dim(printable(summary))
        )
    })
}
