use serde_json::{Value, json};

use crate::scratch::*;

fn rules(diff: &Value, section: &str) -> Vec<String> {
    diff[section]
        .as_array()
        .unwrap()
        .iter()
        .map(|change| format!("{} {}", string(&change["path"]), string(&change["rule"])))
        .collect()
}

fn two_builds() -> Scratch {
    let scratch = Scratch::new();
    scratch.font("old/mended.ttf", STALE_HEAD).font("new/mended.ttf", CLEAN);
    scratch.font("old/broken.ttf", CLEAN).font("new/broken.ttf", STALE_HEAD);
    scratch.font("old/sub/worse.ttf", STALE_HEAD).font("new/sub/worse.ttf", "head = [-20, 950]");
    scratch.font("old/same.ttf", STALE_HEAD).font("new/same.ttf", STALE_HEAD);
    scratch.write("droidlint.toml", "select = ['clipped-by-default']");
    scratch
}

#[test]
fn folders_and_their_json_reports_give_the_same_changes() {
    let scratch = two_builds();
    scratch.run("old --report json=old.json");
    scratch.run("new --report json=new.json");
    for sides in ["old new", "./old/ new", "old// new/.", "old.json new.json", "old.json new"] {
        let diff = scratch.json(&format!("diff {sides}"));
        assert_eq!(rules(&diff, "new"), ["new/broken.ttf clipped-by-default"], "{sides}");
        assert_eq!(rules(&diff, "worse"), ["new/sub/worse.ttf clipped-by-default"]);
        assert_eq!(rules(&diff, "fixed"), ["old/mended.ttf clipped-by-default"]);
        assert_eq!(diff.get("layout").is_some(), !sides.contains("json"));
    }
}

#[test]
fn only_a_new_or_worse_error_fails() {
    let scratch = two_builds();
    let status = |name: &str| scratch.run(&format!("diff old/{name}.ttf new/{name}.ttf")).status;
    assert_eq!(["mended", "same", "broken", "sub/worse"].map(status), [0, 0, 1, 1]);
    scratch.font("warned.ttf", MISMATCHED);
    assert_eq!(scratch.run("diff old/broken.ttf warned.ttf --isolated").status, 0);
    scratch.refuses("diff old warned.ttf", &["a file with a folder"]);
    scratch.write("x.json", "{}").refuses("diff x.json x.json", &["not a droidlint JSON report"]);
}

#[test]
fn text_that_newly_clips_is_worse_though_the_worst_text_is_the_same() {
    let scratch = Scratch::new();
    scratch
        .font("old.ttf", "head = [-210, 740]\nbars = { X = [0, 900] }")
        .font("new.ttf", "head = [-210, 740]\nbars = { X = [0, 900], Y = [0, 850] }");
    assert_eq!(scratch.json("diff old.ttf new.ttf")["worse"][0]["newly_clipped"], json!(["Y"]));
    assert_eq!(
        [scratch.run("diff old.ttf new.ttf").status, scratch.run("diff new.ttf old.ttf").status],
        [1, 0]
    );
    assert!(
        scratch
            .run("diff old.ttf new.ttf --output-format markdown")
            .stdout
            .contains("newly clipped: \"Y\"")
    );
}

#[test]
fn layout_shifts_are_given_in_dp() {
    let scratch = Scratch::new();
    scratch.font("old.ttf", CLEAN).font("new.ttf", "ascent = 1050");
    // A tenth of 100 px, at two pixels a dp.
    let shift = &scratch.json("diff old.ttf new.ttf --on textview:size=100px,density=2")["layout"]
        [0]["shifts"][0];
    assert_eq!(
        [&shift["line_height_dp"], &shift["baseline_dp"], &shift["view_height_dp"]],
        [5.0; 3]
    );
    assert!(scratch.run("diff old.ttf new.ttf").stdout.contains("Layouts move in 1 font."));
    assert!(scratch.run("diff old.ttf old.ttf").stdout.contains("No layout moves."));
}

#[test]
fn the_first_report_format_still_opens() {
    let scratch = Scratch::new();
    let report = |px: f64| {
        let finding = json!({
            "rule": "clipped-by-default", "severity": "error", "path": "A.ttf", "face": 0, "message": "m", "edge": "top",
            "overflow_px": px, "overflow_em": px / 37.0, "location": { "wght": 900 }, "configs": ["textview:api=28"],
            "advice": [{ "side": "font", "field": "head.yMax", "value": 900 }],
        });
        json!({ "schema": 1, "fonts": [{ "path": "A.ttf", "face": 0, "family": "A", "style": "Bold" }], "findings": [finding] }).to_string()
    };
    scratch.write("a.json", report(2.0)).write("b.json", report(3.2));
    assert!(scratch.run("diff a.json b.json").stdout.contains("was 2.0 px"));
}

#[test]
fn reports_match_although_a_new_folder_changes_what_their_paths_share() {
    let scratch = Scratch::new();
    scratch.font("old/a/x.ttf", STALE_HEAD).font("new/a/x.ttf", STALE_HEAD);
    scratch.font("old/a/y.ttf", CLEAN).font("new/sub/y.ttf", CLEAN);
    scratch.run("old --report json=old.report");
    scratch.run("new --report json=new.report");
    let diff = scratch.json("diff old.report new.report");
    assert_eq!([&diff["new"], &diff["fixed"]], [&json!([]); 2]);
}

#[test]
fn a_font_that_became_unreadable_has_nothing_fixed() {
    let scratch = Scratch::with(STALE_HEAD);
    scratch.write("b.ttf", "");
    let diff = scratch.json("diff a.ttf b.ttf");
    assert_eq!(rules(&diff, "new"), ["b.ttf unreadable-font"]);
    assert_eq!(diff["fixed"], json!([]));
    assert_eq!(rules(&scratch.json("diff b.ttf a.ttf"), "fixed"), ["b.ttf unreadable-font"]);
}

/// X passes the line in both, which cuts it without font padding. Only the head box of `low` cuts it too.
fn builds_with_two_rules() -> Scratch {
    let scratch = Scratch::new();
    let font = |y_max| format!("bars = {{ X = [0, 1050] }}\nhead = [-250, {y_max}]");
    scratch.font("high/a.ttf", &font(1050)).font("low/a.ttf", &font(950));
    scratch.write("droidlint.toml", "select = ['clipped']\nmatrix = ['views']");
    scratch.run("high --report json=high.json");
    scratch.run("low --report json=low.json");
    scratch
}

#[test]
fn a_cut_in_both_builds_is_neither_new_nor_fixed() {
    let scratch = builds_with_two_rules();
    assert_eq!(scratch.each("rule", "high"), ["clipped-when-configured"]);
    for [high, low] in [["high", "low"], ["high.json", "low.json"], ["high.json", "low"]] {
        let broken = scratch.json(&format!("diff {high} {low}"));
        assert_eq!(rules(&broken, "new"), ["low/a.ttf clipped-by-default"]);
        assert_eq!(broken["fixed"], json!([]), "{high} {low}");
        let mended = scratch.json(&format!("diff {low} {high}"));
        assert_eq!(rules(&mended, "fixed"), ["low/a.ttf clipped-by-default"]);
        assert_eq!(scratch.run(&format!("diff {low} {high} --fail-on warning")).status, 0);
    }
}

#[test]
fn a_cut_that_gave_way_to_another_rule_can_still_be_worse() {
    let scratch = builds_with_two_rules();
    scratch.font("low/a.ttf", "bars = { X = [0, 1150] }\nhead = [-250, 950]");
    assert_eq!(
        rules(&scratch.json("diff high low"), "worse"),
        ["low/a.ttf clipped-when-configured"]
    );
}

#[test]
fn what_got_better_and_the_fields_that_changed_are_shown() {
    let scratch = Scratch::new();
    scratch.font("old.ttf", "head = [-20, 950]").font("new.ttf", STALE_HEAD);
    let diff = scratch.json("diff old.ttf new.ttf --select clipped-by-default");
    let better = &diff["better"][0];
    assert!(number(&better["overflow_px"]) < number(&better["old_overflow_px"]), "{diff:#}");
    assert_eq!(
        diff["fields"][0]["changes"],
        json!([{ "field": "head.yMin", "old": -20, "new": -60 }])
    );
    for (format, field) in [("full", "-20 → -60"), ("markdown", "| head.yMin | -20 | -60 |")] {
        let output = scratch.run(&format!("diff old.ttf new.ttf --output-format {format}"));
        assert!(
            output.status == 0 && output.stdout.contains("Better") && output.stdout.contains(field),
            "{output:?}"
        );
    }
}
