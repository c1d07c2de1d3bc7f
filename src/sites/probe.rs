//! One line of text in one font, shaped once for all the sites that show it.

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::android::{Device, Fonts, Layout, TextLine, Typesetter};
use crate::explain::Undrawn;
use crate::font::{Faces, FontStack, Location, Rendering, Shaped, VerticalMetrics, needs_glyph};
use crate::support::edges::{Edge, PerEdge};
use crate::system::{SystemFonts, line_under};
use crate::text::{Language, TextClass};

/// What one device draws.
pub(super) struct Drawn {
    first: VerticalMetrics,
    fallbacks: Vec<VerticalMetrics>,
    line: TextLine,
    /// Some of its ink is not known, so the rest is the least that it has.
    pub is_partial: bool,
    /// Some of its ink is another font's, or the tallest emoji's.
    pub is_guessed: bool,
}

impl Drawn {
    pub fn lost(&self, typesetter: &Typesetter) -> PerEdge<f64> {
        let layout = self.lay_out(typesetter);
        PerEdge::from_fn(|edge: Edge| layout.clipped(&[self.line], edge))
    }

    /// See [`Layout::excess`].
    pub fn excess(&self, typesetter: &Typesetter) -> PerEdge<f64> {
        let layout = self.lay_out(typesetter);
        PerEdge::from_fn(|edge: Edge| layout.excess(&[self.line], edge))
    }

    fn lay_out(&self, typesetter: &Typesetter) -> Layout {
        typesetter.lay_out(Fonts { first: &self.first, fallbacks: &self.fallbacks }, &[self.line])
    }

    pub fn has_ink(&self) -> bool {
        self.line.ink.is_some()
    }

    pub fn lays_out_like(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
            || (self.line, &self.first, &self.fallbacks)
                == (other.line, &other.first, &other.fallbacks)
    }
}

pub(crate) struct Probe {
    pub text: String,
    pub language: Option<&'static Language>,
    /// The font has every character, so that all devices draw it alike.
    is_whole: bool,
    drawn: RefCell<Vec<(Drawing, Rc<Drawn>)>>,
    shaped: RefCell<Vec<(Drawing, Rc<Shaped>)>>,
}

/// All that decides how a probe is drawn.
#[derive(Clone, Copy, PartialEq)]
struct Drawing {
    rendering: Rendering,
    is_varied: bool,
    device: Option<Device>,
}

type Wording = (String, Option<&'static Language>);

/// A font at one location, and the text that has been shaped in it.
pub(super) struct Shaper<'a> {
    pub faces: &'a Faces<'a>,
    pub system: &'a SystemFonts,
    pub location: &'a Location,
    stacks: RefCell<Vec<(Drawing, FontStack<'a>)>>,
    probes: RefCell<FxHashMap<Wording, Rc<Probe>>>,
}

fn cached<T: Clone>(
    cache: &RefCell<Vec<(Drawing, T)>>,
    key: Drawing,
    make: impl FnOnce() -> T,
) -> T {
    let known = cache.borrow().iter().rfind(|it| it.0 == key).map(|it| it.1.clone());
    known.unwrap_or_else(|| {
        let made = make();
        cache.borrow_mut().push((key, made.clone()));
        made
    })
}

impl<'a> Shaper<'a> {
    pub fn new(faces: &'a Faces<'a>, system: &'a SystemFonts, location: &'a Location) -> Self {
        Self { faces, system, location, stacks: RefCell::default(), probes: RefCell::default() }
    }

    pub fn lacks(&self, text: &str) -> bool {
        text.chars().any(|c| (needs_glyph(c) || c == ' ') && !self.faces.font.maps(c))
    }

    pub fn probe(&self, text: &str, language: Option<&'static Language>) -> Rc<Probe> {
        let new = || Probe {
            text: text.into(),
            language,
            is_whole: !self.lacks(text),
            drawn: RefCell::default(),
            shaped: RefCell::default(),
        };
        self.probes
            .borrow_mut()
            .entry((text.into(), language))
            .or_insert_with(|| new().into())
            .clone()
    }

    pub fn draw(&self, probe: &Probe, typesetter: &Typesetter, device: Device) -> Rc<Drawn> {
        let mut rendering = typesetter.rendering();
        // Outlines are the same at every size.
        if self.faces.iter().all(|face| face.metrics.strikes.is_empty())
            && (probe.is_whole || self.system.is_empty())
        {
            rendering.size = Rendering::LARGE.size;
        }
        let is_varied = typesetter.varies_fonts() && !self.location.is_default();
        let drawing = Drawing { rendering, is_varied, device: (!probe.is_whole).then_some(device) };
        cached(&probe.drawn, drawing, || Rc::new(self.drawn(probe, drawing, device)))
    }

    fn drawn(&self, probe: &Probe, drawing: Drawing, device: Device) -> Drawn {
        let (default, language) = (Location::default(), probe.language.map(Language::shaping));
        let location = if drawing.is_varied { self.location } else { &default };
        let (shaped, (first, mut fallbacks)) = if probe.is_whole || self.system.is_empty() {
            let (drawing, mut stacks) =
                (Drawing { device: None, ..drawing }, self.stacks.borrow_mut());
            let known =
                stacks.iter().position(|it| it.0 == drawing).map(|at| stacks.swap_remove(at).1);
            let mut stack =
                known.unwrap_or_else(|| FontStack::new(self.faces, location, drawing.rendering));
            let result = (
                cached(&probe.shaped, drawing, || stack.shape(&probe.text, language).into()),
                stack.metrics(),
            );
            stacks.push((drawing, stack));
            result
        } else {
            let faces = self.faces.with(self.system.faces_for(
                device,
                probe.language,
                self.faces,
                probe.text.chars(),
            ));
            let mut stack = FontStack::new(&faces, location, drawing.rendering)
                .with_real_bold_from(self.faces.len());
            (stack.shape(&probe.text, language).into(), stack.metrics())
        };
        let (mut line, mut undrawn) = (
            line_under(probe.language, &shaped.ink, TextClass::of(&probe.text)),
            Undrawn::default(),
        );
        undrawn.fill_in((&mut line, &shaped), &mut fallbacks, device, probe.language);
        let is_partial = undrawn.left_out.iter().any(|c| c.is_alphabetic());
        Drawn {
            first,
            fallbacks,
            line,
            is_partial,
            is_guessed: undrawn.has_emoji || undrawn.uses_stand_in && undrawn.uses_figures,
        }
    }
}
