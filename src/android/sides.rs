//! Where lines stand between the sides of their view, and what the clip takes from their ends.

use smallvec::SmallVec;

use super::config::{Clips, Config, Key, Stack, Unit, Version};
use super::paint::round;
use super::typesetter::Typesetter;
use crate::font::{Rendering, Strides, TextStyle};
use crate::support::edges::{PerSide, Side};
use crate::support::units::rounded;
use crate::text::TextClass;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Align {
    Start,
    Center,
    End,
}

/// A config reduced to what decides its sides. Lengths are pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Sides {
    pub rendering: Rendering,
    /// Minikin shapes at a whole size, whatever size it draws at.
    shaping_size: f64,
    /// Each glyph's own advance is a whole pixel.
    hints: bool,
    /// Up to API 29, so is its sum with the kerning, and so is the letter spacing.
    rounds_again: bool,
    /// In em.
    letter_spacing: f64,
    /// Up to API 34, a line starts and ends with half of that.
    spaces_ends: bool,
    uses_bounds: bool,
    shifts: bool,
    may_be_boring: bool,
    align: Align,
    /// Between the paddings; `None` wraps the text.
    width: Option<f64>,
    /// How far the clip lies outside that, if the widget clips.
    room: PerSide<f64>,
    /// Whether it clips when its text is not squeezed by a height.
    pub clips: bool,
}

/// Most samples are a glyph or two.
type Origins = SmallVec<[f64; 4]>;

/// Some lines in one config. Pixels, from the left padding's inner end.
#[derive(Clone, Debug, Default)]
pub(crate) struct Across {
    pub width: f64,
    /// Some line's advance is wider than a fixed width, so that Android would wrap it.
    pub overflows: bool,
    pub clip: PerSide<f64>,
    /// The ink lost at each side if the widget clips.
    pub lost: PerSide<f64>,
    /// For each line, where its advance starts and the origin of each glyph.
    pub lines: SmallVec<[(f64, Origins); 1]>,
}

/// One line by itself, from the left end of its advance.
struct Line {
    origins: Origins,
    advance: f64,
    ink: Option<[f64; 2]>,
    is_right_to_left: bool,
}

impl Sides {
    pub fn of(config: &Config, typesetter: &Typesetter) -> Self {
        let (stack, api, size) = (config.widget.stack, config.api(), typesetter.size_px());
        let exact = |key| config.length(key).map(|length| config.pixels(length, size as f32));
        let pixels = |key| exact(key).map(|pixels| f64::from(round(pixels)));
        let padding = pixels(Key::PaddingHorizontal).unwrap_or(0.0);
        let letter_spacing = match config.length(Key::LetterSpacing) {
            Some(length) if length.unit == Unit::Em => rounded(length.value.into(), 5),
            _ => f64::from(exact(Key::LetterSpacing).unwrap_or(0.0)) / size,
        };
        let is_flutter = stack == Stack::Flutter;
        let since =
            |minor| stack == Stack::ReactNative && config.version() >= Version::first_of(0, minor);
        let hints = !is_flutter && !since(83);
        let uses_bounds = stack == Stack::Views && api >= 35 && config.flag(Key::UseBoundsForWidth);
        let is_text_view = matches!(stack, Stack::Views | Stack::ReactNative);
        let is_padding_room = since(89) && !config.widget.editable
            || !is_text_view
                && config.widget.clips == Clips::ToContainer
                && !config.flag(Key::Truncated);
        // onDraw's clip, with the fudge that API 23 has at the right. The parent cuts at the view.
        let fudge = if is_text_view && api == 23 {
            1.0 + f64::from(config.number(Key::Density).trunc())
        } else {
            0.0
        };
        let shadow = pixels(Key::ShadowRadius).unwrap_or(0.0);
        let style = TextStyle {
            is_italic: config.word(Key::Italic) == "true",
            is_spaced: letter_spacing.abs() > 0.03,
            ..typesetter.rendering().style
        };
        Self {
            rendering: Rendering { style, ..typesetter.rendering() },
            shaping_size: if is_flutter { size } else { size.trunc() },
            hints,
            rounds_again: hints && api <= 29,
            letter_spacing,
            spaces_ends: letter_spacing != 0.0 && (is_flutter || api < 35),
            uses_bounds,
            shifts: uses_bounds && config.flag(Key::ShiftDrawingOffset),
            may_be_boring: uses_bounds
                && !config.widget.editable
                && matches!(config.word(Key::Layout), "auto" | "boring"),
            align: match config.word(Key::TextAlign) {
                "center" => Align::Center,
                "end" => Align::End,
                _ => Align::Start,
            },
            width: pixels(Key::Width).map(|width| (width - 2.0 * padding).max(0.0)),
            room: PerSide::from_fn(|side| {
                if is_padding_room { padding } else { padding.min(shadow + side.pick(0.0, fudge)) }
            }),
            clips: stack != Stack::Article && typesetter.always_clips(),
        }
    }

    pub fn size_px(&self) -> f64 {
        self.rendering.size.into()
    }

    /// Minikin's LayoutPiece.
    fn line(&self, strides: &Strides) -> Line {
        let (size, whole) = (self.shaping_size, |pixels: f64| f64::from(round(pixels as f32)));
        let spacing = self.letter_spacing * size;
        let spacing = if self.rounds_again { whole(spacing) } else { spacing };
        let before = if self.rounds_again { (spacing / 2.0).floor() } else { spacing / 2.0 };
        let (mut pen, mut origins, mut ink) = (0.0, Origins::new(), None);
        for (index, glyph) in strides.glyphs.iter().enumerate() {
            let [is_first, is_last] = [index == 0, index + 1 == strides.glyphs.len()];
            pen += glyph.gap * size;
            if glyph.starts_spaced && (self.spaces_ends || !is_first) {
                pen += before;
            }
            let origin = pen + glyph.offset * size;
            origins.push(origin);
            if let Some([left, right]) =
                glyph.ink.map(|ink| ink.map(|em| origin + em * self.size_px()))
            {
                ink =
                    Some(ink.map_or([left, right], |[l, r]: [f64; 2]| [l.min(left), r.max(right)]));
            }
            let own = glyph.advance * size;
            let advance = if self.hints && !glyph.is_slanted { whole(own) } else { own }
                + glyph.kerning * size;
            pen += if self.rounds_again { whole(advance) } else { advance };
            if glyph.ends_spaced && (self.spaces_ends || !is_last) {
                pen += spacing - before;
            }
        }
        let advance = rounded(pen + strides.last_gap * size, 4);
        Line { origins, advance, ink, is_right_to_left: strides.is_right_to_left }
    }

    /// TextView.onMeasure and Layout.drawText. `class` is that of all the text.
    pub fn place(&self, lines: &[Strides], class: TextClass) -> Across {
        let is_boring = self.may_be_boring && lines.len() == 1 && class.is_boring(35);
        let lines: SmallVec<[Line; 1]> = lines.iter().map(|strides| self.line(strides)).collect();
        let extent = |line: &Line| match line.ink.filter(|_| self.uses_bounds) {
            Some([left, right]) => {
                right.max(if is_boring { line.advance.ceil() } else { line.advance })
                    - left.min(0.0)
            }
            None => line.advance,
        };
        let width =
            self.width.unwrap_or_else(|| lines.iter().map(extent).fold(0.0, f64::max).ceil());
        let overflows = lines.iter().any(|line| line.advance > width);
        let clip =
            PerSide::from_fn(|side| side.pick(0.0 - self.room.left, width + self.room.right));
        let mut across = Across { width, overflows, clip, ..Across::default() };
        for line in lines {
            let centred = |extent: f64| ((width as i64 - (extent as i64 & !1)) >> 1) as f64;
            let start = match (self.align, line.is_right_to_left) {
                (Align::Start, false) => 0.0,
                (Align::Start, true) => width - line.advance,
                (Align::End, false) => width - extent(&line).trunc(),
                (Align::End, true) => extent(&line).trunc() - line.advance,
                (Align::Center, false) => centred(extent(&line)),
                (Align::Center, true) => centred(-extent(&line)) - line.advance,
            };
            // API 35 hands the shift to BoringLayout alone.
            let shift = line
                .ink
                .filter(|_| self.shifts && is_boring)
                .map_or(0.0, |[left, _]| -left.min(0.0));
            let start = start + shift;
            if let Some([left, right]) = line.ink {
                let lost = |side: Side| {
                    rounded(side.pick(clip.left - start - left, start + right - clip.right), 3)
                };
                across.lost = PerSide::from_fn(|side| across.lost[side].max(lost(side)));
            }
            across.lines.push((start, line.origins.iter().map(|origin| start + origin).collect()));
        }
        across
    }
}
