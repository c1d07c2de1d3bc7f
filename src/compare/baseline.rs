//! Known findings, kept in a file so that only new and worse ones are reported.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Component, Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::revision::{earlier_rule, was_measured_otherwise};
use crate::input::split_archive_path;
use crate::rules::{Extent, Finding, Scope, carry_to_api_37};
use crate::scan::{Job, REVISION, Report};
use crate::support::edges::AnyEdge;
use crate::support::error::{Error, Result};
use crate::support::paths::{Real, spelled, unspelled};
use crate::support::source::Source;
use crate::support::{atomic, limits, words};

const VERSION: u32 = 1;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
struct Key {
    /// Relative to the baseline's folder, with forward slashes.
    path: String,
    #[serde(default)]
    face: u32,
    rule: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    edge: Option<AnyEdge>,
    /// For a finding in an app. It names no line, so that lines can move.
    #[serde(skip_serializing_if = "Option::is_none")]
    style: Option<String>,
}

#[derive(Serialize, Deserialize)]
struct Entry {
    #[serde(flatten)]
    key: Key,
    #[serde(flatten)]
    extent: Extent,
    #[serde(skip_serializing_if = "Option::is_none")]
    revision: Option<u32>,
}

impl Entry {
    fn is_outgrown_by(&self, finding: &Finding) -> bool {
        let (mut now, mut then) = (finding.extent(), self.extent.clone());
        if self.revision.is_none() {
            carry_to_api_37(&mut then.levels);
        }
        // The first release stored no severity. What it hid stays hidden until the font gets worse.
        if self.extent.severity.is_none() {
            now.overflow_em = finding.first_release_em.or(now.overflow_em);
        }
        now.is_worse_than(&then)
    }
}

#[derive(Deserialize)]
struct BaselineFile {
    version: u32,
    #[serde(default)]
    entries: serde_json::Value,
}

pub(crate) struct Baseline {
    path: PathBuf,
    folder: PathBuf,
    entries: BTreeMap<Key, Entry>,
}

impl Baseline {
    /// With `may_be_new`, a missing file is an empty baseline.
    pub fn open(path: &Path, may_be_new: bool) -> Result<Self> {
        let mut baseline = Self {
            path: path.to_owned(),
            folder: resolved(path).parent().unwrap_or(path).to_owned(),
            entries: BTreeMap::new(),
        };
        if may_be_new && path.metadata().map_or(true, |file| file.len() == 0) {
            return Ok(baseline);
        }
        let source = Source::read_up_to(path, limits::REPORT_BYTES).map_err(|error| {
            if path.exists() { error } else { error.help("create it with --update-baseline") }
        })?;
        let file: BaselineFile = source.parse_json("a droidlint baseline")?;
        if file.version != VERSION {
            return Err(Error::new(format!(
                "{} is a baseline of version {}, and this droidlint reads version {VERSION}",
                source.name, file.version
            ))
            .help("upgrade droidlint"));
        }
        let entries: Vec<Entry> = serde_json::from_value(file.entries)
            .map_err(|error| Error::new(format!("{} has a damaged entry: {error}", source.name)))?;
        baseline.entries = entries.into_iter().map(|entry| (entry.key.clone(), entry)).collect();
        Ok(baseline)
    }

    /// A reported path as the baseline stores it.
    fn relative(&self, path: &str) -> String {
        let (file, entry) =
            split_archive_path(path).map_or((path, None), |(file, entry)| (file, Some(entry)));
        let file = resolved(&unspelled(file));
        let shared =
            file.components().zip(self.folder.components()).take_while(|(a, b)| a == b).count();
        let up = self.folder.components().skip(shared).map(|_| Component::ParentDir);
        let parts: Vec<_> =
            up.chain(file.components().skip(shared)).map(|part| spelled(part.as_ref())).collect();
        entry.into_iter().fold(parts.join("/"), |file, entry| format!("{file}!{entry}"))
    }

    fn key(&self, finding: &Finding, path: &str, face: u32) -> Key {
        Key {
            path: self.relative(path),
            face,
            rule: finding.rule.to_string(),
            edge: finding.edge,
            style: finding.style_name().map(Into::into),
        }
    }

    /// The key under which `finding` is known. A family's finding goes to whichever style was checked.
    fn known(&self, finding: &Finding) -> Option<&Entry> {
        let styles = finding.relatives.iter().map(|(path, face)| (path, *face));
        std::iter::once((&finding.path, finding.face))
            .chain(styles)
            .map(|(path, face)| self.key(finding, path, face))
            .find_map(|key| self.entries.get(&key).or_else(|| self.entries.get(&lossy(key)?)))
            .or_else(|| {
                let rule = earlier_rule(finding)?.into();
                let key = Key { rule, ..self.key(finding, &finding.path, finding.face) };
                self.entries.get(&key).filter(|entry| entry.revision.is_none())
            })
    }

    /// The entries that this run has something to say about: their rule ran on their file, or
    /// their file is gone. A run on a few files leaves the rest alone, and so does one that could
    /// not read a font.
    fn in_scope(&self, report: &Report, jobs: &[Job]) -> BTreeSet<Key> {
        let checked: BTreeMap<String, &Job> =
            jobs.iter().map(|job| (self.relative(&spelled(&job.target.path)), job)).collect();
        let unread = report.findings.iter().filter(|it| report.font(&it.path, it.face).is_none());
        let unread: BTreeSet<String> = unread.map(|finding| self.relative(&finding.path)).collect();
        let covers = |key: &&Key| {
            let files = || {
                key.path
                    .match_indices('!')
                    .filter_map(|(at, _)| key.path.get(..at))
                    .chain([key.path.as_str()])
            };
            match files().find_map(|file| checked.get(file)) {
                Some(_) if key.style.is_some() && report.apps.is_empty() => false,
                Some(job) => job.linter.checker.rule(&key.rule).is_some_and(|rule| {
                    rule.file.scope == Scope::File || !files().any(|file| unread.contains(file))
                }),
                None => files()
                    .all(|file| self.folder.join(unspelled(file)).symlink_metadata().is_err()),
            }
        };
        self.entries.keys().filter(covers).cloned().collect()
    }

    /// Hides the findings that are known and no worse, and reports stale entries.
    pub fn apply(&self, report: &mut Report, jobs: &[Job]) {
        let (mut stale, before) = (self.in_scope(report, jobs), report.findings.len());
        let mut not_compared = 0;
        report.findings.retain(|finding| {
            self.known(finding).is_none_or(|entry| {
                stale.remove(&entry.key);
                let is_worse = entry.is_outgrown_by(finding);
                let is_doubtful =
                    is_worse && entry.revision.is_none() && was_measured_otherwise(finding);
                not_compared += usize::from(is_doubtful);
                is_worse && !is_doubtful
            })
        });
        if not_compared > 0 {
            report.notices.push(format!(
                "{} hides {} that an earlier release measured otherwise, and cannot tell what got worse: \
                 look at a run without it, and then use --update-baseline",
                self.path.display(),
                words::count(not_compared, "finding")
            ));
        }
        report.summary.baselined = Some(before - report.findings.len());
        report.tally();
        if !stale.is_empty() {
            let name = |key: &Key| {
                format!(
                    "{} in {}",
                    [Some(key.rule.as_str()), key.edge.map(AnyEdge::name)]
                        .into_iter()
                        .flatten()
                        .collect::<Vec<_>>()
                        .join(" at the "),
                    key.path
                )
            };
            let names: Vec<String> = stale.iter().map(name).collect();
            let entries = if names.len() == 1 {
                "1 stale entry".into()
            } else {
                format!("{} stale entries", names.len())
            };
            report.notices.push(format!(
                "{} has {entries}, which --update-baseline removes: {}",
                self.path.display(),
                words::short_list(&names, 5)
            ));
        }
    }

    /// Records the report's findings, and replaces the file.
    pub fn update(&mut self, report: &Report, jobs: &[Job]) -> Result<()> {
        // Another run may have updated it since this one began.
        let _turn = atomic::wait_for_turn(&self.path);
        *self = Self::open(&self.path, true)?;
        let superseded: Vec<Key> = report
            .findings
            .iter()
            .filter_map(|finding| Some(self.known(finding)?.key.clone()))
            .collect();
        for key in self.in_scope(report, jobs).iter().chain(&superseded) {
            self.entries.remove(key);
        }
        for finding in &report.findings {
            let key = self.key(finding, &finding.path, finding.face);
            self.entries.insert(
                key.clone(),
                Entry { key, extent: finding.extent(), revision: Some(REVISION) },
            );
        }
        // One entry a line, so that version control shows and merges changes well.
        atomic::write(&self.path, None, |out| {
            write!(out, "{{\n  \"version\": {VERSION},\n  \"entries\": [")?;
            for (index, entry) in self.entries.values().enumerate() {
                write!(
                    out,
                    "{}\n    {}",
                    if index == 0 { "" } else { "," },
                    serde_json::to_string(entry)?
                )?;
            }
            writeln!(out, "\n  ]\n}}")
        })
    }
}

/// The key that the first release gave an archive's entry whose name is in a legacy code page.
fn lossy(key: Key) -> Option<Key> {
    let (file, entry) = key.path.split_once('!')?;
    Some(Key { path: format!("{file}!{}", unspelled(entry).to_string_lossy()), ..key })
}

/// An absolute path with the symlinks among its folders resolved, so that it does not depend on
/// where the run started.
fn resolved(path: &Path) -> PathBuf {
    let path = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
    let existing = path
        .ancestors()
        .skip(1)
        .find_map(|folder| Some(folder.real().ok()?.join(path.strip_prefix(folder).ok()?)));
    existing.unwrap_or(path)
}
