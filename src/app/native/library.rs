//! What React, React Native and the translation libraries do, as far as styles need it.

use std::path::Path;
use std::rc::Rc;

use crate::app::code::{Arguments, Element, Evaluator, Invocation, Library, Object, Value};
use crate::input::has_font_extension;
use crate::support::limits;

/// Stands for a text component whose style is in CSS, which is not read.
pub(super) const STYLED_TEXT: &str = "styled text";

pub(super) fn library<'a>() -> Library<'a> {
    Library {
        external: |_, name, _| (name == "__DEV__").then_some(Value::Flag(false)),
        member: |_, value, key| {
            let is_platform =
                matches!(value, Value::External(it) if &**it == "react-native.Platform");
            (is_platform && key == "OS").then(|| Value::text("android"))
        },
        call,
        typical: |_, _| None,
        calls_are_elements: false,
    }
}

fn call<'a>(evaluator: &mut Evaluator<'a>, call: &Invocation<'_, 'a>) -> Option<Value<'a>> {
    let Invocation { name, callee, .. } = *call;
    let arguments: &[Value] = &call.arguments.unnamed().cloned().collect::<Vec<_>>();
    let first = arguments.first().unwrap_or(&Value::Nothing);
    if let "t" | "translate" | "formatMessage" = name {
        let key =
            first.map(|it| if matches!(it, Value::Object(_)) { it.get("id") } else { it.clone() });
        return Some(
            key.map(|it| it.as_text().map_or(Value::Unknown, |it| Value::Message(it, false))),
        );
    }
    let Value::External(path) = callee else { return None };
    let number = |change: fn(f64) -> f64| {
        first.map(|it| it.amount().map_or(Value::Unknown, |it| Value::number(change(it))))
    };
    Some(match &**path {
        "react-native.Platform.select" => {
            let mut choices =
                ["android", "native", "default"].into_iter().map(|key| first.get(key));
            choices.find(|it| !matches!(it, Value::Nothing)).unwrap_or(Value::Nothing)
        }
        "react-native.StyleSheet.compose" => Value::List(arguments.into()),
        "react-native.StyleSheet.flatten" => flattened(first),
        "react-native.StyleSheet.create"
        | "Object.freeze"
        | "react.memo"
        | "react.forwardRef"
        | "react.useCallback"
        | "react-intl.defineMessage"
        | "react-intl.defineMessages" => first.clone(),
        "require" if first.as_key().is_some_and(|it| has_font_extension(Path::new(&*it))) => {
            first.clone()
        }
        "require" => Value::External(first.as_key().filter(|it| !it.starts_with('.'))?),
        "Object.assign" => {
            let merged =
                arguments.iter().fold(Value::Object(Rc::default()), |all, it| all.spread(it));
            first.spoil(0);
            merged
        }
        _ if path.ends_with("createAnimatedComponent") => first.clone(),
        STYLED_TEXT | "styled-components/native.Text" | "styled-components/native.TextInput" => {
            Value::External(STYLED_TEXT.into())
        }
        "styled-components/native" if matches!(first, Value::External(it) if it.contains(".Text")) => {
            Value::External(STYLED_TEXT.into())
        }
        "expo-font.useFonts" | "expo-font.loadAsync" => {
            evaluator.noted.push(first.clone());
            Value::Unknown
        }
        "clsx" | "clsx.clsx" | "classnames" | "tailwind-merge.twMerge" => {
            arguments.iter().fold(Value::text(""), |all, it| joined(&all, it))
        }
        "react.useMemo" => evaluator.call(first, &Arguments::default()),
        "react.createElement" => {
            let mut content = Object::default();
            content.fields.extend(
                arguments
                    .get(2..)
                    .filter(|it| !it.is_empty())
                    .map(|it| ("children".into(), (Value::List(it.into()), None))),
            );
            let given =
                Value::Object(Rc::default()).spread(arguments.get(1).unwrap_or(&Value::Nothing));
            let properties = Arguments::of([given.spread(&content.into())]);
            Value::Element(
                Element { is_markup: true, ..Element::new(first.clone(), properties, None) }.into(),
            )
        }
        "Math.round" => number(f64::round),
        "Math.ceil" => number(f64::ceil),
        "Math.floor" => number(f64::floor),
        "Number" => number(|it| it),
        _ => return None,
    })
}

/// Two lists of classes as one.
fn joined<'a>(first: &Value<'a>, second: &Value<'a>) -> Value<'a> {
    first.map(|first| {
        second.map(|second| match (first, second) {
            (_, Value::Nothing | Value::Flag(false)) => first.clone(),
            (Value::Text(a), Value::Text(b)) if a.len() + b.len() < limits::TEXT_CHARS => {
                Value::text(&format!("{a} {b}"))
            }
            _ => Value::Unknown,
        })
    })
}

/// A style with its arrays merged into one object, or a choice of such.
pub(super) fn flattened<'a>(style: &Value<'a>) -> Value<'a> {
    fn onto<'a>(base: &Value<'a>, style: &Value<'a>, steps: &mut usize) -> Value<'a> {
        let Some(left) = steps.checked_sub(1) else { return base.spread(&Value::Unknown) };
        *steps = left;
        style.map(|style| match style {
            Value::List(all) => all.iter().fold(base.clone(), |base, it| onto(&base, it, steps)),
            Value::Text(text) if text.is_empty() => base.clone(),
            _ => base.spread(style),
        })
    }
    onto(&Value::Object(Rc::default()), style, &mut { limits::CODE_DEPTH })
}
