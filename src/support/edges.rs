//! The edges and the sides of a box.

use serde::{Deserialize, Serialize};

/// Where text is cut.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum AnyEdge {
    /// Above the first line.
    Top,
    /// Below the last line.
    Bottom,
    /// Only in rules that ask for the sides.
    Left,
    /// Likewise.
    Right,
}

impl AnyEdge {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Top => "top",
            Self::Bottom => "bottom",
            Self::Left => "left",
            Self::Right => "right",
        }
    }

    pub(crate) fn vertical(self) -> Option<Edge> {
        Edge::BOTH.into_iter().find(|&edge| self == edge.into())
    }

    pub(crate) fn side(self) -> Option<Side> {
        Side::BOTH.into_iter().find(|&side| self == side.into())
    }
}

impl From<Edge> for AnyEdge {
    fn from(edge: Edge) -> Self {
        edge.pick(Self::Top, Self::Bottom)
    }
}

impl From<Side> for AnyEdge {
    fn from(side: Side) -> Self {
        side.pick(Self::Left, Self::Right)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Side {
    Left,
    Right,
}

impl Side {
    pub const BOTH: [Self; 2] = [Self::Left, Self::Right];

    pub fn pick<T>(self, left: T, right: T) -> T {
        if self == Self::Left { left } else { right }
    }
}

/// A value for each side.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct PerSide<T> {
    pub left: T,
    pub right: T,
}

impl<T> PerSide<T> {
    pub fn from_fn(mut make: impl FnMut(Side) -> T) -> Self {
        Self { left: make(Side::Left), right: make(Side::Right) }
    }
}

impl<T> std::ops::Index<Side> for PerSide<T> {
    type Output = T;

    fn index(&self, side: Side) -> &T {
        side.pick(&self.left, &self.right)
    }
}

/// The top or the bottom.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Edge {
    Top,
    Bottom,
}

impl Edge {
    pub(crate) const BOTH: [Edge; 2] = [Edge::Top, Edge::Bottom];

    pub(crate) fn pick<T>(self, top: T, bottom: T) -> T {
        match self {
            Edge::Top => top,
            Edge::Bottom => bottom,
        }
    }

    pub(crate) fn opposite(self) -> Edge {
        self.pick(Edge::Bottom, Edge::Top)
    }
}

/// A value for each edge.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct PerEdge<T> {
    pub top: T,
    pub bottom: T,
}

impl<T> PerEdge<T> {
    pub fn from_fn(mut make: impl FnMut(Edge) -> T) -> Self {
        Self { top: make(Edge::Top), bottom: make(Edge::Bottom) }
    }
}

impl<T> std::ops::Index<Edge> for PerEdge<T> {
    type Output = T;

    fn index(&self, edge: Edge) -> &T {
        edge.pick(&self.top, &self.bottom)
    }
}

impl<T> std::ops::IndexMut<Edge> for PerEdge<T> {
    fn index_mut(&mut self, edge: Edge) -> &mut T {
        edge.pick(&mut self.top, &mut self.bottom)
    }
}
