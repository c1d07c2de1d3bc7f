//! What a plan costs in line height, and which languages cost it.

use serde::Serialize;

use super::attempt::{LineFor, Start, attempt};
use super::goals::Goals;
use super::shortfall::Shortfall;
use super::style::{Decision, Wish};
use crate::android::line_in_em;
use crate::font::VerticalMetrics;
use crate::support::edges::Edge;
use crate::support::units::rounded;
use crate::support::words;
use crate::text::Language;

/// What a taller line costs beside its height.
pub(crate) const REGRESSION: &str =
    "For a published family, a taller line fails Google Fonts' regression check";

/// With more languages to blame than this, the fault is the font's.
const MOST_BLAMED: usize = 6;

pub(crate) struct Plan {
    /// One for each of a family's styles.
    pub decisions: Vec<Decision>,
    /// The cuts that are left, because their line would be too tall.
    pub shortfall: Option<Shortfall>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub(crate) struct Price {
    /// As a share of the present line, in the style that grows most.
    pub line_growth: f64,
    costliest: Vec<Cost>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
struct Cost {
    #[serde(serialize_with = "tag")]
    #[cfg_attr(test, schemars(with = "String"))]
    language: &'static Language,
    /// Without this language and those listed before it.
    line_growth_without: f64,
}

fn tag<S: serde::Serializer>(language: &&Language, to: S) -> Result<S::Ok, S::Error> {
    to.serialize_str(language.tag)
}

/// Ascent plus descent.
pub(super) fn line_height_em(font: &VerticalMetrics) -> f64 {
    let line = line_in_em(font);
    line.top - line.bottom
}

/// As a share of the present line, in the style that grows most.
pub(super) fn line_growth(wishes: &[Wish], decisions: &[Decision]) -> f64 {
    let pairs = wishes.iter().zip(decisions);
    let shares = pairs.map(|(old, new)| line_height_em(&new.metrics) / line_height_em(old.metrics));
    rounded(shares.filter(|share| share.is_finite()).fold(1.0, f64::max) - 1.0, 4)
}

/// The demanding languages, those whose ink passes the line furthest first.
pub(super) fn by_demand(wishes: &[Wish]) -> Vec<&'static Language> {
    let mut excess: indexmap::IndexMap<&Language, [f64; 2]> = Default::default();
    for wish in wishes {
        for (language, extremes) in &wish.portrait.demanding {
            for (known, edge) in excess.entry(language).or_default().iter_mut().zip(Edge::BOTH) {
                let ink = extremes.furthest(edge).map_or(0.0, |extreme| extreme.reach(edge));
                *known = known.max(ink - line_in_em(wish.metrics).reach(edge));
            }
        }
    }
    excess.sort_by(|_, [a, b], _, [c, d]| (c + d).total_cmp(&(a + b)));
    excess.into_keys().collect()
}

/// What fitting costs if the line need not hold the languages that are `left_out`.
fn growth_without(wishes: &[Wish], left_out: &[&'static Language]) -> f64 {
    let unchanged = Start::unchanged(wishes);
    line_growth(wishes, &attempt(wishes, &unchanged, Goals::FIT, LineFor::AllBut(left_out)))
}

impl Price {
    /// Leaves out one language after another until the growth has halved.
    pub fn of(wishes: &[Wish], plan: &Plan, goals: Goals) -> Self {
        let (line_growth, mut costliest) = (line_growth(wishes, &plan.decisions), Vec::new());
        let is_for_all_text = line_growth > 0.0 && goals.only_fit() && plan.shortfall.is_none();
        let demanding = if is_for_all_text { by_demand(wishes) } else { Vec::new() };
        let (mut least, mut useful, mut left_out) = (line_growth, 0, Vec::new());
        for language in demanding.into_iter().take(MOST_BLAMED) {
            left_out.push(language);
            let line_growth_without = growth_without(wishes, &left_out);
            costliest.push(Cost { language, line_growth_without });
            if line_growth_without < least {
                (least, useful) = (line_growth_without, costliest.len());
            }
            if least <= line_growth / 2.0 {
                break;
            }
        }
        costliest.truncate(useful);
        Self { line_growth, costliest }
    }

    /// The one language without which lines would not grow.
    pub(super) fn only_cause(&self) -> Option<&'static Language> {
        let [only] = &self.costliest[..] else { return None };
        (only.line_growth_without == 0.0).then_some(only.language)
    }

    /// "lines grow by 58% for Telugu; without it, by 44%; without Odia too, by 26%".
    pub fn in_words(&self) -> String {
        if self.line_growth == 0.0 {
            return "lines keep their height".into();
        }
        let names = |costs: &[Cost]| {
            words::list(&costs.iter().map(|cost| cost.language.name).collect::<Vec<_>>())
        };
        let left = |costs: &[Cost]| match costs.last().map_or(0.0, |cost| cost.line_growth_without)
        {
            0.0 => "not at all".into(),
            growth => format!("by {}", words::percent(growth)),
        };
        let mut sentence = format!("lines grow by {}", words::percent(self.line_growth));
        let first_gain =
            self.costliest.iter().position(|cost| cost.line_growth_without < self.line_growth);
        if let Some((first, rest)) = first_gain.map(|at| self.costliest.split_at(at + 1)) {
            let those = if first.len() == 1 { "it" } else { "them" };
            sentence += &format!(" for {}; without {those}, {}", names(first), left(first));
            if !rest.is_empty() {
                sentence += &format!("; without {} too, {}", names(rest), left(rest));
            }
        }
        sentence
    }
}
