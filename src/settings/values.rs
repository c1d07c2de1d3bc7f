//! What to check, and how.

use std::collections::BTreeMap;
use std::path::PathBuf;

use super::project::Project;
use crate::android::config::DEFAULT_MIN_SDK;
use crate::rules::{Severity, names_rule};

/// What to check. Each field matches the flag of the same name; the default is what `droidlint`
/// does with no flags and no `droidlint.toml`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Settings {
    /// The rules to run, or `None` for all.
    pub select: Option<Vec<String>>,
    /// The rules to leave out.
    pub ignore: Vec<String>,
    /// Severities by rule id, in place of the rules' own.
    pub severity: BTreeMap<String, Severity>,
    /// Folders of further rules.
    pub rules: Vec<PathBuf>,
    /// Language tags. When empty, those of Android's UI languages that a font covers.
    pub languages: Vec<String>,
    /// Further text to check.
    pub text: Vec<String>,
    /// Files of further text, one string a line.
    pub text_files: Vec<PathBuf>,
    /// Android string resources: files, or folders to search.
    pub strings: Vec<PathBuf>,
    /// Specs of single configs.
    pub on: Vec<String>,
    /// Names of built-in matrices, or paths of matrix files. With no `on` either, the default one.
    pub matrix: Vec<String>,
    /// The oldest API level that the matrices keep.
    pub min_sdk: u8,
    /// Fallback fonts, in order.
    pub fallback: Vec<PathBuf>,
    /// A folder of Android's own font files, in place of the built-in figures.
    pub system_fonts: Option<PathBuf>,
    /// The shipped part of variable fonts' design space, such as `wght=400..700`.
    pub location: Vec<String>,
    /// The least severity that fails a run.
    pub fail_on: Severity,
    pub(crate) project: Project,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            select: None,
            ignore: Vec::new(),
            severity: BTreeMap::new(),
            rules: Vec::new(),
            languages: Vec::new(),
            text: Vec::new(),
            text_files: Vec::new(),
            strings: Vec::new(),
            on: Vec::new(),
            matrix: Vec::new(),
            min_sdk: DEFAULT_MIN_SDK,
            fallback: Vec::new(),
            system_fonts: None,
            location: Vec::new(),
            fail_on: Severity::Error,
            project: Project::default(),
        }
    }
}

impl Settings {
    /// Whether they name a matrix, a config, a language or some text.
    pub(crate) fn is_specific(&self) -> bool {
        let named = [&self.matrix, &self.on, &self.languages, &self.text];
        named.iter().any(|values| !values.is_empty())
            || !self.text_files.is_empty()
            || !self.strings.is_empty()
    }

    /// Whether `select` names the rule `id`.
    pub(crate) fn names(&self, id: &str) -> bool {
        names_rule(self.select.as_deref().unwrap_or_default(), id)
    }
}
