//! What a rule reports.

use std::sync::Arc;

use indexmap::IndexMap;
use serde::{Deserialize, Serialize};

use super::{Extent, Focus, Severity, SourceLine, Spread};
use crate::advice::{Advice, font_words};
use crate::explain::{Instances, Measurement, Picture, Snippet};
use crate::support::edges::AnyEdge;

/// How the line of help for the font starts.
const FONT_HELP: &str = "In the font,";

/// The worst case of one rule in one font, at one edge where the rule has edges.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Finding {
    /// The rule's id.
    pub rule: Arc<str>,
    /// The rule's severity under the settings.
    pub severity: Severity,
    /// The font's path; inside an archive, `app.apk!res/font/a.ttf`.
    pub path: Arc<str>,
    /// The face within the file, from 0.
    #[serde(default)]
    pub face: u32,
    /// What is wrong, in one sentence.
    #[serde(default)]
    pub message: String,
    /// What to change, one suggestion a line.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub help: Option<String>,
    /// Where the text is cut.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub edge: Option<AnyEdge>,
    /// By how much, in the first of `configs`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub overflow_px: Option<f64>,
    /// The same in em.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub overflow_em: Option<f64>,
    /// The worst sample.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub text: Option<String>,
    /// The tag of the language that it was shaped as.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub language: Option<String>,
    /// The app's string resource that it came from.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub resource: Option<String>,
    /// The names of the glyphs at fault.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub glyphs: Vec<String>,
    /// The y at which their ink ends, in font units.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) reach_units: Option<i32>,
    /// The variable axes that are away from their default.
    #[serde(default, skip_serializing_if = "Vec::is_empty", with = "as_map")]
    #[cfg_attr(test, schemars(with = "IndexMap<String, f64>"))]
    pub location: Vec<(String, f64)>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) instances: Option<Instances>,
    /// Why the text is clipped, such as `gpos-mark`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cause: Option<String>,
    /// The specs of the configs in which the rule fires, the worst first.
    #[serde(default, skip_serializing_if = "is_empty")]
    pub configs: Arc<[Arc<str>]>,
    /// The same configs in words.
    #[serde(default, skip_serializing_if = "is_empty")]
    pub affects: Arc<[String]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) levels: Option<Arc<Spread>>,
    /// Changes that clear the finding.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub advice: Vec<Advice>,
    /// With an app: where the text is shown, the worst first, and where its style is set.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) sites: Vec<SourceLine>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) style: Option<SourceLine>,
    #[serde(skip)]
    pub(crate) focus: Option<Focus>,
    #[serde(skip)]
    pub(crate) snippet: Option<Snippet>,
    #[serde(skip)]
    pub(crate) picture: Option<Box<Measurement>>,
    /// Its `overflow_em` in the configs that the first release could see the cut in, where the worst
    /// config is none of those. That release's baselines are compared with this.
    #[serde(skip)]
    pub(crate) first_release_em: Option<f64>,
    /// Its message says why the file could not be read.
    #[serde(skip)]
    pub(crate) tells_read_error: bool,
    /// It is at or above the `fail-on` of its font's settings.
    #[serde(skip)]
    pub(crate) fails: bool,
    /// It is about the user's own text or config.
    #[serde(skip)]
    pub(crate) is_users: bool,
    /// `--select` names its rule.
    #[serde(skip)]
    pub(crate) is_named: bool,
    /// When pictures are drawn: each sample that the message quotes, in the font itself.
    #[serde(skip)]
    pub(crate) lettering: Vec<(String, Picture)>,
    /// For a finding about a family: the path and face of each of its styles.
    #[serde(skip)]
    pub(crate) relatives: Vec<(Arc<str>, u32)>,
}

impl Finding {
    /// What identifies a finding from one run to the next.
    pub(crate) fn key(&self) -> (&str, u32, &str, Option<AnyEdge>, Option<&str>) {
        (&self.path, self.face, &self.rule, self.edge, self.style_name())
    }

    pub(crate) fn style_name(&self) -> Option<&str> {
        self.style.as_ref()?.name.as_deref()
    }

    /// The line of the app that it is reported at.
    pub(crate) fn line_in_app(&self) -> Option<SourceLine> {
        self.focus.as_ref().map(|it| SourceLine::of(&it.place, None)).or_else(|| self.style.clone())
    }

    /// The location as `--location` takes it.
    pub(crate) fn location_text(&self) -> String {
        self.location
            .iter()
            .map(|(axis, value)| format!("{axis}={value}"))
            .collect::<Vec<_>>()
            .join(",")
    }

    /// Its advice for the font, as a line of its help.
    pub(crate) fn font_help(&self) -> String {
        format!("{FONT_HELP} set {}.", font_words(&self.advice))
    }

    /// Takes back its advice for the font, and gives the line `instead` in its help.
    pub(crate) fn replace_font_advice(&mut self, instead: &str) {
        let advised = self.font_help();
        self.advice.retain(|advice| !matches!(advice, Advice::Font { .. }));
        if let Some(help) = &mut self.help {
            *help = help.replace(&advised, &format!("{FONT_HELP} {instead}."));
        }
    }

    pub(crate) fn extent(&self) -> Extent {
        Extent {
            overflow_em: self.overflow_em,
            overflow_px: self.overflow_px,
            severity: Some(self.severity),
            levels: self.levels.clone(),
            sites: Some(self.sites.len()).filter(|&count| count > 0),
        }
    }
}

fn is_empty<T>(items: &Arc<[T]>) -> bool {
    items.is_empty()
}

/// A location is an object in JSON, and its whole numbers have no fraction.
mod as_map {
    use super::{Deserialize, IndexMap, Serialize};
    use crate::support::units::compact_number;

    #[derive(Serialize)]
    struct Coordinate(#[serde(serialize_with = "compact_number")] f64);

    pub fn serialize<S: serde::Serializer>(
        pairs: &[(String, f64)],
        to: S,
    ) -> Result<S::Ok, S::Error> {
        to.collect_map(pairs.iter().map(|(axis, value)| (axis, Coordinate(*value))))
    }

    pub fn deserialize<'de, D: serde::Deserializer<'de>>(
        from: D,
    ) -> Result<Vec<(String, f64)>, D::Error> {
        Ok(IndexMap::<String, f64>::deserialize(from)?.into_iter().collect())
    }
}
