use proptest::prelude::*;

use super::*;
use crate::android::describe;
use crate::android::{Key, Matrix};

fn matrix(name: &str, min_sdk: u8) -> Matrix {
    Matrix::new(Vec::new(), CATALOG.matrix(name).cloned().collect(), min_sdk).unwrap()
}

#[test]
fn every_listed_spec_parses_back_to_its_config() {
    for row in matrix("default", 21).rows.iter().chain(&matrix("article", 21).rows) {
        assert_eq!(config(&row.spec), row.config);
    }
}

#[test]
fn the_views_matrix_stands_for_every_level_and_combination_of_flags() {
    let matrix = matrix("views", 21);
    for api in 21..=36 {
        for flags in 0..12 {
            let (padding, fallback, elegant) =
                (flags % 2 == 0, flags / 2 % 2 == 0, ["unset", "true", "false"][flags / 4]);
            let spec = format!(
                "textview:api={api},include-font-padding={padding},fallback-line-spacing={fallback},elegant-text-height={elegant}"
            );
            assert!(matrix.typesetters.contains(&Typesetter::of(&config(&spec))), "{spec}");
        }
    }
    assert!(
        matrix
            .rows
            .iter()
            .all(|row| row.config.api() >= 28 || !row.config.flag(Key::FallbackLineSpacing))
    );
}

#[test]
fn min_sdk_keeps_the_behaviour_of_its_own_level() {
    let matrix = matrix("views", 31);
    let plain = matrix.defaults().filter(|row| row.config.widget.name == "textview");
    assert_eq!(plain.map(|row| row.config.api()).collect::<Vec<_>>(), [31, 33, 35, 36, 37]);
}

#[test]
fn a_default_config_changes_only_what_an_app_does_not_choose() {
    let defaults = [
        "textview:api=24,size=30px,density=1",
        "textview:padding-top=0px",
        "compose-text:version=1.5,include-font-padding=true",
        "material-chip:include-font-padding=false",
    ];
    assert!(defaults.iter().all(|spec| config(spec).is_default()));
    let opted_in = [
        "textview:elegant-text-height=false",
        "compose-text:include-font-padding=true",
        "compose-text-field:line-height=none",
    ];
    assert!(!opted_in.iter().any(|spec| config(spec).is_default()));
}

#[test]
fn configs_are_described_by_what_they_have_in_common() {
    let matrix = matrix("views", 23);
    let old = matrix.rows.iter().filter(|row| {
        row.config.api() < 33 && ["textview", "edittext"].contains(&&*row.config.widget.name)
    });
    assert_eq!(describe(old), ["TextView and EditText on API 23-32"]);
    let unpadded = matrix.rows.iter().filter(|row| {
        row.spec.starts_with("textview")
            && row.spec.contains("padding=false")
            && row.config.api() != 28
    });
    assert_eq!(describe(unpadded), ["TextView with font padding off on API 23-27 and 30-37"]);
}

fn any_spec() -> impl Strategy<Value = String> {
    let widget = prop::sample::select(vec![
        "textview",
        "compose-text-field",
        "flutter-text",
        "react-native-text",
        "article-textview",
    ]);
    let value = "true|false|none|center|both|forced|body-small|2[1-9]|[0-2]\\.[0-9]{1,3}|-?[0-9]{1,5}(\\.[0-9]{1,9})?(px|dp|sp|em)|1\\.[0-9]\\.0-beta0[1-3]";
    (widget, prop::collection::vec((prop::sample::select(Key::ALL.to_vec()), value), 0..120))
        .prop_map(|(widget, pairs)| {
            let grow = |spec: String, (key, value): (Key, String)| {
                let longer = format!("{spec},{}={value}", key.name());
                if Config::parse(&longer, &CATALOG).is_ok() { longer } else { spec }
            };
            pairs.into_iter().fold(format!("{widget}:"), grow)
        })
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: prop::test_runner::RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn any_config_prints_as_a_spec_of_itself(spec in any_spec()) {
        let parsed = config(&spec);
        prop_assert_eq!(config(&parsed.to_string()), parsed.clone());
        prop_assert_eq!(Typesetter::of(&config(&parsed.simplified().to_string())), Typesetter::of(&parsed));
    }

    #[test]
    fn absurd_metrics_give_finite_boxes(spec in any_spec(), upem in 1u16..40, values in any::<[i16; 4]>()) {
        let [ascent, descent, y_max, y_min] = values.map(i32::from);
        let layout = lay_out(&spec, &[font(upem, ascent, descent, y_max, y_min)], &[inked(1, 3e4, -3e4), line(0), line(1)]);
        prop_assert!(layout.height.is_finite());
    }
}
