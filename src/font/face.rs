//! One face of a font file. Opening it reads a few small tables; the rest is read when asked for.

use std::hash::BuildHasher;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use read_fonts::types::{F2Dot14, GlyphId, Tag};
use read_fonts::{FontRef, TableProvider};
use skrifa::string::StringId;

use super::base::BaseExtents;
use super::bounds_cache::BoundsCache;
use super::coverage::{CharSet, Coverage};
use super::headers::Header;
use super::inert::Inert;
use super::plans::Plans;
use super::spelling::Spelling;
use super::strikes::hinted_sizes;
use super::tables::{
    BITMAP_TABLES, OUTLINE_TABLES, check_tables, family_name, has_table, name, short_name,
};
use super::{Bytes, Unreadable, VerticalMetrics};
use crate::support::{limits, words};

/// All that decides which samples a face is checked with: its characters, whether it reaches them
/// through a symbol cmap, whether its letters only spell icons, and its language systems.
#[derive(PartialEq)]
pub(crate) struct Repertoire(CharSet, [bool; 2], Vec<Tag>);

/// A location, and the size of the strike that is drawn.
type Variant = (Vec<F2Dot14>, Option<f32>);

pub(crate) struct Face {
    pub(super) bytes: Bytes,
    pub index: u32,
    /// At the default location.
    pub metrics: VerticalMetrics,
    pub glyph_count: u32,
    pub(super) hinted_sizes: Vec<f32>,
    pub(super) bounds: BoundsCache,
    varied_bounds: Mutex<Vec<(Variant, BoundsCache)>>,
    pub(super) shaping: harfrust::Font,
    pub(super) plans: Plans,
    pub(super) headers: OnceLock<Vec<Header>>,
    inert: OnceLock<Option<Inert>>,
    spelling: OnceLock<Option<Spelling>>,
    coverage: OnceLock<Arc<Coverage>>,
    language_systems: OnceLock<Vec<Tag>>,
    pub(super) base_records: OnceLock<Vec<BaseExtents>>,
}

impl Face {
    pub(super) fn new(bytes: Bytes, index: u32) -> Result<Self, Unreadable> {
        let data = (*bytes).as_ref();
        let damaged = || Unreadable::new("its table directory is truncated or damaged");
        let font = FontRef::from_index(data, index).map_err(|_| damaged())?;
        check_tables(&font, data.len())?;
        let metrics = VerticalMetrics::read(&font)?;
        let maxp =
            font.maxp().map_err(|_| Unreadable::new("its `maxp` table is missing or damaged"))?;
        let glyph_count = maxp.num_glyphs().into();
        let hinted_sizes = hinted_sizes(&font);
        let shaping = harfrust::Font::new(bytes.clone(), index).ok_or_else(damaged)?;
        Ok(Self {
            bytes,
            index,
            metrics,
            glyph_count,
            hinted_sizes,
            bounds: BoundsCache::default(),
            varied_bounds: Mutex::default(),
            shaping,
            plans: Plans::default(),
            headers: OnceLock::new(),
            inert: OnceLock::new(),
            spelling: OnceLock::new(),
            coverage: OnceLock::new(),
            language_systems: OnceLock::new(),
            base_records: OnceLock::new(),
        })
    }

    #[expect(clippy::expect_used, reason = "`new` parsed the same bytes")]
    pub(super) fn tables(&self) -> FontRef<'_> {
        FontRef::from_index((*self.bytes).as_ref(), self.index).expect("a face that was opened")
    }

    /// Several searches visit the same locations, so their bounds are kept, up to 32 MiB of them.
    pub(super) fn bounds_at(&self, coords: &[F2Dot14], strike: Option<f32>) -> BoundsCache {
        let mut kept = self.varied_bounds.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((.., cache)) =
            kept.iter().find(|((at, size), _)| at == coords && *size == strike)
        {
            return cache.clone();
        }
        let cache = BoundsCache::default();
        if kept.len() * (self.glyph_count as usize) < 4 << 20 {
            kept.push(((coords.to_vec(), strike), cache.clone()));
        }
        cache
    }

    /// Equal for two faces of one file whose glyphs look the same.
    pub(super) fn outline_offsets(&self) -> Vec<u32> {
        let tags =
            [&OUTLINE_TABLES[..], &BITMAP_TABLES, &[b"loca", b"COLR", b"CBLC", b"EBLC"]].concat();
        let font = self.tables();
        let records = font.table_directory().table_records().iter();
        let drawing = records.filter(|record| tags.iter().any(|tag| record.tag() == Tag::new(tag)));
        drawing
            .map(|record| record.offset())
            .chain([self.glyph_count, self.metrics.upem.into()])
            .collect()
    }

    /// Says which of the glyphs measured so far are damaged. It is an error if most of them are.
    pub fn damage(&self) -> Result<Option<String>, Unreadable> {
        let (damaged, inked) = self.bounds.damage();
        let Some(&first) = damaged.first() else { return Ok(None) };
        let (count, name) = (words::count(damaged.len(), "glyph"), self.glyph_name(first));
        let cause = format!("its outlines are damaged: {count} cannot be drawn, first {name}");
        if damaged.len() >= inked { Err(Unreadable(cause)) } else { Ok(Some(cause)) }
    }

    /// How many characters it maps, if anything has asked for them.
    pub(super) fn characters_read(&self) -> usize {
        self.coverage.get().map_or(0, |coverage| coverage.mappings.len())
    }

    /// Equal for copies of one font, without reading more than its table directory.
    pub fn fingerprint(&self) -> u64 {
        let font = self.tables();
        let records = font.table_directory().table_records().iter();
        let tables: Vec<_> = records.map(|it| (it.tag(), it.checksum(), it.length())).collect();
        rustc_hash::FxBuildHasher.hash_one(tables)
    }

    pub fn family(&self) -> Option<String> {
        family_name(&self.tables())
    }

    pub fn style(&self) -> Option<String> {
        short_name(&self.tables(), [StringId::TYPOGRAPHIC_SUBFAMILY_NAME, StringId::SUBFAMILY_NAME])
    }

    /// Whether the copyright or licence reserves the font's name, as the OFL lets it.
    pub fn reserves_its_name(&self) -> bool {
        let ids = [StringId::COPYRIGHT_NOTICE, StringId::TRADEMARK, StringId::LICENSE_DESCRIPTION];
        ids.iter().filter_map(|&id| name(&self.tables(), id)).any(|text| {
            let text = text.split_whitespace().collect::<Vec<_>>().join(" ").to_lowercase();
            // The OFL's own body uses the term; a name is reserved before the body starts.
            let notice = text.split("preamble").next().unwrap_or_default();
            notice.replace("no reserved font name", "").contains("reserved font name")
        })
    }

    /// Hinting runs TrueType instructions, and even without any it rounds a component's offset.
    pub fn is_moved_by_hinting(&self) -> bool {
        let components = self.tables().maxp().ok().and_then(|maxp| maxp.max_component_elements());
        self.has_table(b"glyf") && (self.has_table(b"fpgm") || components.unwrap_or(0) > 0)
    }

    pub fn has_table(&self, tag: &[u8; 4]) -> bool {
        has_table(&self.tables(), tag)
    }

    pub fn glyph_name(&self, glyph: GlyphId) -> String {
        let name = self.shaping.glyph_name(glyph);
        name.map_or_else(|| format!("gid{}", glyph.to_u32()), |name| name.as_str().to_owned())
    }

    pub fn glyph_for(&self, c: char) -> Option<GlyphId> {
        self.shaping.charmap().map_unicode(c)
    }

    pub fn character_of(&self, glyph: GlyphId) -> Option<char> {
        self.encoded().iter().find(|&&(_, known)| known == glyph).map(|&(c, _)| c)
    }

    pub(super) fn has_variant(&self, c: char, selector: char) -> bool {
        self.shaping.charmap().map_unicode_variant(c, selector).is_some()
    }

    fn coverage(&self) -> &Coverage {
        self.coverage.get_or_init(|| {
            let cmap = self.tables().table_data(Tag::new(b"cmap")).unwrap_or_default();
            Coverage::shared(cmap.as_bytes(), self.glyph_count, self.shaping.charmap())
        })
    }

    pub fn covers(&self, c: char) -> bool {
        self.chars().contains(c)
    }

    /// Also true of what only a symbol cmap reaches.
    pub fn maps(&self, c: char) -> bool {
        self.covers(c) || self.glyph_for(c).is_some()
    }

    /// In an icon font whose letters are there to spell the names of its ligatures.
    pub fn spelling(&self) -> Option<&Spelling> {
        self.spelling.get_or_init(|| Spelling::of(&self.tables(), self.encoded())).as_ref()
    }

    /// Whether `glyph` is such a letter, which is not meant to be seen.
    pub fn only_spells(&self, glyph: GlyphId) -> bool {
        self.spelling().is_some_and(|spelling| spelling.letters.contains(&glyph))
    }

    pub fn chars(&self) -> &CharSet {
        &self.coverage().chars
    }

    pub fn repertoire(&self) -> Repertoire {
        Repertoire(
            self.chars().clone(),
            [self.shaping.charmap().unicode_is_symbol(), self.spelling().is_some()],
            self.language_systems().to_vec(),
        )
    }

    /// Every character that the font maps, with its glyph.
    pub fn encoded(&self) -> &[(char, GlyphId)] {
        &self.coverage().mappings
    }

    /// The glyph of a letter that shaping would leave as it is when it stands alone.
    pub(super) fn inert_glyph(&self, letter: char, script: harfrust::Script) -> Option<GlyphId> {
        let inert =
            || self.inert.get_or_init(|| Inert::new(&self.tables(), self.glyph_count)).as_ref();
        let inert = Inert::applies_to(script).then(inert)??;
        self.glyph_for(letter).filter(|&glyph| inert.contains(glyph))
    }

    pub(super) fn has_language(&self, tag: &Tag) -> bool {
        self.language_systems().binary_search(tag).is_ok()
    }

    /// The languages for which GSUB or GPOS has features of their own, or BASE a record.
    fn language_systems(&self) -> &[Tag] {
        self.language_systems.get_or_init(|| {
            let font = self.tables();
            let lists = [
                font.gsub().and_then(|gsub| gsub.script_list()),
                font.gpos().and_then(|gpos| gpos.script_list()),
            ];
            let scripts = lists.iter().flatten().flat_map(|list| {
                list.script_records()
                    .iter()
                    .take(limits::SCRIPTS)
                    .filter_map(|record| record.script(list.offset_data()).ok())
            });
            let mut tags: Vec<Tag> = scripts
                .flat_map(|script| {
                    script
                        .lang_sys_records()
                        .iter()
                        .take(limits::LANGUAGE_SYSTEMS)
                        .map(|record| record.lang_sys_tag())
                })
                .collect();
            tags.extend(self.base_records().iter().filter_map(|record| record.language));
            tags.sort_unstable();
            tags.dedup();
            tags
        })
    }
}
