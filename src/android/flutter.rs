//! Flutter's SkParagraph. It works in logical pixels and uses the line gap, but never the `head` box.

use super::compose::Trim;
use super::layout::{Input, Layout, LineBox, TextLine};
use super::paint::{Era, FloatMetrics};
use crate::font::VerticalMetrics;
use crate::support::units::PxSpan;

/// Distances above and below the baseline, in logical pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Reach {
    pub up: f32,
    pub down: f32,
}

impl Reach {
    fn max(self, other: Self) -> Self {
        Self { up: self.up.max(other.up), down: self.down.max(other.down) }
    }

    fn grown(self, by: f32) -> Self {
        Self { up: self.up + by / 2.0, down: self.down + by / 2.0 }
    }

    fn scaled(self, by: f32) -> Self {
        Self { up: self.up * by, down: self.down * by }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Strut {
    pub size: f32,
    pub height: Option<f32>,
    pub leading: f32,
    pub forced: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Flutter {
    /// In logical pixels.
    pub size: f32,
    pub device_pixel_ratio: f32,
    /// `TextStyle.height`, as a multiple of the size.
    pub height: Option<f32>,
    pub even_leading: bool,
    /// The ends at which `TextHeightBehavior` turns the height off.
    pub trim: Trim,
    pub strut: Option<Strut>,
    pub clips: bool,
}

/// A font's ascent, descent and line gap. Flutter ships its own FreeType, so no API level applies.
fn natural(font: &VerticalMetrics, size: f32) -> (Reach, f32) {
    let metrics = FloatMetrics::of(font, Era::NEWEST, size);
    (Reach { up: -metrics.ascent, down: metrics.descent }, metrics.leading)
}

impl Flutter {
    /// Spreads `wanted` over `reach`, whose own share of the line is `of`.
    fn distribute(&self, reach: Reach, of: f32, wanted: f32) -> Reach {
        if self.even_leading || of == 0.0 {
            reach.grown(wanted - reach.up - reach.down)
        } else {
            reach.scaled(wanted / of)
        }
    }

    /// Run::calculateMetrics.
    fn run(&self, font: &VerticalMetrics) -> Reach {
        let (reach, gap) = natural(font, self.size);
        let reach = reach.grown(gap);
        self.height.map_or(reach, |height| {
            self.distribute(reach, reach.up + reach.down, height * self.size)
        })
    }

    /// ParagraphImpl::resolveStrut.
    fn strut(&self, strut: Strut, font: &VerticalMetrics) -> Reach {
        let (reach, gap) = natural(font, strut.size);
        let of = reach.up + reach.down + gap;
        let reach =
            strut.height.map_or(reach, |height| self.distribute(reach, of, height * strut.size));
        reach.grown(strut.leading * strut.size)
    }

    /// InternalLineMetrics, before rounding.
    pub fn line(&self, input: Input, line: &TextLine, first: bool, last: bool) -> Reach {
        let largest = |measure: &dyn Fn(&VerticalMetrics) -> Reach| {
            line.used(input.stack)
                .map(measure)
                .reduce(Reach::max)
                .unwrap_or_else(|| measure(input.base))
        };
        let mut reach = largest(&|font| self.run(font));
        if let Some(strut) = self.strut {
            let minimum = self.strut(strut, input.base);
            reach = if strut.forced { minimum } else { reach.max(minimum) };
        }
        let raw = || largest(&|font| natural(font, self.size).0);
        if first && self.trim.first {
            reach.up = raw().up;
        }
        if last && self.trim.last {
            reach.down = raw().down;
        }
        reach
    }

    pub fn lay_out(&self, input: Input) -> Layout {
        let to_device = |logical: f32| f64::from(logical) * f64::from(self.device_pixel_ratio);
        let size = self.size * self.device_pixel_ratio;
        let mut layout = Layout {
            size_px: size.into(),
            font_metrics: FloatMetrics::of(input.base, Era::NEWEST, size).to_int(),
            ..Layout::default()
        };
        let mut y = 0.0;
        for (index, line) in input.lines.iter().enumerate() {
            let reach = self.line(input, line, index == 0, index + 1 == input.lines.len());
            // Both the line's height and the baseline that glyphs are drawn on are whole logical pixels.
            let (baseline, bottom) =
                (y + (reach.up + 0.5).floor(), y + (reach.up + reach.down + 0.5).floor());
            layout.lines.push(LineBox {
                top: to_device(y),
                baseline: to_device(baseline),
                bottom: to_device(bottom),
            });
            y = bottom;
        }
        let plain = self.line(input, &TextLine::default(), false, false);
        layout.line_height = to_device((plain.up + plain.down + 0.5).floor());
        layout.height = to_device(y);
        layout.view = PxSpan { top: 0.0, bottom: layout.height };
        layout.clip = self.clips.then_some(layout.view);
        layout
    }
}
