//! A BASE table of MinMax records.

use serde::Deserialize;
use write_fonts::tables::base::{
    Axis, Base, BaseCoord, BaseLangSysRecord, BaseScript, BaseScriptList, BaseScriptRecord, MinMax,
};
use write_fonts::types::Tag;

use super::Failure;

#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct SketchScript {
    script: String,
    /// It has a default MinMax.
    #[serde(default)]
    default: bool,
    #[serde(default)]
    languages: Vec<String>,
}

pub(super) fn table(scripts: &[SketchScript]) -> Result<Base, Failure> {
    let extents = || {
        MinMax::new(Some(BaseCoord::format_1(-400)), Some(BaseCoord::format_1(1200)), Vec::new())
    };
    let mut records = Vec::new();
    for script in scripts {
        let language = |tag: &String| Ok(BaseLangSysRecord::new(tag.parse::<Tag>()?, extents()));
        let languages = script.languages.iter().map(language).collect::<Result<_, Failure>>()?;
        let table = BaseScript::new(None, script.default.then(extents), languages);
        records.push(BaseScriptRecord::new(script.script.parse()?, table));
    }
    Ok(Base::new(Some(Axis::new(None, BaseScriptList::new(records))), None))
}
