//! The output of `droidlint diff`.

use std::io::{self, Write};

use serde::Serialize;

use super::markdown::{MOST_BYTES, escape, table};
use super::{Style, concise, json};
use crate::compare::{Change, Diff, FieldChange, Shift};
use crate::rules::Severity;
use crate::support::words::{count, printable, short_list};

fn sections<'a>(diff: &'a Diff) -> [(&'static str, &'a [Change<'a>]); 4] {
    [("New", &diff.new), ("Worse", &diff.worse), ("Better", &diff.better), ("Fixed", &diff.fixed)]
}

fn place(path: &str, face: u32) -> String {
    if face > 0 { format!("{path}#{face}") } else { path.into() }
}

/// What makes a finding worse than it was, or better.
fn difference(change: &Change) -> String {
    let message = &change.finding.message;
    let is_in_em = message.contains(" em") && !message.contains(" px");
    let was = match (change.old_overflow_px, change.old_overflow_em) {
        _ if !change.has_moved => None,
        (Some(px), _) if !is_in_em => Some(format!("was {px:.1} px")),
        (_, em) => em.map(|em| format!("was {em:.3} em over")),
    };
    let quoted: Vec<String> =
        change.newly_clipped.iter().map(|text| format!("\"{text}\"")).collect();
    let newly = (!quoted.is_empty()).then(|| format!("newly clipped: {}", short_list(&quoted, 8)));
    let spread: Vec<String> = change
        .new_levels
        .iter()
        .map(|(widget, levels)| format!("{widget} on API {levels}"))
        .collect();
    let spread = (!spread.is_empty()).then(|| format!("now also in {}", short_list(&spread, 3)));
    let graded = change.old_severity.map(|severity| match severity {
        Severity::Error => "was an error".into(),
        other => format!("was a {other}"),
    });
    let parts: Vec<String> = was.into_iter().chain(graded).chain(spread).chain(newly).collect();
    parts.join("; ")
}

/// Each distinct one of `changes`, with the places of the fonts that have it, in words.
fn gathered<T: PartialEq>(changes: impl Iterator<Item = (T, String)>) -> Vec<(T, String)> {
    let mut groups: Vec<(T, Vec<String>)> = Vec::new();
    for (change, place) in changes {
        match groups.iter_mut().find(|(known, _)| *known == change) {
            Some((_, places)) => places.push(place),
            None => groups.push((change, vec![place])),
        }
    }
    groups.into_iter().map(|(change, places)| (change, short_list(&places, 3))).collect()
}

fn edits<'a>(diff: &'a Diff) -> Vec<(&'a [FieldChange], String)> {
    let fonts = diff.fields.iter().flatten();
    gathered(fonts.map(|font| (&font.changes[..], place(font.path, font.face))))
}

fn moves<'a>(diff: &'a Diff) -> Vec<(&'a [Shift], String)> {
    let fonts = diff.layout.iter().flatten();
    gathered(fonts.map(|font| (&font.shifts[..], place(font.path, font.face))))
}

fn value(units: Option<i32>) -> String {
    units.map_or("none".into(), |units| units.to_string())
}

fn signed(dp: f64) -> String {
    if dp == 0.0 { "0".into() } else { format!("{dp:+.2}") }
}

fn amounts(shift: &Shift) -> [String; 3] {
    [shift.line_height_dp, shift.baseline_dp, shift.view_height_dp].map(signed)
}

fn summary(diff: &Diff) -> String {
    let errors = diff.regressions().filter(|finding| finding.severity == Severity::Error).count();
    let layout = match diff.layout.as_deref() {
        None => "JSON reports hold no metrics, so layouts were not compared.".into(),
        Some([]) => "No layout moves.".into(),
        Some(moved) => format!("Layouts move in {}.", count(moved.len(), "font")),
    };
    let fonts = [(diff.added_fonts.len(), "added"), (diff.removed_fonts.len(), "removed")];
    let fonts: String = fonts
        .iter()
        .filter(|(n, _)| *n > 0)
        .map(|(n, what)| format!(" {} {what}.", count(*n, "font")))
        .collect();
    let (new, worse, fixed) = (diff.new.len(), diff.worse.len(), diff.fixed.len());
    let better = if diff.better.is_empty() {
        String::new()
    } else {
        format!(", {} better", diff.better.len())
    };
    format!(
        "{new} new, {worse} worse, {fixed} fixed{better}; {} new or worse.{fonts} {layout}",
        count(errors, "error")
    )
}

pub(crate) fn write(diff: &Diff, style: Style, out: &mut dyn Write) -> io::Result<()> {
    for (title, changes) in sections(diff).into_iter().filter(|(_, changes)| !changes.is_empty()) {
        writeln!(out, "{}", style.bold(title))?;
        for change in changes {
            writeln!(
                out,
                "  {}",
                concise::line(
                    &change.finding,
                    &place(&change.finding.path, change.finding.face),
                    style
                )
            )?;
            if let difference = difference(change)
                && !difference.is_empty()
            {
                writeln!(out, "    {}", printable(&difference))?;
            }
        }
        writeln!(out)?;
    }
    for (changes, places) in edits(diff) {
        writeln!(out, "{}", style.bold(printable(&format!("Fields change in {places}"))))?;
        for FieldChange { field, old, new } in changes {
            writeln!(out, "  {:21} {:>6} → {}", printable(field), value(*old), value(*new))?;
        }
        writeln!(out)?;
    }
    for (shifts, places) in moves(diff) {
        writeln!(out, "{}", style.bold(printable(&format!("Layout moves in {places}"))))?;
        writeln!(out, "{}", style.dim("  line height  baseline  view height  (dp)"))?;
        for shift in shifts {
            let [line, baseline, view] = amounts(shift);
            writeln!(
                out,
                "  {line:>11}  {baseline:>8}  {view:>11}  {}",
                printable(&shift.affects.join("; "))
            )?;
        }
        writeln!(out)?;
    }
    writeln!(out, "{}", summary(diff))
}

pub(crate) fn write_markdown(diff: &Diff, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "## droidlint diff\n\n{}", summary(diff))?;
    let changes = sections(diff)
        .into_iter()
        .flat_map(|(title, changes)| changes.iter().map(move |change| (title, change)));
    let row = |(title, change): (&str, &Change)| {
        let finding = &change.finding;
        let text: Vec<String> = [&finding.message, &difference(change)]
            .into_iter()
            .filter(|text| !text.is_empty())
            .map(|text| escape(text))
            .collect();
        vec![
            title.into(),
            finding.severity.to_string(),
            escape(&finding.rule),
            escape(&place(&finding.path, finding.face)),
            text.join("<br>"),
        ]
    };
    let mut budget = MOST_BYTES;
    table(
        &["Change", "Severity", "Rule", "Font", "Finding"],
        &changes.map(row).collect::<Vec<_>>(),
        &mut budget,
        out,
    )?;
    let fields = edits(diff).into_iter().flat_map(|(changes, places)| {
        changes.iter().map(move |FieldChange { field, old, new }| {
            vec![escape(&places), escape(field), value(*old), value(*new)]
        })
    });
    table(&["Font", "Field", "Old", "New"], &fields.collect::<Vec<_>>(), &mut budget, out)?;
    let shifts = moves(diff).into_iter().flat_map(|(shifts, places)| {
        shifts.iter().map(move |shift| {
            [&[escape(&places), escape(&shift.affects.join("; "))][..], &amounts(shift)].concat()
        })
    });
    table(
        &["Font", "Where", "Line height (dp)", "Baseline (dp)", "View height (dp)"],
        &shifts.collect::<Vec<_>>(),
        &mut budget,
        out,
    )
}

pub(crate) fn write_json(diff: &Diff, out: &mut dyn Write) -> io::Result<()> {
    #[derive(Serialize)]
    struct Document<'a> {
        schema: u32,
        #[serde(flatten)]
        diff: &'a Diff<'a>,
        summary: serde_json::Value,
    }
    let summary = serde_json::json!({ "new": diff.new.len(), "worse": diff.worse.len(), "better": diff.better.len(), "fixed": diff.fixed.len() });
    json(&Document { schema: 1, diff, summary }, out)
}
