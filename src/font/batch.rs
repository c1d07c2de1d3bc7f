//! Measures many short texts at once, with the same result as shaping each alone.

#![expect(clippy::indexing_slicing, reason = "ids are typed, and a miss must be loud")]

use harfrust::Script;
use read_fonts::types::GlyphId;

use super::faces::FontId;
use super::itemize::{is_mark, own_script};
use super::stack::DOTTED_CIRCLE;
use super::{Face, FontStack, Ink, ShapingLanguage};

/// Words in one buffer: enough to spread the shaper's set-up, few enough to stay in cache.
const BATCH: usize = 128;

/// Text that is one run of one font and starts with a letter.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Word {
    script: Script,
    /// Set when it is a single letter.
    letter: Option<char>,
}

impl Word {
    pub fn of(face: &Face, text: &str) -> Option<Self> {
        let mut chars = text.chars();
        let first = chars.next().filter(|&c| face.covers(c) && !is_mark(c))?;
        let word =
            Self { script: own_script(first)?, letter: chars.as_str().is_empty().then_some(first) };
        let continues = |c: char| {
            face.covers(c) && own_script(c).map_or_else(|| is_mark(c), |own| own == word.script)
        };
        // Minikin starts a new word at each ideograph.
        chars.all(|c| continues(c) && !('\u{3400}'..='\u{9fff}').contains(&c)).then_some(word)
    }
}

impl FontStack<'_> {
    /// Calls `found` with the id and the ink of each text, in any order.
    ///
    /// Words of the first font go through the shaper together, with spaces between them. One that
    /// the shaper then marks as depending on its neighbours is shaped again by itself.
    pub fn ink_of_each<'t, Id: Copy>(
        &mut self,
        texts: impl Iterator<Item = (Id, &'t str, Option<Word>)>,
        language: Option<&ShapingLanguage>,
        mut found: impl FnMut(Id, Ink),
    ) {
        let mut batches: Vec<(Script, Vec<(Id, &str)>)> = Vec::new();
        // Few fonts have BASE extents, and only `shape` looks them up.
        let takes_short_cuts = !self.has_base();
        for (index, text, word) in texts {
            match word.filter(|_| takes_short_cuts) {
                None => found(index, self.shape(text, language).ink),
                Some(word) if let Some(ink) = self.ink_of_inert(word) => found(index, ink),
                Some(word) => match batches.iter_mut().find(|(script, _)| *script == word.script) {
                    Some((_, words)) => words.push((index, text)),
                    None => batches.push((word.script, vec![(index, text)])),
                },
            }
        }
        for (script, words) in &batches {
            for words in words.chunks(BATCH) {
                for (&(index, text), (ink, clean)) in
                    words.iter().zip(self.shape_together(words, *script, language))
                {
                    found(
                        index,
                        if clean == [true; 2] { ink } else { self.shape(text, language).ink },
                    );
                }
            }
        }
    }

    /// The ink of a lone letter that needs no shaping.
    fn ink_of_inert(&self, word: Word) -> Option<Ink> {
        let (instance, mut ink) = (&self.instances[FontId::FIRST], Ink::of_first_font());
        let glyph = instance.face.inert_glyph(word.letter?, word.script)?;
        ink.add(
            instance,
            FontId::FIRST,
            glyph,
            [0, 0, instance.glyphs.advance(glyph).round() as i32],
        );
        Some(ink)
    }

    /// For each word: its ink, and whether the text may be cut before it and after it.
    fn shape_together<Id>(
        &mut self,
        words: &[(Id, &str)],
        script: Script,
        language: Option<&ShapingLanguage>,
    ) -> Vec<(Ink, [bool; 2])> {
        let mut results = vec![(Ink::of_first_font(), [false; 2]); words.len()];
        let instance = &self.instances[FontId::FIRST];
        // Word `n` is cluster 2n, and the space after it 2n + 1.
        self.buffer.clear();
        self.buffer.reserve(words.iter().map(|(_, text)| text.len() + 1).sum());
        for (cluster, (_, text)) in (0..).step_by(2).zip(words) {
            text.chars().for_each(|c| self.buffer.push(c.into(), cluster));
            self.buffer.push(' '.into(), cluster + 1);
        }
        instance.shape(&mut self.buffer, script, language);

        let circle = instance.face.glyph_for(DOTTED_CIRCLE);
        for (info, position) in self.buffer.glyph_infos().iter().zip(self.buffer.glyph_positions())
        {
            let Some((ink, [before, after])) = results.get_mut(info.cluster as usize / 2) else {
                continue;
            };
            if info.cluster % 2 == 1 {
                *after = !info.unsafe_to_break();
                continue;
            }
            let id = GlyphId::new(info.glyph_id);
            *before = !info.unsafe_to_break();
            ink.add(
                instance,
                FontId::FIRST,
                id,
                [position.x_offset, position.y_offset, position.x_advance],
            );
            ink.dotted_circle |= Some(id) == circle;
        }
        results
    }
}
