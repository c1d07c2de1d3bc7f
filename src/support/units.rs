//! Vertical ranges in the three coordinate systems, as types that cannot be mixed up.

use serde::Serialize;

use super::edges::Edge;

/// A range in font units, y up from the baseline.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct UnitSpan {
    pub top: f32,
    pub bottom: f32,
}

impl UnitSpan {
    pub fn raised(self, by: f32) -> Self {
        Self { top: self.top + by, bottom: self.bottom + by }
    }

    pub fn union(self, other: Self) -> Self {
        Self { top: self.top.max(other.top), bottom: self.bottom.min(other.bottom) }
    }

    /// The distance from the baseline outwards to `edge`.
    pub fn reach(self, edge: Edge) -> f32 {
        edge.pick(self.top, -self.bottom)
    }

    pub fn in_em(self, upem: u16) -> EmSpan {
        let upem = f64::from(upem);
        EmSpan { top: f64::from(self.top) / upem, bottom: f64::from(self.bottom) / upem }
    }
}

/// A range in em, y up from the baseline. Fonts of a stack meet in this unit.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct EmSpan {
    pub top: f64,
    pub bottom: f64,
}

impl EmSpan {
    pub fn union(self, other: Self) -> Self {
        Self { top: self.top.max(other.top), bottom: self.bottom.min(other.bottom) }
    }

    /// The distance from the baseline outwards to `edge`.
    pub fn reach(self, edge: Edge) -> f64 {
        edge.pick(self.top, -self.bottom)
    }

    pub fn on_screen(self, baseline: f64, size_px: f64) -> PxSpan {
        PxSpan { top: baseline - self.top * size_px, bottom: baseline - self.bottom * size_px }
    }
}

/// A range in pixels, y down from the top of the text layout.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct PxSpan {
    /// The upper end.
    #[serde(serialize_with = "compact_number")]
    pub top: f64,
    /// The lower end.
    #[serde(serialize_with = "compact_number")]
    pub bottom: f64,
}

impl PxSpan {
    /// How far `self` leaves `outer` at `edge`; negative when it stays inside.
    pub(crate) fn beyond(self, outer: PxSpan, edge: Edge) -> f64 {
        edge.pick(outer.top - self.top, self.bottom - outer.bottom)
    }
}

/// Rounds to `places` decimals, so that float noise neither decides a rule nor reaches a report.
pub(crate) fn rounded(value: f64, places: i32) -> f64 {
    let scale = 10f64.powi(places);
    // Adding zero turns -0.0 into 0.0.
    (value * scale).round() / scale + 0.0
}

/// Writes a whole number without a fraction: line boxes are integers except in Flutter.
pub(crate) fn compact_number<S: serde::Serializer>(value: &f64, to: S) -> Result<S::Ok, S::Error> {
    if value.fract() == 0.0 && value.abs() < 1e15 {
        to.serialize_i64(*value as i64)
    } else {
        to.serialize_f64(rounded(*value, 4))
    }
}

/// The middle one, or the greater of the two in the middle.
pub(crate) fn median(mut values: Vec<f64>) -> Option<f64> {
    values.sort_by(f64::total_cmp);
    values.get(values.len() / 2).copied()
}
