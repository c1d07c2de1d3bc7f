//! Fonts inside APK, AAB, AAR and ZIP files, read in memory. Release builds rename resources, so
//! they are found by their signature.

use std::io::{Cursor, Read};
use std::path::Path;
use std::sync::Arc;

use rayon::prelude::*;
use zip::ZipArchive;

use super::discover::{has_font_extension, is_apple_double};
use crate::font::{Bytes, Signature, Unreadable};
use crate::support::limits::{ARCHIVE_ENTRIES, ARCHIVE_UNPACKED_BYTES, UNPACKED_BYTES, in_mib};

type Archive<'a> = ZipArchive<Cursor<&'a [u8]>>;

/// Calls `each` with the name and bytes of every font, and returns the results in name order.
pub(super) fn fonts<T: Send>(
    bytes: &[u8],
    each: impl Fn(String, Result<Bytes, Unreadable>) -> T + Sync,
) -> Result<Vec<T>, Unreadable> {
    let mut archive = open(bytes)?;
    let mut fonts: Vec<_> =
        (0..archive.len()).filter_map(|index| font_entry(&mut archive, index)).collect();
    fonts.sort();
    let total: u64 =
        fonts.iter().map(|&(_, _, size)| size).filter(|&size| size <= UNPACKED_BYTES).sum();
    if total > ARCHIVE_UNPACKED_BYTES {
        return Err(Unreadable(format!(
            "its fonts unpack to {}, over the limit of {}",
            in_mib(total),
            in_mib(ARCHIVE_UNPACKED_BYTES)
        )));
    }
    Ok(fonts
        .into_par_iter()
        .map_with(archive, |archive, (name, index, size)| each(name, unpack(archive, index, size)))
        .collect())
}

/// One font, by the name of its entry.
pub(super) fn entry(bytes: &[u8], name: &str) -> Result<Bytes, Unreadable> {
    let mut archive = open(bytes)?;
    let entry = archive.index_for_name(name).and_then(|index| font_entry(&mut archive, index));
    let (_, index, size) = entry.ok_or_else(|| Unreadable::new("the archive has no such font"))?;
    unpack(&mut archive, index, size)
}

fn open(bytes: &[u8]) -> Result<Archive<'_>, Unreadable> {
    let archive = ZipArchive::new(Cursor::new(bytes))
        .map_err(|error| Unreadable(format!("the archive is truncated or damaged ({error})")))?;
    if archive.len() > ARCHIVE_ENTRIES {
        return Err(Unreadable(format!(
            "the archive has {} entries, over the limit of {ARCHIVE_ENTRIES}",
            archive.len()
        )));
    }
    Ok(archive)
}

/// The name, index and stated size of an entry that is a font or is named like one.
fn font_entry(archive: &mut Archive, index: usize) -> Option<(String, usize, u64)> {
    let (name, size) = {
        let entry = archive.by_index_raw(index).ok().filter(|entry| entry.is_file())?;
        (String::from_utf8_lossy(entry.name_raw()).into_owned(), entry.size())
    };
    let mut start = [0; 16];
    let mut looks_like_font = || {
        archive.by_index(index).is_ok_and(|mut entry| entry.read_exact(&mut start).is_ok())
            && Signature::is_font(&start)
    };
    let path = Path::new(&name);
    (!is_apple_double(path) && (has_font_extension(path) || looks_like_font()))
        .then_some((name, index, size))
}

fn unpack(archive: &mut Archive, index: usize, size: u64) -> Result<Bytes, Unreadable> {
    if size > UNPACKED_BYTES {
        return Err(Unreadable(format!(
            "it unpacks to {}, over the limit of {}",
            in_mib(size),
            in_mib(UNPACKED_BYTES)
        )));
    }
    let damaged =
        |error: &dyn std::fmt::Display| Unreadable(format!("it cannot be unpacked ({error})"));
    let mut bytes = Vec::new();
    // One byte more than stated is enough to see that the statement was false.
    archive
        .by_index(index)
        .map_err(|error| damaged(&error))?
        .take(size + 1)
        .read_to_end(&mut bytes)
        .map_err(|error| damaged(&error))?;
    if bytes.len() as u64 > size {
        return Err(damaged(&"it is larger than the archive says"));
    }
    Ok(Arc::new(bytes))
}
