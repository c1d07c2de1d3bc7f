//! A sample that reaches far beyond all the font's others, as one with a misplaced mark does.

use icu_normalizer::DecomposingNormalizerBorrowed;

use super::extremes::Extreme;
use super::survey::Survey;
use crate::font::is_mark;
use crate::support::edges::Edge;
use crate::support::units::median;
use crate::system::line_under;
use crate::text::SampleId;

/// So many samples can stray together without having a mark in common.
const MOST_TEXTS: usize = 3;
/// A smaller step between two samples parts nothing.
const LEAST_GAP_EM: f64 = 0.1;
/// Ink that reaches far also differs more between weights.
const LEAST_RATIO: f64 = 1.2;

/// Whether a sample's `reach` in one style stands apart from its `usual` one in the others.
pub(crate) fn is_far_beyond(reach: f64, usual: f64) -> bool {
    reach - usual >= LEAST_GAP_EM && reach >= LEAST_RATIO * usual
}

pub(crate) struct Stray {
    /// The furthest of them, where it reaches furthest.
    pub extreme: Extreme,
    pub ids: Vec<SampleId>,
    /// How far the font's other samples reach, in em.
    pub next_em: f64,
    /// In a variable font: the median of its reach at the other locations.
    pub elsewhere_em: Option<f64>,
}

struct Ranked<'a> {
    reach: f64,
    text: &'a str,
    id: SampleId,
}

fn decomposed(text: &str) -> impl Iterator<Item = char> {
    DecomposingNormalizerBorrowed::new_nfd().normalize_iter(text.chars())
}

/// The first of the furthest.
fn furthest_of<'a, 'text>(
    samples: impl Iterator<Item = &'a Ranked<'text>>,
) -> Option<&'a Ranked<'text>> {
    samples.reduce(|best, next| if next.reach > best.reach { next } else { best })
}

/// How far the rest reach, if the furthest samples stand apart from them: a few texts, or all that
/// have one mark.
fn next_reach(samples: &[Ranked]) -> Option<f64> {
    let leader = furthest_of(samples.iter())?;
    // Only a sample that would be the furthest so far is worth decomposing.
    let furthest_without = |is_stray: &dyn Fn(&str) -> bool| {
        let further = |most: f64, sample: &Ranked| {
            if sample.reach > most && !is_stray(sample.text) { sample.reach } else { most }
        };
        let is_near = |sample: &&Ranked| sample.reach > leader.reach - LEAST_GAP_EM;
        let stands_apart = samples.iter().filter(is_near).all(|sample| is_stray(sample.text));
        stands_apart.then(|| samples.iter().fold(0.0, further)).filter(|&next| next > 0.0)
    };
    let marks = decomposed(leader.text).filter(|&character| is_mark(character));
    let without_mark =
        |mark| furthest_without(&|text| decomposed(text).any(|character| character == mark));
    let by_mark = marks.filter_map(without_mark).reduce(f64::min);

    let (mut texts, mut last) = (vec![leader.text], leader.reach);
    let by_text = loop {
        let next = furthest_of(samples.iter().filter(|sample| !texts.contains(&sample.text)));
        match next {
            Some(next) if last - next.reach >= LEAST_GAP_EM => break Some(next.reach),
            Some(next) if texts.len() < MOST_TEXTS => {
                texts.push(next.text);
                last = next.reach;
            }
            _ => break None,
        }
    };
    by_mark.into_iter().chain(by_text).reduce(f64::min)
}

impl Stray {
    /// Whether its text has a mark, apart or in a composed letter.
    pub fn has_mark(&self) -> bool {
        decomposed(&self.extreme.sample.text).any(is_mark)
    }

    /// Among the built-in samples that the font itself draws.
    pub(super) fn find(survey: &Survey, edge: Edge) -> Option<Self> {
        let samples = &survey.set.samples;
        let shipped = || survey.variants.iter().filter(|(variant, _)| variant.is_shipped);
        let reaches = |id: SampleId| {
            shipped().filter_map(move |(variant, inks)| {
                let ink = inks.get(id).filter(|ink| !ink.is_fallback_at(edge))?;
                Some((ink.span?.reach(edge), variant, ink))
            })
        };
        let built_in = samples
            .iter_enumerated()
            .filter(|(_, sample)| !sample.is_own && sample.language.is_some());
        let reach_of = |id| reaches(id).map(|(reach, ..)| reach).fold(0.0, f64::max);
        let mut ranked: Vec<Ranked> = built_in
            .map(|(id, sample)| Ranked { reach: reach_of(id), text: &sample.text, id })
            .collect();
        ranked.retain(|sample| sample.reach > 0.0);
        let next_em = next_reach(&ranked)?;

        let &Ranked { reach: furthest, id, .. } = furthest_of(ranked.iter())?;
        let (_, variant, ink) = reaches(id).find(|&(reach, ..)| reach == furthest)?;
        let sample = samples.get(id)?.clone();
        let elsewhere = reaches(id).filter(|(_, other, _)| other.location != variant.location);
        let strays = samples.iter_enumerated().filter(|&(id, sample)| {
            !sample.is_own && reaches(id).any(|(reach, ..)| reach > next_em)
        });
        Some(Self {
            ids: strays.map(|(id, _)| id).collect(),
            next_em,
            elsewhere_em: median(elsewhere.map(|(reach, ..)| reach).collect()),
            extreme: Extreme {
                line: line_under(sample.language, ink, sample.class),
                sample,
                variant: variant.clone(),
            },
        })
    }
}
