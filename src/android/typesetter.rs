//! A config reduced to the numbers and switches that decide its boxes.

use super::article::Article;
use super::compose::{ClipTo, Compose};
use super::config::{Config, Key, Stack};
use super::flutter::Flutter;
use super::layout::{Fonts, Input, Layout, TextLine};
use super::paint::Era;
use super::paragraph::Paragraph;
use super::react_native::ReactNative;
use super::resolve::{article, compose, flutter, react_native, views};
use super::views::Views;
use crate::font::{Engine, Rendering, TextStyle, Weight};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Typesetter {
    arithmetic: Arithmetic,
    /// Faked bold makes ink taller.
    weight: Option<Weight>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Arithmetic {
    Views(Views),
    Compose(Compose),
    Flutter(Flutter),
    ReactNative(ReactNative),
    Article(Article),
}

impl Typesetter {
    pub fn of(config: &Config) -> Self {
        let wanted = Some(config.number(Key::Weight) as u16).filter(|&wanted| wanted >= 600);
        let spares_bold = config.widget.stack == Stack::Compose;
        let moves_axis = config.api() >= 36 && config.widget.stack != Stack::Flutter;
        let arithmetic = match config.widget.stack {
            Stack::Views => Arithmetic::Views(views(config)),
            Stack::Compose => Arithmetic::Compose(compose(config)),
            Stack::Flutter => Arithmetic::Flutter(flutter(config)),
            Stack::ReactNative => Arithmetic::ReactNative(react_native(config)),
            Stack::Article => Arithmetic::Article(article(config)),
        };
        Self { arithmetic, weight: wanted.map(|wanted| Weight { wanted, spares_bold, moves_axis }) }
    }

    pub fn lay_out(&self, fonts: Fonts, lines: &[TextLine]) -> Layout {
        let input = Input { fonts, lines };
        match &self.arithmetic {
            Arithmetic::Views(views) => views.lay_out(input),
            Arithmetic::Compose(compose) => compose.lay_out(input),
            Arithmetic::Flutter(flutter) => flutter.lay_out(input),
            Arithmetic::ReactNative(react_native) => react_native.lay_out(input),
            Arithmetic::Article(article) => article.lay_out(input),
        }
    }

    fn paragraph(&self) -> Option<&Paragraph> {
        match &self.arithmetic {
            Arithmetic::Views(Views { paragraph, .. })
            | Arithmetic::Compose(Compose { paragraph, .. })
            | Arithmetic::ReactNative(ReactNative { paragraph, .. }) => Some(paragraph),
            Arithmetic::Flutter(_) | Arithmetic::Article(_) => None,
        }
    }

    pub fn size_px(&self) -> f64 {
        f64::from(match &self.arithmetic {
            Arithmetic::Flutter(flutter) => flutter.size * flutter.device_pixel_ratio,
            Arithmetic::Article(article) => article.size,
            Arithmetic::Views(Views { paragraph, .. })
            | Arithmetic::Compose(Compose { paragraph, .. })
            | Arithmetic::ReactNative(ReactNative { paragraph, .. }) => paragraph.size,
        })
    }

    /// What it does with a font that has neither BASE extents nor MVAR.
    pub fn as_before_37(mut self) -> Self {
        match &mut self.arithmetic {
            Arithmetic::Views(Views { paragraph, .. })
            | Arithmetic::Compose(Compose { paragraph, .. })
            | Arithmetic::ReactNative(ReactNative { paragraph, .. }) => {
                paragraph.is_from_37 = false
            }
            Arithmetic::Flutter(_) | Arithmetic::Article(_) => {}
        }
        self
    }

    pub fn reads_base(&self) -> bool {
        self.paragraph().is_some_and(|paragraph| paragraph.is_from_37)
    }

    /// Whether the elegant constants replace the font's metrics.
    pub fn is_elegant(&self) -> bool {
        matches!(self.arithmetic, Arithmetic::Article(Article { elegant: true, .. }))
            || self.paragraph().is_some_and(|paragraph| paragraph.elegant_constants)
    }

    pub fn era(&self) -> Era {
        self.paragraph().map_or(Era::NEWEST, Paragraph::era)
    }

    /// Before API 26 a variable font shows its default instance.
    pub fn varies_fonts(&self) -> bool {
        self.era() >= Era::Api26
    }

    pub fn rendering(&self) -> Rendering {
        let is_flutter = matches!(self.arithmetic, Arithmetic::Flutter(_));
        let engine = if is_flutter { Engine::SkParagraph } else { Engine::Minikin };
        Rendering {
            engine,
            size: self.size_px() as f32,
            style: TextStyle { weight: self.weight, ..TextStyle::PLAIN },
        }
    }

    pub fn can_clip(&self) -> bool {
        match &self.arithmetic {
            Arithmetic::Views(_) => true,
            Arithmetic::ReactNative(react_native) => !react_native.overflows,
            Arithmetic::Flutter(Flutter { clip_to, .. })
            | Arithmetic::Compose(Compose { clip_to, .. })
            | Arithmetic::Article(Article { clip_to, .. }) => *clip_to != ClipTo::Nothing,
        }
    }

    /// Whether it clips text that no height squeezes.
    pub(super) fn always_clips(&self) -> bool {
        let clip_to = match &self.arithmetic {
            Arithmetic::Flutter(Flutter { clip_to, .. })
            | Arithmetic::Compose(Compose { clip_to, .. }) => Some(*clip_to),
            _ => None,
        };
        self.can_clip() && clip_to != Some(ClipTo::TextIfSqueezed)
    }

    /// Whether the view can be measured shorter than its text is drawn.
    pub fn measures_short(&self) -> bool {
        matches!(self.arithmetic, Arithmetic::ReactNative(ReactNative { measures_short: true, .. }))
    }

    /// Whether it is sure to give two lines in the same stack of fonts the same box.
    pub fn boxes_alike(&self, this: &TextLine, that: &TextLine) -> bool {
        let is_boring =
            |line| self.paragraph().is_some_and(|paragraph| paragraph.takes_as_boring(line));
        (this.fonts, this.base, this.locale_font) == (that.fonts, that.base, that.locale_font)
            && (this.class == that.class || is_boring(this) == is_boring(that))
            && !self.reads_ink()
    }

    fn reads_ink(&self) -> bool {
        match &self.arithmetic {
            Arithmetic::Compose(Compose { paragraph, .. }) => {
                !(paragraph.include_padding
                    || paragraph.boring_fallback && paragraph.static_fallback)
            }
            Arithmetic::Article(_) => true,
            _ => false,
        }
    }

    /// Whether the box follows the glyphs, so that the tallest text need not be the worst.
    pub fn follows_glyph_bounds(&self) -> bool {
        matches!(
            self.arithmetic,
            Arithmetic::Article(Article { include_padding: true, elegant: false, .. })
        )
    }
}
