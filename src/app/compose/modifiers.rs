//! What a Modifier does to the height of what it is given to.

use crate::app::code::{Arguments, Field, Invocation, Object, Value};
use crate::app::styling::{Step, steps};

/// In what is around: a weight is a share of the width.
pub(super) const IS_IN_ROW: &str = "is in a row";

pub(super) fn modifier<'a>(steps: Value<'a>) -> Value<'a> {
    Object::default().with("steps", steps).of_kind("Modifier")
}

pub(super) fn steps_of<'a>(modifier: &Value<'a>) -> Value<'a> {
    modifier.map(|it| if it.kind() == "Modifier" { it.get("steps") } else { Value::Nothing })
}

fn field<'a>(arguments: &Arguments<'a>, position: Option<usize>, name: &str) -> Option<Field<'a>> {
    arguments.find(position, name).map(|it| (it.value.clone(), it.at))
}

/// Above and below together, from the arguments of `padding` or `PaddingValues`.
pub(super) fn vertical_padding<'a>(arguments: &Arguments<'a>) -> [Value<'a>; 2] {
    let named = |names: &[&str]| {
        arguments.listed.iter().any(|it| it.name.is_some_and(|it| names.contains(&it)))
    };
    let zero = |it: Value<'a>| it.or(&Value::number(0.0));
    if arguments.listed.len() > 2 || named(&["start", "top", "end", "bottom", "left", "right"]) {
        return [arguments.get(1, "top"), arguments.get(3, "bottom")].map(zero);
    }
    if arguments.listed.len() == 2 || named(&["horizontal", "vertical"]) {
        return [(); 2].map(|_| zero(arguments.get(1, "vertical")));
    }
    let all = zero(arguments.get(0, "all").or(&arguments.named("paddingValues")));
    ["top", "bottom"].map(|edge| {
        all.map(|it| if it.kind() == "PaddingValues" { it.get(edge) } else { it.clone() })
    })
}

pub(super) fn padded<'a>(edges: [Value<'a>; 2]) -> Value<'a> {
    let [top, bottom] = edges.map(|it| Step::Padding.of((it, None)));
    steps(&top, &bottom)
}

/// A method of a modifier, or of something unknown that has such a method.
pub(super) fn call<'a>(
    receiver: &Value<'a>,
    call: &Invocation<'_, 'a>,
    around: &Value<'a>,
) -> Option<Value<'a>> {
    let arguments = call.arguments;
    let step = |step: Step, position, name| {
        field(arguments, position, name).map_or(Value::Nothing, |it| step.of(it))
    };
    let between = |least, most| {
        steps(&step(Step::MinHeight, least, "min"), &step(Step::MaxHeight, most, "max"))
    };
    let added = match call.name.strip_prefix("required").unwrap_or(call.name) {
        // IntrinsicSize is the height of the content.
        _ if arguments.get(0, "intrinsicSize").short_name().starts_with("IntrinsicSize") => {
            Value::Nothing
        }
        "height" | "Height" => step(Step::Height, Some(0), "height"),
        "size" | "Size" => {
            step(Step::Height, Some(1), "height").or(&step(Step::Size, Some(0), "size"))
        }
        "heightIn" | "HeightIn" => between(Some(0), Some(1)),
        "sizeIn" | "SizeIn" | "defaultMinSize" => steps(
            &step(Step::MinHeight, Some(1), "minHeight"),
            &step(Step::MaxHeight, Some(3), "maxHeight"),
        ),
        "padding" | "absolutePadding" => padded(vertical_padding(arguments)),
        "fillMaxHeight" | "fillMaxSize" | "matchParentSize" | "aspectRatio" => Step::Fill.alone(),
        "weight" if around.get(IS_IN_ROW).truth() != Some(true) => Step::Fill.alone(),
        "verticalScroll" | "layout" => Step::Free.alone(),
        "wrapContentHeight" | "wrapContentSize"
            if arguments.get(1, "unbounded").truth() != Some(false) =>
        {
            Step::Free.alone()
        }
        "then" => steps_of(&arguments.get(0, "other")),
        _ if receiver.kind() == "Modifier" => Value::Nothing,
        _ => return None,
    };
    let freed = if call.name.starts_with("required") { Step::Free.alone() } else { Value::Nothing };
    Some(modifier(steps(&steps(&steps_of(receiver), &freed), &added)))
}
