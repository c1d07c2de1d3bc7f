//! Follows references, parents and theme attributes, in one situation.

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::element::Element;
use super::library;
use super::qualifiers::{Qualifiers, Situation};
use super::table::{Resource, Table};
use crate::app::place::Place;
use crate::app::site::{Anchor, Skip};
use crate::app::tree::Tree;
use crate::support::limits;

/// A value as it is written.
#[derive(Clone, Copy)]
pub(in crate::app) struct Attribute<'a> {
    pub value: &'a str,
    /// For the app's own styles: the style's name, and the item.
    pub item: Option<(&'a str, &'a Place)>,
    /// The resource that gave the value, if other qualifiers give another.
    pub variant: Option<(&'a str, &'a Place)>,
}

impl<'a> Attribute<'a> {
    pub fn plain(value: &'a str) -> Self {
        Self { value, item: None, variant: None }
    }

    pub fn anchor(&self) -> Option<Anchor> {
        self.variant.or(self.item).map(|(style, place)| Anchor::new(place.clone(), style))
    }
}

/// A style with all that it inherits.
#[derive(Clone, Default)]
pub(in crate::app) struct Attributes<'a> {
    pub items: FxHashMap<&'a str, Attribute<'a>>,
    /// Its own name and its ancestors', the oldest first.
    pub lineage: Vec<&'a str>,
    pub ignored: Vec<&'a str>,
}

/// A theme and the overlays on it, the last applied last.
#[derive(Clone, Default)]
pub(in crate::app) struct Theme<'a>(pub Vec<Rc<Attributes<'a>>>);

impl<'a> Theme<'a> {
    pub fn get(&self, name: &str) -> Option<Attribute<'a>> {
        self.0.iter().rev().find_map(|layer| layer.items.get(name).copied())
    }

    pub fn with(&self, overlay: Option<Rc<Attributes<'a>>>) -> Self {
        Self(self.0.iter().cloned().chain(overlay).collect())
    }

    /// Material's bridge themes have its attributes, but leave widgets as AppCompat inflates them.
    pub fn is_bridge(&self) -> bool {
        let library = |name: &&&str| name.starts_with("Theme.Material");
        self.0
            .first()
            .and_then(|base| base.lineage.iter().rfind(library))
            .is_some_and(|it| it.ends_with("Bridge"))
    }
}

pub(in crate::app) struct Resolver<'a> {
    pub table: &'a Table,
    pub tree: &'a Tree,
    pub situation: Situation,
    styles: RefCell<FxHashMap<String, Option<Rc<Attributes<'a>>>>>,
}

/// `@android:style/A` is `android:A`, and `@style/A` is `A`.
fn style_name(reference: &str) -> String {
    reference.trim_start_matches(['@', '*']).replacen("style/", "", 1)
}

impl<'a> Resolver<'a> {
    pub fn new(table: &'a Table, tree: &'a Tree, situation: Situation) -> Self {
        Self { table, tree, situation, styles: RefCell::default() }
    }

    pub(super) fn resource(&self, reference: &str) -> Option<&'a Resource> {
        Some(self.table.get(reference.strip_prefix('@')?, &self.situation)?.1)
    }

    /// What `start` comes to after theme attributes and aliases. Its item is the last of the app's
    /// own on the way.
    pub fn follow(&self, start: Attribute<'a>, theme: &Theme<'a>) -> Result<Attribute<'a>, Skip> {
        let (mut now, mut last) = (start, start.item.map(|it| it.1));
        for _ in 0..limits::REFERENCES {
            let resource =
                now.value.strip_prefix('@').and_then(|name| self.table.get(name, &self.situation));
            now = match (now.value.strip_prefix('?'), resource) {
                (Some(name), _) => {
                    let next =
                        theme.get(&name.replacen("attr/", "", 1)).ok_or(Skip::UnknownStyle)?;
                    Attribute { item: next.item.or(now.item), ..next }
                }
                (None, Some((qualifiers, Resource::Value(value, place)))) => {
                    last = Some(place);
                    let variant =
                        (*qualifiers != Qualifiers::default()).then_some((now.value, place));
                    Attribute { value, variant: variant.or(now.variant), ..now }
                }
                _ => return Ok(now),
            };
        }
        self.warn_of_cycle(now.value, last);
        Err(Skip::UnknownStyle)
    }

    pub fn warn_of_cycle(&self, name: &str, place: Option<&Place>) {
        let (limit, place) =
            (limits::REFERENCES, place.map(|it| format!("{it}: ")).unwrap_or_default());
        self.tree.warn(format!("{place}{name} leads back to itself, or through over {limit} others; what uses it was not checked"));
    }

    /// `None` when it or an ancestor is neither the app's nor a known library's.
    pub fn style(&self, reference: &str) -> Option<Rc<Attributes<'a>>> {
        self.inherited(&style_name(reference), 0)
    }

    fn inherited(&self, name: &str, depth: usize) -> Option<Rc<Attributes<'a>>> {
        if let Some(known) = self.styles.borrow().get(name) {
            return known.clone();
        }
        if depth == limits::REFERENCES {
            let name = format!("@style/{name}");
            let place = if let Some(Resource::Style(style)) = self.resource(&name) {
                Some(&style.place)
            } else {
                None
            };
            self.warn_of_cycle(&name, place);
            return None;
        }
        let flat = self.flattened(name, depth).map(Rc::new);
        self.styles.borrow_mut().insert(name.into(), flat.clone());
        flat
    }

    fn flattened(&self, name: &str, depth: usize) -> Option<Attributes<'a>> {
        let from = |parent: Option<&str>| match parent.filter(|it| !it.is_empty() && *it != "@null")
        {
            Some(parent) => {
                self.inherited(&style_name(parent), depth + 1).map(|it| Attributes::clone(&it))
            }
            None => Some(Attributes::default()),
        };
        let key = format!("style/{name}");
        if let Some((name, Resource::Style(style))) = self.table.entry(&key, &self.situation) {
            let name = name.strip_prefix("style/")?;
            let mut flat = from(style.parent.as_deref().or(name.rsplit_once('.').map(|it| it.0)))?;
            flat.items.extend(style.items.iter().map(|(key, value, place)| {
                (&**key, Attribute { item: Some((name, place)), ..Attribute::plain(value) })
            }));
            flat.lineage.push(name);
            flat.ignored.extend(style.ignored.iter().map(String::as_str));
            return Some(flat);
        }
        let (name, parent, items) = library::style(name)?;
        let mut flat = from(parent)?;
        flat.items.extend(items.map(|(key, value)| (key, Attribute::plain(value))));
        flat.lineage.push(name);
        Some(flat)
    }

    /// `name` is `layout/` and its name.
    pub fn layout(&self, name: &str) -> Option<&'a Element> {
        let resource = match self.table.get(name, &self.situation)?.1 {
            Resource::Value(value, _) => {
                self.resource(self.follow(Attribute::plain(value), &Theme::default()).ok()?.value)?
            }
            resource => resource,
        };
        if let Resource::Xml(element) = resource { Some(element) } else { None }
    }

    /// A string in `locale` with its name and its place, and whether it is translated for that locale.
    pub fn text<'r>(
        &self,
        reference: &'r str,
        locale: &str,
    ) -> Option<(&'a str, &'r str, &'a Place, bool)>
    where
        'a: 'r,
    {
        let (situation, mut name) =
            (Situation { locale: Some(locale.into()), ..self.situation.clone() }, reference);
        for _ in 0..limits::REFERENCES {
            match self.table.get(name.strip_prefix('@')?, &situation)? {
                (qualifiers, Resource::Text(text, place)) => {
                    return Some((
                        text,
                        name.strip_prefix('@')?,
                        place,
                        qualifiers.locale.is_some(),
                    ));
                }
                (_, Resource::Value(other, _)) => name = other,
                _ => return None,
            }
        }
        self.warn_of_cycle(reference, None);
        None
    }

    /// Whether a background can bring padding of its own.
    pub fn may_pad(&self, background: &str) -> bool {
        match self.resource(background) {
            Some(Resource::File(path)) if path.extension().is_some_and(|it| it == "xml") => {
                let text = self.tree.code(path);
                ["<padding", "<inset", "<nine-patch", "@drawable/"]
                    .iter()
                    .any(|it| text.contains(it))
            }
            Some(Resource::File(path)) => path.to_string_lossy().contains(".9."),
            _ => background.contains("drawable/"),
        }
    }
}
