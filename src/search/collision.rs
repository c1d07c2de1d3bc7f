//! One language's deepest text on a line above its tallest.

use std::borrow::Cow;
use std::sync::Arc;

use index_vec::IndexVec;
use smallvec::SmallVec;

use super::survey::Survey;
use super::variant::Variant;
use crate::android::{TextLine, Typesetter};
use crate::font::{Ink, VerticalMetrics};
use crate::support::edges::Edge;
use crate::system::line_under;
use crate::text::{Language, SampleId};

#[derive(Clone)]
pub(crate) struct Pair {
    pub language: Option<&'static Language>,
    pub variant: Arc<Variant>,
    /// The upper and the lower line.
    pub lines: [TextLine; 2],
    pub texts: [Cow<'static, str>; 2],
}

/// How far the ink of both lines reaches towards the other, in em.
fn span(lines: [TextLine; 2]) -> f64 {
    let [upper, lower] = lines.map(|line| line.ink.unwrap_or_default());
    lower.top - upper.bottom
}

/// The pairs that can overlap most in some config.
#[derive(Clone, Default)]
pub(crate) struct Collisions(pub Vec<Pair>);

impl Collisions {
    pub(super) fn new(survey: &Survey) -> Self {
        let (mut pairs, samples): (Vec<Pair>, _) = (Vec::new(), &survey.set.samples);
        for (variant, inks) in &survey.variants {
            for group in &survey.set.groups {
                let [tallest, deepest] =
                    Edge::BOTH.map(|edge| furthest_by_fonts(&group.members, inks, edge));
                for ids in deepest
                    .iter()
                    .flat_map(|&upper| tallest.iter().map(move |&lower| [upper, lower]))
                {
                    let lines =
                        ids.map(|id| line_under(group.language, &inks[id], samples[id].class));
                    let pair = || Pair {
                        language: group.language,
                        variant: variant.clone(),
                        lines,
                        texts: ids.map(|id| samples[id].text.clone()),
                    };
                    // The distance between two baselines depends on the text only through its fonts and locale.
                    let spacing = |line: TextLine| (line.fonts, line.base, line.locale_font);
                    let spaced_alike = |known: &&mut Pair| {
                        known.lines.map(spacing) == lines.map(spacing)
                            && known.variant.lays_out_like(variant)
                    };
                    match pairs.iter_mut().find(spaced_alike) {
                        Some(known) if span(lines) > span(known.lines) => *known = pair(),
                        Some(_) => {}
                        None => pairs.push(pair()),
                    }
                }
            }
        }
        Self(pairs)
    }

    fn shown<'a>(&'a self, typesetter: &Typesetter) -> impl Iterator<Item = &'a Pair> {
        self.0.iter().filter(|pair| pair.variant.is_shown_by(typesetter))
    }

    /// The pair that overlaps most as a text of two lines, with the overlap in pixels.
    pub fn worst(&self, typesetter: &Typesetter) -> Option<(&Pair, f64)> {
        let overlap =
            |pair: &Pair| pair.variant.lay_out(typesetter, &pair.lines, None).overlap(&pair.lines);
        let overlaps = self.shown(typesetter).map(|pair| (pair, overlap(pair)));
        overlaps.reduce(|worst, next| if next.1 > worst.1 { next } else { worst })
    }

    /// Whether no pair touches anywhere in a paragraph; with `edited`, if the font's stored metrics
    /// were those. A multiplier gives the first line more than the others, so two lines would not show it.
    pub fn are_clear(&self, typesetter: &Typesetter, edited: Option<&VerticalMetrics>) -> bool {
        self.shown(typesetter).all(|pair| {
            let [upper, lower] = pair.lines;
            let lines = [upper, lower, upper, lower];
            pair.variant.lay_out(typesetter, &lines, edited).overlap(&lines) == 0.0
        })
    }
}

/// For each set of fonts that draws some of `members`, the one that reaches furthest.
fn furthest_by_fonts(
    members: &[SampleId],
    inks: &IndexVec<SampleId, Ink>,
    edge: Edge,
) -> SmallVec<[SampleId; 2]> {
    let mut leaders: SmallVec<[(f64, u64, SampleId); 2]> = SmallVec::new();
    for (reach, id) in members.iter().filter_map(|&id| Some((inks[id].span?.reach(edge), id))) {
        match leaders.iter_mut().find(|(_, fonts, _)| *fonts == inks[id].fonts) {
            Some((most, _, known)) if reach > *most => (*most, *known) = (reach, id),
            Some(_) => {}
            None => leaders.push((reach, inks[id].fonts, id)),
        }
    }
    leaders.into_iter().map(|(.., id)| id).collect()
}
