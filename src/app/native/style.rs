//! A flat style as a font and config keys.

use super::fonts::Fonts;
use crate::android::Key;
use crate::android::config::{Length, Value as Setting};
use crate::app::site::{Anchor, Skip, Spelling};
use crate::app::styling::{Style, Styled};
use crate::support::edges::{Edge, PerEdge};

/// The keys of a style that decide its look.
pub(super) const DECIDING: [&str; 19] = [
    "fontFamily",
    "fontWeight",
    "fontStyle",
    "fontSize",
    "lineHeight",
    "includeFontPadding",
    "textTransform",
    "textAlignVertical",
    "height",
    "maxHeight",
    "minHeight",
    "padding",
    "paddingVertical",
    "paddingTop",
    "paddingBottom",
    "flex",
    "flexGrow",
    "display",
    "overflow",
];
/// Those that a Text inside another takes from it come first.
pub(super) const INHERITED: &[&str] = DECIDING.split_at(7).0;

/// What an element says beside its style.
#[derive(Clone, Copy, Default)]
pub(super) struct Usage {
    pub is_input: bool,
    pub is_one_line: bool,
    pub ignores_font_scale: bool,
    pub is_nested: bool,
}

/// Tailwind's classes are all written in one `className`.
fn as_written(anchor: Option<Anchor>, class: &'static str) -> Option<Anchor> {
    let spelling =
        |it: &Anchor| it.place.text().starts_with("className").then(|| Spelling::of(class));
    anchor.map(|it| Anchor {
        spelling: spelling(&it),
        is_computed: it.is_computed && spelling(&it).is_none(),
        ..it
    })
}

pub(super) fn styled(style: Style, usage: Usage, fonts: &Fonts) -> Result<Styled, Skip> {
    if &*style.word("display")? == "none" {
        return Err(Skip::NoText);
    }
    style.get("fontFamily")?.ok_or(Skip::SystemFont)?;
    let weight = style.weight()?;
    let font = fonts.choose(&style.word("fontFamily")?, weight, style.is_italic()?)?;
    let widget = if usage.is_input { "react-native-text-input" } else { "react-native-text" };
    let mut styled = Styled::new(style, "lineHeight", widget, font, weight);

    let scaled = if usage.ignores_font_scale { Length::dp } else { Length::sp };
    styled.set_length(
        Key::Size,
        scaled(style.size()?),
        as_written(style.anchor("fontSize"), "text-[{}px]"),
    );
    if let Some(height) = style.amount("lineHeight")?.filter(|&it| it > 0.0) {
        styled.set_length(
            Key::LineHeight,
            scaled(height),
            as_written(style.anchor("lineHeight"), "leading-[{}px]"),
        );
    }
    let (least, most) =
        (style.amount("minHeight")?.unwrap_or(0.0), style.amount("maxHeight")?.unwrap_or(f32::MAX));
    let lengths: [(Key, &[&str], _); 5] = [
        (Key::PaddingTop, &["paddingTop", "paddingVertical", "padding"], "pt-[{}px]"),
        (Key::PaddingBottom, &["paddingBottom", "paddingVertical", "padding"], "pb-[{}px]"),
        (Key::Height, &["height"], "h-[{}px]"),
        (Key::MaxHeight, &["maxHeight"], "max-h-[{}px]"),
        (Key::MinHeight, &["minHeight"], "min-h-[{}px]"),
    ];
    for (key, names, class) in lengths {
        let first = names.iter().find_map(|name| Some((name, style.amount(name).transpose()?)));
        let Some((name, dp)) = first else { continue };
        // A view of no height is hidden.
        if dp? == 0.0 && matches!(key, Key::Height | Key::MaxHeight) {
            return Err(Skip::NoText);
        }
        let dp = if key == Key::Height { dp?.min(most).max(least) } else { dp? };
        styled.set_length(key, Length::dp(dp), as_written(style.anchor(name), class));
    }
    if let Some(flag) = style.flag("includeFontPadding")? {
        styled.set(
            Key::IncludeFontPadding,
            Setting::Flag(flag),
            style.anchor("includeFontPadding"),
        );
    }
    if &*style.word("overflow")? == "visible" {
        styled.set(Key::Overflow, Setting::Word("visible"), None);
    }
    let aligned = style.word("textAlignVertical")?;
    let gravity = ["top", "center", "bottom"].into_iter().find(|it| **it == *aligned);
    gravity.into_iter().for_each(|it| styled.set(Key::Gravity, Setting::Word(it), None));

    // Flex can make a view taller than its text, and the room is where gravity does not pull.
    let grows = ["flex", "flexGrow"].iter().any(|it| !matches!(style.get(it), Ok(None)));
    if grows && style.get("height")?.is_some() {
        return Err(Skip::UnknownHeight);
    }
    let is_at_top = gravity.map_or(!usage.is_input, |it| it == "top");
    styled.look.is_one_line = usage.is_one_line;
    styled.look.may_have_more_room =
        PerEdge::from_fn(|edge| usage.is_nested || grows && (edge == Edge::Bottom || !is_at_top));
    styled.is_all_caps = &*style.word("textTransform")? == "uppercase";
    Ok(styled)
}
