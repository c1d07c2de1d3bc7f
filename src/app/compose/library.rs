//! What Kotlin's library and Compose do, as far as styles need it.

use super::fonts::{font, variation};
use super::material::Material;
use super::modifiers::{self, modifier, vertical_padding};
use super::style::{DECIDING, fields};
use crate::android::config::Unit;
use crate::app::code::{
    Arguments, CONTENT, Evaluator, File, Invocation, Library, Number, Object, TRAILING, Value,
};

const WEIGHTS: [&str; 9] =
    ["Thin", "ExtraLight", "Light", "Normal", "Medium", "SemiBold", "Bold", "ExtraBold", "Black"];

pub(super) fn library<'a>() -> Library<'a> {
    Library { external, member, call, typical: |_, _| None, calls_are_elements: true }
}

fn external<'a>(_: &Evaluator<'a>, name: &str, file: &File) -> Option<Value<'a>> {
    if name.rsplit('.').next() == Some("Modifier") {
        return Some(modifier(Value::Nothing));
    }
    // A name from a package that is imported whole is Material 3's, unless only another is imported.
    let opens = |start: &str| file.opened.iter().find(|it| it.starts_with(start));
    let package = opens("androidx.glance").or(file.opened.iter().find(|it| *it == Material::TWO));
    let is_bare = !name.contains('.')
        && name.starts_with(char::is_uppercase)
        && opens("androidx.compose.material3").is_none();
    Some(Value::External(format!("{}.{name}", package.filter(|_| is_bare)?).into()))
}

fn member<'a>(evaluator: &Evaluator<'a>, value: &Value<'a>, key: &str) -> Option<Value<'a>> {
    if let &Value::Number(number) = value {
        let unit = [Unit::Sp, Unit::Dp, Unit::Em].into_iter().find(|it| it.suffix() == key);
        let is_weight = key == "weight";
        return (unit.is_some() || is_weight || key == "value").then_some(Value::Number(Number {
            unit,
            is_integer: is_weight,
            ..number
        }));
    }
    let around = &evaluator.around;
    let owner = if value.kind().is_empty() { value.short_name() } else { value.kind() };
    Some(match (owner.trim_start_matches("LineHeightStyle."), key) {
        ("", _) => return None,
        (_, "Companion") => value.clone(),
        _ if matches!(value, Value::External(path) if path.starts_with("android.R.")) => {
            Value::Unknown
        }
        ("R.string" | "Res.string", _) => Value::Message(key.into(), false),
        ("R.font" | "Res.font", _) => Value::text(&format!("@font/{key}")),
        ("FontWeight", _) => {
            let named =
                WEIGHTS.iter().position(|it| *it == key).map(|step| 100.0 * (step + 1) as f64);
            Value::number(named.or(key.strip_prefix('W').and_then(|it| it.parse().ok()))?)
        }
        ("FontFamily", _) if value.kind().is_empty() => Value::text(key),
        ("FontStyle" | "TextOverflow" | "Alignment" | "Trim" | "Mode", _) => Value::text(key),
        ("TextUnit" | "Dp", "Unspecified") | ("Dp", "Infinity") => Value::Nothing,
        ("TextStyle", "Default") => Object::default().of_kind("TextStyle"),
        ("TextStyle", _) if value.kind().is_empty() || DECIDING.contains(&key) => return None,
        ("LineHeightStyle", "Default") => Object::default().into(),
        ("BaselineShift", "Superscript") => Value::number(0.5),
        ("BaselineShift", "Subscript") => Value::number(-0.5),
        ("BaselineShift", "None" | "Unspecified") => Value::Nothing,
        ("Int", "MAX_VALUE") => Value::number(i32::MAX.into()),
        ("BuildConfig", "DEBUG") | ("LocalInspectionMode", "current") => Value::Flag(false),
        ("ButtonDefaults", _)
            if key == "ContentPadding" || key.contains("Button") && key.ends_with("Padding") =>
        {
            Value::Nothing
        }
        ("MaterialTheme", "typography") => Material::of(value).typography(around),
        ("LocalTextStyle", "current") => Material::of(value).style(around),
        ("CompositionLocal", "current") => {
            around.get(&value.get("key").as_text()?).or(&value.get("default"))
        }
        ("TextStyle" | "Typography", _) if !value.kind().is_empty() => Value::Unknown,
        _ => return None,
    })
}

fn call<'a>(evaluator: &mut Evaluator<'a>, call: &Invocation<'_, 'a>) -> Option<Value<'a>> {
    match call.callee {
        Value::Function(..) | Value::Class(_) => None,
        _ if [Some(call.callee), call.receiver]
            .into_iter()
            .flatten()
            .any(|it| it.kind() == CONTENT) =>
        {
            evaluator.noted.push(evaluator.around.clone());
            Some(Value::Nothing)
        }
        _ => compose(evaluator, call)
            .or_else(|| kotlin(evaluator, call))
            .or_else(|| method(evaluator, call.receiver?, call)),
    }
}

/// Compose's own functions and constructors.
fn compose<'a>(evaluator: &mut Evaluator<'a>, call: &Invocation<'_, 'a>) -> Option<Value<'a>> {
    let Invocation { arguments, at, .. } = *call;
    let first = || arguments.listed.first().map_or(Value::Nothing, |it| it.value.clone());
    let lambda =
        |it: &mut Evaluator<'a>| it.call(&arguments.named(TRAILING), &Arguments::default());
    Some(match call.callee.short_name().trim_start_matches("LineHeightStyle.") {
        "TextStyle" => evaluator.note_style(at, fields(arguments, true).of_kind("TextStyle")),
        "Font" => font(arguments),
        "FontFamily" => {
            let listed = arguments.listed.iter().map(|it| it.value.clone());
            let fonts = if let list @ Value::List(_) = first() {
                list
            } else {
                Value::List(listed.collect())
            };
            Object::default().with("fonts", fonts).of_kind("FontFamily")
        }
        "FontWeight" | "BaselineShift" | "stringResource" | "AnnotatedString" => first(),
        "PlatformTextStyle" => arguments.fields(&["includeFontPadding"], 1).into(),
        "LineHeightStyle" => arguments.fields(&["alignment", "trim", "mode"], 3).into(),
        "PaddingValues" => {
            let [top, bottom] = vertical_padding(arguments);
            Object::default().with("top", top).with("bottom", bottom).of_kind("PaddingValues")
        }
        "Typography" => {
            typography(Material::of(call.callee).default_typography(&evaluator.around), arguments)
        }
        "remember" => lambda(evaluator),
        "compositionLocalOf" | "staticCompositionLocalOf" => {
            let default = lambda(evaluator);
            // Without a real default, it is provided somewhere.
            let is_real = default.choices().iter().any(|it| !it.is_nothing());
            let default = if is_real { default } else { Value::Unknown };
            Object::default()
                .with("key", Value::text(&format!("{:?}", at.spot())))
                .with("default", default)
                .of_kind("CompositionLocal")
        }
        name if name.starts_with("FontVariation.") => {
            variation(call.name, arguments).unwrap_or_default()
        }
        _ => return None,
    })
}

/// Material 2 gives its default family to each style that has none.
fn typography<'a>(defaults: Value<'a>, arguments: &Arguments<'a>) -> Value<'a> {
    let named = arguments.listed.iter().filter_map(|it| Some((it.name?, &it.value)));
    let mut all = named.fold(defaults.clone(), |all, (name, style)| all.with(name, style.clone()));
    let family = arguments.get(0, "defaultFontFamily");
    if let (Value::Object(defaults), false) = (&defaults, family.is_nothing()) {
        let base = Object::default().with("fontFamily", family).of_kind("TextStyle");
        all = defaults
            .fields
            .keys()
            .fold(all, |all, name| all.with(name, base.merge(&all.get(name))));
    }
    all
}

/// Kotlin's own functions.
fn kotlin<'a>(evaluator: &mut Evaluator<'a>, call: &Invocation<'_, 'a>) -> Option<Value<'a>> {
    let Invocation { arguments, receiver, .. } = *call;
    let (lambda, none) = (arguments.named(TRAILING), Arguments::default());
    let amounts = |pick: fn(f64, f64) -> f64| {
        let mut all =
            receiver.filter(|_| arguments.listed.len() == 1).into_iter().chain(arguments.unnamed());
        let (&Value::Number(a), b) = (all.next()?, all.next()?.amount()?) else { return None };
        Some(Value::Number(Number { amount: pick(a.amount, b), at: None, ..a }))
    };
    Some(match (call.name, receiver) {
        ("listOf" | "arrayOf" | "persistentListOf", _) => {
            Value::List(arguments.unnamed().cloned().collect())
        }
        ("mapOf", _) => {
            arguments.unnamed().fold(Object::default().into(), |all: Value, pair| match pair {
                Value::List(pair)
                    if let [key, value] = &**pair
                        && let Some(key) = key.as_key() =>
                {
                    all.with(&key, value.clone())
                }
                _ => all.spread(&Value::Unknown),
            })
        }
        ("error" | "TODO", None) => Value::never(),
        ("requireNotNull" | "checkNotNull", _) => arguments.get(0, "value"),
        ("max" | "maxOf" | "coerceAtLeast", _) => amounts(f64::max)?,
        ("min" | "minOf" | "coerceAtMost", _) => amounts(f64::min)?,
        ("getString", _) => arguments.get(0, ""),
        ("lazy", _) | ("run", None) => evaluator.call(&lambda, &none),
        ("with", _) => evaluator.call(&evaluator.on(&arguments.get(0, ""), &lambda), &none),
        ("run", Some(this)) => evaluator.call(&evaluator.on(this, &lambda), &none),
        ("let", Some(it)) => evaluator.call(&lambda, &Arguments::of([it.clone()])),
        ("invoke", Some(function @ Value::Function(..))) => evaluator.call(function, arguments),
        ("to", Some(key)) => Value::List([key.clone(), arguments.get(0, "")].into()),
        ("getValue" | "get", Some(table @ Value::Object(_))) => arguments
            .get(0, "")
            .map(|key| key.as_key().map_or(Value::Unknown, |key| table.get(&key))),
        ("toFloat" | "toDouble", Some(&Value::Number(it))) => {
            Value::Number(Number { is_integer: false, ..it })
        }
        ("toInt" | "roundToInt", Some(&Value::Number(it))) => {
            let amount = if call.name == "toInt" { it.amount.trunc() } else { it.amount.round() };
            Value::Number(Number { amount, is_integer: true, ..Number::default() })
        }
        ("uppercase" | "toUpperCase", Some(text)) => text.in_capitals(),
        ("copy", Some(Value::Instance(object))) => evaluator.copied(object, arguments)?,
        _ => return None,
    })
}

/// The methods of Compose's own types.
fn method<'a>(
    evaluator: &mut Evaluator<'a>,
    receiver: &Value<'a>,
    call: &Invocation<'_, 'a>,
) -> Option<Value<'a>> {
    let arguments = call.arguments;
    let is_unknown = matches!(receiver, Value::Unknown);
    Some(match (receiver.kind(), call.name) {
        ("TextStyle", "copy") => {
            evaluator.note_style(call.at, receiver.spread(&fields(arguments, true).into()))
        }
        ("TextStyle", "merge") => {
            let style =
                receiver.merge(&arguments.get(0, "other")).merge(&fields(arguments, false).into());
            evaluator.note_style(call.at, style)
        }
        ("Typography", "copy") => typography(receiver.clone(), arguments),
        ("Font", "toFontFamily") => Object::default()
            .with("fonts", Value::List([receiver.clone()].into()))
            .of_kind("FontFamily"),
        (_, "provides" | "providesDefault") => {
            let key = match receiver.short_name() {
                "LocalTextStyle" => Value::text(Material::of(receiver).style_key()),
                _ => receiver.get("key"),
            };
            Object::default()
                .with("key", key)
                .with("value", arguments.get(0, ""))
                .of_kind("ProvidedValue")
        }
        (kind, _) if kind == "Modifier" || is_unknown => {
            return modifiers::call(receiver, call, &evaluator.around);
        }
        _ => return None,
    })
}
