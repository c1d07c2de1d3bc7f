//! A family's own folder, above those that only sort its files by style or by format.

use std::path::Path;
use std::sync::LazyLock;

/// What the names of such folders are made of, in any case and with any separators.
const SORTING_WORDS: &str = "ttf otf ttc otc woff woff2 truetype opentype cff web webfont webfonts desktop \
    variable variablefonts var vf slim static statics hinted unhinted autohinted \
    hairline thin extra ultra semi demi light regular normal book medium bold heavy black \
    roman upright italic italics oblique condensed narrow wide expanded extended \
    100 200 300 400 500 600 700 800 900";

fn letters_and_digits(path: &Path) -> String {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    name.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

fn is_sorting_words(text: &str) -> bool {
    static WORDS: LazyLock<Vec<&str>> = LazyLock::new(|| SORTING_WORDS.split(' ').collect());
    let mut rests = WORDS.iter().filter_map(|word| text.strip_prefix(word));
    rests.any(|rest| rest.is_empty() || is_sorting_words(rest))
}

/// Whether `folder` is named for a style or a format, as `700Bold_Italic` and `woff2` are. The words
/// may follow the start of the name of `font`, as in `Inter-Bold`.
pub(super) fn sorts_a_family(folder: &Path, font: &Path) -> bool {
    let (folder, font) = (letters_and_digits(folder), letters_and_digits(font));
    let mut splits = folder.char_indices().map(|(at, _)| folder.split_at(at));
    splits.any(|(start, rest)| font.starts_with(start) && is_sorting_words(rest))
}

/// The innermost folder around `folder` that does not merely sort the family of `font`.
pub(crate) fn home_folder<'a>(folder: &'a Path, font: &Path) -> &'a Path {
    folder.ancestors().find(|folder| !sorts_a_family(folder, font)).unwrap_or(folder)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn folders_for_styles_and_formats_are_passed_over() {
        let cases = [
            ("inter/700Bold_Italic", "Inter_700Bold_Italic.ttf", "inter"),
            ("inter/fonts/static/TTF", "Inter-Bold.ttf", "inter/fonts"),
            ("inter/Inter-SemiBold", "Inter-SemiBold.otf", "inter"),
            ("inter/Inter Web", "Inter-Thin.woff2", "inter"),
            ("ofl/inter", "Inter-Bold.ttf", "ofl/inter"),
            ("ofl/variant", "Inter-Bold.ttf", "ofl/variant"),
            ("v2/woff2", "Inter-Bold.woff2", "v2"),
            ("ttf", "Inter-Bold.ttf", ""),
        ];
        for (folder, font, home) in cases {
            assert_eq!(home_folder(Path::new(folder), Path::new(font)), Path::new(home));
        }
    }
}
