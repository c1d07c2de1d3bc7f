//! One face of a font file. Opening it reads a few small tables; the rest is read when asked for.

use std::sync::{Mutex, OnceLock, PoisonError};

use read_fonts::tables::cmap::Cmap;
use read_fonts::types::{F2Dot14, GlyphId, Tag};
use read_fonts::{FontRef, TableProvider};
use skrifa::MetadataProvider;
use skrifa::string::StringId;

use super::bounds::BoundsCache;
use super::coverage::{CharSet, Coverage};
use super::inert::Inert;
use super::instance::Plans;
use super::{Bytes, Unreadable, VerticalMetrics};
use crate::support::{limits, words};

const OUTLINE_TABLES: [&[u8; 4]; 3] = [b"glyf", b"CFF ", b"CFF2"];
const BITMAP_TABLES: [&[u8; 4]; 3] = [b"CBDT", b"EBDT", b"sbix"];

/// All that decides which samples a face is checked with: its characters, whether it reaches them
/// through a symbol cmap, and its language systems.
#[derive(PartialEq)]
pub(crate) struct Repertoire(CharSet, bool, Vec<Tag>);

pub(crate) struct Face {
    bytes: Bytes,
    pub index: u32,
    /// At the default location.
    pub metrics: VerticalMetrics,
    pub glyph_count: u32,
    pub(super) bounds: BoundsCache,
    varied_bounds: Mutex<Vec<(Vec<F2Dot14>, BoundsCache)>>,
    pub(super) shaping: harfrust::Font,
    pub(super) plans: Plans,
    inert: OnceLock<Option<Inert>>,
    coverage: OnceLock<Coverage>,
    language_systems: OnceLock<Vec<Tag>>,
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
        let shaping = harfrust::Font::new(bytes.clone(), index).ok_or_else(damaged)?;
        Ok(Self {
            bytes,
            index,
            metrics,
            glyph_count,
            bounds: BoundsCache::default(),
            varied_bounds: Mutex::default(),
            shaping,
            plans: Plans::default(),
            inert: OnceLock::new(),
            coverage: OnceLock::new(),
            language_systems: OnceLock::new(),
        })
    }

    #[expect(clippy::expect_used, reason = "`new` parsed the same bytes")]
    pub(super) fn tables(&self) -> FontRef<'_> {
        FontRef::from_index((*self.bytes).as_ref(), self.index).expect("a face that was opened")
    }

    /// Several searches visit the same locations, so their bounds are kept, up to 32 MiB of them.
    pub(super) fn bounds_at(&self, coords: &[F2Dot14]) -> BoundsCache {
        let mut kept = self.varied_bounds.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((_, cache)) = kept.iter().find(|(known, _)| known == coords) {
            return cache.clone();
        }
        let cache = BoundsCache::default();
        if kept.len() * (self.glyph_count as usize) < 4 << 20 {
            kept.push((coords.to_vec(), cache.clone()));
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

    pub(super) fn has_variant(&self, c: char, selector: char) -> bool {
        self.shaping.charmap().map_unicode_variant(c, selector).is_some()
    }

    fn coverage(&self) -> &Coverage {
        self.coverage.get_or_init(|| Coverage::new(self.shaping.charmap()))
    }

    pub fn covers(&self, c: char) -> bool {
        self.chars().contains(c)
    }

    pub fn chars(&self) -> &CharSet {
        &self.coverage().chars
    }

    pub fn repertoire(&self) -> Repertoire {
        Repertoire(
            self.chars().clone(),
            self.shaping.charmap().unicode_is_symbol(),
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

    /// The languages for which GSUB or GPOS has features of their own.
    pub(super) fn language_systems(&self) -> &[Tag] {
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
            tags.sort_unstable();
            tags.dedup();
            tags
        })
    }
}

fn name(font: &FontRef, id: StringId) -> Option<String> {
    let text = font.localized_strings(id).english_or_first()?.to_string();
    Some(text.trim().to_owned()).filter(|text| !text.is_empty())
}

/// The first of `ids` that the font has, cut to a length that reports can show.
fn short_name(font: &FontRef, ids: [StringId; 2]) -> Option<String> {
    ids.into_iter()
        .find_map(|id| name(font, id))
        .map(|name| words::shortened(&name, 200).into_owned())
}

pub(super) fn family_name(font: &FontRef) -> Option<String> {
    short_name(font, [StringId::TYPOGRAPHIC_FAMILY_NAME, StringId::FAMILY_NAME])
}

pub(super) fn has_table(font: &FontRef, tag: &[u8; 4]) -> bool {
    font.table_data(Tag::new(tag)).is_some_and(|data| !data.is_empty())
}

pub(super) fn has_outlines(font: &FontRef) -> bool {
    OUTLINE_TABLES.iter().any(|tag| has_table(font, tag))
}

fn check_tables(font: &FontRef, file_length: usize) -> Result<(), Unreadable> {
    let directory = font.table_directory();
    if directory.table_records().len() < directory.num_tables().into() {
        return Err(Unreadable::new("the file is truncated within its table directory"));
    }
    for record in directory.table_records() {
        let end = u64::from(record.offset()) + u64::from(record.length());
        // Nothing reads a signature, and tools often leave a broken one.
        if end > file_length as u64 && record.tag() != Tag::new(b"DSIG") {
            let tag = record.tag();
            return Err(Unreadable(format!(
                "the file is truncated: its `{tag}` table ends at byte {end}, but it has only {file_length}"
            )));
        }
    }
    let listed = |tag| font.table_data(Tag::new(tag)).is_some();
    if let Some(tag) = [b"head", b"cmap"].into_iter().find(|tag| !listed(tag)) {
        return Err(Unreadable(format!("it has no `{}` table", Tag::new(tag))));
    }
    let maps = |cmap: Cmap| {
        let mut subtables =
            cmap.encoding_records().iter().map(|it| it.subtable(cmap.offset_data()));
        cmap.num_tables() == 0 || subtables.any(|subtable| subtable.is_ok())
    };
    if !font.cmap().is_ok_and(maps) {
        return Err(Unreadable::new("its `cmap` table is damaged"));
    }
    if !OUTLINE_TABLES.into_iter().chain(BITMAP_TABLES).any(listed) {
        return Err(Unreadable::new("it has no outlines and no bitmaps"));
    }
    if has_table(font, b"glyf") && !listed(b"loca") {
        return Err(Unreadable::new("it has a `glyf` table but no `loca` table"));
    }
    if let Ok(fvar) = font.fvar() {
        let counts = [
            ("axes", fvar.axis_count(), limits::AXES),
            ("named instances", fvar.instance_count(), limits::NAMED_INSTANCES),
        ];
        if let Some((what, count, limit)) =
            counts.into_iter().find(|&(_, count, limit)| usize::from(count) > limit)
        {
            return Err(Unreadable(format!("it has {count} {what}, over the limit of {limit}")));
        }
    }
    Ok(())
}
