//! `droidlint diff`.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};

use super::flags::LintFlags;
use super::output;
use super::status::Status;
use super::workspace::Workspace;
use crate::compare::{Diff, Side};
use crate::input::has_font_extension;
use crate::report::diff::{write, write_json, write_markdown};
use crate::scan::{Report, lint};
use crate::support::error::{Error, Result};
use crate::support::paths::{plain, spelled};

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    #[value(alias = "text", alias = "concise", alias = "terminal")]
    Full,
    Json,
    Markdown,
}

#[derive(Args)]
pub(super) struct Arguments {
    /// The earlier font, folder, archive or JSON report
    old: PathBuf,
    /// The later one, whose settings apply to both
    new: PathBuf,
    /// The format of the result
    #[arg(long, value_name = "FORMAT", default_value = "full")]
    output_format: Format,
    /// Write the result to this file, not to stdout
    #[arg(short, long, value_name = "FILE")]
    output_file: Option<PathBuf>,
    #[command(flatten)]
    flags: LintFlags,
}

fn is_report(path: &Path) -> bool {
    let mut start = [0];
    let opens_an_object = !has_font_extension(path)
        && path.is_file()
        && File::open(path).and_then(|mut file| file.read_exact(&mut start)).is_ok()
        && start == *b"{";
    let is_named_so = path.extension().is_some_and(|end| end.eq_ignore_ascii_case("json"));
    opens_an_object || (is_named_so && !path.is_dir())
}

pub(super) fn run(args: &Arguments) -> Result<Status> {
    let (flags, paths) = (&args.flags, [&args.old, &args.new]);
    let has_report = paths.iter().any(|path| is_report(path));
    if !has_report
        && args.old.exists()
        && args.new.exists()
        && args.old.is_dir() != args.new.is_dir()
    {
        return Err(Error::new("cannot compare a file with a folder")
            .help("give two fonts, two folders or two JSON reports"));
    }
    let mut workspace = Workspace::new(&flags.settings, flags.layer())?;
    let fail_on = workspace.settings_for(&args.new, args.new.is_dir())?.fail_on;
    let mut load = |path: &PathBuf| {
        if is_report(path) {
            return Report::read(path);
        }
        let mut files = workspace.files(std::slice::from_ref(path), flags, None)?;
        // Each font is checked as its counterpart is, so that only the fonts differ.
        for job in files.jobs.iter_mut().filter(|_| !has_report) {
            let counterpart = if args.new.is_dir() {
                args.new.join(&job.target.relative)
            } else {
                args.new.clone()
            };
            job.linter = workspace.linter_for(&counterpart, false)?;
        }
        let report =
            output::in_parallel(flags, files.jobs.len(), |done| lint(&files.jobs, &[], done))?;
        if !flags.quiet {
            output::warn(&[files.warnings(), report.notices.clone()].concat());
        }
        report.unless_failed()
    };
    let (old, new) = (load(&args.old)?, load(&args.new)?);

    let [old_root, new_root] = paths.map(|path| spelled(&plain(path)));
    let [old, new] = if has_report {
        Side::of_reports(&old, &new)
    } else {
        [Side { report: &old, root: &old_root }, Side { report: &new, root: &new_root }]
    };
    workspace.linter_for(&args.new, args.new.is_dir())?;
    let rules = workspace.rules();
    let diff = output::in_parallel(flags, 0, |_| Diff::new(old, new, &rules))?;
    if !flags.quiet {
        output::warn(&diff.doubts(old.report, new.report));
    }
    output::emit(args.output_file.as_deref(), |style, out| match args.output_format {
        Format::Full => write(&diff, style, out),
        Format::Json => write_json(&diff, out),
        Format::Markdown => write_markdown(&diff, out),
    })?;
    Ok(Status::failing_if(
        !flags.exit_zero && diff.regressions().any(|finding| finding.severity >= fail_on),
    ))
}
