//! Which file of a FontFamily draws a weight and a slant.

use std::path::Path;
use std::rc::Rc;

use super::resources::{Application, Files};
use crate::app::code::{Arguments, Object, Value};
use crate::app::res::ChosenFont;
use crate::app::site::Skip;
use crate::app::styling::{fetched, nearest};

/// What `Font(...)` gives.
pub(super) fn font<'a>(arguments: &Arguments<'a>) -> Value<'a> {
    let named = ["resId", "resource", "path", "googleFont", "familyName"];
    let source = named
        .iter()
        .find_map(|it| arguments.find(None, it))
        .map_or(arguments.get(0, ""), |it| it.value.clone());
    // Where they stand among the unnamed arguments depends on the kind of font.
    let unnamed = |is_it: fn(&Value) -> bool| {
        arguments.unnamed().skip(1).find(|it| is_it(it)).cloned().unwrap_or(Value::Nothing)
    };
    let weight = arguments
        .named("weight")
        .or(&unnamed(|it| it.amount().is_some()))
        .or(&Value::number(400.0));
    let style = arguments.named("style").or(&unnamed(|it| matches!(it, Value::Text(_))));
    Object::default()
        .with("source", source)
        .with("weight", weight)
        .with("style", style)
        .with("axes", arguments.named("variationSettings"))
        .of_kind("Font")
}

/// What `FontVariation.name(...)` gives: settings as `--location` takes them.
pub(super) fn variation<'a>(name: &str, arguments: &Arguments<'a>) -> Option<Value<'a>> {
    let tag = match name {
        "weight" => "wght".into(),
        "width" => "wdth".into(),
        "slant" => "slnt".into(),
        "italic" => "ital".into(),
        "grade" => "GRAD".into(),
        "opticalSizing" => "opsz".into(),
        "Setting" => arguments.get(0, "name").as_text()?,
        _ => {
            let setting = |it: &Value| match it {
                Value::Number(weight) => Some(format!("wght={}", weight.amount)),
                other => other
                    .as_text()
                    .map(|it| it.replace("Italic", "ital=1").replace("Normal", "ital=0")),
            };
            let all: Option<Vec<String>> =
                arguments.listed.iter().map(|it| setting(&it.value)).collect();
            return Some(Value::text(&all?.join(",")));
        }
    };
    Some(Value::text(&format!("{tag}={}", arguments.listed.last()?.value.amount()?)))
}

/// The name of a font of Google Fonts.
fn downloaded(font: &Value) -> Option<Rc<str>> {
    let Value::Element(source) = font.get("source") else { return None };
    let name = || source.arguments.get(0, "name").as_text().unwrap_or("of Google Fonts".into());
    (source.component.short_name() == "GoogleFont").then(name)
}

pub(super) fn choose(
    family: &Value,
    weight: u16,
    is_italic: bool,
    app: &Application,
) -> Result<Files, Skip> {
    let Value::List(fonts) = family.get("fonts") else {
        return Err(if matches!(family, Value::Text(_)) {
            Skip::SystemFont
        } else {
            Skip::UnknownStyle
        });
    };
    let described = fonts.iter().map(|font| {
        let is_italic = font.get("style").as_text().is_some_and(|it| &*it == "Italic");
        Some((font, font.get("weight").amount()? as u16, is_italic))
    });
    let described: Vec<_> = described.collect::<Option<_>>().ok_or(Skip::UnknownStyle)?;
    let (mut font, declared) =
        nearest(described.clone(), weight, is_italic).ok_or(Skip::UnknownStyle)?;
    // The next font of the same style is drawn until a download ends, and if it fails.
    if let Some(name) = downloaded(font) {
        let reason = fetched(app.tree, &name);
        let alike = described
            .iter()
            .filter(|it| it.1 == declared && it.0.get("style").is_like(&font.get("style")));
        font = alike.map(|it| it.0).find(|it| downloaded(it).is_none()).ok_or(reason)?;
    }
    let mut files = match font.get("source") {
        Value::Text(name) if name.starts_with("@font/") => app.font(&name, weight, is_italic)?,
        Value::Text(asset) => {
            let file = app.files().iter().find(|it| it.ends_with(Path::new(&*asset)));
            vec![(ChosenFont::whole(file.ok_or(Skip::UnknownStyle)?), None)]
        }
        Value::Element(source) if source.component.short_name() == "DeviceFontFamilyName" => {
            return Err(Skip::SystemFont);
        }
        _ => return Err(Skip::UnknownStyle),
    };
    let axes = font.get("axes").or(&Value::text("")).as_text().ok_or(Skip::UnknownStyle)?;
    for (file, _) in &mut files {
        // Compose fakes no bold in a font that is declared bold already.
        file.declared_weight = Some(if declared >= 600 { weight } else { 0 });
        file.location = if axes.is_empty() { file.location.clone() } else { axes.to_string() };
    }
    Ok(files)
}
