//! How a change of metrics moves text and views in the default configs.

use serde::Serialize;

use crate::android::{Fonts, Key, Matrix, Row, TextLine, describe};
use crate::font::VerticalMetrics;
use crate::support::edges::Edge;
use crate::support::units::rounded;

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

/// Line height, baseline and view height in dp.
fn dimensions(row: &Row, font: &VerticalMetrics) -> [f64; 3] {
    let (typesetter, stack) = (row.typesetter, Fonts::alone(font));
    let line = TextLine::plain();
    let (one, two) = (typesetter.lay_out(stack, &[line]), typesetter.lay_out(stack, &[line, line]));
    let pixels = [
        two.baseline(Edge::Bottom) - two.baseline(Edge::Top),
        one.baseline(Edge::Top) - one.view.top,
        one.view.bottom - one.view.top,
    ];
    pixels.map(|pixels| pixels / f64::from(row.config.number(Key::Density)))
}

/// Empty when nothing moves.
pub(crate) fn shifts(matrix: &Matrix, old: &VerticalMetrics, new: &VerticalMetrics) -> Vec<Shift> {
    let mut groups: Vec<([f64; 3], Vec<&Row>)> = Vec::new();
    for row in matrix.rows.iter().filter(|row| old != new && (row.is_default || row.requested)) {
        let ([a, b, c], [x, y, z]) = (dimensions(row, old), dimensions(row, new));
        let moved = [x - a, y - b, z - c].map(|dp| rounded(dp, 2));
        match groups.iter_mut().find(|(known, _)| *known == moved) {
            Some((_, rows)) => rows.push(row),
            None if moved != [0.0; 3] => groups.push((moved, vec![row])),
            None => {}
        }
    }
    let shift =
        |([line_height_dp, baseline_dp, view_height_dp], rows): ([f64; 3], Vec<&Row>)| Shift {
            line_height_dp,
            baseline_dp,
            view_height_dp,
            configs: rows.iter().map(|row| row.spec.to_string()).collect(),
            affects: describe(rows),
        };
    groups.into_iter().map(shift).collect()
}
