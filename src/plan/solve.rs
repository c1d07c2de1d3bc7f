//! Finds the plan that does the most within what the user will pay in line height.

use super::agreement;
use super::attempt::{LineFor, Start, attempt};
use super::conventions::{Balance, TALLEST_LINE_EM, loses_balance};
use super::goals::{Goal, Goals, Terms};
use super::price::{Plan, by_demand, line_growth, line_height_em};
use super::shortfall::{Shortfall, is_cut};
use super::style::{Decision, Wish};
use crate::advice::least;
use crate::support::words::percent;
use crate::text::Language;

pub(crate) fn solve(wishes: &[Wish], terms: Terms) -> Plan {
    let mut start = Start {
        decisions: agreement::decide(wishes, terms),
        balance: Balance::Kept,
        max_line_growth: terms.max_line_growth,
    };
    let whole = attempt(wishes, &start, terms.goals, LineFor::ALL);
    if is_affordable(wishes, &whole, terms) {
        return Plan { decisions: whole, shortfall: None };
    }
    if terms.max_line_growth.is_some() {
        start.balance = Balance::Free;
    }
    let fitting = Goals(if terms.goals.has(Goal::Fit) { &[Goal::Fit] } else { &[] });
    let demanding = by_demand(wishes);
    let without = |count: i32| LineFor::AllBut(demanding.split_at(count as usize).0);
    let is_enough =
        |count| is_affordable(wishes, &attempt(wishes, &start, fitting, without(count)), terms);
    let line_for = match least(0, demanding.len() as i32, is_enough) {
        Some(0) => LineFor::ALL,
        Some(count) if cures_some(wishes, demanding.split_at(count as usize).0) => without(count),
        _ => LineFor::Nothing,
    };

    let mut decisions = affordable_goals(wishes, &start, terms, line_for);
    let shortfall = (!matches!(line_for, LineFor::AllBut([]))).then(|| {
        Shortfall::new(wishes, &decisions, &attempt(wishes, &start, fitting, LineFor::ALL), terms)
    });
    for (wish, decision) in wishes.iter().zip(&mut decisions) {
        // The user chose no limit, so what is left fails the run only if a lint would.
        match (&shortfall, terms.max_line_growth) {
            (Some(left), Some(_)) => decision.unmet.push(format!("fit: {}", left.in_words())),
            (Some(left), None) => decision.notices.push(left.in_words()),
            (None, _) => {}
        }
        if start.balance == Balance::Free && loses_balance(wish, &decision.metrics) {
            let notice = "within --max-line-growth, capitals end up far from the middle of the \
                line, which Fontbakery warns of";
            decision.notices.push(notice.into());
        }
    }
    Plan { decisions, shortfall }
}

/// What the `head` box alone can do: no line changes, and no table is made to agree.
pub(crate) fn solve_without_reflow(wishes: &[Wish]) -> Vec<Decision> {
    let start = Start { max_line_growth: Some(0.0), ..Start::unchanged(wishes) };
    attempt(wishes, &start, Goals::FIT, LineFor::Nothing)
}

/// Whether a line for all but the languages that are `left_out` ends a cut that the `head` box does
/// not. If not, it would reflow text for nothing.
fn cures_some(wishes: &[Wish], left_out: &[&'static Language]) -> bool {
    wishes.iter().zip(solve_without_reflow(wishes)).any(|(wish, boxed)| {
        let text = wish.text(left_out);
        wish.checklist.matrix.defaults().any(|row| is_cut(&text, &boxed.metrics, &row.typesetter))
    })
}

fn is_affordable(wishes: &[Wish], decisions: &[Decision], terms: Terms) -> bool {
    let stays_under = |(wish, decision): (&Wish, &Decision)| {
        line_height_em(&decision.metrics)
            <= line_height_em(wish.metrics).max(TALLEST_LINE_EM) + 1e-6
    };
    match terms.max_line_growth {
        Some(most) => line_growth(wishes, decisions) <= most,
        None => wishes.iter().zip(decisions).all(stays_under),
    }
}

/// Gives up spacing, and then centring, for as long as the line is too tall.
fn affordable_goals(
    wishes: &[Wish],
    start: &Start,
    terms: Terms,
    line_for: LineFor,
) -> Vec<Decision> {
    let (mut goals, mut unmet) = (terms.goals.0.to_vec(), Vec::new());
    let mut decisions = attempt(wishes, start, Goals(&goals), line_for);
    for (goal, name) in [(Goal::Spacing, "spacing"), (Goal::Center, "center")] {
        if goals.contains(&goal) && !is_affordable(wishes, &decisions, terms) {
            let (growth, limit) =
                (percent(line_growth(wishes, &decisions)), terms.limit_in_words());
            unmet.push(format!("{name}: lines would grow by {growth}, which is {limit}"));
            goals.retain(|&kept| kept != goal);
            decisions = attempt(wishes, start, Goals(&goals), line_for);
        }
    }
    if goals.is_empty() && !unmet.is_empty() {
        // Nothing is gained, so nothing may move.
        decisions = agreement::decide(wishes, Terms::of(Goals(&[])));
        for decision in &mut decisions {
            (decision.has_unsafe_fixes, decision.notices) = (false, Vec::new());
        }
    }
    decisions.iter_mut().for_each(|decision| decision.unmet.extend(unmet.iter().cloned()));
    decisions
}
