//! Choosing among a family's fonts, as Compose and Flutter do.

use crate::app::site::Skip;
use crate::app::tree::Tree;

/// The font of `fonts` that CSS's rules choose, and its weight. Each has a weight and is italic or not.
pub(in crate::app) fn nearest<T>(
    fonts: Vec<(T, u16, bool)>,
    wanted: u16,
    is_italic: bool,
) -> Option<(T, u16)> {
    let rank = |weight: u16| {
        let is_second_best = match wanted {
            ..400 => weight > wanted,
            400..=500 => !(wanted..=500).contains(&weight),
            _ => weight < wanted,
        };
        (is_second_best, wanted <= 500 && weight > 500, weight.abs_diff(wanted))
    };
    fonts.into_iter().min_by_key(|it| (it.2 != is_italic, rank(it.1))).map(|it| (it.0, it.1))
}

pub(in crate::app) fn fetched(tree: &Tree, family: &str) -> Skip {
    tree.warn(format!("the font {family} is fetched at run time, and was not checked"));
    Skip::DownloadedFont
}

#[cfg(test)]
mod tests {
    use super::*;

    /// CSS Fonts 4, section 5.2.
    #[test]
    fn a_missing_weight_is_replaced_as_in_css() {
        let cases: [(&[u16], u16, u16); 6] = [
            (&[300, 500, 600], 400, 500),
            (&[100, 600], 500, 100),
            (&[600, 700], 400, 600),
            (&[100, 400], 300, 100),
            (&[500, 900], 600, 900),
            (&[300, 400], 700, 400),
        ];
        for (weights, wanted, expected) in cases {
            let fonts = weights.iter().map(|&it| ((), it, false)).collect();
            assert_eq!(
                nearest(fonts, wanted, false),
                Some(((), expected)),
                "{wanted} of {weights:?}"
            );
        }
    }
}
