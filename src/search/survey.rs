//! The ink of every sample of a set, in every variant of the font that is worth measuring.

use std::sync::Arc;

use index_vec::IndexVec;

use super::checklist::Checklist;
use super::explore::{Reach, explore};
use super::variant::{ALL_SIZES, Variant, Weights};
use crate::font::{Engine, Faces, FontId, FontStack, Ink, Location, Rendering};
use crate::support::edges::Edge;
use crate::text::{Language, SampleId, SampleSet};

type Inks = IndexVec<SampleId, Ink>;

/// Unless it is exhaustive, only the ink of the samples that reach furthest is exact; that of the
/// others may be too large.
pub(crate) struct Survey {
    pub set: Arc<SampleSet>,
    /// The default location comes first. A sample that was dropped has no ink.
    pub variants: Vec<(Arc<Variant>, Inks)>,
    /// Some font has BASE extents, which can give two samples different boxes.
    pub(super) has_base: bool,
}

impl Survey {
    /// Searches the design space of the first of `faces`.
    pub fn new(
        faces: &Faces,
        set: Arc<SampleSet>,
        checklist: &Checklist,
        exhaustive: bool,
    ) -> Self {
        let (sizes, region) = (&checklist.matrix.sizes, &checklist.region);
        let ships_default = region.contains(&faces.font.axes(), &Location::default());
        let asked = checklist.matrix.weights.iter().map(|&weight| Weights::Asked(weight));
        let shaper = |weights| Shaper { faces, set: &set, exhaustive, ships_default, weights };
        let rank = |(variant, inks): &(Variant, Inks)| {
            let spans = inks.iter_enumerated().filter_map(|(id, ink)| Some((id, ink.span?)));
            Reach::of(spans, &variant.font)
        };
        let mut variants = Vec::new();
        for shaper in
            [Weights::Own].into_iter().chain(asked).map(shaper).filter(|_| !set.is_empty())
        {
            for sizes in Rendering::size_ranges(faces, sizes) {
                let found =
                    explore(faces.font, region, &|at, only| shaper.at(at, sizes, only), &rank);
                variants.extend(found.into_iter().flat_map(|variant| shaper.by_engine(variant)));
            }
        }
        Self {
            variants: variants
                .into_iter()
                .map(|(variant, inks)| (Arc::new(variant), inks))
                .collect(),
            set,
            has_base: faces.have_base_extents(),
        }
    }

    /// Measures at one location only.
    pub fn at(faces: &Faces, set: Arc<SampleSet>, location: &Location) -> Self {
        let (variant, inks) = Shaper {
            faces,
            set: &set,
            exhaustive: false,
            ships_default: true,
            weights: Weights::Any,
        }
        .at(location, ALL_SIZES, None);
        Self { variants: vec![(Arc::new(variant), inks)], set, has_base: faces.have_base_extents() }
    }

    /// The same with no ink for the samples `ids`.
    pub(super) fn without(&self, ids: &[SampleId]) -> Self {
        let mut variants = self.variants.clone();
        for (_, inks) in &mut variants {
            ids.iter().for_each(|&id| inks[id] = Ink::default());
        }
        Self { set: self.set.clone(), variants, has_base: self.has_base }
    }

    /// Whether any built-in sample draws something. Icon fonts map letters to empty glyphs.
    pub fn shows_a_language(&self) -> bool {
        let inks = self.variants.iter().take(1).flat_map(|(_, inks)| inks);
        inks.zip(&self.set.samples).any(|(ink, sample)| ink.span.is_some() && !sample.is_own)
    }
}

struct Shaper<'a> {
    faces: &'a Faces<'a>,
    set: &'a SampleSet,
    /// Takes no short cuts.
    exhaustive: bool,
    ships_default: bool,
    weights: Weights,
}

impl Shaper<'_> {
    /// Shapes all samples or `only` some.
    fn at(
        &self,
        location: &Location,
        sizes: (f32, f32),
        only: Option<&[SampleId]>,
    ) -> (Variant, Inks) {
        let rendering =
            Rendering { engine: Engine::Minikin, size: sizes.1, style: self.weights.style() };
        let mut fonts = FontStack::new(self.faces, location, rendering).without_spelling();
        let guesses = !self.exhaustive
            && self.set.disputed.is_empty()
            && !self.faces.has_fallbacks()
            && fonts.instance(FontId::FIRST).glyphs.has_cheap_bounds();
        let mut inks = index_vec::index_vec![Ink::default(); self.set.samples.len()];
        fonts.trust_headers(guesses);
        self.shape(&mut fonts, only, &mut inks);
        if guesses && !self.extremes_are_exact(&fonts, &inks) {
            fonts.trust_headers(false);
            self.shape(&mut fonts, only, &mut inks);
        }
        let (font, fallbacks) = fonts.metrics();
        let is_shipped = self.ships_default || !location.is_default();
        (
            Variant {
                location: location.clone(),
                font,
                fallbacks,
                engine: None,
                sizes,
                weights: self.weights,
                is_shipped,
            },
            inks,
        )
    }

    fn shape(&self, fonts: &mut FontStack, only: Option<&[SampleId]>, inks: &mut Inks) {
        let samples = &self.set.samples;
        // BASE tells languages apart by their scripts too.
        let all: Vec<SampleId> =
            if fonts.has_base() { samples.indices().collect() } else { Vec::new() };
        let alike: Vec<&[SampleId]> = match only.or(fonts.has_base().then_some(&all)) {
            Some(only) => {
                only.chunk_by(|&a, &b| samples[a].language == samples[b].language).collect()
            }
            None => self.set.by_system.values().map(Vec::as_slice).collect(),
        };
        for ids in alike {
            let language = ids.first().and_then(|&id| samples[id].language).map(Language::shaping);
            let texts = ids
                .iter()
                .map(|&id| (id, &*samples[id].text, samples[id].word.filter(|_| !self.exhaustive)));
            fonts.ink_of_each(texts, language, |id, ink| {
                // A built-in sample with a dotted circle is not text that anyone would see.
                inks[id] =
                    if ink.dotted_circle && !samples[id].is_own { Ink::default() } else { ink };
            });
        }
    }

    /// Whether the samples that can decide a finding have their true ink: the tallest and the
    /// deepest of each class of text and of each language. No other can then outreach them.
    fn extremes_are_exact(&self, fonts: &FontStack, inks: &Inks) -> bool {
        let groups = self.set.groups.iter().map(|group| &group.members);
        groups.chain(self.set.by_class.values()).all(|members| {
            Edge::BOTH.into_iter().all(|edge| {
                let reaches =
                    members.iter().filter_map(|&id| Some((inks[id].span?.reach(edge), id)));
                let furthest =
                    reaches.reduce(|best, next| if next.0 > best.0 { next } else { best });
                furthest.is_none_or(|(_, id)| fonts.is_exact(&inks[id], edge))
            })
        })
    }

    /// Android's variant, and beside it Flutter's if that draws any sample differently.
    fn by_engine(&self, (variant, inks): (Variant, Inks)) -> Vec<(Variant, Inks)> {
        let is_hinted = variant.rendering().differs_by_engine(self.faces);
        if is_hinted || !self.set.disputed.is_empty() {
            let flutter = Variant { engine: Some(Engine::SkParagraph), ..variant.clone() };
            let mut fonts = FontStack::new(self.faces, &flutter.location, flutter.rendering())
                .without_spelling();
            let mut flutter_inks = inks.clone();
            self.shape(&mut fonts, (!is_hinted).then_some(&self.set.disputed), &mut flutter_inks);
            if flutter_inks != inks {
                let android = Variant { engine: Some(Engine::Minikin), ..variant };
                return vec![(android, inks), (flutter, flutter_inks)];
            }
        }
        vec![(variant, inks)]
    }
}
