//! The MinMax records of the BASE table: those that Android finds, and those that it does not.

use harfrust::Script;
use read_fonts::TableProvider;
use read_fonts::tables::base::{BaseCoord, BaseScriptList};
use read_fonts::tables::layout::DeviceOrVariationIndex;
use read_fonts::types::{F2Dot14, Tag};

use super::face::Face;
use super::instance::Instance;
use super::plans::ShapingLanguage;
use crate::support::edges::PerEdge;
use crate::support::limits;

/// The first three letters of each new script tag, and the old tag that Android asks for.
const OLD_TAGS: [(&[u8; 3], &[u8; 4]); 10] = [
    (b"bng", b"beng"),
    (b"dev", b"deva"),
    (b"gjr", b"gujr"),
    (b"gur", b"guru"),
    (b"knd", b"knda"),
    (b"mlm", b"mlym"),
    (b"mym", b"mymr"),
    (b"ory", b"orya"),
    (b"tel", b"telu"),
    (b"tml", b"taml"),
];

fn old_tag(tag: Tag) -> Option<Tag> {
    let [stem @ .., b'2' | b'3'] = tag.to_be_bytes() else { return None };
    OLD_TAGS.iter().find(|(new, _)| **new == stem).map(|(_, old)| Tag::new(old))
}

/// One MinMax record.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct BaseExtents {
    pub script: Tag,
    /// `None` for the script's default.
    pub language: Option<Tag>,
    /// Font units from the baseline outwards, where the record has a coordinate.
    pub reach: PerEdge<Option<i32>>,
}

impl BaseExtents {
    /// The record that `language` would need, if it has a tag.
    pub fn for_language(language: &ShapingLanguage, reach: PerEdge<i32>) -> Option<Self> {
        Some(Self {
            script: script_tag(language.script)?,
            language: Some(*language.tags.last()?),
            reach: PerEdge::from_fn(|edge| Some(reach[edge])),
        })
    }

    /// "latn/VIT", or "latn/dflt".
    pub fn name(&self) -> String {
        let language = self.language.map_or("dflt".into(), |tag| tag.to_string());
        format!("{}/{}", self.script.to_string().trim_end(), language.trim_end())
    }

    /// The line of text in the record's own script and language.
    pub fn lines(&self, upem: u16) -> BaseLines {
        let reach = PerEdge::from_fn(|edge| self.reach[edge].unwrap_or(0) as f32 / f32::from(upem));
        BaseLines { of_runs: reach, of_locale: reach }
    }
}

/// How far BASE records take one line of text from its baseline, in em; 0 without any.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct BaseLines {
    /// Those for the scripts of its runs, under the locale's language.
    pub of_runs: PerEdge<f32>,
    /// Those for the locale's own script, whatever the text.
    pub of_locale: PerEdge<f32>,
}

/// The last of HarfBuzz's tags, which is the one that Android asks for.
fn script_tag(script: Script) -> Option<Tag> {
    let (tags, _) = Script::tags_for_language(Some(script), None);
    tags.as_slice().last().copied()
}

impl Instance<'_> {
    /// Widens `reach` to the record for `script` under a locale of `language`, or else of English.
    pub(super) fn widen_to_base(
        &self,
        reach: &mut PerEdge<f32>,
        script: Script,
        language: Option<&ShapingLanguage>,
    ) {
        let tag =
            language.map_or(Some(Tag::new(b"ENG ")), |language| language.tags.last().copied());
        let record =
            self.has_base.then(|| self.face.record(script_tag(script)?, tag, self.coords()));
        if let Some(lines) = record.flatten().map(|record| record.lines(self.metrics.upem)) {
            *reach = PerEdge::from_fn(|edge| reach[edge].max(lines.of_runs[edge]));
        }
    }
}

impl Face {
    fn base_scripts(&self) -> Option<BaseScriptList<'_>> {
        self.tables().base().ok()?.horiz_axis()?.ok()?.base_script_list().ok()
    }

    pub fn has_base_extents(&self) -> bool {
        !self.base_records().is_empty()
    }

    /// The record that Android finds for `language`, at the default location.
    pub fn base_extents(&self, language: &ShapingLanguage) -> Option<BaseExtents> {
        self.record(script_tag(language.script)?, language.tags.last().copied(), &[])
    }

    /// Every record that Android can find, at the default location.
    pub fn base_records(&self) -> &[BaseExtents] {
        self.base_records.get_or_init(|| {
            let Some(list) = self.base_scripts() else { return Vec::new() };
            let mut records = Vec::new();
            for script in list.base_script_records().iter().take(limits::SCRIPTS) {
                let (tag, table) =
                    (script.base_script_tag(), script.base_script(list.offset_data()));
                let own = table.iter().flat_map(|table| table.base_lang_sys_records());
                let languages =
                    own.take(limits::LANGUAGE_SYSTEMS).map(|own| Some(own.base_lang_sys_tag()));
                let found = [None].into_iter().chain(languages).filter(|_| old_tag(tag).is_none());
                records.extend(found.filter_map(|language| self.record(tag, language, &[])));
            }
            records
        })
    }

    fn record(
        &self,
        script: Tag,
        language: Option<Tag>,
        coords: &[F2Dot14],
    ) -> Option<BaseExtents> {
        let list = self.base_scripts()?;
        let find = |wanted: Tag| {
            let records = list.base_script_records();
            let record = records.iter().find(|record| record.base_script_tag() == wanted)?;
            Some((wanted, record.base_script(list.offset_data()).ok()?))
        };
        let (script, table) = find(script).or_else(|| find(Tag::new(b"DFLT")))?;
        let mut records = table.base_lang_sys_records().iter();
        let own = records.find(|record| Some(record.base_lang_sys_tag()) == language);
        let record = own
            .map_or(table.default_min_max(), |own| Some(own.min_max(table.offset_data())))?
            .ok()?;
        let reach = PerEdge::from_fn(|edge| {
            let coordinate = edge.pick(record.max_coord(), record.min_coord())?.ok()?;
            let delta = self.base_delta(&coordinate, coords).unwrap_or(0);
            Some(edge.pick(1, -1) * (i32::from(coordinate.coordinate()) + delta))
        });
        Some(BaseExtents { script, language: language.filter(|_| own.is_some()), reach })
    }

    fn base_delta(&self, coordinate: &BaseCoord, coords: &[F2Dot14]) -> Option<i32> {
        let BaseCoord::Format3(coordinate) = coordinate else { return None };
        let DeviceOrVariationIndex::VariationIndex(index) = coordinate.device()?.ok()? else {
            return None;
        };
        let store = self.tables().base().ok()?.item_var_store()?.ok()?;
        let delta = store.compute_delta(index.into(), coords)?;
        Some(delta.to_f64().round().clamp(-65536.0, 65536.0) as i32)
    }

    /// Each script of the horizontal axis that has extents, and whether it has default ones.
    fn scripts_with_extents(&self) -> Option<Vec<(Tag, bool)>> {
        let list = self.base_scripts()?;
        let scripts = list.base_script_records().iter().filter_map(|record| {
            let script = record.base_script(list.offset_data()).ok()?;
            let has_default = script.default_min_max().is_some();
            (has_default || script.base_lang_sys_count() > 0)
                .then_some((record.base_script_tag(), has_default))
        });
        Some(scripts.collect())
    }

    /// The new tags that have extents while their old tags have none.
    pub fn extents_under_new_tags(&self) -> Vec<String> {
        let scripts = self.scripts_with_extents().unwrap_or_default();
        let is_alone =
            |tag| old_tag(tag).is_some_and(|old| scripts.iter().all(|&(it, _)| it != old));
        scripts.iter().filter(|&&(tag, _)| is_alone(tag)).map(|(tag, _)| tag.to_string()).collect()
    }

    /// The scripts that have extents for some languages, but no default.
    pub fn extents_without_default(&self) -> Vec<String> {
        let scripts = self.scripts_with_extents().unwrap_or_default().into_iter();
        scripts.filter(|(_, has_default)| !has_default).map(|(tag, _)| tag.to_string()).collect()
    }
}
