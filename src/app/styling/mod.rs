//! What the stacks that keep their styles in code have in common.

mod collector;
mod fonts;
mod material;
mod messages;
mod room;
mod style;

pub(super) use collector::{Collector, Showing};
pub(super) use fonts::{fetched, nearest};
pub(super) use material::material_3;
pub(super) use messages::{Messages, Translations};
pub(super) use room::{Limit, Step, limits_of, passed_on, steps};
pub(super) use style::{Style, Styled, looks};
