//! The ink of every selected sample, at every location worth measuring.

use std::sync::Arc;

use super::explore::{Reach, explore};
use crate::android::{TextClass, TextLine};
use crate::font::{Face, FontStack, Ink, Location, VerticalMetrics, Word};
use crate::text::{Language, Sample, Selection};

/// A selection, with what can be worked out about it before any glyph is looked at.
pub(crate) struct Samples {
    pub selection: Selection,
    classes: Vec<TextClass>,
    words: Vec<Option<Word>>,
    /// The indexes of all samples, those of one language system together.
    by_system: Vec<usize>,
}

impl Samples {
    pub fn new(faces: &[&Face], selection: Selection) -> Arc<Self> {
        let samples = &selection.samples;
        let mut by_system: Vec<usize> = (0..samples.len()).collect();
        by_system.sort_by_key(|&index| samples.get(index).map(|sample| sample.system));
        Arc::new(Self {
            classes: samples.iter().map(|sample| TextClass::of(&sample.text)).collect(),
            words: samples.iter().map(|sample| Word::of(faces.first()?, &sample.text)).collect(),
            by_system,
            selection,
        })
    }

    /// Shapes all samples or `only` some. `alone` takes no short cuts.
    fn shape(&self, fonts: &mut FontStack, only: Option<&[usize]>, alone: bool) -> Vec<Ink> {
        let samples = &self.selection.samples;
        let mut inks = vec![Ink::default(); samples.len()];
        let system = |&index: &usize| samples.get(index).map(|sample| sample.system);
        for alike in only.unwrap_or(&self.by_system).chunk_by(|a, b| system(a) == system(b)) {
            let language = alike
                .first()
                .and_then(|&index| samples.get(index)?.language)
                .map(Language::shaping);
            let texts = alike.iter().filter_map(|&index| {
                Some((index, &*samples.get(index)?.text, self.words.get(index)?.filter(|_| !alone)))
            });
            fonts.ink_of_each(texts, language, |index, ink| {
                // A built-in sample with a dotted circle is not text that anyone would see.
                let is_real =
                    !ink.dotted_circle || samples.get(index).is_some_and(|sample| sample.is_own);
                if let Some(slot) = inks.get_mut(index).filter(|_| is_real) {
                    *slot = ink;
                }
            });
        }
        inks
    }

    fn place(
        &self,
        faces: &[&Face],
        location: &Location,
        only: Option<&[usize]>,
        alone: bool,
    ) -> Place {
        let mut fonts = FontStack::new(faces, location);
        Place {
            inks: self.shape(&mut fonts, only, alone),
            stack: fonts.metrics(),
            location: location.clone(),
        }
    }
}

/// The samples at one location.
pub(crate) struct Place {
    pub location: Location,
    pub stack: Vec<VerticalMetrics>,
    /// One for each sample. A sample that was dropped has no ink.
    pub inks: Vec<Ink>,
}

pub(crate) struct Survey {
    pub samples: Arc<Samples>,
    /// The default location comes first.
    pub places: Vec<Place>,
}

impl Survey {
    /// Searches the design space of the first of `faces`. `alone` shapes each sample by itself.
    pub fn new(faces: &[&Face], samples: Arc<Samples>, alone: bool) -> Self {
        let Some(face) = faces.first().filter(|_| !samples.selection.samples.is_empty()) else {
            return Self { samples, places: Vec::new() };
        };
        let rank = |place: &Place| {
            let spans =
                place.inks.iter().enumerate().filter_map(|(index, ink)| Some((index, ink.span?)));
            Reach::of(spans, place.stack.first().unwrap_or(&face.metrics))
        };
        Self {
            places: explore(
                face,
                &|location, only| samples.place(faces, location, only, alone),
                &rank,
            ),
            samples,
        }
    }

    /// Measures at one location only.
    pub fn at(faces: &[&Face], samples: Arc<Samples>, location: &Location) -> Self {
        Self { places: vec![samples.place(faces, location, None, false)], samples }
    }

    pub fn sample(&self, index: usize) -> Option<&Sample> {
        self.samples.selection.samples.get(index)
    }

    /// `None` where the sample has no ink.
    pub fn line(&self, place: &Place, sample: usize) -> Option<TextLine> {
        let ink = place.inks.get(sample).filter(|ink| ink.span.is_some())?;
        Some(text_line(ink, *self.samples.classes.get(sample)?))
    }

    /// Whether any built-in sample draws something. Icon fonts map letters to empty glyphs.
    pub fn shows_a_language(&self) -> bool {
        let inks = self.places.iter().take(1).flat_map(|place| &place.inks);
        inks.zip(&self.samples.selection.samples)
            .any(|(ink, sample)| ink.span.is_some() && !sample.is_own)
    }
}

pub(super) fn text_line(ink: &Ink, class: TextClass) -> TextLine {
    TextLine { fonts: ink.fonts, class, ink: ink.span, unshaped: ink.unshaped }
}
