//! Source text to our own syntax, through tree-sitter. A part that does not parse is unknown.

mod dart;
mod kotlin;
mod typescript;

use std::borrow::Cow;
use std::marker::PhantomData;
use std::sync::Arc;

use tree_sitter::{Node, Parser, Point};

use super::content::is_handler;
use super::file::{File, Label};
use super::syntax::{Argument, Call, Expr, Function, Pattern, Span};
use crate::support::limits;
use crate::support::source::Source;
use crate::support::words::is_among;

pub(super) fn parse(source: Arc<Source>) -> Option<File> {
    match source.name.rsplit('.').next()? {
        "kt" => lowered::<kotlin::Kotlin>(source),
        "dart" => lowered::<dart::Dart>(source),
        _ => lowered::<typescript::TypeScript>(source),
    }
}

trait Language: Sized {
    fn grammar(name: &str) -> tree_sitter::Language;

    /// What the parser is given: the same bytes at the same offsets, less what it would trip over.
    fn eased(text: &str) -> Cow<'_, str> {
        text.into()
    }

    fn top_level(lowering: &mut Lowering<Self>, root: Node);
    fn lower(lowering: &mut Lowering<Self>, node: Node) -> Expr;
}

fn lowered<L: Language>(source: Arc<Source>) -> Option<File> {
    let mut parser = Parser::new();
    parser.set_language(&L::grammar(&source.name)).ok()?;
    let (text, file) = (L::eased(&source.text), File::new(source.clone()));
    let mut lowering =
        Lowering::<L> { text: &source.text, depth: 0, elements: 0, file, language: PhantomData };
    let whole = parser.parse(&*text, None)?;
    if !whole.root_node().has_error() {
        L::top_level(&mut lowering, whole.root_node());
    }
    // A parser that has lost its way can spoil all that follows, so each part is parsed alone.
    for part in whole.root_node().has_error().then(|| top_level_parts(&text)).into_iter().flatten()
    {
        parser.set_included_ranges(&[part]).ok()?;
        let tree = parser.parse(&*text, None)?;
        L::top_level(&mut lowering, tree.root_node());
        let fault = first_fault(tree.root_node());
        let is_near_text = || lowering.written(tree.root_node()).contains("Text");
        lowering.file.fault = lowering.file.fault.or(fault.filter(|_| is_near_text()));
    }
    lowering.file.has_elements = lowering.elements > 0;
    lowering.file.nest_labels();
    Some(lowering.file)
}

/// Each starts at a line that is not indented, with any annotations above it.
fn top_level_parts(text: &str) -> Vec<tree_sitter::Range> {
    let (mut parts, mut at, mut is_annotated) = (Vec::<tree_sitter::Range>::new(), 0, false);
    let mut is_in_comment = false;
    for (row, line) in text.split_inclusive('\n').enumerate() {
        let (end_byte, end_point) = (at + line.len(), Point::new(row + 1, 0));
        let starts = !is_in_comment && line.starts_with(|c: char| c.is_alphabetic() || c == '@');
        match parts.last_mut().filter(|_| !starts || is_annotated) {
            Some(part) => (part.end_byte, part.end_point) = (end_byte, end_point),
            None => parts.push(tree_sitter::Range {
                start_byte: at,
                start_point: Point::new(row, 0),
                end_byte,
                end_point,
            }),
        }
        is_in_comment = (is_in_comment || line.starts_with("/*")) && !line.contains("*/");
        is_annotated = if starts { line.starts_with('@') } else { is_annotated };
        at = end_byte;
    }
    parts
}

fn first_fault(mut node: Node) -> Option<Span> {
    while let Some(inner) = node.children(&mut node.walk()).find(Node::has_error) {
        node = inner;
    }
    node.has_error().then(|| span(node))
}

fn span(node: Node) -> Span {
    node.byte_range().into()
}

fn parts(node: Node) -> Vec<Node> {
    let is_part = |it: &Node| {
        if it.is_named() { !it.kind().ends_with("comment") } else { it.kind() == "this" }
    };
    node.children(&mut node.walk()).filter(is_part).collect()
}

fn part<'t>(node: Node<'t>, kind: &str) -> Option<Node<'t>> {
    node.children(&mut node.walk()).find(|it| it.kind() == kind)
}

struct Lowering<'a, L> {
    text: &'a str,
    depth: usize,
    elements: usize,
    file: File,
    language: PhantomData<L>,
}

impl<'a, L: Language> Lowering<'a, L> {
    fn written(&self, node: Node) -> &'a str {
        self.text.get(node.byte_range()).unwrap_or_default()
    }

    fn field_text(&self, node: Node, field: &str) -> Option<String> {
        Some(self.written(node.child_by_field_name(field)?).trim_matches(['"', '\'']).into())
    }

    /// `None` past the limit on depth.
    fn deeper<T>(&mut self, lower: impl FnOnce(&mut Self) -> T) -> Option<T> {
        if self.depth == limits::CODE_DEPTH {
            return None;
        }
        self.depth += 1;
        let lowered = lower(self);
        self.depth -= 1;
        Some(lowered)
    }

    fn expr(&mut self, node: Node) -> Expr {
        self.deeper(|lowering| L::lower(lowering, node)).unwrap_or(Expr::UNKNOWN)
    }

    fn field(&mut self, node: Node, name: &str) -> Expr {
        node.child_by_field_name(name).map_or(Expr::Nothing, |it| self.expr(it))
    }

    fn all(&mut self, node: Node) -> Vec<Expr> {
        parts(node).into_iter().map(|it| self.expr(it)).collect()
    }

    fn first(&mut self, node: Node) -> Expr {
        parts(node).first().map_or(Expr::Nothing, |&it| self.expr(it))
    }

    fn last(&mut self, node: Node) -> Expr {
        parts(node).last().map_or(Expr::Nothing, |&it| self.expr(it))
    }

    fn block(&mut self, node: Node) -> Expr {
        Expr::Scoped(Expr::Block(self.all(node)).into())
    }

    fn number(&self, node: Node, make: fn(f64, Span) -> Expr) -> Expr {
        let digits = self.written(node).trim_end_matches(['f', 'F']).replace('_', "");
        digits.parse().map_or(Expr::UNKNOWN, |it| make(it, span(node)))
    }

    /// Two operands, and the operator that is written between them.
    fn binary(&mut self, node: Node) -> Expr {
        let (mut all, mut operator) = (None, "");
        let children: Vec<Node> = node.children(&mut node.walk()).collect();
        for child in children.into_iter().filter(|it| !it.kind().ends_with("comment")) {
            if !child.is_named() && child.kind() != "this" || child.kind().ends_with("operator") {
                operator = self.written(child);
                continue;
            }
            let operands = all.into_iter().chain([self.expr(child)]);
            all = match (operator, (node.child_count() as usize) < limits::CODE_DEPTH) {
                (_, false) => return Expr::UNKNOWN,
                ("", _) => operands.last(),
                _ => Some(Expr::Operation(operator.replace("?:", "??"), operands.collect())),
            };
        }
        all.unwrap_or(Expr::UNKNOWN)
    }

    fn label(&mut self, name: Node, extent: Node) -> &'a str {
        self.file.labels.push(Label { name: span(name), extent: span(extent), outer: None });
        self.written(name)
    }

    fn argument(&mut self, name: Option<Node>, value: Node, whole: Node) -> Argument {
        let name = name.map(|it| self.label(it, whole));
        Argument {
            name: name.map(Into::into),
            value: self.value_for(name, value),
            span: span(whole),
        }
    }

    /// That of a parameter. Colours and their like are much of any screen's code, and move no text.
    fn value_for(&mut self, name: Option<&str>, node: Node) -> Expr {
        const ENDINGS: [&str; 6] =
            ["olor", "olors", "olorScheme", "Arrangement", "ontentDescription", "ainter"];
        let is_paint = |name: &str| {
            is_among(name, "shape tint border borderRadius elevation")
                || ENDINGS.iter().any(|it| name.ends_with(it))
        };
        let is_code = || self.written(node).contains("Text") || self.written(node).contains('{');
        if name.is_some_and(is_paint) && !is_code() { Expr::UNKNOWN } else { self.expr(node) }
    }

    /// `span` is the callee's.
    fn call(&mut self, callee: Expr, arguments: Vec<Argument>, mut span: Span) -> Expr {
        let mut is_safe = false;
        if let Expr::Member(parts) = &callee
            && let [receiver, Expr::Text(name)] = &**parts
        {
            let written = self.text.get(span.range()).unwrap_or_default();
            // Type arguments can follow the name.
            let start =
                span.start + written.rfind(&format!(".{name}")).map_or(0, |it| it as u32 + 1);
            is_safe = self.text.get(..start as usize).is_some_and(|it| it.ends_with("?."));
            span.start = if matches!(receiver, Expr::Name(_)) { span.start } else { start };
        }
        self.file.calls.push(span);
        for argument in arguments.iter().filter(|it| !is_handler(it.name.as_deref())) {
            if let Expr::Name(name) = &argument.value {
                let end = argument.span.end;
                self.file.mentions.push(Span { start: end.saturating_sub(name.len() as u32), end });
            }
        }
        Expr::Call(Call { callee, arguments, span, is_safe }.into())
    }

    /// `lower` gives its parameters and its body.
    fn function(&mut self, lower: impl FnOnce(&mut Self) -> (Vec<Pattern>, Expr)) -> Function {
        let (elements, calls, mentions) =
            (self.elements, self.file.calls.len(), self.file.mentions.len());
        let (parameters, body) = lower(self);
        Function {
            parameters,
            body,
            has_elements: self.elements > elements,
            calls: calls..self.file.calls.len(),
            mentions: mentions..self.file.mentions.len(),
            is_component: false,
            extends: None,
        }
    }

    /// `subject` with `test`, which ends in `is B` or `in b`, or the opposite.
    fn tested(&mut self, subject: Expr, test: Node) -> Expr {
        let Some(&last) = parts(test).last() else { return Expr::UNKNOWN };
        let start = parts(test)
            .first()
            .filter(|it| test.kind() == "check_expression" && **it != last)
            .map_or(test.start_byte(), Node::end_byte);
        let operator = self.text.get(start..last.start_byte()).unwrap_or_default();
        let holds = match operator.contains("is") {
            true => Expr::Operation("is".into(), vec![subject, Expr::Text(self.type_name(last))]),
            false => Expr::Operation("in".into(), vec![subject, self.expr(last)]),
        };
        if operator.contains('!') { Expr::Operation("!".into(), vec![holds]) } else { holds }
    }

    /// `a.B<C>?` is `B`.
    fn type_name(&self, node: Node) -> String {
        let plain = self.written(node).split(['<', '?', '(']).next().unwrap_or_default();
        plain.rsplit('.').next().unwrap_or_default().trim().into()
    }
}

/// The text of a string's literal part.
fn unescaped(written: &str) -> Expr {
    let (mut text, mut rest) = (String::new(), written);
    while let Some((before, after)) = rest.split_once('\\') {
        let mut chars = after.chars();
        let escaped = match chars.next() {
            Some('n') => Some('\n'),
            Some('t' | 'r' | 'b') => Some(' '),
            Some('u') => {
                let code: String = chars.by_ref().take(4).collect();
                u32::from_str_radix(&code, 16).ok().and_then(char::from_u32)
            }
            other => other.filter(|it| !it.is_alphanumeric()),
        };
        let Some(escaped) = escaped else { return Expr::UNKNOWN };
        text.extend(before.chars().chain([escaped]));
        rest = chars.as_str();
    }
    Expr::Text(text + rest)
}
