//! A project's folder in; its facts and its text sites out. Nothing of it is built or run, and
//! nothing here knows of rules.

mod code;
mod compose;
mod facts;
mod flutter;
mod gradle;
mod modules;
mod native;
mod place;
mod res;
mod script;
mod site;
mod source_sets;
mod styling;
mod tree;
mod views;

use std::path::Path;

pub(crate) use facts::{Facts, Known};
pub(crate) use place::Place;
pub(crate) use site::{Anchor, Phrase, Site, Sites, Skip};
pub(crate) use tree::project_around;

use crate::android::Stack;
use crate::support::error::Result;
use modules::Modules;
use res::ResourceFiles;
use tree::Tree;

pub(crate) struct App {
    pub facts: Facts,
    pub sites: Sites,
    /// What could not be read.
    pub notices: Vec<String>,
}

impl App {
    /// `given` holds what flags and settings say, which is not looked for.
    pub fn read(folder: &Path, given: Facts) -> Result<Self> {
        let tree = Tree::read(folder)?;
        let modules = Modules::find(&tree);
        let mut facts = given;
        let flutter = flutter::describe(&tree, &mut facts);
        let native = native::describe(&tree, &mut facts);
        gradle::describe(&tree, &modules, &mut facts);
        let mut files = ResourceFiles::default();
        let mut sites = views::sites(&tree, &modules, &facts, &mut files);
        // Most apps of the other stacks have a layout or two, for a widget on the home screen.
        if !sites.found.is_empty() || facts.stacks.is_empty() {
            facts.stacks.insert(Stack::Views);
        }
        native.into_iter().for_each(|folder| native::add_sites(&tree, folder, &facts, &mut sites));
        flutter.into_iter().for_each(|it| flutter::add_sites(&tree, &it, &facts, &mut sites));
        if facts.stacks.contains(&Stack::Compose) {
            compose::add_sites(&tree, (&modules, &mut files), &facts, &mut sites);
        }
        let mut notices = tree.into_notices();
        notices.extend(facts.gaps());
        Ok(Self { facts, sites, notices })
    }
}
