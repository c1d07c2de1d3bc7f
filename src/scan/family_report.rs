//! A family as reports give it: its verdicts, its limits and its plan.

use std::collections::BTreeMap;
use std::sync::Arc;

use indexmap::IndexMap;
use serde::Serialize;
use serde_json::Value;

use super::report::FamilyId;
use crate::explain::Measurement;
use crate::family::{Limits, LineHeights, Verdicts};
use crate::plan::{BaseRecord, DeeperCut, DesktopMove, Price, Shortfall};
use crate::support::edges::Edge;

pub(crate) type Changes = IndexMap<&'static str, i32>;

#[derive(Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub(crate) struct FamilyReport {
    pub name: String,
    pub paths: Vec<Arc<str>>,
    pub stacks: Verdicts,
    pub line_height: LineHeights,
    pub needs_font_padding: Vec<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub plan: Option<PlanReport>,
    /// What its plan leaves cut, even if that plan can change nothing.
    #[serde(skip)]
    pub shortfall: Option<Shortfall>,
    #[serde(skip)]
    pub id: FamilyId,
    #[serde(skip)]
    pub limits: Limits,
}

/// What `fix --unsafe-fixes` would set.
#[derive(Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub(crate) struct PlanReport {
    /// Where the styles get different values, the one furthest from 0.
    pub changes: Changes,
    pub glyphs: IndexMap<&'static str, Value>,
    pub ufo: IndexMap<&'static str, Value>,
    /// Plain `fix` does all of it.
    pub safe: bool,
    #[serde(flatten)]
    pub price: Price,
    /// What the `head` box alone cures, and then what needs a taller line.
    pub steps: Vec<Step>,
    /// What would do in place of the taller line, from API 37.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub base_record: Option<BaseRecord>,
    /// How it moves text on Windows and macOS.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub desktop: Vec<DesktopMove>,
    /// The cut under an app's own line height that it deepens most.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cuts_more: Option<DeeperCut>,
    /// What stays cut, because its line would pass 2 em.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub left: Option<Shortfall>,
    /// The samples that it makes no room for, because a mark in them is misplaced.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub left_out: Vec<String>,
    /// The folder to fix, where it is also for styles that the run was not given.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub folder: Option<String>,
    /// Each style that changes, if they do not all get `changes`.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub fonts: Vec<StyleChanges>,
    /// The units per em of the styles that `changes` is for, where others have other units.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub upem: Option<u16>,
    /// The styles get different values for some field.
    #[serde(skip)]
    pub values_differ: bool,
    /// When pictures are drawn: by edge, the worst cut before and after.
    #[serde(skip)]
    pub pictures: BTreeMap<Edge, [Measurement; 2]>,
}

#[derive(Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub(crate) struct StyleChanges {
    pub path: Arc<str>,
    pub face: u32,
    pub changes: Changes,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub(crate) enum StepKind {
    HeadBox,
    Line,
}

#[derive(Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub(crate) struct Step {
    pub kind: StepKind,
    /// On top of the step before.
    pub changes: Changes,
    /// The default configs that cut text before this step and not after it, in words.
    pub cures: Vec<String>,
    pub line_growth: f64,
    /// How much taller the `head` box gets, and with it a view that has font padding.
    pub box_growth_em: f64,
}
