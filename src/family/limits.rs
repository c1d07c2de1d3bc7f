//! The limits within which an app can use a font: its least line height, and font padding.

use std::collections::BTreeMap;

use indexmap::IndexMap;
use serde::Serialize;

use super::verdict::Verdicts;
use crate::android::{Stack, Typesetter, line_in_em};
use crate::search::{Extreme, Extremes, TextViews};
use crate::support::edges::Edge;
use crate::support::units::EmSpan;
use crate::support::words;
use crate::text::Language;

/// A sentence names at most so many languages as exceptions to its line height.
const MOST_EXCEPTIONS: usize = 4;
/// Heights this close, in hundredths of an em, are stated as one.
const CLOSE: u32 = 5;

/// What one language needs. Heights are in hundredths of an em.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Needs {
    center: u32,
    /// `None` where no height is enough, as for ink below a font without a descent.
    proportional: Option<u32>,
    is_cut_with_padding: bool,
    is_cut_without_padding: bool,
}

/// By language; `None` is text of no known language.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Limits(IndexMap<Option<&'static Language>, Needs>);

#[derive(Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub(crate) struct LineHeights {
    center: Vec<LineHeight>,
    proportional: Vec<LineHeight>,
}

#[derive(Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
struct LineHeight {
    em: f64,
    languages: Vec<&'static str>,
}

fn hundredths(em: f64) -> u32 {
    (em * 100.0 - 1e-6).ceil() as u32
}

fn in_em(hundredths: u32) -> f64 {
    f64::from(hundredths) / 100.0
}

/// The lines that a height can be spread around: the first font's, and from API 28 that of all the
/// fonts that draw the text, which from API 37 takes in their BASE extents.
fn lines_of(extreme: &Extreme) -> [EmSpan; 3] {
    let Extreme { variant, line, .. } = extreme;
    let own = line_in_em(&variant.font);
    let fallbacks = (1..).zip(&variant.fallbacks).filter(|(bit, _)| line.fonts >> bit & 1 == 1);
    let all = fallbacks.fold(own, |all, (_, font)| all.union(line_in_em(font)));
    let base = line.base.of_runs;
    [own, all, all.union(EmSpan { top: base.top.into(), bottom: (-base.bottom).into() })]
}

impl Needs {
    fn of(extremes: &Extremes, is_cut: impl Fn(bool) -> bool) -> Self {
        let (mut center, mut proportional) = (0.0f64, 0.0f64);
        for edge in Edge::BOTH {
            for extreme in extremes.at(edge).iter().filter(|it| it.variant.is_shipped) {
                for line in lines_of(extreme) {
                    let (ink, near, far) =
                        (extreme.reach(edge), line.reach(edge), line.reach(edge.opposite()));
                    center = center.max(2.0 * ink - near + far);
                    if ink > 0.0 {
                        proportional = proportional.max(ink * (near + far) / near.max(0.0).abs());
                    }
                }
            }
        }
        Self {
            center: hundredths(center),
            proportional: proportional.is_finite().then(|| hundredths(proportional)),
            is_cut_with_padding: is_cut(true),
            is_cut_without_padding: is_cut(false),
        }
    }

    fn max(self, other: Self) -> Self {
        Self {
            center: self.center.max(other.center),
            proportional: self.proportional.zip(other.proportional).map(|(a, b)| a.max(b)),
            is_cut_with_padding: self.is_cut_with_padding || other.is_cut_with_padding,
            is_cut_without_padding: self.is_cut_without_padding || other.is_cut_without_padding,
        }
    }
}

impl Limits {
    /// `all` holds the text of all of `languages`.
    pub(super) fn of(
        languages: &[(Option<&'static Language>, Extremes)],
        all: &Extremes,
        text_views: &TextViews,
    ) -> Self {
        let [padded, unpadded] =
            [&text_views.padded, &text_views.unpadded].map(|it| all.cuts_in(it));
        let needs = |extremes: &Extremes| {
            let cuts =
                |&(typesetter, edge): &(&Typesetter, Edge)| extremes.are_cut(typesetter, edge);
            Needs::of(extremes, |is_padded| {
                if is_padded { &padded } else { &unpadded }.iter().any(cuts)
            })
        };
        Self(languages.iter().map(|(language, extremes)| (*language, needs(extremes))).collect())
    }

    /// What both styles need.
    pub fn join(mut self, other: &Self) -> Self {
        for (&language, &needs) in &other.0 {
            let known = self.0.entry(language).or_insert(needs);
            *known = known.max(needs);
        }
        self
    }

    /// The languages that need each height, the least first.
    fn by_height(
        &self,
        height: fn(&Needs) -> Option<u32>,
    ) -> BTreeMap<u32, Vec<Option<&'static Language>>> {
        let mut groups: BTreeMap<u32, Vec<_>> = BTreeMap::new();
        for (height, language) in
            self.0.iter().filter_map(|(it, needs)| Some((height(needs)?, *it)))
        {
            groups.entry(height).or_default().push(language);
        }
        groups
    }

    pub fn line_heights(&self) -> LineHeights {
        let list = |height| {
            let listed = |(height, languages): (u32, Vec<Option<&'static Language>>)| LineHeight {
                em: in_em(height),
                languages: languages.into_iter().flatten().map(|it| it.tag).collect(),
            };
            self.by_height(height).into_iter().map(listed).collect()
        };
        LineHeights { center: list(|it| Some(it.center)), proportional: list(|it| it.proportional) }
    }

    /// The text that a TextView cuts only with font padding off.
    pub fn needing_padding(&self) -> impl Iterator<Item = Option<&'static Language>> {
        let needing =
            self.0.iter().filter(|(_, it)| it.is_cut_without_padding && !it.is_cut_with_padding);
        needing.map(|(language, _)| *language)
    }

    /// Those that matter on the stacks that have `verdicts`.
    pub fn in_words(&self, verdicts: &Verdicts) -> Option<String> {
        let height = self.line_height_in_words().filter(|_| verdicts.have_line_boxes());
        let has_padding =
            [Stack::Views, Stack::ReactNative].iter().any(|&it| verdicts.on(it).is_some());
        let limits: Vec<String> =
            height.into_iter().chain(self.padding_in_words().filter(|_| has_padding)).collect();
        (!limits.is_empty()).then(|| limits.join("; "))
    }

    /// Whether [`Self::in_words`] is sure to say something, whatever these are joined with.
    pub fn are_stated(&self, verdicts: &Verdicts) -> bool {
        verdicts.have_line_boxes() && self.0.values().any(|it| it.center > 100)
    }

    /// "line height at least 1.17 em, or 1.38 em for Vietnamese"; `None` if 1 em will do.
    fn line_height_in_words(&self) -> Option<String> {
        let mut steps = self.steps();
        let stated = |language| steps.iter().find(|(_, all)| all.contains(language)).map(|it| it.0);
        let exceeds = |(language, needs): (_, &Needs)| {
            needs.proportional.is_none() || needs.proportional > stated(language)
        };
        let beyond: Vec<_> =
            self.0.iter().filter(|&it| exceeds(it)).map(|(_, it)| it.proportional).collect();
        let beyond: Option<Vec<u32>> = beyond.into_iter().collect();
        let proportional = match beyond.map(|heights| heights.into_iter().max()) {
            None => ", and centred leading".into(),
            Some(Some(height)) if height > 100 => {
                format!(" (never under {} em with proportional leading)", in_em(height))
            }
            Some(_) => String::new(),
        };
        if steps.first()?.0 <= 100 && proportional.is_empty() {
            return None;
        }
        let (usual, _) = steps.pop()?;
        let exceptions = steps.iter().rev().map(|(height, languages)| {
            format!(", or {} em for {}", in_em(*height), names(languages))
        });
        let exceptions: String = exceptions.collect();
        Some(format!("line height at least {} em{exceptions}{proportional}", in_em(usual)))
    }

    /// The centred heights in few steps, the tallest first. The last is for most languages.
    fn steps(&self) -> Vec<(u32, Vec<Option<&'static Language>>)> {
        let (mut steps, mut above): (Vec<(u32, Vec<_>)>, usize) = (Vec::new(), 0);
        for (height, languages) in self.by_height(|it| Some(it.center)).into_iter().rev() {
            let is_full = steps.len() == 3 || above > MOST_EXCEPTIONS;
            above += languages.len();
            match steps.last_mut().filter(|(known, _)| is_full || *known <= height + CLOSE) {
                Some((_, all)) => all.extend(languages),
                None => steps.push((height, languages)),
            }
        }
        steps
    }

    /// "keep font padding on for Vietnamese".
    fn padding_in_words(&self) -> Option<String> {
        let mut needing: Vec<_> = self.needing_padding().collect();
        needing.sort_by_key(|language| std::cmp::Reverse(self.0.get(language).map(|it| it.center)));
        match needing {
            none if none.is_empty() => None,
            all if all.len() == self.0.len() => Some("keep font padding on".into()),
            some => Some(format!("keep font padding on for {}", names(&some))),
        }
    }
}

fn names(languages: &[Option<&'static Language>]) -> String {
    let names: Vec<&str> =
        languages.iter().map(|it| it.map_or("your text", |it| it.name)).collect();
    words::short_list(&names, MOST_EXCEPTIONS)
}
