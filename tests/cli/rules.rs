//! The rules engine, through users' rule files.

use crate::scratch::*;

fn rule(scope: &str, when: &str, more: &str) -> String {
    format!(
        "id = \"ours\"\nseverity = \"warning\"\nscope = \"{scope}\"\nsummary = \"Ours\"\nwhen = '{when}'\n{more}\n"
    )
}

fn with_rule(scope: &str, when: &str, more: &str) -> Scratch {
    let scratch = Scratch::with(CLEAN);
    scratch.write("rules/ours.toml", rule(scope, when, more));
    scratch
}

#[test]
fn every_built_in_rule_is_documented_and_passes_tests_of_both_kinds() {
    let scratch = Scratch::new();
    let output = scratch.run("rule --test");
    assert!(output.status == 0 && output.stdout.ends_with(" 0 failed\n"), "{}", output.stdout);
    let files: Vec<_> =
        repository().join("rules").read_dir().unwrap().map(|entry| entry.unwrap().path()).collect();
    assert_eq!(files.len(), 31);
    for path in files {
        let file: toml::Table = std::fs::read_to_string(&path).unwrap().parse().unwrap();
        assert_eq!(file["id"].as_str(), path.file_stem().unwrap().to_str());
        let headings: Vec<&str> = file["doc"]
            .as_str()
            .unwrap()
            .lines()
            .filter_map(|line| line.strip_prefix("## "))
            .collect();
        assert_eq!(headings, ["What it checks", "Why it matters", "Example", "Remedy"], "{path:?}");
        let has_test = |fires| {
            file["test"]
                .as_array()
                .unwrap()
                .iter()
                .any(|case| case["fires"].as_bool() == Some(fires))
        };
        assert!(file.contains_key("help") && has_test(true) && has_test(false), "{path:?}");
    }
}

#[test]
fn a_built_in_rule_works_the_same_as_a_users() {
    let scratch = Scratch::with(STALE_HEAD);
    let text = std::fs::read_to_string(repository().join("rules/clipped-by-default.toml")).unwrap();
    scratch.write("rules/copy.toml", text.replace("id = \"clipped-by-default\"", "id = \"copy\""));
    let mut findings = scratch.findings("--rules rules --select clipped-by-default,copy");
    findings[1]["rule"] = findings[0]["rule"].clone();
    assert_eq!(findings[0], findings[1]);
}

#[test]
fn a_rule_in_each_scope() {
    let message = |scope, when, message: &str| {
        with_rule(scope, when, &format!("message = '{message}'"))
            .each("message", "--rules rules --select ours")
    };
    assert_eq!(
        message(
            "font",
            "font.hhea.ascender > 0.9 * font.upem",
            "{font.hhea.ascender} of {font.upem / 3:.1} {{x}}"
        ),
        ["950 of 333.3 {x}"]
    );
    assert_eq!(
        message("font", "font.family.starts_with(\"Sk\")", "{font.family.to_upper()}"),
        ["SKETCH"]
    );
    assert_eq!(
        message("config", "config.api == 28 && text.room_em > 0", "{edge}"),
        ["top", "bottom"]
    );
    assert_eq!(message("family", "family.count == 1", "{family.name}"), ["Sketch"]);
    assert_eq!(message("file", "file.extension == \"ttf\"", "{file.name}"), ["a.ttf"]);
}

#[test]
fn a_mistake_is_shown_at_its_place_before_any_font_is_read() {
    let cases: [(&str, &str, &[&str]); 8] = [
        (
            "false && font.hhea.ascendr > 1",
            "m",
            &["ours.toml:5:18", "did you mean `font.hhea.ascender`"],
        ),
        ("font.upem >", "m", &["ours.toml:5"]),
        ("font.upem + 1", "m", &["true or false"]),
        ("font.upem < 0 && sqirt(font.upem) > 1", "m", &["ours.toml:5:26", "sqirt"]),
        ("text.clipped_px > 1", "m", &["config rules"]),
        ("let x = 1; true", "m", &["ours.toml:5"]),
        ("true", "{font.upen}", &["ours.toml:6:13", "did you mean `font.upem`"]),
        ("true", "{font.upem", &["never closed"]),
    ];
    for (when, message, parts) in cases {
        with_rule("font", when, &format!("message = '{message}'")).refuses("--rules rules", parts);
    }
    with_rule("font", "true", "mesage = 'm'")
        .refuses("--rules rules", &["ours.toml:6:1", "did you mean `message`"]);
    let twice = with_rule("font", "true", "message = 'm'");
    twice
        .write("rules/second.toml", twice.read("rules/ours.toml"))
        .refuses("--rules rules", &["already taken"]);
}

#[test]
fn a_rule_that_fails_on_one_font_costs_nothing_else() {
    let scratch =
        with_rule("font", "font.ascent == 950 && font.family[40] == \"x\"[0]", "message = 'm'");
    scratch.font("b.ttf", MISMATCHED);
    let output = scratch.run("--rules rules");
    assert!(
        output.status == 2
            && output.stdout.contains("hhea-typo-mismatch")
            && output.stderr.contains("while checking a.ttf"),
        "{output:?}"
    );
}

#[test]
fn a_costly_rule_is_stopped() {
    let sum = format!("[{}].len() > 0", "font.upem + 1 + font.upem + 1,".repeat(3000));
    with_rule("font", &sum, "message = 'm'")
        .refuses("--rules rules", &["limit of 10000 operations"]);
}

#[test]
fn a_failing_rule_test_gives_status_1() {
    let scratch = with_rule(
        "font",
        "font.ascent > 1000",
        "message = 'm'\n[[test]]\nname = 'wrong'\nfires = true",
    );
    let output = scratch.run("rule --test ours --rules rules");
    assert_eq!(
        (output.status, &*output.stdout),
        (1, "FAIL  ours: wrong: the rule stayed quiet\n0 passed, 1 failed\n")
    );
    assert!(scratch.run("rule --rules rules").stdout.contains("ours"));
    assert!(scratch.run("rule off-center").stdout.contains("## Remedy"));
    scratch.refuses("rule off-centre", &["did you mean `off-center`"]);
}

fn run_condition(when: &str) -> Output {
    let rule =
        format!("id = 'r'\nseverity = 'error'\nsummary = 's'\nmessage = 'm'\nwhen = '''{when}'''");
    Scratch::with(CLEAN).write("rules/r.toml", rule).run("--rules rules --select r")
}

#[test]
fn whole_numbers_behave_as_floats() {
    let truths = [
        "99/100 == 0.99",
        "font.ascent < (90 + 9)/100 * font.upem",
        "10 ** -2 == 0.01",
        "font.upem in [1000, 2048] && font.upem in 16..=1000",
        "[1, 2, 3][4/2] == 3",
        "font.style.sub_string(0, font.style.len()/2) == \"Reg\"",
    ];
    for when in truths {
        let output = run_condition(when);
        assert_eq!((output.status, &*output.stderr), (1, ""), "{when}");
    }
}

#[test]
fn a_comparison_that_can_never_hold_is_warned_of_at_its_place() {
    let cases = [
        ("font.upem == \"1000\"", "r.toml:5:21", "a number with text"),
        (
            "font.upem > 1 && font.is_variable == 0",
            "r.toml:5:45",
            "a flag (true or false) with a number",
        ),
        ("font.upem < 1 && font.family.to_lower() > 3", "r.toml:5:51", "text with a number"),
        ("font.upem + 1 in [\"1001\"]", "r.toml:5:25", "a number with text"),
        ("switch font.upem { 1000 => true, _ => false }", "r.toml:5:11", "write `1000.0`"),
    ];
    for (when, place, part) in cases {
        let output = run_condition(when);
        assert!(
            output.status == 0 && output.stderr.contains(place) && output.stderr.contains(part),
            "{when}: {output:?}"
        );
    }
}
