//! A family as reports give it: its verdicts, its limits and its plan.

use std::collections::BTreeMap;
use std::sync::Arc;

use indexmap::IndexMap;
use serde::Serialize;
use serde_json::Value;

use super::report::FamilyId;
use crate::explain::Measurement;
use crate::family::{Limits, LineHeights, Verdicts};
use crate::plan::Price;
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
