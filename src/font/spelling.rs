//! Icon fonts in which typing "home" gives a house. Their letters are not meant to be seen.

use std::collections::{BTreeMap, BTreeSet};

use read_fonts::tables::gsub::{LigatureSubst, SubstitutionSubtables};
use read_fonts::types::GlyphId;
use read_fonts::{FontRef, TableProvider};

/// A text font may have a few named ligatures, such as a logo or "www".
const MOST_NAMES_IN_A_TEXT_FONT: usize = 20;
/// Material Symbols has about 4,000 icons, each with a name in several lookups.
const MOST_LIGATURES: usize = 100_000;

pub(crate) struct Spelling {
    /// The glyphs of its ASCII characters.
    pub(super) letters: BTreeSet<GlyphId>,
    /// The names of the icons that no character maps to.
    pub unencoded: Vec<String>,
}

impl Spelling {
    /// `None` for a text font: one that has no named ligatures, has more letters beyond ASCII
    /// than it has names, or has a comma and only a few.
    pub(super) fn of(font: &FontRef, encoded: &[(char, GlyphId)]) -> Option<Self> {
        // These spare most text fonts the search.
        encoded.iter().find(|(c, _)| c.is_ascii_alphabetic())?;
        let letters = encoded.iter().filter(|(c, _)| !c.is_ascii() && c.is_alphabetic());
        let letters = Some(letters.take(100).count()).filter(|&count| count < 100)?;
        let mut ascii: BTreeMap<GlyphId, char> = BTreeMap::new();
        ascii.extend(encoded.iter().filter(|(c, _)| c.is_ascii_graphic()).map(|&(c, id)| (id, c)));
        let icons = named_ligatures(font, &ascii)?;
        let has_comma = ascii.values().any(|&c| c == ',');
        if icons.len() <= letters || (has_comma && icons.len() <= MOST_NAMES_IN_A_TEXT_FONT) {
            return None;
        }
        let mapped: BTreeSet<GlyphId> = encoded.iter().map(|&(_, glyph)| glyph).collect();
        let letters = ascii.into_keys().filter(|glyph| !icons.contains_key(glyph)).collect();
        let unencoded = icons.into_iter().filter(|(glyph, _)| !mapped.contains(glyph));
        Some(Self { letters, unencoded: unencoded.map(|(_, name)| name).collect() })
    }
}

/// Whether a ligature of `text` stands for something, unlike "ffi", "Th", "www" or "=>".
fn is_name(text: &str) -> bool {
    let letters: BTreeSet<char> = text.chars().filter(char::is_ascii_alphabetic).collect();
    let is_typographic = text.len() == 3 && (text.contains("ff") || text.contains("tt"));
    text.len() >= 3 && letters.len() >= 2 && !is_typographic
}

/// The glyphs that names are replaced with, each with one of its names.
fn named_ligatures(
    font: &FontRef,
    ascii: &BTreeMap<GlyphId, char>,
) -> Option<BTreeMap<GlyphId, String>> {
    let lookups = font.gsub().ok()?.lookup_list().ok()?;
    let (mut icons, mut budget) = (BTreeMap::new(), MOST_LIGATURES);
    let mut spend = || budget.checked_sub(1).map(|left| budget = left);
    for lookup in lookups.lookups().iter().flatten() {
        let Ok(SubstitutionSubtables::Ligature(tables)) = lookup.subtables() else { continue };
        for table in tables.iter() {
            spend()?;
            let Ok(LigatureSubst::Format1(table)) = table else { continue };
            for (first, set) in table.coverage().ok()?.iter().zip(table.ligature_sets().iter()) {
                spend()?;
                let Some(&first) = ascii.get(&first) else { continue };
                for ligature in set.ok()?.ligatures().iter().flatten() {
                    spend()?;
                    let rest = ligature.component_glyph_ids().iter().take(100);
                    let rest = rest.map(|glyph| ascii.get(&glyph.get().into()).copied());
                    let name: Option<String> = std::iter::once(Some(first)).chain(rest).collect();
                    if let Some(name) = name.filter(|name| is_name(name)) {
                        icons.entry(ligature.ligature_glyph().into()).or_insert(name);
                    }
                }
            }
        }
    }
    Some(icons)
}
