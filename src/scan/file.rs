//! Lints one file, face by face.

use std::sync::Arc;

use super::partial::PartialReport;
use super::provenance::Whereabouts;
use super::uncovered::Uncovered;
use super::{FontInfo, Job, families};
use crate::facts::{Context, FileFacts};
use crate::family::Portrait;
use crate::font::{Face, FontFile, Unreadable};
use crate::input::{Item, Origin, guarded, items};
use crate::rules::Scope;
use crate::search::Inspection;
use crate::settings::Linter;
use crate::support::paths::{file_name, spelled};

pub(super) fn lint_job(Job { target, linter }: &Job) -> PartialReport {
    let mut partial = PartialReport::default();
    if target.origin == Origin::Resource {
        let file = file_facts(spelled(&target.path), true);
        partial.gather(
            linter
                .checker
                .check(&[Scope::File], Context { file: Some(&file), ..Context::default() }),
            linter,
            &file.path.as_str().into(),
            0,
        );
        return partial;
    }
    let partials = items(target, |item| {
        // In an archive the names are compiled, and no longer Gradle's business.
        let in_res_font = item.entry.is_none() && target.in_res_font();
        let whereabouts = Whereabouts::of(target, &item);
        lint_item(item, &whereabouts, in_res_font, linter)
    });
    if partials.is_empty() {
        partial.notices.push(format!("no fonts found in {}", target.path.display()));
    }
    partials.into_iter().fold(partial, PartialReport::join)
}

fn file_facts(path: String, in_res_font: bool) -> FileFacts {
    let name = file_name(&path);
    FileFacts { path, name, in_res_font, ..FileFacts::default() }
}

pub(super) fn lint_item(
    item: Item,
    whereabouts: &Whereabouts,
    in_res_font: bool,
    linter: &Arc<Linter>,
) -> PartialReport {
    let path: Arc<str> = item.path.as_str().into();
    let mut facts = file_facts(item.path, in_res_font);
    // File rules run once: for the first face that cannot be read, if there is one.
    let (mut partial, failed) = match guarded(|| FontFile::open(item.bytes?)) {
        Err(cause) => (PartialReport::default(), Some((0, cause))),
        Ok(file) => {
            facts.container = file.container;
            lint_faces(&file, |face| lint_face(face, &facts, &path, whereabouts, linter))
        }
    };
    let face = failed.as_ref().map_or(0, |&(face, _)| face);
    facts.error = failed.map(|(_, cause)| cause.0).unwrap_or_default();
    let checked =
        linter.checker.check(&[Scope::File], Context { file: Some(&facts), ..Context::default() });
    // Whichever rules are on, the user must learn that a file was not checked, and why.
    if !facts.error.is_empty() && !checked.findings.iter().any(|finding| finding.tells_read_error) {
        partial.notices.push(format!("{path} was not checked: {}", facts.error));
    }
    partial.gather(checked, linter, &path, face);
    partial
}

/// What the readable faces gave, and the first face that could not be checked.
fn lint_faces(
    file: &FontFile,
    lint: impl Fn(&Face) -> Result<PartialReport, Unreadable>,
) -> (PartialReport, Option<(u32, Unreadable)>) {
    let (mut partial, mut failed) = (PartialReport::default(), None);
    for index in 0..file.face_count {
        // The cost is known only once a face has been checked.
        let mut too_costly = None;
        let linted = guarded(|| {
            let face = file.face(index)?;
            let linted = lint(&face);
            too_costly = file.check_cost(&face).err();
            linted
        });
        match (too_costly, linted) {
            (Some(cause), _) => return (partial, Some((index, cause))),
            (None, Ok(face)) => partial = partial.join(face),
            (None, Err(cause)) => _ = failed.get_or_insert((index, cause)),
        }
    }
    (partial, failed)
}

fn lint_face(
    face: &Face,
    file: &FileFacts,
    path: &Arc<str>,
    whereabouts: &Whereabouts,
    linter: &Arc<Linter>,
) -> Result<PartialReport, Unreadable> {
    let mut partial = PartialReport::default();
    let inspection = Inspection::new(face, &linter.checklist);
    let portrait = linter.judges_families.then(|| Arc::new(Portrait::of(&inspection)));
    let has_limits = portrait.as_ref().is_some_and(|it| it.limits.are_stated(&it.verdicts));
    let context = Context {
        file: Some(file),
        inspection: Some(&inspection),
        has_limits,
        ..Context::default()
    };
    partial.gather(
        linter.checker.check(&[Scope::Font, Scope::Config], context),
        linter,
        path,
        face.index,
    );
    let clipping = if linter.checker.draws { inspection.clipping_by_config() } else { Vec::new() };
    partial.fonts.push(FontInfo {
        linter: Some(linter.clone()),
        clipping,
        portrait,
        ..families::font_info(face, path, whereabouts)
    });
    let axes = face.axes();
    let named = linter.checklist.region.axes().filter(|_| !axes.is_empty());
    partial.axes =
        named.map(|name| (name.into(), axes.iter().any(|it| it.name() == name))).collect();
    partial.uncovered = Uncovered::by(path, &inspection);
    partial
        .notices
        .extend(face.damage()?.map(|cause| format!("{path} was checked in part: {cause}")));
    Ok(partial)
}
