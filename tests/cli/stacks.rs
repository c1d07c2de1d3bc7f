//! What Flutter and React Native do differently, from the finding to its cure.

use serde_json::json;

use crate::scratch::*;

#[test]
fn flutter_advice_holds_under_the_material_theme() {
    // Proportional leading gives the top 0.8 of the height; even leading would need 1.6 em.
    let scratch = Scratch::with("ascent = 800\ndescent = -200\nbars = { H = [0, 1100] }");
    let finding = scratch.finding("--on flutter-text:truncated=true --select clipped");
    let advice = &finding["advice"][0];
    assert!(string(&advice["code"]).ends_with("TextLeadingDistribution.proportional"), "{advice}");
    let themed = string(&advice["fixed_config"]).replace("flutter-text", "flutter-material-text");
    assert!(scratch.findings(&format!("--on {themed} --select clipped")).is_empty());
    let unnamed = themed.replace(",line-height-alignment=proportional", "");
    assert!(!scratch.findings(&format!("--on {unnamed} --select clipped")).is_empty());
}

#[test]
fn an_ascent_above_the_head_box_is_cut_by_older_react_native_and_cured() {
    let scratch = Scratch::with("head = [-205, 740]");
    let finding = scratch.finding("--select clipped-by-default");
    assert_eq!(
        (&finding["edge"], &finding["cause"], &finding["affects"]),
        (
            &json!("bottom"),
            &json!("measured-short"),
            &json!(["React Native 0.76 Text on API 33-37"])
        )
    );
    let advice = finding["advice"].as_array().unwrap();
    assert_eq!(advice[0]["code"], "react-native >= 0.81");
    assert!(string(&advice[1]["code"]).starts_with("lineHeight"), "padding is no cure");
    assert_eq!(advice[2]["field"], "head.yMax");
    assert_eq!(Scratch::with(&format!("head = [-205, {}]", advice[2]["value"])).run("").status, 0);
    assert_eq!(scratch.run("fix a.ttf --unsafe-fixes --in-place").status, 0);
    assert_eq!(scratch.run("").status, 0);
}

#[test]
fn a_version_older_than_the_evidence_gets_a_notice() {
    let scratch = Scratch::with(CLEAN);
    for command in ["a.ttf", "measure a.ttf", "fix a.ttf"] {
        let said = |version| {
            scratch.run(&format!("{command} --on react-native-text:version={version}")).stderr
        };
        assert!(said("0.59").contains("React Native 0.59 is older than the model"), "{command}");
        assert_eq!(said("0.70"), "");
    }
}

#[test]
fn a_switch_is_offered_first_and_only_where_it_cures() {
    let tall = "letters = 'vietnamese'\ndescent = -400";
    let cases = [
        (tall, "textview:include-font-padding=false", "android:includeFontPadding=\"true\""),
        (STALE_HEAD, "textview:api=34,target-sdk=30", "targetSdk = 33"),
        (STALE_HEAD, "textview:api=32,target-sdk=30", "android:paddingBottom=\"3dp\""),
        (STALE_HEAD, "react-native-text:api=30", "overflow: 'visible'"),
        (STALE_HEAD, "react-native-text:api=30,version=0.86", "paddingBottom: 3"),
    ];
    for (font, spec, code) in cases {
        let scratch = Scratch::with(font);
        let finding = scratch.finding(&format!("--select clipped --on {spec}"));
        let first = &finding["advice"][0];
        assert_eq!(first["code"], code);
        assert!(scratch.reproduce(&finding, &string(&first["fixed_config"])) < 1.0);
    }
}

#[test]
fn a_fixed_height_is_cured_by_the_least_height_or_the_largest_size() {
    let scratch = Scratch::with(CLEAN);
    for widget in ["textview", "compose-text", "flutter-text", "react-native-text"] {
        let finding =
            scratch.finding(&format!("--select clipped --on {widget}:size=20sp,height=18dp"));
        assert_eq!(
            (&finding["edge"], &finding["cause"]),
            (&json!("bottom"), &json!("fixed-height"))
        );
        for (key, unit, step) in [("height", "dp", -2), ("size", "sp", 2)] {
            let advice = finding["advice"]
                .as_array()
                .unwrap()
                .iter()
                .find(|it| it["set"].get(key).is_some());
            let (spec, value) =
                advice.map(|it| (string(&it["fixed_config"]), string(&it["set"][key]))).unwrap();
            let number: i32 = value.strip_suffix(unit).unwrap().parse().unwrap();
            let nearer =
                spec.replace(&format!("{key}={value}"), &format!("{key}={}{unit}", number + step));
            assert!(
                scratch.reproduce(&finding, &spec) == 0.0
                    && scratch.reproduce(&finding, &nearer) > 0.0,
                "{spec}"
            );
        }
    }
}

#[test]
fn a_level_after_api_37_gets_a_notice() {
    let scratch = Scratch::with(CLEAN);
    for (arguments, warns) in
        [("--min-sdk 37", false), ("--on textview:api=37", false), ("--min-sdk 38", true)]
    {
        let output = scratch.run(arguments);
        assert_eq!(
            (output.status, output.stderr.contains("newer than the model")),
            (0, warns),
            "{output:?}"
        );
    }
}

#[test]
fn a_date_that_is_no_known_bom_gets_a_notice() {
    let scratch = Scratch::with(CLEAN);
    let notices = |spec| scratch.run(&format!("measure a.ttf --text a --on {spec}")).stderr;
    for spec in [
        "compose-text:version=2030.01.00",
        "compose-text:version=2024.13.00",
        "react-native-text:version=2024.02.02",
    ] {
        assert!(notices(spec).contains("is no known version"), "{spec}");
    }
    assert_eq!(notices("compose-text:version=2024.02.02"), "");
}
