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

        let letters = alphabet.required();
        ensure!(!letters.is_empty(), "{tag} has no letters");
        ensure!(!samples.is_empty(), "{tag} has no samples");
        Ok(Self { tag: tag.clone(), name: language.name.clone(), letters, samples })
    }
}
