//! What other fonts do to a font's line: the named fallbacks, or else the system's Roboto.

use super::{Probes, Subject, TextSource};
use crate::android::TextLine;
use crate::android::config::Entry;
use crate::font::{Face, LineMetrics, VerticalMetrics};
use crate::support::units::{Edge, UnitSpan};

impl Subject<'_> {
    pub fn has_latin(face: &Face) -> bool {
        ('A'..='Z').chain('a'..='z').any(|c| face.covers(c))
    }

    /// Where no font of the stack has Latin, the system draws it in Roboto. The figures are those
    /// of Roboto 2.138: of its ASCII letters and digits, f is the tallest and j the deepest.
    pub(super) fn latin_in_roboto(&self) -> Probes {
        if self.faces.iter().any(|face| Self::has_latin(face)) {
            return Probes::default();
        }
        let hhea = Some(LineMetrics { ascender: 1900, descender: -500, line_gap: 0 });
        let roboto = VerticalMetrics {
            upem: 2048,
            y_max: 2163,
            y_min: -555,
            hhea,
            ..VerticalMetrics::default()
        };
        let ink = UnitSpan { top: 1557.0, bottom: -437.0 }.in_em(roboto.upem);
        let line = TextLine { fonts: 0b10, ink: Some(ink), unshaped: ink, ..TextLine::default() };
        Probes::of_line(vec![self.face.metrics.clone(), roboto], line)
    }

    /// The most that a fallback font moves the baseline and grows the line in the config, in pixels.
    pub fn fallback_shift(&self, entry: &Entry) -> Option<(f64, f64)> {
        let (probes, recipe) = (self.probes(TextSource::Fallback), self.request.recipe(entry)?);
        let shifts =
            Edge::BOTH.into_iter().flat_map(|edge| probes.shown(recipe, edge)).map(|probe| {
                // The same ink in both, so that only the fonts' metrics count.
                let (with, alone) = (
                    probes.lay_out(recipe, probe),
                    recipe.lay_out(probes.stack(probe), &[TextLine { fonts: 1, ..probe.line }]),
                );
                (
                    (with.baseline(Edge::Top) - alone.baseline(Edge::Top)).abs(),
                    with.height - alone.height,
                )
            });
        Some(shifts.fold((0.0, 0.0), |most, next| (next.0.max(most.0), next.1.max(most.1))))
    }
}
