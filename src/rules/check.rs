//! Evaluates the chosen rules on a file, a font or a family.

use std::sync::{Arc, Mutex, PoisonError};

use index_vec::IndexVec;
use rustc_hash::FxHashMap;

use super::detail::Detail;
use super::expression::{Expression, Values};
use super::groups::{ConfigGroup, groups, is_of_config};
use super::rule::Compiled;
use super::{Finding, Grading, Repair, Rule, Scope, Severity, Spread};
use crate::advice::{advise, app_words, font_words};
use crate::android::{Matrix, Row, RowId, describe};
use crate::explain::{Culprit, Evidence, Instances, Snippet};
use crate::facts::{Context, Fact, FileFacts, Wording};
use crate::search::{Body, CLIPPED_PX, Inspection};
use crate::support::edges::{AnyEdge, Edge};
use crate::support::error::{Error, Result};
use crate::support::units::rounded;

struct Active {
    rule: Arc<Rule>,
    grading: Grading,
    detail: Detail,
    /// For a finding that is demoted.
    demoted_detail: Detail,
    /// For a config rule: the configs in which it can fire at all.
    groups: Vec<ConfigGroup>,
    /// One config for each kind of those.
    kinds: Vec<RowId>,
}

/// A finding's configs, as specs, in words and by widget. Many findings share one list.
type Listing = (Arc<[Arc<str>]>, Arc<[String]>, Option<Arc<Spread>>);

pub(crate) struct Checker {
    rules: Vec<Active>,
    /// Whether findings get pictures.
    pub draws: bool,
    /// By whether the rows are those listed by level, and their ids.
    listings: Mutex<FxHashMap<(bool, Vec<RowId>), Listing>>,
}

/// Findings, and the rules that failed to run.
#[derive(Default)]
pub(crate) struct Checked {
    pub findings: Vec<Finding>,
    pub failures: Vec<(Arc<str>, Error)>,
}

impl Checker {
    pub fn new(rules: Vec<(Arc<Rule>, Grading)>, matrix: &Matrix) -> Self {
        let activate = |(rule, grading): (Arc<Rule>, Grading)| {
            let groups =
                if rule.file.scope == Scope::Config { groups(&rule, matrix) } else { Vec::new() };
            let kinds: FxHashMap<usize, RowId> =
                groups.iter().map(|it| (it.kind, it.first)).collect();
            Active {
                rule,
                grading,
                detail: Detail::Whole,
                demoted_detail: Detail::Whole,
                groups,
                kinds: kinds.into_values().collect(),
            }
        };
        Self {
            rules: rules.into_iter().map(activate).collect(),
            draws: false,
            listings: Mutex::default(),
        }
    }

    /// For a report that shows whole only the findings that are `wanted`, by their rule's id and severity.
    pub fn fold(&mut self, wanted: impl Fn(&str, Severity) -> bool) {
        for active in &mut self.rules {
            let detail = |severity| match wanted(&active.rule.id, severity) {
                true => Detail::Whole,
                false => Detail::folded(&active.rule, severity),
            };
            (active.detail, active.demoted_detail) =
                (detail(active.grading.usual), detail(active.grading.demoted));
        }
    }

    pub fn rules(&self) -> impl Iterator<Item = &Arc<Rule>> {
        self.rules.iter().map(|active| &active.rule)
    }

    pub fn rules_of(&self, scope: Scope) -> impl Iterator<Item = &Arc<Rule>> {
        self.rules().filter(move |rule| rule.file.scope == scope)
    }

    pub fn rule(&self, id: &str) -> Option<&Arc<Rule>> {
        self.rules().find(|rule| &*rule.id == id)
    }

    /// What `fix` does about `finding`.
    pub fn repair_of(&self, finding: &Finding) -> Option<Repair> {
        self.rule(&finding.rule)?.file.fix
    }

    /// Runs the rules of `scopes`. The findings have no path yet.
    pub fn check(&self, scopes: &[Scope], context: Context) -> Checked {
        let mut checked = Checked::default();
        for active in self.rules.iter().filter(|active| scopes.contains(&active.rule.file.scope)) {
            for place in active.rule.places {
                let (edge, side) =
                    (place.and_then(AnyEdge::vertical), place.and_then(AnyEdge::side));
                match self.evaluate(active, Context { edge, side, ..context }) {
                    Ok(finding) => checked.findings.extend(finding),
                    Err(error) => checked.failures.push((active.rule.id.clone(), error)),
                }
            }
        }
        checked
    }

    /// The finding of a site rule that holds in `context`, with its words and nothing else.
    pub fn worded(&self, rule: &Rule, context: Context) -> Result<Finding> {
        let active = self.rules.iter().find(|active| active.rule.id == rule.id);
        let grading = active.map_or(Grading::of(rule, rule.file.severity), |active| active.grading);
        let mut finding = bare(rule, grading.severity(rule, &context)?, context);
        put_in_words(rule, &context, &mut finding)?;
        Ok(finding)
    }

    /// `cut` as it is in another build of its font, whether or not its rule reports it there. `None`
    /// if none of its configs cuts text in that build.
    pub fn same_cut(&self, cut: &Finding, inspection: &Inspection) -> Option<Finding> {
        let active = self.rules.iter().find(|active| active.rule.id == cut.rule)?;
        let rule = &active.rule;
        let (edge, side) = (cut.edge?.vertical(), cut.edge?.side());
        let file = FileFacts::default();
        let context = Context {
            file: Some(&file),
            inspection: Some(inspection),
            edge,
            side,
            ..Context::default()
        };
        let rows = rule.rows(&inspection.checklist.matrix);
        let lost = |(id, row): (RowId, &Row)| {
            let context = Context { row: Some(row), ..context };
            let px = number(rule, rule.overflow.as_ref(), &context).ok()??;
            (px >= CLIPPED_PX).then_some((id, px))
        };
        let own = rows.iter_enumerated().filter(|(_, row)| cut.configs.contains(&row.spec));
        let mut cutting: Vec<(RowId, f64)> = own.filter_map(lost).collect();
        cutting.sort_by(|(_, a), (_, b)| b.total_cmp(a));
        let order: Vec<RowId> = cutting.iter().map(|&(id, _)| id).collect();
        self.finding(active, Context { row: Some(&rows[*order.first()?]), ..context }, &order).ok()
    }

    fn evaluate(&self, active: &Active, context: Context) -> Result<Option<Finding>> {
        let rule = &active.rule;
        if !may_fire(active, context) {
            return Ok(None);
        }
        let Grading { usual, demoted } = active.grading;
        let is_bare = active.detail == Detail::Bare
            || active.detail == Detail::UnlessLimited && context.has_limits;
        if is_bare && usual == demoted {
            return Ok(fires(active, context)?.then(|| bare(rule, usual, context)));
        }
        let (Scope::Config, Some(inspection)) = (rule.file.scope, context.inspection) else {
            let fires = rule.holds(&context)?;
            return fires.then(|| self.finding(active, context, &[])).transpose();
        };
        let rows = rule.rows(&inspection.checklist.matrix);
        // Most configs give the condition the same values, so it runs once for each distinct set.
        let mut verdicts: Vec<(usize, Values, bool)> = Vec::new();
        let mut firing: Vec<(RowId, f64)> = Vec::new();
        let of_font: Vec<&Fact> =
            rule.when.code.facts().filter(|fact| !is_of_config(fact)).collect();
        for group in &active.groups {
            let context = Context { row: Some(&rows[group.first]), ..context };
            let mut by_rhai = || {
                let values: Values = of_font.iter().map(|fact| fact.get(&context)).collect();
                let known = verdicts
                    .iter()
                    .rfind(|(kind, known, _)| *kind == group.kind && *known == values);
                if let Some(&(.., fires)) = known {
                    return Ok(fires);
                }
                let fires = rule.holds(&context)?;
                verdicts.push((group.kind, values, fires));
                Ok::<_, Error>(fires)
            };
            let fires = rule.plainly_holds(&context).map_or_else(&mut by_rhai, Ok)?;
            if fires {
                let rank = number(rule, rule.worst.as_ref().or(rule.overflow.as_ref()), &context)?
                    .unwrap_or_default();
                firing.extend(group.rows.iter().map(|&index| (index, rank)));
            }
        }
        firing.sort_by(|a, b| b.1.total_cmp(&a.1).then(a.0.cmp(&b.0)));
        let order: Vec<RowId> = firing.iter().map(|&(index, _)| index).collect();
        let worst = order.first().map(|&id| &rows[id]);
        worst
            .map(|row| self.finding(active, Context { row: Some(row), ..context }, &order))
            .transpose()
    }

    /// The worst config first, then the others in the order of the matrix.
    fn listing(&self, order: &[RowId], rows: &IndexVec<RowId, Row>) -> Listing {
        let mut key = order.to_vec();
        key.get_mut(1..).unwrap_or_default().sort_unstable();
        let key = (rows.first().is_some_and(|row| row.sides_id.is_some()), key);
        let listings = || self.listings.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(known) = listings().get(&key) {
            return known.clone();
        }
        let listed = || key.1.iter().map(|&id| &rows[id]);
        let mut spread = Spread::new();
        for row in listed() {
            let levels = spread.entry(row.config.widget.name.clone()).or_default();
            *levels = *levels | row.levels();
        }
        let specs = listed().map(|row| row.spec.clone()).collect();
        let listing: Listing = (specs, describe(listed()).into(), Some(spread.into()));
        listings().insert(key, listing.clone());
        listing
    }

    /// `order` holds the configs that fire, worst first.
    fn finding(&self, active: &Active, context: Context, order: &[RowId]) -> Result<Finding> {
        let (rule, file) = (&active.rule, &active.rule.file);
        let severity = active.grading.severity(rule, &context)?;
        let detail =
            if severity == active.grading.usual { active.detail } else { active.demoted_detail };
        let mut finding = Finding {
            tells_read_error: context.file.is_some_and(|file| !file.error.is_empty())
                && rule.message.code.shows("file.error"),
            ..bare(rule, severity, context)
        };
        let (mut wording, mut culprit) = (Wording::default(), Culprit::default());
        let overflow =
            number(rule, rule.overflow.as_ref(), &context)?.filter(|amount| amount.is_finite());
        finding.overflow_em = overflow.map(|em| rounded(em, 4));
        if let Some(inspection) = context.inspection {
            let rows = rule.rows(&inspection.checklist.matrix);
            if let Some(typesetter) = context.row.map(|row| &row.typesetter) {
                finding.overflow_px = overflow.map(|px| rounded(px, 3));
                finding.overflow_em = overflow.map(|px| rounded(px / typesetter.size_px(), 4));
                (finding.configs, finding.affects, finding.levels) = self.listing(order, rows);
            }
            let firing: Vec<&Row> = order.iter().map(|&id| &rows[id]).collect();
            finding.first_release_em = first_release_em(rule, context, &firing)?;
            finding.advice = file
                .advice
                .filter(|_| detail == Detail::Whole)
                .map(|remedy| advise(remedy, inspection, file.evidence, &firing, context.place()))
                .unwrap_or_default();
            let find = |evidence| Culprit::find(inspection, evidence, context.row, context.place());
            culprit = file.evidence.and_then(find).unwrap_or_default();
            if let Some((body, edge)) = file.evidence.and_then(Evidence::body).zip(context.edge) {
                finding.instances = Instances::find(inspection, body, &firing, edge);
            }
            wording = Wording {
                instances: finding.instances.as_ref().map(Instances::in_words).unwrap_or_default(),
                culprit: culprit.in_words(),
                glyph: culprit.glyph_label.clone(),
                cause: culprit.cause.map(|cause| cause.in_words(context.edge.unwrap_or(Edge::Top))),
                configs: finding.affects.first().cloned().unwrap_or_default(),
                config_count: order.len(),
                app_advice: app_words(&finding.advice),
                font_advice: font_words(&finding.advice),
            };
            finding.is_users =
                culprit.is_own || is_users(inspection, file.evidence, &firing, context.edge);
            if self.draws {
                let illustration = file.picture.and_then(|kind| kind.draw(inspection, context.row));
                let text_view = Some(&inspection.checklist.text_view)
                    .filter(|_| file.evidence == Some(Evidence::Outlier));
                let config = context.row.map(|row| &row.config).or(text_view);
                let picture = illustration.or_else(|| culprit.draw(inspection, config?));
                (finding.picture, finding.lettering) =
                    (picture.map(Box::new), culprit.lettering(inspection));
            }
        }

        let context = Context { finding: Some(&wording), ..context };
        put_in_words(rule, &context, &mut finding)?;
        Ok(Finding {
            text: culprit.text,
            language: culprit.language.map(|language| language.tag.into()),
            resource: culprit.resource,
            glyphs: culprit.glyphs,
            reach_units: culprit.reach_units,
            location: culprit.location.pairs(),
            cause: culprit.cause.map(|cause| cause.id().into()),
            ..finding
        })
    }
}

fn bare(rule: &Rule, severity: Severity, context: Context) -> Finding {
    Finding { rule: rule.id.clone(), severity, edge: context.place(), ..Finding::default() }
}

/// False for a config rule about text that the font has none of, unless it fires without any.
fn may_fire(active: &Active, context: Context) -> bool {
    let Some(inspection) = context.inspection.filter(|_| !active.groups.is_empty()) else {
        return true;
    };
    let (rule, rows) = (&active.rule, active.rule.rows(&inspection.checklist.matrix));
    !rule.when.code.facts().all(|it| is_of_config(it) || it.is_idle(inspection))
        || active.kinds.iter().any(|&id| {
            !matches!(rule.holds(&Context { row: Some(&rows[id]), ..context }), Ok(false))
        })
}

/// Whether the rule fires at all, which the first config that does tells.
fn fires(active: &Active, context: Context) -> Result<bool> {
    let rule = &active.rule;
    let (Scope::Config, Some(inspection)) = (rule.file.scope, context.inspection) else {
        return rule.holds(&context);
    };
    let rows = rule.rows(&inspection.checklist.matrix);
    let in_any = |context| {
        let mut each = active
            .groups
            .iter()
            .map(|it| rule.holds(&Context { row: Some(&rows[it.first]), ..context }));
        each.find(|it| !matches!(it, Ok(false))).unwrap_or(Ok(false))
    };
    // Other languages are most of a Latin font's text, and a few of their samples are enough to tell.
    let is_told_by_part = rule
        .when
        .code
        .direct
        .as_ref()
        .is_some_and(|it| it.grows_with("other.clipped_px", is_of_config));
    Ok(is_told_by_part && in_any(Context { is_glimpse: true, ..context })? || in_any(context)?)
}

/// See [`Finding::first_release_em`].
fn first_release_em(rule: &Rule, context: Context, firing: &[&Row]) -> Result<Option<f64>> {
    let was_modelled = |row: &&&Row| {
        !row.config.widget.is_newer_than_first_release() && !row.typesetter.measures_short()
    };
    if firing.first().is_none_or(|worst| was_modelled(&worst)) {
        return Ok(None);
    }
    let Some(row) = firing.iter().find(was_modelled) else { return Ok(Some(0.0)) };
    let px = number(rule, rule.overflow.as_ref(), &Context { row: Some(row), ..context })?;
    Ok(px.map(|px| px / row.typesetter.size_px()))
}

/// Fills in the rule's templates.
fn put_in_words(rule: &Rule, context: &Context, finding: &mut Finding) -> Result<()> {
    finding.message = rule.run(&rule.message, |message| message.render(context))?;
    let help = rule
        .help
        .iter()
        .filter_map(|line| rule.run(line, |line| line.render_whole(context)).transpose());
    finding.help =
        Some(help.collect::<Result<Vec<_>>>()?.join("\n")).filter(|help| !help.is_empty());
    if let (Some([field, label]), Some(snippet), Some(inspection)) =
        (&rule.label, &rule.file.snippet, context.inspection)
    {
        let [field, label] =
            [field, label].map(|part| rule.run(part, |template| template.render(context)));
        finding.snippet = Snippet::new(&inspection.face.metrics, &snippet.rows, &field?, label?);
    }
    Ok(())
}

fn number(
    rule: &Rule,
    part: Option<&Compiled<Expression>>,
    context: &Context,
) -> Result<Option<f64>> {
    let plainly = |code: &Expression| code.direct.as_ref()?.number(context);
    let number =
        |code: &Expression| plainly(code).map_or_else(|| code.number(&code.values(context)), Ok);
    part.map(|part| rule.run(part, number)).transpose()
}

/// Whether the user wrote one of the `firing` configs, or some text that one of them cuts.
fn is_users(
    inspection: &Inspection,
    evidence: Option<Evidence>,
    firing: &[&Row],
    edge: Option<Edge>,
) -> bool {
    let body =
        evidence.and_then(Evidence::body).filter(|it| !matches!(it, Body::Other | Body::Latin));
    let cuts_text = |(body, edge)| {
        let text = inspection.users_text(body);
        firing.iter().any(|row| text.are_cut(&row.typesetter, edge))
    };
    firing.iter().any(|row| row.is_users)
        || !inspection.checklist.texts.is_empty() && body.zip(edge).is_some_and(cuts_text)
}
