//! `fix --goal` and `--max-line-growth`. The drawn capitals are 700 tall.

use read_fonts::{FontRef, TableProvider};

use crate::scratch::*;

const COLLIDING: &str = "letters = 'vietnamese'\nascent = 800\ndescent = -200";

/// Runs `fix` twice, and gives head's yMax and yMin and hhea's ascender and descender.
fn fixed(scratch: &Scratch, arguments: &str) -> [i16; 4] {
    let output = scratch.run(&format!("fix . --in-place {arguments}"));
    assert_eq!(output.status, 0, "{output:?}");
    assert!(scratch.run(&format!("fix . {arguments}")).stdout.contains("Would change 0 of"));
    let bytes = scratch.read("a.ttf");
    let font = FontRef::new(&bytes).unwrap();
    let (head, hhea) = (font.head().unwrap(), font.hhea().unwrap());
    [head.y_max(), head.y_min(), hhea.ascender().to_i16(), hhea.descender().to_i16()]
}

#[test]
fn center_keeps_the_lines_height_where_the_ink_allows() {
    let scratch = Scratch::with("ascent = 1200\ndescent = -210");
    assert_eq!(scratch.findings("--select off-center").len(), 1);
    assert_eq!(fixed(&scratch, "--goal center"), [1200, -500, 1055, -355]);
    assert!(scratch.findings("--select off-center").is_empty());
    // Ể at 1101 was inside the line, and stays there.
    let scratch = Scratch::with("letters = 'vietnamese'\nascent = 1150\ndescent = -250");
    let [.., ascender, descender] = fixed(&scratch, "--goal center");
    assert!(ascender == 1101 && (700..=701).contains(&(ascender + descender)), "{descender}");
}

#[test]
fn a_nearly_centred_line_is_not_grown_for_the_sake_of_a_cut() {
    let scratch = Scratch::with("ascent = 935\nbars = { gjpqy = [-600, 500] }");
    assert_eq!(fixed(&scratch, "--goal center --exit-zero")[2..], [935, -250]);
}

#[test]
fn a_font_without_h_is_centred_by_its_languages_letters() {
    let hebrew = "letters = 'none'\nascent = 1200\n\
        bars = { 'אבגדהוזחטיךכםמנסעפצרשת' = [0, 600], 'ל' = [0, 800], 'ןףץק' = [-200, 600] }";
    let scratch = Scratch::with(hebrew);
    assert_eq!(scratch.findings("--select off-center").len(), 1);
    // The line keeps its 1450 units, with 425 above the letters and 425 below.
    assert_eq!(fixed(&scratch, "--goal center")[2..], [1025, -425]);
    assert!(scratch.findings("--select off-center").is_empty());
}

#[test]
fn trim_shrinks_the_head_box_and_names_what_can_then_be_cut() {
    let scratch = Scratch::with("bars = { X = [0, 1000], '∫' = [-900, 1600] }");
    let said = scratch.run("fix . --goal trim").stdout;
    assert!(
        said.contains("can now cut 1 glyph")
            && said.contains("U+222B")
            && said.contains("views shrink"),
        "{said}"
    );
    assert_eq!(fixed(&scratch, "--goal trim"), [1000, -250, 950, -250]);
    assert!(scratch.findings("--select excess-padding").is_empty());
}

#[test]
fn spacing_clears_a_collision_and_leaves_other_fonts_alone() {
    let scratch = Scratch::with(COLLIDING);
    assert_eq!(scratch.findings("--select lines-collide").len(), 1);
    fixed(&scratch, "--goal fit,spacing");
    assert_eq!(scratch.measure("a.ttf --text 'ệg\nỂ'")["overlap"], 0.0);
    assert!(
        Scratch::with(CLEAN).run("fix . --goal spacing").stdout.contains("Would change 0 of 1")
    );
}

#[test]
fn all_goals_are_met_together_in_every_style() {
    let scratch = Scratch::with(&format!("{COLLIDING}\nunencoded = [[-900, 2000]]"));
    scratch.font("b.ttf", &format!("{COLLIDING}\nstyle = 'Bold'\nbars = {{ X = [0, 1300] }}"));
    let [top, bottom, ascender, descender] =
        fixed(&scratch, "--goal fit,center --goal trim,spacing");
    assert!(top == 1300 && top + bottom == 700 && (ascender + descender - 700).abs() <= 1);
    let rules = "clipped-by-default,off-center,lines-collide,excess-padding,family";
    assert!(scratch.findings(&format!("--select {rules}")).is_empty());
}

#[test]
fn a_goal_that_cannot_be_met_says_why() {
    let no_capitals = Scratch::with("letters = 'none'\nbars = { x = [-250, 950] }");
    let output = no_capitals.run("fix . --goal center");
    assert!(output.status == 1 && output.stdout.contains("it has no H to centre"), "{output:?}");
    let output =
        Scratch::with(CLEAN).run("fix . --goal spacing --on compose-text:line-height=0.7em");
    assert!(output.status == 1 && output.stdout.contains("the app, not the font"), "{output:?}");
}

#[test]
fn a_dearer_plan_is_refused() {
    let description = "bars = { X = [0, 1300] }";
    let scratch = Scratch::with(description);
    let output = scratch.run("fix . --unsafe-fixes --in-place --max-line-growth 10%");
    assert!(
        output.status == 1 && output.stdout.contains("over --max-line-growth 10%"),
        "{output:?}"
    );
    assert_eq!(scratch.read("a.ttf"), draw(description));
    scratch.refuses("fix . --max-line-growth 10", &["such as 10%"]);
    assert!(fixed(&scratch, "--unsafe-fixes --max-line-growth 30%")[2] > 1200);
}
