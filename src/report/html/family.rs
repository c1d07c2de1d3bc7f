//! What heads a family's page: its verdicts, its limits and its plan.

use indexmap::{IndexMap, IndexSet};
use serde::Serialize;

use crate::family::Verdicts;
use crate::plan::{Source, source_names};
use crate::report::faults::{faults, is_visibly_wrong};
use crate::report::grouping::Family;
use crate::report::svg;
use crate::scan::PlanReport;
use crate::support::words::printable;

#[derive(Default, Serialize)]
pub(super) struct FamilyData {
    pub name: String,
    pub place: String,
    pub styles: usize,
    pub stacks: Verdicts,
    /// The number of its styles and copies, in words.
    size: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    limits: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    plan: Option<PlanData>,
}

#[derive(Serialize)]
struct PlanData {
    price: String,
    /// Its steps, and what it leaves and costs.
    details: Vec<String>,
    /// The field, its value, and the same in Glyphs and in a UFO.
    fields: Vec<[String; 4]>,
    values_differ: bool,
    /// Before and after: a caption, and an index into the page's pictures.
    pictures: Vec<Vec<(String, usize)>>,
}

impl FamilyData {
    /// A file that cannot be read, or is gone.
    pub fn of_file(path: &str) -> Self {
        let name = path.rsplit(['/', '\\']).next().unwrap_or(path);
        Self { name: printable(name).into(), place: printable(path).into(), ..Self::default() }
    }

    pub fn new(family: &Family, pictures: &mut IndexSet<String>) -> Self {
        Self {
            name: printable(family.name).into(),
            place: printable(&family.place()).into(),
            styles: family.style_count(),
            stacks: family.judged.map(|judged| judged.stacks.clone()).unwrap_or_default(),
            size: printable(&family.size()).into(),
            limits: family.limits(),
            plan: family.plan().map(|plan| PlanData::new(plan, pictures)),
        }
    }
}

impl PlanData {
    fn new(plan: &PlanReport, pictures: &mut IndexSet<String>) -> Self {
        let field = |(&field, &value): (&&str, &i32)| {
            let [glyphs, ufo] = [Source::Glyphs, Source::Ufo].map(|source| {
                let named = source_names(&IndexMap::from([(field, value)]), source).pop();
                named.map_or("set by the compiler".into(), |(name, value)| {
                    format!("{name} = {value}")
                })
            });
            [field.into(), value.to_string(), glyphs, ufo]
        };
        let mut draw = |(when, drawn)| {
            let outcome = faults(drawn).filter(|_| is_visibly_wrong(drawn));
            let caption =
                format!("{when}: {}, on {}", outcome.unwrap_or("fits".into()), drawn.config);
            Some((caption, pictures.insert_full(svg::figure(drawn)?).0))
        };
        let pairs = plan.pictures.values().map(|pair| ["Before", "After"].into_iter().zip(pair));
        let details = plan.steps_in_words().into_iter().chain(plan.caveats_in_words());
        Self {
            price: plan.price_in_words(),
            details: details.map(|line| printable(&line).into()).collect(),
            fields: plan.changes.iter().map(field).collect(),
            values_differ: plan.values_differ,
            pictures: pairs.map(|pair| pair.filter_map(&mut draw).collect()).collect(),
        }
    }
}
