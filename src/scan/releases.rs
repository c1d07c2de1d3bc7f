//! Sorts fonts into families: those that share a name and are one release.

use std::collections::BTreeMap;
use std::path::Path;

use super::report::{FamilyId, FontInfo};

type Group<'a> = Vec<&'a mut FontInfo>;

/// Gives each font its `family_id`. Families are numbered in the order of their first paths.
pub(super) fn assign_families<'a>(fonts: impl Iterator<Item = &'a mut FontInfo>) {
    let mut by_name: BTreeMap<String, Group> = BTreeMap::new();
    for font in fonts {
        by_name.entry(font.family.clone()).or_default().push(font);
    }
    let mut families: Vec<Group> = by_name.into_values().flat_map(releases).collect();
    families
        .sort_by_cached_key(|fonts| fonts.iter().map(|font| (font.path.clone(), font.face)).min());
    for (number, fonts) in families.into_iter().enumerate() {
        fonts.into_iter().for_each(|font| font.family_id = FamilyId(number));
    }
}

/// The styles of one release can have different version numbers, as when only the italics were
/// mended. So the fonts of one home belong together unless some style is there in two versions.
/// Homes below one argument are joined when they also share a version number.
fn releases(namesakes: Group) -> Vec<Group> {
    let mut homes: BTreeMap<_, BTreeMap<_, Group>> = BTreeMap::new();
    for font in namesakes {
        let versions = homes.entry(font.provenance.whereabouts.home.clone()).or_default();
        versions.entry(font.provenance.version).or_default().push(font);
    }
    let at_home = homes.into_values().flat_map(|versions| {
        joined(versions.into_values().rev(), |these, those| !any_pair(these, those, are_rivals))
    });
    joined(at_home, |these, those| {
        any_pair(these, those, share_root_and_version) && !any_pair(these, those, are_rivals)
    })
}

/// Adds each of `groups` to the first earlier one with which it `belongs`.
fn joined<'a>(
    groups: impl Iterator<Item = Group<'a>>,
    belongs: impl Fn(&Group, &Group) -> bool,
) -> Vec<Group<'a>> {
    let mut all: Vec<Group> = Vec::new();
    for group in groups {
        match all.iter_mut().find(|earlier| belongs(earlier, &group)) {
            Some(earlier) => earlier.extend(group),
            None => all.push(group),
        }
    }
    all
}

fn any_pair(these: &Group, those: &Group, holds: fn(&FontInfo, &FontInfo) -> bool) -> bool {
    these.iter().any(|this| those.iter().any(|that| holds(this, that)))
}

fn share_root_and_version(this: &FontInfo, that: &FontInfo) -> bool {
    let (this, that) = (&this.provenance, &that.provenance);
    this.version == that.version
        && this.whereabouts.root.is_some()
        && this.whereabouts.root == that.whereabouts.root
}

/// Two builds of one style: of different versions, or in one format with different metrics.
fn are_rivals(this: &FontInfo, that: &FontInfo) -> bool {
    let is_same_format =
        || Path::new(&*this.path).extension() == Path::new(&*that.path).extension();
    this.style_key() == that.style_key()
        && (this.provenance.version != that.provenance.version
            || is_same_format() && this.metrics != that.metrics)
}
