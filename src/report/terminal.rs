//! The default format: for each family its verdict, its errors in full, the rest in brief, and its plan.

use std::io::{self, Write};

use miette::{LabeledSpan, MietteDiagnostic, NamedSource};

use super::Style;
use super::grouping::{Family, Fault, families};
use super::style::for_miette;
use crate::family::Verdict;
use crate::rules::{Repair, Severity};
use crate::scan::Report;
use crate::support::edges::AnyEdge;
use crate::support::words::printable;

/// The lines that a family may take, before any is wrapped. With a blank line and the summary, a run
/// on one family takes 12, or 40.
const MOST_LINES: usize = 10;
const MOST_LINES_WITH_ERRORS: usize = 38;

/// With `verbose` every fault gets a diagnostic, and a family without any is shown too.
pub(super) fn write(
    report: &Report,
    verbose: bool,
    style: Style,
    out: &mut dyn Write,
) -> io::Result<()> {
    for family in families(report).iter().filter(|family| verbose || !family.faults.is_empty()) {
        let mut block = Block::new(family, report, verbose);
        if !verbose {
            block.shorten();
        }
        writeln!(out, "{}\n", block.lines(style).join("\n"))?;
    }
    Ok(())
}

/// A family's faults, by how much is shown of them. Each list has the most severe first.
struct Block<'a> {
    family: &'a Family<'a>,
    report: &'a Report,
    limits: Option<String>,
    whole: Vec<&'a Fault<'a>>,
    /// One line each.
    brief: Vec<&'a Fault<'a>>,
    /// By their rule's id alone: beside the limits, and on the last line.
    limited: Vec<&'a Fault<'a>>,
    listed: Vec<&'a Fault<'a>>,
    has_errors: bool,
    names_sources: bool,
}

impl<'a> Block<'a> {
    fn new(family: &'a Family<'a>, report: &'a Report, verbose: bool) -> Self {
        let limits = family.limits();
        let (whole, mut brief): (Vec<&Fault>, Vec<&Fault>) =
            family.faults.iter().partition(|fault| verbose || fault.is_wanted());
        let is_limit = |fault: &mut &Fault| {
            limits.is_some() && family.rule_of(fault.worst).is_some_and(|rule| rule.limit)
        };
        // Where one style's cut is an error, another's warning at that edge adds nothing.
        brief.retain(|fault| {
            let place = |fault: &Fault<'a>| (&fault.worst.rule, fault.worst.edge);
            whole.iter().all(|error| place(error) != place(fault))
        });
        let limited = brief.extract_if(.., is_limit).collect();
        let listed = brief.extract_if(.., |fault| fault.severity() == Severity::Note).collect();
        // A cut, and a slip behind it, matter more than the warnings that the alphabet would put before it.
        brief.sort_by_key(|fault| match family.rule_of(fault.worst).and_then(|rule| rule.fix) {
            Some(Repair::LeaveOut) => 0,
            Some(Repair::Widen) => 1,
            _ => 2,
        });
        let has_errors = whole.iter().any(|fault| fault.severity() == Severity::Error);
        let names_sources = !whole.is_empty();
        Self { family, report, limits, whole, brief, limited, listed, has_errors, names_sources }
    }

    /// Gives up warnings' lines, and then the diagnostics of all errors but the first, until it is
    /// short enough. What the user asked for stays whole.
    fn shorten(&mut self) {
        let most = if self.has_errors { MOST_LINES_WITH_ERRORS } else { MOST_LINES };
        let is_asked_for =
            |fault: &&Fault| fault.severity() < Severity::Error || fault.is_asked_for();
        if self.whole.iter().any(is_asked_for) {
            return;
        }
        // Without a width, so that a terminal and a log show the same faults.
        let height = |block: &Self| block.lines(Style::default()).join("\n").lines().count();
        let mut brief = self.brief.clone();
        let listed = self.listed.clone();
        while height(self) > most {
            if let Some(warning) = self.brief.pop_if(|fault| fault.severity() < Severity::Error) {
                self.listed.insert(0, warning);
            } else if self.whole.len() > 1 {
                // That frees many lines, so the warnings get theirs back.
                brief.splice(0..0, self.whole.pop());
                (self.brief, self.listed) = (brief.clone(), listed.clone());
            } else {
                break;
            }
        }
    }

    fn lines(&self, style: Style) -> Vec<String> {
        let (family, report) = (self.family, self.report);
        let mut lines = vec![title(family, !report.apps.is_empty(), style)];
        if let Some(limits) = &self.limits {
            let rules = match rule_ids(&self.limited) {
                none if none.is_empty() => none,
                ids => style.dim(format_args!(" [{ids}]")),
            };
            lines.push(style.wrapped(&format!("  {} {limits}{rules}", style.bold("Limits:"))));
        }
        for fault in &self.whole {
            lines.push(diagnostic(family, fault, report, style).trim_matches('\n').into());
        }
        for fault in &self.brief {
            let sign = if fault.severity() == Severity::Error { "×" } else { "⚠" };
            let sign = style.severity(fault.severity(), sign);
            lines.push(
                style.wrapped(&format!("  {sign} {}", headline(family, fault, report, style))),
            );
        }
        lines.extend(self.list(style));
        lines.extend(self.plan(style));
        lines
    }

    /// "⚠ also: lines-collide  · notes: off-center".
    fn list(&self, style: Style) -> Option<String> {
        let part = |(severity, label): (Severity, &str)| {
            let mut faults = self.listed.clone();
            faults.retain(|fault| fault.severity() == severity);
            (!faults.is_empty())
                .then(|| format!("  {} {}", style.severity(severity, label), rule_ids(&faults)))
        };
        let parts = [(Severity::Warning, "⚠ also:"), (Severity::Note, "· notes:")];
        let line: String = parts.into_iter().filter_map(part).collect();
        (!line.is_empty()).then(|| style.wrapped(&line))
    }

    fn plan(&self, style: Style) -> Vec<String> {
        let Some(plan) = self.family.plan() else {
            let line = |why| style.wrapped(&format!("  {} {why}", style.bold("No plan:")));
            return self.family.lack_of_plan().map(line).into_iter().collect();
        };
        let price = format!("  {} {}", style.bold("Plan:"), plan.price_in_words());
        let sources = plan.sources_in_words().filter(|_| self.names_sources);
        let details =
            plan.changes_in_words().into_iter().chain(sources).chain(plan.caveats_in_words());
        let details = details.map(|line| format!("    {}", printable(&line)));
        [price].into_iter().chain(details).map(|line| style.wrapped(&line)).collect()
    }
}

/// Its name and its verdict, and then where it is.
fn title(family: &Family, is_in_app: bool, style: Style) -> String {
    let (place, size) = (family.place(), family.size());
    let size = if size.is_empty() { size } else { format!(" ({size})") };
    if family.name.is_empty() {
        return style.bold(printable(&place));
    }
    // A verdict is about the top and the bottom, which needs saying only beside a cut at a side.
    let cuts_a_side =
        family.faults.iter().any(|it| it.worst.edge.and_then(AnyEdge::side).is_some());
    let scope = match (is_in_app, cuts_a_side) {
        (true, true) => ": in plain widgets, vertically,",
        (true, false) => ": in plain widgets,",
        (false, true) => ": vertically,",
        (false, false) => ":",
    };
    let verdict =
        family.judged.map(|judged| match (judged.stacks.worst(), judged.stacks.in_words()) {
            (Some(Verdict::Cut), words) => {
                format!("{scope} {}", style.severity(Severity::Error, words))
            }
            (Some(Verdict::Fits), words) => format!("{scope} {}", style.good(words)),
            (_, words) => format!("{scope} {words}"),
        });
    let place = style.dim(printable(&format!("{place}{size}")));
    let title = format!("{}{}", style.bold(printable(family.name)), verdict.unwrap_or_default());
    style.beside(&title, &place)
}

fn rule_ids(faults: &[&Fault]) -> String {
    let mut ids: Vec<&str> = faults.iter().map(|fault| &*fault.worst.rule).collect();
    ids.dedup();
    ids.join(", ")
}

fn headline(family: &Family, fault: &Fault, report: &Report, style: Style) -> String {
    let (finding, extent) = (fault.worst, family.extent(fault, report));
    let extent = if extent.is_empty() {
        extent
    } else {
        style.dim(format_args!(" ({})", printable(&extent)))
    };
    format!("{}{extent}", style.headline(finding))
}

fn diagnostic(family: &Family, fault: &Fault, report: &Report, style: Style) -> String {
    let finding = fault.worst;
    let mut message = headline(family, fault, report, style);
    if let Some(others @ [_, ..]) = finding.affects.get(1..) {
        let (shown, rest) = others.split_at(others.len().min(3));
        let rest =
            if rest.is_empty() { String::new() } else { format!("; and {} more", rest.len()) };
        message += &format!("\nAlso in {}{rest}", printable(&shown.join("; ")));
    }
    let mut diagnostic = MietteDiagnostic::new(message).with_severity(for_miette(finding.severity));
    let help: Vec<String> =
        family.help(finding).iter().map(|line| printable(line).into()).collect();
    diagnostic.help = (!help.is_empty()).then(|| help.join("\n"));
    let Some(snippet) = &finding.snippet else { return style.render(&diagnostic) };
    let label =
        LabeledSpan::new_with_span(Some(printable(&snippet.label).into()), snippet.span.clone());
    let source = NamedSource::new(
        printable(&report.place(&finding.path, finding.face)),
        snippet.text.clone(),
    );
    style.render(&*miette::Report::new(diagnostic.with_label(label)).with_source_code(source))
}
