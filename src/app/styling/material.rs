//! Material's type scales, by the names that Compose and Flutter give their styles.

use crate::android::config::{STYLE_NAMES, type_scale};

/// A style's name, its size and line height in sp, and its weight.
pub(in crate::app) type Token = (String, f32, f32, u16);

pub(in crate::app) fn material_3() -> impl Iterator<Item = Token> {
    STYLE_NAMES.into_iter().filter_map(|name| {
        let ((role, step), (size, line)) = (name.split_once('-')?, type_scale(name)?);
        let (initial, rest) = step.split_at_checked(1)?;
        let is_medium = role == "label" || role == "title" && step != "large";
        Some((
            format!("{role}{}{rest}", initial.to_uppercase()),
            size,
            line,
            if is_medium { 500 } else { 400 },
        ))
    })
}
