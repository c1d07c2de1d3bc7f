//! One file of a run, which may have to be read more than once.

use std::path::Path;
use std::sync::Arc;

use super::partial::PartialReport;
use super::provenance::Whereabouts;
use crate::font::Bytes;
use crate::input::{Item, Target, is_res_font, items, within_limit};
use crate::settings::Linter;

pub(super) enum Input<'a> {
    Target(&'a Target),
    Memory { path: String, bytes: Bytes },
}

impl Input<'_> {
    /// Calls `each` on its font, or on every font of an archive.
    pub fn items<T: Send>(&self, each: impl Fn(Item, &Whereabouts) -> T + Sync) -> Vec<T> {
        match self {
            Self::Target(target) => items(target, |item| {
                let whereabouts = Whereabouts::of(target, &item);
                each(item, &whereabouts)
            }),
            Self::Memory { path, bytes } => {
                let item =
                    Item { path: path.clone(), entry: None, bytes: within_limit(bytes.clone()) };
                vec![each(item, &Whereabouts::of_path(path))]
            }
        }
    }

    pub fn in_res_font(&self) -> bool {
        match self {
            Self::Target(target) => target.in_res_font(),
            Self::Memory { path, .. } => Path::new(path).parent().is_some_and(is_res_font),
        }
    }
}

pub(super) struct Unit<'a> {
    pub input: Input<'a>,
    /// `None` for a sibling that is known by its names and metrics alone.
    pub linter: Option<Arc<Linter>>,
    pub partial: PartialReport,
}
