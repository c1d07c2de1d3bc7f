//! An app as reports give it.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::android::Stack;
use crate::app::{Facts, Skip};

#[derive(Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub(crate) struct AppReport {
    pub path: String,
    pub modules: Vec<String>,
    pub stacks: Vec<Stack>,
    pub min_sdk: Option<u8>,
    pub target_sdk: Option<u8>,
    pub versions: BTreeMap<String, String>,
    pub languages: Vec<String>,
    /// Where each of those was found, by its field's or its version's name.
    pub origins: BTreeMap<String, String>,
    pub sites: SiteCounts,
}

#[derive(Debug, Default, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub(crate) struct SiteCounts {
    pub checked: usize,
    pub skipped: BTreeMap<Skip, usize>,
}

impl AppReport {
    pub(super) fn new(path: String, facts: &Facts, sites: SiteCounts) -> Self {
        let origins = [
            ("min_sdk", facts.min_sdk.as_ref().map(|it| &it.origin)),
            ("target_sdk", facts.target_sdk.as_ref().map(|it| &it.origin)),
            ("languages", facts.locales.as_ref().map(|it| &it.origin)),
        ];
        let origins = origins
            .into_iter()
            .chain(facts.versions.iter().map(|(name, it)| (&**name, Some(&it.origin))));
        Self {
            path,
            modules: facts.modules.clone(),
            stacks: facts.stacks.iter().copied().collect(),
            min_sdk: facts.min_sdk.as_ref().map(|it| it.value),
            target_sdk: facts.target_sdk.as_ref().map(|it| it.value),
            versions: facts.plain_versions(),
            languages: facts.tags().to_vec(),
            origins: origins
                .filter_map(|(name, origin)| Some((name.into(), origin?.clone())))
                .collect(),
            sites,
        }
    }
}
