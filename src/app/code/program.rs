//! A project's source files, and which of them declares a name.

use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use indexmap::{IndexMap, IndexSet};
use rayon::prelude::*;
use regex::Regex;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::file::File;
use super::linking::{Linking, is_replaced};
use super::parse::parse;
use crate::app::tree::Tree;
use crate::support::limits;
use crate::support::paths::{has_extension, spelled};
use crate::support::pattern::pattern;
use crate::support::source::Source;

pub(in crate::app) struct Program {
    pub(super) files: IndexMap<String, Arc<File>, FxBuildHasher>,
    /// Those that are parsed only if one of their names is needed.
    deferred: FxHashMap<String, (Arc<Source>, OnceLock<Option<File>>)>,
    /// The names of all extensions, which few members are.
    pub(super) extensions: FxHashSet<String>,
    linking: Linking,
    /// The files that declare each name. JavaScript needs none, because it imports by name.
    declaring: FxHashMap<String, Vec<Arc<File>>>,
    /// By the name of a type, the classes that extend it.
    heirs: FxHashMap<String, Vec<(String, Arc<File>)>>,
}

/// Much of an app's code is view models, repositories and requests, which hold no styles.
fn is_logic(source: &Source) -> bool {
    let has = |pattern: &Regex| pattern.is_match(&source.text);
    match source.name.rsplit('.').next() {
        Some("kt")
            if !has(pattern!(
                r"@Composable|compose\.(ui\.(text|unit|Modifier)|material|runtime)"
            )) =>
        {
            has(pattern!(r"suspend fun|@Inject|@Module|@Serializable|kotlinx\.coroutines"))
                || source.text.len() > limits::HELPER_BYTES
                    && !has(pattern!(r"const val|typealias|enum class|sealed |compose|\.string\."))
        }
        Some("ts") => has(pattern!("async |class |rxjs")) && !has(pattern!("fontSize")),
        _ => false,
    }
}

/// Freeing the trees takes a tenth as long as parsing them, and nothing need wait for it.
impl Drop for Program {
    fn drop(&mut self) {
        use std::mem::take;
        let all = (take(&mut self.files), take(&mut self.declaring), take(&mut self.heirs));
        rayon::spawn(move || drop(all));
    }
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
        let read = |path| {
            let source = tree.source(path)?;
            let file = (!is_logic(&source)).then(|| parse(source.clone())).flatten();
            Some((source, file))
        };
        let mut program = Self {
            files: IndexMap::default(),
            deferred: FxHashMap::default(),
            extensions: FxHashSet::default(),
            linking,
            declaring: FxHashMap::default(),
            heirs: FxHashMap::default(),
        };
        for (source, file) in paths.into_par_iter().filter_map(read).collect::<Vec<_>>() {
            match file {
                Some(file) => _ = program.files.insert(source.name.clone(), file.into()),
                None => _ = program.deferred.insert(source.name.clone(), (source, OnceLock::new())),
            }
        }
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
            program.extensions.extend(file.extensions.iter().chain(file.aliases.keys()).cloned());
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
        self.linking.resolve(Path::new(importer), written, |path| {
            let name = spelled(path);
            self.files.get(&name).map(|it| &**it).or_else(|| {
                let (source, file) = self.deferred.get(&name)?;
                file.get_or_init(|| parse(source.clone())).as_ref()
            })
        })
    }

    pub(super) fn heirs_of(&self, kind: &str) -> &[(String, Arc<File>)] {
        self.heirs.get(kind).map_or(&[], Vec::as_slice)
    }

    pub(super) fn declaring(&self, name: &str) -> impl Iterator<Item = &File> + use<'_> {
        self.declaring.get(name).into_iter().flatten().map(|it| &**it)
    }

    /// Dart's files that `file` sees: its library, that one's parts and imports, and what they export.
    pub(super) fn seen_by(&self, file: &File) -> Vec<&File> {
        let own = self.files.get(&file.source.name).map(|it| &**it);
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
