//! Makes room for checked text: in the `head` box if that is enough, or else in the line.
//!
//! Each value goes to the ink itself. Less can do at one size, where rounding or a library's fixed
//! line leaves room, but not at the next.

use super::conventions::conventional;
use super::style::{Style, largest, share_line};
use crate::advice::Widening;
use crate::android::{Typesetter, current_metrics};
use crate::search::CLIPPED_PX;
use crate::support::edges::{Edge, PerEdge};

/// One style's new values can take room from another's other edge, so the search goes round.
const MOST_ROUNDS: usize = 50;

/// Ends the cuts that need no taller line.
pub(super) fn widen_heads(styles: &mut [Style]) {
    widen_head(styles, |style, edge| {
        Widening::default().head_for(&style.text, &style.defaults, edge, &style.metrics).head(edge)
    });
    lift_heads_to_ascent(styles, |style| {
        let is_cut = |typesetter: &&Typesetter| {
            typesetter.measures_short()
                && style.text.clipped_in(&style.metrics, typesetter, Edge::Bottom) >= CLIPPED_PX
        };
        style.defaults.iter().any(is_cut)
    });
}

/// If the cured text is still cut, gives every style a line that holds it at both edges. A library
/// centres the line in its own, so raising one edge alone would take room from the other.
pub(super) fn raise_line(styles: &mut [Style]) {
    let is_cut = |style: &Style| {
        Edge::BOTH.into_iter().any(|edge| {
            let cuts = |typesetter: &&Typesetter| {
                style.cured.clipped_in(&style.metrics, typesetter, edge) >= CLIPPED_PX
            };
            style.cured.line_needed(edge) > style.line_em(edge) && style.defaults.iter().any(cuts)
        })
    };
    if styles.iter().any(is_cut) {
        let needed =
            PerEdge::from_fn(|edge| largest(styles, |style| style.cured.line_needed(edge)));
        raise_line_to(styles, needed);
    }
}

fn raise_line_to(styles: &mut [Style], needed: PerEdge<f64>) {
    let [ascent, descent] =
        Edge::BOTH.map(|edge| largest(styles, |style| style.line_em(edge)).max(needed[edge]));
    let (ascent, descent) = styles.iter().fold((ascent, descent), |(ascent, descent), style| {
        conventional(style.wish, style.balance, ascent, descent)
    });
    share_line(styles, ascent, descent);
}

/// Widens whatever else it takes for every style to hold.
pub(super) fn settle(styles: &mut [Style]) {
    for _ in 0..MOST_ROUNDS {
        lift_heads_to_ascent(styles, |style| {
            let (_, old_line) = current_metrics(style.wish.metrics);
            style.line().ascender > old_line.ascender
                && style.defaults.iter().any(|typesetter| typesetter.measures_short())
        });
        let unmet: Vec<(&Style, Widening)> =
            styles.iter().filter_map(|style| Some((style, needs(style)?))).collect();
        let line = PerEdge::from_fn(|edge| {
            let reaches =
                unmet.iter().filter_map(|(style, need)| Some(style.in_em(need.line(edge)?)));
            reaches.fold(0.0, f64::max)
        });
        if line != PerEdge::default() {
            raise_line_to(styles, line);
        } else if unmet.is_empty() || !widen_head(styles, |style, edge| needs(style)?.head(edge)) {
            break;
        }
    }
}

/// `None` if it needs nothing, or nothing that a font can store.
fn needs(style: &Style) -> Option<Widening> {
    if style.holds() {
        return None;
    }
    let (font, defaults) = (&style.metrics, &style.defaults);
    let cure = Widening::default().line_for(&style.cured, defaults, font, |_, _| 0.0)?;
    cure.line_for(&style.text, defaults, font, |typesetter, edge| {
        style.text.clipped(typesetter, edge)
    })
}

/// React Native up to 0.80 sizes a view by the `head` box, and an ascent above that box pushes the
/// text out at the bottom.
fn lift_heads_to_ascent(styles: &mut [Style], is_wanted: impl Fn(&Style) -> bool) {
    widen_head(styles, |style, edge| {
        let ascent = style.line().ascender;
        (edge == Edge::Top && ascent > style.metrics.y_max && is_wanted(style)).then_some(ascent)
    });
}

/// The styles that need a wider `head` box get one new value, and so do those that shared a value
/// with them. A box that is in no such way involved stays as the foundry set it.
/// Returns whether any box changed.
fn widen_head(styles: &mut [Style], needs: impl Fn(&Style, Edge) -> Option<i32>) -> bool {
    let mut changed = false;
    for edge in Edge::BOTH {
        let needed = |style: &Style| Some((style.head_em(edge), style.in_em(needs(style, edge)?)));
        let involved: Vec<(f64, f64)> = styles.iter().filter_map(needed).collect();
        let Some(reach) = involved.iter().map(|&(_, needed)| needed).reduce(f64::max) else {
            continue;
        };
        changed = true;
        for style in &mut *styles {
            if involved.iter().any(|&(stored, _)| stored == style.head_em(edge)) {
                let reach = style.in_units(reach);
                style.metrics.set_head_reach(edge, reach);
            }
        }
    }
    changed
}
