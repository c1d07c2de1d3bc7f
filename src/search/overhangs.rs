//! The few samples whose ends can lose most at the sides of a view.

use std::sync::Arc;

use indexmap::IndexMap;
use unicode_segmentation::UnicodeSegmentation;

use super::survey::Survey;
use super::variant::{Variant, Weights};
use crate::android::{Sides, Typesetter};
use crate::font::{
    Engine, Faces, FontId, FontStack, GlyphId, Ink, Rendering, Strides, TextStyle, Word,
};
use crate::support::edges::{PerSide, Side};
use crate::system::usual_overhang;
use crate::text::{Language, Sample};

/// The loss in em from which an overhang is a fault. Of 358 real Latin fonts, 6% of the upright ones
/// pass the first; Roboto's j is at 0.03 em, and Roboto Italic's at 0.12.
const UPRIGHT_EM: f64 = 0.10;
const ITALIC_EM: f64 = 0.18;
const OWN_TEXT_EM: f64 = 0.06;

/// For each script: boxes only estimate an overhang, so the second can be the worst.
const LEADERS: usize = 2;
/// Rounding adds less than this to a sample's overhang, in em.
const NEAR_EM: f64 = 0.03;
const JOINING_SCRIPTS: [&str; 7] = ["Arab", "Syrc", "Nkoo", "Mong", "Adlm", "Rohg", "Mand"];

/// A sample in one variant, shaped in one style.
#[derive(Clone)]
pub(crate) struct Overhang {
    pub sample: Sample,
    pub variant: Arc<Variant>,
    strides: Strides,
    /// The glyphs whose ink is furthest left and right.
    pub outermost: PerSide<Option<(FontId, GlyphId)>>,
    pub allowed_em: PerSide<f64>,
}

impl Overhang {
    /// How far it passes the clip, in pixels; negative where it has room.
    pub fn excess(&self, sides: &Sides) -> PerSide<f64> {
        self.excess_of(&self.strides.hinted(sides.hinting_size()), sides)
    }

    /// The pixels that it loses. A font's instructions are run only where they could decide a finding.
    pub(super) fn lost(&self, sides: &Sides) -> PerSide<f64> {
        let unhinted = self.excess_of(&self.strides, sides);
        let is_near = |side| unhinted[side] > (self.allowed_em[side] - NEAR_EM) * sides.size_px();
        let excess =
            if Side::BOTH.into_iter().any(is_near) { self.excess(sides) } else { unhinted };
        PerSide::from_fn(|side| excess[side].max(0.0))
    }

    /// Text that is too wide for a fixed width would wrap, and counts for nothing.
    fn excess_of(&self, strides: &Strides, sides: &Sides) -> PerSide<f64> {
        let across = sides.place(std::slice::from_ref(strides), self.sample.class);
        let is_clipped = sides.clips && !across.overflows;
        if is_clipped { across.excess } else { PerSide::from_fn(|_| f64::NEG_INFINITY) }
    }

    pub fn is_right_to_left(&self) -> bool {
        self.strides.is_right_to_left
    }

    pub fn is_shown_by(&self, typesetter: &Typesetter) -> bool {
        self.variant.is_reached_by(typesetter)
    }
}

/// What a sample of `language` may lose, if it is ASCII and if it is not. Android's own font is the
/// yardstick for the second kind, since all fonts overhang in such letters as ď and Ύ.
fn allowances(language: Option<&Language>, is_own: bool, leans: bool, side: Side) -> [f64; 2] {
    let usual = language.map_or(0.0, |language| usual_overhang(language.script, side));
    let allowed = if leans { ITALIC_EM } else { UPRIGHT_EM };
    if is_own { [OWN_TEXT_EM; 2] } else { [allowed, allowed + usual] }
}

fn allowed_em(sample: &Sample, [ascii, other]: [f64; 2]) -> f64 {
    if sample.text.is_ascii() { ascii } else { other }
}

/// Of a font's encoded characters only icons count: of others, it is not known which can stand at an end.
fn can_end_a_line(sample: &Sample) -> bool {
    let is_icon = |c: char| c.is_ascii() || matches!(c, '\u{e000}'..='\u{f8ff}' | '\u{f0000}'..);
    sample.is_own || sample.language.is_some() || sample.text.starts_with(is_icon)
}

/// Letters that join have other forms at the start and at the end of a word. Doubled, they show both.
fn joined_forms(faces: &Faces, survey: &Survey, variant: &Variant) -> Vec<(Sample, Ink)> {
    let is_joining =
        |it: Option<&Language>| it.is_some_and(|it| JOINING_SCRIPTS.contains(&it.script));
    if !survey.set.groups.iter().any(|it| is_joining(it.language)) {
        return Vec::new();
    }
    let joins = |it: &&Sample| !it.is_own && is_joining(it.language);
    let letters =
        survey.set.samples.iter().filter(joins).filter(|it| it.text.graphemes(true).count() == 1);
    let doubled: Vec<Sample> =
        letters.map(|it| Sample::new(it.text.repeat(2), it.language)).collect();
    let (mut fonts, mut found) = (None, Vec::new());
    for alike in doubled.chunk_by(|a, b| a.language == b.language) {
        let fonts = fonts
            .get_or_insert_with(|| FontStack::new(faces, &variant.location, variant.rendering()));
        fonts.trust_headers(true);
        let texts =
            alike.iter().map(|sample| (sample, &*sample.text, Word::of(faces.font, &sample.text)));
        let language = alike.first().and_then(|sample| sample.language).map(Language::shaping);
        fonts.ink_of_each(texts, language, |sample, ink| found.push((sample.clone(), ink)));
    }
    found.sort_by(|a, b| a.0.text.cmp(&b.0.text));
    found
}

/// The samples that the font itself draws and that can overhang most, each with its variant. With
/// `takes_all`, every one at the default location too.
fn leaders(faces: &Faces, survey: &Survey, takes_all: bool) -> Vec<(Sample, Arc<Variant>)> {
    type Ranked<'a> = Vec<(f64, Sample, &'a Arc<Variant>)>;
    let mut groups: IndexMap<(Side, bool, bool, &str), Ranked> = IndexMap::new();
    let mut all = Vec::new();
    let plain = |it: &Variant| {
        it.weights == Weights::Own
            && it.rendering().engine == Engine::Minikin
            && it.sizes.1.is_infinite()
    };
    for (variant, inks) in survey.variants.iter().filter(|(variant, _)| plain(variant)) {
        let (is_default, leans) =
            (variant.location.is_default(), faces.font.leans_at(&variant.location));
        let joined = joined_forms(faces, survey, variant);
        let drawn = survey
            .set
            .samples
            .iter()
            .zip(inks)
            .chain(joined.iter().map(|(sample, ink)| (sample, ink)));
        let drawn = drawn.filter(|(sample, ink)| {
            ink.span.is_some()
                && can_end_a_line(sample)
                && (sample.is_own || ink.fonts == 1 && !ink.dotted_circle)
        });
        let mut listed = Vec::with_capacity(inks.len() + joined.len());
        listed.extend(drawn);
        let drawn = listed;
        all.extend(
            drawn
                .iter()
                .filter(|_| takes_all && is_default)
                .map(|&(sample, _)| (sample.clone(), variant.clone())),
        );
        let kind = |sample: &Sample| {
            (sample.is_own, sample.language.map_or("", |language| language.script))
        };
        for alike in drawn.chunk_by(|a, b| a.0.is_own == b.0.is_own && a.0.language == b.0.language)
        {
            let Some(&(first, _)) = alike.first() else { continue };
            for side in Side::BOTH {
                let ((is_own, script), allowed) =
                    (kind(first), allowances(first.language, first.is_own, leans, side));
                let ranked = groups.entry((side, is_default, is_own, script)).or_default();
                for &(sample, ink) in alike {
                    let excess = ink.overhang(side) - allowed_em(sample, allowed);
                    if ranked.get(LEADERS - 1).is_none_or(|&(least, ..)| excess > least + 1e-5) {
                        let place = ranked.partition_point(|&(known, ..)| known + 1e-5 >= excess);
                        ranked.insert(place, (excess, sample.clone(), variant));
                        ranked.truncate(LEADERS);
                    }
                }
            }
        }
    }
    for side in Side::BOTH {
        let ranked =
            || groups.iter().filter(|((at, ..), _)| *at == side).flat_map(|(_, ranked)| ranked);
        let most = ranked().map(|&(excess, ..)| excess).fold(f64::MIN, f64::max);
        let kept = ranked().filter(|&&(excess, ..)| excess >= most.min(-NEAR_EM));
        all.extend(kept.map(|(_, sample, variant)| (sample.clone(), Arc::clone(variant))));
    }
    all
}

/// The overhangs that can be the worst in text of `style`.
pub(super) fn overhangs(faces: &Faces, survey: &Survey, style: TextStyle) -> Vec<Overhang> {
    // A faked slant moves the top of a letter most, which no box can tell.
    let leaders =
        leaders(faces, survey, style.is_italic && !faces.font.leans_at(&Default::default()));
    let mut found = Vec::new();
    for alike in leaders.chunk_by(|a, b| Arc::ptr_eq(&a.1, &b.1)) {
        let Some((_, variant)) = alike.first() else { continue };
        let rendering = Rendering { style, ..variant.rendering() };
        let mut fonts = FontStack::new(faces, &variant.location, rendering).without_spelling();
        let leans = style.is_italic || faces.font.leans_at(&variant.location);
        for (sample, _) in alike {
            let shaped = fonts.shape(&sample.text, sample.language.map(Language::shaping));
            let strides = fonts.strides(&shaped);
            let outermost = PerSide::from_fn(|side| {
                let inked =
                    shaped.glyphs.iter().zip(&strides.glyphs).filter_map(|(glyph, stride)| {
                        let [left, right] = stride.ink?;
                        Some((side.pick(-glyph.x - left, glyph.x + right), (glyph.font, glyph.id)))
                    });
                inked.max_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, glyph)| glyph)
            });
            let allowed_em = PerSide::from_fn(|side| {
                allowed_em(sample, allowances(sample.language, sample.is_own, leans, side))
            });
            found.push(Overhang {
                sample: sample.clone(),
                variant: variant.clone(),
                strides,
                outermost,
                allowed_em,
            });
        }
    }
    found
}
