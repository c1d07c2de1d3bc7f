//! Where capitals sit in a default TextView.

use super::Subject;
use crate::support::units::Edge;

impl Subject<'_> {
    /// The default TextView's box on the newest API, in font units: the `head` box, widened to
    /// the ascent and descent.
    pub fn box_reach(&self, edge: Edge) -> i32 {
        self.face.metrics.head_reach(edge).max(self.line.reach(edge))
    }

    /// How far the middle of `H` is above the middle of that box, in em.
    pub fn off_center(&self) -> Option<f64> {
        let capital = self.capital()?;
        let box_sum = self.box_reach(Edge::Top) - self.box_reach(Edge::Bottom);
        Some((f64::from(capital.top + capital.bottom) - f64::from(box_sum)) / 2.0 / self.upem())
    }
}
