//! The ink of one shaped line.

use read_fonts::types::GlyphId;

use super::base::BaseLines;
use super::faces::FontId;
use super::faking::EMBOLDENING;
use super::instance::Instance;
use crate::support::edges::{Edge, PerEdge, Side};
use crate::support::units::EmSpan;

/// What shaping a line found.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Ink {
    /// Bit `i` is set when font `i` of the stack was used.
    pub fonts: u64,
    pub span: Option<EmSpan>,
    /// The glyphs' bounds before positioning.
    pub unshaped: EmSpan,
    pub base: BaseLines,
    /// The font and the glyph of the highest and of the lowest ink.
    pub(super) outermost: PerEdge<(FontId, GlyphId)>,
    /// In em: the advances so far, and a left and right that hold the ink but may be wider.
    pub(super) pen: f32,
    sides: [f32; 2],
    /// The shaper took the text for broken and put a dotted circle into it.
    pub dotted_circle: bool,
}

impl Ink {
    /// No ink yet, on a line that the first font draws.
    pub(super) fn of_first_font() -> Self {
        Self { fonts: 1, ..Self::default() }
    }

    /// Takes in a glyph of the stack's font `font`, with its two offsets and its advance, and returns where its ink is.
    pub(super) fn add(
        &mut self,
        instance: &Instance,
        font: FontId,
        id: GlyphId,
        [x_offset, y_offset, advance]: [i32; 3],
    ) -> Option<EmSpan> {
        let em = |units: f32| units / f32::from(instance.metrics.upem);
        let origin = self.pen + em(x_offset as f32);
        self.pen += em(advance as f32);
        if instance.hides_spelling && instance.face.only_spells(id) {
            return None;
        }
        let bounds = if instance.trusts_headers {
            instance.glyphs.loose_bounds(id)
        } else {
            instance.glyphs.bounds(id)
        }?;
        if let Some([left, right]) = instance.glyphs.loose_sides(id) {
            self.sides =
                [self.sides[0].min(origin + em(left)), self.sides[1].max(origin + em(right))];
        }
        let mut placed = bounds.raised(y_offset as f32).in_em(instance.metrics.upem);
        placed.top += if instance.fakes.bold { EMBOLDENING } else { 0.0 };
        for edge in Edge::BOTH {
            if self.span.is_none_or(|span| placed.reach(edge) > span.reach(edge)) {
                self.outermost[edge] = (font, id);
            }
        }
        self.span = Some(self.span.map_or(placed, |span| span.union(placed)));
        self.unshaped = self.unshaped.union(if y_offset == 0 {
            placed
        } else {
            bounds.in_em(instance.metrics.upem)
        });
        Some(placed)
    }

    /// At least how far the ink passes the advances at `side`, in em.
    pub fn overhang(&self, side: Side) -> f64 {
        side.pick(-self.sides[0], self.sides[1] - self.pen).into()
    }

    /// The font that draws the outermost ink at `edge`.
    pub fn font_at(&self, edge: Edge) -> FontId {
        self.outermost[edge].0
    }

    /// Whether a fallback font draws the outermost ink at `edge`.
    pub fn is_fallback_at(&self, edge: Edge) -> bool {
        self.outermost[edge].0 != FontId::FIRST
    }
}
