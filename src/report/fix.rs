//! The output of `droidlint fix`: the changes, field by field.

use std::io::{self, Write};

use super::Style;
use crate::compare::Shift;
use crate::fix::{Destination, Outcome};
use crate::plan::{DesktopMove, moves_in_words};
use crate::rules::{Finding, Severity};
use crate::support::words::{count, printable};

/// "Views grow by up to 3.05 dp and lines by up to 1.14 dp."
fn growth(shifts: &[Shift], desktop: &[DesktopMove]) -> String {
    let elsewhere = moves_in_words(desktop);
    if shifts.is_empty() {
        return elsewhere.map_or("No default layout moves.".into(), |moves| {
            format!("Nothing moves on Android, but {moves}.")
        });
    }
    let elsewhere = elsewhere.map(|moves| format!(" Elsewhere, {moves}.")).unwrap_or_default();
    let change = |amount: fn(&Shift) -> f64| {
        let [grown, shrunk] =
            [1.0, -1.0].map(|sign| shifts.iter().map(|it| sign * amount(it)).fold(0.0, f64::max));
        match (grown > 0.0, shrunk > 0.0) {
            (false, false) => "keep their height".into(),
            (true, false) => format!("grow by up to {grown:.1} dp"),
            (false, true) => format!("shrink by up to {shrunk:.1} dp"),
            (true, true) => {
                format!("shrink by up to {shrunk:.1} dp or grow by up to {grown:.1} dp")
            }
        }
    };
    let (views, lines) =
        (change(|shift| shift.view_height_dp), change(|shift| shift.line_height_dp));
    let baselines = match shifts.iter().map(|shift| shift.baseline_dp.abs()).fold(0.0, f64::max) {
        0.0 => "stay".into(),
        dp => format!("move by up to {dp:.1} dp"),
    };
    format!("At default sizes, views {views}, lines {lines}, and baselines {baselines}.{elsewhere}")
}

pub(crate) fn write(outcomes: &[Outcome], style: Style, out: &mut dyn Write) -> io::Result<()> {
    let has_news = |outcome: &&Outcome| {
        outcome.refusal.is_some()
            || outcome.changes.len()
                + outcome.unmet.len()
                + outcome.notices.len()
                + outcome.remaining.len()
                > 0
    };
    outcomes.iter().filter(has_news).try_for_each(|outcome| write_outcome(outcome, style, out))
}

fn write_outcome(outcome: &Outcome, style: Style, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "{}", style.bold(printable(&outcome.path)))?;
    for change in &outcome.changes {
        if outcome.is_collection {
            writeln!(out, "  face {}", change.face)?;
        }
        for (field, old, new) in &change.fields {
            writeln!(out, "  {field:21} {old:>6} → {new}")?;
        }
        writeln!(out, "  {}", style.dim(growth(&change.shifts, &change.desktop_moves)))?;
        if let Some(price) = &change.price {
            writeln!(out, "  In this family, {price}.")?;
        }
    }
    for notice in &outcome.notices {
        writeln!(out, "  {}: {}", style.severity(Severity::Warning, "warning"), printable(notice))?;
    }
    for why in &outcome.unmet {
        writeln!(out, "  {}: {}", style.severity(Severity::Error, "goal not met"), printable(why))?;
    }
    if let Some(refusal) = &outcome.refusal {
        writeln!(
            out,
            "  {}: {}",
            style.severity(Severity::Error, "not fixed"),
            printable(refusal)
        )?;
    }
    // The refusal has already said why a file cannot be read.
    let is_news = |finding: &&Finding| !(finding.tells_read_error && outcome.refusal.is_some());
    for finding in outcome.remaining.iter().filter(is_news) {
        writeln!(
            out,
            "  still {}: {}",
            style.heading(finding.severity, &finding.rule),
            printable(&finding.message)
        )?;
    }
    writeln!(out)
}

pub(crate) fn write_summary(
    outcomes: &[Outcome],
    destination: Destination,
    out: &mut dyn Write,
) -> io::Result<()> {
    let number =
        |which: fn(&Outcome) -> bool| outcomes.iter().filter(|outcome| which(outcome)).count();
    let changed = format!(
        "{} of {}",
        number(|outcome| !outcome.changes.is_empty()),
        count(outcomes.len(), "font")
    );
    match destination {
        Destination::Nowhere => write!(
            out,
            "Would change {changed}. Nothing was written: add --output-dir DIR or --in-place."
        )?,
        Destination::Folder(folder) => {
            write!(out, "Changed {changed}, in {}.", printable(&folder.to_string_lossy()))?
        }
        Destination::InPlace => write!(out, "Changed {changed} in place.")?,
    }
    if let refused @ 1.. = number(|outcome| outcome.refusal.is_some()) {
        write!(out, " {} could not be fixed.", count(refused, "font"))?;
    }
    if let unmet @ 1.. = number(|outcome| !outcome.unmet.is_empty()) {
        write!(out, " A goal was not met in {}.", count(unmet, "font"))?;
    }
    if let more @ 1.. = number(|outcome| outcome.has_unsafe_fixes) {
        write!(
            out,
            " --unsafe-fixes, which may move text, would do more for {}.",
            count(more, "font")
        )?;
    }
    writeln!(out)
}
