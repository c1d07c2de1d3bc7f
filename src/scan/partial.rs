//! A report while it is being gathered.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::report::{FontInfo, Report};
use super::uncovered::Uncovered;
use crate::rules::{Checked, Finding};
use crate::settings::Linter;
use crate::support::error::Error;

/// What some files gave, before it is put in order.
#[derive(Default)]
pub(super) struct PartialReport {
    pub fonts: Vec<FontInfo>,
    pub findings: Vec<Finding>,
    pub notices: Vec<String>,
    /// For each rule that failed, its first failure.
    failures: BTreeMap<Arc<str>, Error>,
    pub uncovered: Uncovered,
    /// The axes that `--location` names, and whether some variable font has each.
    pub axes: BTreeMap<String, bool>,
}

impl PartialReport {
    /// What there is to say before any font is read.
    pub fn of_settings<'a>(linters: impl IntoIterator<Item = &'a Arc<Linter>>) -> Self {
        let notices = linters.into_iter().flat_map(|linter| &linter.checklist.notices);
        let notices: indexmap::IndexSet<&String> = notices.collect();
        Self { notices: notices.into_iter().cloned().collect(), ..Self::default() }
    }

    /// Takes in the findings of one face.
    pub fn gather(&mut self, checked: Checked, linter: &Linter, path: &Arc<str>, face: u32) {
        let locate = |finding: Finding| Finding {
            path: path.clone(),
            face,
            fails: finding.severity >= linter.settings.fail_on,
            is_named: linter.settings.names(&finding.rule),
            ..finding
        };
        self.findings.extend(checked.findings.into_iter().map(locate));
        for (rule, error) in checked.failures {
            self.failures
                .entry(rule)
                .or_insert_with(|| error.within(&format!("while checking {path}")));
        }
    }

    pub fn join(mut self, other: Self) -> Self {
        self.fonts.extend(other.fonts);
        self.findings.extend(other.findings);
        self.notices.extend(other.notices);
        other
            .failures
            .into_iter()
            .for_each(|(rule, error)| _ = self.failures.entry(rule).or_insert(error));
        self.uncovered.extend(other.uncovered);
        other.axes.into_iter().for_each(|(name, has)| *self.axes.entry(name).or_default() |= has);
        self
    }

    pub fn finish(mut self) -> Report {
        self.notices.extend(self.uncovered.notices());
        let unknown = self.axes.iter().filter(|(_, has)| !**has);
        self.notices.extend(unknown.map(|(name, _)| {
            format!("the location names `{name}`, but no variable font has that axis")
        }));
        Report {
            notices: self.notices,
            failures: self.failures.into_values().collect(),
            ..Report::new(self.fonts, self.findings)
        }
    }
}
