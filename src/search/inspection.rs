//! One font under inspection. Each costly result is computed once, when first needed.

#![expect(clippy::indexing_slicing, reason = "ids are typed, and a miss must be loud")]

use std::cell::OnceCell;
use std::rc::Rc;
use std::sync::Arc;

use index_vec::IndexVec;

use super::checklist::{Checklist, SharedSets};
use super::collision::Collisions;
use super::extremes::{CLIPPED_PX, Extreme, Extremes};
use super::letters::Letters;
use super::outliers::{Outlier, Outliers};
use super::overhangs::{Overhang, overhangs};
use super::roboto::latin_in_roboto;
use super::side_losses::{SideLoss, SideLosses};
use super::strays::Stray;
use super::survey::Survey;
use super::system::{SystemSearch, SystemText};
use super::variant::Variant;
use crate::android::{Device, MetricsSource, Row, RowId, Sides, TypesetterId, current_metrics};
use crate::font::{Face, Faces, Ink, Instance, LineMetrics, Location};
use crate::support::edges::{Edge, PerEdge, Side};
use crate::support::units::{UnitSpan, rounded};
use crate::text::{Language, Sample, SampleId, SampleSet, missing_letters};

/// A body of text that can be clipped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Body {
    /// All checked text.
    Text,
    /// Checked text, drawn by the font itself.
    Own,
    /// Checked text, drawn by a fallback font.
    Fallback,
    /// The text of languages that are covered but not checked.
    Other,
    /// The part of that which was the worst in a font with the same characters, if one was searched.
    Glimpse,
    /// Roboto's letters, in a font that has none.
    Latin,
}

impl Body {
    fn counts(self, ink: &Ink, edge: Edge) -> bool {
        self != if ink.is_fallback_at(edge) { Self::Own } else { Self::Fallback }
    }
}

/// The extremes of a body of text, and the pixels that they lose.
struct Losses {
    extremes: Extremes,
    by_typesetter: IndexVec<TypesetterId, OnceCell<PerEdge<f64>>>,
    by_default: PerEdge<OnceCell<f64>>,
    /// The default configs that cut some.
    cutting: PerEdge<OnceCell<Vec<RowId>>>,
}

#[derive(Default)]
struct Results {
    sets: OnceCell<Arc<SharedSets>>,
    checked: OnceCell<Survey>,
    other: OnceCell<Survey>,
    text_losses: OnceCell<Losses>,
    own_losses: OnceCell<Losses>,
    fallback_losses: OnceCell<Losses>,
    other_losses: OnceCell<Losses>,
    glimpsed_losses: OnceCell<Losses>,
    latin_losses: OnceCell<Losses>,
    collisions: OnceCell<Collisions>,
    encoded: OnceCell<Outliers>,
    outlines: OnceCell<Outliers>,
    sides: SideLosses,
    system: OnceCell<SystemSearch>,
    capital: OnceCell<Option<UnitSpan>>,
    letters: OnceCell<Option<Letters>>,
    strays: PerEdge<OnceCell<Option<Stray>>>,
}

pub(crate) struct Inspection<'a> {
    pub face: &'a Face,
    pub faces: Faces<'a>,
    pub checklist: &'a Checklist,
    /// The ascent, descent and line gap that today's Android uses, and where they come from.
    pub line: LineMetrics,
    pub line_source: MetricsSource,
    /// How far its stray sample usually reaches in the family's other styles, in em.
    pub stray_in_siblings: PerEdge<Option<f64>>,
    /// It has MVAR, or it or a fallback has BASE extents.
    pub differs_on_37: bool,
    results: Results,
}

impl<'a> Inspection<'a> {
    pub fn new(face: &'a Face, checklist: &'a Checklist) -> Self {
        let (line_source, line) = current_metrics(&face.metrics);
        let faces = checklist.faces(face);
        Self {
            differs_on_37: face.has_table(b"MVAR") || faces.have_base_extents(),
            face,
            faces,
            checklist,
            line,
            line_source,
            stray_in_siblings: PerEdge::default(),
            results: Results::default(),
        }
    }

    /// The same font, as if its stray samples at `edges` were not checked.
    pub fn without_strays(&self, edges: &[Edge]) -> Self {
        let strays = edges.iter().filter_map(|&edge| self.stray(edge));
        let ids: Vec<SampleId> = strays.flat_map(|stray| &stray.ids).copied().collect();
        let results =
            Results { checked: self.checked().without(&ids).into(), ..Results::default() };
        Self { results, ..Self::new(self.face, self.checklist) }
    }

    /// The sample that passes the line or the `head` box, and reaches far beyond all others.
    pub fn stray(&self, edge: Edge) -> Option<&Stray> {
        let find = || {
            let room = self.line.reach(edge).min(self.face.metrics.head_reach(edge));
            let passes =
                |extreme: &Extreme| extreme.reach(edge) * self.upem() > f64::from(room) + 1.0;
            self.extremes(Body::Own).furthest(edge).filter(|furthest| passes(furthest))?;
            Stray::find(self.checked(), edge).filter(|stray| passes(&stray.extreme))
        };
        self.results.strays[edge].get_or_init(find).as_ref()
    }

    /// The same, if some rule has asked for it.
    pub fn known_stray(&self, edge: Edge) -> Option<&Stray> {
        self.results.strays[edge].get()?.as_ref()
    }

    pub fn upem(&self) -> f64 {
        self.face.metrics.upem.into()
    }

    /// The y of a reach at `edge`, in whole font units that hold it.
    pub fn coordinate(&self, edge: Edge, reach_em: f64) -> i32 {
        edge.pick(1, -1) * rounded(reach_em * self.upem(), 3).ceil() as i32
    }

    /// The checked text. A font that covers no language has its encoded glyphs checked instead.
    pub fn checked(&self) -> &Survey {
        self.results.checked.get_or_init(|| {
            let survey = self.survey(self.sets().checked.clone(), self.checklist.exhaustive);
            let shows_a_language = || survey.shows_a_language() || self.other().shows_a_language();
            let is_text_font =
                || (!self.faces.has_fallbacks() || self.covers_a_language()) && shows_a_language();
            if !self.checklist.languages.is_empty() || is_text_font() {
                return survey;
            }
            let mut set = SampleSet::clone(&survey.set);
            set.add_encoded(&self.faces);
            self.survey(Arc::new(set), self.checklist.exhaustive)
        })
    }

    fn sets(&self) -> &SharedSets {
        self.results.sets.get_or_init(|| self.checklist.shared_sets(&self.faces))
    }

    fn survey(&self, set: Arc<SampleSet>, exhaustive: bool) -> Survey {
        Survey::new(&self.faces, set, self.checklist, exhaustive)
    }

    /// Whether the font does so itself, whatever its fallbacks add.
    fn covers_a_language(&self) -> bool {
        let alone = Faces::new(self.face, &[]);
        Language::all().iter().any(|language| missing_letters(&alone, language).next().is_none())
    }

    fn other(&self) -> &Survey {
        let survey = || self.survey(self.sets().other(&self.faces), self.checklist.exhaustive);
        self.results.other.get_or_init(survey)
    }

    /// With `every_sample`, all the samples of `body` with their exact ink, and not only the extremes.
    fn search(&self, body: Body, every_sample: bool) -> Extremes {
        let survey = match body {
            Body::Fallback if !self.faces.has_fallbacks() => return Extremes::default(),
            Body::Other if !self.checklist.shipped.is_empty() => return Extremes::default(),
            Body::Glimpse => return self.glimpse(),
            Body::Latin => return latin_in_roboto(&self.faces),
            Body::Text | Body::Own | Body::Fallback => self.checked(),
            Body::Other => self.other(),
        };
        let counts = |ink: &Ink, edge| body.counts(ink, edge);
        let extremes = match every_sample {
            true => Extremes::new(&self.survey(survey.set.clone(), true), counts, true),
            false => Extremes::new(survey, counts, self.checklist.exhaustive),
        };
        if body == Body::Other {
            let worst = Edge::BOTH.iter().flat_map(|&edge| extremes.at(edge)).map(|it| &it.sample);
            self.sets().worst_other.get_or_init(|| SampleSet::of(&self.faces, worst).into());
        }
        extremes
    }

    fn glimpse(&self) -> Extremes {
        // Which locations a search visits depends on its samples.
        let set = self.sets().worst_other.get().filter(|_| self.face.axes().is_empty());
        set.map(|it| Extremes::new(&self.survey(it.clone(), false), |_, _| true, false))
            .unwrap_or_default()
    }

    /// The extremes of `body` at one location of the survey.
    pub fn extremes_at(&self, body: Body, location: &Location) -> Extremes {
        let survey = if body == Body::Other { self.other() } else { self.checked() };
        let ids: Vec<SampleId> = survey.set.samples.indices().collect();
        let is_there = |variant: &Variant| variant.location == *location;
        Extremes::among(survey, is_there, &ids, |ink, edge| body.counts(ink, edge), false)
    }

    /// The extremes of `body`, a part of the checked text, in each language that has any.
    pub fn by_language(&self, body: Body) -> Vec<(Option<&'static Language>, Extremes)> {
        let set = &self.checked().set;
        let unnamed = self.samples_where(|sample| sample.language.is_none());
        let named = set.groups.iter().filter(|group| group.language.is_some());
        let all = named.map(|group| (group.language, &group.members)).chain([(None, &unnamed)]);
        let all = all.map(|(language, ids)| (language, self.among(body, ids)));
        all.filter(|(_, extremes)| !extremes.is_empty()).collect()
    }

    /// The extremes of the user's own text.
    pub fn users_text(&self, body: Body) -> Extremes {
        self.among(body, &self.samples_where(|sample| sample.is_own))
    }

    fn samples_where(&self, wanted: impl Fn(&Sample) -> bool) -> Vec<SampleId> {
        let samples = self.checked().set.samples.iter_enumerated();
        samples.filter(|(_, sample)| wanted(sample)).map(|(id, _)| id).collect()
    }

    fn among(&self, body: Body, ids: &[SampleId]) -> Extremes {
        Extremes::among(self.checked(), |_| true, ids, |ink, edge| body.counts(ink, edge), false)
    }

    fn losses(&self, body: Body) -> &Losses {
        let cell = match body {
            Body::Own if self.faces.has_fallbacks() => &self.results.own_losses,
            Body::Text | Body::Own => &self.results.text_losses,
            Body::Fallback => &self.results.fallback_losses,
            Body::Other => &self.results.other_losses,
            Body::Glimpse => &self.results.glimpsed_losses,
            Body::Latin => &self.results.latin_losses,
        };
        cell.get_or_init(|| Losses {
            extremes: self.search(body, false),
            by_typesetter: self
                .checklist
                .matrix
                .typesetters
                .iter()
                .map(|_| OnceCell::new())
                .collect(),
            by_default: PerEdge::default(),
            cutting: PerEdge::default(),
        })
    }

    pub fn extremes(&self, body: Body) -> &Extremes {
        &self.losses(body).extremes
    }

    pub fn every_sample(&self, body: Body) -> Extremes {
        self.search(body, true)
    }

    /// The sample that loses most in the config, or else the one that reaches furthest.
    pub fn worst(&self, body: Body, row: Option<&Row>, edge: Edge) -> Option<&Extreme> {
        let extremes = self.extremes(body);
        row.and_then(|row| extremes.worst(&row.typesetter, edge))
            .or_else(|| extremes.furthest(edge))
    }

    /// The most pixels that text of `body` loses at `edge` in the config.
    pub fn clipped(&self, body: Body, row: &Row, edge: Edge) -> f64 {
        let losses = self.losses(body);
        let known = &losses.by_typesetter[row.typesetter_id_for(self.differs_on_37)];
        known.get_or_init(|| losses.extremes.clipped_at_both(&row.typesetter, None))[edge]
    }

    /// The most that it loses in any default config of the run.
    pub fn clipped_by_default(&self, body: Body, edge: Edge) -> f64 {
        let defaults = || self.checklist.matrix.defaults().map(|row| self.clipped(body, row, edge));
        *self.losses(body).by_default[edge].get_or_init(|| defaults().fold(0.0, f64::max))
    }

    /// The most that it loses to the box that the font itself declares: that of a plain TextView.
    pub fn clipped_in_text_view(&self, body: Body, edge: Edge) -> f64 {
        let (extremes, text_views) = (self.extremes(body), &self.checklist.text_views.padded);
        text_views.iter().map(|typesetter| extremes.clipped(typesetter, edge)).fold(0.0, f64::max)
    }

    /// Whether a default config of the run cuts some in `widget`.
    pub fn cuts_by_default(&self, body: Body, widget: &str, edge: Edge) -> bool {
        let rows = &self.checklist.matrix.rows;
        let cuts =
            |&id: &RowId| rows[id].is_default && self.clipped(body, &rows[id], edge) >= CLIPPED_PX;
        let cutting =
            self.losses(body).cutting[edge].get_or_init(|| rows.indices().filter(cuts).collect());
        cutting.iter().any(|&id| rows[id].config.widget.name == widget)
    }

    /// Whether checked text is cut, whichever font draws it.
    pub fn cuts_any_text(&self, row: &Row, edge: Edge) -> bool {
        self.clipped(Body::Text, row, edge) >= CLIPPED_PX
            || self
                .system_text(row.device)
                .is_some_and(|text| text.all.are_cut(&row.typesetter, edge))
    }

    /// For each config of the run: whether checked text is clipped at the top and at the bottom.
    pub fn clipping_by_config(&self) -> Vec<[bool; 2]> {
        let is_clipped = |row, edge| self.cuts_any_text(row, edge);
        self.checklist
            .matrix
            .rows
            .iter()
            .map(|row| Edge::BOTH.map(|edge| is_clipped(row, edge)))
            .collect()
    }

    /// The samples that can lose most at a side in `sides`.
    pub fn overhangs(&self, sides: &Sides) -> Rc<[Rc<Overhang>]> {
        let style = sides.rendering.style;
        self.results.sides.overhangs(style, || overhangs(&self.faces, self.checked(), style))
    }

    /// `row` is one of those that are listed by level.
    pub fn side_loss(&self, row: &Row, side: Side) -> Option<SideLoss> {
        let sides = &self.checklist.matrix.sides[row.sides_id?];
        self.results.sides.worst(row, sides, side, || self.overhangs(sides))
    }

    /// `None` when no checked text is left to Android's own fonts.
    pub fn system_text(&self, device: Device) -> Option<Rc<SystemText>> {
        Some(self.system_search()?.on(device, &self.faces, self.checklist))
    }

    pub fn has_system_text(&self) -> bool {
        self.system_search().is_some()
    }

    fn system_search(&self) -> Option<&SystemSearch> {
        Some(self.results.system.get_or_init(|| SystemSearch::new(&self.faces, self.checklist)))
            .filter(|it| !it.is_empty())
    }

    /// The characters of the user's text that no font at hand has.
    pub fn undrawn(&self) -> impl Iterator<Item = char> {
        let is_drawn =
            |c| self.faces.iter().any(|face| face.maps(c)) || self.checklist.system.maps(c);
        self.checklist.own_characters.iter().copied().filter(move |&c| !is_drawn(c))
    }

    pub fn collisions(&self) -> &Collisions {
        self.results.collisions.get_or_init(|| Collisions::new(self.checked()))
    }

    pub fn encoded(&self) -> &Outliers {
        self.results.encoded.get_or_init(|| Outliers::encoded(self.face))
    }

    pub fn outlines(&self) -> &Outliers {
        self.results.outlines.get_or_init(|| Outliers::anywhere(self.face, &self.checklist.region))
    }

    /// The glyphs that pass the ascent or the descent furthest.
    pub fn blamed(&self, edge: Edge) -> impl Iterator<Item = &Outlier> + Clone {
        let line = self.line.reach(edge) as f32;
        self.outlines().at(edge).iter().filter(move |outlier| outlier.reach > line)
    }

    /// The ink of `H`.
    pub fn capital(&self) -> Option<UnitSpan> {
        *self.results.capital.get_or_init(|| self.ink_of('H'))
    }

    /// What is to be centred: `H`, or without one the letters of the first language that it writes.
    pub fn letters(&self) -> Option<Letters> {
        *self.results.letters.get_or_init(|| {
            let capital = self.capital().map(|ink| Letters::of_capital(self.face, ink));
            capital.or_else(|| {
                let checked = self.checked().set.groups.iter().filter_map(|group| group.language);
                let other = std::iter::once_with(|| self.other().set.samples.first()?.language);
                checked.chain(other.flatten()).find_map(|language| Letters::of(self.face, language))
            })
        })
    }

    /// The ink of the glyph that `character` maps to, at the default location.
    pub fn ink_of(&self, character: char) -> Option<UnitSpan> {
        let glyph =
            self.face.glyph_for(character).filter(|&glyph| !self.face.only_spells(glyph))?;
        Instance::new(self.face, &Location::default()).glyphs.bounds(glyph)
    }
}
