//! Reads a config's keys into the arguments of its stack's arithmetic.

use super::article::Article;
use super::compose::{Alignment, ClipTo, Compose, LineHeightStyle, Mode, Trim};
use super::config::{Clips, Config, Key, Length, Unit, Version};
use super::device::Device;
use super::flutter::{Flutter, Strut};
use super::frame::{Frame, Gravity, Heights};
use super::paint::{ceil, round};
use super::paragraph::{FontVariant, LayoutClass, Paragraph, Spacing};
use super::react_native::ReactNative;
use super::views::Views;
use crate::support::units::rounded;

/// TypedValue.complexToDimensionPixelSize: XML dimensions are whole pixels, and never shrink to 0.
fn dimension(pixels: f32) -> f32 {
    match pixels.round() {
        0.0 if pixels != 0.0 => pixels.signum(),
        whole => whole,
    }
}

/// A length as an XML attribute gives it. Pixels are used as they are, as if set in code.
fn xml_length(config: &Config, length: Length, size: f32) -> f32 {
    let pixels = config.pixels(length, size);
    if length.unit == Unit::Px { pixels } else { dimension(pixels) }
}

fn text_view_size(config: &Config) -> f32 {
    xml_length(config, config.size(), 0.0)
}

fn frame(config: &Config, size: f32) -> Frame {
    let given = |key| config.length(key).map(|length| round(config.pixels(length, size)).into());
    let pixels = |key| given(key).unwrap_or(0.0);
    Frame {
        padding_top: pixels(Key::PaddingTop),
        padding_bottom: pixels(Key::PaddingBottom),
        heights: Heights {
            exact: given(Key::Height),
            max: given(Key::MaxHeight),
            min: pixels(Key::MinHeight),
        },
        follows_cursor: config.widget.editable,
        shadow_radius: pixels(Key::ShadowRadius),
        gravity: match config.word(Key::Gravity) {
            "center" => Gravity::Center,
            "bottom" => Gravity::Bottom,
            _ => Gravity::Top,
        },
    }
}

/// A layout as Compose and React Native build it: fallback spacing wherever the platform has it,
/// and never boring under a line height or a baseline shift.
fn paragraph(config: &Config, size: f32) -> Paragraph {
    let (api, baseline_shift) = (config.api(), config.number(Key::BaselineShift));
    Paragraph {
        baseline_shift,
        size,
        api: Paragraph::behaviour_level(api),
        class: if config.length(Key::LineHeight).is_some() || baseline_shift != 0.0 {
            LayoutClass::Static
        } else {
            LayoutClass::Auto
        },
        include_padding: config.flag(Key::IncludeFontPadding),
        elegant_constants: false,
        static_fallback: api >= 28,
        boring_fallback: api >= 33,
        locale_minimum: None,
        is_from_37: api >= 37,
    }
}

fn whole_line_height(config: &Config, size: f32) -> Option<i32> {
    config.length(Key::LineHeight).map(|length| ceil(config.pixels(length, size)))
}

/// A line height in sp that keeps its ratio to the size, where the font scale follows a curve.
fn keeping_ratio(config: &Config, size: f32) -> Option<f32> {
    let (curve, height) = (config.curve()?, config.length(Key::LineHeight)?);
    let size_sp = curve.to_sp(size / config.number(Key::Density));
    (height.unit == Unit::Sp).then_some(size * (height.value / size_sp))
}

fn trim(word: &str) -> Trim {
    Trim { first: matches!(word, "first" | "both"), last: matches!(word, "last" | "both") }
}

fn locale_minimum(config: &Config) -> Option<FontVariant> {
    let variant =
        if Device::of(config).is_elegant { FontVariant::Elegant } else { FontVariant::Compact };
    (config.api() >= 35 && config.flag(Key::LocaleMinimum)).then_some(variant)
}

pub(super) fn views(config: &Config) -> Views {
    let (api, target, size) = (config.api(), config.target_sdk(), text_view_size(config));
    let fallback = api >= 28 && config.flag(Key::FallbackLineSpacing);
    let line_height = |length| {
        let in_ratio = keeping_ratio(config, size).filter(|_| config.size().unit == Unit::Sp);
        if api >= 34 {
            in_ratio.unwrap_or(config.pixels(length, size))
        } else {
            xml_length(config, length, size)
        }
    };
    Views {
        paragraph: Paragraph {
            class: match config.word(Key::Layout) {
                "boring" => LayoutClass::Boring,
                "static" => LayoutClass::Static,
                "auto" if !config.widget.editable => LayoutClass::Auto,
                _ => LayoutClass::Dynamic,
            },
            // From target 35 the paint already reports itself elegant, so TextView's setter does nothing.
            elegant_constants: config.word(Key::ElegantTextHeight) == "true"
                && api.min(target) < 35,
            static_fallback: fallback,
            boring_fallback: fallback && api.min(target) >= 33,
            locale_minimum: locale_minimum(config),
            ..paragraph(config, size)
        },
        spacing: Spacing {
            multiplier: config.number(Key::LineSpacingMultiplier),
            extra: config
                .length(Key::LineSpacingExtra)
                .map_or(0.0, |extra| xml_length(config, extra, size)),
        },
        line_height: config.length(Key::LineHeight).map(line_height),
        frame: frame(config, size),
    }
}

fn clip_to(config: &Config) -> ClipTo {
    match (config.widget.clips, config.flag(Key::Truncated)) {
        (Clips::WhenTruncated, false) if config.limits_height() => ClipTo::TextIfSqueezed,
        (Clips::Never, _) | (Clips::WhenTruncated, false) => ClipTo::Nothing,
        (Clips::ToContainer, false) => ClipTo::Container,
        _ => ClipTo::Text,
    }
}

pub(super) fn compose(config: &Config) -> Compose {
    let size = config.pixels(config.size(), 0.0);
    let paragraph = paragraph(config, size);
    let [alignment, trimmed, mode] =
        [Key::LineHeightAlignment, Key::LineHeightTrim, Key::LineHeightMode]
            .map(|key| config.word(key));
    let legacy =
        paragraph.include_padding && alignment == "unset" && trimmed == "unset" && mode == "fixed";
    let style = LineHeightStyle {
        alignment: match alignment {
            "top" => Alignment::Top,
            "center" => Alignment::Center,
            "bottom" => Alignment::Bottom,
            _ => Alignment::Proportional,
        },
        trim: trim(if trimmed == "unset" { "both" } else { trimmed }),
        mode: match mode {
            "minimum" => Mode::Minimum,
            "tight" => Mode::Tight,
            _ => Mode::Fixed,
        },
    };
    let in_ratio = keeping_ratio(config, size).filter(|_| config.font_scale() > 1.05);
    let line_height = in_ratio.map(ceil).or(whole_line_height(config, size));
    // Constraints keep a minimum within a maximum, where a View lets the minimum win.
    let mut frame = frame(config, size);
    frame.heights.min = frame.heights.min.min(frame.heights.max.unwrap_or(f64::MAX));
    Compose {
        paragraph,
        line_height,
        style: line_height.filter(|_| !legacy).map(|_| style),
        frame,
        clip_to: clip_to(config),
    }
}

pub(super) fn flutter(config: &Config) -> Flutter {
    // A size in pixels is used as it is, so there a logical pixel is a device pixel.
    let ratio = if config.size().unit == Unit::Px { 1.0 } else { config.number(Key::Density) };
    // Dart computes in doubles, from the decimals that the app wrote.
    let written = |number: f32| rounded(number.into(), 5);
    let logical = |length: Length| match length.unit {
        Unit::Px => written(length.value) / written(ratio),
        unit => {
            let dp = match (unit, config.curve()) {
                (Unit::Sp, Some(curve)) => written(curve.to_dp(length.value)),
                (Unit::Sp, None) => written(length.value) * written(config.font_scale()),
                _ => written(length.value),
            };
            dp * (written(config.number(Key::Density)) / written(ratio))
        }
    };
    // A height of 0 is kTextHeightNone.
    let multiple = |key, of: Length| {
        let length = config.length(key).filter(|length| length.value != 0.0)?;
        Some(match length.unit {
            Unit::Em => length.value,
            // The app wrote a ratio, which no font scale changes.
            unit if unit == of.unit => (written(length.value) / written(of.value)) as f32,
            _ => (logical(length) / logical(of)) as f32,
        })
    };
    let size = logical(config.size());
    let height = multiple(Key::LineHeight, config.size());
    let strut_size = config.length(Key::StrutSize).unwrap_or(config.size());
    let limit = |key| {
        config
            .length(key)
            .map(|it| if it.unit == Unit::Em { written(it.value) * size } else { logical(it) })
    };
    let strut = Strut {
        size: logical(strut_size) as f32,
        height: config
            .length(Key::StrutHeight)
            .map_or(height, |_| multiple(Key::StrutHeight, strut_size)),
        leading: config.number(Key::StrutLeading),
        forced: config.word(Key::Strut) == "forced",
    };
    Flutter {
        size: size as f32,
        device_pixel_ratio: ratio,
        height,
        even_leading: config.word(Key::LineHeightAlignment) == "center",
        trim: trim(config.word(Key::LineHeightTrim)),
        strut: (config.word(Key::Strut) != "none").then_some(strut),
        heights: Heights { exact: limit(Key::Height), max: limit(Key::MaxHeight), min: 0.0 },
        clip_to: clip_to(config),
    }
}

pub(super) fn react_native(config: &Config) -> ReactNative {
    let size = config.pixels(config.size(), 0.0);
    let size = if config.size().unit == Unit::Px { size } else { size.ceil() };
    let (paragraph, target) = (paragraph(config, size), config.target_sdk());
    let boring_fallback = paragraph.boring_fallback && target >= 33;
    // A TextInput is an EditText in every version.
    let is_text = !config.widget.editable;
    let class = if is_text { paragraph.class } else { LayoutClass::Dynamic };
    ReactNative {
        paragraph: Paragraph {
            boring_fallback,
            class,
            locale_minimum: locale_minimum(config),
            ..paragraph
        },
        line_height: whole_line_height(config, size),
        centers_line_height: config.version() >= Version::first_of(0, 77),
        measures_short: boring_fallback
            && class == LayoutClass::Auto
            && config.version() < Version::first_of(0, 81),
        overflows: is_text
            && config.word(Key::Overflow) == "visible"
            && config.version() >= Version::first_of(0, 87),
        clips_to_view: is_text && config.version() >= Version::first_of(0, 89),
        frame: frame(config, size),
    }
}

pub(super) fn article(config: &Config) -> Article {
    // The article gives the three flags to TextView alone; other widgets use ascent and descent.
    let flags = config.widget.text_view_flags;
    let size = if flags { text_view_size(config) } else { config.pixels(config.size(), 0.0) };
    let elegant = match config.word(Key::ElegantTextHeight) {
        "unset" => config.api() >= 35,
        word => word == "true",
    };
    Article {
        size,
        include_padding: flags && config.flag(Key::IncludeFontPadding),
        elegant: flags && elegant,
        fallback_spacing: config.flag(Key::FallbackLineSpacing),
        frame: frame(config, size),
        clip_to: clip_to(config),
    }
}
