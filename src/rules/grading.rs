//! The severity of a rule's findings under some settings.

use super::{Rule, Severity};
use crate::facts::Context;
use crate::support::error::Result;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Grading {
    pub usual: Severity,
    /// Where the rule's `demote` condition holds.
    pub demoted: Severity,
}

impl Grading {
    /// What the user chose, whatever the rule says.
    pub fn fixed(severity: Severity) -> Self {
        Self { usual: severity, demoted: severity }
    }

    /// `usual`, or less where `rule` demotes a finding.
    pub fn of(rule: &Rule, usual: Severity) -> Self {
        let demoted = rule.file.demote.as_ref().map_or(usual, |demote| demote.to.min(usual));
        Self { usual, demoted }
    }

    /// For the finding that `rule` has in `context`.
    pub(super) fn severity(self, rule: &Rule, context: &Context) -> Result<Severity> {
        let is_demoted = self.demoted != self.usual && rule.is_demoted(context)?;
        Ok(if is_demoted { self.demoted } else { self.usual })
    }
}
