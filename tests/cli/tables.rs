//! Edits drawn fonts table by table, for what a sketch cannot describe.

use std::io::{Cursor, Write};

use read_fonts::types::{GlyphId16, Tag};
use read_fonts::{FontRef, TableProvider};
use write_fonts::validate::Validate;
use write_fonts::{FontBuilder, FontWrite};

pub fn table(font: &[u8], tag: &[u8; 4]) -> Option<Vec<u8>> {
    Some(FontRef::new(font).unwrap().table_data(Tag::new(tag))?.as_bytes().to_vec())
}

pub fn with_table(font: &[u8], tag: &[u8; 4], data: Vec<u8>) -> Vec<u8> {
    FontBuilder::new()
        .add_raw(Tag::new(tag), data)
        .copy_missing_tables(FontRef::new(font).unwrap())
        .build()
}

pub fn compiled(table: &(impl FontWrite + Validate)) -> Vec<u8> {
    write_fonts::dump_table(table).unwrap()
}

pub fn glyph(font: &[u8], c: char) -> GlyphId16 {
    FontRef::new(font).unwrap().cmap().unwrap().map_codepoint(c).unwrap().try_into().unwrap()
}

pub fn glyph_count(font: &[u8]) -> u16 {
    FontRef::new(font).unwrap().maxp().unwrap().num_glyphs()
}

pub fn words(values: &[i32]) -> Vec<u8> {
    values.iter().flat_map(|&value| (value as u16).to_be_bytes()).collect()
}

pub fn longs(values: &[usize]) -> Vec<u8> {
    values.iter().flat_map(|&value| (value as u32).to_be_bytes()).collect()
}

/// Whole fonts one after another, with their table offsets moved.
pub fn collection(fonts: &[Vec<u8>]) -> Vec<u8> {
    let (mut header, mut body) =
        ([b"ttcf".to_vec(), longs(&[0x10000, fonts.len()])].concat(), Vec::new());
    for font in fonts {
        let start = 12 + 4 * fonts.len() + body.len();
        header.extend(longs(&[start]));
        let mut font = font.clone();
        for at in (0..usize::from(font[5])).map(|record| 12 + 16 * record + 8) {
            let offset = u32::from_be_bytes(font[at..at + 4].try_into().unwrap()) as usize;
            font[at..at + 4].copy_from_slice(&longs(&[start + offset]));
        }
        body.extend(font);
    }
    [header, body].concat()
}

/// WOFF2 with untransformed tables, in Brotli's uncompressed blocks.
pub fn woff2(font: &[u8]) -> Vec<u8> {
    let font_ref = FontRef::new(font).unwrap();
    let mut tags: Vec<Tag> =
        font_ref.table_directory().table_records().iter().map(|record| record.tag()).collect();
    // `loca` must follow `glyf`.
    tags.sort_by_key(|&tag| (tag != Tag::new(b"glyf"), tag != Tag::new(b"loca")));
    let (mut directory, mut data) = (Vec::new(), Vec::new());
    for &tag in &tags {
        let table = font_ref.table_data(tag).unwrap();
        let untransformed = if [b"glyf", b"loca"].contains(&&tag.to_be_bytes()) { 0xc0 } else { 0 };
        directory.push(63 | untransformed);
        directory.extend(tag.to_be_bytes());
        let groups = [14, 7]
            .map(|shift| (table.len() >> shift) as u8 | 0x80)
            .into_iter()
            .skip_while(|&group| group == 0x80);
        directory.extend(groups.chain([table.len() as u8 & 0x7f]));
        data.extend(table.as_bytes());
    }
    assert!(data.len() <= 1 << 16);
    let block = ((data.len() as u32 - 1) << 4 | 1 << 20).to_le_bytes();
    let stream = [&block[..3], &data, &[0x03]].concat();
    let length = (48 + directory.len() + stream.len()).next_multiple_of(4);
    let header =
        longs(&[0x10000, length, tags.len() << 16, font.len(), stream.len(), 0, 0, 0, 0, 0, 0]);
    let mut file = [b"wOF2".to_vec(), header, directory, stream].concat();
    file.resize(length, 0);
    file
}

pub fn zip(entries: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in entries {
        archive.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}
