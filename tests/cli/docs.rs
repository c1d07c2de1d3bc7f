//! What the docs and the corpus say stays true.

use std::collections::BTreeMap;
use std::fs;

use crate::scratch::*;
use crate::sketch::Sketch;

fn read(path: &str) -> String {
    fs::read_to_string(repository().join(path)).unwrap().replace("\r\n", "\n")
}

/// The contents of a page's code blocks in one language.
fn blocks(page: &str, language: &str) -> Vec<String> {
    let page = read(page);
    page.split("```")
        .skip(1)
        .step_by(2)
        .filter_map(|block| block.strip_prefix(language)?.strip_prefix('\n'))
        .map(Into::into)
        .collect()
}

/// A scratch folder with `corpus/fonts` and `corpus/app`.
fn with_corpus() -> Scratch {
    let scratch = Scratch::new();
    let walks =
        ["corpus/fonts", "corpus/app"].map(|it| walkdir::WalkDir::new(repository().join(it)));
    for entry in
        walks.into_iter().flatten().map(Result::unwrap).filter(|it| it.file_type().is_file())
    {
        scratch.write(
            entry.path().strip_prefix(repository()).unwrap(),
            fs::read(entry.path()).unwrap(),
        );
    }
    scratch
}

#[test]
fn the_corpus_fonts_are_what_the_generator_draws() {
    let scratch = with_corpus();
    for folder in ["corpus/fonts", "corpus/app"] {
        let sketches: BTreeMap<String, Sketch> =
            toml::from_str(&read(&format!("{folder}/fonts.toml"))).unwrap();
        assert_eq!(scratch.checked(folder).len(), sketches.len());
        for (name, sketch) in sketches {
            assert!(
                scratch.read(&format!("{folder}/{name}.ttf")) == sketch.build().unwrap(),
                "run `cargo run --example draw-corpus`"
            );
        }
    }
}

#[test]
fn each_corpus_font_shows_its_fault() {
    let scratch = with_corpus();
    let faults = [
        ("heavy-instance", "clipped-by-default"),
        ("low-ascent", "clipped-when-configured"),
        ("mismatched-tables", "hhea-typo-mismatch"),
        ("outsize-glyph", "excess-padding"),
        ("stacked-marks", "clipped-by-default"),
        ("stale-head", "clipped-by-default"),
    ];
    for (name, rule) in faults {
        let findings = scratch.findings(&format!("corpus/fonts/{name}.ttf"));
        let mut loud = findings.iter().filter(|finding| finding["severity"] != "note").peekable();
        assert!(loud.peek().is_some() && loud.all(|finding| finding["rule"] == rule), "{name}");
    }
    assert!(scratch.findings("corpus/fonts/clean.ttf").is_empty());
}

#[test]
fn generated_pages_are_current() {
    let scratch = with_corpus();
    let picture = "measure corpus/fonts/stacked-marks.ttf --text 'Ổn định' --on textview:api=28,size=100px --on textview:api=33,size=100px --output-format svg";
    for (page, arguments) in [
        ("docs/rules.md", "rule --all"),
        ("docs/facts.md", "rule --facts"),
        ("docs/clipped.svg", picture),
    ] {
        assert!(
            read(page) == scratch.run(arguments).stdout,
            "run `droidlint {arguments} > {page}`"
        );
    }
}

/// In a `console` block, what follows `$ droidlint …` is its output. A line of `…` stands for any lines.
#[test]
fn sample_output_is_what_the_commands_print() {
    let pages = repository()
        .join("docs")
        .read_dir()
        .unwrap()
        .map(|entry| format!("docs/{}", entry.unwrap().file_name().display()));
    let mut commands = 0;
    for page in pages.filter(|page| page.ends_with(".md")).chain(["README.md".into()]) {
        let scratch = with_corpus();
        for session in
            blocks(&page, "console").iter().flat_map(|block| block.split("$ droidlint ").skip(1))
        {
            let (arguments, shown) = session.split_once('\n').unwrap();
            let output = scratch.run(arguments);
            let is_shown = shown
                .split("…\n")
                .try_fold(&*output.stdout, |rest, part| Some(rest.split_once(part)?.1))
                .is_some();
            assert!(
                output.status < 2 && is_shown,
                "{page}: droidlint {arguments}\n{}{}",
                output.stdout,
                output.stderr
            );
            commands += 1;
        }
    }
    assert!(commands >= 4);
}

#[test]
fn the_worked_rule_passes_its_tests_and_fires() {
    let scratch = Scratch::with("ascent = 1200");
    scratch.write("house-rules/house-ascender.toml", &blocks("docs/writing-rules.md", "toml")[0]);
    assert!(
        scratch
            .run("rule --test house-ascender --rules house-rules")
            .stdout
            .ends_with("2 passed, 0 failed\n")
    );
    assert_eq!(
        scratch.finding("--rules house-rules --select house-ascender")["message"],
        "hhea.ascender is 1200, or 1.20 em"
    );
}

#[test]
fn the_sample_settings_and_matrix_load() {
    let scratch = Scratch::with(CLEAN);
    scratch
        .write("droidlint.toml", &blocks("docs/settings.md", "toml")[0])
        .write("app.toml", &blocks("docs/configs.md", "toml")[0]);
    assert_eq!(scratch.run("--quiet").status, 0);
    assert!(scratch.run("matrix app.toml").stdout.contains("price-tag:api=28"));
}

#[test]
fn the_nightly_commands_mark_what_changed() {
    for language in ["yaml", "crontab"] {
        let block = blocks("docs/ci.md", language).concat();
        let (_, command) = block.rsplit_once("droidlint fonts").unwrap();
        let arguments = format!("fonts {}", command.lines().next().unwrap());
        let scratch = Scratch::new();
        assert_eq!(scratch.font("fonts/a.ttf", MISMATCHED).run(&arguments).status, 0);
        assert_eq!(scratch.font("fonts/a.ttf", "line-gap = 1").run(&arguments).status, 0);
        let html = scratch.text("reports/index.html");
        assert!(html.contains("<b>1</b> new") && html.contains("<b>2</b> fixed"), "{language}");
    }
}

#[test]
fn the_hook_matches_font_files_and_forces_exclusions() {
    let hooks = read(".pre-commit-hooks.yaml");
    let entry =
        hooks.lines().find_map(|line| line.trim().strip_prefix("entry: droidlint ")).unwrap();
    let scratch = Scratch::with(STALE_HEAD);
    assert_eq!(scratch.run(&format!("{entry} a.ttf")).status, 1);
    assert_eq!(
        scratch
            .write("droidlint.toml", "exclude = ['a.ttf']")
            .run(&format!("{entry} a.ttf"))
            .status,
        0
    );
}

#[cfg(unix)]
#[test]
fn the_action_honours_quotes_and_runs_nothing() {
    let scratch = Scratch::with("bars = { '∫' = [0, 1200] }\nhead = [-210, 950]");
    scratch.write("droidlint/bin/keep", "");
    std::os::unix::fs::symlink(
        env!("CARGO_BIN_EXE_droidlint"),
        scratch.path("droidlint/bin/droidlint"),
    )
    .unwrap();
    let action = read("action.yml");
    let run = |args: &str| {
        let output = std::process::Command::new("bash")
            .args(["-eo", "pipefail", "-c", action.rsplit_once("run: |").unwrap().1])
            .envs([
                ("PATHS", "a.ttf"),
                ("ARGS", args),
                ("RUNNER_TEMP", "."),
                ("GITHUB_STEP_SUMMARY", "s.md"),
            ])
            .current_dir(scratch.path(""))
            .output()
            .unwrap();
        (output.status.success(), String::from_utf8(output.stdout).unwrap())
    };
    assert!(run("").0);
    assert!(
        run("--select clipped\n--text \"a ∫ $(touch x) it's\"").1.contains("a ∫ $(touch x) it's")
    );
    assert_eq!(run("--text 'open"), (false, String::new()));
    assert!(!scratch.path("x").exists());
}

#[test]
fn every_link_leads_to_a_file_and_a_heading() {
    let docs = repository().join("docs").read_dir().unwrap().map(|it| it.unwrap().path());
    let pages = docs.chain(["README.md", "CONTRIBUTING.md"].map(|it| repository().join(it)));
    for page in pages.filter(|it| it.extension().is_some_and(|it| it == "md")) {
        let text = fs::read_to_string(&page).unwrap();
        let links = text.split("](").skip(1).filter_map(|it| Some(it.split_once(')')?.0));
        for link in links.filter(|it| !it.starts_with("http")) {
            let (file, heading) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { page.clone() } else { page.with_file_name(file) };
            let slug = |line: &str| {
                line.trim_start_matches(['#', ' '])
                    .to_lowercase()
                    .replace(['`', '\'', ','], "")
                    .replace(' ', "-")
            };
            let has_heading = || {
                fs::read_to_string(&target)
                    .unwrap()
                    .lines()
                    .any(|it| it.starts_with('#') && slug(it) == heading)
            };
            assert!(
                target.exists() && (heading.is_empty() || has_heading()),
                "{}: {link}",
                page.display()
            );
        }
    }
}
