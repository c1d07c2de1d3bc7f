//! Configs: a widget and values for its keys, written `WIDGET[:key=value,...]`.

mod catalog;
mod domain;
mod font_scale;
mod key;
mod levels;
mod resolved;
mod spec;
mod stack;
mod style;
mod value;
mod values;
mod version;
mod widget;

pub(crate) use catalog::Catalog;
pub(crate) use key::Key;
pub(crate) use levels::{
    DEFAULT_MIN_SDK, LAST_LEVEL, Levels, NEWEST_API, OLDEST_API, beyond_known,
};
pub(crate) use resolved::Config;
pub(crate) use stack::Stack;
pub(crate) use style::{STYLE_NAMES, type_scale};
pub(crate) use value::{Length, Unit, Value};
pub(crate) use version::Version;
pub(crate) use widget::{Clips, Widget};
