//! Looks for a finding's cut in the other build. A rule can be quiet there and the text still cut.

use std::path::Path;

use crate::advice::Remedy;
use crate::input::{guarded, open_face};
use crate::rules::{Finding, Rule, Scope};
use crate::scan::{FontInfo, Report};
use crate::search::Inspection;

pub(super) enum Counterpart {
    /// The fault is in one build only.
    Absent,
    /// The same cut, as measured in the other build.
    Cut(Box<Finding>),
    /// The other build is known from a report, in which another rule speaks for this edge.
    Unknown,
}

/// `other` is the font of `finding` in the build of `report`, which has no such finding.
pub(super) fn find(
    finding: &Finding,
    other: &FontInfo,
    report: &Report,
    rules: &[&Rule],
) -> Counterpart {
    let rule = rules.iter().find(|rule| rule.id == finding.rule).map(|rule| &rule.file);
    let Some(rule) = rule else { return Counterpart::Absent };
    let is_cut = rule.scope == Scope::Config && rule.advice == Some(Remedy::Room);
    if is_cut && let Some(measured) = measure(finding, other) {
        return measured.map_or(Counterpart::Absent, |cut| Counterpart::Cut(Box::new(cut)));
    }
    let speaks_for_it = |known: &Finding| {
        known.edge == finding.edge && rule.gives_way_to.iter().any(|id| **id == *known.rule)
    };
    if report.findings_of(other).iter().any(speaks_for_it) {
        Counterpart::Unknown
    } else {
        Counterpart::Absent
    }
}

/// `None` if the font is not at hand.
fn measure(finding: &Finding, font: &FontInfo) -> Option<Option<Finding>> {
    let linter = font.linter.as_ref()?;
    let face = open_face(Path::new(&*font.path), font.face).ok()?;
    let inspection = Inspection::new(&face, &linter.checklist);
    let cut = guarded(|| Ok(linter.checker.same_cut(finding, &inspection))).ok()?;
    Some(cut.map(|cut| Finding { path: font.path.clone(), face: font.face, ..cut }))
}
