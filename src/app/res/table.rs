//! The resources of one application, its libraries' included.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rayon::prelude::*;
use roxmltree::Node;
use rustc_hash::FxHashMap;

use super::element::{Element, ignored_rules};
use super::qualifiers::{Qualifiers, Situation};
use crate::app::place::Place;
use crate::app::tree::Tree;
use crate::support::paths::has_extension;
use crate::support::source::Source;
use crate::support::xml;
use crate::text::shown_text;

pub(in crate::app) struct Style {
    /// `None` leaves it to the dots in its name.
    pub parent: Option<String>,
    pub items: Vec<(String, String, Place)>,
    pub ignored: Vec<String>,
    pub place: Place,
}

pub(in crate::app) enum Resource {
    /// A dimension, a flag, a number, or a reference to another resource.
    Value(String, Place),
    Text(String, Place),
    Style(Style),
    /// A layout or a font family.
    Xml(Element),
    File(Arc<Path>),
}

/// By `type/name`, each variant. Of those with equal qualifiers, the first is the one that ships.
pub(in crate::app) struct Table(FxHashMap<Arc<str>, Vec<(Arc<ResourceFile>, usize)>>);

struct ResourceFile(Qualifiers, Vec<(Arc<str>, Resource)>);

/// Each file is read once, however many applications, flavours and stacks have it.
#[derive(Default)]
pub(in crate::app) struct ResourceFiles(FxHashMap<PathBuf, Option<Arc<ResourceFile>>>);

impl Table {
    /// `folders` are `res` folders, those that override others first.
    pub fn read(tree: &Tree, folders: &[PathBuf], known: &mut ResourceFiles) -> Self {
        let paths: Vec<&Path> = folders.iter().flat_map(|it| tree.under(it)).collect();
        let new = paths.par_iter().filter(|it| !known.0.contains_key(**it));
        let new: Vec<_> =
            new.map(|&it| (it.to_owned(), read_file(tree, it).map(Arc::new))).collect();
        known.0.extend(new);
        let mut table: FxHashMap<Arc<str>, Vec<_>> = FxHashMap::default();
        for file in paths.into_iter().filter_map(|it| known.0.get(it)?.as_ref()) {
            for (index, (name, _)) in file.1.iter().enumerate() {
                table.entry(name.clone()).or_default().push((file.clone(), index));
            }
        }
        Self(table)
    }

    pub fn get(&self, name: &str, situation: &Situation) -> Option<(&Qualifiers, &Resource)> {
        let variants = self.0.get(name)?.iter().rev();
        let ranked = variants.filter_map(|(file, index)| {
            Some((file.0.rank(situation)?, &file.0, &file.1.get(*index)?.1))
        });
        ranked.max_by_key(|it| it.0).map(|(_, qualifiers, it)| (qualifiers, it))
    }

    /// The same, with the table's own copy of the name.
    pub fn entry(&self, name: &str, situation: &Situation) -> Option<(&str, &Resource)> {
        Some((self.0.get_key_value(name)?.0, self.get(name, situation)?.1))
    }

    /// The names of one type, such as `layout/`, in order.
    pub fn names(&self, prefix: &str) -> BTreeSet<&str> {
        self.0.keys().map(|it| &**it).filter(|name| name.starts_with(prefix)).collect()
    }

    /// The qualifiers under which something other than a string or a picture differs.
    pub fn distinctions(&self) -> BTreeSet<&Qualifiers> {
        let deciding = self
            .0
            .iter()
            .filter(|(name, _)| !name.starts_with("string/") && !name.starts_with("drawable/"));
        deciding.flat_map(|(_, variants)| variants).map(|(file, _)| &file.0).collect()
    }

    /// Styles by the names that code has for them, in which dots are underscores.
    pub fn styles_by_field(&self) -> BTreeMap<String, &str> {
        self.names("style/")
            .into_iter()
            .filter_map(|it| it.strip_prefix("style/"))
            .map(|it| (it.replace('.', "_"), it))
            .collect()
    }
}

fn read_file(tree: &Tree, path: &Path) -> Option<ResourceFile> {
    let (kind, qualifiers) = Qualifiers::of_file(path)?;
    // Compose Multiplatform allows a hyphen in a file's name, and makes it an underscore.
    let name =
        format!("{kind}/{}", path.file_name()?.to_str()?.split('.').next()?.replace('-', "_"));
    let resources = match (kind, has_extension(path, &["xml"])) {
        ("values", true) => read_values(tree, &tree.source(path)?)?,
        ("layout" | "font", true) => {
            vec![(name, Resource::Xml(tree.or_warn(Element::parse(&tree.source(path)?))?))]
        }
        ("font" | "drawable", _) => vec![(name, Resource::File(path.into()))],
        _ => return None,
    };
    Some(ResourceFile(
        qualifiers,
        resources.into_iter().map(|(name, it)| (name.into(), it)).collect(),
    ))
}

fn read_values(tree: &Tree, source: &Arc<Source>) -> Option<Vec<(String, Resource)>> {
    let document = tree.or_warn(xml::parse(source))?;
    let content = |node: Node| {
        node.children()
            .filter(Node::is_text)
            .filter_map(|it| it.text())
            .collect::<String>()
            .trim()
            .to_owned()
    };
    let item = |node: Node| {
        Some((
            node.attribute("name")?.replace("app:", ""),
            content(node),
            Place::new(source, node.range()),
        ))
    };
    let resource = |node: Node| {
        let kind = if node.has_tag_name("item") {
            node.attribute("type")?
        } else {
            node.tag_name().name()
        };
        let place = || Place::new(source, node.range());
        let resource = match kind {
            "style" => Resource::Style(Style {
                parent: node.attribute("parent").map(Into::into),
                items: node.children().filter_map(item).collect(),
                ignored: ignored_rules(node),
                place: place(),
            }),
            "string" => shown_text(node, node).map_or_else(
                || Resource::Value(content(node), place()),
                |text| Resource::Text(text, place()),
            ),
            "dimen" | "bool" | "integer" | "font" | "layout" | "macro" => {
                Resource::Value(content(node), place())
            }
            _ => return None,
        };
        Some((format!("{kind}/{}", node.attribute("name")?), resource))
    };
    Some(document.root_element().children().filter_map(resource).collect())
}
