//! The HTML report: one self-contained page. The template draws the overview; the page's script
//! draws lists and fonts from data, because a library has too many to lay out at once.

mod data;
mod family;
mod overview;

use std::io::{self, Write};

use minijinja::value::Serde;
use minijinja::{Environment, context};

use super::Run;
use super::grouping::families;
use crate::compare::{Diff, Side};

pub(super) fn write(run: Run, out: &mut dyn Write) -> io::Result<()> {
    let diff = run.previous.map(|previous| {
        let [old, new] = Side::of_reports(previous, run.report);
        Diff::new(old, new, run.rules)
    });
    let families = families(run.report);
    let page = data::Page::new(run, &families, diff.as_ref());
    let overview = overview::Overview::new(&page);

    // The name ends in .html, so the engine escapes every value that is not marked safe.
    let mut environment = Environment::new();
    environment
        .add_template("report.html", include_str!("report.html"))
        .map_err(io::Error::other)?;
    let values = context! {
        version => env!("CARGO_PKG_VERSION"),
        summary => Serde(run.report.summary),
        has_app => !run.report.apps.is_empty(),
        notices => Serde(&run.report.notices),
        overview => Serde(&overview),
        pictures => Serde(page.pictures.iter().collect::<Vec<_>>()),
        // In a script element only `<` can end the data early.
        data => serde_json::to_string(&page)?.replace('<', "\\u003c"),
        style => include_str!("report.css"),
        script => include_str!("report.js"),
    };
    let html = environment
        .get_template("report.html")
        .and_then(|template| template.render(values))
        .map_err(io::Error::other)?;
    writeln!(out, "{html}")
}
