//! fvar, gvar and MVAR for a variable sketch.

use write_fonts::FontBuilder;
use write_fonts::tables::fvar::{AxisInstanceArrays, Fvar, VariationAxisRecord};
use write_fonts::tables::glyf::SimpleGlyph;
use write_fonts::tables::gvar::{GlyphDelta, GlyphDeltas, GlyphVariations, Gvar, Tent};
use write_fonts::tables::mvar::{Mvar, ValueRecord};
use write_fonts::tables::variations::ivs_builder::VariationStoreBuilder;
use write_fonts::tables::variations::{RegionAxisCoordinates, VariationRegion};
use write_fonts::types::{F2Dot14, Fixed, GlyphId, MajorMinor, NameId, Tag};

use super::{Failure, SketchAxis};

pub(super) const AXIS_NAME: NameId = NameId::new(256);

pub(super) fn add(
    font: &mut FontBuilder,
    axes: &[SketchAxis],
    glyphs: &[SimpleGlyph],
) -> Result<(), Failure> {
    let record = |axis: &SketchAxis| {
        let [min, default, max] = [100, 400, 900].map(Fixed::from_i32);
        Ok(VariationAxisRecord::new(
            Tag::new_checked(axis.tag.as_bytes())?,
            min,
            default,
            max,
            0,
            AXIS_NAME,
        ))
    };
    let records = axes.iter().map(record).collect::<Result<_, Failure>>()?;
    font.add_table(&Fvar::new(AxisInstanceArrays::new(records, Vec::new())))?;

    let peak = |moved: usize, end: f64| {
        (0..axes.len())
            .map(move |axis| F2Dot14::from_f32(if axis == moved { end as f32 } else { 0.0 }))
    };
    let vary = |(id, glyph): (u32, &SimpleGlyph)| {
        let ends = axes
            .iter()
            .enumerate()
            .flat_map(|(index, axis)| [1.0, -1.0].map(|end| (index, axis.growth, end)));
        let deltas = ends.filter(|_| !glyph.contours.is_empty()).map(|(index, growth, end)| {
            let points = glyph.contours.iter().flat_map(|contour| contour.iter());
            let moves = points.map(|point| {
                GlyphDelta::required(0, (f64::from(point.y) * growth * end).round() as i16)
            });
            let phantoms = [GlyphDelta::required(0, 0); 4];
            GlyphDeltas::new(
                peak(index, end).map(|peak| Tent::new(peak, None)).collect(),
                moves.chain(phantoms).collect(),
            )
        });
        GlyphVariations::new(GlyphId::new(id), deltas.collect())
    };
    font.add_table(&Gvar::new((0..).zip(glyphs).map(vary).collect(), axes.len() as u16)?)?;

    let region = |index| {
        VariationRegion::new(
            peak(index, 1.0)
                .map(|peak| RegionAxisCoordinates::new(F2Dot14::ZERO, peak, peak))
                .collect(),
        )
    };
    let gains = axes.iter().enumerate().filter(|(_, axis)| axis.ascent_gain != 0);
    let gains: Vec<_> = gains.map(|(index, axis)| (region(index), axis.ascent_gain)).collect();
    if !gains.is_empty() {
        let mut store = VariationStoreBuilder::new(axes.len() as u16);
        store.add_deltas(gains);
        font.add_table(&Mvar {
            version: MajorMinor::VERSION_1_0,
            value_record_size: 8,
            value_record_count: 1,
            item_variation_store: Some(store.build().0).into(),
            value_records: vec![ValueRecord::new(Tag::new(b"hasc"), 0, 0)],
        })?;
    }
    Ok(())
}
