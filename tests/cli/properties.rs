//! Seeded property tests, through the library where a process for each case would be slow.

use droidlint::{Advice, Finding, Settings, lint_bytes};
use proptest::prelude::*;
use proptest::test_runner::{RngAlgorithm, RngSeed, TestRng};

use crate::scratch::*;
use crate::sketch::{Letters, Sketch, SketchAxis};
use crate::tables::*;

fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(7),
        failure_persistence: None,
        max_shrink_iters: 20,
        ..Default::default()
    }
}

/// Bars of any height in a font of any metrics, `scale` times as large.
fn sketch(numbers: [i16; 6], scale: i16) -> Sketch {
    let [ascent, descent, top, bottom, y_max, y_min] = numbers.map(|number| number * scale);
    Sketch {
        upem: 1000 * scale as u16,
        ascent,
        descent,
        head: Some([y_min, y_max]),
        letters: Letters::None,
        bars: [
            ("abcdefghijklmnopqrstuvwxyz".into(), [0, 500 * scale]),
            ("H".into(), [0, top]),
            ("J".into(), [bottom, 600 * scale]),
        ]
        .into(),
        ..Sketch::default()
    }
}

fn any_numbers() -> impl Strategy<Value = [i16; 6]> {
    [600..1500i16, -600..-50, 600..1800, -900..0, 600..1500, -600..-50]
}

fn findings(sketch: &Sketch, settings: &Settings) -> Vec<Finding> {
    lint_bytes("a.ttf", sketch.build().unwrap(), settings).unwrap().findings
}

/// Whether the finding's rule still fires at its edge.
fn persists(finding: &Finding, sketch: &Sketch, specs: Vec<String>, rule: &str) -> bool {
    let mut settings = Settings::default();
    (settings.on, settings.select) = (specs, Some(vec![rule.into()]));
    findings(sketch, &settings).iter().any(|found| found.edge == finding.edge)
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn doubling_the_em_changes_no_pixel(numbers in any_numbers()) {
        let pixels = |scale| {
            let findings = findings(&sketch(numbers, scale), &Settings::default());
            let measures = |it: Finding| (it.rule, it.edge, it.overflow_px, it.overflow_em, it.configs);
            findings.into_iter().map(measures).collect::<Vec<_>>()
        };
        prop_assert_eq!(pixels(1), pixels(2));
    }

    #[test]
    fn advice_once_applied_clears_its_finding(numbers in any_numbers()) {
        let font = sketch(numbers, 1);
        for finding in findings(&font, &Settings::default()) {
            let is_clipping = finding.rule.starts_with("clipped");
            let rule = if is_clipping { "clipped" } else { &finding.rule };
            prop_assert!(!finding.advice.is_empty() || !(is_clipping || ["lines-collide", "off-center"].contains(&rule)), "{finding:?}");
            let mut edited = font.clone();
            for advice in &finding.advice {
                match advice {
                    Advice::App { .. } if rule == "off-center" => {}
                    Advice::App { fixed_config, .. } => prop_assert!(!persists(&finding, &font, vec![fixed_config.clone()], rule), "{advice:?}"),
                    Advice::Font { field, value, .. } => match (&**field, edited.head.as_mut()) {
                        ("head.yMin", Some([y_min, _])) => *y_min = *value as i16,
                        ("head.yMax", Some([_, y_max])) => *y_max = *value as i16,
                        ("hhea.ascender" | "OS/2.sTypoAscender", _) => edited.ascent = *value as i16,
                        _ => edited.descent = *value as i16,
                    },
                    _ => unreachable!(),
                }
            }
            if finding.advice.iter().any(|advice| matches!(advice, Advice::Font { .. })) {
                // A font cannot answer for a line height that the app has fixed.
                let specs = finding.configs.iter().filter(|spec| !spec.contains("1.2em") && !spec.starts_with("flutter-text-field"));
                let specs: Vec<String> = specs.map(|spec| spec.to_string()).collect();
                prop_assert!(specs.is_empty() && is_clipping || !persists(&finding, &edited, specs, rule), "{finding:?}");
            }
        }
    }
}

/// Copies of several kinds of font, each with a few bytes changed.
fn mutants(count: usize) -> impl Iterator<Item = Vec<u8>> {
    let axes = vec![SketchAxis { tag: "wght".into(), growth: 0.1, ascent_gain: 50 }];
    let variable = Sketch { axes, ..Sketch::default() }.build().unwrap();
    let originals = [
        draw(STACKED),
        variable,
        draw("woff = true"),
        woff2(&draw(CLEAN)),
        collection(&[draw(CLEAN), draw(STALE_HEAD)]),
    ];
    let mut random = TestRng::from_seed(RngAlgorithm::ChaCha, &[7; 32]);
    (0..count).map(move |index| {
        let mut font = originals[index % originals.len()].clone();
        for _ in 0..1 + random.next_u32() % 12 {
            // Half the changes go to the directory and the small tables after it.
            let within = if random.next_u32().is_multiple_of(2) { 700 } else { font.len() };
            font[random.next_u32() as usize % within] =
                [0, 0xff, 0x7f, 0x80, random.next_u32() as u8][random.next_u32() as usize % 5];
        }
        font
    })
}

#[test]
fn a_thousand_mutated_fonts_give_a_normal_report() {
    let scratch = Scratch::new();
    mutants(1000)
        .enumerate()
        .for_each(|(index, font)| _ = scratch.write(format!("{index}.ttf"), font));
    let report = scratch.json("--report html=out.html");
    let paths = |list: &str| {
        report[list]
            .as_array()
            .unwrap()
            .iter()
            .map(|item| string(&item["path"]))
            .collect::<Vec<_>>()
    };
    let accounted: std::collections::BTreeSet<String> =
        [paths("fonts"), paths("findings")].concat().into_iter().collect();
    assert_eq!(accounted.len(), 1000);
    assert!(number(&report["summary"]["fonts"]) > 300.0);
}

#[test]
fn the_report_depends_on_neither_threads_nor_the_order_of_files() {
    let scratch = Scratch::new();
    let mut names: Vec<String> = (0..40).map(|index| format!("{index}.ttf")).collect();
    names.iter().zip(mutants(40)).for_each(|(name, font)| _ = scratch.write(name, font));
    let first = scratch.json(&format!("{} --jobs 1", names.join(" ")));
    names.reverse();
    assert_eq!(first, scratch.json(&format!("{} --jobs 5", names.join(" "))));
}
