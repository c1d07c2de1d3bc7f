//! Gives each family of a report its verdicts, its limits and its plan.

use rayon::prelude::*;

use super::family_report::FamilyReport;
use super::planning::plan_report;
use super::report::{FontInfo, Report};
use crate::advice::Remedy;
use crate::family::{Limits, Verdicts};
use crate::plan::{Wants, Wish};
use crate::rules::Repair;

/// The styles of each family that were measured, each with what it asks of a plan.
pub(crate) fn wishes(report: &Report) -> Vec<(Vec<&FontInfo>, Vec<Wish<'_>>)> {
    let mut families: indexmap::IndexMap<_, (Vec<_>, Vec<_>)> = Default::default();
    for (font, wish) in report.fonts.iter().filter_map(|font| Some((font, wish(report, font)?))) {
        families.entry(font.family_id).or_default().extend([(font, wish)]);
    }
    families.into_values().collect()
}

fn wish<'a>(report: &'a Report, font: &'a FontInfo) -> Option<Wish<'a>> {
    let (portrait, linter) = (font.portrait.as_deref()?, font.linter.as_ref()?);
    let mut wants = Wants::default();
    for finding in report.findings_of(font) {
        let rule = &linter.checker.rule(&finding.rule)?.file;
        wants.agreed_metrics |= rule.fix == Some(Repair::AgreeMetrics);
        wants.use_typo_metrics |= rule.fix == Some(Repair::UseTypoMetrics);
        wants.room |= rule.fix == Some(Repair::Widen);
        if rule.advice == Some(Remedy::Spacing) {
            let rows = linter.checklist.matrix.rows.iter();
            wants.spacing_in.extend(rows.filter(|row| finding.configs.contains(&row.spec)));
        }
    }
    Some(Wish { metrics: &font.metrics, portrait, checklist: &linter.checklist, wants })
}

pub(super) fn judge(mut report: Report) -> Report {
    let judge = |(fonts, wishes): &(Vec<&FontInfo>, Vec<Wish>)| {
        let (first, portraits) = (fonts.first()?, wishes.iter().map(|wish| wish.portrait));
        let limits = portraits.clone().fold(Limits::default(), |all, it| all.join(&it.limits));
        let mut paths: Vec<_> = fonts.iter().map(|font| font.path.clone()).collect();
        paths.dedup();
        Some(FamilyReport {
            name: first.family.clone(),
            paths,
            stacks: portraits.fold(Verdicts::default(), |all, it| all.join(&it.verdicts)),
            line_height: limits.line_heights(),
            needs_font_padding: limits.needing_padding().flatten().map(|it| it.tag).collect(),
            plan: plan_report(&report, fonts, wishes),
            id: first.family_id,
            limits,
        })
    };
    let families = wishes(&report).par_iter().with_max_len(1).filter_map(judge).collect();
    report.families = families;
    report.summary.families = Some(report.families.len()).filter(|&count| count > 0);
    report
}
