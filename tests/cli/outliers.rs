//! One misplaced mark is reported, and does not set a family's metrics.

use crate::scratch::*;

const BASE: &str = "letters = 'vietnamese'\nascent = 1150";

/// Descenders reach -420 in every style, and Black's ạ reaches -1280.
fn family() -> Scratch {
    let scratch = Scratch::new();
    for style in ["Light", "Regular", "Bold"] {
        let font = format!(
            "{BASE}\nstyle = '{style}'\nbars = {{ gjpqy = [-420, 500], 'ạ' = [-200, 500] }}"
        );
        scratch.font(&format!("{style}/a.ttf"), &font);
    }
    scratch.font(
        "Black/a.ttf",
        &format!("{BASE}\nstyle = 'Black'\nbars = {{ gjpqy = [-420, 500], 'ạ' = [-1280, 500] }}"),
    );
    scratch
}

#[test]
fn it_is_named_by_its_glyph_in_every_format_and_in_a_hook() {
    let scratch = family();
    for paths in [".", "Black/a.ttf"] {
        let finding = scratch.finding(&format!("{paths} --select ink-outlier"));
        assert_eq!([&finding["path"], &finding["edge"]], ["Black/a.ttf", "bottom"]);
        assert!(
            finding["glyphs"][0] == "uni1EA1" && finding["reach_units"] == -1280,
            "{finding:#}"
        );
        let concise = scratch.run(&format!("{paths} --output-format concise")).stdout;
        assert!(concise.contains("-1280, against -200 in the other styles and -420"), "{concise}");
    }
}

#[test]
fn the_plan_leaves_it_out() {
    let scratch = family();
    let report = scratch.json("");
    let plan = &report["families"][0]["plan"];
    assert!(plan["changes"]["hhea.descender"] == -420 && plan["left_out"][0] == "ạ", "{plan:#}");
    assert!(!report["findings"].to_string().contains(r#""value":-1280"#), "{report:#}");
    let said = scratch.run("fix . --unsafe-fixes --in-place").stdout;
    assert!(said.contains("-250 → -420") && said.contains(r#"no room for "ạ""#), "{said}");
    assert!(scratch.run("fix . --unsafe-fixes").stdout.contains("Would change 0 of 4"));
    // It is still cut, and the report says so.
    assert_eq!(scratch.each("path", "--select clipped-by-default"), ["Black/a.ttf"]);
}

#[test]
fn it_gets_room_when_the_rule_is_off_or_the_text_is_the_users() {
    for flags in ["--ignore ink-outlier", "--text ạ"] {
        let said =
            family().run(&format!("fix . --unsafe-fixes --max-line-growth 200% {flags}")).stdout;
        assert!(said.contains("-250 → -1280"), "{said}");
    }
}

#[test]
fn a_letter_without_a_mark_is_reported_but_gets_room() {
    let scratch = Scratch::with(CLEAN);
    scratch.font("b.ttf", "style = 'Italic'\nbars = { Q = [-600, 700] }");
    assert_eq!(scratch.finding("--select ink-outlier")["text"], "Q");
    assert!(scratch.run("fix . --unsafe-fixes").stdout.contains("-250 → -600"));
}

#[test]
fn a_variable_font_is_compared_with_its_own_other_locations() {
    // X reaches -360 at the lightest weight, -900 at the default and -1440 at the heaviest.
    let scratch =
        Scratch::with("bars = { X = [-900, 700] }\naxes = [{ tag = 'wght', growth = 0.6 }]");
    assert_eq!(scratch.finding("--select ink-outlier")["location"]["wght"], 900);
}
