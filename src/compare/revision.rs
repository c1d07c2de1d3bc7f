//! What is measured otherwise than when a baseline's entry or a report was written. Its figures
//! then say nothing of whether the font got worse.

use crate::rules::Finding;
use crate::support::paths::folders_of;
use crate::text::Language;

/// Judged in every widget's box, and by newer figures of Android's own fonts.
const REMEASURED_RULES: [&str; 2] = ["off-center", "system-fallback-clipped"];

/// Whether revision 1 would have given `finding` other figures, for the same font.
pub(super) fn was_measured_otherwise(finding: &Finding) -> bool {
    REMEASURED_RULES.contains(&&*finding.rule)
        || shows_a_later_sample(finding)
        || spans_folders(finding)
}

/// The rule that reported the cut of `finding` while its text was not among the samples.
pub(super) fn earlier_rule(finding: &Finding) -> Option<&'static str> {
    (&*finding.rule == "clipped-by-default" && shows_a_later_sample(finding))
        .then_some("clipped-when-configured")
}

fn shows_a_later_sample(finding: &Finding) -> bool {
    let language = finding.language.as_deref().and_then(Language::find);
    let mut lines = finding.text.iter().flat_map(|text| text.lines());
    language.is_some_and(|language| lines.any(|line| language.has_crossing(line)))
}

/// Each folder was a family of its own.
fn spans_folders(finding: &Finding) -> bool {
    let mut folders = finding.relatives.iter().map(|(path, _)| folders_of(path).next());
    folders.next().is_some_and(|first| folders.any(|other| other != first))
}
