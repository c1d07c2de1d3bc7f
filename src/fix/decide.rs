//! Plans each family, and says what the plan costs.

use std::collections::BTreeMap;

use rayon::prelude::*;

use crate::plan::{
    Decision, DeeperCut, Plan, Price, REGRESSION, Terms, Wish, left_out, left_out_in_words,
};
use crate::scan::{Report, Styles};

pub(super) struct Planned {
    pub decision: Decision,
    /// Sentences on what its family's plan costs.
    pub costs: Vec<String>,
}

/// By path and face.
pub(super) type Plans<'a> = BTreeMap<(&'a str, u32), Planned>;

pub(super) fn decide<'a>(report: &'a Report, terms: Terms) -> Plans<'a> {
    let families = Styles::of(report).into_par_iter().flat_map_iter(|mut styles| {
        let mut plan = styles.plan(report, terms);
        let costs = costs(&styles.wishes, &plan, terms);
        let parted = styles.folder.map(|folder| {
            format!("its other styles were not named, and keep their line: fix all of {folder}")
        });
        plan.decisions.iter_mut().for_each(|decision| decision.notices.extend(parted.clone()));
        styles.fonts.into_iter().zip(plan.decisions).map(move |(font, decision)| {
            ((&*font.path, font.face), Planned { decision, costs: costs.clone() })
        })
    });
    families.collect()
}

fn costs(wishes: &[Wish], plan: &Plan, terms: Terms) -> Vec<String> {
    let price = Price::of(wishes, plan, terms.goals);
    let mut costs = Vec::new();
    if price.line_growth > 0.0 {
        costs.push(format!("In this family, {}", price.in_words()));
        costs.push(REGRESSION.into());
    }
    costs.extend(DeeperCut::of(wishes, &plan.decisions).map(|cut| cut.in_words()));
    costs.extend(left_out_in_words(&left_out(wishes)).filter(|_| terms.goals.may_move_text()));
    costs
}
