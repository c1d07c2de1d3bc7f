//! A family's limits, plan and advice as sentences, for the formats that people read.

use super::grouping::Family;
use crate::advice::{Remedy, app_words, app_words_by_stack};
use crate::rules::{Finding, Repair};
use crate::scan::PlanReport;
use crate::support::words;

impl Family<'_> {
    /// The limits that matter on the stacks of the run, unless the rules for such cuts are off.
    pub fn limits(&self) -> Option<String> {
        let judged = self.judged.filter(|_| {
            self.linter().is_some_and(|it| it.checker.rules().any(|rule| rule.file.limit))
        })?;
        judged.limits.in_words(&judged.stacks)
    }

    /// Its plan, if that is for a cut that is shown. Safe fixes need no more than their findings say.
    pub fn plan(&self) -> Option<&PlanReport> {
        self.judged?.plan.as_ref().filter(|plan| !plan.safe && self.shows_a_cut_to_plan_for())
    }

    /// Why there is no plan for such a cut.
    pub fn lack_of_plan(&self) -> Option<String> {
        let left = self.judged?.shortfall.as_ref();
        let left = left.filter(|_| self.plan().is_none() && self.shows_a_cut_to_plan_for());
        Some(words::capitalized(&left?.in_words()))
    }

    fn shows_a_cut_to_plan_for(&self) -> bool {
        let is_for_plan =
            |finding| self.rule_of(finding).is_some_and(|rule| rule.fix == Some(Repair::Widen));
        self.faults.iter().any(|fault| is_for_plan(fault.worst))
    }

    /// A finding's help, with the app's cures one stack to a line. The font's come from one plan, so
    /// that two findings do not name two values for one field.
    pub fn help(&self, finding: &Finding) -> Vec<String> {
        let stacks = app_words_by_stack(&finding.advice).into_iter();
        self.help_with(
            finding,
            &stacks.map(|(stack, cures)| format!("In {stack}, use {cures}.")).collect::<Vec<_>>(),
        )
    }

    /// The same with `app` for the app's cures.
    pub fn help_with(&self, finding: &Finding, app: &[String]) -> Vec<String> {
        let for_app = format!("In the app, use {}.", app_words(&finding.advice));
        let for_font = finding.font_help();
        let by_goal = |goal| {
            vec![format!(
                "In the font, `droidlint fix --goal {goal}` cures it, or says what that would cost."
            )]
        };
        let restate = |line: &str| match self.rule_of(finding).and_then(|rule| rule.advice) {
            _ if line == for_app => app.to_vec(),
            Some(Remedy::Spacing) if line == for_font => by_goal("spacing"),
            Some(Remedy::Centering) if line == for_font => by_goal("center"),
            _ if line == for_font && self.plan().is_some() => Vec::new(),
            _ => vec![line.to_owned()],
        };
        finding.help.iter().flat_map(|help| help.lines()).flat_map(restate).collect()
    }
}
