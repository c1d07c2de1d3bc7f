//! The platform's BoringLayout, StaticLayout and DynamicLayout, on which Views, Compose and
//! React Native all build.

use super::layout::{Input, Layout, LineBox, LineBoxes};
use super::paint::{Era, Extent, FloatMetrics, FontMetrics, floor, round};
use crate::support::units::PxSpan;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum LayoutClass {
    /// Boring where the text allows it, else Static.
    Auto,
    Boring,
    Static,
    Dynamic,
}

/// The arguments of a platform layout.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Paragraph {
    pub size: f32,
    /// The API level, lowered to the last one at which these classes changed.
    pub api: u8,
    pub class: LayoutClass,
    pub include_padding: bool,
    pub elegant_constants: bool,
    pub static_fallback: bool,
    pub boring_fallback: bool,
    pub locale_minimum: bool,
}

/// `lineSpacingMultiplier` and `lineSpacingExtra`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Spacing {
    pub multiplier: f32,
    pub extra: f32,
}

impl Spacing {
    pub const NONE: Self = Self { multiplier: 1.0, extra: 0.0 };
}

/// A `LineHeightSpan`: may change the metrics of a line, given its index.
pub(super) type ChooseHeight<'a> = &'a mut dyn FnMut(usize, &mut FontMetrics);

impl Paragraph {
    pub fn behaviour_level(api: u8) -> u8 {
        [33, 30, 28, 26, 23].into_iter().find(|&level| level <= api).unwrap_or(21)
    }

    fn era(&self) -> Era {
        Era::of(self.api)
    }

    pub fn paint(&self, input: Input) -> FloatMetrics {
        if self.elegant_constants {
            FloatMetrics::elegant(self.size)
        } else {
            FloatMetrics::of(input.base, self.era(), self.size)
        }
    }

    /// TextView.makeSingleLayout. A BoringLayout cannot hold two lines, even when asked for.
    pub fn is_boring(&self, input: Input) -> bool {
        match (self.class, input.lines) {
            (LayoutClass::Boring, [_]) => true,
            (LayoutClass::Auto, [line]) => line.class.is_boring(self.api),
            _ => false,
        }
    }

    /// Lays the text out, unclipped and with no widget around it.
    pub fn lay_out(&self, input: Input, spacing: Spacing, span: ChooseHeight) -> Layout {
        let paint = self.paint(input);
        let font_metrics = paint.to_int();
        let lines = if self.is_boring(input) {
            self.boring(input, paint)
        } else {
            self.stacked(input, paint, spacing, span)
        };
        let height = lines.last().map_or(0.0, |line| line.bottom);
        Layout {
            size_px: self.size.into(),
            font_metrics,
            height,
            line_height: (font_metrics.descent - font_metrics.ascent).into(),
            lines,
            view: PxSpan { top: 0.0, bottom: height },
            clip: None,
        }
    }

    /// The minimum font metrics of API 35, from Paint.getFontMetricsForLocale. Without a minimum
    /// they are zero, which stops a metric of the wrong sign from crossing the baseline.
    fn minimum(&self, input: Input, paint: FloatMetrics) -> FontMetrics {
        if !self.locale_minimum {
            return FontMetrics::default();
        }
        let fonts = std::iter::once(input.base).chain(input.stack.last());
        paint.covering(Extent::of(fonts, self.era(), self.size)).to_int()
    }

    /// BoringLayout.isBoring and init.
    fn boring(&self, input: Input, paint: FloatMetrics) -> LineBoxes {
        let mut metrics = paint.to_int().union(self.minimum(input, paint));
        if let [line] = input.lines
            && self.boring_fallback
            && line.fonts != 0
        {
            // Paint.cpp's doFontExtent.
            let Extent { ascent, descent } =
                Extent::of_line(line, input.stack, self.era(), self.size);
            let (top, bottom) = (paint.top.min(ascent), paint.bottom.max(descent));
            metrics =
                metrics.union(FloatMetrics { top, ascent, descent, bottom, ..paint }.to_int());
        }
        let (up, down) = if self.include_padding {
            (metrics.top, metrics.bottom)
        } else {
            (metrics.ascent, metrics.descent)
        };
        LineBoxes::from_slice(&[LineBox {
            top: 0.0,
            baseline: (-up).into(),
            bottom: (down - up).into(),
        }])
    }

    /// StaticLayout.generate and out. DynamicLayout.reflow runs them without font padding and
    /// adds it afterwards, so there the multiplier does not scale it.
    fn stacked(
        &self,
        input: Input,
        paint: FloatMetrics,
        spacing: Spacing,
        span: ChooseHeight,
    ) -> LineBoxes {
        let (base, minimum) = (paint.to_int(), self.minimum(input, paint));
        let count = input.lines.len();
        let ends_empty = input.lines.last().is_some_and(|line| line.fonts == 0);
        let dynamic = self.class == LayoutClass::Dynamic;
        let mut y = 0.0;
        let mut boxes = LineBoxes::new();
        for (index, line) in input.lines.iter().enumerate() {
            let is_final = index + 1 == count;
            let mut metrics = base.union(minimum);
            if is_final && ends_empty {
                metrics = if minimum.ascent != 0 && minimum.descent != 0 { minimum } else { base };
            } else if self.static_fallback {
                let extent = Extent::of_line(line, input.stack, self.era(), self.size);
                metrics.ascent = metrics.ascent.min(round(extent.ascent));
                metrics.descent = metrics.descent.max(round(extent.descent));
                if self.api >= 33 {
                    metrics.top = metrics.top.min(metrics.ascent);
                    metrics.bottom = metrics.bottom.max(metrics.descent);
                }
            }
            span(index, &mut metrics);

            // Up to API 27, the line before a final empty one counts as last too.
            let is_last = is_final || (self.api < 28 && ends_empty && index + 2 == count);
            let pads_bottom = self.include_padding && if dynamic { is_final } else { is_last };
            let up = if index == 0 && self.include_padding { metrics.top } else { metrics.ascent };
            let down = if pads_bottom { metrics.bottom } else { metrics.descent };
            let scaled = if dynamic { metrics.descent - metrics.ascent } else { down - up };
            let extra = scaled as f32 * (spacing.multiplier - 1.0) + spacing.extra;
            let extra = if is_last { 0 } else { floor(extra.round()) };
            let bottom = y + f64::from(down - up + extra);
            boxes.push(LineBox { top: y, baseline: y - f64::from(up), bottom });
            y = bottom;
        }
        boxes
    }
}
