//! Lays out each text of a site on each device, and keeps the worst of each kind.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::rc::Rc;
use std::sync::Arc;

use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxHashMap;

use super::devices::{self, OnDevice};
use super::pieces;
use super::probe::{Drawn, Probe, Shaper};
use super::samples::Samples;
use crate::android::{Config, Device, Key, Typesetter};
use crate::app::{Anchor, Phrase, Site, Skip};
use crate::facts::Doubt;
use crate::font::{Face, Faces, Location};
use crate::search::CLIPPED_PX;
use crate::support::edges::{Edge, PerEdge};
use crate::system::SystemFonts;
use crate::text::Language;

/// An emoji is taken to be as tall as the tallest, and fills any font's line. So a small cut says little.
const EMOJI_EM: f64 = 0.25;

/// Some text, as one site shows it.
#[derive(Clone)]
struct Trial {
    probe: Rc<Probe>,
    phrase: Option<Arc<Phrase>>,
    meets: PerEdge<bool>,
}

/// The worst text of one kind, at one edge of a site and one font scale.
#[derive(Clone)]
pub(crate) struct Cut {
    pub edge: Edge,
    pub doubt: Option<Doubt>,
    pub lost: f64,
    /// What samples of its language lose under Roboto in the plain widget; 0 for a real string.
    pub under_roboto: f64,
    pub probe: Rc<Probe>,
    pub phrase: Option<Arc<Phrase>>,
    /// The configs in which text of this kind is cut, the worst first.
    pub configs: Vec<Config>,
    /// All that text.
    probes: Vec<Rc<Probe>>,
}

impl Cut {
    /// The pixels that the app answers for.
    pub fn blame(&self) -> f64 {
        self.lost - self.under_roboto
    }
}

type Devices = Rc<[OnDevice]>;
/// The address of some devices, and languages.
type Sampling = (usize, Vec<&'static Language>, Doubt);

/// Examines the sites of one font.
pub(crate) struct Examiner<'a> {
    shaper: Shaper<'a>,
    samples: Samples,
    /// Most sites look like some other, and most text that is set in code is the same samples.
    devices: RefCell<FxHashMap<String, Devices>>,
    sampled: RefCell<FxHashMap<Sampling, Vec<Cut>>>,
    /// The languages of text that neither the font nor the figures of Android's fonts have.
    pub unmeasured: RefCell<BTreeSet<&'static str>>,
}

impl<'a> Examiner<'a> {
    pub fn new(faces: &'a Faces<'a>, system: &'a SystemFonts, location: &'a Location) -> Self {
        Self {
            shaper: Shaper::new(faces, system, location),
            samples: Samples::default(),
            devices: RefCell::default(),
            sampled: RefCell::default(),
            unmeasured: RefCell::default(),
        }
    }

    pub fn font(&self) -> &Face {
        self.shaper.faces.font
    }

    fn devices(&self, site: &Site, widget: &Config, scale: f32, is_wrapped: bool) -> Devices {
        let key = format!("{widget} {:?} {} {scale} {is_wrapped}", site.look.keys, site.levels);
        self.devices
            .borrow_mut()
            .entry(key)
            .or_insert_with(|| devices::of(site, widget, scale, is_wrapped).into())
            .clone()
    }

    /// `widget` is the site's, with the app's target.
    pub fn examine(
        &self,
        site: &Site,
        widget: &Config,
        font_scales: &[f32],
    ) -> Result<Vec<Cut>, Skip> {
        let plain = self.devices(site, widget, 1.0, false);
        let first = plain.first().ok_or(Skip::NoText)?;
        if !first.config.can_clip() {
            return Ok(Vec::new());
        }
        let is_truncated = first.config.flag(Key::Truncated);
        let size_dp = first.typesetter.size_px() as f32 / first.config.number(Key::Density);
        let (mut kinds, mut stood_in, mut has_text) =
            (IndexMap::<_, Vec<Trial>>::new(), IndexSet::new(), false);
        for phrase in &site.phrases {
            for piece in pieces::of(phrase, size_dp, site.look.is_one_line) {
                let probe = self.shaper.probe(piece.text, phrase.language);
                let drawn = self.shaper.draw(&probe, &first.typesetter, first.device);
                has_text |= drawn.has_ink();
                if drawn.is_partial {
                    stood_in.extend(phrase.language);
                    self.unmeasured
                        .borrow_mut()
                        .extend(phrase.language.is_none().then_some("an unknown language"));
                }
                // Samples stand for a string that only the system draws.
                if drawn.is_partial && !drawn.has_ink() {
                    continue;
                }
                let doubt = (!piece.is_sure)
                    .then_some(Doubt::Wrapping)
                    .or(site.is_conditional.then_some(Doubt::Condition))
                    .or(is_truncated.then_some(Doubt::Truncation));
                let doubt = if drawn.is_guessed { Some(Doubt::StandIn) } else { doubt };
                kinds.entry((doubt, piece.is_wrapped)).or_default().push(Trial {
                    probe,
                    phrase: Some(phrase.clone()),
                    meets: piece.meets,
                });
            }
        }
        let sampled = [
            (Doubt::StandIn, Vec::from_iter(stood_in)),
            (Doubt::UnknownText, site.sampled.clone()),
        ];
        for &language in sampled.iter().flat_map(|it| &it.1) {
            let is_measured = !self.samples.of(&self.shaper, language).is_empty();
            has_text |= is_measured;
            self.unmeasured.borrow_mut().extend((!is_measured).then_some(language.name));
        }

        let mut cuts = Vec::new();
        for &scale in font_scales {
            for (&(doubt, is_wrapped), trials) in &kinds {
                let doubt = doubt.or((scale > 1.0).then_some(Doubt::FontScale));
                cuts.extend(self.worst(
                    trials,
                    &self.devices(site, widget, scale, is_wrapped),
                    doubt,
                ));
            }
            for (doubt, languages) in sampled.iter().filter(|it| !it.1.is_empty()) {
                cuts.extend(self.worst_sample(
                    languages,
                    &self.devices(site, widget, scale, false),
                    *doubt,
                ));
            }
        }
        // Each line was laid out alone, which says too little of several in a limited height.
        let has_lines =
            !site.look.is_one_line && site.phrases.iter().any(|it| it.is_outer != [true; 2]);
        let is_unsure = cuts.extract_if(.., |it| site.look.may_have_more_room[it.edge]).count() > 0;
        let is_unknown =
            cuts.is_empty() && (is_unsure || has_lines && first.config.limits_height());
        match (has_text, is_unknown) {
            (false, _) => Err(Skip::NoText),
            (_, true) => Err(Skip::UnknownHeight),
            _ => Ok(cuts),
        }
    }

    fn worst_sample(
        &self,
        languages: &[&'static Language],
        devices: &Devices,
        doubt: Doubt,
    ) -> Vec<Cut> {
        let search = || {
            let probes = languages
                .iter()
                .flat_map(|language| self.samples.of(&self.shaper, language).to_vec());
            // People type emoji in any language, and translations seldom have them.
            let emoji = (doubt == Doubt::UnknownText).then(|| self.shaper.probe("😀", None));
            let trials: Vec<Trial> = probes
                .chain(emoji)
                .map(|probe| Trial { probe, phrase: None, meets: PerEdge::from_fn(|_| true) })
                .collect();
            self.worst(&trials, devices, Some(doubt))
        };
        let key = (Rc::as_ptr(devices).addr(), languages.to_vec(), doubt);
        self.sampled.borrow_mut().entry(key).or_insert_with(search).clone()
    }

    fn worst(&self, trials: &[Trial], devices: &[OnDevice], doubt: Option<Doubt>) -> Vec<Cut> {
        let mut found: PerEdge<Vec<(&Trial, &OnDevice, f64, f64)>> = PerEdge::default();
        for trial in trials {
            let mut last: Option<(Rc<Drawn>, &Typesetter, PerEdge<f64>)> = None;
            for on in devices {
                let drawn = self.shaper.draw(&trial.probe, &on.typesetter, on.device);
                let known = last.filter(|it| *it.1 == on.typesetter && it.0.lays_out_like(&drawn));
                let lost = known.map_or_else(|| drawn.lost(&on.typesetter), |it| it.2);
                last = Some((drawn, &on.typesetter, lost));
                for edge in Edge::BOTH
                    .into_iter()
                    .filter(|&edge| trial.meets[edge] && lost[edge] >= CLIPPED_PX)
                {
                    let language = trial.probe.language.filter(|_| trial.phrase.is_none());
                    let under_roboto = language.map_or(0.0, |it| {
                        self.samples.lost_under_roboto(it, &on.plain.0, on.plain.1, edge)
                    });
                    let is_emoji = trial.phrase.is_none() && language.is_none();
                    let least =
                        if is_emoji { EMOJI_EM * on.typesetter.size_px() } else { CLIPPED_PX };
                    found[edge].extend((lost[edge] - under_roboto >= least).then_some((
                        trial,
                        on,
                        lost[edge],
                        under_roboto,
                    )));
                }
            }
        }
        let cut = |edge: Edge| {
            let all = &found[edge];
            let &(trial, on, lost, under_roboto) = all.iter().reduce(|worst, next| {
                if next.2 - next.3 > worst.2 - worst.3 { next } else { worst }
            })?;
            let others = devices.iter().filter(|&it| {
                !std::ptr::eq(it, on) && all.iter().any(|cut| std::ptr::eq(cut.1, it))
            });
            let mut probes: Vec<Rc<Probe>> = all.iter().map(|it| it.0.probe.clone()).collect();
            probes.dedup_by(|a, b| Rc::ptr_eq(a, b));
            let configs = [on].into_iter().chain(others).map(|it| it.config.clone()).collect();
            Some(Cut {
                edge,
                doubt,
                lost,
                under_roboto,
                probe: trial.probe.clone(),
                phrase: trial.phrase.clone(),
                configs,
                probes,
            })
        };
        Edge::BOTH.into_iter().filter_map(cut).collect()
    }

    /// How far the text of `cut` would pass the clip in another config; negative where it has room.
    pub fn excess(&self, cut: &Cut, config: &Config) -> PerEdge<f64> {
        let (typesetter, device) = (&Typesetter::of(config), Device::of(config));
        let drawn = cut.probes.iter().map(|probe| self.shaper.draw(probe, typesetter, device));
        let each = drawn.map(|drawn| drawn.excess(typesetter));
        each.fold(PerEdge::from_fn(|_| f64::NEG_INFINITY), |most, next| {
            PerEdge::from_fn(|edge| next[edge].max(most[edge]))
        })
    }

    /// The key without which less would be cut, if the app sets one.
    pub fn cause<'s>(&self, site: &'s Site, cut: &Cut) -> Option<&'s (Key, Anchor)> {
        let config = cut.configs.first()?;
        let matters = |&&(key, _): &&(Key, Anchor)| {
            let without = config.clone().with(key, config.default_for(key));
            let typesetter = Typesetter::of(&without);
            let lost =
                self.shaper.draw(&cut.probe, &typesetter, Device::of(&without)).lost(&typesetter)
                    [cut.edge];
            // Less padding at one edge can leave more room at the other, but is no cause.
            let pixels = |it: &Config| it.length(key).map(|length| it.pixels(length, 0.0));
            let is_generous = matches!(key, Key::PaddingTop | Key::PaddingBottom)
                && pixels(config) > pixels(&without);
            !is_generous && lost + CLIPPED_PX <= cut.lost
        };
        let heights_first = |it: &&(Key, Anchor)| !matches!(it.0, Key::Height | Key::MaxHeight);
        site.anchors.iter().filter(|it| it.0 != Key::Size).filter(matters).min_by_key(heights_first)
    }
}
