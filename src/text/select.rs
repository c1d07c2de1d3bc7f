//! Chooses the samples that a stack of fonts can draw, each once for every way it can be shaped.

#![expect(clippy::indexing_slicing, reason = "ids are typed, and a miss must be loud")]

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::sync::Arc;

use icu_normalizer::DecomposingNormalizerBorrowed;
use index_vec::IndexVec;
use indexmap::IndexMap;
use rustc_hash::FxHashMap;

use super::class::TextClass;
use super::corpus::{Language, ScriptId, TextId};
use super::own::OwnText;
use crate::font::{CharSet, Face, Faces, LanguageSystem, Word, is_invisible, is_mark, needs_glyph};

index_vec::define_index_type! {
    pub(crate) struct SampleId = u32;
}

#[derive(Clone, Debug)]
pub(crate) struct Sample {
    pub text: Cow<'static, str>,
    /// The first language that writes it.
    pub language: Option<&'static Language>,
    /// It is the user's own text.
    pub is_own: bool,
    /// The app's string resource that it came from.
    pub resource: Option<Arc<str>>,
    pub class: TextClass,
    /// The script of that language, if Android has a font for it apart from Roboto.
    pub system_script: Option<ScriptId>,
    pub word: Option<Word>,
}

impl Sample {
    pub fn new(text: impl Into<Cow<'static, str>>, language: Option<&'static Language>) -> Self {
        let text = text.into();
        Self {
            class: TextClass::of(&text),
            text,
            language,
            system_script: language
                .filter(|language| language.has_system_script)
                .map(|language| language.script_index),
            is_own: false,
            resource: None,
            word: None,
        }
    }
}

/// The samples that can meet on consecutive lines: one language's, or the user's own.
#[derive(Clone, Debug)]
pub(crate) struct Group {
    pub language: Option<&'static Language>,
    pub members: Vec<SampleId>,
}

#[derive(Clone, Copy, PartialEq)]
enum Slot {
    Unseen,
    Skipped,
    Chosen(SampleId),
}

/// The samples for a font and its fallbacks, with all that is known of them before any is shaped.
/// Every method that adds takes the same fonts.
#[derive(Clone, Default)]
pub(crate) struct SampleSet {
    pub samples: IndexVec<SampleId, Sample>,
    pub groups: Vec<Group>,
    /// Those that shape alike, whatever their language.
    pub by_system: IndexMap<LanguageSystem, Vec<SampleId>>,
    pub by_class: BTreeMap<TextClass, Vec<SampleId>>,
    /// Those with a character that the first font does not map, for which Android and Flutter can
    /// choose different fonts.
    pub disputed: Vec<SampleId>,
    /// A remainder has no groups: its languages lack the samples that it passes over.
    is_remainder: bool,
    /// For each script and system: what became of each of the script's samples.
    slots: FxHashMap<(&'static str, LanguageSystem), IndexVec<TextId, Slot>>,
}

impl SampleSet {
    pub fn is_empty(&self) -> bool {
        self.samples.is_empty()
    }

    /// Some samples of another set, in no groups.
    pub fn of<'s>(faces: &Faces, samples: impl Iterator<Item = &'s Sample>) -> Self {
        let mut set = Self { is_remainder: true, ..Self::default() };
        for sample in samples {
            set.push(
                faces,
                sample.clone(),
                &faces.language_system(sample.language.map(Language::shaping)),
            );
        }
        set
    }

    /// An empty set that passes over what this one holds.
    pub fn remainder(&self) -> Self {
        let mut slots = self.slots.clone();
        let seen = slots.values_mut().flatten().filter(|slot| **slot != Slot::Unseen);
        seen.for_each(|slot| *slot = Slot::Skipped);
        Self { slots, is_remainder: true, ..Self::default() }
    }

    /// Adds those of `languages` whose letters the fonts cover.
    pub fn add_covered(
        &mut self,
        faces: &Faces,
        languages: impl Iterator<Item = &'static Language>,
    ) {
        let covered = CharSet::union(writers(faces).map(|face| face.chars()));
        for language in
            languages.filter(|language| language.letters.chars().all(|c| covered.contains(c)))
        {
            self.add(faces, language, |c| covered.contains(c) || is_invisible(c));
        }
    }

    /// Adds whatever the fonts can draw of a language that was asked for by name.
    pub fn add_named(&mut self, faces: &Faces, language: &'static Language) {
        self.add(faces, language, |c| {
            c == ' ' || is_invisible(c) || writers(faces).any(|face| can_draw(face, c))
        });
    }

    fn add(&mut self, faces: &Faces, language: &'static Language, drawable: impl Fn(char) -> bool) {
        let (texts, own) = language.samples();
        let key = (language.script, faces.language_system(Some(language.shaping())));
        let mut slots = self
            .slots
            .remove(&key)
            .unwrap_or_else(|| index_vec::index_vec![Slot::Unseen; texts.len()]);
        for &text in own {
            if slots[text] == Slot::Unseen {
                slots[text] = match texts[text].chars().all(&drawable) {
                    true => Slot::Chosen(self.push(
                        faces,
                        Sample::new(texts[text], Some(language)),
                        &key.1,
                    )),
                    false => Slot::Skipped,
                };
            }
        }
        if !self.is_remainder {
            let chosen =
                |&text: &TextId| if let Slot::Chosen(id) = slots[text] { Some(id) } else { None };
            self.join(Some(language), own.iter().filter_map(chosen).collect());
        }
        self.slots.insert(key, slots);
    }

    /// Adds the user's text, if the fonts draw any of it.
    pub fn add_own(&mut self, faces: &Faces, own: &OwnText) {
        if own.text.chars().any(|c| needs_glyph(c) && faces.iter().any(|face| can_draw(face, c))) {
            let system = faces.language_system(own.language.map(Language::shaping));
            let sample = Sample {
                is_own: true,
                resource: own.resource.as_deref().map(Into::into),
                ..Sample::new(own.text.clone(), own.language)
            };
            let id = self.push(faces, sample, &system);
            self.join(own.language, vec![id]);
        }
    }

    /// Adds each character of the first font that can stand alone, and the names of its other
    /// icons. For icon and emoji fonts.
    pub fn add_encoded(&mut self, faces: &Faces) {
        let encoded = faces.font.encoded().iter().map(|&(c, _)| c);
        let alone = encoded.filter(|&c| needs_glyph(c) && !is_mark(c)).map(String::from);
        let names = faces.font.spelling().into_iter().flat_map(|it| it.unencoded.iter().cloned());
        for text in alone.chain(names) {
            self.push(faces, Sample::new(text, None), &LanguageSystem::default());
        }
    }

    fn push(&mut self, faces: &Faces, mut sample: Sample, system: &LanguageSystem) -> SampleId {
        let id = self.samples.next_idx();
        sample.word = Word::of(faces.font, &sample.text);
        if sample.word.is_none()
            && !sample.text.chars().all(|c| faces.font.maps(c) || is_invisible(c))
        {
            self.disputed.push(id);
        }
        match self.by_system.iter_mut().rfind(|(known, _)| *known == system) {
            Some((_, alike)) => alike.push(id),
            None => _ = self.by_system.insert(system.clone(), vec![id]),
        }
        self.by_class.entry(sample.class).or_default().push(id);
        self.samples.push(sample)
    }

    fn join(&mut self, language: Option<&'static Language>, members: Vec<SampleId>) {
        if members.is_empty() {
            return;
        }
        match self.groups.iter_mut().find(|group| group.language == language) {
            Some(group) => group.members.extend(members),
            None => self.groups.push(Group { language, members }),
        }
    }
}

/// The letters of `language` that none of `faces` maps.
pub(crate) fn missing_letters(faces: &Faces, language: &Language) -> impl Iterator<Item = char> {
    language.letters.chars().filter(|&c| !writers(faces).any(|face| face.covers(c)))
}

/// The fonts whose letters are for writing.
fn writers<'a>(faces: &Faces<'a>) -> impl Iterator<Item = &'a Face> {
    faces.iter().copied().filter(|face| face.spelling().is_none())
}

/// Whether `face` maps `c` or, which is enough for Flutter, all its parts.
fn can_draw(face: &Face, c: char) -> bool {
    let mut parts = DecomposingNormalizerBorrowed::new_nfd().normalize_iter(std::iter::once(c));
    face.maps(c) || parts.all(|part| face.covers(part))
}
