//! The smallest change to an app that clears a finding.

use super::change::Advice;
use super::knob::Knob;
use super::least::least;
use super::screen::{Screen, Test, Trial, advice};
use crate::android::config::{Clips, Value};
use crate::android::{Config, Fonts, Key, Row, Sides, Stack, TextLine, Typesetter};
use crate::facts::{off_center, offset_in};
use crate::search::{CLIPPED_PX, Collisions, Inspection};
use crate::support::edges::{Edge, Side};

/// The most pixels that some text loses at an edge.
pub(crate) type Lost<'a> = &'a dyn Fn(&Config, &Typesetter, Edge) -> f64;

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

/// The least height and the largest text size, if it is a height that squeezes the text.
fn resized(screen: &Screen, lost: Lost, edge: Edge, test: Test) -> Vec<Advice> {
    let Row { config, typesetter, .. } = screen.worst;
    let squeezes = |&key: &Key| {
        let free = Trial::new(config, &[(key, Value::Word("none"))]);
        lost(&free.config, &free.typesetter, edge) < lost(config, typesetter, edge)
    };
    let key = [Key::Height, Key::MaxHeight].into_iter().find(|&key| config.length(key).is_some());
    let knobs = key.filter(squeezes).map(|key| [Knob::Height(key), Knob::Smaller(config.size())]);
    knobs.into_iter().flatten().filter_map(|knob| screen.turn(knob, test)).collect()
}

pub(crate) fn room(lost: Lost, rows: &[&Row], edge: Edge) -> Vec<Advice> {
    let is_whole = |trial: &Trial, edge| lost(&trial.config, &trial.typesetter, edge) < CLIPPED_PX;
    let harms = |row: &Row, trial: &Trial| {
        let now = lost(&trial.config, &trial.typesetter, edge.opposite());
        now >= CLIPPED_PX && now > lost(&row.config, &row.typesetter, edge.opposite())
    };
    let test = Test { cures: &|trial| is_whole(trial, edge), harms: &harms };
    let fits = |trial: &Trial| Edge::BOTH.iter().all(|&edge| is_whole(trial, edge));
    let turned = |screen: &Screen| {
        let mut knobs = knobs_for_room(&screen.worst.config, edge).into_iter();
        match screen.worst.config.widget.stack {
            Stack::Flutter => flutter_height(screen, &fits)
                .or_else(|| screen.turn(knobs.next()?, Test::only(&fits))),
            _ => knobs.find_map(|knob| screen.turn(knob, test)),
        }
    };
    let all = |screen: &Screen| {
        let resized = Some(resized(screen, lost, edge, test)).filter(|it| !it.is_empty());
        [screen.switches(test), resized.unwrap_or_else(|| turned(screen).into_iter().collect())]
            .concat()
    };
    Screen::all(rows).iter().flat_map(all).collect()
}

pub(super) fn side_room(inspection: &Inspection, rows: &[&Row], side: Side) -> Vec<Advice> {
    let cures = |Trial { config, typesetter }: &Trial| {
        let sides = Sides::of(config, typesetter);
        let overhangs = inspection.overhangs(&sides);
        overhangs.iter().all(|it| !it.is_shown_by(typesetter) || it.lost(&sides)[side] < CLIPPED_PX)
    };
    let all = |screen: &Screen| {
        let pads = Key::PaddingHorizontal.applies_to(screen.worst.config.widget.stack);
        let padding = pads.then(|| screen.turn(Knob::SidePadding, Test::only(&cures))).flatten();
        screen.switches(Test::only(&cures)).into_iter().chain(padding)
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
