//! A TextStyle as a font and config keys.

use super::fonts::choose;
use super::resources::Application;
use crate::android::Key;
use crate::android::config::{Length, Unit, Value as Setting};
use crate::app::code::{Arguments, Object, Value};
use crate::app::site::Skip;
use crate::app::styling::{Style, Styled};

/// TextStyle's parameters, as far as the last that matters here and is ever left unnamed.
const PARAMETERS: [&str; 10] = [
    "color",
    "fontSize",
    "fontWeight",
    "fontStyle",
    "fontSynthesis",
    "fontFamily",
    "lineHeight",
    "platformStyle",
    "lineHeightStyle",
    "baselineShift",
];
pub(super) const DECIDING: &[&str] = PARAMETERS.split_at(1).1;

pub(super) fn fields<'a>(arguments: &Arguments<'a>, has_positions: bool) -> Object<'a> {
    let mut style = arguments.fields(&PARAMETERS, if has_positions { 6 } else { 0 });
    style.fields.shift_remove("color");
    style
}

/// One for each file that its font is in some locale.
pub(super) fn styled(
    style: Style,
    widget: &'static str,
    app: &Application,
) -> Result<Vec<Styled>, Skip> {
    let family = style.get("fontFamily")?.ok_or(Skip::SystemFont)?;
    let weight = style.weight()?;
    let of = |(font, audience)| {
        let mut styled = Styled::new(style, "lineHeight", widget, font, weight);
        styled.audience = audience;
        set_keys(style, &mut styled)?;
        Ok(styled)
    };
    choose(family, weight, style.is_italic()?, app)?.into_iter().map(of).collect()
}

fn set_keys(style: Style, styled: &mut Styled) -> Result<(), Skip> {
    // A size in em is a share of one that is not followed.
    if style.number("fontSize")?.is_some_and(|it| it.unit != Some(Unit::Sp)) {
        return Err(Skip::UnknownStyle);
    }
    styled.set_length(Key::Size, Length::sp(style.size()?), style.anchor("fontSize"));
    if let Some(height) = style.number("lineHeight")?.filter(|it| it.amount > 0.0) {
        let length =
            Length { value: height.amount as f32, unit: height.unit.ok_or(Skip::UnknownStyle)? };
        styled.set_length(Key::LineHeight, length, style.anchor("lineHeight"));
        if let Some(given) = style.get("lineHeightStyle")? {
            let word = |field, words: &[&'static str]| match given.get(field) {
                Value::Nothing => words.first().copied(),
                Value::Text(name) => {
                    words.iter().copied().find(|it| name.to_lowercase().starts_with(it))
                }
                _ => None,
            };
            let words: [(Key, _, &[_]); 3] = [
                (
                    Key::LineHeightAlignment,
                    "alignment",
                    &["proportional", "top", "center", "bottom"],
                ),
                (Key::LineHeightTrim, "trim", &["both", "none", "first", "last"]),
                (Key::LineHeightMode, "mode", &["fixed", "minimum", "tight"]),
            ];
            for (key, field, words) in words {
                let word = word(field, words).ok_or(Skip::UnknownStyle)?;
                styled.set(
                    key,
                    Setting::Word(word),
                    style.anchor("lineHeightStyle").filter(|_| word == "tight"),
                );
            }
        }
    }
    match style.get("platformStyle")?.map(|it| it.get("includeFontPadding")) {
        Some(Value::Flag(flag)) => {
            styled.set(Key::IncludeFontPadding, Setting::Flag(flag), style.anchor("platformStyle"))
        }
        Some(Value::Nothing) | None => {}
        Some(_) => return Err(Skip::UnknownStyle),
    }
    if let Some(shift) = style.get("baselineShift")? {
        let shift = shift.amount().filter(|it| it.abs() <= 2.0).ok_or(Skip::UnknownStyle)?;
        styled.set(
            Key::BaselineShift,
            Setting::Number(shift as f32),
            style.anchor("baselineShift"),
        );
    }
    Ok(())
}
