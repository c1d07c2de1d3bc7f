//! Where in an app a finding is.

use serde::{Deserialize, Serialize};

use crate::app::Place;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub(crate) struct SourceLine {
    pub path: String,
    pub line: usize,
    /// For a style: what it is known by when its lines move.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
}

impl SourceLine {
    pub fn of(place: &Place, name: Option<String>) -> Self {
        Self { path: place.source.name.clone(), line: place.line(), name }
    }
}

impl std::fmt::Display for SourceLine {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "{}:{}", self.path, self.line)
    }
}

/// The source that a report shows, and what to write there.
#[derive(Clone, Debug)]
pub(crate) struct Focus {
    pub place: Place,
    pub change: Option<String>,
}
