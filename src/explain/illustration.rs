//! Pictures of faults that cut nothing.

use serde::Deserialize;

use super::measurement::Measurement;
use super::specimen::Specimen;
use crate::android::Row;
use crate::font::Location;
use crate::search::{Body, Inspection};
use crate::support::edges::Edge;

/// What a rule asks to have drawn, in its worst config or else in the default TextView.
#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
pub(crate) enum Illustration {
    /// Letters, with their middle and that of their box.
    Centering,
    /// The tallest and the deepest sample, with the ascent and the descent.
    Padding,
}

impl Illustration {
    pub fn draw(self, inspection: &Inspection, row: Option<&Row>) -> Option<Measurement> {
        let extremes = || Edge::BOTH.map(|edge| inspection.extremes(Body::Text).furthest(edge));
        let (text, language) = match self {
            Self::Centering => {
                let letters = inspection.letters()?;
                (format!("{0} {0}", letters.example), letters.language)
            }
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
        let config = row.map_or(&inspection.checklist.text_view, |row| &row.config);
        let mut drawn = specimen.measure(config, true);
        let (line, metrics) = (*drawn.lines.first()?, drawn.font_metrics);
        drawn.guides = match self {
            Self::Centering => vec![
                (drawn.height / 2.0, "middle of the box"),
                (line.ink_top.midpoint(line.ink_bottom), "middle of the letters"),
            ],
            Self::Padding => vec![
                (line.baseline + f64::from(metrics.ascent), "ascent"),
                (line.baseline + f64::from(metrics.descent), "descent"),
            ],
        };
        Some(drawn)
    }
}
