//! The ink of every selected sample, at every location worth measuring.

use super::explore::{Reach, explore};
use crate::android::{TextClass, TextLine};
use crate::font::{Face, FontStack, Ink, Location, VerticalMetrics};
use crate::text::{Language, Sample, Selection};

/// The samples at one location.
pub(crate) struct Place {
    pub location: Location,
    pub stack: Vec<VerticalMetrics>,
    /// One for each sample. A sample that was dropped has no ink.
    pub inks: Vec<Ink>,
}

pub(crate) struct Survey<'a> {
    pub selection: Selection<'a>,
    classes: Vec<TextClass>,
    /// The default location comes first.
    pub places: Vec<Place>,
}

impl Place {
    fn measure(
        faces: &[&Face],
        location: &Location,
        samples: &[Sample],
        only: Option<&[usize]>,
    ) -> Self {
        let mut fonts = FontStack::new(faces, location);
        Self {
            inks: shape(&mut fonts, samples, only),
            stack: fonts.metrics(),
            location: location.clone(),
        }
    }
}

impl<'a> Survey<'a> {
    /// Searches the design space of the first of `faces`.
    pub fn new(faces: &[&Face], selection: Selection<'a>) -> Self {
        let Some(face) = faces.first().filter(|_| !selection.samples.is_empty()) else {
            return Self::of(selection, Vec::new());
        };
        let places = explore(
            face,
            &|location, only| Place::measure(faces, location, &selection.samples, only),
            &|place: &Place| {
                let spans = place
                    .inks
                    .iter()
                    .enumerate()
                    .filter_map(|(index, ink)| Some((index, ink.span?)));
                Reach::of(spans, place.stack.first().unwrap_or(&face.metrics))
            },
        );
        Self::of(selection, places)
    }

    /// Measures at one location only.
    pub fn at(faces: &[&Face], selection: Selection<'a>, location: &Location) -> Self {
        let place = Place::measure(faces, location, &selection.samples, None);
        Self::of(selection, vec![place])
    }

    fn of(selection: Selection<'a>, places: Vec<Place>) -> Self {
        Self {
            classes: selection.samples.iter().map(|sample| TextClass::of(&sample.text)).collect(),
            places,
            selection,
        }
    }

    pub fn sample(&self, index: usize) -> Option<&Sample<'a>> {
        self.selection.samples.get(index)
    }

    /// `None` where the sample has no ink.
    pub fn line(&self, place: &Place, sample: usize) -> Option<TextLine> {
        let ink = place.inks.get(sample).filter(|ink| ink.span.is_some())?;
        Some(text_line(ink, *self.classes.get(sample)?))
    }

    /// Whether any built-in sample draws something. Icon fonts map letters to empty glyphs.
    pub fn shows_a_language(&self) -> bool {
        let inks = self.places.iter().take(1).flat_map(|place| &place.inks);
        inks.zip(&self.selection.samples)
            .any(|(ink, sample)| ink.span.is_some() && sample.own.is_none())
    }
}

pub(super) fn text_line(ink: &Ink, class: TextClass) -> TextLine {
    TextLine { fonts: ink.fonts, class, ink: ink.span, unshaped: ink.unshaped }
}

/// Shapes all samples or `only` some, those of one language system together.
fn shape(fonts: &mut FontStack, samples: &[Sample], only: Option<&[usize]>) -> Vec<Ink> {
    let mut inks = vec![Ink::default(); samples.len()];
    let mut chosen: Vec<(usize, &Sample)> = match only {
        Some(only) => only.iter().filter_map(|&index| Some((index, samples.get(index)?))).collect(),
        None => samples.iter().enumerate().collect(),
    };
    chosen.sort_by_key(|(_, sample)| sample.system);
    for alike in chosen.chunk_by(|(_, a), (_, b)| a.system == b.system) {
        let texts: Vec<&str> = alike.iter().map(|(_, sample)| &*sample.text).collect();
        let language = alike.first().and_then(|(_, sample)| sample.language).map(Language::shaping);
        for ((index, sample), ink) in alike.iter().zip(fonts.ink_of_each(&texts, language)) {
            // A built-in sample with a dotted circle is not text that anyone would see.
            if let Some(slot) =
                inks.get_mut(*index).filter(|_| !ink.dotted_circle || sample.own.is_some())
            {
                *slot = ink;
            }
        }
    }
    inks
}
