//! What changed between two runs: findings that are new, worse, better or fixed, fields, and layouts.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use std::sync::Arc;

use rayon::prelude::*;
use serde::Serialize;

use super::counterpart::{self, Counterpart};
use super::revision::was_measured_otherwise;
use super::shift::{Build, Shift, shifts};
use crate::android::Typesetter;
use crate::explain::field_changes;
use crate::font::BaseExtents;
use crate::input::{guarded, open_face};
use crate::rules::{Finding, Rule, Severity, Spread};
use crate::scan::{FontInfo, Report};
use crate::search::{Body, CLIPPED_PX, Inspection};
use crate::support::edges::{AnyEdge, Edge};
use crate::support::paths::folders_of;
use crate::support::words;

/// A path below its side's root, and a face.
type FontKey<'a> = (&'a str, u32);
type Fonts<'a> = BTreeMap<FontKey<'a>, &'a FontInfo>;

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct FindingKey<'a> {
    font: FontKey<'a>,
    rule: &'a str,
    edge: Option<AnyEdge>,
    style: Option<&'a str>,
}

/// One run, and the start of its paths that does not count when fonts are matched.
#[derive(Clone, Copy)]
pub(crate) struct Side<'a> {
    pub report: &'a Report,
    pub root: &'a str,
}

impl<'a> Side<'a> {
    /// Two reports that were not made from known folders. Their paths count in full where they
    /// share any; otherwise from below the two folders under which most of them match.
    pub fn of_reports(old: &'a Report, new: &'a Report) -> [Self; 2] {
        let paths = |report: &'a Report| -> BTreeSet<&str> {
            report
                .fonts
                .iter()
                .map(|font| &*font.path)
                .chain(report.findings.iter().map(|finding| &*finding.path))
                .collect()
        };
        let (old_paths, new_paths) = (paths(old), paths(new));
        let single = old_paths.len() == 1 && new_paths.len() == 1;
        let sides = |report, paths: &BTreeSet<&'a str>| -> Vec<Self> {
            let roots = match (paths.first(), paths.last()) {
                (Some(only), _) if single => vec![*only],
                (Some(first), Some(last)) if old_paths.is_disjoint(&new_paths) => folders_of(first)
                    .filter(|folder| last.starts_with(folder))
                    .take(16)
                    .chain([""])
                    .collect(),
                _ => vec![""],
            };
            roots.into_iter().map(|root| Self { report, root }).collect()
        };
        let (olds, news) = (sides(old, &old_paths), sides(new, &new_paths));
        let unmatched = |[old, new]: &[Self; 2]| {
            let known: BTreeSet<&str> = old_paths.iter().map(|path| old.relative(path)).collect();
            new_paths.iter().filter(|path| !known.contains(new.relative(path))).count()
        };
        let pairs = olds.iter().flat_map(|&old| news.iter().map(move |&new| [old, new]));
        pairs.min_by_key(unmatched).unwrap_or([old, new].map(|report| Self { report, root: "" }))
    }

    fn relative(&self, path: &'a str) -> &'a str {
        path.strip_prefix(self.root).unwrap_or(path).trim_start_matches(['/', '\\', '!'])
    }

    fn findings(&self) -> BTreeMap<FindingKey<'a>, &'a Finding> {
        let keyed = |finding: &'a Finding| {
            let font = (self.relative(&finding.path), finding.face);
            (
                FindingKey {
                    font,
                    rule: &finding.rule,
                    edge: finding.edge,
                    style: finding.style_name(),
                },
                finding,
            )
        };
        self.report.findings.iter().map(keyed).collect()
    }

    fn fonts(&self) -> Fonts<'a> {
        self.report
            .fonts
            .iter()
            .map(|font| ((self.relative(&font.path), font.face), font))
            .collect()
    }
}

#[derive(Serialize)]
pub(crate) struct Change<'a> {
    #[serde(flatten)]
    pub finding: Cow<'a, Finding>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub old_overflow_px: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub old_overflow_em: Option<f64>,
    /// It reaches further than it did, or less far.
    #[serde(skip)]
    pub has_moved: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub old_severity: Option<Severity>,
    /// The widgets and API levels that it has spread to.
    #[serde(skip_serializing_if = "Spread::is_empty")]
    pub new_levels: Spread,
    /// Samples that are clipped in a config in which they were not.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub newly_clipped: Vec<String>,
    /// The font's path in the newer run, if it is still there.
    #[serde(skip)]
    pub current_path: Arc<str>,
}

impl<'a> Change<'a> {
    fn of(finding: Cow<'a, Finding>) -> Self {
        Self {
            current_path: finding.path.clone(),
            finding,
            old_overflow_px: None,
            old_overflow_em: None,
            has_moved: false,
            old_severity: None,
            new_levels: Spread::new(),
            newly_clipped: Vec::new(),
        }
    }
}

#[derive(Serialize)]
pub(crate) struct Moved<'a> {
    pub path: &'a str,
    pub face: u32,
    pub shifts: Vec<Shift>,
}

/// The vertical fields that differ in one font.
#[derive(Serialize)]
pub(crate) struct Edited<'a> {
    pub path: &'a str,
    pub face: u32,
    pub changes: Vec<FieldChange>,
}

#[derive(PartialEq, Serialize)]
pub(crate) struct FieldChange {
    pub field: String,
    /// `None` where a BASE record is in one build only.
    pub old: Option<i32>,
    pub new: Option<i32>,
}

/// What became of one fault.
enum Outcome<'a> {
    New(Change<'a>),
    Worse(Change<'a>),
    Better(Change<'a>),
    Fixed(Change<'a>),
}

#[derive(Default, Serialize)]
pub(crate) struct Diff<'a> {
    pub new: Vec<Change<'a>>,
    pub worse: Vec<Change<'a>>,
    pub better: Vec<Change<'a>>,
    pub fixed: Vec<Change<'a>>,
    /// `None` when a side is a JSON report, which holds no metrics.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub layout: Option<Vec<Moved<'a>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fields: Option<Vec<Edited<'a>>>,
    pub added_fonts: BTreeSet<&'a str>,
    pub removed_fonts: BTreeSet<&'a str>,
}

impl<'a> Diff<'a> {
    /// `rules` are those of the newer run.
    pub fn new(old: Side<'a>, new: Side<'a>, rules: &[&Rule]) -> Self {
        let (before, after) = (old.findings(), new.findings());
        let (old_fonts, new_fonts) = (old.fonts(), new.fonts());
        // A font that can no longer be read has not lost its faults.
        let became_unreadable: BTreeSet<FontKey> = after
            .keys()
            .map(|key| key.font)
            .filter(|font| old_fonts.contains_key(font) && !new_fonts.contains_key(font))
            .collect();
        let keys: BTreeSet<&FindingKey> = before.keys().chain(after.keys()).collect();
        let outcome = |key: &&FindingKey| {
            let [old_font, new_font] =
                [&old_fonts, &new_fonts].map(|fonts| fonts.get(&key.font).copied());
            let fonts = old_font.zip(new_font);
            let look = |finding, font: Option<&FontInfo>, side: Side| {
                font.map_or(Counterpart::Absent, |font| {
                    counterpart::find(finding, font, side.report, rules)
                })
            };
            match (before.get(*key).copied(), after.get(*key).copied()) {
                (Some(was), Some(now)) => compare(was, Cow::Borrowed(now), fonts),
                (None, Some(now)) => match look(now, old_font, old) {
                    Counterpart::Absent => Some(Outcome::New(Change::of(Cow::Borrowed(now)))),
                    Counterpart::Cut(was) => compare(&was, Cow::Borrowed(now), fonts),
                    Counterpart::Unknown => None,
                },
                (Some(was), None) if !became_unreadable.contains(&key.font) => {
                    match look(was, new_font, new) {
                        Counterpart::Absent => Some(Outcome::Fixed(Change {
                            current_path: new_font.map_or(&was.path, |font| &font.path).clone(),
                            ..Change::of(Cow::Borrowed(was))
                        })),
                        Counterpart::Cut(now) => compare(was, Cow::Owned(*now), fonts),
                        Counterpart::Unknown => None,
                    }
                }
                (_, None) => None,
            }
        };
        let has_metrics =
            old_fonts.values().chain(new_fonts.values()).all(|font| font.linter.is_some());
        let mut diff = Self {
            layout: has_metrics.then(|| moved(&old_fonts, &new_fonts)),
            fields: has_metrics.then(|| edited(&old_fonts, &new_fonts)),
            added_fonts: only_in(&new_fonts, &old_fonts),
            removed_fonts: only_in(&old_fonts, &new_fonts),
            ..Self::default()
        };
        for outcome in Vec::from_iter(keys).par_iter().filter_map(outcome).collect::<Vec<_>>() {
            match outcome {
                Outcome::New(change) => diff.new.push(change),
                Outcome::Worse(change) => diff.worse.push(change),
                Outcome::Better(change) => diff.better.push(change),
                Outcome::Fixed(change) => diff.fixed.push(change),
            }
        }
        diff
    }

    /// Warnings about what it cannot tell of the two runs.
    pub fn doubts(&self, old: &Report, new: &Report) -> Vec<String> {
        let remeasured =
            self.regressions().filter(|finding| was_measured_otherwise(finding)).count();
        let remeasured = (remeasured > 0 && old.revision != new.revision).then(|| {
            format!(
                "the two sides were measured by different releases, which alone can account for {}",
                words::count(remeasured, "new or worse finding")
            )
        });
        let unread = new.findings.iter().filter(|finding| finding.tells_read_error);
        let unread =
            unread.filter(|finding| self.regressions().all(|listed| listed.path != finding.path));
        let unread =
            unread.map(|finding| format!("{} was not compared: {}", finding.path, finding.message));
        remeasured.into_iter().chain(unread).collect()
    }

    /// The new and the worse findings.
    pub fn regressions(&self) -> impl Iterator<Item = &Finding> {
        self.new.iter().chain(&self.worse).map(|change| &*change.finding)
    }
}

fn only_in<'a>(these: &Fonts<'a>, those: &Fonts<'a>) -> BTreeSet<&'a str> {
    let unmatched = these.iter().filter(|(key, _)| !those.contains_key(*key));
    unmatched.map(|(_, font)| &*font.path).collect()
}

fn build(font: &FontInfo) -> Build<'_> {
    Build { metrics: &font.metrics, base: &font.base_records }
}

fn moved<'a>(old: &Fonts<'a>, new: &Fonts<'a>) -> Vec<Moved<'a>> {
    let moved = new.iter().filter_map(|(key, font)| {
        let matrix = &font.linter.as_ref()?.checklist.matrix;
        let shifts = shifts(matrix, build(old.get(key)?), build(font));
        (!shifts.is_empty()).then_some(Moved { path: &font.path, face: font.face, shifts })
    });
    moved.collect()
}

fn edited<'a>(old: &Fonts<'a>, new: &Fonts<'a>) -> Vec<Edited<'a>> {
    let edited = new.iter().filter_map(|(key, font)| {
        let old = old.get(key)?;
        let changes = field_changes(&old.metrics, &font.metrics).into_iter();
        let changes = changes.map(|(field, old, new)| FieldChange {
            field: field.into(),
            old: Some(old),
            new: Some(new),
        });
        let changes: Vec<_> = changes.chain(base_changes(old, font)).collect();
        (!changes.is_empty()).then_some(Edited { path: &font.path, face: font.face, changes })
    });
    edited.collect()
}

fn base_changes(old: &FontInfo, new: &FontInfo) -> Vec<FieldChange> {
    let values = |font: &FontInfo| -> BTreeMap<String, i32> {
        let each =
            font.base_records.iter().flat_map(|record| Edge::BOTH.map(|edge| (record, edge)));
        let value = |(record, edge): (&BaseExtents, Edge)| {
            let field = format!("BASE {} {}", record.name(), edge.pick("max", "min"));
            Some((field, edge.pick(1, -1) * record.reach[edge]?))
        };
        each.filter_map(value).collect()
    };
    let (old, new) = (values(old), values(new));
    let fields: BTreeSet<&String> = old.keys().chain(new.keys()).collect();
    let change = |field: &String| FieldChange {
        field: field.clone(),
        old: old.get(field).copied(),
        new: new.get(field).copied(),
    };
    fields.into_iter().map(change).filter(|change| change.old != change.new).collect()
}

/// `None` for a fault that is as it was. One that is worse in any way is not better.
fn compare<'a>(
    was: &Finding,
    now: Cow<'a, Finding>,
    fonts: Option<(&FontInfo, &FontInfo)>,
) -> Option<Outcome<'a>> {
    let newly_clipped =
        fonts.and_then(|(old, new)| newly_clipped(old, new, &now)).unwrap_or_default();
    let (before, after) = (was.extent(), now.extent());
    let is_worse = after.is_worse_than(&before) || !newly_clipped.is_empty();
    let change = Change {
        old_overflow_px: was.overflow_px,
        old_overflow_em: was.overflow_em,
        old_severity: Some(was.severity).filter(|&severity| severity != now.severity),
        has_moved: after.is_further_than(&before) || !is_worse && before.is_further_than(&after),
        new_levels: after.spread_since(&before),
        newly_clipped,
        ..Change::of(now)
    };
    match is_worse {
        true => Some(Outcome::Worse(change)),
        false => before.is_worse_than(&after).then_some(Outcome::Better(change)),
    }
}

/// Compares both fonts sample by sample in the configs of a clipping finding. A finding shows only
/// the worst sample, which can stay the same while others start to clip.
fn newly_clipped(old: &FontInfo, new: &FontInfo, finding: &Finding) -> Option<Vec<String>> {
    let linter = old.linter.as_ref().and(new.linter.as_ref())?;
    let (body, edge) =
        (linter.checker.rule(&finding.rule)?.file.evidence?.body()?, finding.edge?.vertical()?);
    // Roboto's Latin is known by its figures, and has no samples to name.
    if body == Body::Latin {
        return None;
    }
    let typesetters =
        Some(linter.checklist.matrix.typesetters_of(|row| finding.configs.contains(&row.spec)))
            .filter(|typesetters| !typesetters.is_empty())?;
    let clipped = |font: &FontInfo| {
        let face = open_face(Path::new(&*font.path), font.face).ok()?;
        let inspection = Inspection::new(&face, &linter.checklist);
        guarded(|| Ok(clipped_samples(&inspection, body, &typesetters, edge))).ok()
    };
    let (before, after) = (clipped(old)?, clipped(new)?);
    let mut texts: Vec<String> = after.difference(&before).map(|(text, _)| text.clone()).collect();
    texts.dedup();
    Some(texts)
}

/// Every sample of `body` that is clipped at `edge`, with the place of each of `typesetters` that clips it.
fn clipped_samples(
    inspection: &Inspection,
    body: Body,
    typesetters: &[&Typesetter],
    edge: Edge,
) -> BTreeSet<(String, usize)> {
    let (all, mut clipped) = (inspection.every_sample(body), BTreeSet::new());
    for (place, typesetter) in typesetters.iter().enumerate() {
        if inspection.extremes(body).clipped(typesetter, edge) >= CLIPPED_PX {
            let cut = all
                .shown(typesetter, edge)
                .filter(|it| it.clipped(typesetter, edge, None) >= CLIPPED_PX);
            clipped.extend(cut.map(|extreme| (extreme.sample.text.to_string(), place)));
        }
    }
    clipped
}
