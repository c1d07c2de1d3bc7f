//! Gives each family of a report its verdicts, its limits and its plan.

use std::collections::BTreeMap;
use std::path::Path;

use rayon::prelude::*;

use super::family_report::{Changes, FamilyReport, PlanReport, StyleChanges};
use super::report::{FontInfo, Report};
use crate::advice::Remedy;
use crate::explain::{Measurement, Specimen, field_changes};
use crate::family::{Limits, Verdicts};
use crate::font::{Location, VerticalMetrics};
use crate::input::{guarded, open_face};
use crate::plan::{Decision, Goals, Price, Source, Wants, Wish, solve, source_names};
use crate::rules::{Finding, Repair};
use crate::support::edges::Edge;
use crate::text::Language;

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
    let checklist = &linter.checklist;
    Some(Wish { metrics: &font.metrics, portrait, checklist, text: &portrait.own, wants })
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
            plan: plan(&report, fonts, wishes),
            id: first.family_id,
            limits,
        })
    };
    let families = wishes(&report).par_iter().with_max_len(1).filter_map(judge).collect();
    report.families = families;
    report.summary.families = Some(report.families.len()).filter(|&count| count > 0);
    report
}

fn plan(report: &Report, fonts: &[&FontInfo], wishes: &[Wish]) -> Option<PlanReport> {
    let decisions = solve(wishes, Goals::FIT);
    let changed = |(font, decision): (&&FontInfo, &Decision)| {
        let changes = field_changes(&font.metrics, &decision.metrics).into_iter();
        let changes = changes.map(|(field, _, new)| (field, new)).collect();
        StyleChanges { path: font.path.clone(), face: font.face, changes }
    };
    let mut styles: Vec<StyleChanges> = fonts.iter().zip(&decisions).map(changed).collect();
    let (mut changes, mut values_differ) = (Changes::new(), false);
    // Values in different units cannot be compared, so the summary is of one unit's styles.
    let upems = fonts.iter().zip(&styles).filter(|(_, style)| !style.changes.is_empty());
    let upem = upems.map(|(font, _)| font.metrics.upem).next()?;
    let alike = fonts.iter().zip(&styles).filter(|(font, _)| font.metrics.upem == upem);
    for (&field, &value) in alike.flat_map(|(_, style)| &style.changes) {
        let known = changes.entry(field).or_insert(value);
        values_differ |= *known != value;
        *known = std::cmp::max_by_key(*known, value, |it| it.abs());
    }
    let are_alike = styles.iter().all(|style| style.changes == changes);
    styles.retain(|style| !are_alike && !style.changes.is_empty());
    let safe = solve(wishes, Goals(&[]));
    (!changes.is_empty()).then(|| PlanReport {
        glyphs: source_names(&changes, Source::Glyphs),
        ufo: source_names(&changes, Source::Ufo),
        changes,
        safe: safe.iter().zip(&decisions).all(|(safe, all)| safe.metrics == all.metrics),
        price: Price::of(wishes, &decisions, Goals::FIT),
        fonts: styles,
        values_differ,
        upem: fonts.iter().any(|font| font.metrics.upem != upem).then_some(upem),
        pictures: pictures(report, fonts, &decisions),
    })
}

/// The worst cut at each edge that the plan is for, before and after it.
fn pictures(
    report: &Report,
    fonts: &[&FontInfo],
    decisions: &[Decision],
) -> BTreeMap<Edge, [Measurement; 2]> {
    let cuts = fonts.iter().zip(decisions).flat_map(|(&font, decision)| {
        let is_planned_for = move |finding: &&Finding| {
            let rule = font.linter.as_ref().and_then(|linter| linter.checker.rule(&finding.rule));
            finding.picture.is_some()
                && rule.is_some_and(|rule| rule.file.fix == Some(Repair::Widen))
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
