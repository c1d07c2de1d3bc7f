//! Splits text into the units that stack: a letter with its marks and conjoined letters.

use icu_normalizer::ComposingNormalizerBorrowed;
use icu_properties::CodePointMapData;
use icu_properties::props::{GeneralCategory, GeneralCategoryGroup, IndicSyllabicCategory};

pub fn nfc(text: &str) -> String {
    let normalizer = ComposingNormalizerBorrowed::new_nfc();
    normalizer.normalize(text).into_owned()
}

pub fn is_letter(c: char) -> bool {
    GeneralCategoryGroup::Letter.contains(CodePointMapData::<GeneralCategory>::new().get(c))
}

pub fn is_mark(c: char) -> bool {
    GeneralCategoryGroup::Mark.contains(CodePointMapData::<GeneralCategory>::new().get(c))
}

/// ZWNJ and ZWJ, which steer shaping and need no glyph.
pub fn is_joiner(c: char) -> bool {
    matches!(c, '\u{200C}' | '\u{200D}')
}

fn conjoins(c: char) -> bool {
    let category = CodePointMapData::<IndicSyllabicCategory>::new().get(c);
    category == IndicSyllabicCategory::Virama || category == IndicSyllabicCategory::InvisibleStacker
}

/// The clusters of `text`, in NFC. Marks without a base, and all that is not a letter, are dropped.
pub fn split(text: &str) -> Vec<String> {
    let mut clusters: Vec<String> = Vec::new();
    let mut previous = None;
    for c in nfc(text).chars() {
        let continues = previous.is_some_and(|p| is_mark(c) || (is_letter(c) && conjoins(p)));
        match clusters.last_mut() {
            Some(cluster) if continues => cluster.push(c),
            _ if is_letter(c) => clusters.push(c.into()),
            _ => {
                previous = None;
                continue;
            }
        }
        previous = Some(c);
    }
    clusters
}

/// Whether one base has the same mark twice, or two vowel signs in a script that writes only one.
pub fn is_mistyped(cluster: &str) -> bool {
    cluster.split(is_letter).any(|marks| {
        marks.chars().any(|mark| marks.matches(mark).count() > 1)
            || marks.matches(is_indic_vowel_sign).count() > 1
    })
}

/// From Devanagari to Sinhala, NFC makes every vowel sign one code point.
fn is_indic_vowel_sign(c: char) -> bool {
    let category = CodePointMapData::<IndicSyllabicCategory>::new().get(c);
    ('\u{0900}'..='\u{0DFF}').contains(&c) && category == IndicSyllabicCategory::VowelDependent
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn conjuncts_stay_whole() {
        assert_eq!(split("राष्ट्रों, के"), ["रा", "ष्ट्रों", "के"]);
    }

    #[test]
    fn marks_without_a_base_are_dropped() {
        assert_eq!(split("a \u{301}e\u{301}"), ["a", "é"]);
    }

    #[test]
    fn doubled_marks_and_vowels_are_typing_slips() {
        assert!(is_mistyped("छुी"));
        assert!(!is_mistyped("ကို"));
        assert!(is_mistyped("कुु"));
        assert!(!is_mistyped("ष्ट्र"));
    }
}
