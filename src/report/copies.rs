//! Finds the fonts that would only repeat what is said of another.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use crate::family::Verdicts;
use crate::scan::{FontInfo, Report};

/// For the path and face of each copy, the font that stands for it.
pub(super) struct Copies<'a>(FxHashMap<(&'a str, u32), &'a FontInfo>);

impl<'a> Copies<'a> {
    /// A copy in another folder counts only if its whole family is copied from one family.
    pub fn in_report(report: &'a Report) -> Self {
        let mut families: BTreeMap<_, Vec<&FontInfo>> = BTreeMap::new();
        report.fonts.iter().for_each(|font| families.entry(font.family_id).or_default().push(font));
        let mut families: Vec<Vec<&FontInfo>> = families.into_values().collect();
        families.sort_by_key(|fonts| std::cmp::Reverse(fonts.len()));

        let mut copies = FxHashMap::default();
        let mut shown: FxHashMap<&str, Vec<Vec<&FontInfo>>> = FxHashMap::default();
        for fonts in families {
            let Some(namesakes) = fonts.first().map(|it| shown.entry(&it.family).or_default())
            else {
                continue;
            };
            let original = |among: &[&'a FontInfo], font| {
                among.iter().copied().find(|it| are_alike(report, it, font))
            };
            let host = namesakes
                .iter()
                .find(|host| fonts.iter().all(|font| original(host, font).is_some()));
            let (mut kept, is_copied) = (host.cloned().unwrap_or_default(), host.is_some());
            for font in fonts {
                match original(&kept, font) {
                    Some(original) => _ = copies.insert((&*font.path, font.face), original),
                    None => kept.push(font),
                }
            }
            namesakes.extend((!is_copied).then_some(kept));
        }
        Self(copies)
    }

    pub fn original_of(&self, font: &FontInfo) -> Option<&'a FontInfo> {
        self.0.get(&(&*font.path, font.face)).copied()
    }
}

/// Checksums can be stale and settings can differ, so the results must be the same too.
fn are_alike(report: &Report, a: &FontInfo, b: &FontInfo) -> bool {
    let said =
        |font| report.findings_of(font).iter().map(|it| (&it.rule, it.severity, &it.message));
    fn verdicts(font: &FontInfo) -> Option<&Verdicts> {
        Some(&font.portrait.as_ref()?.verdicts)
    }
    (a.fingerprint, &a.style, &a.metrics, verdicts(a))
        == (b.fingerprint, &b.style, &b.metrics, verdicts(b))
        && said(a).eq(said(b))
}
