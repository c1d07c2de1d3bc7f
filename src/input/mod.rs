//! Paths in, bytes out: finds font files, and reads them from disks and archives.

mod archive;
mod buffer;
mod discover;
mod gitignore;
mod home;
mod names;
mod read;
mod siblings;
mod system_fonts;

pub(crate) use discover::{Discovery, Origin, Target};
pub(crate) use home::home_folder;
pub(crate) use names::{has_font_extension, is_res_font};
pub(crate) use read::{Item, guarded, items, open_face, split_archive_path, within_limit};
pub(crate) use siblings::siblings;
pub(crate) use system_fonts::read_system_fonts;
