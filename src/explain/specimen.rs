//! Lays out given text in a given config.

use super::measurement::{MeasuredLine, Measurement};
use super::picture::Picture;
use super::undrawn::Undrawn;
use crate::android::{
    Across, Config, Device, Era, Fonts, Layout, Limit, Sides, Stack, TextLine, Typesetter,
    chosen_metrics,
};
use crate::font::{Faces, FontStack, Location, Rendering, Shaped, Strides, VerticalMetrics};
use crate::support::edges::{Edge, PerSide};
use crate::support::units::rounded;
use crate::system::{SystemFonts, line_under};
use crate::text::{Language, TextClass};

/// Text in a stack of fonts, ready to be measured in any config.
pub(crate) struct Specimen<'a> {
    pub faces: &'a Faces<'a>,
    pub system: &'a SystemFonts,
    pub text: &'a str,
    pub language: Option<&'static Language>,
    pub location: &'a Location,
}

impl Specimen<'_> {
    pub fn measure(&self, config: &Config, draw: bool) -> Measurement {
        let (typesetter, device, default) =
            (Typesetter::of(config), Device::of(config), Location::default());
        let sides = Sides::of(config, &typesetter);
        let location = if typesetter.varies_fonts() { self.location } else { &default };
        let faces = self.faces.with(self.system.faces_for(
            device,
            self.language,
            self.faces,
            self.text.chars(),
        ));
        let mut fonts =
            FontStack::new(&faces, location, sides.rendering).with_real_bold_from(self.faces.len());
        let language = self.language.map(Language::shaping);
        let shaped: Vec<Shaped> =
            self.text.split('\n').map(|line| fonts.shape(line, language)).collect();

        let ((first, mut fallbacks), mut undrawn) = (fonts.metrics(), Undrawn::default());
        let complete = |(shaped, text): (&Shaped, &str)| {
            let mut line = line_under(self.language, &shaped.ink, TextClass::of(text));
            undrawn.fill_in((&mut line, shaped), &mut fallbacks, device, self.language);
            line
        };
        let lines: Vec<TextLine> = shaped.iter().zip(self.text.split('\n')).map(complete).collect();
        let layout = typesetter.lay_out(Fonts { first: &first, fallbacks: &fallbacks }, &lines);
        let hinted = |line| fonts.strides(line).hinted(sides.hinting_size()).into_owned();
        let strides: Vec<Strides> = shaped.iter().map(hinted).collect();
        let across = sides.place(&strides, TextClass::of(self.text));
        let clips_sides = layout.clip.is_some() && config.widget.stack != Stack::Article;
        let lost = if clips_sides { across.lost } else { PerSide::default() };
        Measurement {
            config: config.to_string(),
            text: self.text.into(),
            size_px: rounded(layout.size_px, 4),
            font_metrics: layout.font_metrics,
            height: layout.height,
            width: across.width,
            line_height: layout.line_height,
            lines: measured_lines(&layout, &lines),
            clip: layout.clip,
            clipped_top: layout.clipped(&lines, Edge::Top),
            clipped_bottom: layout.clipped(&lines, Edge::Bottom),
            clipped_left: lost.left,
            clipped_right: lost.right,
            overlap: layout.overlap(&lines),
            view: layout.view,
            limits: Edge::BOTH.map(|edge| limit_in_words(&layout, &first, typesetter.era(), edge)),
            side_clip: clips_sides.then_some(across.clip),
            would_wrap: across.overflows,
            picture: draw.then(|| {
                Picture::new(&fonts, &shaped, &layout, &across)
                    .with_blocks(&undrawn, &layout, &across)
            }),
            undrawn,
            guides: Vec::new(),
        }
    }

    /// One line as shapes, 1 px to the em, on a baseline at 0. `None` unless the fonts draw it all.
    pub fn lettering(&self) -> Option<Picture> {
        let mut fonts = FontStack::new(self.faces, self.location, Rendering::LARGE);
        let shaped = fonts.shape(self.text, self.language.map(Language::shaping));
        let is_whole =
            !shaped.undrawn.iter().any(|(run, _)| run.chars().any(char::is_alphanumeric));
        let layout = Layout {
            size_px: 1.0,
            lines: [Default::default()].into_iter().collect(),
            ..Layout::default()
        };
        let origins = shaped.glyphs.iter().map(|glyph| glyph.x).collect();
        let across =
            Across { width: shaped.width, lines: [(0.0, origins)].into(), ..Across::default() };
        is_whole.then(|| Picture::new(&fonts, &[shaped], &layout, &across))
    }
}

fn measured_lines(layout: &Layout, text: &[TextLine]) -> Vec<MeasuredLine> {
    let lines = layout.lines.iter().zip(text).map(|(line, text)| {
        let ink = text
            .ink
            .unwrap_or_default()
            .on_screen(line.baseline + layout.baseline_shift, layout.size_px);
        MeasuredLine {
            top: line.top,
            baseline: line.baseline,
            bottom: line.bottom,
            ink_top: rounded(ink.top, 3),
            ink_bottom: rounded(ink.bottom, 3),
        }
    });
    lines.collect()
}

/// What decides `edge` of the box.
fn limit_in_words(layout: &Layout, font: &VerticalMetrics, era: Era, edge: Edge) -> String {
    let origin = match layout.limits[edge] {
        Limit::HeadBox if font.strikes.is_empty() => edge.pick("head.yMax", "head.yMin"),
        Limit::HeadBox | Limit::Metrics if font.has_strike_lines() => "the bitmap strike",
        Limit::HeadBox | Limit::Metrics => chosen_metrics(font, era).0.field(edge),
        Limit::FallbackMetrics => edge.pick("the fallback's ascent", "the fallback's descent"),
        Limit::BaseExtents => "the BASE extents",
        Limit::LocaleFont => "the locale's system font",
        Limit::Elegant => "the elegant constant",
        Limit::LineHeight => "the line height",
        Limit::Glyphs => "the glyph bounds",
        Limit::ViewHeight | Limit::FixedHeight => "the view's height",
    };
    match layout.room(edge).map(|room| rounded(room - layout.reach(edge), 1)) {
        Some(extra) if extra > 0.0 => format!("{origin} + {extra} px of padding"),
        _ => origin.into(),
    }
}
