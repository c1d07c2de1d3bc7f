//! GDEF, GSUB and GPOS for a sketch whose marks are stacked by the shaper.

use write_fonts::FontBuilder;
use write_fonts::tables::gdef::Gdef;
use write_fonts::tables::gpos::{
    AnchorTable, BaseArray, BaseRecord, Gpos, Mark2Array, Mark2Record, MarkArray,
    MarkBasePosFormat1, MarkMarkPosFormat1, MarkRecord, PositionLookup,
};
use write_fonts::tables::gsub::{Gsub, MultipleSubstFormat1, Sequence, SubstitutionLookup};
use write_fonts::tables::layout::{
    CoverageTable, Feature, FeatureList, FeatureRecord, LangSys, Lookup, LookupFlag, LookupList,
    Script, ScriptList, ScriptRecord,
};
use write_fonts::types::{GlyphId16, Tag};

use super::letters::MARK_GAP;
use super::{Drawing, Failure};

type Numbered<'a> = Vec<(GlyphId16, &'a Drawing)>;

/// One feature with its lookups, for every script.
fn everywhere(feature: &[u8; 4], lookups: Vec<u16>) -> (ScriptList, FeatureList) {
    let script = Script::new(Some(LangSys::new(vec![0])), Vec::new());
    (
        ScriptList::new(vec![ScriptRecord::new(Tag::new(b"DFLT"), script)]),
        FeatureList::new(vec![FeatureRecord::new(Tag::new(feature), Feature::new(None, lookups))]),
    )
}

fn coverage(glyphs: &Numbered) -> CoverageTable {
    glyphs.iter().map(|&(id, _)| id).collect()
}

pub(super) fn add(font: &mut FontBuilder, drawings: &[Drawing], scale: f64) -> Result<(), Failure> {
    let all: Numbered = (0..).map(GlyphId16::new).zip(drawings).collect();
    let (marks, bases): (Numbered, Numbered) =
        all.iter().partition(|(_, drawing)| drawing.advance == 0.0);
    let classes = all.iter().map(|&(id, drawing)| (id, if drawing.advance == 0.0 { 3 } else { 1 }));
    font.add_table(&Gdef::new(Some(classes.collect()), None, None, None))?;

    let split: Numbered =
        all.iter().copied().filter(|(_, drawing)| !drawing.parts.is_empty()).collect();
    let glyph =
        |c: &char| all.iter().find(|(_, drawing)| drawing.character == Some(*c)).map(|&(id, _)| id);
    let sequences = split
        .iter()
        .map(|(_, drawing)| Sequence::new(drawing.parts.iter().filter_map(glyph).collect()));
    let lookup = Lookup::new(
        LookupFlag::empty(),
        vec![MultipleSubstFormat1::new(coverage(&split), sequences.collect()).into()],
    );
    let (scripts, features) = everywhere(b"ccmp", vec![0]);
    font.add_table(&Gsub::new(
        scripts,
        features,
        LookupList::new(vec![SubstitutionLookup::Multiple(lookup)]),
    ))?;

    // Class 0 stands on what is above the baseline, and class 1 hangs below.
    let anchor = |drawing: &Drawing, y: f64| {
        AnchorTable::format_1(drawing.bounds().center().x.round() as i16, y.round() as i16)
    };
    let is_above = |mark: &Drawing| mark.bounds().y1 > 0.0;
    let above = |drawing: &Drawing| anchor(drawing, drawing.bounds().y1 + MARK_GAP * scale);
    let below = |drawing: &Drawing| anchor(drawing, drawing.bounds().y0 - MARK_GAP * scale);
    let mark_array = MarkArray::new(
        marks
            .iter()
            .map(|(_, mark)| match is_above(mark) {
                true => MarkRecord::new(0, anchor(mark, mark.bounds().y0)),
                false => MarkRecord::new(1, anchor(mark, mark.bounds().y1)),
            })
            .collect(),
    );
    let class_count = if marks.iter().all(|(_, mark)| is_above(mark)) { 1 } else { 2 };
    let per_class =
        |anchors: [Option<AnchorTable>; 2]| anchors.into_iter().take(class_count).collect();
    let on_bases = bases
        .iter()
        .map(|(_, base)| BaseRecord::new(per_class([Some(above(base)), Some(below(base))])));
    let on_marks = marks.iter().map(|(_, mark)| {
        Mark2Record::new(per_class([
            is_above(mark).then(|| above(mark)),
            (!is_above(mark)).then(|| below(mark)),
        ]))
    });
    let to_base = MarkBasePosFormat1::new(
        coverage(&marks),
        coverage(&bases),
        mark_array.clone(),
        BaseArray::new(on_bases.collect()),
    );
    let to_mark = MarkMarkPosFormat1::new(
        coverage(&marks),
        coverage(&marks),
        mark_array,
        Mark2Array::new(on_marks.collect()),
    );
    let lookups = vec![
        PositionLookup::MarkToBase(Lookup::new(LookupFlag::empty(), vec![to_base.into()])),
        PositionLookup::MarkToMark(Lookup::new(LookupFlag::empty(), vec![to_mark.into()])),
    ];
    let (scripts, features) = everywhere(b"mark", vec![0, 1]);
    font.add_table(&Gpos::new(scripts, features, LookupList::new(lookups)))?;
    Ok(())
}
