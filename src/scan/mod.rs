//! Files in, a report out: runs the rules on fonts in parallel.

mod app;
mod app_report;
mod families;
mod family_report;
mod file;
mod judge;
mod outliers;
mod partial;
mod plan_pictures;
mod planning;
mod provenance;
mod releases;
mod report;
mod rule_tests;
mod run;
mod site_case;
mod site_findings;
mod site_words;
mod styles;
#[cfg(test)]
mod tests;
mod uncovered;
mod unit;
mod unnamed;

pub(crate) use app::add_app;
pub(crate) use app_report::AppReport;
pub(crate) use family_report::{Changes, FamilyReport, PlanReport, Step, StepKind};
pub(crate) use report::{FamilyId, REVISION};
pub use report::{FontInfo, Report, Summary};
pub(crate) use rule_tests::run_test;
pub(crate) use run::{Job, lint, lint_in_memory};
pub(crate) use styles::Styles;
