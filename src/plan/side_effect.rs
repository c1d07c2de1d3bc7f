//! The cut that a plan makes worse where an app has set its own line height. A new ascent moves the
//! baseline within that height, towards the other edge.

use rustc_hash::FxHashSet;
use serde::Serialize;

use super::style::{Decision, Wish};
use crate::android::{Key, Row, current_metrics, describe};
use crate::font::VerticalMetrics;
use crate::search::{CLIPPED_PX, Extreme};
use crate::support::edges::Edge;
use crate::support::words;

/// Less than this is rounding.
const LEAST_GROWTH_PX: f64 = 0.5;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub(crate) struct DeeperCut {
    text: String,
    config: String,
    old_overflow_px: f64,
    overflow_px: f64,
    #[serde(skip)]
    affects: String,
}

struct Candidate<'a> {
    sample: &'a Extreme,
    row: &'a Row,
    before: f64,
    after: f64,
}

impl DeeperCut {
    /// The one that grows most, of the text that reaches furthest at each edge.
    pub fn of(wishes: &[Wish], decisions: &[Decision]) -> Option<Self> {
        let on_android = |font: &VerticalMetrics| (current_metrics(font).1, font.y_max, font.y_min);
        let mut styles: Vec<_> = wishes.iter().zip(decisions).collect();
        styles.retain(|(old, new)| on_android(old.metrics) != on_android(&new.metrics));
        let mut candidates = Vec::new();
        for edge in Edge::BOTH {
            let furthest = styles
                .iter()
                .filter_map(|(wish, new)| Some((wish, new, wish.portrait.own.furthest(edge)?)))
                .max_by(|(.., a), (.., b)| a.reach(edge).total_cmp(&b.reach(edge)));
            let Some((wish, new, sample)) = furthest else { continue };
            let mut seen = FxHashSet::default();
            let sets_line_height = |row: &&Row| {
                !row.is_default
                    && row.typesetter.can_clip()
                    && row.config.length(Key::LineHeight).is_some()
                    && sample.variant.is_shown_by(&row.typesetter)
                    && seen.insert(row.typesetter_id)
            };
            for row in wish.checklist.matrix.rows.iter().filter(sets_line_height) {
                let [before, after] = [None, Some(&new.metrics)]
                    .map(|metrics| sample.clipped(&row.typesetter, edge, metrics));
                candidates.push(Candidate { sample, row, before, after });
            }
        }
        let growth = |cut: &Candidate| cut.after - cut.before;
        candidates.retain(|cut| cut.after >= CLIPPED_PX && growth(cut) >= LEAST_GROWTH_PX);
        let worst = candidates
            .into_iter()
            .reduce(|worst, next| if growth(&next) > growth(&worst) { next } else { worst })?;
        Some(Self {
            text: worst.sample.sample.text.to_string(),
            config: worst.row.spec.to_string(),
            old_overflow_px: worst.before,
            overflow_px: worst.after,
            affects: describe([worst.row]).into_iter().next().unwrap_or_default(),
        })
    }

    pub fn in_words(&self) -> String {
        let Self { old_overflow_px, overflow_px, affects, .. } = self;
        format!(
            "A set line height then cuts more: \"{}\" loses {overflow_px:.1} px, not {old_overflow_px:.1}, in {affects}",
            words::shortened(&self.text, 40)
        )
    }
}
