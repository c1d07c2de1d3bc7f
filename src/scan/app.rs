//! Runs the site rules on an app, one font at a time, and counts its sites.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use std::sync::Arc;

use rayon::prelude::*;

use super::app_report::{AppReport, SiteCounts};
use super::partial::PartialReport;
use super::report::Report;
use super::run::Job;
use super::site_case::Case;
use super::site_findings::{findings, silences};
use crate::android::config::Value;
use crate::android::{Catalog, Config, Key};
use crate::app::{App, Site, Skip};
use crate::font::Location;
use crate::input::{guarded, open_face};
use crate::rules::Scope;
use crate::sites::Examiner;
use crate::support::error::{Error, Result};
use crate::support::paths::{Real, spelled};
use crate::support::words;

#[derive(Default)]
struct Examined<'a> {
    partial: PartialReport,
    skipped: Vec<(&'a Site, Skip)>,
    unmeasured: BTreeSet<&'static str>,
}

/// Adds the app's facts and findings to the report of its fonts, which are `jobs`.
pub(crate) fn add_app(
    report: &mut Report,
    (folder, app): (&Path, &App),
    jobs: &[Job],
) -> Result<()> {
    let catalog = Catalog::built_in()?;
    let by_file: BTreeMap<_, &Job> =
        jobs.iter().filter_map(|job| Some((job.target.path.real().ok()?, job))).collect();
    let mut by_font: BTreeMap<_, Vec<&Site>> = BTreeMap::new();
    for site in &app.sites.found {
        by_font
            .entry((&site.look.font, site.look.face, &site.look.location))
            .or_default()
            .push(site);
    }
    let target = app.facts.target_sdk.as_ref().map(|it| Value::Number(it.value.into()));
    let widget = |site: &Site| {
        let config = Config::new(catalog.widget(site.look.widget)?);
        Ok(target.into_iter().fold(config, |config, level| config.with(Key::TargetSdk, level)))
    };
    let examined: Vec<Examined> = Vec::from_iter(by_font)
        .into_par_iter()
        .with_max_len(1)
        .map(|((font, face, location), sites)| {
            let job = font.real().ok().and_then(|it| by_file.get(&it));
            let result = job.map(|job| examine(job, face, location, &sites, &widget));
            let skipped = || Examined {
                skipped: sites.iter().map(|&it| (it, Skip::FontLeftOut)).collect(),
                ..Examined::default()
            };
            match result {
                Some(Ok(examined)) => examined,
                Some(Err(error)) => {
                    let mut examined = skipped();
                    examined
                        .partial
                        .notices
                        .push(format!("the sites in {} were not checked: {error}", font.display()));
                    examined
                }
                None => skipped(),
            }
        })
        .collect();

    let mut outcomes: BTreeMap<(&str, usize), Option<Skip>> =
        app.sites.found.iter().filter(|it| !it.is_style).map(|it| (it.place.key(), None)).collect();
    let unread = app.sites.skipped.iter().map(|((path, at), &reason)| ((&**path, *at), reason));
    for (place, reason) in unread.chain(
        examined
            .iter()
            .flat_map(|it| &it.skipped)
            .filter(|it| !it.0.is_style)
            .map(|(site, reason)| (site.place.key(), *reason)),
    ) {
        // A site that has a bundled font under only some themes was checked in that font.
        let known = outcomes.entry(place).or_insert(Some(reason));
        if reason != Skip::SystemFont {
            *known = Some(known.map_or(reason, |it| it.min(reason)));
        }
    }
    let mut counts = SiteCounts::default();
    outcomes.into_values().for_each(|it| {
        *it.map_or(&mut counts.checked, |reason| counts.skipped.entry(reason).or_default()) += 1
    });

    let unmeasured: BTreeSet<&str> =
        examined.iter().flat_map(|it| &it.unmeasured).copied().collect();
    let mut partial = examined
        .into_iter()
        .map(|it| it.partial)
        .fold(PartialReport::default(), PartialReport::join);
    partial.notices.splice(0..0, app.notices.clone());
    if !unmeasured.is_empty() {
        let names = words::short_list(&Vec::from_iter(unmeasured), 6);
        partial.notices.push(format!("the app's text in {names} is drawn by system fonts that have no built-in figures, and was skipped; --system-fonts measures its strings"));
    }
    let found = partial.finish();
    report.findings.extend(found.findings);
    report.notices.extend(found.notices);
    report.failures.extend(found.failures);
    report.apps.push(AppReport::new(spelled(folder), &app.facts, counts));
    report.tally();
    Ok(())
}

fn examine<'a>(
    job: &Job,
    face: u32,
    location: &str,
    sites: &[&'a Site],
    widget: &dyn Fn(&Site) -> Result<Config>,
) -> Result<Examined<'a>> {
    let (linter, font) = (&job.linter, open_face(&job.target.path, face)?);
    let widgets: Vec<Config> = sites.iter().map(|site| widget(site)).collect::<Result<_>>()?;
    // Android passes over an axis that the font lacks.
    let axes = font.axes();
    let known: Vec<&str> =
        location.split(',').filter(|it| Location::parse(it, &axes).is_ok()).collect();
    let (faces, location) =
        (linter.checklist.faces(&font), Location::parse(&known.join(","), &axes)?);
    let rules: Vec<_> = linter.checker.rules_of(Scope::Site).collect();
    let font_scales = linter.settings.project.font_scales();
    let run = || {
        let examiner = Examiner::new(&faces, &linter.checklist.system, &location);
        let (mut examined, mut cases) = (Examined::default(), Vec::new());
        for (&site, widget) in sites.iter().zip(&widgets) {
            let is_ignored = rules.iter().all(|rule| silences(site, &rule.id));
            match if is_ignored {
                Err(Skip::Ignored)
            } else {
                examiner.examine(site, widget, &font_scales)
            } {
                Ok(cuts) => {
                    cases.extend(cuts.into_iter().map(|cut| Case::new(site, cut, &examiner)))
                }
                Err(reason) => examined.skipped.push((site, reason)),
            }
        }
        let path: Arc<str> = spelled(&job.target.path).into();
        examined.partial.gather(
            findings(&cases, &examiner, linter, (&faces, &location)),
            linter,
            &path,
            face,
        );
        examined.unmeasured = examiner.unmeasured.take();
        // Only the report is still to come, and freeing all that was shaped would hold it up.
        std::mem::forget(examiner);
        Ok(examined)
    };
    guarded(run).map_err(|cause| Error::new(cause.0))
}
