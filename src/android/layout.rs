//! What every stack takes and gives: lines of text in, boxes and a clip out.

use smallvec::SmallVec;

use super::limit::Limit;
use super::paint::FontMetrics;
use crate::font::{BaseLines, Ink, VerticalMetrics};
use crate::support::edges::{Edge, PerEdge};
use crate::support::units::{EmSpan, PxSpan, rounded};
use crate::text::TextClass;

/// All that a layout needs to know about one shaped line.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct TextLine {
    /// Bit `i` is set when font `i` of the stack draws part of the line; 0 for an empty line.
    pub fonts: u64,
    pub class: TextClass,
    pub ink: Option<EmSpan>,
    /// The bounds of the line's glyphs before positioning, which only the article's model uses.
    pub unshaped: EmSpan,
    pub base: BaseLines,
    /// The line of Android's own font for the locale, unless that is Roboto.
    pub locale_font: Option<&'static LocaleFont>,
}

/// The ascent and descent that a locale's system fonts give an EditText at the least.
#[derive(Debug, PartialEq)]
pub(crate) struct LocaleFont {
    pub elegant: EmSpan,
    /// Where a compact font is asked for, Minikin takes the elegant one as well.
    pub compact: EmSpan,
}

impl TextLine {
    /// A line without ink in the first font.
    pub fn plain() -> Self {
        Self { fonts: 1, ..Self::default() }
    }

    pub fn of(ink: &Ink, class: TextClass) -> Self {
        Self {
            fonts: ink.fonts,
            class,
            ink: ink.span,
            unshaped: ink.unshaped,
            base: ink.base,
            locale_font: None,
        }
    }

    /// Whether the two get the same box, in a config that does not look at their ink.
    pub fn is_boxed_like(&self, other: &Self) -> bool {
        (self.fonts, self.class, self.base, self.locale_font)
            == (other.fonts, other.class, other.base, other.locale_font)
    }
}

/// The metrics of a font and of its fallbacks.
#[derive(Clone, Copy)]
pub(crate) struct Fonts<'a> {
    pub first: &'a VerticalMetrics,
    pub fallbacks: &'a [VerticalMetrics],
}

impl<'a> Fonts<'a> {
    pub fn alone(first: &'a VerticalMetrics) -> Self {
        Self { first, fallbacks: &[] }
    }

    /// Those that draw part of `line`, each with the limit that its metrics are.
    pub(super) fn on(
        self,
        line: &TextLine,
    ) -> impl Iterator<Item = (&'a VerticalMetrics, Limit)> + use<'a> {
        let (used, fallbacks) = (line.fonts, self.fallbacks.iter());
        let all = [(self.first, Limit::Metrics)].into_iter();
        let all = all.chain(fallbacks.map(|font| (font, Limit::FallbackMetrics)));
        (0..u64::BITS).zip(all).filter(move |(bit, _)| used >> bit & 1 == 1).map(|(_, font)| font)
    }
}

/// The fonts and the text to lay out.
#[derive(Clone, Copy)]
pub(super) struct Input<'a> {
    pub fonts: Fonts<'a>,
    pub lines: &'a [TextLine],
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct LineBox {
    pub top: f64,
    pub baseline: f64,
    pub bottom: f64,
}

pub(super) type LineBoxes = SmallVec<[LineBox; 2]>;

/// Text laid out in one config. Pixels, y down from the top of the text.
#[derive(Clone, Debug, Default)]
pub(crate) struct Layout {
    pub size_px: f64,
    pub font_metrics: FontMetrics,
    pub height: f64,
    pub line_height: f64,
    pub lines: LineBoxes,
    /// How far below their baselines the glyphs are drawn.
    pub baseline_shift: f64,
    /// The whole widget, padding included.
    pub view: PxSpan,
    pub clip: Option<PxSpan>,
    /// What set each edge, as the stack recorded it.
    pub limits: PerEdge<Limit>,
}

impl Layout {
    /// The ink of each line that has any.
    fn ink<'a>(
        &'a self,
        text: &'a [TextLine],
    ) -> impl Iterator<Item = Option<PxSpan>> + Clone + 'a {
        let place = |(line, text): (&LineBox, &TextLine)| {
            text.ink.map(|ink| ink.on_screen(line.baseline + self.baseline_shift, self.size_px))
        };
        self.lines.iter().zip(text).map(place)
    }

    /// The pixels of ink lost at `edge`.
    pub fn clipped(&self, text: &[TextLine], edge: Edge) -> f64 {
        let Some(clip) = self.clip else { return 0.0 };
        let most = self.ink(text).flatten().map(|ink| ink.beyond(clip, edge)).fold(0.0, f64::max);
        if most > 0.0 { rounded(most, 3) } else { 0.0 }
    }

    /// How far ink passes the clip at `edge`: negative where it has room, and endlessly so without a clip.
    pub fn excess(&self, text: &[TextLine], edge: Edge) -> f64 {
        let beyond = self.ink(text).flatten().filter_map(|ink| Some(ink.beyond(self.clip?, edge)));
        beyond.fold(f64::NEG_INFINITY, f64::max)
    }

    /// The most that a line's ink reaches past the top of the next line's.
    pub fn overlap(&self, text: &[TextLine]) -> f64 {
        let pairs = self.ink(text).zip(self.ink(text).skip(1));
        let overlaps = pairs.filter_map(|(upper, lower)| Some(upper?.bottom - lower?.top));
        rounded(overlaps.fold(0.0, f64::max), 3)
    }

    pub fn baseline(&self, edge: Edge) -> f64 {
        edge.pick(self.lines.first(), self.lines.last()).map_or(0.0, |line| line.baseline)
    }

    /// From the outer baseline to the edge of the text box.
    pub fn reach(&self, edge: Edge) -> f64 {
        edge.pick(self.baseline(edge), self.height - self.baseline(edge))
    }

    /// From the outer baseline to the clip.
    pub fn room(&self, edge: Edge) -> Option<f64> {
        let (clip, baseline) = (self.clip?, self.baseline(edge) + self.baseline_shift);
        Some(edge.pick(baseline - clip.top, clip.bottom - baseline))
    }
}
