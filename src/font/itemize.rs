//! Splits text as Minikin does before shaping: into words, then by font, then by script.

use std::ops::Range;

use harfrust::Script;
use icu_properties::props::{DefaultIgnorableCodePoint, GeneralCategory, GeneralCategoryGroup};
use icu_properties::{CodePointMapData, CodePointSetData};

use super::Face;

/// Text that one font shapes in one script.
#[derive(Debug, PartialEq)]
pub(super) struct Run {
    pub range: Range<usize>,
    pub font: usize,
    pub script: Script,
}

pub(crate) fn is_mark(c: char) -> bool {
    GeneralCategoryGroup::Mark.contains(CodePointMapData::<GeneralCategory>::new().get(c))
}

/// Joiners, direction marks and the like, which need no glyph.
pub(crate) fn is_invisible(c: char) -> bool {
    CodePointSetData::new::<DefaultIgnorableCodePoint>().contains(c)
}

fn is_selector(c: char) -> bool {
    matches!(c, '\u{fe00}'..='\u{fe0f}' | '\u{e0100}'..='\u{e01ef}')
}

fn is_bidi_control(c: char) -> bool {
    matches!(c, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

fn stands_alone(c: char) -> bool {
    matches!(c, ' ' | '\u{2000}'..='\u{200a}' | '\u{3000}') || is_bidi_control(c)
}

/// FontCollection::itemize: whether `c` stays in the run of `current`.
fn sticks_to(current: &Face, c: char) -> bool {
    let always = matches!(c, '\u{ad}' | '\u{34f}' | '\u{200c}' | '\u{200d}' | '\u{feff}')
        || is_bidi_control(c)
        || is_selector(c);
    always
        || (is_mark(c)
            || "!,-.:;?\u{a0}\u{2010}\u{2011}\u{202f}\u{2640}\u{2642}\u{2695}".contains(c))
            && current.covers(c)
}

/// FontCollection::getFamilyForChar. Without locales or variants, the earliest font wins.
fn font_for(faces: &[&Face], c: char, next: Option<char>) -> usize {
    let covering = |c| faces.iter().position(|face| face.covers(c));
    let exact = next
        .filter(|&next| is_selector(next))
        .and_then(|selector| faces.iter().position(|face| face.has_variant(c, selector)));
    let base = || std::iter::successors(Some(c), |&c| first_of_decomposition(c)).find_map(covering);
    exact.or_else(base).unwrap_or(0)
}

fn first_of_decomposition(c: char) -> Option<char> {
    use icu_normalizer::properties::{CanonicalDecompositionBorrowed, Decomposed};
    match CanonicalDecompositionBorrowed::new().decompose(c) {
        Decomposed::Default => None,
        Decomposed::Singleton(first) | Decomposed::Expansion(first, _) => Some(first),
    }
}

/// The script of `c`, unless it takes that of its neighbours.
pub(super) fn own_script(c: char) -> Option<Script> {
    Some(harfrust::unicode::script(c.into()))
        .filter(|script| ![Script::COMMON, Script::INHERITED, Script::UNKNOWN].contains(script))
}

/// Each character with its place, its font, and whether it starts a word.
fn choose_fonts(faces: &[&Face], text: &str) -> Vec<(usize, char, usize, bool)> {
    let mut chosen: Vec<(usize, char, usize, bool)> = Vec::with_capacity(text.len());
    let mut chars = text.char_indices().peekable();
    while let Some((at, c)) = chars.next() {
        let previous = chosen.last_mut().filter(|(_, before, ..)| {
            !(stands_alone(*before) || stands_alone(c) || ('\u{3400}'..='\u{9fff}').contains(&c))
        });
        let starts_word = previous.is_none();
        let pick = |next: Option<&(usize, char)>| font_for(faces, c, next.map(|&(_, next)| next));
        let font = match previous {
            _ if faces.len() == 1 => 0,
            None => pick(chars.peek()),
            Some((_, _, font, _)) if faces.get(*font).is_some_and(|face| sticks_to(face, c)) => {
                *font
            }
            Some((_, base, base_font, _)) => {
                let font = pick(chars.peek());
                // A mark or skin tone that needs another font takes its base along.
                let attaches = is_mark(c) || ('\u{1f3fb}'..='\u{1f3ff}').contains(&c);
                if attaches && faces.get(font).is_some_and(|face| face.covers(*base)) {
                    *base_font = font;
                }
                font
            }
        };
        chosen.push((at, c, font, starts_word));
    }
    chosen
}

pub(super) fn runs(faces: &[&Face], text: &str) -> Vec<Run> {
    let mut runs: Vec<Run> = Vec::new();
    for (at, c, font, starts_word) in choose_fonts(faces, text) {
        let (script, end) = (own_script(c), at + c.len_utf8());
        let continues = |run: &&mut Run| {
            !starts_word
                && run.font == font
                && (run.script == Script::COMMON || script.is_none_or(|own| own == run.script))
        };
        match runs.last_mut().filter(continues) {
            Some(run) => (run.range.end, run.script) = (end, script.unwrap_or(run.script)),
            None => {
                runs.push(Run { range: at..end, font, script: script.unwrap_or(Script::COMMON) })
            }
        }
    }
    runs
}
