//! A set of API levels, written `23-27,33-36`.

use std::fmt;
use std::ops::{BitOr, RangeInclusive};

use serde::{Deserialize, Serialize};

pub(crate) const OLDEST_API: u8 = 21;
pub(crate) const DEFAULT_MIN_SDK: u8 = 23;
/// The newest level that is modelled. Later ones are measured as it.
pub(crate) const NEWEST_API: u8 = 37;
/// The last that a set can hold.
pub(crate) const LAST_LEVEL: u8 = 63;

/// A warning, if `level` is newer than anything that is known.
pub(crate) fn beyond_known(level: u8) -> Option<String> {
    (level > NEWEST_API).then(|| {
        format!("API {level} is newer than the model: it was measured as API {NEWEST_API}, and may cut text differently")
    })
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(with = "String"))]
#[serde(into = "String", try_from = "String")]
pub(crate) struct Levels(u64);

impl Levels {
    /// Levels past 63 are left out.
    pub fn of(range: RangeInclusive<u8>) -> Self {
        Self(range.filter_map(|api| 1u64.checked_shl(api.into())).fold(0, BitOr::bitor))
    }

    pub fn contains(self, level: u8) -> bool {
        self.0.checked_shr(level.into()).is_some_and(|rest| rest & 1 == 1)
    }

    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    pub fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    /// Each run of levels, as "23-27" or "30".
    pub fn ranges(self) -> Vec<String> {
        let (mut ranges, mut levels) = (Vec::new(), self.0);
        while levels != 0 {
            let first = levels.trailing_zeros();
            let last = first + (levels >> first).trailing_ones() - 1;
            ranges.push(if first == last { first.to_string() } else { format!("{first}-{last}") });
            levels &= u64::MAX << last << 1;
        }
        ranges
    }
}

impl BitOr for Levels {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl fmt::Display for Levels {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.ranges().join(","))
    }
}

impl From<Levels> for String {
    fn from(levels: Levels) -> Self {
        levels.to_string()
    }
}

impl TryFrom<String> for Levels {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let add = |all: Self, range: &str| {
            let (first, last) = range.split_once('-').unwrap_or((range, range));
            Some(all | Self::of(first.trim().parse().ok()?..=last.trim().parse().ok()?))
        };
        let levels = text.split(',').try_fold(Self::default(), add);
        levels.ok_or_else(|| format!("`{text}` is no list of API levels such as 23-27,33"))
    }
}
