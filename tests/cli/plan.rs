//! What `fix --unsafe-fixes` promises of a plan, and what it says of its price.

use read_fonts::{FontRef, TableProvider};

use crate::scratch::*;

/// X passes the line, and the head box understates g.
const TWO_FAULTS: &str = "bars = { X = [0, 1150] }\nhead = [-60, 1150]\ndescent = -400";

fn line(scratch: &Scratch) -> [i16; 3] {
    let bytes = scratch.read("a.ttf");
    let hhea = FontRef::new(&bytes).unwrap().hhea().unwrap();
    [hhea.ascender(), hhea.descender(), hhea.line_gap()].map(|units| units.to_i16())
}

#[test]
fn a_cure_holds_at_every_density_and_size() {
    let scratch = Scratch::with("bars = { X = [0, 1237], j = [-483, 700] }");
    assert_eq!(scratch.run("fix a.ttf --unsafe-fixes --in-place").status, 0);
    let widgets =
        ["textview:api=28", "compose-text-field:api=28", "react-native-text:api=33,version=0.76"];
    let mut configs = String::new();
    for widget in widgets {
        for density in [1.5, 2.0, 2.75, 3.0, 3.5, 4.0] {
            for size in [11, 16, 22, 57] {
                configs += &format!(" --on {widget},density={density},size={size}sp");
            }
        }
    }
    let measured = scratch.json(&format!("measure a.ttf --text Xj{configs}"));
    let results = measured["results"].as_array().unwrap();
    assert_eq!(results.len(), 72);
    for result in results {
        let lost = number(&result["clipped_top"]).max(number(&result["clipped_bottom"]));
        assert!(lost < 1.0, "{result:#}");
    }
}

#[test]
fn the_plan_has_a_step_without_reflow_and_one_with() {
    let scratch = Scratch::with(TWO_FAULTS);
    let steps = &scratch.json("")["families"][0]["plan"]["steps"];
    assert_eq!([&steps[0]["kind"], &steps[1]["kind"]], ["head-box", "line"]);
    assert_eq!(steps[0]["changes"]["head.yMin"], -201);
    assert_eq!(steps[1]["changes"]["hhea.ascender"], 1150);
    // From 950 + 400 units to 1150 + 400.
    assert_eq!([&steps[0]["line_growth"], &steps[1]["line_growth"]], [0.0, 0.1481]);
    assert!(steps[1]["cures"].to_string().contains("Compose TextField"), "{steps:#}");
    let shown = scratch.run("").stdout;
    for part in ["1. No reflow", "2. Lines grow by 15%", "regression check"] {
        assert!(shown.contains(part), "{shown}");
    }
}

#[test]
fn a_limit_applies_what_fits_it_and_says_what_is_left() {
    let scratch = Scratch::with(TWO_FAULTS);
    let output = scratch.run("fix . --unsafe-fixes --in-place --max-line-growth 0%");
    assert_eq!(line(&scratch), [950, -400, 0]);
    assert!(output.status == 1 && output.stdout.contains("-60 → -201"), "{output:?}");
    assert!(output.stdout.contains("cut in Compose TextField"), "{output:?}");
    assert!(output.stdout.contains("lines 14.9% taller"), "{output:?}");
    assert_eq!(scratch.run("fix . --unsafe-fixes --max-line-growth 15%").status, 0);
}

#[test]
fn a_limit_pays_for_the_languages_that_it_can() {
    let scratch = Scratch::with(
        "letters = 'vietnamese'\nbars = { 'Ể' = [0, 1500], X = [0, 1150] }\ndescent = -400",
    );
    let output = scratch.run("fix . --unsafe-fixes --in-place --max-line-growth 20%");
    assert_eq!(line(&scratch), [1150, -400, 0]);
    assert!(output.stdout.contains("Vietnamese stays cut"), "{output:?}");
}

#[test]
fn a_line_that_would_cure_nothing_is_left_as_it_is() {
    // g passes the descent by too little to be cut at the default size.
    let scratch = Scratch::with(
        "letters = 'vietnamese'\nbars = { 'Ể' = [0, 1500], g = [-410, 500] }\nascent = 1150\ndescent = -400",
    );
    scratch.run("fix . --unsafe-fixes --in-place --max-line-growth 10%");
    assert_eq!(line(&scratch), [1150, -400, 0]);
}

#[test]
fn no_line_passes_two_em_unasked() {
    let scratch = Scratch::with("bars = { X = [-700, 1400] }");
    let output = scratch.run("fix . --unsafe-fixes --in-place");
    assert_eq!(line(&scratch), [950, -250, 0]);
    // From 1200 units to 2100.
    assert!(output.status == 0 && output.stdout.contains("--max-line-growth 75%"), "{output:?}");
    assert!(scratch.run("").stdout.contains("No plan: English"));
    assert_eq!(scratch.run("fix . --unsafe-fixes --in-place --max-line-growth 75%").status, 0);
    assert_eq!(line(&scratch), [1400, -700, 0]);
}

#[test]
fn a_new_line_has_no_gap() {
    let scratch = Scratch::with("bars = { X = [-400, 1150] }\nline-gap = 200");
    scratch.run("fix . --unsafe-fixes --in-place");
    assert_eq!(line(&scratch), [1150, -400, 0]);
}

#[test]
fn capitals_stay_as_near_the_middle_as_fontbakery_asks() {
    // It allows 0.216 em between the room above capitals, here 600, and that below them.
    let scratch = Scratch::with("bars = { X = [0, 1300] }");
    let limited = scratch.run("fix . --unsafe-fixes --max-line-growth 30%").stdout;
    assert!(limited.contains("Fontbakery warns") && !limited.contains("descender"), "{limited}");
    scratch.run("fix . --unsafe-fixes --in-place");
    assert!(matches!(line(&scratch), [1300, -400..=-384, 0]), "{:?}", line(&scratch));
}

#[test]
fn win_metrics_that_held_the_head_box_still_do() {
    let scratch = Scratch::with("head = [-150, 740]\nwin = [950, 150]");
    scratch.run("fix . --unsafe-fixes --in-place --matrix views");
    let bytes = scratch.read("a.ttf");
    let font = FontRef::new(&bytes).unwrap();
    assert_eq!((font.head().unwrap().y_min(), font.os2().unwrap().us_win_descent()), (-201, 201));
}

#[test]
fn no_growth_leaves_win_metrics_that_are_the_line_on_windows() {
    let scratch = Scratch::with("head = [-150, 740]\nwin = [950, 150]\nuse-typo-metrics = false");
    let said = scratch.run("fix . --unsafe-fixes --max-line-growth 0%").stdout;
    assert!(
        said.contains("-150 → -201") && !said.contains("usWin") && !said.contains("Elsewhere"),
        "{said}"
    );
}

#[test]
fn a_fix_says_when_a_set_line_height_then_cuts_more() {
    let scratch = Scratch::with("bars = { X = [0, 1150], g = [-340, 500] }\ndescent = -400");
    let spec = "flutter-text-field:line-height=1.2em,truncated=true";
    let lost =
        || number(&scratch.measure(&format!("a.ttf --text g --on {spec}"))["clipped_bottom"]);
    let before = lost();
    let output = scratch.run("fix . --unsafe-fixes --in-place");
    assert!(lost() >= before + 1.0, "{before} and {}", lost());
    assert!(output.stdout.contains("A set line height then cuts more"), "{output:?}");
}
