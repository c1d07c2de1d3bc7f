//! Which fonts are one family.

use crate::scratch::*;
use crate::tables::*;

const BOLD: &str = "style = 'Bold'";

/// The paths of each family of a run, joined by spaces.
fn families(scratch: &Scratch, arguments: &str) -> Vec<String> {
    let report = scratch.json(arguments);
    let paths = |family: &serde_json::Value| {
        family["paths"].as_array().unwrap().iter().map(string).collect::<Vec<_>>().join(" ")
    };
    report["families"].as_array().unwrap().iter().map(paths).collect()
}

#[test]
fn folders_for_styles_and_formats_do_not_split_a_family() {
    let scratch = Scratch::new();
    scratch.font("f/400Regular/a.ttf", CLEAN).font("f/700Bold/b.ttf", BOLD);
    scratch.font("f/woff/a.woff", "woff = true");
    scratch.font("f/variable/v.ttf", "axes = [{ tag = 'wght', growth = 0.0 }]");
    for arguments in [".", "f", "f/400Regular f/700Bold/b.ttf f/woff f/variable"] {
        assert_eq!(families(&scratch, arguments).len(), 1, "{arguments}");
    }
    let shown = scratch.run("f --verbose").stdout;
    assert!(shown.contains("f/ (3 styles in 4 files)"), "{shown}");
}

#[test]
fn other_folders_are_joined_below_one_argument_only() {
    let scratch = Scratch::new();
    scratch.font("core/a.ttf", CLEAN).font("more/b.ttf", BOLD);
    assert_eq!(families(&scratch, "."), ["core/a.ttf more/b.ttf"]);
    assert_eq!(families(&scratch, "core more"), ["core/a.ttf", "more/b.ttf"]);
}

#[test]
fn two_versions_stay_apart() {
    let scratch = Scratch::new();
    scratch.font("v1/ttf/a.ttf", CLEAN).font("v1/ttf/b.ttf", BOLD);
    // Only the regular was mended in the second.
    scratch.font("v2/ttf/a.ttf", "version = 2.0\nascent = 1000").font("v2/ttf/b.ttf", BOLD);
    scratch.font("v3/c.ttf", "version = 3.0\nstyle = 'Black'");
    let expected = ["v1/ttf/a.ttf v1/ttf/b.ttf", "v2/ttf/a.ttf v2/ttf/b.ttf", "v3/c.ttf"];
    assert_eq!(families(&scratch, "."), expected);

    let scratch = Scratch::with(CLEAN);
    scratch.font("b.ttf", "version = 1.001");
    assert_eq!(families(&scratch, "."), ["a.ttf", "b.ttf"]);
}

#[test]
fn two_builds_of_one_version_stay_apart() {
    let scratch = Scratch::new();
    scratch.font("new/a.ttf", "ascent = 1000").font("old/a.ttf", CLEAN);
    assert_eq!(families(&scratch, "."), ["new/a.ttf", "old/a.ttf"]);
}

#[test]
fn an_archive_is_sorted_as_a_folder_is() {
    let [regular, bold, newer] = [CLEAN, BOLD, "version = 2.0"].map(draw);
    let archive = zip(&[("1/ttf/a.ttf", &regular), ("1/otf/b.ttf", &bold), ("2/a.ttf", &newer)]);
    let scratch = Scratch::new();
    scratch.write("f.zip", archive);
    assert_eq!(
        families(&scratch, "f.zip"),
        ["f.zip!1/otf/b.ttf f.zip!1/ttf/a.ttf", "f.zip!2/a.ttf"]
    );
}

#[test]
fn a_named_style_is_compared_with_those_in_the_folders_around_it() {
    let scratch = Scratch::new();
    scratch
        .font("f/400Regular/a.ttf", CLEAN)
        .font("f/700Bold/b.ttf", "style = 'Bold'\nascent = 1000");
    scratch.font("f/drafts/c.ttf", "style = 'Black'\nascent = 1200");
    let finding = scratch.finding("f/700Bold/b.ttf --select family-metrics-differ");
    assert_eq!(finding["overflow_em"], 0.05);
    assert!(scratch.findings("f/700Bold/b.ttf --select family --exclude 400Regular").is_empty());
}

#[test]
fn fix_gives_styles_in_a_folder_each_one_line() {
    let scratch = Scratch::new();
    scratch
        .font("f/Regular/a.ttf", CLEAN)
        .font("f/Bold/b.ttf", "style = 'Bold'\nbars = { X = [0, 1300] }");
    assert_eq!(scratch.run("fix f --unsafe-fixes --in-place").status, 0);
    let ascender = |path| table(&scratch.read(path), b"hhea").unwrap()[4..6].to_vec();
    assert_eq!(ascender("f/Regular/a.ttf"), ascender("f/Bold/b.ttf"));
    assert_ne!(ascender("f/Regular/a.ttf"), 950u16.to_be_bytes());
}
