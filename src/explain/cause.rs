//! Why some text is cut.

use crate::android::{Fonts, Key, Limit, Row};
use crate::font::{Faces, FontId, FontStack, Location, PlacedGlyph};
use crate::search::{CLIPPED_PX, Extreme};
use crate::support::edges::Edge;
use crate::system::line_under;
use crate::text::Language;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Cause {
    FallbackFont,
    VariableInstance,
    GposMark,
    GposCursive,
    HeadBox,
    ElegantHeight,
    LineHeight,
    MeasuredShort,
    FixedHeight,
    Overhang,
    SystemFont,
    Metrics,
}

impl Cause {
    pub fn id(self) -> &'static str {
        match self {
            Self::FallbackFont => "fallback-font",
            Self::VariableInstance => "variable-instance",
            Self::GposMark => "gpos-mark",
            Self::GposCursive => "gpos-cursive",
            Self::HeadBox => "head-box",
            Self::ElegantHeight => "elegant-height",
            Self::LineHeight => "line-height",
            Self::MeasuredShort => "measured-short",
            Self::FixedHeight => "fixed-height",
            Self::Overhang => "overhang",
            Self::SystemFont => "system-font",
            Self::Metrics => "metrics",
        }
    }

    pub fn in_words(self, edge: Edge) -> String {
        match self {
            Self::FallbackFont => "a fallback font draws it outside the box".into(),
            Self::VariableInstance => "this instance outgrows the box that the default fits".into(),
            Self::GposMark => format!("GPOS moves a mark {} the box", edge.pick("above", "below")),
            Self::GposCursive => {
                format!("GPOS moves joined letters {} the box", edge.pick("above", "below"))
            }
            Self::HeadBox => "the head box understates the outlines".into(),
            Self::ElegantHeight => "elegant height replaces the font's metrics".into(),
            Self::LineHeight => "the line height is too tight".into(),
            Self::FixedHeight => "the view is shorter than its text".into(),
            Self::Overhang => "its ink passes its advance".into(),
            Self::SystemFont => "Android's own font draws it outside the box".into(),
            Self::MeasuredShort => {
                "the view is sized by the head box, but the higher ascent pushes the text down"
                    .into()
            }
            Self::Metrics => {
                edge.pick("the ascent is too low", "the descent is too shallow").into()
            }
        }
    }

    /// Takes away one suspect at a time and sees whether the text would still be clipped.
    /// `outermost` is the glyph of `extreme` that reaches furthest.
    pub(super) fn of(
        faces: &Faces,
        extreme: &Extreme,
        row: &Row,
        edge: Edge,
        outermost: &PlacedGlyph,
    ) -> Option<Self> {
        let (layout, Extreme { sample, variant, .. }) = (extreme.lay_out(&row.typesetter), extreme);
        let lost = layout.clipped(&[extreme.line], edge);
        let moved = edge.pick(outermost.y, -outermost.y);
        let fits_at_default = || {
            let mut fonts =
                FontStack::new(faces, &Location::default(), variant.rendering()).without_spelling();
            let ink = fonts.shape(&sample.text, sample.language.map(Language::shaping)).ink;
            let line = [line_under(sample.language, &ink, sample.class)];
            let fonts = Fonts { first: &faces.font.metrics, fallbacks: &variant.fallbacks };
            row.typesetter.lay_out(fonts, &line).clipped(&line, edge) < CLIPPED_PX
        };
        let chose_line_height =
            || row.config.changes().any(|(key, _)| matches!(key, Key::LineHeight | Key::Style));
        (lost > 0.0).then(|| match layout.limits[edge] {
            Limit::FixedHeight => Self::FixedHeight,
            _ if outermost.font != FontId::FIRST => Self::FallbackFont,
            _ if !variant.location.is_default() && fits_at_default() => Self::VariableInstance,
            Limit::ViewHeight => Self::MeasuredShort,
            Limit::Elegant => Self::ElegantHeight,
            Limit::LineHeight if chose_line_height() => Self::LineHeight,
            _ if moved > 0.0 && lost - moved * layout.size_px < CLIPPED_PX => {
                if outermost.is_mark {
                    Self::GposMark
                } else {
                    Self::GposCursive
                }
            }
            Limit::HeadBox if faces.font.metrics.strikes.is_empty() => Self::HeadBox,
            _ => Self::Metrics,
        })
    }
}
