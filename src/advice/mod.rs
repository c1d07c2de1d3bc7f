//! How to make a finding go away, in the app or in the font. Every piece of advice is found by
//! changing the config or the metrics and running the model again.

mod app;
mod change;
mod font;
mod knob;
mod least;
mod screen;
mod syntax;
mod widening;

use serde::Deserialize;

use crate::android::{Config, Device, Row, Typesetter};
use crate::explain::Evidence;
use crate::search::Inspection;
use crate::support::edges::AnyEdge;

pub(crate) use app::room as app_room;
pub use change::Advice;
pub(crate) use change::{app_words, app_words_by_stack, font_words};
pub(crate) use least::least;
pub(crate) use widening::{MOST_UNITS, Widening};

/// The kind of advice that a rule asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
pub(crate) enum Remedy {
    /// Room for the clipped text.
    Room,
    /// Lines that do not touch.
    Spacing,
    /// Text in the middle of its view.
    Centering,
}

/// `rows` are the configs of the finding, worst first.
pub(crate) fn advise(
    remedy: Remedy,
    inspection: &Inspection,
    evidence: Option<Evidence>,
    rows: &[&Row],
    place: Option<AnyEdge>,
) -> Vec<Advice> {
    let edge = place.and_then(AnyEdge::vertical);
    match (remedy, evidence.and_then(Evidence::body), edge) {
        (Remedy::Room, Some(body), Some(edge)) => {
            let extremes = inspection.extremes(body);
            let excess =
                |_: &Config, typesetter: &Typesetter, edge| extremes.excess(typesetter, edge);
            let in_app = app::room(inspection.face, &excess, rows, edge);
            [in_app, font::room(inspection, extremes, rows, edge)].concat()
        }
        (Remedy::Room, _, Some(edge)) if evidence == Some(Evidence::System) => {
            let excess = |config: &Config, typesetter: &Typesetter, edge| {
                inspection
                    .system_text(Device::of(config))
                    .map_or(f64::NEG_INFINITY, |text| text.all.excess(typesetter, edge))
            };
            app::room(inspection.face, &excess, rows, edge)
        }
        (Remedy::Room, ..) => place
            .and_then(AnyEdge::side)
            .map(|side| app::side_room(inspection, rows, side))
            .unwrap_or_default(),
        (Remedy::Spacing, ..) => {
            [app::spacing(inspection.collisions(), rows), font::spacing(inspection, rows)].concat()
        }
        (Remedy::Centering, ..) => {
            let in_font = font::centering(inspection, rows).unwrap_or_default();
            app::centering(inspection, rows).into_iter().chain(in_font).collect()
        }
    }
}
