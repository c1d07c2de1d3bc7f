//! The data that the page's script reads. Whatever repeats is stored once and referred to by index.

#![expect(clippy::indexing_slicing, reason = "ids are typed, and a miss must be loud")]

use std::collections::{BTreeMap, BTreeSet};
use std::hash::Hash;
use std::sync::Arc;

use index_vec::IndexVec;
use indexmap::IndexSet;
use serde::Serialize;

use super::family::FamilyData;
use crate::advice::Advice;
use crate::android::{Row, Stack, describe_app};
use crate::compare::Diff;
use crate::explain::field_values;
use crate::report::grouping::Family;
use crate::report::{Run, svg};
use crate::rules::{Finding, Severity};
use crate::scan::FontInfo;
use crate::settings::Linter;
use crate::support::edges::AnyEdge;
use crate::support::words::printable;
use crate::text::Language;

index_vec::define_index_type! {
    pub(super) struct FamilyId = u32;
}

index_vec::define_index_type! {
    pub(super) struct StyleId = u32;
}

index_vec::define_index_type! {
    struct MatrixId = u32;
}

fn intern<T: Hash + Eq>(set: &mut IndexSet<T>, value: T) -> usize {
    set.insert_full(value).0
}

#[derive(Default, Serialize)]
pub(super) struct Page<'a> {
    pub families: IndexVec<FamilyId, FamilyData>,
    pub fonts: IndexVec<StyleId, FontData>,
    pub findings: Vec<FindingData<'a>>,
    /// Summaries by rule id.
    pub rules: BTreeMap<&'a str, &'a str>,
    /// Names by tag.
    pub languages: BTreeMap<&'a str, &'a str>,
    /// For each app: its folder, its facts and its sites, in words.
    apps: Vec<[String; 3]>,
    /// Whether there was an earlier report to compare with.
    pub compared: bool,
    texts: IndexSet<String>,
    /// For each config of a matrix: its app in words, its first and last API level, and whether it
    /// is a default.
    matrices: Vec<Vec<(usize, u8, u8, bool)>>,
    #[serde(skip)]
    pub stacks: IndexSet<Stack>,
    #[serde(skip)]
    pub pictures: IndexSet<String>,
    #[serde(skip)]
    linters: IndexVec<MatrixId, (&'a Linter, BTreeMap<&'a str, Stack>)>,
}

#[derive(Serialize)]
pub(super) struct FontData {
    pub family: FamilyId,
    place: String,
    style: String,
    /// Indexes into `texts`: the fields as JSON, and a digit for each config with a bit for each edge.
    metrics: usize,
    clipping: usize,
    matrix: Option<MatrixId>,
    /// The start of its `measure` commands.
    command: String,
    /// The places of identical fonts.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    copies: Vec<String>,
}

#[derive(Serialize)]
pub(super) struct FindingData<'a> {
    pub font: StyleId,
    pub rule: &'a str,
    pub severity: Severity,
    /// Indexes into `texts`.
    message: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    help: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    affects: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    arguments: Option<usize>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    advice: Vec<[usize; 2]>,
    /// Each sample that the message quotes, and its picture.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    lettering: Vec<[usize; 2]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    edge: Option<AnyEdge>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub em: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    language: Option<&'a str>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub stacks: Vec<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    picture: Option<usize>,
    /// For a finding in an app: its style's name, its place, the source there, and its sites.
    #[serde(skip_serializing_if = "Option::is_none")]
    site: Option<[usize; 4]>,
    /// "new", "worse" or "fixed".
    #[serde(skip_serializing_if = "Option::is_none")]
    pub status: Option<&'static str>,
}

fn quoted(word: &str) -> String {
    shlex::try_quote(word).map_or_else(|_| printable(word).into_owned(), Into::into)
}

impl<'a> Page<'a> {
    pub fn family_of(&self, finding: &FindingData) -> FamilyId {
        self.fonts[finding.font].family
    }

    pub fn new(run: Run<'a>, families: &[Family<'a>], diff: Option<&'a Diff<'a>>) -> Self {
        let rules = run.rules.iter().map(|rule| (&*rule.id, rule.file.summary.as_str())).collect();
        let apps = run.report.apps.iter().map(|it| {
            [it.path.clone(), it.facts_in_words(), it.sites_in_words()]
                .map(|it| printable(&it).into())
        });
        let mut page =
            Self { apps: apps.collect(), rules, compared: diff.is_some(), ..Self::default() };
        let mut fonts: BTreeMap<(&str, u32), (StyleId, Option<&Family>)> = BTreeMap::new();
        let mut copies = BTreeSet::new();
        for family in families.iter().filter(|family| !family.fonts.is_empty()) {
            let index = page.families.push(FamilyData::new(family, &mut page.pictures));
            for font in &family.fonts {
                fonts.insert(
                    (&font.path, font.face),
                    (
                        page.add_font(index, font, run.report.place(&font.path, font.face)),
                        Some(family),
                    ),
                );
            }
            for (copy, original) in &family.copies {
                let (id, _) = fonts[&(&*original.path, original.face)];
                page.fonts[id]
                    .copies
                    .push(printable(&run.report.place(&copy.path, copy.face)).into());
                fonts.insert((&copy.path, copy.face), (id, Some(family)));
                copies.insert((&*copy.path, copy.face));
            }
        }

        let changes = diff.iter().flat_map(|diff| [("new", &diff.new), ("worse", &diff.worse)]);
        let statuses: BTreeMap<_, _> = changes
            .flat_map(|(status, changes)| {
                changes.iter().map(move |change| (change.finding.key(), status))
            })
            .collect();
        let current = run
            .report
            .findings
            .iter()
            .filter(|finding| {
                finding.style.is_some() || !copies.contains(&(&*finding.path, finding.face))
            })
            .map(|finding| (finding, &*finding.path, statuses.get(&finding.key()).copied()));
        let fixed = diff
            .iter()
            .flat_map(|diff| &diff.fixed)
            .map(|change| (&*change.finding, &*change.current_path, Some("fixed")));
        for (finding, path, status) in current.chain(fixed) {
            // A file that cannot be read, or is gone, is a family of its own.
            let (font, family) =
                *fonts.entry((path, finding.face)).or_insert_with(|| (page.add_file(path), None));
            let linter = run.report.font(path, finding.face).and_then(|font| font.linter.as_ref());
            let data = FindingData { status, ..page.finding(finding, font, family, linter) };
            page.findings.push(data);
        }
        page.stacks.sort();
        page
    }

    fn text(&mut self, text: &str) -> usize {
        let lines: Vec<_> = text.split('\n').map(printable).collect();
        intern(&mut self.texts, lines.join("\n"))
    }

    fn add_file(&mut self, path: &str) -> StyleId {
        let family = self.families.push(FamilyData::of_file(path));
        let (metrics, clipping) = (self.text("[]"), self.text(""));
        self.fonts.push(FontData {
            family,
            place: printable(path).into(),
            style: String::new(),
            metrics,
            clipping,
            matrix: None,
            command: String::new(),
            copies: Vec::new(),
        })
    }

    fn add_font(&mut self, family: FamilyId, font: &'a FontInfo, place: String) -> StyleId {
        let digits: String = font
            .clipping
            .iter()
            .map(|&[top, bottom]| char::from(b'0' + u8::from(top) + 2 * u8::from(bottom)))
            .collect();
        let mut command = format!("droidlint measure {}", quoted(&font.path));
        if font.face > 0 {
            command += &format!(" --face {}", font.face);
        }
        for settings in font.linter.iter().map(|linter| &linter.settings) {
            command.extend(
                settings
                    .fallback
                    .iter()
                    .map(|path| format!(" --fallback {}", quoted(&path.to_string_lossy()))),
            );
            command.extend(
                settings
                    .system_fonts
                    .iter()
                    .map(|path| format!(" --system-fonts {}", quoted(&path.to_string_lossy()))),
            );
            let files = settings
                .matrix
                .iter()
                .filter(|name| !crate::android::Catalog::is_matrix_name(name));
            command.extend(files.map(|file| format!(" --matrix {}", quoted(file))));
        }
        let data = FontData {
            family,
            place: printable(&place).into(),
            style: printable(&font.style).into(),
            metrics: self.text(&serde_json::json!(field_values(&font.metrics)).to_string()),
            clipping: self.text(&digits),
            matrix: font.linter.as_ref().map(|linter| self.matrix(linter)),
            command,
            copies: Vec::new(),
        };
        self.fonts.push(data)
    }

    fn matrix(&mut self, linter: &'a Arc<Linter>) -> MatrixId {
        self.linters.position(|(known, _)| std::ptr::eq(*known, &**linter)).unwrap_or_else(|| {
            let rows = &linter.checklist.matrix.rows;
            let row = |row: &Row| {
                // Flutter's configs name no level, because they hold on all.
                let first =
                    if row.config.widget.stack == Stack::Flutter { 0 } else { row.config.api() };
                (self.text(&describe_app(row)), first, row.last_api, row.is_default)
            };
            let listed = rows.iter().map(row).collect();
            self.matrices.push(listed);
            self.stacks.extend(rows.iter().map(|row| row.config.widget.stack));
            self.linters.push((
                linter,
                rows.iter()
                    .chain(&linter.checklist.matrix.by_level)
                    .map(|row| (&*row.spec, row.config.widget.stack))
                    .collect(),
            ))
        })
    }

    fn finding(
        &mut self,
        finding: &'a Finding,
        font: StyleId,
        family: Option<&Family>,
        linter: Option<&'a Arc<Linter>>,
    ) -> FindingData<'a> {
        let stack_of = linter.map(|linter| self.matrix(linter)).map(|id| &self.linters[id].1);
        let stacks: BTreeSet<Stack> =
            finding.configs.iter().filter_map(|spec| stack_of?.get(&**spec).copied()).collect();
        if let Some(tag) = finding.language.as_deref() {
            self.languages
                .entry(tag)
                .or_insert_with(|| Language::find(tag).map_or(tag, |language| language.name));
        }
        let advice = finding.advice.iter().filter_map(|advice| match advice {
            Advice::App { widget, code, .. } => Some([self.text(widget), self.text(code)]),
            Advice::Font { .. } => None,
        });
        let advice: Vec<_> = advice.collect();
        // The table of advice replaces the line of help that spells it out.
        let help = match family {
            Some(family) => family.help_with(finding, &[]),
            None => finding.help.iter().cloned().collect(),
        };
        let lettering = finding.lettering.iter().filter_map(|(text, picture)| {
            Some([self.text(text), intern(&mut self.pictures, svg::lettering(picture)?)])
        });
        let lettering = lettering.collect();
        let site = finding.style_name().zip(finding.line_in_app()).map(|(name, line)| {
            let sites: Vec<String> = finding.sites.iter().map(ToString::to_string).collect();
            let source = finding.focus.as_ref().map_or("", |it| it.place.text());
            [name, &line.to_string(), source, &sites.join("\n")].map(|it| self.text(it))
        });
        FindingData {
            font,
            rule: &finding.rule,
            severity: finding.severity,
            message: self.text(&printable(&finding.message)),
            help: (!help.is_empty()).then(|| self.text(&help.join("\n"))),
            affects: (finding.affects.len() > 1).then(|| self.text(&finding.affects.join("\n"))),
            arguments: measure_arguments(finding).map(|arguments| self.text(&arguments)),
            advice,
            lettering,
            edge: finding.edge,
            em: finding.overflow_em,
            language: finding.language.as_deref(),
            stacks: stacks.into_iter().map(Stack::name).collect(),
            picture: finding
                .picture
                .as_ref()
                .and_then(|picture| Some(intern(&mut self.pictures, svg::figure(picture)?))),
            site,
            status: None,
        }
    }
}

/// What follows the font in the `measure` command that reproduces a finding.
fn measure_arguments(finding: &Finding) -> Option<String> {
    let mut arguments = format!(" --on {}", quoted(finding.configs.first()?));
    arguments
        .extend(finding.text.as_ref()?.split('\n').map(|line| format!(" --text {}", quoted(line))));
    arguments.extend(finding.language.iter().map(|tag| format!(" --language {}", quoted(tag))));
    if !finding.location.is_empty() {
        arguments += &format!(" --location {}", quoted(&finding.location_text()));
    }
    Some(arguments)
}
