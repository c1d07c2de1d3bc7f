//! SARIF 2.1.0, for code scanning.

use std::io::{self, Write};
use std::path::Path;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_encode};
use serde_json::{Value, json};

use super::Run;
use crate::input::split_archive_path;
use crate::rules::{Finding, Rule, Severity};
use crate::scan::Report;
use crate::support::paths::unspelled;
use crate::support::words::{count, list};

const ESCAPED: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'/').remove(b'.').remove(b'-').remove(b'_').remove(b'~');

/// GitHub refuses a run with more.
const MOST_RESULTS: usize = 25_000;

fn by_severity(report: &Report) -> impl Iterator<Item = &Finding> {
    let of = |severity| report.findings.iter().filter(move |finding| finding.severity == severity);
    [Severity::Error, Severity::Warning, Severity::Note].into_iter().flat_map(of)
}

/// Says what a SARIF report has no room for.
pub(crate) fn left_out(report: &Report) -> Option<String> {
    let rest: Vec<&Finding> = by_severity(report).skip(MOST_RESULTS).collect();
    let alike = rest.chunk_by(|a, b| a.severity == b.severity);
    let counts: Vec<_> =
        alike.filter_map(|it| Some(count(it.len(), it.first()?.severity.name()))).collect();
    (!counts.is_empty()).then(|| {
        format!(
            "GitHub takes at most {MOST_RESULTS} results, so SARIF leaves out {}; the JSON report has all",
            list(&counts)
        )
    })
}

/// In a SARIF message, `[text](target)` is a link.
fn without_links(text: &str) -> String {
    text.replace("](", "\\](")
}

/// FNV-1a, because a fingerprint must stay the same from one release to the next.
fn hash(text: &str) -> u64 {
    let step = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    text.bytes().fold(0xcbf2_9ce4_8422_2325, step)
}

pub(super) fn write(run: Run, out: &mut dyn Write) -> io::Result<()> {
    let driver = json!({
        "name": "droidlint",
        "version": env!("CARGO_PKG_VERSION"),
        "rules": run.rules.iter().map(|rule| descriptor(rule)).collect::<Vec<_>>(),
    });
    let results: Vec<_> =
        by_severity(run.report).take(MOST_RESULTS).map(|it| result(run, it)).collect();
    let notices = run.report.notices.iter().cloned().chain(left_out(run.report));
    let notices = notices
        .map(|text| json!({ "level": "warning", "message": { "text": without_links(&text) } }));
    let invocation = json!({
        "executionSuccessful": run.report.failures.is_empty(),
        "toolExecutionNotifications": notices.collect::<Vec<_>>(),
    });
    let log = json!({
        "$schema": "https://json.schemastore.org/sarif-2.1.0.json",
        "version": "2.1.0",
        "runs": [{
            "tool": { "driver": driver },
            "invocations": [invocation],
            "results": results,
        }],
    });
    super::json(&log, out)
}

fn descriptor(rule: &Rule) -> Value {
    let (summary, doc) = (&rule.file.summary, rule.file.doc.trim());
    let doc = if doc.is_empty() { summary } else { doc };
    json!({
        "id": rule.id,
        "shortDescription": { "text": summary },
        "fullDescription": { "text": summary },
        "help": { "text": doc, "markdown": doc },
        "defaultConfiguration": { "level": rule.file.severity },
    })
}

fn uri(path: &str) -> String {
    let file = unspelled(path);
    let encoded = percent_encode(file.as_os_str().as_encoded_bytes(), ESCAPED).to_string();
    if Path::new(path).is_absolute() {
        // A drive's colon stays as it is.
        let encoded = if cfg!(windows) { encoded.replacen("%3A", ":", 1) } else { encoded };
        format!("file:///{}", encoded.trim_start_matches('/'))
    } else {
        encoded
    }
}

fn result(run: Run, finding: &Finding) -> Value {
    let file = split_archive_path(&finding.path).map_or(&*finding.path, |(archive, _)| archive);
    let place = run.report.place(&finding.path, finding.face);
    let within = if place == file { String::new() } else { format!("{place}: ") };
    let help = finding.help.as_deref().unwrap_or_default();
    let text = without_links(&format!("{within}{}\n{help}", finding.message));
    let mut properties = json!(finding);
    if let Some(fields) = properties.as_object_mut() {
        fields.retain(|name, _| {
            !["rule", "severity", "message", "help", "configs"].contains(&name.as_str())
        });
        fields.extend(finding.configs.first().map(|spec| ("config".into(), json!(spec))));
    }
    let rule_index = run.rules.iter().position(|rule| rule.id == finding.rule);
    // Code scanning wants a line, which a font does not have.
    let at = |file: &str, line| json!({ "artifactLocation": { "uri": uri(file) }, "region": { "startLine": line } });
    let location = finding.line_in_app().map_or_else(|| at(file, 1), |it| at(&it.path, it.line));
    let style = finding.style_name().map(|name| format!(":{name}")).unwrap_or_default();
    let edge = finding.edge.map_or("", |edge| edge.name());
    let identity = format!("{place}:{}:{edge}{style}", finding.rule);
    // GitHub reads no other fingerprint, and cannot compute this one for a binary file.
    let line_hash = format!("{:016x}:1", hash(&identity));
    json!({
        "ruleId": finding.rule,
        "ruleIndex": rule_index.map_or(-1, |index| index as i64),
        "level": finding.severity,
        "message": { "text": text.trim_end() },
        "locations": [{ "physicalLocation": location }],
        "partialFingerprints": { "primaryLocationLineHash": line_hash, "droidlint/v1": identity },
        "properties": properties,
    })
}
