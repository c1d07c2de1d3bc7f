//! Puts a family's styles together, so that people read each fault once.

use std::collections::BTreeMap;

use crate::rules::{Finding, Severity};
use crate::scan::{FontInfo, Report};
use crate::support::paths::{file_name, folders_of};
use crate::support::words;

/// A family, or a file from which no font could be read.
pub(super) struct Family<'a> {
    /// Empty for such a file.
    pub name: &'a str,
    pub fonts: Vec<&'a FontInfo>,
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
        let paths = self.fonts.iter().map(|font| &*font.path);
        let first = paths
            .clone()
            .next()
            .or(self.faults.first().map(|fault| &*fault.worst.path))
            .unwrap_or_default();
        if paths.clone().all(|path| path == first) {
            return first.into();
        }
        folders_of(first)
            .find(|start| paths.clone().all(|path| path.starts_with(start)))
            .unwrap_or("./")
            .into()
    }

    /// "Bold.ttf", "Bold.ttf and 3 more styles" or "all 12 styles"; empty for a family of one.
    pub fn extent(&self, fault: &Fault, report: &Report) -> String {
        let file = file_name(&report.place(&fault.worst.path, fault.worst.face));
        let alike = fault.others.iter().all(|other| other.message == fault.worst.message);
        match fault.others.len() {
            _ if self.fonts.len() <= 1 => String::new(),
            0 => file,
            1 if alike && self.fonts.len() == 2 => "both styles".into(),
            more if alike && more + 1 == self.fonts.len() => format!("all {} styles", more + 1),
            more => format!("{file} and {}", words::count(more, "more style")),
        }
    }
}

/// Every family, in the order of their paths.
pub(super) fn families(report: &Report) -> Vec<Family<'_>> {
    let mut families: BTreeMap<(&str, &str), Family> = BTreeMap::new();
    let empty = |name| Family { name, fonts: Vec::new(), faults: Vec::new() };
    for font in &report.fonts {
        families.entry(font.family_key()).or_insert_with(|| empty(&font.family)).fonts.push(font);
    }
    for finding in &report.findings {
        let key = report
            .font(&finding.path, finding.face)
            .map_or((&*finding.path, ""), FontInfo::family_key);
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
}
