//! The members of objects and classes, and extensions.

use std::cell::RefCell;

use super::Evaluator;
use crate::app::code::arguments::Arguments;
use crate::app::code::operators::of_string;
use crate::app::code::scope::{Frame, Lineage, Scope};
use crate::app::code::syntax::{Body, Expr};
use crate::app::code::value::Value;

/// Whether `value` can be of the type that an extension is for.
fn may_be(value: &Value, kind: &str) -> bool {
    const NUMBERS: [&str; 9] =
        ["Int", "Float", "Double", "Number", "TextUnit", "Dp", "int", "double", "num"];
    kind.len() == 1
        || match value {
            Value::Unknown | Value::Nothing => true,
            Value::Number(_) => NUMBERS.contains(&kind),
            Value::Text(_) => kind == "String",
            Value::Message(..) => ["String", "Int", "StringResource"].contains(&kind),
            Value::Object(object) => object.kind == kind,
            Value::Instance(_) => value.is_instance_of(kind),
            Value::Element(it) => {
                ["Widget", it.component.short_name()].contains(&kind)
                    || it.component.is_instance_of(kind)
            }
            // A name without a capital or a dot is a variable that a library's class declares.
            Value::External(name) => {
                value.short_name() == kind
                    || !name.contains('.') && name.starts_with(char::is_lowercase)
            }
            _ => false,
        }
}

impl<'a> Evaluator<'a> {
    pub fn member(&mut self, value: &Value<'a>, key: &str) -> Value<'a> {
        value.map(|value| {
            self.plain_member(value, key).unwrap_or_else(|| self.foreign_member(value, key))
        })
    }

    /// What the project declares for `value` itself.
    pub fn plain_member(&mut self, value: &Value<'a>, key: &str) -> Option<Value<'a>> {
        match value {
            Value::Instance(scope) => self.own_member(scope, key),
            Value::Class(scope) => self.declared(key, scope),
            Value::Module(file) => self.export(file, key),
            Value::Element(element) if matches!(element.component, Value::Instance(_)) => {
                self.plain_member(&element.component, key)
            }
            Value::Object(object) if object.fields.contains_key(key) => Some(value.get(key)),
            _ => None,
        }
    }

    fn foreign_member(&self, value: &Value<'a>, key: &str) -> Value<'a> {
        (self.library.member)(self, value, key).or_else(|| of_string(value, key)).unwrap_or_else(
            || {
                match (value, key.parse::<usize>()) {
                    // JavaScript's lists are flattened, which moves their items.
                    (Value::List(all), Ok(index))
                        if !all
                            .iter()
                            .take(index + 1)
                            .any(|it| matches!(it, Value::List(_) | Value::Either(_))) =>
                    {
                        all.get(index).cloned().unwrap_or_default()
                    }
                    _ => value.get(key),
                }
            },
        )
    }

    /// The same for code in `scope`, which sees some extensions. `is_called` asks for a function.
    pub(super) fn member_in(
        &mut self,
        value: &Value<'a>,
        key: &str,
        is_called: bool,
        scope: &Scope<'a>,
    ) -> Value<'a> {
        value.map(|value| {
            self.plain_member(value, key)
                .or_else(|| self.extension(value, key, is_called, scope))
                .unwrap_or_else(|| self.foreign_member(value, key))
        })
    }

    pub(super) fn extension(
        &mut self,
        receiver: &Value<'a>,
        key: &str,
        is_called: bool,
        scope: &Scope<'a>,
    ) -> Option<Value<'a>> {
        let declared = self
            .program
            .extensions
            .contains(key)
            .then(|| self.look_up(&format!(".{key}"), scope))??;
        let mut bound = Vec::new();
        for choice in declared.choices() {
            if let Value::Function(function, outer) = choice
                && function.extends.as_ref().is_some_and(|kind| may_be(receiver, kind))
            {
                bound.push(self.on(receiver, &Value::Function(function, outer.clone())));
            }
        }
        let bound = (!bound.is_empty()).then(|| Value::either(bound))?;
        Some(if is_called { bound } else { self.call(&bound, &Arguments::default()) })
    }

    /// `function` with `receiver` as its `this`.
    pub fn on(&self, receiver: &Value<'a>, function: &Value<'a>) -> Value<'a> {
        let Value::Function(function, outer) = function else { return Value::Unknown };
        let frame = self.frame(outer);
        frame.set("this", receiver.clone());
        Value::Function(function, frame)
    }

    /// What a bare name means in an extension.
    pub(super) fn member_of_receiver(
        &mut self,
        receiver: &Value<'a>,
        name: &str,
    ) -> Option<Value<'a>> {
        let values: Option<Vec<Value>> =
            receiver.choices().iter().map(|it| self.plain_member(it, name)).collect();
        values.filter(|it| !it.is_empty()).map(Value::either)
    }

    pub(super) fn own_member(&mut self, object: &Scope<'a>, name: &str) -> Option<Value<'a>> {
        object.family().iter().find_map(|frame| {
            let is_constructed = frame.lineage.as_ref()?.body.is_constructed;
            let given = || frame.outer.as_ref().filter(|_| is_constructed)?.get(name);
            self.declared(name, frame).or_else(given)
        })
    }

    pub(super) fn instance(
        &mut self,
        body: &'a Body,
        parents: &'a [Expr],
        scope: &Scope<'a>,
    ) -> Value<'a> {
        let mut frames = Vec::new();
        for parent in parents {
            let parent = match self.eval(parent, scope) {
                Value::Element(widget) if matches!(widget.component, Value::Instance(_)) => {
                    widget.is_shown.set(true);
                    widget.component.clone()
                }
                // A kind of Text or of TextStyle is what it gives its parent.
                Value::Element(widget) if widget.component.short_name() == "Text" => {
                    return Value::Element(widget);
                }
                style if style.kind() == "TextStyle" => return style,
                other => other,
            };
            // One that something else has too is not this object's.
            if let Value::Instance(frame) = parent
                && frame
                    .lineage
                    .as_ref()
                    .is_some_and(|it| !it.body.is_singular && it.heir.borrow().is_none())
            {
                frames.push(frame);
            }
        }
        let lineage = Lineage { body, parents: frames.clone(), heir: RefCell::default() };
        let object = Scope::new(Frame {
            declarations: Some(&body.members),
            lineage: Some(lineage.into()),
            ..self.bare_frame(Some(scope), scope.file)
        });
        for lineage in frames.iter().filter_map(|it| it.lineage.as_ref()) {
            lineage.heir.replace(Some(object.clone()));
        }
        Value::Instance(object)
    }

    /// What `copy` gives for an object of a data class.
    pub fn copied(&mut self, object: &Scope<'a>, arguments: &Arguments<'a>) -> Option<Value<'a>> {
        let (body, given) = (object.lineage.as_ref()?.body, object.outer.as_ref()?);
        let frame = self.frame(given.outer.as_ref().filter(|_| body.is_constructed)?);
        frame.variables.replace(given.variables.borrow().clone());
        for argument in &arguments.listed {
            frame.set(argument.name?, argument.value.clone());
        }
        Some(self.instance(body, &[], &frame))
    }

    /// For an interface with one implementation, that one.
    pub(super) fn typical(&mut self, kind: &str) -> Option<Value<'a>> {
        if let Some(value) = (self.library.typical)(self, kind) {
            return Some(value);
        }
        let [(heir, file)] = self.program.heirs_of(kind) else { return None };
        self.program.declaring(kind).next().filter(|it| it.abstract_types.contains(kind))?;
        match self.in_files([&**file].into_iter(), heir)? {
            class @ Value::Class(_) => {
                self.deeper(file, |it| it.call(&class, &Arguments::unknown()))
            }
            object => Some(object),
        }
    }
}
