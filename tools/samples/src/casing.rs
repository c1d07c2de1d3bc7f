//! Each language's own capitals.

use icu_casemap::CaseMapper;
use icu_casemap::options::TitlecaseOptions;
use icu_locale::LanguageIdentifier;

use crate::cluster::{self, nfc};

pub struct Casing(LanguageIdentifier);

impl Casing {
    pub fn new(tag: &str) -> Self {
        Self(tag.parse().unwrap_or(LanguageIdentifier::UNKNOWN))
    }

    pub fn lower(&self, text: &str) -> String {
        // Outside Turkic casing, İ would become i with a second dot.
        nfc(&CaseMapper::new().lowercase_to_string(&nfc(text).replace('İ', "i"), &self.0))
    }

    /// The form that starts a sentence, if `cluster` has one.
    ///
    /// Title case keeps the Greek tonos (Ά) and leaves Georgian alone. A capital that needs more
    /// code points than its small letter is a mapping of last resort (ß to Ss, ΰ to Υ with two
    /// marks), not something that people write.
    pub fn capital(&self, cluster: &str) -> Option<String> {
        let options = TitlecaseOptions::default();
        let title = CaseMapper::new()
            .titlecase_segment_with_only_case_data_to_string(cluster, &self.0, options);
        let title = nfc(&title);
        let written = title != cluster
            && title.chars().count() <= cluster.chars().count()
            && title.starts_with(cluster::is_letter);
        written.then_some(title)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn capital(tag: &str, cluster: &str) -> Option<String> {
        Casing::new(tag).capital(cluster)
    }

    #[test]
    fn capitals_follow_the_language() {
        assert_eq!(capital("tr", "i").unwrap(), "İ");
        assert_eq!(capital("en", "i").unwrap(), "I");
        assert_eq!(capital("el", "ά").unwrap(), "Ά");
        assert_eq!(capital("el", "ϊ").unwrap(), "Ϊ");
    }

    #[test]
    fn capitals_that_nobody_writes_are_left_out() {
        assert_eq!(capital("el", "ΰ"), None);
        assert_eq!(capital("de", "ß"), None);
        assert_eq!(capital("ka", "ა"), None);
    }
}
