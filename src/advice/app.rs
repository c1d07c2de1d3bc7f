//! The smallest change to an app that clears a finding.

use super::change::Advice;
use super::knob::Knob;
use super::least::least;
use super::screen::{Screen, Test, Trial, advice};
use crate::android::config::{Clips, Value};
use crate::android::{Config, Fonts, Key, Row, Sides, Stack, TextLine, Typesetter};
use crate::facts::{off_center, offset_in};
use crate::font::Face;
use crate::search::{CLIPPED_PX, Collisions, Inspection};
use crate::support::edges::{Edge, Side};

/// Hinting moves an outline to the pixel grid, and can push a mark a pixel further out.
const HINTING_PX: f64 = 1.0;
/// What is left of exact arithmetic in floats.
const NOISE_PX: f64 = 0.001;

/// The most pixels by which some text passes the clip at an edge; negative where it has room.
pub(crate) type Excess<'a> = &'a dyn Fn(&Config, &Typesetter, Edge) -> f64;

/// A Flutter `height` replaces the theme's and keeps its leading, which is even in Material 3.
/// So it must clear both edges, and it names its leading unless it holds with the theme's too.
fn flutter_height(screen: &Screen, fits: &dyn Fn(&Trial) -> bool) -> Option<Advice> {
    let config = &screen.worst.config;
    let step = screen.tune(Knob::FlutterHeight(None), Test::only(fits))?;
    let holds =
        fits(&Trial::new(config, &Knob::FlutterHeight(Some("center")).settings(step, config)));
    let leading = (!holds).then(|| config.word(Key::LineHeightAlignment));
    Some(advice(config, Knob::FlutterHeight(leading).settings(step, config)))
}

/// The knobs that can make room at `edge`, the best first. Extra line spacing is none: it never
/// reaches the outer edges.
fn knobs_for_room(config: &Config, edge: Edge) -> Vec<Knob> {
    let padding_is_room = config.widget.clips == Clips::ToContainer && !config.flag(Key::Truncated);
    match config.widget.stack {
        Stack::Views => vec![Knob::Padding(edge)],
        Stack::Compose | Stack::Article if padding_is_room => vec![Knob::Padding(edge)],
        Stack::Compose => vec![Knob::LineHeight],
        // With no descent, say, a proportional height never reaches the other edge.
        Stack::Flutter => vec![Knob::FlutterHeight(Some("center"))],
        Stack::ReactNative if config.length(Key::LineHeight).is_some() => {
            vec![Knob::LineHeight, Knob::Padding(edge)]
        }
        Stack::ReactNative => vec![Knob::Padding(edge), Knob::LineHeight],
        Stack::Article => Vec::new(),
    }
}

/// The least height and the largest text size, if it is a height that squeezes the text. Each passes the
/// first of `tests` that it can.
fn resize(screen: &Screen, excess: Excess, edge: Edge, tests: &[Test]) -> Vec<Advice> {
    let Row { config, typesetter, .. } = screen.worst;
    let squeezes = |&key: &Key| {
        let free = Trial::new(config, &[(key, Value::Word("none"))]);
        excess(&free.config, &free.typesetter, edge).max(0.0) < excess(config, typesetter, edge)
    };
    let key = [Key::Height, Key::MaxHeight].into_iter().find(|&key| config.length(key).is_some());
    let knobs = key.filter(squeezes).map(|key| [Knob::Height(key), Knob::Smaller(config.size())]);
    knobs
        .into_iter()
        .flatten()
        .filter_map(|knob| tests.iter().find_map(|&test| screen.turn(knob, test)))
        .collect()
}

/// A number leaves room for hinting. A switch has no number to raise, and must hold the outlines:
/// with that room too if hinting moves `font`, unless there is no number to offer in its place.
pub(crate) fn room(font: &Face, excess: Excess, rows: &[&Row], edge: Edge) -> Vec<Advice> {
    let spare = |trial: &Trial, edge| NOISE_PX - excess(&trial.config, &trial.typesetter, edge);
    let harms = |row: &Row, trial: &Trial| {
        let before = excess(&row.config, &row.typesetter, edge.opposite());
        -spare(trial, edge.opposite()) > before.max(0.0)
    };
    let for_switch = Test { cures: &|trial| spare(trial, edge) >= 0.0, harms: &harms };
    let for_number = Test { cures: &|trial| spare(trial, edge) >= HINTING_PX, harms: &harms };
    let as_in_own_box = Test { cures: &|trial| spare(trial, edge) > -CLIPPED_PX, harms: &harms };
    let fits = |trial: &Trial| Edge::BOTH.iter().all(|&edge| spare(trial, edge) >= HINTING_PX);
    let turned = |screen: &Screen| {
        let mut knobs = knobs_for_room(&screen.worst.config, edge).into_iter();
        match screen.worst.config.widget.stack {
            Stack::Flutter => flutter_height(screen, &fits)
                .or_else(|| screen.turn(knobs.next()?, Test::only(&fits))),
            _ => knobs.find_map(|knob| screen.turn(knob, for_number)),
        }
    };
    let is_moved_by_hinting = font.is_moved_by_hinting();
    let all = |screen: &Screen| {
        // No height makes more room than the text's own box has, so that may be all there is.
        let resized = resize(screen, excess, edge, &[for_number, for_switch, as_in_own_box]);
        let numbers: Vec<Advice> =
            if resized.is_empty() { turned(screen).into_iter().collect() } else { resized };
        let needs_spare = is_moved_by_hinting && !numbers.is_empty();
        [screen.switches(if needs_spare { for_number } else { for_switch }), numbers].concat()
    };
    Screen::all(rows).iter().flat_map(all).collect()
}

pub(super) fn side_room(inspection: &Inspection, rows: &[&Row], side: Side) -> Vec<Advice> {
    let has_spare = |Trial { config, typesetter }: &Trial, spare: f64| {
        let sides = Sides::of(config, typesetter);
        let overhangs = inspection.overhangs(&sides);
        let mut shown = overhangs.iter().filter(|overhang| overhang.is_shown_by(typesetter));
        shown.all(|overhang| overhang.excess(&sides)[side] <= NOISE_PX - spare)
    };
    let all = |screen: &Screen| {
        let pads = Key::PaddingHorizontal.applies_to(screen.worst.config.widget.stack);
        let padded =
            || screen.turn(Knob::SidePadding, Test::only(&|trial| has_spare(trial, HINTING_PX)));
        let switches = screen.switches(Test::only(&|trial| has_spare(trial, 0.0)));
        switches.into_iter().chain(pads.then(padded).flatten())
    };
    Screen::all(rows).iter().flat_map(all).collect()
}

pub(super) fn spacing(collisions: &Collisions, rows: &[&Row]) -> Vec<Advice> {
    let clears = |trial: &Trial| collisions.are_clear(&trial.typesetter, None);
    let advise = |screen: &Screen| {
        let config = &screen.worst.config;
        let knob = match config.widget.stack {
            Stack::Views if config.length(Key::LineHeight).is_none() => Knob::Multiplier,
            Stack::Views | Stack::Compose | Stack::ReactNative => Knob::LineHeight,
            Stack::Flutter => return flutter_height(screen, &clears),
            Stack::Article => return None,
        };
        screen.turn(knob, Test::only(&clears))
    };
    Screen::all(rows).iter().filter_map(advise).collect()
}

/// The padding that brings `H` nearest to the middle of a default TextView.
pub(super) fn centering(inspection: &Inspection, rows: &[&Row]) -> Option<Advice> {
    let font = &inspection.face.metrics;
    let (config, offset) = match rows.iter().find(|row| row.config.widget.name == "textview") {
        Some(row) => (&row.config, offset_in(inspection, row, font)?),
        // A rule of font scope names no config.
        None if rows.is_empty() => {
            (&inspection.checklist.text_view, off_center(font, inspection.letters()?.ink))
        }
        None => return None,
    };
    let capital = inspection.letters()?.ink.in_em(font.upem);
    let knob = Knob::Padding(if offset > 0.0 { Edge::Top } else { Edge::Bottom });
    let line = [TextLine { fonts: 1, ink: Some(capital), ..TextLine::default() }];
    let offset = |step: i32| {
        let typesetter = Trial::new(config, &knob.settings(step, config)).typesetter;
        let layout = typesetter.lay_out(Fonts::alone(&inspection.face.metrics), &line);
        let ink = capital.on_screen(layout.baseline(Edge::Top), layout.size_px);
        (ink.top + ink.bottom - layout.view.top - layout.view.bottom).abs()
    };
    let best = least(1, 1000, |step| offset(step + 1) >= offset(step))?;
    (offset(best) < offset(0)).then(|| advice(config, knob.settings(best, config)))
}
