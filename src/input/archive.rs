//! Fonts inside APK, AAB, AAR and ZIP files, read in memory. Release builds rename resources, so
//! they are found by their signature.

use std::fs::File;
use std::io::Read;
use std::path::Path;
use std::sync::Arc;

use flate2::read::DeflateDecoder;
use rawzip::extra_fields::ExtraFieldId;
use rawzip::{
    CompressionMethod, FileReader, RECOMMENDED_BUFFER_SIZE, ZipArchive, ZipArchiveEntryWayfinder,
    ZipFileHeaderRecord,
};
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::names::{has_font_extension, is_apple_double};
use crate::font::{Bytes, Signature, Unreadable};
use crate::support::limits::{ARCHIVE_ENTRIES, ARCHIVE_UNPACKED_BYTES, UNPACKED_BYTES, in_mib};
use crate::support::paths::spelled_bytes;

type Archive = ZipArchive<FileReader>;

/// A file that is a font, or is named like one.
struct Member {
    /// As reports print it, and unique in its archive.
    name: String,
    record: Record,
}

/// How to get at an entry.
struct Record {
    place: ZipArchiveEntryWayfinder,
    method: CompressionMethod,
    is_encrypted: bool,
}

/// Calls `each` with the name and bytes of every font, and returns the results in name order.
pub(super) fn fonts<T: Send>(
    file: File,
    each: impl Fn(String, Result<Bytes, Unreadable>) -> T + Sync,
) -> Result<Vec<T>, Unreadable> {
    let (archive, members) = open(file)?;
    let sizes = members.iter().map(|member| member.record.place.uncompressed_size_hint());
    let total: u64 = sizes.filter(|&size| size <= UNPACKED_BYTES).sum();
    if total > ARCHIVE_UNPACKED_BYTES {
        return Err(Unreadable(format!(
            "its fonts unpack to {}, over the limit of {}",
            in_mib(total),
            in_mib(ARCHIVE_UNPACKED_BYTES)
        )));
    }
    let visit = |member: Member| each(member.name, unpack(&archive, &member.record));
    Ok(members.into_par_iter().map(visit).collect())
}

/// One font, by the name that reports give it.
pub(super) fn entry(file: File, name: &str) -> Result<Bytes, Unreadable> {
    let (archive, members) = open(file)?;
    let member = members.into_iter().find(|member| member.name == name);
    unpack(&archive, &member.ok_or_else(|| Unreadable::new("the archive has no such font"))?.record)
}

fn damaged(error: rawzip::Error) -> Unreadable {
    Unreadable(format!("the archive is truncated or damaged ({error})"))
}

fn open(file: File) -> Result<(Archive, Vec<Member>), Unreadable> {
    // A header has three fields of up to 64 KiB.
    let mut buffer = vec![0; 4 * RECOMMENDED_BUFFER_SIZE];
    let archive = ZipArchive::from_file(file, &mut buffer).map_err(damaged)?;
    let (mut members, mut entries) = (Vec::new(), archive.entries(&mut buffer));
    for index in 0.. {
        let Some(header) = entries.next_entry().map_err(damaged)? else { break };
        if index == ARCHIVE_ENTRIES {
            return Err(Unreadable(format!(
                "the archive has {} entries, over the limit of {ARCHIVE_ENTRIES}",
                archive.entries_hint()
            )));
        }
        let record = Record {
            place: header.wayfinder(),
            method: header.compression_method(),
            is_encrypted: header.flags().is_encrypted(),
        };
        let (name, mut start) = (name_of(&header), [0; 16]);
        let mut looks_like_font = || {
            contents(&archive, &record).is_ok_and(|mut file| file.read_exact(&mut start).is_ok())
                && Signature::is_font(&start)
        };
        let path = Path::new(&name);
        if !header.is_dir()
            && !is_apple_double(path)
            && (has_font_extension(path) || looks_like_font())
        {
            members.push(Member { name, record });
        }
    }
    number_duplicates(&mut members);
    members.sort_by(|a, b| a.name.cmp(&b.name));
    Ok((archive, members))
}

/// A name in a legacy code page does not say which one, so its bytes are spelled out, unless
/// Info-ZIP's field has it in UTF-8 too: after a version byte and a checksum of the stored name.
fn name_of(record: &ZipFileHeaderRecord) -> String {
    let path = record.file_path();
    let stored: &[u8] = path.as_ref();
    let unicode = record.extra_fields().find_map(|(id, field)| {
        let (checksum, name) = field.get(1..)?.split_first_chunk()?;
        (id == ExtraFieldId::INFO_ZIP_UNICODE_PATH
            && u32::from_le_bytes(*checksum) == rawzip::crc32(stored))
        .then_some(name)
    });
    spelled_bytes(unicode.unwrap_or(stored))
}

/// The last entry of a name keeps it, because unpacking leaves that one. Those before it become
/// `a~1.ttf`, `a~2.ttf` and so on, counting back.
fn number_duplicates(members: &mut [Member]) {
    let mut taken: FxHashSet<String> = members.iter().map(|member| member.name.clone()).collect();
    let mut counts: FxHashMap<String, usize> = FxHashMap::default();
    for Member { name, .. } in members.iter_mut().rev() {
        let Some(count) = counts.get_mut(name) else {
            counts.insert(name.clone(), 0);
            continue;
        };
        let extension = Path::new(name).extension().map_or(0, |extension| extension.len() + 1);
        let (stem, extension) = name.split_at(name.floor_char_boundary(name.len() - extension));
        *name = loop {
            *count += 1;
            let numbered = format!("{stem}~{count}{extension}");
            if taken.insert(numbered.clone()) {
                break numbered;
            }
        };
    }
}

fn contents<'a>(archive: &'a Archive, record: &Record) -> Result<impl Read + use<'a>, String> {
    if record.is_encrypted {
        return Err("it is encrypted".into());
    }
    let entry = archive.get_entry(record.place).map_err(|error| error.to_string())?;
    let unpacked: Box<dyn Read> = match record.method {
        CompressionMethod::STORE => Box::new(entry.reader()),
        CompressionMethod::DEFLATE => Box::new(DeflateDecoder::new(entry.reader())),
        other => return Err(format!("its compression method is {other}, and not Deflate")),
    };
    Ok(entry.verifying_reader(unpacked))
}

fn unpack(archive: &Archive, record: &Record) -> Result<Bytes, Unreadable> {
    let size = record.place.uncompressed_size_hint();
    if size > UNPACKED_BYTES {
        return Err(Unreadable(format!(
            "it unpacks to {}, over the limit of {}",
            in_mib(size),
            in_mib(UNPACKED_BYTES)
        )));
    }
    let mut bytes = Vec::new();
    // One byte more than stated is enough to see that the statement was false.
    let read = contents(archive, record).and_then(|file| {
        file.take(size + 1).read_to_end(&mut bytes).map_err(|error| error.to_string())
    });
    match read {
        Ok(length) if length as u64 > size => Err("it is larger than the archive says".into()),
        read => read.map(|_| Arc::new(bytes) as Bytes),
    }
    .map_err(|cause| Unreadable(format!("it cannot be unpacked ({cause})")))
}
