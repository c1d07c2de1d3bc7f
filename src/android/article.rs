//! The rules of Simon Cozens's article "Android Text Clipping", exactly as written.
//! docs/android.md lists where Android's source differs.

use super::compose::ClipTo;
use super::layout::{Input, Layout, LineBox, TextLine};
use super::paint::{Era, FloatMetrics, FontMetrics, ceil};
use super::views::Frame;
use crate::font::VerticalMetrics;
use crate::support::units::Edge;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Article {
    pub size: f32,
    pub include_padding: bool,
    pub elegant: bool,
    pub fallback_spacing: bool,
    pub frame: Frame,
    pub clip_to: ClipTo,
}

impl Article {
    fn metrics(&self, font: &VerticalMetrics) -> FontMetrics {
        let metrics = if self.elegant {
            FloatMetrics::elegant(self.size)
        } else {
            FloatMetrics::of(font, Era::NEWEST, self.size)
        };
        metrics.to_int()
    }

    /// The distance from the baseline to `edge` of a line.
    fn reach(&self, input: Input, line: &TextLine, edge: Edge) -> i32 {
        let used = line.used(input.stack).filter(|_| self.fallback_spacing);
        let metrics = used.map(|font| self.metrics(font)).reduce(FontMetrics::union);
        let metrics = metrics.unwrap_or_else(|| self.metrics(input.base));
        let plain = edge.pick(-metrics.ascent, metrics.descent);
        match (self.include_padding, self.elegant) {
            (false, _) => plain,
            (true, true) => edge.pick(-metrics.top, metrics.bottom),
            (true, false) => {
                plain.max(ceil((line.unshaped.reach(edge) * f64::from(self.size)) as f32))
            }
        }
    }

    pub fn lay_out(&self, input: Input) -> Layout {
        let font_metrics = self.metrics(input.base);
        let mut layout = Layout {
            size_px: self.size.into(),
            font_metrics,
            line_height: (font_metrics.descent - font_metrics.ascent).into(),
            ..Layout::default()
        };
        for line in input.lines {
            let top = layout.height;
            let baseline = top + f64::from(self.reach(input, line, Edge::Top));
            layout.height = baseline + f64::from(self.reach(input, line, Edge::Bottom));
            layout.lines.push(LineBox { top, baseline, bottom: layout.height });
        }
        self.clip_to.apply(&self.frame, &mut layout);
        layout
    }
}
