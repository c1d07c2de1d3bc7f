//! Kotlin.

mod declarations;
mod expressions;

use std::borrow::Cow;

use tree_sitter::Node;

use super::{Language, Lowering, part, parts};
use crate::app::code::file::Import;
use crate::app::code::syntax::Expr;
use crate::support::pattern::pattern;

pub(super) struct Kotlin;

impl Language for Kotlin {
    fn grammar(_: &str) -> tree_sitter::Language {
        tree_sitter_kotlin_sg::LANGUAGE.into()
    }

    /// The grammar takes the brackets of `@Composable () -> Unit` for the annotation's, and needs a
    /// line break before the brace that ends a class.
    fn eased(text: &str) -> Cow<'_, str> {
        let trouble = pattern!(
            r"(?mR)@Composable *\((?:\) *\()?|\b(?:class|object|interface) [^/\r\n]*\{[^/\r\n]* \}$"
        );
        trouble.replace_all(text, |found: &regex::Captures| {
            let found = found.get_match().as_str();
            let kept =
                if found.ends_with('}') { found.trim_end_matches([' ', '}']) } else { found };
            let braces = found.get(kept.len()..).unwrap_or_default().replace(' ', "\n");
            let kept = if braces.is_empty() {
                format!("{:>1$}", "(", kept.len())
            } else {
                kept.replace("@Composable (", "            (")
            };
            kept + braces.as_str()
        })
    }

    fn top_level(lowering: &mut Lowering<Self>, root: Node) {
        for node in parts(root) {
            match node.kind() {
                "package_header" => lowering.file.package = lowering.path(node),
                "import_list" => parts(node).into_iter().for_each(|it| _ = lowering.import(it)),
                _ => {}
            }
        }
        let declarations = lowering.declarations(root, true);
        declarations.into_iter().for_each(|it| lowering.file.declarations.add(it));
    }

    fn lower(lowering: &mut Lowering<Self>, node: Node) -> Expr {
        lowering.statement(node).or_else(|| lowering.value(node)).unwrap_or(Expr::UNKNOWN)
    }
}

impl Lowering<'_, Kotlin> {
    fn path(&self, node: Node) -> String {
        part(node, "identifier").map_or("", |it| self.written(it)).replace('`', "")
    }

    fn import(&mut self, node: Node) -> Option<()> {
        let path = self.path(node);
        if part(node, "wildcard_import").is_some() {
            self.file.opened.push(path);
            return None;
        }
        let (from, name) = path.rsplit_once('.')?;
        let alias = part(node, "import_alias").and_then(|it| part(it, "type_identifier"));
        let own = alias.map_or(name, |it| self.written(it));
        self.file.aliases.extend(alias.map(|_| (own.into(), name.into())));
        // A type of the app can share its name with a function of Compose, as `Text` often does.
        if !self.file.imports.get(own).is_some_and(|it| it.from.starts_with("androidx.")) {
            self.file
                .imports
                .insert(own.into(), Import { from: from.into(), name: Some(name.into()) });
        }
        Some(())
    }
}
