//! Writes a font file again with new vertical metrics. Only `head`, `hhea` and `OS/2` change.

use std::borrow::Cow;

use read_fonts::tables::compute_checksum;
use read_fonts::types::Tag;
use read_fonts::{FontRef, TableProvider};
use write_fonts::from_obj::ToOwnedTable;
use write_fonts::tables::head::Head;
use write_fonts::tables::hhea::Hhea;
use write_fonts::tables::os2::{Os2, SelectionFlags};
use write_fonts::validate::Validate;
use write_fonts::{FontWrite, dump_table};

use super::{Face, FontFile, Instance, Location, Unreadable, VerticalMetrics};

const HEAD: Tag = Tag::new(b"head");
const DSIG: Tag = Tag::new(b"DSIG");

pub(crate) struct Rewritten {
    pub bytes: Vec<u8>,
    /// The file had a digital signature, which the change would have made false.
    pub dropped_signature: bool,
}

/// A face's sfnt version and its tables, in the order in which they were stored.
type Tables<'a> = (u32, Vec<(Tag, Cow<'a, [u8]>)>);

/// `faces` is every face of `file`, each with the metrics that it is to have.
pub(crate) fn rewrite(
    file: &FontFile,
    faces: &[(&Face, &VerticalMetrics)],
) -> Result<Rewritten, Unreadable> {
    let tables = faces
        .iter()
        .map(|(face, metrics)| face_tables(face, metrics))
        .collect::<Result<Vec<_>, _>>()?;
    let original = (*file.bytes).as_ref();
    let is_collection = original.starts_with(b"ttcf");
    let signed_collection = is_collection
        && original.get(12 + 4 * faces.len()..).is_some_and(|rest| rest.starts_with(b"DSIG"));
    Ok(Rewritten {
        bytes: assemble(&tables, is_collection),
        dropped_signature: signed_collection
            || faces.iter().any(|(face, _)| face.has_table(b"DSIG")),
    })
}

fn face_tables<'a>(face: &'a Face, metrics: &VerticalMetrics) -> Result<Tables<'a>, Unreadable> {
    let font = face.tables();
    let mut records = font.table_directory().table_records().to_vec();
    records.sort_by_key(|record| record.offset());
    let mut tables = Vec::new();
    for tag in records.iter().map(|record| record.tag()).filter(|&tag| tag != DSIG) {
        let changed = match &tag.to_be_bytes() {
            b"head" => head(&font, metrics),
            b"hhea" if metrics.hhea != face.metrics.hhea => hhea(&font, metrics),
            b"OS/2" if metrics.os2 != face.metrics.os2 => os2(face, metrics),
            _ => {
                tables.push((
                    tag,
                    Cow::Borrowed(font.table_data(tag).map_or(&[][..], |data| data.as_bytes())),
                ));
                continue;
            }
        };
        let changed = changed.ok_or_else(|| {
            Unreadable(format!("its `{tag}` table is damaged or cannot hold the new values"))
        })?;
        tables.push((tag, Cow::Owned(changed)));
    }
    Ok((font.table_directory().sfnt_version(), tables))
}

fn dump(table: &(impl FontWrite + Validate)) -> Option<Vec<u8>> {
    dump_table(table).ok()
}

fn head(font: &FontRef, metrics: &VerticalMetrics) -> Option<Vec<u8>> {
    let mut head: Head = font.head().ok()?.to_owned_table();
    (head.y_max, head.y_min) = (metrics.y_max.try_into().ok()?, metrics.y_min.try_into().ok()?);
    head.checksum_adjustment = 0;
    let mut bytes = dump(&head)?;
    keep_unknown_bits(&mut bytes, font, HEAD, &[16, 44]);
    Some(bytes)
}

fn hhea(font: &FontRef, metrics: &VerticalMetrics) -> Option<Vec<u8>> {
    let (mut hhea, line): (Hhea, _) = (font.hhea().ok()?.to_owned_table(), metrics.hhea?);
    hhea.ascender = i16::try_from(line.ascender).ok()?.into();
    hhea.descender = i16::try_from(line.descender).ok()?.into();
    hhea.line_gap = i16::try_from(line.line_gap).ok()?.into();
    dump(&hhea)
}

fn os2(face: &Face, metrics: &VerticalMetrics) -> Option<Vec<u8>> {
    let (font, new) = (face.tables(), metrics.os2?);
    let mut os2: Os2 = font.os2().ok()?.to_owned_table();
    os2.s_typo_ascender = new.typo.ascender.try_into().ok()?;
    os2.s_typo_descender = new.typo.descender.try_into().ok()?;
    os2.s_typo_line_gap = new.typo.line_gap.try_into().ok()?;
    (os2.us_win_ascent, os2.us_win_descent) = (new.win_ascent, new.win_descent);
    if new.use_typo_metrics {
        os2.fs_selection |= SelectionFlags::USE_TYPO_METRICS;
    }
    if new.version >= 4 {
        // The fields that versions 1 and 2 added. Zero means "not stated" where nothing is measured.
        let glyphs = Instance::new(face, &Location::default()).glyphs;
        let height = |c| {
            face.glyph_for(c)
                .and_then(|glyph| glyphs.bounds(glyph))
                .map_or(0, |span| span.top as i16)
        };
        os2.ul_code_page_range_1.get_or_insert(0);
        os2.ul_code_page_range_2.get_or_insert(0);
        os2.sx_height.get_or_insert_with(|| height('x'));
        os2.s_cap_height.get_or_insert_with(|| height('H'));
        os2.us_default_char.get_or_insert(0);
        os2.us_break_char.get_or_insert(0x20);
        os2.us_max_context.get_or_insert(0);
    }
    let mut bytes = dump(&os2)?;
    // write-fonts infers the version from the fields, which cannot tell 2, 3 and 4 apart.
    bytes.get_mut(..2)?.copy_from_slice(&new.version.to_be_bytes());
    Some(bytes)
}

/// Copies the 16-bit flag fields at `offsets` from the stored table: parsing drops reserved bits.
fn keep_unknown_bits(bytes: &mut [u8], font: &FontRef, tag: Tag, offsets: &[usize]) {
    let stored = font.table_data(tag).map_or(&[][..], |data| data.as_bytes());
    for range in offsets.iter().map(|&at| at..at + 2) {
        if let (Some(to), Some(from)) = (bytes.get_mut(range.clone()), stored.get(range)) {
            to.copy_from_slice(from);
        }
    }
}

/// Lays out directories and tables. write-fonts' builder makes single fonts only, and a
/// collection must go on sharing its tables.
fn assemble(faces: &[Tables], is_collection: bool) -> Vec<u8> {
    let directory_size = |(_, tables): &Tables| 12 + 16 * tables.len();
    let mut out = Vec::new();
    let mut next = if is_collection { 12 + 4 * faces.len() } else { 0 };
    if is_collection {
        out.extend([*b"ttcf", [0, 1, 0, 0], (faces.len() as u32).to_be_bytes()].concat());
    }
    for face in faces {
        if is_collection {
            out.extend((next as u32).to_be_bytes());
        }
        next += directory_size(face);
    }

    let mut body = Vec::new();
    let mut stored: Vec<(&[u8], [u32; 3])> = Vec::new();
    let mut head_offset = None;
    for (version, tables) in faces {
        let mut records = Vec::new();
        for (tag, data) in tables {
            let data: &[u8] = data;
            let shared = stored
                .iter()
                .find(|(known, _)| is_collection && (std::ptr::eq(*known, data) || *known == data));
            let record = shared.map(|&(_, record)| record).unwrap_or_else(|| {
                let record =
                    [compute_checksum(data), (next + body.len()) as u32, data.len() as u32];
                body.extend_from_slice(data);
                body.resize(body.len().next_multiple_of(4), 0);
                stored.push((data, record));
                record
            });
            if *tag == HEAD {
                head_offset = Some(record[1] as usize);
            }
            records.push((*tag, record));
        }
        records.sort_unstable();
        let count = records.len() as u16;
        let selector = count.max(1).ilog2() as u16;
        let range = 16u16.wrapping_shl(selector.into());
        out.extend(version.to_be_bytes());
        out.extend(
            [count, range, selector, count.wrapping_mul(16).wrapping_sub(range)]
                .into_iter()
                .flat_map(u16::to_be_bytes),
        );
        for (tag, record) in records {
            out.extend(tag.to_be_bytes());
            out.extend(record.into_iter().flat_map(u32::to_be_bytes));
        }
    }
    out.extend(body);

    // The whole-file checksum has no meaning in a collection, where it stays zero.
    let adjustment = 0xb1b0_afba_u32.wrapping_sub(compute_checksum(&out));
    if let Some(field) =
        head_offset.filter(|_| !is_collection).and_then(|head| out.get_mut(head + 8..head + 12))
    {
        field.copy_from_slice(&adjustment.to_be_bytes());
    }
    out
}
