//! The facts of a Flutter project.

use std::path::{Path, PathBuf};

use yaml_rust2::{Yaml, YamlLoader};

use super::fonts::GOOGLE;
use crate::android::Stack;
use crate::app::facts::{Facts, Known};
use crate::app::tree::{Tree, folder_of, joined};
use crate::support::error::Error;
use crate::support::limits;
use crate::support::paths::{has_extension, spelled};
use crate::support::pattern::pattern;
use crate::text::locale_of_messages;

fn read_yaml(tree: &Tree, path: &Path) -> Option<Yaml> {
    let source = tree.source(path)?;
    // Each alias is copied out, so that a few lines can stand for gigabytes.
    if pattern!(r"[\s\[,]\*\w").find_iter(&source.text).count() > limits::YAML_ALIASES {
        tree.warn(format!("{} is over the limit of {} aliases", source.name, limits::YAML_ALIASES));
        return None;
    }
    let documents = YamlLoader::load_from_str(&source.text).map_err(|error| {
        let at = source
            .text
            .char_indices()
            .nth(error.marker().index())
            .map_or(source.text.len(), |it| it.0);
        source.place(Error::new(format!("not valid YAML: {}", error.info())), at..at)
    });
    tree.or_warn(documents)?.into_iter().next()
}

fn at<'a>(yaml: &'a Yaml, keys: &[&str]) -> Option<&'a Yaml> {
    keys.iter().try_fold(yaml, |yaml, key| yaml.as_hash()?.get(&Yaml::String((*key).into())))
}

fn items<'a>(yaml: &'a Yaml, keys: &[&str]) -> &'a [Yaml] {
    at(yaml, keys).and_then(Yaml::as_vec).map_or(&[], Vec::as_slice)
}

pub(in crate::app) struct Project<'t> {
    /// The names and `lib` folders of the app and of the packages that it has beside it.
    pub(super) packages: Vec<(String, PathBuf)>,
    pub(super) fonts: Vec<Font>,
    pub(super) messages: Vec<&'t Path>,
}

pub(super) struct Font {
    pub family: String,
    pub path: PathBuf,
    /// Its weight, and whether it is italic.
    pub declared: (u16, bool),
}

pub(in crate::app) fn describe<'t>(tree: &'t Tree, facts: &mut Facts) -> Option<Project<'t>> {
    let pubspecs = tree.named(&["pubspec.yaml"]);
    let is_app = |path: &&&Path| tree.under(&folder_of(path).join("android/app")).next().is_some();
    let &path = pubspecs
        .iter()
        .find(is_app)
        .or(pubspecs.first().filter(|it| folder_of(it) == tree.folder))?;
    let (folder, pubspec) = (folder_of(path), read_yaml(tree, path).unwrap_or(Yaml::Null));
    facts.stacks.insert(Stack::Flutter);

    let pinned = folder.ancestors().find_map(|it| tree.source(&it.join("flutter-version.txt")));
    facts.add_version("flutter", pinned.map(|it| Known::new(it.text.trim().to_owned(), &it.name)));
    let bound = at(&pubspec, &["environment", "flutter"]).and_then(Yaml::as_str);
    facts.add_version("flutter", bound.map(|it| Known::new(it.to_owned(), spelled(path))));

    let mut project = Project { packages: Vec::new(), fonts: Vec::new(), messages: Vec::new() };
    let mut pending = vec![(folder.to_owned(), pubspec)];
    while let Some((own, pubspec)) = pending.pop() {
        let name = at(&pubspec, &["name"]).and_then(Yaml::as_str).unwrap_or_default();
        if project.packages.iter().any(|it| it.1 == own.join("lib")) {
            continue;
        }
        project.packages.push((name.into(), own.join("lib")));
        let prefix = if own == folder { String::new() } else { format!("packages/{name}/") };
        project.fonts.extend(fonts(tree, &own, &pubspec, &prefix));
        for (folder, files) in messages(tree, &own, &pubspec) {
            facts.add_locales(
                files.iter().copied().filter_map(locale_of_messages),
                &spelled(&folder),
            );
            project.messages.extend(files);
        }
        pending.extend(dependencies(tree, &own, &pubspec, &pubspecs));
    }
    facts.fonts.extend(project.fonts.iter().map(|it| it.path.clone()));
    Some(project)
}

/// Those with a path, and those of a workspace, whose folders are named after them.
fn dependencies(tree: &Tree, folder: &Path, pubspec: &Yaml, all: &[&Path]) -> Vec<(PathBuf, Yaml)> {
    let listed = at(pubspec, &["dependencies"]).and_then(Yaml::as_hash).into_iter().flatten();
    let read = |(name, source): (&Yaml, &Yaml)| {
        let beside =
            || {
                Some(
                    folder_of(all.iter().find(|it| {
                        name.as_str().is_some_and(|name| folder_of(it).ends_with(name))
                    })?)
                    .to_owned(),
                )
            };
        let own = at(source, &["path"])
            .and_then(Yaml::as_str)
            .map(|it| joined(folder, it))
            .or_else(beside)?;
        let pubspec = read_yaml(tree, &own.join("pubspec.yaml"))?;
        Some((own, pubspec))
    };
    listed.filter_map(read).collect()
}

fn assets(pubspec: &Yaml) -> impl Iterator<Item = &str> {
    items(pubspec, &["flutter", "assets"]).iter().filter_map(Yaml::as_str)
}

fn fonts(tree: &Tree, folder: &Path, pubspec: &Yaml, prefix: &str) -> Vec<Font> {
    let mut all = Vec::new();
    for family in items(pubspec, &["flutter", "fonts"]) {
        let name = at(family, &["family"]).and_then(Yaml::as_str).unwrap_or_default();
        for font in items(family, &["fonts"]) {
            let Some(asset) = at(font, &["asset"]).and_then(Yaml::as_str) else { continue };
            let path = joined(folder, asset);
            if !tree.has(&path) {
                let pubspec = spelled(&folder.join("pubspec.yaml"));
                tree.warn(format!("{pubspec} names the font {asset}, which is not in the project and was not checked"));
                continue;
            }
            let weight =
                at(font, &["weight"]).and_then(Yaml::as_i64).and_then(|it| it.try_into().ok());
            let is_italic = at(font, &["style"]).and_then(Yaml::as_str) == Some("italic");
            all.push(Font {
                family: format!("{prefix}{name}"),
                path,
                declared: (weight.unwrap_or(400), is_italic),
            });
        }
    }
    // google_fonts fetches no font that is among the assets under its own name for it.
    let bundled =
        assets(pubspec).filter(|_| at(pubspec, &["dependencies", "google_fonts"]).is_some());
    for path in bundled
        .flat_map(|it| tree.under(&joined(folder, it)))
        .filter(|it| has_extension(it, &["ttf", "otf"]))
    {
        let stem = path.file_stem().unwrap_or_default().to_string_lossy().to_lowercase();
        let family = format!("{GOOGLE}{}", stem.split('-').next().unwrap_or_default());
        all.push(Font { family, path: path.into(), declared: (400, false) });
    }
    all
}

/// The folders of ARB files and of JSON translations, each with its files.
fn messages<'t>(tree: &'t Tree, folder: &Path, pubspec: &Yaml) -> Vec<(PathBuf, Vec<&'t Path>)> {
    let settings = read_yaml(tree, &folder.join("l10n.yaml")).unwrap_or(Yaml::Null);
    let arb = joined(folder, at(&settings, &["arb-dir"]).and_then(Yaml::as_str).unwrap_or("lib"));
    let assets = assets(pubspec)
        .filter(|it| pattern!(r"(?i)translation|locale|i18n|l10n|lang").is_match(it));
    let files = |(folder, extension): (PathBuf, _)| {
        let files = tree.under(&folder).filter(|it| has_extension(it, &[extension])).collect();
        (folder, files)
    };
    [(arb, "arb")]
        .into_iter()
        .chain(assets.map(|it| (joined(folder, it), "json")))
        .map(files)
        .collect()
}
