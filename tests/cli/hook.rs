//! A run on one changed style, as a pre-commit hook makes, must not part it from its siblings.

use crate::scratch::*;

fn family() -> Scratch {
    let scratch = Scratch::new();
    scratch
        .font("my fonts/Regular/a.ttf", "bars = { HKX = [0, 1100], Y = [0, 1090] }\ndescent = -400")
        .font(
            "my fonts/Bold/a.ttf",
            "style = 'Bold'\nbars = { HKX = [0, 1150], Y = [0, 1140] }\ndescent = -400",
        );
    scratch
}

#[test]
fn its_plan_is_that_of_the_whole_family() {
    let scratch = family();
    let report = scratch.json("'my fonts/Regular/a.ttf'");
    let plan = &report["families"][0]["plan"];
    assert_eq!(plan["changes"], scratch.json("")["families"][0]["plan"]["changes"]);
    assert!(plan["changes"]["hhea.ascender"] == 1150 && plan["folder"] == "my fonts/", "{plan:#}");
    assert_eq!(report["summary"]["fonts"], 1);
    let shown = scratch.run("'my fonts/Regular/a.ttf'").stdout;
    assert!(shown.contains("`droidlint fix --unsafe-fixes 'my fonts/'`"), "{shown}");
}

#[test]
fn from_inside_a_styles_folder_it_names_the_one_above() {
    let scratch = family();
    let mut command = scratch.command("a.ttf");
    let output = command.current_dir(scratch.path("my fonts/Regular")).output().unwrap();
    let shown = String::from_utf8(output.stdout).unwrap();
    assert!(shown.contains("`droidlint fix --unsafe-fixes ../`"), "{shown}");
}

#[test]
fn no_format_advises_a_line_for_it_alone() {
    let scratch = family();
    for format in ["full --verbose", "json", "sarif", "github", "junit", "markdown", "csv"] {
        let said =
            scratch.run(&format!("'my fonts/Regular/a.ttf' --output-format {format}")).stdout;
        assert!(!said.contains("to 1100") && !said.contains(r#""value": 1100"#), "{said}");
    }
    assert!(scratch.run("--output-format json").stdout.contains("to 1100"));
}

#[test]
fn fix_gives_it_the_familys_line_and_warns_of_the_rest() {
    let scratch = family();
    let bold = scratch.read("my fonts/Bold/a.ttf");
    let said = scratch.run("fix 'my fonts/Regular/a.ttf' --unsafe-fixes --in-place").stdout;
    assert!(said.contains("950 → 1150") && said.contains("fix all of my fonts/"), "{said}");
    assert_eq!(scratch.read("my fonts/Bold/a.ttf"), bold);
}

#[test]
fn a_cure_by_its_own_head_box_leaves_the_line_alone() {
    let scratch = Scratch::with(STALE_HEAD);
    scratch.font("b.ttf", "style = 'Bold'\nbars = { X = [0, 1300] }");
    let said = scratch.run("fix a.ttf --unsafe-fixes").stdout;
    assert!(
        said.contains("-60 → -201") && !said.contains("hhea") && !said.contains("warning"),
        "{said}"
    );
}
