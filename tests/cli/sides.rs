//! Cuts at the left and the right, and faked styles.

use serde_json::json;

use crate::scratch::*;

const HOOKED: &str = "overhangs = { j = [150, 0], f = [0, 200] }";

#[test]
fn measure_gives_the_cuts_at_both_sides_and_does_not_say_fits() {
    let scratch = Scratch::with(HOOKED);
    let result = scratch.measure("a.ttf --text jf --on textview:api=34,size=1000px");
    assert_eq!([&result["clipped_left"], &result["clipped_right"]], [&json!(150.0), &json!(200.0)]);
    let said = scratch.run("measure a.ttf --text jf").stdout;
    assert!(said.contains("cut at the left") && !said.contains("fits"), "{said}");
    assert_eq!(scratch.measure("a.ttf --text jf --on compose-text")["clipped_left"], 0.0);
    assert!(
        number(&scratch.measure("a.ttf --text jf --on compose-text:height=4dp")["clipped_left"])
            > 5.0
    );
    assert!(
        scratch
            .run("measure a.ttf --text jf --on textview:width=9px")
            .stderr
            .contains("not wrapped")
    );
}

#[test]
fn a_side_finding_names_its_levels_and_every_cure_works() {
    let scratch = Scratch::with(HOOKED);
    let findings = scratch.findings("--select clipped-at-side");
    let [left, right] = &findings[..] else { panic!("{findings:?}") };
    assert_eq!([&left["edge"], &left["text"], &left["levels"]["textview"]], ["left", "j", "23-37"]);
    assert_eq!(
        [&right["edge"], &right["text"], &right["levels"]["textview"]],
        ["right", "f", "23-34"]
    );
    for finding in [left, right] {
        assert_eq!(
            scratch.reproduce(finding, &string(&finding["configs"][0])),
            finding["overflow_px"]
        );
        let advice = finding["advice"].as_array().unwrap();
        assert!(
            advice.iter().all(|it| scratch.reproduce(finding, &string(&it["fixed_config"])) < 1.0)
        );
        let for_text_view = advice.iter().find(|it| it["widget"] == "TextView").unwrap();
        assert!(string(&for_text_view["code"]).contains("shadowRadius"), "{for_text_view}");
    }
    assert_eq!(scratch.run("").status, 0);
}

#[test]
fn a_users_per_edge_rule_runs_at_the_sides_only_if_it_asks() {
    let scratch = Scratch::with(CLEAN);
    let edges = |keys: &str| {
        let rule = format!(
            "id = 'own'\nseverity = 'note'\nscope = 'config'\n{keys}\nsummary = 's'\nwhen = 'true'\nmessage = '{{edge}}'"
        );
        scratch.write("rules/own.toml", rule).each("message", "a.ttf --rules rules --select own")
    };
    assert_eq!([edges(""), edges("sides = true")], [["top", "bottom"], ["left", "right"]]);
}

#[test]
fn faked_bold_grows_up_and_right_and_faked_italic_shears() {
    // The bar runs from 100 to 400 of an advance of 500.
    let bar = "bars = { X = [0, 800] }\nhead = [-250, 800]";
    let cuts = |font: &str, keys: &str| {
        let result = Scratch::with(font)
            .measure(&format!("a.ttf --text X --on textview:api=30,size=3400px,{keys}"));
        [number(&result["clipped_top"]), number(&result["clipped_right"])]
    };
    assert_eq!([cuts(bar, "weight=500"), cuts(bar, "weight=bold")], [[0.0, 0.0], [100.0, 0.0]]);
    assert_eq!(
        [cuts(bar, "italic=true"), cuts(bar, "italic=true,weight=700")],
        [[0.0, 340.0], [100.0, 440.0]]
    );
    assert_eq!(cuts(&format!("{bar}\nitalic = true"), "italic=true"), [0.0, 0.0]);
    let scratch = Scratch::with(bar);
    let finding = scratch.finding("--select clipped --on textview:api=30,size=3400px --on textview:api=30,size=3400px,weight=700");
    assert_eq!(
        (&finding["overflow_px"], finding["configs"].as_array().unwrap().len()),
        (&json!(100.0), 1)
    );
    let slanted =
        scratch.findings("--select clipped-at-side --text X --on textview:api=30,italic=true");
    assert_eq!(slanted[0]["text"], "X");
}
