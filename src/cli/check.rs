//! `droidlint check`, which is also plain `droidlint`.

use std::path::PathBuf;

use clap::{Args, ValueEnum};

use super::app;
use super::flags::LintFlags;
use super::output;
use super::status::Status;
use super::workspace::{Judges, Workspace};
use crate::android::config::LAST_LEVEL;
use crate::compare::Baseline;
use crate::report::{self, Format, Run, Style, statistics};
use crate::scan::{Report, add_app, lint};
use crate::settings::normalized;
use crate::support::error::{Error, Result};

#[derive(Args)]
pub(super) struct Arguments {
    /// Font files, folders, and APK, AAB, AAR or ZIP archives [default: ., or the app's fonts]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Read the app in this folder, and check what it ships at its own lines
    #[arg(long, value_name = "DIR", overrides_with = "app")]
    app: Option<PathBuf>,
    /// The app's targetSdk, in place of what its build files say
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u8).range(1..=i64::from(LAST_LEVEL)))]
    target_sdk: Option<u8>,
    /// The format of the report
    #[arg(long, value_name = "FORMAT", default_value = "full")]
    output_format: Format,
    /// Write the report to this file, not to stdout
    #[arg(short, long, value_name = "FILE")]
    output_file: Option<PathBuf>,
    /// Also write a report file, such as sarif=fonts.sarif
    #[arg(long, value_name = "FORMAT=FILE", value_parser = parse_report)]
    report: Vec<(Format, PathBuf)>,
    /// Show every finding in full, and the families that have none
    #[arg(short, long)]
    verbose: bool,
    /// Show the number of findings of each rule, not the findings
    #[arg(long)]
    statistics: bool,
    /// Hide the findings that this file lists, unless they got worse
    #[arg(long, value_name = "FILE")]
    baseline: Option<PathBuf>,
    /// Write the findings to the baseline file
    #[arg(long, requires = "baseline")]
    update_baseline: bool,
    /// An earlier JSON report; the HTML report marks what is new, worse and fixed since
    #[arg(long, value_name = "FILE")]
    previous: Option<PathBuf>,
    #[command(flatten)]
    flags: LintFlags,
}

impl Arguments {
    fn judges(&self) -> Judges {
        let main = Some(self.output_format).filter(|_| !self.statistics);
        let judges = |format| match format {
            Format::Json | Format::Html => Judges::Always,
            Format::Full | Format::Markdown => Judges::IfShaping,
            _ => Judges::Never,
        };
        let formats = self.report.iter().map(|(format, _)| *format).chain(main);
        formats.map(judges).max().unwrap_or(Judges::Never)
    }

    fn writes(&self, wanted: Format) -> bool {
        self.output_format == wanted || self.report.iter().any(|(format, _)| *format == wanted)
    }
}

fn parse_report(text: &str) -> Result<(Format, PathBuf), String> {
    let names: Vec<String> = Format::value_variants()
        .iter()
        .filter_map(|format| Some(format.to_possible_value()?.get_name().to_owned()))
        .collect();
    let expected = || format!("expected FORMAT=FILE, where FORMAT is one of {}", names.join(", "));
    let (format, file) =
        text.split_once('=').filter(|(_, file)| !file.is_empty()).ok_or_else(expected)?;
    Ok((Format::from_str(format, true).map_err(|_| expected())?, file.into()))
}

pub(super) fn run(args: &Arguments) -> Result<Status> {
    let flags = &args.flags;
    if args.statistics && !args.output_format.is_for_people() && args.output_format != Format::Json
    {
        return Err(Error::new("--statistics works with the full, concise and json formats"));
    }
    let mut outputs = args.report.iter().map(|(_, file)| file).chain(&args.output_file);
    if let Some(baseline) = &args.baseline
        && outputs.any(|file| normalized(file) == normalized(baseline))
    {
        let baseline = baseline.display();
        return Err(Error::new(format!("a report would overwrite the baseline {baseline}")));
    }
    let mut layer = flags.layer();
    layer.project.target_sdk = args.target_sdk;
    let mut workspace = Workspace::new(&flags.settings, layer)?;
    workspace.draws = args.writes(Format::Html);
    workspace.judges = args.judges();
    workspace.folds = args.output_format == Format::Full
        && !args.verbose
        && args.report.is_empty()
        && args.baseline.is_none();
    let app = app::read(args.app.as_deref(), &args.paths, &mut workspace)?;
    let mut files = match (&app, &args.paths[..]) {
        (Some((folder, app)), []) => workspace.fonts_of_app(folder, &app.facts.fonts, flags)?,
        (None, []) => workspace.files(&[".".into()], flags, None)?,
        (_, paths) => {
            let paths = app::without_string_files(paths, flags, &mut workspace)?;
            workspace.files(&paths, flags, None)?
        }
    };
    let baseline = args
        .baseline
        .as_ref()
        .map(|path| Baseline::open(path, args.update_baseline))
        .transpose()?;
    let previous = read_previous(args, workspace.draws, &mut files.notices)?;

    let mut report = output::in_parallel(flags, files.jobs.len(), |done| {
        let mut report = lint(&files.jobs, &files.siblings, done);
        app.iter()
            .try_for_each(|(folder, app)| add_app(&mut report, (folder, app), &files.jobs))?;
        Ok::<_, Error>(report)
    })??;
    report.found_with(files.notices, files.gitignored);
    if let Some(mut baseline) = baseline {
        // A rule that failed has reported nothing, and its entries must not be lost to that.
        if args.update_baseline && report.failures.is_empty() {
            baseline.update(&report, &files.jobs)?;
        }
        baseline.apply(&mut report, &files.jobs);
    }

    let rules = workspace.rules();
    let mut failures = write(
        args,
        Run { report: &report, rules: &rules, previous: previous.as_ref(), verbose: args.verbose },
    );
    if app.is_none() && !flags.quiet && args.output_format.is_for_people() {
        app::hint(&files.jobs).iter().for_each(|hint| output::tell(hint));
    }
    failures.append(&mut report.failures);
    failures.iter().for_each(output::show_error);
    let status = if failures.is_empty() {
        Status::failing_if(report.fails() && !flags.exit_zero)
    } else {
        Status::Faulty
    };
    // The process is about to end, and freeing a large report takes as long as printing it.
    std::mem::forget((report, app));
    Ok(status)
}

/// On the first night of a nightly job there is no earlier report, which is only worth a warning.
fn read_previous(
    args: &Arguments,
    has_html: bool,
    notices: &mut Vec<String>,
) -> Result<Option<Report>> {
    match &args.previous {
        None => Ok(None),
        Some(_) if !has_html => {
            Err(Error::new("--previous marks changes in an HTML report, and none was asked for")
                .help("for other formats, use `droidlint diff`"))
        }
        Some(path) if path.metadata().is_ok_and(|file| file.len() > 0 || !file.is_file()) => {
            Report::read(path).map(Some)
        }
        Some(path) => {
            notices.push(format!(
                "{} is empty or does not exist, so nothing is marked as new or fixed",
                path.display()
            ));
            Ok(None)
        }
    }
}

/// Writes every report that can be written, and returns the errors of the others.
fn write(args: &Arguments, run: Run) -> Vec<Error> {
    let (format, quiet) = (args.output_format, args.flags.quiet);
    let mut results: Vec<_> = args
        .report
        .iter()
        .map(|(format, file)| output::emit(Some(file), |style, out| format.write(run, style, out)))
        .collect();
    results.push(output::emit(args.output_file.as_deref(), |style, out| {
        match (args.statistics, format) {
            (false, _) => format.write(run, style, out)?,
            (true, Format::Json) => statistics::write_json(run, out)?,
            (true, _) => statistics::write(run, style, out)?,
        }
        if format.is_for_people() && !quiet {
            let folds = format == Format::Full && !args.statistics && run.folds();
            let hint =
                if folds { style.dim(" --verbose shows every finding.") } else { String::new() };
            writeln!(
                out,
                "{}",
                style.wrapped(&format!("{}{hint}", report::summary(run.report, style)))
            )
        } else {
            Ok(())
        }
    }));
    if !quiet {
        output::warn(&run.report.notices);
        if args.writes(Format::Sarif) {
            output::warn(report::sarif::left_out(run.report).as_slice());
        }
        let hides = args.baseline.is_some() || run.report.summary.gitignored.is_some();
        if args.output_file.is_some() || (!format.is_for_people() && hides) {
            output::tell(&report::summary(run.report, Style::default()));
        }
    }
    results.into_iter().filter_map(Result::err).collect()
}
