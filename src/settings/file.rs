//! Reads a droidlint.toml, and checks every name in it at its place.

use std::path::{Path, PathBuf};

use indexmap::IndexMap;
use serde::Deserialize;

use super::globs::Globs;
use super::layer::Layer;
use super::loader::{Loader, check_level};
use super::project::Project;
use crate::android::{Catalog, Config, Key, Stack};
use crate::font::Region;
use crate::rules::Severity;
use crate::support::error::{Error, Result};
use crate::support::source::Source;
use crate::support::spanned::Spanned;
use crate::support::words;
use crate::text::{Language, OwnText};

pub(crate) const FILE_NAME: &str = "droidlint.toml";

#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(untagged, expecting = "expected a string or a list of strings")]
enum Strings {
    One(String),
    Many(Vec<String>),
}

type Listed = Option<Spanned<Strings>>;

/// The top of the file, or one of its `[[overrides]]`.
#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub(crate) struct Table {
    /// The rules to run: ids, their first words, or `ALL`.
    select: Listed,
    /// Rules to leave out.
    ignore: Listed,
    /// Files and folders to leave out.
    exclude: Listed,
    /// The tags of the languages to check.
    languages: Listed,
    /// Strings of your own.
    text: Listed,
    /// Files of them, one a line.
    text_file: Listed,
    /// An app's string resources.
    strings: Listed,
    /// Single configs, such as `textview:api=28`.
    on: Listed,
    /// Built-in matrices or matrix files.
    matrix: Listed,
    /// The oldest API level to check.
    min_sdk: Option<Spanned<i64>>,
    /// The folder of an app to read.
    app: Option<Spanned<String>>,
    /// The app's targetSdk.
    target_sdk: Option<Spanned<i64>>,
    /// Of `compose` and `react-native`.
    #[serde(default)]
    versions: IndexMap<Spanned<String>, Spanned<String>>,
    /// Those at which an app's sites are checked.
    font_scales: Option<Spanned<Vec<f32>>>,
    /// Fallback fonts, in order.
    fallback: Listed,
    /// A folder of Android's own fonts.
    system_fonts: Option<Spanned<String>>,
    /// The part of variable fonts that you ship, such as `wght=400..700`.
    location: Listed,
    /// Folders of your own rules.
    rules: Listed,
    /// The least severity that gives exit status 1.
    fail_on: Option<Severity>,
    /// By rule id.
    #[serde(default)]
    severity: IndexMap<Spanned<String>, Severity>,
    /// Other settings for some paths.
    #[serde(default)]
    overrides: Vec<Spanned<Table>>,
    /// In an override: the patterns that it is for.
    paths: Listed,
    /// For the people who read the file.
    reason: Option<Spanned<String>>,
}

#[derive(Default)]
pub(crate) struct SettingsFile {
    pub layer: Layer,
    pub exclude: Globs,
    pub overrides: Vec<(Globs, Layer)>,
}

impl SettingsFile {
    /// `flag_rules` are the `--rules` folders, whose ids the file may use too.
    pub fn read(path: &Path, flag_rules: &[PathBuf], loader: &mut Loader) -> Result<Self> {
        let source = Source::read(path)?;
        let top: Table = source.parse_toml()?;
        let reader = Reader { source: &source, folder: path.parent().unwrap_or(Path::new("")) };
        if let Some(span) =
            top.paths.as_ref().map(Spanned::span).or(top.reason.as_ref().map(Spanned::span))
        {
            return Err(source
                .place(Error::new("`paths` and `reason` belong in an [[overrides]] table"), span));
        }
        let layer = reader.layer(&top, flag_rules, loader)?;
        let rules = [&layer.rules, flag_rules].concat();
        let overrides = top.overrides.iter().map(|table| match table.get_ref() {
            Table { paths: None, .. } => Err(source.place(
                Error::new("an override needs `paths`").help("add paths = [\"fonts/legacy/**\"]"),
                table.span(),
            )),
            inner if inner.exclude.is_some() || inner.app.is_some() || !inner.overrides.is_empty() => Err(source.place(
                Error::new(
                    "`app`, `exclude` and `overrides` belong at the top of the file, before any table",
                ),
                table.span(),
            )),
            inner => Ok((reader.globs(&inner.paths)?, reader.layer(inner, &rules, loader)?)),
        });
        Ok(Self {
            overrides: overrides.collect::<Result<_>>()?,
            exclude: reader.globs(&top.exclude)?,
            layer,
        })
    }
}

struct Reader<'a> {
    source: &'a Source,
    folder: &'a Path,
}

impl Reader<'_> {
    /// Converts each string of a key, placing a failure at that string.
    fn each<T>(
        &self,
        listed: &Listed,
        mut convert: impl FnMut(&str) -> Result<T>,
    ) -> Result<Option<Vec<T>>> {
        let Some(listed) = listed else { return Ok(None) };
        let values = match listed.get_ref() {
            Strings::One(one) => std::slice::from_ref(one),
            Strings::Many(many) => many,
        };
        let place = |value: &String, error: Error| {
            let (span, raw) =
                (listed.span(), self.source.text.get(listed.span()).unwrap_or_default());
            let found =
                raw.find(&format!("\"{value}\"")).or_else(|| raw.find(&format!("'{value}'")));
            self.source.place(
                error,
                found.map_or(span.clone(), |at| span.start + at..span.start + at + value.len() + 2),
            )
        };
        values
            .iter()
            .map(|value| convert(value).map_err(|error| place(value, error)))
            .collect::<Result<_>>()
            .map(Some)
    }

    fn checked<T>(
        &self,
        listed: &Listed,
        mut check: impl FnMut(&str) -> Result<T>,
    ) -> Result<Option<Vec<String>>> {
        self.each(listed, |value| check(value).map(|_| value.to_owned()))
    }

    fn path(&self, written: &str) -> PathBuf {
        self.folder.join(written.replace('\\', "/"))
    }

    fn paths(&self, listed: &Listed) -> Result<Option<Vec<PathBuf>>> {
        self.each(listed, |written| {
            let path = self.path(written);
            path.metadata().map_err(|error| {
                Error::io("read", &path, &error).help("paths are relative to the settings file")
            })?;
            Ok(path)
        })
    }

    fn one_path(&self, written: &Option<Spanned<String>>) -> Result<Option<PathBuf>> {
        let listed =
            written.as_ref().map(|it| Spanned::new(it.span(), Strings::One(it.get_ref().clone())));
        Ok(self.paths(&listed)?.and_then(|mut one| one.pop()))
    }

    fn project(&self, table: &Table) -> Result<Project> {
        let level = |name, given: &Option<Spanned<i64>>| {
            let checked = |it: &Spanned<i64>| {
                check_level(name, *it.get_ref())
                    .map_err(|error| self.source.place(error, it.span()))
            };
            given.as_ref().map(checked).transpose()
        };
        let version = |(name, version): (&Spanned<String>, &Spanned<String>)| {
            let stacks = [Stack::Compose, Stack::ReactNative];
            let stack =
                stacks.into_iter().find(|it| it.name() == name.get_ref()).ok_or_else(|| {
                    let help = words::suggestion(name.get_ref(), stacks.map(Stack::name));
                    self.source
                        .place(Error::new(format!("unknown key `{name}`")).help(help), name.span())
                })?;
            Key::Version
                .parse_value(version.get_ref(), stack)
                .map_err(|error| self.source.place(error, version.span()))?;
            Ok((name.get_ref().clone(), version.get_ref().clone()))
        };
        let scales = |given: &Spanned<Vec<f32>>| match given.get_ref() {
            scales
                if (1..=8).contains(&scales.len())
                    && scales.iter().all(|it| (0.5..=4.0).contains(it)) =>
            {
                Ok(scales.iter().map(|it| (it * 100.0).round() as u16).collect())
            }
            _ => Err(self.source.place(
                Error::new("`font-scales` takes 1 to 8 numbers from 0.5 to 4"),
                given.span(),
            )),
        };
        Ok(Project {
            folder: self.one_path(&table.app)?,
            min_sdk: level("min-sdk", &table.min_sdk)?,
            target_sdk: level("target-sdk", &table.target_sdk)?,
            versions: table.versions.iter().map(version).collect::<Result<_>>()?,
            font_scales: table.font_scales.as_ref().map(scales).transpose()?,
            ..Project::default()
        })
    }

    fn globs(&self, listed: &Listed) -> Result<Globs> {
        Globs::new(self.folder, &self.checked(listed, Globs::check)?.unwrap_or_default())
    }

    fn layer(&self, table: &Table, other_rules: &[PathBuf], loader: &mut Loader) -> Result<Layer> {
        let rule_folders = self.paths(&table.rules)?.unwrap_or_default();
        let rules = loader.rules(&[&rule_folders, other_rules].concat())?;
        let severity = table.severity.iter().map(|(id, &severity)| {
            rules
                .get(id.get_ref())
                .map(|_| (id.get_ref().clone(), severity))
                .map_err(|error| self.source.place(error, id.span()))
        });
        let matrix = self.each(&table.matrix, |name| {
            let name = if Catalog::is_matrix_name(name) {
                name.to_owned()
            } else {
                self.path(name).to_string_lossy().into_owned()
            };
            loader.matrices(std::slice::from_ref(&name)).map(|_| name)
        })?;
        let catalog = table
            .on
            .as_ref()
            .map(|_| loader.matrices(matrix.as_deref().unwrap_or_default()))
            .transpose()?
            .unwrap_or_default()
            .0;
        Ok(Layer {
            select: self.checked(&table.select, |selector| rules.check_selector(selector))?,
            ignore: self
                .checked(&table.ignore, |selector| rules.check_selector(selector))?
                .unwrap_or_default(),
            severity: severity.collect::<Result<_>>()?,
            rules: rule_folders,
            languages: self.checked(&table.languages, Language::parse)?,
            text: self
                .checked(&table.text, |text| text.lines().try_for_each(OwnText::check_length))?,
            text_files: self.paths(&table.text_file)?,
            strings: self.paths(&table.strings)?,
            on: self.checked(&table.on, |spec| {
                Config::parse(spec, &catalog).map_err(Error::without_place)
            })?,
            matrix,
            project: self.project(table)?,
            fallback: self.paths(&table.fallback)?,
            system_fonts: self.one_path(&table.system_fonts)?,
            location: self.checked(&table.location, Region::parse)?,
            fail_on: table.fail_on,
        })
    }
}
