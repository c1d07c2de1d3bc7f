//! Keeps the win metrics, at which Windows clips, in step with a new `head` box and line.

use super::conventions::MOST_WIN_RATIO;
use super::desktop::desktop_moves;
use super::style::{Style, largest};
use crate::font::VerticalMetrics;
use crate::support::edges::Edge;

fn win_reach(font: &VerticalMetrics, edge: Edge) -> i32 {
    font.os2.map_or(0, |os2| edge.pick(os2.win_ascent, os2.win_descent).into())
}

/// They hold a new line, and the `head` boxes that they held. Styles that shared a value still do.
/// Without USE_TYPO_METRICS they are the line on Windows, which must not pass `max_line_growth` for
/// the sake of a box.
pub(super) fn follow(styles: &mut [Style], max_line_growth: Option<f64>) {
    let before: Vec<VerticalMetrics> = styles.iter().map(|style| style.metrics.clone()).collect();
    widen(styles);
    let moves = desktop_moves(before.iter().zip(styles.iter().map(|style| &style.metrics)));
    let is_too_much = |most: f64| moves.iter().any(|moved| most == 0.0 || moved.line_growth > most);
    if max_line_growth.is_some_and(is_too_much) && !styles.iter().any(Style::has_new_line) {
        styles.iter_mut().zip(before).for_each(|(style, metrics)| style.metrics = metrics);
    }
}

fn widen(styles: &mut [Style]) {
    for edge in Edge::BOTH {
        let reaches = new_reaches(styles, edge);
        for (style, reach) in styles.iter_mut().zip(reaches) {
            if let Some((os2, reach)) = style.metrics.os2.as_mut().zip(u16::try_from(reach).ok()) {
                *edge.pick(&mut os2.win_ascent, &mut os2.win_descent) = reach;
            }
        }
    }
}

fn new_reaches(styles: &[Style], edge: Edge) -> Vec<i32> {
    let stored = |style: &Style| style.in_em(win_reach(style.wish.metrics, edge));
    let old_head = |style: &Style| style.in_em(style.wish.metrics.head_reach(edge));
    let (old_heads, new_heads) =
        (largest(styles, old_head), largest(styles, |style| style.head_em(edge)));
    let has_new_line = styles.iter().any(Style::has_new_line);
    let needed = |style: &Style| {
        let head = match stored(style) {
            _ if style.wish.portrait.has_em_box => 0.0,
            win if win >= old_heads => new_heads,
            win if win >= old_head(style) => style.head_em(edge),
            _ => 0.0,
        };
        stored(style).max(head).max(if has_new_line { style.line_em(edge) } else { 0.0 })
    };
    let most = MOST_WIN_RATIO * largest(styles, |style| style.wish.portrait.outlines[edge]);
    let new_reach = |style: &Style| {
        let old = win_reach(style.wish.metrics, edge);
        // Google Fonts has a CJK font's win metrics equal its hhea.
        let old_hhea = style.wish.metrics.hhea.map(|hhea| hhea.reach(edge));
        if style.wish.portrait.has_em_box && old_hhea == Some(old) {
            return style.line().reach(edge);
        }
        let alike = styles.iter().filter(|other| has_new_line || stored(other) == stored(style));
        let wanted = style.in_units(alike.map(needed).fold(0.0, f64::max));
        let most = (most * f64::from(style.metrics.upem)).floor() as i32;
        if old <= most { wanted.min(most) } else { wanted }
    };
    styles.iter().map(new_reach).collect()
}
