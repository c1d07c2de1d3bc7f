//! Exemplar characters from CLDR and from Google Fonts' notation.

use icu_locale::Locale;
use icu_locale::exemplar_chars::ExemplarCharacters;
use icu_properties::PropertyParser;
use icu_properties::props::Script;
use icu_properties::script::ScriptWithExtensions;

/// CLDR's main exemplars, unless it has none for `tag` in `script`.
pub fn from_cldr(tag: &str, script: &str) -> Option<Vec<String>> {
    let locale: Locale = tag.parse().ok()?;
    // Fallback would answer for a regional variety with the letters of its parent.
    if locale.id.region.is_some() || !locale.id.variants.is_empty() {
        return None;
    }
    let set = ExemplarCharacters::try_new_main(&(&locale).into()).ok()?;
    let singles = set.code_points().iter_chars().map(String::from);
    let all: Vec<String> = singles.chain(set.strings().iter().map(String::from)).collect();
    // Locale fallback can answer with another script. Jpan, Hans and the like are not Unicode scripts.
    let in_script = PropertyParser::<Script>::new()
        .get_strict(script)
        .filter(|_| !["Hans", "Hant", "Jpan", "Kore"].contains(&script))
        .is_none_or(|script| {
            let scripts = ScriptWithExtensions::new();
            let mut letters = all.iter().flat_map(|exemplar| exemplar.chars());
            letters.any(|c| scripts.get_script_val(c) == script)
        });
    (in_script && !all.is_empty()).then_some(all)
}

/// Reads Google Fonts' notation: `a {ch} ◌́ ぁ-ん`.
pub fn parse(list: &str) -> Vec<String> {
    list.split_whitespace().flat_map(parse_item).collect()
}

fn parse_item(item: &str) -> Vec<String> {
    let chars: Vec<char> = item.chars().filter(|c| !"{}◌".contains(*c)).collect();
    match chars[..] {
        [] => Vec::new(),
        [first, '-', last] if !item.starts_with('{') => (first..=last).map(String::from).collect(),
        _ => vec![chars.into_iter().collect()],
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sequences_marks_and_ranges_are_read() {
        assert_eq!(parse("{ch} ◌\u{301} a-c"), ["ch", "\u{301}", "a", "b", "c"]);
    }

    #[test]
    fn cldr_answers_only_for_the_script_asked_about() {
        assert!(from_cldr("sr", "Cyrl").is_some());
        assert!(from_cldr("sr", "Latn").is_none());
        assert!(from_cldr("fr-gallo", "Latn").is_none());
        assert!(from_cldr("qaa", "Latn").is_none());
    }
}
