//! A family takes few lines, however many styles, formats and faults it has.

use crate::scratch::*;

/// Nine styles in two formats, a folder for each.
fn family(description: &str) -> Scratch {
    let scratch = Scratch::new();
    let styles = "Thin ExtraLight Light Regular Medium SemiBold Bold ExtraBold Black";
    for (style, ascent) in styles.split(' ').zip(800..) {
        let font = format!("{description}\nstyle = '{style}'\nascent = {ascent}");
        scratch.font(&format!("ttf/{style}/{style}.ttf"), &font);
        scratch.font(&format!("woff/{style}/{style}.woff"), &format!("{font}\nwoff = true"));
    }
    scratch
}

const MANY_WARNINGS: &str = "bars = { X = [-600, 1300] }\nunencoded = [[-900, 2000]]
typo = [700, -200, 100]\nuse-typo-metrics = false";

/// Every rule that fired is still named.
fn assert_fits(scratch: &Scratch, status: i32, most_lines: usize) {
    let output = scratch.run("");
    assert!(
        output.status == status && output.stdout.lines().count() <= most_lines,
        "{}",
        output.stdout
    );
    for rule in scratch.each("rule", "") {
        assert!(output.stdout.contains(&rule), "no {rule} in {}", output.stdout);
    }
}

#[test]
fn without_an_error_it_takes_12_lines() {
    let scratch = family(MANY_WARNINGS);
    assert_fits(&scratch, 0, 12);
    assert!(scratch.run("").stdout.contains("⚠ warning[clipped-by-default]"));
}

#[test]
fn with_errors_it_takes_40() {
    let scratch = family(&format!("{MANY_WARNINGS}\nhead = [-100, 700]"));
    assert_fits(&scratch, 1, 40);
    let severe = "severity = { excess-padding = 'error', lines-collide = 'error', \
        hhea-typo-mismatch = 'error', exceeds-elegant-padding = 'error' }";
    assert_fits(scratch.write("droidlint.toml", severe), 1, 40);
}

#[test]
fn fix_says_each_thing_once() {
    let scratch = family("bars = { X = [0, 1150] }");
    let said = scratch.run("fix . --unsafe-fixes").stdout;
    assert!(said.lines().count() <= 20 && said.contains("800 to 808 → 1150"), "{said}");
    assert_eq!(said.matches("cannot write WOFF").count(), 1, "{said}");
    let by_file = scratch.run("fix . --unsafe-fixes --verbose").stdout;
    assert_eq!(by_file.matches("cannot write WOFF").count(), 9, "{by_file}");
}
