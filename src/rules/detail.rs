//! How much of a finding is worked out. Words and advice cost more than the finding itself.

use super::{Rule, Severity};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Detail {
    /// Only that the rule fires.
    Bare,
    /// The same for a font that has limits of use, which say it for the rule; a headline for others.
    UnlessLimited,
    /// All but advice.
    Headline,
    Whole,
}

impl Detail {
    /// What the terminal shows of a finding that it folds.
    pub fn folded(rule: &Rule, severity: Severity) -> Self {
        let advises = ["finding.app_advice", "finding.font_advice"]
            .iter()
            .any(|it| rule.message.code.shows(it));
        match severity {
            _ if rule.message.code.shows("file.error") => Self::Whole,
            Severity::Note => Self::Bare,
            _ if advises => Self::Whole,
            _ if rule.file.limit => Self::UnlessLimited,
            _ => Self::Headline,
        }
    }
}
