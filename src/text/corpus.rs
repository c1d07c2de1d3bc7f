//! The embedded samples of corpus/text. A script's samples are indexed when a font first covers it.

#![expect(clippy::indexing_slicing, reason = "ids are typed, and a miss must be loud")]

use std::sync::{LazyLock, OnceLock};

use include_dir::{Dir, include_dir};
use index_vec::IndexVec;
use rustc_hash::FxHashMap;

use crate::font::ShapingLanguage;

static FILES: Dir = include_dir!("$CARGO_MANIFEST_DIR/corpus/text");

/// The languages into which Android's own interface is translated. Where several write a sample,
/// a finding names the first, so English leads.
const ANDROID_UI: &str = "en af am ar as az be bg bn bs ca cs da de el es et eu fa fi fil fr gl gu he hi hr hu hy id is \
    it ja ka kk km kn ko ky lo lt lv mk ml mn mr ms my nb ne nl or pa pl pt ro ru si sk sl sq sr sr-Latn sv sw ta te th \
    tr uk ur uz vi zh-Hans zh-Hant zu";

index_vec::define_index_type! {
    /// One of the distinct samples of a script.
    pub(crate) struct TextId = u32;
}

index_vec::define_index_type! {
    pub(crate) struct ScriptId = u32;
}

index_vec::define_index_type! {
    struct LineId = u32;
}

#[derive(Debug)]
pub(crate) struct Language {
    pub tag: &'static str,
    pub name: &'static str,
    /// What a font must map to cover the language.
    pub letters: &'static str,
    /// The ISO 15924 code, which is also the name of the language's file.
    pub script: &'static str,
    /// Android has a font for that script apart from Roboto, which a locale can ask for.
    pub has_system_script: bool,
    /// Apart by spaces. After a tab come the conjuncts that were crossed with vowel signs.
    samples: &'static str,
    pub script_index: ScriptId,
    /// The language's place within its script's file.
    row: LineId,
    shaping: OnceLock<ShapingLanguage>,
}

/// A script's distinct samples, and for each of its languages the ones that it writes.
#[derive(Default)]
struct ScriptSamples {
    texts: IndexVec<TextId, &'static str>,
    rows: IndexVec<LineId, Vec<TextId>>,
}

struct Corpus {
    languages: Vec<Language>,
    scripts: IndexVec<ScriptId, OnceLock<ScriptSamples>>,
}

static CORPUS: LazyLock<Corpus> = LazyLock::new(|| {
    let mut files: Vec<_> = FILES
        .files()
        .filter(|file| file.path().extension().is_some_and(|end| end == "txt"))
        .collect();
    files.sort_by_key(|file| file.path());
    let mut languages = Vec::new();
    for (script_index, file) in files.iter().enumerate() {
        let script = file.path().file_stem().and_then(|stem| stem.to_str()).unwrap_or_default();
        let lines =
            file.contents_utf8().unwrap_or_default().lines().filter(|line| !line.starts_with('#'));
        for (row, line) in lines.enumerate() {
            let mut fields = line.splitn(4, '\t');
            let [tag, name, letters, samples] =
                std::array::from_fn(|_| fields.next().unwrap_or_default());
            languages.push(Language {
                tag,
                name,
                letters,
                script,
                has_system_script: !matches!(script, "Latn" | "Cyrl" | "Grek"),
                samples,
                script_index: script_index.into(),
                row: row.into(),
                shaping: OnceLock::new(),
            });
        }
    }
    Corpus { languages, scripts: files.iter().map(|_| OnceLock::new()).collect() }
});

impl Language {
    pub fn all() -> &'static [Language] {
        &CORPUS.languages
    }

    pub fn android_ui() -> &'static [&'static Language] {
        static LIST: LazyLock<Vec<&Language>> =
            LazyLock::new(|| ANDROID_UI.split(' ').filter_map(Language::exact).collect());
        &LIST
    }

    pub(super) fn exact(tag: &str) -> Option<&'static Language> {
        static BY_TAG: LazyLock<FxHashMap<String, &Language>> = LazyLock::new(|| {
            Language::all().iter().rev().map(|it| (it.tag.to_ascii_lowercase(), it)).collect()
        });
        BY_TAG.get(&tag.to_ascii_lowercase()).copied()
    }

    pub fn texts(&self) -> impl Iterator<Item = &'static str> {
        self.samples.split_ascii_whitespace()
    }

    /// Whether `text` is one of its conjuncts that were crossed with a vowel sign.
    pub fn has_crossing(&self, text: &str) -> bool {
        let (_, crossings) = self.samples.split_once('\t').unwrap_or_default();
        crossings.split(' ').any(|crossing| crossing == text)
    }

    pub fn shaping(&self) -> &ShapingLanguage {
        self.shaping.get_or_init(|| ShapingLanguage::new(self.tag, self.script))
    }

    /// The samples of the language's script, and its own among them.
    pub(super) fn samples(&self) -> (&'static IndexVec<TextId, &'static str>, &'static [TextId]) {
        let script =
            CORPUS.scripts[self.script_index].get_or_init(|| index_script(self.script_index));
        (&script.texts, &script.rows[self.row])
    }
}

impl PartialEq for Language {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Eq for Language {}

impl std::hash::Hash for Language {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        std::ptr::hash(self, state);
    }
}

fn index_script(script_index: ScriptId) -> ScriptSamples {
    let mut script = ScriptSamples::default();
    // Most samples are one ASCII letter, and hashing 50,000 of those would show in a hook's time.
    let (mut ascii, mut others) = ([None; 128], FxHashMap::default());
    for language in Language::all().iter().filter(|language| language.script_index == script_index)
    {
        let mut row = Vec::with_capacity(language.samples.len() / 2 + 1);
        for text in language.samples.split_ascii_whitespace() {
            let letter =
                if let [byte] = text.as_bytes() { ascii.get_mut(usize::from(*byte)) } else { None };
            row.push(
                *letter
                    .unwrap_or_else(|| others.entry(text).or_insert(None))
                    .get_or_insert_with(|| script.texts.push(text)),
            );
        }
        script.rows.push(row);
    }
    script
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_android_language_is_in_the_corpus() {
        assert_eq!(Language::android_ui().len(), ANDROID_UI.split(' ').count());
        assert!(Language::all().len() > 1000);
        assert!(
            Language::all()
                .iter()
                .all(|language| !language.letters.is_empty() && !language.samples.is_empty())
        );
    }

    #[test]
    fn conjuncts_come_with_a_vowel_below() {
        // From laddu, a sweet, as Hindi and Gujarati write it; and from Bengali's word for a friend.
        for (tag, cluster) in [("hi", "ड्डू"), ("gu", "ડ્ડુ"), ("bn", "ন্ধু")]
        {
            assert!(Language::exact(tag).unwrap().texts().any(|text| text == cluster), "{cluster}");
        }
    }

    #[test]
    fn greek_is_cased_as_greek_is_written() {
        let samples: Vec<&str> = Language::exact("el").unwrap().samples.split(' ').collect();
        assert!(samples.contains(&"ΰ") && samples.contains(&"Ά"));
        assert!(!samples.contains(&"Ϋ\u{301}"));
    }
}
