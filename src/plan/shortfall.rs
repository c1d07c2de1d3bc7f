//! The text that a plan leaves cut, because the line that would hold it is too tall.

use indexmap::IndexSet;
use rustc_hash::FxHashMap;
use serde::Serialize;

use super::goals::Terms;
use super::price::{by_demand, line_growth};
use super::style::{Decision, Wish};
use crate::android::{Row, Typesetter, describe};
use crate::font::VerticalMetrics;
use crate::search::{CLIPPED_PX, Extremes};
use crate::support::words;
use crate::text::Language;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub(crate) struct Shortfall {
    /// The most demanding first.
    #[serde(serialize_with = "tags")]
    #[cfg_attr(test, schemars(with = "Vec<String>"))]
    languages: Vec<&'static Language>,
    /// The default configs that cut it, in words. None does, if it is cut only at other densities.
    affects: Vec<String>,
    /// What would hold it, as a share of the present line.
    line_growth: f64,
    #[serde(skip)]
    limit: Option<f64>,
}

fn tags<S: serde::Serializer>(languages: &[&Language], to: S) -> Result<S::Ok, S::Error> {
    to.collect_seq(languages.iter().map(|language| language.tag))
}

impl Shortfall {
    /// What `decisions` leave, and `whole` would not.
    pub(super) fn new(
        wishes: &[Wish],
        decisions: &[Decision],
        whole: &[Decision],
        terms: Terms,
    ) -> Self {
        let metrics: Vec<_> = decisions.iter().map(|decision| &decision.metrics).collect();
        let mut languages = by_demand(wishes);
        languages.retain(|language| {
            wishes.iter().zip(&metrics).any(|(wish, font)| is_cut_anywhere(wish, language, font))
        });
        Self {
            languages,
            affects: describe(cutting(default_rows(wishes), wishes, &metrics)),
            line_growth: line_growth(wishes, whole),
            limit: terms.max_line_growth,
        }
    }

    /// "Urdu stays cut in TextView: it needs lines 45% taller, which is over --max-line-growth 10%".
    pub fn in_words(&self) -> String {
        let names: Vec<&str> = self.languages.iter().map(|language| language.name).collect();
        let (text, need) = match names[..] {
            [] => ("some text stays".into(), "it needs"),
            [name] => (format!("{name} stays"), "it needs"),
            _ => (format!("{} stay", words::short_list(&names, 3)), "they need"),
        };
        let place = match self.affects.is_empty() {
            true => "at some densities".into(),
            false => format!("in {}", words::short_list(&self.affects, 1)),
        };
        // Rounded up, so that the figure works as the flag's value.
        let growth = (self.line_growth * 1000.0 - 1e-6).ceil() / 10.0;
        let price = match self.limit {
            Some(most) => format!(
                "lines {growth}% taller, which is over --max-line-growth {}",
                words::percent(most)
            ),
            None => format!("a line of over 2 em, which takes --max-line-growth {growth}%"),
        };
        format!("{text} cut {place}: {need} {price}")
    }
}

pub(super) fn is_cut(text: &Extremes, font: &VerticalMetrics, typesetter: &Typesetter) -> bool {
    let lost = text.clipped_at_both(typesetter, Some(font));
    lost.top.max(lost.bottom) >= CLIPPED_PX
}

/// Whether a default config cuts `language` at some density, if the style has the metrics `font`.
fn is_cut_anywhere(wish: &Wish, language: &Language, font: &VerticalMetrics) -> bool {
    let own = wish.portrait.demanding.iter().filter(|(known, _)| *known == language);
    let defaults = wish.defaults();
    own.into_iter()
        .any(|(_, text)| defaults.iter().any(|typesetter| is_cut(text, font, typesetter)))
}

/// The default configs of the family's run.
pub(crate) fn default_rows<'a>(wishes: &[Wish<'a>]) -> Vec<&'a Row> {
    wishes.iter().take(1).flat_map(|wish| wish.checklist.matrix.defaults()).collect()
}

/// Those of `rows` that cut the text of some style, if the styles have `metrics`.
pub(crate) fn cutting<'a>(
    mut rows: Vec<&'a Row>,
    wishes: &[Wish],
    metrics: &[&VerticalMetrics],
) -> Vec<&'a Row> {
    let mut known = FxHashMap::default();
    let differs_on_37 = wishes.iter().any(|wish| wish.portrait.differs_on_37);
    rows.retain(|row| {
        let mut styles = wishes.iter().zip(metrics);
        let is_cut =
            || styles.any(|(wish, font)| is_cut(&wish.portrait.own, font, &row.typesetter));
        *known.entry(row.typesetter_id_for(differs_on_37)).or_insert_with(is_cut)
    });
    rows
}

/// The samples that a plan makes no room for.
pub(crate) fn left_out(wishes: &[Wish]) -> Vec<String> {
    let texts = wishes.iter().flat_map(|wish| &wish.portrait.left_out);
    texts.collect::<IndexSet<_>>().into_iter().cloned().collect()
}

/// `None` if there are none.
pub(crate) fn left_out_in_words(texts: &[String]) -> Option<String> {
    let quoted: Vec<String> = texts.iter().map(|text| format!("\"{text}\"")).collect();
    (!texts.is_empty()).then(|| {
        format!(
            "It makes no room for {}: mend what is misplaced there",
            words::short_list(&quoted, 3)
        )
    })
}
