//! The text sites of XML layouts.

mod classes;
mod frame;
mod height;
mod look;
mod themes;
mod view;
mod walk;

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rayon::prelude::*;

use super::facts::Facts;
use super::modules::{Module, Modules};
use super::res::{Resolver, ResourceFiles, Table, situations};
use super::site::Sites;
use super::tree::Tree;
use crate::support::paths::has_extension;
use classes::Code;
use walk::Walk;

pub(super) fn sites(
    tree: &Tree,
    modules: &Modules,
    facts: &Facts,
    files: &mut ResourceFiles,
) -> Sites {
    let mut sites = Sites::default();
    for application in &modules.0 {
        let sets: Vec<PathBuf> = application.iter().flat_map(|it| it.source_sets(tree)).collect();
        let orders = res_orders(tree, application);
        if !orders.iter().flatten().any(|res| holds(tree, res, &["layout"])) {
            continue;
        }
        let sources: Vec<_> = sets
            .iter()
            .flat_map(|set| tree.under(set))
            .filter(|path| has_extension(path, &["kt", "java"]))
            .collect();
        let code = sources
            .par_iter()
            .map(|path| Code::of(&tree.code(path)))
            .reduce(Code::default, Code::join);
        let named = themes::named_in_manifests(tree, &sets);
        let mut walk = Walk::new(&code, &mut sites);
        for folders in orders {
            let table = Table::read(tree, &folders, files);
            let in_code = themes::named_in_code(&table, &code);
            walk.forget_strings();
            for (situation, audience) in situations(&table, facts, tree) {
                let resolver = Resolver::new(&table, tree, situation);
                for theme in themes::to_check(&resolver, &named, &in_code) {
                    walk.layouts(&resolver, &theme, &audience);
                }
            }
        }
    }
    sites
}

/// Whether `res` has a folder whose name starts with one of `kinds`.
fn holds(tree: &Tree, res: &Path, kinds: &[&str]) -> bool {
    let mut folders = tree.under(res).filter_map(|path| path.parent()?.file_name()?.to_str());
    folders.any(|name| kinds.iter().any(|kind| name.starts_with(kind)))
}

/// The application's resource folders in the order in which they override each other: once as they
/// are, and once with each flavour that can change a site on top.
fn res_orders(tree: &Tree, application: &[Arc<Module>]) -> Vec<Vec<PathBuf>> {
    let usual: Vec<PathBuf> = application.iter().flat_map(|it| it.res_folders(tree)).collect();
    let sets = application.iter().take(1).flat_map(|it| it.source_sets(tree));
    let flavours = sets
        .filter(|set| !set.ends_with("main") && !set.ends_with("release"))
        .map(|set| set.join("res"));
    let deciding = flavours.filter(|res| {
        holds(tree, res, &["layout", "font", "values"]) && usual.first() != Some(res)
    });
    let on_top = |res: PathBuf| {
        [res.clone()].into_iter().chain(usual.iter().filter(|it| **it != res).cloned()).collect()
    };
    [usual.clone()].into_iter().chain(deciding.map(on_top)).collect()
}
