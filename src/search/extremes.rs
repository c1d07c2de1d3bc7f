//! The few samples that can be the worst in some config.
//!
//! A box depends on the text only through the fonts that draw it, whether it is boring and the
//! variant's metrics. Among samples alike in those, only the tallest and the deepest matter.

use std::sync::Arc;

use super::survey::Survey;
use super::variant::Variant;
use crate::android::{Layout, TextLine, Typesetter};
use crate::font::{BaseLines, Ink, VerticalMetrics};
use crate::support::edges::{Edge, PerEdge};
use crate::support::units::rounded;
use crate::system::line_under;
use crate::text::{Sample, SampleId, ScriptId};

/// Ink must leave the box by this much to count as clipped: hinting and antialiasing can move
/// an edge by less.
pub(crate) const CLIPPED_PX: f64 = 1.0;

/// One sample in one variant of the font.
#[derive(Clone, Debug)]
pub(crate) struct Extreme {
    pub sample: Sample,
    pub variant: Arc<Variant>,
    pub line: TextLine,
}

impl Extreme {
    pub fn reach(&self, edge: Edge) -> f64 {
        self.line.ink.map_or(f64::MIN, |ink| ink.reach(edge))
    }

    pub fn lay_out(&self, typesetter: &Typesetter) -> Layout {
        self.variant.lay_out(typesetter, &[self.line], None)
    }

    /// The stored ascent or descent that holds it, in em. MVAR adds to that away from the default.
    pub fn line_needed(&self, edge: Edge) -> f64 {
        let font = &self.variant.font;
        let gain = font.mvar.map_or(0, |deltas| deltas.typo.reach(edge));
        self.reach(edge) - f64::from(gain) / f64::from(font.upem)
    }

    fn excess(&self, typesetter: &Typesetter, edge: Edge, edited: Option<&VerticalMetrics>) -> f64 {
        self.variant.lay_out(typesetter, &[self.line], edited).excess(&[self.line], edge)
    }

    /// The pixels that it loses at `edge`; with `edited`, if the font's stored metrics were those.
    pub fn clipped(
        &self,
        typesetter: &Typesetter,
        edge: Edge,
        edited: Option<&VerticalMetrics>,
    ) -> f64 {
        self.variant.lay_out(typesetter, &[self.line], edited).clipped(&[self.line], edge)
    }
}

/// Simplest location and most ordinary sample first, so that a tie goes to those.
#[derive(Clone, Default)]
pub(crate) struct Extremes(PerEdge<Vec<Extreme>>);

/// An extreme while it can still be outreached.
struct Leader<'a> {
    /// The place of its variant in the survey.
    order: usize,
    variant: &'a Arc<Variant>,
    /// The first variant that is laid out like its own.
    kind: usize,
    id: SampleId,
    line: TextLine,
    /// That of its locale, whose system font can be part of its box.
    script: Option<ScriptId>,
    reach: f64,
}

impl Extremes {
    /// Takes the samples whose ink `counts` at an edge. `exhaustive` keeps every one of them.
    pub fn new(survey: &Survey, counts: impl Fn(&Ink, Edge) -> bool, exhaustive: bool) -> Self {
        let ids: Vec<SampleId> = survey.set.samples.indices().collect();
        Self::among(survey, |_| true, &ids, counts, exhaustive)
    }

    /// The same for some variants and some samples only.
    pub(super) fn among(
        survey: &Survey,
        wanted: impl Fn(&Variant) -> bool,
        ids: &[SampleId],
        counts: impl Fn(&Ink, Edge) -> bool,
        exhaustive: bool,
    ) -> Self {
        let samples = &survey.set.samples;
        let mut leaders: PerEdge<Vec<Leader>> = PerEdge::default();
        for (order, (variant, inks)) in
            survey.variants.iter().enumerate().filter(|(_, (it, _))| wanted(it))
        {
            let kind =
                survey.variants.iter().take_while(|(it, _)| !it.lays_out_like(variant)).count();
            for &id in ids {
                let (ink, sample) = (&inks[id], &samples[id]);
                let (Some(span), class) = (ink.span, sample.class) else { continue };
                let script = sample.system_script;
                for edge in Edge::BOTH.into_iter().filter(|&edge| counts(ink, edge)) {
                    let reach = span.reach(edge);
                    let leader = || Leader {
                        order,
                        variant,
                        kind,
                        id,
                        line: line_under(sample.language, ink, class),
                        script,
                        reach,
                    };
                    let alike = |it: &&mut Leader| {
                        (it.kind, it.line.fonts, it.line.class, it.script)
                            == (kind, ink.fonts, class, script)
                            && (!survey.has_base || it.line.base == ink.base)
                    };
                    match if exhaustive { None } else { leaders[edge].iter_mut().find(alike) } {
                        Some(known) if reach > known.reach => *known = leader(),
                        Some(_) => {}
                        None => leaders[edge].push(leader()),
                    }
                }
            }
        }
        Self(PerEdge::from_fn(|edge| {
            leaders[edge].sort_by_key(|leader| (leader.order, leader.id));
            let keep = |it: &Leader| Extreme {
                sample: samples[it.id].clone(),
                variant: it.variant.clone(),
                line: it.line,
            };
            leaders[edge].iter().map(keep).collect()
        }))
    }

    pub fn of_one(extreme: Extreme) -> Self {
        Self(PerEdge::from_fn(|_| vec![extreme.clone()]))
    }

    /// Takes in those of `other` that can be worse than its own.
    pub fn absorb(&mut self, other: &Self) {
        for edge in Edge::BOTH {
            for new in &other.0[edge] {
                let alike = |it: &&mut Extreme| {
                    it.line.is_boxed_like(&new.line) && it.variant.lays_out_like(&new.variant)
                };
                match self.0[edge].iter_mut().find(alike) {
                    Some(known) if new.reach(edge) > known.reach(edge) => *known = new.clone(),
                    Some(_) => {}
                    None => self.0[edge].push(new.clone()),
                }
            }
        }
    }

    /// Each of `typesetters` that cuts some, with the edge.
    pub fn cuts_in<'a>(
        &self,
        typesetters: impl IntoIterator<Item = &'a Typesetter>,
    ) -> Vec<(&'a Typesetter, Edge)> {
        let cuts = |typesetter| {
            let lost = self.clipped_at_both(typesetter, None);
            Edge::BOTH
                .into_iter()
                .filter(move |&edge| lost[edge] >= CLIPPED_PX)
                .map(move |edge| (typesetter, edge))
        };
        typesetters.into_iter().flat_map(cuts).collect()
    }

    pub fn is_empty(&self) -> bool {
        Edge::BOTH.iter().all(|&edge| self.0[edge].is_empty())
    }

    pub fn at(&self, edge: Edge) -> &[Extreme] {
        &self.0[edge]
    }

    /// Whether `typesetter` cuts any at `edge`.
    pub fn are_cut(&self, typesetter: &Typesetter, edge: Edge) -> bool {
        self.losses(typesetter, edge, None).any(|(_, lost)| lost >= CLIPPED_PX)
    }

    /// The stored ascent or descent that holds them all, in em.
    pub fn line_needed(&self, edge: Edge) -> f64 {
        self.0[edge].iter().map(|extreme| extreme.line_needed(edge)).fold(0.0, f64::max)
    }

    pub fn furthest(&self, edge: Edge) -> Option<&Extreme> {
        self.0[edge]
            .iter()
            .reduce(|best, next| if next.reach(edge) > best.reach(edge) { next } else { best })
    }

    /// Those at `edge` that a device running `typesetter` can show.
    pub fn shown<'a>(
        &'a self,
        typesetter: &Typesetter,
        edge: Edge,
    ) -> impl Iterator<Item = &'a Extreme> {
        self.0[edge].iter().filter(|extreme| extreme.variant.is_shown_by(typesetter))
    }

    fn losses<'a>(
        &'a self,
        typesetter: &Typesetter,
        edge: Edge,
        edited: Option<&VerticalMetrics>,
    ) -> impl Iterator<Item = (&'a Extreme, f64)> {
        let shown = self.shown(typesetter, edge).filter(|_| typesetter.can_clip());
        shown.map(move |extreme| (extreme, extreme.clipped(typesetter, edge, edited)))
    }

    /// The one that loses most at `edge`; `None` if none loses any.
    pub fn worst(&self, typesetter: &Typesetter, edge: Edge) -> Option<&Extreme> {
        let losses = self.losses(typesetter, edge, None).filter(|&(_, lost)| lost > 0.0);
        losses
            .reduce(|worst, next| if next.1 > worst.1 { next } else { worst })
            .map(|(worst, _)| worst)
    }

    /// The most pixels that any loses at `edge`.
    pub fn clipped(&self, typesetter: &Typesetter, edge: Edge) -> f64 {
        self.losses(typesetter, edge, None).map(|(_, lost)| lost).fold(0.0, f64::max)
    }

    /// See [`Layout::excess`].
    pub fn excess(&self, typesetter: &Typesetter, edge: Edge) -> f64 {
        self.excess_in(typesetter, edge, None)
    }

    /// The same text, if BASE gave it these lines.
    pub fn with_base(mut self, base: BaseLines) -> Self {
        for edge in Edge::BOTH {
            self.0[edge].iter_mut().for_each(|extreme| extreme.line.base = base);
        }
        self
    }

    /// The most that any loses at each edge; with `edited`, if the font's stored metrics were those.
    pub fn clipped_at_both(
        &self,
        typesetter: &Typesetter,
        edited: Option<&VerticalMetrics>,
    ) -> PerEdge<f64> {
        let excess = self.excess_at_both(typesetter, edited);
        PerEdge::from_fn(|edge| if excess[edge] > 0.0 { rounded(excess[edge], 3) } else { 0.0 })
    }

    /// The same, but negative where all have room. Most get one box, which is worked out once.
    pub fn excess_at_both(
        &self,
        typesetter: &Typesetter,
        edited: Option<&VerticalMetrics>,
    ) -> PerEdge<f64> {
        let mut most = PerEdge::from_fn(|_| f64::NEG_INFINITY);
        if !typesetter.can_clip() {
            return most;
        }
        let Some(first) = self.shown(typesetter, Edge::Top).next() else {
            most.bottom = self.excess_in(typesetter, Edge::Bottom, edited);
            return most;
        };
        let shared = first.variant.lay_out(typesetter, &[first.line], edited);
        for edge in Edge::BOTH {
            for extreme in &self.0[edge] {
                let is_same_variant = Arc::ptr_eq(&extreme.variant, &first.variant);
                if !is_same_variant && !extreme.variant.is_shown_by(typesetter) {
                    continue;
                }
                let is_alike = std::ptr::eq(extreme, first)
                    || is_same_variant && typesetter.boxes_alike(&extreme.line, &first.line);
                let excess = match is_alike {
                    true => shared.excess(&[extreme.line], edge),
                    false => extreme.excess(typesetter, edge, edited),
                };
                most[edge] = most[edge].max(excess);
            }
        }
        most
    }

    fn excess_in(
        &self,
        typesetter: &Typesetter,
        edge: Edge,
        edited: Option<&VerticalMetrics>,
    ) -> f64 {
        let shown = self.shown(typesetter, edge).filter(|_| typesetter.can_clip());
        shown
            .map(|extreme| extreme.excess(typesetter, edge, edited))
            .fold(f64::NEG_INFINITY, f64::max)
    }

    /// The most that any loses at `edge`, if the font's stored metrics were `edited`.
    pub fn clipped_in(&self, edited: &VerticalMetrics, typesetter: &Typesetter, edge: Edge) -> f64 {
        self.losses(typesetter, edge, Some(edited)).map(|(_, lost)| lost).fold(0.0, f64::max)
    }
}
