//! Dart's functions, variables and classes.

use std::sync::Arc;

use tree_sitter::Node;

use super::Dart;
use crate::app::code::parse::{Lowering, part, parts, span};
use crate::app::code::syntax::{Argument, Body, Class, Declarations, Expr, Function, NEW, Pattern};

/// No variable can be called so.
const RESULT: &str = "the result";

/// The signature of a function, a method or a constructor.
fn signature(node: Node) -> Option<Node> {
    let outer = parts(node).into_iter().find(|it| it.kind().ends_with("signature"))?;
    if outer.kind() == "method_signature" { signature(outer) } else { Some(outer) }
}

/// What a declaration has, itself or in its method's signature.
fn piece<'t>(node: Node<'t>, kind: &str) -> Option<Node<'t>> {
    part(node, kind).or_else(|| part(part(node, "method_signature")?, kind))
}

/// Each formal parameter, with its default.
fn formals(list: Option<Node>) -> Vec<(Node, Option<Node>)> {
    let listed = list.map(parts).unwrap_or_default().into_iter();
    let flat = listed.flat_map(|it| {
        if it.kind() == "optional_formal_parameters" { parts(it) } else { vec![it] }
    });
    let mut all: Vec<(Node, Option<Node>)> = Vec::new();
    for node in flat.filter(|it| it.kind() != "annotation") {
        match all.last_mut().filter(|_| node.kind() != "formal_parameter") {
            Some(last) => last.1 = Some(node),
            None => all.push((node, None)),
        }
    }
    all
}

fn name_of_formal(formal: Node) -> Option<Node> {
    let inner = parts(formal).into_iter().find(|it| it.kind().ends_with("_formal_parameter"));
    parts(inner.unwrap_or(formal)).into_iter().rfind(|it| it.kind() == "identifier")
}

impl Lowering<'_, Dart> {
    /// What one declaration of a file, a class or an extension of the type `extends` declares.
    pub(super) fn declarations(&mut self, node: Node, extends: Option<&str>) -> Vec<Expr> {
        let name = node.child_by_field_name("name");
        match (node.kind(), name) {
            ("class_declaration" | "enum_declaration" | "mixin_declaration", Some(name)) => {
                vec![Expr::declare(self.label(name, node), self.class(node, name))]
            }
            ("extension_declaration", _) => {
                let extends = node.child_by_field_name("class").map(|it| self.type_name(it));
                let members = members(node).into_iter();
                members.flat_map(|it| self.declarations(it, extends.as_deref())).collect()
            }
            _ if signature(node).is_some() => Vec::from_iter(self.named_function(node, extends)),
            _ => self.shared_variables(node),
        }
    }

    /// One that is not final can be changed from anywhere, but its first object is one that it can be.
    fn shared_variables(&mut self, node: Node) -> Vec<Expr> {
        let is_final = part(node, "final").or(part(node, "const")).is_some();
        let lists = parts(node).into_iter().filter(|it| it.kind().ends_with("_list"));
        let mut declare = |variable: Node| {
            let name = self.label(variable.child_by_field_name("name")?, variable);
            let value = variable.child_by_field_name("value").map(|it| self.expr(it));
            Some(Expr::declare(
                name,
                match value {
                    _ if is_final => value?,
                    Some(first @ Expr::Call(_)) => {
                        Expr::either([Expr::UNKNOWN, first, Expr::UNKNOWN])
                    }
                    other => Expr::Other(Vec::from_iter(other)),
                },
            ))
        };
        lists.flat_map(parts).filter_map(&mut declare).collect()
    }

    pub(super) fn named_function(&mut self, node: Node, extends: Option<&str>) -> Option<Expr> {
        let (signature, body) = (signature(node)?, part(node, "function_body")?);
        let own = self.label(signature.child_by_field_name("name")?, node);
        self.file.extensions.extend(extends.map(|_| own.into()));
        let function = self.routine(signature, body);
        let function = Arc::new(Function { extends: extends.map(Into::into), ..function });
        let value = match signature.kind() {
            "getter_signature" => Expr::Getter(function),
            "function_signature" => Expr::Function(function),
            _ => return None,
        };
        Some(Expr::declare(format!("{}{own}", extends.map_or("", |_| ".")), value))
    }

    fn parameters(&mut self, signature: Node) -> Vec<Pattern> {
        let parameter = |(formal, default): (Node, Option<Node>)| {
            let mut pattern =
                Pattern::Name(name_of_formal(formal).map_or("", |it| self.written(it)).into());
            if let Some(kind) = part(formal, "type") {
                pattern = Pattern::Typed(pattern.into(), self.type_name(kind));
            }
            match default {
                Some(default) => Pattern::Default(pattern.into(), self.expr(default).into()),
                None => pattern,
            }
        };
        formals(part(signature, "formal_parameter_list")).into_iter().map(parameter).collect()
    }

    pub(super) fn routine(&mut self, signature: Node, body: Node) -> Function {
        self.function(|it| {
            let (parameters, value) = (it.parameters(signature), it.last(body));
            let kind = part(signature, "type").map(|kind| it.type_name(kind));
            let body = match (part(body, "=>"), kind) {
                (None, _) => value,
                (_, None) => Expr::Return(value.into()),
                // A result that is not known is taken by its type, as an argument is.
                (_, Some(kind)) => Expr::Block(vec![
                    Expr::Declare(
                        Pattern::Typed(Pattern::Name(RESULT.into()).into(), kind),
                        value.into(),
                    ),
                    Expr::Return(Expr::Name(RESULT.into()).into()),
                ]),
            };
            (parameters, body)
        })
    }

    fn class(&mut self, node: Node, name: Node) -> Expr {
        let (mut statics, mut own) = (Declarations::default(), Declarations::default());
        let is_constructor =
            |it: &Node| signature(*it).is_some_and(|it| it.kind().contains("constructor"));
        let (constructors, others): (Vec<Node>, Vec<Node>) =
            members(node).into_iter().partition(is_constructor);
        for member in others {
            if let ("enum_entry", Some(entry)) = (member.kind(), member.child_by_field_name("name"))
            {
                let arguments = self.arguments(part(member, "arguments"));
                let value = self.call(Expr::Name(NEW.into()), arguments, span(entry));
                statics.add(Expr::declare(self.label(entry, member), value));
                continue;
            }
            let holder = if piece(member, "static").is_some() { &mut statics } else { &mut own };
            self.declarations(member, None).into_iter().for_each(|it| holder.add(it));
        }
        let body = Arc::new(Body {
            name: self.written(name).into(),
            members: own,
            is_constructed: true,
            is_singular: node.kind() == "enum_declaration",
        });
        self.file.abstract_types.extend(part(node, "abstract").map(|_| body.name.clone()));
        let supertypes = ["superclass", "interfaces"].into_iter().filter_map(|it| part(node, it));
        for kind in supertypes.filter_map(|it| part(it, "type")) {
            self.file.heirs.push((self.type_name(kind), body.name.clone()));
        }
        if constructors.is_empty() {
            let plain = self.function(|it| (Vec::new(), it.instance(node, &body, NEW, Vec::new())));
            statics.add(Expr::declare(NEW, Expr::Function(plain.into())));
        }
        let declared = constructors.into_iter().filter_map(|it| self.constructor(it, node, &body));
        declared.for_each(|it| statics.add(it));
        Expr::Class(Class { statics }.into())
    }

    /// Returns a new object of `class`, whose parent's constructor `named` gets `arguments`.
    fn instance(
        &mut self,
        class: Node,
        body: &Arc<Body>,
        named: &str,
        arguments: Vec<Argument>,
    ) -> Expr {
        let superclass = part(class, "superclass");
        let mixins = superclass.and_then(|it| part(it, "mixins")).map(parts).unwrap_or_default();
        let interfaces = part(class, "interfaces").map(parts).unwrap_or_default();
        let mut parents: Vec<Expr> = mixins
            .into_iter()
            .map(|it| self.call(Expr::Name(self.type_name(it)), Vec::new(), span(it)))
            .collect();
        if let Some(kind) = superclass.and_then(|it| part(it, "type")) {
            let parent = Expr::Name(self.type_name(kind));
            let callee = if named == NEW { parent } else { parent.dot(named) };
            parents.push(self.call(callee, arguments, span(kind)));
        }
        parents.extend(
            interfaces
                .into_iter()
                .map(|it| self.call(Expr::Name(self.type_name(it)), Vec::new(), span(it))),
        );
        Expr::Return(Expr::Instance(body.clone(), parents).into())
    }

    fn constructor(&mut self, node: Node, class: Node, body: &Arc<Body>) -> Option<Expr> {
        let signature = signature(node)?;
        let names = parts(signature).into_iter().filter(|it| it.kind() == "identifier");
        let name = names.skip(1).map(|it| self.written(it)).next().unwrap_or(NEW);
        let function = match signature.kind().contains("factory") {
            true => self.routine(signature, part(node, "function_body")?),
            false => self.function(|it| {
                (it.parameters(signature), it.initializers(node, signature, class, body))
            }),
        };
        Some(Expr::declare(name, Expr::Function(function.into())))
    }

    /// Runs a constructor's body, if it has `late final` fields to set.
    fn late_fields(&mut self, constructor: Node, class: Node) -> Option<Vec<Expr>> {
        let body = part(constructor, "function_body")?;
        let given = formals(part(signature(constructor)?, "formal_parameter_list"));
        let given: Vec<&str> =
            given.into_iter().filter_map(|it| Some(self.written(name_of_formal(it.0)?))).collect();
        let late =
            members(class).into_iter().filter(|&it| self.written(it).starts_with("late final"));
        let variables =
            late.flat_map(parts).filter(|it| it.kind().ends_with("_list")).flat_map(parts);
        let names = variables
            .filter(|it| it.child_by_field_name("value").is_none())
            .filter_map(|it| self.field_text(it, "name"));
        let mut all: Vec<Expr> = names
            .filter(|it| !given.contains(&it.as_str()))
            .map(|it| Expr::declare(it, Expr::Other(Vec::new())))
            .collect();
        all.first()?;
        let function = Expr::Function(self.function(|it| (Vec::new(), it.last(body))).into());
        all.push(self.call(function, Vec::new(), span(body.child(0)?.child(0)?)));
        Some(all)
    }

    fn initializers(&mut self, node: Node, signature: Node, class: Node, body: &Arc<Body>) -> Expr {
        let target = |it: &Self, call| {
            part(call, "identifier").map_or(NEW, |name| it.written(name)).to_owned()
        };
        if let Some(redirection) = piece(node, "redirection") {
            let arguments = self.arguments(part(redirection, "arguments"));
            let callee = Expr::Name(target(self, redirection));
            return Expr::Return(self.call(callee, arguments, span(redirection)).into());
        }
        let handed_on = formals(part(signature, "formal_parameter_list"))
            .into_iter()
            .filter(|it| part(it.0, "super_formal_parameter").is_some())
            .filter_map(|it| name_of_formal(it.0));
        let mut arguments: Vec<Argument> =
            handed_on.map(|it| self.argument(Some(it), it, it)).collect();
        let (mut all, mut named) = (Vec::new(), NEW.to_owned());
        for entry in piece(node, "initializers").map(parts).unwrap_or_default() {
            if let Some(field) = part(entry, "field_initializer") {
                let name = self.field_text(field, "name").unwrap_or_default();
                all.push(Expr::declare(name, self.field(field, "value")));
            } else if part(entry, "super").is_some() {
                arguments.extend(self.arguments(part(entry, "arguments")));
                named = target(self, entry);
            }
        }
        all.extend(self.late_fields(node, class).into_iter().flatten());
        all.push(self.instance(class, body, &named, arguments));
        Expr::Block(all)
    }
}

fn members(node: Node) -> Vec<Node> {
    let listed = node.child_by_field_name("body").map(parts).unwrap_or_default().into_iter();
    listed
        .filter_map(|it| if it.kind() == "member_declaration" { parts(it).pop() } else { Some(it) })
        .collect()
}
