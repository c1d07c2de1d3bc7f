//! The style that an app asks for, and what Android fakes of it in a font that lacks it.

use read_fonts::TableProvider;
use read_fonts::tables::head::MacStyle;
use read_fonts::tables::os2::SelectionFlags;
use read_fonts::types::Tag;

use super::face::Face;
use super::variation::Location;

/// Faked bold grows each outline upwards and to the right by this, in em.
pub(crate) const EMBOLDENING: f64 = 1.0 / 34.0;
/// Faked italic moves each point right by this share of its height.
pub(crate) const SLANT: f64 = 0.25;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Weight {
    pub wanted: u16,
    /// Compose fakes nothing in a font that is bold already.
    pub spares_bold: bool,
    /// From API 36 it sets a variable font's `wght`, unless the app has.
    pub moves_axis: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct TextStyle {
    /// `None` is the font's own.
    pub weight: Option<Weight>,
    pub is_italic: bool,
    /// Letter spacing is wide enough to turn optional ligatures off.
    pub is_spaced: bool,
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Fakes {
    pub bold: bool,
    pub italic: bool,
}

impl TextStyle {
    pub const PLAIN: Self = Self { weight: None, is_italic: false, is_spaced: false };

    /// Where a variable font is drawn in this style, if that is not at `location`.
    pub(super) fn moved(self, face: &Face, location: &Location) -> Option<Location> {
        let is_weight = |tag: Tag| tag == Tag::new(b"wght");
        let weight = self.weight.filter(|weight| weight.moves_axis)?;
        let axis = face.axes().into_iter().find(|axis| is_weight(axis.tag))?;
        let wanted = f32::from(weight.wanted).max(axis.min).min(axis.max);
        location.coords().all(|(tag, _)| !is_weight(tag)).then(|| location.with(&axis, wanted))
    }

    /// Minikin's computeFakery.
    pub(super) fn fakes(self, face: &Face, location: &Location) -> Fakes {
        let lacks = |Weight { wanted, spares_bold, .. }| {
            let actual = face.weight_at(location);
            wanted >= 600 && wanted >= actual.saturating_add(200) && !(spares_bold && actual >= 600)
        };
        Fakes {
            bold: self.weight.is_some_and(lacks),
            italic: self.is_italic && !face.is_italic_at(location),
        }
    }
}

impl Face {
    /// An app that picks a weight on the axis declares the font to have it.
    pub fn weight_at(&self, location: &Location) -> u16 {
        let stored = || self.tables().os2().map_or(400, |os2| os2.us_weight_class());
        location
            .coords()
            .find(|(tag, _)| tag.to_be_bytes() == *b"wght")
            .map_or_else(stored, |(_, weight)| weight as u16)
    }

    /// Whether Android takes it for an italic.
    pub fn is_italic_at(&self, location: &Location) -> bool {
        location
            .coords()
            .any(|(tag, value)| matches!(&tag.to_be_bytes(), b"slnt" | b"ital") && value != 0.0)
            || self
                .tables()
                .os2()
                .is_ok_and(|os2| os2.fs_selection().contains(SelectionFlags::ITALIC))
    }

    /// Whether anything in it says that it leans.
    pub fn leans_at(&self, location: &Location) -> bool {
        let font = self.tables();
        self.is_italic_at(location)
            || font.os2().is_ok_and(|os2| os2.fs_selection().contains(SelectionFlags::OBLIQUE))
            || font.head().is_ok_and(|head| head.mac_style().contains(MacStyle::ITALIC))
            || font.post().is_ok_and(|post| post.italic_angle().to_f64().abs() >= 5.0)
    }
}
