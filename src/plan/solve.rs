//! Meets all goals at once.

use super::goals::{Goal, Goals, Terms};
use super::style::{Decision, Style, Wish};
use super::{agreement, center, fit, spacing, trim};

/// One decision for each of a family's styles.
pub(crate) fn solve(wishes: &[Wish], goals: Goals) -> Vec<Decision> {
    let mut decisions = agreement::decide(wishes, Terms::of(goals));
    if !goals.may_move_text() {
        return decisions;
    }
    let is_movable = |wish: &Wish| !wish.metrics.has_strike_lines();
    let must_fit = goals.has(Goal::Fit) && wishes.iter().any(|it| it.wants.room && is_movable(it));
    let (mut styles, mut movable) = (Vec::new(), Vec::new());
    for (wish, decision) in wishes.iter().zip(&mut decisions) {
        let is_bitmap = !wish.metrics.strikes.is_empty();
        let wants_spacing = goals.has(Goal::Spacing) && !wish.wants.spacing_in.is_empty();
        let wants_box = goals.has(Goal::Center) || goals.has(Goal::Trim);
        if is_bitmap && wants_box || !is_movable(wish) && wants_spacing {
            decision
                .unmet
                .push("a bitmap font takes its box from its strikes, which are not changed".into());
        } else if is_movable(wish) {
            let defaults = wish.checklist.matrix.typesetters_of(|row| row.is_default);
            styles.push(Style {
                wish,
                metrics: decision.metrics.clone(),
                defaults,
                must_fit,
                last_needs: Default::default(),
            });
            movable.push(decision);
        }
    }
    let unmet = if styles.is_empty() { Vec::new() } else { meet(&mut styles, goals) };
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
    if goals.has(Goal::Center) {
        match center::center(styles, goals, &colliding) {
            Ok(()) => return unmet,
            Err(why) => unmet.push(format!("center: {why}")),
        }
    }
    if !colliding.is_empty() {
        unmet.extend(spacing::part(styles, &colliding).err().map(|why| format!("spacing: {why}")));
    }
    if styles.iter().any(|style| style.must_fit) || !colliding.is_empty() {
        fit::widen_heads_to_ink(styles);
        fit::settle(styles);
    }
    if goals.has(Goal::Trim) {
        trim::trim(styles);
    }
    unmet
}
