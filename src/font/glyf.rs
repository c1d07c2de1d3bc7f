//! Vertical bounds straight from a `glyf` table's stored points. Reading only the y coordinates is
//! several times faster than drawing, and bounding glyphs is the largest cost after shaping.

use read_fonts::tables::glyf::{Anchor, Glyf, Glyph, SimpleGlyph, Transform};
use read_fonts::tables::loca::Loca;
use read_fonts::types::GlyphId;
use read_fonts::{FontRef, TableProvider};

use crate::support::units::UnitSpan;

const ON_CURVE: u8 = 0x01;
const REPEAT: u8 = 0x08;

pub(super) struct StoredGlyphs<'a> {
    loca: Loca<'a>,
    glyf: Glyf<'a>,
}

/// The stored points do not settle the bounds, so the glyph must be drawn.
pub(super) struct MustDraw;

impl<'a> StoredGlyphs<'a> {
    pub fn new(font: &FontRef<'a>) -> Option<Self> {
        Some(Self { loca: font.loca(None).ok()?, glyf: font.glyf().ok()? })
    }

    /// The box that the glyph's header states.
    pub fn stated_bounds(&self, glyph: GlyphId) -> Option<UnitSpan> {
        let offset = |index: usize| Some(self.loca.get_raw(index)? as usize);
        let index = glyph.to_u32() as usize;
        let header: &[u8; 10] = self
            .glyf
            .offset_data()
            .as_bytes()
            .get(offset(index)?..offset(index + 1)?)?
            .first_chunk()?;
        Some(UnitSpan {
            top: i16::from_be_bytes([header[8], header[9]]).into(),
            bottom: i16::from_be_bytes([header[4], header[5]]).into(),
        })
    }

    /// `part` gives the bounds of a component.
    pub fn bounds(
        &self,
        glyph: GlyphId,
        part: impl Fn(GlyphId) -> Option<UnitSpan>,
    ) -> Result<Option<UnitSpan>, MustDraw> {
        match self.loca.get(glyph, &self.glyf).and_then(|found| found.into_glyph()) {
            None => Ok(None),
            Some(Glyph::Simple(simple)) if simple.num_points() == 0 => Ok(None),
            Some(Glyph::Simple(simple)) => point_bounds(&simple).map(Some).ok_or(MustDraw),
            Some(Glyph::Composite(composite)) => {
                composite.components().try_fold(None, |all, component| match component.anchor {
                    Anchor::Offset { y, .. } if component.transform == Transform::default() => {
                        Ok(part(component.glyph.into())
                            .map(|span| span.raised(y.into()))
                            .into_iter()
                            .chain(all)
                            .reduce(UnitSpan::union))
                    }
                    _ => Err(MustDraw),
                })
            }
        }
    }
}

/// Calls `each` with the flag of each run of points and its length. Returns the bytes after the flags.
fn flag_runs(mut data: &[u8], mut points: usize, mut each: impl FnMut(u8, usize)) -> Option<&[u8]> {
    while points > 0 {
        let (flag, count);
        (flag, count, data) = match data {
            [flag, rest @ ..] if flag & REPEAT == 0 => (*flag, 1, rest),
            [flag, repeats, rest @ ..] => (*flag, usize::from(*repeats) + 1, rest),
            _ => return None,
        };
        points = points.checked_sub(count)?;
        each(flag, count);
    }
    Some(data)
}

/// How a coordinate is stored, from its "short" and "same or positive" bits: its length in bytes,
/// and the factors of its first byte and of its 16-bit value. Without branches, which would
/// mispredict on nearly every point.
fn encoding(short: u8, same: u8) -> (usize, i32, i32) {
    let (short, same) = (i32::from(short & 1), i32::from(same & 1));
    let long = (1 - short) * (1 - same);
    ((short + 2 * long) as usize, short * (2 * same - 1), long)
}

/// A curve stays within its control points, so the extreme points are the bounds when they are on
/// the curve. A contour of one point counts, as it does for FreeType and HarfBuzz.
fn point_bounds(glyph: &SimpleGlyph) -> Option<UnitSpan> {
    let (data, points) = (glyph.glyph_data(), glyph.num_points());
    let mut at = 0;
    let coordinates =
        flag_runs(data, points, |flag, count| at += encoding(flag >> 1, flag >> 4).0 * count)?;
    // Twice the height, plus one for a point on the curve: so such a point wins a tie.
    let (mut y, mut top, mut bottom) = (0i64, i64::MIN, i64::MIN);
    flag_runs(data, points, |flag, count| {
        let ((length, short, long), on_curve) =
            (encoding(flag >> 2, flag >> 5), i64::from(flag & ON_CURVE));
        for _ in 0..count {
            let byte = |at: usize| coordinates.get(at).copied().unwrap_or(0);
            y += i64::from(
                short * i32::from(byte(at))
                    + long * i32::from(i16::from_be_bytes([byte(at), byte(at + 1)])),
            );
            (top, bottom) = (top.max(2 * y + on_curve), bottom.max(-2 * y + on_curve));
            at += length;
        }
    })?;
    (at <= coordinates.len() && top & bottom & 1 == 1)
        .then(|| UnitSpan { top: (top >> 1) as f32, bottom: -(bottom >> 1) as f32 })
}
