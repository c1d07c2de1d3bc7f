//! Lints files in parallel. The report does not depend on the number of threads.

use std::sync::Arc;

use rayon::prelude::*;

use super::file::lint_input;
use super::judge::judge;
use super::outliers::{UsualReaches, usual_reaches};
use super::partial::PartialReport;
use super::releases::assign_families;
use super::unit::{Input, Unit};
use super::unnamed::linters_for_plans;
use super::{Report, families};
use crate::input::Target;
use crate::rules::Scope;
use crate::settings::Linter;

/// A file and what to check it with.
pub(crate) struct Job {
    pub target: Target,
    pub linter: Arc<Linter>,
}

/// `siblings` are fonts that are not checked but count towards families. `done` is called after each job.
pub(crate) fn lint(jobs: &[Job], siblings: &[Target], done: &(dyn Fn() + Sync)) -> Report {
    let run = |job| {
        let Job { target, linter }: &Job = job;
        let unit = linted(Input::Target(target), linter);
        done();
        unit
    };
    // One job at a time, so that a few large fonts cannot end up on one thread.
    let named = || jobs.par_iter().with_max_len(1).map(run).collect::<Vec<_>>();
    let looks_at_families = jobs.iter().any(|job| {
        job.linter
            .checker
            .rules()
            .any(|rule| rule.file.scope == Scope::Family || rule.shapes_text())
    });
    let siblings = if looks_at_families { siblings } else { &[] };
    let (named, peeked) = rayon::join(named, || families::peek(siblings));
    let siblings = families::describe(siblings, &peeked, &named);
    finish(PartialReport::of_settings(jobs.iter().map(|job| &job.linter)), named, siblings)
}

/// Lints files that are given as their paths and contents.
pub(crate) fn lint_in_memory(files: Vec<(String, Vec<u8>)>, linter: &Arc<Linter>) -> Report {
    let inputs =
        files.into_iter().map(|(path, bytes)| Input::Memory { path, bytes: Arc::new(bytes) });
    let named = inputs.map(|input| linted(input, linter)).collect();
    finish(PartialReport::of_settings([linter]), named, Vec::new())
}

fn linted<'a>(input: Input<'a>, linter: &Arc<Linter>) -> Unit<'a> {
    let partial = lint_input(&input, linter, &UsualReaches::new());
    Unit { input, linter: Some(linter.clone()), partial }
}

/// Lints it with what has been learnt of its family, in which its fonts stay.
fn lint_again(unit: &mut Unit, usual: &UsualReaches) {
    let Some(linter) = &unit.linter else { return };
    let before = std::mem::replace(&mut unit.partial, lint_input(&unit.input, linter, usual)).fonts;
    unit.partial.fonts.retain_mut(|font| {
        let old = before.iter().find(|old| (&old.path, old.face) == (&font.path, font.face));
        old.map(|old| font.family_id = old.family_id).is_some()
    });
}

/// Does what takes a whole family. `start` is what there was to say before any font was read.
fn finish<'a>(mut start: PartialReport, named: Vec<Unit<'a>>, siblings: Vec<Unit<'a>>) -> Report {
    let (named_count, mut units) = (named.len(), named);
    units.extend(siblings);
    assign_families(units.iter_mut().flat_map(|unit| &mut unit.partial.fonts));

    if let (named, siblings @ [_, ..]) = units.split_at_mut(named_count) {
        let linters = linters_for_plans(named);
        siblings.par_iter_mut().for_each(|sibling| {
            let mut fonts = sibling.partial.fonts.iter();
            sibling.linter = fonts.find_map(|font| linters.get(&font.family_id)).cloned();
            lint_again(sibling, &UsualReaches::new());
        });
    }
    let usual = usual_reaches(&units);
    let has_outlier = |unit: &&mut Unit| {
        unit.partial.fonts.iter().any(|font| usual.contains_key(&(font.path.clone(), font.face)))
    };
    let with_outliers: Vec<&mut Unit> = units.iter_mut().filter(has_outlier).collect();
    with_outliers.into_par_iter().for_each(|unit| lint_again(unit, &usual));

    let join = |all: PartialReport, unit: Unit| all.join(unit.partial);
    let unnamed = units.split_off(named_count).into_iter().fold(PartialReport::default(), join);
    start.findings.reserve(units.iter().map(|unit| unit.partial.findings.len()).sum());
    let named = units.into_iter().fold(start, join);
    let mut report = families::check(named, &unnamed.fonts).finish();
    if !unnamed.fonts.is_empty() {
        report.unnamed = Some(Box::new(unnamed.finish()));
        report.withdraw_lines_of_single_styles();
    }
    judge(report)
}
