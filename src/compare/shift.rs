//! How a change of metrics moves text and views in the default configs.

use read_fonts::types::Tag;
use serde::Serialize;

use crate::android::{Fonts, Key, Matrix, Row, TextLine, describe};
use crate::font::{BaseExtents, VerticalMetrics};
use crate::support::edges::Edge;
use crate::support::units::rounded;

const LATIN: Tag = Tag::new(b"latn");
const ANY_SCRIPT: Tag = Tag::new(b"DFLT");

/// One movement, in dp, and the configs that share it. Positive is taller or lower.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub(crate) struct Shift {
    /// From one baseline to the next.
    pub line_height_dp: f64,
    /// From the top of the view to the baseline.
    pub baseline_dp: f64,
    /// Of a view with one line.
    pub view_height_dp: f64,
    pub affects: Vec<String>,
    pub configs: Vec<String>,
}

/// What decides a font's boxes.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Build<'a> {
    pub metrics: &'a VerticalMetrics,
    pub base: &'a [BaseExtents],
}

impl Build<'_> {
    /// A line of text that asks for the record `wanted`, or else for that of English.
    fn line(&self, wanted: Option<&BaseExtents>) -> TextLine {
        let (script, language) =
            wanted.map_or((LATIN, None), |record| (record.script, record.language));
        let choices =
            [(script, language), (script, None), (ANY_SCRIPT, language), (ANY_SCRIPT, None)];
        let find = |key| self.base.iter().find(|record| (record.script, record.language) == key);
        let base = choices.into_iter().find_map(find).map(|record| record.lines(self.metrics.upem));
        TextLine { base: base.unwrap_or_default(), ..TextLine::plain() }
    }

    /// Line height, baseline and view height in dp.
    fn dimensions(&self, row: &Row, record: Option<&BaseExtents>) -> [f64; 3] {
        let (typesetter, stack, line) =
            (row.typesetter, Fonts::alone(self.metrics), self.line(record));
        let (one, two) =
            (typesetter.lay_out(stack, &[line]), typesetter.lay_out(stack, &[line, line]));
        let pixels = [
            two.baseline(Edge::Bottom) - two.baseline(Edge::Top),
            one.baseline(Edge::Top) - one.view.top,
            one.view.bottom - one.view.top,
        ];
        pixels.map(|pixels| pixels / f64::from(row.config.number(Key::Density)))
    }
}

/// Empty when nothing moves. First come those of English, and then of each changed BASE record.
pub(crate) fn shifts(matrix: &Matrix, old: Build, new: Build) -> Vec<Shift> {
    let mut changed: Vec<&BaseExtents> = Vec::new();
    for (these, those) in [(new.base, old.base), (old.base, new.base)] {
        changed.extend(these.iter().filter(|record| !those.contains(record)));
    }
    changed.retain(|record| (record.script, record.language) != (LATIN, None));
    changed.sort_by_key(|record| record.name());
    changed.dedup_by_key(|record| record.name());
    let records = [None].into_iter().chain(changed.into_iter().map(Some));
    records
        .filter(|_| old != new)
        .flat_map(|record| shifts_under(matrix, old, new, record))
        .collect()
}

fn shifts_under(
    matrix: &Matrix,
    old: Build,
    new: Build,
    record: Option<&BaseExtents>,
) -> Vec<Shift> {
    let mut groups: Vec<([f64; 3], Vec<&Row>)> = Vec::new();
    let rows = matrix.rows.iter().filter(|row| row.is_default || row.requested);
    for row in rows.filter(|row| record.is_none() || row.typesetter.reads_base()) {
        let ([a, b, c], [x, y, z]) = (old.dimensions(row, record), new.dimensions(row, record));
        let moved = [x - a, y - b, z - c].map(|dp| rounded(dp, 2));
        match groups.iter_mut().find(|(known, _)| *known == moved) {
            Some((_, rows)) => rows.push(row),
            None if moved != [0.0; 3] => groups.push((moved, vec![row])),
            None => {}
        }
    }
    let under = record
        .map(|record| format!(" under the BASE record {}", record.name()))
        .unwrap_or_default();
    let shift =
        |([line_height_dp, baseline_dp, view_height_dp], rows): ([f64; 3], Vec<&Row>)| Shift {
            line_height_dp,
            baseline_dp,
            view_height_dp,
            configs: rows.iter().map(|row| row.spec.to_string()).collect(),
            affects: describe(rows)
                .into_iter()
                .map(|configs| format!("{configs}{under}"))
                .collect(),
        };
    groups.into_iter().map(shift).collect()
}
