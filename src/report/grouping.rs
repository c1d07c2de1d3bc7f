//! Puts a family's styles together, so that people read each fault once.

use std::collections::{BTreeMap, BTreeSet};

use super::copies::Copies;
use crate::rules::{Finding, RuleFile, Severity};
use crate::scan::{FamilyId, FamilyReport, FontInfo, Report};
use crate::settings::Linter;
use crate::support::paths::{common_place, file_name};
use crate::support::words;

/// A family, or a file from which no font could be read.
pub(super) struct Family<'a> {
    /// Empty for such a file.
    pub name: &'a str,
    pub fonts: Vec<&'a FontInfo>,
    /// Fonts that are not shown, each with the one of `fonts` that it is the same as.
    pub copies: Vec<(&'a FontInfo, &'a FontInfo)>,
    pub judged: Option<&'a FamilyReport>,
    /// Most severe first.
    pub faults: Vec<Fault<'a>>,
}

/// The findings of one rule at one edge, in all the styles that have it.
pub(super) struct Fault<'a> {
    pub worst: &'a Finding,
    pub others: Vec<&'a Finding>,
}

impl Family<'_> {
    /// The path of its one file, or else its folder or archive.
    pub fn place(&self) -> String {
        let mut paths: Vec<&str> = self.fonts.iter().map(|font| &*font.path).collect();
        if paths.is_empty() {
            paths.extend(self.faults.first().map(|fault| &*fault.worst.path));
        }
        common_place(&paths).into()
    }

    pub fn style_count(&self) -> usize {
        count_styles(self.fonts.iter().copied())
    }

    /// "6 styles in 12 files; 2 identical copies, such as old/A.ttf"; empty for a single font.
    pub fn size(&self) -> String {
        let styles = match (self.style_count(), self.fonts.len()) {
            (_, ..=1) => None,
            (styles, files) if styles == files => Some(words::count(styles, "style")),
            (styles, files) => Some(format!("{} in {files} files", words::count(styles, "style"))),
        };
        let copies = self.copies.first().map(|(first, _)| match self.copies.len() {
            1 => format!("an identical copy is {}", first.path),
            count => format!("{count} identical copies, such as {}", first.path),
        });
        styles.into_iter().chain(copies).collect::<Vec<_>>().join("; ")
    }

    /// The settings and rules of its first style.
    pub fn linter(&self) -> Option<&Linter> {
        self.fonts.first()?.linter.as_deref()
    }

    pub fn rule_of(&self, finding: &Finding) -> Option<&RuleFile> {
        let mut linters = self.fonts.iter().filter_map(|font| font.linter.as_ref());
        linters.find_map(|linter| Some(&linter.checker.rule(&finding.rule)?.file))
    }

    /// "Bold.ttf", "Bold.ttf and 3 more styles" or "all 12 styles"; empty for a family of one, and for
    /// a finding about the whole family.
    pub fn extent(&self, fault: &Fault, report: &Report) -> String {
        let file = file_name(&report.place(&fault.worst.path, fault.worst.face));
        let alike = fault.others.iter().all(|other| other.message == fault.worst.message);
        match (fault.style_count(report), self.style_count()) {
            _ if self.fonts.len() <= 1 || !fault.worst.relatives.is_empty() => String::new(),
            (..=1, _) => file,
            (2, 2) if alike => "both styles".into(),
            (styles, all) if alike && styles == all => format!("all {all} styles"),
            (styles, _) => format!("{file} and {}", words::count(styles - 1, "more style")),
        }
    }
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Key<'a> {
    Family(FamilyId),
    /// The path of a file that gave no font.
    Unreadable(&'a str),
}

/// The number of styles among `fonts`. One style can come in several formats.
fn count_styles<'a>(fonts: impl Iterator<Item = &'a FontInfo>) -> usize {
    fonts.map(FontInfo::style_key).collect::<BTreeSet<_>>().len()
}

/// Every family, in the order of their paths.
pub(super) fn families(report: &Report) -> Vec<Family<'_>> {
    let mut families: BTreeMap<Key, Family> = BTreeMap::new();
    let empty = |name| Family {
        name,
        fonts: Vec::new(),
        copies: Vec::new(),
        judged: None,
        faults: Vec::new(),
    };
    let copies = Copies::in_report(report);
    for font in &report.fonts {
        let original = copies.original_of(font);
        let family = families
            .entry(Key::Family(original.unwrap_or(font).family_id))
            .or_insert_with(|| empty(&font.family));
        match original {
            Some(original) => family.copies.push((font, original)),
            None => family.fonts.push(font),
        }
    }
    for judged in &report.families {
        families.entry(Key::Family(judged.id)).and_modify(|family| family.judged = Some(judged));
    }
    for finding in report.findings.iter().filter(|it| it.style.is_none()) {
        let font = report.font(&finding.path, finding.face);
        if font.is_some_and(|font| copies.original_of(font).is_some()) {
            continue;
        }
        let key = font.map_or(Key::Unreadable(&finding.path), |font| Key::Family(font.family_id));
        let faults = &mut families.entry(key).or_insert_with(|| empty("")).faults;
        let alike = |fault: &&mut Fault| {
            (&fault.worst.rule, fault.worst.edge, fault.worst.severity)
                == (&finding.rule, finding.edge, finding.severity)
        };
        match faults.iter_mut().find(alike) {
            Some(fault) if finding.overflow_em > fault.worst.overflow_em => {
                fault.others.push(std::mem::replace(&mut fault.worst, finding))
            }
            Some(fault) => fault.others.push(finding),
            None => faults.push(Fault { worst: finding, others: Vec::new() }),
        }
    }
    let mut families: Vec<Family> = families.into_values().collect();
    for family in &mut families {
        family.faults.sort_by_key(|fault| {
            (std::cmp::Reverse(fault.worst.severity), &fault.worst.rule, fault.worst.edge)
        });
    }
    families.sort_by_key(|family| {
        family
            .fonts
            .first()
            .map(|font| (&font.path, font.face))
            .or(family.faults.first().map(|fault| (&fault.worst.path, 0)))
    });
    families
}

impl Fault<'_> {
    pub fn severity(&self) -> Severity {
        self.worst.severity
    }

    pub fn findings(&self) -> impl Iterator<Item = &Finding> {
        self.others.iter().copied().chain([self.worst])
    }

    /// The number of styles that have it.
    pub fn style_count(&self, report: &Report) -> usize {
        count_styles(self.findings().filter_map(|finding| report.font(&finding.path, finding.face)))
    }

    /// `--select` names its rule, or it is about the user's own text or config.
    pub fn is_asked_for(&self) -> bool {
        self.findings().any(|finding| finding.is_named || finding.is_users)
    }

    pub fn is_wanted(&self) -> bool {
        self.findings().any(is_wanted)
    }
}

/// Whether it gets a whole diagnostic even without `--verbose`.
pub(super) fn is_wanted(finding: &Finding) -> bool {
    let is_users_warning = finding.is_users && finding.severity > Severity::Note;
    finding.severity == Severity::Error || finding.fails || finding.is_named || is_users_warning
}
