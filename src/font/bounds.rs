//! How far each glyph's ink reaches: outlines by their true curves, colour glyphs by their layers,
//! bitmaps by their largest strike.

use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};
use std::sync::{Arc, OnceLock};

use kurbo::{BezPath, Rect, Shape};
use read_fonts::TableProvider;
use read_fonts::tables::loca::Loca;
use read_fonts::types::{F2Dot14, GlyphId};
use skrifa::MetadataProvider;
use skrifa::bitmap::{BitmapData, BitmapFormat, BitmapGlyph, BitmapStrike, BitmapStrikes, Origin};
use skrifa::color::ColorGlyphCollection;
use skrifa::instance::{LocationRef, Size};
use skrifa::outline::{DrawSettings, OutlineGlyphCollection, OutlinePen};

use super::face::has_outlines;
use super::pens::{ExtremesPen, PathPen, span_of};
use super::{Face, color};
use crate::support::units::UnitSpan;

/// The bounds measured so far, by glyph. Threads and faces share it without locks.
#[derive(Clone, Default)]
pub(super) struct BoundsCache(Arc<Measured>);

#[derive(Default)]
struct Measured {
    slots: OnceLock<Vec<AtomicU64>>,
    has_damage: AtomicBool,
}

/// Bit patterns that are no pair of numbers.
const UNKNOWN: u64 = u64::MAX;
const NO_INK: u64 = u64::MAX - 1;
const DAMAGED: u64 = u64::MAX - 2;

impl BoundsCache {
    /// Of the glyphs measured so far, those whose outlines are damaged, and the number with ink.
    pub fn damage(&self) -> (Vec<GlyphId>, usize) {
        let slots = self.0.slots.get().filter(|_| self.0.has_damage.load(Ordering::Relaxed));
        let states = || slots.into_iter().flatten().map(|slot| slot.load(Ordering::Relaxed));
        let damaged = (0..).zip(states()).filter(|&(_, state)| state == DAMAGED);
        let inked = states().filter(|state| ![UNKNOWN, NO_INK, DAMAGED].contains(state));
        (damaged.map(|(glyph, _)| GlyphId::new(glyph)).collect(), inked.count())
    }
}

/// What a glyph looks like, in font units with y up.
pub(crate) enum Artwork {
    Outline(BezPath),
    Png { bounds: Rect, data: Vec<u8> },
}

/// The glyphs of a face at one location.
pub(crate) struct Glyphs<'a> {
    face: &'a Face,
    coords: Vec<F2Dot14>,
    outlines: OnceLock<OutlineGlyphCollection<'a>>,
    /// `loca` and `glyf`, when the stored points are what is drawn: plain TrueType at the default location.
    stored: Option<(Loca<'a>, &'a [u8])>,
    colors: Option<ColorGlyphCollection<'a>>,
    strike: Option<BitmapStrike<'a>>,
    cache: BoundsCache,
}

impl<'a> Glyphs<'a> {
    pub(super) fn new(face: &'a Face, coords: &[F2Dot14]) -> Self {
        let font = face.tables();
        let is_default = coords.iter().all(|&coord| coord == F2Dot14::ZERO);
        // Monochrome strikes beside outlines are only hints for small sizes.
        let formats = [BitmapFormat::Sbix, BitmapFormat::Cbdt, BitmapFormat::Ebdt];
        let drawn = formats
            .into_iter()
            .filter(|&format| format != BitmapFormat::Ebdt || !face.metrics.strikes.is_empty());
        let strikes = drawn.filter_map(|format| BitmapStrikes::with_format(&font, format)).next();
        Self {
            face,
            coords: coords.to_vec(),
            outlines: OnceLock::new(),
            stored: font
                .loca(None)
                .ok()
                .zip(font.glyf().ok().map(|glyf| glyf.offset_data().as_bytes()))
                .filter(|_| {
                    is_default
                        && strikes.is_none()
                        && !face.has_table(b"VARC")
                        && !face.has_table(b"COLR")
                }),
            colors: face.has_table(b"COLR").then(|| font.color_glyphs()),
            strike: strikes.and_then(|strikes| {
                strikes.iter().take(256).max_by(|a, b| a.ppem().total_cmp(&b.ppem()))
            }),
            cache: if is_default { face.bounds.clone() } else { face.bounds_at(coords) },
        }
    }

    /// The box in the glyph's `glyf` header, which holds its outline and costs almost nothing to
    /// read; the true bounds where there is no such box.
    pub fn loose_bounds(&self, glyph: GlyphId) -> Option<UnitSpan> {
        let Some(data) = self.stored_data(glyph) else { return self.bounds(glyph) };
        let header: &[u8; 10] = data.first_chunk()?;
        let [bottom, top] =
            [[header[4], header[5]], [header[8], header[9]]].map(i16::from_be_bytes);
        Some(UnitSpan { top: top.into(), bottom: bottom.into() })
    }

    fn stored_data(&self, glyph: GlyphId) -> Option<&'a [u8]> {
        let ((loca, glyf), index) = (self.stored.as_ref()?, glyph.to_u32() as usize);
        glyf.get(loca.get_raw(index)? as usize..loca.get_raw(index + 1)? as usize)
    }

    pub fn has_cheap_bounds(&self) -> bool {
        self.stored.is_some()
    }

    /// `None` for a glyph that draws nothing.
    pub fn bounds(&self, glyph: GlyphId) -> Option<UnitSpan> {
        let slots =
            self.cache.0.slots.get_or_init(|| {
                (0..self.face.glyph_count).map(|_| AtomicU64::new(UNKNOWN)).collect()
            });
        let slot = slots.get(glyph.to_u32() as usize)?;
        match slot.load(Ordering::Relaxed) {
            NO_INK | DAMAGED => None,
            UNKNOWN => {
                let Some(span) = self.measure(glyph) else {
                    slot.store(DAMAGED, Ordering::Relaxed);
                    self.cache.0.has_damage.store(true, Ordering::Relaxed);
                    return None;
                };
                let span = span.filter(|span| span.top.is_finite() && span.bottom.is_finite());
                let pack = |span: UnitSpan| {
                    u64::from(span.top.to_bits()) << 32 | u64::from(span.bottom.to_bits())
                };
                slot.store(span.map_or(NO_INK, pack), Ordering::Relaxed);
                span
            }
            bits => Some(UnitSpan {
                top: f32::from_bits((bits >> 32) as u32),
                bottom: f32::from_bits(bits as u32),
            }),
        }
    }

    /// `None` when the outline is damaged.
    fn measure(&self, glyph: GlyphId) -> Option<Option<UnitSpan>> {
        if let Some(bitmap) = self.strike.as_ref().and_then(|strike| strike.get(glyph)) {
            return Some(self.bitmap_box(&bitmap).map(span_of));
        }
        if let Some(painted) = self.paint(glyph) {
            return Some(painted.bounds.map(span_of));
        }
        let mut pen = ExtremesPen::default();
        // The parser reads what is missing from a glyph as nothing.
        let is_cut_short = || match self.stored_data(glyph) {
            Some(data @ [high, low, ..]) => {
                let contours = i16::from_be_bytes([*high, *low]);
                contours < -1 || data.len() < 10 + 2 * contours.max(0) as usize
            }
            Some(_) => false,
            None => self.stored.is_some(),
        };
        match self.draw(glyph, &mut pen) {
            Some(()) if pen.span.is_none() && is_cut_short() => None,
            Some(()) => Some(pen.span),
            None => (!has_outlines(&self.face.tables())).then_some(None),
        }
    }

    fn draw(&self, glyph: GlyphId, pen: &mut impl OutlinePen) -> Option<()> {
        let outlines = self.outlines.get_or_init(|| self.face.tables().outline_glyphs());
        let settings = DrawSettings::unhinted(Size::unscaled(), LocationRef::new(&self.coords));
        outlines.get(glyph)?.draw(settings, pen).ok().map(drop)
    }

    fn outline(&self, glyph: GlyphId) -> BezPath {
        let mut pen = PathPen::default();
        self.draw(glyph, &mut pen).map(|()| pen.0).unwrap_or_default()
    }

    fn paint(&self, glyph: GlyphId) -> Option<color::Painted> {
        color::paint(&self.colors.as_ref()?.get(glyph)?, &self.coords, &|layer| self.outline(layer))
    }

    fn bitmap_box(&self, bitmap: &BitmapGlyph) -> Option<Rect> {
        let scale = f64::from(self.face.metrics.upem) / f64::from(bitmap.ppem_y);
        let (width, height) = (f64::from(bitmap.width) * scale, f64::from(bitmap.height) * scale);
        let left = f64::from(bitmap.bearing_x) + f64::from(bitmap.inner_bearing_x) * scale;
        let anchor = f64::from(bitmap.bearing_y) + f64::from(bitmap.inner_bearing_y) * scale;
        let bottom =
            if bitmap.placement_origin == Origin::TopLeft { anchor - height } else { anchor };
        (width > 0.0 && height > 0.0)
            .then(|| Rect::new(left, bottom, left + width, bottom + height))
    }

    /// The glyph for a picture. Colour layers become one silhouette; a mask becomes its box.
    pub fn artwork(&self, glyph: GlyphId) -> Vec<Artwork> {
        if let Some(bitmap) = self.strike.as_ref().and_then(|strike| strike.get(glyph)) {
            let draw = |bounds: Rect| match bitmap.data {
                BitmapData::Png(data) => Artwork::Png { bounds, data: data.to_vec() },
                BitmapData::Mask(ref mask) => Artwork::Outline(mask_pixels(
                    &mask.decode(bitmap.width, bitmap.height).unwrap_or_default(),
                    bitmap.width,
                    bounds,
                )),
                BitmapData::Bgra(_) => Artwork::Outline(bounds.to_path(0.1)),
            };
            return self.bitmap_box(&bitmap).map(draw).into_iter().collect();
        }
        let layers =
            self.paint(glyph).map_or_else(|| vec![self.outline(glyph)], |painted| painted.layers);
        layers.into_iter().filter(|path| !path.is_empty()).map(Artwork::Outline).collect()
    }
}

fn mask_pixels(pixels: &[u8], width: u32, bounds: Rect) -> BezPath {
    let side = bounds.width() / f64::from(width);
    let set = (0u32..).zip(pixels).filter(|&(_, &coverage)| coverage >= 128);
    let corner = |index: u32| {
        (
            bounds.x0 + f64::from(index % width) * side,
            bounds.y1 - f64::from(index / width + 1) * side,
        )
    };
    set.flat_map(|(index, _)| {
        Rect::from_origin_size(corner(index), (side, side)).path_elements(0.1)
    })
    .collect()
}
