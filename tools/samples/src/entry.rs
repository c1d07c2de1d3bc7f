//! One line of the corpus: a language's letters and samples.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use anyhow::{Result, ensure};

use crate::alphabet::Alphabet;
use crate::attested;
use crate::casing::Casing;
use crate::source::Language;
use crate::table::Table;

pub struct Entry {
    pub tag: String,
    pub name: String,
    pub letters: Vec<char>,
    /// The most ordinary first: letters by frequency, compositions, then what only sample text has.
    pub samples: Vec<String>,
    /// Conjuncts with a vowel sign below that `samples` lacks. They are kept apart so that a baseline
    /// written without them can tell them from the rest.
    pub crossings: Vec<String>,
}

impl Entry {
    pub fn new(language: &Language, table: &Table) -> Result<Self> {
        let tag = &language.tag;
        let casing = Casing::new(tag);
        let changes = table.letters(tag);
        let alphabet = Alphabet::new(language, &changes, &casing);

        let text = casing.lower(&language.text);
        let mut small = alphabet.clusters.clone();
        small.sort_by_cached_key(|letter| Reverse(text.matches(letter.as_str()).count()));
        let composed = table.compose(tag).into_iter();
        small.extend(composed.filter(|sample| alphabet.spells(sample)));
        if !table.names(tag) {
            small.extend(attested::clusters(&text, &alphabet, &small));
        }

        let mut seen: BTreeSet<String> =
            changes.never.split_whitespace().map(String::from).collect();
        let mut samples = Vec::new();
        for sample in small {
            let capital = casing.capital(&sample);
            let both = std::iter::once(sample).chain(capital);
            samples.extend(both.filter(|sample| seen.insert(sample.clone())));
        }

        let mut crossings = table.cross(tag);
        crossings.retain(|sample| alphabet.spells(sample) && seen.insert(sample.clone()));

        let letters = alphabet.required();
        ensure!(!letters.is_empty(), "{tag} has no letters");
        ensure!(!samples.is_empty(), "{tag} has no samples");
        Ok(Self { tag: tag.clone(), name: language.name.clone(), letters, samples, crossings })
    }

    pub fn all_samples(&self) -> impl Iterator<Item = &String> {
        self.samples.iter().chain(&self.crossings)
    }
}

#[cfg(test)]
mod tests {
    use std::path::Path;
    use std::sync::LazyLock;

    use super::*;
    use crate::{cluster, source};

    static ENTRIES: LazyLock<Vec<Entry>> = LazyLock::new(|| {
        let tables = Path::new(env!("CARGO_MANIFEST_DIR")).join("tables");
        let mut entries = Vec::new();
        for (script, languages) in source::by_script().unwrap() {
            let table = Table::load(&tables, &script).unwrap();
            entries.extend(languages.iter().map(|language| Entry::new(language, &table).unwrap()));
        }
        entries
    });

    fn has(tag: &str, cluster: &str) -> bool {
        let entry = ENTRIES.iter().find(|entry| entry.tag == tag).unwrap();
        entry.all_samples().any(|sample| sample == cluster)
    }

    #[test]
    fn the_stack_that_ends_a_real_word_is_a_sample() {
        let words = [
            ("hi", "लड्डू लट्टू मिट्ठू बुद्धू कद्दू झाड़ू कोल्हू"),
            ("bho", "लड्डू झाड़ू"),
            ("mr", "तट्टू विठ्ठू"),
            ("ne", "लड्डु कट्टु"),
            ("bn", "লাড্ডু লাট্টু শম্ভু অ্যান্ড্রু"),
            ("as", "বিট্টু এণ্ড্ৰু"),
            ("gu", "લટ્ટુ લડ્ડુ બુદ્ધુ"),
            ("pa", "ਪੜ੍ਹੂ ਕੋਲ੍ਹੂ"),
            ("or", "ଲଡ୍ଡୁ କାନ୍ହୁ"),
            ("te", "స్క్రూ"),
            ("kn", "ಮೇಷ್ಟ್ರು"),
            ("ml", "ലഡ്ഡു വാഴ്ത്തു"),
        ];
        for (tag, words) in words {
            for word in words.split(' ') {
                assert!(has(tag, &cluster::split(word).pop().unwrap()), "{tag} misses {word}");
            }
        }
        assert!(has("si", "ක්\u{200D}රූ"));
    }

    #[test]
    fn what_a_language_does_not_write_is_no_sample() {
        for (tag, cluster) in [("hi", "ड्डृ"), ("mr", "ड़ू"), ("ne", "ढ़ू"), ("pa", "ਸ੍ਵੂ"), ("bn", "ণ্ড্ৰু")]
        {
            assert!(!has(tag, cluster), "{tag} has {cluster}");
        }
    }

    #[test]
    fn crossings_are_few_and_repeat_no_sample() {
        for entry in ENTRIES.iter() {
            // Each is shaped in every font of its script.
            assert!(entry.crossings.len() <= 25, "{}", entry.tag);
            let distinct: BTreeSet<_> = entry.all_samples().collect();
            assert_eq!(distinct.len(), entry.all_samples().count(), "{}", entry.tag);
        }
    }
}
