//! A family's plan as sentences.

use indexmap::IndexMap;
use serde_json::Value;

use crate::plan::{BaseRecord, DeeperCut, REGRESSION, left_out_in_words, moves_in_words};
use crate::scan::{Changes, PlanReport, Step, StepKind};
use crate::support::words;

/// "a and b to 1200; c to -300".
fn by_value<'a>(pairs: impl Iterator<Item = (&'a str, String)>, link: &str) -> String {
    let mut groups: IndexMap<String, Vec<&str>> = IndexMap::new();
    pairs.for_each(|(name, value)| groups.entry(value).or_default().push(name));
    let phrases =
        groups.iter().map(|(value, names)| format!("{} {link} {value}", words::list(names)));
    phrases.collect::<Vec<_>>().join("; ")
}

fn settings(changes: &Changes) -> String {
    by_value(changes.iter().map(|(&field, value)| (field, value.to_string())), "to")
}

impl Step {
    fn in_words(&self) -> String {
        let price = match self.kind {
            StepKind::HeadBox => format!(
                "No reflow, but padded views grow by {:.2} em (`--max-line-growth 0%` stops here)",
                self.box_growth_em
            ),
            StepKind::Line => format!("Lines grow by {}", words::percent(self.line_growth)),
        };
        let cures = match (&self.cures[..], self.kind) {
            ([], StepKind::HeadBox) => "lessens the cuts".into(),
            ([], StepKind::Line) => "cures the less demanding languages".into(),
            (configs, _) => format!("cures {}", words::short_list(configs, 3)),
        };
        format!("{price}: set {}. That {cures}", settings(&self.changes))
    }
}

impl PlanReport {
    pub(super) fn price_in_words(&self) -> String {
        let cures = match (&self.left, &self.left_out[..], &self.folder) {
            (Some(_), ..) | (_, [_, ..], _) => "cures what it can",
            (.., Some(_)) => "cures the whole family",
            _ => "cures the font",
        };
        let folder = self.folder.iter().map(|folder| {
            format!(" {}", shlex::try_quote(&words::printable(folder)).unwrap_or_default())
        });
        let folder: String = folder.collect();
        let moves_only_elsewhere = self.price.line_growth == 0.0 && !self.desktop.is_empty();
        let place = if moves_only_elsewhere { " on Android" } else { "" };
        format!(
            "`droidlint fix --unsafe-fixes{folder}` {cures}, and {}{place}",
            self.price.in_words()
        )
    }

    /// Its two steps, if it has both.
    pub(super) fn steps_in_words(&self) -> Vec<String> {
        let numbered = |(step, number): (&Step, u8)| format!("{number}. {}", step.in_words());
        let steps = if self.steps.len() > 1 { &self.steps[..] } else { &[] };
        steps.iter().zip(1..).map(numbered).collect()
    }

    /// What it sets: a sentence for each step.
    pub(super) fn changes_in_words(&self) -> Vec<String> {
        let mut steps = self.steps_in_words();
        let less = match (self.values_differ, steps.is_empty()) {
            (false, _) => "",
            (true, true) => "; less in some styles",
            (true, false) => ". Some styles get less",
        };
        let units = self
            .upem
            .map(|upem| format!(" (at {upem} units per em; other styles have their own values)"));
        let caveat = format!("{less}{}", units.unwrap_or_default());
        match (steps.first_mut(), &self.steps[..]) {
            (Some(first), _) => {
                *first += &caveat;
                steps
            }
            (None, [Step { kind: StepKind::HeadBox, box_growth_em, .. }]) => vec![format!(
                "It sets {}{caveat}. Padded views grow by {box_growth_em:.2} em",
                settings(&self.changes)
            )],
            (None, _) => vec![format!("It sets {}{caveat}", settings(&self.changes))],
        }
    }

    /// What it leaves, and what it costs beside its height. `None` if there is nothing to say.
    pub(super) fn caveats_in_words(&self) -> Option<String> {
        let mut elsewhere = self.desktop.clone();
        let growth = self.price.line_growth;
        elsewhere.retain(|moved| growth == 0.0 || (moved.line_growth - growth).abs() >= 0.01);
        let sentences = [
            left_out_in_words(&self.left_out),
            self.left.as_ref().map(|left| words::capitalized(&left.in_words())),
            (growth > 0.0).then(|| REGRESSION.into()),
            moves_in_words(&elsewhere).map(|moves| words::capitalized(&moves)),
            self.cuts_more.as_ref().map(DeeperCut::in_words),
            self.base_record.as_ref().map(BaseRecord::in_words),
        ];
        let sentences: Vec<String> = sentences.into_iter().flatten().collect();
        (!sentences.is_empty()).then(|| sentences.join(". "))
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
