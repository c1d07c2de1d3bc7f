//! Facts about shaped text, and about the finding that a message describes.

use super::fact::{Context, Fact, Needs, section};
use crate::android::{Limit, TextLine, Typesetter, chosen_metrics};
use crate::explain::field_values;
use crate::search::{Body, Extreme};
use crate::support::edges::Edge;
use crate::support::words;

fn typesetter<'a>(c: &Context<'a, '_>) -> Option<&'a Typesetter> {
    Some(&c.row?.typesetter)
}

fn extreme<'a>(c: &Context<'a, '_>, body: Body) -> Option<&'a Extreme> {
    c.inspection?.worst(body, c.row, c.edge?)
}

fn clipped(c: &Context, body: Body) -> Option<f64> {
    let body = if c.is_glimpse && body == Body::Other { Body::Glimpse } else { body };
    Some(c.inspection?.clipped(body, c.row?, c.edge?))
}

fn height(context: &Context, bodies: &[Body]) -> Option<f64> {
    let inspection = context.inspection?;
    let reach = |edge| {
        let furthest = bodies.iter().filter_map(|&body| inspection.extremes(body).furthest(edge));
        furthest.map(|extreme| extreme.reach(edge)).reduce(f64::max)
    };
    Some(reach(Edge::Top)? + reach(Edge::Bottom)?)
}

/// A reach at the context's edge as a y coordinate, which is what a font editor shows.
pub(super) fn in_units(context: &Context, reach_em: f64) -> Option<f64> {
    Some(context.inspection?.coordinate(context.edge?, reach_em).into())
}

/// How the worst sample's ink stands to the field that limits it, in font units.
fn excess(context: &Context, body: Body) -> Option<String> {
    let (inspection, edge) = (context.inspection?, context.edge?);
    let (extreme, typesetter) = (extreme(context, body)?, typesetter(context)?);
    let (field, layout) = (limiting_field(extreme, typesetter, edge), extreme.lay_out(typesetter));
    let fields = field_values(&inspection.face.metrics);
    let (_, value) = fields.into_iter().find(|&(name, _)| name == field)?;
    let [ink, room] = [extreme.reach(edge), layout.room(edge)? / layout.size_px]
        .map(|reach| inspection.coordinate(edge, reach));
    let stored = if field == "OS/2.usWinDescent" { -value } else { value };
    Some(match (layout.limits[edge], edge.pick(ink - stored, stored - ink)) {
        (Limit::ViewHeight, _) => {
            format!(
                "but the view is sized by this, not by the ascent of {}",
                inspection.line.ascender
            )
        }
        (_, units @ 1..) => format!("{} past this", words::count(units as usize, "unit")),
        _ => format!("inside this, but the config ends its box at {room}"),
    })
}

pub(super) fn clipping(facts: &mut Vec<Fact>) {
    let bodies = [
        ("text.", Body::Text),
        ("own.", Body::Own),
        ("fallback.", Body::Fallback),
        ("other.", Body::Other),
        ("latin.", Body::Latin),
    ];
    section(facts, "run.", Needs::FONT).flag(
        "is_specific",
        "The flags or settings name a matrix, a config, a language or some text",
        |c| Some(c.inspection?.checklist.is_specific),
    );
    section(facts, "text.", Needs::FONT)
        .number(
            "height_em",
            "From the top of the tallest checked sample to the bottom of the deepest",
            |context| height(context, &[Body::Text]),
        )
        .flag("has_language", "The font writes a checked language", |context| {
            Some(
                context
                    .inspection?
                    .checked()
                    .set
                    .groups
                    .iter()
                    .any(|group| group.language.is_some()),
            )
        });
    section(facts, "ink.", Needs::FONT).number(
        "height_em",
        "The same with the samples of every other language that the font covers",
        |context| height(context, &[Body::Text, Body::Other]),
    );
    for (prefix, body) in bodies {
        section(facts, prefix, Needs::FONT | Needs::EDGE)
            .number("reach_em", "How far the worst sample reaches from the baseline", move |c| {
                Some(extreme(c, body)?.reach(c.edge?))
            })
            .number("reach_units", "Where its ink ends, in font units", move |context| {
                in_units(context, extreme(context, body)?.reach(context.edge?))
            })
            .number(
                "clipped_by_default_px",
                "The most that is lost in any default config of the run",
                move |c| Some(c.inspection?.clipped_by_default(body, c.edge?)),
            )
            .number(
                "clipped_in_text_view_px",
                "The most that a plain TextView with font padding cuts, on any API level of the run",
                move |c| Some(c.inspection?.clipped_in_text_view(body, c.edge?)),
            );
        section(facts, prefix, Needs::FONT | Needs::EDGE | Needs::CONFIG)
            .number("clipped_px", "The most that a sample loses in this config", move |c| {
                clipped(c, body)
            })
            .flag(
                "widget_cuts_by_default",
                "A default config of the run cuts some in this widget",
                move |c| {
                    Some(c.inspection?.cuts_by_default(body, &c.row?.config.widget.name, c.edge?))
                },
            )
            .number("clipped_em", "The same in em", move |c| {
                Some(clipped(c, body)? / typesetter(c)?.size_px())
            })
            .number("room_em", "From the baseline to the clip, for the worst sample", move |c| {
                let layout = extreme(c, body)?.lay_out(typesetter(c)?);
                Some(layout.room(c.edge?)? / layout.size_px)
            })
            .text("limit_field", "The table field that sets that room", move |c| {
                Some(limiting_field(extreme(c, body)?, typesetter(c)?, c.edge?))
            })
            .text(
                "excess",
                "How its ink stands to that field, for a label: `86 units past this`",
                move |context| excess(context, body),
            );
    }
}

pub(super) fn lines(facts: &mut Vec<Fact>) {
    let needs = Needs::FONT | Needs::CONFIG;
    let overlap = |c: &Context| Some(c.inspection?.collisions().worst(typesetter(c)?)?.1);
    section(facts, "lines.", needs)
        .number("overlap_px", "How far one language's deepest text reaches past the top of its tallest on the next line", overlap)
        .number("overlap_em", "The same in em", move |c| Some(overlap(c)? / typesetter(c)?.size_px()));
    section(facts, "shift.", needs)
        .number("baseline_px", "How far a fallback font moves the baseline", |c| {
            Some(fallback_shift(c)?.0)
        })
        .number("height_px", "How much taller it makes the line", |c| Some(fallback_shift(c)?.1));
}

/// The most that a fallback font moves the baseline and grows the line in the config, in pixels.
fn fallback_shift(c: &Context) -> Option<(f64, f64)> {
    let (extremes, typesetter) = (c.inspection?.extremes(Body::Fallback), typesetter(c)?);
    let shown = Edge::BOTH.into_iter().flat_map(|edge| extremes.shown(typesetter, edge));
    let shifts = shown.map(|extreme| {
        // The same ink in both, so that only the fonts' metrics count.
        let alone =
            extreme.variant.lay_out(typesetter, &[TextLine { fonts: 1, ..extreme.line }], None);
        let with = extreme.lay_out(typesetter);
        ((with.baseline(Edge::Top) - alone.baseline(Edge::Top)).abs(), with.height - alone.height)
    });
    Some(shifts.fold((0.0, 0.0), |most, next| (next.0.max(most.0), next.1.max(most.1))))
}

/// The table field that decides the box which `extreme` meets; for a line height or the elegant
/// constants, the ascent or descent that they stand in for.
fn limiting_field(extreme: &Extreme, typesetter: &Typesetter, edge: Edge) -> &'static str {
    let font = &extreme.variant.font;
    match extreme.lay_out(typesetter).limits[edge] {
        Limit::HeadBox if font.strikes.is_empty() => edge.pick("head.yMax", "head.yMin"),
        Limit::ViewHeight => "head.yMax",
        _ => chosen_metrics(font, typesetter.era()).0.field(edge),
    }
}

pub(super) fn finding(facts: &mut Vec<Fact>) {
    section(facts, "finding.", Needs::FINDING)
        .text(
            "culprit",
            "The worst case of the rule's `evidence`: its language, text or glyph, and location",
            |c| c.finding?.culprit.clone(),
        )
        .text(
            "instances",
            "In a variable font, whether the default and the named instances are cut, as the start of a sentence",
            |c| Some(c.finding?.instances.clone()),
        )
        .text("glyph", "The glyph of that case which reaches furthest, by name or else by character", |context| {
            Some(context.finding?.glyph.clone().unwrap_or_else(|| "the ink".into()))
        })
        .text("cause", "Why that text is clipped", |c| c.finding?.cause.clone())
        .text("configs", "The worst config and those like it, in words", |c| {
            Some(c.finding?.configs.clone())
        })
        .text("up_to", "`up to ` when the rule fires in several configs, so that its figure is the worst of them", |c| {
            (c.finding?.config_count > 1).then_some("up to ")
        })
        .text("app_advice", "What the rule's `advice` would change in the app", |c| {
            Some(c.finding?.app_advice.clone())
        })
        .text("font_advice", "The fields that it would set in the font, with their values", |c| {
            Some(c.finding?.font_advice.clone())
        });
}
