//! Font × text × config: what rules may ask about, computed when they first ask.

pub(crate) mod advice;
mod centering;
mod collision;
mod evidence;
mod explore;
mod fallback;
mod family;
mod fields;
mod glyphs;
mod measure;
mod picture;
mod probes;
mod request;
mod shift;
mod subject;
mod survey;
mod table;

pub(crate) use evidence::{Evidence, TextSource};
pub(crate) use family::{Family, Member};
pub(crate) use fields::{Row, Snippet, field_values};
pub use measure::{MeasuredLine, Measurement};
pub(crate) use measure::{Specimen, extreme_text};
pub(crate) use picture::{Picture, Shape};
pub(crate) use probes::{CLIPPED_PX, Probes};
pub(crate) use request::Request;
pub(crate) use shift::{Shift, shifts};
pub(crate) use subject::Subject;
pub(crate) use table::{Context, FACTS, Fact, FactValue, FileFacts, Kind, Needs, Wording};
