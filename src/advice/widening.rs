//! A change to a font's `head` box and line, and the least one that ends some cuts.

use super::change::Advice;
use super::least::least;
use crate::android::{Typesetter, current_metrics};
use crate::explain::field_changes;
use crate::font::{Face, VerticalMetrics};
use crate::search::{CLIPPED_PX, Extremes};
use crate::support::edges::{Edge, PerEdge};
use crate::support::units::rounded;

pub(crate) const MOST_UNITS: i32 = i16::MAX as i32;

/// The fewest units of `font` that reach `em`.
fn in_units(em: f64, font: &VerticalMetrics) -> i32 {
    (rounded(em * f64::from(font.upem), 3).ceil() as i32).min(MOST_UNITS)
}

/// New reaches, in font units, for the top and the bottom of the `head` box and of the line.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Widening {
    pub head: PerEdge<Option<i32>>,
    pub line: PerEdge<Option<i32>>,
}

impl Widening {
    pub fn head(&self, edge: Edge) -> Option<i32> {
        self.head[edge]
    }

    pub fn line(&self, edge: Edge) -> Option<i32> {
        self.line[edge]
    }

    pub fn with_head(mut self, edge: Edge, reach: i32) -> Self {
        self.head[edge] = Some(reach);
        self
    }

    pub fn with_line(mut self, edge: Edge, reach: i32) -> Self {
        self.line[edge] = Some(reach);
        self
    }

    /// Sets hhea and typo alike, so that the change holds on every API level.
    pub fn applied_to(&self, font: &VerticalMetrics) -> VerticalMetrics {
        let mut font = font.clone();
        for edge in Edge::BOTH {
            if let Some(reach) = self.head(edge) {
                font.set_head_reach(edge, reach);
            }
            if let Some(reach) = self.line(edge) {
                let tables =
                    font.hhea.iter_mut().chain(font.os2.iter_mut().map(|os2| &mut os2.typo));
                tables.for_each(|line| line.set_reach(edge, reach));
            }
        }
        font
    }

    /// Widens the `head` box to the ink at `edge`, if that helps some typesetter in which it is clipped.
    pub fn head_for(
        self,
        extremes: &Extremes,
        typesetters: &[&Typesetter],
        edge: Edge,
        font: &VerticalMetrics,
    ) -> Self {
        let ink = extremes.furthest(edge).map_or(0, |extreme| in_units(extreme.reach(edge), font));
        if ink <= font.head_reach(edge) {
            return self;
        }
        let widened = self.with_head(edge, ink);
        let edited = widened.applied_to(font);
        let helps = |typesetter: &&Typesetter| {
            let lost = extremes.clipped_in(font, typesetter, edge);
            lost >= CLIPPED_PX && extremes.clipped_in(&edited, typesetter, edge) < lost
        };
        if typesetters.iter().any(helps) { widened } else { self }
    }

    /// Widens `font` until no typesetter loses more than it is `allowed`. Raising one
    /// edge can take room from the other, so this goes round until both hold.
    pub fn line_for(
        mut self,
        extremes: &Extremes,
        typesetters: &[&Typesetter],
        font: &VerticalMetrics,
        allowed: impl Fn(&Typesetter, Edge) -> f64,
    ) -> Option<Self> {
        let (_, line) = current_metrics(font);
        // Each round moves at least a pixel, and a line height has only so many.
        for _ in 0..200 {
            let before = self;
            for edge in Edge::BOTH {
                for typesetter in typesetters {
                    let holds = |widening: Self| {
                        let lost =
                            extremes.clipped_in(&widening.applied_to(font), typesetter, edge);
                        lost < CLIPPED_PX || lost <= allowed(typesetter, edge)
                    };
                    if holds(self) {
                        continue;
                    }
                    // A cure goes to a value that holds at every size, and not to the least that
                    // this size's rounding lets through.
                    let is_cure = allowed(typesetter, edge) == 0.0;
                    let by_head = |at: Edge| {
                        let mut from = self.head(at).unwrap_or(font.head_reach(at));
                        if is_cure && at == Edge::Top {
                            from = from.max(self.line(at).unwrap_or(line.ascender));
                        }
                        least(from, MOST_UNITS, |reach| holds(self.with_head(at, reach)))
                            .map(|reach| self.with_head(at, reach))
                    };
                    let by_line = || {
                        let mut from = self.line(edge).unwrap_or(line.reach(edge));
                        if is_cure {
                            from = from.max(in_units(extremes.line_needed(edge), font));
                        }
                        least(from, MOST_UNITS, |reach| holds(self.with_line(edge, reach)))
                            .map(|reach| self.with_line(edge, reach))
                    };
                    // Such a view is as tall as the head box, whatever the ascent and descent.
                    let is_short = edge == Edge::Bottom && typesetter.measures_short();
                    let by_head = is_short.then(|| Edge::BOTH.into_iter().find_map(by_head));
                    self = by_head.flatten().or_else(by_line)?;
                }
            }
            if self == before {
                return Some(self);
            }
        }
        None
    }

    pub(super) fn advice(self, face: &Face) -> Vec<Advice> {
        let mut widened = self.applied_to(&face.metrics);
        if self.line != PerEdge::default() && face.has_em_box() {
            widened.os2 = face.metrics.os2;
        }
        let changed = field_changes(&face.metrics, &widened).into_iter();
        changed.map(|(field, _, value)| Advice::Font { field: field.into(), value }).collect()
    }
}
