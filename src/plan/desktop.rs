//! How a change of metrics moves text on Windows and macOS, which read other fields than Android.

use serde::Serialize;

use crate::android::current_metrics;
use crate::font::{LineMetrics, VerticalMetrics};
use crate::support::units::rounded;
use crate::support::words;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
enum Desktop {
    Windows,
    MacOs,
}

impl Desktop {
    fn line(self, font: &VerticalMetrics) -> LineMetrics {
        let hhea = font.hhea.filter(|hhea| hhea.is_set());
        match (self, font.os2) {
            (Self::Windows, Some(os2)) if os2.use_typo_metrics => os2.typo,
            // OpenType's "Baseline to baseline distances": a gap makes the line as tall as hhea's.
            (Self::Windows, Some(os2)) => {
                let line_gap = (hhea.map_or(0, LineMetrics::height) - os2.win().height()).max(0);
                LineMetrics { line_gap, ..os2.win() }
            }
            _ => hhea.unwrap_or_else(|| current_metrics(font).1),
        }
    }
}

/// The lines or the baselines of one system move.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub(crate) struct DesktopMove {
    system: Desktop,
    /// As a share of the present line, and negative where it shrinks. With 0, only baselines move.
    pub line_growth: f64,
}

/// For each system on which one of `changes`, from old metrics to new, moves text: the largest move.
pub(crate) fn desktop_moves<'a>(
    changes: impl IntoIterator<Item = (&'a VerticalMetrics, &'a VerticalMetrics)> + Clone,
) -> Vec<DesktopMove> {
    let largest = |system: Desktop| {
        let lines =
            changes.clone().into_iter().map(|(old, new)| (system.line(old), system.line(new)));
        let growths = lines
            .filter(|(old, new)| old != new)
            .map(|(old, new)| f64::from(new.height()) / f64::from(old.height().max(1)) - 1.0);
        let growth = growths.max_by(|a, b| a.abs().total_cmp(&b.abs()))?;
        Some(DesktopMove { system, line_growth: rounded(growth, 4) })
    };
    [Desktop::Windows, Desktop::MacOs].into_iter().filter_map(largest).collect()
}

/// "lines shrink by 14% on Windows and baselines move on macOS"; `None` if nothing moves.
pub(crate) fn moves_in_words(moves: &[DesktopMove]) -> Option<String> {
    let what = |moved: &DesktopMove| match moved.line_growth {
        0.0 => "baselines move".into(),
        growth if growth > 0.0 => format!("lines grow by {}", words::percent(growth)),
        growth => format!("lines shrink by {}", words::percent(-growth)),
    };
    let title = |moved: &DesktopMove| match moved.system {
        Desktop::Windows => "Windows",
        Desktop::MacOs => "macOS",
    };
    let phrases = moves.chunk_by(|a, b| what(a) == what(b)).filter_map(|alike| {
        let systems: Vec<&str> = alike.iter().map(title).collect();
        Some(format!("{} on {}", what(alike.first()?), words::list(&systems)))
    });
    (!moves.is_empty()).then(|| words::list(&phrases.collect::<Vec<_>>()))
}
