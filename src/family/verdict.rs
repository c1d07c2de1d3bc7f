//! Whether checked text fits on each UI stack.

use std::collections::{BTreeMap, BTreeSet};

use serde::Serialize;

use crate::android::Stack;
use crate::search::{Body, Inspection};
use crate::support::edges::Edge;
use crate::support::words;

/// The best first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Verdict {
    Fits,
    CutIfConfigured,
    Cut,
}

/// One for each stack on which some text was measured.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(transparent)]
pub(crate) struct Verdicts {
    by_stack: BTreeMap<Stack, Verdict>,
    /// The stacks that were measured in a default config.
    #[serde(skip)]
    by_default: BTreeSet<Stack>,
    /// No font at hand draws some of the user's text.
    #[serde(skip)]
    skips_text: bool,
}

impl Verdicts {
    pub(super) fn of(inspection: &Inspection) -> Self {
        let mut verdicts =
            Self { skips_text: inspection.undrawn().next().is_some(), ..Self::default() };
        let matrix = &inspection.checklist.matrix;
        let system_draws = inspection.has_system_text()
            && matrix
                .rows
                .iter()
                .any(|row| inspection.system_text(row.device).is_some_and(|it| !it.all.is_empty()));
        let has_text = system_draws || !inspection.extremes(Body::Text).is_empty();
        let rows = matrix.rows.iter().chain(matrix.by_level.iter().filter(|_| system_draws));
        // No font can move the elegant constants, and they have rules of their own.
        for row in rows.filter(|row| has_text && (row.is_default || !row.typesetter.is_elegant())) {
            let stack = row.config.widget.stack;
            let if_cut = if row.is_default { Verdict::Cut } else { Verdict::CutIfConfigured };
            let known = verdicts.by_stack.entry(stack).or_insert(Verdict::Fits);
            let is_cut = |&edge: &Edge| inspection.cuts_any_text(row, edge);
            if *known < if_cut && Edge::BOTH.iter().any(is_cut) {
                *known = if_cut;
            }
            verdicts.by_default.extend(row.is_default.then_some(stack));
        }
        verdicts
    }

    /// Takes the worse of the two on each stack.
    pub fn join(mut self, other: &Self) -> Self {
        for (&stack, &verdict) in &other.by_stack {
            let known = self.by_stack.entry(stack).or_insert(verdict);
            *known = verdict.max(*known);
        }
        self.by_default.extend(&other.by_default);
        self.skips_text |= other.skips_text;
        self
    }

    pub fn on(&self, stack: Stack) -> Option<Verdict> {
        self.by_stack.get(&stack).copied()
    }

    /// In Views a line height never reaches the outer edges.
    pub(super) fn have_line_boxes(&self) -> bool {
        [Stack::Compose, Stack::Flutter, Stack::ReactNative].iter().any(|&it| self.on(it).is_some())
    }

    pub fn worst(&self) -> Option<Verdict> {
        self.by_stack.values().copied().max()
    }

    /// "cut on Views; fits by default on Flutter, cut if configured".
    pub fn in_words(&self) -> String {
        let mut groups: BTreeMap<(Verdict, bool), Vec<&str>> = BTreeMap::new();
        for (stack, &verdict) in &self.by_stack {
            let fits_by_default =
                verdict == Verdict::CutIfConfigured && self.by_default.contains(stack);
            groups.entry((verdict, fits_by_default)).or_default().push(stack.title());
        }
        let phrases = groups.iter().rev().map(|(kind, stacks)| match (kind, words::list(stacks)) {
            ((Verdict::Cut, _), stacks) => format!("cut on {stacks}"),
            ((Verdict::Fits, _), stacks) => format!("fits on {stacks}"),
            ((_, true), stacks) => format!("fits on {stacks} by default, cut if configured"),
            ((_, false), stacks) => format!("cut as configured on {stacks}"),
        });
        let phrases: Vec<String> = phrases.collect();
        if phrases.is_empty() {
            "not measured: it writes none of the checked languages".into()
        } else if self.skips_text {
            format!("{}; some of your text was not measured", phrases.join("; "))
        } else {
            phrases.join("; ")
        }
    }
}
