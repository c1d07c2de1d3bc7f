//! Runs the `[[test]]` cases of a rule file: draws each case's fonts and lints them.

use std::sync::Arc;

use super::run::{Job, lint, lint_in_memory};
use super::{Report, add_app};
use crate::app::App;
use crate::font::FontFile;
use crate::input::{Origin, Target};
use crate::rules::{Checker, Grading, Rule, TestCase};
use crate::settings::{Linter, Loader, Settings};
use crate::sketch::Failure;

/// `Err` says how the case failed.
pub(crate) fn run_test(
    rule: &Arc<Rule>,
    case: &TestCase,
    loader: &mut Loader,
) -> Result<(), Failure> {
    let settings = Settings {
        on: case.on.clone(),
        languages: case.languages.clone(),
        text: case.text.clone(),
        ..Settings::default()
    };
    let mut checklist = loader.checklist(&settings)?;
    if let Some(fallback) = &case.fallback {
        checklist.fallbacks.push(FontFile::open(Arc::new(fallback.build()?))?.face(0)?);
    }
    let grading = Grading::of(rule, rule.file.severity);
    let checker = Checker::new(vec![(rule.clone(), grading)], &checklist.matrix);
    let linter =
        Arc::new(Linter { checklist, checker, judges_families: false, is_folded: false, settings });

    let path = case.path.clone().unwrap_or_else(|| "sketch.ttf".into());
    let bytes = case
        .content
        .clone()
        .map_or_else(|| case.font.build(), |content| Ok(content.into_bytes()))?;
    let mut files = vec![(path.clone(), bytes)];
    if let Some(sibling) = &case.sibling {
        files.push((format!("{path}.sibling.ttf"), sibling.build()?));
    }
    let report = match &case.view {
        Some(view) => lint_as_app(view, case, linter)?,
        None => lint_in_memory(files, &linter),
    };
    let report = report.unless_failed()?;
    let says = |message: &str| case.says.as_ref().is_none_or(|part| message.contains(part));
    match (case.fires, report.findings.first()) {
        (true, None) => Err("the rule stayed quiet".into()),
        (false, Some(finding)) => Err(format!("the rule fired: {}", finding.message).into()),
        (true, Some(first)) if !report.findings.iter().any(|finding| says(&finding.message)) => {
            Err(format!("the rule said: {}", first.message).into())
        }
        (true, Some(first)) if case.severity.is_some_and(|wanted| wanted != first.severity) => {
            Err(format!("the finding's severity is {}", first.severity).into())
        }
        _ => Ok(()),
    }
}

/// Lints an app that has one TextView.
fn lint_as_app(view: &str, case: &TestCase, linter: Arc<Linter>) -> Result<Report, Failure> {
    let folder = tempfile::tempdir()?;
    let write = |name: &str, bytes: &[u8]| {
        let path = folder.path().join("src/main/res").join(name);
        std::fs::create_dir_all(path.parent().unwrap_or(&path))?;
        std::fs::write(&path, bytes).map(|()| path)
    };
    let text =
        case.text.first().map(|it| format!(r#"android:text="{}""#, quick_xml::escape::escape(it)));
    let layout = format!(
        r#"<TextView xmlns:android="http://schemas.android.com/apk/res/android" android:fontFamily="@font/sketch" {view} {}/>"#,
        text.unwrap_or_default()
    );
    roxmltree::Document::parse(&layout)?;
    write("layout/main.xml", layout.as_bytes())?;
    let path = write("font/sketch.ttf", &case.font.build()?)?;
    let app = App::read(folder.path(), linter.settings.project.given_facts(&case.languages))?;
    let target = Target {
        relative: path.clone(),
        path,
        origin: Origin::Walked,
        folder: folder.path().into(),
        root: None,
    };
    let jobs = [Job { target, linter }];
    let mut report = lint(&jobs, &[], &|| {});
    add_app(&mut report, (folder.path(), &app), &jobs)?;
    Ok(report)
}
