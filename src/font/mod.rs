//! Bytes in; tables, outlines and shaped ink out. The only place that reads OpenType.

mod base;
mod batch;
mod bitmap;
mod bounds;
mod bounds_cache;
mod cjk;
mod color;
mod coverage;
mod face;
mod faces;
mod faking;
mod file;
mod headers;
mod hinting;
mod inert;
mod ink;
mod instance;
mod itemize;
mod labels;
mod line;
mod metrics;
mod os2_version;
mod peek;
mod pens;
mod plans;
mod region;
mod rendering;
mod rewrite;
mod sniff;
mod spelling;
mod stack;
mod strides;
mod strikes;
mod tables;
mod variation;
mod version;
mod woff;

pub(crate) use base::{BaseExtents, BaseLines};
pub(crate) use batch::Word;
pub(crate) use bounds::{Artwork, Glyphs};
pub(crate) use coverage::CharSet;
pub(crate) use face::{Face, Repertoire};
pub(crate) use faces::{Faces, FontId};
pub(crate) use faking::{EMBOLDENING, SLANT, TextStyle, Weight};
pub(crate) use file::FontFile;
pub(crate) use ink::Ink;
pub(crate) use instance::Instance;
pub(crate) use itemize::{is_invisible, is_mark, needs_glyph, script_code};
pub(crate) use line::LineMetrics;
pub(crate) use metrics::MvarDeltas;
pub(crate) use metrics::{Os2Metrics, VerticalMetrics};
pub(crate) use peek::peek_family;
pub(crate) use plans::{LanguageSystem, ShapingLanguage};
pub(crate) use read_fonts::types::GlyphId;
pub(crate) use region::Region;
pub(crate) use rendering::{Engine, Rendering};
pub(crate) use rewrite::rewrite;
pub(crate) use sniff::{Container, Signature, signature};
pub(crate) use stack::{FontStack, PlacedGlyph, Shaped};
pub(crate) use strides::{Stride, Strides};
pub(crate) use strikes::Strike;
pub(crate) use variation::{Axis, Location};
pub(crate) use version::FontVersion;

/// A file's contents, shared by its faces.
pub(crate) type Bytes = std::sync::Arc<dyn AsRef<[u8]> + Send + Sync>;

/// Why a file cannot be used as a font, as a phrase that follows its name.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{0}")]
pub(crate) struct Unreadable(pub String);

impl Unreadable {
    pub fn new(cause: impl Into<String>) -> Self {
        Self(cause.into())
    }
}
