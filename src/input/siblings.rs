//! The fonts around a named file. A pre-commit hook is given only the files that changed, but their
//! families are larger.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use rustc_hash::FxHashSet;
use walkdir::{DirEntry, WalkDir};

use super::discover::{Origin, Target};
use super::home::{home_folder, sorts_a_family};
use super::names::{has_font_extension, is_apple_double};
use crate::support::paths::{Real, folder_to_open, plain};

/// The other fonts in the home folders of named files, and in their folders for styles and formats.
pub(crate) fn siblings(targets: &[Target]) -> Vec<Target> {
    let is_named_font =
        |target: &&Target| target.origin == Origin::Named && has_font_extension(&target.path);
    let mut homes: BTreeMap<&Path, Vec<&Target>> = BTreeMap::new();
    for target in targets.iter().filter(is_named_font) {
        homes.entry(home_folder(&target.folder, &target.path)).or_default().push(target);
    }
    let checked: FxHashSet<_> =
        targets.iter().map(|target| (&*target.folder, target.path.file_name())).collect();
    let mut found: Vec<Target> =
        homes.iter().flat_map(|(home, named)| fonts_at_home(home, named)).collect();
    found.retain(|font| !checked.contains(&(&*font.folder, font.path.file_name())));
    found
}

fn fonts_at_home(home: &Path, named: &[&Target]) -> Vec<Target> {
    let Some(written) = named.first().map(|first| as_written(home, first)) else {
        return Vec::new();
    };
    let may_hold_family = |entry: &DirEntry| {
        !entry.file_type().is_dir()
            || named.iter().any(|target| sorts_a_family(entry.path(), &target.path))
    };
    let entries = WalkDir::new(home).min_depth(1).into_iter().filter_entry(may_hold_family);
    let files = entries.flatten().map(DirEntry::into_path);
    let sibling = |file: PathBuf| {
        let relative = file.strip_prefix(home).ok()?.to_owned();
        Some(Target {
            path: plain(&written.join(&relative)),
            relative,
            origin: Origin::Walked,
            folder: file.parent()?.to_owned(),
            root: None,
        })
    };
    let fonts = files.filter(|file| has_font_extension(file) && !is_apple_double(file));
    fonts.filter_map(sibling).collect()
}

/// The real folder `home`, which holds `target`, in the terms of the path that the user wrote.
fn as_written(home: &Path, target: &Target) -> PathBuf {
    let mut written = folder_to_open(&target.path).to_owned();
    for _ in target.folder.ancestors().take_while(|folder| *folder != home) {
        written = match written.file_name() {
            Some(_) => folder_to_open(&written).to_owned(),
            None => written.join(".."),
        };
    }
    // A symlink on the way leads elsewhere.
    if written.real().is_ok_and(|real| real == home) { written } else { home.to_owned() }
}
