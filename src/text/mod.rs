//! Languages and their samples, and the choice of which to check in a font.

mod aapt;
mod class;
mod corpus;
mod messages;
mod own;
mod select;
mod strings_xml;
mod tag;

pub(crate) use aapt::shown_text;
pub(crate) use class::TextClass;
pub(crate) use corpus::{Language, ScriptId};
pub(crate) use messages::{Message, locale_of_messages, read_messages};
pub(crate) use own::{OwnText, OwnTexts};
pub(crate) use select::{Sample, SampleId, SampleSet, missing_letters};
pub(crate) use tag::standard_tag;
