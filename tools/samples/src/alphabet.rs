//! A language's exemplars, cleaned and corrected by its table.

use std::collections::BTreeSet;

use icu_properties::CodePointMapData;
use icu_properties::props::Script;

use crate::casing::Casing;
use crate::cluster::{self, is_joiner, is_letter, is_mark};
use crate::source::Language;
use crate::table::Letters;

pub struct Alphabet {
    /// The exemplars that can stand alone, in lower case.
    pub clusters: Vec<String>,
    required: BTreeSet<char>,
    allowed: BTreeSet<char>,
}

impl Alphabet {
    pub fn new(language: &Language, changes: &Letters, casing: &Casing) -> Self {
        let each = |text: &str| -> Vec<String> {
            let chars = text.chars().filter(|c| !c.is_whitespace());
            chars.map(String::from).collect()
        };
        let mut exemplars = each(&changes.only);
        if exemplars.is_empty() {
            exemplars.clone_from(&language.exemplars);
            // Accents are listed even where every letter that has them is precomposed.
            let own = language.marks.iter().filter(|m| !m.contains(is_accent));
            exemplars.extend(own.cloned());
        }
        exemplars.extend(each(&changes.add));
        let exemplars: Vec<String> = exemplars
            .iter()
            .map(|exemplar| casing.lower(exemplar))
            .filter(|exemplar| !exemplar.contains(|c| changes.drop.contains(c)))
            .collect();

        let usable = |c: &char| (is_letter(*c) || is_mark(*c)) && !changes.drop.contains(*c);
        let listed = || exemplars.iter().flat_map(|e| e.chars()).filter(usable);
        let marks = language.marks.iter().flat_map(|mark| mark.chars());
        let extra = marks.chain(changes.optional.chars()).filter(usable);
        let mut seen = BTreeSet::new();
        Self {
            clusters: exemplars
                .iter()
                .flat_map(|exemplar| cluster::split(exemplar))
                .filter(|c| !cluster::is_mistyped(c) && seen.insert(c.clone()))
                .collect(),
            required: listed().filter(|c| !changes.optional.contains(*c)).collect(),
            allowed: listed().chain(extra).collect(),
        }
    }

    /// Whether the language has every character of `text`.
    pub fn spells(&self, text: &str) -> bool {
        text.chars().all(|c| is_joiner(c) || self.allowed.contains(&c))
    }

    /// What a font must map, in an order that is NFC: marks come first, and are never left next
    /// to a mark that they would compose with.
    pub fn required(&self) -> Vec<char> {
        let (marks, letters): (Vec<char>, Vec<char>) =
            self.required.iter().partition(|&&c| is_mark(c));
        let mut ordered: Vec<char> = Vec::new();
        for mark in marks {
            let stays_nfc = |&at: &usize| {
                let (before, after) = ordered.split_at(at);
                let text: String = before.iter().chain([&mark]).chain(after).collect();
                cluster::nfc(&text) == text
            };
            let at = (0..=ordered.len()).rev().find(stays_nfc);
            ordered.insert(at.unwrap_or(0), mark);
        }
        ordered.extend(letters);
        ordered
    }
}

fn is_accent(c: char) -> bool {
    is_mark(c) && CodePointMapData::<Script>::new().get(c) == Script::Inherited
}
