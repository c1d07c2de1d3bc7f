//! Results in, text out: one file for each format. Nothing here decides an exit status.
//!
//! Names, paths and samples come from fonts and users, so every format escapes them its own way.

mod answer;
mod app;
mod concise;
mod copies;
mod csv;
pub(crate) mod diff;
mod faults;
pub(crate) mod fix;
mod github;
mod grouping;
mod html;
mod junit;
mod markdown;
pub(crate) mod matrix;
pub(crate) mod measure;
mod plan;
pub(crate) mod rules;
pub(crate) mod sarif;
pub(crate) mod statistics;
mod style;
mod summary;
mod svg;
mod terminal;

use std::io::{self, Write};

use clap::ValueEnum;
use serde::Serialize;

pub(crate) use style::Style;
pub(crate) use summary::{gitignore_hides, summary};

use crate::rules::Rule;
use crate::scan::Report;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum)]
pub(crate) enum Format {
    /// For people: each family's verdict, faults and plan
    #[default]
    #[value(alias = "text", alias = "terminal")]
    Full,
    /// One line a finding
    Concise,
    Json,
    /// SARIF 2.1.0, for code scanning
    Sarif,
    /// JUnit XML, for test reporters
    Junit,
    /// GitHub Actions annotations
    Github,
    /// For a pull request or a job summary
    Markdown,
    /// One row a finding
    Csv,
    /// One self-contained page, with pictures
    Html,
}

/// A lint run, with what some formats need beside its report.
#[derive(Clone, Copy)]
pub(crate) struct Run<'a> {
    pub report: &'a Report,
    /// The rules that ran on any file.
    pub rules: &'a [&'a Rule],
    /// An earlier report to compare with.
    pub previous: Option<&'a Report>,
    /// Nothing is folded.
    pub verbose: bool,
}

impl Run<'_> {
    /// Whether the full format shortens some finding.
    pub fn folds(self) -> bool {
        !self.verbose && !self.report.findings.iter().all(grouping::is_wanted)
    }
}

impl Format {
    /// Whether a closing summary can follow it on the same stream.
    pub fn is_for_people(self) -> bool {
        matches!(self, Self::Full | Self::Concise)
    }

    pub fn write(self, run: Run, style: Style, out: &mut dyn Write) -> io::Result<()> {
        match self {
            Self::Full => terminal::write(run.report, run.verbose, style, out)
                .and_then(|()| app::write(run.report, run.verbose, style, out)),
            Self::Concise => concise::write(run.report, style, out),
            Self::Json => json(run.report, out),
            Self::Sarif => sarif::write(run, out),
            Self::Junit => junit::write(run.report, out),
            Self::Github => github::write(run.report, out),
            Self::Markdown => markdown::write(run.report, out),
            Self::Csv => csv::write(run.report, out),
            Self::Html => html::write(run, out),
        }
    }
}

fn json(value: &impl Serialize, out: &mut dyn Write) -> io::Result<()> {
    serde_json::to_writer_pretty(&mut *out, value)?;
    writeln!(out)
}
