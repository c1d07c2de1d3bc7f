//! A style's fields, and the font and config keys that they come to.

use std::rc::Rc;

use crate::android::Key;
use crate::android::config::{Length, Value as Setting};
use crate::app::code::{Field, Number, Object, Spot, Value};
use crate::app::res::{Audience, ChosenFont};
use crate::app::site::{Anchor, Look, Skip};
use crate::support::edges::PerEdge;
use crate::support::{limits, words};

/// Tells a style from others, whatever is added to it: its family, and its size and line height
/// with where they are written.
pub(super) type Tie = (Option<Rc<str>>, [Option<(u64, Option<Spot>)>; 2]);

pub(in crate::app) struct Styled {
    pub look: Look,
    pub anchors: Vec<(Key, Anchor)>,
    pub font_anchor: Option<Anchor>,
    pub is_all_caps: bool,
    /// It clips only once it is truncated, which it can be.
    pub may_truncate: bool,
    /// Those who get this font, if not all do.
    pub audience: Option<Rc<Audience>>,
    pub(super) tie: Tie,
}

impl Styled {
    /// `height` is what the stack calls a line's height.
    pub fn new(
        style: Style,
        height: &str,
        widget: &'static str,
        font: ChosenFont,
        weight: u16,
    ) -> Self {
        let number = |key| {
            let (value, field) = style.0.fields.get(key)?;
            let Value::Number(number) = value else { return None };
            Some((number.amount.to_bits(), number.at.or(*field).map(|it| it.spot())))
        };
        let faked = font
            .is_faked_at(weight)
            .then(|| (Key::Weight, Setting::Number(weight.min(1000).into())));
        Self {
            tie: (style.word("fontFamily").ok(), [number("fontSize"), number(height)]),
            look: Look {
                font: font.path,
                face: font.face,
                location: font.location,
                widget,
                keys: Vec::from_iter(faked),
                is_one_line: false,
                may_have_more_room: PerEdge::default(),
            },
            anchors: Vec::new(),
            // Styles that name one family in the same words have one fault, which is the font's.
            font_anchor: style
                .anchor("fontFamily")
                .map(|it| Anchor { name: words::shortened(it.place.text(), 60).to_string(), ..it }),
            is_all_caps: false,
            may_truncate: false,
            audience: None,
        }
    }

    pub fn set(&mut self, key: Key, value: Setting, anchor: Option<Anchor>) {
        self.look.keys.push((key, value));
        self.anchors.extend(anchor.map(|it| (key, it)));
    }

    pub fn set_length(&mut self, key: Key, length: Length, anchor: Option<Anchor>) {
        self.set(key, Setting::Length(length), anchor);
    }
}

/// What `read` gives for each choice of `style`, and each combination of its `deciding` fields.
pub(in crate::app) fn looks<'a, T: IntoIterator<Item = Styled>>(
    style: &Value<'a>,
    deciding: &[&str],
    mut read: impl FnMut(Style<'_, 'a>) -> Result<T, Skip>,
) -> Vec<Result<Styled, Skip>> {
    let mut all = Vec::new();
    for choice in style.choices() {
        let Some(flat) = combinations(choice, deciding) else {
            all.push(Err(Skip::UnknownStyle));
            continue;
        };
        for style in &flat {
            match read(Style(style)) {
                Ok(looks) => all.extend(looks.into_iter().map(Ok)),
                Err(reason) => all.push(Err(reason)),
            }
        }
    }
    all
}

fn combinations<'a>(style: &Value<'a>, deciding: &[&str]) -> Option<Vec<Object<'a>>> {
    let Value::Object(style) = style else { return None };
    let mut all = vec![Object { is_open: style.is_open, ..Object::default() }];
    for (key, (value, at)) in style.fields.iter().filter(|it| deciding.contains(&&**it.0)) {
        let with = |base: &Object<'a>, choice: &Value<'a>| {
            let mut object = base.clone();
            object.fields.insert(key.clone(), (choice.clone(), *at));
            object
        };
        all = all.iter().flat_map(|base| value.choices().iter().map(|it| with(base, it))).collect();
        if all.len() > limits::CHOICES {
            return None;
        }
    }
    Some(all).filter(|_| !style.is_spoiled.get())
}

/// Where a field's value is written: for a number, that may be a constant or a call's argument.
pub(super) fn anchor_of((value, field): &Field) -> Option<Anchor> {
    let number = if let Value::Number(number) = value { Some(number) } else { None };
    let elsewhere = number.and_then(|it| it.at).filter(|&at| !field.is_some_and(|it| it.holds(at)));
    let at = elsewhere.map(|it| it.widened()).or(*field)?;
    Some(match number.filter(|it| it.at.is_none()) {
        Some(computed) => Anchor {
            is_computed: true,
            ..Anchor::new(at.place(), format!("{} ({})", at.name(), computed.amount as f32))
        },
        None => Anchor::new(at.place(), at.name()),
    })
}

/// One without choices.
#[derive(Clone, Copy)]
pub(in crate::app) struct Style<'s, 'a>(&'s Object<'a>);

impl<'s, 'a> Style<'s, 'a> {
    pub fn of(fields: &'s Object<'a>) -> Self {
        Self(fields)
    }

    pub fn get(self, key: &str) -> Result<Option<&'s Value<'a>>, Skip> {
        match self.0.fields.get(key).map(|it| &it.0) {
            Some(Value::Nothing) => Ok(None),
            Some(Value::Unknown | Value::External(_) | Value::Element(_)) => {
                Err(Skip::UnknownStyle)
            }
            None if self.0.is_open => Err(Skip::UnknownStyle),
            value => Ok(value),
        }
    }

    pub fn anchor(self, key: &str) -> Option<Anchor> {
        anchor_of(self.0.fields.get(key)?)
    }

    pub fn word(self, key: &str) -> Result<Rc<str>, Skip> {
        Ok(self.get(key)?.and_then(Value::as_text).unwrap_or_default())
    }

    pub fn flag(self, key: &str) -> Result<Option<bool>, Skip> {
        Ok(self.get(key)?.map(|it| it.truth() == Some(true)))
    }

    /// A percentage depends on the parent.
    pub fn number(self, key: &str) -> Result<Option<Number<'a>>, Skip> {
        match self.get(key)? {
            Some(&Value::Number(number)) if (0.0..10_000.0).contains(&number.amount) => {
                Ok(Some(number))
            }
            Some(Value::Text(_)) => Err(Skip::UnknownHeight),
            Some(_) => Err(Skip::UnknownStyle),
            None => Ok(None),
        }
    }

    pub fn amount(self, key: &str) -> Result<Option<f32>, Skip> {
        Ok(self.number(key)?.map(|it| it.amount as f32))
    }

    /// Every stack's default is 14.
    pub fn size(self) -> Result<f32, Skip> {
        Some(self.amount("fontSize")?.unwrap_or(14.0)).filter(|&it| it >= 1.0).ok_or(Skip::NoText)
    }

    pub fn weight(self) -> Result<u16, Skip> {
        let weight = self.word("fontWeight")?;
        Ok(weight.parse().unwrap_or(if &*weight == "bold" { 700 } else { 400 }))
    }

    pub fn is_italic(self) -> Result<bool, Skip> {
        Ok(self.word("fontStyle")?.eq_ignore_ascii_case("italic"))
    }
}
