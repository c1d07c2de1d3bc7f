//! Calls, and the elements that they stand for.

use std::rc::Rc;

use super::{Evaluator, Flow};
use crate::app::code::arguments::{Argument, Arguments, Invocation};
use crate::app::code::scope::Scope;
use crate::app::code::syntax::{self, Call, Expr, Function, NEW, Pattern};
use crate::app::code::value::{Element, Value};
use crate::support::limits;

impl<'a> Evaluator<'a> {
    /// JavaScript's functions are searched where they are written, so not again where they are called.
    pub(super) fn suspend_search(&mut self) -> Option<Vec<Rc<Element<'a>>>> {
        self.found.take_if(|_| !self.library.calls_are_elements)
    }

    pub fn call(&mut self, callee: &Value<'a>, arguments: &Arguments<'a>) -> Value<'a> {
        let search = self.suspend_search();
        let result = self.overloads(callee, arguments).map(|it| match it {
            Value::Function(function, _) if self.is_running(function) => Value::Unknown,
            Value::Function(function, outer) => self.run(function, outer, arguments),
            Value::Class(statics) => match self.declared(NEW, statics) {
                Some(Value::Class(_)) | None => Value::Unknown,
                Some(constructor) => self.call(&constructor, arguments),
            },
            _ => Value::Unknown,
        });
        self.found = self.found.take().or(search);
        result
    }

    fn is_running(&self, function: &Function) -> bool {
        self.running.iter().any(|&it| std::ptr::eq(it, function))
    }

    /// Of several functions, those that can take `arguments`.
    fn overloads(&self, callee: &Value<'a>, arguments: &Arguments<'a>) -> Value<'a> {
        let suits = |it: &&Value| match it {
            Value::Function(function, _) => arguments.suit(function) && !self.is_running(function),
            Value::Instance(_) => false,
            _ => true,
        };
        match callee {
            Value::Either(all)
                if self.program.imports_packages() && all.iter().any(|it| suits(&it)) =>
            {
                Value::either(all.iter().filter(suits).cloned())
            }
            _ => callee.clone(),
        }
    }

    pub(super) fn run(
        &mut self,
        function: &'a Function,
        outer: &Scope<'a>,
        arguments: &Arguments<'a>,
    ) -> Value<'a> {
        self.running.push(function);
        self.ran.insert(function);
        let scope = self.frame(outer);
        let saved =
            (std::mem::take(&mut self.returns), std::mem::replace(&mut self.flow, Flow::Next));
        for (index, pattern) in function.parameters.iter().enumerate() {
            let argument = arguments.for_parameter(function, index);
            if argument.is_some() || !matches!(pattern, Pattern::Implicit) {
                let is_default = argument.is_none()
                    && arguments.takes_defaults
                    && matches!(pattern, Pattern::Default(..));
                self.bind(
                    pattern,
                    if is_default { Value::Nothing } else { arguments.or_missing(argument) },
                    &scope,
                );
            }
        }
        self.eval(&function.body, &scope);
        self.returns.extend((self.flow != Flow::Returned).then_some(Value::Nothing));
        self.flow = saved.1;
        self.running.pop();
        let result = Value::either(std::mem::replace(&mut self.returns, saved.0));
        if self.steps > limits::CODE_STEPS { Value::Unknown } else { result }
    }

    pub(super) fn invoke(&mut self, call: &'a Call, scope: &Scope<'a>) -> Value<'a> {
        let (name, target) = match &call.callee {
            Expr::Name(name) => (name.as_str(), None),
            Expr::Member(parts) if let [target, Expr::Text(name)] = &**parts => {
                (name.as_str(), Some(target))
            }
            _ => ("", None),
        };
        let (receiver, callee) = match target {
            Some(target) => (Some(self.eval(target, scope)), None),
            None if name.is_empty() => (None, Some(self.eval(&call.callee, scope))),
            None => self.bare_callee(name, scope),
        };
        if call.is_safe && receiver.as_ref().is_some_and(Value::is_nothing) {
            return Value::Nothing;
        }
        let argument = |it: &'a syntax::Argument| Argument {
            name: it.name.as_deref(),
            value: self.eval(&it.value, scope),
            at: Some(scope.file.at(it.span)),
        };
        let arguments = Arguments {
            listed: call.arguments.iter().map(argument).collect(),
            ..Arguments::default()
        };
        if let (Some(list @ Expr::Name(_)), Some(old), "push" | "add" | "addAll") =
            (target, &receiver, name)
            && old.choices().iter().any(|it| matches!(it, Value::List(_)))
        {
            self.lengthen(list, old, &arguments, scope);
            return Value::Unknown;
        }
        let at = scope.file.at(call.span);
        let with = |it: &mut Self, receiver: Option<&Value<'a>>| {
            let member = |it: &mut Self| Some(it.member_in(receiver?, name, true, scope));
            let callee = callee.clone().or_else(|| member(it)).unwrap_or_default();
            it.overloads(&callee, &arguments).map(|callee| {
                it.carry_out(&Invocation { receiver, name, callee, arguments: &arguments, at })
            })
        };
        match &receiver {
            Some(receiver) => receiver.map(|one| match one {
                Value::Nothing if call.is_safe => Value::Nothing,
                one => with(self, Some(one)),
            }),
            None => with(self, None),
        }
    }

    /// The receiver and the callee of `name(...)`. In an extension it can be a method of `this`.
    fn bare_callee(
        &mut self,
        name: &str,
        scope: &Scope<'a>,
    ) -> (Option<Value<'a>>, Option<Value<'a>>) {
        let declared = self.look_up(name, scope);
        if name.starts_with(char::is_uppercase)
            && self.program.imports_packages()
            && matches!(declared, Some(Value::Unknown | Value::Object(_)))
        {
            return (None, Some(self.imported(name, scope.file)));
        }
        let is_own = declared.as_ref().is_some_and(|it| !matches!(it, Value::External(_)));
        if is_own || !self.library.calls_are_elements || name.starts_with(char::is_uppercase) {
            return (None, declared.or_else(|| Some(self.external(name, scope.file))));
        }
        // A lambda can have a receiver that is not written, such as a row's scope.
        let this = self.look_up("this", scope);
        let extension = [this.clone(), Some(Value::Unknown)]
            .into_iter()
            .flatten()
            .find_map(|it| self.extension(&it, name, true, scope));
        (this, extension.or(declared).or_else(|| Some(self.external(name, scope.file))))
    }

    fn lengthen(
        &mut self,
        list: &'a Expr,
        old: &Value<'a>,
        more: &Arguments<'a>,
        scope: &Scope<'a>,
    ) {
        let longer = old.map(|old| match old {
            Value::List(all) if all.len() < limits::CODE_DEPTH => {
                Value::List(all.iter().chain(more.unnamed()).cloned().collect())
            }
            Value::List(_) => Value::Unknown,
            other => other.clone(),
        });
        self.assign(list, longer, None, scope);
    }

    fn carry_out(&mut self, call: &Invocation<'_, 'a>) -> Value<'a> {
        if let Some(value) = (self.library.call)(self, call) {
            return value;
        }
        if !self.library.calls_are_elements {
            return self.call(call.callee, call.arguments);
        }
        // Kotlin calls what Dart reads.
        if let Value::Flag(_) = call.callee {
            return call.callee.clone();
        }
        match call.callee {
            Value::Function(function, _) if function.is_component => {
                self.element(call.callee.clone(), call)
            }
            Value::Function(..) | Value::Class(_) => match self.call(call.callee, call.arguments) {
                widget @ Value::Instance(_) if self.is_widget(&widget) => {
                    self.element(widget, call)
                }
                other => other,
            },
            Value::External(_)
                if call.callee.short_name().starts_with(char::is_uppercase)
                    && call.at.text().starts_with(char::is_uppercase)
                    || call.name.starts_with(char::is_uppercase) =>
            {
                self.element(call.callee.clone(), call)
            }
            // Whatever it is, it may call the functions that it is given.
            _ => {
                let mut given = call.arguments.listed.iter().flat_map(|it| it.value.choices());
                if given.any(|it| matches!(it, Value::Function(..))) {
                    self.element(Value::Unknown, call);
                }
                Value::Unknown
            }
        }
    }

    fn is_widget(&self, object: &Value<'a>) -> bool {
        let Value::Instance(scope) = object else { return false };
        let has = |name: &str| {
            scope
                .family()
                .iter()
                .filter_map(|it| it.declarations)
                .any(|it| it.by_name.contains_key(name))
        };
        !self.program.imports_packages() && (has("createState") || has("build"))
    }

    fn element(&mut self, component: Value<'a>, call: &Invocation<'_, 'a>) -> Value<'a> {
        self.make(Element::new(component, call.arguments.clone(), Some(call.at)))
    }

    pub(super) fn make(&mut self, element: Element<'a>) -> Value<'a> {
        let element = Rc::new(Element { is_conditional: self.doubts > 0, ..element });
        self.found.iter_mut().for_each(|all| all.push(element.clone()));
        Value::Element(element)
    }
}
