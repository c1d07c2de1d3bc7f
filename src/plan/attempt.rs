//! Meets all goals at once, whatever that costs.

use std::rc::Rc;

use super::conventions::Balance;
use super::goals::{Goal, Goals};
use super::style::{Decision, Style, Wish};
use super::{center, fit, spacing, trim, win};
use crate::text::Language;

/// The text for which the line may grow. The `head` box is widened for all of it regardless.
#[derive(Clone, Copy)]
pub(super) enum LineFor<'a> {
    AllBut(&'a [&'static Language]),
    Nothing,
}

impl LineFor<'_> {
    pub const ALL: Self = Self::AllBut(&[]);
}

/// What an attempt goes on from.
pub(super) struct Start {
    /// One for each style.
    pub decisions: Vec<Decision>,
    pub balance: Balance,
    pub max_line_growth: Option<f64>,
}

impl Start {
    pub fn unchanged(wishes: &[Wish]) -> Self {
        Self {
            decisions: wishes.iter().map(Decision::unchanged).collect(),
            balance: Balance::Kept,
            max_line_growth: None,
        }
    }
}

pub(super) fn attempt(
    wishes: &[Wish],
    start: &Start,
    goals: Goals,
    line_for: LineFor,
) -> Vec<Decision> {
    let is_movable = |wish: &Wish| !wish.metrics.has_strike_lines();
    let must_fit =
        goals.has(Goal::Fit) && wishes.iter().any(|wish| wish.wants.room && is_movable(wish));
    let mut decisions = start.decisions.clone();
    if !must_fit && goals.only_fit() {
        return decisions;
    }
    let (mut styles, mut movable) = (Vec::new(), Vec::new());
    for (wish, decision) in wishes.iter().zip(&mut decisions) {
        let is_bitmap = !wish.metrics.strikes.is_empty();
        let wants_spacing = goals.has(Goal::Spacing) && !wish.wants.spacing_in.is_empty();
        let wants_box = goals.has(Goal::Center) || goals.has(Goal::Trim);
        if is_bitmap && wants_box || !is_movable(wish) && wants_spacing {
            let why = "a bitmap font takes its box from its strikes, which are not changed";
            decision.unmet.push(why.into());
        } else if is_movable(wish) {
            let cured = match line_for {
                LineFor::AllBut(left_out) if must_fit => wish.text(left_out),
                _ => Default::default(),
            };
            styles.push(Style {
                wish,
                metrics: decision.metrics.clone(),
                defaults: wish.defaults(),
                must_fit,
                balance: start.balance,
                text: Rc::new(wish.text(&[])),
                cured: Rc::new(cured),
            });
            movable.push(decision);
        }
    }
    let unmet = if styles.is_empty() { Vec::new() } else { meet(&mut styles, goals) };
    win::follow(&mut styles, start.max_line_growth);
    for (style, decision) in styles.into_iter().zip(movable) {
        (decision.metrics, decision.unmet) = (style.metrics, unmet.clone());
    }
    decisions
}

/// Returns why goals were not met.
fn meet(styles: &mut Vec<Style>, goals: Goals) -> Vec<String> {
    let (colliding, fixed) =
        if goals.has(Goal::Spacing) { spacing::colliding(styles) } else { (Vec::new(), None) };
    let mut unmet: Vec<String> = fixed.iter().map(|why| format!("spacing: {why}")).collect();
    let must_fit = styles.iter().any(|style| style.must_fit);
    if must_fit {
        fit::widen_heads(styles);
        fit::raise_line(styles);
    }
    let centering = goals.has(Goal::Center).then(|| center::center(styles, goals, &colliding));
    if centering != Some(Ok(())) {
        unmet.extend(centering.and_then(Result::err).map(|why| format!("center: {why}")));
        if !colliding.is_empty() {
            let failure = spacing::part(styles, &colliding).err();
            unmet.extend(failure.map(|why| format!("spacing: {why}")));
        }
        if must_fit || !colliding.is_empty() {
            fit::settle(styles);
        }
        if goals.has(Goal::Trim) {
            trim::trim(styles);
        }
    }
    unmet
}
