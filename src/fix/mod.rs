//! Findings in, repaired fonts out.

mod decide;
mod exposed;
mod write;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rayon::prelude::*;

use crate::compare::Shift;
use crate::font::VerticalMetrics;
use crate::input::{Origin, Target};
use crate::plan::Terms;
use crate::rules::Finding;
use crate::scan::{FamilyId, Job, lint};
use crate::support::error::{Error, Result};
use crate::support::paths::Real;

#[derive(Clone, Copy)]
pub(crate) enum Destination<'a> {
    /// Only say what would change.
    Nowhere,
    Folder(&'a Path),
    InPlace,
}

/// What changes in one face.
pub(crate) struct FaceChange {
    pub face: u32,
    /// Each field with its old and its new value.
    pub fields: Vec<(&'static str, i32, i32)>,
    pub shifts: Vec<Shift>,
    pub old: VerticalMetrics,
    pub new: VerticalMetrics,
    /// Sentences on what its family's plan costs.
    pub costs: Vec<String>,
}

/// What happened to one font file.
#[derive(Default)]
pub(crate) struct Outcome {
    pub path: Arc<str>,
    /// `None` for a file that gave no font, and for a collection.
    pub family: Option<(FamilyId, String)>,
    pub is_collection: bool,
    pub changes: Vec<FaceChange>,
    /// Why changes that it needs were not made.
    pub refusal: Option<String>,
    /// For each goal that was not met, why.
    pub unmet: Vec<String>,
    pub notices: Vec<String>,
    /// The findings that fail a run and are still there afterwards.
    pub remaining: Vec<Finding>,
    /// `--unsafe-fixes` would change more.
    pub has_unsafe_fixes: bool,
}

/// Returns what happened to each file, and the warnings of the lint.
pub(crate) fn fix(
    mut jobs: Vec<Job>,
    siblings: &[Target],
    destination: Destination,
    terms: Terms,
    done: &(dyn Fn() + Sync),
) -> Result<(Vec<Outcome>, Vec<String>)> {
    jobs.retain(|job| job.target.origin != Origin::Resource);
    if let Destination::Folder(folder) = destination {
        check_collisions(&jobs, folder)?;
    }
    let report = lint(&jobs, siblings, done).unless_failed()?;
    let plans = decide::decide(&report, terms);
    let outcomes =
        jobs.par_iter().flat_map_iter(|job| write::repair(job, &report, &plans, destination));
    Ok((outcomes.collect(), report.notices.clone()))
}

/// Two fonts must not be written to one place, nor one over an input or through a link.
fn check_collisions(jobs: &[Job], folder: &Path) -> Result<()> {
    let sources: BTreeMap<PathBuf, &Path> = jobs
        .iter()
        .filter_map(|job| Some((job.target.path.real().ok()?, &*job.target.path)))
        .collect();
    let mut taken = BTreeMap::new();
    for Job { target, .. } in jobs {
        let to = folder.join(&target.relative);
        let (from, shown) = (target.path.display(), to.display());
        if let Some(first) = taken.insert(&target.relative, &target.path) {
            return Err(Error::new(format!(
                "{} and {from} would both be written to {shown}",
                first.display()
            ))
            .help("name a folder that holds both, or fix them one at a time"));
        }
        if let Some(source) = to.real().ok().and_then(|to| sources.get(&to)) {
            return Err(Error::new(format!(
                "writing {shown} would overwrite the input {}",
                source.display()
            ))
            .help("choose another --output-dir, or use --in-place"));
        }
        if to.is_symlink() {
            return Err(Error::new(format!("{shown} is a symlink, and its target would be lost"))
                .help("remove the link, or choose another --output-dir"));
        }
    }
    Ok(())
}
