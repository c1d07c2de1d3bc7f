//! The samples that stand for text which is not known, and what Roboto would lose of them.

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;

use indexmap::IndexSet;
use rustc_hash::FxHashMap;

use super::probe::{Probe, Shaper};
use crate::android::config::NEWEST_API;
use crate::android::{Device, Fonts, OLDEST_FONTS, TextLine, Typesetter};
use crate::font::Ink;
use crate::search::{Extremes, Survey};
use crate::support::edges::Edge;
use crate::support::units::EmSpan;
use crate::system::{Figures, line_under};
use crate::text::{Language, SampleSet, TextClass};

type Inks = Rc<[(&'static str, EmSpan)]>;

/// A language, and the address of one of Android's fonts.
type Writing = (&'static Language, *const Figures);

#[derive(Default)]
pub(super) struct Samples {
    probes: RefCell<FxHashMap<&'static Language, Rc<[Rc<Probe>]>>>,
    inks: RefCell<FxHashMap<Writing, (Inks, Inks)>>,
}

fn furthest<'a>(
    inks: impl Iterator<Item = &'a (&'static str, EmSpan)> + Clone,
) -> impl Iterator<Item = (&'static str, EmSpan)> {
    let at = move |edge| {
        inks.clone()
            .reduce(|best, next| if next.1.reach(edge) > best.1.reach(edge) { next } else { best })
    };
    Edge::BOTH.into_iter().filter_map(at).copied()
}

impl Samples {
    /// All of a language's samples in one of Android's fonts, and the tallest and the deepest.
    fn inks(&self, font: &'static Figures, language: &'static Language) -> (Inks, Inks) {
        let read = || {
            let all: Inks = font.samples_of(language).into();
            (all.clone(), furthest(all.iter()).collect())
        };
        self.inks.borrow_mut().entry((language, font)).or_insert_with(read).clone()
    }

    /// The tallest and the deepest that the font draws, and that each of Android's fonts does.
    pub fn of(&self, shaper: &Shaper, language: &'static Language) -> Rc<[Rc<Probe>]> {
        let choose = || {
            let mut set = SampleSet::default();
            set.add_named(shaper.faces, language);
            let drawn = Extremes::new(
                &Survey::at(shaper.faces, Arc::new(set), shaper.location),
                |_, _| true,
                false,
            );
            let mut texts: IndexSet<&str> = Edge::BOTH
                .iter()
                .flat_map(|&edge| drawn.at(edge))
                .map(|it| &*it.sample.text)
                .collect();
            let devices = (OLDEST_FONTS..=NEWEST_API)
                .flat_map(|level| [false, true].map(|is_elegant| Device { level, is_elegant }));
            let mut seen = IndexSet::new();
            for font in devices
                .filter_map(|it| Figures::of_language(it, language))
                .filter(|&it| seen.insert(std::ptr::from_ref(it)))
            {
                let (all, _) = self.inks(font, language);
                let lacked: Vec<_> = all.iter().filter(|it| shaper.lacks(it.0)).collect();
                texts.extend(furthest(lacked.into_iter()).map(|it| it.0));
            }
            texts.into_iter().map(|text| shaper.probe(text, Some(language))).collect()
        };
        self.probes.borrow_mut().entry(language).or_insert_with(choose).clone()
    }

    /// The most that the samples of `language` lose in an app that bundles no font.
    pub fn lost_under_roboto(
        &self,
        language: &'static Language,
        typesetter: &Typesetter,
        device: Device,
        edge: Edge,
    ) -> f64 {
        let Some((roboto, font)) =
            Figures::roboto(device).zip(Figures::of_language(device, language))
        else {
            return 0.0;
        };
        let fonts =
            Fonts { first: &roboto.metrics, fallbacks: std::slice::from_ref(&font.metrics) };
        let lost = |&(text, ink): &(&str, EmSpan)| {
            let line = [TextLine {
                fonts: 0b10,
                ink: Some(ink),
                unshaped: ink,
                ..line_under(Some(language), &Ink::default(), TextClass::of(text))
            }];
            typesetter.lay_out(fonts, &line).clipped(&line, edge)
        };
        self.inks(font, language).1.iter().map(lost).fold(0.0, f64::max)
    }
}
