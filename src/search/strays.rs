//! A sample that reaches far beyond all the font's others, as one with a misplaced mark does.

use icu_normalizer::DecomposingNormalizerBorrowed;

use super::extremes::Extreme;
use super::survey::Survey;
use crate::android::TextLine;
use crate::font::is_mark;
use crate::support::edges::Edge;
use crate::support::units::median;
use crate::text::SampleId;

/// One wrong anchor can show in a few samples. More than this is how the font is drawn.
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

impl Stray {
    /// Whether its text has a mark, apart or in a composed letter.
    pub fn has_mark(&self) -> bool {
        let characters = self.extreme.sample.text.chars();
        DecomposingNormalizerBorrowed::new_nfd().normalize_iter(characters).any(is_mark)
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
        // The furthest few texts, furthest first. Two languages can shape one text differently.
        let mut leaders: Vec<(f64, &str, SampleId)> = Vec::new();
        for (id, sample) in samples.iter_enumerated() {
            let reach = reaches(id).map(|(reach, ..)| reach).fold(0.0, f64::max);
            let least = leaders.get(MOST_TEXTS).map_or(0.0, |&(least, ..)| least);
            let is_known =
                |&(known, text, _): &(f64, &str, _)| text == sample.text && known >= reach;
            let is_built_in = !sample.is_own && sample.language.is_some();
            if reach > least && is_built_in && !leaders.iter().any(is_known) {
                leaders.retain(|&(_, text, _)| text != sample.text);
                let place = leaders.partition_point(|&(known, ..)| known >= reach);
                leaders.insert(place, (reach, &sample.text, id));
                leaders.truncate(MOST_TEXTS + 1);
            }
        }
        let mut steps = leaders.iter().zip(leaders.iter().skip(1));
        let (_, &(next_em, ..)) =
            steps.find(|((far, ..), (near, ..))| far - near >= LEAST_GAP_EM)?;

        let &(furthest, _, id) = leaders.first()?;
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
                line: TextLine::of(ink, sample.class),
                sample,
                variant: variant.clone(),
            },
        })
    }
}
