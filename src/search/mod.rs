//! Font × text: the few samples and glyphs that can be the worst, across the design space.

mod checklist;
mod collision;
mod explore;
mod extremes;
mod inspection;
mod letters;
mod outliers;
mod overhangs;
mod roboto;
mod side_losses;
mod strays;
mod survey;
mod system;
mod variant;

pub(crate) use checklist::{Checklist, TextViews};
pub(crate) use collision::Collisions;
pub(crate) use extremes::{CLIPPED_PX, Extreme, Extremes};
pub(crate) use inspection::{Body, Inspection};
pub(crate) use outliers::Outlier;
pub(crate) use roboto::has_latin;
pub(crate) use side_losses::SideLoss;
pub(crate) use strays::{Stray, is_far_beyond};
pub(crate) use survey::Survey;
