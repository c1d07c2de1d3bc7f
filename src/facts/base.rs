//! Facts about the BASE extents that the checked languages get.

use super::fact::{Context, Fact, Needs, section};
use crate::font::BaseExtents;
use crate::search::{Body, Extreme, Extremes, Inspection};
use crate::support::edges::Edge;
use crate::text::Language;

/// A checked language, and the record that it gets.
struct Served {
    language: &'static Language,
    extents: BaseExtents,
    text: Extremes,
}

impl Served {
    /// The text that reaches furthest at the default location, which is where records are read.
    fn furthest(&self, edge: Edge) -> Option<&Extreme> {
        let at_default =
            self.text.at(edge).iter().filter(|text| text.variant.location.is_default());
        at_default.max_by(|a, b| a.reach(edge).total_cmp(&b.reach(edge)))
    }

    /// How far its line reaches, in font units. A record never shrinks it.
    fn line(&self, inspection: &Inspection, edge: Edge) -> i32 {
        self.extents.reach[edge].unwrap_or_default().max(inspection.line.reach(edge))
    }

    /// How far its text passes that, in em.
    fn shortfall(&self, inspection: &Inspection, edge: Edge) -> f64 {
        let line = f64::from(self.line(inspection, edge)) / inspection.upem();
        self.furthest(edge).map_or(0.0, |text| text.reach(edge) - line)
    }

    /// How much taller the record makes its line than its text needs, as a share of the font's line.
    fn needless_growth(&self, inspection: &Inspection) -> f64 {
        let spare = |edge| {
            let ink = self.furthest(edge).map_or(0.0, |text| text.reach(edge) * inspection.upem());
            let is_needed = ink > f64::from(inspection.line.reach(edge));
            if is_needed { 0 } else { self.line(inspection, edge) - inspection.line.reach(edge) }
        };
        let line = inspection.line.ascender - inspection.line.descender;
        f64::from(spare(Edge::Top) + spare(Edge::Bottom)) / f64::from(line.max(1))
    }
}

fn served(inspection: &Inspection) -> Vec<Served> {
    if !inspection.face.has_base_extents() {
        return Vec::new();
    }
    let with_record = |(language, text): (Option<&'static Language>, Extremes)| {
        let extents = inspection.face.base_extents(language?.shaping())?;
        Some(Served { language: language?, extents, text })
    };
    inspection.by_language(Body::Own).into_iter().filter_map(with_record).collect()
}

/// The first of `candidates` whose `measure` is the greatest, if that is above 0.
fn worst(candidates: Vec<Served>, measure: impl Fn(&Served) -> f64) -> Option<(Served, f64)> {
    let measured = candidates.into_iter().map(|served| (measure(&served), served));
    let (amount, served) =
        measured.reduce(|worst, next| if next.0 > worst.0 { next } else { worst })?;
    (amount > 0.0).then_some((served, amount))
}

fn shortest(context: &Context) -> Option<(Served, f64)> {
    let (inspection, edge) = (context.inspection?, context.edge?);
    worst(served(inspection), |served| served.shortfall(inspection, edge))
}

/// Among the first language of each default record, which stands for its script's usual text.
fn most_grown(context: &Context) -> Option<(Served, f64)> {
    let inspection = context.inspection?;
    let mut usual: Vec<Served> = Vec::new();
    for served in served(inspection).into_iter().filter(|served| served.extents.language.is_none())
    {
        if usual.iter().all(|known| known.language.script != served.language.script) {
            usual.push(served);
        }
    }
    worst(usual, |served| served.needless_growth(inspection))
}

fn shortfall_in_words(context: &Context) -> Option<String> {
    let (inspection, edge, (served, _)) = (context.inspection?, context.edge?, shortest(context)?);
    let text = served.furthest(edge)?;
    let stored = served.extents.reach[edge].map(|reach| edge.pick(reach, -reach).to_string());
    Some(format!(
        "the BASE record {} has {} {}, but {} \"{}\" needs {}",
        served.extents.name(),
        edge.pick("max", "min"),
        stored.unwrap_or_else(|| "unset".into()),
        served.language.name,
        text.sample.text,
        inspection.coordinate(edge, text.reach(edge))
    ))
}

pub(super) fn base(facts: &mut Vec<Fact>) {
    section(facts, "base.", Needs::FONT | Needs::EDGE)
        .number(
            "shortfall_em",
            "The most that a checked language's text passes both the line and the BASE record that Android finds for it",
            |context| shortest(context).map(|(_, amount)| amount),
        )
        .text("shortfall", "That record, its value, the text and the value that it needs", shortfall_in_words);
    section(facts, "base.", Needs::FONT)
        .number(
            "growth",
            "The largest share by which a script's default record grows the line of its first checked language, at edges where that fits the line",
            |context| most_grown(context).map(|(_, share)| share),
        )
        .text("growing_record", "That record, with its max and min", |context| {
            let (inspection, (served, _)) = (context.inspection?, most_grown(context)?);
            let [max, min] = Edge::BOTH.map(|edge| served.line(inspection, edge));
            Some(format!("{} ({max}/{})", served.extents.name(), -min))
        })
        .text("grown_language", "That language's name", |context| {
            most_grown(context).map(|(served, _)| served.language.name)
        });
}
