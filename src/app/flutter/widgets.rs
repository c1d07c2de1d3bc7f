//! What Flutter's own widgets show, and what they give their children.

use super::fonts::Fonts;
use super::library::property;
use super::material::{self, APPS, STYLE, THEME, theme_data};
use super::room::{HEIGHTS, ROOM, with_room};
use super::slots::{style_of, token, truncates};
use super::style::{DECIDING, add_strut, merged, styled};
use crate::android::Key;
use crate::android::config::{Length, Value as Setting};
use crate::app::code::{Arguments, Shown, Value, Widgets, Written};
use crate::app::site::Skip;
use crate::app::styling::{Collector, Showing, Style, Styled, Translations, limits_of, looks};
use crate::support::words::is_among;

/// A Text's arguments that it inherits from a DefaultTextStyle too.
const INHERITED: [&str; 3] = ["maxLines", "overflow", "softWrap"];
const BEHAVIOR: &str = "textHeightBehavior";
/// Those that start again from the theme's body style.
const SURFACES: &str = "Material Scaffold Card Dialog Drawer";

pub(super) struct WidgetTree<'c, 'a> {
    pub fonts: Fonts<'c>,
    pub translations: Translations,
    pub collector: Collector<'c, 'a>,
    /// What is around a page.
    pub top: Value<'a>,
    /// While themes are sought, not sites: those that an app is given.
    pub themes: Option<Vec<Value<'a>>>,
}

impl<'a> Widgets<'a> for WidgetTree<'_, 'a> {
    const TEXTS: &'static [&'static str] =
        &["Text", "SelectableText", "AutoSizeText", "RichText", "TextField", "TextFormField"];
    const ELEMENTS_ARE_VALUES: bool = true;

    fn inside(&mut self, shown: &Shown<'_, 'a>) -> Vec<(Value<'a>, Value<'a>)> {
        let (called, arguments) = (shown.element.component.short_name(), &shown.element.arguments);
        let name = called.split('.').next().unwrap_or_default();
        if let Some(themes) = &mut self.themes {
            if APPS.contains(&name) {
                let light = arguments.named("theme").or(&theme_data(&Arguments::default()));
                let (dark, mode) = (
                    arguments.named("darkTheme").or(&light),
                    arguments.named("themeMode").as_text(),
                );
                themes.extend((mode.as_deref() != Some("light")).then_some(dark));
                themes.extend((mode.as_deref() != Some("dark")).then_some(light));
                return Vec::new();
            }
        } else if Self::TEXTS.contains(&name) {
            self.add_text(shown, called);
        }
        if arguments.contents().next().is_none() {
            return Vec::new();
        }
        let around = match name {
            // Its result is not followed, so what it makes is part of no other widget.
            "" => self.top.clone(),
            _ if name.ends_with("Route") => self.top.clone(),
            _ => provided(called, arguments, shown.around),
        };
        let in_slot = |(slot, content): (&str, &Value<'a>)| {
            let mut around = around.clone();
            if let Some(style) = style_of(name, slot, arguments, &around) {
                around = around.with(STYLE, style);
            }
            if truncates(name, slot) {
                around = around.with("softWrap", Value::Flag(false));
            }
            (content.clone(), around)
        };
        arguments.contents().map(in_slot).collect()
    }

    fn around_loose(&self, _: &Value<'a>) -> Value<'a> {
        self.top.clone()
    }
}

/// What is around all of a widget's children.
fn provided<'a>(called: &str, arguments: &Arguments<'a>, outer: &Value<'a>) -> Value<'a> {
    let name = called.split('.').next().unwrap_or_default();
    let around = with_room(called, arguments, outer);
    let restyled = |style: Value<'a>, base: &Value<'a>| {
        INHERITED.iter().fold(around.with(STYLE, style), |all, key| {
            all.with(key, arguments.named(key).or(&base.get(key)))
        })
    };
    match called {
        "DefaultTextStyle.merge" => {
            restyled(merged(&outer.get(STYLE), &arguments.named("style")), outer)
        }
        "DefaultTextStyle" | "AnimatedDefaultTextStyle" => {
            restyled(arguments.named("style"), &Value::Nothing)
        }
        "DefaultTextHeightBehavior" => around.with(BEHAVIOR, arguments.named(BEHAVIOR)),
        "Theme" if arguments.named("data").kind() == "ThemeData" => {
            around.with(THEME, material::around(&arguments.named("data")).get(THEME))
        }
        _ if is_among(name, SURFACES) => restyled(
            arguments.named("textStyle").or(&token(outer, ["bodyMedium"; 2])),
            &Value::Nothing,
        ),
        _ => around,
    }
}

impl<'a> WidgetTree<'_, 'a> {
    fn add_text(&mut self, shown: &Shown<'_, 'a>, called: &str) {
        let (arguments, around) = (&shown.element.arguments, shown.around);
        let is_field = called.ends_with("Field");
        let text = if is_field { Value::Unknown } else { arguments.get(0, "") };
        let at = [shown.naming(&text), shown.at];
        if called.starts_with("AutoSizeText") {
            return self.collector.skip(at[0], Skip::AutoSized);
        }
        // Spans have styles of their own.
        if called == "RichText" || called.ends_with(".rich") {
            return self.collector.skip(at[0], Skip::UnknownStyle);
        }
        let ambient =
            if is_field { token(around, ["bodyLarge", "titleMedium"]) } else { around.get(STYLE) };
        let style = merged(&ambient, &arguments.named("style"));
        let [lines, overflow, wraps] =
            INHERITED.map(|key| arguments.named(key).or(&around.get(key)));
        // A field's decoration has padding that is not followed.
        let limits = limits_of(&if is_field { Value::Nothing } else { around.get(ROOM) });
        let widget = if is_field { "flutter-text-field" } else { "flutter-text" };
        let read = |style: Style<'_, 'a>| {
            let overflow = overflow.or(&Value::Text(style.word("overflow")?));
            let is = |word: &str| {
                overflow.choices().iter().all(|it| it.as_text().is_some_and(|it| &*it == word))
            };
            let wraps = wraps.or(&Value::Flag(true)).truth() == Some(true);
            let may_shorten =
                !lines.is_nothing() || !wraps || !["", "clip", "fade"].into_iter().any(is);
            let mut all = Vec::new();
            for limit in &limits {
                let mut styled = styled(style, widget, &self.fonts)?;
                if !is("visible") {
                    limit.apply(&mut styled, style.size()?, HEIGHTS)?;
                }
                styled.may_truncate = is_field || may_shorten && !is("visible");
                styled.look.is_one_line =
                    lines.amount() == Some(1.0) || !wraps || lines.is_nothing() && is("ellipsis");
                add_arguments(&mut styled, style, shown, is_field)?;
                all.push(styled);
            }
            Ok(all)
        };
        let showing = Showing {
            at,
            text: &text,
            messages: &self.translations,
            is_conditional: shown.element.is_conditional,
            is_unlikely: shown.is_unlikely,
        };
        self.collector.add(&showing, looks(&style, &DECIDING, read));
    }

    pub fn add_style(&mut self, at: Written, style: &Value<'a>) {
        self.collector.add_style(
            at,
            looks(style, &DECIDING, |it| Ok([styled(it, "flutter-text", &self.fonts)?])),
        );
    }
}

/// What a Text or a TextField says beside its style.
fn add_arguments(
    styled: &mut Styled,
    style: Style,
    shown: &Shown,
    is_field: bool,
) -> Result<(), Skip> {
    let arguments = &shown.element.arguments;
    match &arguments.named("strutStyle") {
        Value::Nothing => {}
        Value::Flag(false) => styled.set(Key::Strut, Setting::Word("none"), None),
        Value::Object(strut) => add_strut(styled, Style::of(strut), style, is_field)?,
        _ => return Err(Skip::UnknownStyle),
    }
    let behavior = arguments.named(BEHAVIOR).or(&shown.around.get(BEHAVIOR));
    let is_off = |key| {
        property(&behavior, key)
            .or(&Value::Flag(true))
            .truth()
            .map(|it| !it)
            .ok_or(Skip::UnknownStyle)
    };
    let trim = match (is_off("applyHeightToFirstAscent")?, is_off("applyHeightToLastDescent")?) {
        (true, true) => Some("both"),
        (true, false) => Some("first"),
        (false, true) => Some("last"),
        (false, false) => None,
    };
    trim.into_iter().for_each(|it| styled.set(Key::LineHeightTrim, Setting::Word(it), None));
    let scaler = arguments.named("textScaler").or(&arguments.named("textScaleFactor"));
    if scaler.short_name() == "TextScaler.noScaling" || scaler.amount() == Some(1.0) {
        styled.set_length(Key::Size, Length::dp(style.size()?), None);
    } else if !scaler.is_nothing() {
        return Err(Skip::UnknownStyle);
    }
    Ok(())
}
