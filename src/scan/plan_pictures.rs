//! Draws the cuts that a plan is for, before and after it.

use std::collections::BTreeMap;
use std::path::Path;

use super::report::{FontInfo, Report};
use crate::explain::{Measurement, Specimen};
use crate::font::{Location, VerticalMetrics};
use crate::input::{guarded, open_face};
use crate::plan::Decision;
use crate::rules::{Finding, Repair};
use crate::support::edges::Edge;
use crate::text::Language;

/// The worst cut at each edge that the plan is for, before and after it.
pub(super) fn pictures(
    report: &Report,
    fonts: &[&FontInfo],
    decisions: &[Decision],
) -> BTreeMap<Edge, [Measurement; 2]> {
    let cuts = fonts.iter().zip(decisions).flat_map(|(&font, decision)| {
        let is_planned_for = move |finding: &&Finding| {
            let repair = font.linter.as_ref().and_then(|linter| linter.checker.repair_of(finding));
            finding.picture.is_some() && repair == Some(Repair::Widen)
        };
        report.findings_of(font).iter().filter(is_planned_for).map(move |it| (it, font, decision))
    });
    let pair = |edge| {
        let cuts = cuts.clone().filter(|(finding, ..)| finding.edge == Some(Edge::into(edge)));
        let (finding, font, decision) =
            cuts.reduce(
                |worst, next| if next.0.overflow_em > worst.0.overflow_em { next } else { worst },
            )?;
        Some((edge, [*finding.picture.clone()?, redrawn(finding, font, &decision.metrics)?]))
    };
    Edge::BOTH.into_iter().filter_map(pair).collect()
}

fn redrawn(finding: &Finding, font: &FontInfo, metrics: &VerticalMetrics) -> Option<Measurement> {
    let checklist = &font.linter.as_ref()?.checklist;
    let mut face = open_face(Path::new(&*font.path), font.face).ok()?;
    face.metrics = metrics.clone();
    let row =
        checklist.matrix.rows.iter().find(|row| finding.configs.first() == Some(&row.spec))?;
    let specimen = Specimen {
        faces: &checklist.faces(&face),
        system: &checklist.system,
        text: finding.text.as_deref()?,
        language: finding.language.as_deref().and_then(Language::find),
        location: &Location::parse(&finding.location_text(), &face.axes()).ok()?,
    };
    guarded(|| Ok(specimen.measure(&row.config, true))).ok()
}
