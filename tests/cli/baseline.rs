use serde_json::{Value, json};

use crate::scratch::*;

const RUN: &str = "--baseline ci/known.json --select clipped-by-default,family";

fn adopted() -> Scratch {
    let scratch = Scratch::new();
    scratch.font("fonts/b.ttf", STALE_HEAD).font("fonts/a.ttf", STALE_HEAD);
    assert_eq!(scratch.run(&format!("{RUN} --update-baseline")).status, 0);
    scratch
}

fn paths(scratch: &Scratch) -> Vec<String> {
    let file: Value = serde_json::from_str(&scratch.text("ci/known.json")).unwrap();
    file["entries"].as_array().unwrap().iter().map(|entry| string(&entry["path"])).collect()
}

#[test]
fn known_findings_are_hidden_and_counted_from_any_folder() {
    let scratch = adopted();
    assert_eq!(paths(&scratch), ["../fonts/a.ttf", "../fonts/b.ttf"]);
    let output = scratch.run(RUN);
    assert!(output.status == 0 && output.stdout.contains("hides 2 known findings"), "{output:?}");
    let from_inside = scratch
        .command("--baseline ../ci/known.json --select clipped-by-default")
        .current_dir(scratch.path("fonts"))
        .output();
    assert_eq!(from_inside.unwrap().status.code(), Some(0));
}

#[test]
fn the_first_format_still_opens() {
    let scratch = adopted();
    let entry = json!({ "path": "../fonts/a.ttf", "face": 0, "rule": "clipped-by-default", "edge": "bottom", "overflow_em": 0.2 });
    scratch.write("ci/known.json", json!({ "version": 1, "entries": [entry] }).to_string());
    assert_eq!(scratch.each("path", RUN), ["fonts/b.ttf"]);
}

#[test]
fn a_finding_comes_back_when_it_gets_worse_but_not_when_it_gets_better() {
    let scratch = adopted();
    scratch.font("fonts/a.ttf", "head = [-20, 950]").font("fonts/b.ttf", "head = [-100, 950]");
    assert_eq!(scratch.each("path", RUN), ["fonts/a.ttf"]);
}

#[test]
fn stale_entries_are_reported_but_unchecked_files_are_not_stale() {
    let scratch = adopted();
    assert_eq!(scratch.run(&format!("{RUN} fonts/a.ttf")).stderr, "");
    assert_eq!(scratch.run("--baseline ci/known.json --select off-center").stderr, "");
    scratch.font("fonts/a.ttf", CLEAN);
    let output = scratch.run(RUN);
    assert!(
        output.status == 0
            && output.stderr.contains("1 stale entry")
            && output.stderr.contains("fonts/a.ttf"),
        "{output:?}"
    );
    scratch.run(&format!("{RUN} --update-baseline fonts/a.ttf"));
    assert_eq!(paths(&scratch), ["../fonts/b.ttf"]);
    std::fs::remove_file(scratch.path("fonts/b.ttf")).unwrap();
    assert!(scratch.run(RUN).stderr.contains("fonts/b.ttf"));
}

#[test]
fn a_family_finding_is_known_whichever_style_a_hook_is_given() {
    let scratch = Scratch::new();
    scratch.font("Regular.ttf", CLEAN).font("Bold.ttf", "style = 'Bold'\nascent = 1000");
    scratch.run(&format!("{RUN} --update-baseline"));
    assert!(scratch.findings(&format!("{RUN} Regular.ttf")).is_empty());
}

#[test]
fn a_baseline_that_cannot_be_read_is_never_overwritten() {
    let scratch = Scratch::with(STALE_HEAD);
    scratch.refuses(RUN, &["--update-baseline"]);
    for (text, part) in
        [("{\"version\": 2}", "version 2"), ("<<<<<<< HEAD", "not a droidlint baseline")]
    {
        scratch.write("ci/known.json", text).refuses(&format!("{RUN} --update-baseline"), &[part]);
        assert_eq!(scratch.text("ci/known.json"), text);
    }
}

#[test]
fn a_font_that_cannot_be_read_keeps_its_entries() {
    let scratch = adopted();
    scratch.write("fonts/a.ttf", "version https://git-lfs.github.com/spec/v1\n");
    scratch.run("--baseline ci/known.json --update-baseline");
    scratch.font("fonts/a.ttf", STALE_HEAD);
    assert_eq!(scratch.run(RUN).status, 0);
}

#[test]
fn a_finding_comes_back_when_it_grows_in_pixels_or_spreads_as_diff_says() {
    let scratch = Scratch::with(STALE_HEAD);
    let old = "--on textview:api=28,size=20px";
    scratch.run(&format!("{RUN} {old} --update-baseline"));
    scratch.run(&format!("--select clipped-by-default {old} --report json=old.json"));
    let cases = [
        ("", 0),
        // More pixels, but fewer ems.
        ("--on textview:api=28,size=33px", 1),
        ("--on textview:api=30,size=20px", 1),
        ("--on react-native-text:api=28,size=20px", 1),
    ];
    for (more, status) in cases {
        assert_eq!(scratch.run(&format!("{RUN} {old} {more}")).status, status, "{more}");
        let diff = format!("diff old.json a.ttf --select clipped-by-default {old} {more}");
        assert_eq!(scratch.run(&diff).status, status, "{more}");
    }
}

#[test]
fn runs_that_update_one_baseline_at_once_are_all_kept() {
    let scratch = Scratch::new();
    let names: Vec<String> = (0..8).map(|index| format!("{index}.ttf")).collect();
    names.iter().for_each(|name| _ = scratch.font(name, STALE_HEAD));
    std::thread::scope(|threads| {
        for name in &names {
            let scratch = &scratch;
            threads.spawn(move || scratch.run(&format!("{RUN} {name} --update-baseline")));
        }
    });
    assert_eq!(paths(&scratch).len(), 8);
}

#[test]
fn an_entry_from_before_a_change_of_method_hides_its_finding_and_says_so() {
    let scratch = Scratch::with("ascent = 1300");
    let entry = r#""path": "a.ttf", "rule": "off-center", "overflow_em": 0.08, "severity": "note""#;
    let run = |more: &str| {
        scratch.write("known.json", format!(r#"{{"version": 1, "entries": [{{{entry}{more}}}]}}"#));
        scratch.run("--baseline known.json --select off-center")
    };
    let earlier = run("");
    assert!(earlier.status == 0 && earlier.stderr.contains("measured otherwise"), "{earlier:?}");
    assert!(run(r#", "revision": 2"#).stdout.contains("off-center"));
}
