//! Works out values in an app's source code without running it. What cannot be worked out is unknown.

mod arguments;
mod content;
mod eval;
mod file;
mod linking;
mod operators;
mod parse;
mod program;
mod roots;
mod scope;
mod syntax;
mod value;
mod walk;

pub(super) use arguments::{Arguments, Invocation};
pub(super) use content::CONTENT;
pub(super) use eval::{Evaluator, Library};
pub(super) use file::{File, Spot, Written};
pub(super) use program::Program;
pub(super) use roots::Unit;
pub(super) use syntax::TRAILING;
pub(super) use value::{Element, Field, Number, Object, Value};
pub(super) use walk::{Shown, Walk, Widgets};
