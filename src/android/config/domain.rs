//! The values that each key accepts.

use super::key::Key;
use super::levels::{LAST_LEVEL, NEWEST_API, OLDEST_API};
use super::stack::Stack;
use super::style::STYLE_NAMES;
use super::value::{Length, Unit, Value};
use super::version::Version;
use crate::support::error::{Error, Result};
use crate::support::words;

/// What a key accepts.
#[derive(Clone, Copy)]
enum Domain {
    Level,
    Flag,
    Weight,
    Version,
    Number { min: f32, max: f32 },
    Length { min: f32, units: &'static [Unit], or: Option<&'static str> },
    Words(&'static [&'static str]),
}

const MAX_LENGTH: f32 = 100_000.0;
const ABSOLUTE: &[Unit] = &[Unit::Sp, Unit::Dp, Unit::Px];
const ANY_UNIT: &[Unit] = &[Unit::Sp, Unit::Dp, Unit::Px, Unit::Em];

impl Key {
    fn domain(self, stack: Stack) -> Domain {
        match self {
            Self::Api | Self::TargetSdk => Domain::Level,
            Self::Version => Domain::Version,
            Self::Style => Domain::Words(&STYLE_NAMES),
            Self::Size => Domain::Length { min: 1.0, units: ABSOLUTE, or: None },
            Self::Density | Self::FontScale => Domain::Number { min: 0.1, max: 20.0 },
            Self::IncludeFontPadding
            | Self::FallbackLineSpacing
            | Self::LocaleMinimum
            | Self::Truncated
            | Self::UseBoundsForWidth
            | Self::ShiftDrawingOffset => Domain::Flag,
            Self::Weight => Domain::Weight,
            Self::BaselineShift => Domain::Number { min: -100.0, max: 100.0 },
            Self::TextAlign => Domain::Words(&["start", "center", "end"]),
            Self::Width => Domain::Length { min: 0.0, units: ANY_UNIT, or: Some("wrap") },
            Self::ElegantTextHeight | Self::Italic => Domain::Words(&["unset", "true", "false"]),
            Self::LineSpacingMultiplier | Self::StrutLeading => {
                Domain::Number { min: 0.0, max: 100.0 }
            }
            Self::LineSpacingExtra | Self::LetterSpacing => {
                Domain::Length { min: -MAX_LENGTH, units: ANY_UNIT, or: None }
            }
            Self::LineHeight | Self::Height | Self::MaxHeight => {
                Domain::Length { min: 0.0, units: ANY_UNIT, or: Some("none") }
            }
            Self::LineHeightAlignment if stack == Stack::Flutter => {
                Domain::Words(&["proportional", "center"])
            }
            Self::LineHeightAlignment => {
                Domain::Words(&["unset", "top", "center", "proportional", "bottom"])
            }
            Self::LineHeightTrim => Domain::Words(&["unset", "none", "first", "last", "both"]),
            Self::LineHeightMode => Domain::Words(&["fixed", "minimum", "tight"]),
            Self::Strut => Domain::Words(&["none", "minimum", "forced"]),
            Self::StrutSize => Domain::Length { min: 1.0, units: ABSOLUTE, or: Some("text") },
            Self::StrutHeight => Domain::Length { min: 0.0, units: ANY_UNIT, or: Some("text") },
            Self::Layout => Domain::Words(&["auto", "boring", "static", "dynamic"]),
            Self::PaddingTop
            | Self::PaddingBottom
            | Self::MinHeight
            | Self::PaddingHorizontal
            | Self::ShadowRadius => Domain::Length { min: 0.0, units: ANY_UNIT, or: None },
            Self::Overflow => Domain::Words(&["hidden", "visible"]),
            Self::Gravity => Domain::Words(&["top", "center", "bottom"]),
        }
    }

    /// What the key accepts, in words.
    pub fn accepts(self, stack: Stack) -> String {
        match self.domain(stack) {
            Domain::Level => format!("{OLDEST_API} to {NEWEST_API}"),
            Domain::Weight => "unset, or 1 to 1000".into(),
            Domain::Flag => "true, false".into(),
            Domain::Version => {
                "a version such as 1.5, 1.2.0-beta01 or 0.76, or a Compose BOM date".into()
            }
            Domain::Number { min, max } => format!("a number from {min} to {max}"),
            Domain::Words(words) => words.join(", "),
            Domain::Length { min, units, or } => {
                let units: Vec<&str> = units.iter().map(|unit| unit.suffix()).collect();
                let or = or.map(|word| format!("{word}, or ")).unwrap_or_default();
                format!("{or}{min} to {MAX_LENGTH} with a unit ({})", units.join(", "))
            }
        }
    }

    pub fn parse_value(self, text: &str, stack: Stack) -> Result<Value> {
        let lower = text.to_ascii_lowercase();
        let text = lower.as_str();
        let domain = self.domain(stack);
        let value = match domain {
            Domain::Level => {
                let level =
                    text.parse::<u8>().ok().filter(|api| (OLDEST_API..=LAST_LEVEL).contains(api));
                level.map(|api| Value::Number(api.into()))
            }
            Domain::Weight if text == "unset" => Some(Value::Word("unset")),
            Domain::Weight => {
                let named =
                    [("normal", 400), ("bold", 700)].into_iter().find(|(name, _)| *name == text);
                let weight = named.map(|(_, weight)| weight).or(text.parse::<u16>().ok());
                weight.filter(|it| (1..=1000).contains(it)).map(|it| Value::Number(it.into()))
            }
            Domain::Flag => text.parse().ok().map(Value::Flag),
            Domain::Version => Version::parse(text).map(Value::Version),
            Domain::Number { min, max } => {
                text.parse().ok().filter(|n| (min..=max).contains(n)).map(Value::Number)
            }
            Domain::Words(words) => {
                words.iter().copied().find(|&word| word == text).map(Value::Word)
            }
            Domain::Length { or: Some(word), .. } if word == text => Some(Value::Word(word)),
            Domain::Length { min, units, .. } => Length::parse(text, units)
                .filter(|length| (min..=MAX_LENGTH).contains(&length.value))
                .map(Value::Length),
        };
        value.ok_or_else(|| {
            let near = match domain {
                Domain::Words(words) => words::nearest(text, words.iter().copied()),
                Domain::Flag => words::nearest(text, ["true", "false"]),
                _ => None,
            };
            let near = near.map(|word| format!("did you mean `{word}`? ")).unwrap_or_default();
            Error::new(format!("`{text}` is not a value of `{}`", self.name())).help(format!(
                "{near}`{}` takes {}",
                self.name(),
                self.accepts(stack)
            ))
        })
    }
}
