//! Measures a style's stray sample in the other styles of its family, to tell a slip from a design.

use std::collections::BTreeMap;
use std::sync::Arc;

use rayon::prelude::*;

use super::report::{FamilyId, FontInfo};
use super::unit::Unit;
use crate::font::{Face, Faces, FontFile, FontStack, Location};
use crate::input::guarded;
use crate::search::{Extreme, is_far_beyond};
use crate::support::edges::{Edge, PerEdge};
use crate::support::units::median;
use crate::text::Language;

/// By path and face: how far a font's stray sample usually reaches in the other styles, in em.
pub(super) type UsualReaches = BTreeMap<(Arc<str>, u32), PerEdge<Option<f64>>>;

struct Suspect<'a> {
    font: &'a FontInfo,
    edge: Edge,
    stray: &'a Extreme,
}

impl Suspect<'_> {
    fn is_sibling_of(&self, other: &FontInfo) -> bool {
        self.font.family_id == other.family_id && self.font.style_key() != other.style_key()
    }

    /// How far its text reaches in `other`, if it strays there too and so has been measured.
    fn known_reach_in(&self, other: &FontInfo) -> Option<f64> {
        let is_same = |(edge, stray): &&(Edge, Extreme)| {
            *edge == self.edge && stray.sample.text == self.stray.sample.text
        };
        other.strays.iter().find(is_same).map(|(edge, stray)| stray.reach(*edge))
    }

    /// How far its text reaches in `face`, if that has the letters.
    fn reach_in(&self, face: &Face) -> Option<f64> {
        let Extreme { sample, variant, .. } = self.stray;
        if !sample.text.chars().all(|character| face.maps(character)) {
            return None;
        }
        let faces = Faces::new(face, &[]);
        let mut fonts = FontStack::new(&faces, &Location::default(), variant.rendering());
        let shaped = fonts.shape(&sample.text, sample.language.map(Language::shaping));
        Some(shaped.ink.span?.reach(self.edge))
    }
}

/// Has only the fonts whose sample strays from that too.
pub(super) fn usual_reaches(units: &[Unit]) -> UsualReaches {
    let mut suspects: BTreeMap<FamilyId, Vec<Suspect>> = BTreeMap::new();
    for font in units.iter().flat_map(|unit| &unit.partial.fonts) {
        for &(edge, ref stray) in &font.strays {
            suspects.entry(font.family_id).or_default().push(Suspect { font, edge, stray });
        }
    }
    let mut reaches: BTreeMap<_, (&Suspect, Vec<f64>)> = BTreeMap::new();
    let measured: Vec<_> =
        units.par_iter().flat_map_iter(|unit| measure(unit, &suspects)).collect();
    for (suspect, reach) in measured {
        let key = (&suspect.font.path, suspect.font.face, suspect.edge);
        reaches.entry(key).or_insert((suspect, Vec::new())).1.push(reach);
    }
    let mut usual = UsualReaches::new();
    for ((path, face, edge), (suspect, reaches)) in reaches {
        let is_far = |&usual: &f64| is_far_beyond(suspect.stray.reach(edge), usual);
        if let Some(reach) = median(reaches).filter(is_far) {
            usual.entry((path.clone(), face)).or_default()[edge] = Some(reach);
        }
    }
    usual
}

/// How far each suspect of their families reaches in the fonts of `unit`.
fn measure<'a, 'font>(
    unit: &Unit,
    suspects: &'a BTreeMap<FamilyId, Vec<Suspect<'font>>>,
) -> Vec<(&'a Suspect<'font>, f64)> {
    let asked_of = |font: &FontInfo| -> Vec<&Suspect> {
        let of_family = suspects.get(&font.family_id).into_iter().flatten();
        of_family.filter(|suspect| suspect.is_sibling_of(font)).collect()
    };
    let (mut known, mut asked) = (Vec::new(), Vec::new());
    for font in &unit.partial.fonts {
        let mut unknown = Vec::new();
        for suspect in asked_of(font) {
            match suspect.known_reach_in(font) {
                Some(reach) => known.push((suspect, reach)),
                None => unknown.push(suspect),
            }
        }
        asked.extend((!unknown.is_empty()).then_some((font, unknown)));
    }
    if asked.is_empty() {
        return known;
    }
    let by_item = unit.input.items(|item, _| {
        let measured = guarded(|| {
            let (file, mut reaches) = (FontFile::open(item.bytes?)?, Vec::new());
            for (font, suspects) in asked.iter().filter(|(font, _)| *font.path == item.path) {
                let face = file.face(font.face)?;
                let mut by_text = BTreeMap::new();
                for &suspect in suspects {
                    let key = (&suspect.stray.sample.text, suspect.edge);
                    let reach = by_text.entry(key).or_insert_with(|| suspect.reach_in(&face));
                    reaches.extend(reach.map(|reach| (suspect, reach)));
                }
            }
            Ok(reaches)
        });
        measured.unwrap_or_default()
    });
    [known, by_item.concat()].concat()
}
