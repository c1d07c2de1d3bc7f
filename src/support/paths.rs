//! Paths as reports print them. That text also identifies a font, so it must lose nothing.

use std::path::{Path, PathBuf};

const MARK: char = char::REPLACEMENT_CHARACTER;

/// `path` without a leading `./`, a `.` inside or a doubled slash.
pub(crate) fn plain(path: &Path) -> PathBuf {
    path.strip_prefix(".").unwrap_or(path).components().collect()
}

pub(crate) trait Real {
    /// With links resolved. On Windows it has no `\\?\`, with which it would equal no other path.
    fn real(&self) -> std::io::Result<PathBuf>;
}

impl Real for Path {
    fn real(&self) -> std::io::Result<PathBuf> {
        dunce::canonicalize(self)
    }
}

/// `path` as text, where a byte that is not UTF-8 becomes U+FFFD and two hex digits. It has `/` on
/// Windows too, so that reports compare across systems and GitHub finds its files.
pub(crate) fn spelled(path: &Path) -> String {
    let text = spelled_bytes(path.as_os_str().as_encoded_bytes());
    if cfg!(windows) && !text.starts_with(r"\\?\") { text.replace('\\', "/") } else { text }
}

pub(crate) fn spelled_bytes(bytes: &[u8]) -> String {
    let mut text = String::new();
    for chunk in bytes.utf8_chunks() {
        text += &chunk.valid().replace(MARK, "\u{fffd}EF\u{fffd}BF\u{fffd}BD");
        text.extend(chunk.invalid().iter().map(|byte| format!("{MARK}{byte:02X}")));
    }
    text
}

/// The last part of a printed path.
pub(crate) fn file_name(path: &str) -> String {
    Path::new(path).file_name().unwrap_or_default().to_string_lossy().into_owned()
}

/// The folders and archives that a printed path is in, innermost first, each with its separator.
pub(crate) fn folders_of(path: &str) -> impl Iterator<Item = &str> {
    path.rmatch_indices(['/', '\\', '!']).filter_map(|(at, _)| path.get(..=at))
}

/// The one file that all of `paths` name, or else the folder or archive that holds them.
pub(crate) fn common_place<'a>(paths: &[&'a str]) -> &'a str {
    let first = paths.first().copied().unwrap_or_default();
    if paths.iter().all(|&path| path == first) {
        return first;
    }
    folders_of(first).find(|start| paths.iter().all(|path| path.starts_with(start))).unwrap_or("./")
}

/// The path that was [`spelled`] as `text`.
pub(crate) fn unspelled(text: &str) -> PathBuf {
    let mut parts = text.split(MARK);
    let mut bytes = parts.next().unwrap_or_default().as_bytes().to_vec();
    for part in parts {
        let Some((digits, rest)) = part.split_at_checked(2) else { return text.into() };
        let Ok(byte) = u8::from_str_radix(digits, 16) else { return text.into() };
        bytes.push(byte);
        bytes.extend(rest.as_bytes());
    }
    #[cfg(unix)]
    return <std::ffi::OsString as std::os::unix::ffi::OsStringExt>::from_vec(bytes).into();
    #[cfg(not(unix))]
    return String::from_utf8_lossy(&bytes).into_owned().into();
}

/// In any letter case.
pub(crate) fn has_extension(path: &Path, extensions: &[&str]) -> bool {
    path.extension().is_some_and(|end| extensions.iter().any(|it| end.eq_ignore_ascii_case(it)))
}

/// The folder that `path` is in, as a path that can be opened: `.` for a bare name.
pub(crate) fn folder_to_open(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}
