//! The devices and locales for which an app's resources differ.

use std::collections::{BTreeMap, BTreeSet};

use super::qualifiers::Situation;
use super::table::Table;
use crate::android::config::{Levels, NEWEST_API};
use crate::app::facts::Facts;
use crate::app::tree::Tree;
use crate::support::limits;
use crate::support::words::starts_with_parts;

/// All that one situation stands for.
pub(in crate::app) struct Audience {
    pub levels: Levels,
    /// The shipped locales.
    pub tags: Vec<String>,
    /// It gets the resources that are for no locale of their own.
    pub is_usual: bool,
}

pub(in crate::app) fn situations(
    table: &Table,
    facts: &Facts,
    tree: &Tree,
) -> Vec<(Situation, Audience)> {
    let (distinctions, first) = (table.distinctions(), facts.first_level());
    let starts: BTreeSet<u8> =
        distinctions.iter().map(|it| it.since.clamp(first, NEWEST_API)).chain([first]).collect();
    let ends = starts.iter().skip(1).map(|next| next - 1).chain([NEWEST_API]);
    let bands: Vec<(u8, u8)> = starts.iter().copied().zip(ends).collect();

    // Locales that get the same resources are walked together.
    let mut groups: BTreeMap<Option<String>, Vec<String>> = BTreeMap::new();
    let english = ["en".to_owned()];
    for tag in if facts.tags().is_empty() { &english } else { facts.tags() } {
        let own = distinctions
            .iter()
            .filter_map(|it| it.locale.as_ref())
            .filter(|own| starts_with_parts(tag, own))
            .max_by_key(|it| it.len());
        groups.entry(own.cloned()).or_default().push(tag.clone());
    }
    let screens: BTreeSet<&str> = distinctions.iter().map(|it| &*it.screen).chain([""]).collect();
    let mut all = Vec::new();
    for screen in screens {
        for (locale, tags) in &groups {
            all.extend(bands.iter().map(|&(level, last)| {
                let situation = Situation { locale: locale.clone(), screen: screen.into(), level };
                (
                    situation,
                    Audience {
                        levels: Levels::of(level..=last),
                        tags: tags.clone(),
                        is_usual: locale.is_none(),
                    },
                )
            }));
        }
    }
    if all.len() > limits::SITUATIONS {
        let limit = limits::SITUATIONS;
        tree.warn(format!("the app's resources differ in over {limit} combinations of qualifiers; the rest were not checked"));
        all.truncate(limit);
    }
    all
}
