//! The ink that a reader takes for the body of a line of text, and wants in the middle of a button.

use crate::font::{BaseLines, Face, Instance, Location, is_mark};
use crate::support::units::{UnitSpan, median};
use crate::text::Language;

/// For a median. Chinese has thousands.
const ENOUGH_LETTERS: usize = 100;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Letters {
    pub ink: UnitSpan,
    /// The letter whose own ink is nearest to that.
    pub example: char,
    pub language: Option<&'static Language>,
    pub base: BaseLines,
}

fn base_of(face: &Face, language: &Language) -> BaseLines {
    let record = face.base_extents(language.shaping());
    record.map(|record| record.lines(face.metrics.upem)).unwrap_or_default()
}

impl Letters {
    /// For a font whose `H` has this ink.
    pub(super) fn of_capital(face: &Face, ink: UnitSpan) -> Self {
        let english = Language::android_ui().first();
        let base = english.map(|english| base_of(face, english)).unwrap_or_default();
        Self { ink, example: 'H', language: None, base }
    }

    /// The median top and bottom of a language's letters, or of its capitals if it has any.
    pub(super) fn of(face: &Face, language: &'static Language) -> Option<Self> {
        let glyphs = Instance::new(face, &Location::default()).glyphs;
        let letters: Vec<char> =
            language.letters.chars().filter(|&letter| !is_mark(letter)).collect();
        let some = letters.iter().step_by(letters.len() / ENOUGH_LETTERS + 1);
        let inked = |letter| Some((letter, glyphs.loose_bounds(face.glyph_for(letter)?)?));
        let inks: Vec<(char, UnitSpan)> =
            some.flat_map(|letter| letter.to_uppercase()).filter_map(inked).collect();
        let middle = |edge: fn(&UnitSpan) -> f32| {
            median(inks.iter().map(|(_, ink)| edge(ink).into()).collect()).map(|units| units as f32)
        };
        let ink = UnitSpan { top: middle(|ink| ink.top)?, bottom: middle(|ink| ink.bottom)? };
        let distance = |own: &UnitSpan| (own.top - ink.top).abs() + (own.bottom - ink.bottom).abs();
        let &(example, _) =
            inks.iter().min_by(|(_, a), (_, b)| distance(a).total_cmp(&distance(b)))?;
        Some(Self { ink, example, language: Some(language), base: base_of(face, language) })
    }

    /// "capitals", or "Hebrew letters".
    pub fn in_words(&self) -> String {
        match self.language.filter(|_| !self.example.is_uppercase()) {
            Some(language) => format!("{} letters", language.name),
            None => "capitals".into(),
        }
    }
}
