//! The metrics that the styles of a family are to have, decided together for all goals.

mod agreement;
mod attempt;
mod base_record;
mod center;
mod conventions;
mod desktop;
mod fit;
mod goals;
mod price;
mod shortfall;
mod side_effect;
mod solve;
mod sources;
mod spacing;
mod style;
mod trim;
mod win;

pub(crate) use base_record::BaseRecord;
pub(crate) use desktop::{DesktopMove, desktop_moves, moves_in_words};
pub(crate) use goals::{Goal, Goals, Terms};
pub(crate) use price::{Plan, Price, REGRESSION};
pub(crate) use shortfall::{Shortfall, cutting, default_rows, left_out, left_out_in_words};
pub(crate) use side_effect::DeeperCut;
pub(crate) use solve::{solve, solve_without_reflow};
pub(crate) use sources::{Source, source_names};
pub(crate) use style::{Decision, Wants, Wish};
