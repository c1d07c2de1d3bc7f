//! Pictures of faults that cut nothing.

use serde::Deserialize;

use super::measurement::Measurement;
use super::specimen::Specimen;
use crate::font::Location;
use crate::search::{Body, Inspection};
use crate::support::edges::Edge;

/// What a rule asks to have drawn in the default TextView.
#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
pub(crate) enum Illustration {
    /// Capitals, with their middle and the view's.
    Centering,
    /// The tallest and the deepest sample, with the ascent and the descent.
    Padding,
}

impl Illustration {
    pub fn draw(self, inspection: &Inspection) -> Option<Measurement> {
        let extremes = || Edge::BOTH.map(|edge| inspection.extremes(Body::Text).furthest(edge));
        let (text, language) = match self {
            Self::Centering => ("HH".into(), None),
            Self::Padding => {
                let [tallest, deepest] = extremes();
                let mut texts = vec![&*tallest?.sample.text, &deepest?.sample.text];
                texts.dedup();
                (texts.join(" "), tallest?.sample.language)
            }
        };
        let specimen = Specimen {
            faces: &inspection.faces,
            system: &inspection.checklist.system,
            text: &text,
            language,
            location: &Location::default(),
        };
        let mut drawn = specimen.measure(&inspection.checklist.text_view, true);
        let (line, metrics) = (*drawn.lines.first()?, drawn.font_metrics);
        drawn.guides = match self {
            Self::Centering => vec![
                (drawn.view.top.midpoint(drawn.view.bottom), "middle of the view"),
                (line.ink_top.midpoint(line.ink_bottom), "middle of the capitals"),
            ],
            Self::Padding => vec![
                (line.baseline + f64::from(metrics.ascent), "ascent"),
                (line.baseline + f64::from(metrics.descent), "descent"),
            ],
        };
        Some(drawn)
    }
}
