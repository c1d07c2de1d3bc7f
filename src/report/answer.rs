//! A family's limits, plan and advice as sentences, for the formats that people read.

use indexmap::IndexMap;
use serde_json::Value;

use super::grouping::Family;
use crate::advice::{Remedy, app_words, app_words_by_stack, font_words};
use crate::rules::{Finding, Repair};
use crate::scan::PlanReport;
use crate::support::words;

/// "a and b to 1200, c to -300".
fn by_value<'a>(pairs: impl Iterator<Item = (&'a str, String)>, link: &str) -> String {
    let mut groups: IndexMap<String, Vec<&str>> = IndexMap::new();
    pairs.for_each(|(name, value)| groups.entry(value).or_default().push(name));
    let phrases =
        groups.iter().map(|(value, names)| format!("{} {link} {value}", words::list(names)));
    phrases.collect::<Vec<_>>().join("; ")
}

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
        let is_for_plan =
            |finding| self.rule_of(finding).is_some_and(|rule| rule.fix == Some(Repair::Widen));
        let is_shown = self.faults.iter().any(|fault| is_for_plan(fault.worst));
        self.judged?.plan.as_ref().filter(|plan| !plan.safe && is_shown)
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
        let for_font = format!("In the font, set {}.", font_words(&finding.advice));
        let by_goal = |goal| vec![format!("In the font, `droidlint fix --goal {goal}` cures it.")];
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

impl PlanReport {
    pub(super) fn price_in_words(&self) -> String {
        format!("`droidlint fix --unsafe-fixes` cures the font, and {}", self.price.in_words())
    }

    pub(super) fn changes_in_words(&self) -> String {
        let changes =
            by_value(self.changes.iter().map(|(&field, value)| (field, value.to_string())), "to");
        format!(
            "It sets {changes}{}{}",
            if self.values_differ { "; less in some styles" } else { "" },
            self.upem
                .map(|upem| format!(
                    " (at {upem} units per em; other styles have their own values)"
                ))
                .unwrap_or_default()
        )
    }

    /// `None` when only the `head` box changes, which sources do not hold.
    pub(super) fn sources_in_words(&self) -> Option<String> {
        let spell = |names: &IndexMap<&str, Value>| {
            by_value(names.iter().map(|(&name, value)| (name, value.to_string())), "=")
        };
        let sets_box = self.changes.keys().any(|field| field.starts_with("head."));
        let rest =
            if sets_box { ". Sources hold no head box: run `fix` after each build" } else { "" };
        (!self.glyphs.is_empty()).then(|| {
            format!("In Glyphs: {}. In a UFO: {}{rest}", spell(&self.glyphs), spell(&self.ufo))
        })
    }
}
