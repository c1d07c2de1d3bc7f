//! Turns the cuts at an app's sites into one finding for each rule, style and edge.

use std::collections::BTreeMap;

use super::site_case::{Case, levels};
use super::site_words::{advice, wording};
use crate::advice::Advice;
use crate::android::Typesetter;
use crate::app::Site;
use crate::explain::Specimen;
use crate::facts::Context;
use crate::font::{Faces, Location};
use crate::rules::{Checked, Finding, Focus, Scope, SourceLine, Spread};
use crate::settings::Linter;
use crate::sites::Examiner;
use crate::support::edges::Edge;
use crate::support::units::rounded;

/// Android Lint's ids are in camel case, so `ClippedInApp` counts too.
pub(super) fn silences(site: &Site, rule: &str) -> bool {
    let names = |it: &str| {
        ["all", "droidlint", &rule.replace('-', "")]
            .iter()
            .any(|name| it.replace('-', "").eq_ignore_ascii_case(name))
    };
    site.ignored.iter().any(|it| names(it))
}

pub(super) fn findings(
    cases: &[Case],
    examiner: &Examiner,
    linter: &Linter,
    font: (&Faces, &Location),
) -> Checked {
    let mut styles: BTreeMap<(&str, Edge), Vec<&Case>> = BTreeMap::new();
    cases
        .iter()
        .for_each(|case| styles.entry((&case.anchor.name, case.cut.edge)).or_default().push(case));
    let mut checked = Checked::default();
    for ((_, edge), mut cases) in styles {
        // The definition of a style adds nothing to the sites that share its cause.
        let has_sites = cases.iter().any(|it| !it.site.is_style);
        cases.retain(|it| !(has_sites && it.site.is_style));
        // What happens at the usual font scale is shown first, and a real string before a sample.
        let rank = |case: &Case| {
            (case.cut.configs.iter().any(|it| it.font_scale() > 1.0), case.cut.phrase.is_none())
        };
        cases.sort_by(|a, b| rank(a).cmp(&rank(b)).then(b.cut.blame().total_cmp(&a.cut.blame())));
        // A site that silences some rule hides no other site's finding, only its own.
        let largest = |counts: &dyn Fn(&Site) -> bool| {
            let certain = cases.iter().filter(|it| it.cut.doubt.is_none() && counts(it.site));
            certain.map(|it| it.cut.lost).fold(0.0, f64::max)
        };
        let reported = largest(&|site| site.ignored.is_empty());
        let certain = |own: &Site| match own.ignored.is_empty() {
            true => reported,
            false => reported.max(largest(&|site| std::ptr::eq(site, own))),
        };
        let facts: Vec<_> = cases
            .iter()
            .filter_map(|&case| Some((case, case.facts(certain(case.site))?)))
            .collect();
        for rule in linter.checker.rules_of(Scope::Site) {
            let context =
                |site| Context { site: Some(site), edge: Some(edge), ..Context::default() };
            let find = || {
                let mut firing = Vec::new();
                for (case, facts) in facts.iter().filter(|it| !silences(it.0.site, &rule.id)) {
                    firing.extend(rule.holds(&context(facts))?.then_some((*case, facts)));
                }
                let Some(&(worst, facts)) = firing.first() else { return Ok(None) };
                let advice = if rule.file.advice.is_some() {
                    advice(worst, examiner, &linter.settings.project.font_scales())?
                } else {
                    Vec::new()
                };
                let all: Vec<&Case> = firing.iter().map(|it| it.0).collect();
                let wording = wording(worst, &advice);
                let finding = linter
                    .checker
                    .worded(rule, Context { finding: Some(&wording), ..context(facts) })?;
                Ok(Some(completed(
                    Finding { advice, affects: [wording.configs].into(), ..finding },
                    (worst, &all),
                    linter,
                    font,
                )))
            };
            match find() {
                Ok(finding) => checked.findings.extend(finding),
                Err(error) => checked.failures.push((rule.id.clone(), error)),
            }
        }
    }
    checked
}

fn completed(
    finding: Finding,
    (worst, all): (&Case, &[&Case]),
    linter: &Linter,
    (faces, location): (&Faces, &Location),
) -> Finding {
    let Case { site, cut, anchor, cause } = worst;
    let mut by_loss = all.to_vec();
    by_loss
        .get_mut(1..)
        .unwrap_or_default()
        .sort_by(|a, b| b.cut.blame().total_cmp(&a.cut.blame()));
    let places: indexmap::IndexMap<_, _> =
        by_loss.iter().map(|it| (it.site.place.key(), &it.site.place)).collect();
    let mut spread = Spread::new();
    for case in all {
        let known = spread.entry(case.site.look.widget.into()).or_default();
        *known = *known | levels(&case.cut.configs);
    }
    let config = cut.configs.first();
    let specimen = Specimen {
        faces,
        system: &linter.checklist.system,
        text: &cut.probe.text,
        language: cut.probe.language,
        location,
    };
    // Room is made where the cause is set. A font that a whole theme sets is no place for it.
    let is_at_anchor = !anchor.is_computed
        && (cause.is_some()
            || !std::ptr::eq(*anchor, &site.font_anchor)
            || anchor.place.source.name == site.place.source.name);
    let changes = finding.advice.iter().filter_map(|it| match it {
        Advice::App { code, set, .. } => {
            Some((code, cause.is_some_and(|it| set.contains_key(it.name()))))
        }
        _ => None,
    });
    let change = changes.min_by_key(|(_, is_to_cause)| !is_to_cause).map(|it| it.0.clone());
    Finding {
        overflow_px: Some(rounded(cut.lost, 3)),
        overflow_em: config.map(|it| rounded(cut.lost / Typesetter::of(it).size_px(), 4)),
        text: Some(cut.probe.text.clone()),
        language: cut.probe.language.map(|it| it.tag.into()),
        resource: cut
            .phrase
            .as_ref()
            .and_then(|it| it.resource.as_ref())
            .map(|(name, place)| format!("{name} ({place})")),
        location: location.pairs(),
        configs: cut.configs.iter().map(|it| it.to_string().into()).collect(),
        levels: Some(spread.into()),
        picture: config
            .filter(|_| linter.checker.draws)
            .map(|it| specimen.measure(it, true).into()),
        lettering: linter
            .checker
            .draws
            .then(|| specimen.lettering())
            .flatten()
            .map(|it| (cut.probe.text.clone(), it))
            .into_iter()
            .collect(),
        sites: places.values().map(|place| SourceLine::of(place, None)).collect(),
        style: Some(SourceLine::of(&anchor.place, Some(anchor.name.clone()))),
        focus: Some(Focus {
            place: if is_at_anchor { &anchor.place } else { &site.place }.clone(),
            change,
        }),
        ..finding
    }
}
