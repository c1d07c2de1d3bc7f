//! What sets an edge of the box.

use super::paint::FontMetrics;
use crate::support::edges::{Edge, PerEdge};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) enum Limit {
    HeadBox,
    /// The font's own ascent or descent.
    #[default]
    Metrics,
    FallbackMetrics,
    /// A MinMax record of the BASE table.
    BaseExtents,
    /// The line of Android's own font for the locale.
    LocaleFont,
    Elegant,
    LineHeight,
    /// The bounds of the glyphs on the line.
    Glyphs,
    /// The view was measured shorter than its text is drawn.
    ViewHeight,
    /// The app made it shorter than its text.
    FixedHeight,
}

/// A line's metrics, each with what set it.
#[derive(Clone, Copy)]
pub(super) struct Traced {
    pub metrics: FontMetrics,
    /// For the ascent and the descent.
    plain: PerEdge<Limit>,
    /// For the top and the bottom.
    padded: PerEdge<Limit>,
}

impl Traced {
    pub fn new(metrics: FontMetrics, plain: Limit, padded: Limit) -> Self {
        Self { metrics, plain: PerEdge::from_fn(|_| plain), padded: PerEdge::from_fn(|_| padded) }
    }

    /// The distance from the baseline outwards to `edge`, and what set it.
    pub fn reach(&self, edge: Edge, is_padded: bool) -> (i32, Limit) {
        (
            self.metrics.reach(edge, is_padded),
            if is_padded { self.padded[edge] } else { self.plain[edge] },
        )
    }

    /// Takes on `metrics`. Whatever that moves is put down to `by`.
    fn change_to(&mut self, metrics: FontMetrics, by: PerEdge<Limit>) {
        for edge in Edge::BOTH {
            for (is_padded, limits) in [(false, &mut self.plain), (true, &mut self.padded)] {
                if metrics.reach(edge, is_padded) != self.metrics.reach(edge, is_padded) {
                    limits[edge] = by[edge];
                }
            }
        }
        self.metrics = metrics;
    }

    /// Lets a line-height span set the metrics.
    pub fn choose_height(&mut self, span: impl FnOnce(&mut FontMetrics)) {
        let mut metrics = self.metrics;
        span(&mut metrics);
        self.change_to(metrics, PerEdge::from_fn(|_| Limit::LineHeight));
    }

    pub fn widen(&mut self, metrics: FontMetrics, by: PerEdge<Limit>) {
        self.change_to(self.metrics.union(metrics), by);
    }

    /// MeasuredParagraph, for text that is drawn `shift` below its baseline.
    pub fn shift_baseline(&mut self, shift: i32) {
        let FontMetrics { top, ascent, descent, bottom, .. } = &mut self.metrics;
        for metric in if shift < 0 { [top, ascent] } else { [descent, bottom] } {
            *metric += shift;
        }
    }

    /// Widens the top and the bottom to the ascent and the descent.
    pub fn pad_to_line(&mut self) {
        let FontMetrics { ascent, descent, .. } = self.metrics;
        self.widen(FontMetrics { top: ascent, bottom: descent, ..self.metrics }, self.plain);
    }
}
