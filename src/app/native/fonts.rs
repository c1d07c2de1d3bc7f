//! Which file a `fontFamily` means, as ReactFontManager decides it.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use crate::app::code::Value;
use crate::app::res::{ChosenFont, Resolver};
use crate::app::site::Skip;
use crate::app::tree::Tree;
use crate::support::paths::has_extension;
use crate::support::pattern::pattern;

pub(super) struct Fonts<'a> {
    files: &'a BTreeSet<PathBuf>,
    resolver: &'a Resolver<'a>,
    /// The names that Expo's loaders give to files.
    loaded: BTreeMap<String, &'a Path>,
    /// The names that the Android project gives to font resources.
    registered: BTreeMap<String, String>,
}

impl<'a> Fonts<'a> {
    /// `loads` are the arguments of Expo's loaders.
    pub fn new(
        tree: &Tree,
        android: &Path,
        files: &'a BTreeSet<PathBuf>,
        resolver: &'a Resolver<'a>,
        loads: &[Value],
    ) -> Self {
        let objects =
            loads.iter().filter_map(|it| if let Value::Object(it) = it { Some(it) } else { None });
        let file = |required: &str| {
            files.iter().find(|it| it.file_name() == Path::new(required).file_name())
        };
        let loaded = objects.flat_map(|it| &it.fields).filter_map(|(name, (required, _))| {
            Some((name.to_string(), &**file(&required.as_key()?)?))
        });
        let mut registered = BTreeMap::new();
        for code in tree
            .under(android)
            .filter(|it| has_extension(it, &["kt", "java"]))
            .map(|it| tree.code(it))
        {
            let calls = pattern!(r#"addCustomFont\(\s*\w+\s*,\s*"([^"]+)"\s*,\s*R\.font\.(\w+)"#)
                .captures_iter(&code);
            registered.extend(
                calls
                    .map(|it| it.extract().1)
                    .map(|[name, font]| (name.to_owned(), format!("@font/{font}"))),
            );
        }
        Self { files, resolver, loaded: loaded.collect(), registered }
    }

    /// An asset's bold and italic are files with a suffix. Without one, Android's own font is used.
    pub fn choose(&self, family: &str, weight: u16, is_italic: bool) -> Result<ChosenFont, Skip> {
        if let Some(resource) = self.registered.get(family) {
            return self.resolver.font(resource, weight, is_italic);
        }
        let named = |stem: &str| {
            self.files
                .iter()
                .find(|it| it.file_stem().is_some_and(|it| it == stem))
                .map(PathBuf::as_path)
        };
        let name = format!(
            "{family}{}{}",
            if weight >= 700 { "_bold" } else { "" },
            if is_italic { "_italic" } else { "" }
        );
        let is_known =
            pattern!(r"(?i)^(system|roboto|sans-serif|serif|monospace|normal|cursive|casual)")
                .is_match(family)
                || named(family).is_some()
                || self.loaded.contains_key(family);
        let path = self.loaded.get(&name).copied().or_else(|| named(&name)).ok_or(if is_known {
            Skip::SystemFont
        } else {
            Skip::UnknownStyle
        })?;
        Ok(ChosenFont { declared_weight: Some(weight), ..ChosenFont::whole(path) })
    }
}
