//! A font and its fallbacks.

use std::ops::Deref;

use index_vec::IndexVec;
use read_fonts::types::GlyphId;

use super::face::Face;
use super::plans::{LanguageSystem, ShapingLanguage};

index_vec::define_index_type! {
    /// A font's place in its [`Faces`].
    pub(crate) struct FontId = u8;
    DEFAULT = FontId::FIRST;
}

impl FontId {
    pub const FIRST: Self = Self::from_raw_unchecked(0);
}

/// Never empty: the font that is being checked comes first.
#[derive(Clone)]
pub(crate) struct Faces<'a> {
    pub font: &'a Face,
    all: IndexVec<FontId, &'a Face>,
}

impl<'a> Faces<'a> {
    pub fn new(font: &'a Face, fallbacks: &'a [Face]) -> Self {
        Self { font, all: std::iter::once(font).chain(fallbacks).collect() }
    }

    /// With `more` after them, as many as a line can tell apart.
    pub fn with(&self, more: impl IntoIterator<Item = &'a Face>) -> Self {
        let all = self.all.iter().copied().chain(more).take(u64::BITS as usize);
        Self { font: self.font, all: all.collect() }
    }

    #[expect(clippy::indexing_slicing, reason = "ids are typed, and a miss must be loud")]
    pub fn glyph_name(&self, font: FontId, glyph: GlyphId) -> String {
        self.all[font].glyph_name(glyph)
    }

    #[expect(clippy::indexing_slicing, reason = "ids are typed, and a miss must be loud")]
    pub fn glyph_label(&self, font: FontId, glyph: GlyphId) -> String {
        self.all[font].glyph_label(glyph)
    }

    pub fn have_base_extents(&self) -> bool {
        self.iter().any(|face| face.has_base_extents())
    }

    pub fn has_fallbacks(&self) -> bool {
        self.all.len() > 1
    }

    pub fn language_system(&self, language: Option<&ShapingLanguage>) -> LanguageSystem {
        LanguageSystem::among(language, |tag| self.iter().any(|face| face.has_language(tag)))
    }
}

impl<'a> Deref for Faces<'a> {
    type Target = IndexVec<FontId, &'a Face>;

    fn deref(&self) -> &Self::Target {
        &self.all
    }
}
