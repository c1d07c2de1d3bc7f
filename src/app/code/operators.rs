//! Arithmetic and comparison of values that are known.

use std::rc::Rc;

use super::value::{Number, Object, Value};
use crate::support::limits;

pub(super) fn unary<'a>(operator: &str, value: &Value<'a>) -> Value<'a> {
    value.map(|value| match (operator, value) {
        ("!", _) => value.truth().map_or(Value::Unknown, |it| Value::Flag(!it)),
        ("-", &Value::Number(it)) => Value::Number(Number { amount: -it.amount, ..it }),
        // A list that is not known may be empty.
        ("...", Value::Unknown | Value::External(_)) => {
            Value::either([Value::Nothing, Value::Unknown])
        }
        ("...", _) => value.clone(),
        _ => Value::Unknown,
    })
}

pub(super) fn binary<'a>(operator: &str, left: &Value<'a>, right: &Value<'a>) -> Value<'a> {
    left.map(|left| right.map(|right| known(operator, left, right).unwrap_or_default()))
}

/// `length`, `isEmpty` and their like, of a string.
pub(super) fn of_string<'a>(value: &Value<'a>, name: &str) -> Option<Value<'a>> {
    let text = match value {
        Value::Text(text) => text,
        Value::Nothing if name.starts_with("isNullOr") => "",
        Value::Message(key, _) if name != "length" => key,
        _ => return None,
    };
    Some(match name {
        "length" => Value::number(text.encode_utf16().count() as f64),
        "isEmpty" | "isNullOrEmpty" => Value::Flag(text.is_empty()),
        "isBlank" | "isNullOrBlank" => Value::Flag(text.trim().is_empty()),
        "isNotEmpty" => Value::Flag(!text.is_empty()),
        "isNotBlank" => Value::Flag(!text.trim().is_empty()),
        _ => return None,
    })
}

fn equals<'a>(left: &Value<'a>, right: &Value<'a>) -> Option<bool> {
    match (left, right) {
        (Value::Number(a), Value::Number(b)) => Some(a.amount == b.amount),
        (Value::Text(a), Value::Text(b)) => Some(a == b),
        (Value::Flag(a), Value::Flag(b)) => Some(a == b),
        (Value::Nothing, Value::Nothing) => Some(true),
        (Value::Nothing, other) | (other, Value::Nothing) => other.truth().map(|_| false),
        (Value::External(a), Value::External(b)) => (a == b).then_some(true),
        (Value::Instance(a), Value::Instance(b)) => {
            (a.is_singular() || b.is_singular()).then(|| Rc::ptr_eq(a, b))
        }
        _ => None,
    }
}

fn known<'a>(operator: &str, left: &Value<'a>, right: &Value<'a>) -> Option<Value<'a>> {
    let (a, b) = match (operator, left, right) {
        ("===" | "==" | "!==" | "!=", ..) => {
            return Some(Value::Flag(equals(left, right)? == operator.starts_with('=')));
        }
        ("is", Value::Instance(_), Value::Text(kind)) => {
            return Some(Value::Flag(left.is_instance_of(kind)));
        }
        ("in", _, Value::List(all)) => {
            let truths: Option<Vec<bool>> = all.iter().map(|it| equals(left, it)).collect();
            return Some(Value::Flag(truths?.contains(&true)));
        }
        ("in", Value::Number(it), _) if right.kind() == "Range" => {
            let range = right.get("first").amount()?..=right.get("last").amount()?;
            return Some(Value::Flag(range.contains(&it.amount)));
        }
        ("..", ..) => {
            return Some(
                Object::default()
                    .with("first", left.clone())
                    .with("last", right.clone())
                    .of_kind("Range"),
            );
        }
        (_, Value::Number(a), Value::Number(b)) => (a, b),
        ("+", Value::Object(style), _) if style.kind == "TextStyle" => {
            return Some(left.merge(right));
        }
        ("+", Value::Text(empty), Value::Message(..)) if empty.is_empty() => {
            return Some(right.clone());
        }
        ("+", ..) => {
            let joined = Some([left.as_text()?, right.as_text()?].concat());
            return joined.filter(|it| it.len() <= limits::TEXT_CHARS).map(|it| Value::text(&it));
        }
        _ => return None,
    };
    let is_ratio = operator == "/" && b.unit.is_some();
    let unit = a.unit.or(b.unit).filter(|_| !is_ratio);
    let is_integer = a.is_integer && b.is_integer;
    let number = |amount| Value::Number(Number { amount, unit, is_integer, at: None });
    let (a, b) = (a.amount, b.amount);
    Some(match operator {
        "+" => number(a + b),
        "-" => number(a - b),
        "*" => number(a * b),
        "/" if !is_integer => number(a / b),
        "/" | "~/" => number((a / b).trunc()),
        "<" => Value::Flag(a < b),
        "<=" => Value::Flag(a <= b),
        ">" => Value::Flag(a > b),
        ">=" => Value::Flag(a >= b),
        _ => return None,
    })
}
