//! Gives each family of a report its verdicts, its limits and its plan.

use std::cmp::Reverse;

use rayon::prelude::*;

use super::family_report::FamilyReport;
use super::planning::plan_report;
use super::report::Report;
use super::styles::Styles;
use crate::family::{Limits, Verdicts};
use crate::plan::{Goals, Terms};

pub(super) fn judge(mut report: Report) -> Report {
    report.families = judged(&report);
    report.summary.families = Some(report.families.len()).filter(|&count| count > 0);
    report
}

fn judged<'a>(report: &'a Report) -> Vec<FamilyReport> {
    let judge = |mut styles: Styles<'a>| {
        let first = *styles.fonts.first()?;
        let portraits = || styles.wishes.iter().map(|wish| wish.portrait);
        let limits = portraits().fold(Limits::default(), |all, style| all.join(&style.limits));
        let mut paths: Vec<_> = styles.fonts.iter().map(|font| font.path.clone()).collect();
        paths.dedup();
        let stacks = portraits().fold(Verdicts::default(), |all, style| all.join(&style.verdicts));
        let is_shown = styles.wishes.iter().any(|wish| wish.wants.room)
            || first.linter.as_ref().is_none_or(|linter| !linter.is_folded);
        let plan = is_shown.then(|| styles.plan(report, Terms::of(Goals::FIT)));
        Some(FamilyReport {
            name: first.family.clone(),
            paths,
            stacks,
            line_height: limits.line_heights(),
            needs_font_padding: limits
                .needing_padding()
                .flatten()
                .map(|language| language.tag)
                .collect(),
            plan: plan.as_ref().and_then(|plan| plan_report(report, &styles, plan)),
            shortfall: plan.and_then(|plan| plan.shortfall),
            id: first.family_id,
            limits,
        })
    };
    // Threads take the largest families first, so that none is left with one at the end.
    let mut largest_first = Styles::of(report);
    largest_first.sort_by_key(|styles| Reverse(styles.fonts.len()));
    let mut families: Vec<_> = largest_first.into_iter().par_bridge().filter_map(judge).collect();
    families.sort_by_key(|family| family.id);
    families
}
