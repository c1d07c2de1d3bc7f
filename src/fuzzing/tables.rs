//! One target for each path through a font's tables, without the rules and the reports.
//!
//! An input is tables, each after [`MARK`] and its tag, so that one can grow without moving the others.

use std::sync::Arc;

use read_fonts::types::Tag;
use write_fonts::FontBuilder;

use crate::font::{Face, Faces, FontFile, FontStack, GlyphId, Instance, Location, Rendering, Word};

const MARK: &[u8] = b"\xffTBL";
const GLYPHS: u32 = 24;

fn face(input: &[u8]) -> Option<Face> {
    let starts: Vec<usize> = (0..input.len()).filter(|&at| input[at..].starts_with(MARK)).collect();
    let mut font = FontBuilder::new();
    for (start, end) in starts.iter().zip(starts.iter().skip(1).chain([&input.len()])) {
        let (tag, table) = input.get(start + MARK.len()..*end)?.split_first_chunk()?;
        font.add_raw(Tag::new(tag), table);
    }
    FontFile::open(Arc::new(font.build())).ok()?.face(0).ok()
}

fn draw(face: &Face, location: &Location) {
    let instance = Instance::new(face, location);
    for glyph in (0..face.glyph_count.min(GLYPHS)).map(GlyphId::new) {
        _ = (
            instance.glyphs.loose_bounds(glyph),
            instance.glyphs.bounds(glyph),
            instance.glyphs.artwork(glyph),
        );
    }
}

/// Outlines, colour layers or bitmaps, whichever the font has.
pub fn glyphs(input: &[u8]) {
    let Some(face) = face(input) else { return };
    draw(&face, &Location::default());
    _ = face.damage();
}

/// cmap, GDEF, GSUB and GPOS.
pub fn layout(input: &[u8]) {
    let Some(face) = face(input) else { return };
    let faces = Faces::new(&face, &[]);
    _ = face.repertoire();
    let mut fonts =
        FontStack::new(&faces, &Location::default(), Rendering::LARGE).without_spelling();
    let texts = ["a", "fi", "A\u{301}\u{301}", "कि", "र्क", "لُّ"];
    fonts.ink_of_each(texts.into_iter().map(|it| ((), it, Word::of(&face, it))), None, |(), _| ());
    let shaped = fonts.shape(&texts.join(" "), None);
    fonts.strides(&shaped);
}

/// fvar, avar, gvar, CFF2 and MVAR.
pub fn variations(input: &[u8]) {
    let Some(face) = face(input) else { return };
    let named = face.named_instances().into_iter().map(|it| it.1).take(2);
    named.chain(face.intermediate_masters().into_iter().take(2)).for_each(|it| draw(&face, &it));
}

/// The metrics, the names and BASE.
pub fn metrics(input: &[u8]) {
    let Some(face) = face(input) else { return };
    _ = (face.family(), face.style(), face.reserves_its_name(), face.changed_by_os2_version_4());
    _ = (
        face.extents_under_new_tags(),
        face.extents_without_default(),
        face.glyph_name(GlyphId::new(1)),
    );
}
