//! The text that Android's own fonts draw: named languages, and the user's, that the fonts lack.

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::checklist::Checklist;
use super::extremes::{Extreme, Extremes};
use super::survey::Survey;
use super::variant::Variant;
use crate::android::{Device, TextLine, Typesetter};
use crate::font::{Face, Faces, Ink, Location, VerticalMetrics, needs_glyph};
use crate::support::edges::Edge;
use crate::system::{Figures, line_under};
use crate::text::{Language, Sample, SampleSet, missing_letters};

/// What one device draws.
#[derive(Default)]
pub(crate) struct SystemText {
    /// `None` is the user's text in no known language.
    pub languages: Vec<(Option<&'static Language>, Extremes)>,
    pub all: Extremes,
    roboto: Option<&'static VerticalMetrics>,
}

/// A sample's loss in pixels, and what it would be if the app's font were Roboto.
#[derive(Clone, Copy)]
pub(crate) struct SystemLoss<'a> {
    pub extreme: &'a Extreme,
    pub lost: f64,
    pub under_roboto: f64,
}

impl SystemText {
    pub fn draws(&self, language: Option<&Language>) -> bool {
        self.languages.iter().any(|(known, _)| *known == language)
    }

    /// The most that `language` would lose if the app's font were Roboto.
    pub fn under_roboto(
        &self,
        language: Option<&Language>,
        typesetter: &Typesetter,
        edge: Edge,
    ) -> f64 {
        let extremes = self.languages.iter().find(|(known, _)| *known == language);
        extremes
            .zip(self.roboto)
            .map_or(0.0, |((_, it), roboto)| it.clipped_in(roboto, typesetter, edge))
    }

    /// The sample that loses most beyond what it would under Roboto.
    pub fn worst(&self, typesetter: &Typesetter, edge: Edge) -> Option<SystemLoss<'_>> {
        let shown =
            self.languages.iter().flat_map(|(_, extremes)| extremes.shown(typesetter, edge));
        let losses = shown.map(|extreme| SystemLoss {
            extreme,
            lost: extreme.clipped(typesetter, edge, None),
            under_roboto: extreme.clipped(typesetter, edge, self.roboto),
        });
        let rank = |it: &SystemLoss| (it.lost - it.under_roboto, it.lost);
        losses.reduce(|worst, next| if rank(&next) > rank(&worst) { next } else { worst })
    }
}

/// A language, and the faces that drew it by their addresses.
type Shaping = (Option<&'static Language>, Vec<*const Face>);

/// Searches each device when it is first asked for.
pub(super) struct SystemSearch {
    /// Those that some named letter or some of the user's text is missing for.
    wanted: Vec<Option<&'static Language>>,
    devices: RefCell<FxHashMap<Device, Rc<SystemText>>>,
    shaped: RefCell<FxHashMap<Shaping, Extremes>>,
}

impl SystemSearch {
    pub fn new(faces: &Faces, checklist: &Checklist) -> Self {
        let lacks = |c: char| needs_glyph(c) && !faces.iter().any(|face| face.maps(c));
        let named =
            checklist.languages.iter().filter(|it| missing_letters(faces, it).next().is_some());
        let own = checklist
            .texts
            .iter()
            .filter(|own| !checklist.system.is_empty() && own.text.chars().any(lacks));
        let wanted: indexmap::IndexSet<_> =
            named.map(|&it| Some(it)).chain(own.map(|own| own.language)).collect();
        Self {
            wanted: wanted.into_iter().collect(),
            devices: RefCell::default(),
            shaped: RefCell::default(),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.wanted.is_empty()
    }

    pub fn on(&self, device: Device, faces: &Faces, checklist: &Checklist) -> Rc<SystemText> {
        let search = || {
            let mut text = SystemText {
                roboto: Figures::roboto(device).map(|it| &it.metrics),
                ..SystemText::default()
            };
            for &language in &self.wanted {
                let figured = || Some(from_figures(faces, device, language?));
                let extremes = self.in_files(faces, checklist, device, language).or_else(figured);
                if let Some(extremes) = extremes.filter(|it| !it.is_empty()) {
                    text.all.absorb(&extremes);
                    text.languages.push((language, extremes));
                }
            }
            Rc::new(text)
        };
        self.devices.borrow_mut().entry(device).or_insert_with(search).clone()
    }

    /// `None` where the files lack the language.
    fn in_files(
        &self,
        faces: &Faces,
        checklist: &Checklist,
        device: Device,
        language: Option<&'static Language>,
    ) -> Option<Extremes> {
        let named = language.filter(|it| checklist.languages.contains(it));
        let own = || checklist.texts.iter().filter(|own| own.language == language);
        let texts = named
            .into_iter()
            .flat_map(Language::texts)
            .flat_map(str::chars)
            .chain(own().flat_map(|own| own.text.chars()));
        let system = (!checklist.system.is_empty())
            .then(|| checklist.system.faces_for(device, language, faces, texts))?;
        let all = faces.with(system.iter().copied());
        if system.is_empty()
            || named.is_some_and(|it| {
                missing_letters(&all, it).count() == missing_letters(faces, it).count()
                    && own().next().is_none()
            })
        {
            return None;
        }
        let shape = || {
            let mut set = SampleSet::default();
            own().for_each(|text| set.add_own(&all, text));
            named.into_iter().for_each(|language| set.add_named(&all, language));
            let survey = Survey::at(&all, Arc::new(set), &Location::default());
            Extremes::new(&survey, |ink: &Ink, edge| ink.font_at(edge) >= faces.len(), false)
        };
        let key = (language, system.iter().map(|&face| std::ptr::from_ref(face)).collect());
        Some(self.shaped.borrow_mut().entry(key).or_insert_with(shape).clone())
    }
}

fn from_figures(faces: &Faces, device: Device, language: &'static Language) -> Extremes {
    let mut extremes = Extremes::default();
    let Some(font) =
        Figures::of_language(device, language).filter(|_| faces.len() < u64::BITS as usize)
    else {
        return extremes;
    };
    let fallbacks = faces.iter().skip(1).map(|face| &face.metrics).chain([&font.metrics]);
    let variant =
        Arc::new(Variant::of_metrics(faces.font.metrics.clone(), fallbacks.cloned().collect()));
    for (text, ink) in font.samples_of(language) {
        if text.chars().any(|c| needs_glyph(c) && !faces.iter().any(|face| face.maps(c))) {
            let sample = Sample::new(text, Some(language));
            let line = TextLine {
                fonts: 1 << faces.len(),
                ink: Some(ink),
                unshaped: ink,
                ..line_under(Some(language), &Ink::default(), sample.class)
            };
            extremes.absorb(&Extremes::of_one(Extreme { sample, variant: variant.clone(), line }));
        }
    }
    extremes
}
