//! One parsed file, and the places in it where values are written.

use std::cmp::Reverse;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::syntax::{Declarations, Span};
use crate::app::place::Place;
use crate::support::source::Source;
use crate::support::words;

/// A name in another file or package, or all of them.
pub(super) struct Import {
    pub from: String,
    pub name: Option<String>,
}

/// A declaration, a field or a named argument.
pub(super) struct Label {
    pub name: Span,
    pub extent: Span,
    pub outer: Option<usize>,
}

pub(in crate::app) struct File {
    pub source: Arc<Source>,
    pub(super) declarations: Declarations,
    pub(super) imports: FxHashMap<String, Import>,
    /// The files or packages all of whose names it sees.
    pub opened: Vec<String>,
    /// The names that it exports under other names, by those.
    pub(super) renamed: FxHashMap<String, String>,
    /// The files all of whose exports are its own too.
    pub(super) reexported: Vec<String>,
    pub(super) package: String,
    pub(super) private: FxHashSet<String>,
    /// Pairs of a type and a class of this file that extends it.
    pub(super) heirs: Vec<(String, String)>,
    /// Its interfaces and abstract classes.
    pub(super) abstract_types: FxHashSet<String>,
    /// The callee of each call, without any receiver that is no plain name.
    pub(super) calls: Vec<Span>,
    /// The arguments that are plain names, and so may be functions.
    pub(super) mentions: Vec<Span>,
    /// What it imports under other names, by those.
    pub(super) aliases: FxHashMap<String, String>,
    /// The names of its extensions, wherever they are declared.
    pub(super) extensions: Vec<String>,
    pub(super) labels: Vec<Label>,
    pub(super) has_elements: bool,
    /// Where it does not parse, near some text.
    pub(super) fault: Option<Span>,
}

impl File {
    pub(super) fn new(source: Arc<Source>) -> Self {
        Self {
            source,
            declarations: Declarations::default(),
            imports: FxHashMap::default(),
            opened: Vec::new(),
            renamed: FxHashMap::default(),
            reexported: Vec::new(),
            package: String::new(),
            private: FxHashSet::default(),
            heirs: Vec::new(),
            abstract_types: FxHashSet::default(),
            calls: Vec::new(),
            mentions: Vec::new(),
            aliases: FxHashMap::default(),
            extensions: Vec::new(),
            labels: Vec::new(),
            has_elements: false,
            fault: None,
        }
    }

    pub(super) fn at(&self, span: Span) -> Written<'_> {
        Written { file: self, span }
    }

    /// Orders the labels, and gives each the one around it.
    pub(super) fn nest_labels(&mut self) {
        self.labels.sort_by_key(|it| (it.extent.start, Reverse(it.extent.end)));
        let mut open: Vec<(usize, Span)> = Vec::new();
        for (index, label) in self.labels.iter_mut().enumerate() {
            while open.pop_if(|it| !it.1.holds(label.extent)).is_some() {}
            label.outer = open.last().map(|it| it.0);
            open.push((index, label.extent));
        }
    }
}

/// Where something is written.
#[derive(Clone, Copy)]
pub(in crate::app) struct Written<'a> {
    pub file: &'a File,
    span: Span,
}

/// Tells one place from another.
pub(in crate::app) type Spot = (usize, u32);

impl<'a> Written<'a> {
    pub fn place(self) -> Place {
        Place::new(&self.file.source, self.span.range())
    }

    pub fn text(self) -> &'a str {
        self.file.source.text.get(self.span.range()).unwrap_or_default()
    }

    pub fn spot(self) -> Spot {
        (std::ptr::from_ref(self.file).addr(), self.span.end)
    }

    pub fn holds(self, other: Self) -> bool {
        std::ptr::eq(self.file, other.file) && self.span.holds(other.span)
    }

    /// Those around it, the innermost first.
    fn labels(self) -> impl Iterator<Item = &'a Label> {
        let labels = &self.file.labels;
        let last = labels.partition_point(|it| it.extent.start <= self.span.start).checked_sub(1);
        std::iter::successors(last.and_then(|it| labels.get(it)), |it| labels.get(it.outer?))
            .filter(move |it| it.extent.holds(self.span))
    }

    /// Those of a callee such as `Text.rich`.
    pub fn names(self) -> impl Iterator<Item = &'a str> {
        let names = self.text().split('<').next().unwrap_or_default().split('.').map(str::trim);
        names.map(|it| self.file.aliases.get(it).map_or(it, String::as_str))
    }

    /// Those of what it is part of, the one at the top of its file last.
    pub(super) fn outer_names(self) -> impl Iterator<Item = &'a str> {
        self.labels().map(move |it| self.file.at(it.name).text())
    }

    /// The declaration or the field that it is part of, if that is on one line.
    pub fn widened(self) -> Self {
        let around = self.labels().next().map(|it| self.file.at(it.extent));
        around.filter(|it| !it.text().contains('\n')).unwrap_or(self)
    }

    /// "styles.title: lineHeight: 20 in styles.ts", which outlasts moved lines.
    pub fn name(self) -> String {
        let outer = self.labels().filter(|it| it.extent != self.span);
        let mut path: Vec<&str> = outer.take(4).map(|it| self.file.at(it.name).text()).collect();
        path.reverse();
        let own = words::shortened(self.text().lines().next().unwrap_or_default(), 60);
        let file = self.file.source.name.rsplit(['/', '\\']).next().unwrap_or_default();
        format!("{}{}{own} in {file}", path.join("."), if path.is_empty() { "" } else { ": " })
    }
}
