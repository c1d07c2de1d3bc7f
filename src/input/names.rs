//! What a path says of a file.

use std::ffi::OsStr;
use std::path::Path;

use crate::support::paths::has_extension;

const FONT_EXTENSIONS: [&str; 7] = ["ttf", "otf", "ttc", "otc", "otb", "woff", "woff2"];

/// What font editors save. `.ufo` and `.glyphspackage` are folders.
const SOURCE_EXTENSIONS: [&str; 9] =
    ["glyphs", "glyphspackage", "designspace", "ufo", "ufoz", "sfd", "vfc", "vfj", "vfb"];

pub(super) const BUILD_FIRST: &str =
    "build a TTF or OTF first, with fontmake or your editor's export";

pub(super) fn is_font_source(path: &Path) -> bool {
    has_extension(path, &SOURCE_EXTENSIONS)
}

pub(crate) fn is_res_font(folder: &Path) -> bool {
    let name = folder.file_name().and_then(OsStr::to_str).unwrap_or_default();
    (name == "font" || name.starts_with("font-"))
        && folder.parent().and_then(Path::file_name).is_some_and(|parent| parent == "res")
}

/// macOS writes a `._name` beside each file that it copies to a foreign disk.
pub(super) fn is_apple_double(path: &Path) -> bool {
    path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"._"))
}

pub(crate) fn has_font_extension(path: &Path) -> bool {
    has_extension(path, &FONT_EXTENSIONS)
}
