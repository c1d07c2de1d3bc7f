//! Facts about a sample that reaches far beyond the font's others.

use super::fact::{Context, Fact, Needs, section};
use super::text::in_units;
use crate::search::{Stray, is_far_beyond};

fn stray<'a>(context: &Context<'a, '_>) -> Option<&'a Stray> {
    context.inspection?.stray(context.edge?)
}

fn reach_em(context: &Context) -> Option<f64> {
    Some(stray(context)?.extreme.reach(context.edge?))
}

fn usual_em(context: &Context) -> Option<f64> {
    stray(context)?.elsewhere_em.or(context.inspection?.stray_in_siblings[context.edge?])
}

pub(super) fn outlier(facts: &mut Vec<Fact>) {
    section(facts, "outlier.", Needs::FONT | Needs::EDGE)
        .number(
            "gap_em",
            "How far a built-in sample that passes the line or the `head` box reaches beyond the others, apart from two that stray with it or all that share a mark with it; 0 under 0.1 em",
            |context| Some(reach_em(context)? - stray(context)?.next_em),
        )
        .number(
            "family_gap_em",
            "How much further it reaches than its median in the family's other styles, or at a variable font's other locations; 0 under 0.1 em or a fifth of that",
            |context| {
                let (reach, usual) = (reach_em(context)?, usual_em(context)?);
                is_far_beyond(reach, usual).then_some(reach - usual)
            },
        )
        .flag("has_mark", "Its text has a mark, apart or in a composed letter", |context| {
            Some(stray(context)?.has_mark())
        })
        .number("reach_units", "Where its ink ends, in font units", |context| {
            in_units(context, reach_em(context)?)
        })
        .number("next_units", "Where that of the other samples ends", |context| {
            in_units(context, stray(context)?.next_em)
        })
        .number("usual_units", "Where its own ends in the other styles", |context| {
            in_units(context, usual_em(context)?)
        });
}
