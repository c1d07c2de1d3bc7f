//! Clusters found in a language's sample text.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use crate::alphabet::Alphabet;
use crate::cluster;

/// The most clusters that one language takes from its sample text.
const LIMIT: usize = 60;

/// How many uncased bases to sample under one sequence of marks.
const BASES: usize = 3;

/// The clusters of `text` that add something to `known`, the fullest first.
///
/// In a cased script every new cluster does, since its capital may be the tallest text. Elsewhere
/// the same marks on one more consonant add little.
pub fn clusters(text: &str, alphabet: &Alphabet, known: &[String]) -> Vec<String> {
    let mut seen: BTreeMap<String, BTreeSet<String>> = BTreeMap::new();
    let mut admit = |cluster: &str| {
        let alike = seen.entry(stacking(cluster)).or_default();
        alike.len() < BASES && alike.insert(cluster.to_owned())
    };
    for cluster in known.iter().flat_map(|sample| cluster::split(sample)) {
        admit(&cluster);
    }
    let mut found = cluster::split(text);
    found.retain(|c| {
        c.chars().count() > 1
            && alphabet.spells(c)
            && !cluster::is_mistyped(c)
            && !known.contains(c)
            && admit(c)
    });
    found.sort_by_key(|c| Reverse(c.chars().count()));
    found.truncate(LIMIT);
    found
}

fn stacking(cluster: &str) -> String {
    let matters = |c: &char| c.is_lowercase() || cluster::is_mark(*c);
    cluster.chars().filter(matters).collect()
}
