//! The height that a view has from its layout parameters and its ancestors.

use super::view::{Setting, View};
use crate::android::Key;
use crate::android::config::{Length, Unit};
use crate::app::site::{Anchor, Skip, Spelling};

/// What a parent offers its children.
#[derive(Clone, Default)]
pub(super) struct Offer {
    /// `None` is as much as they want, or the whole screen.
    room: Option<Room>,
    /// It shares out its height by weight.
    is_column: bool,
}

#[derive(Clone)]
struct Room {
    dp: f32,
    /// A child that fills it gets all of it.
    is_exact: bool,
    /// A child that wraps its content is held to it, rather than left to stick out.
    caps: bool,
    anchor: Option<Anchor>,
}

#[derive(Default)]
pub(super) struct Height {
    /// `height` or `max-height`, and where that is set.
    pub limit: Option<(Key, Length, Option<Anchor>)>,
    /// The view may be taller than its content or its limit says.
    pub is_least: bool,
}

pub(super) fn dp(setting: Option<Setting>) -> Result<f32, Skip> {
    match setting.map(|it| it.length()).transpose()? {
        Some(length) if length.unit != Unit::Dp && length.value != 0.0 => Err(Skip::UnknownHeight),
        length => Ok(length.map_or(0.0, |it| it.value)),
    }
}

fn inset(anchor: Option<Anchor>, dp: f32) -> Option<Anchor> {
    anchor.map(|it| {
        let inset = it.spelling.map_or(0.0, |it| it.inset) + dp;
        let template = "android:layout_height=\"{}dp\"";
        Anchor { spelling: Some(Spelling { template, inset, is_parents: true }), ..it }
    })
}

impl<'a> View<'a, '_> {
    /// As View reads them: the shorthands beat the single edges.
    pub fn padding(&self) -> Result<[Option<Setting<'a>>; 2], Skip> {
        // A shorthand beats the padding of one edge, so advice must change that.
        let shorthands = [
            ("android:padding", "android:padding=\"{}dp\""),
            ("android:paddingVertical", "android:paddingVertical=\"{}dp\""),
        ];
        for (name, template) in shorthands {
            if let Some(Setting { value, anchor }) = self.get(name)? {
                let anchor =
                    anchor.map(|it| Anchor { spelling: Some(Spelling::of(template)), ..it });
                let setting = Some(Setting { value, anchor });
                return Ok([setting.clone(), setting]);
            }
        }
        Ok([self.get("android:paddingTop")?, self.get("android:paddingBottom")?])
    }

    fn margins(&self) -> Result<f32, Skip> {
        let edge = |name| {
            dp(self.first(&["android:layout_margin", "android:layout_marginVertical", name])?)
        };
        Ok(edge("android:layout_marginTop")? + edge("android:layout_marginBottom")?)
    }

    /// A RelativeLayout stretches a view that is tied at both ends, whatever its height.
    fn is_stretched(&self) -> bool {
        let is_tied = |names: [&str; 3]| {
            names.iter().any(|name| {
                self.element.get(&format!("android:layout_{name}")).is_some_and(|it| it != "false")
            })
        };
        is_tied(["alignTop", "below", "alignParentTop"])
            && is_tied(["alignBottom", "above", "alignParentBottom"])
    }

    pub fn height(&self, offer: &Offer) -> Result<Height, Skip> {
        if offer.is_column && self.word("android:layout_weight").is_some() || self.is_stretched() {
            return Err(Skip::UnknownHeight);
        }
        let given = self.get("android:layout_height")?;
        let fills = given
            .as_ref()
            .is_some_and(|it| ["match_parent", "fill_parent", "-1"].contains(&it.value));
        let given = given.filter(|it| !fills && !["wrap_content", "-2"].contains(&it.value));
        // TextView's own `height` is both its least and its most.
        let given = if given.is_some() || fills { given } else { self.get("android:height")? };
        match (given, &offer.room) {
            (Some(given), room) => {
                let length =
                    given.length().ok().filter(|it| it.value > 0.0).ok_or(Skip::UnknownHeight)?;
                // What sticks out of its parent is cut where the parent's gravity puts it.
                if room.as_ref().is_some_and(|it| {
                    length.unit == Unit::Dp
                        && length.value
                            > it.dp
                                + it.anchor
                                    .as_ref()
                                    .and_then(|it| it.spelling)
                                    .map_or(0.0, |it| it.inset)
                }) {
                    return Err(Skip::UnknownHeight);
                }
                Ok(Height { limit: Some((Key::Height, length, given.anchor)), is_least: false })
            }
            (None, Some(room)) => {
                let (margins, is_exact) = (self.margins()?, fills && room.is_exact);
                let key = if is_exact { Key::Height } else { Key::MaxHeight };
                let limit = (
                    key,
                    Length::dp((room.dp - margins).max(0.0)),
                    inset(room.anchor.clone(), margins),
                );
                Ok(Height { limit: Some(limit), is_least: !is_exact && (fills || !room.caps) })
            }
            (None, None) => Ok(Height { limit: None, is_least: fills }),
        }
    }

    /// What it offers its children.
    pub fn offer(&self, offered: &Offer) -> Offer {
        let name = &self.element.name;
        if ["merge", "layout"].contains(&name.as_str()) {
            return offered.clone();
        }
        let is_column = self.word("android:orientation") == Some("vertical");
        let room = || {
            let Height { limit, is_least } = self.height(offered).ok()?;
            let (key, height, anchor) =
                limit.filter(|it| it.1.unit == Unit::Dp && !name.contains("Scroll"))?;
            let [top, bottom] = self.padding().ok()?;
            let padding = dp(top).ok()? + dp(bottom).ok()?;
            let caps = ["LinearLayout", "FrameLayout", "RelativeLayout", "CardView"]
                .iter()
                .any(|it| name.ends_with(it));
            Some(Room {
                dp: height.value - padding,
                is_exact: key == Key::Height && !is_column,
                caps: caps && !is_least,
                anchor: inset(anchor, padding),
            })
        };
        Offer { room: room(), is_column }
    }
}
