//! How far a finding reaches, in the terms in which two runs are compared.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::Severity;
use crate::android::config::Levels;

/// For each widget, the API levels on which a rule fires.
pub(crate) type Spread = BTreeMap<String, Levels>;

/// What a baseline or a report of an earlier release did not store is missing, and is not compared.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Extent {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub overflow_em: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub overflow_px: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub severity: Option<Severity>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub levels: Option<std::sync::Arc<Spread>>,
    /// In an app: how many sites have it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sites: Option<usize>,
}

/// What fired on API 36 was taken to fire on later levels too, until those were told apart.
pub(crate) fn carry_to_api_37(spread: &mut Option<std::sync::Arc<Spread>>) {
    let all = spread.iter_mut().flat_map(|spread| std::sync::Arc::make_mut(spread).values_mut());
    all.filter(|levels| levels.contains(36))
        .for_each(|levels| *levels = *levels | Levels::of(37..=37));
}

impl Extent {
    /// By more than rounding. The worst config can change to one of another size, so that the
    /// pixels grow while the ems shrink, or the reverse.
    pub fn is_further_than(&self, earlier: &Self) -> bool {
        let exceeds = |now: Option<f64>, was: Option<f64>, slack: f64| {
            now.zip(was).is_some_and(|(now, was)| now > was + slack)
        };
        exceeds(self.overflow_em, earlier.overflow_em, 0.001)
            || exceeds(self.overflow_px, earlier.overflow_px, 0.05)
    }

    /// The widgets and levels that `earlier` did not have.
    pub fn spread_since(&self, earlier: &Self) -> Spread {
        let Some((now, was)) = self.levels.as_ref().zip(earlier.levels.as_ref()) else {
            return Spread::new();
        };
        let added = now.iter().map(|(widget, levels)| {
            (widget.clone(), levels.without(was.get(widget).copied().unwrap_or_default()))
        });
        added.filter(|(_, levels)| !levels.is_empty()).collect()
    }

    pub fn is_worse_than(&self, earlier: &Self) -> bool {
        self.is_further_than(earlier)
            || earlier.severity.is_some() && self.severity > earlier.severity
            || earlier.sites.is_some() && self.sites > earlier.sites
            || !self.spread_since(earlier).is_empty()
    }
}
