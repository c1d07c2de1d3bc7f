//! Loads rule files and evaluates them into findings. No rule is known here by name.

mod check;
mod comparisons;
mod detail;
mod direct;
mod engine;
mod expression;
mod extent;
mod file;
mod finding;
mod grading;
mod groups;
mod rule;
mod set;
mod severity;
mod source_line;
mod template;

pub(crate) use check::{Checked, Checker};
pub(crate) use extent::{Extent, Spread, carry_to_api_37};
pub(crate) use file::{Repair, RuleFile, Scope, TestCase};
pub use finding::Finding;
pub(crate) use grading::Grading;
pub(crate) use rule::Rule;
pub(crate) use set::{RuleSet, names_rule};
pub use severity::Severity;
pub(crate) use source_line::{Focus, SourceLine};
