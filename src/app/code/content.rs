//! Which values can lead to text, so that the walk can pass over the others.

use rustc_hash::FxHashSet;

use super::arguments::Arguments;
use super::file::Written;
use super::scope::Scope;
use super::syntax::{Expr, Function};
use super::value::Value;

/// The kind of an object that stands for some content, to learn what is put around it.
pub(in crate::app) const CONTENT: &str = "content";

/// A callback such as `onTap`, which shows nothing where it is given.
pub(super) fn is_handler(name: Option<&str>) -> bool {
    name.and_then(|it| it.strip_prefix("on")).is_some_and(|it| it.starts_with(char::is_uppercase))
}

pub(super) fn can_show(value: &Value) -> bool {
    value.choices().iter().any(|it| {
        matches!(it, Value::Element(_) | Value::List(_) | Value::Function(..))
            || it.kind() == CONTENT
    })
}

fn returns(body: &Expr) -> bool {
    match body {
        Expr::Scoped(inner) => returns(inner),
        Expr::Block(all) => all.last().is_some_and(returns),
        other => matches!(other, Expr::Return(_)),
    }
}

impl<'a> Arguments<'a> {
    /// Those that an element can show, each with its name.
    pub fn contents(&self) -> impl Iterator<Item = (&'a str, &Value<'a>)> {
        let shown = self.listed.iter().filter(|it| !is_handler(it.name) && can_show(&it.value));
        shown.map(|it| (it.name.unwrap_or_default(), &it.value))
    }
}

pub(super) struct Leads<'w, 'a> {
    /// Those whose calls can lead to text.
    pub names: &'w FxHashSet<&'a str>,
    pub elements_are_values: bool,
}

impl<'a> Leads<'_, 'a> {
    /// Most functions that are handed on show nothing, and some lead through much of the app.
    pub fn may_show(&self, function: &'a Function, scope: &Scope<'a>) -> bool {
        let is_handed_on = |name| {
            let mut frames = std::iter::successors(Some(scope), |it| it.outer.as_ref());
            let value = frames.find_map(|it| it.get(name)).unwrap_or_default();
            value
                .choices()
                .iter()
                .any(|it| matches!(it, Value::Function(..)) || it.kind() == CONTENT)
        };
        // A builder can return a widget that it did not make.
        self.elements_are_values
            && !function.parameters.is_empty()
            && function.calls.len() < 4
            && returns(&function.body)
            || function
                .callees(scope.file)
                .flat_map(Written::names)
                .chain(
                    function.mentioned(scope.file).filter(|it| it.starts_with(char::is_uppercase)),
                )
                .any(|it| self.names.contains(it) || is_handed_on(it))
            || function.mentioned(scope.file).any(is_handed_on)
    }

    /// Callbacks and objects such as colours are new in each rendering, but change nothing in it.
    pub fn shows_alike(&self, a: &Value<'a>, b: &Value<'a>, depth: usize) -> bool {
        let alike = |(a, b)| self.shows_alike(a, b, depth - 1);
        a.is_like(b)
            || depth > 0
                && match (a, b) {
                    (Value::Function(a, scope), Value::Function(b, _)) => {
                        std::ptr::eq(*a, *b) && !self.may_show(a, scope)
                    }
                    (Value::Element(a), Value::Element(b)) => {
                        let pairs = a.arguments.listed.iter().zip(&b.arguments.listed);
                        a.at.map(Written::spot) == b.at.map(Written::spot)
                            && !a.at.is_some_and(|it| self.leads_to_text(it))
                            && pairs.map(|(a, b)| (&a.value, &b.value)).all(alike)
                    }
                    (Value::List(a), Value::List(b)) | (Value::Either(a), Value::Either(b)) => {
                        a.len() == b.len() && a.iter().zip(b.iter()).all(alike)
                    }
                    _ => false,
                }
    }

    pub fn holds_text(&self, arguments: &Arguments<'a>, depth: usize) -> bool {
        arguments.listed.iter().any(|it| !is_handler(it.name) && self.is_text(&it.value, depth))
    }

    fn is_text(&self, value: &Value<'a>, depth: usize) -> bool {
        match value {
            _ if depth == 0 => true,
            Value::Function(function, scope) => self.may_show(function, scope),
            Value::Element(it) => *it.holds_text.get_or_init(|| {
                it.at.is_some_and(|it| self.leads_to_text(it))
                    || self.holds_text(&it.arguments, depth - 1)
            }),
            Value::List(all) | Value::Either(all) => {
                all.iter().any(|it| self.is_text(it, depth - 1))
            }
            _ => false,
        }
    }

    fn leads_to_text(&self, callee: Written) -> bool {
        callee.names().any(|it| self.names.contains(it))
    }
}
