//! What every font of a run is checked against.

use std::collections::{BTreeSet, VecDeque};
use std::ops::RangeInclusive;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use crate::android::config::Value;
use crate::android::{Config, Key, Matrix, Typesetter};
use crate::font::{Face, Faces, Region, Repertoire};
use crate::system::SystemFonts;
use crate::text::{Language, OwnText, SampleSet};

/// Enough for each thread to be in the middle of a different family.
const KEPT_REPERTOIRES: usize = 16;

pub(crate) struct Checklist {
    pub matrix: Matrix,
    /// Named languages; when empty, those of Android's UI that the fonts cover.
    pub languages: Vec<&'static Language>,
    /// An app's languages, which take the place of Android's.
    pub shipped: Vec<&'static Language>,
    pub texts: Vec<OwnText>,
    /// Those of `texts`, without those that need no glyph.
    pub own_characters: BTreeSet<char>,
    pub fallbacks: Vec<Face>,
    pub system: SystemFonts,
    pub region: Region,
    /// The default TextView on the newest API, whether or not the matrix holds it.
    pub text_view: Config,
    pub text_views: TextViews,
    /// The user named a matrix, a config, a language or some text.
    pub is_specific: bool,
    /// Shape each sample alone and lay out every one, not only those that can be the worst.
    pub exhaustive: bool,
    /// Warnings about the settings.
    pub notices: Vec<String>,
    pub cache: SetCache,
}

/// A TextView on each API level of the run, with font padding and without.
pub(crate) struct TextViews {
    pub levels: RangeInclusive<u8>,
    pub padded: Vec<Typesetter>,
    pub unpadded: Vec<Typesetter>,
}

impl TextViews {
    pub fn new(text_view: &Config, levels: RangeInclusive<u8>) -> Self {
        let [padded, unpadded] = [true, false].map(|is_padded| {
            let config = text_view.clone().with(Key::IncludeFontPadding, Value::Flag(is_padded));
            let on =
                |api: u8| Typesetter::of(&config.clone().with(Key::Api, Value::Number(api.into())));
            let mut all: Vec<Typesetter> = levels.clone().map(on).collect();
            all.dedup();
            all
        });
        Self { levels, padded, unpadded }
    }
}

/// The sample sets of fonts of one repertoire.
pub(super) struct SharedSets {
    pub checked: Arc<SampleSet>,
    other: OnceLock<Arc<SampleSet>>,
    /// Of those, the extremes in the first font that was searched.
    pub worst_other: OnceLock<Arc<SampleSet>>,
}

impl SharedSets {
    /// The samples of covered languages that are not already checked.
    pub fn other(&self, faces: &Faces) -> Arc<SampleSet> {
        let choose = || {
            let mut set = self.checked.remainder();
            // Android's own languages first, so that a shared sample is named after the best known.
            set.add_covered(faces, Language::android_ui().iter().copied().chain(Language::all()));
            Arc::new(set)
        };
        self.other.get_or_init(choose).clone()
    }
}

/// The latest sets. The styles of a family mostly map the same characters, and share them.
#[derive(Default)]
pub(crate) struct SetCache(Mutex<VecDeque<(Repertoire, Arc<SharedSets>)>>);

impl Checklist {
    pub fn faces<'a>(&'a self, font: &'a Face) -> Faces<'a> {
        Faces::new(font, &self.fallbacks)
    }

    /// The user's own text and the samples of the checked languages.
    pub fn select(&self, faces: &Faces) -> SampleSet {
        let mut set = SampleSet::default();
        self.texts.iter().for_each(|text| set.add_own(faces, text));
        self.languages.iter().for_each(|language| set.add_named(faces, language));
        if self.languages.is_empty() {
            let languages =
                if self.shipped.is_empty() { Language::android_ui() } else { &self.shipped };
            set.add_covered(faces, languages.iter().copied());
        }
        set
    }

    pub(super) fn shared_sets(&self, faces: &Faces) -> Arc<SharedSets> {
        let repertoire = faces.font.repertoire();
        let kept = || self.cache.0.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((_, sets)) = kept().iter().find(|(known, _)| *known == repertoire) {
            return sets.clone();
        }
        let sets = Arc::new(SharedSets {
            checked: Arc::new(self.select(faces)),
            other: OnceLock::new(),
            worst_other: OnceLock::new(),
        });
        let mut kept = kept();
        kept.push_front((repertoire, sets.clone()));
        kept.truncate(KEPT_REPERTOIRES);
        sets
    }
}
