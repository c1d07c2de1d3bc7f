//! A script's composition table: `tables/<Script>.toml`.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use serde::Deserialize;

use crate::cluster::nfc;
use crate::source::Language;

/// In a list of parts, stands for no text.
const NOTHING: &str = "_";

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Table {
    #[serde(skip)]
    script: String,
    /// Changes to the letters of every language of the script.
    all: Letters,
    /// Changes to the letters of one language, by tag.
    language: BTreeMap<String, Letters>,
    set: Vec<Set>,
    crossing: Vec<Crossing>,
}

/// Corrections to the exemplars. White space in them means nothing, except in `never`.
#[derive(Clone, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Letters {
    /// Replaces the exemplars.
    pub only: String,
    /// Required, although the exemplars lack them.
    pub add: String,
    /// May occur in samples, but a font need not have them.
    pub optional: String,
    /// Archaic or very rare: neither required nor sampled.
    pub drop: String,
    /// Samples to leave out, separated by spaces.
    pub never: String,
}

/// Every way to take one item from each of `parts`, followed by `words` as they are.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Set {
    /// Empty for all languages of the script. `*` is each language that no set names.
    languages: String,
    parts: Vec<String>,
    words: String,
}

/// Each of `bases` with each of `signs` below it.
///
/// A font can set a vowel sign under a stack far lower than it sets either alone, and which pair is
/// the deepest differs from font to font.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Crossing {
    /// Empty for all languages of the script.
    #[serde(default)]
    languages: String,
    /// Conjuncts and nukta letters.
    bases: String,
    signs: String,
}

impl Table {
    /// A script without a file has an empty table.
    pub fn load(folder: &Path, script: &str) -> Result<Self> {
        let path = folder.join(format!("{script}.toml"));
        let mut table = Self::default();
        if path.exists() {
            table = toml::from_str(&fs::read_to_string(&path)?)
                .with_context(|| format!("cannot read {}", path.display()))?;
        }
        table.script = script.to_owned();
        Ok(table)
    }

    pub fn letters(&self, tag: &str) -> Letters {
        let own = self.language.get(tag).cloned().unwrap_or_default();
        let both = |all: &str, own: &str| format!("{all} {own}");
        Letters {
            only: both(&self.all.only, &own.only),
            add: both(&self.all.add, &own.add),
            optional: both(&self.all.optional, &own.optional),
            drop: both(&self.all.drop, &own.drop),
            never: both(&self.all.never, &own.never),
        }
    }

    /// Whether some set is written for this language by name.
    pub fn names(&self, tag: &str) -> bool {
        self.set.iter().any(|set| set.names(tag))
    }

    /// The composed samples on offer to a language, before its letters filter them.
    pub fn compose(&self, tag: &str) -> Vec<String> {
        let name = if self.names(tag) { tag } else { "*" };
        let sets = self.set.iter();
        sets.filter(|set| set.languages.is_empty() || set.names(name))
            .flat_map(Set::expand)
            .collect()
    }

    /// The crossings on offer to a language, before its letters filter them.
    pub fn cross(&self, tag: &str) -> Vec<String> {
        let crossings = self.crossing.iter();
        crossings.filter(|crossing| crossing.serves(tag)).flat_map(Crossing::expand).collect()
    }

    /// Fails on a misspelt tag.
    pub fn check_tags(&self, languages: &[Language]) -> Result<()> {
        let in_sets = self.set.iter().flat_map(|s| s.languages.split_whitespace());
        let in_sets = in_sets.filter(|tag| *tag != "*");
        let in_crossings =
            self.crossing.iter().flat_map(|crossing| crossing.languages.split_whitespace());
        for tag in in_sets.chain(in_crossings).chain(self.language.keys().map(String::as_str)) {
            let known = languages.iter().any(|language| language.tag == tag);
            ensure!(known, "{}.toml: no language {tag}", self.script);
        }
        Ok(())
    }

    /// Fails on a composition that no language can spell, which would otherwise vanish unnoticed.
    pub fn check_used(&self, used: &BTreeSet<&String>) -> Result<()> {
        let crossed = self.crossing.iter().flat_map(Crossing::expand);
        let composed = self.set.iter().flat_map(Set::expand).chain(crossed);
        let unused: Vec<String> = composed.filter(|sample| !used.contains(sample)).collect();
        ensure!(
            unused.is_empty(),
            "{}.toml: no language has the letters for {}",
            self.script,
            unused.join(" ")
        );
        Ok(())
    }
}

impl Set {
    fn names(&self, tag: &str) -> bool {
        self.languages.split_whitespace().any(|name| name == tag)
    }

    fn expand(&self) -> Vec<String> {
        let mut product = vec![String::new()];
        for part in &self.parts {
            let items = || part.split_whitespace().map(|i| i.replace(NOTHING, ""));
            product = product
                .iter()
                .flat_map(|start| items().map(move |item| format!("{start}{item}")))
                .collect();
        }
        let composed = product.iter().map(String::as_str);
        composed
            .chain(self.words.split_whitespace())
            .filter(|sample| !sample.is_empty())
            .map(nfc)
            .collect()
    }
}

impl Crossing {
    fn serves(&self, tag: &str) -> bool {
        self.languages.is_empty() || self.languages.split_whitespace().any(|name| name == tag)
    }

    fn expand(&self) -> Vec<String> {
        let with_signs =
            |base| self.signs.split_whitespace().map(move |sign| nfc(&format!("{base}{sign}")));
        self.bases.split_whitespace().flat_map(with_signs).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn parts_multiply_and_words_follow() {
        let table: Table = toml::from_str("[[set]]\nparts = ['a b', '_ x']\nwords = 'w'").unwrap();
        assert_eq!(table.compose("en"), ["a", "ax", "b", "bx", "w"]);
    }

    #[test]
    fn a_star_is_every_language_that_no_set_names() {
        let text = "set = [{languages = 'hi *', words = 'a'}, {languages = 'mr', words = 'b'}]";
        let table: Table = toml::from_str(text).unwrap();
        assert_eq!(table.compose("hi"), ["a"]);
        assert_eq!(table.compose("mr"), ["b"]);
        assert_eq!(table.compose("bho"), ["a"]);
    }

    #[test]
    fn each_base_takes_each_sign() {
        let table: Table = toml::from_str("crossing = [{bases = 'ट्ट ड्ड', signs = 'ु ू'}]").unwrap();
        assert_eq!(table.cross("hi"), ["ट्टु", "ट्टू", "ड्डु", "ड्डू"]);
        assert!(table.compose("hi").is_empty());
    }

    #[test]
    fn a_crossed_nukta_letter_is_decomposed_as_nfc_demands() {
        let text = "crossing = [{bases = '\u{95C}', signs = '\u{942}'}]";
        let table: Table = toml::from_str(text).unwrap();
        assert_eq!(table.cross("hi"), ["\u{921}\u{93C}\u{942}"]);
    }

    #[test]
    fn a_language_that_only_a_crossing_names_stays_under_the_star() {
        let text = "set = [{languages = '*', words = 'क'}]\n\
                    crossing = [{languages = 'bho', bases = 'ड़', signs = 'ू'}]";
        let table: Table = toml::from_str(text).unwrap();
        assert_eq!(table.compose("bho"), ["क"]);
        assert_eq!(table.cross("bho"), ["ड़ू"]);
        assert!(table.cross("mr").is_empty());
    }

    #[test]
    fn a_crossing_with_an_unknown_tag_or_no_user_is_an_error() {
        let text = "crossing = [{languages = 'hj', bases = 'ट्ट', signs = 'ू'}]";
        let table: Table = toml::from_str(text).unwrap();
        assert!(table.check_tags(&[]).unwrap_err().to_string().contains("hj"));
        assert!(table.check_used(&BTreeSet::new()).unwrap_err().to_string().contains("ट्टू"));
    }
}
