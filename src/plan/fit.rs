//! Makes room for checked text: in the `head` box if that is enough, or else in the line.

use super::style::{Style, share_line};
use crate::advice::Widening;
use crate::support::edges::{Edge, PerEdge};

/// One style's new values can take room from another's other edge, so the search goes round.
const MOST_ROUNDS: usize = 50;

/// Widens the `head` boxes that cut text to its ink.
pub(super) fn widen_heads_to_ink(styles: &mut [Style]) {
    widen_head(styles, |style, edge| {
        let widening =
            Widening::default().head_for(style.wish.text, &style.defaults, edge, &style.metrics);
        widening.head(edge).filter(|_| style.must_fit)
    });
}

/// Widens by the least at which every style holds.
pub(super) fn settle(styles: &mut [Style]) {
    // A view that is sized by the head box needs it to keep up with a raised ascent.
    for _ in 0..MOST_ROUNDS {
        raise_line(styles);
        if !widen_head(styles, |style, edge| needs(style)?.head(edge)) {
            break;
        }
    }
}

fn needs(style: &Style) -> Option<Widening> {
    let allowed = |typesetter: &_, edge| style.allowed(typesetter, edge);
    let mut last = style.last_needs.borrow_mut();
    last.take_if(|it| (&it.0, it.1) != (&style.metrics, style.must_fit));
    let search =
        || Widening::default().line_for(style.wish.text, &style.defaults, &style.metrics, allowed);
    last.get_or_insert_with(|| (style.metrics.clone(), style.must_fit, search())).2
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

/// Gives every style the least ascent and descent that clear them all, if some style needs more.
fn raise_line(styles: &mut [Style]) {
    let needed =
        |style: &Style| needs(style).filter(|widening| widening.line != PerEdge::default());
    for _ in 0..MOST_ROUNDS {
        let needs: Vec<Option<Widening>> = styles.iter().map(needed).collect();
        if needs.iter().all(Option::is_none) {
            break;
        }
        let [ascent, descent] = Edge::BOTH.map(|edge| {
            let reach = |(style, need): (&Style, &Option<Widening>)| {
                style.in_em(
                    need.and_then(|need| need.line(edge)).unwrap_or(style.line().reach(edge)),
                )
            };
            styles.iter().zip(&needs).map(reach).fold(f64::MIN, f64::max)
        });
        share_line(styles, ascent, descent);
    }
}
