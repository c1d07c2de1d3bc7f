//! The characters that a font maps, in a form that a thousand languages can be tested against.

use std::collections::VecDeque;
use std::sync::{Arc, Mutex, PoisonError};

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

/// Enough for each thread to be in the middle of a different family.
const KEPT_CMAPS: usize = 16;
/// Beyond this, keeping a copy of a table costs more memory than the time is worth.
const LARGEST_KEPT_CMAP: usize = 64 * 1024;

/// All that a coverage is made from.
#[derive(PartialEq)]
struct Source {
    glyph_count: u32,
    cmap: Vec<u8>,
}

impl Coverage {
    /// The styles of a family mostly have the same `cmap`, and share the result.
    pub fn shared(cmap: &[u8], glyph_count: u32, charmap: Charmap) -> Arc<Self> {
        static LATEST: Mutex<VecDeque<(Source, Arc<Coverage>)>> = Mutex::new(VecDeque::new());
        if cmap.is_empty() || cmap.len() > LARGEST_KEPT_CMAP {
            return Arc::new(Self::new(charmap));
        }
        let source = Source { glyph_count, cmap: cmap.into() };
        let latest = || LATEST.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((_, coverage)) = latest().iter().find(|(known, _)| *known == source) {
            return coverage.clone();
        }
        let coverage = Arc::new(Self::new(charmap));
        let mut latest = latest();
        latest.push_front((source, coverage.clone()));
        latest.truncate(KEPT_CMAPS);
        coverage
    }

    fn new(charmap: Charmap) -> Self {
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
