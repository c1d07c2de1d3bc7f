//! What `--app` finds out about a project, and how the font rules narrow to it.

use serde_json::json;

use crate::project::*;
use crate::scratch::*;

#[test]
fn levels_come_from_a_catalog_an_applied_script_or_the_root() {
    let scratch = Scratch::app(CLEAN);
    scratch.gradle("apply from: '../common.gradle'\ntargetSdkVersion rootProject.ext.target");
    scratch.write("common.gradle", "android { minSdk libs.versions.min.sdk.get().toInteger() }");
    scratch.write("build.gradle", "ext {\n  target = 37\n}");
    scratch.write("gradle/libs.versions.toml", "[versions]\nmin-sdk = '26'");
    let facts = scratch.facts();
    assert_eq!([&facts["min_sdk"], &facts["target_sdk"]], [26, 37]);
    assert_eq!(facts["origins"]["target_sdk"], "build.gradle:2");
    assert_eq!(scratch.json("--app app")["apps"][0]["min_sdk"], 26);
}

#[test]
fn what_cannot_be_read_is_said_with_its_setting() {
    let scratch = Scratch::app(CLEAN);
    scratch.gradle("minSdk 24\ntargetSdk = flutter.targetSdkVersion\nversionCode 1");
    assert!(
        scratch
            .run("--app .")
            .stderr
            .contains("targetSdk, so the newest is assumed: set `target-sdk`")
    );
    scratch.write("droidlint.toml", "app = '.'\ntarget-sdk = 33\nmin-sdk = 30");
    let report = scratch.json("--min-sdk 29");
    assert_eq!([&report["apps"][0]["min_sdk"], &report["apps"][0]["target_sdk"]], [29, 33]);
    assert!(report.get("notices").is_none(), "{report}");
    scratch.write("droidlint.toml", "font-scales = [9]").refuses(".", &["0.5 to 4"]);
    scratch.refuses("--isolated --app nowhere", &["cannot read the app in nowhere"]);
}

#[test]
fn only_shipped_locales_and_fonts_count() {
    let scratch = Scratch::app(CLEAN);
    scratch.gradle("resConfigs 'en', 'iw', 'pt-rBR', 'b+qt'\nimplementation project(':ui')\ntestImplementation project(':kit')");
    for locale in ["iw", "pt-rBR", "vi", "b+qt"] {
        scratch.values(&format!("values-{locale}/strings"), r#"<string name="hello">Hg</string>"#);
    }
    for module in ["ui", "kit"] {
        scratch
            .write(format!("{module}/build.gradle"), "")
            .font(&format!("{module}/src/main/assets/a.ttf"), CLEAN);
    }
    scratch.font("app/src/debug/res/font/a.ttf", CLEAN).font("ios/a.ttf", CLEAN);
    assert_eq!(scratch.facts()["languages"], json!(["en", "he", "pt-BR", "qt"]));
    assert_eq!(
        scratch.checked("--app ."),
        [&format!("{RES}/font/brand.ttf"), "ui/src/main/assets/a.ttf"]
    );
}

#[test]
fn compose_is_known_by_its_code_and_its_bom() {
    let scratch = Scratch::app(CLEAN);
    scratch.gradle("minSdk 24\nimplementation platform('androidx.compose:compose-bom:2023.10.01')");
    scratch.write("app/src/main/kotlin/A.kt", "@Composable fun A() {}");
    let facts = scratch.facts();
    assert_eq!(
        (&facts["stacks"], &facts["versions"]["compose"]),
        (&json!(["compose"]), &json!("2023.10.01"))
    );
}

#[test]
fn flutter_lists_its_fonts_and_keeps_its_translations_in_arb() {
    let scratch = Scratch::new();
    scratch.write(
        "pubspec.yaml",
        "flutter:\n  fonts:\n    - family: A\n      fonts:\n        - asset: f/a.ttf",
    );
    scratch.font("f/a.ttf", CLEAN).font("f/unused.ttf", CLEAN);
    scratch.write("lib/l10n/app_en.arb", "{}").write("lib/l10n/app_pt_BR.arb", "{}");
    let facts = scratch.facts();
    assert_eq!(
        (&facts["stacks"], &facts["languages"]),
        (&json!(["flutter"]), &json!(["en", "pt-BR"]))
    );
    assert_eq!(scratch.checked("--app ."), ["f/a.ttf"]);
}

#[test]
fn expo_has_its_levels_in_app_json_and_ships_the_locales_that_it_imports() {
    let scratch = Scratch::new();
    scratch.write(
        "package.json",
        r#"{"dependencies": {"expo": "~54.0.1", "react-native": "npm:fork@0.81.5-0"}}"#,
    );
    scratch.write(
        "app.json",
        r#"{"expo": {"plugins": [["expo-build-properties", {"android": {"minSdkVersion": 26}}]]}}"#,
    );
    scratch.write(
        "i18n/index.ts",
        "import en from './en.json';\nrequire('./sv.json');\n// require('./vi.json')",
    );
    scratch.write("i18n/vi.json", "{}").font("assets/fonts/a.ttf", STALE_HEAD);
    let report = scratch.json("--app .");
    let facts = &report["apps"][0];
    assert_eq!((&facts["min_sdk"], &facts["languages"]), (&json!(26), &json!(["en", "sv"])));
    let configs =
        report["findings"].as_array().unwrap().iter().filter_map(|it| it["configs"].as_array());
    let configs: Vec<String> = configs.flatten().map(string).collect();
    assert!(
        !configs.is_empty()
            && configs
                .iter()
                .all(|it| it.starts_with("react-native") && it.contains("version=0.81.5")),
        "{configs:?}"
    );
}

#[test]
fn a_default_cut_is_a_warning_and_only_in_a_shipped_language() {
    let scratch = Scratch::app(STACKED);
    let plain = scratch.run(".");
    assert_eq!(plain.status, 1);
    assert!(plain.stderr.contains("`droidlint --app .`"), "{plain:?}");
    assert!(scratch.findings("--app . --select clipped").is_empty());
    scratch.values("values-vi/strings", r#"<string name="hello">Hg</string>"#);
    assert_eq!(scratch.each("severity", "--app . --select clipped-by-default"), ["warning"; 2]);
    scratch.write("droidlint.toml", "[severity]\nclipped-by-default = 'error'");
    assert_eq!(scratch.run("--app .").status, 1);
}

#[test]
fn what_only_tests_or_one_flavour_set_is_not_the_apps() {
    let scratch = Scratch::app(CLEAN);
    scratch
        .write("gradle/libs.versions.toml", "[plugins]\nagp = { id = 'com.android.application' }");
    let script = "alias(libs.plugins.agp)\ntargetSdk 35\ntestOptions { targetSdk 28 }\nproductFlavors { dev { resConfigs 'en' } }";
    scratch
        .write("app/build.gradle", script)
        .values("values-de/strings", "<string name='hello'>Tag</string>");
    let facts = scratch.facts();
    assert_eq!(
        [&facts["modules"], &facts["target_sdk"], &facts["languages"]],
        [&json!(["app"]), &json!(35), &json!(["de", "en"])]
    );
    scratch.gradle("resourceConfigurations += ['en'] + others");
    assert!(scratch.run("--app .").stderr.contains("cannot read the locale filter"));
}
