//! Statements and their flow. An unknown condition takes both branches.

use super::{Evaluator, Flow};
use crate::app::code::operators::binary;
use crate::app::code::scope::Scope;
use crate::app::code::syntax::Expr;
use crate::app::code::value::Value;

impl<'a> Evaluator<'a> {
    /// Runs each of `branches` as something that may not happen. What follows is left out only if all leave.
    pub(super) fn maybe(
        &mut self,
        branches: impl IntoIterator<Item = &'a Expr>,
        scope: &Scope<'a>,
    ) -> (Vec<Value<'a>>, Flow) {
        let mut least = Flow::Returned;
        self.doubts += 1;
        let mut run = |branch| {
            let value = self.eval(branch, scope);
            let flow = std::mem::replace(&mut self.flow, Flow::Next);
            least = if flow < least { flow } else { least };
            value
        };
        let values = branches.into_iter().map(&mut run).collect();
        self.doubts -= 1;
        (values, least)
    }

    /// `None` for what is no statement.
    pub(super) fn execute(&mut self, expr: &'a Expr, scope: &Scope<'a>) -> Option<Value<'a>> {
        match expr {
            Expr::Other(parts) => _ = self.maybe(parts, scope),
            Expr::Block(all) => {
                let mut last = Value::Nothing;
                for statement in all {
                    last = self.eval(statement, scope);
                    if self.flow != Flow::Next {
                        break;
                    }
                }
                return Some(last);
            }
            Expr::Scoped(inner) => return Some(self.eval(inner, &self.frame(scope))),
            Expr::Declare(pattern, value) => {
                let value = self.eval(value, scope);
                self.bind(pattern, value, scope);
            }
            Expr::Assign(parts, span) => {
                let [target, value] = &**parts;
                let value = self.eval(value, scope);
                self.assign(target, value, Some(scope.file.at(*span)), scope);
            }
            Expr::Return(value) => {
                let value = self.eval(value, scope);
                self.returns.push(value);
                self.flow = Flow::Returned;
                return Some(Value::never());
            }
            Expr::Throw => {
                self.flow = Flow::Returned;
                return Some(Value::never());
            }
            Expr::Break => self.flow = Flow::Broke,
            Expr::Cases(cases) => return Some(self.cases(cases, scope)),
            Expr::Switch(subject, cases) => self.switch(subject, cases, scope),
            _ => return None,
        }
        Some(Value::Unknown)
    }

    fn cases(&mut self, cases: &'a [[Expr; 2]], scope: &Scope<'a>) -> Value<'a> {
        let (mut open, mut last) = (Vec::new(), &Expr::Nothing);
        for [condition, branch] in cases {
            match self.eval(condition, scope).truth() {
                Some(true) => {
                    last = branch;
                    break;
                }
                Some(false) => {}
                None => open.push(branch),
            }
        }
        if open.is_empty() {
            return self.eval(last, scope);
        }
        // Kotlin and Dart need no default where the cases are all that there can be.
        let has_default = !matches!(last, Expr::Nothing)
            || cases.last().is_some_and(|it| matches!(it[0], Expr::Flag(true)));
        let (values, flow) = self.maybe(open.into_iter().chain(has_default.then_some(last)), scope);
        self.flow = if has_default { flow } else { Flow::Next };
        Value::either(values)
    }

    fn switch(&mut self, subject: &'a Expr, cases: &'a [(Option<Expr>, Expr)], scope: &Scope<'a>) {
        let subject = self.eval(subject, scope);
        let mut matches = |label: &'a Option<Expr>| {
            label
                .as_ref()
                .map_or(Some(false), |it| binary("===", &subject, &self.eval(it, scope)).truth())
        };
        let matches: Option<Vec<bool>> = cases.iter().map(|it| matches(&it.0)).collect();
        let default = cases.iter().position(|it| it.0.is_none());
        let Some(matches) = matches else {
            let bodies = cases
                .iter()
                .map(|it| &it.1)
                .filter(|it| !matches!(it, Expr::Block(all) if all.is_empty()));
            let (_, flow) = self.maybe(bodies, scope);
            self.flow = if flow == Flow::Returned && default.is_some() { flow } else { Flow::Next };
            return;
        };
        for (_, body) in
            cases.iter().skip(matches.iter().position(|&it| it).or(default).unwrap_or(cases.len()))
        {
            self.eval(body, scope);
            if self.flow != Flow::Next {
                break;
            }
        }
        self.flow = if self.flow == Flow::Broke { Flow::Next } else { self.flow };
    }
}
