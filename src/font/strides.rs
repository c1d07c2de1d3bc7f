//! A shaped line along its baseline, in the parts that each stack rounds in its own way.

use std::borrow::Cow;
use std::sync::Arc;

use harfrust::Script;
use read_fonts::types::GlyphId;

use super::faking::{EMBOLDENING, SLANT};
use super::hinting::Hinter;
use super::stack::{FontStack, Shaped};

/// Minikin spaces no letters of these, which join.
const UNSPACED: [Script; 14] = [
    Script::ARABIC,
    Script::NKO,
    Script::PSALTER_PAHLAVI,
    Script::MANDAIC,
    Script::MONGOLIAN,
    Script::PHAGS_PA,
    Script::DEVANAGARI,
    Script::BENGALI,
    Script::GURMUKHI,
    Script::MODI,
    Script::SHARADA,
    Script::SYLOTI_NAGRI,
    Script::TIRHUTA,
    Script::OGHAM,
];

/// One glyph, in em.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Stride {
    /// The room before it for text that was not drawn.
    pub gap: f64,
    /// The font's own advance, which hinting rounds, and what positioning adds to it.
    pub advance: f64,
    pub kerning: f64,
    /// In pixels: its own advance after the font's instructions, once [`Strides::hinted`] has run them.
    pub hinted_advance: Option<f64>,
    pub offset: f64,
    /// The left and right of its ink, from its origin.
    pub ink: Option<[f64; 2]>,
    /// It is the leftmost glyph of a cluster that takes letter spacing.
    pub starts_spaced: bool,
    pub ends_spaced: bool,
    /// A slanted glyph is not hinted.
    pub is_slanted: bool,
}

/// From left to right.
#[derive(Clone, Default)]
pub(crate) struct Strides {
    pub glyphs: Vec<Stride>,
    pub last_gap: f64,
    pub is_right_to_left: bool,
    /// The glyphs that have instructions, each with its place in `glyphs`.
    instructed: Vec<(usize, GlyphId, Arc<Hinter>)>,
}

impl Strides {
    #[cfg(test)]
    pub fn of(glyphs: Vec<Stride>, is_right_to_left: bool) -> Self {
        Self { glyphs, is_right_to_left, ..Self::default() }
    }

    /// With the advances that instructions give at a size of `pixels`; `None` runs none.
    pub fn hinted(&self, pixels: Option<u32>) -> Cow<'_, Self> {
        let Some(pixels) = pixels.filter(|_| !self.instructed.is_empty()) else {
            return Cow::Borrowed(self);
        };
        let mut glyphs = self.glyphs.clone();
        for (place, glyph, hinter) in &self.instructed {
            if let Some(stride) = glyphs.get_mut(*place) {
                stride.hinted_advance = hinter.advance(*glyph, pixels).map(f64::from);
            }
        }
        Cow::Owned(Self { glyphs, instructed: Vec::new(), ..*self })
    }
}

impl FontStack<'_> {
    pub fn strides(&self, shaped: &Shaped) -> Strides {
        let (mut glyphs, mut instructed, mut pen) = (Vec::new(), Vec::new(), 0.0);
        for cluster in shaped.glyphs.chunk_by(|a, b| a.at == b.at) {
            for (index, glyph) in cluster.iter().enumerate() {
                let instance = self.instance(glyph.font);
                let (upem, fakes) = (f64::from(instance.metrics.upem), instance.fakes);
                let sides = instance.glyphs.sides(glyph.id, if fakes.italic { SLANT } else { 0.0 });
                let grown = if fakes.bold { EMBOLDENING } else { 0.0 };
                // The shaper takes a mark's advance away altogether.
                let advance = if glyph.is_mark {
                    0.0
                } else {
                    f64::from(instance.glyphs.advance(glyph.id)) / upem
                };
                let is_spaced = !UNSPACED.contains(&glyph.script);
                let hinter = instance.hinter().filter(|_| advance != 0.0 && !fakes.italic);
                instructed.extend(hinter.map(|hinter| (glyphs.len(), glyph.id, hinter)));
                glyphs.push(Stride {
                    hinted_advance: None,
                    gap: glyph.pen - pen,
                    advance,
                    kerning: glyph.advance - advance,
                    offset: glyph.x - glyph.pen,
                    ink: sides
                        .filter(|_| glyph.ink.is_some())
                        .map(|[left, right]| [left / upem, right / upem + grown]),
                    starts_spaced: is_spaced && index == 0,
                    ends_spaced: is_spaced && index + 1 == cluster.len(),
                    is_slanted: fakes.italic,
                });
                pen = glyph.pen + glyph.advance;
            }
        }
        Strides {
            glyphs,
            instructed,
            last_gap: shaped.width - pen,
            is_right_to_left: shaped.is_right_to_left,
        }
    }
}
