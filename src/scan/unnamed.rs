//! The styles that a run was not given, as when a hook is handed the one file that changed. They get
//! no findings, but a new line must suit them too.

use std::collections::BTreeMap;
use std::path::{Component, Path};
use std::sync::Arc;

use super::report::{FamilyId, FontInfo, Report};
use super::unit::Unit;
use crate::advice::Advice;
use crate::rules::{Finding, Repair};
use crate::settings::Linter;
use crate::support::paths::{common_place, folders_of};

/// For each family that needs a plan, what its named styles were checked with.
pub(super) fn linters_for_plans(named: &[Unit]) -> BTreeMap<FamilyId, Arc<Linter>> {
    let mut linters = BTreeMap::new();
    for Unit { partial, linter, .. } in named {
        let Some(linter) = linter.as_ref().filter(|linter| linter.judges_families) else {
            continue;
        };
        let needs_room = |finding| linter.checker.repair_of(finding) == Some(Repair::Widen);
        if partial.findings.iter().any(needs_room) {
            linters.extend(partial.fonts.iter().map(|font| (font.family_id, linter.clone())));
        }
    }
    linters
}

impl Report {
    /// The fonts of a family that the run was not given.
    pub(crate) fn unnamed_styles(&self, family: FamilyId) -> impl Iterator<Item = &FontInfo> {
        let fonts = self.unnamed.iter().flat_map(|unnamed| &unnamed.fonts);
        fonts.filter(move |font| font.family_id == family)
    }

    /// The folder that holds a whole family, if the run was given only a part of it.
    pub(crate) fn folder_of_whole(&self, family: FamilyId) -> Option<&str> {
        let unnamed = self.unnamed_styles(family).next()?;
        let named = self.fonts.iter().filter(|font| font.family_id == family);
        let paths: Vec<&str> =
            named.chain(self.unnamed_styles(family)).map(|font| &*font.path).collect();
        let place = common_place(&paths);
        let is_below = |path: &&str| Path::new(path).is_relative() && !path.starts_with("..");
        if place != "./" || paths.iter().all(is_below) {
            return Some(place);
        }
        // The run started inside the family's folder.
        let is_way_up =
            |folder: &&str| Path::new(folder).components().all(|part| part == Component::ParentDir);
        let ways_up = paths.iter().filter_map(|path| folders_of(path).find(is_way_up));
        Some(
            ways_up
                .max_by_key(|folder| folder.len())
                .unwrap_or(&unnamed.provenance.whereabouts.home),
        )
    }

    /// An ascent that is worked out for one style would part it from its siblings.
    pub(super) fn withdraw_lines_of_single_styles(&mut self) {
        let sets_line = |advice: &Advice| matches!(advice, Advice::Font { field, .. } if !field.starts_with("head."));
        let mut findings: Vec<Finding> = std::mem::take(&mut self.findings);
        for finding in findings.iter_mut().filter(|finding| finding.advice.iter().any(sets_line)) {
            let family = self.font(&finding.path, finding.face).map(|font| font.family_id);
            if let Some(folder) = family.and_then(|family| self.folder_of_whole(family)) {
                finding.replace_font_advice(&format!(
                    "change the ascent and descent only for the whole family, in {folder}"
                ));
            }
        }
        self.findings = findings;
    }
}
