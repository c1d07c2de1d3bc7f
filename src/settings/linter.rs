//! Settings, loaded.

use super::values::Settings;
use crate::rules::{Checker, Severity};
use crate::search::Checklist;

/// Everything that checking a font needs.
pub(crate) struct Linter {
    pub checklist: Checklist,
    pub checker: Checker,
    /// Whether families get verdicts, limits and plans, which needs their text shaped.
    pub judges_families: bool,
    /// Whether the only report is one that folds findings, and shows a plan only beside a cut.
    pub is_folded: bool,
    /// What it was made from.
    pub settings: Settings,
}

impl Linter {
    /// Leaves out of its findings what the terminal will fold away.
    pub fn fold(&mut self) {
        self.is_folded = true;
        let Self { checklist, settings, .. } = self;
        let has_users =
            !checklist.texts.is_empty() || checklist.matrix.rows.iter().any(|row| row.is_users);
        self.checker.fold(|id, severity| {
            severity >= settings.fail_on.min(Severity::Error)
                || settings.names(id)
                || has_users && severity > Severity::Note
        });
    }
}
