//! Finds the text that Android will cut off in a font: which text, where, by how much, and what
//! to change.
//!
//! [`lint_paths`] and [`lint_bytes`] give the findings of the `droidlint` command, and [`measure`]
//! lays out some text. None of them reads a `droidlint.toml`.
//!
//! ```
//! # let font = dejavu::sans::regular().to_vec();
//! let mut settings = droidlint::Settings::default();
//! settings.languages = vec!["vi".into()];
//! settings.on = vec!["textview:include-font-padding=false".into()];
//!
//! let report = droidlint::lint_bytes("DejaVuSans.ttf", font.clone(), &settings)?;
//! for finding in &report.findings {
//!     println!("{}[{}]: {}", finding.severity, finding.rule, finding.message);
//! }
//! assert!(report.findings.iter().any(|finding| &*finding.rule == "clipped-when-configured"));
//!
//! let measured = droidlint::measure(font, "Ẳ", &settings)?;
//! assert!(measured[0].clipped_top > 1.0);
//! # Ok::<(), droidlint::Error>(())
//! ```

mod advice;
mod android;
mod app;
mod cli;
mod compare;
mod explain;
mod facts;
mod family;
mod fix;
mod font;
#[cfg(fuzzing)]
#[doc(hidden)]
pub mod fuzzing;
mod input;
mod measure;
mod plan;
mod report;
mod rules;
mod scan;
#[cfg(test)]
mod schemas;
mod search;
mod settings;
mod sites;
mod sketch;
mod support;
mod system;
mod text;

use std::path::Path;
use std::sync::Arc;

use crate::input::{Discovery, guarded, siblings};
use crate::scan::Job;
use crate::settings::Loader;
use measure::Measuring;

pub use advice::Advice;
pub use android::FontMetrics;
#[doc(hidden)]
pub use cli::run;
pub use explain::{MeasuredLine, Measurement};
pub use rules::{Finding, Severity};
pub use scan::{FontInfo, Report, Summary};
pub use settings::Settings;
pub use support::edges::AnyEdge as Edge;
pub use support::error::Error;
pub use support::units::PxSpan;

/// Lints font files, folders and archives, in parallel on rayon's current thread pool.
///
/// # Errors
/// When a path does not exist, or the settings or a rule have a mistake. A font that cannot be
/// read is a finding.
pub fn lint_paths(paths: &[impl AsRef<Path>], settings: &Settings) -> Result<Report, Error> {
    let linter = Arc::new(Loader::default().linter(settings)?);
    let paths: Vec<_> = paths.iter().map(|path| path.as_ref().to_owned()).collect();
    let found = Discovery {
        excludes: &mut |_, _| Ok(false),
        force_exclude: false,
        keeps_links: false,
        respect_gitignore: true,
    }
    .find(&paths)?;
    let siblings = siblings(&found.targets);
    let jobs: Vec<Job> =
        found.targets.into_iter().map(|target| Job { target, linter: linter.clone() }).collect();
    let mut report = scan::lint(&jobs, &siblings, &|| {});
    report.found_with(found.notices, found.gitignored.len());
    report.unless_failed()
}

/// Lints one font file that is in memory. `path` names it in the findings.
///
/// # Errors
/// When the settings or a rule have a mistake.
pub fn lint_bytes(path: &str, bytes: Vec<u8>, settings: &Settings) -> Result<Report, Error> {
    scan::lint_in_memory(vec![(path.into(), bytes)], &Arc::new(Loader::default().linter(settings)?))
        .unless_failed()
}

/// Lays out `text` in the first face of a font, once for each of the settings' `on`; with none, in
/// their `matrix`, or else in the default TextView. A newline starts a line.
///
/// # Errors
/// When the font cannot be read, or the settings have a mistake.
pub fn measure(font: Vec<u8>, text: &str, settings: &Settings) -> Result<Vec<Measurement>, Error> {
    let face = guarded(|| font::FontFile::open(Arc::new(font))?.face(0));
    let face = face.map_err(|cause| Error::new(format!("cannot read the font: {cause}")))?;
    Ok(Measuring { text: Some(text), ..Measuring::default() }.face(&face, settings)?.results)
}
