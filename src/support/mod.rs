//! Small things that every layer uses: units, limits, errors, and reading or writing users' files.

pub(crate) mod atomic;
mod draft;
pub(crate) mod edges;
pub(crate) mod error;
pub(crate) mod limits;
pub(crate) mod paths;
pub(crate) mod pattern;
pub(crate) mod source;
pub(crate) mod spanned;
mod streams;
pub(crate) mod units;
pub(crate) mod words;
pub(crate) mod xml;
