//! The advances that a TrueType font's own instructions give.
//!
//! Android's FreeType runs them in both directions, as the classic interpreter does, so they can
//! move an advance by several pixels. skrifa does the same for a monochrome target.

use std::sync::{Arc, Mutex, PoisonError};

use read_fonts::FontRef;
use read_fonts::types::{F2Dot14, GlyphId};
use rustc_hash::FxHashMap;
use skrifa::MetadataProvider;
use skrifa::instance::{LocationRef, Size};
use skrifa::outline::pen::NullPen;
use skrifa::outline::{DrawSettings, Engine, HintingInstance, HintingOptions, Target};
use skrifa::string::StringId;

use super::tables::name;
use super::{Bytes, Face};

/// The font's programs as they stand at one size, and the advances found so far.
struct AtSize {
    /// `None` if they fail, and FreeType would not hint either.
    instance: Option<HintingInstance>,
    advances: FxHashMap<GlyphId, Option<f32>>,
}

/// For one face at one location.
pub(super) struct Hinter {
    bytes: Bytes,
    index: u32,
    coords: Vec<F2Dot14>,
    by_size: Mutex<FxHashMap<u32, AtSize>>,
}

impl Hinter {
    /// `None` for a font without instructions that can move an advance.
    pub fn of(face: &Face, coords: &[F2Dot14]) -> Option<Arc<Self>> {
        let has_programs = face.has_table(b"fpgm") && face.has_table(b"glyf");
        // Most hinted fonts are ttfautohint's, whose instructions move nothing sideways.
        let is_vertical_only = || {
            let version = name(&face.tables(), StringId::VERSION_STRING);
            version.is_some_and(|version| version.contains("ttfautohint"))
        };
        (has_programs && face.metrics.strikes.is_empty() && !is_vertical_only()).then(|| {
            Arc::new(Self {
                bytes: face.bytes.clone(),
                index: face.index,
                coords: coords.into(),
                by_size: Mutex::default(),
            })
        })
    }

    /// In pixels, at a size of `pixels`.
    pub fn advance(&self, glyph: GlyphId, pixels: u32) -> Option<f32> {
        let mut by_size = self.by_size.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(&known) = by_size.get(&pixels).and_then(|known| known.advances.get(&glyph)) {
            return known;
        }
        let outlines =
            FontRef::from_index((*self.bytes).as_ref(), self.index).ok()?.outline_glyphs();
        let AtSize { instance, advances } = by_size.entry(pixels).or_insert_with(|| {
            let options = HintingOptions { engine: Engine::Interpreter, target: Target::Mono };
            let (size, location) = (Size::new(pixels as f32), LocationRef::new(&self.coords));
            let instance = HintingInstance::new(&outlines, size, location, options).ok();
            AtSize { instance, advances: FxHashMap::default() }
        });
        let hinted = || {
            let settings = DrawSettings::hinted(instance.as_ref()?, false);
            outlines.get(glyph)?.draw(settings, &mut NullPen).ok()?.advance_width
        };
        *advances.entry(glyph).or_insert_with(hinted)
    }
}
