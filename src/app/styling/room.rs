//! The height that fixed sizes and padding leave for a text, in Compose and in Flutter. It is an
//! upper bound: what is not known takes no room.

use super::style::{Styled, anchor_of};
use crate::android::Key;
use crate::android::config::Length;
use crate::app::code::{Field, Object, Value};
use crate::app::site::{Anchor, Skip, Spelling};
use crate::support::limits;

/// One thing on the way in from a screen to a text. A room is a list of them, or a choice of lists.
#[derive(Clone, Copy, PartialEq, strum::IntoStaticStr, strum::EnumString)]
pub(in crate::app) enum Step {
    Height,
    /// A height that is a width too.
    Size,
    MaxHeight,
    MinHeight,
    /// It is as tall as its parent lets it be, whatever it says after this.
    Fill,
    /// Above and below together.
    Padding,
    /// What is inside can be as tall as it likes.
    Free,
    /// The steps before it are a parent's.
    Child,
}

impl Step {
    pub fn of<'a>(self, (amount, at): Field<'a>) -> Value<'a> {
        amount.map(|amount| {
            let mut step = Object::default();
            step.fields.insert("amount".into(), (amount.clone(), at));
            Value::List([step.of_kind(self.into())].into())
        })
    }

    pub fn alone<'a>(self) -> Value<'a> {
        self.of((Value::Nothing, None))
    }
}

fn listed<'v, 'a>(room: &'v Value<'a>) -> &'v [Value<'a>] {
    if let Value::List(all) = room { all } else { &[] }
}

/// `first`, and then `second`.
pub(in crate::app) fn steps<'a>(first: &Value<'a>, second: &Value<'a>) -> Value<'a> {
    first.map(|first| {
        second.map(|second| {
            let all = [listed(first), listed(second)].concat();
            if all.len() > limits::CODE_DEPTH { Value::Nothing } else { Value::List(all.into()) }
        })
    })
}

/// What a child gets of `room`.
pub(in crate::app) fn passed_on<'a>(room: &Value<'a>) -> Value<'a> {
    room.map(|it| {
        if Limit::of(it).height.is_some() {
            steps(it, &Step::Child.alone())
        } else {
            Value::Nothing
        }
    })
}

pub(in crate::app) fn limits_of<'a>(room: &Value<'a>) -> Vec<Limit<'a>> {
    room.choices().iter().map(Limit::of).collect()
}

#[derive(Clone, Default)]
pub(in crate::app) struct Limit<'a> {
    /// The step that decides, and its dp.
    height: Option<(Step, f32, Field<'a>)>,
    /// The padding inside that.
    inset: f32,
    is_parents: bool,
    /// The widget's own height is computed from something that is not known.
    is_unknown: bool,
    /// The widget's own.
    pub least: Option<f32>,
}

/// No font's line is so many times its size, even at a large font scale.
const AMPLE_EM: f32 = 6.0;

impl<'a> Limit<'a> {
    fn of(room: &Value<'a>) -> Self {
        let (mut limit, mut is_fixed) = (Self::default(), false);
        for step in listed(room) {
            let Value::Object(object) = step else { continue };
            let field = object.fields.get("amount").cloned().unwrap_or_default();
            let dp = field.0.amount().map(|it| it as f32).filter(|it| (0.0..10_000.0).contains(it));
            match (object.kind.parse(), dp) {
                (Ok(Step::Free), _) => (limit, is_fixed) = (Self::default(), false),
                (Ok(Step::Child), _) => {
                    (limit, is_fixed) =
                        (Self { is_parents: true, is_unknown: false, least: None, ..limit }, false);
                }
                (Ok(Step::Padding), Some(dp)) => limit.inset += dp,
                (Ok(Step::Fill), _) => is_fixed = true,
                _ if is_fixed || field.0.is_nothing() => {}
                (Ok(Step::MinHeight), _) => limit.least = dp,
                (Ok(step @ (Step::Height | Step::Size | Step::MaxHeight)), Some(dp)) => {
                    if limit.left().is_none_or(|left| dp <= left) {
                        let dp = dp.max(limit.least.unwrap_or_default());
                        limit = Self { height: Some((step, dp, field)), ..Self::default() };
                    }
                    is_fixed = step != Step::MaxHeight;
                }
                (Ok(Step::Height | Step::Size), None) => {
                    (limit.is_unknown, is_fixed) = (field.0.amount().is_none(), true)
                }
                _ => {}
            }
        }
        limit
    }

    fn left(&self) -> Option<f32> {
        self.height.as_ref().map(|it| (it.1 - self.inset).max(0.0))
    }

    /// `templates` write a height, a size, a greatest height and a constant in the stack's own syntax.
    pub fn apply(
        &self,
        styled: &mut Styled,
        size: f32,
        templates: [&'static str; 4],
    ) -> Result<(), Skip> {
        if self.is_unknown {
            return Err(Skip::UnknownHeight);
        }
        let (Some((step, dp, field)), Some(left)) = (&self.height, self.left()) else {
            return Ok(());
        };
        // A view of no height is hidden.
        if *dp == 0.0 {
            return Err(Skip::NoText);
        }
        let [exact, square, greatest, constant] = templates;
        let is_constant =
            matches!(field, (Value::Number(it), Some(at)) if it.at.is_some_and(|it| !at.holds(it)));
        let template = match step {
            _ if is_constant => constant,
            Step::Height => exact,
            Step::Size => square,
            _ => greatest,
        };
        let spelling = Spelling { template, inset: dp - left, is_parents: self.is_parents };
        let anchor = anchor_of(field).map(|it| Anchor { spelling: Some(spelling), ..it });
        let key =
            if *step != Step::MaxHeight && !self.is_parents { Key::Height } else { Key::MaxHeight };
        if left < AMPLE_EM * size {
            styled.set_length(key, Length::dp(left), anchor);
        }
        Ok(())
    }
}
