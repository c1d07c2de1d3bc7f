//! The result of a run, which is also the JSON report.

use std::cmp::{Ordering, Reverse};
use std::path::Path;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::app_report::AppReport;
use super::family_report::FamilyReport;
use super::provenance::Provenance;
use crate::family::Portrait;
use crate::font::{BaseExtents, VerticalMetrics};
use crate::rules::{Finding, Severity, carry_to_api_37};
use crate::search::Extreme;
use crate::settings::Linter;
use crate::support::edges::Edge;
use crate::support::error::{Error, Result};
use crate::support::limits;
use crate::support::source::Source;

const SCHEMA: u32 = 1;
/// Goes up when the same font gets other figures. What states none is of revision 1.
pub(crate) const REVISION: u32 = 2;

/// The fonts that were checked and what was found. It serializes to the JSON report.
#[derive(Debug, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Report {
    pub(super) schema: u32,
    /// That of the way in which fonts are measured.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) revision: Option<u32>,
    #[serde(skip_deserializing, skip_serializing_if = "Vec::is_empty")]
    pub(crate) apps: Vec<AppReport>,
    /// Every face that could be read, by path.
    pub fonts: Vec<FontInfo>,
    #[serde(skip_deserializing)]
    pub(crate) families: Vec<FamilyReport>,
    /// By path and face, the most severe first.
    pub findings: Vec<Finding>,
    /// Counts of the above.
    #[serde(default)]
    pub summary: Summary,
    /// Warnings about the run itself, such as a named language that a font does not cover.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub notices: Vec<String>,
    /// Rules that failed on some font.
    #[serde(skip)]
    pub(crate) failures: Vec<Error>,
    /// The other styles of the files that were named. Those that a plan needs were checked too.
    #[serde(skip)]
    pub(crate) unnamed: Option<Box<Report>>,
}

/// One face of one file.
#[derive(Clone, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct FontInfo {
    /// The path, as in its findings.
    pub path: Arc<str>,
    /// The face within the file, from 0.
    #[serde(default)]
    pub face: u32,
    /// Name ID 16, or else name ID 1, or else the file's name.
    #[serde(default)]
    pub family: String,
    /// Name ID 17, or else name ID 2.
    #[serde(default)]
    pub style: String,
    #[serde(skip)]
    pub(crate) metrics: VerticalMetrics,
    #[serde(skip)]
    pub(crate) base_records: Vec<BaseExtents>,
    #[serde(skip)]
    pub(crate) provenance: Provenance,
    #[serde(skip)]
    pub(crate) family_id: FamilyId,
    /// What it was checked with.
    #[serde(skip)]
    pub(crate) linter: Option<Arc<Linter>>,
    /// When pictures are drawn: for each config, whether checked text is cut at the top and the bottom.
    #[serde(skip)]
    pub(crate) clipping: Vec<[bool; 2]>,
    /// When families are judged.
    #[serde(skip)]
    pub(crate) portrait: Option<Arc<Portrait>>,
    /// Its samples that reach far beyond the others, to be measured in its siblings.
    #[serde(skip)]
    pub(crate) strays: Vec<(Edge, Extreme)>,
    #[serde(skip)]
    pub(crate) fingerprint: u64,
}

impl FontInfo {
    /// Equal for the formats of one style.
    pub(crate) fn style_key(&self) -> (&str, bool) {
        (&self.style, self.provenance.is_variable)
    }
}

/// Equal for the fonts of one family, within one report.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct FamilyId(pub(super) usize);

impl std::fmt::Debug for FontInfo {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "{}#{} ({} {})", self.path, self.face, self.family, self.style)
    }
}

/// The size of a [`Report`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(default)]
#[non_exhaustive]
pub struct Summary {
    /// Faces checked.
    pub fonts: usize,
    /// Their families, when those were judged.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub families: Option<usize>,
    /// Findings of severity `error`.
    pub errors: usize,
    /// Findings of severity `warning`.
    pub warnings: usize,
    /// Findings of severity `note`.
    pub notes: usize,
    /// Findings that a baseline hides, when one is in use.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub baselined: Option<usize>,
    /// Font files that were not checked because .gitignore lists them, when there are any.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub gitignored: Option<usize>,
}

impl Report {
    pub(super) fn new(fonts: Vec<FontInfo>, findings: Vec<Finding>) -> Self {
        let mut report = Self {
            schema: SCHEMA,
            revision: Some(REVISION),
            apps: Vec::new(),
            fonts,
            families: Vec::new(),
            findings,
            summary: Summary::default(),
            notices: Vec::new(),
            failures: Vec::new(),
            unnamed: None,
        };
        report.tally();
        report
    }

    /// Puts the findings in order and counts them.
    pub(crate) fn tally(&mut self) {
        self.fonts.sort_by(|a, b| (&a.path, a.face).cmp(&(&b.path, b.face)));
        // A finding is large, and this moves each at most once.
        self.findings.sort_by_cached_key(|it| {
            (it.path.clone(), it.face, Reverse(it.severity), it.rule.clone(), it.edge)
        });
        let count =
            |severity| self.findings.iter().filter(|finding| finding.severity == severity).count();
        let [errors, warnings, notes] =
            [Severity::Error, Severity::Warning, Severity::Note].map(count);
        self.summary = Summary { fonts: self.fonts.len(), errors, warnings, notes, ..self.summary };
    }

    /// Takes in what the search for its fonts had to say.
    pub(crate) fn found_with(&mut self, notices: Vec<String>, gitignored: usize) {
        self.notices.splice(0..0, notices);
        self.summary.gitignored = Some(gitignored).filter(|&count| count > 0);
    }

    /// Whether a finding is at or above the settings' `fail_on`.
    pub fn fails(&self) -> bool {
        self.findings.iter().any(|finding| finding.fails)
    }

    /// The report, unless a rule failed while it was made.
    pub(crate) fn unless_failed(mut self) -> Result<Self> {
        self.failures.pop().map_or(Ok(self), Err)
    }

    pub(crate) fn font(&self, path: &str, face: u32) -> Option<&FontInfo> {
        self.fonts.get(
            self.fonts.binary_search_by(|font| (&*font.path, font.face).cmp(&(path, face))).ok()?,
        )
    }

    /// The findings of one face.
    pub(crate) fn findings_of(&self, font: &FontInfo) -> &[Finding] {
        self.findings_where(|finding| (&finding.path, finding.face).cmp(&(&font.path, font.face)))
    }

    /// The findings of one file.
    pub(crate) fn findings_in(&self, path: &str) -> &[Finding] {
        self.findings_where(|finding| (*finding.path).cmp(path))
    }

    fn findings_where(&self, order: impl Fn(&Finding) -> Ordering) -> &[Finding] {
        let range = self.findings.partition_point(|finding| order(finding).is_lt())
            ..self.findings.partition_point(|finding| order(finding).is_le());
        self.findings.get(range).unwrap_or_default()
    }

    /// "a.ttf", or "a.ttc#2" for a face of a collection.
    pub(crate) fn place(&self, path: &str, face: u32) -> String {
        if face > 0 || self.font(path, 1).is_some() {
            format!("{path}#{face}")
        } else {
            path.to_owned()
        }
    }

    /// Its line in the app, or else its font.
    pub(crate) fn place_of(&self, finding: &Finding) -> String {
        finding
            .line_in_app()
            .map_or_else(|| self.place(&finding.path, finding.face), |it| it.to_string())
    }

    /// Reads a JSON report.
    pub(crate) fn read(path: &Path) -> Result<Self> {
        #[derive(Deserialize)]
        struct Versioned {
            schema: u32,
        }
        let (source, what) =
            (Source::read_up_to(path, limits::REPORT_BYTES)?, "a droidlint JSON report");
        let Versioned { schema } = source.parse_json(what)?;
        if schema != SCHEMA {
            return Err(Error::new(format!(
                "{} has schema {schema}, and this droidlint reads schema {SCHEMA}",
                source.name
            ))
            .help("upgrade droidlint"));
        }
        let mut report: Self = source.parse_json(what)?;
        if report.revision.is_none() {
            report.findings.iter_mut().for_each(|finding| carry_to_api_37(&mut finding.levels));
        }
        report.tally();
        Ok(report)
    }
}
