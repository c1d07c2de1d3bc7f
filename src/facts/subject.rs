//! One font under inspection. Each costly result is computed once, when first needed.

use std::cell::{Cell, OnceCell};
use std::sync::Arc;

use super::Source;
use super::collision::Collisions;
use super::glyphs::Outliers;
use super::probes::{CLIPPED_PX, Probes};
use super::request::{Choice, Request};
use super::survey::{Samples, Survey};
use crate::android::config::Entry;
use crate::android::{Era, MetricsSource, Recipe, TextLine, chosen_metrics};
use crate::font::{Face, Instance, LineMetrics, Location, VerticalMetrics};
use crate::support::units::{Edge, UnitSpan};
use crate::text::{Language, Selection};

/// Probes, and the pixels that they lose in each recipe and edge.
struct Losses {
    probes: Probes,
    /// NaN until computed.
    by_recipe: Vec<[Cell<f64>; 2]>,
    by_default: [OnceCell<f64>; 2],
}

pub(crate) struct Subject<'a> {
    pub face: &'a Face,
    pub faces: &'a [&'a Face],
    pub request: &'a Request,
    /// The ascent, descent and line gap that today's Android uses, and where they come from.
    pub line: LineMetrics,
    pub line_source: MetricsSource,
    choice: OnceCell<Arc<Choice>>,
    checked: OnceCell<Survey>,
    other: OnceCell<Survey>,
    text_losses: OnceCell<Losses>,
    own_losses: OnceCell<Losses>,
    fallback_losses: OnceCell<Losses>,
    other_losses: OnceCell<Losses>,
    latin_losses: OnceCell<Losses>,
    collisions: OnceCell<Collisions>,
    encoded: OnceCell<Outliers>,
    outlines: OnceCell<Outliers>,
    capital: OnceCell<Option<UnitSpan>>,
}

impl<'a> Subject<'a> {
    /// `faces` is [`Request::stack`] of `face`.
    pub fn new(face: &'a Face, faces: &'a [&'a Face], request: &'a Request) -> Self {
        let (line_source, line) = chosen_metrics(&face.metrics, Era::Api30);
        Self {
            face,
            faces,
            request,
            line,
            line_source,
            choice: OnceCell::new(),
            checked: OnceCell::new(),
            other: OnceCell::new(),
            text_losses: OnceCell::new(),
            own_losses: OnceCell::new(),
            fallback_losses: OnceCell::new(),
            other_losses: OnceCell::new(),
            latin_losses: OnceCell::new(),
            collisions: OnceCell::new(),
            encoded: OnceCell::new(),
            outlines: OnceCell::new(),
            capital: OnceCell::new(),
        }
    }

    pub fn upem(&self) -> f64 {
        self.face.metrics.upem.into()
    }

    /// The checked text. A font that covers no language has its encoded glyphs checked instead.
    pub fn checked(&self) -> &Survey {
        self.checked.get_or_init(|| {
            let survey = self.measure(self.choice().checked.clone());
            let shows_a_language = || survey.shows_a_language() || self.other().shows_a_language();
            if !self.request.languages.is_empty()
                || (self.faces.len() == 1 || self.covers_a_language()) && shows_a_language()
            {
                return survey;
            }
            let mut selection = survey.samples.selection.clone();
            selection.add_encoded(self.faces);
            self.measure(Samples::new(self.faces, selection))
        })
    }

    fn choice(&self) -> &Choice {
        self.choice.get_or_init(|| self.request.choice(self.face, self.faces))
    }

    fn measure(&self, samples: Arc<Samples>) -> Survey {
        Survey::new(self.faces, samples, self.request.exhaustive)
    }

    /// Whether the font does so itself, whatever its fallbacks add.
    fn covers_a_language(&self) -> bool {
        Language::all()
            .iter()
            .any(|language| Selection::missing_letters(&[self.face], language).next().is_none())
    }

    fn other(&self) -> &Survey {
        self.other.get_or_init(|| self.measure(self.choice().other(self.faces)))
    }

    pub fn survey(&self, source: Source) -> Option<&Survey> {
        match source {
            Source::Text | Source::Own | Source::Fallback => Some(self.checked()),
            Source::Other => Some(self.other()),
            Source::Latin => None,
        }
    }

    fn losses(&self, source: Source) -> &Losses {
        let cell = match source {
            Source::Own if self.faces.len() > 1 => &self.own_losses,
            Source::Text | Source::Own => &self.text_losses,
            Source::Fallback => &self.fallback_losses,
            Source::Other => &self.other_losses,
            Source::Latin => &self.latin_losses,
        };
        cell.get_or_init(|| Losses {
            probes: match self.survey(source) {
                _ if source == Source::Fallback && self.faces.len() == 1 => Probes::default(),
                Some(survey) => Probes::new(survey, source, self.request.exhaustive),
                None => self.latin_in_roboto(),
            },
            by_recipe: vec![
                [Cell::new(f64::NAN), Cell::new(f64::NAN)];
                self.request.matrix.recipes.len()
            ],
            by_default: Default::default(),
        })
    }

    pub fn probes(&self, source: Source) -> &Probes {
        &self.losses(source).probes
    }

    /// The most pixels that text from `source` loses at `edge` in the config.
    pub fn clipped(&self, source: Source, entry: &Entry, edge: Edge) -> f64 {
        let losses = self.losses(source);
        let (Some([top, bottom]), Some(recipe)) =
            (losses.by_recipe.get(entry.recipe), self.request.recipe(entry))
        else {
            return 0.0;
        };
        let cell = edge.pick(top, bottom);
        if cell.get().is_nan() {
            cell.set(losses.probes.clipped(recipe, edge));
        }
        cell.get()
    }

    /// The most that it loses in any default config of the run.
    pub fn clipped_by_default(&self, source: Source, edge: Edge) -> f64 {
        let [top, bottom] = &self.losses(source).by_default;
        let defaults =
            || self.request.matrix.defaults().map(|entry| self.clipped(source, entry, edge));
        *edge.pick(top, bottom).get_or_init(|| defaults().fold(0.0, f64::max))
    }

    /// For each config of the run: whether checked text is clipped at the top and at the bottom.
    pub fn clipping_by_config(&self) -> Vec<[bool; 2]> {
        let is_clipped = |entry, edge| self.clipped(Source::Text, entry, edge) >= CLIPPED_PX;
        self.request
            .matrix
            .entries
            .iter()
            .map(|entry| Edge::BOTH.map(|edge| is_clipped(entry, edge)))
            .collect()
    }

    /// Every sample of `source` that is clipped at `edge`, with the index of each of `recipes` that clips it.
    pub fn clipped_samples(
        &self,
        source: Source,
        recipes: &[&Recipe],
        edge: Edge,
    ) -> Vec<(&str, usize)> {
        let Some(survey) = self.survey(source) else { return Vec::new() };
        let exact = Survey::new(self.faces, survey.samples.clone(), true);
        let all = Probes::new(&exact, source, true);
        let mut clipped = Vec::new();
        for (index, recipe) in recipes
            .iter()
            .enumerate()
            .filter(|(_, recipe)| self.probes(source).clipped(recipe, edge) >= CLIPPED_PX)
        {
            let cut = all.shown(recipe, edge).filter(|probe| {
                all.lay_out(recipe, probe).clipped(&[probe.line], edge) >= CLIPPED_PX
            });
            clipped
                .extend(cut.filter_map(|probe| Some((&*survey.sample(probe.sample)?.text, index))));
        }
        clipped
    }

    pub fn has_latin(face: &Face) -> bool {
        ('A'..='Z').chain('a'..='z').any(|c| face.covers(c))
    }

    /// Where no font of the stack has Latin, the system draws it in Roboto. The figures are those
    /// of Roboto 2.138: of its ASCII letters and digits, f is the tallest and j the deepest.
    fn latin_in_roboto(&self) -> Probes {
        if self.faces.iter().any(|face| Self::has_latin(face)) {
            return Probes::default();
        }
        let hhea = Some(LineMetrics { ascender: 1900, descender: -500, line_gap: 0 });
        let roboto = VerticalMetrics {
            upem: 2048,
            y_max: 2163,
            y_min: -555,
            hhea,
            ..VerticalMetrics::default()
        };
        let ink = UnitSpan { top: 1557.0, bottom: -437.0 }.in_em(roboto.upem);
        let line = TextLine { fonts: 0b10, ink: Some(ink), unshaped: ink, ..TextLine::default() };
        Probes::of_line(vec![self.face.metrics.clone(), roboto], line)
    }

    /// The most that a fallback font moves the baseline and grows the line in the config, in pixels.
    pub fn fallback_shift(&self, entry: &Entry) -> Option<(f64, f64)> {
        let (probes, recipe) = (self.probes(Source::Fallback), self.request.recipe(entry)?);
        let shifts =
            Edge::BOTH.into_iter().flat_map(|edge| probes.shown(recipe, edge)).map(|probe| {
                // The same ink in both, so that only the fonts' metrics count.
                let (with, alone) = (
                    probes.lay_out(recipe, probe),
                    recipe.lay_out(probes.stack(probe), &[TextLine { fonts: 1, ..probe.line }]),
                );
                (
                    (with.baseline(Edge::Top) - alone.baseline(Edge::Top)).abs(),
                    with.height - alone.height,
                )
            });
        Some(shifts.fold((0.0, 0.0), |most, next| (next.0.max(most.0), next.1.max(most.1))))
    }

    pub fn collisions(&self) -> &Collisions {
        self.collisions.get_or_init(|| Collisions::new(self.checked()))
    }

    pub fn encoded(&self) -> &Outliers {
        self.encoded.get_or_init(|| Outliers::encoded(self.face))
    }

    pub fn outlines(&self) -> &Outliers {
        self.outlines.get_or_init(|| Outliers::anywhere(self.face))
    }

    /// The ink of `H`.
    pub fn capital(&self) -> Option<UnitSpan> {
        *self.capital.get_or_init(|| {
            let glyph = self.face.glyph_for('H')?;
            Instance::new(self.face, &Location::default()).glyphs.bounds(glyph)
        })
    }

    /// The default TextView's box on the newest API, in font units: the `head` box, widened to
    /// the ascent and descent.
    pub fn box_reach(&self, edge: Edge) -> i32 {
        self.face.metrics.head_reach(edge).max(self.line.reach(edge))
    }

    /// How far the middle of `H` is above the middle of that box, in em.
    pub fn off_center(&self) -> Option<f64> {
        let capital = self.capital()?;
        let box_sum = self.box_reach(Edge::Top) - self.box_reach(Edge::Bottom);
        Some((f64::from(capital.top + capital.bottom) - f64::from(box_sum)) / 2.0 / self.upem())
    }
}
