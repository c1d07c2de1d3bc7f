//! What API 37 does otherwise than 36. tests/cli/drawn.rs holds `measure` to its real boxes.

use read_fonts::FontRef;
use read_fonts::types::Tag;
use serde_json::json;

use crate::project::*;
use crate::scratch::*;
use crate::tables::with_table;

/// Ể reaches 1101, and only Vietnamese passes the line.
const VIETNAMESE: &str = "letters = 'vietnamese'\nascent = 950\ndescent = -350";
const RECORD: &str =
    "base = [{ script = 'latn', languages = ['VIT'], language-extents = [-350, 1150] }]";

#[test]
fn a_record_ends_its_languages_cut_on_api_37_alone() {
    let levels = |font: &str| {
        let arguments = "--matrix views --select clipped-when-configured";
        Scratch::with(font).finding(arguments)["configs"].to_string()
    };
    let spec = "\"textview:api=37,include-font-padding=false\"";
    let with_record = levels(&format!("{VIETNAMESE}\n{RECORD}"));
    assert!(levels(VIETNAMESE).contains(spec) && !with_record.contains(spec), "{with_record}");
    assert!(with_record.contains(&spec.replace("37", "36")), "{with_record}");
}

#[test]
fn an_app_gets_the_record_in_that_languages_translation_alone() {
    let levels = |folder: &str| {
        let scratch = Scratch::app(&format!("{VIETNAMESE}\n{RECORD}"));
        scratch.values(&format!("{folder}/strings"), r#"<string name="hello">Ể</string>"#);
        let unpadded = "android:includeFontPadding='false' android:textSize='100px'";
        scratch.layout(&format!("<TextView {BRAND} {HELLO} {unpadded}/>"));
        scratch.error()["configs"].to_string()
    };
    let (vietnamese, french) = (levels("values-vi"), levels("values-fr"));
    assert!(vietnamese.contains("api=36") && !vietnamese.contains("api=37"), "{vietnamese}");
    assert!(french.contains("api=37"), "{french}");
}

#[test]
fn the_least_line_height_allows_for_a_line_that_base_makes_lopsided() {
    // Descenders reach 201, in a line of 1500 up and 250 down: 2 × 201 + 1500 − 250.
    let scratch =
        Scratch::with("base = [{ script = 'latn', default = true, extents = [-250, 1500] }]");
    assert_eq!(scratch.json("")["families"][0]["line_height"]["center"][0]["em"], 1.66);
}

#[test]
fn diff_shows_a_new_record_and_the_lines_that_it_moves() {
    let scratch = Scratch::with(VIETNAMESE);
    scratch.font("b.ttf", &format!("{VIETNAMESE}\n{RECORD}"));
    let diff = scratch.json("diff a.ttf b.ttf --on textview:api=36,size=100px,density=1 --on textview:size=100px,density=1");
    let added = json!({ "field": "BASE latn/VIT max", "old": null, "new": 1150 });
    assert_eq!(diff["fields"][0]["changes"][0], added);
    let shifts = diff["layout"][0]["shifts"].as_array().unwrap();
    assert!(shifts.len() == 1 && shifts[0]["line_height_dp"] == 20.0, "{diff:#}");
    assert!(
        string(&shifts[0]["affects"][0]).ends_with("under the BASE record latn/VIT"),
        "{diff:#}"
    );
}

#[test]
fn a_plan_that_one_language_forces_offers_its_record() {
    let tall = "letters = 'vietnamese'\nbars = { 'Ể' = [0, 1300] }\ndescent = -350";
    let scratch = Scratch::with(tall);
    let record = json!({ "language": "vi", "record": "latn/VIT", "max": 1300, "min": -350 });
    assert_eq!(scratch.json("")["families"][0]["plan"]["base_record"], record);
    assert!(scratch.run("").stdout.contains("works only from API 37"));
    scratch.font("a.ttf", &format!("{tall}\n{}", RECORD.replace("1150", "1300")));
    assert!(scratch.findings("--min-sdk 37 --select clipped-by-default").is_empty());
}

#[test]
fn a_baseline_that_ends_at_api_36_covers_37() {
    let scratch = Scratch::with("bars = { X = [0, 1300] }");
    let run = |more: &str| {
        scratch.findings(&format!("--select clipped-by-default --baseline known.json {more}"))
    };
    run("--update-baseline");
    let earlier = scratch.text("known.json").replace("-37", "-36");
    scratch.write("known.json", &earlier);
    assert_eq!(run("").len(), 1);
    scratch.write("known.json", earlier.replace(r#","revision":2"#, ""));
    assert!(run("").is_empty());
}

#[test]
fn advice_leaves_a_pixel_for_hinting() {
    // At one pixel a dp, g passes the box by 14.1 px.
    let scratch = Scratch::with(STALE_HEAD);
    let finding = scratch.finding("--select clipped --on textview:api=28,size=100px,density=1");
    assert_eq!(finding["advice"][0]["set"]["padding-bottom"], "16dp");
}

#[test]
fn font_padding_is_no_advice_where_hinting_can_leave_the_head_box() {
    let offers_switch = |font: Vec<u8>| {
        let arguments =
            "--select clipped --on textview:api=28,size=100px,density=1,include-font-padding=false";
        let advice = &Scratch::new().write("a.ttf", font).finding(arguments)["advice"];
        assert!(advice.to_string().contains("padding-top\":"), "{advice}");
        advice[0]["set"].get("include-font-padding").is_some()
    };
    // X ends on the head box, or three pixels inside it.
    let [tight, roomy] =
        [1000, 1030].map(|top| draw(&format!("bars = {{ X = [0, 1000] }}\nhead = [-250, {top}]")));
    let hinted = |font: &[u8]| with_table(font, b"fpgm", vec![0; 4]);
    assert!(!offers_switch(hinted(&tight)));
    assert!(offers_switch(hinted(&roomy)));
    // maxComponentElements is the last field but one.
    let mut maxp =
        FontRef::new(&tight).unwrap().table_data(Tag::new(b"maxp")).unwrap().as_bytes().to_vec();
    maxp[29] = 2;
    assert!(!offers_switch(with_table(&tight, b"maxp", maxp)));
    assert!(offers_switch(tight));
}
