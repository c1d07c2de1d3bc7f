//! What a rule names as the facts behind its finding.

use serde::Deserialize;

use crate::search::Body;

/// The group of facts whose worst case a finding shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(from = "Written")]
pub(crate) enum Evidence {
    #[cfg_attr(test, schemars(skip))]
    Body(Body),
    Lines,
    Glyphs,
    Ink,
    Outlines,
    Outlier,
    Side,
    System,
}

/// Evidence as a rule file names it.
#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(inline))]
#[serde(rename_all = "lowercase")]
enum Written {
    Text,
    Own,
    Fallback,
    Other,
    Latin,
    Lines,
    Glyphs,
    Ink,
    Outlines,
    Outlier,
    Side,
    System,
}

impl From<Written> for Evidence {
    fn from(written: Written) -> Self {
        match written {
            Written::Text => Self::Body(Body::Text),
            Written::Own => Self::Body(Body::Own),
            Written::Fallback => Self::Body(Body::Fallback),
            Written::Other => Self::Body(Body::Other),
            Written::Latin => Self::Body(Body::Latin),
            Written::Lines => Self::Lines,
            Written::Glyphs => Self::Glyphs,
            Written::Ink => Self::Ink,
            Written::Outlines => Self::Outlines,
            Written::Outlier => Self::Outlier,
            Written::Side => Self::Side,
            Written::System => Self::System,
        }
    }
}

impl Evidence {
    pub fn body(self) -> Option<Body> {
        if let Self::Body(body) = self { Some(body) } else { None }
    }
}
