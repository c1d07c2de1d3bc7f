//! A family's styles as they go to the planner.

use indexmap::IndexMap;

use super::report::{FamilyId, FontInfo, Report};
use crate::advice::Remedy;
use crate::android::current_metrics;
use crate::plan::{Plan, Terms, Wants, Wish, solve};
use crate::rules::Repair;

/// Those that were measured, each with what it asks of a plan.
#[derive(Default)]
pub(crate) struct Styles<'a> {
    pub fonts: Vec<&'a FontInfo>,
    pub wishes: Vec<Wish<'a>>,
    /// The folder of the whole family, once a new line has drawn in styles that were not named.
    pub folder: Option<&'a str>,
}

impl<'a> Styles<'a> {
    /// One for each family.
    pub fn of(report: &'a Report) -> Vec<Self> {
        let mut families: IndexMap<FamilyId, Self> = IndexMap::new();
        for font in report.fonts.iter().filter(|font| font.portrait.is_some()) {
            families.entry(font.family_id).or_default().add(report, font);
        }
        families.into_values().collect()
    }

    fn add(&mut self, report: &'a Report, font: &'a FontInfo) {
        if let Some(wish) = wish(report, font) {
            self.fonts.push(font);
            self.wishes.push(wish);
        }
    }

    /// A line is the whole family's, so a plan that changes it is made again with the styles that the
    /// run was not given. Those are added at the end.
    pub fn plan(&mut self, report: &'a Report, terms: Terms) -> Plan {
        let plan = solve(&self.wishes, terms);
        let line = |metrics| current_metrics(metrics).1;
        let mut pairs = self.wishes.iter().zip(&plan.decisions);
        let has_new_line = pairs.any(|(old, new)| line(old.metrics) != line(&new.metrics));
        let family = self.fonts.first().map(|font| font.family_id).filter(|_| has_new_line);
        let Some((family, unnamed)) = family.zip(report.unnamed.as_deref()) else { return plan };
        let Some(folder) = report.folder_of_whole(family) else { return plan };
        self.folder = Some(folder);
        report.unnamed_styles(family).for_each(|font| self.add(unnamed, font));
        solve(&self.wishes, terms)
    }
}

fn wish<'a>(report: &'a Report, font: &'a FontInfo) -> Option<Wish<'a>> {
    let (portrait, linter) = (font.portrait.as_deref()?, font.linter.as_ref()?);
    let mut wants = Wants::default();
    for finding in report.findings_of(font) {
        let rule = &linter.checker.rule(&finding.rule)?.file;
        wants.agreed_metrics |= rule.fix == Some(Repair::AgreeMetrics);
        wants.use_typo_metrics |= rule.fix == Some(Repair::UseTypoMetrics);
        wants.room |= rule.fix == Some(Repair::Widen);
        if rule.advice == Some(Remedy::Spacing) {
            let rows = linter.checklist.matrix.rows.iter();
            wants.spacing_in.extend(rows.filter(|row| finding.configs.contains(&row.spec)));
        }
    }
    Some(Wish { metrics: &font.metrics, portrait, checklist: &linter.checklist, wants })
}
