//! Text that Android's own fonts draw. The expected boxes follow from those fonts' own tables.

use crate::scratch::*;

const LIKE_ROBOTO: &str = "upem = 2048\nascent = 1900\ndescent = -500\nhead = [-555, 2163]";
const TIGHT: &str = "ascent = 750\ndescent = -210";

#[test]
fn a_line_grows_to_the_font_that_the_level_and_the_target_pick() {
    let scratch = Scratch::with(LIKE_ROBOTO);
    let cases = [
        ("ಕನ್ನಡ", "api=30", 57, 45),
        ("ಕನ್ನಡ", "api=31", 57, 45),
        ("ಕನ್ನಡ", "api=33", 68, 45),
        ("ខ្ញុំ", "api=34", 58, 45),
        ("ខ្ញុំ", "api=35", 58, 45),
        ("กฎุ", "api=35", 59, 47),
        ("မြန်မာ", "api=34", 58, 45),
        ("မြန်မာ", "api=35", 93, 56),
        ("မြန်မာ", "api=35,target-sdk=34", 58, 45),
    ];
    for (text, keys, height, baseline) in cases {
        let result =
            scratch.measure(&format!("a.ttf --text {text} --on textview:size=42px,{keys}"));
        assert_eq!(
            [&result["height"], &result["lines"][0]["baseline"]],
            [height, baseline],
            "{text} {keys}"
        );
    }
}

#[test]
fn the_compact_lao_font_goes_back_to_its_old_version_on_api_34() {
    let scratch = Scratch::with(TIGHT);
    let height = |api: u8| {
        let spec = format!("textview:api={api},size=2048px");
        number(&scratch.measure(&format!("a.ttf --text ລາວ --on {spec}"))["height"])
    };
    // Version 2.000 has 1069/-293 in an em of 1000, and 1.03 has 2165/-555 in one of 2048.
    // Each is rounded outwards.
    assert_eq!([height(33), height(34)], [2190.0 + 601.0, 2165.0 + 555.0]);
}

#[test]
fn android_cuts_some_of_its_own_fonts_even_under_roboto() {
    let scratch = Scratch::with(LIKE_ROBOTO);
    let lost = |language: &str, api: u8, edge: &str| {
        let result =
            scratch.measure(&format!("a.ttf --language {language} --on textview:api={api}"));
        (number(&result[format!("clipped_{edge}")]) * 10.0).round() / 10.0
    };
    assert_eq!(
        [lost("ar", 34, "top"), lost("th", 35, "bottom"), lost("km", 35, "bottom")],
        [2.4, 7.9, 9.8]
    );
    let output = scratch.run("--language th,km,ar --select system");
    assert!(
        output.stdout.contains("no findings") && output.stderr.contains("even under Roboto"),
        "{output:?}"
    );
    assert_eq!(scratch.json("--language th")["families"][0]["stacks"]["views"], "cut");
}

#[test]
fn a_font_is_blamed_for_its_excess_and_measure_gives_the_same_figure() {
    let scratch = Scratch::with(TIGHT);
    for language in ["th", "vi", "ja"] {
        let findings = scratch.findings(&format!("--language {language} --select system"));
        assert!(!findings.is_empty(), "{language}");
        for finding in &findings {
            assert_eq!(
                scratch.reproduce(finding, &string(&finding["configs"][0])),
                finding["overflow_px"]
            );
            let mut cures = finding["advice"].as_array().unwrap().iter();
            assert!(cures.all(|it| scratch.reproduce(finding, &string(&it["fixed_config"])) < 1.0));
        }
    }
    assert!(scratch.run("--language ja").stderr.contains("stand-in"));
    assert!(scratch.run("--language bo").stderr.contains("so it was skipped"));
}

#[test]
fn emoji_have_the_ink_of_androids_own() {
    let output = Scratch::with(TIGHT).run("measure a.ttf --text 😀 --on textview:api=30");
    assert!(
        output.stdout.contains("cut at the top") && output.stderr.contains("emoji"),
        "{output:?}"
    );
}

/// A Thai font whose one letter is `top` tall.
fn thai(top: i32) -> String {
    format!("letters = 'none'\nbars = {{ 'ก' = [0, {top}] }}")
}

#[test]
fn real_files_shape_any_text_by_level_and_variant() {
    let scratch = Scratch::with(TIGHT);
    scratch
        .font("system/23/NotoSansThai-Regular.ttf", &thai(1300))
        .font("system/23/NotoSansThaiUI-Regular.ttf", &thai(1200))
        .font("system/23/NotoSansThaiUI-Bold.ttf", &thai(1900))
        .font("system/30/NotoSansThaiUI-VF.ttf", &thai(1100))
        .write("system/30/NotoSansLao-Regular.ttf", "");
    let top = |on: &str, folder: &str| {
        let result = scratch
            .measure(&format!("a.ttf --system-fonts {folder} --text กก --on {on},size=1000px"));
        number(&result["lines"][0]["baseline"]) - number(&result["lines"][0]["ink_top"])
    };
    let tops = [
        "textview:api=21",
        "textview:api=29",
        "textview:api=30",
        "textview:api=35",
        "flutter-text:api=30",
    ];
    assert_eq!(tops.map(|on| top(on, "system")), [1200.0, 1200.0, 1100.0, 1300.0, 1300.0]);
    assert_eq!(top("textview:api=30", "system/23"), 1200.0);
    scratch.write("droidlint.toml", "system-fonts = 'system'");
    let finding = scratch.finding("a.ttf --text กก --select system");
    assert_eq!(
        scratch.reproduce(&finding, &string(&finding["configs"][0])),
        finding["overflow_px"]
    );
    assert!(scratch.run("a.ttf").stderr.contains("NotoSansLao-Regular.ttf was left out"));
    scratch.refuses("a.ttf --system-fonts .", &["none of Android's own fonts"]);
    scratch.refuses("a.ttf --system-fonts nowhere", &["nowhere"]);
}
