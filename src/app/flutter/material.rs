//! Flutter's ThemeData and TextTheme.

use super::style::{merged, style};
use crate::app::code::{Arguments, Object, Value, Written};
use crate::app::styling::material_3;

pub(super) const APPS: [&str; 3] = ["MaterialApp", "GetMaterialApp", "CupertinoApp"];
/// In what is around: what `Theme.of` gives, and the DefaultTextStyle.
pub(super) const THEME: &str = "theme";
pub(super) const STYLE: &str = "style";

/// The size and weight of each style without Material 3, in the order of Material 3's scale.
const MATERIAL_2: [(u8, u16); 15] = [
    (112, 100),
    (56, 400),
    (45, 400),
    (40, 400),
    (34, 400),
    (24, 400),
    (20, 500),
    (16, 400),
    (14, 500),
    (14, 500),
    (14, 400),
    (12, 400),
    (14, 500),
    (12, 400),
    (10, 400),
];
/// Older names of styles.
const RENAMED: [(&str, &str); 13] = [
    ("headline1", "displayLarge"),
    ("headline2", "displayMedium"),
    ("headline3", "displaySmall"),
    ("headline4", "headlineMedium"),
    ("headline5", "headlineSmall"),
    ("headline6", "titleLarge"),
    ("subtitle1", "titleMedium"),
    ("subtitle2", "titleSmall"),
    ("bodyText1", "bodyLarge"),
    ("bodyText2", "bodyMedium"),
    ("caption", "bodySmall"),
    ("button", "labelLarge"),
    ("overline", "labelSmall"),
];

pub(super) fn current_name(name: &str) -> &str {
    RENAMED.iter().find(|it| it.0 == name).map_or(name, |it| it.1)
}

/// A TextTheme with what `make` gives for each style's name.
pub(super) fn text_theme<'a>(mut make: impl FnMut(&str) -> Value<'a>) -> Value<'a> {
    material_3()
        .fold(Object::default(), |all, (name, ..)| all.with(&name, make(&name)))
        .of_kind("TextTheme")
}

/// `base` with the named arguments that are not null.
pub(super) fn copy_with<'a>(base: &Value<'a>, arguments: &Arguments<'a>) -> Value<'a> {
    let is_for_text = |name: &&str| {
        base.kind() != "ThemeData"
            || ["useMaterial3", "extensions"].contains(name)
            || name.ends_with("Theme") && !name.contains("con")
    };
    let named = arguments
        .listed
        .iter()
        .filter_map(|it| Some((current_name(it.name.filter(is_for_text)?), &it.value)));
    named.fold(base.clone(), |all, (name, value)| all.with(name, value.or(&all.get(name))))
}

pub(super) fn theme_data<'a>(arguments: &Arguments<'a>) -> Value<'a> {
    let mut family = arguments.fields(&["fontFamily", "package"], 0);
    let chosen = family.fields.entry("fontFamily".into()).or_insert((Value::Nothing, None));
    chosen.0 = chosen.0.or(&Value::text("Roboto"));
    let (family, given) = (style(family), arguments.named("textTheme"));
    let data = copy_with(
        &Object::default().with("useMaterial3", Value::Flag(true)).of_kind("ThemeData"),
        arguments,
    );
    data.with("textTheme", text_theme(|name| merged(&family, &given.get(name))))
}

/// With the sizes and heights that `Theme.of` adds.
fn localized<'a>(data: &Value<'a>) -> Value<'a> {
    let (given, is_material_3) =
        (data.get("textTheme"), data.get("useMaterial3").truth() != Some(false));
    let mut scale = material_3().zip(MATERIAL_2);
    let styles = text_theme(|name| {
        let Some(((_, size, line, weight), older)) = scale.next() else { return Value::Unknown };
        let (size, weight) =
            if is_material_3 { (size.into(), weight) } else { (f64::from(older.0), older.1) };
        let mut geometry = Object::default()
            .with("inherit", Value::Flag(false))
            .with("fontSize", Value::number(size))
            .with("fontWeight", Value::number(weight.into()));
        if is_material_3 {
            let height = (f64::from(line) / size * 100.0).round() / 100.0;
            geometry = geometry
                .with("height", Value::number(height))
                .with("leadingDistribution", Value::text("even"));
        }
        merged(&style(geometry), &given.get(name))
    });
    data.with("textTheme", styles)
}

/// What is around a page under the theme `data`.
pub(super) fn around<'a>(data: &Value<'a>) -> Value<'a> {
    let theme =
        data.map(|it| if it.kind() == "ThemeData" { localized(it) } else { Value::Unknown });
    Object::default()
        .with(STYLE, theme.get("textTheme").get("bodyMedium"))
        .with(THEME, theme)
        .into()
}

/// The theme's styles whose size or height the app gives, each with where that is.
pub(super) fn own_styles<'a>(around: &Value<'a>) -> Vec<(Written<'a>, Value<'a>)> {
    let styles = around.get(THEME).get("textTheme");
    let all = material_3().flat_map(|(name, ..)| styles.get(&name).choices().to_vec());
    let placed = |style: Value<'a>| {
        let Value::Object(object) = &style else { return None };
        Some((["height", "fontSize"].iter().find_map(|key| object.fields.get(*key)?.1)?, style))
    };
    all.filter_map(placed).collect()
}
