//! An ascender, a descender and a line gap. Font units, y up.

use std::ops::Add;

use crate::support::edges::Edge;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct LineMetrics {
    pub ascender: i32,
    pub descender: i32,
    pub line_gap: i32,
}

impl LineMetrics {
    /// FreeType passes over a table whose ascender and descender are both zero.
    pub fn is_set(self) -> bool {
        self.ascender != 0 || self.descender != 0
    }

    /// From one baseline to the next, where the gap counts.
    pub fn height(self) -> i32 {
        self.ascender - self.descender + self.line_gap
    }

    /// The distance from the baseline outwards to `edge`.
    pub fn reach(self, edge: Edge) -> i32 {
        edge.pick(self.ascender, -self.descender)
    }

    pub fn set_reach(&mut self, edge: Edge, reach: i32) {
        *edge.pick(&mut self.ascender, &mut self.descender) = edge.pick(reach, -reach);
    }
}

impl Add for LineMetrics {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            ascender: self.ascender + other.ascender,
            descender: self.descender + other.descender,
            line_gap: self.line_gap + other.line_gap,
        }
    }
}
