//! Clusters found in a language's sample text.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use crate::alphabet::Alphabet;
use crate::cluster;

/// The most clusters that one language takes from its sample text.
const LIMIT: usize = 60;

/// The clusters of `text` that stack in a way that none of `known` does, the fullest first.
///
/// For a cased script that is any new cluster, since its capital may be the tallest text. Elsewhere
/// it is a new sequence of marks: the same marks on another consonant add little.
pub fn clusters(text: &str, alphabet: &Alphabet, known: &[String]) -> Vec<String> {
    let known = known.iter().flat_map(|sample| cluster::split(sample));
    let mut seen: BTreeSet<String> = known.map(|c| stacking(&c)).collect();
    let mut found = cluster::split(text);
    found.retain(|c| {
        c.chars().count() > 1
            && alphabet.spells(c)
            && !cluster::repeats_a_mark(c)
            && seen.insert(stacking(c))
    });
    found.sort_by_key(|c| Reverse(c.chars().count()));
    found.truncate(LIMIT);
    found
}

fn stacking(cluster: &str) -> String {
    let matters = |c: &char| c.is_lowercase() || cluster::is_mark(*c);
    cluster.chars().filter(matters).collect()
}
