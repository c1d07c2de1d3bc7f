//! The MinMax records of the BASE table: those that Android finds, and those that it does not.

use harfrust::Script;
use read_fonts::TableProvider;
use read_fonts::tables::base::{BaseCoord, BaseScriptList, MinMax};
use read_fonts::types::Tag;

use super::face::Face;
use super::itemize::own_script;
use super::plans::ShapingLanguage;
use crate::support::edges::PerEdge;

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

/// One MinMax record, at the default location.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct BaseExtents {
    pub script: Tag,
    /// `None` for the script's default.
    pub language: Option<Tag>,
    /// Font units from the baseline outwards, where the record has a coordinate.
    pub reach: PerEdge<Option<i32>>,
}

impl BaseExtents {
    fn new(script: Tag, language: Option<Tag>, record: &MinMax) -> Self {
        let units = |coordinate: BaseCoord| i32::from(coordinate.coordinate());
        let reach = PerEdge::from_fn(|edge| {
            let coordinate = edge.pick(record.max_coord(), record.min_coord())?.ok()?;
            Some(edge.pick(1, -1) * units(coordinate))
        });
        Self { script, language, reach }
    }

    /// "latn/VIT", or "latn/dflt".
    pub fn name(&self) -> String {
        let language = self.language.map_or("dflt".into(), |tag| tag.to_string());
        format!("{}/{}", self.script.to_string().trim_end(), language.trim_end())
    }
}

impl Face {
    fn base_scripts(&self) -> Option<BaseScriptList<'_>> {
        self.tables().base().ok()?.horiz_axis()?.ok()?.base_script_list().ok()
    }

    pub fn has_base_extents(&self) -> bool {
        self.scripts_with_extents().is_some_and(|scripts| !scripts.is_empty())
    }

    /// The record that Android finds for `text` under a locale of `language`. It asks for the last of
    /// HarfBuzz's tags for each, and passes over a script that has no default record.
    pub fn base_extents(&self, text: &str, language: &ShapingLanguage) -> Option<BaseExtents> {
        let list = self.base_scripts()?;
        let (tags, _) = Script::tags_for_language(text.chars().find_map(own_script), None);
        let find = |wanted: Tag| {
            let records = list.base_script_records();
            let record = records.iter().find(|record| record.base_script_tag() == wanted)?;
            Some((wanted, record.base_script(list.offset_data()).ok()?))
        };
        let own = tags.as_slice().last().and_then(|&tag| find(tag));
        let (tag, script) = own.or_else(|| find(Tag::new(b"DFLT")))?;
        let default = script.default_min_max()?.ok()?;
        let mut records = script.base_lang_sys_records().iter();
        let own = records.find(|record| Some(&record.base_lang_sys_tag()) == language.tags.last());
        Some(match own {
            Some(own) => {
                let record = own.min_max(script.offset_data()).ok()?;
                BaseExtents::new(tag, Some(own.base_lang_sys_tag()), &record)
            }
            None => BaseExtents::new(tag, None, &default),
        })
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
