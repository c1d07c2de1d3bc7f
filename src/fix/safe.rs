//! The fixes that move no pixel on API 23 and later.

use crate::android::{Era, chosen_metrics, current_metrics};
use crate::font::{MvarDeltas, VerticalMetrics};

/// The first OS/2 version in which bit 7 has a meaning.
const USE_TYPO_METRICS_VERSION: u16 = 4;

/// `font` with the metrics in use in both hhea and typo; `None` where those are not fit to copy.
pub(super) fn agreed(font: &VerticalMetrics, use_typo_metrics: bool) -> Option<VerticalMetrics> {
    let (_, line) = current_metrics(font);
    let mut font = font.clone();
    let (hhea, os2) = font
        .hhea
        .as_mut()
        .zip(font.os2.as_mut())
        .filter(|_| line.ascender > 0 && line.descender <= 0)?;
    (*hhea, os2.typo) = (line, line);
    if use_typo_metrics {
        (os2.use_typo_metrics, os2.version) = (true, os2.version.max(USE_TYPO_METRICS_VERSION));
    }
    Some(font)
}

/// API 26 to 29 lay out a font with MVAR by its typo metrics away from the default location, even
/// when they are otherwise unused. Changing them there is no safe fix.
pub(super) fn moves_variable_instances(old: &VerticalMetrics, new: &VerticalMetrics) -> bool {
    let varied = |font: &VerticalMetrics| {
        chosen_metrics(
            &VerticalMetrics { mvar: Some(MvarDeltas::default()), ..font.clone() },
            Era::Api28,
        )
        .1
    };
    varied(old) != varied(new)
}
