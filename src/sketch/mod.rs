//! Draws small fonts from a description. Rule tests, the project's own tests and corpus/fonts all
//! use it. It imports nothing from the crate, so that integration tests can include it too.

mod attachment;
mod base;
mod letters;
mod tables;
mod variation;

use std::collections::BTreeMap;

use kurbo::{Affine, BezPath, Rect, Shape};
use serde::Deserialize;

pub(crate) type Failure = Box<dyn std::error::Error>;

/// A font to draw. The default is a Latin font on which no built-in rule fires.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub(crate) struct Sketch {
    pub family: String,
    pub style: String,
    pub license: String,
    /// `head.fontRevision`.
    pub version: f64,
    /// The drawn letters are scaled to it; every other number is used as it is.
    pub upem: u16,
    /// For hhea, typo and win alike, unless one of those is given.
    pub ascent: i16,
    pub descent: i16,
    pub line_gap: i16,
    pub hhea: Option<[i16; 3]>,
    pub typo: Option<[i16; 3]>,
    pub win: Option<[u16; 2]>,
    pub use_typo_metrics: bool,
    /// yMin and yMax, in place of the true ones.
    pub head: Option<[i16; 2]>,
    pub letters: Letters,
    /// Builds accented letters from marks that GPOS stacks, instead of drawing them whole.
    pub gpos_marks: bool,
    /// Each character of a key becomes a bar with this bottom and top.
    pub bars: BTreeMap<String, [i16; 2]>,
    /// Bars that no character maps to.
    pub unencoded: Vec<[i16; 2]>,
    /// Each character of a key is stretched to pass its advance by this much at the left and the right.
    pub overhangs: BTreeMap<String, [i16; 2]>,
    /// Sets the italic bit, and changes no outline.
    pub italic: bool,
    pub base: Vec<base::SketchScript>,
    pub axes: Vec<SketchAxis>,
    /// Tables to leave out.
    pub omit: Vec<String>,
    pub woff: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
pub(crate) enum Letters {
    None,
    /// A to Z in both cases: capitals 0.7 em, ascenders 0.74 em, descenders 0.2 em.
    Latin,
    /// Those and Vietnamese, whose tallest capitals reach 1.1 em.
    Vietnamese,
}

/// An axis from 100 to 900, with its default at 400.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub(crate) struct SketchAxis {
    pub tag: String,
    /// Every height grows by this fraction at the maximum, and shrinks by it at the minimum.
    pub growth: f64,
    /// What MVAR adds to the ascent at the maximum.
    #[serde(default)]
    pub ascent_gain: i16,
}

impl Default for Sketch {
    fn default() -> Self {
        Self {
            family: "Sketch".into(),
            style: "Regular".into(),
            license: "MIT OR Apache-2.0".into(),
            version: 1.0,
            upem: 1000,
            ascent: 950,
            descent: -250,
            line_gap: 0,
            hhea: None,
            typo: None,
            win: None,
            use_typo_metrics: true,
            head: None,
            letters: Letters::Latin,
            gpos_marks: false,
            bars: BTreeMap::new(),
            unencoded: Vec::new(),
            overhangs: BTreeMap::new(),
            italic: false,
            base: Vec::new(),
            axes: Vec::new(),
            omit: Vec::new(),
            woff: false,
        }
    }
}

/// One glyph, in a font of 1000 units until [`Sketch::drawings`] scales it.
#[derive(Clone, Default)]
struct Drawing {
    character: Option<char>,
    path: BezPath,
    /// Zero for a mark.
    advance: f64,
    /// The characters that GSUB splits it into.
    parts: Vec<char>,
}

impl Drawing {
    fn stretch(&mut self, [left, right]: [f64; 2]) {
        let bounds = self.bounds();
        let scale = (left + self.advance + right) / bounds.width().max(1.0);
        self.path.apply_affine(Affine::new([scale, 0.0, 0.0, 1.0, -left - scale * bounds.x0, 0.0]));
    }

    fn bounds(&self) -> Rect {
        self.path.bounding_box()
    }
}

impl Sketch {
    /// The font file.
    pub fn build(&self) -> Result<Vec<u8>, Failure> {
        let font = tables::compile(self, &self.drawings())?;
        if self.woff { tables::wrap_in_woff(&font) } else { Ok(font) }
    }

    fn drawings(&self) -> Vec<Drawing> {
        let space = |character| Drawing { character, advance: 260.0, ..Drawing::default() };
        let mut drawings = vec![space(None), space(Some(' '))];
        drawings.extend(letters::draw(self.letters, self.gpos_marks));
        let scale = f64::from(self.upem) / 1000.0;
        for drawing in &mut drawings {
            drawing.path.apply_affine(Affine::scale(scale));
            drawing.advance *= scale;
        }
        let bar = |character: Option<char>, [bottom, top]: [i16; 2]| {
            let is_mark = character.is_some_and(letters::is_mark);
            let left = if is_mark { -400.0 } else { 100.0 } * scale;
            let path =
                Rect::new(left, top.into(), left + 300.0 * scale, bottom.into()).to_path(0.1);
            Drawing {
                character,
                path,
                advance: if is_mark { 0.0 } else { 500.0 * scale },
                parts: Vec::new(),
            }
        };
        for (c, &span) in
            self.bars.iter().flat_map(|(key, span)| key.chars().map(move |c| (c, span)))
        {
            drawings.retain(|drawing| drawing.character != Some(c));
            drawings.push(bar(Some(c), span));
        }
        for drawing in &mut drawings {
            let listed = self
                .overhangs
                .iter()
                .find(|(key, _)| drawing.character.is_some_and(|c| key.contains(c)));
            listed.into_iter().for_each(|(_, &overhang)| drawing.stretch(overhang.map(f64::from)));
        }
        drawings.extend(self.unencoded.iter().map(|&span| bar(None, span)));
        drawings
    }
}
