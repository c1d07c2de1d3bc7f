//! A project's source files, and which of them declares a name.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use indexmap::IndexSet;
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::file::File;
use super::linking::{Linking, is_replaced};
use super::parse::parse;
use crate::app::tree::Tree;
use crate::support::paths::has_extension;
use crate::support::pattern::pattern;
use crate::support::source::Source;

pub(in crate::app) struct Program {
    pub(super) files: BTreeMap<PathBuf, Arc<File>>,
    linking: Linking,
    /// The files that declare each name. JavaScript needs none, because it imports by name.
    declaring: FxHashMap<String, Vec<Arc<File>>>,
    /// By the name of a type, the classes that extend it.
    heirs: FxHashMap<String, Vec<(String, Arc<File>)>>,
}

/// Most of an app's Kotlin is view models, repositories and their like, which hold no styles.
fn is_logic(source: &Source) -> bool {
    source.name.ends_with(".kt")
        && !pattern!(r"androidx\.compose|@Composable").is_match(&source.text)
        && pattern!(r"suspend fun|@Inject\b|@Module\b|@Serializable\b|kotlinx\.coroutines")
            .is_match(&source.text)
}

impl Program {
    pub fn javascript(tree: &Tree, folder: &Path) -> Self {
        let unshipped = pattern!(
            r"\.(test|spec|stories|ios|web|d)\.|(^|[/\\])(__\w+__|e2e|detox|scripts|android)[/\\]"
        );
        let is_shipped = |path: &&Path| {
            path.strip_prefix(folder).is_ok_and(|it| !unshipped.is_match(&it.to_string_lossy()))
        };
        let paths = tree
            .under(folder)
            .filter(|it| has_extension(it, &["ts", "tsx", "js", "jsx"]))
            .filter(is_shipped)
            .filter(|path| !is_replaced(tree, path));
        Self::read(tree, paths.collect(), Linking::metro(tree, folder))
    }

    pub fn kotlin(tree: &Tree, folders: impl IntoIterator<Item = PathBuf>) -> Self {
        let paths = folders.into_iter().flat_map(|it| tree.under(&it));
        Self::read(tree, paths.filter(|it| has_extension(it, &["kt"])).collect(), Linking::Packages)
    }

    /// `packages` are names and `lib` folders.
    pub fn dart(tree: &Tree, packages: Vec<(String, PathBuf)>) -> Self {
        // These are large, and hold no styles.
        let generated = pattern!(
            r"\.(g|freezed|mocks|pb\w*)\.dart$|localizations(_\w+)?\.dart$|generated[/\\](l10n|intl)"
        );
        let paths = packages.iter().flat_map(|it| tree.under(&it.1));
        let paths = paths.filter(|it| {
            has_extension(it, &["dart"]) && !generated.is_match(&it.to_string_lossy())
        });
        Self::read(tree, paths.collect(), Linking::Pub(packages.clone()))
    }

    fn read(tree: &Tree, paths: Vec<&Path>, linking: Linking) -> Self {
        let parsed = |path: &Path| {
            let source = tree.source(path).filter(|it| !is_logic(it))?;
            Some((path.to_owned(), parse(source)?.into()))
        };
        let files = paths.into_par_iter().filter_map(parsed).collect();
        let mut program =
            Self { files, linking, declaring: FxHashMap::default(), heirs: FxHashMap::default() };
        for file in program.files.values() {
            if let Some(fault) = file.fault {
                let place = file.at(fault).place();
                tree.warn(format!(
                    "{place} does not parse; text near it may not have been checked"
                ));
            }
            if matches!(program.linking, Linking::Metro { .. }) {
                continue;
            }
            for name in file.declarations.by_name.keys().filter(|it| !file.private.contains(*it)) {
                program.declaring.entry(name.clone()).or_default().push(file.clone());
            }
            for (kind, heir) in &file.heirs {
                program.heirs.entry(kind.clone()).or_default().push((heir.clone(), file.clone()));
            }
        }
        program
    }

    pub(super) fn imports_packages(&self) -> bool {
        matches!(self.linking, Linking::Packages)
    }

    /// `None` for a package, or a file that is not source code.
    pub(super) fn resolve(&self, importer: &str, written: &str) -> Option<&File> {
        self.linking.resolve(Path::new(importer), written, |path| Some(&**self.files.get(path)?))
    }

    pub(super) fn heirs_of(&self, kind: &str) -> &[(String, Arc<File>)] {
        self.heirs.get(kind).map_or(&[], Vec::as_slice)
    }

    pub(super) fn declaring(&self, name: &str) -> impl Iterator<Item = &File> + use<'_> {
        self.declaring.get(name).into_iter().flatten().map(|it| &**it)
    }

    /// Dart's files that `file` sees: its library, that one's parts and imports, and what they export.
    pub(super) fn seen_by(&self, file: &File) -> Vec<&File> {
        let own = self.files.get(Path::new(&file.source.name)).map(|it| &**it);
        let library = self.resolve(&file.source.name, &file.package).or(own);
        let opened = library.into_iter().flat_map(|library| {
            library.opened.iter().filter_map(|it| self.resolve(&library.source.name, it))
        });
        let mut seen: Vec<&File> = library.into_iter().chain(opened).collect();
        let mut names: IndexSet<&str> = seen.iter().map(|it| &*it.source.name).collect();
        let mut next = 0;
        while let Some(&file) = seen.get(next) {
            let exported =
                file.reexported.iter().filter_map(|it| self.resolve(&file.source.name, it));
            seen.extend(exported.filter(|it| names.insert(&it.source.name)));
            next += 1;
        }
        seen
    }
}
