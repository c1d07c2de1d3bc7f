//! Android's resources: which value a name has on some device, in some locale.

mod element;
mod fonts;
mod library;
mod phrases;
mod qualifiers;
mod resolver;
mod situations;
mod table;

pub(super) use element::Element;
pub(super) use fonts::ChosenFont;
pub(super) use phrases::phrases;
pub(super) use qualifiers::{Qualifiers, Situation};
pub(super) use resolver::{Attribute, Attributes, Resolver, Theme};
pub(super) use situations::{Audience, situations};
pub(super) use table::{ResourceFiles, Table};
