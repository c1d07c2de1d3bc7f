//! JavaScript and TypeScript.

use std::borrow::Cow;

use tree_sitter::Node;
use tree_sitter_typescript::{LANGUAGE_TSX, LANGUAGE_TYPESCRIPT};

use super::{Language, Lowering, parts, span, unescaped};
use crate::app::code::file::Import;
use crate::app::code::syntax::{Entry, Expr, Pattern};
use crate::support::pattern::pattern;

pub(super) struct TypeScript;

impl Language for TypeScript {
    fn grammar(name: &str) -> tree_sitter::Language {
        if name.ends_with(".ts") { LANGUAGE_TYPESCRIPT } else { LANGUAGE_TSX }.into()
    }

    /// The grammar takes no bare `&` in JSX text, and parses `|` as it does `&` everywhere else.
    fn eased(text: &str) -> Cow<'_, str> {
        pattern!(r"([^&])&([^&#\w]|\w+[^\w;])").replace_all(text, "${1}|${2}")
    }

    fn top_level(lowering: &mut Lowering<Self>, root: Node) {
        parts(root).into_iter().for_each(|node| lowering.top_level(node));
    }

    fn lower(lowering: &mut Lowering<Self>, node: Node) -> Expr {
        lowering.statement(node).unwrap_or_else(|| lowering.value(node))
    }
}

impl Lowering<'_, TypeScript> {
    fn top_level(&mut self, node: Node) {
        if !["import_statement", "export_statement"].contains(&node.kind()) {
            return match self.expr(node) {
                Expr::Block(all) => all.into_iter().for_each(|it| self.file.declarations.add(it)),
                Expr::Assign(parts, _)
                    if self
                        .written(node)
                        .split('=')
                        .next()
                        .is_some_and(|it| it.trim() == "module.exports") =>
                {
                    let [_, value] = *parts;
                    self.file.declarations.add(Expr::declare("default", value))
                }
                one => self.file.declarations.add(one),
            };
        }
        let from = self.field_text(node, "source");
        let clauses = parts(node)
            .into_iter()
            .flat_map(|it| if it.kind() == "import_clause" { parts(it) } else { vec![it] });
        let mut has_names = false;
        for clause in clauses {
            let names: Vec<(String, Option<String>)> = match clause.kind() {
                "identifier" if from.is_some() => {
                    vec![(self.written(clause).into(), Some("default".into()))]
                }
                "namespace_import" | "namespace_export" => {
                    parts(clause).into_iter().map(|it| (self.written(it).into(), None)).collect()
                }
                "named_imports" | "export_clause" => {
                    let pair = |it| {
                        Some((
                            self.field_text(it, "alias").or(self.field_text(it, "name"))?,
                            self.field_text(it, "name"),
                        ))
                    };
                    parts(clause).into_iter().filter_map(pair).collect()
                }
                _ => continue,
            };
            has_names = true;
            for (own, name) in names {
                match (&from, name) {
                    (Some(from), name) => {
                        _ = self.file.imports.insert(own, Import { from: from.clone(), name })
                    }
                    (None, name) => {
                        self.file.renamed.extend(name.filter(|it| *it != own).map(|it| (own, it)))
                    }
                }
            }
        }
        self.file
            .reexported
            .extend(from.filter(|_| !has_names && node.kind() == "export_statement"));
        if let Some(declaration) = node.child_by_field_name("declaration") {
            let is_default = self.written(node).starts_with("export default");
            let name = self.field_text(declaration, "name").filter(|_| is_default);
            self.file.renamed.extend(name.map(|it| ("default".into(), it)));
            self.top_level(declaration);
        }
        if let Some(value) = node.child_by_field_name("value") {
            let value = self.expr(value);
            self.file.declarations.add(Expr::declare("default", value));
        }
    }

    fn statement(&mut self, node: Node) -> Option<Expr> {
        Some(match node.kind() {
            "statement_block" => self.block(node),
            "lexical_declaration" | "variable_declaration" => Expr::Block(self.all(node)),
            "variable_declarator" => {
                let name = node.child_by_field_name("name")?;
                if name.kind() == "identifier" {
                    self.label(name, node);
                }
                Expr::Declare(self.pattern(name), self.field(node, "value").into())
            }
            "function_declaration" => Expr::declare(
                self.label(node.child_by_field_name("name")?, node),
                self.routine(node),
            ),
            "assignment_expression" => {
                Expr::Assign(["left", "right"].map(|it| self.field(node, it)).into(), span(node))
            }
            "augmented_assignment_expression" => {
                Expr::Assign([self.field(node, "left"), Expr::UNKNOWN].into(), span(node))
            }
            "if_statement" | "ternary_expression" => Expr::either(
                ["condition", "consequence", "alternative"].map(|it| self.field(node, it)),
            ),
            "switch_statement" => {
                let mut case = |it: Node| {
                    let body: Vec<Node> =
                        it.children_by_field_name("body", &mut it.walk()).collect();
                    (
                        it.child_by_field_name("value").map(|it| self.expr(it)),
                        Expr::Block(body.into_iter().map(|it| self.expr(it)).collect()),
                    )
                };
                let cases =
                    parts(node.child_by_field_name("body")?).into_iter().map(&mut case).collect();
                Expr::Switch(self.field(node, "value").into(), cases)
            }
            "return_statement" => Expr::Return(self.first(node).into()),
            "break_statement" => Expr::Break,
            "throw_statement" => Expr::Throw,
            _ => return None,
        })
    }

    fn value(&mut self, node: Node) -> Expr {
        let written = self.written(node);
        match node.kind() {
            "expression_statement"
            | "else_clause"
            | "parenthesized_expression"
            | "as_expression"
            | "satisfies_expression"
            | "non_null_expression"
            | "jsx_expression"
            | "template_substitution"
            | "computed_property_name" => self.first(node),
            "null" | "undefined" => Expr::Nothing,
            "true" | "false" => Expr::Flag(written == "true"),
            "number" => self.number(node, Expr::Number),
            "property_identifier" | "string_fragment" => Expr::Text(written.into()),
            "escape_sequence" => unescaped(written),
            "jsx_text" => Expr::Text(written.split_whitespace().collect::<Vec<_>>().join(" ")),
            "string" | "template_string" => Expr::joined(self.all(node)),
            "identifier" | "shorthand_property_identifier" => Expr::Name(written.into()),
            "member_expression" => {
                Expr::Member(["object", "property"].map(|it| self.field(node, it)).into())
            }
            "subscript_expression" => {
                Expr::Member(["object", "index"].map(|it| self.field(node, it)).into())
            }
            "object" => {
                Expr::Object(parts(node).into_iter().map(|it| self.entry(it)).collect(), span(node))
            }
            // A list's only use here is as styles or children, which are flattened anyway.
            "array" => Expr::List(self.all(node)),
            "spread_element" if node.parent().is_some_and(|it| it.kind() == "array") => {
                Expr::Operation("...".into(), self.all(node))
            }
            "binary_expression" | "unary_expression" => Expr::Operation(
                self.field_text(node, "operator").unwrap_or_default(),
                self.all(node),
            ),
            "call_expression" if let Some(callee) = node.child_by_field_name("function") => {
                let listed = node.child_by_field_name("arguments").map(parts).unwrap_or_default();
                let arguments = listed.into_iter().map(|it| self.argument(None, it, it)).collect();
                self.elements += usize::from(self.written(callee).ends_with("createElement"));
                let function = self.expr(callee);
                self.call(function, arguments, span(callee))
            }
            "arrow_function" | "function_expression" | "method_definition" => self.routine(node),
            "jsx_element" | "jsx_self_closing_element" => self.element(node),
            kind if kind.contains("type") || kind == "interface_declaration" => Expr::UNKNOWN,
            _ => Expr::Other(self.all(node)),
        }
    }

    fn entry(&mut self, node: Node) -> Entry {
        let (key, value) = match (node.kind(), &parts(node)[..]) {
            ("pair" | "jsx_attribute", &[key, value]) => {
                self.label(key, node);
                (self.expr(key), self.expr(value))
            }
            ("jsx_attribute", &[key]) => (self.expr(key), Expr::Flag(true)),
            ("shorthand_property_identifier", _) => {
                (Expr::Text(self.written(node).into()), self.expr(node))
            }
            ("method_definition", _) => (self.field(node, "name"), self.expr(node)),
            ("jsx_expression", &[spread]) => return Entry::Spread(self.first(spread)),
            ("spread_element", _) => return Entry::Spread(self.first(node)),
            _ => return Entry::Spread(Expr::Other(self.all(node))),
        };
        Entry::Field(key, value, span(node))
    }

    fn element(&mut self, node: Node) -> Expr {
        self.elements += 1;
        let tag = node.child_by_field_name("open_tag").unwrap_or(node);
        let attributes: Vec<Node> =
            tag.children_by_field_name("attribute", &mut tag.walk()).collect();
        let mut entries: Vec<Entry> = attributes.into_iter().map(|it| self.entry(it)).collect();
        let is_content = |it: &Node| {
            tag != node && !["jsx_opening_element", "jsx_closing_element"].contains(&it.kind())
        };
        let children: Vec<Expr> =
            parts(node).into_iter().filter(is_content).map(|it| self.expr(it)).collect();
        if !children.is_empty() {
            entries.push(Entry::Field(
                Expr::Text("children".into()),
                Expr::List(children),
                span(node),
            ));
        }
        // The parser can start an element with the white space before it.
        let end = tag.child_by_field_name("name").map_or(tag.end_byte(), |it| it.end_byte());
        let start = self.text.get(..end).and_then(|it| it.rfind('<')).unwrap_or(end);
        Expr::Element(self.field(tag, "name").into(), entries, (start..end).into())
    }

    fn routine(&mut self, node: Node) -> Expr {
        let function = self.function(|it| {
            let listed = node.child_by_field_name("parameters").map(parts).unwrap_or_default();
            let listed = listed.into_iter().chain(node.child_by_field_name("parameter"));
            let (parameters, body) =
                (listed.map(|node| it.pattern(node)).collect(), it.field(node, "body"));
            (
                parameters,
                if matches!(body, Expr::Scoped(_)) { body } else { Expr::Return(body.into()) },
            )
        });
        Expr::Function(function.into())
    }

    fn pattern(&mut self, node: Node) -> Pattern {
        self.deeper(|it| it.inner_pattern(node)).unwrap_or(Pattern::Other(Vec::new()))
    }

    fn inner_pattern(&mut self, node: Node) -> Pattern {
        let inner = node.child_by_field_name("pattern").or(node.child_by_field_name("left"));
        match (node.kind(), inner) {
            ("identifier" | "shorthand_property_identifier_pattern", _) => {
                Pattern::Name(self.written(node).into())
            }
            ("object_pattern", _) => {
                let (rest, fields): (Vec<Node>, Vec<Node>) =
                    parts(node).into_iter().partition(|it| it.kind() == "rest_pattern");
                let mut field = |it: Node| match self
                    .field_text(it, "key")
                    .zip(it.child_by_field_name("value"))
                {
                    Some((key, value)) => (key, self.pattern(value)),
                    None => (
                        self.field_text(it, "left").unwrap_or(self.written(it).into()),
                        self.pattern(it),
                    ),
                };
                let fields = fields.into_iter().map(&mut field).collect();
                Pattern::Object(
                    fields,
                    rest.first().map(|&it| self.written(it).trim_start_matches('.').into()),
                )
            }
            (_, Some(inner)) => {
                match node.child_by_field_name("value").or(node.child_by_field_name("right")) {
                    Some(default) => {
                        Pattern::Default(self.pattern(inner).into(), self.expr(default).into())
                    }
                    None => self.pattern(inner),
                }
            }
            _ => Pattern::Other(parts(node).into_iter().map(|it| self.pattern(it)).collect()),
        }
    }
}
