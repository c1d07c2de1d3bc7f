//! Shapes text in a font and its fallbacks, and measures the ink.

use harfrust::{Buffer, Direction, Script};
use read_fonts::types::GlyphId;

use super::itemize::{own_script, runs};
use super::{Face, Instance, Location, ShapingLanguage, VerticalMetrics};
use crate::support::units::EmSpan;

const DOTTED_CIRCLE: char = '\u{25cc}';

#[derive(Clone, Copy, Debug)]
pub(crate) struct PlacedGlyph {
    /// An index into the stack.
    pub font: usize,
    pub id: GlyphId,
    /// The glyph's origin in em, y up from the baseline.
    pub x: f64,
    pub y: f64,
    pub ink: Option<EmSpan>,
    /// It has no advance of its own.
    pub is_mark: bool,
}

/// What shaping a line found.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Ink {
    /// Bit `i` is set when font `i` of the stack was used.
    pub fonts: u64,
    pub span: Option<EmSpan>,
    /// The glyphs' bounds before positioning.
    pub unshaped: EmSpan,
    /// Whether the highest and the lowest ink come from a fallback font.
    pub fallback_at: (bool, bool),
    /// The shaper took the text for broken and put a dotted circle into it.
    pub dotted_circle: bool,
}

impl Ink {
    fn add(
        &mut self,
        instance: &Instance,
        is_fallback: bool,
        id: GlyphId,
        y_offset: i32,
    ) -> Option<EmSpan> {
        let (bounds, upem) = (instance.glyphs.bounds(id)?, instance.metrics.upem);
        let placed = bounds.raised(y_offset as f32).in_em(upem);
        if self.span.is_none_or(|span| placed.top > span.top) {
            self.fallback_at.0 = is_fallback;
        }
        if self.span.is_none_or(|span| placed.bottom < span.bottom) {
            self.fallback_at.1 = is_fallback;
        }
        self.span = Some(self.span.map_or(placed, |span| span.union(placed)));
        self.unshaped = self.unshaped.union(bounds.in_em(upem));
        Some(placed)
    }
}

#[derive(Debug, Default)]
pub(crate) struct Shaped {
    pub ink: Ink,
    pub glyphs: Vec<PlacedGlyph>,
    /// In em.
    pub width: f64,
}

/// A font at some location, then its fallback fonts at their defaults.
pub(crate) struct FontStack<'a> {
    faces: Vec<&'a Face>,
    instances: Vec<Instance<'a>>,
    buffer: Buffer,
}

impl<'a> FontStack<'a> {
    pub fn new(faces: &[&'a Face], location: &Location) -> Self {
        let default = Location::default();
        let at = |(index, face): (usize, &&'a Face)| {
            Instance::new(face, if index == 0 { location } else { &default })
        };
        Self {
            faces: faces.to_vec(),
            instances: faces.iter().enumerate().map(at).collect(),
            buffer: Buffer::new(),
        }
    }

    pub fn metrics(&self) -> Vec<VerticalMetrics> {
        self.instances.iter().map(|instance| instance.metrics.clone()).collect()
    }

    pub fn instance(&self, font: usize) -> Option<&Instance<'a>> {
        self.instances.get(font)
    }

    /// Shapes one line.
    pub fn shape(&mut self, text: &str, language: Option<&ShapingLanguage>) -> Shaped {
        let mut shaped = Shaped::default();
        let mut runs = runs(&self.faces, text);
        // Enough of the bidi algorithm for a picture; heights do not depend on the order.
        if text.chars().find_map(own_script).is_some_and(is_right_to_left) {
            runs.reverse();
        }
        for run in runs {
            let (Some(instance), Some(piece)) =
                (self.instances.get(run.font), text.get(run.range.clone()))
            else {
                continue;
            };
            self.buffer.clear();
            self.buffer.push_str(piece);
            self.buffer.set_pre_context(text.get(..run.range.start).unwrap_or_default());
            self.buffer.set_post_context(text.get(run.range.end..).unwrap_or_default());
            instance.shape(&mut self.buffer, run.script, language);

            let circle =
                instance.face.glyph_for(DOTTED_CIRCLE).filter(|_| !piece.contains(DOTTED_CIRCLE));
            let em = |units: i32| f64::from(units) / f64::from(instance.metrics.upem);
            shaped.ink.fonts |= 1 << run.font;
            for (info, position) in
                self.buffer.glyph_infos().iter().zip(self.buffer.glyph_positions())
            {
                let id = GlyphId::new(info.glyph_id);
                let ink = shaped.ink.add(instance, run.font > 0, id, position.y_offset);
                shaped.ink.dotted_circle |= Some(id) == circle;
                let (x, y) = (shaped.width + em(position.x_offset), em(position.y_offset));
                shaped.glyphs.push(PlacedGlyph {
                    font: run.font,
                    id,
                    x,
                    y,
                    ink,
                    is_mark: position.x_advance == 0,
                });
                shaped.width += em(position.x_advance);
            }
        }
        shaped
    }

    /// The ink of each of `texts`, exactly as if each were shaped alone.
    ///
    /// Short words of one script go through the shaper together, with spaces between them. A word
    /// that the shaper then marks as depending on its neighbours is shaped again by itself.
    pub fn ink_of_each(&mut self, texts: &[&str], language: Option<&ShapingLanguage>) -> Vec<Ink> {
        let mut inks = vec![None; texts.len()];
        let mut batches: Vec<(Script, Vec<usize>)> = Vec::new();
        for ((index, text), ink) in texts.iter().enumerate().zip(&mut inks) {
            let Some(script) = self.batch_script(text) else { continue };
            *ink = self.ink_of_inert(text, script);
            if ink.is_some() {
                continue;
            }
            match batches
                .iter_mut()
                .rfind(|(known, members)| *known == script && members.len() < BATCH)
            {
                Some((_, members)) => members.push(index),
                None => batches.push((script, vec![index])),
            }
        }
        for (script, members) in batches {
            self.shape_batch(texts, &members, script, language, &mut inks);
        }
        inks.into_iter()
            .zip(texts)
            .map(|(ink, text)| ink.unwrap_or_else(|| self.shape(text, language).ink))
            .collect()
    }

    /// The ink of a lone letter that needs no shaping.
    fn ink_of_inert(&self, text: &str, script: Script) -> Option<Ink> {
        let (instance, mut chars) = (self.instances.first()?, text.chars());
        let letter = chars.next().filter(|_| chars.as_str().is_empty())?;
        let mut ink = Ink { fonts: 1, ..Ink::default() };
        ink.add(instance, false, instance.face.inert_glyph(letter, script)?, 0);
        Some(ink)
    }

    /// The script of `text`, if it is one run of the first font that starts with a letter.
    fn batch_script(&self, text: &str) -> Option<Script> {
        let face = self.faces.first()?;
        let mut chars = text.chars();
        let first = chars.next().filter(|&c| face.covers(c) && !super::is_mark(c))?;
        let script = own_script(first)?;
        let continues = |c: char| {
            face.covers(c) && own_script(c).map_or_else(|| super::is_mark(c), |own| own == script)
        };
        chars.all(|c| continues(c) && !('\u{3400}'..='\u{9fff}').contains(&c)).then_some(script)
    }

    fn shape_batch(
        &mut self,
        texts: &[&str],
        members: &[usize],
        script: Script,
        language: Option<&ShapingLanguage>,
        inks: &mut [Option<Ink>],
    ) {
        let Some(instance) = self.instances.first() else { return };
        // Word `n` is cluster 2n, and the space after it 2n + 1.
        self.buffer.clear();
        for (cluster, text) in
            (0..).step_by(2).zip(members.iter().filter_map(|&index| texts.get(index)))
        {
            text.chars().for_each(|c| self.buffer.push(c.into(), cluster));
            self.buffer.push(' '.into(), cluster + 1);
        }
        instance.shape(&mut self.buffer, script, language);

        let circle = instance.face.glyph_for(DOTTED_CIRCLE);
        let mut found = vec![Ink { fonts: 1, ..Ink::default() }; members.len()];
        // For each cluster: whether it survived, and text may be cut before it.
        let mut clean = vec![false; 2 * members.len()];
        for (info, position) in self.buffer.glyph_infos().iter().zip(self.buffer.glyph_positions())
        {
            let (cluster, id) = (info.cluster as usize, GlyphId::new(info.glyph_id));
            if let Some(clean) = clean.get_mut(cluster) {
                *clean = !info.unsafe_to_break();
            }
            if let Some(ink) = found.get_mut(cluster / 2).filter(|_| cluster % 2 == 0) {
                ink.add(instance, false, id, position.y_offset);
                ink.dotted_circle |= Some(id) == circle;
            }
        }
        for ((&index, ink), clean) in members.iter().zip(found).zip(clean.chunks(2)) {
            if let Some(slot) = inks.get_mut(index).filter(|_| clean == [true, true]) {
                *slot = Some(ink);
            }
        }
    }
}

/// Words in one buffer: enough to spread the shaper's set-up, few enough to stay in cache.
const BATCH: usize = 64;

fn is_right_to_left(script: Script) -> bool {
    let mut buffer = Buffer::new();
    buffer.set_script(Some(script));
    buffer.guess_segment_properties();
    buffer.direction() == Direction::RightToLeft
}
