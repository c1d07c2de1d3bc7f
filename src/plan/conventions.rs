//! What font libraries expect of vertical metrics. The figures are those of Fontbakery's checks, and
//! a font that meets one still does after a fix.

use super::style::Wish;
use crate::font::VerticalMetrics;

/// The least and the greatest line of `googlefonts/vertical_metrics`.
pub(super) const SHORTEST_LINE_EM: f64 = 1.2;
pub(super) const TALLEST_LINE_EM: f64 = 2.0;
/// How far the room above capitals may differ from that below in `caps_vertically_centered`. That
/// check averages a dozen letters, so `H` alone can be off by the doubt.
const IMBALANCE_EM: f64 = 0.216;
const DOUBT_EM: f64 = 0.006;
/// `family/win_ascent_and_descent` lets the win metrics reach so many times as far as the outlines.
pub(super) const MOST_WIN_RATIO: f64 = 2.0;

fn hhea_height_em(font: &VerticalMetrics) -> f64 {
    f64::from(font.hhea.unwrap_or_default().height()) / f64::from(font.upem)
}

/// The room above capitals less that below them, in em, in a line of this ascent and descent.
fn imbalance(wish: &Wish, ascent: f64, descent: f64) -> Option<f64> {
    let capital = wish.portrait.capital?.in_em(wish.metrics.upem);
    Some((ascent - capital.top) - (descent + capital.bottom))
}

fn is_balanced(wish: &Wish, font: &VerticalMetrics, limit: f64) -> bool {
    let hhea = font.hhea.unwrap_or_default();
    let [ascent, descent] =
        [hhea.ascender, -hhea.descender].map(|units| f64::from(units) / f64::from(font.upem));
    imbalance(wish, ascent, descent).is_some_and(|difference| difference.abs() <= limit)
}

/// What a style would lose by taking the metrics `new`, to follow "it would".
pub(super) fn broken_by(wish: &Wish, new: &VerticalMetrics) -> Option<&'static str> {
    let old = wish.metrics;
    let is_in_range = |font| (SHORTEST_LINE_EM..=TALLEST_LINE_EM).contains(&hhea_height_em(font));
    let holds_grave = |font: &VerticalMetrics| {
        let pair = font.os2.zip(wish.portrait.grave_top);
        pair.is_some_and(|(os2, top)| os2.typo.ascender as f32 >= top)
    };
    if is_in_range(old) && !is_in_range(new) {
        Some("take hhea's line out of the 1.2 to 2 em that Google Fonts asks for")
    } else if holds_grave(old) && !holds_grave(new) {
        Some("put the typo ascender below À")
    } else if loses_balance(wish, new) {
        Some("move capitals far from the middle of the line on macOS")
    } else {
        None
    }
}

/// Whether capitals that are near the middle of the line stay there. It is only a warning of
/// Fontbakery's, so it gives way to a limit that the user sets.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Balance {
    Kept,
    Free,
}

pub(super) fn loses_balance(wish: &Wish, new: &VerticalMetrics) -> bool {
    wish.metrics.hhea != new.hhea
        && is_balanced(wish, wish.metrics, IMBALANCE_EM + DOUBT_EM)
        && !is_balanced(wish, new, IMBALANCE_EM - DOUBT_EM)
}

/// The least ascent and descent from these, in em, with which a style keeps what it met.
pub(super) fn conventional(
    wish: &Wish,
    balance: Balance,
    mut ascent: f64,
    mut descent: f64,
) -> (f64, f64) {
    if let Some(top) = wish.portrait.grave_top
        && wish.metrics.os2.is_some_and(|os2| os2.typo.ascender as f32 >= top)
    {
        ascent = ascent.max(f64::from(top) / f64::from(wish.metrics.upem));
    }
    if balance == Balance::Kept
        && is_balanced(wish, wish.metrics, IMBALANCE_EM + DOUBT_EM)
        && let Some(difference) = imbalance(wish, ascent, descent)
    {
        let excess = (difference.abs() - (IMBALANCE_EM - DOUBT_EM)).max(0.0);
        *if difference > 0.0 { &mut descent } else { &mut ascent } += excess;
    }
    if hhea_height_em(wish.metrics) >= SHORTEST_LINE_EM {
        let lacking = (SHORTEST_LINE_EM - ascent - descent).max(0.0);
        (ascent, descent) = (ascent + lacking / 2.0, descent + lacking / 2.0);
    }
    (ascent, descent)
}
