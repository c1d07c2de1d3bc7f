//! Kotlin's functions, properties and classes.

use std::sync::Arc;

use tree_sitter::Node;

use super::Kotlin;
use crate::app::code::parse::{Lowering, part, parts, span};
use crate::app::code::syntax::{Body, Call, Class, Declarations, Expr, Function, NEW, Pattern};

impl<'a> Lowering<'a, Kotlin> {
    fn modifiers(&self, node: Node) -> Vec<&'a str> {
        let all = part(node, "modifiers").map(parts).unwrap_or_default();
        all.into_iter().filter_map(|it| self.written(it).split('(').next()).collect()
    }

    /// Those of a file or of a class's body, in which a `var` can be changed from anywhere.
    pub(super) fn declarations(&mut self, holder: Node, is_file: bool) -> Vec<Expr> {
        let (nodes, mut all) = (parts(holder), Vec::new());
        for (index, &node) in nodes.iter().enumerate() {
            // The grammar leaves a getter on a line of its own beside its property.
            let getter = nodes.get(index + 1).copied().filter(|it| it.kind() == "getter");
            let declared = self.deeper(|it| match node.kind() {
                "property_declaration" => Vec::from_iter(it.property(node, getter, true)),
                "ERROR" => it.declarations(node, is_file),
                _ => Vec::from_iter(it.declaration(node)),
            });
            for declaration in declared.into_iter().flatten() {
                if let Expr::Declare(pattern, _) = &declaration
                    && is_file
                    && self.modifiers(node).contains(&"private")
                {
                    self.file.private.extend(pattern.name().map(Into::into));
                }
                all.push(declaration);
            }
        }
        all
    }

    pub(super) fn declaration(&mut self, node: Node) -> Option<Expr> {
        let name = part(node, "simple_identifier").or(part(node, "type_identifier"))?;
        let value = match node.kind() {
            "function_declaration" => return self.named_function(node, name),
            "class_declaration" => self.class(node, self.written(name)),
            "object_declaration" => self.object(node, self.written(name)),
            "type_alias" => self.type_path(*parts(node).last()?),
            _ => return None,
        };
        Some(Expr::declare(self.label(name, node), value))
    }

    fn type_path(&self, node: Node) -> Expr {
        let names = parts(node).into_iter().filter(|it| it.kind() == "type_identifier").take(16);
        let mut names = names.map(|it| self.written(it));
        names.next().map_or(Expr::UNKNOWN, |first| names.fold(Expr::Name(first.into()), Expr::dot))
    }

    fn extended(&mut self, node: Node, name: &str) -> (String, Option<String>) {
        let extends = node.child_by_field_name("receiver").map(|it| self.type_name(it));
        self.file.extensions.extend(extends.as_ref().map(|_| name.into()));
        (format!("{}{name}", if extends.is_some() { "." } else { "" }), extends)
    }

    fn named_function(&mut self, node: Node, name: Node) -> Option<Expr> {
        let modifiers = self.modifiers(node);
        // A preview is not shipped, and what has no body is declared again where it has one.
        if modifiers.iter().any(|it| it.contains("Preview")) {
            return None;
        }
        let body = self.written(part(node, "function_body")?);
        // `fun A() = B()` can give a value, such as a style. To call it at once is right either way.
        let shows =
            !body.starts_with('=') || body.split('(').next().is_some_and(|it| it.ends_with("Text"));
        let own = self.label(name, node);
        let (name, extends) = self.extended(node, own);
        let is_component = modifiers.contains(&"@Composable")
            && own.starts_with(char::is_uppercase)
            && part(node, ":").is_none()
            && shows;
        let function = Function { is_component, extends, ..self.routine(node) };
        Some(Expr::declare(name, Expr::Function(function.into())))
    }

    /// A function or a getter.
    pub(super) fn routine(&mut self, node: Node) -> Function {
        self.function(|it| {
            let listed = part(node, "function_value_parameters").map(parts).unwrap_or_default();
            let parameters = it.parameters(listed);
            let body = match part(node, "function_body") {
                Some(body) if part(body, "=").is_some() => Expr::Return(it.first(body).into()),
                body => body.map_or(Expr::Nothing, |body| it.first(body)),
            };
            (parameters, body)
        })
    }

    /// A default follows its parameter.
    fn parameters(&mut self, nodes: Vec<Node>) -> Vec<Pattern> {
        let mut all = Vec::new();
        for node in nodes {
            if !node.kind().ends_with("parameter") {
                let is_default = node.prev_sibling().is_some_and(|it| it.kind() == "=");
                let last = all.pop_if(|_| is_default);
                all.extend(last.map(|it: Pattern| {
                    let default = self.value_for(it.name(), node);
                    Pattern::Default(Box::new(it), default.into())
                }));
                continue;
            }
            let name = part(node, "simple_identifier").map_or("", |it| self.label(it, node));
            let mut pattern = Pattern::Name(name.into());
            if let Some(kind) = part(node, "user_type") {
                pattern = Pattern::Typed(pattern.into(), self.type_name(kind));
            }
            if part(node, "=").is_some() {
                pattern = Pattern::Default(pattern.into(), self.last(node).into());
            }
            all.push(pattern);
        }
        all
    }

    pub(super) fn variables(&self, node: Node) -> Pattern {
        let name = |it: Node| {
            Pattern::Name(part(it, "simple_identifier").map_or("", |it| self.written(it)).into())
        };
        match node.kind() {
            "variable_declaration" => name(node),
            _ => Pattern::Other(parts(node).into_iter().map(name).collect()),
        }
    }

    pub(super) fn property(
        &mut self,
        node: Node,
        getter: Option<Node>,
        is_shared: bool,
    ) -> Option<Expr> {
        let nodes = parts(node);
        let at = nodes.iter().position(|it| it.kind().ends_with("variable_declaration"))?;
        let variables = *nodes.get(at)?;
        let own = self.label(*parts(variables).first()?, node);
        if let Some(getter) = part(node, "getter").or(getter) {
            let (name, extends) = self.extended(node, own);
            let function = Function { extends, ..self.routine(getter) };
            return Some(Expr::declare(name, Expr::Getter(function.into())));
        }
        let value = match nodes.get(at + 1) {
            Some(&by) if by.kind() == "property_delegate" => {
                let is_lazy = self.written(by).starts_with("by lazy");
                if is_lazy { self.first(by) } else { Expr::Other(self.all(by)) }
            }
            Some(&value) => self.expr(value),
            None if is_shared => return None,
            None => Expr::Nothing,
        };
        let can_change = is_shared
            && part(node, "binding_pattern_kind").is_some_and(|it| self.written(it) == "var");
        let value = if can_change { Expr::Other(vec![value]) } else { value };
        Some(Expr::Declare(self.variables(variables), value.into()))
    }

    fn parents(&mut self, node: Node, name: &str) -> Vec<Expr> {
        let specifiers = parts(node).into_iter().filter(|it| it.kind() == "delegation_specifier");
        let mut call = |specifier: Node| {
            let invocation = part(specifier, "constructor_invocation").unwrap_or(specifier);
            let kind = part(invocation, "user_type")?;
            self.file.heirs.extend((!name.is_empty()).then(|| (self.type_name(kind), name.into())));
            let arguments = self.arguments(invocation);
            Some(Expr::Call(
                Call { callee: self.type_path(kind), arguments, span: span(kind), is_safe: false }
                    .into(),
            ))
        };
        specifiers.filter_map(&mut call).collect()
    }

    pub(super) fn object(&mut self, node: Node, name: &str) -> Expr {
        let mut members = Declarations::default();
        let declared = part(node, "class_body").map(|it| self.declarations(it, false));
        declared.into_iter().flatten().for_each(|it| members.add(it));
        let body = Body { name: name.into(), members, is_constructed: false, is_singular: true };
        Expr::Instance(body.into(), self.parents(node, name))
    }

    fn class(&mut self, node: Node, name: &str) -> Expr {
        let (mut statics, mut members) = (Declarations::default(), Declarations::default());
        let holder = part(node, "class_body").or(part(node, "enum_class_body"));
        for declaration in holder.map(|it| self.declarations(it, false)).into_iter().flatten() {
            let is_nested = matches!(&declaration, Expr::Declare(_, value) if matches!(**value, Expr::Class(_) | Expr::Instance(..)));
            if is_nested { &mut statics } else { &mut members }.add(declaration);
        }
        for inner in holder.map(parts).unwrap_or_default() {
            match (inner.kind(), part(inner, "class_body"), part(inner, "simple_identifier")) {
                ("companion_object", Some(body), _) => {
                    self.declarations(body, false).into_iter().for_each(|it| statics.add(it))
                }
                ("enum_entry", None, Some(entry)) => {
                    let arguments = self.arguments(inner);
                    let value = self.call(Expr::Name(NEW.into()), arguments, span(entry));
                    statics.add(Expr::declare(self.label(entry, inner), value));
                }
                _ => {}
            }
        }
        let is_abstract =
            part(node, "interface").is_some() || self.modifiers(node).contains(&"abstract");
        self.file.abstract_types.extend(is_abstract.then(|| name.into()));
        let is_singular = part(node, "enum").is_some();
        let body = Arc::new(Body { name: name.into(), members, is_constructed: true, is_singular });
        let constructor = self.function(|it| {
            let listed = part(node, "primary_constructor").map(parts).unwrap_or_default();
            (
                it.parameters(listed),
                Expr::Return(Expr::Instance(body, it.parents(node, name)).into()),
            )
        });
        statics.add(Expr::declare(NEW, Expr::Function(constructor.into())));
        Expr::Class(Class { statics }.into())
    }
}
