//! The characters that a font maps, in a form that a thousand languages can be tested against.

use read_fonts::model::charmap::Charmap;
use read_fonts::types::GlyphId;

pub(super) struct Coverage {
    bits: Vec<u64>,
    mappings: Vec<(char, GlyphId)>,
}

impl Coverage {
    pub fn new(charmap: Charmap) -> Self {
        // Overlapping ranges in a damaged cmap can list a character many times.
        let listed = charmap.unicodes().take(char::MAX as usize);
        let mappings: Vec<_> =
            listed.filter_map(|(code, glyph)| Some((char::from_u32(code)?, glyph))).collect();
        let highest = mappings.iter().map(|&(c, _)| c as usize).max().unwrap_or(0);
        let mut bits = vec![0; highest / 64 + 1];
        for &(c, _) in &mappings {
            if let Some(word) = bits.get_mut(c as usize / 64) {
                *word |= 1 << (c as usize % 64);
            }
        }
        Self { bits, mappings }
    }

    pub fn contains(&self, c: char) -> bool {
        self.bits.get(c as usize / 64).is_some_and(|word| word >> (c as usize % 64) & 1 == 1)
    }

    pub fn mappings(&self) -> &[(char, GlyphId)] {
        &self.mappings
    }
}
