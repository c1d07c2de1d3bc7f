//! Material 3's text styles.

pub(crate) const STYLE_NAMES: [&str; 16] = [
    "none",
    "display-large",
    "display-medium",
    "display-small",
    "headline-large",
    "headline-medium",
    "headline-small",
    "title-large",
    "title-medium",
    "title-small",
    "body-large",
    "body-medium",
    "body-small",
    "label-large",
    "label-medium",
    "label-small",
];
/// Material 3's type scale: size and line height in sp, for each name after "none".
const TYPE_SCALE: [(u8, u8); 15] = [
    (57, 64),
    (45, 52),
    (36, 44),
    (32, 40),
    (28, 36),
    (24, 32),
    (22, 28),
    (16, 24),
    (14, 20),
    (16, 24),
    (14, 20),
    (12, 16),
    (14, 20),
    (12, 16),
    (11, 16),
];

/// The size and the line height of a style, in sp.
pub(crate) fn type_scale(style: &str) -> Option<(f32, f32)> {
    let mut styles = STYLE_NAMES.into_iter().skip(1).zip(TYPE_SCALE);
    styles.find(|&(name, _)| name == style).map(|(_, (size, line))| (size.into(), line.into()))
}
