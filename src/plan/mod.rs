//! The metrics that the styles of a family are to have, decided together for all goals.

mod agreement;
mod center;
mod conventions;
mod desktop;
mod fit;
mod goals;
mod price;
mod solve;
mod sources;
mod spacing;
mod style;
mod trim;

pub(crate) use desktop::{DesktopMove, desktop_moves, moves_in_words};
pub(crate) use goals::{Goal, Goals, Terms};
pub(crate) use price::Price;
pub(crate) use solve::solve;
pub(crate) use sources::{Source, source_names};
pub(crate) use style::{Decision, Wants, Wish};
