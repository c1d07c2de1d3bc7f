//! An app's facts and its findings, for people.

use std::io::{self, Write};

use miette::{LabeledSpan, MietteDiagnostic, NamedSource};

use super::Style;
use super::grouping::is_wanted;
use super::style::for_miette;
use crate::android::Stack;
use crate::rules::Finding;
use crate::scan::{AppReport, Report};
use crate::support::words::{self, count, masked, printable};

impl AppReport {
    /// "Views; minSdk 24 (app/build.gradle:9); ...".
    pub(super) fn facts_in_words(&self) -> String {
        let origin =
            |name: &str| self.origins.get(name).map(|it| format!(" ({it})")).unwrap_or_default();
        let stack = |stack: &Stack| match self.versions.get(stack.name()) {
            Some(version) => format!("{} {version}{}", stack.title(), origin(stack.name())),
            None => stack.title().into(),
        };
        let level =
            |title, level: Option<u8>, name| Some(format!("{title} {}{}", level?, origin(name)));
        let parts = [
            Some(words::list(&self.stacks.iter().map(stack).collect::<Vec<_>>())),
            level("minSdk", self.min_sdk, "min_sdk"),
            level("targetSdk", self.target_sdk, "target_sdk"),
            (!self.languages.is_empty()).then(|| {
                format!("{}{}", count(self.languages.len(), "locale"), origin("languages"))
            }),
        ];
        parts.into_iter().flatten().collect::<Vec<_>>().join("; ")
    }

    pub(super) fn sites_in_words(&self) -> String {
        let skipped: Vec<String> = self
            .sites
            .skipped
            .iter()
            .map(|(reason, count)| format!("{count} {}", reason.in_words()))
            .collect();
        let all = self.sites.checked + self.sites.skipped.values().sum::<usize>();
        let skipped = if skipped.is_empty() {
            String::new()
        } else {
            format!("; skipped {}", words::list(&skipped))
        };
        format!("Checked {} of {}{skipped}.", self.sites.checked, count(all, "text site"))
    }
}

/// The findings at sites, the most severe first, then those about real strings, then the largest.
pub(super) fn findings(report: &Report) -> Vec<&Finding> {
    let mut findings: Vec<&Finding> =
        report.findings.iter().filter(|it| it.style.is_some()).collect();
    findings.sort_by(|a, b| {
        (b.severity, b.resource.is_some())
            .cmp(&(a.severity, a.resource.is_some()))
            .then(b.overflow_px.unwrap_or_default().total_cmp(&a.overflow_px.unwrap_or_default()))
    });
    findings
}

/// Without `verbose`, so many of the findings that do not fail the run get a line.
const MOST_LINES: usize = 10;

pub(super) fn write(
    report: &Report,
    verbose: bool,
    style: Style,
    out: &mut dyn Write,
) -> io::Result<()> {
    for app in &report.apps {
        let title = style.bold(format_args!("App {}:", printable(&app.path)));
        writeln!(
            out,
            "{}",
            style.wrapped(&format!("{title} {}", printable(&app.facts_in_words())))
        )?;
        writeln!(out, "{}", style.wrapped(&format!("  {}", app.sites_in_words())))?;
        let (whole, mut brief): (Vec<_>, Vec<_>) =
            findings(report).into_iter().partition(|it| verbose || is_wanted(it));
        // Two fonts of one site can have the same fault.
        brief.dedup_by_key(|it| (&it.message, report.place_of(it)));
        for finding in whole {
            writeln!(out, "{}", diagnostic(finding, style).trim_matches('\n'))?;
        }
        for finding in brief.iter().take(MOST_LINES) {
            let more = Some(finding.sites.len() - 1)
                .filter(|&it| it > 0)
                .map(|it| format!(" and {}", count(it, "more site")));
            let place = style.dim(printable(&format!(
                "({}{})",
                report.place_of(finding),
                more.unwrap_or_default()
            )));
            let sign = style.severity(finding.severity, "⚠");
            writeln!(
                out,
                "{}",
                style.wrapped(&format!("  {sign} {} {place}", style.headline(finding)))
            )?;
        }
        if let Some(rest @ [_, ..]) = brief.get(MOST_LINES..) {
            let px = rest.iter().filter_map(|it| it.overflow_px).fold(0.0, f64::max);
            writeln!(
                out,
                "  {}",
                style.dim(format_args!("and {} more, of up to {px:.1} px", rest.len()))
            )?;
        }
        writeln!(out)?;
    }
    Ok(())
}

fn diagnostic(finding: &Finding, style: Style) -> String {
    let mut diagnostic =
        MietteDiagnostic::new(style.headline(finding)).with_severity(for_miette(finding.severity));
    let sites: Vec<String> = finding.sites.iter().map(ToString::to_string).collect();
    let places = [
        Some(format!("Shown at {}.", words::short_list(&sites, 3))),
        finding.resource.as_ref().map(|it| format!("The text is {it}.")),
    ];
    let help = finding
        .help
        .iter()
        .flat_map(|it| it.lines())
        .map(str::to_owned)
        .chain(places.into_iter().flatten());
    diagnostic.help =
        Some(help.map(|line| printable(&line).into_owned()).collect::<Vec<_>>().join("\n"));
    let Some(focus) = &finding.focus else { return style.render(&diagnostic) };
    let label = focus.change.as_ref().map_or("here".into(), |change| format!("set {change}"));
    let source =
        NamedSource::new(printable(&focus.place.source.name), masked(&focus.place.source.text));
    let label = LabeledSpan::new_primary_with_span(Some(label), focus.place.span.clone());
    style.render(&*miette::Report::new(diagnostic.with_label(label)).with_source_code(source))
}
