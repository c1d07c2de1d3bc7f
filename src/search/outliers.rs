//! The glyphs of a font that reach furthest, unshaped.

use rayon::prelude::*;

use super::explore::{Reach, explore};
use crate::font::{Face, GlyphId, Glyphs, Instance, Location, Region, VerticalMetrics};
use crate::support::edges::{Edge, PerEdge};
use crate::support::units::UnitSpan;

/// How many glyphs a message names at each edge.
const NAMED: usize = 3;
/// Drawing fewer glyphs than this is not worth sharing between threads.
const GLYPHS_PER_TASK: usize = 2048;

#[derive(Clone, Debug)]
pub(crate) struct Outlier {
    pub glyph: GlyphId,
    /// Font units from the baseline outwards.
    pub reach: f32,
    pub location: Location,
}

/// For each edge, the furthest few glyphs, furthest first.
#[derive(Default)]
pub(crate) struct Outliers(PerEdge<Vec<Outlier>>);

impl Outliers {
    pub fn at(&self, edge: Edge) -> &[Outlier] {
        &self.0[edge]
    }

    /// Among the glyphs that a character maps to, at the default location.
    pub(super) fn encoded(face: &Face) -> Self {
        let glyphs = without_spelling(face, face.encoded().iter().map(|&(_, glyph)| glyph));
        Self::among(
            &Instance::new(face, &Location::default()).glyphs,
            &glyphs,
            &Location::default(),
        )
    }

    /// Among all glyphs, anywhere in `region`.
    pub(super) fn anywhere(face: &Face, region: &Region) -> Self {
        let measure = |location: &Location, only: Option<&[GlyphId]>| {
            let instance = Instance::new(face, location);
            let glyphs: Vec<GlyphId> = match only {
                Some(only) => only.to_vec(),
                None => without_spelling(face, (0..face.glyph_count).map(GlyphId::new)),
            };
            (Self::among(&instance.glyphs, &glyphs, location), instance.metrics)
        };
        let mut all = Self::default();
        for (found, _) in explore(face, region, &measure, &|(found, metrics)| found.reach(metrics))
        {
            for edge in Edge::BOTH {
                found.at(edge).iter().for_each(|outlier| offer(&mut all.0[edge], outlier.clone()));
            }
        }
        all
    }

    fn among(glyphs: &Glyphs, candidates: &[GlyphId], location: &Location) -> Self {
        if !glyphs.has_cheap_bounds() && candidates.len() > GLYPHS_PER_TASK {
            candidates
                .par_chunks(GLYPHS_PER_TASK)
                .for_each(|chunk| chunk.iter().for_each(|&glyph| _ = glyphs.bounds(glyph)));
        }
        let inked = |&glyph| Some((glyph, glyphs.loose_bounds(glyph)?));
        let mut boxes: Vec<(GlyphId, UnitSpan)> = Vec::with_capacity(candidates.len());
        boxes.extend(candidates.iter().filter_map(inked));
        Self(PerEdge::from_fn(|edge| {
            let furthest = |floor: f32, reach_of: &dyn Fn(GlyphId, f32) -> Option<f32>| {
                let (mut list, mut least) = (Vec::new(), f32::MIN);
                for &(glyph, span) in &boxes {
                    let loose = span.reach(edge);
                    if loose > least
                        && loose >= floor
                        && let Some(reach) = reach_of(glyph, loose)
                    {
                        offer(&mut list, Outlier { glyph, reach, location: location.clone() });
                        least = list.get(NAMED - 1).map_or(least, |last| last.reach);
                    }
                }
                list
            };
            // Drawing the glyphs whose loose bounds lead shows which others cannot matter.
            let exact = |glyph| glyphs.bounds(glyph).map(|bounds| bounds.reach(edge));
            let leaders = furthest(f32::MIN, &|_, loose| Some(loose));
            let floor = leaders
                .iter()
                .map(|leader| exact(leader.glyph).unwrap_or(f32::MIN).min(leader.reach))
                .fold(f32::MAX, f32::min);
            furthest(floor, &|glyph, _| exact(glyph))
        }))
    }

    fn reach(&self, metrics: &VerticalMetrics) -> Reach<GlyphId> {
        let spans = Edge::BOTH.into_iter().flat_map(|edge| {
            self.at(edge).iter().map(move |outlier| {
                let y = edge.pick(outlier.reach, -outlier.reach);
                (outlier.glyph, UnitSpan { top: y, bottom: y }.in_em(metrics.upem))
            })
        });
        Reach::of(spans, metrics)
    }
}

/// Leaves out the letters that an icon font has only to spell its ligatures.
fn without_spelling(face: &Face, glyphs: impl Iterator<Item = GlyphId>) -> Vec<GlyphId> {
    let mut glyphs: Vec<GlyphId> = glyphs.collect();
    if face.spelling().is_some() {
        glyphs.retain(|&glyph| !face.only_spells(glyph));
    }
    glyphs
}

/// Keeps the furthest few, each glyph once.
fn offer(list: &mut Vec<Outlier>, outlier: Outlier) {
    if list.iter().any(|known| known.glyph == outlier.glyph && known.reach >= outlier.reach) {
        return;
    }
    list.retain(|known| known.glyph != outlier.glyph);
    list.insert(list.partition_point(|known| known.reach >= outlier.reach), outlier);
    list.truncate(NAMED);
}
