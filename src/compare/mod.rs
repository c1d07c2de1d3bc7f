//! One run against an earlier one: baselines, and what a new build of a font changes.

mod baseline;
mod counterpart;
mod diff;
mod revision;
mod shift;

pub(crate) use baseline::Baseline;
pub(crate) use diff::{Change, Diff, FieldChange, Side};
pub(crate) use shift::{Build, Shift, shifts};
