//! Finds the files to check under the given paths.

use std::collections::{BTreeMap, BTreeSet};
use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rustc_hash::FxHashMap;
use walkdir::WalkDir;

use super::gitignore::{Git, Ignores};
use super::names::{BUILD_FIRST, has_font_extension, is_apple_double, is_font_source, is_res_font};
use crate::support::error::{Error, Result};
use crate::support::paths::{Real, plain, spelled};
use crate::support::words::{count, io_cause, short_list};

/// Version control and macOS metadata, which hold no fonts of their own.
const METADATA_FOLDERS: [&str; 4] = [".git", ".hg", ".svn", "__MACOSX"];
/// Build output and dependencies.
const SKIPPED_FOLDERS: [&str; 8] =
    [".gradle", ".cxx", ".dart_tool", ".venv", "venv", "build", "node_modules", "Pods"];

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Origin {
    /// On the command line. It may be an archive, and its family may have other files.
    Named,
    Walked,
    /// No font, but in `res/font`, where every name matters.
    Resource,
}

#[derive(Clone, Debug)]
pub(crate) struct Target {
    /// As reports print it.
    pub path: PathBuf,
    /// The path below the argument that led to it; for a named file, its name.
    pub relative: PathBuf,
    pub origin: Origin,
    /// Its folder, with symlinks resolved.
    pub folder: PathBuf,
    /// The folder on the command line that it was found in, with symlinks resolved.
    pub root: Option<Arc<Path>>,
}

impl Target {
    pub fn in_res_font(&self) -> bool {
        is_res_font(&self.folder)
    }
}

fn is_skipped_folder(name: &OsStr) -> bool {
    SKIPPED_FOLDERS.iter().chain(&METADATA_FOLDERS).any(|skipped| name == *skipped)
}

pub(crate) struct Discovery<'a> {
    /// Whether the settings exclude a file or a folder; with `true`, or any folder that it is in.
    pub excludes: &'a mut dyn FnMut(&Path, bool) -> Result<bool>,
    /// Applies exclusions to named files too.
    pub force_exclude: bool,
    pub respect_gitignore: bool,
    /// Whether a file counts once for each of its paths below the arguments.
    pub keeps_links: bool,
}

#[derive(Default)]
pub(crate) struct Found {
    pub targets: Vec<Target>,
    pub notices: Vec<String>,
    /// The font files that were left out because .gitignore lists them.
    pub gitignored: BTreeSet<PathBuf>,
    /// The others that were left out for being in build output or dependencies, each with that folder.
    skipped: BTreeMap<PathBuf, PathBuf>,
    git: Git,
}

impl Found {
    /// Settles what was left out, which another argument may have named after all.
    fn account(&mut self) {
        if self.gitignored.len() + self.skipped.len() > 0 {
            for path in self.targets.iter().map(|target| &target.path) {
                self.gitignored.remove(path);
                self.skipped.remove(path);
            }
        }
        let folders: BTreeSet<_> = self.skipped.values().map(|it| it.to_string_lossy()).collect();
        if !folders.is_empty() {
            self.notices.push(format!(
                "skipped {} in {}: name the folder to check it, or exclude it",
                count(self.skipped.len(), "font file"),
                short_list(&Vec::from_iter(folders), 3)
            ));
        }
        self.notices.sort();
        self.notices.dedup();
    }
}

impl Discovery<'_> {
    /// Each file once, in the order of their paths.
    pub fn find(&mut self, paths: &[PathBuf]) -> Result<Found> {
        let mut found = Found::default();
        for path in paths {
            // A broken symlink exists, and is reported like any font that cannot be read.
            path.symlink_metadata().map_err(|error| Error::io("read", path, &error))?;
            let skipped = || {
                is_apple_double(path) || (path.is_relative() && path.iter().any(is_skipped_folder))
            };
            if self.force_exclude && (skipped() || (self.excludes)(path, true)?) {
                continue;
            }
            if path.is_dir() && !is_font_source(path) {
                self.walk(path, &mut found)?;
            } else {
                // A hook is given every file of res/font that changed, a font family's XML included.
                let is_resource = !has_font_extension(path)
                    && (self.force_exclude || path.extension().is_some_and(|end| end == "xml"))
                    && std::path::absolute(path)
                        .is_ok_and(|it| it.parent().is_some_and(is_res_font));
                let origin = if is_resource { Origin::Resource } else { Origin::Named };
                if !(is_resource && is_ignored_by_aapt(path.file_name().unwrap_or_default())) {
                    found.targets.push(target(path, path.parent().unwrap_or(path), origin));
                }
            }
        }
        found.targets = distinct(found.targets, self.keeps_links);
        found.account();
        Ok(found)
    }

    fn walk(&mut self, root: &Path, found: &mut Found) -> Result<()> {
        let absolute = root.real().map_err(|error| Error::io("read", root, &error))?;
        let absolute: Arc<Path> = absolute.into();
        let mut ignores =
            if self.respect_gitignore { Ignores::above(&absolute) } else { Ignores::default() };
        let (before, mut left_out) = (found.targets.len(), false);
        // The outermost such folders that the walk is in. It goes on there, to count their fonts.
        let (mut ignored, mut skipped) = (None::<PathBuf>, None::<PathBuf>);
        let mut sources = Vec::new();
        let mut entries = WalkDir::new(root).follow_links(true).into_iter();
        while let Some(entry) = entries.next() {
            let (path, is_folder) = match entry {
                Ok(entry) => (entry.path().to_owned(), entry.file_type().is_dir()),
                Err(error) => match (error.path(), error.io_error()) {
                    (Some(path), Some(_)) if !path.is_dir() => (path.to_owned(), false),
                    (Some(path), _)
                        if [&ignored, &skipped]
                            .into_iter()
                            .flatten()
                            .any(|it| path.starts_with(it)) =>
                    {
                        continue;
                    }
                    (Some(path), Some(cause)) => {
                        found.notices.push(format!(
                            "cannot read the folder {}: {}",
                            path.display(),
                            io_cause(cause)
                        ));
                        continue;
                    }
                    // A symlink back to a folder that is being walked holds nothing new.
                    _ => continue,
                },
            };
            let name = path.file_name().unwrap_or_default();
            sources.extend(is_font_source(&path).then(|| spelled(&plain(&path))));
            let full = absolute.join(path.strip_prefix(root).unwrap_or(&path));
            let origin = match full.parent() {
                _ if is_folder || (has_font_extension(&path) && !is_apple_double(&path)) => {
                    Origin::Walked
                }
                Some(folder) if is_res_font(folder) && !is_ignored_by_aapt(name) => {
                    Origin::Resource
                }
                _ => continue,
            };
            for folder in [&mut ignored, &mut skipped] {
                folder.take_if(|folder| !path.starts_with(folder));
            }
            let is_below = path != root;
            let is_ignored = ignored.is_some() || is_below && ignores.list(&full, is_folder);
            let is_metadata = is_folder && METADATA_FOLDERS.iter().any(|known| name == *known);
            // Settings files among dependencies and ignored files are not the user's to answer for.
            let asks_settings = ignored.is_none() && skipped.is_none();
            if is_below && (is_metadata || asks_settings && (self.excludes)(&path, false)?) {
                left_out = true;
                if is_folder {
                    entries.skip_current_dir();
                }
            } else if is_folder {
                ignored = ignored.or(is_ignored.then(|| path.clone()));
                skipped = skipped.or((is_below && is_skipped_folder(name)).then(|| path.clone()));
                if self.respect_gitignore && !is_ignored {
                    ignores.enter(&full);
                }
            } else if is_ignored && !found.git.keeps(&full) {
                left_out = true;
                found.gitignored.extend((origin == Origin::Walked).then(|| plain(&path)));
            } else if let Some(folder) = &skipped {
                left_out = true;
                found
                    .skipped
                    .extend((origin == Origin::Walked).then(|| (plain(&path), plain(folder))));
            } else if asks_settings || !(self.excludes)(&path, true)? {
                let found_in = Some(absolute.clone());
                found.targets.push(Target { root: found_in, ..target(&path, root, origin) });
            }
        }
        if found.targets.iter().skip(before).all(|target| target.origin == Origin::Resource) {
            let unless = if left_out {
                ", outside what is excluded, built or listed in .gitignore"
            } else {
                ""
            };
            sources.sort();
            let only = match &sources[..] {
                [] => String::new(),
                _ => format!(", only sources ({}): {BUILD_FIRST}", short_list(&sources, 2)),
            };
            found.notices.push(format!("no fonts found in {}{unless}{only}", root.display()));
        }
        Ok(())
    }
}

/// The defaults of aapt's `ignoreAssetsPattern`.
fn is_ignored_by_aapt(name: &OsStr) -> bool {
    let name = name.to_string_lossy().to_lowercase();
    name.starts_with('.')
        || name.ends_with('~')
        || name.ends_with(".scc")
        || name == "thumbs.db"
        || name == "picasa.ini"
}

fn target(path: &Path, root: &Path, origin: Origin) -> Target {
    Target {
        path: plain(path),
        relative: path.strip_prefix(root).unwrap_or(path).to_owned(),
        origin,
        folder: PathBuf::new(),
        root: None,
    }
}

/// Fills in each target's folder and keeps one path for each file, the most direct.
fn distinct(targets: Vec<Target>, keeps_links: bool) -> Vec<Target> {
    let mut folders: FxHashMap<PathBuf, (PathBuf, bool)> = FxHashMap::default();
    let mut keyed: Vec<_> = targets
        .into_iter()
        .map(|mut target| {
            let parent = target
                .path
                .parent()
                .filter(|parent| !parent.as_os_str().is_empty())
                .unwrap_or(Path::new("."));
            let (folder, linked) = folders.entry(parent.to_owned()).or_insert_with(|| {
                let real = parent.real().unwrap_or_else(|_| parent.to_owned());
                (real.clone(), std::path::absolute(parent).is_ok_and(|written| written != real))
            });
            target.folder = folder.clone();
            // In res/font a link is a resource of its own, with a name of its own.
            let link = (!target.in_res_font() && target.path.is_symlink())
                .then(|| target.path.real().ok())
                .flatten();
            let indirection = (link.is_some(), *linked, target.origin);
            (
                link.unwrap_or_else(|| folder.join(target.path.file_name().unwrap_or_default()))
                    .into_os_string(),
                indirection,
                target,
            )
        })
        .collect();
    keyed.sort_by(|a, b| (&a.0, a.1, a.2.path.as_os_str()).cmp(&(&b.0, b.1, b.2.path.as_os_str())));
    keyed.dedup_by(|next, kept| {
        next.0 == kept.0 && (!keeps_links || next.2.relative == kept.2.relative)
    });
    let mut targets: Vec<Target> = keyed.into_iter().map(|(.., target)| target).collect();
    targets.sort_by(|a, b| a.path.as_os_str().cmp(b.path.as_os_str()));
    targets.dedup_by(|next, kept| next.path == kept.path);
    targets
}
