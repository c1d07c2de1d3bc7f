//! Where a font was found, and which build of which style it is.

use std::path::Path;
use std::sync::Arc;

use crate::font::{Face, FontVersion};
use crate::input::{Item, Target, home_folder};
use crate::support::paths::spelled;

/// Where a file is, as far as that decides its family.
#[derive(Clone, Debug, Default)]
pub(crate) struct Whereabouts {
    /// The folder or archive on the command line that holds it.
    pub root: Option<Arc<Path>>,
    /// Its folder, or the one above its folders for styles and formats.
    pub home: Arc<str>,
}

impl Whereabouts {
    pub(super) fn of(target: &Target, item: &Item) -> Self {
        match &item.entry {
            None => Self {
                root: target.root.clone(),
                home: spelled(home_folder(&target.folder, &target.path)).into(),
            },
            Some(entry) => Self {
                root: Some(target.path.as_path().into()),
                home: format!("{}!{}", spelled(&target.path), Self::of_path(entry).home).into(),
            },
        }
    }

    /// For a file that is known by its path alone.
    pub(super) fn of_path(path: &str) -> Self {
        let path = Path::new(path);
        Self { root: None, home: spelled(home_folder(path.parent().unwrap_or(path), path)).into() }
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Provenance {
    pub whereabouts: Whereabouts,
    pub version: FontVersion,
    pub is_variable: bool,
}

impl Provenance {
    pub(super) fn of(face: &Face, whereabouts: &Whereabouts) -> Self {
        Self {
            whereabouts: whereabouts.clone(),
            version: face.version(),
            is_variable: face.has_table(b"fvar"),
        }
    }
}
