//! What Compose's own composables show, and what they provide to their content.

use super::material::{BUTTONS, FIELDS, Material, THEMES};
use super::modifiers::{IS_IN_ROW, padded, steps_of};
use super::resources::Resources;
use super::style::{DECIDING, fields, styled};
use crate::android::Key;
use crate::android::config::Length;
use crate::app::code::{CONTENT, Object, Shown, Value, Widgets, Written};
use crate::app::site::Skip;
use crate::app::styling::{
    Collector, Limit, Showing, Step, Style, Styled, limits_of, looks, passed_on, steps,
};
use crate::support::words::is_among;

/// In what is around: the steps that limit a text's height, and a button that it is directly in.
const ROOM: &str = "room";
const BUTTON: &str = "button";
/// Those that give their content no more height than they have.
const BOXES: &str = "Box Row Column Surface Card ElevatedCard OutlinedCard BoxWithConstraints";
/// Those that are no layout at all.
const PROVIDERS: &str = "CompositionLocalProvider ProvideTextStyle MaterialTheme";
const HEIGHTS: [&str; 4] =
    ["Modifier.height({}.dp)", "Modifier.size({}.dp)", "Modifier.heightIn(max = {}.dp)", "{}.dp"];

pub(super) struct Composition<'c, 'a> {
    pub resources: &'c Resources<'c>,
    pub collector: Collector<'c, 'a>,
    /// What is around a new window's content.
    pub bare: Value<'a>,
    /// While themes are sought, not sites: what is around their content, and inside a MaterialTheme.
    pub themes: Option<[Vec<Value<'a>>; 2]>,
}

impl<'a> Widgets<'a> for Composition<'_, 'a> {
    const TEXTS: &'static [&'static str] = &[
        "Text",
        "BasicText",
        "ClickableText",
        "TextField",
        "OutlinedTextField",
        "BasicTextField",
        "SecureTextField",
        "OutlinedSecureTextField",
        "BasicSecureTextField",
    ];
    const ELEMENTS_ARE_VALUES: bool = false;

    fn inside(&mut self, shown: &Shown<'_, 'a>) -> Vec<(Value<'a>, Value<'a>)> {
        let (component, arguments) = (&shown.element.component, &shown.element.arguments);
        let (name, material) = (component.short_name(), Material::of(component));
        let given = arguments.find(None, "modifier").map(|it| &it.value);
        let unnamed =
            || arguments.unnamed().find(|it| it.choices().iter().any(|it| it.kind() == "Modifier"));
        let room = steps(
            &shown.around.get(ROOM),
            &given.or_else(unnamed).map_or(Value::Nothing, steps_of),
        );
        if Self::TEXTS.contains(&name) && self.themes.is_none() {
            self.add_text(shown, &room);
        }
        if arguments.contents().next().is_none() {
            return Vec::new();
        }
        let around = self.provided(shown, &room);
        let mut inside = Vec::new();
        for (slot, content) in arguments.contents() {
            let token = material.slot(name, slot).map(|it| material.typography(&around).get(it));
            let around = token.map_or(around.clone(), |it| with_style(&around, material, &it));
            if let Some([contents, themed]) = &mut self.themes {
                contents.extend((content.kind() == CONTENT).then(|| around.clone()));
                themed.extend(THEMES.contains(&name).then(|| around.clone()));
            }
            inside.push((content.clone(), around));
        }
        inside
    }

    fn around_loose(&self, around: &Value<'a>) -> Value<'a> {
        around.clone()
    }
}

fn with_style<'a>(around: &Value<'a>, material: Material, style: &Value<'a>) -> Value<'a> {
    around.with(material.style_key(), material.style(around).merge(style))
}

impl<'a> Composition<'_, 'a> {
    /// What is around all of an element's content.
    fn provided(&self, shown: &Shown<'_, 'a>, room: &Value<'a>) -> Value<'a> {
        let (component, arguments) = (&shown.element.component, &shown.element.arguments);
        let (name, material) = (component.short_name(), Material::of(component));
        let mut around = shown.around.clone();
        // A function such as `forEach` or `items` is no layout either.
        if !is_among(name, PROVIDERS) && !name.is_empty() {
            let is_button = is_among(name, BUTTONS);
            let padding = arguments.named("contentPadding");
            let padding = ["top", "bottom"].map(|edge| padding.get(edge).or(&Value::number(8.0)));
            let [top, bottom] = padding.clone();
            let button =
                Object::default().with("top", top).with("bottom", bottom).with(ROOM, room.clone());
            let button = button
                .with("least", Value::number(if material == Material::Two { 36.0 } else { 40.0 }));
            let room = match (is_button, is_among(name, BOXES)) {
                (true, _) => passed_on(&steps(room, &padded(padding))),
                // These hand their least height on too.
                (_, true)
                    if name == "Surface"
                        || !arguments.named("propagateMinConstraints").is_nothing() =>
                {
                    passed_on(room).map(|it| {
                        if it.is_nothing() {
                            Value::Nothing
                        } else {
                            steps(it, &Step::Fill.alone())
                        }
                    })
                }
                (_, true) => passed_on(room),
                _ => Value::Nothing,
            };
            around = around
                .with(IS_IN_ROW, Value::Flag(is_button || name.ends_with("Row")))
                .with(ROOM, room)
                .with(BUTTON, if is_button { button.into() } else { Value::Nothing });
        }
        match name {
            "" if shown.at.names().last() == Some("setContent") => self.bare.clone(),
            "ProvideTextStyle" => with_style(&around, material, &arguments.get(0, "value")),
            "CompositionLocalProvider" => {
                let given = arguments.listed.iter().flat_map(|it| match &it.value {
                    Value::List(all) => &**all,
                    one => std::slice::from_ref(one),
                });
                given.fold(around, |around, it| match it.get("key").as_text() {
                    Some(key) => around.with(&key, it.get("value")),
                    None => around,
                })
            }
            _ if THEMES.contains(&name) => {
                let unnamed = arguments
                    .unnamed()
                    .find(|it| it.kind() == "Typography")
                    .unwrap_or(&Value::Nothing);
                let typography =
                    arguments.named("typography").or(unnamed).or(&material.typography(&around));
                let body = typography.get(material.body());
                with_style(&around.with(material.typography_key(), typography), material, &body)
            }
            // A library's theme provides styles that are not known.
            _ if name.ends_with("Theme") => [Material::Two, Material::Three]
                .into_iter()
                .flat_map(|it| [it.typography_key(), it.style_key()])
                .fold(around, |around, key| around.with(key, Value::Unknown)),
            _ => around,
        }
    }

    fn add_text(&mut self, shown: &Shown<'_, 'a>, room: &Value<'a>) {
        let (component, arguments) = (&shown.element.component, &shown.element.arguments);
        let name = component.short_name();
        let is_field = name.ends_with("Field");
        let text = if is_field { Value::Unknown } else { arguments.get(0, "text") };
        let at = [shown.naming(&text), shown.at];
        let Value::External(path) = component else { return };
        // Glance draws in the launcher's font, and the others have type scales of their own.
        if path.contains(".glance") {
            return;
        }
        let is_known = path.starts_with("androidx.compose.") || **path == *name;
        let Some(app) = self.resources.of(at[0]).filter(|_| is_known) else {
            return self.collector.skip(at[0], Skip::UnknownClass);
        };
        if !arguments.named("autoSize").is_nothing() {
            return self.collector.skip(at[0], Skip::AutoSized);
        }
        let is_material = name == "Text" || is_among(name, FIELDS);
        let ambient = if is_material {
            Material::of(component).style(shown.around)
        } else {
            Object::default().of_kind("TextStyle")
        };
        let style = match (is_field, is_material) {
            (true, _) => arguments.named("textStyle").or(&ambient),
            (_, true) => {
                let unnamed = [
                    "text",
                    "modifier",
                    "color",
                    "fontSize",
                    "fontStyle",
                    "fontWeight",
                    "fontFamily",
                ];
                let given = Value::from(arguments.fields(&unnamed, unnamed.len()));
                arguments
                    .named("style")
                    .or(&ambient)
                    .merge(&given)
                    .merge(&fields(arguments, false).into())
            }
            _ => arguments.get(2, "style").or(&ambient),
        };
        // Material's decoration takes 16dp above the text and below it.
        let room = if is_among(name, FIELDS) {
            let padding = arguments.named("contentPadding");
            steps(
                room,
                &padded(["top", "bottom"].map(|edge| padding.get(edge).or(&Value::number(16.0)))),
            )
        } else {
            room.clone()
        };
        let is_padded = arguments.find(Some(1), "modifier").is_some_and(|it| {
            steps_of(&it.value)
                .choices()
                .iter()
                .any(|it| matches!(it, Value::List(all) if !all.is_empty()))
        });
        let button =
            Some(shown.around.get(BUTTON)).filter(|it| !it.is_nothing() && !is_field && !is_padded);
        let is_visible = arguments.named("overflow").as_text().is_some_and(|it| &*it == "Visible");
        let limits = match (&button, is_visible) {
            (_, true) => vec![Limit::default()],
            (Some(button), _) => limits_of(&button.get(ROOM)),
            _ => limits_of(&room),
        };
        let widget = match (is_field, &button) {
            (true, _) => "compose-text-field",
            (_, Some(_)) => "compose-button",
            _ => "compose-text",
        };
        let lines = arguments.named("maxLines");
        let has_limit = lines
            .choices()
            .iter()
            .any(|it| !it.is_nothing() && it.amount().is_none_or(|it| it < 100.0));
        let wraps = arguments.named("softWrap").or(&Value::Flag(true)).truth() == Some(true);
        let read = |style: Style<'_, 'a>| {
            let mut all = Vec::new();
            for limit in &limits {
                for mut styled in styled(style, widget, app)? {
                    styled.may_truncate = !is_field && (has_limit || !wraps && !is_visible);
                    styled.look.is_one_line = lines.amount() == Some(1.0) || !wraps;
                    limit.apply(&mut styled, style.size()?, HEIGHTS)?;
                    button.iter().try_for_each(|it| framed(&mut styled, it, limit))?;
                    all.push(styled);
                }
            }
            Ok(all)
        };
        let showing = Showing {
            at,
            text: &text,
            messages: app,
            is_conditional: shown.element.is_conditional,
            is_unlikely: shown.is_unlikely,
        };
        self.collector.add(&showing, looks(&style, DECIDING, read));
    }

    pub fn add_style(&mut self, at: Written, style: &Value<'a>) {
        let Some(app) = self.resources.of(at) else { return };
        self.collector.add_style(at, looks(style, DECIDING, |it| styled(it, "compose-text", app)));
    }
}

/// Gives a button's text the button's padding and least height.
fn framed(styled: &mut Styled, button: &Value, limit: &Limit) -> Result<(), Skip> {
    for (key, field) in
        [(Key::PaddingTop, "top"), (Key::PaddingBottom, "bottom"), (Key::MinHeight, "least")]
    {
        let dp = button
            .get(field)
            .amount()
            .filter(|it| (0.0..10_000.0).contains(it))
            .ok_or(Skip::UnknownHeight)?;
        let dp = limit.least.filter(|_| key == Key::MinHeight).unwrap_or(dp as f32);
        styled.set_length(key, Length::dp(dp), None);
    }
    // The height is the button's, not the text's.
    styled
        .anchors
        .iter_mut()
        .filter_map(|it| it.1.spelling.as_mut())
        .for_each(|it| it.is_parents = true);
    Ok(())
}
