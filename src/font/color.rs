//! The area that a COLR glyph paints: at each fill, what all the clips in force leave.

use kurbo::{Affine, BezPath, Rect, Shape};
use read_fonts::types::{BoundingBox, F2Dot14, GlyphId};
use skrifa::color::{Brush, ColorGlyph, ColorPainter, CompositeMode, Transform};
use skrifa::instance::LocationRef;

/// The most detailed real emoji have a few thousand layers.
const MOST_LAYERS: usize = 20_000;

#[derive(Default)]
pub(super) struct Painted {
    pub bounds: Option<Rect>,
    pub layers: Vec<BezPath>,
}

pub(super) fn paint(
    glyph: &ColorGlyph,
    coords: &[F2Dot14],
    outline: &dyn Fn(GlyphId) -> BezPath,
) -> Option<Painted> {
    let mut painter = Painter {
        outline,
        transforms: Vec::new(),
        clips: Vec::new(),
        drawn: 0,
        painted: Painted::default(),
    };
    glyph.paint(LocationRef::new(coords), &mut painter).ok()?;
    Some(painter.painted)
}

struct Painter<'a> {
    outline: &'a dyn Fn(GlyphId) -> BezPath,
    transforms: Vec<Affine>,
    /// Each clip's shape, and the box that it and those before it leave.
    clips: Vec<(BezPath, Rect)>,
    drawn: usize,
    painted: Painted,
}

impl Painter<'_> {
    fn transform(&self) -> Affine {
        self.transforms.last().copied().unwrap_or_default()
    }

    fn push_clip(&mut self, shape: BezPath) {
        let shape = self.transform() * shape;
        let own = shape.bounding_box();
        self.clips.push((shape, self.clips.last().map_or(own, |(_, outer)| outer.intersect(own))));
    }
}

impl ColorPainter for Painter<'_> {
    fn push_transform(&mut self, by: Transform) {
        let by = Affine::new([by.xx, by.yx, by.xy, by.yy, by.dx, by.dy].map(f64::from));
        self.transforms.push(self.transform() * by);
    }

    fn pop_transform(&mut self) {
        self.transforms.pop();
    }

    fn push_clip_glyph(&mut self, glyph: GlyphId) {
        self.drawn += 1;
        self.push_clip(if self.drawn <= MOST_LAYERS {
            (self.outline)(glyph)
        } else {
            BezPath::new()
        });
    }

    fn push_clip_box(&mut self, clip: BoundingBox<f32>) {
        self.push_clip(
            Rect::from_points((clip.x_min, clip.y_min), (clip.x_max, clip.y_max)).to_path(0.1),
        );
    }

    fn pop_clip(&mut self) {
        self.clips.pop();
    }

    fn fill(&mut self, brush: Brush<'_>) {
        let invisible = matches!(brush, Brush::Solid { alpha, .. } if alpha <= 0.0);
        if let Some((shape, area)) =
            self.clips.last().filter(|(_, area)| !invisible && area.area() > 0.0)
        {
            self.painted.bounds =
                Some(self.painted.bounds.map_or(*area, |known| known.union(*area)));
            if self.painted.layers.len() < MOST_LAYERS {
                self.painted.layers.push(shape.clone());
            }
        }
    }

    fn push_layer(&mut self, _: CompositeMode) {}
}
