//! One run against an earlier one: baselines, and what a new build of a font changes.

mod baseline;
mod diff;
mod revision;
mod shift;

pub(crate) use baseline::Baseline;
pub(crate) use diff::{Change, Diff, Side};
pub(crate) use shift::{Shift, shifts};
