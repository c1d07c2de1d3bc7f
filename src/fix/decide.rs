//! Plans each family, and holds the plan to the user's price.

use std::collections::BTreeMap;

use rayon::prelude::*;

use crate::plan::{Decision, Price, Terms, solve};
use crate::scan::{Report, wishes};
use crate::support::words::percent;

pub(super) struct Planned {
    pub decision: Decision,
    /// For the first style of a family whose lines grow: by how much, and for whom.
    pub price: Option<String>,
    pub refusal: Option<String>,
}

/// By path and face.
pub(super) type Plans<'a> = BTreeMap<(&'a str, u32), Planned>;

pub(super) fn decide<'a>(report: &'a Report, terms: Terms) -> Plans<'a> {
    let families = wishes(report).into_par_iter().flat_map_iter(|(fonts, wishes)| {
        let decisions = solve(&wishes, terms.goals);
        let price = Price::of(&wishes, &decisions, terms.goals);
        let limit = terms.max_line_growth.filter(|&most| price.line_growth > most);
        let refusal = limit.map(|most| {
            format!(
                "its family's plan is over --max-line-growth {}: {}",
                percent(most),
                price.in_words()
            )
        });
        let mut price = (price.line_growth > 0.0).then(|| price.in_words());
        fonts.into_iter().zip(decisions).map(move |(font, decision)| {
            let price = price.take_if(|_| decision.metrics != font.metrics);
            ((&*font.path, font.face), Planned { decision, price, refusal: refusal.clone() })
        })
    });
    families.collect()
}
