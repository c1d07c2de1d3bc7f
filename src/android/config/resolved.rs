//! One config, and the value that each of its keys has, given or not.

use std::sync::Arc;

use super::font_scale::{Converter, Curve};
use super::key::Key;
use super::levels::{NEWEST_API, beyond_known};
use super::stack::Stack;
use super::style::type_scale;
use super::value::{Length, Unit, Value};
use super::values::Values;
use super::version::Version;
use super::widget::{Clips, Widget};

/// Exactly one Android configuration.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Config {
    pub widget: Arc<Widget>,
    /// The keys that were set; the others take what an app gets by default.
    pub(super) given: Values,
}

impl Config {
    pub fn new(widget: Arc<Widget>) -> Self {
        Self { widget, given: Values::default() }
    }

    pub fn with(mut self, key: Key, value: Value) -> Self {
        self.given.set(key, value);
        self
    }

    pub fn get(&self, key: Key) -> Value {
        self.given.get(key).unwrap_or_else(|| self.default_for(key))
    }

    /// What `key` is when left out, given the config's other keys.
    pub fn default_for(&self, key: Key) -> Value {
        let from_style =
            |values: &Values| style_value(values.get(Key::Style)?, key, self.widget.stack);
        from_style(&self.given)
            .or_else(|| self.widget.defaults.get(key))
            .or_else(|| from_style(&self.widget.defaults))
            .unwrap_or_else(|| self.platform_default(key))
    }

    /// The keys that differ from their defaults, in the order in which specs print them.
    pub fn changes(&self) -> impl Iterator<Item = (Key, Value)> {
        self.given.iter().filter(|&(key, value)| value != self.default_for(key))
    }

    /// Whether an app gets this config without opting in to anything.
    pub fn is_default(&self) -> bool {
        self.changes().all(|(key, _)| !key.is_opt_in())
    }

    pub fn flag(&self, key: Key) -> bool {
        self.get(key) == Value::Flag(true)
    }

    pub fn number(&self, key: Key) -> f32 {
        if let Value::Number(number) = self.get(key) { number } else { 0.0 }
    }

    pub fn word(&self, key: Key) -> &'static str {
        if let Value::Word(word) = self.get(key) { word } else { "" }
    }

    pub fn length(&self, key: Key) -> Option<Length> {
        if let Value::Length(length) = self.get(key) { Some(length) } else { None }
    }

    pub fn api(&self) -> u8 {
        self.number(Key::Api) as u8
    }

    pub fn target_sdk(&self) -> u8 {
        self.number(Key::TargetSdk) as u8
    }

    pub fn size(&self) -> Length {
        self.length(Key::Size).unwrap_or(Length::sp(14.0))
    }

    pub fn version(&self) -> Version {
        match self.get(Key::Version) {
            Value::Version(version) if self.widget.stack == Stack::ReactNative => version,
            Value::Version(version) => version.of_compose(),
            _ => Version::release(0, 0),
        }
    }

    /// A warning, if the config is for a version whose source the model was not read from.
    pub fn beyond_evidence(&self) -> Option<String> {
        if let Some(notice) = beyond_known(self.api().max(self.target_sdk())) {
            return Some(notice);
        }
        let (stack, version) = (self.widget.stack, self.version());
        if let Value::Version(given) = self.get(Key::Version)
            && (given.is_unknown_bom()
                || stack == Stack::ReactNative && given.of_compose() != given)
        {
            let title = stack.title();
            return Some(format!(
                "{given} is no known version of {title}: it was measured as the nearest that is"
            ));
        }
        let (major, minor) = match stack {
            Stack::ReactNative => (0, 70),
            Stack::Compose => (1, 0),
            _ => return None,
        };
        (version < Version::first_of(major, minor)).then(|| {
            format!(
                "{} {version} is older than the model, which starts at {major}.{minor}: it was \
                 measured as that version, and may cut text differently",
                stack.title()
            )
        })
    }

    pub fn limits_height(&self) -> bool {
        self.length(Key::Height).or(self.length(Key::MaxHeight)).is_some()
    }

    pub fn can_clip(&self) -> bool {
        self.widget.clips != Clips::WhenTruncated
            || self.flag(Key::Truncated)
            || self.limits_height()
    }

    pub fn font_scale(&self) -> f32 {
        if self.widget.ignores_font_scale { 1.0 } else { self.number(Key::FontScale) }
    }

    /// `None` where the font scale just multiplies.
    pub fn curve(&self) -> Option<Curve> {
        let scale = Some(self.font_scale()).filter(|&scale| scale > 1.0)?;
        let converter = match (self.widget.stack, self.api()) {
            (Stack::Compose, _) => {
                (self.version() >= Version::first_of(1, 6)).then_some(Converter::Compose)?
            }
            (Stack::Article, _) | (_, ..34) => return None,
            (_, 34) => Converter::Api34,
            _ => Converter::Api35,
        };
        Curve::new(scale, converter)
    }

    /// `length` in unrounded device pixels, for text of `size` pixels.
    pub fn pixels(&self, length: Length, size: f32) -> f32 {
        match length.unit {
            Unit::Px => length.value,
            Unit::Em => length.value * size,
            Unit::Dp => length.value * self.number(Key::Density),
            Unit::Sp => {
                let dp = self
                    .curve()
                    .map_or(length.value * self.font_scale(), |it| it.to_dp(length.value));
                dp * self.number(Key::Density)
            }
        }
    }

    /// What an app gets when neither it nor the widget sets the key.
    fn platform_default(&self, key: Key) -> Value {
        let stack = self.widget.stack;
        match key {
            Key::Api => Value::Number(NEWEST_API.into()),
            Key::TargetSdk => self.get(Key::Api),
            Key::Version if stack == Stack::ReactNative => Value::Version(Version::release(0, 89)),
            Key::Version => Value::Version(Version::release(1, 10)),
            Key::Size => Value::Length(Length::sp(14.0)),
            Key::Density => Value::Number(2.625),
            Key::FontScale | Key::LineSpacingMultiplier => Value::Number(1.0),
            Key::IncludeFontPadding => Value::Flag(match stack {
                Stack::Compose => self.version().compose_includes_font_padding(),
                Stack::Article if !self.widget.text_view_flags => {
                    self.version().compose_includes_font_padding()
                }
                _ => stack != Stack::Flutter,
            }),
            Key::FallbackLineSpacing => Value::Flag(match stack {
                Stack::Views => self.api().min(self.target_sdk()) >= 28,
                Stack::Compose | Stack::ReactNative => self.api() >= 28,
                Stack::Flutter | Stack::Article => true,
            }),
            Key::LineHeightAlignment if stack == Stack::Flutter => Value::Word("proportional"),
            Key::ElegantTextHeight
            | Key::LineHeightAlignment
            | Key::LineHeightTrim
            | Key::Weight
            | Key::Italic => Value::Word("unset"),
            Key::Style | Key::LineHeight | Key::Strut | Key::Height | Key::MaxHeight => {
                Value::Word("none")
            }
            Key::LineHeightMode => Value::Word("fixed"),
            Key::StrutSize | Key::StrutHeight => Value::Word("text"),
            Key::StrutLeading | Key::BaselineShift => Value::Number(0.0),
            Key::Width => Value::Word("wrap"),
            Key::TextAlign => Value::Word("start"),
            Key::UseBoundsForWidth => Value::Flag(self.api().min(self.target_sdk()) >= 35),
            Key::Layout => Value::Word("auto"),
            Key::Overflow => Value::Word("hidden"),
            Key::Gravity => Value::Word("top"),
            Key::LineSpacingExtra
            | Key::PaddingTop
            | Key::PaddingBottom
            | Key::MinHeight
            | Key::PaddingHorizontal
            | Key::ShadowRadius
            | Key::LetterSpacing => Value::Length(Length::dp(0.0)),
            Key::LocaleMinimum => {
                Value::Flag(self.widget.editable && self.api().min(self.target_sdk()) >= 35)
            }
            Key::Truncated | Key::ShiftDrawingOffset => Value::Flag(false),
        }
    }
}

/// What a Material 3 text style gives `key`.
fn style_value(style: Value, key: Key, stack: Stack) -> Option<Value> {
    let Value::Word(style) = style else { return None };
    match key {
        Key::Size => type_scale(style).map(|(size, _)| Value::Length(Length::sp(size))),
        // Flutter's theme holds the ratio, to two decimals.
        Key::LineHeight if stack == Stack::Flutter => type_scale(style)
            .map(|(size, line)| Value::Length(Length::em((line / size * 100.0).round() / 100.0))),
        Key::LineHeight => type_scale(style).map(|(_, line)| Value::Length(Length::sp(line))),
        Key::LineHeightAlignment => type_scale(style).map(|_| Value::Word("center")),
        Key::LineHeightTrim => type_scale(style).map(|_| Value::Word("none")),
        _ => None,
    }
}
