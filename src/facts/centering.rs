//! Where letters sit in a default TextView, and in the box of any config.

use super::fact::{Context, Fact, Needs, section};
use crate::android::{Fonts, Row, TextLine, current_metrics, describe};
use crate::font::VerticalMetrics;
use crate::search::Inspection;
use crate::support::edges::Edge;
use crate::support::units::{UnitSpan, rounded};

/// The default TextView's box on the newest API, in font units: the `head` box, widened to the
/// ascent and descent. A bitmap font has no `head` box.
pub(crate) fn box_reach(font: &VerticalMetrics, edge: Edge) -> i32 {
    let line = current_metrics(font).1.reach(edge);
    match font.strikes.last().map(|strike| (strike.ppem, strike.line)) {
        None => font.head_reach(edge).max(line),
        Some((_, None)) => line,
        Some((ppem, Some([up, down, _]))) => {
            (edge.pick(up, -down) / ppem * f32::from(font.upem)).round() as i32
        }
    }
}

/// How far the middle of `capital` is above the middle of that box, in em.
pub(crate) fn off_center(font: &VerticalMetrics, capital: UnitSpan) -> f64 {
    let box_sum = box_reach(font, Edge::Top) - box_reach(font, Edge::Bottom);
    (f64::from(capital.top + capital.bottom) - f64::from(box_sum)) / 2.0 / f64::from(font.upem)
}

/// How far the middle of the letters is above that of the config's text, in em and before rounding
/// to pixels, if the font had the metrics `font`. A widget centres that box.
pub(crate) fn offset_in(inspection: &Inspection, row: &Row, font: &VerticalMetrics) -> Option<f64> {
    let letters = inspection.letters()?;
    let ink = letters.ink.in_em(font.upem);
    let line = TextLine { ink: Some(ink), base: letters.base, ..TextLine::plain() };
    let layout = inspection.checklist.matrix.unrounded(row).lay_out(Fonts::alone(font), &[line]);
    let drawn = ink.on_screen(layout.baseline(Edge::Top) + layout.baseline_shift, layout.size_px);
    Some(rounded((layout.height - drawn.top - drawn.bottom) / 2.0 / layout.size_px, 3))
}

fn offset(context: &Context) -> Option<f64> {
    let inspection = context.inspection?;
    offset_in(inspection, context.row?, &inspection.face.metrics)
}

/// The typical configs of the run, each with its offset.
fn typical<'a>(inspection: &Inspection<'a>) -> impl Iterator<Item = (&'a Row, f64)> {
    let rows = inspection.checklist.matrix.rows.iter().filter(|row| row.is_typical());
    rows.filter_map(|row| Some((row, offset_in(inspection, row, &inspection.face.metrics)?)))
}

/// The furthest that a typical config puts the letters to the other side of the middle.
fn opposite(context: &Context) -> Option<f64> {
    let sign = offset(context)?.signum();
    let offsets = typical(context.inspection?).map(|(_, offset)| -sign * offset);
    Some(-sign * offsets.fold(0.0, f64::max))
}

/// The typical configs that have about this offset, in words.
fn configs_at(context: &Context, wanted: f64) -> Option<String> {
    let alike = typical(context.inspection?).filter(|(_, offset)| (offset - wanted).abs() < 0.005);
    describe(alike.map(|(row, _)| row)).into_iter().next()
}

pub(super) fn centering(facts: &mut Vec<Fact>) {
    section(facts, "centering.", Needs::FONT).text(
        "letters",
        "What is centred: `capitals`, or in a font without `H` the letters of its first language",
        |context| Some(context.inspection?.letters()?.in_words()),
    );
    section(facts, "centering.", Needs::FONT | Needs::CONFIG)
        .number("offset_em", "How far their middle is above that of the config's text", offset)
        .number("distance_em", "The same without its sign", |context| offset(context).map(f64::abs))
        .text("configs", "The typical configs that have the same offset, in words", |context| {
            configs_at(context, offset(context)?)
        })
        .number("opposite_em", "The largest offset the other way, in a typical config", opposite)
        .text("opposite_configs", "The configs that have that, in words", |context| {
            configs_at(context, opposite(context)?)
        });
}
