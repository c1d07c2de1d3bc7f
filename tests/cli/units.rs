//! Findings speak of glyphs and font units, as a font editor does.

use crate::scratch::*;
use crate::tables::*;

#[test]
fn a_cut_gives_its_glyph_and_a_label_that_agrees_with_the_field() {
    let scratch = Scratch::with(
        "upem = 2000\nascent = 1900\ndescent = -500\nhead = [-120, 1900]\nbars = { g = [-450, 1000] }",
    );
    let finding = scratch.finding("--select clipped-by-default");
    assert!(string(&finding["message"]).ends_with("(g reaches -450)"), "{finding:#}");
    assert_eq!(finding["reach_units"], -450);
    let shown = scratch.run("").stdout;
    assert!(
        shown.contains("yMin -120") && shown.contains("g reaches -450, 330 units past this"),
        "{shown}"
    );
}

#[test]
fn a_label_says_when_the_config_and_not_the_field_ends_the_box() {
    // The line is centred in 0.8 em, which takes 200 units from each edge.
    let spec =
        "flutter-text:line-height=0.8em,line-height-alignment=center,truncated=true,size=1000px";
    let shown = Scratch::with(CLEAN).run(&format!("--on {spec} --text g --language en")).stdout;
    assert!(
        shown.contains("reaches -201, inside this, but the config ends its box at -50"),
        "{shown}"
    );
}

#[test]
fn a_glyph_without_a_name_is_given_as_its_character() {
    let font = draw("bars = { '龍' = [-900, 1600] }");
    let no_names = [longs(&[0x0003_0000]), vec![0; 28]].concat();
    let scratch = Scratch::new();
    scratch.write("a.ttf", with_table(&font, b"post", no_names));
    let messages = scratch.each("message", "--select excess-padding,glyph-exceeds-ascent");
    assert!(messages.len() > 1, "{messages:?}");
    for message in messages {
        assert!(message.contains(r#""龍" (U+9F8D)"#) && !message.contains("gid"), "{message}");
    }
}
