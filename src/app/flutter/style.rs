//! A TextStyle as a font and config keys.

use super::fonts::Fonts;
use crate::android::Key;
use crate::android::config::{Length, Value as Setting};
use crate::app::code::{Object, Value};
use crate::app::site::Skip;
use crate::app::styling::{Style, Styled};

pub(super) const DECIDING: [&str; 10] = [
    "fontFamily",
    "package",
    "fontWeight",
    "fontStyle",
    "fontSize",
    "height",
    "leadingDistribution",
    "fontVariations",
    "inherit",
    "overflow",
];

/// A family in a package is named after it.
pub(super) fn style<'a>(mut fields: Object<'a>) -> Value<'a> {
    if let Some((package, _)) = fields.fields.shift_remove("package")
        && let Some((family, _)) = fields.fields.get_mut("fontFamily")
    {
        *family = family.map(|family| {
            package.map(|package| match (package.as_text(), family.as_text()) {
                (Some(package), Some(family)) => {
                    Value::text(&format!("packages/{package}/{family}"))
                }
                _ if package.is_nothing() => family.clone(),
                _ => Value::Unknown,
            })
        });
    }
    fields.of_kind("TextStyle")
}

/// TextStyle.merge.
pub(super) fn merged<'a>(base: &Value<'a>, more: &Value<'a>) -> Value<'a> {
    more.map(|more| {
        if matches!(more.get("inherit"), Value::Flag(false)) {
            more.clone()
        } else {
            base.merge(more)
        }
    })
}

pub(super) fn styled(style: Style, widget: &'static str, fonts: &Fonts) -> Result<Styled, Skip> {
    let weight = style.weight();
    style.get("fontFamily")?.ok_or(Skip::SystemFont)?;
    let mut font =
        fonts.choose(&style.word("fontFamily")?, weight.unwrap_or(400), style.is_italic()?)?;
    if let Some(axes) = style.get("fontVariations")? {
        let Value::List(axes) = axes else { return Err(Skip::UnknownStyle) };
        let axes: Option<Vec<_>> = axes.iter().map(Value::as_text).collect();
        font.location = axes.ok_or(Skip::UnknownStyle)?.join(",");
    }
    let mut styled = Styled::new(style, "height", widget, font, weight?);
    styled.set_length(Key::Size, Length::sp(style.size()?), style.anchor("fontSize"));
    match style.amount("height")?.filter(|&it| it > 0.0) {
        Some(height) if height > 100.0 => return Err(Skip::UnknownStyle),
        Some(height) => {
            styled.set_length(Key::LineHeight, Length::em(height), style.anchor("height"))
        }
        None => styled.set(Key::LineHeight, Setting::Word("none"), None),
    }
    let leading =
        if &*style.word("leadingDistribution")? == "even" { "center" } else { "proportional" };
    styled.set(Key::LineHeightAlignment, Setting::Word(leading), None);
    Ok(styled)
}

/// A field's strut has what it leaves out from the text's style; a Text's does not.
pub(super) fn add_strut(
    styled: &mut Styled,
    strut: Style,
    text: Style,
    is_field: bool,
) -> Result<(), Skip> {
    // The model takes a strut to be in the text's font.
    if strut.get("fontFamily")?.is_some() && strut.word("fontFamily")? != text.word("fontFamily")? {
        return Err(Skip::UnknownStyle);
    }
    let is_forced = strut.flag("forceStrutHeight")? == Some(true);
    styled.set(
        Key::Strut,
        Setting::Word(if is_forced { "forced" } else { "minimum" }),
        strut.anchor("forceStrutHeight"),
    );
    if strut.get("fontSize")?.is_some() || !is_field {
        styled.set_length(Key::StrutSize, Length::sp(strut.size()?), None);
    }
    if let Some(height) = strut.amount("height")?.or((!is_field).then_some(0.0)) {
        styled.set_length(Key::StrutHeight, Length::em(height), strut.anchor("height"));
    }
    strut
        .amount("leading")?
        .into_iter()
        .for_each(|it| styled.set(Key::StrutLeading, Setting::Number(it), None));
    Ok(())
}
