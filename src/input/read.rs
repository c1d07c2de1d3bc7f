//! Gets the bytes of a font from a file or from an archive.

use std::fs::File;
use std::io::{Read, Seek};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::Path;
use std::sync::Arc;

use super::archive;
use super::buffer::Buffer;
use super::discover::{Origin, Target};
use super::names::{BUILD_FIRST, has_font_extension, is_font_source};
use crate::font::{Bytes, Face, FontFile, Signature, Unreadable, signature};
use crate::support::error::Error;
use crate::support::error::Result;
use crate::support::limits::{FONT_BYTES, in_mib};
use crate::support::paths::{spelled, unspelled};
use crate::support::words::io_cause;

/// One font file: a target itself, or an entry of it.
pub(crate) struct Item {
    /// As reports print it.
    pub path: String,
    /// The name of the entry, for a font inside an archive.
    pub entry: Option<String>,
    pub bytes: Result<Bytes, Unreadable>,
}

/// Calls `each` on the target's font, or in parallel on every font of a named archive.
pub(crate) fn items<T: Send>(target: &Target, each: impl Fn(Item) -> T + Sync) -> Vec<T> {
    let path = spelled(&target.path);
    let whole = |bytes| vec![each(Item { path: path.clone(), entry: None, bytes })];
    let can_be_archive = target.origin == Origin::Named && !has_font_extension(&target.path);
    match open(&target.path) {
        _ if is_font_source(&target.path) && target.path.exists() => whole(Err(not_built())),
        Ok(file) if can_be_archive && is_archive(&file) => {
            let entry = |entry: String, bytes| {
                each(Item { path: format!("{path}!{entry}"), entry: Some(entry), bytes })
            };
            guarded(|| archive::fonts(file, entry)).unwrap_or_else(|cause| whole(Err(cause)))
        }
        file => whole(file.and_then(read)),
    }
}

fn not_built() -> Unreadable {
    Unreadable(format!("it is a font source: {BUILD_FIRST}"))
}

fn is_archive(mut file: &File) -> bool {
    let mut start = [0; 4];
    let is_read = file.read_exact(&mut start).is_ok();
    file.rewind().is_ok() && is_read && signature(&start) == Some(Signature::Zip)
}

/// Reads a font by the path that a report gives it, which may be `app.apk!res/font/a.ttf`.
pub(super) fn read_font(path: &Path) -> Result<Bytes, Unreadable> {
    if path.exists() {
        return if is_font_source(path) { Err(not_built()) } else { read(open(path)?) };
    }
    let text = path.to_str().map_or_else(|| spelled(path), Into::into);
    match split_archive_path(&text) {
        Some((file, entry)) => archive::entry(open(&unspelled(file))?, entry),
        None => read(open(&unspelled(&text))?),
    }
}

/// The archive and the entry of `app.apk!res/font/a.ttf`, if such an archive exists.
pub(crate) fn split_archive_path(path: &str) -> Option<(&str, &str)> {
    let mut splits =
        path.match_indices('!').filter_map(|(at, _)| Some((path.get(..at)?, path.get(at + 1..)?)));
    splits.find(|(file, _)| unspelled(file).is_file())
}

pub(crate) fn within_limit(bytes: Bytes) -> Result<Bytes, Unreadable> {
    match (*bytes).as_ref().len() as u64 {
        size if size > FONT_BYTES => Err(too_large(size)),
        _ => Ok(bytes),
    }
}

fn too_large(size: u64) -> Unreadable {
    Unreadable(format!("the file is {}, over the limit of {}", in_mib(size), in_mib(FONT_BYTES)))
}

fn open(path: &Path) -> Result<File, Unreadable> {
    // Before opening, because opening a FIFO waits for a writer.
    let metadata = path.metadata().map_err(|error| match path.read_link() {
        Ok(to) => {
            Unreadable(format!("it is a broken symlink to {} ({})", to.display(), io_cause(&error)))
        }
        Err(_) => Unreadable(io_cause(&error)),
    })?;
    if !metadata.is_file() {
        let kind = if metadata.is_dir() { "a folder" } else { "a FIFO, socket or device" };
        return Err(Unreadable(format!("it is {kind}, not a regular file")));
    }
    File::open(path).map_err(|error| Unreadable(io_cause(&error)))
}

/// A copy, so that another program can change the file meanwhile.
fn read(file: File) -> Result<Bytes, Unreadable> {
    let failed = |error| Unreadable(io_cause(&error));
    let size = file.metadata().map_err(failed)?.len();
    if size > FONT_BYTES {
        return Err(too_large(size));
    }
    let mut buffer = Buffer::of(size as usize);
    file.take(size).read_to_end(&mut buffer.0).map_err(failed)?;
    Ok(Arc::new(buffer))
}

/// Runs `work` on untrusted font data. Should a parser panic, that costs only this font.
pub(crate) fn guarded<T>(work: impl FnOnce() -> Result<T, Unreadable>) -> Result<T, Unreadable> {
    catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|panic| {
        let said = panic
            .downcast_ref::<&str>()
            .copied()
            .or(panic.downcast_ref::<String>().map(String::as_str));
        Err(Unreadable(format!(
            "its data stopped the font parser ({})",
            said.unwrap_or("no reason given")
        )))
    })
}

/// A font that the run cannot do without, so that a fault in it is an error and not a finding.
pub(crate) fn open_face(path: &Path, index: u32) -> Result<Face> {
    guarded(|| FontFile::open(read_font(path)?)?.face(index))
        .map_err(|cause| Error::new(format!("cannot read {}: {cause}", path.display())))
}
