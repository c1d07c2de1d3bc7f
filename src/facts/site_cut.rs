//! What is known of text that is cut at one site of an app.

/// Why a cut may not be seen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Doubt {
    UnknownText,
    StandIn,
    Wrapping,
    FontScale,
    Condition,
    Truncation,
}

impl Doubt {
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::UnknownText => "unknown-text",
            Self::StandIn => "stand-in",
            Self::Wrapping => "wrapping",
            Self::FontScale => "font-scale",
            Self::Condition => "condition",
            Self::Truncation => "truncation",
        }
    }
}

pub(crate) struct SiteFacts {
    pub clipped_px: f64,
    pub roboto_px: f64,
    pub style_certain_px: f64,
    pub doubt: Option<Doubt>,
    pub font_scale: f32,
    pub size_px: f64,
    pub widget: &'static str,
    pub language: &'static str,
    pub path: String,
}
