//! Joins flags and settings files into the settings of each path, and finds the files to check.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::flags::{LintFlags, SettingsFlags};
use crate::input::{Discovery, Target, siblings};
use crate::report::gitignore_hides;
use crate::rules::Rule;
use crate::scan::Job;
use crate::settings::{
    FILE_NAME, Globs, Layer, Linter, Loader, Project, Settings, SettingsFile, normalized,
};
use crate::support::error::Result;

pub(super) struct Workspace {
    pub loader: Loader,
    /// Whether findings get pictures.
    pub draws: bool,
    pub judges: Judges,
    /// Whether the only report is one that folds findings.
    pub folds: bool,
    /// What was read of an app, which settings and flags override.
    pub project: Project,
    flags: Layer,
    /// The one file of `--config`, or the empty one of `--isolated`.
    fixed: Option<Rc<SettingsFile>>,
    by_folder: FxHashMap<PathBuf, Rc<SettingsFile>>,
    linters: Vec<Arc<Linter>>,
}

/// When families get verdicts, limits and plans.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Judges {
    Never,
    /// Not in a run of rules on table fields alone, which it would make ten times slower.
    IfShaping,
    Always,
}

/// The files to check.
pub(super) struct Files {
    pub jobs: Vec<Job>,
    pub siblings: Vec<Target>,
    pub notices: Vec<String>,
    /// The number of font files that .gitignore hid.
    pub gitignored: usize,
}

impl Files {
    /// For a command that has no summary to count hidden files in.
    pub fn warnings(&self) -> Vec<String> {
        let hidden = (self.gitignored > 0).then(|| gitignore_hides(self.gitignored));
        self.notices.iter().cloned().chain(hidden).collect()
    }
}

impl Workspace {
    pub fn new(settings: &SettingsFlags, flags: Layer) -> Result<Self> {
        let mut loader = Loader::default();
        let fixed = match &settings.config {
            Some(path) => Some(Rc::new(SettingsFile::read(path, &flags.rules, &mut loader)?)),
            None => settings.isolated.then(Rc::default),
        };
        Ok(Self {
            loader,
            draws: false,
            judges: Judges::Never,
            folds: false,
            project: Project::default(),
            flags,
            fixed,
            by_folder: FxHashMap::default(),
            linters: Vec::new(),
        })
    }

    /// The settings file in `folder`, or else the nearest above it.
    fn file_for(&mut self, folder: &Path) -> Result<Rc<SettingsFile>> {
        if let Some(file) = self.fixed.as_ref().or_else(|| self.by_folder.get(folder)) {
            return Ok(file.clone());
        }
        let absolute = normalized(folder);
        let (path, here) = (absolute.join(FILE_NAME), normalized(Path::new("")));
        let file = match absolute.parent() {
            _ if absolute != folder => self.file_for(&absolute)?,
            _ if path.is_file() => Rc::new(SettingsFile::read(
                path.strip_prefix(here).unwrap_or(&path),
                &self.flags.rules,
                &mut self.loader,
            )?),
            Some(parent) => self.file_for(parent)?,
            None => Rc::default(),
        };
        self.by_folder.insert(folder.to_owned(), file.clone());
        Ok(file)
    }

    fn file_of(&mut self, path: &Path) -> Result<Rc<SettingsFile>> {
        self.file_for(path.parent().unwrap_or(path))
    }

    /// The settings of a file, or of what is in a folder.
    pub fn settings_for(&mut self, path: &Path, is_folder: bool) -> Result<Settings> {
        let file = if is_folder { self.file_for(path)? } else { self.file_of(path)? };
        let overrides: Vec<&Layer> = file
            .overrides
            .iter()
            .filter(|(globs, _)| globs.matches(path))
            .map(|(_, layer)| layer)
            .collect();
        let layers =
            std::iter::once(&file.layer).chain(overrides.iter().copied()).chain([&self.flags]);
        let mut found = Settings { project: self.project.clone(), ..Settings::default() };
        found.min_sdk = self.project.min_sdk.unwrap_or(found.min_sdk);
        let mut settings = layers.fold(found, |below, layer| layer.over(below));
        // Like Ruff's per-file ignores, an override's outlast `--select`.
        if self.flags.select.is_some() {
            settings.ignore.extend(overrides.iter().flat_map(|layer| layer.ignore.clone()));
        }
        Ok(settings)
    }

    /// With them, the styles of one family can differ in what is shown of them.
    fn has_overrides(&mut self, path: &Path, is_folder: bool) -> Result<bool> {
        let file = if is_folder { self.file_for(path)? } else { self.file_of(path)? };
        Ok(!file.overrides.is_empty())
    }

    pub fn linter_for(&mut self, path: &Path, is_folder: bool) -> Result<Arc<Linter>> {
        let settings = self.settings_for(path, is_folder)?;
        if let Some(linter) = self.linters.iter().find(|linter| linter.settings == settings) {
            return Ok(linter.clone());
        }
        let mut linter = self.loader.linter(&settings)?;
        linter.checker.draws = self.draws;
        linter.judges_families = match self.judges {
            Judges::Never => false,
            Judges::IfShaping => linter.checker.rules().any(|rule| rule.shapes_text()),
            Judges::Always => true,
        };
        if self.folds && !self.has_overrides(path, is_folder)? {
            linter.fold();
        }
        let linter = Arc::new(linter);
        self.linters.push(linter.clone());
        Ok(linter)
    }

    /// Those of any linter so far, by id.
    pub fn rules(&self) -> Vec<&Rule> {
        let all = self.linters.iter().flat_map(|linter| linter.checker.rules());
        let mut rules: Vec<&Rule> = all.map(|rule| &**rule).collect();
        rules.sort_by_key(|rule| &rule.id);
        rules.dedup_by_key(|rule| rule.id.clone());
        rules
    }

    /// Finds the fonts under `paths`, leaving out the folder `skipped`, to which they are to be written.
    pub fn files(
        &mut self,
        paths: &[PathBuf],
        flags: &LintFlags,
        skipped: Option<&Path>,
    ) -> Result<Files> {
        self.find(paths, flags, skipped, flags.force_exclude)
    }

    /// Nobody named these files, so exclusions apply to them.
    pub fn fonts_of_app(
        &mut self,
        folder: &Path,
        fonts: &BTreeSet<PathBuf>,
        flags: &LintFlags,
    ) -> Result<Files> {
        self.linter_for(folder, true)?;
        let mut files = self.find(&Vec::from_iter(fonts.clone()), flags, None, true)?;
        files.siblings.clear();
        files.notices.extend(
            fonts.is_empty().then(|| format!("the app in {} bundles no fonts", folder.display())),
        );
        Ok(files)
    }

    fn find(
        &mut self,
        paths: &[PathBuf],
        flags: &LintFlags,
        skipped: Option<&Path>,
        force_exclude: bool,
    ) -> Result<Files> {
        let flagged =
            Globs::new(Path::new(""), &[&flags.exclude[..], &flags.extend_exclude].concat())?;
        let skipped = skipped.map(normalized);
        let here = normalized(Path::new(""));
        let mut excludes = |path: &Path, with_folders: bool| {
            let lists = |globs: &Globs, path: &Path| {
                if with_folders { globs.matches(path) } else { globs.matches_itself(path) }
            };
            let mut excluded = lists(&flagged, path)
                || skipped.as_ref().is_some_and(|skipped| *skipped == normalized(path));
            // As in a walk from here, each folder on the way answers to the settings above it.
            let parts = path.strip_prefix(&here).unwrap_or(path).ancestors();
            let parts = parts.take_while(|part| part.file_name().is_some());
            for part in parts.take(if with_folders { usize::MAX } else { 1 }) {
                excluded = excluded
                    || (flags.exclude.is_empty() && lists(&self.file_of(part)?.exclude, part));
            }
            Ok(excluded)
        };
        let found = Discovery {
            excludes: &mut excludes,
            force_exclude,
            respect_gitignore: !flags.no_respect_gitignore,
            keeps_links: skipped.is_some(),
        }
        .find(paths)?;
        let mut others = siblings(&found.targets);
        others.retain(|sibling| {
            // A folder that holds a named file counts, even if it is excluded.
            let is_beside = found.targets.iter().any(|target| target.folder == sibling.folder);
            excludes(&sibling.path, !is_beside).is_ok_and(|excluded| !excluded)
        });

        // Bad flags and settings are errors even where there is no font to check.
        if let Some(path) = paths.first().filter(|_| found.targets.is_empty()) {
            self.linter_for(path, path.is_dir())?;
        }
        let jobs = found
            .targets
            .into_iter()
            .map(|target| Ok(Job { linter: self.linter_for(&target.path, false)?, target }));
        Ok(Files {
            jobs: jobs.collect::<Result<_>>()?,
            siblings: others,
            notices: found.notices,
            gitignored: found.gitignored.len(),
        })
    }
}
