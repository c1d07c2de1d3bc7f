//! Shapes text in a font and its fallbacks, and measures the ink.

#![expect(clippy::indexing_slicing, reason = "ids are typed, and a miss must be loud")]

use std::ops::Range;

use harfrust::{Buffer, Direction, Script};
use index_vec::IndexVec;
use read_fonts::types::GlyphId;

use super::faces::{Faces, FontId};
use super::ink::Ink;
use super::itemize::{fonts_by_cmap, fonts_by_shaping, is_invisible, is_mark, own_script, runs};
use super::{Engine, Face, Instance, Location, Rendering, ShapingLanguage, VerticalMetrics};
use crate::support::edges::{Edge, PerEdge};
use crate::support::units::{EmSpan, UnitSpan};

pub(super) const DOTTED_CIRCLE: char = '\u{25cc}';

#[derive(Clone, Copy, Debug)]
pub(crate) struct PlacedGlyph {
    pub font: FontId,
    pub id: GlyphId,
    /// Where its cluster starts in the text, in bytes.
    pub at: usize,
    /// The glyph's origin in em, y up from the baseline.
    pub x: f64,
    pub y: f64,
    /// Where the pen was, before the glyph's offset, and how far it then moves.
    pub(super) pen: f64,
    pub(super) advance: f64,
    pub(super) script: Script,
    pub ink: Option<EmSpan>,
    /// It has no advance of its own.
    pub is_mark: bool,
}

#[derive(Debug, Default)]
pub(crate) struct Shaped {
    pub ink: Ink,
    pub glyphs: Vec<PlacedGlyph>,
    /// In em.
    pub width: f64,
    /// The runs that are left to the system's fonts, and so have no ink here, each with its gap.
    pub undrawn: Vec<(String, Range<f64>)>,
    pub is_right_to_left: bool,
}

/// A font at some location, then its fallback fonts at their defaults.
pub(crate) struct FontStack<'a> {
    faces: &'a Faces<'a>,
    pub(super) instances: IndexVec<FontId, Instance<'a>>,
    pub(super) buffer: Buffer,
    engine: Engine,
}

impl<'a> FontStack<'a> {
    pub fn new(faces: &'a Faces<'a>, location: &Location, rendering: Rendering) -> Self {
        let default = Location::default();
        let at = |(index, face): (usize, &&'a Face)| {
            Instance::rendered(face, if index == 0 { location } else { &default }, rendering)
        };
        Self {
            faces,
            instances: faces.iter().enumerate().map(at).collect(),
            buffer: Buffer::new(),
            engine: rendering.engine,
        }
    }

    /// Leaves out the ink of letters that an icon font has only to spell its ligatures.
    pub fn without_spelling(mut self) -> Self {
        for instance in &mut self.instances {
            instance.hides_spelling = instance.face.spelling().is_some();
        }
        self
    }

    /// Fakes no bold in the fonts from place `first` on: they stand for families that have one.
    pub fn with_real_bold_from(mut self, first: usize) -> Self {
        self.instances.iter_mut().skip(first).for_each(|instance| instance.fakes.bold = false);
        self
    }

    /// With `trust`, the first font's ink comes from the boxes in its glyph headers, where it has
    /// them. Those cost almost nothing and hold the outlines, but may be larger.
    pub fn trust_headers(&mut self, trust: bool) {
        self.instances[FontId::FIRST].trusts_headers = trust;
    }

    /// Whether `ink`, measured from headers, is at `edge` what the outlines would have given.
    pub fn is_exact(&self, ink: &Ink, edge: Edge) -> bool {
        let (font, glyph) = ink.outermost[edge];
        let reach = |bounds: Option<UnitSpan>| bounds.map(|bounds| bounds.reach(edge));
        let glyphs = &self.instances[font].glyphs;
        reach(glyphs.loose_bounds(glyph)) == reach(glyphs.bounds(glyph))
    }

    /// The first font's metrics, and its fallbacks'.
    pub fn metrics(&self) -> (VerticalMetrics, Vec<VerticalMetrics>) {
        let fallbacks = self.instances.iter().skip(1).map(|instance| instance.metrics.clone());
        (self.instances[FontId::FIRST].metrics.clone(), fallbacks.collect())
    }

    pub fn instance(&self, font: FontId) -> &Instance<'a> {
        &self.instances[font]
    }

    /// Whether a font shapes `text` with no .notdef.
    fn resolves(&mut self, font: FontId, text: &str) -> bool {
        let instance = &self.instances[font];
        text.chars().all(|c| instance.face.maps(c) || is_invisible(c)) || {
            let script = text.chars().find_map(own_script).unwrap_or(Script::COMMON);
            self.buffer.clear();
            self.buffer.push_str(text);
            instance.shape(&mut self.buffer, script, None);
            self.buffer.glyph_infos().iter().all(|glyph| glyph.glyph_id != 0)
        }
    }

    /// Shapes one line.
    pub fn shape(&mut self, text: &str, language: Option<&ShapingLanguage>) -> Shaped {
        let mut shaped = Shaped::default();
        let fonts = match self.engine {
            Engine::Minikin => fonts_by_cmap(self.faces, text),
            Engine::SkParagraph => {
                fonts_by_shaping(self.faces, text, |font, text| self.resolves(font, text))
            }
        };
        let mut runs = runs(text, fonts);
        // Enough of the bidi algorithm for a line in one direction; heights do not depend on the order.
        shaped.is_right_to_left = text.chars().find_map(own_script).is_some_and(is_right_to_left);
        if shaped.is_right_to_left {
            runs.reverse();
        }
        for run in runs {
            let piece = &text[run.range.clone()];
            let Some((font, instance)) = run.font.map(|it| (it, &self.instances[it])) else {
                // A gap of about the right width, for pictures.
                let width = |c: char| if c == ' ' { 0.25 } else { 0.55 };
                let gap = piece.chars().filter(|&c| !is_mark(c)).map(width).sum::<f64>();
                shaped.undrawn.push((piece.into(), shaped.width..shaped.width + gap));
                shaped.width += gap;
                shaped.ink.pen += gap as f32;
                continue;
            };
            self.buffer.clear();
            self.buffer.push_str(piece);
            self.buffer.set_pre_context(&text[..run.range.start]);
            self.buffer.set_post_context(&text[run.range.end..]);
            instance.shape(&mut self.buffer, run.script, language);

            let circle =
                instance.face.glyph_for(DOTTED_CIRCLE).filter(|_| !piece.contains(DOTTED_CIRCLE));
            let em = |units: i32| f64::from(units) / f64::from(instance.metrics.upem);
            shaped.ink.fonts |= 1 << font.index();
            instance.widen_to_base(&mut shaped.ink.base.of_runs, run.script, language);
            for (info, position) in
                self.buffer.glyph_infos().iter().zip(self.buffer.glyph_positions())
            {
                let id = GlyphId::new(info.glyph_id);
                let ink = shaped.ink.add(
                    instance,
                    font,
                    id,
                    [position.x_offset, position.y_offset, position.x_advance],
                );
                shaped.ink.dotted_circle |= Some(id) == circle;
                let (x, y) = (shaped.width + em(position.x_offset), em(position.y_offset));
                shaped.glyphs.push(PlacedGlyph {
                    font,
                    id,
                    at: run.range.start + info.cluster as usize,
                    x,
                    y,
                    pen: shaped.width,
                    advance: em(position.x_advance),
                    script: run.script,
                    ink,
                    is_mark: position.x_advance == 0,
                });
                shaped.width += em(position.x_advance);
            }
        }
        shaped.ink.fonts |= u64::from(shaped.ink.fonts == 0 && !text.is_empty());
        shaped.ink.base.of_locale = self.base_of_locale(language);
        shaped
    }

    pub fn has_base(&self) -> bool {
        self.instances.iter().any(|instance| instance.has_base)
    }

    /// FontCollection::getReferenceExtentForLocale, as far as BASE adds to it.
    pub(super) fn base_of_locale(&self, language: Option<&ShapingLanguage>) -> PerEdge<f32> {
        let (mut reach, script) =
            (PerEdge::default(), language.map_or(Script::LATIN, |language| language.script));
        self.instances
            .iter()
            .for_each(|instance| instance.widen_to_base(&mut reach, script, language));
        reach
    }
}

fn is_right_to_left(script: Script) -> bool {
    let mut buffer = Buffer::new();
    buffer.set_script(Some(script));
    buffer.guess_segment_properties();
    buffer.direction() == Direction::RightToLeft
}
