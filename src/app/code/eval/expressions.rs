//! The values of expressions.

use std::rc::Rc;

use super::Evaluator;
use crate::app::code::arguments::Arguments;
use crate::app::code::operators::{binary, unary};
use crate::app::code::scope::{Frame, Scope};
use crate::app::code::syntax::{Entry, Expr};
use crate::app::code::value::{Element, Number, Value};

impl<'a> Evaluator<'a> {
    pub(super) fn value(&mut self, expr: &'a Expr, scope: &Scope<'a>) -> Value<'a> {
        match expr {
            Expr::Nothing => Value::Nothing,
            Expr::Flag(flag) => Value::Flag(*flag),
            &(Expr::Number(amount, span) | Expr::Integer(amount, span)) => Value::Number(Number {
                amount,
                unit: None,
                is_integer: matches!(expr, Expr::Integer(..)),
                at: Some(scope.file.at(span)),
            }),
            Expr::Text(text) => Value::text(text),
            Expr::Name(name) => self.named(name, scope),
            Expr::Member(parts) => {
                let [object, key] = parts.each_ref().map(|it| self.eval(it, scope));
                key.map(|key| {
                    key.as_key()
                        .map_or(Value::Unknown, |key| self.member_in(&object, &key, false, scope))
                })
            }
            Expr::Object(entries, span) => {
                let object = self.object(entries, scope);
                let has = |key| matches!(&object, Value::Object(it) if it.fields.contains_key(key));
                let is_style = has("fontFamily") && (has("fontSize") || has("lineHeight"));
                if is_style { self.note_style(scope.file.at(*span), object) } else { object }
            }
            Expr::List(items) => Value::List(items.iter().map(|it| self.eval(it, scope)).collect()),
            Expr::Operation(operator, operands) => self.operate(operator, operands, scope),
            Expr::Call(call) => self.invoke(call, scope),
            Expr::Function(function) => {
                if function.has_elements && self.found.is_some() {
                    self.doubts += 1;
                    self.run(function, scope, &Arguments::unknown());
                    self.doubts -= 1;
                }
                let closure = Value::Function(function, scope.clone());
                self.closures.entry(&**function).or_insert_with(|| closure.clone());
                closure
            }
            Expr::Class(class) => {
                let frame = self.bare_frame(Some(scope), scope.file);
                Value::Class(Frame { declarations: Some(&class.statics), ..frame }.into())
            }
            Expr::Instance(body, parents) => self.instance(body, parents, scope),
            Expr::Element(component, entries, span) => {
                let (component, properties) =
                    (self.eval(component, scope), self.object(entries, scope));
                let element = Element::new(
                    component,
                    Arguments::of([properties]),
                    Some(scope.file.at(*span)),
                );
                self.make(Element { is_markup: true, ..element })
            }
            _ => Value::Unknown,
        }
    }

    fn named(&mut self, name: &str, scope: &Scope<'a>) -> Value<'a> {
        let of_this = |it: &mut Self| {
            let this = it.look_up("this", scope)?;
            it.extension(&this, name, false, scope)
        };
        let value = self.look_up(name, scope).or_else(|| of_this(self));
        let value = value.unwrap_or_else(|| self.external(name, scope.file));
        // An object and a function can share a name, as a theme's often do.
        let is_object = |it: &&Value| matches!(it, Value::Instance(_) | Value::Class(_));
        let has_function = value.choices().iter().any(|it| matches!(it, Value::Function(..)));
        value.choices().iter().find(is_object).filter(|_| has_function).unwrap_or(&value).clone()
    }

    fn object(&mut self, entries: &'a [Entry], scope: &Scope<'a>) -> Value<'a> {
        let mut all = Value::Object(Rc::default());
        for entry in entries {
            all = match entry {
                Entry::Spread(more) => all.spread(&self.eval(more, scope)),
                Entry::Field(key, value, span) => {
                    let key = self.eval(key, scope).as_key();
                    match (key, (self.eval(value, scope), Some(scope.file.at(*span))), all) {
                        (Some(key), field, Value::Object(mut one)) => {
                            Rc::make_mut(&mut one).fields.insert(key, field);
                            Value::Object(one)
                        }
                        (Some(key), field, several) => several.with_field(&key, field),
                        (None, _, all) => all.spread(&Value::Unknown),
                    }
                }
            };
        }
        all
    }

    fn operate(&mut self, operator: &str, operands: &'a [Expr], scope: &Scope<'a>) -> Value<'a> {
        let (left, right) = match (operator, operands) {
            ("join", parts) => {
                return parts
                    .iter()
                    .fold(Value::text(""), |all, it| binary("+", &all, &self.eval(it, scope)));
            }
            ("any", tests) => {
                let truths: Vec<_> = tests.iter().map(|it| self.eval(it, scope).truth()).collect();
                let is_known = truths.contains(&Some(true)) || !truths.contains(&None);
                return if is_known {
                    Value::Flag(truths.contains(&Some(true)))
                } else {
                    Value::Unknown
                };
            }
            ("delete", [Expr::Member(parts)]) => {
                let [object, _] = &**parts;
                self.eval(object, scope).spoil(0);
                return Value::Unknown;
            }
            (_, [only]) => return unary(operator, &self.eval(only, scope)),
            (_, [left, right]) => (self.eval(left, scope), right),
            _ => return Value::Unknown,
        };
        let goes_on = |value: &Value| match operator {
            "&&" => value.truth(),
            "||" => value.truth().map(|it| !it),
            _ => value.truth().map(|_| value.is_nothing()),
        };
        if !["&&", "||", "??"].contains(&operator) {
            return binary(operator, &left, &self.eval(right, scope));
        }
        if left.choices().iter().all(|it| goes_on(it) == Some(false)) {
            return left;
        }
        // `a ?: return` leaves for sure when `a` is nothing.
        if left.choices().iter().all(|it| goes_on(it) == Some(true)) {
            return self.eval(right, scope);
        }
        let right = Value::either(self.maybe([right], scope).0);
        left.map(|left| match goes_on(left) {
            Some(true) => right.clone(),
            Some(false) => left.clone(),
            None => Value::either([
                if operator == "&&" { Value::Flag(false) } else { Value::Unknown },
                right.clone(),
            ]),
        })
    }
}
