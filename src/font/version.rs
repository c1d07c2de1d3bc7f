//! Which release a font says that it is from.

use read_fonts::TableProvider;
use skrifa::string::StringId;

use super::face::Face;
use super::tables::name;

/// Both numbers are in thousandths, since compilers round the same version differently. Some
/// foundries raise only one of them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct FontVersion {
    /// `head.fontRevision`.
    revision: i64,
    /// The first number of name ID 5.
    named: Option<i64>,
}

fn thousandths(number: f64) -> i64 {
    (number * 1000.0).round() as i64
}

/// 2.001 for "Version 2.001; ttfautohint (v1.8)".
fn first_number(text: &str) -> Option<f64> {
    let from_digit = text.trim_start_matches(|c: char| !c.is_ascii_digit());
    let parts: Vec<&str> = from_digit.split(|c: char| !c.is_ascii_digit()).take(2).collect();
    parts.join(".").parse().ok()
}

impl Face {
    pub fn version(&self) -> FontVersion {
        let font = self.tables();
        let named = name(&font, StringId::VERSION_STRING).and_then(|text| first_number(&text));
        FontVersion {
            revision: font.head().map_or(0, |head| thousandths(head.font_revision().to_f64())),
            named: named.map(thousandths),
        }
    }
}
