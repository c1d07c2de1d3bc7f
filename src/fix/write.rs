//! Carries out the plans for one file: rewrites it, lints the result, and only then writes it.

use std::io::Write;

use super::decide::{Planned, Plans};
use super::exposed::exposed;
use super::{Destination, FaceChange, Outcome};
use crate::compare::{Build, shifts};
use crate::explain::field_changes;
use crate::font::{Container, Face, FontFile, Unreadable, VerticalMetrics, rewrite};
use crate::input::{Item, guarded, items};
use crate::rules::{Finding, Severity};
use crate::scan::{Job, Report, lint_in_memory};
use crate::support::atomic;

/// Why a font is left as it is.
struct Refusal(String);

impl From<Unreadable> for Refusal {
    fn from(Unreadable(cause): Unreadable) -> Self {
        Self(cause)
    }
}

/// One outcome for a font file, and one for each font of an archive.
pub(super) fn repair(
    job: &Job,
    report: &Report,
    plans: &Plans,
    destination: Destination,
) -> Vec<Outcome> {
    let results = items(&job.target, |item| {
        let before = report.findings_in(&item.path);
        let remaining = before.iter().filter(|finding| finding.fails).cloned().collect();
        let is_collection = report.font(&item.path, 1).is_some();
        let font = report.font(&item.path, 0).filter(|_| !is_collection);
        let family = font.map(|font| (font.family_id, font.family.clone()));
        let mut outcome =
            Outcome { path: item.path.as_str().into(), family, remaining, ..Outcome::default() };
        let (is_entry, is_readable) = (item.entry.is_some(), item.bytes.is_ok());
        let repaired = guarded(|| Ok(repaired(job, item, before, plans, &mut outcome)))
            .unwrap_or_else(|cause| Err(cause.into()));
        if is_entry && repaired.is_ok() && matches!(destination, Destination::Folder(_)) {
            outcome.notices.push("it needs no change, and is not copied out of its archive".into());
        }
        if let Err(cause) = &repaired {
            (outcome.refusal, outcome.changes) = (Some(cause.0.clone()), Vec::new());
        }
        (outcome, repaired.ok().flatten(), is_readable && !is_entry)
    });
    let deliver = |(mut outcome, repaired, is_file): (Outcome, Option<Vec<u8>>, bool)| {
        let (from, permissions) =
            (&job.target.path, job.target.path.metadata().ok().map(|file| file.permissions()));
        let fill = |out: &mut dyn Write| match &repaired {
            Some(bytes) => out.write_all(bytes),
            None => std::io::copy(&mut std::fs::File::open(from)?, out).map(drop),
        };
        let written = match destination {
            Destination::Folder(folder) if is_file => {
                atomic::write(&folder.join(&job.target.relative), permissions, fill)
            }
            Destination::InPlace if repaired.is_some() => atomic::write(from, permissions, fill),
            _ => Ok(()),
        };
        if let Err(error) = written {
            (outcome.refusal, outcome.changes) = (Some(error.to_string()), Vec::new());
        }
        outcome
    };
    results.into_iter().map(deliver).collect()
}

/// The new file, or `None` when nothing changes.
fn repaired(
    job: &Job,
    item: Item,
    before: &[Finding],
    plans: &Plans,
    outcome: &mut Outcome,
) -> Result<Option<Vec<u8>>, Refusal> {
    let file = FontFile::open(item.bytes?)?;
    let faces =
        (0..file.face_count).map(|index| file.face(index)).collect::<Result<Vec<Face>, _>>()?;
    outcome.is_collection = faces.len() > 1;
    let mut wanted: Vec<(&Face, &VerticalMetrics)> = Vec::new();
    for face in &faces {
        let plan = plans
            .get(&(item.path.as_str(), face.index))
            .ok_or_else(|| Refusal("it could not be checked".into()))?;
        let (decision, change) = (&plan.decision, change(job, face, plan));
        outcome.has_unsafe_fixes |= decision.has_unsafe_fixes;
        outcome.notices.extend(decision.notices.iter().cloned());
        outcome.unmet.extend(decision.unmet.iter().cloned());
        outcome.changes.extend(change);
        wanted.push((face, &decision.metrics));
    }
    outcome.notices.dedup();
    outcome.unmet.dedup();
    if outcome.changes.is_empty() {
        return Ok(None);
    }
    check_writable(&file, item.entry.is_some())?;
    let rewritten = rewrite(&file, &wanted)?;
    let after = lint_in_memory(vec![(item.path.clone(), rewritten.bytes.clone())], &job.linter);
    check_result(before, &after, faces.len())?;
    outcome.remaining = after.findings.into_iter().filter(|finding| finding.fails).collect();
    outcome.notices.extend(wanted.iter().filter_map(|(face, planned)| exposed(face, planned)));
    if rewritten.dropped_signature {
        outcome
            .notices
            .push("its digital signature (DSIG) would no longer hold, and is dropped".into());
    }
    if faces.iter().any(Face::reserves_its_name) {
        let notice = "its licence names a Reserved Font Name: \
            a changed font needs another name before you distribute it";
        outcome.notices.push(notice.into());
    }
    Ok(Some(rewritten.bytes))
}

fn change(job: &Job, face: &Face, plan: &Planned) -> Option<FaceChange> {
    let planned = &plan.decision.metrics;
    let fields = field_changes(&face.metrics, planned);
    let build = |metrics| Build { metrics, base: face.base_records() };
    (!fields.is_empty()).then(|| FaceChange {
        face: face.index,
        fields,
        costs: plan.costs.clone(),
        old: face.metrics.clone(),
        new: planned.clone(),
        shifts: shifts(&job.linter.checklist.matrix, build(&face.metrics), build(planned)),
    })
}

fn check_writable(file: &FontFile, is_in_archive: bool) -> Result<(), Refusal> {
    if is_in_archive {
        return Err(Refusal(
            "it is inside an archive: fix the font that the archive is built from".into(),
        ));
    }
    if file.container != Container::Sfnt {
        return Err(Refusal(format!(
            "droidlint cannot write {}: fix the TTF or OTF and compress it again",
            file.container.title()
        )));
    }
    Ok(())
}

fn check_result(before: &[Finding], after: &Report, faces: usize) -> Result<(), Refusal> {
    let is_new_error = |finding: &&Finding| {
        let was_known =
            |old: &Finding| old.key() == finding.key() && old.severity == Severity::Error;
        finding.severity == Severity::Error && !before.iter().any(was_known)
    };
    if let Some(finding) = after.findings.iter().find(is_new_error) {
        return Err(Refusal(format!(
            "the result would have a new error ({}: {})",
            finding.rule, finding.message
        )));
    }
    if after.fonts.len() != faces {
        return Err(Refusal("the result could not be read back".into()));
    }
    Ok(())
}
