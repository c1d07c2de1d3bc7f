//! What is kept of a font's inspection, for when its whole family has been read.

use super::limits::Limits;
use super::verdict::Verdicts;
use crate::android::{Device, OLDEST_FONTS, Typesetter};
use crate::search::{Body, Collisions, Extremes, Inspection, TextViews};
use crate::support::edges::{Edge, PerEdge};
use crate::support::units::UnitSpan;
use crate::text::Language;

pub(crate) struct Portrait {
    pub verdicts: Verdicts,
    pub limits: Limits,
    /// All checked text, and that which the font itself draws.
    pub text: Extremes,
    pub own: Extremes,
    /// The font's own text in each language that passes its line or is cut, and in all others.
    pub demanding: Vec<(&'static Language, Extremes)>,
    pub modest: Extremes,
    pub collisions: Collisions,
    /// The samples that all those leave out, because a mark in them is misplaced.
    pub left_out: Vec<String>,
    /// The ink of `H`.
    pub capital: Option<UnitSpan>,
    /// The ink that is to be centred: that, or without an `H` that of other letters.
    pub letters: Option<UnitSpan>,
    /// In em: no further than the outlines reach at the default location.
    pub outlines: PerEdge<f64>,
    /// The top of `À`.
    pub grave_top: Option<f32>,
    pub has_mvar: bool,
    pub differs_on_37: bool,
    /// Its typo metrics are a CJK em box.
    pub has_em_box: bool,
    /// What would be read otherwise in an OS/2 table of version 4.
    pub changed_by_os2_version_4: Option<String>,
}

/// Those of the text that Android's own fonts draw in a default TextView, level by level.
fn system_limits(inspection: &Inspection) -> Limits {
    let (text_view, levels) =
        (&inspection.checklist.text_view, &inspection.checklist.text_views.levels);
    let on = |api: u8| {
        let text = inspection
            .system_text(Device { level: api.max(OLDEST_FONTS), is_elegant: api >= 35 })?;
        Some(Limits::of(&text.languages, &text.all, &TextViews::new(text_view, api..=api)))
    };
    levels.clone().map_while(on).fold(Limits::default(), |all, level| all.join(&level))
}

fn outline_reach(inspection: &Inspection, edge: Edge) -> f64 {
    let [encoded, anywhere] = [inspection.encoded(), inspection.outlines()]
        .map(|glyphs| glyphs.at(edge).first().map_or(0.0, |furthest| f64::from(furthest.reach)));
    // A variable font's head box is that of its default location.
    let head = f64::from(inspection.face.metrics.head_reach(edge));
    let is_static = inspection.face.axes().is_empty();
    (if is_static { anywhere } else { anywhere.min(head).max(encoded) }) / inspection.upem()
}

impl Portrait {
    /// For a plan that makes no room for the stray samples at `edges`. They are still cut, so its
    /// verdicts and limits stay.
    pub fn without_strays(self, inspection: &Inspection, edges: &[Edge]) -> Self {
        if edges.is_empty() {
            return self;
        }
        let strays = edges.iter().filter_map(|&edge| inspection.stray(edge));
        Self {
            verdicts: self.verdicts,
            limits: self.limits,
            left_out: strays.map(|stray| stray.extreme.sample.text.to_string()).collect(),
            ..Self::of(&inspection.without_strays(edges))
        }
    }

    pub fn of(inspection: &Inspection) -> Self {
        let (checklist, face) = (inspection.checklist, inspection.face);
        let [text, own] = [Body::Text, Body::Own].map(|body| inspection.extremes(body).clone());
        let mut languages = inspection.by_language(Body::Text);
        let limits =
            Limits::of(&languages, &text, &checklist.text_views).join(&system_limits(inspection));
        if inspection.faces.has_fallbacks() {
            languages = inspection.by_language(Body::Own);
        }

        let is_cut = |&edge: &Edge| inspection.clipped_by_default(Body::Own, edge) > 0.0;
        let defaults = Edge::BOTH
            .iter()
            .any(is_cut)
            .then(|| checklist.matrix.typesetters_of(|row| row.is_default));
        let cuts = own.cuts_in(defaults.unwrap_or_default());
        let is_demanding = |extremes: &Extremes| {
            let line = |edge| f64::from(inspection.line.reach(edge)) / inspection.upem();
            let passes =
                |&edge: &Edge| extremes.at(edge).iter().any(|it| it.reach(edge) > line(edge));
            let is_cut =
                |&(typesetter, edge): &(&Typesetter, Edge)| extremes.are_cut(typesetter, edge);
            Edge::BOTH.iter().any(passes) || cuts.iter().any(is_cut)
        };
        let (mut demanding, mut modest) = (Vec::new(), Extremes::default());
        for (language, extremes) in languages {
            match language.filter(|_| is_demanding(&extremes)) {
                Some(language) => demanding.push((language, extremes)),
                None => modest.absorb(&extremes),
            }
        }
        Self {
            verdicts: Verdicts::of(inspection),
            limits,
            text,
            own,
            demanding,
            modest,
            collisions: inspection.collisions().clone(),
            left_out: Vec::new(),
            capital: inspection.capital(),
            letters: inspection.letters().map(|letters| letters.ink),
            outlines: PerEdge::from_fn(|edge| outline_reach(inspection, edge)),
            grave_top: inspection.ink_of('À').map(|ink| ink.top),
            has_em_box: face.has_em_box(),
            differs_on_37: inspection.differs_on_37,
            has_mvar: face.has_table(b"MVAR"),
            changed_by_os2_version_4: face.changed_by_os2_version_4(),
        }
    }
}
