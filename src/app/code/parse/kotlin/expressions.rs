//! Kotlin's statements and values.

use tree_sitter::Node;

use super::Kotlin;
use crate::app::code::parse::{Lowering, part, parts, span, unescaped};
use crate::app::code::syntax::{Argument, Expr, Pattern, TRAILING};

/// No variable can be called so.
const SUBJECT: &str = "when's subject";

impl Lowering<'_, Kotlin> {
    pub(super) fn statement(&mut self, node: Node) -> Option<Expr> {
        Some(match node.kind() {
            "statements" => self.block(node),
            "control_structure_body" => self.first(node),
            "property_declaration" => self.property(node, None, false)?,
            "function_declaration" | "class_declaration" => self.declaration(node)?,
            "variable_declaration" | "multi_variable_declaration" => {
                Expr::Declare(self.variables(node), Expr::UNKNOWN.into())
            }
            "for_statement" => Expr::Scoped(Expr::Other(self.all(node)).into()),
            "assignment" => {
                let value = if part(node, "=").is_some() { self.last(node) } else { Expr::UNKNOWN };
                Expr::Assign([self.first(node), value].into(), span(node))
            }
            "if_expression" => Expr::either(
                ["condition", "consequence", "alternative"].map(|it| self.field(node, it)),
            ),
            "when_expression" => self.when(node),
            "jump_expression" => match node.child(0)?.kind() {
                "throw" => Expr::Throw,
                "break" | "continue" | "break@" | "continue@" => Expr::Break,
                _ => {
                    let value = parts(node).pop().filter(|it| it.kind() != "label");
                    Expr::Return(value.map_or(Expr::Nothing, |it| self.expr(it)).into())
                }
            },
            _ => return None,
        })
    }

    pub(super) fn value(&mut self, node: Node) -> Option<Expr> {
        let written = self.written(node);
        Some(match node.kind() {
            "parenthesized_expression"
            | "as_expression"
            | "interpolated_expression"
            | "long_literal"
            | "spread_expression" => self.first(node),
            "null_literal" => Expr::Nothing,
            "boolean_literal" => Expr::Flag(written == "true"),
            "integer_literal" => self.number(node, Expr::Integer),
            "real_literal" => self.number(node, Expr::Number),
            "string_content" => unescaped(written),
            "string_literal" if node.named_child_count() == 0 => {
                unescaped(written.strip_prefix('"')?.strip_suffix('"')?)
            }
            "string_literal" => {
                let is_mark = |it: &Node| it.kind().starts_with("interpolation_");
                let pieces = parts(node).into_iter().filter(|it| !is_mark(it));
                Expr::joined(pieces.map(|it| self.expr(it)).collect())
            }
            "simple_identifier" | "interpolated_identifier" => Expr::Name(written.into()),
            "this_expression" => Expr::Name("this".into()),
            "callable_reference" => Expr::Name(written.strip_prefix("::")?.into()),
            "navigation_expression" | "indexing_expression" | "directly_assignable_expression" => {
                let (object, suffix) = (self.first(node), parts(node).get(1).copied());
                match suffix {
                    Some(it) if it.kind() == "navigation_suffix" => {
                        object.dot(self.written(parts(it).pop()?))
                    }
                    Some(it) => Expr::Member([object, self.first(it)].into()),
                    None => object,
                }
            }
            "postfix_expression" if written.ends_with("!!") => self.first(node),
            "postfix_expression" => {
                Expr::Assign([self.first(node), Expr::UNKNOWN].into(), span(node))
            }
            "prefix_expression" if node.child(0)?.is_named() => self.last(node),
            "prefix_expression" => Expr::Operation(node.child(0)?.kind().into(), self.all(node)),
            "additive_expression"
            | "multiplicative_expression"
            | "comparison_expression"
            | "equality_expression"
            | "conjunction_expression"
            | "disjunction_expression"
            | "range_expression"
            | "elvis_expression" => self.binary(node),
            "check_expression" => {
                let subject = self.first(node);
                self.tested(subject, node)
            }
            "infix_expression" => {
                let [left, name, right] = parts(node).try_into().ok()?;
                let callee = self.expr(left).dot(self.written(name));
                let arguments = vec![self.argument(None, right, right)];
                self.call(callee, arguments, span(name))
            }
            "call_expression" => self.invocation(node)?,
            "annotated_lambda" => self.last(node),
            "lambda_literal" => self.lambda(node),
            "anonymous_function" => Expr::Function(self.routine(node).into()),
            "object_literal" => self.object(node, ""),
            kind if kind.contains("type") => Expr::UNKNOWN,
            _ => Expr::Other(self.all(node)),
        })
    }

    /// Those in the brackets that `holder` has.
    pub(super) fn arguments(&mut self, holder: Node) -> Vec<Argument> {
        let listed = part(holder, "value_arguments").map(parts).unwrap_or_default();
        let mut argument = |node: Node| {
            let name = part(node, "=").and(part(node, "simple_identifier"));
            Some(self.argument(name, parts(node).pop()?, node))
        };
        listed.into_iter().filter_map(&mut argument).collect()
    }

    fn invocation(&mut self, node: Node) -> Option<Expr> {
        let (mut callee, suffix) = (*parts(node).first()?, part(node, "call_suffix")?);
        let mut brackets = suffix;
        // The grammar can take `f(a) { }` for two calls.
        if callee.kind() == "call_expression" && part(suffix, "value_arguments").is_none() {
            (brackets, callee) = (part(callee, "call_suffix")?, *parts(callee).first()?);
        }
        let (function, mut arguments) = (self.expr(callee), self.arguments(brackets));
        arguments.extend(
            part(suffix, "annotated_lambda")
                .map(|it| Argument { name: Some(TRAILING.into()), ..self.argument(None, it, it) }),
        );
        Some(self.call(function, arguments, span(callee)))
    }

    fn lambda(&mut self, node: Node) -> Expr {
        let function = self.function(|it| {
            let listed = part(node, "lambda_parameters").map(parts);
            let parameters = listed.map_or(vec![Pattern::Implicit], |listed| {
                listed.into_iter().map(|node| it.variables(node)).collect()
            });
            let body = part(node, "statements").map(|body| it.all(body)).unwrap_or_default();
            (parameters, Expr::Return(Expr::Block(body).into()))
        });
        Expr::Function(function.into())
    }

    fn when(&mut self, node: Node) -> Expr {
        let subject = part(node, "when_subject");
        let named =
            subject.and_then(|it| part(part(it, "variable_declaration")?, "simple_identifier"));
        let name = named.map_or(SUBJECT, |it| self.written(it));
        let mut all = Vec::from_iter(subject.map(|it| Expr::declare(name, self.last(it))));
        let mut cases = Vec::new();
        for entry in parts(node).into_iter().filter(|it| it.kind() == "when_entry") {
            let mut tests = parts(entry);
            let body = tests.pop().map_or(Expr::Nothing, |it| self.expr(it));
            let mut holds = |test: Node| match (
                subject,
                part(test, "range_test").or(part(test, "type_test")),
            ) {
                (_, Some(test)) => self.tested(Expr::Name(name.into()), test),
                (Some(_), _) => {
                    Expr::Operation("==".into(), vec![Expr::Name(name.into()), self.first(test)])
                }
                (None, _) => self.first(test),
            };
            let tests: Vec<Expr> = tests.into_iter().map(&mut holds).collect();
            let condition = match (tests.is_empty(), part(entry, "guard_condition")) {
                (true, _) => Expr::Flag(true),
                (_, Some(_)) => Expr::UNKNOWN,
                _ => Expr::Operation("any".into(), tests),
            };
            cases.push([condition, body]);
        }
        all.push(Expr::Cases(cases));
        Expr::Scoped(Expr::Block(all).into())
    }
}
