//! A place in an app that shows text, in terms that are the same for every stack.

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::Arc;

use icu_casemap::CaseMapper;
use icu_locale_core::LanguageIdentifier;
use serde::Serialize;

use super::place::Place;
use crate::android::Key;
use crate::android::config::{Levels, Value};
use crate::support::edges::PerEdge;
use crate::support::pattern::pattern;
use crate::text::Language;

/// Why a site was not checked.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Skip {
    UnknownStyle,
    UnknownClass,
    UnknownHeight,
    DownloadedFont,
    FontLeftOut,
    AutoSized,
    CustomDrawing,
    NoText,
    SystemFont,
    Ignored,
}

impl Skip {
    pub fn in_words(self) -> &'static str {
        match self {
            Self::UnknownStyle => "with a style that cannot be read",
            Self::UnknownClass => "of a class that is not known",
            Self::UnknownHeight => "whose height is decided at run time",
            Self::DownloadedFont => "in a downloaded font",
            Self::FontLeftOut => "in a font that was not checked",
            Self::AutoSized => "with automatic text size",
            Self::CustomDrawing => "in a class that draws or sizes text itself",
            Self::NoText => "with no text that the font draws",
            Self::SystemFont => "in the system font",
            Self::Ignored => "ignored",
        }
    }
}

/// One line of one translation.
#[derive(Debug)]
pub(crate) struct Phrase {
    pub text: String,
    pub language: Option<&'static Language>,
    /// The name of its resource, and where that is.
    pub resource: Option<(String, Place)>,
    /// Whether it is the first line of its string, and whether the last.
    pub is_outer: [bool; 2],
}

impl Phrase {
    /// The first and the last line of `text`, which is in the locale `tag`.
    pub(super) fn lines(
        text: &str,
        tag: &str,
        resource: Option<(String, Place)>,
        is_all_caps: bool,
    ) -> Vec<Arc<Self>> {
        let text = match is_all_caps {
            true => CaseMapper::new()
                .uppercase_to_string(text, &tag.parse().unwrap_or(LanguageIdentifier::UNKNOWN)),
            false => text.into(),
        };
        let lines: Vec<&str> = text.split('\n').map(str::trim).collect();
        let phrase = |(index, line): (usize, &&str)| {
            let is_outer = [index == 0, index + 1 == lines.len()];
            let is_wanted = !line.is_empty() && is_outer.contains(&true);
            is_wanted.then(|| {
                Arc::new(Self {
                    text: (*line).into(),
                    language: Language::find(tag),
                    resource: resource.clone(),
                    is_outer,
                })
            })
        };
        lines.iter().enumerate().filter_map(phrase).collect()
    }
}

/// The rules that a `droidlint-ignore` in some comment names; `all` if it names none.
pub(super) fn ignored_in(comment: &str) -> Vec<String> {
    let directive = pattern!(r"droidlint-ignore(?:\[([^\]]*)\])?").captures(comment);
    let list = directive.map(|it| it.get(1).map_or("all", |it| it.as_str()));
    list.into_iter().flat_map(|it| it.split(',')).map(|it| it.trim().into()).collect()
}

/// An attribute in the app's own files that a finding can be reported at.
#[derive(Clone, Debug)]
pub(crate) struct Anchor {
    pub place: Place,
    /// The name of its style, or else the attribute as it is written. It outlasts moved lines.
    pub name: String,
    /// How advice writes its key, where that is not as the stack usually does.
    pub spelling: Option<Spelling>,
    /// Its number is computed, maybe for other sites too, so a change belongs at the site.
    pub is_computed: bool,
}

impl Anchor {
    pub(super) fn new(place: Place, name: impl Into<String>) -> Self {
        Self { place, name: name.into(), spelling: None, is_computed: false }
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Spelling {
    /// With `{}` for the number.
    pub template: &'static str,
    /// For a height: the dp of it that padding and margins take.
    pub inset: f32,
    pub is_parents: bool,
}

impl Spelling {
    pub(super) fn of(template: &'static str) -> Self {
        Self { template, inset: 0.0, is_parents: false }
    }
}

/// How a site sets its text.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Look {
    pub font: Arc<Path>,
    pub face: u32,
    /// As `--location` takes it.
    pub location: String,
    /// A widget of the built-in matrices, and the keys that the site gives it.
    pub widget: &'static str,
    pub keys: Vec<(Key, Value)>,
    pub is_one_line: bool,
    /// At each edge: it has at least the room that `keys` give, and maybe more: so it can be known to fit, but
    /// not to be cut.
    pub may_have_more_room: PerEdge<bool>,
}

/// One site, on the devices and in the locales where it has one look.
#[derive(Clone)]
pub(crate) struct Site {
    pub place: Place,
    /// Its class or its function.
    pub title: String,
    pub look: Look,
    pub levels: Levels,
    pub phrases: Vec<Arc<Phrase>>,
    /// The languages of text that is typed or set in code; empty if it has none.
    pub sampled: Vec<&'static Language>,
    /// Where the app sets some of the look's keys.
    pub anchors: Vec<(Key, Anchor)>,
    /// Where it chooses the font.
    pub font_anchor: Anchor,
    /// Its look and its text come from several conditions, which may never hold together.
    pub is_conditional: bool,
    /// It is the definition of a style that no site was found for.
    pub is_style: bool,
    /// The rules that the app silences here.
    pub ignored: Vec<String>,
}

impl Site {
    /// The same, once its text is too long for it.
    pub(super) fn truncated(mut self) -> Self {
        self.look.keys.push((Key::Truncated, Value::Flag(true)));
        self
    }
}

#[derive(Default)]
pub(crate) struct Sites {
    pub found: Vec<Site>,
    /// By file and offset, those of which some look could not be worked out.
    pub skipped: BTreeMap<(String, usize), Skip>,
}

impl Sites {
    pub(super) fn skip(&mut self, place: &Place, reason: Skip) {
        let known =
            self.skipped.entry((place.source.name.clone(), place.span.start)).or_insert(reason);
        *known = reason.min(*known);
    }
}
