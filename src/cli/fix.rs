//! `droidlint fix`.

use std::path::PathBuf;

use clap::Args;

use super::flags::LintFlags;
use super::output;
use super::status::Status;
use super::workspace::{Judges, Workspace};
use crate::fix::{Destination, fix};
use crate::plan::{Goal, Goals, Terms};
use crate::report;
use crate::support::error::Result;

#[derive(Args)]
#[command(after_help = "With neither --output-dir nor --in-place it only prints the changes.")]
pub(super) struct Arguments {
    /// Font files and folders
    #[arg(value_name = "PATH", required = true)]
    paths: Vec<PathBuf>,
    /// Also make the fixes that may move text: a wider head box, and if need be a taller line
    #[arg(long)]
    unsafe_fixes: bool,
    /// What to achieve; any goal but fit implies --unsafe-fixes [default: fit]
    #[arg(long, value_name = "GOAL", value_delimiter = ',')]
    goal: Vec<Goal>,
    /// Do only what makes lines no more than this much taller, such as 10% [default: up to 2 em]
    #[arg(long, value_name = "PERCENT", value_parser = parse_share)]
    max_line_growth: Option<f64>,
    /// Write every font, changed or not, below this folder
    #[arg(long, value_name = "DIR", conflicts_with = "in_place")]
    output_dir: Option<PathBuf>,
    /// Replace the fonts that change
    #[arg(long)]
    in_place: bool,
    /// Show the changes file by file, and not family by family
    #[arg(short, long)]
    verbose: bool,
    #[command(flatten)]
    flags: LintFlags,
}

impl Arguments {
    fn goals(&self) -> Goals<'_> {
        match (self.goal.iter().all(|&goal| goal == Goal::Fit), self.unsafe_fixes) {
            (false, _) => Goals(&self.goal),
            (true, true) => Goals::FIT,
            (true, false) => Goals(&[]),
        }
    }
}

/// `10%`, or the same as `0.1`. A bare `10` is refused: it would allow nearly everything.
fn parse_share(text: &str) -> Result<f64, String> {
    let number = |text: &str| text.trim().parse::<f64>().ok().filter(|it| *it >= 0.0);
    let share = match text.strip_suffix('%') {
        Some(percent) => number(percent).map(|percent| percent / 100.0),
        None => number(text).filter(|share| *share < 1.0),
    };
    share.ok_or_else(|| "expected a share of the line, such as 10%".into())
}

pub(super) fn run(args: &Arguments) -> Result<Status> {
    let flags = &args.flags;
    let mut workspace = Workspace::new(&flags.settings, flags.layer())?;
    workspace.judges = Judges::Always;
    let terms = Terms { goals: args.goals(), max_line_growth: args.max_line_growth };
    let files = workspace.files(&args.paths, flags, args.output_dir.as_deref())?;
    let warnings = files.warnings();
    let destination = match &args.output_dir {
        Some(folder) => Destination::Folder(folder),
        None if args.in_place => Destination::InPlace,
        None => Destination::Nowhere,
    };
    let (outcomes, notices) = output::in_parallel(flags, files.jobs.len(), |done| {
        fix(files.jobs, &files.siblings, destination, terms, done)
    })??;
    output::emit(None, |style, out| {
        report::fix::write(&outcomes, args.verbose, style, out)?;
        if flags.quiet { Ok(()) } else { report::fix::write_summary(&outcomes, destination, out) }
    })?;
    if !flags.quiet {
        output::warn(&[warnings, notices].concat());
    }
    let falls_short = outcomes.iter().any(|outcome| {
        outcome.refusal.is_some() || outcome.remaining.len() + outcome.unmet.len() > 0
    });
    Ok(Status::failing_if(falls_short && !flags.exit_zero))
}
