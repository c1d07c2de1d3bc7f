//! Metrics and a config in; line boxes and the clip out. Pure arithmetic: no I/O, no font parsing.
//!
//! A [`Config`] is what users write. It resolves to a [`Typesetter`], which holds only what decides
//! the result, so configs that behave alike share one.

mod article;
mod compose;
pub(crate) mod config;
mod describe;
mod device;
mod flutter;
mod frame;
mod layout;
mod limit;
mod matrix;
mod paint;
mod paragraph;
mod react_native;
mod resolve;
mod sides;
#[cfg(test)]
mod tests;
mod typesetter;
mod views;

pub(crate) use config::{Catalog, Config, Key, Stack};
pub(crate) use describe::{describe, describe_app};
pub(crate) use device::{Device, OLDEST_FONTS};
pub(crate) use layout::{Fonts, Layout, LocaleFont, TextLine};
pub(crate) use limit::Limit;
pub(crate) use matrix::{Matrix, Row, RowId, SidesId, TypesetterId};
pub use paint::FontMetrics;
pub(crate) use paint::{Era, MetricsSource, chosen_metrics, current_metrics, line_in_em};
pub(crate) use sides::{Across, Sides};
pub(crate) use typesetter::Typesetter;
