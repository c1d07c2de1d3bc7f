//! The output of `droidlint fix`: the changes, field by field.

use std::io::{self, Write};

use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxHashMap;

use super::Style;
use crate::compare::Shift;
use crate::fix::{Destination, FaceChange, Outcome};
use crate::plan::{DesktopMove, desktop_moves, moves_in_words};
use crate::rules::{Finding, Severity};
use crate::support::paths::{common_place, file_name};
use crate::support::words::{count, printable, short_list};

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

/// The files of one family go together, unless it is `verbose`.
pub(crate) fn write(
    outcomes: &[Outcome],
    verbose: bool,
    style: Style,
    out: &mut dyn Write,
) -> io::Result<()> {
    let has_news = |outcome: &&Outcome| {
        outcome.refusal.is_some()
            || outcome.changes.len()
                + outcome.unmet.len()
                + outcome.notices.len()
                + outcome.remaining.len()
                > 0
    };
    let mut groups: Vec<Vec<&Outcome>> = Vec::new();
    let mut places = FxHashMap::default();
    for outcome in outcomes.iter().filter(has_news) {
        let family = outcome.family.as_ref().filter(|_| !verbose);
        let place = family.map(|(id, _)| *places.entry(id).or_insert(groups.len()));
        match place.and_then(|place| groups.get_mut(place)) {
            Some(group) => group.push(outcome),
            None => groups.push(vec![outcome]),
        }
    }
    groups.into_iter().try_for_each(|files| Group(files).write(style, out))
}

/// One file, or several of one family.
struct Group<'a>(Vec<&'a Outcome>);

impl<'a> Group<'a> {
    fn write(&self, style: Style, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "{}", self.title(style))?;
        match self.0[..] {
            [collection] if collection.is_collection => {
                for change in &collection.changes {
                    writeln!(out, "  face {}", change.face)?;
                    self.write_changes(&[(collection, change)], style, out)?;
                }
            }
            _ => self.write_changes(&self.each(|file| file.changes.iter()), style, out)?,
        }
        let remarks = [
            (Severity::Warning, "warning", self.each(|file| file.notices.iter())),
            (Severity::Error, "goal not met", self.each(|file| file.unmet.iter())),
            (Severity::Error, "not fixed", self.each(|file| file.refusal.iter())),
        ];
        for (severity, label, remarks) in remarks {
            for (text, files) in gathered(remarks) {
                let (label, extent) = (style.severity(severity, label), self.extent(&files, style));
                writeln!(out, "  {label}: {}{extent}", printable(text))?;
            }
        }
        self.write_remaining(style, out)?;
        writeln!(out)
    }

    /// The items of every file, each with its file.
    fn each<Items: Iterator>(
        &self,
        items: impl Fn(&'a Outcome) -> Items,
    ) -> Vec<(&'a Outcome, Items::Item)> {
        self.0.iter().flat_map(|&file| items(file).map(move |item| (file, item))).collect()
    }

    fn title(&self, style: Style) -> String {
        let paths: Vec<&str> = self.0.iter().map(|file| &*file.path).collect();
        let place = printable(common_place(&paths));
        match self.0[..] {
            [Outcome { family: Some((_, name)), .. }, _, ..] => {
                let place = style.dim(format_args!("{place} ({})", count(paths.len(), "file")));
                format!("{}  {place}", style.bold(printable(name)))
            }
            _ => style.bold(place),
        }
    }

    /// " (Bold.ttf and 3 more)"; empty for all its files.
    fn extent(&self, files: &[&Outcome], style: Style) -> String {
        if files.len() >= self.0.len() {
            return String::new();
        }
        let names: Vec<String> = files.iter().map(|file| file_name(&file.path)).collect();
        style.dim(format_args!(" ({})", printable(&short_list(&names, 1))))
    }

    fn write_changes(
        &self,
        changes: &[(&Outcome, &FaceChange)],
        style: Style,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        let mut fields: IndexMap<&str, Vec<(&Outcome, i32, i32)>> = IndexMap::new();
        for &(file, change) in changes {
            for &(field, old, new) in &change.fields {
                fields.entry(field).or_default().push((file, old, new));
            }
        }
        fields.sort_by_cached_key(|field, _| !field.starts_with("head."));
        for (field, values) in fields {
            let old = range(values.iter().map(|&(_, old, _)| old));
            let new = range(values.iter().map(|&(_, _, new)| new));
            let files: Vec<&Outcome> = values.iter().map(|&(file, ..)| file).collect();
            let extent = if files.len() < changes.len() {
                self.extent(&files, style)
            } else {
                String::new()
            };
            writeln!(out, "  {field:21} {old:>6} → {new}{extent}")?;
        }
        if changes.is_empty() {
            return Ok(());
        }
        let changes = || changes.iter().map(|&(_, change)| change);
        let shifts: Vec<Shift> = changes().flat_map(|change| change.shifts.clone()).collect();
        let desktop = desktop_moves(changes().map(|change| (&change.old, &change.new)));
        writeln!(out, "  {}", style.dim(growth(&shifts, &desktop)))?;
        let costs: IndexSet<&String> = changes().flat_map(|change| &change.costs).collect();
        costs.into_iter().try_for_each(|cost| writeln!(out, "  {}.", printable(cost)))
    }

    /// The worst finding of each rule at each edge.
    fn write_remaining(&self, style: Style, out: &mut dyn Write) -> io::Result<()> {
        let mut remaining = self.each(|file| file.remaining.iter());
        // The refusal has already said why a file cannot be read.
        remaining.retain(|(file, finding)| !(finding.tells_read_error && file.refusal.is_some()));
        let mut faults: IndexMap<_, Vec<(&Outcome, &Finding)>> = IndexMap::new();
        for (file, finding) in remaining {
            let key = (finding.face, &finding.rule, finding.edge);
            faults.entry(key).or_default().push((file, finding));
        }
        for mut fault in faults.into_values() {
            let overflow = |finding: &Finding| finding.overflow_em.unwrap_or_default();
            fault.sort_by(|(_, a), (_, b)| overflow(b).total_cmp(&overflow(a)));
            let files: Vec<&Outcome> = fault.iter().map(|&(file, _)| file).collect();
            let Some((_, worst)) = fault.first() else { continue };
            let heading = style.heading(worst.severity, &worst.rule);
            let extent = self.extent(&files, style);
            writeln!(out, "  still {heading}: {}{extent}", printable(&worst.message))?;
        }
        Ok(())
    }
}

/// Each distinct remark, with the files that it is made of.
fn gathered<'a>(remarks: Vec<(&'a Outcome, &'a String)>) -> IndexMap<&'a str, Vec<&'a Outcome>> {
    let mut gathered: IndexMap<&str, Vec<&Outcome>> = IndexMap::new();
    remarks.into_iter().for_each(|(file, text)| gathered.entry(text).or_default().push(file));
    gathered
}

/// "950", or "950 to 1010".
fn range(values: impl Iterator<Item = i32> + Clone) -> String {
    match (values.clone().min().unwrap_or_default(), values.max().unwrap_or_default()) {
        (least, most) if least == most => least.to_string(),
        (least, most) => format!("{least} to {most}"),
    }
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
