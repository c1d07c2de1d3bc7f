//! Lints one file, face by face.

use std::sync::Arc;

use super::outliers::UsualReaches;
use super::partial::PartialReport;
use super::provenance::Whereabouts;
use super::uncovered::Uncovered;
use super::unit::Input;
use super::{FontInfo, families};
use crate::facts::{Context, FileFacts};
use crate::family::Portrait;
use crate::font::{Face, FontFile, Unreadable};
use crate::input::{Item, Origin, guarded};
use crate::rules::{Finding, Repair, Scope};
use crate::search::{Inspection, Stray};
use crate::settings::Linter;
use crate::support::edges::Edge;
use crate::support::paths::{file_name, spelled};

/// `usual` is what is known of the fonts' other styles.
pub(super) fn lint_input(
    input: &Input,
    linter: &Arc<Linter>,
    usual: &UsualReaches,
) -> PartialReport {
    let mut partial = PartialReport::default();
    if let Input::Target(target) = input
        && target.origin == Origin::Resource
    {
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
    let partials = input.items(|item, whereabouts| {
        // In an archive the names are compiled, and no longer Gradle's business.
        let in_res_font = item.entry.is_none() && input.in_res_font();
        lint_item(item, whereabouts, in_res_font, linter, usual)
    });
    if let (Input::Target(target), []) = (input, &partials[..]) {
        partial.notices.push(format!("no fonts found in {}", target.path.display()));
    }
    let mut partial = partials.into_iter().fold(partial, PartialReport::join);
    partial.findings.shrink_to_fit();
    partial.fonts.shrink_to_fit();
    partial
}

fn file_facts(path: String, in_res_font: bool) -> FileFacts {
    let name = file_name(&path);
    FileFacts { path, name, in_res_font, ..FileFacts::default() }
}

fn lint_item(
    item: Item,
    whereabouts: &Whereabouts,
    in_res_font: bool,
    linter: &Arc<Linter>,
    usual: &UsualReaches,
) -> PartialReport {
    let path: Arc<str> = item.path.as_str().into();
    let mut facts = file_facts(item.path, in_res_font);
    // File rules run once: for the first face that cannot be read, if there is one.
    let (mut partial, failed) = match guarded(|| FontFile::open(item.bytes?)) {
        Err(cause) => (PartialReport::default(), Some((0, cause))),
        Ok(file) => {
            facts.container = file.container;
            lint_faces(&file, |face| lint_face(face, &facts, &path, whereabouts, linter, usual))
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
    usual: &UsualReaches,
) -> Result<PartialReport, Unreadable> {
    let mut partial = PartialReport::default();
    let mut inspection = Inspection::new(face, &linter.checklist);
    inspection.stray_in_siblings =
        usual.get(&(path.clone(), face.index)).copied().unwrap_or_default();
    let portrait = linter.judges_families.then(|| Portrait::of(&inspection));
    let has_limits =
        portrait.as_ref().is_some_and(|portrait| portrait.limits.are_stated(&portrait.verdicts));
    let context = Context {
        file: Some(file),
        inspection: Some(&inspection),
        has_limits,
        ..Context::default()
    };
    let mut checked = linter.checker.check(&[Scope::Font, Scope::Config], context);
    let left_out = leave_out_strays(&mut checked.findings, &inspection, linter);
    partial.gather(checked, linter, path, face.index);
    let portrait =
        portrait.map(|portrait| Arc::new(portrait.without_strays(&inspection, &left_out)));
    // A variable font has its own locations to compare with.
    let strays = Edge::BOTH.into_iter().filter_map(|edge| {
        let stray = inspection.known_stray(edge).filter(|stray| stray.elsewhere_em.is_none())?;
        Some((edge, stray.extreme.clone()))
    });
    let clipping = if linter.checker.draws { inspection.clipping_by_config() } else { Vec::new() };
    partial.fonts.push(FontInfo {
        linter: Some(linter.clone()),
        clipping,
        portrait,
        strays: strays.collect(),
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

/// The edges at which a rule takes a sample for a slip. No finding then advises making room for it.
fn leave_out_strays(
    findings: &mut [Finding],
    inspection: &Inspection,
    linter: &Linter,
) -> Vec<Edge> {
    let slips = findings
        .iter()
        .filter(|finding| linter.checker.repair_of(finding) == Some(Repair::LeaveOut));
    let mut edges: Vec<Edge> = slips.filter_map(|finding| finding.edge?.vertical()).collect();
    // A bare letter may be a swash, and cutting it in every word would be the worse mistake.
    edges.retain(|&edge| inspection.stray(edge).is_some_and(Stray::has_mark));
    for stray in edges.iter().filter_map(|&edge| inspection.stray(edge)) {
        let text = &stray.extreme.sample.text;
        let shows_it = |finding: &&mut Finding| {
            finding.text.iter().flat_map(|shown| shown.lines()).any(|line| line == text)
        };
        for finding in findings.iter_mut().filter(shows_it) {
            finding.replace_font_advice("first mend the glyph or the anchor that is misplaced");
        }
    }
    edges
}
