//! Puts capitals in the middle of the line and of the `head` box. That leaves one number free, the
//! line's height, so the other goals are met by searching for its least value.

use super::goals::{Goal, Goals};
use super::spacing::are_apart;
use super::style::{Style, coarsest, largest, share_line};
use super::trim::trimmed_reach;
use crate::advice::{MOST_UNITS, least};
use crate::android::Typesetter;
use crate::support::edges::Edge;

/// `off-center` reports no letters this near the middle, so they are not worth a taller line.
const UNREPORTED_EM: f64 = 0.07;

/// How much further the top must reach than the bottom, in em: midway between the styles' capitals.
fn lead(styles: &[Style]) -> Option<f64> {
    let capitals = styles
        .iter()
        .filter_map(|style| Some(style.wish.portrait.letters?.in_em(style.metrics.upem)));
    let leads: Vec<f64> = capitals.map(|capital| capital.top + capital.bottom).collect();
    let [least, most] = [f64::min, f64::max].map(|pick| leads.iter().copied().reduce(pick));
    Some(least?.midpoint(most?))
}

/// `colliding` are the typesetters in which lines must not touch.
pub(super) fn center(
    styles: &mut Vec<Style>,
    goals: Goals,
    colliding: &[&Typesetter],
) -> Result<(), String> {
    let upem = coarsest(styles);
    let lead =
        (lead(styles).ok_or("it has no H to centre, and writes no language")? * upem).round();
    let [ascent, descent] = Edge::BOTH.map(|edge| largest(styles, |style| style.line_em(edge)));
    let height = (largest(styles, |style| style.line_em(Edge::Top) + style.line_em(Edge::Bottom))
        * upem)
        .round();
    // In units: twice the distance from the middle, in the style that is furthest from it.
    let imbalance = largest(styles, |style| {
        ((style.line_em(Edge::Top) - style.line_em(Edge::Bottom)) * upem - lead).abs()
    });
    let with_height = |grown: i32| {
        let (mut styles, height) = (styles.clone(), height + f64::from(grown));
        if grown > 0 || imbalance > 2.0 {
            let up = ((height + lead) / 2.0).ceil();
            share_line(&mut styles, up / upem, (height - up) / upem);
        }
        center_heads(&mut styles, lead / upem, goals);
        styles
    };
    // Ink that was inside the line stays there, for apps that turn font padding off.
    let floors = Edge::BOTH.map(|edge| {
        (
            edge,
            largest(styles, |style| style.ink_em(edge))
                .clamp(0.0, edge.pick(ascent, descent).max(0.0)),
        )
    });
    let works = |styles: &[Style]| {
        let keeps_ink = |style: &Style| {
            floors.iter().all(|&(edge, floor)| style.line_em(edge) >= floor - 0.5 / upem)
        };
        styles.iter().all(|style| keeps_ink(style) && style.holds()) && are_apart(styles, colliding)
    };
    // Where text is cut already, the least move of the baseline can take a far taller line.
    let is_near_enough = |style: &Style| {
        let head = |edge| style.head_em(edge).max(style.line_em(edge));
        (head(Edge::Top) - head(Edge::Bottom) - lead / upem).abs() < 2.0 * UNREPORTED_EM
    };
    if imbalance < 2.0 * UNREPORTED_EM * upem && !works(&with_height(0)) {
        let mut with_centred_heads = styles.clone();
        center_heads(&mut with_centred_heads, lead / upem, goals);
        if works(&with_centred_heads) {
            *styles = with_centred_heads;
            return Ok(());
        }
        if goals.0 == [Goal::Center] && styles.iter().all(is_near_enough) {
            return Ok(());
        }
    }
    let grown = least(0, MOST_UNITS, |grown| works(&with_height(grown)))
        .ok_or("no centred line that a font can store holds its text")?;
    *styles = with_height(grown);
    Ok(())
}

/// Each box holds the line, so that a TextView is centred alike on every API level. Unless it is
/// trimmed it only grows, because it may hold glyphs that were not checked.
fn center_heads(styles: &mut [Style], lead: f64, goals: Goals) {
    let [top, bottom] = Edge::BOTH.map(|edge| trimmed_reach(styles, edge));
    for style in styles {
        let [top, bottom] = Edge::BOTH.map(|edge| {
            let (needed, stored) = (edge.pick(top, bottom), style.head_em(edge));
            let kept = if goals.has(Goal::Trim) { needed.min(stored) } else { stored };
            style.in_units(kept.max(if style.must_fit { needed } else { style.line_em(edge) }))
        });
        let lead = (lead * f64::from(style.metrics.upem)).round() as i32;
        let top = top.max(bottom + lead);
        style.metrics.set_head_reach(Edge::Top, top);
        style.metrics.set_head_reach(Edge::Bottom, top - lead);
    }
}
