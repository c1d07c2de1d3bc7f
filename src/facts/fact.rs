//! A fact, and what it is computed from.

use std::borrow::Cow;
use std::ops::BitOr;

use super::family::Family;
use super::site_cut::SiteFacts;
use crate::android::Row;
use crate::font::Container;
use crate::search::{Body, Inspection};
use crate::support::edges::{AnyEdge, Edge, Side};

/// What must be at hand to compute a fact.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Needs(u16);

impl Needs {
    pub const FILE: Self = Self(1);
    pub const FONT: Self = Self(2);
    pub const EDGE: Self = Self(4);
    pub const CONFIG: Self = Self(8);
    pub const FAMILY: Self = Self(16);
    /// The rule has fired: only messages have this.
    pub const FINDING: Self = Self(32);

    pub const SIDE: Self = Self(64);
    /// An edge or a side, whichever.
    pub const PLACE: Self = Self(128);
    pub const SITE: Self = Self(256);

    pub fn contains(self, other: Self) -> bool {
        self.0 & other.0 == other.0
    }

    /// The rules that have all this at hand.
    pub fn in_words(self) -> &'static str {
        match (self.contains(Self::CONFIG), self.contains(Self::EDGE)) {
            _ if self == Self::FINDING => "`message`, `help` and `snippet`",
            _ if self == Self::PLACE => "rules that are `per-edge` or have `sides`",
            _ if self.contains(Self::SIDE) => "config rules that have `sides`",
            _ if self == Self::SITE => "site rules",
            _ if self == Self::FAMILY => "family rules",
            _ if self == Self::FILE => "file, font and config rules",
            (true, true) => "config rules that are `per-edge`",
            (true, false) => "config rules",
            (false, true) => "font and config rules that are `per-edge`",
            (false, false) => "font and config rules",
        }
    }
}

impl BitOr for Needs {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum FactValue {
    Flag(bool),
    Number(f64),
    Text(Cow<'static, str>),
}

/// What is known of a file before, or without, reading a font from it.
#[derive(Clone, Debug, Default)]
pub(crate) struct FileFacts {
    pub path: String,
    pub name: String,
    pub error: String,
    pub container: Container,
    pub in_res_font: bool,
}

/// What a finding knows about itself, for its message.
#[derive(Default)]
pub(crate) struct Wording {
    pub culprit: Option<String>,
    pub glyph: Option<String>,
    pub cause: Option<String>,
    pub instances: String,
    pub configs: String,
    pub config_count: usize,
    pub app_advice: String,
    pub font_advice: String,
}

/// Everything that one evaluation of a rule is about.
#[derive(Clone, Copy, Default)]
pub(crate) struct Context<'a, 'font> {
    pub file: Option<&'a FileFacts>,
    pub inspection: Option<&'a Inspection<'font>>,
    pub edge: Option<Edge>,
    pub side: Option<Side>,
    pub row: Option<&'a Row>,
    pub family: Option<&'a Family<'a>>,
    pub site: Option<&'a SiteFacts>,
    pub finding: Option<&'a Wording>,
    /// The report will state the font's limits of use.
    pub has_limits: bool,
    /// Of other languages, only the samples that were the worst in a like font count.
    pub is_glimpse: bool,
}

impl Context<'_, '_> {
    pub fn place(&self) -> Option<AnyEdge> {
        self.edge.map(Into::into).or(self.side.map(Into::into))
    }
}

type Getter<T> = Box<dyn Fn(&Context) -> Option<T> + Send + Sync>;

pub(crate) enum Kind {
    Flag(Getter<bool>),
    Number(Getter<f64>),
    Text(Getter<Cow<'static, str>>),
}

pub(crate) struct Fact {
    pub name: String,
    pub needs: Needs,
    pub doc: &'static str,
    pub kind: Kind,
}

impl Fact {
    /// Whether it changes between the API levels that one row of a matrix stands for.
    pub fn is_of_device(&self) -> bool {
        self.name.starts_with("system.")
    }

    /// Whether it is about text that the font has none of, and so the same in every config.
    pub fn is_idle(&self, inspection: &Inspection) -> bool {
        match self.name.split('.').next() {
            Some("system") => !inspection.has_system_text(),
            Some("fallback" | "shift") => !inspection.faces.has_fallbacks(),
            Some("latin") => inspection.extremes(Body::Latin).is_empty(),
            _ => false,
        }
    }

    /// A fact that does not apply is false, zero or empty.
    pub fn get(&self, context: &Context) -> FactValue {
        match &self.kind {
            Kind::Flag(get) => FactValue::Flag(get(context).unwrap_or_default()),
            Kind::Number(get) => FactValue::Number(get(context).unwrap_or_default()),
            Kind::Text(get) => FactValue::Text(get(context).unwrap_or_default()),
        }
    }
}

/// Collects facts that share a prefix and their needs.
pub(super) struct Section<'a> {
    facts: &'a mut Vec<Fact>,
    prefix: &'static str,
    needs: Needs,
}

pub(super) fn section<'a>(
    facts: &'a mut Vec<Fact>,
    prefix: &'static str,
    needs: Needs,
) -> Section<'a> {
    Section { facts, prefix, needs }
}

impl Section<'_> {
    fn add(self, name: &str, doc: &'static str, kind: Kind) -> Self {
        self.facts.push(Fact { name: [self.prefix, name].concat(), needs: self.needs, doc, kind });
        self
    }

    pub fn flag(
        self,
        name: &str,
        doc: &'static str,
        get: impl Fn(&Context) -> Option<bool> + Send + Sync + 'static,
    ) -> Self {
        self.add(name, doc, Kind::Flag(Box::new(get)))
    }

    pub fn number<T: Into<f64>>(
        self,
        name: &str,
        doc: &'static str,
        get: impl Fn(&Context) -> Option<T> + Send + Sync + 'static,
    ) -> Self {
        self.add(name, doc, Kind::Number(Box::new(move |context| get(context).map(Into::into))))
    }

    pub fn text<T: Into<Cow<'static, str>>>(
        self,
        name: &str,
        doc: &'static str,
        get: impl Fn(&Context) -> Option<T> + Send + Sync + 'static,
    ) -> Self {
        self.add(name, doc, Kind::Text(Box::new(move |context| get(context).map(Into::into))))
    }
}
