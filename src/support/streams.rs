//! Paths that name a device, a pipe or a stream that is already open, such as /dev/stdout.

use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};

use super::paths::Real;

/// `path`, and each path that it leads to through symlinks.
pub(super) fn links(path: &Path) -> impl Iterator<Item = PathBuf> {
    const MOST_LINKS: usize = 40;
    let next = |link: &PathBuf| Some(link.parent()?.join(link.read_link().ok()?));
    std::iter::successors(Some(path.to_owned()), next).take(MOST_LINKS)
}

/// What to write to, unless `path` is an ordinary file or nothing yet.
pub(super) fn open(path: &Path) -> Option<io::Result<File>> {
    let target = path.metadata().ok()?;
    #[cfg(unix)]
    if let Some(stream) = standard_stream(&target) {
        return Some(Ok(stream));
    }
    let is_descriptor = |link: PathBuf| {
        let folder = link.parent().and_then(|folder| folder.real().ok());
        folder.is_some_and(|it| {
            it == Path::new("/dev/fd") || it.starts_with("/proc") && it.ends_with("fd")
        })
    };
    (!target.is_file() || links(path).any(is_descriptor))
        .then(|| File::options().append(true).open(path))
}

/// Stdout or stderr, if it goes to `target`. A second opening would have a position of its own, and
/// the two would write over each other.
#[cfg(unix)]
fn standard_stream(target: &std::fs::Metadata) -> Option<File> {
    use std::os::fd::AsFd;
    use std::os::unix::fs::MetadataExt;
    let streams =
        [io::stdout().as_fd().try_clone_to_owned(), io::stderr().as_fd().try_clone_to_owned()];
    streams.into_iter().flatten().map(File::from).find(|stream| {
        stream.metadata().is_ok_and(|it| (it.dev(), it.ino()) == (target.dev(), target.ino()))
    })
}
