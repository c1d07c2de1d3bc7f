//! The command line: arguments, settings files, and one file for each command.

mod args;
mod check;
mod diff;
mod fix;
mod globs;
mod layer;
mod matrix;
mod measure;
mod output;
mod rule;
mod settings_file;
mod workspace;

use std::process::ExitCode;

use clap::{CommandFactory, Parser};

use crate::support::error::{Error, Result};
use args::{Cli, Command};

/// How a command that could do its work ended.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Status {
    Clean,
    Findings,
    /// A rule failed on some font. The report was still written.
    Faulty,
}

impl Status {
    fn failing_if(fails: bool) -> Self {
        if fails { Self::Findings } else { Self::Clean }
    }
}

/// Runs the `droidlint` command on the process's arguments. It replaces the panic hook, so it is
/// for a `main` function.
pub fn run() -> ExitCode {
    let cli = Cli::parse();
    // A parser's panic becomes a finding about its font, so it must print nothing by itself.
    std::panic::set_hook(Box::new(|_| {}));
    let outcome = crate::scan::guarded(|| Ok(dispatch(cli)))
        .unwrap_or_else(|cause| Err(Error::new(format!("internal error: {cause}"))));
    ExitCode::from(match outcome {
        Ok(Status::Clean) => 0,
        Ok(Status::Findings) => 1,
        Ok(Status::Faulty) => 2,
        Err(error) => {
            output::show_error(&error);
            2
        }
    })
}

fn dispatch(cli: Cli) -> Result<Status> {
    match cli.command.unwrap_or(Command::Check(cli.check)) {
        Command::Check(args) => check::run(&args),
        Command::Measure(args) => measure::run(&args),
        Command::Fix(args) => fix::run(&args),
        Command::Diff(args) => diff::run(&args),
        Command::Rule(args) => rule::run(&args),
        Command::Matrix(args) => matrix::run(&args),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "droidlint", &mut script);
            output::emit(None, |_, out| out.write_all(&script)).map(|()| Status::Clean)
        }
    }
}
