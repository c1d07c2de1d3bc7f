//! Android's own fonts, which draw what an app's fonts lack: as figures, or from real files.

mod figures;
mod files;

pub(crate) use figures::{Figures, line_under, usual_overhang};
pub(crate) use files::SystemFonts;
