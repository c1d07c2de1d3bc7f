//! The main job: folders in, findings and an exit status out.

use serde_json::json;

use crate::scratch::*;
use crate::tables::collection;

#[test]
fn a_clean_font_has_no_findings() {
    let output = Scratch::with(CLEAN).run("");
    assert_eq!(
        (output.status, &*output.stdout, &*output.stderr),
        (0, "Checked 1 font: no findings.\n", "")
    );
}

#[test]
fn a_finding_says_which_text_where_and_by_how_much() {
    let scratch = Scratch::with("bars = { X = [0, 900] }\nhead = [-210, 800]");
    let report = scratch.json("a.ttf --on textview:api=28,size=100px --select clipped");
    assert_eq!(
        report["fonts"],
        json!([{ "path": "a.ttf", "face": 0, "family": "Sketch", "style": "Regular" }])
    );
    assert_eq!(
        report["summary"],
        json!({ "fonts": 1, "families": 1, "errors": 1, "warnings": 0, "notes": 0 })
    );
    let expected = json!({
        "rule": "clipped-by-default", "severity": "error", "edge": "top", "overflow_px": 10.0, "overflow_em": 0.1,
        "text": "X", "language": "en", "glyphs": ["X"], "cause": "head-box", "configs": ["textview:api=28,size=100px"],
    });
    for (field, value) in expected.as_object().unwrap() {
        assert_eq!(&report["findings"][0][field], value, "{field}");
    }
    assert!(report["findings"][0].get("location").is_none());
}

#[test]
fn a_whole_pixel_counts_and_less_does_not() {
    let clipped = |top| {
        Scratch::with(&format!("bars = {{ X = [0, {top}] }}\nhead = [-210, 800]"))
            .run("--on textview:api=28,size=100px")
            .status
    };
    assert_eq!([clipped(809), clipped(810)], [0, 1]);
}

#[test]
fn the_terminal_shows_a_family_once() {
    let scratch = Scratch::new();
    scratch.font("fonts/Regular.ttf", &format!("{STALE_HEAD}\n{MISMATCHED}"));
    scratch.font("fonts/Bold.ttf", &format!("style = 'Bold'\nhead = [-20, 950]\n{MISMATCHED}"));
    scratch.write("fonts/broken.ttf", "");
    insta::assert_snapshot!(scratch.run("fonts --matrix views").stdout);
}

#[test]
fn exit_statuses() {
    let scratch = Scratch::with(MISMATCHED);
    scratch.font("bad/b.ttf", STALE_HEAD);
    let statuses = [
        "a.ttf",
        "a.ttf --fail-on warning",
        "check bad",
        "bad --exit-zero",
        "missing",
        "missing --exit-zero",
        "--jobs 0",
    ];
    assert_eq!(statuses.map(|arguments| scratch.run(arguments).status), [0, 1, 1, 0, 2, 2, 2]);
}

#[test]
fn colour_follows_the_environment() {
    let scratch = Scratch::with(STALE_HEAD);
    let has_colour = |variables: &[(&str, &str)]| {
        scratch.command("").envs(variables.to_vec()).output().unwrap().stdout.contains(&0x1b)
    };
    assert!(!has_colour(&[]));
    assert!(has_colour(&[("CLICOLOR_FORCE", "1")]));
    assert!(!has_colour(&[("CLICOLOR_FORCE", "1"), ("NO_COLOR", "1")]));
}

#[test]
fn every_face_and_every_letter_case_is_found() {
    let scratch = Scratch::new();
    scratch.write(
        "x/pair.TTC",
        collection(&[draw(CLEAN), draw(&format!("family = 'B'\n{STALE_HEAD}"))]),
    );
    scratch.font("x/deep/er/one.OtF", CLEAN).write("x/readme.txt", "hello");
    assert_eq!(scratch.checked("x"), ["x/deep/er/one.OtF", "x/pair.TTC", "x/pair.TTC"]);
    assert_eq!(scratch.finding("x --select clipped")["face"], 1);
}

#[test]
fn select_and_ignore_choose_rules() {
    let scratch = Scratch::with(MISMATCHED);
    assert_eq!(scratch.each("rule", "--select hhea-typo-mismatch"), ["hhea-typo-mismatch"]);
    assert_eq!(scratch.each("rule", "--ignore hhea"), ["use-typo-metrics-unset"]);
    assert_eq!(
        scratch.each("rule", "--ignore ALL --select use-typo-metrics-unset,off-center"),
        ["use-typo-metrics-unset"]
    );
    scratch.refuses("--select hhea-typo-mismach", &["did you mean `hhea-typo-mismatch`"]);
}

#[test]
fn the_matrix_can_be_narrowed_or_replaced() {
    let scratch = Scratch::with(STALE_HEAD);
    assert_eq!(scratch.run("--min-sdk 33 --matrix views").status, 0);
    assert_eq!(scratch.run("--min-sdk 33 --on textview:api=23").status, 1);
    assert_eq!(scratch.run("--matrix flutter").status, 0);
    let configs =
        scratch.finding("--min-sdk 31 --matrix views --select clipped-by-default")["configs"]
            .clone();
    assert_eq!(configs, json!(["textview:api=31"]));
    assert!(!scratch.run("matrix").stdout.contains("article"));
    assert!(scratch.run("matrix --matrix article").stdout.contains("article-compose-button"));
}

#[test]
fn the_article_pads_to_the_unshaped_glyphs_of_the_run() {
    // The bar is the tallest text but pads its own line; the stacked marks do not.
    let scratch = Scratch::with(
        "letters = 'vietnamese'\ngpos-marks = true\nbars = { X = [0, 1200] }\ndescent = -400",
    );
    let finding = scratch.finding("--on article-textview:api=34 --select clipped-by-default");
    assert_eq!((&finding["language"], &finding["cause"]), (&json!("vi"), &json!("gpos-mark")));
}

#[test]
fn a_new_widget_takes_only_toml() {
    let scratch = Scratch::with(CLEAN);
    let widget = "[widgets.badge]\ntitle = 'Our badge'\nstack = 'react-native'\ndefaults = { line-height = '0.8em' }\n";
    scratch.write("ours.toml", format!("{widget}[[configs]]\nwidget = 'badge'\napi = [30, 36]\n"));
    let findings = scratch.findings("--matrix ours.toml --select clipped-by-default");
    assert!(
        string(&findings[0]["message"]).contains("Our badge on API 30-32 and 36"),
        "{findings:#?}"
    );
    assert!(
        number(&scratch.measure("a.ttf --matrix ours.toml --on badge --text g")["clipped_bottom"])
            > 1.0
    );
}

#[test]
fn mistakes_in_specs_and_matrices_are_placed_and_named() {
    let scratch = Scratch::with(CLEAN);
    scratch.refuses("--on textveiw", &["did you mean `textview`"]);
    scratch.refuses(
        "--on textview:include-font-pading=true",
        &["did you mean `include-font-padding`"],
    );
    scratch.refuses("--on textview:api=99", &["21 to 37"]);
    scratch.refuses("--on textview:size=14", &["with a unit"]);
    scratch.refuses("--on flutter-text:include-font-padding=true", &["has no key"]);
    scratch.refuses("--matrix compsoe", &["did you mean `compose`"]);
    scratch.write("m.toml", "[[configs]]\nwidget = 'textview'\nline-hieght = ['1.2em']\n");
    scratch.refuses("--matrix m.toml", &["m.toml:3:1", "did you mean `line-height`"]);
    let many =
        |unit: &str| format!("{:?}", (1..200).map(|n| format!("{n}{unit}")).collect::<Vec<_>>());
    scratch.write(
        "huge.toml",
        format!(
            "[[configs]]\nwidget = 'textview'\nsize = {}\nmin-height = {}",
            many("sp"),
            many("dp")
        ),
    );
    scratch.refuses("--matrix huge.toml", &["limit of 10000 configs"]);
}

#[test]
fn a_named_file_is_compared_with_the_rest_of_its_family() {
    let scratch = Scratch::new();
    scratch
        .font("Regular.ttf", CLEAN)
        .font("Bold.ttf", "style = 'Bold'\nascent = 1000")
        .font("Other.ttf", "family = 'Other'\nascent = 900");
    let report = scratch.json("Regular.ttf");
    assert_eq!(
        (&report["summary"]["fonts"], &report["findings"][0]["rule"]),
        (&json!(1), &json!("family-metrics-differ"))
    );
    assert_eq!(scratch.each("path", "--select family"), ["Bold.ttf"]);
    assert!(scratch.findings("Other.ttf --select family").is_empty());
    assert!(scratch.findings("Regular.ttf --exclude Bold.ttf").is_empty());
}

#[test]
fn a_real_font_is_read() {
    let scratch = Scratch::new();
    scratch.write("DejaVuSans.ttf", dejavu::sans::regular());
    // Its tables have 1901 and -483, and a box from 2524 to -948, in an em of 2048.
    let metrics =
        &scratch.measure("DejaVuSans.ttf --on textview:size=2048px --text H")["font_metrics"];
    assert_eq!(
        metrics,
        &json!({ "top": -2524, "ascent": -1901, "descent": 483, "bottom": 948, "leading": 0 })
    );
    let findings = scratch.findings("--select clipped");
    assert!(findings.len() >= 2);
    for finding in &findings {
        assert_eq!(
            scratch.reproduce(finding, &string(&finding["configs"][0])),
            number(&finding["overflow_px"])
        );
    }
}

#[test]
fn completions_name_the_flags() {
    for shell in ["bash", "zsh", "fish", "powershell"] {
        assert!(Scratch::new().run(&format!("completions {shell}")).stdout.contains("min-sdk"));
    }
}

/// The terminal's findings are worked out only as far as it shows them, unless another report needs more.
#[test]
fn the_terminal_says_the_same_beside_a_whole_report() {
    let scratch = Scratch::new();
    let (tall, deep) =
        ("bars = { 'ñÑ' = [0, 1200] }\nhead = [-210, 950]", "ascent = 640\ndescent = -100");
    for (index, font) in
        [CLEAN, STALE_HEAD, STACKED, MISMATCHED, deep, tall, tall].iter().enumerate()
    {
        scratch.font(
            &format!("{index}.ttf"),
            &format!("family = 'F{}'\nstyle = 'S{index}'\n{font}", index.min(5)),
        );
    }
    for flags in ["", "--language en", "--matrix views", "--fail-on warning", "--text Hg"] {
        let whole = scratch.run(&format!("{flags} --report json=a.json")).stdout;
        assert_eq!(scratch.run(&format!("{flags} --jobs 1")).stdout, whole, "{flags}");
    }
}

#[test]
fn a_font_that_is_truncated_during_a_run_costs_one_finding() {
    let (scratch, font) = (Scratch::new(), draw(STACKED));
    let names: Vec<String> = (0..12).map(|it| format!("{it}.ttf")).collect();
    names.iter().for_each(|it| _ = scratch.write(it, &font));
    let paths: Vec<_> = names.iter().map(|it| scratch.path(it)).collect();
    let is_done = std::sync::atomic::AtomicBool::new(false);
    let output = std::thread::scope(|scope| {
        scope.spawn(|| {
            while !is_done.load(std::sync::atomic::Ordering::Relaxed) {
                paths.iter().for_each(|it| _ = std::fs::write(it, &font));
            }
        });
        let output = scratch.command("--output-format json").output();
        is_done.store(true, std::sync::atomic::Ordering::Relaxed);
        output.unwrap()
    });
    let report: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap();
    let unread =
        report["findings"].as_array().unwrap().iter().filter(|it| it["rule"] == "unreadable-font");
    assert_eq!(report["fonts"].as_array().unwrap().len() + unread.count(), names.len());
}

/// The second font is tried with the samples that were the worst in the first.
#[test]
fn other_languages_are_counted_alike_in_fonts_with_the_same_characters() {
    let scratch = Scratch::new();
    scratch.write("a.ttf", dejavu::serif::regular()).write("b.ttf", dejavu::serif::regular());
    let whole = scratch.run("--report json=a.json").stdout;
    assert!(whole.contains("clipped-other-language"), "{whole}");
    assert_eq!(scratch.run("--jobs 1").stdout, whole);
}
