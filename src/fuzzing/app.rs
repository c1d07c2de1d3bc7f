//! The readers of a project's files, and the parsers and the evaluator of its code.

use std::path::Path;
use std::sync::LazyLock;

use crate::app::App;

/// Writes `files` into `folder`, which later inputs share.
fn write<'a>(folder: &Path, files: impl IntoIterator<Item = (&'a str, &'a [u8])>) {
    for (name, content) in files {
        let path = folder.join(name);
        std::fs::create_dir_all(path.parent().expect("a folder")).expect("a new folder");
        std::fs::write(path, content).expect("a new file");
    }
}

static FOLDER: LazyLock<tempfile::TempDir> =
    LazyLock::new(|| tempfile::tempdir().expect("a folder"));

/// Reads `text` as the one source file of an app. `extension` is `kt`, `dart` or `tsx`.
pub fn code(extension: &str, text: &str) {
    let (project, source, before): (&[_], _, _) = match extension {
        "kt" => (&[("src/main/res/font/a.ttf", "")], "src/main/a.kt", "// @Composable\n"),
        "dart" => (
            &[
                ("a.ttf", ""),
                ("pubspec.yaml", "flutter: {fonts: [{family: A, fonts: [{asset: a.ttf}]}]}"),
            ],
            "lib/a.dart",
            "",
        ),
        _ => (
            &[
                ("android/app/src/main/assets/fonts/A.ttf", ""),
                ("package.json", r#"{"dependencies": {"react-native": "0.83.0"}}"#),
            ],
            "a.tsx",
            "import {Text, TextInput} from 'react-native';\n",
        ),
    };
    let (folder, text) = (FOLDER.path(), format!("{before}{text}"));
    let missing = project.iter().copied().filter(|it| !folder.join(it.0).exists());
    write(folder, missing.chain([(source, &*text)]).map(|(name, text)| (name, text.as_bytes())));
    assert!(App::read(folder, Default::default()).is_ok());
}

/// Reads a small app in which the first byte picks the file that holds the rest.
pub fn app(bytes: &[u8]) {
    const FILES: [(&str, &str); 12] = [
        ("build.gradle", "applicationId 'a'\nminSdk libs.versions.a.get()"),
        ("gradle/libs.versions.toml", ""),
        ("src/main/res/layout/a.xml", "<TextView style='@style/A'/>"),
        (
            "src/main/res/values/a.xml",
            "<resources><style name='A'><item name='fontFamily'>@font/a</item></style></resources>",
        ),
        ("src/main/res/font/a.xml", "<font-family><font font='@font/b'/></font-family>"),
        ("src/main/res/font/b.ttf", ""),
        ("src/main/AndroidManifest.xml", "<manifest/>"),
        ("src/main/A.kt", ""),
        ("pubspec.yaml", ""),
        ("package.json", r#"{"dependencies": {"react-native": "0.83.0"}}"#),
        ("a.tsx", ""),
        ("en.arb", "{}"),
    ];
    let Some((&choice, content)) = bytes.split_first() else { return };
    let file = |(index, (name, usual)): (usize, (&'static str, &'static str))| {
        (name, if index == usize::from(choice) % FILES.len() { content } else { usual.as_bytes() })
    };
    write(FOLDER.path(), FILES.into_iter().enumerate().map(file));
    assert!(App::read(FOLDER.path(), Default::default()).is_ok());
    drop(crate::text::OwnTexts::default().add_string_resources(&FOLDER.path().join("en.arb")));
}
