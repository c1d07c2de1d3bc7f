//! The height that Flutter's own widgets leave their children.

use super::library::property;
use super::slots::BUTTONS;
use crate::app::code::{Arguments, Value};
use crate::app::styling::{Step, passed_on, steps};
use crate::support::words::is_among;

/// In what is around: the steps that limit a text's height.
pub(super) const ROOM: &str = "room";
/// In what is around: the parent may set the height, so that a child's own counts for nothing.
const IS_TIGHT: &str = "is tight";
const IS_IN_COLUMN: &str = "is in a column";
pub(super) const HEIGHTS: [&str; 4] = ["height: {}", "dimension: {}", "maxHeight: {}", "{}"];

/// Those that hand a height that is set for them on to their child.
const WRAPPERS: &str = "SizedBox Container AnimatedContainer ConstrainedBox Padding GestureDetector InkWell Ink \
    DecoratedBox ColoredBox Opacity ClipRRect Material Semantics Tooltip Builder DefaultTextStyle Card SafeArea Hero";
/// Those that give their child any height up to their own, as buttons do.
const BOXES: &str = "Center Align Row Expanded Flexible";
/// The others that are known to let a child choose its height.
const LOOSE: &str = "Column Stack Wrap Scaffold AppBar SliverAppBar ListTile AlertDialog SimpleDialog UnconstrainedBox \
    FittedBox OverflowBox SliverList SliverToBoxAdapter";
const TIGHT: &str =
    "AspectRatio GridView PageView SliverGrid SliverFixedExtentList SliverFillRemaining";

fn is_tight(called: &str, arguments: &Arguments, outer: &Value) -> bool {
    let name = called.split('.').next().unwrap_or_default();
    let holds = |key| outer.get(key).truth() == Some(true);
    let has = |key| !arguments.named(key).is_nothing();
    let says = |key, word| {
        has(key) && {
            let value = arguments.named(key);
            value.short_name().is_empty() || value.short_name().ends_with(word)
        }
    };
    match name {
        "Expanded" | "Flexible" if holds(IS_IN_COLUMN) => {
            name == "Expanded" || says("fit", "tight")
        }
        "Expanded" | "Flexible" => holds(IS_TIGHT),
        "Row" => says("crossAxisAlignment", "stretch"),
        "Positioned" => called != name || has("height") || has("top") && has("bottom"),
        "ListView" | "SingleChildScrollView" | "CustomScrollView" => {
            says("scrollDirection", "horizontal") || has("itemExtent") || has("prototypeItem")
        }
        "SizedBox" if called != name => true,
        _ if is_among(name, TIGHT) => true,
        _ if has("alignment") || [BOXES, BUTTONS, LOOSE].iter().any(|it| is_among(name, it)) => {
            false
        }
        _ => {
            holds(IS_TIGHT)
                || has("height")
                || !property(&arguments.named("constraints"), "minHeight").is_nothing()
        }
    }
}

fn padded<'a>(insets: &Value<'a>) -> Value<'a> {
    insets.map(|it| {
        let Value::List(edges) = it else { return Value::Nothing };
        edges
            .iter()
            .fold(Value::Nothing, |all, it| steps(&all, &Step::Padding.of((it.clone(), None))))
    })
}

fn room<'a>(name: &str, arguments: &Arguments<'a>, outer: &Value<'a>) -> Value<'a> {
    if ![BOXES, BUTTONS, WRAPPERS].iter().any(|it| is_among(name, it)) {
        return Value::Nothing;
    }
    let step = |step: Step, arguments: &Arguments<'a>, key| {
        arguments.find(None, key).map_or(Value::Nothing, |it| step.of((it.value.clone(), it.at)))
    };
    let constraints = arguments.named("constraints").map(|it| match it {
        Value::Element(it) => steps(
            &step(Step::MinHeight, &it.arguments, "minHeight"),
            &step(Step::MaxHeight, &it.arguments, "maxHeight"),
        ),
        _ => Value::Nothing,
    });
    let height =
        step(Step::Height, arguments, "height").or(&step(Step::Size, arguments, "dimension"));
    let own = if outer.get(IS_TIGHT).truth() == Some(true) {
        Value::Nothing
    } else {
        steps(&constraints, &height)
    };
    let padding = match is_among(name, BUTTONS) {
        true => property(&arguments.named("style"), "padding"),
        false => arguments.named("padding"),
    };
    let all = [padded(&arguments.named("margin")), own, padded(&padding)];
    passed_on(&all.iter().fold(outer.get(ROOM), |all, it| steps(&all, it)))
}

/// `outer`, with the room that the widget `called` leaves.
pub(super) fn with_room<'a>(
    called: &str,
    arguments: &Arguments<'a>,
    outer: &Value<'a>,
) -> Value<'a> {
    let name = called.split('.').next().unwrap_or_default();
    outer
        .with(ROOM, room(name, arguments, outer))
        .with(IS_TIGHT, Value::Flag(is_tight(called, arguments, outer)))
        .with(IS_IN_COLUMN, Value::Flag(name == "Column"))
}
