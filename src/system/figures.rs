//! The embedded figures of corpus/system.

use std::sync::{LazyLock, OnceLock};

use icu_properties::CodePointSetData;
use icu_properties::props::{EmojiPresentation, ExtendedPictographic};
use rustc_hash::FxHashMap;
use unicode_segmentation::UnicodeSegmentation;

use crate::android::config::Levels;
use crate::android::{Device, LocaleFont, TextLine, line_in_em};
use crate::font::{Ink, LineMetrics, Strike, VerticalMetrics, script_code};
use crate::support::edges::{PerSide, Side};
use crate::support::units::{EmSpan, UnitSpan};
use crate::text::{Language, TextClass};

const ROBOTO: &str = "Latn";
const EMOJI: &str = "Zsye";

/// Later levels are taken to have the fonts of this one.
const NEWEST_FIGURES: u8 = 36;

/// One of Android's fonts, on the levels that have it.
pub(crate) struct Figures {
    script: &'static str,
    /// `None` for a script that has one font only.
    is_elegant: Option<bool>,
    levels: Levels,
    /// Those of its levels on which another file stands in for the device's.
    stand_in_on: Levels,
    pub metrics: VerticalMetrics,
    /// How far its samples pass their advances, in em.
    overhang: PerSide<f64>,
    /// Lines of a language, a tab, and samples as `text:top:bottom`. They are parsed when asked for.
    inks: &'static str,
    by_text: OnceLock<FxHashMap<&'static str, Vec<(&'static str, EmSpan)>>>,
}

#[expect(clippy::expect_used, reason = "the table is embedded, and a test reads all of it")]
static FONTS: LazyLock<Vec<Figures>> = LazyLock::new(|| {
    let blocks = include_str!("../../corpus/system/figures.txt").split("\n\n").skip(1);
    blocks.map(|block| Figures::parse(block).expect("a font of figures.txt")).collect()
});

fn font_script(script: &str) -> &str {
    if matches!(script, "Grek" | "Cyrl") { ROBOTO } else { script }
}

fn fonts_of(script: &str) -> impl Iterator<Item = &'static Figures> + use<> {
    static BY_SCRIPT: LazyLock<FxHashMap<&str, Vec<&Figures>>> = LazyLock::new(|| {
        let mut all: FxHashMap<_, Vec<_>> = FxHashMap::default();
        FONTS.iter().for_each(|font| all.entry(font.script).or_default().push(font));
        all
    });
    BY_SCRIPT.get(font_script(script)).into_iter().flatten().copied()
}

fn numbers<const N: usize>(text: &str) -> Option<[f32; N]> {
    text.split(' ').map(|number| number.parse().ok()).collect::<Option<Vec<_>>>()?.try_into().ok()
}

impl Figures {
    fn parse(block: &'static str) -> Option<Self> {
        let (head, inks) = block.split_once('\n')?;
        let fields: [&str; 8] = head.split('\t').collect::<Vec<_>>().try_into().ok()?;
        let [_file, script, variant, levels, stand_in_on, metrics, strike, overhang] = fields;
        let [upem, ascender, descender, line_gap, y_max, y_min] =
            numbers(metrics)?.map(|it| it as i32);
        let strike =
            numbers(strike).map(|[ppem, up, down]| Strike { ppem, line: Some([up, down, 0.0]) });
        let [left, right] = numbers(overhang)?.map(|units| f64::from(units) / f64::from(upem));
        Some(Self {
            script,
            is_elegant: (variant != "-").then_some(variant == "elegant"),
            levels: levels.to_owned().try_into().ok()?,
            stand_in_on: stand_in_on.to_owned().try_into().unwrap_or_default(),
            metrics: VerticalMetrics {
                upem: upem.try_into().ok()?,
                y_max,
                y_min,
                hhea: Some(LineMetrics { ascender, descender, line_gap }),
                strikes: strike.into_iter().collect(),
                ..VerticalMetrics::default()
            },
            overhang: PerSide { left, right },
            inks,
            by_text: OnceLock::new(),
        })
    }

    /// The font of an ISO 15924 script. The variant only breaks ties.
    fn of_script(device: Device, script: &str) -> Option<&'static Self> {
        let fonts =
            fonts_of(script).filter(|font| font.levels.contains(device.level.min(NEWEST_FIGURES)));
        fonts.min_by_key(|font| font.is_elegant == Some(!device.is_elegant))
    }

    pub fn roboto(device: Device) -> Option<&'static Self> {
        Self::of_script(device, ROBOTO)
    }

    /// `None` unless it has figures for `language`, as it does for Android's UI languages.
    pub fn of_language(device: Device, language: &Language) -> Option<&'static Self> {
        Self::of_script(device, language.script)
            .filter(|_| Language::android_ui().contains(&language))
    }

    /// The font that draws a run of one script, with its ink if that is known.
    pub fn of_run(
        device: Device,
        run: &str,
        language: Option<&Language>,
    ) -> Option<(&'static Self, Option<EmSpan>)> {
        if is_emoji(run) {
            let font = Self::of_script(device, EMOJI)?;
            return Some((font, font.samples().map(|(.., ink)| ink).reduce(EmSpan::union)));
        }
        let code = run.chars().find_map(script_code)?;
        let east_asian =
            language.map(|it| it.script).filter(|it| ["Hant", "Jpan", "Kore"].contains(it));
        let font = Self::of_script(
            device,
            match str::from_utf8(&code).ok()? {
                "Hani" => east_asian.unwrap_or("Hans"),
                "Hira" | "Kana" => "Jpan",
                "Hang" => "Kore",
                script => script,
            },
        )?;
        // Roboto's letters keep their heights in any company.
        let by_letter = || {
            run.graphemes(true)
                .map(|it| font.ink(it, language))
                .reduce(|a, b| Some(a?.union(b?)))?
        };
        Some((
            font,
            font.ink(run, language).or_else(|| by_letter().filter(|_| font.script == ROBOTO)),
        ))
    }

    /// Each sample with its language and its ink.
    fn samples(&self) -> impl Iterator<Item = (&'static str, &'static str, EmSpan)> {
        let upem = self.metrics.upem;
        let lines = self.inks.lines().filter_map(|line| line.split_once('\t'));
        lines.flat_map(move |(tag, samples)| {
            samples.split(' ').filter_map(move |sample| {
                let (text, ink) = sample.split_once(':')?;
                let (top, bottom) = ink.split_once(':')?;
                Some((
                    tag,
                    text,
                    UnitSpan { top: top.parse().ok()?, bottom: bottom.parse().ok()? }.in_em(upem),
                ))
            })
        })
    }

    /// A sample is listed again only for a language that shapes it otherwise than the first.
    fn ink(&self, text: &str, language: Option<&Language>) -> Option<EmSpan> {
        let by_text = self.by_text.get_or_init(|| {
            let mut all: FxHashMap<_, Vec<_>> = FxHashMap::default();
            self.samples()
                .for_each(|(tag, text, ink)| all.entry(text).or_default().push((tag, ink)));
            all
        });
        let listed = by_text.get(text)?.iter();
        listed.min_by_key(|&&(tag, _)| language.is_none_or(|it| it.tag != tag)).map(|&(_, ink)| ink)
    }

    /// Those of the samples of `language` that it has figures for.
    pub fn samples_of(&self, language: &'static Language) -> Vec<(&'static str, EmSpan)> {
        let mut known = FxHashMap::default();
        for (tag, text, ink) in self.samples() {
            if tag == language.tag || !known.contains_key(text) {
                known.insert(text, ink);
            }
        }
        language.texts().filter_map(|text| Some((text, *known.get(text)?))).collect()
    }

    pub fn is_stand_in(&self, level: u8) -> bool {
        self.stand_in_on.contains(level.min(NEWEST_FIGURES))
    }

    pub fn is_emoji(&self) -> bool {
        self.script == EMOJI
    }
}

fn is_emoji(run: &str) -> bool {
    let pictograph = |c| CodePointSetData::new::<ExtendedPictographic>().contains(c);
    run.chars().any(|c| CodePointSetData::new::<EmojiPresentation>().contains(c))
        || run.contains('\u{fe0f}') && run.chars().any(pictograph)
}

/// A line of text in a view whose locale is `language`, or else English.
pub(crate) fn line_under(language: Option<&Language>, ink: &Ink, class: TextClass) -> TextLine {
    static BY_SCRIPT: LazyLock<FxHashMap<&str, LocaleFont>> = LazyLock::new(|| {
        let of_script = |font: &'static Figures| {
            let line = |is_elegant| {
                let font =
                    Figures::of_script(Device { level: NEWEST_FIGURES, is_elegant }, font.script);
                font.map(|font| line_in_em(&font.metrics))
            };
            let elegant = line(true)?;
            Some((font.script, LocaleFont { elegant, compact: elegant.union(line(false)?) }))
        };
        FONTS.iter().filter_map(of_script).collect()
    });
    let language = language.filter(|language| language.has_system_script);
    let locale_font = language.and_then(|language| BY_SCRIPT.get(language.script));
    TextLine { locale_font, ..TextLine::of(ink, class) }
}

/// How far the samples of a script overhang in Android's newest fonts for it, in em.
pub(crate) fn usual_overhang(script: &str, side: Side) -> f64 {
    let fonts = fonts_of(script).filter(|font| font.levels.contains(NEWEST_FIGURES));
    fonts.map(|font| font.overhang[side]).fold(0.0, f64::max)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::android::OLDEST_FONTS;

    #[test]
    fn every_android_language_has_figures_on_every_device() {
        for level in OLDEST_FONTS..=crate::android::config::NEWEST_API {
            for device in [true, false].map(|is_elegant| Device { level, is_elegant }) {
                for &language in Language::android_ui() {
                    let font = Figures::of_language(device, language);
                    assert!(
                        font.is_some_and(|it| !it.samples_of(language).is_empty()),
                        "{} {device:?}",
                        language.tag
                    );
                }
                assert!(Figures::of_run(device, "😀", None).is_some_and(|(_, ink)| ink.is_some()));
            }
        }
    }
}
