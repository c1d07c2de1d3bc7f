//! Which file an import means, in JavaScript and in Dart.

use std::path::{Path, PathBuf};

use serde_json::Value;

use crate::app::script::without_comments;
use crate::app::tree::{Tree, folder_of, joined};
use crate::support::pattern::pattern;

/// In the order in which Metro tries them.
const ENDINGS: [&str; 12] = [
    ".android.tsx",
    ".android.ts",
    ".android.js",
    ".android.jsx",
    ".native.tsx",
    ".native.ts",
    ".native.js",
    ".tsx",
    ".ts",
    ".js",
    ".jsx",
    "",
];

pub(super) enum Linking {
    Metro {
        /// The start of an import, and the start of the path that it stands for.
        aliases: Vec<(String, String)>,
        base: PathBuf,
    },
    /// Each package's name and its `lib` folder.
    Pub(Vec<(String, PathBuf)>),
    /// Kotlin's imports name packages, not files.
    Packages,
}

impl Linking {
    pub fn metro(tree: &Tree, folder: &Path) -> Self {
        let names = ["tsconfig.json", "jsconfig.json"];
        let settings = names.iter().find_map(|name| tree.source(&folder.join(name))).map(|it| {
            pattern!(r",(\s*[\]}])").replace_all(&without_comments(&it).text, "$1").into_owned()
        });
        let settings: Value =
            settings.and_then(|it| serde_json::from_str(&it).ok()).unwrap_or_default();
        let listed = settings.pointer("/compilerOptions/paths").and_then(Value::as_object);
        let aliases = listed.into_iter().flatten().flat_map(|(alias, targets)| {
            let targets = targets.as_array().into_iter().flatten();
            targets.filter_map(move |it| Some((alias.clone(), it.as_str()?.into())))
        });
        let base = settings.pointer("/compilerOptions/baseUrl").and_then(Value::as_str);
        Self::Metro { aliases: aliases.collect(), base: joined(folder, base.unwrap_or(".")) }
    }

    /// What `find` gives for the first path that `written` can mean.
    pub fn resolve<T>(
        &self,
        importer: &Path,
        written: &str,
        find: impl Fn(&Path) -> Option<T>,
    ) -> Option<T> {
        match (self, written.strip_prefix("package:").and_then(|it| it.split_once('/'))) {
            (Self::Packages, _) => None,
            (Self::Pub(_), None) => find(&joined(folder_of(importer), written)),
            (Self::Pub(packages), Some((name, path))) => {
                find(&joined(&packages.iter().find(|it| it.0 == name)?.1, path))
            }
            (Self::Metro { aliases, base }, _) => {
                let aliased =
                    aliases.iter().filter_map(|(alias, target)| match alias.strip_suffix('*') {
                        Some(start) => Some(target.replace('*', written.strip_prefix(start)?)),
                        None => (alias == written).then(|| target.clone()),
                    });
                let folder = if written.starts_with('.') { folder_of(importer) } else { base };
                let mut paths = aliased
                    .chain([written.into()])
                    .flat_map(|it| [format!("{it}/index"), it].into_iter().rev());
                paths.find_map(|path| {
                    ENDINGS.iter().find_map(|end| find(&joined(folder, &format!("{path}{end}"))))
                })
            }
        }
    }
}

/// Whether Metro bundles another file in its place for Android.
pub(super) fn is_replaced(tree: &Tree, path: &Path) -> bool {
    let mut own =
        ENDINGS.iter().filter(|it| it.starts_with(".android") || it.starts_with(".native"));
    let stem = path.with_extension("");
    own.any(|end| tree.has(Path::new(&format!("{}{end}", stem.display()))))
}
