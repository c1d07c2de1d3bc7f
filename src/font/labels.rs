//! What to call a glyph in a message. Many fonts, and most CJK ones, store no names.

use read_fonts::TableProvider;
use read_fonts::tables::gsub::{SingleSubst, SubstitutionSubtables};
use read_fonts::types::GlyphId;

use super::face::Face;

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
        let form = || {
            let source = self.character_of(self.replaced_by(glyph)?)?;
            Some(format!("{}, a form of {}", self.glyph_name(glyph), quoted(source)))
        };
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

    /// A glyph that a single substitution, such as that of `vert`, turns into `glyph`.
    fn replaced_by(&self, glyph: GlyphId) -> Option<GlyphId> {
        let source_in = |subtable: SingleSubst| match subtable {
            SingleSubst::Format1(table) => {
                let source = (glyph.to_u32() as u16).wrapping_sub(table.delta_glyph_id() as u16);
                table.coverage().ok()?.get(GlyphId::from(source)).map(|_| source.into())
            }
            SingleSubst::Format2(table) => {
                let mut pairs = table.coverage().ok()?.iter().zip(table.substitute_glyph_ids());
                let (source, _) = pairs.find(|(_, result)| GlyphId::from(result.get()) == glyph)?;
                Some(source.into())
            }
            // The other formats are for fonts of over 65,535 glyphs.
            _ => None,
        };
        let lookups = self.tables().gsub().ok()?.lookup_list().ok()?;
        lookups.lookups().iter().flatten().find_map(|lookup| match lookup.subtables().ok()? {
            SubstitutionSubtables::Single(subtables) => {
                subtables.iter().flatten().find_map(source_in)
            }
            _ => None,
        })
    }
}
