//! Replaces a file in one step, so that a crash or a full disk never leaves half of one.

use std::fs::{self, Permissions};
use std::io::{self, BufWriter, Write};
use std::path::Path;

use super::error::{Error, Result};

/// Writes `path` through a temporary file beside it, creating its folder. The result has
/// `permissions`, or else those of the file that it replaces. A symlink is followed, not replaced.
pub(crate) fn write(
    path: &Path,
    permissions: Option<Permissions>,
    fill: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<()> {
    replace(path, permissions, fill).map_err(|error| Error::io("write", path, &error))
}

fn replace(
    path: &Path,
    permissions: Option<Permissions>,
    fill: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    let existing = fs::metadata(path).ok();
    if existing.as_ref().is_some_and(|file| !file.is_file()) {
        // A device or a pipe, such as /dev/stdout, can only be written to.
        return buffered(&mut fs::File::create(path)?, fill);
    }
    let path = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty());
    let folder = folder.unwrap_or(Path::new("."));
    fs::create_dir_all(folder)?;
    // Opened like any new file, so that the umask applies.
    let mut file = tempfile::Builder::new()
        .prefix(".droidlint-")
        .make_in(folder, |path| fs::File::create_new(path))?;
    buffered(file.as_file_mut(), fill)?;
    #[cfg(unix)]
    if let Some(old) = &existing {
        use std::os::unix::fs::{MetadataExt, fchown};
        // Only root may give a file away, and for anyone else it is usually theirs already.
        _ = fchown(file.as_file(), Some(old.uid()), Some(old.gid()));
    }
    if let Some(permissions) = permissions.or(existing.map(|file| file.permissions())) {
        file.as_file().set_permissions(permissions)?;
    }
    file.as_file().sync_all()?;
    file.persist(&path).map(drop).map_err(|error| error.error)
}

fn buffered(
    file: &mut fs::File,
    fill: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    let mut out = BufWriter::with_capacity(1 << 16, file);
    fill(&mut out)?;
    out.flush()
}
