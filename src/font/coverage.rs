//! The characters that a font maps, in a form that a thousand languages can be tested against.

use read_fonts::model::charmap::Charmap;
use read_fonts::types::GlyphId;

/// A set of characters, one bit each.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct CharSet(Vec<u64>);

impl CharSet {
    #[inline]
    pub fn contains(&self, c: char) -> bool {
        self.0.get(c as usize / 64).is_some_and(|word| word >> (c as usize % 64) & 1 == 1)
    }

    fn insert(&mut self, c: char) {
        let index = c as usize / 64;
        if index >= self.0.len() {
            self.0.resize(index + 1, 0);
        }
        if let Some(word) = self.0.get_mut(index) {
            *word |= 1 << (c as usize % 64);
        }
    }

    pub fn union<'a>(sets: impl Iterator<Item = &'a Self>) -> Self {
        sets.fold(Self::default(), |mut all, set| {
            all.0.resize(all.0.len().max(set.0.len()), 0);
            all.0.iter_mut().zip(&set.0).for_each(|(all, word)| *all |= word);
            all
        })
    }
}

pub(super) struct Coverage {
    pub chars: CharSet,
    pub mappings: Vec<(char, GlyphId)>,
}

impl Coverage {
    pub fn new(charmap: Charmap) -> Self {
        let mut coverage = Self { chars: CharSet::default(), mappings: Vec::with_capacity(512) };
        // Overlapping ranges in a damaged cmap can list a character many times.
        charmap.unicodes().take(char::MAX as usize).for_each(|(code, glyph)| {
            if let Some(c) = char::from_u32(code) {
                coverage.chars.insert(c);
                coverage.mappings.push((c, glyph));
            }
        });
        coverage
    }
}
