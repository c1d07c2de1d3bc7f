//! Which cuts fail a run.

use crate::scratch::*;

/// X is inside the head box, and 0.35 em above the ascent: only Material's fixed line cuts it.
const PAST_THE_LINE: &str = "bars = { X = [0, 1300] }";
/// Only React Native up to 0.80 cuts this, as the ascent is far above the head box.
const HIGH_ASCENT: &str = "ascent = 1100\nhead = [-210, 740]";

fn severities(scratch: &Scratch, arguments: &str) -> Vec<String> {
    scratch.each("severity", &format!("--select clipped-by-default {arguments}"))
}

#[test]
fn a_cut_that_is_not_the_fonts_own_fault_is_a_warning_and_keeps_its_verdict() {
    for (description, stack) in [(PAST_THE_LINE, "compose"), (HIGH_ASCENT, "react-native")] {
        let scratch = Scratch::with(description);
        assert_eq!(severities(&scratch, ""), ["warning"]);
        assert_eq!(scratch.run("").status, 0);
        assert_eq!(scratch.json("")["families"][0]["stacks"][stack], "cut");
    }
    assert_eq!(severities(&Scratch::with(STALE_HEAD), ""), ["error"]);
}

#[test]
fn naming_what_to_check_makes_every_cut_an_error() {
    let scratch = Scratch::with(PAST_THE_LINE);
    scratch.write("words.txt", "a").write("en.json", r#"{"title": "a"}"#);
    let naming = [
        "--matrix default",
        "--on compose-text-field",
        "--language en",
        "--text a",
        "--text-file words.txt",
        "--strings en.json",
    ];
    for arguments in naming {
        assert_eq!(severities(&scratch, arguments), ["error"], "{arguments}");
    }
    assert_eq!(severities(&scratch, "--min-sdk 26"), ["warning"]);
}

#[test]
fn a_severity_in_the_settings_beats_both() {
    let scratch = Scratch::with(PAST_THE_LINE);
    scratch.write("droidlint.toml", "severity = { clipped-by-default = 'error' }");
    assert_eq!(scratch.run("").status, 1);
    scratch.write("droidlint.toml", "severity = { clipped-by-default = 'note' }");
    assert_eq!(severities(&scratch, "--language en"), ["note"]);
}

#[test]
fn a_baseline_hides_a_cut_that_has_become_a_warning() {
    let scratch = Scratch::with(PAST_THE_LINE);
    scratch.run("--matrix default --baseline known.json --update-baseline");
    assert!(scratch.findings("--baseline known.json").is_empty());
}
