//! The files of a project, and the warnings about those that cannot be read.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

use crate::support::error::{Error, Result};
use crate::support::limits;
use crate::support::paths::{folder_to_open, plain};
use crate::support::source::Source;

pub(super) const SETTINGS: [&str; 2] = ["settings.gradle", "settings.gradle.kts"];
pub(super) const BUILD_SCRIPTS: [&str; 2] = ["build.gradle", "build.gradle.kts"];
/// Build output, dependencies, and the other platforms' copies.
const SKIPPED: [&str; 5] = ["build", "node_modules", "Pods", "ios", "macos"];

pub(super) struct Tree {
    /// The folder that was named. All paths start as it does.
    pub folder: PathBuf,
    files: BTreeSet<PathBuf>,
    notices: Mutex<BTreeSet<String>>,
}

fn holds(folder: &Path, names: &[&str]) -> bool {
    names.iter().any(|name| folder.join(name).is_file())
}

/// The project that a font file lies in, if it lies where apps keep their fonts.
pub(crate) fn project_around(font: &Path) -> Option<&Path> {
    let is_kept =
        font.iter().any(|part| ["res", "assets", "composeResources"].iter().any(|it| part == *it));
    let is_project = |folder: &&Path| holds(folder, &SETTINGS) || holds(folder, &["pubspec.yaml"]);
    let nearest = font.ancestors().skip(1).filter(|_| is_kept).find(is_project)?;
    let wrapper = nearest
        .parent()
        .filter(|it| nearest.ends_with("android") && holds(it, &["package.json", "pubspec.yaml"]));
    Some(wrapper.unwrap_or(nearest))
}

impl Tree {
    pub fn read(folder: &Path) -> Result<Self> {
        folder.read_dir().map_err(|error| Error::io("read the app in", folder, &error))?;
        // A module is built with what its project holds.
        let is_module = holds(folder, &BUILD_SCRIPTS) && !holds(folder, &SETTINGS);
        let above = || match folder.file_name() {
            Some(_) => folder_to_open(folder).to_owned(),
            None => folder.join(".."),
        };
        let root =
            is_module.then(above).filter(|it| holds(it, &SETTINGS)).unwrap_or(folder.to_owned());
        let mut tree =
            Self { folder: shown(folder), files: BTreeSet::new(), notices: Mutex::default() };
        let mut walk = ignore::WalkBuilder::new(root);
        walk.follow_links(true)
            .git_ignore(false)
            .git_global(false)
            .git_exclude(false)
            .ignore(false);
        // Below src/, `build` is the name of a package.
        walk.filter_entry(|entry| {
            let is_source =
                || entry.path().iter().rev().take(entry.depth()).any(|part| part == "src");
            entry.depth() == 0
                || !SKIPPED.iter().any(|name| entry.file_name() == *name)
                || is_source()
        });
        for entry in walk.build() {
            match entry {
                Ok(entry) if entry.file_type().is_some_and(|it| it.is_file()) => {
                    _ = tree.files.insert(shown(entry.path()))
                }
                Ok(_) => {}
                Err(error) => tree.warn(format!("part of the app was not read: {error}")),
            }
            if tree.files.len() > limits::APP_FILES {
                let (folder, limit) = (folder.display(), limits::APP_FILES);
                return Err(Error::new(format!("{folder} is over the limit of {limit} files"))
                    .help("name the app's own folder"));
            }
        }
        Ok(tree)
    }

    pub fn under<'a>(&'a self, folder: &Path) -> impl Iterator<Item = &'a Path> + use<'a> {
        let folder = folder.to_owned();
        let from = self.files.range(folder.clone()..).map(PathBuf::as_path);
        from.take_while(move |path| path.starts_with(&folder))
    }

    /// The files with one of `names`, the shallowest first.
    pub fn named(&self, names: &[&str]) -> Vec<&Path> {
        let is_named = |path: &&PathBuf| {
            path.file_name().is_some_and(|it| names.iter().any(|name| it == *name))
        };
        let mut found: Vec<&Path> =
            self.files.iter().filter(is_named).map(PathBuf::as_path).collect();
        found.sort_by_key(|path| path.iter().count());
        found
    }

    pub fn has(&self, path: &Path) -> bool {
        self.files.contains(path)
    }

    /// The Gradle project that holds `folder`.
    pub fn gradle_root<'a>(&self, folder: &'a Path) -> &'a Path {
        let is_root = |it: &&Path| SETTINGS.iter().any(|name| self.has(&it.join(name)));
        folder.ancestors().find(is_root).unwrap_or(Path::new(""))
    }

    /// `None` for a file that is not there, or that cannot be read, which is a warning.
    pub fn source(&self, path: &Path) -> Option<Arc<Source>> {
        self.or_warn(self.has(path).then(|| Source::read(path))?).map(Arc::new)
    }

    /// Source code, in which only ASCII is looked for.
    pub fn code(&self, path: &Path) -> String {
        let bytes = path
            .metadata()
            .ok()
            .filter(|it| it.len() <= limits::SOURCE_BYTES)
            .and_then(|_| std::fs::read(path).ok());
        String::from_utf8_lossy(&bytes.unwrap_or_default()).into_owned()
    }

    pub fn or_warn<T>(&self, result: Result<T>) -> Option<T> {
        result.map_err(|error| self.warn(error.as_notice())).ok()
    }

    pub fn warn(&self, notice: String) {
        self.notices.lock().unwrap_or_else(PoisonError::into_inner).insert(notice);
    }

    pub fn into_notices(self) -> Vec<String> {
        self.notices.into_inner().unwrap_or_else(PoisonError::into_inner).into_iter().collect()
    }
}

/// Without `./`, so that the current folder is the empty path, which every relative path starts with.
fn shown(path: &Path) -> PathBuf {
    Some(plain(path)).filter(|it| it != Path::new(".")).unwrap_or_default()
}

pub(super) fn folder_of(path: &Path) -> &Path {
    path.parent().unwrap_or(Path::new(""))
}

/// `written` from `folder`, with `.` and `..` worked out.
pub(super) fn joined(folder: &Path, written: &str) -> PathBuf {
    written.split(['/', '\\']).fold(folder.to_owned(), |mut path, part| {
        match part {
            "" | "." => {}
            ".." if path.file_name().is_some() => _ = path.pop(),
            _ => path.push(part),
        }
        path
    })
}
