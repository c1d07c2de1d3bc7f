//! One style while its family's plan is made.

use std::cell::RefCell;

use crate::advice::Widening;
use crate::android::{Row, Typesetter, current_metrics};
use crate::family::Portrait;
use crate::font::{LineMetrics, VerticalMetrics};
use crate::search::{CLIPPED_PX, Checklist, Extremes};
use crate::support::edges::Edge;

/// What a style's findings call for.
#[derive(Clone, Default)]
pub(crate) struct Wants<'a> {
    pub agreed_metrics: bool,
    pub use_typo_metrics: bool,
    pub room: bool,
    /// The configs in which its lines collide.
    pub spacing_in: Vec<&'a Row>,
}

/// A style as it comes to the planner.
#[derive(Clone)]
pub(crate) struct Wish<'a> {
    pub metrics: &'a VerticalMetrics,
    pub portrait: &'a Portrait,
    pub checklist: &'a Checklist,
    /// The text that is to fit.
    pub text: &'a Extremes,
    pub wants: Wants<'a>,
}

/// What is to become of a style.
#[derive(Clone, Debug)]
pub(crate) struct Decision {
    pub metrics: VerticalMetrics,
    /// `--unsafe-fixes` would change more.
    pub has_unsafe_fixes: bool,
    pub notices: Vec<String>,
    /// For each goal that cannot be met, why.
    pub unmet: Vec<String>,
}

#[derive(Clone)]
pub(super) struct Style<'a> {
    pub wish: &'a Wish<'a>,
    pub metrics: VerticalMetrics,
    pub defaults: Vec<&'a Typesetter>,
    /// Its cuts are to end, and not merely to get no worse.
    pub must_fit: bool,
    /// What it was last found to need, and with which metrics and `must_fit`.
    pub last_needs: RefCell<Option<(VerticalMetrics, bool, Option<Widening>)>>,
}

impl Style<'_> {
    pub fn in_em(&self, units: i32) -> f64 {
        f64::from(units) / f64::from(self.metrics.upem)
    }

    /// The fewest units that reach `em`.
    pub fn in_units(&self, em: f64) -> i32 {
        (em * f64::from(self.metrics.upem) - 1e-6).ceil() as i32
    }

    pub fn line(&self) -> LineMetrics {
        current_metrics(&self.metrics).1
    }

    pub fn line_em(&self, edge: Edge) -> f64 {
        self.in_em(self.line().reach(edge))
    }

    pub fn head_em(&self, edge: Edge) -> f64 {
        self.in_em(self.metrics.head_reach(edge))
    }

    /// How far checked text reaches, whichever font draws it.
    pub fn ink_em(&self, edge: Edge) -> f64 {
        self.wish.portrait.text.furthest(edge).map_or(0.0, |extreme| extreme.reach(edge))
    }

    /// The pixels that its text may still lose.
    pub fn allowed(&self, typesetter: &Typesetter, edge: Edge) -> f64 {
        if self.must_fit { 0.0 } else { self.wish.text.clipped(typesetter, edge) }
    }

    /// Whether no default config cuts more than is allowed.
    pub fn holds(&self) -> bool {
        let holds = |typesetter, edge| {
            let lost = self.wish.text.clipped_in(&self.metrics, typesetter, edge);
            lost < CLIPPED_PX || lost <= self.allowed(typesetter, edge)
        };
        self.defaults.iter().all(|it| Edge::BOTH.into_iter().all(|edge| holds(it, edge)))
    }
}

pub(super) fn largest(styles: &[Style], value: impl Fn(&Style) -> f64) -> f64 {
    styles.iter().map(value).reduce(f64::max).unwrap_or_default()
}

/// The units in an em of the coarsest style, which the finer ones can come closest to.
pub(super) fn coarsest(styles: &[Style]) -> f64 {
    -largest(styles, |style| -f64::from(style.metrics.upem))
}

/// Gives every style this ascent and descent in em, one line gap, and win metrics that hold the line.
pub(super) fn share_line(styles: &mut [Style], ascent: f64, descent: f64) {
    let (gap, upem) =
        (largest(styles, |style| style.in_em(style.line().line_gap)), coarsest(styles));
    let [ascent, descent, gap] = [ascent, descent, gap].map(|em| (em * upem - 1e-6).ceil() / upem);
    let [win_ascent, win_descent] = Edge::BOTH.map(|edge| {
        let win =
            |style: &Style| style.metrics.os2.map_or(0.0, |os2| style.in_em(os2.win().reach(edge)));
        largest(styles, win).max(edge.pick(ascent, descent))
    });
    for style in styles {
        let nearest = |em: f64| (em * f64::from(style.metrics.upem)).round() as i32;
        let line = LineMetrics {
            ascender: nearest(ascent),
            descender: -nearest(descent),
            line_gap: nearest(gap),
        };
        let win = [win_ascent, win_descent]
            .map(|em| u16::try_from(style.in_units(em)).unwrap_or_default());
        let font = &mut style.metrics;
        font.hhea = font.hhea.map(|_| line);
        if let Some(os2) = &mut font.os2 {
            os2.typo = line;
            [os2.win_ascent, os2.win_descent] = win;
        }
    }
}
