//! What the targets in fuzz/ run. It is built only by cargo-fuzz, and is no part of the library.

mod app;
pub mod tables;

pub use app::{app, code};

use std::sync::{Arc, LazyLock};

use crate::android::{Catalog, Config, Fonts, TextLine, Typesetter};
use crate::font::VerticalMetrics;
use crate::report::{Format, Run, Style};
use crate::scan::lint_in_memory;
use crate::settings::{Linter, Loader, Settings};

/// Lints a file with every rule, draws its findings, and writes them out.
pub fn font(bytes: &[u8]) {
    static LINTER: LazyLock<Arc<Linter>> = LazyLock::new(|| {
        let on = [
            "textview:api=28",
            "compose-text-field",
            "flutter-text:truncated=true",
            "react-native-text:line-height=1em",
        ];
        let settings = Settings {
            on: on.map(Into::into).to_vec(),
            text: vec!["Ổ a\u{301} ก".into()],
            ..Settings::default()
        };
        let mut linter = Loader::default().linter(&settings).expect("valid settings");
        linter.checker.draws = true;
        Arc::new(linter)
    });
    let report = lint_in_memory(vec![("a.ttf".into(), bytes.to_vec())], &LINTER);
    assert!(report.failures.is_empty(), "{:?}", report.failures);
    let formats: &[Format] =
        if bytes.len().is_multiple_of(8) { &[Format::Full, Format::Html] } else { &[Format::Full] };
    for format in formats {
        format
            .write(
                Run { report: &report, rules: &[], previous: None, verbose: true },
                Style::default(),
                &mut std::io::sink(),
            )
            .expect("a report");
    }
}

/// A spec is an error that can be shown, or prints back as itself and lays text out.
pub fn spec(text: &str) {
    static CATALOG: LazyLock<Catalog> =
        LazyLock::new(|| Catalog::built_in().expect("valid matrices"));
    match Config::parse(text, &CATALOG) {
        Err(error) => drop(Style::default().render(&error)),
        Ok(config) => {
            assert_eq!(Config::parse(&config.to_string(), &CATALOG).ok().as_ref(), Some(&config));
            let font = VerticalMetrics {
                upem: 16,
                y_max: 32767,
                y_min: -32768,
                ..VerticalMetrics::default()
            };
            assert!(
                Typesetter::of(&config)
                    .lay_out(
                        Fonts::alone(&font),
                        &[TextLine { fonts: 1, ..TextLine::default() }; 3]
                    )
                    .height
                    .is_finite()
            );
        }
    }
}
