//! One style while its family's plan is made.

use std::rc::Rc;

use super::conventions::Balance;
use crate::android::{Row, Typesetter, current_metrics};
use crate::family::Portrait;
use crate::font::{LineMetrics, VerticalMetrics};
use crate::search::{CLIPPED_PX, Checklist, Extremes};
use crate::support::edges::{Edge, PerEdge};
use crate::support::units::rounded;
use crate::text::Language;

/// Text that has this much room has some without rounding too.
const MOST_ROUNDING_PX: f64 = 3.0;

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
    pub wants: Wants<'a>,
}

impl<'a> Wish<'a> {
    /// The default configs that clip, at any density, each once.
    pub(super) fn defaults(&self) -> Vec<&'a Typesetter> {
        self.default_pairs().iter().flatten().collect()
    }

    fn default_pairs(&self) -> &'a [[Typesetter; 2]] {
        self.checklist.matrix.defaults_at_any_density(self.portrait.differs_on_37)
    }

    /// The text that is to fit, less that of the demanding languages which are `left_out`.
    pub fn text(&self, left_out: &[&Language]) -> Extremes {
        if left_out.is_empty() {
            return self.portrait.own.clone();
        }
        let mut text = self.portrait.modest.clone();
        let kept =
            self.portrait.demanding.iter().filter(|(language, _)| !left_out.contains(language));
        kept.for_each(|(_, extremes)| text.absorb(extremes));
        text
    }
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

impl Decision {
    pub(super) fn unchanged(wish: &Wish) -> Self {
        Self {
            metrics: wish.metrics.clone(),
            has_unsafe_fixes: false,
            notices: Vec::new(),
            unmet: Vec::new(),
        }
    }
}

#[derive(Clone)]
pub(super) struct Style<'a> {
    pub wish: &'a Wish<'a>,
    pub metrics: VerticalMetrics,
    /// The default configs, as they are and without rounding.
    pub defaults: Vec<&'a Typesetter>,
    /// Its cuts are to end, and not merely to get no worse.
    pub must_fit: bool,
    pub balance: Balance,
    /// The text that is planned for, none of which may be cut more than it is.
    pub text: Rc<Extremes>,
    /// The part of that for which the line may grow, and which is then cut nowhere.
    pub cured: Rc<Extremes>,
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

    pub fn has_new_line(&self) -> bool {
        self.line() != current_metrics(self.wish.metrics).1
    }

    /// Whether no default config cuts the cured text, or cuts other text more than it did.
    pub fn holds(&self) -> bool {
        if self.cured.is_empty() && self.metrics == *self.wish.metrics {
            return true;
        }
        let excess = |typesetter| self.text.excess_at_both(typesetter, Some(&self.metrics));
        let holds = |typesetter, excess: PerEdge<f64>| {
            Edge::BOTH.into_iter().all(|edge| {
                let lost = rounded(excess[edge].max(0.0), 3);
                lost < CLIPPED_PX
                    || lost <= self.text.clipped(typesetter, edge)
                        && self.cured.clipped_in(&self.metrics, typesetter, edge) < CLIPPED_PX
            })
        };
        self.wish.default_pairs().iter().all(|[as_it_is, unrounded]| {
            let usual = excess(as_it_is);
            usual.top.max(usual.bottom) <= -MOST_ROUNDING_PX
                || holds(as_it_is, usual) && holds(unrounded, excess(unrounded))
        })
    }
}

pub(super) fn largest(styles: &[Style], value: impl Fn(&Style) -> f64) -> f64 {
    styles.iter().map(value).reduce(f64::max).unwrap_or_default()
}

/// The units in an em of the coarsest style, which the finer ones can come closest to.
pub(super) fn coarsest(styles: &[Style]) -> f64 {
    -largest(styles, |style| -f64::from(style.metrics.upem))
}

/// Gives every style this ascent and descent in em, and no line gap, which only some stacks use.
pub(super) fn share_line(styles: &mut [Style], ascent: f64, descent: f64) {
    let upem = coarsest(styles);
    let [ascent, descent] = [ascent, descent].map(|em| (em * upem - 1e-3).ceil() / upem);
    for style in styles {
        let nearest = |em: f64| (em * f64::from(style.metrics.upem)).round() as i32;
        let line =
            LineMetrics { ascender: nearest(ascent), descender: -nearest(descent), line_gap: 0 };
        let font = &mut style.metrics;
        font.hhea = font.hhea.map(|_| line);
        if let Some(os2) = font.os2.as_mut().filter(|_| !style.wish.portrait.has_em_box) {
            os2.typo = line;
        }
    }
}
