//! Dart's statements and values.

use tree_sitter::Node;

use super::Dart;
use crate::app::code::parse::{Lowering, part, parts, span, unescaped};
use crate::app::code::syntax::{Argument, Entry, Expr, Pattern};
use crate::support::limits;

/// No variable can be called so.
const SUBJECT: &str = "switch's subject";

impl Lowering<'_, Dart> {
    pub(super) fn statement(&mut self, node: Node) -> Option<Expr> {
        Some(match node.kind() {
            "block" => self.block(node),
            "local_variable_declaration" => self.last(node),
            "initialized_variable_declaration" | "initialized_identifier" => {
                let name = self.label(node.child_by_field_name("name")?, node);
                let others =
                    parts(node).into_iter().filter(|it| it.kind() == "initialized_identifier");
                let first = Expr::declare(name, self.field(node, "value"));
                Expr::Block([first].into_iter().chain(others.map(|it| self.expr(it))).collect())
            }
            "variable_pattern" => Expr::declare(self.field_text(node, "name")?, Expr::UNKNOWN),
            "local_function_declaration" => self.named_function(node, None)?,
            "assignment_expression" => {
                let value = match self.field_text(node, "operator")?.as_str() {
                    "=" => self.field(node, "right"),
                    compound => Expr::Operation(
                        compound.trim_end_matches('=').into(),
                        ["left", "right"].map(|it| self.field(node, it)).into(),
                    ),
                };
                Expr::Assign([self.field(node, "left"), value].into(), span(node))
            }
            "postfix_expression" => {
                Expr::Assign([self.first(node), Expr::UNKNOWN].into(), span(node))
            }
            "if_statement" | "if_element" | "conditional_expression" => {
                // `if (a case B b)` has a pattern in place of a plain condition.
                let yes = node.child_by_field_name("consequence")?;
                let tests = parts(node).into_iter().take_while(|it| *it != yes);
                let mut tests: Vec<Expr> = tests.map(|it| self.expr(it)).collect();
                let condition = if tests.len() == 1 { tests.pop()? } else { Expr::Other(tests) };
                Expr::either([condition, self.expr(yes), self.field(node, "alternative")])
            }
            "for_statement" | "for_element" => {
                let name = self.field_text(node, "name").map(Pattern::Name);
                let variable =
                    Expr::Declare(Pattern::Other(Vec::from_iter(name)), Expr::UNKNOWN.into());
                let mut all = self.all(node);
                let body = all.pop()?;
                let body = Expr::either([Expr::UNKNOWN, body, Expr::Nothing]);
                Expr::Scoped(Expr::Block(vec![variable, Expr::Other(all), body]).into())
            }
            "switch_statement" => {
                let cases = parts(node.child_by_field_name("body")?);
                // Only a switch of our own stops a `break`.
                Expr::Switch(Expr::Nothing.into(), vec![(None, self.switch(node, cases))])
            }
            "switch_expression" => self.switch(node, parts(node).split_off(1)),
            "return_statement" => Expr::Return(self.first(node).into()),
            "break_statement" | "continue_statement" => Expr::Break,
            "throw_expression" => Expr::Throw,
            _ => return None,
        })
    }

    pub(super) fn value(&mut self, node: Node) -> Option<Expr> {
        let written = self.written(node);
        Some(match node.kind() {
            "expression_statement"
            | "parenthesized_expression"
            | "null_assertion_expression"
            | "type_cast_expression"
            | "template_substitution"
            | "spread_element"
            | "instantiation_expression"
            | "null_aware_element" => self.first(node),
            "null_literal" => Expr::Nothing,
            "true" | "false" => Expr::Flag(written == "true"),
            "decimal_integer_literal" | "decimal_floating_point_literal" => {
                self.number(node, Expr::Number)
            }
            kind if kind.starts_with("template_chars") || kind == "escape_sequence" => {
                unescaped(written)
            }
            kind if kind.starts_with("string_literal") => Expr::joined(self.all(node)),
            "identifier" | "identifier_dollar_escaped" | "type_identifier" | "this" => {
                Expr::Name(written.into())
            }
            // Its type is not written, so it is known by its own name alone.
            "static_member_shorthand" => {
                Expr::Name("Shorthand".into()).dot(self.written(parts(node).pop()?))
            }
            "member_expression" | "null_aware_member_expression" => {
                self.field(node, "object").dot(&self.field_text(node, "property")?)
            }
            "assignable_expression" | "constant_pattern" | "type" => self.path(node),
            "index_expression" | "null_aware_index_expression" => {
                Expr::Member(["object", "index"].map(|it| self.field(node, it)).into())
            }
            "list_literal" => {
                let items = parts(node).into_iter().filter(|it| it.kind() != "type_arguments");
                Expr::List(items.map(|it| self.expr(it)).collect())
            }
            "set_or_map_literal" => {
                let items = parts(node).into_iter().filter(|it| it.kind() != "type_arguments");
                let mut entry = |it: Node| match it.kind() {
                    "map_element" => {
                        Entry::Field(self.field(it, "key"), self.field(it, "value"), span(it))
                    }
                    _ => Entry::Spread(self.expr(it)),
                };
                Expr::Object(items.map(&mut entry).collect(), span(node))
            }
            "unary_expression" => Expr::Operation(
                self.field_text(node, "operator").unwrap_or_default(),
                vec![self.last(node)],
            ),
            "additive_expression"
            | "multiplicative_expression"
            | "relational_expression"
            | "equality_expression"
            | "logical_and_expression"
            | "logical_or_expression"
            | "if_null_expression" => self.binary(node),
            "call_expression" => {
                let callee = node.child_by_field_name("function")?;
                let (function, arguments) =
                    (self.expr(callee), self.arguments(part(node, "arguments")));
                self.call(function, arguments, span(callee))
            }
            "const_object_expression" | "new_expression" => {
                let (kind, named) = (part(node, "type")?, node.child_by_field_name("constructor"));
                let callee =
                    named.iter().fold(self.path(kind), |it, name| it.dot(self.written(*name)));
                let arguments = self.arguments(part(node, "arguments"));
                self.call(
                    callee,
                    arguments,
                    (kind.start_byte()..named.unwrap_or(kind).end_byte()).into(),
                )
            }
            "function_expression" => {
                Expr::Function(self.routine(node, node.child_by_field_name("body")?).into())
            }
            "type_test_expression" => {
                let subject = self.first(node);
                self.tested(subject, part(node, "type_test")?)
            }
            "type_arguments" => Expr::UNKNOWN,
            _ => Expr::Other(self.all(node)),
        })
    }

    /// `a.b.c`, from its names.
    fn path(&mut self, node: Node) -> Expr {
        let mut names = parts(node).into_iter().filter(|it| it.kind() != "type_arguments");
        let first = match names.next() {
            Some(_) if node.child(0).is_some_and(|it| !it.is_named()) => return Expr::UNKNOWN,
            first => first.map_or(Expr::UNKNOWN, |it| self.expr(it)),
        };
        names.take(limits::CODE_DEPTH).fold(first, |path, it| match part(node, "[") {
            Some(_) => Expr::Member([path, self.expr(it)].into()),
            None => path.dot(self.written(it)),
        })
    }

    pub(super) fn arguments(&mut self, list: Option<Node>) -> Vec<Argument> {
        let Some(list) = list else { return Vec::new() };

        let mut argument =
            |node: Node| match part(node, "label").filter(|_| node.kind() == "named_argument") {
                Some(label) => Some(self.argument(
                    label.named_child(0),
                    node.children(&mut node.walk()).last()?,
                    node,
                )),
                None => Some(self.argument(None, node, node)),
            };
        parts(list).into_iter().filter_map(&mut argument).collect()
    }

    /// A case without a body shares the next one's.
    fn switch(&mut self, node: Node, listed: Vec<Node>) -> Expr {
        let subject = Expr::declare(SUBJECT, self.field(node, "condition"));
        let (mut cases, mut tests) = (Vec::new(), Vec::new());
        for case in listed {
            let end = part(case, ":").or(part(case, "=>")).map_or(0, |it| it.start_byte());
            let (patterns, body): (Vec<Node>, Vec<Node>) =
                parts(case).into_iter().partition(|it| it.end_byte() <= end);
            let is_plain = part(case, "when").or(part(case, "&&")).is_none();
            tests.extend(patterns.is_empty().then_some(Expr::Flag(true)));
            tests.extend(patterns.into_iter().map(|it| match self.written(it) {
                "_" if is_plain => Expr::Flag(true),
                _ if is_plain && it.kind() == "constant_pattern" => {
                    Expr::Operation("==".into(), vec![Expr::Name(SUBJECT.into()), self.expr(it)])
                }
                _ => Expr::Other(vec![self.expr(it)]),
            }));
            if !body.is_empty() {
                let body = Expr::Block(body.into_iter().map(|it| self.expr(it)).collect());
                cases.push([Expr::Operation("any".into(), std::mem::take(&mut tests)), body]);
            }
        }
        Expr::Scoped(Expr::Block(vec![subject, Expr::Cases(cases)]).into())
    }
}
