//! What `check` is to look at: the paths that were named, or an app and its fonts.

use std::path::{Path, PathBuf};

use super::flags::LintFlags;
use super::workspace::Workspace;
use crate::app::{App, project_around};
use crate::input::{has_font_extension, is_res_font};
use crate::scan::Job;
use crate::settings::{Project, normalized};
use crate::support::error::Result;
use crate::support::paths::{Real, has_extension};
use crate::support::words::printable;

/// Reads the app that `flag` or the settings name, and narrows the workspace to it.
pub(super) fn read(
    flag: Option<&Path>,
    paths: &[PathBuf],
    workspace: &mut Workspace,
) -> Result<Option<(PathBuf, App)>> {
    let start = flag.or(paths.first().map(PathBuf::as_path)).unwrap_or(Path::new("."));
    let settings = workspace.settings_for(start, start.is_dir())?;
    let Some(folder) = flag.map(Path::to_owned).or(settings.project.folder.clone()) else {
        return Ok(None);
    };
    let app = App::read(&folder, settings.project.given_facts(&settings.languages))?;
    workspace.project = Project::of(&app.facts);
    Ok(Some((folder, app)))
}

/// A hook is given the string files that changed. Those that the settings name stand for the fonts
/// that they are checked in, and the others for nothing.
pub(super) fn without_string_files(
    paths: &[PathBuf],
    flags: &LintFlags,
    workspace: &mut Workspace,
) -> Result<Vec<PathBuf>> {
    let mut kept = Vec::new();
    for path in paths {
        let is_text = has_extension(path, &["xml", "json", "arb"]);
        if !flags.force_exclude
            || !is_text
            || !path.is_file()
            || path.parent().is_some_and(|it| is_res_font(&normalized(it)))
        {
            kept.push(path.clone());
            continue;
        }
        let is_named = workspace
            .settings_for(path, false)?
            .strings
            .iter()
            .any(|it| normalized(path).starts_with(normalized(it)));
        kept.extend((is_named && !kept.contains(&".".into())).then(|| ".".into()));
    }
    Ok(kept)
}

/// For fonts that lie in an app which was not read.
pub(super) fn hint(jobs: &[Job]) -> Option<String> {
    let mut fonts: Vec<_> =
        jobs.iter().map(|job| &job.target).filter(|it| has_font_extension(&it.path)).collect();
    fonts.dedup_by_key(|it| &it.folder);
    let project =
        fonts.iter().find_map(|it| Some(project_around(&it.folder.join("font"))?.to_owned()))?;
    let here = Path::new(".").real().ok()?;
    let shown = project.strip_prefix(here).unwrap_or(&project).to_string_lossy();
    let shown = if shown.is_empty() { "." } else { &shown };
    Some(format!(
        "hint: these fonts are in an app; `droidlint --app {}` checks what it ships, at its own lines",
        printable(shown)
    ))
}
