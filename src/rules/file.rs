//! The form of a rule file. docs/writing-rules.md describes it for users.

use serde::Deserialize;

use super::Severity;
use crate::advice::Remedy;
use crate::explain::{Evidence, Illustration, TableRow};
use crate::sketch::Sketch;
use crate::support::spanned::Spanned;

/// What a rule is evaluated once for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
pub(crate) enum Scope {
    File,
    #[default]
    Font,
    Family,
    Config,
    /// Each cut at a site of an app.
    Site,
}

impl Scope {
    pub fn name(self) -> &'static str {
        match self {
            Self::File => "file",
            Self::Font => "font",
            Self::Family => "family",
            Self::Config => "config",
            Self::Site => "site",
        }
    }
}

#[derive(Debug, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub(crate) struct RuleFile {
    pub id: Spanned<String>,
    pub severity: Severity,
    /// In place of `severity` when an app was read, whose own sites say what is really cut.
    pub severity_in_app: Option<Severity>,
    pub demote: Option<Demotion>,
    #[serde(default)]
    pub scope: Scope,
    pub per_edge: Option<Spanned<bool>>,
    /// It runs for the left and the right, in place of the top and the bottom.
    pub sides: Option<Spanned<bool>>,
    /// One line about the rule.
    pub summary: String,
    /// The condition: a Rhai expression over facts.
    pub when: Spanned<String>,
    /// How far past the limit the font is: pixels in config scope, em otherwise.
    pub overflow: Option<Spanned<String>>,
    /// Ranks the configs that fire, where `overflow` does not.
    pub worst: Option<Spanned<String>>,
    pub evidence: Option<Evidence>,
    pub advice: Option<Remedy>,
    pub fix: Option<Repair>,
    /// The rules for which it stays quiet at an edge, although its own fault may be there too.
    #[serde(default)]
    pub gives_way_to: Vec<String>,
    /// Its findings are summed up by the family's limits of use.
    #[serde(default)]
    pub limit: bool,
    pub picture: Option<Illustration>,
    /// A template, in which `{expression}` inserts a value.
    pub message: Spanned<String>,
    /// A template. A line is left out when one of its values is empty.
    pub help: Option<Spanned<String>>,
    pub snippet: Option<SnippetTable>,
    /// Markdown for `droidlint rule ID`.
    #[serde(default)]
    pub doc: String,
    #[serde(default, rename = "test")]
    pub tests: Vec<TestCase>,
}

/// A lower severity for some of a rule's findings. The settings' `severity` beats it.
#[derive(Debug, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct Demotion {
    pub to: Severity,
    /// A condition, as the rule's own is. A config rule asks it in the worst config.
    pub when: Spanned<String>,
}

/// What `droidlint fix` does about a rule's findings.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Repair {
    /// Copies the metrics in use to hhea and typo.
    AgreeMetrics,
    /// Does that and sets USE_TYPO_METRICS.
    UseTypoMetrics,
    /// Widens the `head` box, and the line if it must, until no default config clips. Unsafe.
    Widen,
    /// Plans without the samples of `outlier`, if they have a mark: that is what needs mending.
    LeaveOut,
}

#[derive(Debug, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct SnippetTable {
    #[serde(default)]
    pub rows: Vec<TableRow>,
    pub field: Spanned<String>,
    pub label: Spanned<String>,
}

/// A font to draw and lint, and whether the rule must fire on it.
#[derive(Debug, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub(crate) struct TestCase {
    pub name: String,
    pub fires: bool,
    #[serde(default)]
    pub font: Sketch,
    /// Another style in the same folder.
    pub sibling: Option<Sketch>,
    pub fallback: Option<Sketch>,
    pub path: Option<String>,
    /// The attributes of a TextView, in an app that shows `text` there in the font.
    pub view: Option<String>,
    /// The file's contents, in place of a font.
    pub content: Option<String>,
    #[serde(default)]
    pub on: Vec<String>,
    #[serde(default)]
    pub languages: Vec<String>,
    #[serde(default)]
    pub text: Vec<String>,
    /// Part of the message that the finding must have.
    pub says: Option<String>,
    /// The severity that the finding must have.
    pub severity: Option<Severity>,
}
