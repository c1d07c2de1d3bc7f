//! Makes `hhea` and the typo metrics agree, and sets USE_TYPO_METRICS. That moves nothing on Android
//! from API 23, so it is a safe fix wherever it moves nothing on Windows and macOS either.

use super::conventions::broken_by;
use super::desktop::{desktop_moves, moves_in_words};
use super::goals::Terms;
use super::style::{Decision, Wish};
use crate::android::{Era, chosen_metrics, current_metrics};
use crate::font::{MvarDeltas, VerticalMetrics};

/// The first OS/2 version in which bit 7 has a meaning.
const USE_TYPO_METRICS_VERSION: u16 = 4;

/// Each does what those before it do.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Stage {
    Nothing,
    CopyMetrics,
    SetBit,
}

/// Why a style stops short of the stage that it wants.
#[derive(Clone)]
enum Obstacle {
    /// Leaves the style at a stage for good.
    Harm(String),
    /// The terms do not allow text to move so.
    Moves(String),
}

/// One decision for each style. Those that have the same tables go equally far, so that they still do.
pub(super) fn decide(wishes: &[Wish], terms: Terms) -> Vec<Decision> {
    let furthest: Vec<_> = wishes.iter().map(|wish| furthest_stage(wish, terms)).collect();
    let tables = |wish: &Wish| (wish.metrics.hhea, wish.metrics.os2.map(|os2| os2.typo));
    let decide = |(wish, own): (&Wish, &(Stage, Option<Obstacle>))| {
        let alike = wishes.iter().zip(&furthest).filter(|(other, _)| tables(other) == tables(wish));
        let stopped =
            alike.map(|(_, furthest)| furthest).filter(|(_, obstacle)| obstacle.is_some());
        let earlier = stopped.filter(|(stage, _)| *stage < own.0).min_by_key(|(stage, _)| *stage);
        let (stage, obstacle) = earlier.unwrap_or(own);
        let moves = matches!(obstacle, Some(Obstacle::Moves(_)));
        Decision {
            metrics: at_stage(wish.metrics, *stage),
            has_unsafe_fixes: (wish.wants.room || moves) && !terms.goals.may_move_text(),
            notices: obstacle.iter().map(|obstacle| obstacle.in_words(terms)).collect(),
            unmet: Vec::new(),
        }
    };
    wishes.iter().zip(&furthest).map(decide).collect()
}

impl Obstacle {
    fn in_words(&self, terms: Terms) -> String {
        match self {
            Self::Harm(why) => why.clone(),
            Self::Moves(what) if terms.goals.may_move_text() => {
                format!("{what}, which is over --max-line-growth")
            }
            Self::Moves(what) => format!("{what}, so that takes --unsafe-fixes"),
        }
    }
}

fn furthest_stage(wish: &Wish, terms: Terms) -> (Stage, Option<Obstacle>) {
    let wanted = match (wish.wants.use_typo_metrics, wish.wants.agreed_metrics) {
        _ if wish.portrait.has_em_box => return (Stage::Nothing, None),
        (true, _) => Stage::SetBit,
        (false, true) => Stage::CopyMetrics,
        (false, false) => return (Stage::Nothing, None),
    };
    if let Some(why) = why_left_alone(wish, wanted) {
        return (Stage::Nothing, Some(Obstacle::Harm(why)));
    }
    let Some(obstacle) = obstacle_to(wish, wanted, terms) else { return (wanted, None) };
    let can_copy = wanted == Stage::SetBit
        && wish.wants.agreed_metrics
        && obstacle_to(wish, Stage::CopyMetrics, terms).is_none();
    (if can_copy { Stage::CopyMetrics } else { Stage::Nothing }, Some(obstacle))
}

fn why_left_alone(wish: &Wish, wanted: Stage) -> Option<String> {
    let (_, line) = current_metrics(wish.metrics);
    let has_tables = wish.metrics.hhea.is_some() && wish.metrics.os2.is_some();
    if let Some(changed) = &wish.portrait.changed_by_os2_version_4
        && wanted == Stage::SetBit
    {
        Some(format!(
            "its tables were not made to agree: USE_TYPO_METRICS needs OS/2 version 4, which \
             would change the meaning of {changed}. `--ignore use-typo-metrics-unset` does the rest"
        ))
    } else if !has_tables || line.ascender <= 0 || line.descender > 0 {
        Some("the metrics in use are invalid, so they were not copied to the other table".into())
    } else {
        let harm = broken_by(wish, &at_stage(wish.metrics, wanted))?;
        Some(format!("its tables were not made to agree, as that would {harm}"))
    }
}

fn obstacle_to(wish: &Wish, stage: Stage, terms: Terms) -> Option<Obstacle> {
    let (old, new) = (wish.metrics, at_stage(wish.metrics, stage));
    let is_unsafe = terms.goals.may_move_text();
    if !is_unsafe && wish.portrait.has_mvar && moves_variable_instances(old, &new) {
        let what = "making the typo metrics agree would move its instances on API 26-29";
        return Some(Obstacle::Moves(what.into()));
    }
    let mut moves = desktop_moves([(old, &new)]);
    if is_unsafe {
        let most = terms.max_line_growth?;
        moves.retain(|moved| most == 0.0 || moved.line_growth.abs() > most);
    }
    let change = match stage {
        Stage::SetBit => "with USE_TYPO_METRICS",
        _ => "with the typo metrics in hhea",
    };
    moves_in_words(&moves).map(|moves| Obstacle::Moves(format!("{change}, {moves}")))
}

fn at_stage(font: &VerticalMetrics, stage: Stage) -> VerticalMetrics {
    let (_, line) = current_metrics(font);
    let mut font = font.clone();
    if let Some((hhea, os2)) = font.hhea.as_mut().zip(font.os2.as_mut()) {
        if stage >= Stage::CopyMetrics {
            (*hhea, os2.typo) = (line, line);
        }
        if stage >= Stage::SetBit {
            (os2.use_typo_metrics, os2.version) = (true, os2.version.max(USE_TYPO_METRICS_VERSION));
        }
    }
    font
}

/// API 26 to 29 lay out a font with MVAR by its typo metrics away from the default location, even
/// when they are otherwise unused. Changing them there is no safe fix.
fn moves_variable_instances(old: &VerticalMetrics, new: &VerticalMetrics) -> bool {
    let varied = |font: &VerticalMetrics| {
        let font = VerticalMetrics { mvar: Some(MvarDeltas::default()), ..font.clone() };
        let (_, line) = chosen_metrics(&font, Era::Api28);
        line
    };
    varied(old) != varied(new)
}
