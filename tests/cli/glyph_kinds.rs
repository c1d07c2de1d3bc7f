//! Ink from every way that a font can draw.

use kurbo::BezPath;
use read_fonts::types::{F2Dot14, GlyphId16};
use write_fonts::tables::colr::*;
use write_fonts::tables::glyf::{GlyfLocaBuilder, SimpleGlyph};

use crate::scratch::*;
use crate::tables::*;

/// Glyphs 0 and 1 are empty, and glyph 2 is X.
fn only_x(omit: &str) -> Vec<u8> {
    draw(&format!("letters = 'none'\nbars = {{ X = [0, 500] }}\nomit = [{omit}]"))
}

fn saved(font: Vec<u8>) -> Scratch {
    let scratch = Scratch::new();
    scratch.write("a.ttf", font);
    scratch
}

/// An arch whose control points are at 1000, so that its top is at 750.
fn arch() -> Vec<u8> {
    let number = |value: i16| [&[28][..], &value.to_be_bytes()].concat();
    [number(0), number(0), vec![21], [0, 1000, 400, 0, 0, -1000].map(number).concat(), vec![8]]
        .concat()
}

/// A CFF INDEX, less its count.
fn index(items: &[Vec<u8>]) -> Vec<u8> {
    let offsets = (0..=items.len()).map(|count| 1 + items[..count].concat().len() as u8);
    [vec![1], offsets.collect(), items.concat()].concat()
}

#[test]
fn cff_is_bounded_by_its_curves() {
    let start = [
        vec![1, 0, 4, 1],
        words(&[1]),
        index(&[b"A".to_vec()]),
        words(&[1]),
        index(&[vec![28, 0, 23, 17]]),
        words(&[0, 0]),
    ]
    .concat();
    assert_eq!(start.len(), 23);
    let cff =
        [start, words(&[3]), index(&[vec![14], vec![14], [arch(), vec![14]].concat()])].concat();
    assert_eq!(
        saved(with_table(&only_x("'glyf', 'loca'"), b"CFF ", cff)).reach("a.ttf --text X"),
        (750.0, 0.0)
    );
}

#[test]
fn cff2_is_bounded_by_its_curves() {
    // The top dictionary points to the font dictionaries at 18 and the charstrings at 28.
    let start = [
        vec![2, 0, 5, 0, 9, 28, 0, 28, 17, 28, 0, 18, 12, 36],
        longs(&[0, 1]),
        index(&[vec![139, 139, 18]]),
    ]
    .concat();
    assert_eq!(start.len(), 28);
    let cff2 = [start, longs(&[3]), index(&[vec![], vec![], arch()])].concat();
    assert_eq!(
        saved(with_table(&only_x("'glyf', 'loca'"), b"CFF2", cff2)).reach("a.ttf --text X"),
        (750.0, 0.0)
    );
}

#[test]
fn truetype_is_bounded_by_its_curves_and_not_its_header() {
    let arch =
        SimpleGlyph::from_bezpath(&BezPath::from_svg("M0 0Q200 1600 400 0Z").unwrap()).unwrap();
    let mut builder = GlyfLocaBuilder::new();
    for glyph in [SimpleGlyph::default(), SimpleGlyph::default(), arch] {
        builder.add_glyph(&glyph).unwrap();
    }
    let (glyf, loca, _) = builder.build();
    let scratch = saved(with_table(
        &with_table(&only_x(""), b"glyf", compiled(&glyf)),
        b"loca",
        compiled(&loca),
    ));
    assert_eq!(
        scratch.finding("--on textview:api=28,size=1000px --select clipped-by-default")["overflow_px"],
        300.0
    );
    assert!(scratch.findings("--select glyph-exceeds-ascent").is_empty());
}

fn with_layers() -> (Vec<u8>, GlyphId16, [GlyphId16; 2]) {
    let font =
        draw("letters = 'none'\nbars = { X = [0, 500] }\nunencoded = [[100, 1200], [-300, 100]]");
    let x = glyph(&font, 'X');
    (font, x, [3, 4].map(GlyphId16::new))
}

#[test]
fn colr_v0_is_the_union_of_its_layers() {
    let (font, x, layers) = with_layers();
    let colr = Colr::new(
        1,
        Some(vec![BaseGlyph::new(x, 0, 2)]),
        Some(layers.map(|layer| Layer::new(layer, 0)).to_vec()),
        2,
    );
    let scratch = saved(with_table(&font, b"COLR", compiled(&colr)));
    assert_eq!(scratch.reach("a.ttf --text X"), (1200.0, 300.0));
    assert_eq!(
        scratch.each("edge", "--on compose-text-field --select clipped-by-default"),
        ["top"]
    );
}

#[test]
fn colr_v1_follows_its_transforms() {
    let (font, x, [layer, _]) = with_layers();
    let paint = Paint::translate(
        Paint::glyph(Paint::solid(0, F2Dot14::ONE), layer),
        0.into(),
        (-500).into(),
    );
    let base_glyph_list = Some(BaseGlyphList::new(1, vec![BaseGlyphPaint::new(x, paint)])).into();
    let colr = Colr { base_glyph_list, ..Colr::default() };
    assert_eq!(
        saved(with_table(&font, b"COLR", compiled(&colr))).reach("a.ttf --text X"),
        (700.0, 400.0)
    );
}

/// Enough of a PNG to have a size.
fn png(width: usize, height: usize) -> Vec<u8> {
    [b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR".to_vec(), longs(&[width, height])].concat()
}

#[test]
fn a_cbdt_font_takes_its_box_and_ink_from_its_strike() {
    // A strike of 100 px with a line from 80 to -20, and a glyph 120 tall whose top is at 95.
    let image = [vec![120, 100, 0, 95, 100], longs(&[24]), png(100, 120)].concat();
    let line = [vec![80, -20i8 as u8], vec![0; 10]].concat();
    let size = [longs(&[56, 24, 1, 0]), line.clone(), line, words(&[2, 2]), vec![100, 100, 32, 1]]
        .concat();
    let subtable =
        [words(&[2, 2]), longs(&[8]), words(&[1, 17]), longs(&[4, 0, image.len()])].concat();
    let font = with_table(
        &only_x("'glyf', 'loca'"),
        b"CBLC",
        [words(&[3, 0]), longs(&[1]), size, subtable].concat(),
    );
    let scratch = saved(with_table(&font, b"CBDT", [words(&[3, 0]), image].concat()));
    let lost = scratch.findings(
        "--on textview:size=200px --select clipped-by-default,unreadable-font,invalid-metrics",
    );
    assert_eq!(
        lost.iter().map(|finding| number(&finding["overflow_px"])).collect::<Vec<_>>(),
        [30.0, 10.0]
    );
    assert!(scratch.run("measure a.ttf --output-format svg").stdout.contains("data:image/png"));
}

#[test]
fn an_sbix_glyph_is_its_image() {
    let font = only_x("");
    let image = [words(&[0, -10]), b"png ".to_vec(), png(100, 130)].concat();
    let start = 4 + 4 * (usize::from(glyph_count(&font)) + 1);
    let strike =
        [words(&[100, 72]), longs(&[start, start, start, start + image.len()]), image].concat();
    let sbix = [words(&[1, 1]), longs(&[1, 12]), strike].concat();
    assert_eq!(saved(with_table(&font, b"sbix", sbix)).reach("a.ttf --text X"), (1200.0, 100.0));
}
