//! Where lines stand between the sides of their view, and what the clip takes from their ends.

use smallvec::SmallVec;

use super::config::{Clips, Config, Key, Stack, Unit, Version};
use super::paint::{ceil, floor, round};
use super::typesetter::Typesetter;
use crate::font::{Rendering, Stride, Strides, TextStyle};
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
    /// From API 37 the shift reaches every layout, and not only a boring one.
    shifts_any: bool,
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
    /// The same, but negative where it has room.
    pub excess: PerSide<f64>,
    /// For each line, where its advance starts and the origin of each glyph.
    pub lines: SmallVec<[(f64, Origins); 1]>,
}

/// One line by itself, from the left end of its advance.
struct Line {
    origins: Origins,
    advance: f64,
    ink: Option<[f64; 2]>,
    /// What Minikin takes that ink to be.
    bounds: Option<[f64; 2]>,
    is_right_to_left: bool,
}

fn whole(pixels: f64) -> f64 {
    round(pixels as f32).into()
}

/// A left and a right that hold both.
fn joined(known: Option<[f64; 2]>, [left, right]: [f64; 2]) -> [f64; 2] {
    known.map_or([left, right], |[least, most]| [least.min(left), most.max(right)])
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
            shifts_any: uses_bounds && config.flag(Key::ShiftDrawingOffset) && api >= 37,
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

    /// The size at which the font's instructions set its advances, if they do.
    pub fn hinting_size(&self) -> Option<u32> {
        self.hints.then_some(self.shaping_size as u32)
    }

    /// A glyph's own advance, as FreeType gives it.
    fn own_advance(&self, glyph: &Stride) -> f64 {
        let scaled = glyph.advance * self.shaping_size;
        match glyph.hinted_advance {
            _ if !self.hints || glyph.is_slanted => scaled,
            Some(hinted) => whole(hinted),
            // It scales to 64ths of a pixel first, which takes 0.495 up.
            None => whole(whole(scaled * 64.0) / 64.0),
        }
    }

    /// Minikin's LayoutPiece.
    fn line(&self, strides: &Strides) -> Line {
        let size = self.shaping_size;
        let spacing = self.letter_spacing * size;
        let spacing = if self.rounds_again { whole(spacing) } else { spacing };
        let before = if self.rounds_again { (spacing / 2.0).floor() } else { spacing / 2.0 };
        let (mut pen, mut origins, mut ink, mut bounds) = (0.0, Origins::new(), None, None);
        // What rounding has added to the latest advance.
        let mut drift = 0.0;
        for (index, glyph) in strides.glyphs.iter().enumerate() {
            let [is_first, is_last] = [index == 0, index + 1 == strides.glyphs.len()];
            pen += glyph.gap * size;
            if glyph.starts_spaced && (self.spaces_ends || !is_first) {
                pen += before;
            }
            // GPOS takes a mark back over the advance of its letter, as that was rounded.
            let is_attached =
                glyph.advance == 0.0 && glyph.offset != 0.0 && !strides.is_right_to_left;
            let origin = pen + glyph.offset * size - if is_attached { drift } else { 0.0 };
            origins.push(origin);
            if let Some(own) = glyph.ink {
                ink = Some(joined(ink, own.map(|em| origin + em * self.size_px())));
                // Skia gives a glyph's bounds in whole pixels.
                let [left, right] = own.map(|em| (em * size) as f32);
                let whole_pixels = [floor(left), ceil(right)];
                bounds = Some(joined(bounds, whole_pixels.map(|x| origin + f64::from(x))));
            }
            let own = self.own_advance(glyph);
            if glyph.advance != 0.0 {
                drift = own - glyph.advance * size;
            }
            let advance = own + glyph.kerning * size;
            pen += if self.rounds_again { whole(advance) } else { advance };
            if glyph.ends_spaced && (self.spaces_ends || !is_last) {
                pen += spacing - before;
            }
        }
        // adjustBoundsLetterSpacingEdge takes half the spacing off the right, where no ink moves.
        // It moves the bounds for the left end too, even in a script that is not spaced.
        let is_unspaced = strides.glyphs.first().is_some_and(|glyph| !glyph.starts_spaced);
        let moved = if is_unspaced { before } else { 0.0 };
        let bounds = bounds.map(|[left, right]| [left - moved, right - moved - before]);
        let advance = rounded(pen + strides.last_gap * size, 4);
        Line { origins, advance, ink, bounds, is_right_to_left: strides.is_right_to_left }
    }

    /// TextView.onMeasure and Layout.drawText. `class` is that of all the text.
    pub fn place(&self, lines: &[Strides], class: TextClass) -> Across {
        let is_boring = self.may_be_boring && lines.len() == 1 && class.is_boring(35);
        let lines: SmallVec<[Line; 1]> = lines.iter().map(|strides| self.line(strides)).collect();
        let span = |line: &Line| match line.bounds.filter(|_| self.uses_bounds) {
            Some([left, right]) => [
                left.min(0.0),
                right.max(if is_boring { line.advance.ceil() } else { line.advance }),
            ],
            None => [0.0, line.advance],
        };
        let length = |[left, right]: [f64; 2]| right - left;
        let extent = |line: &Line| length(span(line));
        let desired = || match self.shifts_any {
            true => length(lines.iter().fold([0.0; 2], |all, line| joined(Some(all), span(line)))),
            false => lines.iter().map(extent).fold(0.0, f64::max),
        };
        let width = self.width.unwrap_or_else(|| desired().ceil());
        let overflows = lines.iter().any(|line| line.advance > width);
        let clip =
            PerSide::from_fn(|side| side.pick(0.0 - self.room.left, width + self.room.right));
        let excess = PerSide::from_fn(|_| f64::NEG_INFINITY);
        let mut across = Across { width, overflows, clip, excess, ..Across::default() };
        let start_of = |line: &Line| {
            let centred = |extent: f64| ((width as i64 - (extent as i64 & !1)) >> 1) as f64;
            match (self.align, line.is_right_to_left) {
                (Align::Start, false) => 0.0,
                (Align::Start, true) => width - line.advance,
                (Align::End, false) => width - extent(line).trunc(),
                (Align::End, true) => extent(line).trunc() - line.advance,
                (Align::Center, false) => centred(extent(line)),
                (Align::Center, true) => centred(-extent(line)) - line.advance,
            }
        };
        let placed = lines.iter().filter_map(|line| Some(line.bounds?.map(|x| start_of(line) + x)));
        let shift = match placed.fold(None, |all, line| Some(joined(all, line))) {
            // API 35 hands the shift to BoringLayout alone.
            _ if self.shifts && is_boring => lines.first().map_or(0.0, |line| -span(line)[0]),
            Some([left, _]) if self.shifts_any && left < 0.0 => -left,
            Some([_, right]) if self.shifts_any && right > width => width - right,
            _ => 0.0,
        };
        for line in &lines {
            let start = start_of(line) + shift;
            if let Some([left, right]) = line.ink {
                let lost = |side: Side| {
                    rounded(side.pick(clip.left - start - left, start + right - clip.right), 3)
                };
                across.excess = PerSide::from_fn(|side| across.excess[side].max(lost(side)));
                across.lost = PerSide::from_fn(|side| across.excess[side].max(0.0));
            }
            across.lines.push((start, line.origins.iter().map(|origin| start + origin).collect()));
        }
        across
    }
}
