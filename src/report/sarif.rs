//! SARIF 2.1.0, for code scanning.

use std::io::{self, Write};
use std::path::Path;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_encode};
use serde_json::{Value, json};

use super::Run;
use crate::rules::{Finding, Rule};
use crate::scan::split_archive_path;
use crate::support::paths::unspelled;

const ESCAPED: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'/').remove(b'.').remove(b'-').remove(b'_').remove(b'~');

pub(super) fn write(run: Run, out: &mut dyn Write) -> io::Result<()> {
    let driver = json!({
        "name": "droidlint",
        "version": env!("CARGO_PKG_VERSION"),
        "rules": run.rules.iter().map(|rule| descriptor(rule)).collect::<Vec<_>>(),
    });
    let results: Vec<_> = run.report.findings.iter().map(|finding| result(run, finding)).collect();
    let log = json!({
        "$schema": "https://json.schemastore.org/sarif-2.1.0.json",
        "version": "2.1.0",
        "runs": [{
            "tool": { "driver": driver },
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
    let file = unspelled(&path.replace(std::path::MAIN_SEPARATOR, "/"));
    let encoded = percent_encode(file.as_os_str().as_encoded_bytes(), ESCAPED).to_string();
    if Path::new(path).is_absolute() {
        format!("file:///{}", encoded.trim_start_matches('/'))
    } else {
        encoded
    }
}

fn result(run: Run, finding: &Finding) -> Value {
    let file = split_archive_path(&finding.path).map_or(&*finding.path, |(archive, _)| archive);
    let place = run.report.place(&finding.path, finding.face);
    let within = if place == file { String::new() } else { format!("{place}: ") };
    // In a SARIF message, `[text](target)` is a link.
    let text =
        format!("{within}{}\n{}", finding.message, finding.help.as_deref().unwrap_or_default())
            .replace("](", "\\](");
    let mut properties = json!(finding);
    if let Some(fields) = properties.as_object_mut() {
        fields.retain(|name, _| {
            !["rule", "severity", "message", "help", "configs"].contains(&name.as_str())
        });
        fields.extend(finding.configs.first().map(|spec| ("config".into(), json!(spec))));
    }
    let rule_index = run.rules.iter().position(|rule| rule.id == finding.rule);
    // Code scanning wants a line, which a font does not have.
    let location =
        json!({ "artifactLocation": { "uri": uri(file) }, "region": { "startLine": 1 } });
    let edge = finding.edge.map_or("", |edge| edge.name());
    json!({
        "ruleId": finding.rule,
        "ruleIndex": rule_index.map_or(-1, |index| index as i64),
        "level": finding.severity,
        "message": { "text": text.trim_end() },
        "locations": [{ "physicalLocation": location }],
        "partialFingerprints": { "droidlint/v1": format!("{place}:{}:{edge}", finding.rule) },
        "properties": properties,
    })
}
