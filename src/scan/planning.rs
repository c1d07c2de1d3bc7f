//! Sums up a family's plan for reports: its fields, its steps and their prices.

use super::family_report::{Changes, PlanReport, Step, StepKind, StyleChanges};
use super::plan_pictures::pictures;
use super::report::{FontInfo, Report};
use super::styles::Styles;
use crate::android::describe;
use crate::explain::field_changes;
use crate::font::VerticalMetrics;
use crate::plan::{
    BaseRecord, Decision, DeeperCut, Goals, Plan, Price, Source, Terms, Wish, cutting,
    default_rows, desktop_moves, left_out, solve, solve_without_reflow, source_names,
};
use crate::support::units::rounded;

/// `None` when `plan` changes nothing.
pub(super) fn plan_report(report: &Report, family: &Styles, plan: &Plan) -> Option<PlanReport> {
    let Styles { fonts, wishes, folder } = family;
    let decisions = &plan.decisions;
    let pairs = || wishes.iter().zip(decisions).map(|(old, new)| (old.metrics, &new.metrics));
    // Values in different units cannot be compared, so the summary is of one unit's styles.
    let upem = pairs().find(|(old, new)| old != new).map(|(old, _)| old.upem)?;
    let changes = furthest_changes(pairs(), upem);
    let changed = |(font, decision): (&&FontInfo, &Decision)| StyleChanges {
        path: font.path.clone(),
        face: font.face,
        changes: new_values(&font.metrics, &decision.metrics),
    };
    let mut styles: Vec<StyleChanges> = fonts.iter().zip(decisions).map(changed).collect();
    let values_differ = fonts.iter().zip(&styles).any(|(font, style)| {
        font.metrics.upem == upem
            && style.changes.iter().any(|(field, value)| changes.get(field) != Some(value))
    });
    let are_alike = styles.iter().all(|style| style.changes == changes);
    styles.retain(|style| !are_alike && !style.changes.is_empty());
    let safe = solve(wishes, Terms::of(Goals(&[]))).decisions;
    let without_reflow = solve_without_reflow(wishes);
    let price = Price::of(wishes, plan, Goals::FIT);
    Some(PlanReport {
        glyphs: source_names(&changes, Source::Glyphs),
        ufo: source_names(&changes, Source::Ufo),
        changes,
        safe: safe.iter().zip(decisions).all(|(safe, all)| safe.metrics == all.metrics),
        steps: steps(wishes, [&without_reflow, decisions], upem, price.line_growth),
        base_record: BaseRecord::instead_of(&price, wishes, &without_reflow),
        price,
        desktop: desktop_moves(pairs()),
        cuts_more: DeeperCut::of(wishes, decisions),
        left: plan.shortfall.clone(),
        left_out: left_out(wishes),
        folder: folder.map(Into::into),
        fonts: styles,
        values_differ,
        upem: fonts.iter().any(|font| font.metrics.upem != upem).then_some(upem),
        pictures: pictures(report, fonts, decisions),
    })
}

fn new_values(old: &VerticalMetrics, new: &VerticalMetrics) -> Changes {
    field_changes(old, new).into_iter().map(|(field, _, value)| (field, value)).collect()
}

/// For each field that changes in a style of `upem` units, its new value that is furthest from 0.
fn furthest_changes<'a>(
    pairs: impl Iterator<Item = (&'a VerticalMetrics, &'a VerticalMetrics)>,
    upem: u16,
) -> Changes {
    let mut changes = Changes::new();
    for (old, new) in pairs.filter(|(old, _)| old.upem == upem) {
        for (field, value) in new_values(old, new) {
            let known = changes.entry(field).or_insert(value);
            *known = std::cmp::max_by_key(*known, value, |value| value.abs());
        }
    }
    changes
}

/// What the `head` box alone does, and then what the taller line adds. Either may be missing.
fn steps(wishes: &[Wish], stages: [&[Decision]; 2], upem: u16, line_growth: f64) -> Vec<Step> {
    if !wishes.iter().any(|wish| wish.wants.room) {
        return Vec::new();
    }
    let stored: Vec<&VerticalMetrics> = wishes.iter().map(|wish| wish.metrics).collect();
    let [boxed, whole] = stages
        .map(|decisions| decisions.iter().map(|decision| &decision.metrics).collect::<Vec<_>>());
    let mut cut = cutting(default_rows(wishes), wishes, &stored);

    let mut step = |kind, before: &[&VerticalMetrics], after: &[&VerticalMetrics], line_growth| {
        let pairs = || before.iter().copied().zip(after.iter().copied());
        let still_cut = cutting(cut.clone(), wishes, after);
        let mut cured = std::mem::replace(&mut cut, still_cut);
        cured.retain(|row| cut.iter().all(|left| left.spec != row.spec));
        let box_height =
            |font: &VerticalMetrics| f64::from(font.y_max - font.y_min) / f64::from(font.upem);
        let box_growths = pairs().map(|(old, new)| box_height(new) - box_height(old));
        Step {
            kind,
            changes: furthest_changes(pairs(), upem),
            cures: describe(cured),
            line_growth,
            box_growth_em: rounded(box_growths.fold(0.0, f64::max), 4),
        }
    };
    let mut steps = vec![step(StepKind::HeadBox, &stored, &boxed, 0.0)];
    if line_growth > 0.0 {
        steps.push(step(StepKind::Line, &boxed, &whole, line_growth));
    }
    steps.retain(|step| !step.changes.is_empty());
    steps
}
