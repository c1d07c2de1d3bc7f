//! The boxes in the headers of a `glyf` table, side by side, because a run reads each many times.

use read_fonts::tables::loca::Loca;

#[derive(Clone, Copy)]
pub(super) enum Header {
    /// xMin, yMin, xMax and yMax.
    Box([i16; 4]),
    Empty,
    /// `loca` points outside the table.
    Missing,
}

pub(super) fn glyph_data<'a>(loca: &Loca, glyf: &'a [u8], index: usize) -> Option<&'a [u8]> {
    glyf.get(loca.get_raw(index)? as usize..loca.get_raw(index + 1)? as usize)
}

pub(super) fn headers(loca: &Loca, glyf: &[u8]) -> Vec<Header> {
    let header = |index| match glyph_data(loca, glyf, index) {
        Some(&[_, _, a, b, c, d, e, f, g, h, ..]) => {
            Header::Box([[a, b], [c, d], [e, f], [g, h]].map(i16::from_be_bytes))
        }
        Some(_) => Header::Empty,
        None => Header::Missing,
    };
    (0..loca.len().min(1 << 16)).map(header).collect()
}
