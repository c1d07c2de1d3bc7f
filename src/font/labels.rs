//! What to call a glyph in a message. Many fonts, and most CJK ones, store no names.

use read_fonts::TableProvider;
use read_fonts::tables::gsub::{LigatureSet, LigatureSubst, SingleSubst, SubstitutionSubtables};
use read_fonts::types::GlyphId;

use super::face::Face;

/// A label is not worth a search through more.
const MOST_LOOKUPS: usize = 256;

/// `"龍" (U+9F8D)`, or the number alone for a character that shows nothing by itself.
fn quoted(character: char) -> String {
    let code = format!("U+{:04X}", u32::from(character));
    let is_private = matches!(character, '\u{e000}'..='\u{f8ff}' | '\u{f0000}'..);
    match is_private || super::is_mark(character) || !super::needs_glyph(character) {
        true => code,
        false => format!("\"{character}\" ({code})"),
    }
}

impl Face {
    /// Whether the font gives `glyph` more of a name than a number.
    fn names(&self, glyph: GlyphId) -> bool {
        let name = self.glyph_name(glyph);
        let number = ["gid", "cid", "glyph"].iter().find_map(|prefix| name.strip_prefix(prefix));
        number.is_none_or(|number| number.parse::<u32>().is_err())
    }

    /// Its name; without one, its character, or that of the glyph which it replaces.
    pub fn glyph_label(&self, glyph: GlyphId) -> String {
        let form = || Some(format!("a form of {}", quoted(self.origin_of(glyph)?)));
        let label =
            (!self.names(glyph)).then(|| self.character_of(glyph).map(quoted).or_else(form));
        label.flatten().unwrap_or_else(|| self.glyph_name(glyph))
    }

    /// The same with its code point, if it has one.
    pub fn glyph_label_with_code(&self, glyph: GlyphId) -> String {
        match self.character_of(glyph).filter(|_| self.names(glyph)) {
            Some(character) => {
                format!("{} (U+{:04X})", self.glyph_name(glyph), u32::from(character))
            }
            None => self.glyph_label(glyph),
        }
    }

    /// The character of a glyph from which a few substitutions, such as `ccmp` and `vert`, lead to `glyph`.
    fn origin_of(&self, glyph: GlyphId) -> Option<char> {
        const MOST_STEPS: usize = 3;
        let mut glyphs = vec![glyph];
        (0..MOST_STEPS).find_map(|_| {
            glyphs = self.replaced_by(&glyphs)?;
            glyphs.iter().find_map(|&source| self.character_of(source))
        })
    }

    /// Some of the glyphs that a single substitution turns into one of `results`, or that start a ligature which does.
    fn replaced_by(&self, results: &[GlyphId]) -> Option<Vec<GlyphId>> {
        const MOST_SOURCES: usize = 8;
        let mut sources = Vec::new();
        let lookups = self.tables().gsub().ok()?.lookup_list().ok()?;
        let subtables = lookups.lookups().iter().flatten().flat_map(|lookup| lookup.subtables());
        for subtables in subtables.take(MOST_LOOKUPS) {
            match subtables {
                SubstitutionSubtables::Single(tables) => sources.extend(
                    tables.iter().flatten().find_map(|table| single_source(&table, results)),
                ),
                SubstitutionSubtables::Ligature(tables) => sources.extend(
                    tables.iter().flatten().find_map(|table| ligature_start(&table, results)),
                ),
                _ => {}
            }
        }
        sources.truncate(MOST_SOURCES);
        Some(sources)
    }
}

fn single_source(table: &SingleSubst, results: &[GlyphId]) -> Option<GlyphId> {
    match table {
        SingleSubst::Format1(table) => results.iter().find_map(|result| {
            let source = (result.to_u32() as u16).wrapping_sub(table.delta_glyph_id() as u16);
            table.coverage().ok()?.get(GlyphId::from(source)).map(|_| source.into())
        }),
        SingleSubst::Format2(table) => {
            let mut substitutes = table.substitute_glyph_ids().iter();
            let place =
                substitutes.position(|result| results.contains(&GlyphId::from(result.get())))?;
            table.coverage().ok()?.iter().nth(place)
        }
        // The other formats are for fonts of over 65,535 glyphs.
        _ => None,
    }
}

fn ligature_start(table: &LigatureSubst, results: &[GlyphId]) -> Option<GlyphId> {
    let LigatureSubst::Format1(table) = table else { return None };
    let gives_one = |set: LigatureSet| {
        set.ligatures()
            .iter()
            .flatten()
            .any(|ligature| results.contains(&ligature.ligature_glyph().into()))
    };
    let place = table.ligature_sets().iter().position(|set| set.is_ok_and(gives_one))?;
    table.coverage().ok()?.iter().nth(place)
}
