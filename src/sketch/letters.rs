//! A plain sans serif, as strokes of one width in a font of 1000 units.

use icu_normalizer::{ComposingNormalizerBorrowed, DecomposingNormalizerBorrowed};
use icu_properties::CodePointMapData;
use icu_properties::props::GeneralCategory;
use kurbo::{Affine, BezPath, CubicBez, PathEl, Point, Shape, Stroke, StrokeOpts, Vec2};

use super::{Drawing, Letters};

const STROKE: f64 = 80.0;
const SIDE: f64 = 60.0;
/// The space between a mark and what it stands on.
pub(super) const MARK_GAP: f64 = 30.0;

const BOWL: &str = "M200 460Q0 460 0 250Q0 40 200 40Q390 40 390 250Q390 460 200 460";
const RING: &str = "M280 660Q0 660 0 350Q0 40 280 40Q560 40 560 350Q560 660 280 660";
const LOBE: &str = "M0 40V660H220Q410 660 410 485Q410 310 220 310H0";
const ARCH: &str = "M0 300Q20 460 180 460Q340 460 340 290V40";

/// The centre lines of each letter, as SVG paths.
const STROKES: &[(char, &[&str])] = &[
    ('A', &["M0 40L250 660L500 40M85 240H415"]),
    (
        'B',
        &[
            "M0 40V660H210Q380 660 380 515Q380 370 210 370H0M210 370Q420 370 420 205Q420 40 220 40H0",
        ],
    ),
    ('C', &["M490 560Q420 660 280 660Q0 660 0 350Q0 40 280 40Q420 40 490 140"]),
    ('D', &["M0 40V660H180Q480 660 480 350Q480 40 180 40H0"]),
    ('E', &["M380 660H0V40H380M0 360H330"]),
    ('F', &["M380 660H0V40M0 350H320"]),
    ('G', &["M490 560Q420 660 280 660Q0 660 0 350Q0 40 280 40Q520 40 520 330H310"]),
    ('H', &["M0 40V660M460 40V660M0 360H460"]),
    ('I', &["M0 40V660"]),
    ('J', &["M280 660V210Q280 40 130 40Q40 40 0 110"]),
    ('K', &["M0 40V660M400 660L0 270M150 400L420 40"]),
    ('L', &["M0 660V40H360"]),
    ('M', &["M0 40V660L290 160L580 660V40"]),
    ('N', &["M0 40V660L470 40V660"]),
    ('O', &[RING]),
    ('P', &[LOBE]),
    ('Q', &[RING, "M360 190L570 -30"]),
    ('R', &[LOBE, "M220 310L420 40"]),
    (
        'S',
        &[
            "M400 580Q340 660 210 660Q20 660 20 510Q20 400 210 360Q420 320 420 190Q420 40 210 40Q70 40 0 130",
        ],
    ),
    ('T', &["M0 660H480M240 660V40"]),
    ('U', &["M0 660V270Q0 40 230 40Q460 40 460 270V660"]),
    ('V', &["M0 660L245 40L490 660"]),
    ('W', &["M0 660L170 40L360 600L550 40L720 660"]),
    ('X', &["M0 40L450 660M0 660L450 40"]),
    ('Y', &["M0 660L230 320L460 660M230 320V40"]),
    ('Z', &["M10 660H430L0 40H440"]),
    ('Đ', &["M60 40V660H240Q540 660 540 350Q540 40 240 40H60M0 350H240"]),
    ('a', &[BOWL, "M390 460V40"]),
    ('b', &[BOWL, "M0 700V40"]),
    ('c', &["M340 400Q290 460 200 460Q0 460 0 250Q0 40 200 40Q290 40 340 100"]),
    ('d', &[BOWL, "M390 700V40"]),
    ('e', &["M0 260H380Q380 460 195 460Q0 460 0 250Q0 40 200 40Q300 40 350 90"]),
    ('f', &["M90 40V560Q90 700 250 700M0 460H230"]),
    ('g', &[BOWL, "M390 460V20Q390 -160 200 -160Q90 -160 40 -110"]),
    ('h', &[ARCH, "M0 700V40"]),
    ('i', &["M0 40V460M0 640V660"]),
    ('ı', &["M0 40V460"]),
    ('j', &["M100 460V-50Q100 -160 0 -160M100 640V660"]),
    ('k', &["M0 700V40M300 460L0 190M120 290L320 40"]),
    ('l', &["M0 700V40"]),
    (
        'm',
        &[
            "M0 460V40M0 310Q10 460 150 460Q290 460 290 310V40M290 310Q300 460 440 460Q580 460 580 310V40",
        ],
    ),
    ('n', &[ARCH, "M0 460V40"]),
    ('o', &[BOWL]),
    ('p', &[BOWL, "M0 460V-160"]),
    ('q', &[BOWL, "M390 460V-160"]),
    ('r', &["M0 460V40M0 280Q30 460 220 460"]),
    (
        's',
        &[
            "M300 410Q250 460 160 460Q10 460 10 360Q10 285 160 255Q315 225 315 145Q315 40 160 40Q50 40 0 95",
        ],
    ),
    ('t', &["M90 610V160Q90 40 230 40M0 460H230"]),
    ('u', &["M0 460V210Q0 40 160 40Q320 40 340 200M340 460V40"]),
    ('v', &["M0 460L180 40L360 460"]),
    ('w', &["M0 460L140 40L290 430L440 40L580 460"]),
    ('x', &["M0 40L340 460M0 460L340 40"]),
    ('y', &["M0 460L185 40M370 460L140 -90Q110 -160 30 -160"]),
    ('z', &["M10 460H320L0 40H330"]),
    ('đ', &[BOWL, "M390 700V40M250 590H460"]),
    ('\u{300}', &["M0 660L90 570"]),
    ('\u{301}', &["M0 570L90 660"]),
    ('\u{302}', &["M0 570L110 660L220 570"]),
    ('\u{303}', &["M0 590Q50 670 120 615Q190 560 240 640"]),
    ('\u{306}', &["M0 660Q10 570 110 570Q210 570 220 660"]),
    ('\u{309}', &["M0 660Q130 670 130 625Q130 590 60 570"]),
    ('\u{323}', &["M0 -90V-110"]),
    (HORN, &["M0 0Q110 0 110 100"]),
];

const HORN: char = '\u{31b}';

pub(super) fn is_mark(c: char) -> bool {
    CodePointMapData::<GeneralCategory>::new().get(c) == GeneralCategory::NonspacingMark
}

pub(super) fn draw(letters: Letters, gpos_marks: bool) -> Vec<Drawing> {
    let wanted =
        |c: char| letters == Letters::Vietnamese || (letters == Letters::Latin && c.is_ascii());
    let plain = STROKES.iter().filter(|(c, _)| wanted(*c)).map(|&(c, strokes)| stroked(c, strokes));
    let mut drawings: Vec<Drawing> = plain.collect();
    if letters == Letters::Vietnamese {
        let accented: Vec<_> =
            vietnamese().filter_map(|c| accented(c, &drawings, gpos_marks)).collect();
        drawings.extend(accented);
    }
    drawings.retain(|drawing| drawing.character != Some(HORN));
    drawings
}

fn vietnamese() -> impl Iterator<Item = char> {
    let vowels = "aăâeêioôơuưyAĂÂEÊIOÔƠUƯY".chars();
    let toned = vowels.flat_map(|vowel| {
        ["", "\u{300}", "\u{301}", "\u{303}", "\u{309}", "\u{323}"]
            .map(|tone| format!("{vowel}{tone}"))
    });
    toned
        .filter_map(|text| ComposingNormalizerBorrowed::new_nfc().normalize(&text).chars().next())
        .filter(|c| !c.is_ascii())
}

fn stroked(c: char, strokes: &[&str]) -> Drawing {
    let line = BezPath::from_svg(&strokes.concat()).unwrap_or_default();
    let mut path =
        quadratic(&kurbo::stroke(line, &Stroke::new(STROKE), &StrokeOpts::default(), 1.0));
    let bounds = path.bounding_box();
    let (left, advance) = if is_mark(c) {
        (-250.0 - bounds.width() / 2.0, 0.0)
    } else {
        (SIDE, bounds.width() + 2.0 * SIDE)
    };
    path.apply_affine(Affine::translate(((left - bounds.x0).round(), 0.0)));
    Drawing { character: Some(c), path, advance: advance.round(), parts: Vec::new() }
}

/// TrueType has no cubic curves, and only whole coordinates.
fn quadratic(cubic: &BezPath) -> BezPath {
    let (mut path, mut at) = (BezPath::new(), Point::ZERO);
    for element in cubic.iter() {
        match element {
            PathEl::CurveTo(a, b, to) => {
                CubicBez::new(at, a, b, to)
                    .to_quads(2.0)
                    .for_each(|(_, _, quad)| path.quad_to(quad.p1.round(), quad.p2.round()));
            }
            PathEl::MoveTo(to) => path.move_to(to.round()),
            PathEl::LineTo(to) => path.line_to(to.round()),
            PathEl::QuadTo(control, to) => path.quad_to(control.round(), to.round()),
            PathEl::ClosePath => path.close_path(),
        }
        at = element.end_point().unwrap_or(at);
    }
    path
}

/// A letter with its marks stacked on it, or with `gpos_marks` only its base, to be split by GSUB.
fn accented(c: char, plain: &[Drawing], gpos_marks: bool) -> Option<Drawing> {
    let find = |c: char| plain.iter().find(|drawing| drawing.character == Some(c));
    let mut parts: Vec<char> =
        DecomposingNormalizerBorrowed::new_nfd().normalize_iter(std::iter::once(c)).collect();
    if let [base @ 'i', mark] = &mut parts[..]
        && *mark != '\u{323}'
    {
        *base = 'ı';
    }
    let (&base, marks) = parts.split_first()?;
    let mut letter = Drawing { character: Some(c), ..find(base)?.clone() };
    if gpos_marks && !marks.contains(&HORN) {
        return Some(Drawing { parts, ..letter });
    }
    let base = letter.bounds();
    let (mut top, bottom) = (base.y1, base.y0);
    for &mark in marks {
        let (path, bounds) = (&find(mark)?.path, find(mark)?.bounds());
        let centered = base.center().x - bounds.center().x;
        let shift = match mark {
            HORN => Vec2::new(base.x1 - 90.0 - bounds.x0, base.y1 - 130.0 - bounds.y0),
            _ if bounds.y1 < 0.0 => Vec2::new(centered, bottom.max(-30.0) - MARK_GAP - bounds.y1),
            _ => {
                top += MARK_GAP + bounds.height();
                Vec2::new(centered, top - bounds.y1)
            }
        };
        letter.path.extend((Affine::translate(shift.round()) * path).iter());
    }
    Some(letter)
}
