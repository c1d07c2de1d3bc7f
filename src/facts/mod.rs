//! What rules may ask about a file, a font, a config or a family. Each is computed when asked for.

mod base;
mod centering;
mod config;
mod fact;
mod family;
mod font;
mod levels;
mod outlier;
mod site;
mod site_cut;
mod table;
mod text;

pub(crate) use centering::{box_reach, off_center, offset_in};
pub(crate) use fact::{Context, Fact, FactValue, FileFacts, Kind, Needs, Wording};
pub(crate) use family::{Family, Member};
pub(crate) use site_cut::{Doubt, SiteFacts};
pub(crate) use table::FACTS;
