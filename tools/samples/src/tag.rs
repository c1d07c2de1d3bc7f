//! BCP 47 tags for Google Fonts' language ids.

use icu_locale::{LanguageIdentifier, LocaleExpander};

/// The tag for an id such as `sr_Latn` or `yo_Latn_BJ`, without the script where it is the default.
///
/// `only_script` settles languages for which CLDR knows no likely script.
pub fn shortest(id: &str, script: &str, only_script: bool) -> String {
    let mut parts = id.split('_').filter(|part| *part != script);
    let language = parts.next().unwrap_or(id);
    // Android always names the script of Chinese.
    let implied =
        language != "zh" && likely_script(language).map_or(only_script, |likely| likely == script);
    let mut subtags = vec![language];
    if !implied {
        subtags.push(script);
    }
    subtags.extend(parts);
    subtags.join("-")
}

fn likely_script(language: &str) -> Option<String> {
    let mut id: LanguageIdentifier = language.parse().ok()?;
    LocaleExpander::new_extended().maximize(&mut id);
    id.script.map(|script| script.to_string())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_default_script_is_left_out() {
        assert_eq!(shortest("sr_Cyrl", "Cyrl", false), "sr");
        assert_eq!(shortest("sr_Latn", "Latn", false), "sr-Latn");
        assert_eq!(shortest("zh_Hans", "Hans", false), "zh-Hans");
        assert_eq!(shortest("yo_Latn_BJ", "Latn", true), "yo-BJ");
    }
}
