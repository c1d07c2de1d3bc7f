//! Whether a font is for Chinese, Japanese or Korean, whose typo metrics are the em box and not a line.

use icu_properties::CodePointMapData;
use icu_properties::props::Script;
use read_fonts::TableProvider;

use super::face::Face;

/// Bits 17 to 21 of `OS/2.ulCodePageRange1`.
const CJK_CODE_PAGES: u32 = 0b11111 << 17;
/// With so many characters a font counts whatever code pages it claims, as it does for Fontbakery.
const MANY: usize = 150;

fn is_cjk(character: char) -> bool {
    let scripts = [Script::Han, Script::Hiragana, Script::Katakana, Script::Hangul];
    character >= '\u{1100}' && scripts.contains(&CodePointMapData::<Script>::new().get(character))
}

impl Face {
    /// OpenType asks such a font to state its ideographic em box in the typo metrics, and layout
    /// programs read it there. So they must not be made to agree with `hhea`.
    pub fn has_em_box(&self) -> bool {
        let lays_out_by_hhea = self.metrics.hhea.is_some_and(|hhea| hhea.is_set())
            && self.metrics.os2.is_some_and(|os2| !os2.use_typo_metrics);
        let code_pages = self.tables().os2().ok().and_then(|os2| os2.ul_code_page_range_1());
        let needed =
            if code_pages.is_some_and(|bits| bits & CJK_CODE_PAGES != 0) { 0 } else { MANY };
        let has_enough = || {
            let mut characters = self.encoded().iter().filter(|&&(character, _)| is_cjk(character));
            characters.nth(needed).is_some()
        };
        // Reading the whole cmap would slow down the rules on table fields.
        let may_have_any =
            || needed == 0 || ['一', 'あ', 'ア', '가'].iter().any(|&c| self.glyph_for(c).is_some());
        lays_out_by_hhea && may_have_any() && has_enough()
    }
}
