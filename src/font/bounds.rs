//! How far each glyph's ink reaches: outlines by their true curves, colour glyphs by their layers,
//! bitmaps by their opaque pixels.

use std::sync::OnceLock;

use kurbo::{Affine, BezPath, Rect, Shape};
use read_fonts::ps::cff::CffFontRef;
use read_fonts::tables::loca::Loca;
use read_fonts::types::{F2Dot14, GlyphId, Tag};
use read_fonts::{FontRef, TableProvider};
use skrifa::MetadataProvider;
use skrifa::bitmap::BitmapData;
use skrifa::color::ColorGlyphCollection;
use skrifa::instance::{LocationRef, Size};
use skrifa::metrics::GlyphMetrics;
use skrifa::outline::{DrawSettings, OutlineGlyphCollection, OutlineGlyphFormat, OutlinePen};

use super::bitmap::{Bitmaps, Image};
use super::bounds_cache::BoundsCache;
use super::headers::{Header, glyph_data, headers};
use super::pens::{Extent, ExtremesPen, PathPen};
use super::tables::{has_outlines, is_cff};
use super::{Face, Rendering, color};
use crate::support::units::UnitSpan;

/// What a glyph looks like, in font units with y up.
pub(crate) enum Artwork {
    Outline(BezPath),
    Png { bounds: Rect, data: Vec<u8> },
}

/// The glyphs of a face at one location.
pub(crate) struct Glyphs<'a> {
    face: &'a Face,
    coords: Vec<F2Dot14>,
    outlines: OnceLock<(OutlineGlyphCollection<'a>, Size)>,
    /// `loca` and `glyf`, when the stored points are what is drawn: plain TrueType at the default location.
    stored: Option<(Loca<'a>, &'a [u8])>,
    /// Empty without those.
    headers: &'a [Header],
    advances: GlyphMetrics<'a>,
    colors: Option<ColorGlyphCollection<'a>>,
    bitmaps: Option<Bitmaps<'a>>,
    cache: BoundsCache,
}

impl<'a> Glyphs<'a> {
    pub(super) fn new(face: &'a Face, coords: &[F2Dot14], rendering: Rendering) -> Self {
        let font = face.tables();
        let is_default = coords.iter().all(|&coord| coord == F2Dot14::ZERO);
        let strike = rendering.strike_of(face);
        let bitmaps = strike.and_then(|ppem| Bitmaps::new(&font, face.metrics.upem, ppem));
        let is_largest = strike == face.metrics.strikes.last().map(|strike| strike.ppem);
        let is_stored = is_default
            && strike.is_none()
            && [b"VARC", b"COLR", b"CFF "].iter().all(|tag| !face.has_table(tag));
        let glyf = font.glyf().ok().map(|glyf| glyf.offset_data().as_bytes());
        let stored = font.loca(None).ok().zip(glyf).filter(|_| is_stored);
        Self {
            face,
            coords: coords.to_vec(),
            outlines: OnceLock::new(),
            headers: stored
                .as_ref()
                .map_or(&[], |(loca, glyf)| face.headers.get_or_init(|| headers(loca, glyf))),
            stored,
            advances: font.glyph_metrics(Size::unscaled(), LocationRef::default()),
            colors: face.has_table(b"COLR").then(|| font.color_glyphs()),
            bitmaps,
            cache: match is_default && is_largest {
                true => face.bounds.clone(),
                false => face.bounds_at(coords, strike),
            },
        }
    }

    fn image(&self, glyph: GlyphId) -> Option<Image<'a>> {
        self.bitmaps.as_ref()?.image(glyph)
    }

    /// In a bitmap font, what is drawn for a glyph that the strike lacks. That is nothing, except
    /// that the CFF driver draws its outline with each unit a 64th of the strike's pixel.
    fn stand_in(&self, glyph: GlyphId) -> Option<BezPath> {
        let bitmaps = self.bitmaps.as_ref().filter(|_| is_cff(&self.face.tables()));
        let shrunk = |it: &Bitmaps| Affine::scale(it.pixel() / 64.0) * self.outline(glyph);
        (!self.face.metrics.strikes.is_empty()).then(|| bitmaps.map(shrunk).unwrap_or_default())
    }

    /// The box in the glyph's `glyf` header, which holds its outline and costs almost nothing to
    /// read; the true bounds where there is no such box.
    #[inline]
    pub fn loose_bounds(&self, glyph: GlyphId) -> Option<UnitSpan> {
        match self.header(glyph) {
            Header::Box([_, bottom, _, top]) => {
                Some(UnitSpan { top: top.into(), bottom: bottom.into() })
            }
            Header::Empty => None,
            Header::Missing => self.bounds(glyph),
        }
    }

    fn header(&self, glyph: GlyphId) -> Header {
        self.headers.get(glyph.to_u32() as usize).copied().unwrap_or(Header::Missing)
    }

    fn stored_data(&self, glyph: GlyphId) -> Option<&'a [u8]> {
        let (loca, glyf) = self.stored.as_ref()?;
        glyph_data(loca, glyf, glyph.to_u32() as usize)
    }

    pub fn has_cheap_bounds(&self) -> bool {
        self.stored.is_some()
    }

    /// `None` for a glyph that draws nothing.
    pub fn bounds(&self, glyph: GlyphId) -> Option<UnitSpan> {
        Some(self.extent(glyph)?.span)
    }

    fn extent(&self, glyph: GlyphId) -> Option<Extent> {
        self.cache.get_or_measure(glyph, self.face.glyph_count, || self.measure(glyph))
    }

    /// A left and a right that hold the glyph, at no cost beyond that of its bounds.
    pub(super) fn loose_sides(&self, glyph: GlyphId) -> Option<[f32; 2]> {
        let [left, right] = match self.header(glyph) {
            Header::Box([left, _, right, _]) => [left, right].map(f32::from),
            Header::Empty => return None,
            Header::Missing => return Some(self.extent(glyph)?.sides),
        };
        // An outline is moved to start at its side bearing.
        let bearing = self.advances.left_side_bearing(glyph).unwrap_or(left);
        Some([bearing, bearing + right - left])
    }

    /// The true left and right, once each point has moved right by `slant` times its height.
    pub(super) fn sides(&self, glyph: GlyphId, slant: f64) -> Option<[f64; 2]> {
        let shear = Affine::skew(slant, 0.0);
        let bounds = match self.image(glyph) {
            Some(image) => shear.transform_rect_bbox(image.ink()?),
            None if let Some(painted) = self.paint(glyph) => {
                shear.transform_rect_bbox(painted.bounds?)
            }
            None => {
                let path = self.stand_in(glyph).unwrap_or_else(|| self.outline(glyph));
                (shear * Some(path).filter(|path| path.segments().next().is_some())?).bounding_box()
            }
        };
        Some([bounds.x0, bounds.x1]).filter(|_| bounds.is_finite())
    }

    /// Before any positioning.
    pub(super) fn advance(&self, glyph: GlyphId) -> f32 {
        let varied = self.coords.iter().any(|&coord| coord != F2Dot14::ZERO).then(|| {
            self.face
                .tables()
                .glyph_metrics(Size::unscaled(), LocationRef::new(&self.coords))
                .advance_width(glyph)
        });
        varied.unwrap_or_else(|| self.advances.advance_width(glyph)).unwrap_or_default()
    }

    /// `None` when the outline is damaged.
    fn measure(&self, glyph: GlyphId) -> Option<Option<Extent>> {
        if let Some(image) = self.image(glyph) {
            return Some(image.ink().map(Extent::of));
        }
        if let Some(path) = self.stand_in(glyph) {
            return Some((!path.is_empty()).then(|| Extent::of(path.bounding_box())));
        }
        if let Some(painted) = self.paint(glyph) {
            return Some(painted.bounds.map(Extent::of));
        }
        let mut pen = ExtremesPen::new();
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
            Some(()) if pen.extent().is_none() && is_cut_short() => None,
            Some(()) => Some(pen.extent()),
            None => (!has_outlines(&self.face.tables())).then_some(None),
        }
    }

    fn draw(&self, glyph: GlyphId, pen: &mut impl OutlinePen) -> Option<()> {
        let (outlines, size) = self.outlines.get_or_init(|| outlines_of(&self.face.tables()));
        let settings = DrawSettings::unhinted(*size, LocationRef::new(&self.coords));
        outlines.get(glyph)?.draw(settings, pen).ok().map(drop)
    }

    fn outline(&self, glyph: GlyphId) -> BezPath {
        let mut pen = PathPen::default();
        self.draw(glyph, &mut pen).map(|()| pen.0).unwrap_or_default()
    }

    fn paint(&self, glyph: GlyphId) -> Option<color::Painted> {
        color::paint(&self.colors.as_ref()?.get(glyph)?, &self.coords, &|layer| self.outline(layer))
    }

    /// The glyph for a picture. Colour layers become one silhouette.
    pub fn artwork(&self, glyph: GlyphId) -> Vec<Artwork> {
        let layers = match self.image(glyph) {
            Some(image) if let BitmapData::Png(data) = image.glyph.data => {
                return vec![Artwork::Png { bounds: image.bounds, data: data.to_vec() }];
            }
            Some(image) => vec![image.silhouette()],
            None if let Some(path) = self.stand_in(glyph) => vec![path],
            None => self.paint(glyph).map_or_else(|| vec![self.outline(glyph)], |it| it.layers),
        };
        layers.into_iter().filter(|path| !path.is_empty()).map(Artwork::Outline).collect()
    }
}

/// The outlines that FreeType would use, and the size at which they come out in font units.
///
/// FreeType divides the scale out of a CFF font's top FontMatrix and sizes glyphs by
/// `head.unitsPerEm` alone. skrifa applies that scale, so the size undoes it.
fn outlines_of<'a>(font: &FontRef<'a>) -> (OutlineGlyphCollection<'a>, Size) {
    let cff =
        is_cff(font).then(|| OutlineGlyphCollection::with_format(font, OutlineGlyphFormat::Cff));
    let outlines = cff.flatten().unwrap_or_else(|| font.outline_glyphs());
    let table = match outlines.format() {
        Some(OutlineGlyphFormat::Cff) => font.table_data(Tag::new(b"CFF ")),
        Some(OutlineGlyphFormat::Cff2) => font.table_data(Tag::new(b"CFF2")),
        _ => None,
    };
    let scale = table
        .and_then(|table| Some(CffFontRef::new(table.as_bytes(), 0, None).ok()?.matrix()?.scale))
        .filter(|&scale| font.head().is_ok_and(|head| scale != i32::from(head.units_per_em())));
    (outlines, scale.map_or(Size::unscaled(), |scale| Size::new(scale as f32)))
}
