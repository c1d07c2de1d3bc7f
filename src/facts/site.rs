//! Facts about text that is cut at one site of an app.

use super::fact::{Fact, Needs, section};

pub(super) fn site(facts: &mut Vec<Fact>) {
    section(facts, "site.", Needs::SITE)
        .number("clipped_px", "What the text loses on its worst API level; at least 1", |c| {
            Some(c.site?.clipped_px)
        })
        .number(
            "roboto_px",
            "For a sample: what its language loses under Roboto in the plain widget",
            |c| Some(c.site?.roboto_px),
        )
        .flag(
            "is_certain",
            "The text is a shipped string, on an outer line, at a font scale of 1 or less",
            |c| Some(c.site?.doubt.is_none()),
        )
        .text(
            "doubt",
            "Otherwise why not: `unknown-text`, `stand-in`, `wrapping`, `condition`, `truncation` or `font-scale`",
            |c| Some(c.site?.doubt?.name()),
        )
        .number(
            "style_certain_px",
            "The largest certain loss of the same style, font and edge",
            |c| Some(c.site?.style_certain_px),
        )
        .number("font_scale", "The user's font scale", |c| Some(c.site?.font_scale))
        .number("size_px", "The text size in pixels", |c| Some(c.site?.size_px))
        .text("widget", "The widget that it is measured as, such as `textview`", |c| {
            Some(c.site?.widget)
        })
        .text("language", "The tag of the text's language", |c| Some(c.site?.language))
        .text("path", "The file that the site is in", |c| Some(c.site?.path.clone()));
}
