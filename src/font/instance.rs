//! A face at one location, ready to shape.

use std::sync::{Arc, OnceLock};

use harfrust::{Buffer, Direction, Feature, Script, ShapeOptions, ShapePlan, ShaperFont};
use read_fonts::types::{F2Dot14, Tag};

use super::faking::Fakes;
use super::hinting::Hinter;
use super::plans::{LanguageSystem, ShapingLanguage};
use super::{Face, Glyphs, Location, Rendering, VerticalMetrics};

pub(crate) struct Instance<'a> {
    pub face: &'a Face,
    pub metrics: VerticalMetrics,
    pub glyphs: Glyphs<'a>,
    pub fakes: Fakes,
    is_spaced: bool,
    pub(super) trusts_headers: bool,
    /// Whether the letters that only spell icons count as having no ink.
    pub(super) hides_spelling: bool,
    /// It has BASE extents.
    pub(super) has_base: bool,
    hinter: OnceLock<Option<Arc<Hinter>>>,
    font: harfrust::Font,
}

impl<'a> Instance<'a> {
    pub fn new(face: &'a Face, location: &Location) -> Self {
        Self::rendered(face, location, Rendering::LARGE)
    }

    pub(super) fn rendered(face: &'a Face, location: &Location, rendering: Rendering) -> Self {
        let moved = rendering.style.moved(face, location);
        let location = moved.as_ref().unwrap_or(location);
        let font = if location.is_default() {
            face.shaping.clone()
        } else {
            face.shaping.instance_builder().variations(location.coords()).build()
        };
        Self {
            face,
            metrics: face.metrics.at(&face.tables(), font.normalized_coords()),
            glyphs: Glyphs::new(face, font.normalized_coords(), rendering),
            fakes: rendering.style.fakes(face, location),
            is_spaced: rendering.style.is_spaced,
            trusts_headers: false,
            hides_spelling: false,
            has_base: face.has_base_extents(),
            hinter: OnceLock::new(),
            font,
        }
    }

    pub(super) fn coords(&self) -> &[F2Dot14] {
        self.font.normalized_coords()
    }

    pub(super) fn hinter(&self) -> Option<Arc<Hinter>> {
        self.hinter.get_or_init(|| Hinter::of(self.face, self.coords())).clone()
    }

    /// Replaces the text in `buffer` with glyphs in visual order.
    pub(super) fn shape(
        &self,
        buffer: &mut Buffer,
        script: Script,
        language: Option<&ShapingLanguage>,
    ) {
        buffer.set_script(Some(script));
        buffer.set_direction(Direction::Invalid);
        buffer.guess_segment_properties();
        let key = (
            script,
            LanguageSystem::among(language, |tag| self.face.has_language(tag)),
            self.font.feature_variations(),
            self.is_spaced,
        );
        let language = language.and_then(|language| language.language.as_ref());
        let no_ligatures = [b"liga", b"clig"].map(|tag| Feature::new(Tag::new(tag), 0, ..));
        let features = if self.is_spaced { &no_ligatures[..] } else { &[] };
        let plan = self.face.plans.get(key, || {
            ShapePlan::new(&self.font, buffer.direction(), Some(script), language, features)
        });
        let options = ShapeOptions::new().plan(Some(&plan)).features(features);
        if harfrust::shape(&ShaperFont::new(&self.font), buffer, options).is_err() {
            buffer.clear();
        }
    }
}
