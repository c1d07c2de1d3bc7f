//! The command line: flags, output, and one file for each command.

mod app;
mod check;
mod commands;
mod diff;
mod fix;
mod flags;
mod matrix;
mod measure;
mod output;
mod rule;
mod status;
mod workspace;

use std::process::ExitCode;
use std::thread::JoinHandle;

use clap::Parser;

use crate::input::guarded;
use crate::support::error::Error;
use commands::{Cli, dispatch};
use status::Status;

/// Windows gives the main thread 1 MiB, which deeply nested source code would overflow.
const STACK_BYTES: usize = 16 << 20;

/// Runs the `droidlint` command on the process's arguments. It replaces the panic hook, so it is
/// for a `main` function.
pub fn run() -> ExitCode {
    let cli = Cli::parse();
    // A parser's panic becomes a finding about its font, so it must print nothing by itself.
    std::panic::set_hook(Box::new(|_| {}));
    let work =
        std::thread::Builder::new().stack_size(STACK_BYTES).spawn(|| guarded(|| Ok(dispatch(cli))));
    let outcome = match work.map(JoinHandle::join) {
        Ok(Ok(Ok(outcome))) => outcome,
        Ok(Ok(Err(cause))) => Err(Error::new(format!("internal error: {cause}"))),
        _ => Err(Error::new("cannot start a thread")),
    };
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
