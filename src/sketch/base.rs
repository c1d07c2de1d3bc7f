//! A BASE table of MinMax records.

use serde::Deserialize;
use write_fonts::tables::base::{
    Axis, Base, BaseCoord, BaseLangSysRecord, BaseScript, BaseScriptList, BaseScriptRecord, MinMax,
};
use write_fonts::types::Tag;

use super::Failure;

#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub(crate) struct SketchScript {
    script: String,
    /// It has a default MinMax.
    #[serde(default)]
    default: bool,
    #[serde(default)]
    languages: Vec<String>,
    /// The min and max of the default record, and of the languages' records.
    extents: Option<[i16; 2]>,
    language_extents: Option<[i16; 2]>,
}

pub(super) fn table(scripts: &[SketchScript]) -> Result<Base, Failure> {
    let extents = |given: Option<[i16; 2]>| {
        let [min, max] = given.unwrap_or([-400, 1200]).map(BaseCoord::format_1);
        MinMax::new(Some(min), Some(max), Vec::new())
    };
    let mut records = Vec::new();
    for script in scripts {
        let language = |tag: &String| {
            Ok(BaseLangSysRecord::new(tag.parse::<Tag>()?, extents(script.language_extents)))
        };
        let languages = script.languages.iter().map(language).collect::<Result<_, Failure>>()?;
        let table =
            BaseScript::new(None, script.default.then(|| extents(script.extents)), languages);
        records.push(BaseScriptRecord::new(script.script.parse()?, table));
    }
    Ok(Base::new(Some(Axis::new(None, BaseScriptList::new(records))), None))
}
