//! The UI stacks.

use serde::{Deserialize, Serialize};

/// A family of widgets that share their arithmetic.
#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    Hash,
    PartialOrd,
    Ord,
    Deserialize,
    Serialize,
    strum::VariantArray,
)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Stack {
    Views,
    Compose,
    Flutter,
    ReactNative,
    Article,
}

impl Stack {
    pub fn name(self) -> &'static str {
        match self {
            Self::Views => "views",
            Self::Compose => "compose",
            Self::Flutter => "flutter",
            Self::ReactNative => "react-native",
            Self::Article => "article",
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Views => "Views",
            Self::Compose => "Compose",
            Self::Flutter => "Flutter",
            Self::ReactNative => "React Native",
            Self::Article => "Article",
        }
    }
}
