//! What Dart's library, Flutter and the translation packages do, as far as styles need it.

use super::fonts::GOOGLE;
use super::material::{STYLE, THEME, copy_with, current_name, text_theme, theme_data};
use super::style::{DECIDING, merged, style};
use crate::app::code::{
    Arguments, Evaluator, Field, File, Invocation, Library, Number, Object, Value,
};

/// What has the app's messages as its members.
const CATALOG: &str = "the app's messages";

pub(super) fn library<'a>() -> Library<'a> {
    Library { external, member, call, typical, calls_are_elements: true }
}

fn is_catalog(class: &str) -> bool {
    let is_flutters = ["Material", "Cupertino", "Widgets"].iter().any(|it| class.starts_with(it));
    ["S", "L10n"].contains(&class)
        || class.len() > "Localizations".len() && class.ends_with("Localizations") && !is_flutters
}

fn external<'a>(_: &Evaluator<'a>, name: &str, _: &File) -> Option<Value<'a>> {
    match name {
        "kDebugMode" | "kIsWeb" => Some(Value::Flag(false)),
        "defaultTargetPlatform" => Some(Value::text("android")),
        "kReleaseMode" => Some(Value::Flag(true)),
        "kTextHeightNone" => Some(Value::number(0.0)),
        "kToolbarHeight" => Some(Value::number(56.0)),
        "kMinInteractiveDimension" => Some(Value::number(48.0)),
        _ => None,
    }
}

fn typical<'a>(evaluator: &Evaluator<'a>, kind: &str) -> Option<Value<'a>> {
    match kind {
        "ThemeData" => Some(evaluator.around.get(THEME)),
        "TextTheme" => Some(evaluator.around.get(THEME).get("textTheme")),
        "BuildContext" => Some(Value::External("context".into())),
        _ => is_catalog(kind).then(|| Value::External(CATALOG.into())),
    }
}

/// An argument of a library's constructor.
pub(super) fn property<'a>(value: &Value<'a>, key: &str) -> Value<'a> {
    value.map(|it| match it {
        Value::Element(made) if matches!(made.component, Value::External(_)) => {
            made.arguments.named(key)
        }
        Value::External(_) => Value::Unknown,
        other => other.get(key),
    })
}

fn member<'a>(_: &Evaluator<'a>, value: &Value<'a>, key: &str) -> Option<Value<'a>> {
    let owner = if value.kind().is_empty() { value.short_name() } else { value.kind() };
    Some(match (owner, key) {
        (CATALOG, _) => Value::Message(key.into(), false),
        (_, "l10n" | "loc" | "localizations" | "appLocalizations") => {
            Value::External(CATALOG.into())
        }
        (_, "current") if is_catalog(owner) => Value::External(CATALOG.into()),
        (_, "tr") if let Value::Text(key) = value => Value::Message(key.clone(), false),
        ("FontWeight" | "Shorthand", "bold") => Value::number(700.0),
        ("FontWeight", "normal") => Value::number(400.0),
        ("FontWeight" | "Shorthand", _)
            if let Some(Ok(weight)) = key.strip_prefix('w').map(str::parse) =>
        {
            Value::number(weight)
        }
        ("ThemeData", "platform") => Value::text("android"),
        (
            "FontStyle"
            | "TextOverflow"
            | "TextLeadingDistribution"
            | "TargetPlatform"
            | "ThemeMode"
            | "Shorthand",
            _,
        ) => Value::text(key),
        ("Platform", _) if key.starts_with("is") => Value::Flag(key == "isAndroid"),
        ("double", "infinity" | "maxFinite") => Value::number(f64::INFINITY),
        ("EdgeInsets" | "EdgeInsetsDirectional", "zero") => Value::Nothing,
        ("StrutStyle", "disabled") => Value::Flag(false),
        ("TextTheme", _) if !value.kind().is_empty() => value.get(current_name(key)),
        ("TextStyle", _) if DECIDING.contains(&key) => return None,
        ("ThemeData" | "TextStyle", _) if !value.kind().is_empty() => Value::Unknown,
        ("", "entries")
            if let Value::Object(map) = value
                && !map.is_open =>
        {
            let entry = |it: &Field<'a>| {
                Object::default().with("key", Value::Unknown).with("value", it.0.clone()).into()
            };
            Value::List(map.fields.values().map(entry).collect())
        }
        ("", "first") if let Value::List(all) = value => all.first()?.clone(),
        _ => return None,
    })
}

fn call<'a>(evaluator: &mut Evaluator<'a>, call: &Invocation<'_, 'a>) -> Option<Value<'a>> {
    let first = call.arguments.get(0, "");
    let class = call.at.names().next().unwrap_or_default();
    match (call.callee, call.name, call.receiver) {
        (_, "of", _) if is_catalog(class) => Some(Value::External(CATALOG.into())),
        (Value::Message(..), ..) => Some(call.callee.clone()),
        (_, "tr" | "translate", _) => Some(
            first.map(|it| it.as_text().map_or(Value::Unknown, |it| Value::Message(it, false))),
        ),
        (Value::Function(..) | Value::Class(_), ..) => None,
        _ => flutter(evaluator, call).or_else(|| method(evaluator, call.receiver?, call)),
    }
}

/// Flutter's own constructors and static functions.
fn flutter<'a>(evaluator: &mut Evaluator<'a>, call: &Invocation<'_, 'a>) -> Option<Value<'a>> {
    let Invocation { arguments, at, .. } = *call;
    let (class, named) =
        call.callee.short_name().split_once('.').unwrap_or((call.callee.short_name(), ""));
    let around = &evaluator.around;
    Some(match (class, named) {
        ("TextStyle", "") => evaluator.note_style(at, style(arguments.fields(&DECIDING, 0))),
        ("StrutStyle", _) => {
            let own = arguments.fields(
                &["fontFamily", "package", "fontSize", "height", "leading", "forceStrutHeight"],
                0,
            );
            arguments.get(0, "").merge(&style(own))
        }
        ("TextTheme", "") => copy_with(&text_theme(|_| Value::Nothing), arguments),
        ("TextTheme", "of") => around.get(THEME).get("textTheme"),
        ("Theme", "of") => around.get(THEME),
        ("DefaultTextStyle", "of") => Object::default().with("style", around.get(STYLE)).into(),
        ("ThemeData", "" | "light" | "dark" | "from" | "fallback") | ("FlexThemeData", _) => {
            let data = theme_data(arguments);
            evaluator.noted.push(data.clone());
            data
        }
        ("GoogleFonts", _) => google_font(named, arguments)?,
        ("FontVariation", _) => {
            let tag =
                if named == "weight" { "wght".into() } else { arguments.get(0, "").as_text()? };
            Value::text(&format!("{tag}={}", arguments.listed.last()?.value.amount()?))
        }
        ("EdgeInsets" | "EdgeInsetsDirectional", _) => {
            let edges = match named {
                "all" => [(); 2].map(|_| arguments.get(0, "")),
                "symmetric" => [(); 2].map(|_| arguments.named("vertical")),
                _ => [arguments.get(1, "top"), arguments.get(3, "bottom")],
            };
            Value::List(edges.into())
        }
        ("WidgetStatePropertyAll" | "MaterialStatePropertyAll", "")
        | ("WidgetStateProperty" | "MaterialStateProperty", "all") => arguments.get(0, ""),
        ("List", "generate") => {
            Value::List([evaluator.call(&arguments.get(1, ""), &Arguments::unknown())].into())
        }
        _ => return None,
    })
}

/// `GoogleFonts.lato(...)`, `.latoTextTheme(...)`, `.getFont('Lato')` or `.getTextTheme('Lato')`.
fn google_font<'a>(named: &str, arguments: &Arguments<'a>) -> Option<Value<'a>> {
    let is_by_name = named.starts_with("get");
    let name = if is_by_name {
        arguments.get(0, "").as_text()?
    } else {
        named.trim_end_matches("TextTheme").into()
    };
    let family =
        style(Object::default().with("fontFamily", Value::text(&format!("{GOOGLE}{name}"))));
    if named.ends_with("TextTheme") {
        let base = arguments.get(is_by_name.into(), "");
        return Some(text_theme(|name| base.get(name).merge(&family)));
    }
    Some(arguments.named("textStyle").merge(&style(arguments.fields(&DECIDING, 0))).merge(&family))
}

/// TextStyle.apply. Its factors count only where there is a number to multiply.
fn applied<'a>(base: &Value<'a>, arguments: &Arguments<'a>) -> Value<'a> {
    let own = base.merge(&style(arguments.fields(&DECIDING, 0)));
    ["fontSize", "height"].into_iter().fold(own, |own, key| {
        let [factor, delta] = ["Factor", "Delta"].map(|it| arguments.named(&format!("{key}{it}")));
        if factor.is_nothing() && delta.is_nothing() {
            return own;
        }
        let terms =
            factor.or(&Value::number(1.0)).amount().zip(delta.or(&Value::number(0.0)).amount());
        own.with(
            key,
            own.get(key).map(|it| match (it, terms) {
                (Value::Nothing, _) => Value::Nothing,
                (Value::Number(Number { amount, .. }), Some((factor, delta))) => {
                    Value::number(amount * factor + delta)
                }
                _ => Value::Unknown,
            }),
        )
    })
}

fn method<'a>(
    evaluator: &mut Evaluator<'a>,
    receiver: &Value<'a>,
    call: &Invocation<'_, 'a>,
) -> Option<Value<'a>> {
    let (arguments, first) = (call.arguments, call.arguments.get(0, ""));
    Some(match (receiver.kind(), call.name) {
        ("TextStyle", "copyWith") => {
            evaluator.note_style(call.at, receiver.merge(&style(arguments.fields(&DECIDING, 0))))
        }
        ("TextStyle", "merge") => merged(receiver, &first),
        ("TextStyle", "apply") => applied(receiver, arguments),
        ("TextTheme", "merge") => text_theme(|name| merged(&receiver.get(name), &first.get(name))),
        ("TextTheme", "apply") => text_theme(|name| {
            receiver
                .get(name)
                .map(|it| if it.is_nothing() { Value::Nothing } else { applied(it, arguments) })
        }),
        ("TextTheme", "copyWith") => copy_with(receiver, arguments),
        ("ThemeData", "copyWith") => {
            let data = copy_with(receiver, arguments);
            evaluator.noted.retain(|it| !it.is_like(receiver));
            evaluator.noted.push(data.clone());
            data
        }
        ("ThemeData", "extension") => match receiver.get("extensions") {
            Value::List(all) => {
                let kind = call.at.text().rsplit(['<', '>']).nth(1)?;
                all.iter().find(|it| it.is_instance_of(kind))?.clone()
            }
            _ => Value::Unknown,
        },
        (_, "map") => Value::List([evaluator.call(&first, &Arguments::unknown())].into()),
        (_, "firstWhere") if let Value::List(all) = receiver => Value::either(all.iter().cloned()),
        (_, "toList") if matches!(receiver, Value::List(_)) => receiver.clone(),
        (_, "toDouble") if receiver.amount().is_some() => receiver.clone(),
        (_, "toUpperCase") => receiver.in_capitals(),
        (_, "call") if matches!(receiver, Value::Function(..)) => {
            evaluator.call(receiver, arguments)
        }
        _ => return None,
    })
}
