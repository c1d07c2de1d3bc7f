//! The least change to a font's metrics that clears a finding.

use rustc_hash::FxHashSet;

use super::Advice;
use super::least::least;
use super::widening::{MOST_UNITS, Widening};
use crate::android::{Key, Row, Stack, Typesetter};
use crate::facts::{box_reach, off_center, offset_in};
use crate::search::{Body, Extremes, Inspection};
use crate::support::edges::Edge;

/// The distinct typesetters of the configs that a font can do something about: not those in which
/// the app has replaced its metrics with a height, a line height or the elegant constants.
fn answerable<'a>(inspection: &Inspection, rows: &[&'a Row]) -> Vec<&'a Typesetter> {
    let mut seen = FxHashSet::default();
    let first = |row: &&&Row| seen.insert(row.typesetter_id);
    let own_metrics = |row: &&&Row| {
        // Only Compose lets a line grow past a line height, and only its own default is worth it.
        let config = &row.config;
        let fixed_height = config.length(Key::LineHeight).is_some()
            && (config.widget.stack != Stack::Compose
                || config.get(Key::LineHeight) != config.default_for(Key::LineHeight));
        !inspection.face.metrics.has_strike_lines()
            && !fixed_height
            && !config.limits_height()
            && !row.typesetter.is_elegant()
    };
    rows.iter().filter(first).filter(own_metrics).map(|row| &row.typesetter).collect()
}

pub(super) fn room(
    inspection: &Inspection,
    extremes: &Extremes,
    rows: &[&Row],
    edge: Edge,
) -> Vec<Advice> {
    let (font, typesetters) = (&inspection.face.metrics, answerable(inspection, rows));
    let head = Widening::default().head_for(extremes, &typesetters, edge, font);
    // A higher ascent must not start a cut in a view that is sized by the head box.
    let mut guarded = inspection
        .checklist
        .matrix
        .typesetters_of(|row| row.is_default && row.typesetter.measures_short());
    guarded.retain(|typesetter| !typesetters.is_empty() && !typesetters.contains(typesetter));
    let all = [&typesetters[..], &guarded].concat();
    let line = |allowed: &dyn Fn(&Typesetter, Edge) -> f64| {
        head.line_for(extremes, &all, font, |typesetter, at| match guarded.contains(&typesetter) {
            true => extremes.clipped(typesetter, at),
            false => allowed(typesetter, at),
        })
    };
    // The other edge has a finding of its own if it is clipped, so here it must only get no worse.
    // But where the two edges pull on each other, both findings must name values that clear both.
    let alone =
        line(&|typesetter, at| if at == edge { 0.0 } else { extremes.clipped(typesetter, at) });
    let widening = alone
        .filter(|widening| widening.line(edge.opposite()).is_none())
        .or_else(|| line(&|_, _| 0.0));
    widening.map(|widening| widening.advice(inspection.face)).unwrap_or_default()
}

/// Grows ascent and descent together, each in proportion to the ink that passes it.
pub(super) fn spacing(inspection: &Inspection, rows: &[&Row]) -> Vec<Advice> {
    let (collisions, typesetters) = (inspection.collisions(), answerable(inspection, rows));
    let [above, below] = Edge::BOTH.map(|edge| {
        let reaches =
            collisions.0.iter().filter_map(|pair| edge.pick(pair.lines[1], pair.lines[0]).ink);
        reaches
            .map(|ink| ink.reach(edge) * inspection.upem() - f64::from(inspection.line.reach(edge)))
            .fold(0.0, f64::max)
    });
    let widening = |units: i32| {
        let up = (f64::from(units) * above / (above + below).max(1.0)).round() as i32;
        let grown =
            [(Edge::Top, up), (Edge::Bottom, units - up)].into_iter().filter(|&(_, by)| by > 0);
        grown.fold(Widening::default(), |widening, (edge, by)| {
            widening.with_line(edge, inspection.line.reach(edge) + by)
        })
    };
    let clears = |units| {
        let edited = widening(units).applied_to(&inspection.face.metrics);
        typesetters.iter().all(|typesetter| collisions.are_clear(typesetter, Some(&edited)))
    };
    let units = least(0, MOST_UNITS, clears);
    units.map(|units| widening(units).advice(inspection.face)).unwrap_or_default()
}

/// Grows the short side of the `head` box, which moves no line spacing. Where that is not enough for
/// `rows`, it first moves the baseline within the line.
pub(super) fn centering(inspection: &Inspection, rows: &[&Row]) -> Option<Vec<Advice>> {
    const NEAR_ENOUGH_EM: f64 = 0.02;
    let font = Some(&inspection.face.metrics).filter(|font| font.strikes.is_empty())?;
    let ink = inspection.letters()?.ink;
    let with_centred_head = |widening: Widening| {
        let edited = widening.applied_to(font);
        let offset = off_center(&edited, ink);
        let edge = if offset > 0.0 { Edge::Top } else { Edge::Bottom };
        let reach =
            box_reach(&edited, edge) + (2.0 * offset.abs() * inspection.upem()).round() as i32;
        let is_off = offset.abs() > NEAR_ENOUGH_EM;
        (reach <= MOST_UNITS)
            .then(|| if is_off { widening.with_head(edge, reach) } else { widening })
    };
    let is_enough = |widening: &Widening| {
        let edited = widening.applied_to(font);
        let is_within = |row: &Row, most: f64| {
            offset_in(inspection, row, &edited).is_none_or(|offset| offset.abs() <= most)
        };
        let mut others = inspection.checklist.matrix.rows.iter().filter(|row| row.is_typical());
        rows.iter().all(|row| is_within(row, NEAR_ENOUGH_EM))
            && (rows.is_empty() || others.all(|row| is_within(row, 3.0 * NEAR_ENOUGH_EM)))
    };
    let with_centred_line = || {
        // Text that is inside the line stays there.
        let [above, below] = Edge::BOTH.map(|edge| {
            let text = inspection.extremes(Body::Text).line_needed(edge) * inspection.upem();
            (text.ceil() as i32).min(inspection.line.reach(edge)).max(0)
        });
        let (height, lead) =
            (inspection.line.ascender - inspection.line.descender, (ink.top + ink.bottom) as i32);
        let ascent = ((height + lead) / 2).max(above).max(below + lead);
        let line =
            Widening::default().with_line(Edge::Top, ascent).with_line(Edge::Bottom, ascent - lead);
        // React Native up to 0.80 goes by the head box alone, so that must hold the line.
        let passed = |edge: &Edge| line.line(*edge) > Some(font.head_reach(*edge));
        let held = Edge::BOTH
            .into_iter()
            .filter(passed)
            .fold(line, |held, edge| held.with_head(edge, line.line(edge).unwrap_or_default()));
        with_centred_head(held)
    };
    let widening =
        with_centred_head(Widening::default()).filter(is_enough).or_else(with_centred_line);
    Some(widening?.advice(inspection.face))
}
