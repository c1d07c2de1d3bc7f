//! Where one language alone needs a taller line, a BASE record gives it that and reflows no other.

use serde::Serialize;

use super::price::Price;
use super::shortfall::is_cut;
use super::style::{Decision, Wish};
use crate::android::current_metrics;
use crate::font::BaseExtents;
use crate::search::Extremes;
use crate::support::edges::{Edge, PerEdge};

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub(crate) struct BaseRecord {
    language: &'static str,
    /// Its script and language tags, as `latn/VIT`.
    record: String,
    /// In the units of the family's first style.
    max: i32,
    min: i32,
    #[serde(skip)]
    language_name: &'static str,
}

impl BaseRecord {
    /// `None` unless it ends that language's cuts in every default config that reads BASE.
    /// `boxed` is what the `head` box alone makes of the styles.
    pub fn instead_of(price: &Price, wishes: &[Wish], boxed: &[Decision]) -> Option<Self> {
        let language = price.only_cause()?;
        let text_of = |wish: &Wish| {
            let own = wish.portrait.demanding.iter().find(|(known, _)| *known == language);
            own.map(|(_, text)| text.clone()).unwrap_or_default()
        };
        let texts: Vec<Extremes> = wishes.iter().map(text_of).collect();
        let first = wishes.first()?;
        let upem = first.metrics.upem;
        let reach = PerEdge::from_fn(|edge: Edge| {
            let ink = texts.iter().map(|text| text.line_needed(edge)).fold(0.0, f64::max);
            let line = current_metrics(first.metrics).1.reach(edge);
            line.max((ink * f64::from(upem) - 1e-3).ceil() as i32)
        });
        let record = BaseExtents::for_language(language.shaping(), reach)?;

        let mut rows: Vec<_> = first.checklist.matrix.defaults().collect();
        rows.retain(|row| row.typesetter.reads_base());
        let cures = texts.into_iter().zip(boxed).all(|(text, boxed)| {
            let text = text.with_base(record.lines(upem));
            rows.iter().all(|row| !is_cut(&text, &boxed.metrics, &row.typesetter))
        });
        (cures && !rows.is_empty()).then(|| Self {
            language: language.tag,
            record: record.name(),
            max: reach.top,
            min: -reach.bottom,
            language_name: language.name,
        })
    }

    pub fn in_words(&self) -> String {
        let Self { record, max, min, language_name, .. } = self;
        format!(
            "Or give {language_name} a BASE record, {record} with max {max} and min {min}: it reflows \
             no other language, but works only from API 37, under that locale, and not under a line height of the app's own"
        )
    }
}
