//! React Native: a project's facts, and the text sites of its components.

mod fonts;
mod library;
mod project;
mod sites;
mod style;
mod tailwind;

pub(super) use project::describe;
pub(super) use sites::add_sites;
