//! What users ask for, from files and flags, and its loading into a linter.

mod file;
mod globs;
mod layer;
mod linter;
mod loader;
mod project;
mod values;

#[cfg(test)]
pub(crate) use file::Table;
pub(crate) use file::{FILE_NAME, SettingsFile};
pub(crate) use globs::{Globs, normalized};
pub(crate) use layer::Layer;
pub(crate) use linter::Linter;
pub(crate) use loader::Loader;
pub(crate) use project::Project;
pub use values::Settings;
