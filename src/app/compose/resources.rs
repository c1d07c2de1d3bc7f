//! The strings and font files of each application module.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::app::code::Written;
use crate::app::facts::Facts;
use crate::app::modules::{Module, Modules};
use crate::app::res::{Audience, ChosenFont, Resolver, ResourceFiles, Table, phrases, situations};
use crate::app::site::{Phrase, Skip};
use crate::app::styling::Messages;
use crate::app::tree::Tree;

/// For each application: its source sets and those of its libraries, and its resources.
pub(super) fn tables(
    tree: &Tree,
    modules: &Modules,
    files: &mut ResourceFiles,
) -> Vec<(Vec<PathBuf>, Table)> {
    let of = |application: &Vec<Arc<Module>>| {
        let sets: Vec<PathBuf> = application.iter().flat_map(|it| it.source_sets(tree)).collect();
        let folders = application.iter().flat_map(|it| it.res_folders(tree));
        let shared = sets.iter().map(|it| it.join("composeResources"));
        let table = Table::read(tree, &folders.chain(shared).collect::<Vec<_>>(), files);
        (sets, table)
    };
    modules.0.iter().map(of).collect()
}

pub(super) struct Resources<'r>(Vec<Application<'r>>);

/// A font's one file, or else each with those who get it.
pub(super) type Files = Vec<(ChosenFont, Option<Rc<Audience>>)>;
type Phrases = Option<Vec<Arc<Phrase>>>;

pub(super) struct Application<'r> {
    pub tree: &'r Tree,
    sets: &'r [PathBuf],
    facts: &'r Facts,
    situations: Vec<(Resolver<'r>, Rc<Audience>)>,
    phrases: RefCell<FxHashMap<(String, bool), Phrases>>,
}

impl<'r> Resources<'r> {
    pub fn new(tree: &'r Tree, tables: &'r [(Vec<PathBuf>, Table)], facts: &'r Facts) -> Self {
        let application = |(sets, table): &'r (Vec<PathBuf>, Table)| {
            let plain =
                situations(table, facts, tree).into_iter().filter(|it| it.0.screen.is_empty());
            let situations = plain.map(|(situation, audience)| {
                (Resolver::new(table, tree, situation), audience.into())
            });
            Application {
                tree,
                sets,
                facts,
                situations: situations.collect(),
                phrases: RefCell::default(),
            }
        };
        Self(tables.iter().map(application).collect())
    }

    /// The first that the code at `at` is part of.
    pub fn of(&self, at: Written) -> Option<&Application<'r>> {
        let path = Path::new(&at.file.source.name);
        self.0.iter().find(|it| it.sets.iter().any(|set| path.starts_with(set))).or(self.0.first())
    }
}

impl Application<'_> {
    pub fn files(&self) -> &BTreeSet<PathBuf> {
        &self.facts.fonts
    }

    pub fn font(&self, name: &str, weight: u16, is_italic: bool) -> Result<Files, Skip> {
        let mut all = Vec::new();
        for (resolver, audience) in &self.situations {
            all.push((resolver.font(name, weight, is_italic)?, Some(audience.clone())));
        }
        if all.windows(2).all(|it| matches!(it, [a, b] if a.0.path == b.0.path)) {
            all = Vec::from_iter(all.pop().map(|it| (it.0, None)));
        }
        Ok(all)
    }
}

impl Messages for Application<'_> {
    fn phrases(&self, key: &str, is_all_caps: bool) -> Phrases {
        let read = || {
            let (resolver, _) = self.situations.last()?;
            let english = ["en".to_owned()];
            let tags = Some(self.facts.tags()).filter(|it| !it.is_empty()).unwrap_or(&english);
            phrases(resolver, &format!("@string/{key}"), tags, is_all_caps)
        };
        self.phrases.borrow_mut().entry((key.into(), is_all_caps)).or_insert_with(read).clone()
    }
}
