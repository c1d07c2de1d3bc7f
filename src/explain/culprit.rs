//! The worst case behind a fact: which text, which glyphs, where in the design space, and why.

use super::cause::Cause;
use super::evidence::Evidence;
use super::measurement::Measurement;
use super::picture::Picture;
use super::specimen::Specimen;
use crate::android::{Config, Row};
use crate::font::{FontStack, Location};
use crate::search::{Body, Extreme, Inspection, Outlier};
use crate::support::edges::{AnyEdge, Edge, Side};
use crate::support::words;
use crate::text::{Language, Sample};

/// What a finding reports of its worst case.
#[derive(Default)]
pub(crate) struct Culprit {
    pub text: Option<String>,
    /// Where in the text the ink reaches furthest, in bytes.
    pub focus: usize,
    pub language: Option<&'static Language>,
    /// It is the user's own text.
    pub is_own: bool,
    pub resource: Option<String>,
    pub glyphs: Vec<String>,
    /// The first of those as a message calls it.
    pub glyph_label: Option<String>,
    /// The y at which its ink ends, in font units.
    pub reach_units: Option<i32>,
    pub location: Location,
    pub cause: Option<Cause>,
}

impl Culprit {
    pub fn find(
        inspection: &Inspection,
        evidence: Evidence,
        row: Option<&Row>,
        place: Option<AnyEdge>,
    ) -> Option<Self> {
        let edge = place.and_then(AnyEdge::vertical);
        let name = |outlier: &Outlier| inspection.face.glyph_name(outlier.glyph);
        match (evidence, edge) {
            (Evidence::Side, _) => {
                let side = place?.side()?;
                let overhang = inspection.side_loss(row?, side)?.overhang;
                let name = |(font, glyph)| inspection.faces.glyph_name(font, glyph);
                let is_at_end = (side == Side::Right) != overhang.is_right_to_left();
                Some(Self {
                    focus: if is_at_end { overhang.sample.text.len() } else { 0 },
                    glyphs: overhang.outermost[side].map(name).into_iter().collect(),
                    glyph_label: overhang.outermost[side]
                        .map(|(font, glyph)| inspection.faces.glyph_label(font, glyph)),
                    location: overhang.variant.location.clone(),
                    cause: Some(Cause::Overhang),
                    ..Self::of_sample(&overhang.sample)
                })
            }
            (Evidence::System, _) => {
                let text = inspection.system_text(row?.device)?;
                let sample = &text.worst(&row?.typesetter, edge?)?.extreme.sample;
                Some(Self { cause: Some(Cause::SystemFont), ..Self::of_sample(sample) })
            }
            (Evidence::Lines, _) => {
                let (pair, _) = inspection.collisions().worst(&row?.typesetter)?;
                Some(Self {
                    text: Some(pair.texts.join("\n")),
                    language: pair.language,
                    location: pair.variant.location.clone(),
                    ..Self::default()
                })
            }
            (Evidence::Outlines, None) => {
                let blamed = Edge::BOTH.into_iter().flat_map(|edge| inspection.blamed(edge));
                let first = blamed.clone().next();
                Some(Self {
                    glyphs: blamed.map(name).collect(),
                    glyph_label: first.map(|outlier| inspection.face.glyph_label(outlier.glyph)),
                    ..Self::default()
                })
            }
            (Evidence::Outlines, Some(edge)) => {
                let outlier = inspection.outlines().at(edge).first()?;
                Some(Self::of_glyph(inspection, outlier, edge))
            }
            (Evidence::Ink, Some(edge)) if text_outreaches_glyphs(inspection, edge) => {
                Self::of_text(inspection, Body::Text, None, edge)
            }
            (Evidence::Ink | Evidence::Glyphs, _) => {
                let outlier = inspection.encoded().at(edge?).first()?;
                Some(Self {
                    glyph_label: Some(inspection.face.glyph_label_with_code(outlier.glyph)),
                    ..Self::of_glyph(inspection, outlier, edge?)
                })
            }
            (Evidence::Outlier, _) => {
                Self::of_extreme(inspection, &inspection.stray(edge?)?.extreme, None, edge?)
            }
            (Evidence::Body(Body::Latin), _) => {
                Some(Self { cause: Some(Cause::FallbackFont), ..Self::default() })
            }
            (Evidence::Body(body), _) => Self::of_text(inspection, body, row, edge?),
        }
    }

    fn of_glyph(inspection: &Inspection, outlier: &Outlier, edge: Edge) -> Self {
        let reach_em = f64::from(outlier.reach) / inspection.upem();
        Self {
            glyphs: vec![inspection.face.glyph_name(outlier.glyph)],
            glyph_label: Some(inspection.face.glyph_label(outlier.glyph)),
            reach_units: Some(inspection.coordinate(edge, reach_em)),
            location: outlier.location.clone(),
            ..Self::default()
        }
    }

    fn of_sample(sample: &Sample) -> Self {
        Self {
            text: Some(sample.text.to_string()),
            language: sample.language,
            is_own: sample.is_own,
            resource: sample.resource.as_deref().map(Into::into),
            ..Self::default()
        }
    }

    fn of_text(inspection: &Inspection, body: Body, row: Option<&Row>, edge: Edge) -> Option<Self> {
        Self::of_extreme(inspection, inspection.worst(body, row, edge)?, row, edge)
    }

    fn of_extreme(
        inspection: &Inspection,
        extreme: &Extreme,
        row: Option<&Row>,
        edge: Edge,
    ) -> Option<Self> {
        let faces = &inspection.faces;
        let Extreme { sample, variant, .. } = extreme;
        let shaped = FontStack::new(faces, &variant.location, variant.rendering())
            .without_spelling()
            .shape(&sample.text, sample.language.map(Language::shaping));
        let layout = row.map(|row| extreme.lay_out(&row.typesetter));
        let room = layout.and_then(|layout| Some(layout.room(edge)? / layout.size_px));

        // The glyphs that leave the box, furthest first.
        let mut inked: Vec<_> = shaped
            .glyphs
            .iter()
            .filter_map(|glyph| Some((glyph.ink?.reach(edge), glyph)))
            .collect();
        inked.sort_by(|a, b| b.0.total_cmp(&a.0));
        let &(furthest, outermost) = inked.first()?;
        let outside = inked
            .iter()
            .take_while(|&&(reach, _)| reach == furthest || room.is_some_and(|room| reach > room));
        let mut glyphs = Vec::new();
        for name in outside.map(|(_, glyph)| faces.glyph_name(glyph.font, glyph.id)) {
            if !glyphs.contains(&name) && glyphs.len() < 8 {
                glyphs.push(name);
            }
        }

        Some(Self {
            focus: outermost.at,
            glyphs,
            glyph_label: Some(faces.glyph_label(outermost.font, outermost.id)),
            reach_units: Some(inspection.coordinate(edge, extreme.reach(edge))),
            location: variant.location.clone(),
            cause: row.and_then(|row| Cause::of(faces, extreme, row, edge, outermost)),
            ..Self::of_sample(sample)
        })
    }

    fn excerpt(&self, line: &str) -> String {
        words::excerpt(line, self.focus, 40)
    }

    fn specimen<'a>(&'a self, inspection: &'a Inspection, text: &'a str) -> Specimen<'a> {
        Specimen {
            faces: &inspection.faces,
            system: &inspection.checklist.system,
            text,
            language: self.language,
            location: &self.location,
        }
    }

    pub fn draw(&self, inspection: &Inspection, config: &Config) -> Option<Measurement> {
        Some(self.specimen(inspection, self.text.as_deref()?).measure(config, true))
    }

    /// The lines that [`Self::in_words`] quotes and that a reader may have no font for, as shapes.
    pub fn lettering(&self, inspection: &Inspection) -> Vec<(String, Picture)> {
        // Every system has Latin, Greek and Cyrillic.
        let is_common = |c: char| matches!(c, '\0'..='\u{52f}' | '\u{1e00}'..='\u{206f}');
        let lines = self.text.iter().flat_map(|text| text.lines()).map(|line| self.excerpt(line));
        let draw = |line: String| Some((self.specimen(inspection, &line).lettering()?, line));
        let drawn = lines.filter(|line| !line.chars().all(is_common)).filter_map(draw);
        drawn.map(|(picture, line)| (line, picture)).collect()
    }

    /// `Vietnamese "Ổ" at wght=900`, `"Hello" in string/title (…)`, or `glyph uni1ED4`.
    pub fn in_words(&self) -> Option<String> {
        let quote = |line: &str| match line.chars().collect::<Vec<_>>()[..] {
            // A private-use character would print as a box.
            [c @ ('\u{e000}'..='\u{f8ff}' | '\u{f0000}'..)] => format!("U+{:04X}", u32::from(c)),
            _ => format!("\"{}\"", self.excerpt(line)),
        };
        let mut culprit = match &self.text {
            Some(text) => text.lines().map(quote).collect::<Vec<_>>().join(" above "),
            None => format!("glyph {}", self.glyph_label.as_ref()?),
        };
        if let Some(language) = self.language {
            culprit = format!("{} {culprit}", language.name);
        }
        if let Some(resource) = &self.resource {
            culprit += &format!(" of {resource}");
        }
        if !self.location.is_default() {
            culprit += &format!(" at {}", self.location);
        }
        Some(culprit)
    }
}

/// Whether checked text, rather than an encoded glyph, reaches furthest at `edge`.
fn text_outreaches_glyphs(inspection: &Inspection, edge: Edge) -> bool {
    let glyph = inspection.encoded().at(edge).first();
    let glyph = glyph.map_or(f64::MIN, |glyph| f64::from(glyph.reach) / inspection.upem());
    inspection
        .extremes(Body::Text)
        .furthest(edge)
        .is_some_and(|extreme| extreme.reach(edge) >= glyph)
}
