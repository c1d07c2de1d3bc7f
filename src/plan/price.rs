//! What a plan costs in line height, and which languages cost it.

use serde::Serialize;

use super::goals::{Goal, Goals};
use super::solve::solve;
use super::style::{Decision, Wish};
use crate::android::line_in_em;
use crate::font::VerticalMetrics;
use crate::search::Extremes;
use crate::support::edges::Edge;
use crate::support::units::rounded;
use crate::support::words;
use crate::text::Language;

/// With more languages to blame than this, the fault is the font's.
const MOST_BLAMED: usize = 6;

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

fn growth(wishes: &[Wish], decisions: &[Decision]) -> f64 {
    let height = |font: &VerticalMetrics| line_in_em(font).top - line_in_em(font).bottom;
    let shares =
        wishes.iter().zip(decisions).map(|(old, new)| height(&new.metrics) / height(old.metrics));
    rounded(shares.filter(|share| share.is_finite()).fold(1.0, f64::max) - 1.0, 4)
}

/// What fitting costs if the demanding languages that are not `kept` go unchecked.
fn growth_with(wishes: &[Wish], kept: impl Fn(&Language) -> bool) -> f64 {
    let text = |Wish { portrait, .. }: &Wish| {
        let mut text = portrait.modest.clone();
        portrait.demanding.iter().filter(|(it, _)| kept(it)).for_each(|(_, it)| text.absorb(it));
        text
    };
    let texts: Vec<Extremes> = wishes.iter().map(text).collect();
    let wishes: Vec<Wish> =
        wishes.iter().zip(&texts).map(|(it, text)| Wish { text, ..it.clone() }).collect();
    growth(&wishes, &solve(&wishes, Goals::FIT))
}

/// The demanding languages, those whose ink passes the line furthest first.
fn by_demand(wishes: &[Wish]) -> Vec<&'static Language> {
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

impl Price {
    /// Leaves out one language after another until the growth has halved.
    pub fn of(wishes: &[Wish], decisions: &[Decision], goals: Goals) -> Self {
        let (line_growth, mut costliest) = (growth(wishes, decisions), Vec::<Cost>::new());
        let only_fits = goals.0.iter().all(|&goal| goal == Goal::Fit);
        let suspects = if line_growth > 0.0 && only_fits { by_demand(wishes) } else { Vec::new() };
        let (mut least, mut useful) = (line_growth, 0);
        for language in suspects.into_iter().take(MOST_BLAMED) {
            let is_kept =
                |it: &Language| it != language && costliest.iter().all(|cost| cost.language != it);
            let line_growth_without = growth_with(wishes, is_kept);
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

    /// "lines grow by 58% for Telugu; without it, by 44%; without Odia too, by 26%".
    pub fn in_words(&self) -> String {
        if self.line_growth == 0.0 {
            return "lines keep their height".into();
        }
        let names = |costs: &[Cost]| {
            words::list(&costs.iter().map(|it| it.language.name).collect::<Vec<_>>())
        };
        let left = |costs: &[Cost]| match costs.last().map_or(0.0, |cost| cost.line_growth_without)
        {
            0.0 => "not at all".into(),
            growth => format!("by {}", words::percent(growth)),
        };
        let mut sentence = format!("lines grow by {}", words::percent(self.line_growth));
        let first_gain =
            self.costliest.iter().position(|it| it.line_growth_without < self.line_growth);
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
