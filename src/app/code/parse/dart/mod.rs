//! Dart.

mod declarations;
mod expressions;

use tree_sitter::Node;

use super::{Language, Lowering, part, parts};
use crate::app::code::file::Import;
use crate::app::code::syntax::Expr;

pub(super) struct Dart;

impl Language for Dart {
    fn grammar(_: &str) -> tree_sitter::Language {
        tree_sitter_dart::LANGUAGE.into()
    }

    fn top_level(lowering: &mut Lowering<Self>, root: Node) {
        for node in parts(root) {
            let declared = match node.kind() {
                "ERROR" => lowering.deeper(|it| Self::top_level(it, node)).and(None),
                "import_or_export" | "part_directive" | "part_of_directive" => {
                    lowering.directive(node).and(None)
                }
                _ => Some(lowering.declarations(node, None)),
            };
            declared.into_iter().flatten().for_each(|it| lowering.file.declarations.add(it));
        }
    }

    fn lower(lowering: &mut Lowering<Self>, node: Node) -> Expr {
        lowering.statement(node).or_else(|| lowering.value(node)).unwrap_or(Expr::UNKNOWN)
    }
}

impl Lowering<'_, Dart> {
    fn directive(&mut self, node: Node) -> Option<()> {
        let from = self.written(node).split(['"', '\'']).nth(1)?.to_owned();
        let import = part(node, "library_import").and_then(|it| part(it, "import_specification"));
        match (node.kind(), import.map(|it| self.field_text(it, "alias"))) {
            // A part sees all that its library does.
            ("part_of_directive", _) => self.file.package = from,
            (_, Some(Some(alias))) => {
                _ = self.file.imports.insert(alias, Import { from, name: None })
            }
            (_, Some(None)) => self.file.opened.push(from),
            (_, None) => self.file.reexported.push(from),
        }
        Some(())
    }
}
