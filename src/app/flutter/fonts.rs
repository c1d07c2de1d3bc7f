//! Which file of a family in pubspec.yaml draws a weight and a slant.

use std::path::Path;

use rustc_hash::FxHashMap;

use super::project::{Font, Project};
use crate::app::res::ChosenFont;
use crate::app::site::Skip;
use crate::app::styling::{fetched, nearest};
use crate::app::tree::Tree;
use crate::font::Location;
use crate::input::open_face;

/// The start of a family that `google_fonts` gives.
pub(super) const GOOGLE: &str = "GoogleFonts.";

pub(super) struct Fonts<'p> {
    tree: &'p Tree,
    /// Each file with its weight, and whether it is italic.
    families: FxHashMap<String, Vec<(&'p Path, u16, bool)>>,
}

impl<'p> Fonts<'p> {
    pub fn new(tree: &'p Tree, project: &'p Project) -> Self {
        let plain = Location::default();
        let mut families = FxHashMap::<_, Vec<_>>::default();
        for font in &project.fonts {
            let own = open_face(&font.path, 0)
                .ok()
                .map(|it| (it.weight_at(&plain), it.is_italic_at(&plain)));
            families
                .entry(font.family.clone())
                .or_default()
                .push((font, own.unwrap_or(font.declared)));
        }
        // The engine goes by what a file says of itself. The pubspec only tells apart files that say the same.
        let described = |fonts: Vec<(&'p Font, (u16, bool))>| {
            let is_unique = |own| fonts.iter().filter(|it| it.1 == own).count() == 1;
            let styles = fonts.iter().map(|&(font, own)| {
                (&*font.path, if is_unique(own) { own } else { font.declared })
            });
            styles.map(|(path, (weight, is_italic))| (path, weight, is_italic)).collect()
        };
        Self {
            tree,
            families: families.into_iter().map(|(name, fonts)| (name, described(fonts))).collect(),
        }
    }

    pub fn choose(&self, family: &str, weight: u16, is_italic: bool) -> Result<ChosenFont, Skip> {
        let google = family.strip_prefix(GOOGLE);
        let key = google
            .map_or(family.into(), |it| format!("{GOOGLE}{}", it.to_lowercase().replace(' ', "")));
        let fonts = self.families.get(&key).cloned().unwrap_or_default();
        match (nearest(fonts, weight, is_italic), google) {
            (Some((path, own)), _) => {
                Ok(ChosenFont { declared_weight: Some(own), ..ChosenFont::whole(path) })
            }
            (None, Some(name)) => Err(fetched(self.tree, &format!("{name} of google_fonts"))),
            (None, None) if family.starts_with("packages/") => Err(Skip::FontLeftOut),
            (None, None) => Err(Skip::SystemFont),
        }
    }
}
