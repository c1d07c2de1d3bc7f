//! From font tables to `Paint.FontMetricsInt`, through FreeType, Skia and Paint.cpp.

use serde::Serialize;

use crate::font::{LineMetrics, VerticalMetrics};
use crate::support::edges::Edge;
use crate::support::units::{EmSpan, UnitSpan};

/// The API levels between which the choice of font metrics stays the same.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Era {
    /// USE_TYPO_METRICS is not read.
    Api21,
    Api23,
    /// Variable fonts arrive, and MVAR replaces the metrics with the typo values.
    Api26,
    /// Bitmap fonts get a top and a bottom of their own.
    Api28,
    /// MVAR adds to whichever metrics were chosen.
    Api30,
    /// MVAR adds nothing.
    Api37,
}

impl Era {
    /// The newest in which a variable font's line varies, as it does in Flutter.
    pub const NEWEST: Self = Self::Api30;

    pub fn of(api: u8) -> Self {
        match api {
            ..23 => Self::Api21,
            23..26 => Self::Api23,
            26..28 => Self::Api26,
            28..30 => Self::Api28,
            _ => Self::Api30,
        }
    }
}

/// The metrics that today's Android uses.
pub(crate) fn current_metrics(font: &VerticalMetrics) -> (MetricsSource, LineMetrics) {
    chosen_metrics(font, Era::NEWEST)
}

/// The ascent and descent that today's Android uses, a bitmap font's included.
pub(crate) fn line_in_em(font: &VerticalMetrics) -> EmSpan {
    let Some(strike) = font.strikes.last() else {
        let (_, line) = current_metrics(font);
        return UnitSpan { top: line.ascender as f32, bottom: line.descender as f32 }
            .in_em(font.upem);
    };
    let [top, bottom, _] = strike.line_or_scaled(font.hhea.unwrap_or_default(), font.upem);
    EmSpan { top: (top / strike.ppem).into(), bottom: (bottom / strike.ppem).into() }
}

/// Where the ascent and descent in use come from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum MetricsSource {
    Typo,
    Hhea,
    Win,
}

impl MetricsSource {
    pub fn name(self) -> &'static str {
        match self {
            Self::Typo => "typo",
            Self::Hhea => "hhea",
            Self::Win => "win",
        }
    }

    pub fn field(self, edge: Edge) -> &'static str {
        match self {
            Self::Typo => edge.pick("OS/2.sTypoAscender", "OS/2.sTypoDescender"),
            Self::Hhea => edge.pick("hhea.ascender", "hhea.descender"),
            Self::Win => edge.pick("OS/2.usWinAscent", "OS/2.usWinDescent"),
        }
    }
}

/// Skia's generateFontMetrics, then FreeType's sfnt_load_face and tt_apply_mvar.
pub(crate) fn chosen_metrics(font: &VerticalMetrics, era: Era) -> (MetricsSource, LineMetrics) {
    let hhea = font.hhea.unwrap_or_default();
    let deltas = font.mvar.filter(|_| (Era::Api26..Era::Api37).contains(&era));
    let vary = |metrics: LineMetrics| deltas.map_or(metrics, |deltas| metrics + deltas.typo);
    // A bitmap font's scale comes from hhea, whatever OS/2 asks for.
    if !font.strikes.is_empty() && !font.has_strike_lines() {
        return (MetricsSource::Hhea, hhea);
    }
    let Some(os2) = font.os2 else { return (MetricsSource::Hhea, vary(hhea)) };
    if os2.use_typo_metrics && era >= Era::Api23 {
        return (MetricsSource::Typo, vary(os2.typo));
    }
    match deltas {
        Some(_) if era < Era::Api30 && vary(os2.typo).is_set() => {
            (MetricsSource::Typo, vary(os2.typo))
        }
        Some(deltas) if era < Era::Api30 => (MetricsSource::Win, os2.win() + deltas.win),
        _ if hhea.is_set() => (MetricsSource::Hhea, vary(hhea)),
        _ if os2.typo.is_set() => (MetricsSource::Typo, vary(os2.typo)),
        _ => (MetricsSource::Win, vary(os2.win())),
    }
}

/// Android's rounding: ties go towards positive infinity, unlike `f32::round`.
pub(super) fn round(value: f32) -> i32 {
    floor(value + 0.5)
}

pub(super) fn ceil(value: f32) -> i32 {
    -floor(-value)
}

/// On baseline x86-64 `f32::floor` is a library call, and this runs millions of times. The clamp
/// keeps the result of an absurd font and size small enough that sums of it cannot overflow.
pub(super) fn floor(value: f32) -> i32 {
    const MOST: f32 = (1 << 24) as f32;
    let value = value.clamp(-MOST, MOST);
    let towards_zero = value as i32;
    towards_zero - i32::from(towards_zero as f32 > value)
}

/// `Paint.FontMetrics`: pixels, y down from the baseline.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct FloatMetrics {
    pub top: f32,
    pub ascent: f32,
    pub descent: f32,
    pub bottom: f32,
    pub leading: f32,
}

impl FloatMetrics {
    pub fn of(font: &VerticalMetrics, era: Era, size: f32) -> Self {
        if let Some(strike) = font.strike_for(size) {
            let [ascender, descender, gap] =
                strike.line_or_scaled(font.hhea.unwrap_or_default(), font.upem);
            let [ascent, descent, leading] =
                [-ascender, -descender, gap].map(|pixels| pixels / strike.ppem * size);
            let (top, bottom) = match era >= Era::Api28 {
                true => (ascent, descent),
                false => (ascent - descent, descent + leading),
            };
            return Self { top, ascent, descent, bottom, leading };
        }
        // Skia divides first. Multiplying by size / upem moves some results by a pixel.
        let scale = |units: i32| units as f32 / f32::from(font.upem) * size;
        let (_, line) = chosen_metrics(font, era);
        Self {
            top: scale(-font.y_max),
            ascent: scale(-line.ascender),
            descent: scale(-line.descender),
            bottom: scale(-font.y_min),
            leading: scale(line.line_gap.max(0)),
        }
    }

    /// The constants of Paint.cpp's getMetricsInternal, which ignore the font.
    pub fn elegant(size: f32) -> Self {
        let scale = |units: f32| size * units / 2048.0;
        Self {
            top: scale(-2500.0),
            ascent: scale(-1900.0),
            descent: scale(500.0),
            bottom: scale(1000.0),
            leading: 0.0,
        }
    }

    /// Grows to hold `other`'s ascent and descent, with top and bottom at least as far out as those.
    pub fn covering(self, other: Self) -> Self {
        let (ascent, descent) = (self.ascent.min(other.ascent), self.descent.max(other.descent));
        Self {
            top: self.top.min(ascent),
            ascent,
            descent,
            bottom: self.bottom.max(descent),
            ..self
        }
    }

    pub fn to_int(self) -> FontMetrics {
        FontMetrics {
            top: floor(self.top),
            ascent: round(self.ascent),
            descent: round(self.descent),
            bottom: ceil(self.bottom),
            leading: round(self.leading),
        }
    }
}

/// Android's `Paint.FontMetricsInt`: whole pixels, y down from the baseline.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct FontMetrics {
    /// The top of the font's `head` box; normally negative.
    pub top: i32,
    /// Normally negative.
    pub ascent: i32,
    /// Normally positive.
    pub descent: i32,
    /// The bottom of the font's `head` box.
    pub bottom: i32,
    /// The line gap.
    pub leading: i32,
}

impl FontMetrics {
    pub(super) fn union(self, other: Self) -> Self {
        Self {
            top: self.top.min(other.top),
            ascent: self.ascent.min(other.ascent),
            descent: self.descent.max(other.descent),
            bottom: self.bottom.max(other.bottom),
            leading: self.leading,
        }
    }

    /// The distance from the baseline outwards to the ascent or descent, or with font padding to
    /// the top or bottom.
    pub(super) fn reach(self, edge: Edge, is_padded: bool) -> i32 {
        if is_padded {
            edge.pick(-self.top, self.bottom)
        } else {
            edge.pick(-self.ascent, self.descent)
        }
    }

    /// What `Paint.getFontMetricsInt` returns.
    pub(super) fn font_height(self) -> i32 {
        self.descent - self.ascent + self.leading
    }
}
