//! Facts about a config. They do not depend on the font.

use super::fact::{Context, Fact, Needs, section};
use crate::android::{Config, Key};

fn config<'a>(c: &Context<'a, '_>) -> Option<&'a Config> {
    Some(&c.row?.config)
}

pub(super) fn keys(facts: &mut Vec<Fact>) {
    section(facts, "config.", Needs::CONFIG)
        .text("spec", "The config's spec", |c| Some(c.row?.spec.to_string()))
        .text("widget", "Its widget, such as `textview`", |c| Some(config(c)?.widget.name.clone()))
        .text("stack", "`views`, `compose`, `flutter`, `react-native` or `article`", |c| {
            Some(config(c)?.widget.stack.name())
        })
        .flag("is_default", "An app gets this config without opting in to anything", |c| {
            Some(c.row?.is_default)
        })
        .flag("requested", "It was named with `--on`", |c| Some(c.row?.requested))
        .flag(
            "is_typical",
            "It is requested; or it is a default or in your matrix, on the newest API level that the run has for it",
            |context| Some(context.row?.is_typical()),
        )
        .number("api", "The device's API level", |c| Some(config(c)?.api()))
        .number("target_sdk", "The app's target", |c| Some(config(c)?.target_sdk()))
        .number("size_px", "The text size in pixels", |c| Some(c.row?.typesetter.size_px()))
        .flag("include_font_padding", "The `include-font-padding` key", |c| {
            Some(config(c)?.flag(Key::IncludeFontPadding))
        })
        .flag("fallback_line_spacing", "The `fallback-line-spacing` key", |c| {
            Some(config(c)?.flag(Key::FallbackLineSpacing))
        })
        .flag("elegant", "The elegant constants replace the font's metrics", |c| {
            Some(c.row?.typesetter.is_elegant())
        })
        .flag("has_line_height", "A line height is set", |c| {
            Some(config(c)?.length(Key::LineHeight).is_some())
        })
        .flag("truncated", "The `truncated` key", |c| Some(config(c)?.flag(Key::Truncated)));
}
