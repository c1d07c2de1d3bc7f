//! Variables, declarations and assignments.

use super::Evaluator;
use crate::app::code::file::Written;
use crate::app::code::scope::Scope;
use crate::app::code::syntax::{Expr, Pattern};
use crate::app::code::value::{Object, Value};

impl<'a> Evaluator<'a> {
    pub(super) fn bind(&mut self, pattern: &'a Pattern, value: Value<'a>, scope: &Scope<'a>) {
        match pattern {
            Pattern::Name(name) => scope.set(name, value),
            Pattern::Implicit => scope.set("it", value),
            Pattern::Other(parts) => {
                parts.iter().for_each(|it| self.bind(it, Value::Unknown, scope))
            }
            Pattern::Default(pattern, default) => {
                let is_needed = value.choices().iter().any(Value::is_nothing);
                let value = if is_needed { value.or(&self.eval(default, scope)) } else { value };
                self.bind(pattern, value, scope);
            }
            Pattern::Typed(pattern, kind) => {
                let is_unknown = matches!(value, Value::Unknown | Value::External(_));
                let typical = is_unknown.then(|| self.typical(kind)).flatten();
                self.bind(pattern, typical.unwrap_or(value), scope);
            }
            Pattern::Object(fields, rest) => {
                for (key, pattern) in fields {
                    let value = self.member(&value, key);
                    self.bind(pattern, value, scope);
                }
                let others = |it: &Value<'a>| {
                    let Value::Object(object) = it else { return Value::Unknown };
                    let mut object = Object::clone(object);
                    object.fields.retain(|key, _| fields.iter().all(|it| it.0 != **key));
                    object.into()
                };
                rest.iter().for_each(|name| scope.set(name, value.map(others)));
            }
        }
    }

    /// `None` for a name that the project does not declare.
    pub(super) fn look_up(&mut self, name: &str, scope: &Scope<'a>) -> Option<Value<'a>> {
        for frame in std::iter::successors(Some(scope), |it| it.outer.as_ref()) {
            let found = match (&frame.lineage, &frame.outer) {
                (Some(_), _) if name == "this" => {
                    frame.family().first().cloned().map(Value::Instance)
                }
                // In Kotlin a local variable hides a member, as in `override val a = f(a)`.
                (Some(_), outer) if self.program.imports_packages() => {
                    let locals = std::iter::successors(outer.as_ref(), |it| it.outer.as_ref());
                    let local = locals
                        .take_while(|it| it.declarations.is_none())
                        .find_map(|it| it.get(name));
                    local.or_else(|| self.own_member(frame, name))
                }
                (Some(_), _) => self.own_member(frame, name),
                (None, None) => return self.global(name, frame),
                (None, Some(_)) => self
                    .declared(name, frame)
                    .or_else(|| self.member_of_receiver(&frame.get("this")?, name)),
            };
            if found.is_some() {
                return found;
            }
        }
        None
    }

    /// A variable of `frame` itself, or else what it declares.
    pub(in crate::app::code) fn declared(
        &mut self,
        name: &str,
        frame: &Scope<'a>,
    ) -> Option<Value<'a>> {
        if let Some(value) = frame.get(name) {
            return Some(value);
        }
        let declarations = frame.declarations?;
        let (name, indices) = declarations.by_name.get_key_value(name)?;
        let mut values = Vec::new();
        for declaration in indices.iter().filter_map(|&it| declarations.all.get(it)) {
            if let Expr::Declare(_, value) = declaration
                && let Expr::Getter(getter) = &**value
            {
                let getter = Value::Function(getter, frame.clone());
                // An extension's is called once it has its receiver.
                return Some(if name.starts_with('.') {
                    getter
                } else {
                    self.call(&getter, &Default::default())
                });
            }
            // A name that leads back to itself finds this.
            frame.set(name, Value::Unknown);
            let saved = (std::mem::take(&mut self.doubts), self.flow, self.suspend_search());
            self.eval(declaration, frame);
            (self.doubts, self.flow) = (saved.0, saved.1);
            self.found = self.found.take().or(saved.2);
            values.extend(frame.get(name));
        }
        let value = Value::either(values);
        frame.set(name, value.clone());
        Some(value)
    }

    pub(super) fn assign(
        &mut self,
        target: &'a Expr,
        value: Value<'a>,
        at: Option<Written<'a>>,
        scope: &Scope<'a>,
    ) {
        match target {
            Expr::Name(name) => {
                let old = self.look_up(name, scope).unwrap_or_default();
                let mut frames = std::iter::successors(Some(scope), |it| it.outer.as_ref());
                let Some(owner) = frames.find(|it| it.get(name).is_some()) else { return };
                // When a member changes is not known.
                if owner.declarations.is_some() && self.library.calls_are_elements {
                    return;
                }
                let is_sure = self.doubts <= owner.doubts
                    || old.is_nothing() && !self.library.calls_are_elements;
                owner.set(name, if is_sure { value } else { Value::either([old, value]) });
            }
            Expr::Member(parts) => {
                let [object, key] = &**parts;
                let key = self.eval(key, scope).as_key();
                let old = self.eval(object, scope);
                let changed = key.map(|key| old.with_field(&key, (value, at)));
                // Its own name, and `old`.
                old.spoil(2);
                self.assign(object, changed.unwrap_or_default(), at, scope);
            }
            _ => {}
        }
    }
}
