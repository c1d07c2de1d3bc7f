//! Turns settings into everything that checking a font needs.

use std::path::{Path, PathBuf};

use super::Settings;
use super::linter::Linter;
use crate::android::config::{LAST_LEVEL, NEWEST_API, OLDEST_API, beyond_known};
use crate::android::{Catalog, Config, Matrix};
use crate::font::{Region, needs_glyph};
use crate::input::{open_face, read_system_fonts};
use crate::rules::{Checker, Grading, RuleSet};
use crate::search::{Checklist, TextViews};
use crate::support::error::{Error, Result};
use crate::support::source::Source;
use crate::support::{limits, words};
use crate::text::{Language, OwnText, OwnTexts};

/// Compiles the built-in rules and matrices once for all the settings of a run.
#[derive(Default)]
pub(crate) struct Loader {
    catalog: Option<Catalog>,
    built_in: Option<RuleSet>,
    rule_sets: Vec<(Vec<PathBuf>, RuleSet)>,
}

impl Loader {
    pub fn rules(&mut self, folders: &[PathBuf]) -> Result<RuleSet> {
        if let Some((_, rules)) = self.rule_sets.iter().find(|(known, _)| known == folders) {
            return Ok(rules.clone());
        }
        let built_in = self.built_in.take().map_or_else(RuleSet::built_in, Ok)?;
        let rules = self.built_in.insert(built_in).with_folders(folders)?;
        self.rule_sets.push((folders.to_vec(), rules.clone()));
        Ok(rules)
    }

    /// The configs that `matrices` list, and a catalog with the widgets that they add.
    pub fn matrices(&mut self, matrices: &[String]) -> Result<(Catalog, Vec<Config>)> {
        let built_in = self.catalog.take().map_or_else(Catalog::built_in, Ok)?;
        let mut catalog = self.catalog.insert(built_in).clone();
        let mut configs = Vec::new();
        for name in matrices {
            let path = Path::new(name);
            if Catalog::is_matrix_name(name) {
                configs.extend(catalog.matrix(name).cloned());
            } else if path.exists() || path.extension().is_some() {
                configs.extend(catalog.load(&Source::read(path)?)?);
            } else {
                let name = path.file_name().unwrap_or_default().to_string_lossy();
                return Err(Error::new(format!(
                    "`{name}` is neither a built-in matrix nor a file"
                ))
                .help(words::suggestion(&name, Catalog::matrix_names())));
            }
        }
        Ok((catalog, configs))
    }

    /// The matrix of `settings`, and the default TextView.
    pub fn matrix(&mut self, settings: &Settings) -> Result<(Matrix, Config)> {
        check_level("min-sdk", settings.min_sdk.into())?;
        let default = ["default".to_owned()];
        let is_default = settings.on.is_empty() && settings.matrix.is_empty();
        let (catalog, mut listed) =
            self.matrices(if is_default { &default } else { &settings.matrix })?;
        if is_default {
            listed = listed.into_iter().filter_map(|it| settings.project.narrowed(it)).collect();
        }
        let requested =
            settings.on.iter().map(|spec| Config::parse(spec, &catalog)).collect::<Result<_>>()?;
        let mut matrix = Matrix::new(requested, listed, settings.min_sdk)?;
        if !settings.matrix.iter().all(|name| Catalog::is_matrix_name(name)) {
            let built_in = settings.matrix.iter().flat_map(|name| catalog.matrix(name));
            matrix.mark_all_but(built_in.cloned().collect(), settings.min_sdk)?;
        }
        if matrix.rows.is_empty() {
            return Err(Error::new(format!(
                "no config of the matrix is for API {} or later",
                settings.min_sdk
            ))
            .help("lower --min-sdk"));
        }
        Ok((matrix, Config::parse("textview", &catalog)?))
    }

    pub fn checklist(&mut self, settings: &Settings) -> Result<Checklist> {
        let (mut matrix, text_view) = self.matrix(settings)?;
        matrix.list_by_level();
        let (system, system_notices) = match &settings.system_fonts {
            Some(folder) => read_system_fonts(folder)?,
            None => Default::default(),
        };
        let mut languages = Vec::new();
        for tag in &settings.languages {
            let language = Language::parse(tag)?;
            if !languages.contains(&language) {
                languages.push(language);
            }
        }
        if settings.fallback.len() > limits::FALLBACK_FONTS {
            return Err(Error::new(format!(
                "the fallback fonts are over Android's limit of {}",
                limits::FALLBACK_FONTS
            )));
        }
        let OwnTexts { texts, notices } = own_texts(settings, &languages)?;
        let characters = texts.iter().flat_map(|own| own.text.chars());
        Ok(Checklist {
            notices: matrix
                .notices()
                .into_iter()
                .chain(beyond_known(settings.min_sdk))
                .chain(notices)
                .chain(system_notices)
                .collect(),
            matrix,
            own_characters: characters.filter(|&c| needs_glyph(c)).collect(),
            texts,
            languages,
            shipped: settings.project.locales.iter().filter_map(|it| Language::find(it)).collect(),
            fallbacks: settings
                .fallback
                .iter()
                .map(|path| open_face(path, 0))
                .collect::<Result<_>>()?,
            system,
            region: Region::parse(&settings.location.join(","))?,
            text_views: TextViews::new(
                &text_view,
                settings.min_sdk.clamp(OLDEST_API, NEWEST_API)..=NEWEST_API,
            ),
            text_view,
            is_specific: settings.is_specific(),
            exhaustive: false,
            cache: Default::default(),
        })
    }

    pub fn linter(&mut self, settings: &Settings) -> Result<Linter> {
        let rules = self.rules(&settings.rules)?;
        settings.severity.keys().try_for_each(|id| rules.get(id).map(drop))?;
        let chosen =
            rules.choose(settings.select.as_deref(), &settings.ignore)?.into_iter().map(|rule| {
                let in_app = rule.file.severity_in_app.filter(|_| settings.project.is_read());
                let grading = match settings.severity.get(&*rule.id) {
                    Some(&chosen) => Grading::fixed(chosen),
                    None => Grading::of(&rule, in_app.unwrap_or(rule.file.severity)),
                };
                (rule, grading)
            });
        let mut checklist = self.checklist(settings)?;
        checklist.exhaustive =
            checklist.matrix.typesetters.iter().any(|typesetter| typesetter.follows_glyph_bounds());
        let checker = Checker::new(chosen.collect(), &checklist.matrix);
        checklist.notices.extend(checker.rules().flat_map(|rule| rule.notices()));
        Ok(Linter {
            checklist,
            checker,
            judges_families: true,
            is_folded: false,
            settings: settings.clone(),
        })
    }
}

pub(crate) fn check_level(name: &str, level: i64) -> Result<u8> {
    u8::try_from(level).ok().filter(|level| (1..=LAST_LEVEL).contains(level)).ok_or_else(|| {
        Error::new(format!("{name} {level} is no API level"))
            .help(format!("droidlint models API {OLDEST_API} to {NEWEST_API}"))
    })
}

fn own_texts(settings: &Settings, languages: &[&'static Language]) -> Result<OwnTexts> {
    // With several languages there is no telling which one a string is in.
    let language = if let [only] = languages { Some(*only) } else { None };
    let mut texts = OwnTexts::default();
    let mut add = |text: &str, origin: &str| {
        texts.expecting_some(origin, |texts| {
            texts.add(text, language, None, origin);
            Ok(())
        })
    };
    for text in &settings.text {
        text.lines().try_for_each(OwnText::check_length)?;
        add(text, &format!("--text {text:?}"))?;
    }
    for path in &settings.text_files {
        let source = Source::read(path)?;
        add(&source.text, &source.name)?;
    }
    settings.strings.iter().try_for_each(|path| texts.add_string_resources(path))?;
    Ok(texts)
}
