//! A family's verdicts, limits and plan, and how the terminal folds its findings.

use serde_json::{Value, json};

use crate::scratch::*;

/// Ể reaches 1101: inside the head box, but past the ascent. Descenders reach -201.
const TALL: &str = "letters = 'vietnamese'\nascent = 1000\ndescent = -300";
/// No TextField holds this, whatever the head box.
const TOO_TALL: &str =
    "letters = 'vietnamese'\nbars = { 'Ể' = [0, 1400] }\nascent = 1120\ndescent = -400";

fn family(scratch: &Scratch, arguments: &str) -> Value {
    scratch.json(arguments)["families"][0].clone()
}

#[test]
fn verdicts_come_from_the_measurements_and_not_from_the_findings() {
    let scratch = Scratch::with(STACKED);
    let expected = json!({ "views": "cut", "compose": "cut", "flutter": "cut-if-configured", "react-native": "cut" });
    for arguments in ["", "--select line-gap-ignored", "--ignore clipped"] {
        assert_eq!(family(&scratch, arguments)["stacks"], expected, "{arguments}");
    }
    assert!(scratch.findings("").iter().all(|it| !it["configs"].to_string().contains("flutter")));
    let flutter =
        scratch.measure("a.ttf --text Ể --on flutter-text:truncated=true,line-height=1.2em");
    assert!(number(&flutter["clipped_top"]) >= 1.0);
    assert_eq!(family(&scratch, "--on textview")["stacks"], json!({ "views": "fits" }));
    let elegant = "--on textview:api=30,elegant-text-height=true,include-font-padding=false --on flutter-text";
    assert_eq!(family(&scratch, elegant)["stacks"], json!({ "flutter": "fits" }));
}

#[test]
fn the_least_line_height_is_the_least_that_holds_each_language_in_every_style() {
    let scratch = Scratch::with(TALL);
    scratch.font("b.ttf", &format!("{TALL}\nstyle = 'Bold'\nbars = {{ g = [-310, 500] }}"));
    let heights = family(&scratch, "--language en,vi")["line_height"].clone();
    // Centred: 2 × 0.31 + 1 − 0.3, and 2 × 1.101 − 1 + 0.3. In proportion: 1.3 × 0.31 / 0.3, and 1.3 × 1.101.
    let expected =
        |en, vi| json!([{ "em": en, "languages": ["en"] }, { "em": vi, "languages": ["vi"] }]);
    assert_eq!(
        heights,
        json!({ "center": expected(1.32, 1.51), "proportional": expected(1.35, 1.44) })
    );
    for (alignment, steps) in heights.as_object().unwrap() {
        for step in steps.as_array().unwrap() {
            let cuts = |em: f64| {
                let spec = format!(
                    "flutter-text:size=1000px,truncated=true,line-height={em}em,line-height-alignment={alignment}"
                );
                scratch
                    .findings(&format!(
                        "--select clipped-when --language {} --on {spec}",
                        string(&step["languages"][0])
                    ))
                    .len()
            };
            assert_eq!(
                (cuts(number(&step["em"])), cuts(number(&step["em"]) - 0.02) > 0),
                (0, true),
                "{step}"
            );
        }
    }
}

#[test]
fn opt_in_cuts_are_limits_unless_they_are_the_users_own() {
    let scratch = Scratch::with(TALL);
    assert_eq!(family(&scratch, "")["needs_font_padding"], json!(["vi"]));
    let folded = scratch.run("").stdout;
    assert!(
        folded.contains("or 1.51 em for Vietnamese")
            && folded.contains("keep font padding on for Vietnamese"),
        "{folded}"
    );
    assert!(!folded.contains("is cut by") && folded.lines().count() <= 6, "{folded}");
    scratch.write("own.toml", "[[configs]]\nwidget = 'textview'\ninclude-font-padding = false");
    let unfolding = [
        "--verbose",
        "--select clipped",
        "--fail-on warning",
        "--text Ể",
        "--on textview:include-font-padding=false",
        "--matrix own.toml",
    ];
    for arguments in unfolding {
        let whole = scratch.run(arguments).stdout;
        assert!(
            whole.contains("warning[clipped-when-configured]") && whole.contains("In Views, use"),
            "{arguments}: {whole}"
        );
    }
    assert!(!scratch.run("--text Hello --select ALL").stdout.contains("is cut by"));
    assert!(!scratch.run("--matrix views").stdout.contains("line height"));
}

#[test]
fn the_plan_is_what_fix_sets_and_it_cures() {
    for description in [STALE_HEAD, STACKED, TOO_TALL, MISMATCHED] {
        let scratch = Scratch::with(description);
        let plan = family(&scratch, "a.ttf")["plan"].clone();
        let fixed = scratch.run("fix a.ttf --unsafe-fixes --in-place").stdout;
        let set = fixed.lines().filter(|line| line.contains('→')).map(|line| {
            let words: Vec<&str> = line.split_whitespace().collect();
            (words[0].to_owned(), json!(words[3].parse::<i32>().unwrap()))
        });
        assert_eq!(plan["changes"], Value::Object(set.collect()));
        assert_eq!(plan["safe"], description == MISMATCHED);
        let after = family(&scratch, "a.ttf");
        assert!(
            after.get("plan").is_none() && !after["stacks"].to_string().contains("\"cut\""),
            "{after}"
        );
    }
}

#[test]
fn a_plan_names_its_price_who_causes_it_and_its_fields_in_sources() {
    let scratch = Scratch::with(TOO_TALL);
    let plan = family(&scratch, "")["plan"].clone();
    let ascender = &plan["changes"]["hhea.ascender"];
    let height = number(ascender) - number(&plan["changes"]["hhea.descender"]);
    assert!((number(&plan["line_growth"]) - (height / 1520.0 - 1.0)).abs() < 1e-4);
    assert_eq!(plan["costliest"], json!([{ "language": "vi", "line_growth_without": 0.0 }]));
    assert_eq!(
        [&plan["glyphs"]["typoAscender"], &plan["ufo"]["openTypeHheaAscender"]],
        [ascender; 2]
    );
    let shown = scratch.run("--verbose").stdout;
    assert!(
        shown.contains("for Vietnamese; without it, not at all")
            && !shown.contains("In the font, set"),
        "{shown}"
    );
}

#[test]
fn styles_that_get_different_values_are_listed() {
    let scratch = Scratch::with(STALE_HEAD);
    scratch.font("b.ttf", "style = 'Bold'");
    let plan = family(&scratch, "")["plan"].clone();
    assert_eq!(
        plan["fonts"],
        json!([{ "path": "a.ttf", "face": 0, "changes": { "head.yMin": -201 } }])
    );
}

#[test]
fn identical_copies_are_shown_once_and_kept_for_programs() {
    let scratch = Scratch::new();
    scratch.font("a/f.ttf", STALE_HEAD).font("a/again.ttf", STALE_HEAD).font("b/f.ttf", STALE_HEAD);
    scratch.font("c/f.ttf", "head = [-70, 950]");
    let shown = scratch.run("").stdout;
    assert_eq!(shown.matches("error[clipped-by-default]").count(), 2, "{shown}");
    assert!(shown.contains("2 identical copies") && shown.contains("2 families: 2 cut"), "{shown}");
    assert_eq!(scratch.findings("--select clipped-by-default").len(), 4);
    assert_eq!(scratch.json("")["summary"]["families"], 2);
}

#[test]
fn a_verdict_says_when_text_was_left_out() {
    let output = Scratch::with(CLEAN).run("a.ttf -v --on textview --text ฎู");
    assert!(output.stdout.contains("some of your text was not measured"), "{output:?}");
}

#[test]
fn a_plan_mixes_no_units() {
    let scratch = Scratch::with(STALE_HEAD);
    scratch.font("b.ttf", "upem = 2000\nascent = 1900\ndescent = -500\nhead = [-120, 1900]");
    let plan = &scratch.json(".")["families"][0]["plan"];
    assert_eq!(plan["upem"], 1000);
    assert_eq!(plan["changes"], plan["fonts"][0]["changes"]);
}
