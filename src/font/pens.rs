//! Pens that turn an outline into its extremes or into a path.

use kurbo::{BezPath, CubicBez, ParamCurveExtrema, QuadBez, Rect};
use skrifa::outline::OutlinePen;

use crate::support::units::UnitSpan;

pub(super) fn span_of(bounds: Rect) -> UnitSpan {
    UnitSpan { top: bounds.y1 as f32, bottom: bounds.y0 as f32 }
}

/// Follows an outline and keeps its true vertical extremes.
#[derive(Default)]
pub(super) struct ExtremesPen {
    y: f32,
    pub span: Option<UnitSpan>,
}

impl ExtremesPen {
    fn include(&mut self, span: UnitSpan) {
        self.span = Some(self.span.map_or(span, |known| known.union(span)));
    }

    /// Takes in a segment, solving for its extremes only when a control point sticks out.
    fn segment(&mut self, controls: &[f32], y: f32, exact: impl FnOnce(f64) -> Rect) {
        let from = std::mem::replace(&mut self.y, y);
        self.include(UnitSpan { top: from.max(y), bottom: from.min(y) });
        if self.span.is_some_and(|span| controls.iter().any(|&y| y > span.top || y < span.bottom)) {
            self.include(span_of(exact(from.into())));
        }
    }
}

impl OutlinePen for ExtremesPen {
    fn move_to(&mut self, _: f32, y: f32) {
        self.y = y;
        self.include(UnitSpan { top: y, bottom: y });
    }

    fn line_to(&mut self, _: f32, y: f32) {
        self.segment(&[], y, |_| Rect::ZERO);
    }

    fn quad_to(&mut self, _: f32, cy: f32, _: f32, y: f32) {
        self.segment(&[cy], y, |from| {
            ParamCurveExtrema::bounding_box(&QuadBez::new(
                (0.0, from),
                (1.0, cy.into()),
                (2.0, y.into()),
            ))
        });
    }

    fn curve_to(&mut self, _: f32, cy0: f32, _: f32, cy1: f32, _: f32, y: f32) {
        self.segment(&[cy0, cy1], y, |from| {
            ParamCurveExtrema::bounding_box(&CubicBez::new(
                (0.0, from),
                (1.0, cy0.into()),
                (2.0, cy1.into()),
                (3.0, y.into()),
            ))
        });
    }

    fn close(&mut self) {}
}

#[derive(Default)]
pub(super) struct PathPen(pub BezPath);

impl OutlinePen for PathPen {
    fn move_to(&mut self, x: f32, y: f32) {
        self.0.move_to((x, y));
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.0.line_to((x, y));
    }

    fn quad_to(&mut self, cx: f32, cy: f32, x: f32, y: f32) {
        self.0.quad_to((cx, cy), (x, y));
    }

    fn curve_to(&mut self, cx0: f32, cy0: f32, cx1: f32, cy1: f32, x: f32, y: f32) {
        self.0.curve_to((cx0, cy0), (cx1, cy1), (x, y));
    }

    fn close(&mut self) {
        self.0.close_path();
    }
}
