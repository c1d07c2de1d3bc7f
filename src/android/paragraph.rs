//! The platform's BoringLayout, StaticLayout and DynamicLayout, on which Views, Compose and
//! React Native all build.

use super::layout::{Fonts, Input, Layout, LineBox, LineBoxes, TextLine};
use super::limit::{Limit, Traced};
use super::paint::{Era, FloatMetrics, FontMetrics, ceil, floor, round};
use crate::font::VerticalMetrics;
use crate::support::edges::{Edge, PerEdge};
use crate::support::units::PxSpan;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum LayoutClass {
    /// Boring where the text allows it, else Static.
    Auto,
    Boring,
    Static,
    Dynamic,
}

/// Which of a script's system fonts is asked for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum FontVariant {
    Elegant,
    Compact,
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
    pub locale_minimum: Option<FontVariant>,
    /// From API 37, Minikin's extents take in the BASE table, and MVAR no longer moves the line.
    pub is_from_37: bool,
    /// Compose's BaselineShiftSpan: upwards, as a multiple of the ascent.
    pub baseline_shift: f32,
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
pub(super) type ChooseHeight<'a> = &'a mut dyn FnMut(usize, &mut Traced);

/// Minikin's extent: the largest ascent and descent among some fonts, and whose each is.
#[derive(Default)]
struct Extent {
    line: FloatMetrics,
    by: PerEdge<Limit>,
}

impl Extent {
    /// Takes in an ascent and a descent, in pixels from the baseline outwards.
    fn widen(&mut self, reach: PerEdge<f32>, limit: Limit) {
        if -reach.top < self.line.ascent {
            (self.line.ascent, self.by.top) = (-reach.top, limit);
        }
        if reach.bottom > self.line.descent {
            (self.line.descent, self.by.bottom) = (reach.bottom, limit);
        }
    }
}

impl Paragraph {
    pub fn behaviour_level(api: u8) -> u8 {
        [33, 30, 28, 26, 23].into_iter().find(|&level| level <= api).unwrap_or(21)
    }

    pub fn era(&self) -> Era {
        if self.is_from_37 { Era::Api37 } else { Era::of(self.api) }
    }

    pub fn paint(&self, input: Input) -> FloatMetrics {
        if self.elegant_constants {
            FloatMetrics::elegant(self.size)
        } else {
            FloatMetrics::of(input.fonts.first, self.era(), self.size)
        }
    }

    /// TextView.makeSingleLayout. A BoringLayout cannot hold two lines, even when asked for.
    pub fn is_boring(&self, input: Input) -> bool {
        matches!(input.lines, [line] if self.takes_as_boring(line))
    }

    pub fn takes_as_boring(&self, line: &TextLine) -> bool {
        match self.class {
            LayoutClass::Boring => true,
            LayoutClass::Auto => line.class.is_boring(self.api),
            LayoutClass::Static | LayoutClass::Dynamic => false,
        }
    }

    /// Lays the text out, unclipped and with no widget around it.
    pub fn lay_out(&self, input: Input, spacing: Spacing, span: ChooseHeight) -> Layout {
        let paint = self.paint(input);
        let font_metrics = paint.to_int();
        let (lines, limits) = if self.is_boring(input) {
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
            baseline_shift: self.shift(paint).into(),
            view: PxSpan { top: 0.0, bottom: height },
            clip: None,
            limits,
        }
    }

    fn shift(&self, paint: FloatMetrics) -> i32 {
        ceil(paint.ascent * self.baseline_shift)
    }

    fn extent<'a>(&self, fonts: impl Iterator<Item = (&'a VerticalMetrics, Limit)>) -> Extent {
        let mut extent = Extent::default();
        for (font, limit) in fonts {
            // prepareMinikinPaint drops the fraction of the size.
            let own = FloatMetrics::of(font, self.era(), floor(self.size) as f32);
            extent.widen(PerEdge { top: -own.ascent, bottom: own.descent }, limit);
        }
        extent
    }

    fn widen_to_base(&self, extent: &mut Extent, em: PerEdge<f32>) {
        if self.is_from_37 {
            // HarfBuzz scales to 256ths of a pixel.
            let pixels = |edge| round(em[edge] * self.size.trunc() * 256.0) as f32 / 256.0;
            extent.widen(PerEdge::from_fn(pixels), Limit::BaseExtents);
        }
    }

    /// That of the fonts which draw `line`.
    fn extent_of(&self, fonts: Fonts, line: &TextLine, paint: FloatMetrics) -> Extent {
        let mut extent = Extent::default();
        // The usual line, for which the paint has the figures already.
        if line.fonts == 1 && !self.elegant_constants && self.size == floor(self.size) as f32 {
            extent.widen(PerEdge { top: -paint.ascent, bottom: paint.descent }, Limit::Metrics);
        } else {
            extent = self.extent(fonts.on(line));
        }
        self.widen_to_base(&mut extent, line.base.of_runs);
        extent
    }

    /// FontCollection::getReferenceExtentForLocale.
    fn extent_for_locale(&self, Input { fonts, lines }: Input, variant: FontVariant) -> Extent {
        let fallback = fonts.fallbacks.last().map(|font| (font, Limit::FallbackMetrics));
        let mut extent = self.extent([(fonts.first, Limit::Metrics)].into_iter().chain(fallback));
        let line = lines.first().copied().unwrap_or_default();
        self.widen_to_base(&mut extent, line.base.of_locale);
        if let Some(font) = line.locale_font {
            let em = if variant == FontVariant::Elegant { font.elegant } else { font.compact };
            let pixels = |edge| em.reach(edge) as f32 * self.size.trunc();
            extent.widen(PerEdge::from_fn(pixels), Limit::LocaleFont);
        }
        extent
    }

    fn traced(&self, metrics: FontMetrics) -> Traced {
        match self.elegant_constants {
            true => Traced::new(metrics, Limit::Elegant, Limit::Elegant),
            false => Traced::new(metrics, Limit::Metrics, Limit::HeadBox),
        }
    }

    /// The paint's metrics, widened to the minimum of API 35 from Paint.getFontMetricsForLocale.
    /// Without a minimum that is zero, which stops a metric of the wrong sign from crossing the baseline.
    fn at_least_minimum(&self, input: Input, paint: FloatMetrics) -> Traced {
        let mut line = self.traced(paint.to_int());
        if let Some(variant) = self.locale_minimum {
            let extent = self.extent_for_locale(input, variant);
            line.widen(paint.covering(extent.line).to_int(), extent.by);
        } else {
            line.widen(FontMetrics::default(), PerEdge::default());
        }
        line
    }

    /// BoringLayout.isBoring and init.
    fn boring(&self, input: Input, paint: FloatMetrics) -> (LineBoxes, PerEdge<Limit>) {
        let mut metrics = self.at_least_minimum(input, paint);
        if let [line] = input.lines
            && self.boring_fallback
            && line.fonts != 0
        {
            // Paint.cpp's doFontExtent.
            let Extent { line: FloatMetrics { ascent, descent, .. }, by } =
                self.extent_of(input.fonts, line, paint);
            let (top, bottom) = (paint.top.min(ascent), paint.bottom.max(descent));
            metrics.widen(FloatMetrics { top, ascent, descent, bottom, ..paint }.to_int(), by);
        }
        let [(up, top), (down, bottom)] =
            Edge::BOTH.map(|edge| metrics.reach(edge, self.include_padding));
        let line = LineBox { top: 0.0, baseline: up.into(), bottom: (up + down).into() };
        (LineBoxes::from_slice(&[line]), PerEdge { top, bottom })
    }

    /// StaticLayout.generate and out. DynamicLayout.reflow runs them without font padding and
    /// adds it afterwards, so there the multiplier does not scale it.
    fn stacked(
        &self,
        input: Input,
        paint: FloatMetrics,
        spacing: Spacing,
        span: ChooseHeight,
    ) -> (LineBoxes, PerEdge<Limit>) {
        let mut least = self.at_least_minimum(input, paint);
        least.shift_baseline(self.shift(paint));
        let count = input.lines.len();
        let ends_empty = input.lines.last().is_some_and(|line| line.fonts == 0);
        let dynamic = self.class == LayoutClass::Dynamic;
        let (mut y, mut boxes, mut limits) = (0.0, LineBoxes::new(), PerEdge::default());
        for (index, line) in input.lines.iter().enumerate() {
            let is_final = index + 1 == count;
            let mut traced = least;
            if is_final && ends_empty {
                let has_minimum = self.locale_minimum.is_some()
                    && least.metrics.ascent != 0
                    && least.metrics.descent != 0;
                traced = if has_minimum { least } else { self.traced(paint.to_int()) };
            } else if self.static_fallback {
                let extent = self.extent_of(input.fonts, line, paint);
                let (ascent, descent) = (round(extent.line.ascent), round(extent.line.descent));
                traced.widen(FontMetrics { ascent, descent, ..traced.metrics }, extent.by);
                if self.api >= 33 {
                    traced.pad_to_line();
                }
            }
            span(index, &mut traced);

            // Up to API 27, the line before a final empty one counts as last too.
            let is_last = is_final || (self.api < 28 && ends_empty && index + 2 == count);
            let pads_bottom = self.include_padding && if dynamic { is_final } else { is_last };
            let (up, top) = traced.reach(Edge::Top, index == 0 && self.include_padding);
            let (down, bottom) = traced.reach(Edge::Bottom, pads_bottom);
            limits = PerEdge { top: if index == 0 { top } else { limits.top }, bottom };
            let scaled =
                if dynamic { traced.metrics.descent - traced.metrics.ascent } else { up + down };
            let extra = scaled as f32 * (spacing.multiplier - 1.0) + spacing.extra;
            let extra = if is_last { 0 } else { floor(extra.round()) };
            let bottom = y + f64::from(up + down + extra);
            boxes.push(LineBox { top: y, baseline: y + f64::from(up), bottom });
            y = bottom;
        }
        (boxes, limits)
    }
}
