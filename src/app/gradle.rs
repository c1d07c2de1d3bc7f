//! The facts of a Gradle build: levels, versions, locales and fonts.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use regex::Regex;

use super::facts::{Facts, Known};
use super::modules::{Module, Modules};
use super::res::Qualifiers;
use super::script::{Scope, read_script, without_blocks};
use super::tree::{BUILD_SCRIPTS, Tree, folder_of, joined};
use crate::android::Stack;
use crate::android::config::LAST_LEVEL;
use crate::input::has_font_extension;
use crate::support::paths::{has_extension, spelled};
use crate::support::pattern::pattern;
use crate::text::standard_tag;

const LIBRARIES: [(&str, &str); 4] = [
    ("material3", "androidx.compose.material3:material3"),
    ("material3", "org.jetbrains.compose.material3:material3"),
    ("material", "com.google.android.material:material"),
    ("appcompat", "androidx.appcompat:appcompat"),
];
/// The first that a project has gives its version of Compose.
const COMPOSE: [(&str, &str); 4] = [
    ("compose", "androidx.compose.foundation:foundation"),
    ("compose", "androidx.compose.ui:ui"),
    ("compose-bom", "androidx.compose:compose-bom"),
    ("compose-multiplatform", "org.jetbrains.compose"),
];

pub(super) fn describe(tree: &Tree, modules: &Modules, facts: &mut Facts) {
    let scopes: Vec<Scope> = modules.applications().map(|module| scope_of(tree, module)).collect();
    let applications = modules.applications().filter(|it| it.is_application);
    facts.modules = applications.map(|it| spelled(&it.folder)).collect();
    let lowest =
        |before| scopes.iter().filter_map(|scope| level(scope, before)).min_by_key(|it| it.value);
    let min_sdk = lowest(pattern!(
        r"(?:^|[^\w.]|Config\.)minSdk(?:Version)?\b(?:\s*\{[^}]*?release)?[ \t]*[=(]?"
    ));
    let target_sdk = lowest(pattern!(
        r"(?:^|[^\w.]|Config\.)targetSdk(?:Version)?\b(?:\s*\{[^}]*?release)?[ \t]*[=(]?"
    ));
    facts.min_sdk = facts.min_sdk.take().or(min_sdk);
    facts.target_sdk = facts.target_sdk.take().or(target_sdk);

    let shipped: BTreeSet<&Path> =
        modules.folders(tree).iter().flat_map(|it| tree.under(it)).collect();
    let files = || shipped.iter().copied();
    facts.fonts.extend(files().filter(|path| is_shipped_font(path)).map(Path::to_owned));
    let version = |artifact| scopes.iter().find_map(|scope| scope.version_of(artifact));
    if !facts.stacks.is_empty() {
        // Flutter and React Native keep their translations elsewhere, and draw little of their own.
        return;
    }
    LIBRARIES.iter().for_each(|(name, artifact)| facts.add_version(name, version(artifact)));
    if files().any(|path| has_extension(path, &["kt"]) && tree.code(path).contains("@Composable")) {
        facts.stacks.insert(Stack::Compose);
        for (name, artifact) in COMPOSE {
            facts.add_version(name, version(artifact));
            facts.add_version("compose", version(artifact));
        }
    }
    let translated = translated_locales(tree, files());
    match scopes
        .iter()
        .map(|it| locale_filter(tree, it))
        .collect::<Option<Vec<_>>>()
        .filter(|it| !it.is_empty())
    {
        Some(filters) => {
            let is_kept = |tag: &String| {
                filters
                    .iter()
                    .flat_map(|it| &it.value)
                    .any(|kept| kept == tag || kept.split('-').next() == Some(tag))
            };
            let origin = filters.first().map(|it| it.origin.clone()).unwrap_or_default();
            facts.add_locales(
                translated.into_iter().filter(|tag| tag == "en" || is_kept(tag)),
                &origin,
            );
        }
        None => facts.add_locales(translated, "its values folders"),
    }
}

fn is_shipped_font(path: &Path) -> bool {
    let folder = folder_of(path).file_name().unwrap_or_default().to_string_lossy();
    let is_resource = folder.split('-').next() == Some("font");
    has_font_extension(path)
        && (is_resource
            || path.iter().any(|part| part == "assets" || part == "raw" || part == "files"))
}

/// The default strings are taken to be English.
fn translated_locales<'a>(tree: &Tree, files: impl Iterator<Item = &'a Path>) -> Vec<String> {
    let mut tags = Vec::new();
    for path in files.filter(|path| has_extension(path, &["xml"])) {
        let Some(("values", qualifiers)) = Qualifiers::of_file(path) else { continue };
        let tag = qualifiers.locale.unwrap_or("en".into());
        let has_strings = || {
            tree.source(path)
                .is_some_and(|it| ["<string", "<plurals"].iter().any(|tag| it.text.contains(tag)))
        };
        if !tags.contains(&tag) && (path.ends_with("strings.xml") || has_strings()) {
            tags.push(tag);
        }
    }
    tags
}

fn scope_of(tree: &Tree, module: &Module) -> Scope {
    let root = tree.gradle_root(&module.folder);
    let above = module.folder.ancestors().skip(1).take_while(|it| it.starts_with(root));
    let project: Vec<PathBuf> =
        above.flat_map(|folder| BUILD_SCRIPTS.map(|name| folder.join(name))).collect();
    let mut scope = Scope::default();
    for script in module
        .script
        .clone()
        .into_iter()
        .chain(project.iter().filter_map(|it| read_script(tree, it)))
    {
        let applied =
            pattern!(r#"\bapply\s*\(?\s*from\s*[:=]\s*[\w.(]*["'](?:\$\{?[\w.]+\}?/)?([^"']+)"#)
                .captures_iter(&script.text);
        let names: Vec<String> =
            applied.filter_map(|it| Some(it.get(1)?.as_str().to_owned())).collect();
        scope.scripts.push(script);
        let paths = names.iter().filter_map(|name| {
            [&module.folder, root].map(|it| joined(it, name)).into_iter().find(|it| tree.has(it))
        });
        scope.scripts.extend(paths.filter_map(|path| read_script(tree, &path)));
    }
    let properties =
        [&module.folder, root].map(|folder| tree.source(&folder.join("gradle.properties")));
    scope.scripts.extend(properties.into_iter().flatten());
    let logic = ["buildSrc", "build-logic", "gradle/build-logic"]
        .into_iter()
        .flat_map(|name| tree.under(&root.join(name)));
    let logic = logic.filter(|path| has_extension(path, &["kt", "kts", "gradle", "groovy"]));
    scope.scripts.extend(logic.filter_map(|path| read_script(tree, path)));
    let catalogs = tree
        .under(&root.join("gradle"))
        .filter(|it| it.to_string_lossy().ends_with(".versions.toml"));
    let parsed = |path| {
        tree.source(path).and_then(|it| Some((it.name.clone(), tree.or_warn(it.parse_toml())?)))
    };
    scope.catalogs = catalogs.filter_map(parsed).collect();
    scope
}

/// The first script that sets it decides. Flavours can differ, and then the lowest counts.
fn level(scope: &Scope, before: &Regex) -> Option<Known<u8>> {
    let script = scope.scripts.iter().find(|script| before.is_match(&script.text))?;
    let levels = scope.values_after(script, before).into_iter();
    let levels = levels.filter_map(|it| Some(Known::new(it.value.parse().ok()?, it.origin)));
    levels.filter(|it| (1..=LAST_LEVEL).contains(&it.value)).min_by_key(|it| it.value)
}

/// The locales that a build keeps, where it names them. A list with several values counts with all.
fn locale_filter(tree: &Tree, scope: &Scope) -> Option<Known<Vec<String>>> {
    let filter = pattern!(
        r"\b(?:resourceConfigurations|resConfigs?|localeFilters)\b(?:\.add(?:All)?)?\s*\+?=?\s*"
    );
    let list = pattern!(r#"^[\s(\[]*(?:\w+Of\s*\()?((?:\s*["'][\w+-]+["']\s*,?)+)"#);
    let listed = |text: &str| -> Vec<String> {
        let items = list.captures(text).and_then(|it| it.get(1)).map_or("", |it| it.as_str());
        let names = items.split(['"', '\'', ',']).map(str::trim);
        names
            .filter(|name| Qualifiers::parse(name).locale.is_some() || name.contains('-'))
            .map(standard_tag)
            .collect()
    };
    // A flavour can add to a filter, but one that has it alone says nothing of the others.
    let variants = pattern!(r"\b(productFlavors|buildTypes)\s*\{");
    let script =
        scope.scripts.iter().find(|it| filter.is_match(&without_blocks(&it.text, variants)))?;
    let mut is_whole = true;
    let mut tags = Vec::new();
    for rest in filter.find_iter(&script.text).filter_map(|it| script.text.get(it.end()..)) {
        tags.extend(listed(rest));
        is_whole &= !pattern!(r"^(\w*[(\[][^)\]]*[)\]]|[\w.]+)[ \t]*\+").is_match(rest);
        if let Some(name) = pattern!(r"^\(?(?:\w+\.)*(\w+)").captures(rest).and_then(|it| it.get(1))
        {
            let values = scope.assignments(name.as_str());
            tags.extend(
                values
                    .flat_map(|at| listed(at.source.text.get(at.span.start..).unwrap_or_default())),
            );
        }
    }
    if !is_whole {
        tree.warn(format!("cannot read the locale filter in {}, so every translation is checked: set `languages` in droidlint.toml", script.name));
    }
    (is_whole && !tags.is_empty()).then(|| Known::new(tags, &script.name))
}
