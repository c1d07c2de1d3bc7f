//! Lints files in parallel. The report does not depend on the number of threads.

use std::path::Path;
use std::sync::Arc;

use rayon::prelude::*;

use super::file::{lint_item, lint_job};
use super::judge::judge;
use super::partial::PartialReport;
use super::provenance::Whereabouts;
use super::{Report, families};
use crate::input::{Item, Target, is_res_font, within_limit};
use crate::rules::Scope;
use crate::settings::Linter;

/// A file and what to check it with.
pub(crate) struct Job {
    pub target: Target,
    pub linter: Arc<Linter>,
}

/// `siblings` are fonts that are not checked but count towards families. `done` is called after each job.
pub(crate) fn lint(jobs: &[Job], siblings: &[Target], done: &(dyn Fn() + Sync)) -> Report {
    let run = |job: &Job| {
        let mut partial = lint_job(job);
        partial.findings.shrink_to_fit();
        partial.fonts.shrink_to_fit();
        done();
        partial
    };
    // One job at a time, so that a few large fonts cannot end up on one thread.
    let linted = || jobs.par_iter().with_max_len(1).map(run).collect::<Vec<_>>();
    let has_family_rule = jobs
        .iter()
        .any(|job| job.linter.checker.rules().any(|rule| rule.file.scope == Scope::Family));
    let siblings = if has_family_rule { siblings } else { &[] };
    let (partials, peeked) = rayon::join(linted, || families::peek(siblings));
    let mut start = PartialReport::of_settings(jobs.iter().map(|job| &job.linter));
    start.findings.reserve(partials.iter().map(|it| it.findings.len()).sum());
    let partial = partials.into_iter().fold(start, PartialReport::join);
    let siblings = families::describe(siblings, &peeked, &partial.fonts);
    judge(families::check(partial, siblings).finish())
}

/// Lints files that are given as their paths and contents.
pub(crate) fn lint_in_memory(files: Vec<(String, Vec<u8>)>, linter: &Arc<Linter>) -> Report {
    let lint = |(path, bytes): (String, Vec<u8>)| {
        let folder = Path::new(&path).parent().unwrap_or(Path::new("")).to_owned();
        let whereabouts = Whereabouts::of_path(&path);
        lint_item(
            Item { path, entry: None, bytes: within_limit(Arc::new(bytes)) },
            &whereabouts,
            is_res_font(&folder),
            linter,
        )
    };
    let partial =
        files.into_iter().map(lint).fold(PartialReport::of_settings([linter]), PartialReport::join);
    judge(families::check(partial, Vec::new()).finish())
}
